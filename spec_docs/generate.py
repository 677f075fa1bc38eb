"""Writes the pages and the schema that are generated from the rules. A test keeps them current."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from righting._analysis.coverage import coverage_of
from righting._analysis.description import symbol_summary
from righting._base.clauses import clause_order
from righting._boat.schema import boat_schema
from righting._ruleset import catalogue
from righting._ruleset.loading import load
from righting._ruleset.model import Role, Rulebook

ROOT = Path(__file__).resolve().parent.parent


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def rule_set_page(book: Rulebook) -> str:
    symbols = sorted(book.symbols.values(), key=lambda symbol: clause_order(symbol.clause))
    inputs = [symbol_summary(book, symbol) for symbol in symbols if symbol.role is Role.INPUT]
    keys = [
        (
            f"`{i['key']}`",
            i["clause"],
            i["allowed"] + (f"; default {i['default']}" if i["default"] else ""),
            i["meaning"],
        )
        for i in inputs
    ]
    readings = [(symbol.clause, f"`{symbol.name}`", reading) for symbol in symbols for reading in symbol.readings]
    unsure = [(s.clause, f"`{s.name}`", s.evidence, s.source) for s in symbols if s.evidence != "text"]
    parts = [
        f"# {book.sources.title}",
        f"The rule set `{book.id}`. `python spec_docs/generate.py` writes this page from the rules.",
        book.sources.caveat,
        "## Coverage",
        "A subclause is *calculated* if a formula or comparison stands for it, and *declared* if the boat file states "
        "the answer or the figure. An *informative* one needs nothing of its own.",
        table(("Clause", "Subject", "Treatment", "By"), coverage_of(book)),
        "## Readings of unclear clauses",
        "A normative clause wins over a worksheet or summary. Where the text allows two readings, the safer is taken.",
        table(("Clause", "Rule", "Reading"), readings),
        *(
            ["## Not read in the standard's own text", table(("Clause", "Rule", "Evidence", "Source"), unsure)]
            if unsure
            else []
        ),
        "## Keys of the boat file",
        "`*` stands for the name of a condition or an item. A key under `conditions.*` may also stand one level up, "
        "for every condition.",
        table(("Key", "Clause", "Value", "Meaning"), keys),
    ]
    return "\n\n".join(filter(None, parts)) + "\n"


def schema_text(value: object, indent: int = 0) -> str:
    """JSON with each key of a boat file on one line."""
    if not isinstance(value, dict) or not any(isinstance(inner, dict) for inner in value.values()):
        return json.dumps(value)
    lines = [f"{' ' * (indent + 1)}{json.dumps(key)}: {schema_text(inner, indent + 1)}" for key, inner in value.items()]
    return "{\n" + ",\n".join(lines) + "\n" + " " * indent + "}"


def generated() -> dict[Path, str]:
    books = [book for book in map(load, catalogue.shipped()) if "outline" in book.sources.manifest]
    pages = {
        ROOT / "spec_docs" / "rule-sets" / f"{book.id.replace(':', '-')}.md": rule_set_page(book) for book in books
    }
    return pages | {ROOT / "rules" / "boat.schema.json": schema_text(boat_schema()) + "\n"}


if __name__ == "__main__":
    for path, text in generated().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")

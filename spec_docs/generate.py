"""Writes the pages and the schema that are generated from the rules. A test keeps them current."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from righting._analysis.contents import coverage_of
from righting._base.clauses import clause_order
from righting._boat.schema import boat_schema
from righting._language.expressions import Doubted
from righting._language.mechanisms.corrections import Corrected, Correction
from righting._language.printer import bare, to_text
from righting._ruleset import catalogue
from righting._ruleset.loading import load
from righting._ruleset.model import TEXT, Role, Rulebook, Symbol, Template

ROOT = Path(__file__).resolve().parent.parent
EFFECTS = {"at_least": "is raised to", "at_most": "is lowered to", "then": "becomes"}


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def code(text: str) -> str:
    return f"`{text}`"


def rule_set_page(book: Rulebook) -> str:
    symbols = sorted(book.symbols.values(), key=lambda symbol: clause_order(symbol.clause))
    parts = [
        f"# {book.sources.title}",
        f"The rule set `{book.id}`. `python spec_docs/generate.py` writes this page from the rules.",
        book.sources.caveat,
        *coverage_section(book),
        *readings_section(symbols),
        *evidence_section(symbols),
        *disagreements_section(book, symbols),
        *keys_section(book, symbols),
    ]
    return "\n\n".join(filter(None, parts)) + "\n"


def coverage_section(book: Rulebook) -> list[str]:
    rows = []
    for subclause in coverage_of(book):
        # An option's name is a bare number, so its key is shown.
        names = [symbol.key if symbol.role is Role.OPTION else symbol.name for symbol in subclause.symbols]
        covered_by = subclause.reason or ", ".join(map(code, dict.fromkeys(names)))
        rows.append((subclause.clause, subclause.title, subclause.treatment, covered_by))
    return [
        "## Coverage",
        "A subclause is *calculated* if a formula or comparison stands for it, and *declared* if the boat file states "
        "the answer or the figure. An *informative* one needs nothing of its own.",
        table(("Clause", "Subject", "Treatment", "By"), rows),
    ]


def readings_section(symbols: list[Symbol]) -> list[str]:
    rows = [(symbol.clause, code(symbol.name), reading) for symbol in symbols for reading in symbol.readings]
    return [
        "## Readings of unclear clauses",
        "A normative clause wins over a worksheet or summary. Where the text allows two readings, the safer is taken.",
        table(("Clause", "Rule", "Reading"), rows),
    ]


def evidence_section(symbols: list[Symbol]) -> list[str]:
    unsure = [symbol for symbol in symbols if symbol.evidence != TEXT]
    if not unsure:
        return []
    rows = [(symbol.clause, code(symbol.name), symbol.evidence, symbol.source) for symbol in unsure]
    return ["## Not read in the standard's own text", table(("Clause", "Rule", "Evidence", "Source"), rows)]


def disagreements_section(book: Rulebook, symbols: list[Symbol]) -> list[str]:
    effects = {
        correction.disagreement.key: what_gives_way(book.symbols[key], correction)
        for key, definition in book.definitions.items()
        if isinstance(definition, Corrected)
        for correction in definition.corrections
    }
    rows = [
        (
            symbol.clause,
            code(symbol.name),
            effects.get(symbol.key, "Only a note"),
            code(to_text(book.definitions[symbol.key])),
            with_symbols(book.wordings[symbol.key].text),
        )
        for symbol in symbols
        if symbol.role is Role.DISAGREEMENT
    ]
    if not rows:
        return []
    return [
        "## When facts disagree",
        "Where two facts of a boat file disagree, the kinder one gives way, and a note names both lines. In the note, "
        "each symbol is replaced by the boat's figure. Some disagreements only give the note, since the rules already "
        "use the adverse fact.",
        table(("Clause", "Rule", "What gives way", "When", "The note says"), rows),
    ]


def what_gives_way(subject: Symbol, correction: Correction) -> str:
    if isinstance(bare(correction.result), Doubted):
        return f"{code(subject.name)} becomes unknown"
    return f"{code(subject.name)} {EFFECTS[correction.effect]} {code(to_text(correction.result))}"


def with_symbols(template: Template) -> str:
    return "".join(piece if isinstance(piece, str) else code(to_text(piece)) for piece in template)


def keys_section(book: Rulebook, symbols: list[Symbol]) -> list[str]:
    rows = []
    for symbol in symbols:
        if symbol.role is Role.INPUT:
            spec = book.declared.inputs[symbol.key]
            default = f"; default {spec.default}" if spec.default else ""
            rows.append((code(spec.key_pattern), symbol.clause, spec.allowed_values + default, symbol.meaning))
    return [
        "## Keys of the boat file",
        "`*` stands for the name of a condition or an item. A key under `conditions.*` may also stand one level up, "
        "for every condition.",
        table(("Key", "Clause", "Value", "Meaning"), rows),
    ]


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

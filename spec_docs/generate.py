"""Writes the pages and the schema that are generated from the rules. A test keeps them current."""

from __future__ import annotations

import json
from pathlib import Path

from righting._boat.schema import boat_schema
from righting._output.pages.book.document import reference_page
from righting._output.renderers import as_markdown
from righting._ruleset import catalogue
from righting._ruleset.loading import load
from righting._ruleset.model import Rulebook

ROOT = Path(__file__).resolve().parent.parent


def rule_set_page(book: Rulebook) -> str:
    about = f"The rule set {book.id}. The script spec_docs/generate.py writes this page from the rules."
    return as_markdown.render(reference_page(book, about))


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

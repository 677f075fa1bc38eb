"""Results as JSON."""

from __future__ import annotations

from typing import Any

from .._boat.assessing import AssessedBoat
from .._evaluation.records import JSON_FORMAT, as_plain
from .pages.advice.break_even import break_even_records


def with_format(**results: object) -> dict[str, object]:
    """What a command prints for `--json`, under the number of the format."""
    return {"format": JSON_FORMAT, **results}


def assessment_json(assessed: AssessedBoat) -> dict[str, Any]:
    book = assessed.book
    return {
        "format": JSON_FORMAT,
        "name": assessed.name,
        "rules": book.id,
        "caveat": book.sources.caveat or None,
        "settings": dict(book.sources.settings),
        "strict": book.strict,
        "category": assessed.category,
        "meaning": book.declared.categories.get(assessed.category or ""),
        "best_possible": assessed.best_possible,
        "option": assessed.option,
        "intended": as_plain(assessed.intended),
        "out_of_scope": as_plain(assessed.out_of_scope),
        "notes": list(assessed.notes),
        "stated": as_plain(assessed.stated),
        "provisional": as_plain(assessed.provisional),
        "break_even": as_plain(break_even_records(assessed)),
        "missing": as_plain(assessed.missing),
        "faults": as_plain(assessed.faults),
        "routes": as_plain(assessed.routes),
        "notices": as_plain(assessed.notices),
        "values": as_plain(assessed.values),
        "checks": as_plain(assessed.checks),
    }

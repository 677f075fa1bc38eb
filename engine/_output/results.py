"""One boat's results as JSON."""

from __future__ import annotations

from typing import Any
from weakref import WeakKeyDictionary

from .._boat.assessing import AssessedBoat
from .._evaluation.gaps import Cause
from .._evaluation.records import JSON_FORMAT, BreakEven, as_plain
from .._language.values import Kind
from .._ruleset.model import Role

_BREAK_EVENS: WeakKeyDictionary[AssessedBoat, tuple[BreakEven, ...]] = WeakKeyDictionary()


def break_even_records(assessed: AssessedBoat) -> tuple[BreakEven, ...]:
    if assessed not in _BREAK_EVENS:
        waited_for = {gap.name for gap in assessed.obstacles if gap.cause is Cause.NOT_HELD}
        lacking = [
            symbol
            for symbol in assessed.book.symbols.values()
            if symbol.kind is Kind.NUMBER
            and (symbol.key in waited_for or (symbol.role is Role.COEFFICIENT and symbol.evidence == "unknown"))
        ]
        if not lacking or assessed.out_of_scope:
            return ()
        from .._analysis.advice.break_even import break_evens

        _BREAK_EVENS[assessed] = break_evens(assessed.run, assessed.verdict, lacking)
    return _BREAK_EVENS[assessed]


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
        "out_of_scope": as_plain(assessed.out_of_scope),
        "notes": list(assessed.notes),
        "provisional": as_plain(assessed.provisional),
        "break_even": as_plain(break_even_records(assessed)),
        "missing": as_plain(assessed.missing),
        "faults": as_plain(assessed.faults),
        "routes": as_plain(assessed.routes),
        "notices": as_plain(assessed.notices),
        "values": as_plain(assessed.values),
        "checks": as_plain(assessed.checks),
    }

"""What a number that the rules do not hold would have to be, in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...._analysis.advice.break_even import (
    AlwaysFails,
    Bearing,
    BehindLists,
    NumberNotHeld,
    PassesWithin,
    WaitingRoute,
    break_evens_of,
)
from ...._base.words import listed
from ...._boat.assessing import AssessedBoat
from ...._evaluation.checks import STATUS
from ...._evaluation.records import BreakEven
from ...._language.values import MAYBE, NO, YES
from ...._ruleset.model import Symbol
from .phrases import exactly

_MOST_UNSOLVED_LINES = 3
_MOST_OTHER_UNKNOWNS = 4


def break_even_records(assessed: AssessedBoat) -> tuple[BreakEven, ...]:
    """The public records of one boat."""
    return worded_break_evens(break_evens_of(assessed))


def worded_break_evens(numbers: Sequence[NumberNotHeld]) -> tuple[BreakEven, ...]:
    """The public records for what `break_evens_of` found. Those that matter come first."""
    that_matter = [record for number in numbers for record in _by_category(number)]
    others = [_cannot_matter(number) for number in numbers if not number.bearings]
    return (*that_matter, *others)


def break_even_lines(records: Sequence[BreakEven]) -> list[str]:
    """One line serves the routes that have the same answer. If many numbers have no answer, one line names them."""
    unsolved = [record for record in records if record.matters and record.status is None]
    if len(unsolved) <= _MOST_UNSOLVED_LINES:
        unsolved = []
    subjects: dict[tuple[str, str], list[str]] = {}
    for record in records:
        if record not in unsolved:
            subject, _, answer = record.text.partition(": ")
            subjects.setdefault((record.symbol, answer), []).append(subject)
    lines = [f"{'; '.join(alike)}: {answer}" for (_, answer), alike in subjects.items()]
    if unsolved:
        names = ", ".join(dict.fromkeys(record.symbol for record in unsolved))
        lines.append(f"These may matter, but have no break-even while other values are unknown too: {names}.")
    return lines


def _by_category(number: NumberNotHeld) -> Iterator[BreakEven]:
    """The options of one category share a record if they have the same answer."""
    options_with: dict[BreakEven, list[str]] = {}
    for route, bearing in number.bearings.items():
        options_with.setdefault(_record(number.symbol, route.category, bearing), []).append(route.option)
    for record, options in options_with.items():
        text = f"{record.category} by option {listed(options, 'or')}: {record.text}"
        yield replace(record, options=tuple(options), text=text)


def _record(symbol: Symbol, category: str, bearing: Bearing) -> BreakEven:
    text = _answer(symbol, bearing)
    record = BreakEven(
        symbol=symbol.name, clause=symbol.clause, unit=symbol.unit, matters=True, category=category, text=text
    )
    if isinstance(bearing, AlwaysFails):
        return replace(record, status=STATUS[NO])
    if isinstance(bearing, PassesWithin):
        return replace(
            record,
            at_least=bearing.at_least,
            at_most=bearing.at_most,
            status=STATUS[bearing.truth],
            status_beyond=None if bearing.truth_beyond is None else STATUS[bearing.truth_beyond],
        )
    return record


def _answer(symbol: Symbol, bearing: Bearing) -> str:
    if isinstance(bearing, PassesWithin):
        verb = "pass" if len(bearing.clauses) > 1 else "passes"
        return f"{_subject(bearing.clauses)} {verb} {_condition(symbol, bearing)}. {_consequence(bearing)}."
    if isinstance(bearing, AlwaysFails):
        return f"it fails whatever {symbol.name} is."
    if isinstance(bearing, BehindLists):
        return f"{symbol.name} may matter once the boat file gives {listed(bearing.lists)}."
    if bearing.also_unknown:
        return f"no break-even for {symbol.name} without {listed(bearing.also_unknown, most=_MOST_OTHER_UNKNOWNS)}."
    return f"no value of {symbol.name} alone settles {_subject(bearing.clauses)}."


def _subject(clauses: Sequence[str]) -> str:
    return listed(f"clause {clause}" for clause in clauses) or "it"


def _condition(symbol: Symbol, passes: PassesWithin) -> str:
    bounds = []
    if passes.at_least is not None:
        bounds.append(f"at least {exactly(passes.at_least, symbol.unit)}")
    if passes.at_most is not None:
        bounds.append(f"at most {exactly(passes.at_most, symbol.unit)}")
    if not bounds:
        return f"for any positive {symbol.name}"
    return f"if {symbol.name} is {' and '.join(bounds)}"


def _consequence(passes: PassesWithin) -> str:
    text = "The option is then proved" if passes.truth == YES else "The option then still waits for other values"
    if passes.truth_beyond == NO:
        return f"{text}; otherwise it fails"
    if passes.truth_beyond == MAYBE:
        return f"{text}; otherwise another method would have to pass"
    return text


def _cannot_matter(number: NumberNotHeld) -> BreakEven:
    symbol = number.symbol
    reasons = dict.fromkeys(_reason(waiting, number.proved) for waiting in number.waiting)
    text = f"{symbol.name} cannot matter: {'; '.join(reasons) or 'no check of this boat needs it'}."
    return BreakEven(symbol=symbol.name, clause=symbol.clause, unit=symbol.unit, matters=False, text=text)


def _reason(waiting: WaitingRoute, proved: str | None) -> str:
    if waiting.fails:
        route = waiting.route
        return f"{route.category} by option {route.option} fails anyway, on {listed(waiting.failing_clauses)}"
    if waiting.is_moot:
        return f"another method meets {listed(waiting.clauses)}"
    return f"category {proved} is proved without it"

"""A number that the rules do not hold: whether it can matter, and if so what it would have to be."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias
from weakref import WeakKeyDictionary

import numpy as np

from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import UNDECIDED, Row
from ..._evaluation.gaps import Cause, Gap
from ..._evaluation.verdict import Candidate
from ..._language.loops import ItemList
from ..._language.values import NO, Kind, Mask, as_truth, is_yes, may_hold, overlap
from ..._ruleset.model import Role, Symbol
from .solver import Goal, Scan
from .trial import Trial
from .variables import Dial

# A coefficient has no plausible range, so every positive value between these is tried, ten to each power of ten.
_DECIMALS = 6
_RANGE = (10.0**-_DECIMALS, 1e9)
_TRIED = np.geomspace(*_RANGE, 151).tolist()


@dataclass(frozen=True)
class PassesWithin:
    """The checks of `clauses` pass from `at_least` to `at_most`, where None is no limit.

    `truth` is then that of the route, and `truth_beyond` is the route's just outside the limits.
    """

    clauses: tuple[str, ...]
    at_least: float | None
    at_most: float | None
    truth: int
    truth_beyond: int | None


@dataclass(frozen=True)
class AlwaysFails:
    """The route fails at every value."""


@dataclass(frozen=True)
class Unsettled:
    """No value settles the checks of `clauses`. `also_unknown` names the other values that they wait for."""

    clauses: tuple[str, ...]
    also_unknown: tuple[str, ...]


@dataclass(frozen=True)
class BehindLists:
    """The number is used for the items of lists that the boat file does not give yet."""

    lists: tuple[str, ...]


Bearing: TypeAlias = PassesWithin | AlwaysFails | Unsettled | BehindLists


@dataclass(frozen=True)
class WaitingRoute:
    """A route on which the checks of `clauses` wait for a number.

    `failing_clauses` rule the route out in any case, if it `fails`. It `is_moot` if other methods meet the clauses.
    """

    route: Candidate
    clauses: tuple[str, ...]
    fails: bool
    failing_clauses: tuple[str, ...]
    is_moot: bool


@dataclass(frozen=True)
class NumberNotHeld:
    """`bearings` says how it bears on each route that could give a better category than the one `proved`.

    If there is no such route, the number cannot matter, and `waiting` shows why not.
    """

    symbol: Symbol
    proved: str | None
    bearings: dict[Candidate, Bearing]
    waiting: tuple[WaitingRoute, ...]


_FOUND: WeakKeyDictionary[AssessedBoat, tuple[NumberNotHeld, ...]] = WeakKeyDictionary()


def break_evens_of(assessed: AssessedBoat) -> tuple[NumberNotHeld, ...]:
    """One for each number that the rules do not hold. They are worked out once for each assessed boat."""
    if assessed not in _FOUND:
        _FOUND[assessed] = _break_evens(assessed)
    return _FOUND[assessed]


def _break_evens(assessed: AssessedBoat) -> tuple[NumberNotHeld, ...]:
    if assessed.out_of_scope:
        return ()
    symbols = list(_numbers_not_held(assessed))
    if not symbols:
        return ()
    finder = _BreakEvenFinder(assessed)
    return tuple(finder.of(symbol) for symbol in symbols)


def _numbers_not_held(assessed: AssessedBoat) -> Iterator[Symbol]:
    """Each coefficient that has no value, and any other number that a check of this boat waits for."""
    waited_for = {gap.name for gap in assessed.obstacles if gap.cause is Cause.NOT_HELD}
    for symbol in assessed.book.symbols.values():
        is_unknown_coefficient = symbol.role is Role.COEFFICIENT and symbol.evidence == "unknown"
        if symbol.kind is Kind.NUMBER and (is_unknown_coefficient or symbol.key in waited_for):
            yield symbol


class _BreakEvenFinder:
    def __init__(self, assessed: AssessedBoat) -> None:
        self.assessed = assessed
        self.base = Trial.of(assessed.run)
        self.gap_finder = assessed.outcome.gap_finder
        self.gaps = {route: list(self._gaps_on(route)) for route in assessed.open_routes.values()}

    def of(self, symbol: Symbol) -> NumberNotHeld:
        scan = Scan(self.base, self._variable(symbol), _TRIED)
        awarded = self.assessed.awarded
        bearings: dict[Candidate, Bearing] = {}
        for position, route in self.assessed.open_routes.items():
            if awarded is not None and route.rank >= awarded.rank:
                continue
            route_gaps = self.gap_finder.of_route(self.assessed.verdict, position)
            route_waits = any(gap.name == symbol.key for gap in route_gaps)
            bearing = self._bearing(scan, route, route_waits)
            if bearing is not None:
                bearings[route] = bearing
        return NumberNotHeld(symbol, self.assessed.category, bearings, tuple(self._waiting_routes(symbol)))

    def _gaps_on(self, route: Candidate) -> Iterator[tuple[Row, Gap]]:
        for row in (*self.base.rows(None), *self.base.rows(route)):
            if row.status == UNDECIDED:
                for gap in self._gaps_of(row):
                    yield row, gap

    def _gaps_of(self, row: Row) -> list[Gap]:
        return list(self.gap_finder.of_node(row.node, row.place, row.owner))

    def _waiting_rows(self, symbol: Symbol, route: Candidate) -> list[Row]:
        return [row for row, gap in self.gaps[route] if gap.cause is Cause.NOT_HELD and gap.name == symbol.key]

    def _waiting_routes(self, symbol: Symbol) -> Iterator[WaitingRoute]:
        for route in self.gaps:
            rows = self._waiting_rows(symbol, route)
            if rows:
                yield WaitingRoute(
                    route=route,
                    clauses=_clauses_of(rows),
                    fails=self.base.truth(route) == NO,
                    failing_clauses=_clauses_of(self.base.blockers(route)),
                    is_moot=all(row.moot for row in rows),
                )

    def _bearing(self, scan: Scan, route: Candidate, route_waits: bool) -> Bearing | None:
        """None if the number cannot bear on the route."""
        symbol = scan.dial.symbol
        rows = []
        if route_waits:
            rows = [row for row in self._waiting_rows(symbol, route) if not row.moot]

        def proves_route(trial: Trial) -> Mask:
            proves = is_yes(trial.truth(route))
            for row in rows:
                proves = overlap(proves, trial.still_applies(row, self.base))
            return proves

        def passes_rows(trial: Trial) -> Mask:
            passes: Mask = bool(rows)
            for row in rows:
                passes = overlap(passes, trial.passes(row, self.base))
            return passes

        # Even a route that fails is tried, as `greatest_of` passes over a method whose coefficient is unknown.
        for goal in (proves_route, passes_rows):
            if found := self._range(scan, goal, route, rows):
                return found
        if not route_waits:
            return self._behind_lists(symbol, route)
        if not any(scan.holds(lambda trial: may_hold(trial.truth(route)))):
            return AlwaysFails()
        others = [self._name_of(gap) for row in rows for gap in self._gaps_of(row) if gap.name != symbol.key]
        return Unsettled(_clauses_of(rows), tuple(dict.fromkeys(others)))

    def _name_of(self, gap: Gap) -> str:
        if gap.cause is Cause.NOT_HELD:
            return self.assessed.book.symbols[gap.name].name
        return gap.name

    def _behind_lists(self, symbol: Symbol, route: Candidate) -> BehindLists | None:
        """The checks on the items of a list cannot be seen until the list is given."""
        users = self.assessed.book.dependencies.reached_by([symbol.key])
        lists = [
            gap.name
            for row, gap in self.gaps[route]
            if not row.moot and isinstance(gap.node, ItemList) and gap.owner[0] in users
        ]
        return BehindLists(tuple(dict.fromkeys(lists))) if lists else None

    def _range(self, scan: Scan, goal: Goal, route: Candidate, rows: list[Row]) -> PassesWithin | None:
        """The lowest stretch of values that meet the goal."""
        holds = scan.holds(goal)
        if not any(holds):
            return None
        start = holds.index(True)
        low, high = scan.edges(goal, start)
        ends = [edge for edge in (low, high) if edge]
        values_inside = [end.inside for end in ends] or [scan.values[start]]
        inside = [self.base.reassessed(scan.dial, value) for value in values_inside]
        if not all(goal(trial) for trial in inside):
            return None
        beyond = [self.base.moved(scan.dial, end.outside) for end in ends]
        return PassesWithin(
            clauses=_clauses_of(rows),
            at_least=low.inside if low else None,
            at_most=high.inside if high else None,
            truth=min(as_truth(trial.truth(route)) for trial in inside),
            truth_beyond=max((as_truth(trial.truth(route)) for trial in beyond), default=None),
        )

    def _variable(self, symbol: Symbol) -> Dial:
        """The cells of a table that are held keep their values."""
        run = self.base.run
        slots = [run.slot(symbol.key, place) for place in run.places(symbol.key, every_condition=True)]
        not_held = tuple(slot for slot in slots if self.base.trace.step(slot).how == "not held")
        return Dial(symbol, symbol.name, not_held, _RANGE[0], _RANGE, _DECIMALS, pinned=True)


def _clauses_of(rows: list[Row]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(row.clause for row in rows))

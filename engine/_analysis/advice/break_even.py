"""A number that the rules do not hold: whether it can matter, and if so what it would have to be."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias
from weakref import WeakKeyDictionary

import numpy as np

from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import UNDECIDED, Row
from ..._evaluation.gaps import Cause, Gap
from ..._evaluation.trace import How
from ..._evaluation.verdict import Candidate
from ..._language.loops import ItemList
from ..._language.values import NO, Kind, Mask, as_truth, is_yes, may_hold, overlap
from ..._ruleset.model import Role, Symbol
from .solver import Goal, Profile, Scan, edges_around, narrowed, steps_of
from .trial import Trial, trial_of
from .variables import Move, Variable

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
        self.base = trial_of(assessed)
        self.gap_finder = assessed.outcome.gap_finder
        self.gaps = {route: list(self._gaps_on(route)) for route in assessed.open_routes.values()}

    def of(self, symbol: Symbol) -> NumberNotHeld:
        search = _Search(self.base, symbol)
        awarded = self.assessed.awarded
        bearings: dict[Candidate, Bearing] = {}
        for position, route in self.assessed.open_routes.items():
            if awarded is not None and route.rank >= awarded.rank:
                continue
            route_gaps = self.gap_finder.of_route(self.assessed.verdict, position)
            route_waits = any(gap.name == symbol.key for gap in route_gaps)
            bearing = self._bearing(search, route, route_waits)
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

    def _bearing(self, search: _Search, route: Candidate, route_waits: bool) -> Bearing | None:
        """None if the number cannot bear on the route."""
        symbol = search.symbol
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
            if found := self._range(search, goal, route, rows):
                return found
        if not route_waits:
            return self._behind_lists(symbol, route)
        if not any(search.profile(lambda trial: may_hold(trial.truth(route))).values()):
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

    def _range(self, search: _Search, goal: Goal, route: Candidate, rows: list[Row]) -> PassesWithin | None:
        """The lowest stretch of values that meet the goal."""
        profile = search.profile(goal)
        lowest = min((value for value, holds in profile.items() if holds), default=None)
        if lowest is None:
            return None
        edges = narrowed(self.base, goal, edges_around(search.variable, profile, lowest))
        inside = [edge.move_inside for edge in edges] or [Move(search.variable, lowest)]
        beyond = [edge.move_outside for edge in edges]
        return PassesWithin(
            clauses=_clauses_of(rows),
            at_least=next((edge.inside for edge in edges if edge.outside < edge.inside), None),
            at_most=next((edge.inside for edge in edges if edge.outside > edge.inside), None),
            truth=min(self._truth_after(move, route) for move in inside),
            truth_beyond=max((self._truth_after(move, route) for move in beyond), default=None),
        )

    def _truth_after(self, move: Move, route: Candidate) -> int:
        return as_truth(self.base.after(move).truth(route))


class _Search:
    """One number that is not held, over every positive value. The cells of a table that are held keep theirs."""

    def __init__(self, base: Trial, symbol: Symbol) -> None:
        self.base = base
        self.symbol = symbol

    @cached_property
    def variable(self) -> Variable:
        run, key = self.base.run, self.symbol.key
        slots = [run.slot(key, place) for place in run.places(key, every_condition=True)]
        not_held = tuple(slot for slot in slots if self.base.trace.step(slot).how == How.NOT_HELD)
        return Variable(self.symbol, self.symbol.name, not_held, _RANGE[0], _RANGE, _DECIMALS, is_pinned=True)

    @cached_property
    def _scan(self) -> Scan:
        return Scan(self.base, {self.variable: steps_of(self.variable, _TRIED)})

    def profile(self, goal: Goal) -> Profile:
        return self._scan.profiles(goal)[self.variable]


def _clauses_of(rows: list[Row]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(row.clause for row in rows))

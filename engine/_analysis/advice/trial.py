"""A boat with some of its values changed, and what the rules then say of it."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import FAIL, STATUS, Position, Row, heading_of, members_of, resolved, rows_of, top_of
from ..._evaluation.masks import rows_where
from ..._evaluation.recording import check_record
from ..._evaluation.records import Check
from ..._evaluation.run import Run
from ..._evaluation.trace import Trace
from ..._evaluation.verdict import Candidate, first_proved, in_scope, routes_of
from ..._language import values
from ..._language.expressions import NotHeld, Reference
from ..._language.requirements import AbsentCondition, Criterion, ForEach, Guard
from ..._language.tree import Place
from ..._language.values import MAYBE, NO, YES, Mask, Truth, complement, is_same, is_yes, may_hold, overlap
from .trial_run import run_after, run_after_each
from .variables import Move


class ArrayRow(NamedTuple):
    """A check as it stands for every boat of a trial. It is among the rows of the `boats` only.

    `best` and `worst` are the extremes of its own outcome and of the outcomes of all the requirements above it.
    """

    position: Position
    boats: Mask
    outcome: Truth
    best: Truth
    worst: Truth

    def boats_with(self, outcome: int) -> Mask:
        return overlap(self.boats, is_same(self.outcome, outcome))

    def boats_held_back(self, outcome: int) -> Mask:
        """Those for which it fails, or is unknown, and is not moot."""
        is_worst_above = is_same(self.worst, outcome)
        return overlap(self.boats_with(outcome), overlap(is_worst_above, complement(is_yes(self.best))))


class Trial:
    """The boat as it was assessed, or one boat for each of some `moves`."""

    def __init__(self, run: Run, moves: Sequence[Move] = (), trace: Trace | None = None) -> None:
        self.run = run
        self.moves = moves
        self.size = max(len(moves), 1)
        self.trace = trace or Trace(run)
        self._rows: dict[Candidate | None, list[Row]] = {}
        self._array_rows: dict[tuple[Candidate, bool], list[ArrayRow]] = {}
        self._boats_with: dict[tuple[int, Candidate], dict[Hashable, Mask]] = {}

    def after(self, move: Move) -> Trial:
        return Trial(run_after(self.run, move), [move])

    def after_each(self, moves: Sequence[Move]) -> Trial:
        return Trial(run_after_each(self.run, moves), moves)

    # These questions are for one boat or for many.

    def each(self, mask: Mask) -> list[bool]:
        """For each boat, whether the mask picks it."""
        picked: list[bool] = np.broadcast_to(mask, self.size).tolist()
        return picked

    def boats_in(self, mask: Mask) -> list[int]:
        if mask is False:
            return []
        boats: list[int] = rows_where(mask, self.size).tolist()
        return boats

    @cached_property
    def _scope(self) -> Truth:
        return in_scope(self.run)

    def truth(self, route: Candidate) -> Truth:
        return values.both(self._scope, self.run.truth(route.key, route.place))

    def truth_for(self, boat: int, route: Candidate) -> int:
        return values.as_truth(values.of_boat(self.truth(route), boat))

    @cached_property
    def categories(self) -> list[str | None]:
        """For each boat, the best category that is proved."""
        proved = first_proved(self.run)
        categories = [*(route.category for route in routes_of(self.run.book)), None]
        return [categories[int(position)] for position in np.broadcast_to(proved, self.size).tolist()]

    def still_applies(self, row: Row, before: Trial) -> Mask:
        """Whether a check of the boat as it was `before` applies no less surely now."""
        applies: Mask = True
        for guard, place in row.guards:
            now = guard.when.quietly(self.run, place)
            was_certain = guard.when.quietly(before.run, place) == YES
            applies = overlap(applies, is_yes(now) if was_certain else may_hold(now))
        return applies

    def passes(self, row: Row, before: Trial) -> Mask:
        """Where a check does not apply, its formula may hold by accident, as when a divisor has turned negative."""
        return overlap(is_yes(row.node.evaluate(self.run, row.place)), self.still_applies(row, before))

    def array_rows(self, route: Candidate, unmet_only: bool = False) -> list[ArrayRow]:
        """The checks of scope and of a route. `unmet_only` passes over those under a requirement that is met."""
        if (route, unmet_only) not in self._array_rows:
            rows: list[ArrayRow] = []
            for key, place in [*self._tops(None), *self._tops(route)]:
                top = ArrayRow(top_of(self.run, key, place), boats=True, outcome=MAYBE, best=NO, worst=YES)
                rows += _array_rows_below(self.run, top, unmet_only)
            self._array_rows[route, unmet_only] = rows
        return self._array_rows[route, unmet_only]

    def boats_with(self, outcome: int, route: Candidate) -> dict[Hashable, Mask]:
        """By the identity of each check, the boats for which it has that outcome, be it moot or not."""
        if (outcome, route) not in self._boats_with:
            boats: dict[Hashable, Mask] = {}
            for row in self.array_rows(route):
                values.merge_masks(boats, {identity(row.position): row.boats_with(outcome)})
            self._boats_with[outcome, route] = boats
        return self._boats_with[outcome, route]

    def newly(self, outcome: int, route: Candidate, before: Trial) -> dict[int, list[Row]]:
        """For each boat, the checks that have come to fail or to be unknown, and that no other method makes up for.

        `before` is one boat, or has one for each of these.
        """
        found: dict[int, list[Row]] = {}
        for row in self.array_rows(route, unmet_only=True):
            boats = row.boats_held_back(outcome)
            already = before._those_with(outcome, route, row.position, boats)
            for boat in self.boats_in(overlap(boats, complement(already))):
                found.setdefault(boat, []).append(self._row_of_boat(row, boat, outcome))
        return found

    def _those_with(self, outcome: int, route: Candidate, check: Position, boats: Mask) -> Mask:
        """Those of some boats for which a check has that outcome. Its own formula most often shows that none has."""
        if boats is False or overlap(boats, is_same(check.node.evaluate(self.run, check.place), outcome)) is False:
            return False
        return overlap(boats, self.boats_with(outcome, route).get(identity(check), False))

    def _row_of_boat(self, row: ArrayRow, boat: int, outcome: int) -> Row:
        position = row.position
        clause, title = heading_of(self.run, position)
        return Row(
            node=position.node,
            place=position.place,
            owner=position.owner,
            clause=clause,
            title=title,
            method=position.method,
            status=STATUS[outcome],
            counts=values.of_boat(row.best, boat) == values.of_boat(row.worst, boat),
            moot=False,
            readings=position.readings,
            guards=position.guards,
        )

    def _tops(self, route: Candidate | None) -> list[tuple[str, Place]]:
        if route is None:
            return [(test.key, {}) for test in self.run.book.scope_tests]
        return [(route.key, route.place)]

    # These are for one boat only.

    def rows(self, route: Candidate | None) -> list[Row]:
        """The checks of a route or, for None, the tests of scope."""
        if route not in self._rows:
            self._rows[route] = [row for key, place in self._tops(route) for row in rows_of(self.run, key, place)]
        return self._rows[route]

    def blockers(self, route: Candidate) -> list[Row]:
        """The checks that make the route fail, with those of scope."""
        return [row for row in (*self.rows(None), *self.rows(route)) if row.status == FAIL and row.counts]

    def checks(self, rows: Iterable[Row]) -> tuple[Check, ...]:
        return tuple(dict.fromkeys(check_record(self.trace, row) for row in rows))


_AS_ASSESSED: WeakKeyDictionary[AssessedBoat, Trial] = WeakKeyDictionary()


def trial_of(assessed: AssessedBoat) -> Trial:
    """The boat as it is. Every kind of advice starts from the same one, and so shares what it has worked out."""
    if assessed not in _AS_ASSESSED:
        _AS_ASSESSED[assessed] = Trial(assessed.run, trace=assessed.trace)
    return _AS_ASSESSED[assessed]


def identity(check: Row | Position) -> Hashable:
    """It is the same for one check in any trial."""
    return id(check.node), check.method, frozenset(check.place.items())


def _array_rows_below(run: Run, above: ArrayRow, unmet_only: bool) -> Iterator[ArrayRow]:
    """What `rows_of` does for one boat. `above` has the position, and what is known from the requirements above it."""
    position, boats = above.position, above.boats
    node, place = position.node, position.place
    if isinstance(node, AbsentCondition):
        boats = overlap(boats, is_yes(node.when.quietly(run, place)))
    if boats is False:
        return
    outcome = node.evaluate(run, place)
    if unmet_only:
        boats = overlap(boats, complement(is_yes(outcome)))
    row = ArrayRow(position, boats, outcome, values.either(above.best, outcome), values.both(above.worst, outcome))
    lacks_its_list = isinstance(node, ForEach) and run.items(node.items.name, place) is None
    if isinstance(node, Criterion | NotHeld) or lacks_its_list:
        yield row
        return
    if isinstance(node, Guard):
        boats = overlap(boats, may_hold(node.when.quietly(run, place)))
    if boats is False:
        return
    for member in members_of(run, position):
        if unmet_only and _is_named_and_met(run, member, boats):
            continue
        yield from _array_rows_below(run, row._replace(position=resolved(run, member), boats=boats), unmet_only)


def _is_named_and_met(run: Run, position: Position, boats: Mask) -> bool:
    """The run keeps the outcome of a requirement that has a name, so it need not be worked out again."""
    if not isinstance(position.node, Reference):
        return False
    return overlap(boats, complement(is_yes(position.node.evaluate(run, position.place)))) is False

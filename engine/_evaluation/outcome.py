"""What follows from a run, alike for one boat or for an array of them. One boat is a fleet of one."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from .._language import values
from .._language.values import NO, YES, Mask, Number, Rows
from .._ruleset.model import TEXT, ScopeTest
from .._ruleset.overlay import Alteration
from .checks import Position
from .gaps import GapFinder
from .governing import GoverningCheckFinder
from .masks import rows_where, split_by
from .needs import Needs, needs_of
from .provisional import Reliance, reliance_of
from .run import Run, SubsetRun
from .verdict import Candidate, decide


class Deciding(NamedTuple):
    """The checks that decide one `category` for the boats at `rows`.

    For each of those boats, `which` points into `checks`, or is -1 if no check with a figure decides. `margin` is a
    share of the required value.
    """

    rows: Rows
    category: str
    checks: list[Position]
    which: Number
    margin: Number


class Lacking(NamedTuple):
    """For each of the boats at `rows`, `which` points into `needs`. Boats that lack the same things share one."""

    rows: Rows
    needs: list[Needs]
    which: Rows


class Outcome:
    """`size` is the number of boats. Each answer is worked out when it is first asked for."""

    def __init__(self, run: Run, size: int = 1) -> None:
        self.run = run
        self.size = size
        self.verdict = decide(run)

    def outside_scope(self) -> Iterator[tuple[ScopeTest, Mask]]:
        """Each test of scope, with the boats for which it is the first to fail."""
        left: Mask = True
        for test in self.run.book.scope_tests:
            boats = values.overlap(left, values.is_no(self.run.truth(test.key, {})))
            if boats is not False:
                yield test, boats
                left = values.overlap(left, values.complement(boats))

    @cached_property
    def reliance(self) -> Reliance:
        return reliance_of(self.run, self.verdict)

    @property
    def unsure_alterations(self) -> list[Alteration]:
        """Changes that no symbol carries, such as a removal. They bear on every boat."""
        return [change for change in self.run.book.sources.alterations if change.evidence != TEXT]

    @property
    def is_provisional(self) -> Mask:
        if self.unsure_alterations:
            return True
        nobody: Mask = False
        return reduce(values.union, self.reliance.values(), nobody)

    def governing(self) -> Iterator[Deciding]:
        """For the boats that have a category, the check of their route that is nearest to failing."""
        routes = self.verdict.routes
        for position, rows in split_by(self.verdict.proved, self.size):
            if position < len(routes):
                yield self._deciding(rows, [routes[position]], YES)

    def blocking(self) -> Iterator[Deciding]:
        """The worst failure in the lowest category that is ruled out, by the option that comes nearest."""
        for rank, rows in self.blocked():
            if routes := [route for route in self.verdict.routes if route.rank == rank]:
                yield self._deciding(rows, routes, NO)

    def blocked(self) -> Iterator[tuple[int, Rows]]:
        """The rank of the lowest category that is ruled out, with its boats. One outside the scope has none."""
        best_possible = np.where(values.is_no(self.verdict.scope), 0, self._ranks(self.verdict.possible))
        for rank, rows in split_by(best_possible, self.size):
            if rank > 0:
                yield rank - 1, rows

    def _deciding(self, rows: Rows, routes: list[Candidate], outcome: int) -> Deciding:
        finder = GoverningCheckFinder(self._run_of(rows), outcome)
        pick = finder.of_routes(routes)
        return Deciding(rows, routes[0].category, finder.checks, pick.which, pick.margin)

    @cached_property
    def gap_finder(self) -> GapFinder:
        return GapFinder(self.run)

    @cached_property
    def lacking(self) -> Lacking:
        """What is missing, for the boats that could have a better category than the one proved."""
        could_improve = self._ranks(self.verdict.possible) < self._ranks(self.verdict.proved)
        rows = rows_where(could_improve, self.size)
        if not rows.size:
            return Lacking(rows, [], rows)
        # Most of a fleet is usually decided, so the search runs on the rest alone.
        undecided = self if len(rows) == self.size else Outcome(self._run_of(rows), len(rows))
        return Lacking(rows, *needs_of(undecided.gap_finder, undecided.verdict, undecided.size))

    def _ranks(self, positions: Number) -> Rows:
        return self.verdict.ranks(positions, of_none=len(self.run.book.declared.categories))

    def _run_of(self, rows: Rows) -> Run:
        return self.run if len(rows) == self.size else SubsetRun(self.run, rows)

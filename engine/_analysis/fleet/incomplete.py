"""What a fleet with few columns still tells: the checks that those decide, and the keys that would decide most."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..._evaluation.checks import heading_of, whereabouts
from ..._evaluation.masks import rows_where
from ..._evaluation.needs import Needs
from ..._evaluation.outcome import Outcome
from ..._evaluation.records import Missing
from ..._evaluation.run import Run, SubsetRun
from ..._evaluation.verdict import Candidate
from ..._language import values
from ..._language.requirements import Criterion
from ..._language.tree import CATEGORY, CONDITION
from ..._language.values import NO, YES, Mask, Truth
from ..advice.trial import Trial


class FleetCheck(NamedTuple):
    """A comparison for one category. `where` names its loading condition and its method."""

    category: str
    clause: str
    title: str
    where: str


class CheckCounts:
    """Of the `boats` in scope that have no category, how many pass each check and how many fail it."""

    def __init__(self) -> None:
        self.boats = 0
        self.passing: Counter[FleetCheck] = Counter()
        self.failing: Counter[FleetCheck] = Counter()

    @property
    def checks(self) -> list[FleetCheck]:
        """Those that are decided for some boat."""
        return list(self.passing + self.failing)

    def add(self, other: CheckCounts) -> None:
        self.boats += other.boats
        self.passing.update(other.passing)
        self.failing.update(other.failing)

    def enter(self, outcome: Outcome) -> None:
        verdict = outcome.verdict
        unproved = values.is_same(verdict.proved, len(verdict.routes))
        rows = rows_where(values.overlap(unproved, values.may_hold(verdict.scope)), outcome.size)
        if not rows.size:
            return
        self.boats += len(rows)
        run = outcome.run if len(rows) == outcome.size else SubsetRun(outcome.run, rows)
        for check, (truth, boats) in _best_by_any_option(run, verdict.routes).items():
            self.passing[check] += _count(values.overlap(boats, values.is_yes(truth)), len(rows))
            self.failing[check] += _count(values.overlap(boats, values.is_no(truth)), len(rows))


def _count(mask: Mask, size: int) -> int:
    return int(np.count_nonzero(np.broadcast_to(mask, size)))


def _best_by_any_option(run: Run, routes: list[Candidate]) -> dict[FleetCheck, tuple[Truth, Mask]]:
    """Each check's outcome, and the boats that it may apply to. Options can set it different limits."""
    trial = Trial(run)
    best: dict[FleetCheck, tuple[Truth, Mask]] = {}
    for route in routes:
        for check, (truth, boats) in _worst_of_any_item(trial, route).items():
            so_far, applies = best.get(check, (NO, False))
            best[check] = values.either(so_far, values.choose(boats, truth, NO)), values.union(applies, boats)
    return best


def _worst_of_any_item(trial: Trial, route: Candidate) -> dict[FleetCheck, tuple[Truth, Mask]]:
    worst: dict[FleetCheck, tuple[Truth, Mask]] = {}
    for row in trial.array_rows(route):
        position = row.position
        if CATEGORY not in position.place:
            continue  # It is a test of scope.
        if not isinstance(position.node, Criterion) or position.node.comparison is None:
            continue
        where = whereabouts(None, position.place.get(CONDITION), position.method)
        check = FleetCheck(route.category, *heading_of(trial.run, position), where)
        so_far, applies = worst.get(check, (YES, False))
        own = values.choose(row.boats, row.outcome, YES)
        worst[check] = values.both(so_far, own), values.union(applies, row.boats)
    return worst


def needed_for_best(needs: Needs, routes: list[Candidate]) -> tuple[Missing, ...]:
    """What is missing for the best possible category, by the option that needs least."""
    if not needs.by_route:
        return ()
    nearest = min(needs.nearest_first, key=lambda position: routes[position].rank)
    return needs.by_route[nearest].missing


class WantedKey(NamedTuple):
    """So many `boats` lack the key. With it and the keys ranked above it, `completed` boats lack nothing more."""

    missing: Missing
    boats: int
    completed: int


def wanted_keys(boats_by_need: Mapping[tuple[Missing, ...], int]) -> Iterator[WantedKey]:
    """The most useful first. A key counts for more with a boat that lacks few others."""
    by_key: dict[str, Missing] = {}
    lacking: Counter[str] = Counter()
    worth: dict[str, float] = defaultdict(float)
    for need, boats in boats_by_need.items():
        for missing in need:
            by_key[missing.key] = missing
            lacking[missing.key] += boats
            worth[missing.key] += boats / len(need)
    ranked = sorted(worth, key=lambda key: -round(worth[key], 6))
    rank_of = {key: rank for rank, key in enumerate(ranked)}
    completed_by: Counter[int] = Counter()
    for need, boats in boats_by_need.items():
        completed_by[max(rank_of[missing.key] for missing in need)] += boats
    completed = 0
    for rank, key in enumerate(ranked):
        completed += completed_by[rank]
        yield WantedKey(by_key[key], lacking[key], completed)

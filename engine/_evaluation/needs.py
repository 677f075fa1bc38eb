"""What a boat still needs for a better category, route by route. One boat and a fleet get the same answer here."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .._base.clauses import clause_order
from .._language.loops import ItemList
from .._language.mechanisms.inputs import Stated
from .._language.tree import CONDITION, Place
from .._language.values import Mask, Rows
from .._ruleset.model import Input
from .gaps import Cause, Gap, GapFinder
from .masks import patterns
from .records import Missing
from .run import Run
from .verdict import Verdict


class RouteNeeds(NamedTuple):
    """`obstacles` are what no input can mend: values that the rules do not hold, and faults."""

    missing: tuple[Missing, ...] = ()
    obstacles: tuple[Gap, ...] = ()

    @property
    def not_held(self) -> list[str]:
        """The keys of those symbols."""
        return [gap.name for gap in self.obstacles if gap.cause is Cause.NOT_HELD]

    @property
    def distance(self) -> tuple[bool, int]:
        """The nearest route is one that the rules hold in full, with the fewest inputs missing."""
        return bool(self.not_held), len(self.missing)


@dataclass(frozen=True)
class Needs:
    """Those of one boat, by the position of each route that would give it a better category."""

    by_route: dict[int, RouteNeeds]

    @cached_property
    def nearest_first(self) -> list[int]:
        return sorted(self.by_route, key=lambda position: self.by_route[position].distance)

    @property
    def missing(self) -> tuple[Missing, ...]:
        """Each input once, those of the nearest route first."""
        by_key = {one.key: one for position in self.nearest_first for one in self.by_route[position].missing}
        return tuple(by_key.values())

    @property
    def obstacles(self) -> tuple[Gap, ...]:
        return tuple(dict.fromkeys(gap for position in self.nearest_first for gap in self.by_route[position].obstacles))


class _Found(NamedTuple):
    route: int
    gap: Gap
    boats: Mask
    asked_for: tuple[Missing, ...]


def needs_of(finder: GapFinder, verdict: Verdict, size: int) -> tuple[list[Needs], Rows]:
    """Each different set of needs among the boats, and for each boat which of them it has."""
    run = finder.run
    found = [
        _Found(position, gap, boats, _asked_for(run, gap))
        for position in range(len(verdict.routes))
        for gap, boats in finder.of_route(verdict, position).items()
    ]
    # The order in which gaps are met depends on the other boats of an array, and a boat's answer must not.
    order = _GapOrder(run)
    found.sort(key=lambda one: (one.route, order.key(one.gap)))
    samples, pattern_of_boat = patterns((one.boats for one in found), size)
    has_gap = np.zeros((len(found), len(samples)), bool)
    for index, one in enumerate(found):
        has_gap[index] = one.boats[samples] if isinstance(one.boats, np.ndarray) else one.boats
    needs = [_gathered([found[index] for index in np.flatnonzero(column)]) for column in has_gap.T]
    return needs, pattern_of_boat


class _GapOrder:
    """By clause, then as the rule lists its symbols, then by loading condition."""

    def __init__(self, run: Run) -> None:
        self.book = run.book
        self.symbols = {key: position for position, key in enumerate(run.book.symbols)}
        self.conditions = {name: position for position, name in enumerate(run.book.declared.conditions)}

    def key(self, gap: Gap) -> tuple[object, ...]:
        if isinstance(gap.node, ItemList):
            return clause_order(self.book.declared.lists[gap.node.name].clause), -1, 0, gap.name
        key = gap.node.key if isinstance(gap.node, Stated) else gap.owner[0]
        condition = gap.place.get(CONDITION, "") if CONDITION in self.book.axes[key] else ""
        rule = clause_order(self.book.symbols[key].rule)
        return rule, self.symbols[key], self.conditions.get(condition, len(self.conditions)), gap.name


def _gathered(found: list[_Found]) -> Needs:
    missing: dict[int, dict[str, Missing]] = {}
    obstacles: dict[int, list[Gap]] = {}
    for one in found:
        of_route = missing.setdefault(one.route, {})
        for asked in one.asked_for:
            of_route[asked.key] = asked
        if one.gap.cause is not Cause.MISSING:
            obstacles.setdefault(one.route, []).append(one.gap)
    return Needs(
        {route: RouteNeeds(tuple(keys.values()), tuple(obstacles.get(route, ()))) for route, keys in missing.items()}
    )


def _asked_for(run: Run, gap: Gap) -> tuple[Missing, ...]:
    """What a mesh would give is not asked for, but what the mesh lacks in order to give it."""
    if gap.cause is not Cause.MISSING:
        return ()
    if gap.name in run.inputs.stand_ins:
        return run.inputs.stand_ins[gap.name]
    declared = run.book.declared
    if isinstance(gap.node, ItemList):
        items = declared.lists[gap.node.name]
        return (Missing(key=gap.name, clause=items.clause, meaning=items.meaning, unit="", derived_from=()),)
    assert isinstance(gap.node, Stated)
    return (missing_input(declared.inputs[gap.node.key], gap.place),)


def missing_input(spec: Input, place: Place) -> Missing:
    symbol = spec.symbol
    return Missing(
        key=spec.path(place),
        clause=symbol.clause,
        meaning=symbol.meaning,
        unit=symbol.unit,
        derived_from=spec.derived_from,
    )

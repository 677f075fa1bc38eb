"""Moving random boats on to the boundary of a comparison, where narrow gaps and jumps lie."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._base.bisection import bisect
from ..._base.curve import Floats
from ..._language import values
from ..._language.expressions import Relation
from ..._language.loops import ItemLoop
from ..._language.tree import Node, Place
from ..._language.values import Mask
from .sample import BOATS, Sample

_MOST_VARIABLES = 12
_STEP_ASIDE = 1e-6
"""A boat beside the boundary is off it by this share, well clear of the tolerance within which values are equal."""
_LEAST_STEP = 1e-9
_NARROWEST = 1e-20
"""Floats grow ever denser towards zero, so a bisection there must be told when to stop."""
_NEARLY_ZERO = 1e-12


class Boundary(NamedTuple):
    """The same boats with the left side just below the right, on it and just above. Only `found` ones cross it."""

    below: Sample
    on: Sample
    above: Sample
    found: Mask


def comparisons_in(nodes: Iterable[Node]) -> list[Relation]:
    """One for each boundary: `x < 1` and `1 <= x` have the same. Those within a loop are left out."""
    by_sides: dict[frozenset[Node], Relation] = {}
    pending = deque(nodes)
    while pending:
        node = pending.popleft()
        if isinstance(node, Relation):
            by_sides.setdefault(frozenset(node.children()), node)
        elif not isinstance(node, ItemLoop):
            pending += node.children()
    return list(by_sides.values())


def boundary_of(comparison: Relation, sample: Sample, place: Place) -> Boundary | None:
    """Moves the variable that takes the most boats across. None if no variable takes any."""
    comparison.evaluate(sample, place)  # Each moved sample starts from the values that this leaves behind.
    keys = sample.variables.numbers_below(comparison)[:_MOST_VARIABLES]
    crossings = [_Crossing(comparison, sample, place, key) for key in keys]
    possible = [crossing for crossing in crossings if crossing.found.any()]
    if not possible:
        return None
    # A count can seldom stand exactly on a boundary, so it is the last choice.
    return max(possible, key=lambda crossing: (not crossing.is_whole, crossing.found.sum())).boundary()


class _Crossing:
    """One variable, moved from each boat's own value towards the end of its range that lies across the boundary."""

    def __init__(self, comparison: Relation, sample: Sample, place: Place, key: str) -> None:
        self.comparison = comparison
        self.sample = sample
        self.place = place
        self.key = key
        self.is_whole = sample.variables.is_whole(key)
        self.range = sample.variables.range(key)

        bottom, top = (np.full(BOATS, end) for end in self.range)
        own = np.minimum(sample.variables.draw_numbers(key), top)  # `none` lies above the range.
        own_side = self.side_at(own)
        upwards = abs(self.side_at(top) - own_side) > 0
        downwards = abs(self.side_at(bottom) - own_side) > 0
        self.low: Floats = np.where(upwards, own, bottom)
        self.high: Floats = np.where(upwards, top, own)
        self.found: NDArray[np.bool_] = upwards | downwards

    def side_at(self, numbers: Floats) -> Floats:
        """For each boat, -1, 0 or 1 as the left side is below, on or above the right. NaN where either is unknown."""
        moved = self.sample.with_value(self.key, numbers)
        left = self.comparison.left.evaluate(moved, self.place)
        right = self.comparison.right.evaluate(moved, self.place)
        with np.errstate(all="ignore"):
            return np.broadcast_to(np.sign(left - right), BOATS)

    def boundary(self) -> Boundary:
        low_side = self.side_at(self.low)

        def is_short_of_it(numbers: Floats) -> NDArray[np.bool_]:
            short: NDArray[np.bool_] = (self.side_at(numbers) == low_side) & (low_side != 0)
            return short

        _, on = bisect(is_short_of_it, self.low, self.high, tolerance=_NARROWEST)
        if self.is_whole:
            on = np.round(on)
            step = np.ones(BOATS)
        else:
            on = np.where(abs(on) < _NEARLY_ZERO, 0.0, on)  # Only zero equals zero, whatever the tolerance.
            step = np.maximum(_STEP_ASIDE * abs(on), _LEAST_STEP)
        is_rising = self.side_at(self.high) > low_side
        step = np.where(is_rising, step, -step)
        return Boundary(self._at(on - step), self._at(on), self._at(on + step), values.collapse_mask(self.found))

    def _at(self, numbers: Floats) -> Sample:
        return self.sample.with_value(self.key, np.clip(numbers, *self.range))

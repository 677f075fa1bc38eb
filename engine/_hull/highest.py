"""The highest centre of gravity at which each category holds."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from .._assessment.run import Run
from .._assessment.verdict import decide
from .._boat.binding import has_hull
from .._boat.boat import Boat
from .._boat.inputs import Inputs, Slot
from .._curve import Curve
from .._errors import Unreadable
from .._language.tree import CONDITION
from .._language.values import Value
from .._ruleset.model import Rulebook
from .feeding import Measurement, Surveyor, with_values
from .feeds import feeds
from .hull import UP

_STEPS_IN_A_METRE = 1000
_FIRST_STRIDE = 64


@dataclass(frozen=True)
class HighestCentre:
    """The centres of gravity of all the conditions that the mesh serves are raised together, by `rise` in metres.

    The category, or a better one, is proved there, and not 1 mm higher. `rise` is negative if they must come down.
    It is None if no height gives the category, and infinite if the category still holds with the centre a whole hull's
    depth higher. `heights` holds each condition's centre at the limit, above the bottom of the canoe body.
    """

    category: str
    rise: float | None
    heights: dict[str, float]


def highest_centres(boat: Boat, book: Rulebook, inputs: Inputs) -> tuple[HighestCentre, ...]:
    """Best category first. Empty unless the mesh gives every figure that a higher centre would change."""
    if not has_hull(boat):
        return ()
    trials = _Trials(Surveyor(boat, book, inputs))
    left_out = [feed for feed in feeds().measured if feed.key in trials.surveyor.section.left_out]
    if not trials.centres or any(feed.measure.falls_as_centre_rises for feed in left_out):
        return ()
    return tuple(trials.limit(category, rank) for rank, category in enumerate(book.declared.categories))


class _Trials:
    """A quick estimate keeps the boat's trim as it is. The answer is then found by measuring and assessing again."""

    def __init__(self, surveyor: Surveyor) -> None:
        self.surveyor = surveyor
        centres = {condition: surveyor.centre(condition) for condition in surveyor.conditions()}
        self.centres = {condition: centre for condition, centre in centres.items() if centre is not None}
        self.as_built = self._measured(0.0)
        self.estimated = cache(lambda steps: self._rank(steps, self._shifted))
        self.assessed = cache(lambda steps: self._rank(steps, self._measured))

    def limit(self, category: str, rank: int) -> HighestCentre:
        hull = self.surveyor.section.hull
        room = min(float(centre[2]) for centre in self.centres.values()) - float(hull.solid.low[2])
        bounds = -max(int(room * _STEPS_IN_A_METRE), 0), int(hull.solid.extent[2] * _STEPS_IN_A_METRE)
        guess = _last_that_holds(lambda steps: self.estimated(steps) <= rank, 0, _FIRST_STRIDE, *bounds)
        start = bounds[0] if guess is None else guess
        steps = _last_that_holds(lambda steps: self.assessed(steps) <= rank, start, 1, *bounds)
        if steps is None or steps == bounds[1]:
            return HighestCentre(category, None if steps is None else math.inf, {})
        rise = steps / _STEPS_IN_A_METRE
        heights = {
            condition: round(float(centre[2]) + rise - hull.datum, 9) for condition, centre in self.centres.items()
        }
        return HighestCentre(category, rise, heights)

    def _measured(self, rise: float) -> list[Measurement]:
        measure = self.surveyor.measure
        return [one for condition, centre in self.centres.items() for one in measure(condition, centre + rise * UP)]

    def _shifted(self, rise: float) -> list[Measurement]:
        falling = [one for one in self.as_built if one.feed.measure.falls_as_centre_rises]
        return [one._replace(value=_lowered(one.value, rise)) for one in falling]

    def _rank(self, steps: int, measure: Callable[[float], list[Measurement]]) -> float:
        """Of the category that is proved; infinite if there is none."""
        surveyor, rise = self.surveyor, steps / _STEPS_IN_A_METRE
        keys = {surveyor.specs[key].symbol.key for key in feeds().heights if key in surveyor.specs}
        changed: dict[Slot, Value] = {
            slot: value + rise
            for slot, value in surveyor.inputs.values.items()
            if slot[0] in keys and surveyor.run.place(slot).get(CONDITION) in self.centres
        }
        try:
            changed |= {one.slot: one.value for one in measure(rise)}
        except Unreadable:  # no equilibrium, so nothing is proved
            return math.inf
        verdict = decide(Run(surveyor.book, with_values(surveyor.inputs, changed.items())))
        route = verdict.route(verdict.proved)
        return route.rank if route else math.inf


def _lowered(value: Value, rise: float) -> Value:
    if isinstance(value, Curve):
        return replace(value, y=value.y - rise * np.sin(np.radians(value.x)).round(12))
    return value - rise


def _last_that_holds(holds: Callable[[int], bool], start: int, stride: int, least: int, most: int) -> int | None:
    """Strides away from `start`, ever longer, until the answer changes; then bisects."""
    upwards, near = holds(start), start
    while True:
        far = min(near + stride, most) if upwards else max(near - stride, least)
        if far == near:
            return most if upwards else None
        if holds(far) != upwards:
            break
        near, stride = far, 2 * stride
    good, bad = (near, far) if upwards else (far, near)
    while bad - good > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good

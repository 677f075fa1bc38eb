"""The highest centre of gravity at which each category holds."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ..._base.curve import Curve
from ..._base.errors import Unreadable
from ..._boat.boat import BoatFile
from ..._boat.hull.feeding import HOW
from ..._boat.hull.feeds import measure_of
from ..._boat.hull.surveyor import Measurement, Surveyor, with_values
from ..._evaluation.inputs import Inputs, Slot
from ..._evaluation.run import Run
from ..._evaluation.verdict import decide
from ..._hydrostatics.solid import UP
from ..._language.tree import CONDITION
from ..._language.values import Value
from ..._ruleset.model import Rulebook

_STEPS_IN_A_METRE = 1000
_FIRST_STRIDE = 64


@dataclass(frozen=True)
class HighestCentre:
    """The centres of gravity of all the conditions that the mesh serves are raised together, by `rise` in metres.

    The category, or a better one, is proved there, and not 1 mm higher. `rise` is negative if they must come down.
    It is None if no height gives the category, and infinite if the category still holds with the centre half the
    hull's length higher. `heights` holds each condition's centre at the limit, above the bottom of the canoe body.
    """

    category: str
    rise: float | None
    heights: dict[str, float]


def highest_centres(
    boat: BoatFile, book: Rulebook, inputs: Inputs, categories: Collection[str] | None = None
) -> tuple[HighestCentre, ...]:
    """Best category first. Empty unless the mesh gives every figure that a higher centre would change."""
    if not boat.has_hull or not any(origin.how == HOW for origin in inputs.origins.values()):
        return ()
    trials = _Trials(Surveyor(boat.hull, book, inputs))
    if trials.rests_on_typed_figures():
        return ()
    ranked = enumerate(book.declared.categories)
    return tuple(trials.limit(category, rank) for rank, category in ranked if not categories or category in categories)


class _Trials:
    """A quick estimate keeps the boat's trim as it is. The answer is then found by measuring and assessing again."""

    def __init__(self, surveyor: Surveyor) -> None:
        self.surveyor = surveyor
        centres = {condition: surveyor.centre(condition) for condition in surveyor.conditions()}
        self.centres = {condition: centre for condition, centre in centres.items() if centre is not None}
        self.as_built = {name: surveyor.measure(name, centre) for name, centre in self.centres.items()}
        self.estimated = cache(lambda steps: self._rank(steps, self._shifted))
        self.assessed = cache(lambda steps: self._rank(steps, self._measured))

    def rests_on_typed_figures(self) -> bool:
        """Whether a figure that should fall as the centre rises would stay as the file gives it."""
        surveyor = self.surveyor
        falling = {feed.key for feed in surveyor.book.hull.measured if measure_of(feed).falls_as_centre_rises}
        typed = [slot for slot in self._slots(falling) if surveyor.inputs.origins[slot].how != HOW]
        return bool(typed or falling.intersection(surveyor.section.left_out))

    def _slots(self, keys: Collection[str]) -> list[Slot]:
        """Where these keys have a value in the conditions that the mesh serves."""
        surveyor = self.surveyor
        symbols = {surveyor.specs[key].symbol.key for key in keys if key in surveyor.specs}
        slots = (slot for slot in surveyor.inputs.values if slot[0] in symbols)
        return [slot for slot in slots if surveyor.run.place(slot).get(CONDITION) in self.centres]

    def limit(self, category: str, rank: int) -> HighestCentre:
        hull = self.surveyor.section.hull
        room = min(float(centre[2]) for centre in self.centres.values()) - float(hull.solid.low[2])
        bounds = -max(int(room * _STEPS_IN_A_METRE), 0), int(hull.solid.size / 2 * _STEPS_IN_A_METRE)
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
        found = []
        for condition, measured in self.as_built.items():
            falling = [
                one for one in measured if measure_of(one.feed).falls_as_centre_rises and one.spec.symbol.unit == "m"
            ]
            lowered = [one._replace(value=_lowered(one.value, rise)) for one in falling]
            # Those taken at a heel come last, and so replace their own rough figures.
            found += lowered + self.surveyor.measure_heeled(condition, self.centres[condition], lowered)
        return found

    def _rank(self, steps: int, measure: Callable[[float], list[Measurement]]) -> float:
        """Of the category that is proved; infinite if there is none."""
        inputs, rise = self.surveyor.inputs, steps / _STEPS_IN_A_METRE
        raised = {slot: inputs.values[slot] + rise for slot in self._slots(self.surveyor.book.hull.heights)}
        try:
            inputs = with_values(replace(inputs, values=inputs.values | raised), measure(rise))
        except Unreadable:  # no equilibrium, so nothing is proved
            return math.inf
        verdict = decide(Run(self.surveyor.book, inputs))
        route = verdict.route(verdict.proved)
        return route.rank if route else math.inf


def _lowered(value: Value, rise: float) -> Value:
    if isinstance(value, Curve):
        return value.changed(lambda curve: curve.y - rise * np.sin(np.radians(curve.x)).round(12), value.unit)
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

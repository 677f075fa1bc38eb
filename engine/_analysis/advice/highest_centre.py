"""The highest centre of gravity at which each category holds."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from ..._base.bisection import bisect
from ..._base.curve import Curve, Floats
from ..._base.errors import Unreadable
from ..._boat.assessing import AssessedBoat
from ..._boat.hull.feeding import HOW
from ..._boat.hull.feeds import measure_of
from ..._boat.hull.surveyor import Measurement, Surveyor, with_values
from ..._evaluation.inputs import Slot
from ..._evaluation.verdict import decide
from ..._hydrostatics.solid import UP
from ..._language.tree import CONDITION
from ..._language.values import as_number

# A rise is sought in whole millimetres.
_MM_IN_A_METRE = 1000
_FIRST_STRIDE = 64
# Rounding to so many decimals takes off only the noise of floating point.
_DECIMALS_OF_A_HEIGHT = 9
_DECIMALS_OF_A_SINE = 12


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


def highest_centres(assessed: AssessedBoat, categories: Collection[str]) -> tuple[HighestCentre, ...]:
    """The best category first. Empty unless a mesh gives every figure that a higher centre would change."""
    inputs = assessed.run.inputs
    is_measured = any(origin.how.startswith(HOW) for origin in inputs.origins.values())
    if not (categories and assessed.boat.has_hull and is_measured):
        return ()
    search = _CentreSearch(assessed)
    if search.rests_on_typed_figures():
        return ()
    ranked = enumerate(assessed.book.declared.categories)
    return tuple(search.limit(category, rank) for rank, category in ranked if category in categories)


class _CentreSearch:
    """A quick estimate keeps the boat's trim as it is. The answer is then found by floating the hull again."""

    def __init__(self, assessed: AssessedBoat) -> None:
        self.run = assessed.run
        self.surveyor = Surveyor(assessed.boat.hull, self.run.book, self.run.inputs)
        centres = {condition: self.surveyor.centre(condition) for condition in self.surveyor.conditions()}
        self.centres = {condition: centre for condition, centre in centres.items() if centre is not None}
        self.as_built = {name: self.surveyor.measure(name, centre) for name, centre in self.centres.items()}
        self.estimated_rank = cache(partial(self._rank, self._estimate))
        self.measured_rank = cache(partial(self._rank, self._measure))

    def rests_on_typed_figures(self) -> bool:
        """Whether a figure that should fall as the centre rises would stay as the file gives it."""
        falling = {feed.key for feed in self.run.book.hull.measured if measure_of(feed).falls_as_centre_rises}
        if falling.intersection(self.surveyor.section.left_out):
            return True
        return any(not self.run.inputs.origins[slot].how.startswith(HOW) for slot in self._slots(falling))

    def limit(self, category: str, rank: int) -> HighestCentre:
        hull = self.surveyor.section.hull
        above_bottom = min(float(centre[2]) for centre in self.centres.values()) - float(hull.solid.low[2])
        least = -max(int(above_bottom * _MM_IN_A_METRE), 0)
        most = int(hull.solid.size / 2 * _MM_IN_A_METRE)
        guess = _last_that_holds(lambda mm: self.estimated_rank(mm) <= rank, 0, _FIRST_STRIDE, least, most)
        start = least if guess is None else guess
        found = _last_that_holds(lambda mm: self.measured_rank(mm) <= rank, start, 1, least, most)
        if found is None:
            return HighestCentre(category, None, {})
        if found == most:
            return HighestCentre(category, math.inf, {})
        rise = found / _MM_IN_A_METRE
        heights = {
            condition: round(float(centre[2]) + rise - hull.datum, _DECIMALS_OF_A_HEIGHT)
            for condition, centre in self.centres.items()
        }
        return HighestCentre(category, rise, heights)

    def _slots(self, keys: Collection[str]) -> list[Slot]:
        """Where these keys have a value in the conditions that the mesh serves."""
        specs = self.surveyor.specs
        symbols = {specs[key].symbol.key for key in keys if key in specs}
        slots = [slot for slot in self.run.inputs.values if slot[0] in symbols]
        return [slot for slot in slots if self.run.place(slot).get(CONDITION) in self.centres]

    def _measure(self, rise: float) -> list[Measurement]:
        found = []
        for condition, centre in self.centres.items():
            found += self.surveyor.measure(condition, centre + rise * UP)
        return found

    def _estimate(self, rise: float) -> list[Measurement]:
        found = []
        for condition, measured in self.as_built.items():
            lowered = [one._replace(value=_lowered(one.value, rise)) for one in measured if _is_lever(one)]
            # Those taken at a heel come last, and so replace their own rough figures.
            found += lowered + self.surveyor.measure_heeled(condition, self.centres[condition], lowered)
        return found

    def _rank(self, measure: Callable[[float], list[Measurement]], millimetres: int) -> float:
        """That of the category which is proved after such a rise. It is infinite if there is none."""
        book, inputs = self.run.book, self.run.inputs
        rise = millimetres / _MM_IN_A_METRE
        try:
            measurements = measure(rise)
        except Unreadable:
            return math.inf  # The hull finds no equilibrium, so nothing is proved.
        raised = {slot: as_number(inputs.values[slot]) + rise for slot in self._slots(book.hull.heights)}
        inputs = with_values(replace(inputs, values=inputs.values | raised), measurements)
        verdict = decide(self.run.after_change(book, inputs))
        route = verdict.route(verdict.proved)
        return route.rank if route else math.inf


def _is_lever(measurement: Measurement) -> bool:
    """Whether it is a length that a higher centre shortens, such as GZ or GM."""
    return measure_of(measurement.feed).falls_as_centre_rises and measurement.spec.symbol.unit == "m"


def _lowered(lever: float | Curve, rise: float) -> float | Curve:
    if not isinstance(lever, Curve):
        return lever - rise

    def lowered_levers(curve: Curve) -> Floats:
        sines: Floats = np.sin(np.radians(curve.x)).round(_DECIMALS_OF_A_SINE)
        return curve.y - rise * sines

    return lever.changed(lowered_levers, lever.unit)


def _last_that_holds(holds: Callable[[int], bool], start: int, stride: int, least: int, most: int) -> int | None:
    """It strides away from `start`, ever further, until the answer changes, and then bisects. None if none holds."""
    holds_at_start = holds(start)
    direction = 1 if holds_at_start else -1
    near = start
    while True:
        far = min(max(near + direction * stride, least), most)
        if far == near:
            return most if holds_at_start else None
        if holds(far) != holds_at_start:
            break
        near = far
        stride *= 2
    inside, _ = bisect(lambda trials: [holds(int(trials[0]))], min(near, far), max(near, far), snap=np.floor)
    return int(inside[0])

"""What can be measured on a loaded hull. The `hull` of a rule set calls these by name."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .._base.curve import Curve, Floats
from .booleans import Patch, silhouette
from .floating import Attitude, root
from .hull import FORWARD, Hull, Strip, sheer_at, stem_head_of, waterlines
from .solid import place
from .stability import Stability

_DECIMALS = 5  # of a metre: a file's rounding must not make a waterline longer than a plumb-ended hull


@dataclass
class Loading:
    """A hull in one condition. `g` and `greatest_trim` are NaN where the rules do not give them."""

    hull: Hull
    stability: Stability
    g: float = math.nan
    greatest_trim: float = math.nan

    @property
    def upright(self) -> Attitude:
        return self.stability.upright

    @cached_property
    def strips(self) -> list[Strip]:
        return waterlines(self.hull.body, self.upright)

    @property
    def longest(self) -> Strip:
        return max(self.strips, key=lambda strip: strip.fore - strip.aft)

    def waterline_length(self) -> float:
        return round(self.longest.fore - self.longest.aft, _DECIMALS)

    def waterline_beam(self) -> float:
        return round(sum(strip.port - strip.starboard for strip in self.strips), _DECIMALS)

    def canoe_draught(self) -> float:
        if self.hull.bottom is None:
            return -float(self.upright.height_of(self.hull.body.vertices).min())
        return -float(self.upright.height_of(np.array([*self.upright.cut.buoyancy[:2], self.hull.bottom])))

    @property
    def amidships(self) -> float:
        return (self.longest.aft + self.longest.fore) / 2

    def midship_draught(self) -> float:
        """Where the main mesh has a keel, only the canoe body's greatest draught is known."""
        if self.hull.bottom is not None:
            return self.canoe_draught()
        return -float(self.upright.height_of(self.hull.body.outline(FORWARD, self.amidships)[0]).min())

    def midship_freeboard(self) -> float:
        return float(self.upright.height_of(sheer_at(self.hull.body, self.amidships)).min())

    @cached_property
    def profile_depth(self) -> float:
        forward, _, up = self.upright.axes
        return -silhouette(self.hull.solid, forward, up, self.upright.level, above=False).height

    def windage(self, across: Floats) -> Patch:
        assert self.hull.exposed is not None
        return silhouette(self.hull.exposed, across, self.upright.axes[2], self.upright.level, above=True)

    @cached_property
    def side_view(self) -> Patch:
        return self.windage(self.upright.axes[0])

    def height(self, points: Floats) -> float:
        """Upright, or as the boat lists or lolls if that is worse."""
        heels = (0.0, self.stability.rest) if math.isfinite(self.stability.rest) else (0.0,)
        return min(self.stability.least_height(points, heel) for heel in heels)

    @cached_property
    def stem_head(self) -> Floats:
        return stem_head_of(self.hull.body, self.strips) if self.hull.stem_head is None else self.hull.stem_head

    def trimmed(self, angle: float) -> Attitude:
        """Held by a couple at `angle` from the trim at which it floats."""
        return self.stability.floater.at_trim(0.0, self.upright.trim + angle, self.upright)

    @cached_property
    def limiting_trim(self) -> float:
        """By the bow, until the stem head reaches the water, but no more than the greatest trim."""

        def stem_height(angle: float) -> float:
            return float(self.trimmed(angle).height_of(self.stem_head))

        before = 0.0
        for angle in np.linspace(0, self.greatest_trim, 21)[1:].tolist():
            if stem_height(angle) <= 0:
                return root(stem_height, before, angle, 1e-7)
            before = angle
        return self.greatest_trim

    def pitch_moment(self) -> float:
        return self.stability.mass * self.g * self.trimmed(self.limiting_trim).pitch_lever

    def pitch_work(self) -> float:
        """The area under the moments is the work done, which is exactly the weight times this rise."""
        rise = self.trimmed(self.limiting_trim).separation - self.upright.separation
        return self.stability.mass * self.g * rise

    def landmarks(self) -> dict[str, str]:
        """What the wording of a measure may refer to, once it has been measured."""
        known = {"mass": f"{self.stability.mass:g} kg", "centre": place(self.upright.gravity)}
        known["trim"] = f"{round(self.upright.trim, 2) + 0.0:g} deg"
        if "limiting_trim" in vars(self):
            known["limit"] = f"{self.limiting_trim:.2f} deg of trim, with the stem head at {place(self.stem_head)}"
        return known


class Subject(NamedTuple):
    """The points to be measured, and the heel to do it at, for a measure that needs them."""

    points: Floats
    heel: float


class Measure(NamedTuple):
    """`take` gives NaN for what cannot be told. `wording` is shown in the trace, with landmarks filled in."""

    unit: str
    wording: str
    take: Callable[[Loading, Subject], float | Curve]
    needs_points: bool = False
    needs_windage: bool = False
    needs_greatest_trim: bool = False
    falls_as_centre_rises: bool = False


_LOADED = "with {mass} at {centre}"
_AFLOAT = "upright, at a bow-down trim of {trim}"

MEASURES = {
    "righting_curve": Measure(
        "m", f"free to heave and trim, {_LOADED}", lambda at, _: at.stability.curve, falls_as_centre_rises=True
    ),
    "metacentric_height": Measure(
        "m", f"upright, {_LOADED}", lambda at, _: at.upright.metacentric_height, falls_as_centre_rises=True
    ),
    "centre_height": Measure(
        "m", "{centre}, above the canoe body's bottom", lambda at, _: at.upright.gravity[2] - at.hull.datum
    ),
    "centre_position": Measure("m", "{centre}", lambda at, _: at.upright.gravity[0]),
    "waterline_length": Measure("m", _AFLOAT, lambda at, _: at.waterline_length()),
    "waterline_beam": Measure("m", _AFLOAT, lambda at, _: at.waterline_beam()),
    "canoe_draught": Measure("m", _AFLOAT, lambda at, _: at.canoe_draught()),
    "midship_draught": Measure("m", _AFLOAT, lambda at, _: at.midship_draught()),
    "midship_freeboard": Measure("m", _AFLOAT, lambda at, _: at.midship_freeboard()),
    "waterplane_second_moment": Measure("m^4", _AFLOAT, lambda at, _: at.upright.cut.second_moment_in_roll),
    "profile_depth": Measure("m", _AFLOAT, lambda at, _: at.profile_depth),
    "windage_area": Measure("m^2", _AFLOAT, lambda at, _: at.side_view.area, needs_windage=True),
    "windage_height": Measure("m", _AFLOAT, lambda at, _: at.side_view.height, needs_windage=True),
    "windage_lever": Measure("m", _AFLOAT, lambda at, _: at.side_view.height + at.profile_depth, needs_windage=True),
    "frontal_area": Measure("m^2", _AFLOAT, lambda at, _: at.windage(at.upright.axes[1]).area, needs_windage=True),
    "height_of_points": Measure("m", _AFLOAT, lambda at, of: at.height(of.points), needs_points=True),
    "heeled_height_of_points": Measure(
        "m",
        "of the lowest opening, on the worse side, at {heel}",
        lambda at, of: at.stability.least_height(of.points, of.heel),
        needs_points=True,
        falls_as_centre_rises=True,
    ),
    "immersion_of_points": Measure(
        "deg", "on the worse side, free to trim", lambda at, of: at.stability.immersion(of.points), needs_points=True
    ),
    "pitch_moment": Measure(
        "N*m", "at {limit}", lambda at, _: at.pitch_moment(), needs_greatest_trim=True, falls_as_centre_rises=True
    ),
    "pitch_work": Measure(
        "N*m*rad", "up to {limit}", lambda at, _: at.pitch_work(), needs_greatest_trim=True, falls_as_centre_rises=True
    ),
    "metacentric_height_bow_down": Measure(
        "m",
        "bow down, at {limit}",
        lambda at, _: at.trimmed(at.limiting_trim).metacentric_height,
        needs_greatest_trim=True,
        falls_as_centre_rises=True,
    ),
    "metacentric_height_stern_down": Measure(
        "m",
        "stern down, at {limit}",
        lambda at, _: at.trimmed(-at.limiting_trim).metacentric_height,
        needs_greatest_trim=True,
        falls_as_centre_rises=True,
    ),
}

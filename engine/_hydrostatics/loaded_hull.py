"""What can be measured on a hull that floats with a given mass and centre of gravity."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from .._base.curve import Floats
from .booleans import Silhouette, silhouette
from .floating import Attitude, falling_root
from .hull import Hull, Waterline, deck_edges_at, stem_head_of, waterlines_of
from .solid import FORWARD
from .stability import Stability

_DECIMALS = 5  # of a metre: a file's rounding must not make a waterline longer than a plumb-ended hull
_TRIM_STEPS = 20
_FINE_TRIM = 1e-7  # degrees


@dataclass(eq=False)
class LoadedHull:
    """Only the measurements in pitch need the acceleration `g`, and `greatest_trim` in degrees."""

    hull: Hull
    stability: Stability
    g: float = math.nan
    greatest_trim: float = math.nan

    @property
    def upright(self) -> Attitude:
        return self.stability.upright

    @cached_property
    def waterlines(self) -> list[Waterline]:
        return waterlines_of(self.hull.body, self.upright)

    @property
    def _longest_waterline(self) -> Waterline:
        return max(self.waterlines, key=lambda waterline: waterline.length)

    @property
    def _amidships(self) -> float:
        return (self._longest_waterline.aft + self._longest_waterline.fore) / 2

    def waterline_length(self) -> float:
        return round(self._longest_waterline.length, _DECIMALS)

    def waterline_beam(self) -> float:
        """That of all the hulls together."""
        return round(sum(waterline.beam for waterline in self.waterlines), _DECIMALS)

    def canoe_draught(self) -> float:
        if self.hull.bottom is None:
            return -self._least_height_upright(self.hull.body.vertices)
        below_buoyancy = np.array([*self.upright.cut.buoyancy[:2], self.hull.bottom])
        return -self._least_height_upright(below_buoyancy)

    def midship_draught(self) -> float:
        """Where the main mesh has a keel, only the canoe body's greatest draught is known."""
        if self.hull.bottom is not None:
            return self.canoe_draught()
        section, _ = self.hull.body.outline(FORWARD, self._amidships)
        return -self._least_height_upright(section)

    def midship_freeboard(self) -> float:
        return self._least_height_upright(deck_edges_at(self.hull.body, self._amidships))

    def _least_height_upright(self, points: Floats) -> float:
        return float(self.upright.height_of(points).min())

    def least_height_at_rest(self, points: Floats) -> float:
        """Upright, or as the boat lists or lolls if that is worse."""
        heels = [0.0]
        if math.isfinite(self.stability.heel_at_rest):
            heels.append(self.stability.heel_at_rest)
        return min(self.stability.least_height(points, heel) for heel in heels)

    @cached_property
    def profile_depth(self) -> float:
        """The depth of the centre of all that is immersed, seen from the side."""
        forward, _, up = self.upright.axes
        return -silhouette(self.hull.solid, forward, up, self.upright.level, above=False).height

    @cached_property
    def side_view(self) -> Silhouette:
        """All that the wind meets from abeam."""
        return self._windage(across=self.upright.axes[0])

    def front_view(self) -> Silhouette:
        """All that the wind meets from ahead."""
        return self._windage(across=self.upright.axes[1])

    def _windage(self, across: Floats) -> Silhouette:
        if self.hull.exposed is None:
            return Silhouette(math.nan, math.nan)
        return silhouette(self.hull.exposed, across, self.upright.axes[2], self.upright.level, above=True)

    @cached_property
    def stem_head(self) -> Floats:
        if self.hull.stem_head is not None:
            return self.hull.stem_head
        return stem_head_of(self.hull.body, self.waterlines)

    def trimmed(self, angle: float) -> Attitude:
        """Held by a couple at `angle` from the trim at which it floats."""
        return self.stability.floating.at_trim(0.0, self.upright.trim + angle, self.upright)

    @cached_property
    def limiting_trim(self) -> float:
        """By the bow, until the stem head reaches the water, but no more than the greatest trim."""

        def stem_height(angle: float) -> float:
            return float(self.trimmed(angle).height_of(self.stem_head))

        for before, angle in pairwise(np.linspace(0, self.greatest_trim, _TRIM_STEPS + 1).tolist()):
            if stem_height(angle) <= 0:
                return falling_root(stem_height, before, angle, _FINE_TRIM)
        return self.greatest_trim

    def pitch_moment(self) -> float:
        """The moment that lifts the bow, at the limiting trim."""
        return self.stability.mass * self.g * self.trimmed(self.limiting_trim).pitch_lever

    def pitch_work(self) -> float:
        """The area under those moments. It is the work done, which is exactly the weight times its rise."""
        rise = self.trimmed(self.limiting_trim).separation - self.upright.separation
        return self.stability.mass * self.g * rise

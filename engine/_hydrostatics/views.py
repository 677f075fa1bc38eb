"""The lines that a drawing of a hull is made of, in the boat's own axes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._base.curve import Floats
from .booleans import outline_in
from .floating import Attitude
from .solid import FORWARD, Solid
from .surface import Repairs

# The coordinates that run across and up each view
PROFILE, PLAN, SECTIONS = [0, 2], [0, 1], [1, 2]

_STATIONS = 10
_FINEST_DETAIL = 2e-4  # of the hull's size


@dataclass(frozen=True, eq=False)
class HullView:
    """`upright` is None for a hull that could not be floated."""

    solid: Solid
    repairs: Repairs
    upright: Attitude | None
    openings: Floats

    def bounds(self) -> tuple[Floats, Floats]:
        """Two corners of the box round all that is drawn."""
        points = [self.solid.low, self.solid.high, self.openings]
        points += [triangles.reshape(-1, 3) for triangles in self.repairs.left_out]
        if self.upright:
            points.append(self.upright.gravity)
        return np.vstack(points).min(axis=0), np.vstack(points).max(axis=0)

    def outline(self, axes: list[int]) -> list[Floats]:
        """The rings round what is seen in that view."""
        directions = np.eye(3)[axes]
        return [ring @ directions for ring in outline_in(self.solid, directions, _FINEST_DETAIL * self.solid.size)]

    def sections(self) -> Floats:
        """The two ends of each straight piece."""
        stations = self.solid.low[0] + self.solid.extent[0] * (np.arange(_STATIONS) + 0.5) / _STATIONS
        return np.concatenate([np.stack(self.solid.outline(FORWARD, x), axis=1) for x in stations])

    def waterline(self, upright: Attitude) -> Floats:
        return np.stack(self.solid.outline(upright.axes[2], upright.level), axis=1)

    def sea_level(self, upright: Attitude, axis: int) -> Floats:
        """A line in the water's surface, through the centre of flotation and as long as the hull along that axis."""
        ends = np.tile(upright.cut.flotation, (2, 1))
        ends[:, axis] = self.solid.low[axis], self.solid.high[axis]
        ends[:, 2] -= upright.height_of(ends) / upright.axes[2, 2]
        return ends

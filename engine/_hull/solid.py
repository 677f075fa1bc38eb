"""A closed surface of triangles, and the exact integrals of the part of it that lies below a plane."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._curve import Floats

Indices: TypeAlias = NDArray[np.intp]
Point: TypeAlias = tuple[float, float, float]

MIRROR = np.array([1.0, -1.0, 1.0])

# A face's code has a bit for each wet corner. Where it crosses the water, one corner is alone on its side.
_LONE_CORNER = np.array([0, 0, 1, 2, 2, 1, 0, 0])
_LONE_IS_WET = np.array([0.0, 1.0, 1.0, -1.0, 1.0, -1.0, -1.0, 0.0])
_CYCLE = np.arange(3)[:, None]


def earth_axes(heel: float, trim: float) -> Floats:
    """As rows, in the boat's own axes: level and forward, level and to port, and up. Angles are in degrees."""
    sin_heel, cos_heel = math.sin(math.radians(heel)), math.cos(math.radians(heel))
    sin_trim, cos_trim = math.sin(math.radians(trim)), math.cos(math.radians(trim))
    return np.array(
        [
            [cos_trim, sin_heel * sin_trim, cos_heel * sin_trim],
            [0.0, cos_heel, -sin_heel],
            [-sin_trim, sin_heel * cos_trim, cos_heel * cos_trim],
        ]
    )


@dataclass(frozen=True, slots=True)
class Cut:
    """What lies below a plane. Points are in the solid's own axes, and second moments about the plane's centroid."""

    volume: float
    buoyancy: Floats
    area: float
    flotation: Floats
    second_moment_in_roll: float
    second_moment_in_pitch: float


class Solid:
    """Faces are wound anticlockwise, seen from outside.

    Each face makes a tetrahedron with the middle of the solid, and these are integrated once. A cut then adds up
    those that are wet, and clips only the faces on the waterline.
    """

    def __init__(self, vertices: Floats, faces: Indices) -> None:
        self.vertices, self.faces = vertices, faces
        self.low: Floats = vertices.min(axis=0)
        self.high: Floats = vertices.max(axis=0)
        self.middle: Floats = (self.low + self.high) / 2
        self.extent: Floats = self.high - self.low
        self.size = float(self.extent.max())
        self._points = np.ascontiguousarray((vertices - self.middle).T)
        self._corners = np.ascontiguousarray(faces.T)
        a, b, c = (self._points[:, corner] for corner in self._corners)
        self.face_volumes: Floats = (a * np.cross(b, c, axis=0)).sum(axis=0) / 6
        self._integrals = np.vstack([self.face_volumes, self.face_volumes * (a + b + c) / 4])
        self.volume = float(self.face_volumes.sum())

    def span(self, direction: Floats) -> tuple[float, float]:
        """The levels of the lowest and highest points."""
        heights, middle = direction @ self._points, float(direction @ self.middle)
        return float(heights.min()) + middle, float(heights.max()) + middle

    def cut(self, axes: Floats, level: float) -> Cut:
        """The part whose height along the last of `axes` is less than `level`."""
        level -= float(axes[2] @ self.middle)
        code, crossing, sign, (tip, start, end), share = self._clip(axes[2], level)
        mostly_wet = (code & (code - np.uint8(1))) != 0
        whole = self._integrals @ mostly_wet.astype(np.float64)
        tips = sign * share * self.face_volumes[crossing]

        # The waterplane closes the wet part. Its outline gives its moments, by Green's theorem.
        p, q = axes[:2] @ start, axes[:2] @ end
        wedges = sign * (q[0] * p[1] - q[1] * p[0]) / 2
        area, both = float(wedges.sum()), p + q
        centre = both @ wedges / (3 * area) if area > 0 else np.zeros(2)
        second = (both * both - p * q) @ wedges / 6 - area * centre * centre
        flotation = centre @ axes[:2] + level * axes[2]

        cone = area * level / 3
        volume = float(whole[0] + tips.sum() + cone)
        moment = whole[1:] + (tip + start + end) @ tips / 4 + 0.75 * cone * flotation
        buoyancy = moment / volume if volume > 0 else flotation
        return Cut(volume, buoyancy + self.middle, area, flotation + self.middle, float(second[1]), float(second[0]))

    def outline(self, normal: Floats, level: float) -> tuple[Floats, Floats]:
        """The two ends of each straight piece in which a plane meets the surface."""
        _, _, _, (_, start, end), _ = self._clip(normal, level - float(normal @ self.middle))
        return start.T + self.middle, end.T + self.middle

    def _clip(
        self, up: Floats, level: float
    ) -> tuple[NDArray[np.uint8], Indices, Floats, tuple[Floats, Floats, Floats], Floats]:
        """Each face's code. Then, of those that cross: which, the sign, the lone corner's triangle and its share."""
        heights = up @ self._points
        wet = (heights < level).view(np.uint8)
        first, second, third = self._corners
        code = wet.take(first) + np.uint8(2) * wet.take(second) + np.uint8(4) * wet.take(third)
        crossing = np.flatnonzero(code - np.uint8(1) < 6)
        kind = code[crossing]
        corners = self._corners[(_LONE_CORNER[kind] + _CYCLE) % 3, crossing]
        above, points = heights[corners] - level, self._points.take(corners, axis=1)
        reach = above[0] / (above[0] - above[1:])
        ends = points[:, :1] + reach * (points[:, 1:] - points[:, :1])
        return code, crossing, _LONE_IS_WET[kind], (points[:, 0], ends[:, 0], ends[:, 1]), reach[0] * reach[1]

    def mirrored(self, points: Floats) -> Floats:
        """The same points on the other side of the centreline."""
        return np.asarray(self.middle + (points - self.middle) * MIRROR)

    def how_to_place(self) -> str:
        return f"Give metres from the mesh's origin. The hull runs from {place(self.low)} to {place(self.high)}."

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether cuts to port and to starboard agree, to within the rounding of a file's coordinates."""
        for heel, trim in ((17, 1), (43, -4), (71, 7), (101, -11), (139, 3), (163, -2)):
            one, other = (
                self.cut(axes, float(axes[2] @ self.middle))
                for axes in (earth_axes(heel, trim), earth_axes(-heel, trim))
            )
            shift = np.abs(self.mirrored(one.buoyancy) - other.buoyancy).max() / self.size
            if max(shift, abs(one.volume - other.volume) / self.volume) > 1e-7:
                return False
        return True


def place(point: Floats) -> str:
    return "x {:.3f}, y {:.3f}, z {:.3f} m".format(*(np.round(point, 3) + 0.0))

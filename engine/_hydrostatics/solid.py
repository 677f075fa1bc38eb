"""A closed surface of triangles, and the exact integrals of the part of it that lies below a plane."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._base.curve import Floats

Indices: TypeAlias = NDArray[np.intp]
Point: TypeAlias = tuple[float, float, float]

MIRROR = np.array([1.0, -1.0, 1.0])

# A face's code has a bit for each wet corner. Where it crosses the water, one corner is alone on its side.
_MOSTLY_WET = np.array([0.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0, 1.0])
_LONE_IS_WET = np.array([0.0, 1.0, 1.0, -1.0, 1.0, -1.0, -1.0, 0.0])
_FROM_LONE_CORNER = (np.array([0, 0, 1, 2, 2, 1, 0, 0]) + np.arange(3)[:, None]) % 3

# Faces are sorted along a Z-order curve through a grid, by interleaving the bits of their cells.
_BLOCK, _CELLS = 16, 1024
_SPREAD_BITS = np.array([int(f"{cell:b}", 8) for cell in range(_CELLS)])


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


class _Blocks:
    """Faces that lie near each other, in blocks of one size. Each has its box and its integrals."""

    def __init__(self, corners: Floats, volumes: Floats) -> None:
        """`corners` runs over coordinates, corners and faces."""
        sums = corners.sum(axis=1)
        cells = ((sums - sums.min(axis=1, keepdims=True)) * (_CELLS - 1) / np.ptp(sums, axis=1).max()).astype(np.intp)
        order = np.argsort(_SPREAD_BITS[cells[0]] | _SPREAD_BITS[cells[1]] << 1 | _SPREAD_BITS[cells[2]] << 2)
        # The last block is filled with faces that are one point, and so count for nothing.
        spare = -len(order) % _BLOCK
        order = np.concatenate([order, np.full(spare, order[-1])])
        corners, integrals = corners.take(order, axis=2), np.vstack([volumes, volumes * sums / 4]).take(order, axis=1)
        if spare:
            corners[:, :, -spare:], integrals[:, -spare:] = corners[:, :1, -1:].copy(), 0.0
        self.corners, self.integrals = corners.reshape(3, 3, -1, _BLOCK), integrals.reshape(4, -1, _BLOCK)
        low, high = self.corners.min(axis=1).min(axis=2), self.corners.max(axis=1).max(axis=2)
        # A little is added, so that rounding never hides a corner that is on the other side of the water.
        self.middles, self.radii = (low + high) / 2, (high - low) / 2 + 1e-12 * np.abs(high - low).max()
        self.totals = self.integrals.sum(axis=2)


class _Clip(NamedTuple):
    """`whole` integrates the faces that are wet at two or three corners.

    Each face on the waterline has one corner alone on its side, the `tip`, of a triangle that ends at the water. It is
    added if it is wet and taken off if it is dry, by its `sign`; `volumes` are those of its tetrahedron, so signed.
    """

    whole: Floats
    sign: Floats
    volumes: Floats
    tip: Floats
    start: Floats
    end: Floats


class Solid:
    """Faces are wound anticlockwise, seen from outside.

    Each face makes a tetrahedron with the middle of the solid, and these are integrated once. A cut then adds up
    the blocks of faces that are wet, looks only into those at the waterline, and clips only the faces that cross it.
    """

    def __init__(self, vertices: Floats, faces: Indices) -> None:
        self.vertices, self.faces = vertices, faces
        coordinates = np.ascontiguousarray(vertices.T)
        self.low: Floats = coordinates.min(axis=1)
        self.high: Floats = coordinates.max(axis=1)
        self.middle: Floats = (self.low + self.high) / 2
        self.extent: Floats = self.high - self.low
        self.size = float(self.extent.max())
        self._corners = (coordinates - self.middle[:, None]).take(faces.T, axis=1)
        a, b, c = self._corners.swapaxes(0, 1)
        self._volumes: Floats = (a * np.cross(b, c, axis=0)).sum(axis=0) / 6
        self.volume = float(self._volumes.sum())

    @cached_property
    def _blocks(self) -> _Blocks:
        return _Blocks(self._corners, self._volumes)

    def span(self, direction: Floats) -> tuple[float, float]:
        """Two levels that the solid lies between."""
        middle, reach = float(direction @ self.middle), float(np.abs(direction) @ self.extent) / 2
        return middle - reach, middle + reach

    def cut(self, axes: Floats, level: float) -> Cut:
        """The part whose height along the last of `axes` is less than `level`."""
        level -= float(axes[2] @ self.middle)
        whole, sign, tips, tip, start, end = self._clip(axes[2], level)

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
        clip = self._clip(normal, level - float(normal @ self.middle))
        return clip.start.T + self.middle, clip.end.T + self.middle

    def _clip(self, up: Floats, level: float) -> _Clip:
        blocks = self._blocks
        height, reach = up @ blocks.middles - level, np.abs(up) @ blocks.radii
        near = np.flatnonzero(np.abs(height) <= reach)
        corners = blocks.corners.take(near, axis=2).reshape(3, 3, -1)
        integrals = blocks.integrals.take(near, axis=1).reshape(4, -1)
        # Not a matrix product: every face must find exactly the same height for a corner that it shares.
        heights = up[0] * corners[0] + up[1] * corners[1] + up[2] * corners[2] - level
        wet = (heights < 0).view(np.uint8)
        code = (wet[0] + 2 * wet[1] + 4 * wet[2]).astype(np.intp)
        whole = blocks.totals @ (height < -reach) + integrals @ _MOSTLY_WET[code]
        crossing = np.flatnonzero((code > 0) & (code < 7))
        kind = code[crossing]
        chosen = _FROM_LONE_CORNER.take(kind, axis=1) * len(code) + crossing
        above, points = heights.take(chosen), corners.reshape(3, -1).take(chosen, axis=1)
        share = above[0] / (above[0] - above[1:])
        ends = points[:, :1] + share * (points[:, 1:] - points[:, :1])
        sign = _LONE_IS_WET[kind]
        return _Clip(
            whole, sign, sign * share[0] * share[1] * integrals[0, crossing], points[:, 0], ends[:, 0], ends[:, 1]
        )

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

"""A closed surface of triangles, and the exact integrals of the part of it that lies below a plane."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._base.curve import Floats
from .._base.numbers import decimals

Indices: TypeAlias = NDArray[np.intp]

FORWARD, TO_PORT, UP = np.eye(3)
MIRROR = np.array([1.0, -1.0, 1.0])

# A face's code has a bit for each wet corner, and these tables are looked up by it. Where a face crosses the water,
# one corner is alone on its side.
_ALL_DRY, _ALL_WET = 0b000, 0b111
_MOSTLY_WET = np.array([0.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0, 1.0])
_LONE_IS_WET = np.array([0.0, 1.0, 1.0, -1.0, 1.0, -1.0, -1.0, 0.0])
_FROM_LONE_CORNER = (np.array([0, 0, 1, 2, 2, 1, 0, 0]) + np.arange(3)[:, None]) % 3

# Faces are sorted along a Z-order curve through a grid, by interleaving the bits of their cells.
_FACES_IN_A_BLOCK = 16
_CELLS = 1024  # along each axis
_SPREAD_BITS = np.array([int(f"{cell:b}", 8) for cell in range(_CELLS)])

# Pairs of heel and trim that fit no edge of a hull by chance.
_SYMMETRY_TRIALS = ((17, 1), (43, -4), (71, 7), (101, -11), (139, 3), (163, -2))
_FILE_ROUNDING = 1e-7  # of the solid's size or volume


def earth_axes(heel: float, trim: float) -> Floats:
    """As rows, in the boat's own axes: level and forward, level and to port, and up. Angles are in degrees."""
    sin_heel = math.sin(math.radians(heel))
    cos_heel = math.cos(math.radians(heel))
    sin_trim = math.sin(math.radians(trim))
    cos_trim = math.cos(math.radians(trim))
    return np.array(
        [
            [cos_trim, sin_heel * sin_trim, cos_heel * sin_trim],
            [0.0, cos_heel, -sin_heel],
            [-sin_trim, sin_heel * cos_trim, cos_heel * cos_trim],
        ]
    )


@dataclass(frozen=True, slots=True)
class Cut:
    """What lies below a plane: a volume with its centre of `buoyancy`, and an area with its centre of `flotation`.

    The two centres are in the solid's own axes. The second moments are the waterplane's, about its centre.
    """

    volume: float
    buoyancy: Floats
    area: float
    flotation: Floats
    second_moment_in_roll: float
    second_moment_in_pitch: float


class _Blocks:
    """Faces that lie near each other, in blocks of one size, so that a cut can take most blocks whole.

    `integrals` holds four numbers for each face: the volume of its tetrahedron, and that volume's three moments.
    `totals` adds them up for each block. `middles` and `radii` give the box round each block.
    """

    def __init__(self, corners: Floats, volumes: Floats) -> None:
        """`corners` runs over coordinates, corners and faces."""
        sums = corners.sum(axis=1)
        order = _neighbours_together(sums)
        spare = -len(order) % _FACES_IN_A_BLOCK
        order = np.concatenate([order, np.full(spare, order[-1])])
        corners = corners.take(order, axis=2)
        integrals = np.vstack([volumes, volumes * sums / 4]).take(order, axis=1)
        if spare:
            # The last block is filled with faces that are one point, and so count for nothing.
            corners[:, :, -spare:] = corners[:, :1, -1:].copy()
            integrals[:, -spare:] = 0.0
        self.corners = corners.reshape(3, 3, -1, _FACES_IN_A_BLOCK)
        self.integrals = integrals.reshape(4, -1, _FACES_IN_A_BLOCK)
        self.totals = self.integrals.sum(axis=2)

        low = self.corners.min(axis=1).min(axis=2)
        high = self.corners.max(axis=1).max(axis=2)
        self.middles = (low + high) / 2
        # A little is added, so that rounding never hides a corner that is on the other side of the water.
        self.radii = (high - low) / 2 + 1e-12 * np.abs(high - low).max()


def _neighbours_together(points: Floats) -> Indices:
    """An order of the points in which most lie near the one before. `points` has a row for each coordinate."""
    from_corner = points - points.min(axis=1, keepdims=True)
    x, y, z = (from_corner * (_CELLS - 1) / np.ptp(points, axis=1).max()).astype(np.intp)
    return np.argsort(_SPREAD_BITS[x] | _SPREAD_BITS[y] << 1 | _SPREAD_BITS[z] << 2)


class _Clip(NamedTuple):
    """The faces of a solid, parted by a plane. `whole` integrates those that are wet at two or three corners.

    Each face on the waterline has one corner alone on its side. That is the `tip` of a small triangle, whose base runs
    along the waterline from `start` to `end`. Its `sign` is 1 if it is wet and must be added to `whole`, and -1 if it
    is dry and must be taken off. `volumes` are those of the small triangles' tetrahedra, with that sign.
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
        self.vertices = vertices
        self.faces = faces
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
        middle = float(direction @ self.middle)
        reach = float(np.abs(direction) @ self.extent) / 2
        return middle - reach, middle + reach

    def cut(self, axes: Floats, level: float) -> Cut:
        """The part whose height along the last of `axes` is less than `level`."""
        level -= float(axes[2] @ self.middle)
        clip = self._clip(axes[2], level)

        # The waterplane closes the wet part. Its outline gives its moments, by Green's theorem.
        start = axes[:2] @ clip.start
        end = axes[:2] @ clip.end
        both_ends = start + end
        wedges = clip.sign * (end[0] * start[1] - end[1] * start[0]) / 2
        area = float(wedges.sum())
        centre = both_ends @ wedges / (3 * area) if area > 0 else np.zeros(2)
        in_pitch, in_roll = (both_ends * both_ends - start * end) @ wedges / 6 - area * centre * centre
        flotation = centre @ axes[:2] + level * axes[2]

        # The waterplane makes a cone with the middle of the solid. A cone's centroid is 3/4 of the way to its base.
        cone = area * level / 3
        volume = float(clip.whole[0] + clip.volumes.sum() + cone)
        moment = clip.whole[1:] + (clip.tip + clip.start + clip.end) @ clip.volumes / 4 + 0.75 * cone * flotation
        buoyancy = moment / volume if volume > 0 else flotation
        return Cut(volume, buoyancy + self.middle, area, flotation + self.middle, float(in_roll), float(in_pitch))

    def outline(self, normal: Floats, level: float) -> tuple[Floats, Floats]:
        """The two ends of each straight piece in which a plane meets the surface."""
        clip = self._clip(normal, level - float(normal @ self.middle))
        return clip.start.T + self.middle, clip.end.T + self.middle

    def _clip(self, up: Floats, level: float) -> _Clip:
        """`level` is measured from the middle of the solid, as are the points that come back."""
        blocks = self._blocks
        block_heights = up @ blocks.middles - level
        block_reach = np.abs(up) @ blocks.radii
        at_waterline = np.flatnonzero(np.abs(block_heights) <= block_reach)
        corners = blocks.corners.take(at_waterline, axis=2).reshape(3, 3, -1)
        integrals = blocks.integrals.take(at_waterline, axis=1).reshape(4, -1)

        # Not a matrix product: every face must find exactly the same height for a corner that it shares.
        heights = up[0] * corners[0] + up[1] * corners[1] + up[2] * corners[2] - level
        wet = (heights < 0).view(np.uint8)
        codes = (wet[0] + 2 * wet[1] + 4 * wet[2]).astype(np.intp)
        whole = blocks.totals @ (block_heights < -block_reach) + integrals @ _MOSTLY_WET[codes]

        # The corners of each face that crosses the water are taken in turn, from the lone one.
        crossing = np.flatnonzero((codes != _ALL_DRY) & (codes != _ALL_WET))
        crossing_codes = codes[crossing]
        in_turn = _FROM_LONE_CORNER.take(crossing_codes, axis=1) * len(codes) + crossing
        above = heights.take(in_turn)
        points = corners.reshape(3, -1).take(in_turn, axis=1)
        share_of_edge = above[0] / (above[0] - above[1:])
        ends = points[:, :1] + share_of_edge * (points[:, 1:] - points[:, :1])
        sign = _LONE_IS_WET[crossing_codes]
        volumes = sign * share_of_edge[0] * share_of_edge[1] * integrals[0, crossing]
        return _Clip(whole, sign, volumes, tip=points[:, 0], start=ends[:, 0], end=ends[:, 1])

    def mirrored(self, points: Floats) -> Floats:
        """The same points on the other side of the centreline."""
        return np.asarray(self.middle + (points - self.middle) * MIRROR)

    def how_to_place(self) -> str:
        """The remedy for a point that lies far from the solid."""
        span = f"from {point_text(self.low)} to {point_text(self.high)}"
        return f"Give metres from the mesh's origin. The hull runs {span}."

    @cached_property
    def is_symmetric(self) -> bool:
        """Whether cuts to port and to starboard agree, to within the rounding of a file's coordinates."""
        for heel, trim in _SYMMETRY_TRIALS:
            starboard = self._cut_through_middle(earth_axes(heel, trim))
            port = self._cut_through_middle(earth_axes(-heel, trim))
            if abs(starboard.volume - port.volume) > _FILE_ROUNDING * self.volume:
                return False
            if np.abs(self.mirrored(starboard.buoyancy) - port.buoyancy).max() > _FILE_ROUNDING * self.size:
                return False
        return True

    def _cut_through_middle(self, axes: Floats) -> Cut:
        return self.cut(axes, float(axes[2] @ self.middle))


def point_text(point: Floats) -> str:
    x, y, z = (decimals(coordinate, 3) for coordinate in point.tolist())
    return f"x {x}, y {y}, z {z} m"


def region_text(points: Floats) -> str:
    """The box round some points, by two of its corners."""
    return f"between {point_text(points.min(axis=0))} and {point_text(points.max(axis=0))}"

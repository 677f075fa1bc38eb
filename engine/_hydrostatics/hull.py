"""A hull put together from its parts, and the landmarks on it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .floating import Attitude
from .solid import FORWARD, TO_PORT, UP, Solid, earth_axes
from .surface import SEAM, Repairs, area_vectors, winding_about

_JUST_ABOVE = 0.005  # of the hull's size
_KEEL_SHARE = 0.09  # of the volume, in the lower half of the draught; a cone has 0.125


@dataclass(frozen=True, eq=False)
class Hull:
    """`body` is the hull without the parts that are added or subtracted, and `solid` is all that gives buoyancy.

    `exposed` is all that the wind meets, if that is known. Without `bottom`, the body's lowest point is the bottom of
    the canoe body. Without `stem_head`, that is found on the body.
    """

    body: Solid
    solid: Solid
    exposed: Solid | None = None
    bottom: float | None = None
    stem_head: Floats | None = None

    @property
    def datum(self) -> float:
        """The height of the bottom of the canoe body."""
        if self.bottom is None:
            return float(self.body.low[2])
        return self.bottom


class Waterline(NamedTuple):
    """The extent of one hull's waterline, in x and in y."""

    aft: float
    fore: float
    starboard: float
    port: float

    @property
    def length(self) -> float:
        return self.fore - self.aft

    @property
    def beam(self) -> float:
        return self.port - self.starboard


def waterlines_of(body: Solid, upright: Attitude) -> list[Waterline]:
    """One for each hull. A rudder that pierces the water by itself adds nothing to the length."""
    pieces = np.stack(body.outline(upright.axes[2], upright.level), axis=1)
    if not len(pieces):
        raise Unreadable("the water does not meet the main mesh", "Check the mass, and the parts that are added.")
    seam = SEAM * body.size
    y = pieces[:, 0, 1]
    waterlines = []
    for starboard, port in _stretches(pieces[..., 1], seam):
        of_this_hull = pieces[(y >= starboard) & (y <= port)]
        aft, fore = max(_stretches(of_this_hull[..., 0], seam), key=lambda ends: ends[1] - ends[0])
        waterlines.append(Waterline(aft, fore, starboard, port))
    return waterlines


def _stretches(intervals: Floats, gap: float) -> list[tuple[float, float]]:
    """The two ends of each stretch that the intervals cover without a break wider than `gap`."""
    intervals = np.sort(intervals, axis=1)
    starts, ends = intervals[np.argsort(intervals[:, 0])].T
    ends = np.maximum.accumulate(ends)
    breaks = np.flatnonzero(starts[1:] > ends[:-1] + gap)
    return list(zip(starts[[0, *(breaks + 1)]].tolist(), ends[[*breaks, -1]].tolist(), strict=True))


def deck_edges_at(body: Solid, x: float) -> Floats:
    """The edge of the deck to port and to starboard."""
    starts, ends = body.outline(FORWARD, x)
    return np.array([_deck_edge(starts, ends, outwards, SEAM * body.size) for outwards in (TO_PORT, -TO_PORT)])


def stem_head_of(body: Solid, waterlines: list[Waterline]) -> Floats:
    """Where the deck meets the stem of the hull with the widest waterline."""
    widest = max(waterlines, key=lambda waterline: waterline.beam)
    middle = (widest.port + widest.starboard) / 2
    seam = SEAM * body.size
    in_line = body.vertices[np.abs(body.vertices[:, 1] - middle) <= widest.beam / 2 + seam]
    if not len(in_line):
        in_line = body.vertices
    y = float(in_line[in_line[:, 0].argmax(), 1])
    # A plane through the foremost corner itself might only graze the hull, so it is moved a little inwards.
    y += seam if y < middle else -seam
    starts, ends = body.outline(TO_PORT, y)
    return _deck_edge(starts, ends, FORWARD, 10 * seam)


def _deck_edge(starts: Floats, ends: Floats, outwards: Floats, seam: float) -> Floats:
    """From the outermost point of a section, goes up the side for as long as that is more upright than level."""
    is_rising = (ends[:, 2] >= starts[:, 2])[:, None]
    lower = np.where(is_rising, starts, ends)
    upper = np.where(is_rising, ends, starts)
    is_steep = (upper - lower)[:, 2] > np.abs((upper - lower) @ outwards)
    points = np.vstack([lower, upper])
    reach = points @ outwards
    edge = _highest(points[reach >= reach.max() - seam])
    while True:
        starts_here = np.abs(lower - edge).max(axis=1) <= seam
        leads_up = is_steep & starts_here & (upper[:, 2] > edge[2])
        if not leads_up.any():
            return edge
        edge = _highest(upper[leads_up])


def _highest(points: Floats) -> Floats:
    point: Floats = points[points[:, 2].argmax()]
    return point


def open_deck_of(solid: Solid, repairs: Repairs) -> tuple[Floats, float]:
    """The corners along the edges of the made-up decks, and their area in plan.

    The top of a keel that was closed is no deck, since the hull covers it.
    """
    corners = [np.empty((0, 3))]
    area = 0.0
    for deck in repairs.deck:
        points = np.unique(deck.reshape(-1, 3), axis=0)
        triangles = solid.vertices[solid.faces]
        if not all(winding_about(point + _JUST_ABOVE * solid.size * UP, triangles) > 0.5 for point in points):
            corners.append(points)
            area += float(area_vectors(deck)[:, 2].sum())
    return np.concatenate(corners), area


def seems_to_have_keel(body: Solid, upright: Attitude) -> bool:
    """Whether the lower half of its draught is too slender for a canoe body."""
    level_axes = earth_axes(0, 0)
    waterline = float(upright.cut.flotation[2])
    half_draught = (body.low[2] + waterline) / 2
    return body.cut(level_axes, half_draught).volume < _KEEL_SHARE * body.cut(level_axes, waterline).volume

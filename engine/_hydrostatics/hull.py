"""A hull put together from its parts, and the landmarks on it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .floating import Attitude
from .mending import SEAM
from .solid import Solid, earth_axes

FORWARD, TO_PORT, UP = np.eye(3)

_KEEL_SHARE = 0.09  # of the volume, in the lower half of the draught; a cone has 0.125


@dataclass(frozen=True)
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
        return float(self.body.low[2]) if self.bottom is None else self.bottom


class Strip(NamedTuple):
    """The extent of one hull's waterline."""

    aft: float
    fore: float
    starboard: float
    port: float


def waterlines(body: Solid, upright: Attitude) -> list[Strip]:
    """One for each hull. A rudder that pierces the water by itself adds nothing to the length."""
    ends = np.stack(body.outline(upright.axes[2], upright.level), axis=1)
    if not len(ends):
        raise Unreadable("the water does not meet the main mesh", "Check the mass, and the parts that are added.")
    strips = []
    for starboard, port in _runs(ends[..., 1], SEAM * body.size):
        within = ends[(ends[:, 0, 1] >= starboard) & (ends[:, 0, 1] <= port)]
        aft, fore = max(_runs(within[..., 0], SEAM * body.size), key=lambda run: run[1] - run[0])
        strips.append(Strip(aft, fore, starboard, port))
    return strips


def _runs(pieces: Floats, gap: float) -> list[tuple[float, float]]:
    """The stretches that these intervals cover."""
    pieces = np.sort(pieces, axis=1)
    starts, ends = pieces[np.argsort(pieces[:, 0])].T
    ends = np.maximum.accumulate(ends)
    breaks = np.flatnonzero(starts[1:] > ends[:-1] + gap)
    return list(zip(starts[[0, *(breaks + 1)]].tolist(), ends[[*breaks, -1]].tolist(), strict=True))


def sheer_at(body: Solid, x: float) -> Floats:
    """The edge of the deck to port and to starboard."""
    section = body.outline(FORWARD, x)
    return np.array([_deck_edge(*section, side * TO_PORT, SEAM * body.size) for side in (1, -1)])


def stem_head_of(body: Solid, strips: list[Strip]) -> Floats:
    """Where the deck meets the stem of the hull with the widest waterline."""
    main = max(strips, key=lambda strip: strip.port - strip.starboard)
    middle, seam = (main.port + main.starboard) / 2, SEAM * body.size
    near = body.vertices[np.abs(body.vertices[:, 1] - middle) <= (main.port - main.starboard) / 2 + seam]
    near = near if len(near) else body.vertices
    y = float(near[near[:, 0].argmax(), 1])
    return _deck_edge(*body.outline(TO_PORT, y + (seam if y < middle else -seam)), FORWARD, 10 * seam)


def _deck_edge(starts: Floats, ends: Floats, outwards: Floats, seam: float) -> Floats:
    """From the outermost point of a section, up the side for as long as that is more upright than level."""
    rising = (ends[:, 2] >= starts[:, 2])[:, None]
    lower, upper = np.where(rising, starts, ends), np.where(rising, ends, starts)
    steep = (upper - lower)[:, 2] > np.abs((upper - lower) @ outwards)
    points = np.vstack([lower, upper])
    outermost = points[points @ outwards >= (points @ outwards).max() - seam]
    edge: Floats = outermost[outermost[:, 2].argmax()]
    while (onward := steep & (np.abs(lower - edge).max(axis=1) <= seam) & (upper[:, 2] > edge[2])).any():
        edge = upper[onward][upper[onward][:, 2].argmax()]
    return edge


def seems_to_have_keel(body: Solid, upright: Attitude) -> bool:
    """Whether the lower half of its draught is too slender for a canoe body."""
    level_axes, waterline = earth_axes(0, 0), float(upright.cut.flotation[2])
    lower, whole = (body.cut(level_axes, z).volume for z in ((body.low[2] + waterline) / 2, waterline))
    return lower < _KEEL_SHARE * whole

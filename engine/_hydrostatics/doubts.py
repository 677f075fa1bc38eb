"""Signs that a sound solid is not the boat that was meant: a skin, a hull upside down, or other axes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.numbers import decimals, significant
from .closing import CLOSE
from .solid import FORWARD, Solid
from .surface import Repairs, area_vectors

_SECTIONS = 9
_POINTS_ACROSS = 32
_OFF_THE_GRID = 0.4871  # of a step, so that no point lies in a flat face by chance
_LARGE_HOLLOW = 0.3  # of the solid's volume

_SLOPING = (0.15, 0.97)  # the upward part of a normal, between a topside's and a cambered deck's
_MUCH_OF_THE_PLAN = 0.35
_MOST_OF_THE_PLAN = 0.5
_CHECK_UP = "if z does not point up, give --up, or `up` in a boat file"


def skin_fault(solid: Solid) -> Unreadable | None:
    """An open boat that is drawn with its thickness holds more than it displaces, and would be floated full of sea."""
    held = _volume_held(solid)
    if held <= solid.volume:
        return None
    found = (
        f"the mesh seems to be the skin of an open boat: it encloses {significant(solid.volume, 3)} m^3, round a "
        f"hollow of about {significant(held, 2)} m^3 that would be taken for sea"
    )
    return Unreadable(found, f"Export only the outer surface, and {CLOSE}. Or, {_CHECK_UP}.")


def _volume_held(solid: Solid) -> float:
    """The space outside the solid that has the solid below it and to both sides."""
    x, y, z = (
        low + extent * (np.arange(count) + _OFF_THE_GRID) / count
        for low, extent, count in zip(solid.low, solid.extent, (_SECTIONS, _POINTS_ACROSS, _POINTS_ACROSS), strict=True)
    )
    held = 0
    for station in x:
        starts, ends = (points[:, 1:] for points in solid.outline(FORWARD, station))
        crossed_to_starboard, crossed_in_all = _crossings(starts, ends, y, z)
        crossed_below, _ = _crossings(starts[:, ::-1], ends[:, ::-1], z, y)
        is_between = (crossed_to_starboard > 0) & (crossed_to_starboard < crossed_in_all)
        is_outside = crossed_to_starboard % 2 == 0
        held += int((is_between & is_outside & (crossed_below.T > 0)).sum())
    return held * float(solid.extent.prod()) / (_SECTIONS * _POINTS_ACROSS**2)


def _crossings(starts: Floats, ends: Floats, along: Floats, levels: Floats) -> tuple[Floats, Floats]:
    """For a line at each level: how often it has crossed the outline by each place `along` it, and how often in all."""
    before = np.zeros((len(levels), len(along)))
    in_all = np.zeros((len(levels), 1))
    for row, level in enumerate(levels):
        crosses = (starts[:, 1] < level) != (ends[:, 1] < level)
        start, end = starts[crosses].T, ends[crosses].T
        places = start[0] + (end[0] - start[0]) * (level - start[1]) / (end[1] - start[1])
        before[row] = np.searchsorted(np.sort(places), along)
        in_all[row] = len(places)
    return before, in_all


def doubts_about_shape(solid: Solid, repairs: Repairs) -> Iterator[str]:
    """A hull slopes below, and is open or nearly flat on top. A large hollow may be a cockpit, or the boat's inside."""
    held = _volume_held(solid)
    if _LARGE_HOLLOW * solid.volume < held <= solid.volume:
        yield (
            f"a hollow of about {significant(held, 2)} m^3 is taken to flood up to the level of the sea; "
            f"if it is the inside of an open boat, export only the outer surface, and {CLOSE}"
        )
    if repairs.made_up and _in_plan(repairs.made_up) < -_MOST_OF_THE_PLAN * solid.extent[:2].prod():
        yield f"the hull looks upside down, as it was open underneath; {_CHECK_UP}"
        return
    vectors = area_vectors(solid.vertices[solid.faces])
    areas = np.linalg.norm(vectors, axis=1)
    in_plan = vectors[:, 2]
    is_sloping = (np.abs(in_plan) > _SLOPING[0] * areas) & (np.abs(in_plan) < _SLOPING[1] * areas)
    on_top = in_plan[is_sloping & (in_plan > 0)].sum()
    underneath = -in_plan[is_sloping & (in_plan < 0)].sum()
    if on_top > 2 * underneath and on_top > _MUCH_OF_THE_PLAN * in_plan[in_plan > 0].sum():
        yield f"the hull looks upside down, as it slopes on top and is flat underneath; {_CHECK_UP}"


def _in_plan(groups: list[Floats]) -> float:
    """The area that faces up, less that which faces down."""
    return float(area_vectors(np.concatenate(groups))[:, 2].sum())


def doubts_about_height(solid: Solid, centre: Floats) -> Iterator[str]:
    low, high = solid.low[2], solid.high[2]
    if not low <= centre[2] <= high:
        side = "above" if centre[2] > high else "below"
        span = f"from z {decimals(low, 3)} to {decimals(high, 3)} m"
        yield f"the centre of gravity lies {side} the whole mesh, which runs {span}; check its height, and {_CHECK_UP}"

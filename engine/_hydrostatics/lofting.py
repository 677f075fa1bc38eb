"""From a table of offsets to the surface of half a hull. Straight lines join the offsets."""

from __future__ import annotations

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.numbers import decimals
from .._reading.offsets import HALF_BREADTH, HEIGHT, OffsetTable
from .surface import Flags


def lofted(table: OffsetTable) -> Floats:
    """The triangles of the port side, with its bottom but without a deck or a transom."""
    offsets = np.array([[line.offsets[HALF_BREADTH], line.offsets[HEIGHT]] for line in table.lines]).transpose(2, 0, 1)
    is_waterline = np.array([line.is_waterline for line in table.lines])
    is_given = ~np.isnan(offsets).any(axis=2)
    for x, given in zip(table.stations, is_given, strict=True):
        if not given.any():
            raise Unreadable(f"the station at {decimals(x, 3)} m has no offset", "Fill its column, or take it out.")
    in_use = is_given.any(axis=0)
    offsets, is_waterline, is_given = offsets[:, in_use], is_waterline[in_use], is_given[:, in_use]
    usual_heights = np.nanmean(offsets[..., 1], axis=0)
    on_centreline = np.nanmax(offsets[..., 0], axis=0) == 0

    rows = []
    for x, points, given in zip(table.stations, offsets, is_given, strict=True):
        section = _in_order(_completed(points, given, is_waterline, usual_heights), on_centreline, usual_heights)
        # A section that begins off the centreline has a flat bottom.
        section = np.vstack([[0.0, section[0, 1]], section])
        rows.append(np.column_stack([np.full(len(section), x), section]))
    return _skin(np.array(rows))


def _completed(points: Floats, given: Flags, is_waterline: Flags, usual_heights: Floats) -> Floats:
    """Each line gets a point at this station. One that does not reach it ends on the section, and changes nothing."""
    known = points[given]
    known = known[np.lexsort((known[:, 0], known[:, 1]))]
    completed = points.copy()
    for line in np.flatnonzero(~given):
        if is_waterline[line] and not np.isnan(points[line, 1]) and points[line, 1] > known[0, 1]:
            height = min(points[line, 1], known[-1, 1])
            completed[line] = np.interp(height, known[:, 1], known[:, 0]), height
        elif is_waterline[line] and not np.isnan(points[line, 1]):
            completed[line] = known[0]
        else:
            completed[line] = points[given][np.abs(usual_heights[given] - usual_heights[line]).argmin()]
    return completed


def _in_order(points: Floats, on_centreline: Flags, usual_heights: Floats) -> Floats:
    """From the keel outwards and upwards, and last to the middle of the deck if that is given."""
    middle = (usual_heights.min() + usual_heights.max()) / 2
    is_keel = on_centreline & (usual_heights <= middle)
    is_crown = on_centreline & ~is_keel
    return points[np.lexsort((points[:, 0], points[:, 1], ~is_keel, is_crown))]


def _skin(grid: Floats) -> Floats:
    """Four triangles meet in the middle of each panel, so that a twisted one is neither too full nor too hollow."""
    corners = [grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]]
    middles = np.mean(corners, axis=0)
    # A panel with only three corners is one triangle, and one with two is none.
    for one, other in ((0, 1), (2, 3)):
        is_pinched = (corners[one] == corners[other]).all(axis=2)
        middles[is_pinched] = corners[one][is_pinched]
    triangles = [np.stack([corners[side - 1], corners[side], middles], axis=2) for side in range(4)]
    if grid[0, 0, 0] > grid[-1, 0, 0]:
        return np.concatenate(triangles).reshape(-1, 3, 3)[:, ::-1]
    return np.concatenate(triangles).reshape(-1, 3, 3)

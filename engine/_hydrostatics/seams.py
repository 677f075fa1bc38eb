"""Sewing hairline gaps and unmatched patches, and filling small holes. Neither adds buoyancy to speak of."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.numbers import significant
from .solid import Indices, region_text
from .surface import Repairs, Surface, area_of, components, groups_of, has_three_corners, own_extents

MOST_OPEN_EDGES = 50_000

# Shares of the mesh's size
_HAIRLINE = 2e-4
_WIDEST_SAG = 2e-3

_SAG = 0.05  # of an edge's length: how far a curve may stand from the chord that was drawn for it
_EDGES_AT_ONCE = 128
_SWEEP = np.array([0.86, 0.41, 0.3])  # a direction that no row of corners lies square to by design

# A hole is small against the piece that it is in. The end of a tube is not: it is as large as the tube's section.
_SHARE_OF_AREA = 0.005
_SHARE_OF_SECTION = 0.1
_SHARE_OF_BULK = 1e-4  # for the volume that is in doubt, since the rim is not flat
_ALL_HOLES = 0.02  # of the piece's area
_LONGEST_RIM = 5_000  # corners


def sewn(surface: Surface, size: float, repairs: Repairs) -> Surface:
    """Open corners that nearly meet become one, and an open edge is led through the open corners that lie along it."""
    if len(surface.open_edges) > MOST_OPEN_EDGES:
        found = f"the mesh has {len(surface.open_edges)} open edges, and no more than {MOST_OPEN_EDGES} are mended"
        raise Unreadable(found, "Join its surfaces before you export it.")
    before = surface
    hairline = _HAIRLINE * size
    surface, widest = _corners_joined(surface, hairline)
    # The narrowest gaps are sewn first, so that an edge finds its true partner.
    for reach in (hairline, _WIDEST_SAG * size):
        surface, gap = _edges_joined(surface, hairline, reach)
        widest = max(widest, gap)
    _record_seams(before, surface, widest, repairs)
    return surface


def _record_seams(before: Surface, after: Surface, widest: float, repairs: Repairs) -> None:
    if before is after:
        return
    edges = before.open_edges
    edges = edges[~np.isin(edges, after.open_edges).all(axis=1)]
    if not len(edges):
        edges = before.open_edges  # A short seam whose ends both lie on a rim.
    ends = before.vertices[edges]
    length = float(np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1).sum())
    gap = f"{significant(round(1000 * widest, 4), 2)} mm"
    place = region_text(ends.reshape(-1, 3))
    repairs.notes.append(f"{significant(length, 3)} m of open edges, {place}, were sewn across gaps of up to {gap}")
    repairs.mended.append(ends[:, [0, 1, 1]])


def _near_pairs(starts: Floats, ends: Floats, points: Floats, reach: Floats) -> Iterator[tuple[Indices, Indices]]:
    """Lines, each with every point that may be within its reach, a few lines at a time."""
    order = np.argsort(points @ _SWEEP)
    along = points[order] @ _SWEEP
    first = np.searchsorted(along, np.minimum(starts @ _SWEEP, ends @ _SWEEP) - reach)
    last = np.searchsorted(along, np.maximum(starts @ _SWEEP, ends @ _SWEEP) + reach, side="right")
    for begin in range(0, len(starts), _EDGES_AT_ONCE):
        lines = np.arange(begin, min(begin + _EDGES_AT_ONCE, len(starts)))
        nearby = np.concatenate([order[first[line] : last[line]] for line in lines])
        yield np.repeat(lines, last[lines] - first[lines]), nearby


def _corners_joined(surface: Surface, hairline: float) -> tuple[Surface, float]:
    """The surface, and the widest gap that was closed."""
    edges = surface.open_edges
    if not len(edges):
        return surface, 0.0
    corners, numbered = np.unique(edges, return_inverse=True)
    points = surface.vertices[corners]
    lengths = np.linalg.norm(surface.vertices[edges[:, 0]] - surface.vertices[edges[:, 1]], axis=1)
    reach = np.full(len(corners), hairline)
    kept = _corner_that_stays(points, reach)
    # A finely drawn rim would shrink to a point, corner by corner. There, none reaches as far as its own neighbours.
    has_gone_far = np.linalg.norm(points - points[kept], axis=1) > 2 * hairline
    if has_gone_far.any():
        short_reach = reach.copy()
        np.minimum.at(short_reach, numbered.ravel(), np.repeat(lengths, 2) / 3)
        kept = _corner_that_stays(points, np.where(np.isin(kept, kept[has_gone_far]), short_reach, reach))
    if np.array_equal(kept, np.arange(len(corners))):
        return surface, 0.0
    renumbered = np.arange(len(surface.vertices))
    renumbered[corners] = corners[kept]
    faces = renumbered[surface.faces]
    joined = Surface(surface.vertices, faces, surface.is_drawn).only(has_three_corners(faces))
    return joined, float(np.linalg.norm(points - points[kept], axis=1).max())


def _corner_that_stays(points: Floats, reach: Floats) -> Indices:
    """For each point, the lowest of those that it meets. So a deck comes down to its hull, which does not grow."""
    links = []
    for one, other in _near_pairs(points, points, points, reach):
        gaps = np.linalg.norm(points[one] - points[other], axis=1)
        meet = (one < other) & (gaps <= np.minimum(reach[one], reach[other]))
        links.append(np.stack([one[meet], other[meet]]))
    one, other = np.concatenate(links, axis=1)
    lowest_first = np.argsort(points[:, 2], kind="stable")
    rank = np.argsort(lowest_first)
    return lowest_first[components(len(points), rank[one], rank[other])[rank]]


def _edges_joined(surface: Surface, hairline: float, widest: float) -> tuple[Surface, float]:
    """No corner moves: slivers fill the space between an edge and the corners along it."""
    edges = surface.open_edges
    if not len(edges):
        return surface, 0.0
    own_face = surface.faces[np.flatnonzero(surface.sides.shared_by == 1) // 3]
    corners = np.unique(edges)
    starts, ends = surface.vertices[edges].swapaxes(0, 1)
    lengths = np.linalg.norm(ends - starts, axis=1)
    reach = np.clip(_SAG * lengths, hairline, widest)

    found = []
    for edge, near in _near_pairs(starts, ends, surface.vertices[corners], reach):
        corner = corners[near]
        offset = surface.vertices[corner] - starts[edge]
        line = ends[edge] - starts[edge]
        share = np.vecdot(offset, line) / lengths[edge] ** 2
        gap = np.linalg.norm(offset - share[:, None] * line, axis=1)
        is_along = (share > 0) & (share < 1) & (gap <= reach[edge]) & (own_face[edge] != corner[:, None]).all(axis=1)
        found.append(np.stack([edge, corner, share, gap])[:, is_along])
    candidates = np.concatenate(found, axis=1)
    if not candidates.size:
        return surface, 0.0
    # Each corner goes to the nearest edge only.
    candidates = candidates[:, np.argsort(candidates[3], kind="stable")]
    candidates = candidates[:, np.unique(candidates[1], return_index=True)[1]]
    candidates = candidates[:, np.argsort(candidates[2])]
    edge, corner = candidates[:2].astype(np.intp)
    slivers = []
    for members in groups_of(edge):
        start, end = edges[edge[members[0]]]
        slivers.append(np.array([(start, one, other) for one, other in pairwise([*corner[members], end])]))
    slivers = _those_that_join(surface, slivers)
    return surface.with_faces(slivers), float(candidates[3].max()) if slivers else 0.0


def _those_that_join(surface: Surface, slivers: list[Indices]) -> list[Indices]:
    """The groups of slivers that meet an open edge or each other. A corner that merely touches a rim makes no seam."""
    while slivers:
        sides = surface.with_faces(slivers).sides
        shared_by = sides.shared_by[3 * len(surface.faces) :].reshape(-1, 3)
        of_each = np.split(shared_by, np.cumsum([len(group) for group in slivers])[:-1])
        # A group of n slivers has 2n - 1 sides that are paired in any case: its own, and the edge that it stands on.
        joining = [
            group
            for group, shared in zip(slivers, of_each, strict=True)
            if shared.max() == 2 and (shared == 2).sum() > 2 * len(group) - 1
        ]
        if len(joining) == len(slivers):
            break
        slivers = joining
    return slivers


def with_small_holes_filled(surface: Surface, repairs: Repairs) -> Surface:
    fillings = []
    for members in surface.pieces():
        piece = surface.only(members)
        if len(piece.open_edges):
            fillings += _fillings_of(piece)
    filled = [surface.vertices[faces] for faces in fillings]
    repairs.name_each("a hole", filled, "filled")
    repairs.mended += filled
    return surface.with_faces(fillings)


def _fillings_of(piece: Surface) -> list[Indices]:
    area = area_of(piece.triangles)
    extents = own_extents(piece.triangles)
    largest = min(_SHARE_OF_AREA * area, _SHARE_OF_SECTION * extents[0] * extents[1])
    fillings = []
    for rim in piece.rims():
        if len(rim) > _LONGEST_RIM:
            continue
        faces = _filling(piece.vertices, rim)
        hole = area_of(piece.vertices[faces])
        in_doubt = hole * own_extents(piece.vertices[rim])[0]
        if hole <= largest and in_doubt <= _SHARE_OF_BULK * extents.prod():
            fillings.append(faces)
    if sum(area_of(piece.vertices[faces]) for faces in fillings) > _ALL_HOLES * area:
        return []
    return fillings


def _filling(vertices: Floats, rim: Indices) -> Indices:
    """Cuts off one corner after another, always by the shortest line, so that a long slit is laced up."""
    faces = []
    while len(rim) >= 3:
        before = np.roll(rim, 1)
        after = np.roll(rim, -1)
        tip = np.linalg.norm(vertices[before] - vertices[after], axis=1).argmin()
        faces.append((before[tip], rim[tip], after[tip]))
        rim = np.delete(rim, tip)
    return np.array(faces)

"""Closing an open hull on request, by joining its open edges straight across the centreplane.

That makes a deck without camber and a transom without curve. A cap of least area would cut into the hull.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .solid import Indices, point_text, region_text
from .surface import SEAM, Flags, Repairs, Surface, area_vectors, size_and_place

CLOSE = "give --close, or `close: true` in a boat file"
_MIRROR = "mirror it, with --mirror or `mirror: true`"
_DRAW_IT = "Draw the missing surface, and join it to the hull before you export it."

_PROFILE = [0, 2]  # the coordinates that are seen from the side
_ON_CENTRELINE = 100 * SEAM

# Shares of the mesh's size
_MISMATCH = 0.01  # how far from straight across two edges may be joined
_STEP = 0.01  # a rim that turns back for less than this is only ragged

_TURNED_BACK = -0.9  # a cosine
_WIDEST_KEEL_GAP = 0.25  # of the beam
_WIDEST_SLOT = 0.1  # of the beam
_ALONG_THE_HULL = 0.9  # of its length
_NEAR_THE_END = 0.02  # of its length
_LEVEL = 0.5  # the least upward or downward part of the normal of a deck or a bottom
_FACING_AFT = 0.7  # the least such part for a transom


def closed_across(surface: Surface, size: float) -> Surface:
    """A rim that cannot be joined straight across stays open. The new faces come last."""
    one_sided = []
    added = []
    for rim in surface.rims():
        chains = _two_sides(surface.vertices, rim)
        if chains and _lie_abreast(chains[0][1], chains[1][1], size):
            (port, port_points), (starboard, starboard_points) = chains
            _check_runs_one_way(port_points, size)
            added.append(_laced(port, _shares(port_points)[1:-1], starboard, _shares(starboard_points)[1:-1]))
        else:
            one_sided.append(rim)
    if len(one_sided) == 2:
        added += _between_halves(surface, one_sided[0], one_sided[1], size)
    return surface.with_faces(added)


def _two_sides(vertices: Floats, rim: Indices) -> list[tuple[Indices, Floats]]:
    """The corners to port and to starboard of the rim's own middle, in the same direction, each with their points.

    The points begin and end with those at which the rim crosses its middle. Each hull of a catamaran has its own.
    """
    y = vertices[rim, 1]
    off_middle = y - (y.min() + y.max()) / 2
    is_to_port = off_middle > 0
    entries = np.flatnonzero(is_to_port & ~np.roll(is_to_port, 1))
    if len(entries) != 1:
        return []
    rim = np.roll(rim, -entries[0])
    off_middle = np.roll(off_middle, -entries[0])
    count = int(is_to_port.sum())

    def crossing(one: int, other: int) -> Floats:
        share = off_middle[one] / (off_middle[one] - off_middle[other])
        return np.asarray(vertices[rim[one]] + share * (vertices[rim[other]] - vertices[rim[one]]))

    first = crossing(0, -1)
    last = crossing(count - 1, count)
    return [(chain, np.vstack([first, vertices[chain], last])) for chain in (rim[:count], rim[count:][::-1])]


def _shares(points: Floats) -> Floats:
    """How far along the line each point lies, seen from the side, from 0 to 1."""
    steps = np.linalg.norm(np.diff(points[:, _PROFILE], axis=0), axis=1)
    along = np.concatenate([[0.0], np.cumsum(steps)])
    return np.asarray(along / (along[-1] or 1.0))


def _lie_abreast(one: Floats, other: Floats, size: float) -> bool:
    """Whether the two lines are one, seen from the side."""
    shares = np.concatenate([_shares(one), _shares(other)])
    for axis in _PROFILE:
        apart = np.interp(shares, _shares(one), one[:, axis]) - np.interp(shares, _shares(other), other[:, axis])
        if np.abs(apart).max() > _MISMATCH * size:
            return False
    return True


def _check_runs_one_way(points: Floats, size: float) -> None:
    """A rim that runs round two hulls turns back on itself. Joining it would make up buoyancy between them."""
    marks = [points[0]]
    for point in points:
        if np.linalg.norm((point - marks[-1])[_PROFILE]) > _STEP * size:
            marks.append(point)
    steps = np.diff(np.array(marks)[:, _PROFILE], axis=0)
    directions = steps / np.linalg.norm(steps, axis=1, keepdims=True)
    for mark, (before, after) in zip(marks[1:], pairwise(directions), strict=False):
        if before @ after < _TURNED_BACK:
            found = f"the open edge turns back at {point_text(mark)}, so joining it across would span open water"
            raise Unreadable(found, _DRAW_IT)


def _laced(one: Indices, one_shares: Floats, other: Indices, other_shares: Floats) -> Indices:
    """Faces between two rows of corners. Each takes one step along the row whose next corner comes sooner."""
    steps_along_one = np.argsort(np.concatenate([one_shares[1:], other_shares[1:]]), kind="stable") < len(one) - 1
    on_one = np.concatenate([[0], np.cumsum(steps_along_one)])
    on_other = np.concatenate([[0], np.cumsum(~steps_along_one)])
    following = np.where(steps_along_one, one[on_one[1:]], other[on_other[1:]])
    return np.column_stack([one[on_one[:-1]], other[on_other[:-1]], following])


def _between_halves(surface: Surface, one: Indices, other: Indices, size: float) -> list[Indices]:
    """Joins two halves that stop short of the centreline. Holes in the sides, and two hulls, are not joined."""
    vertices = surface.vertices
    length, beam, _ = np.ptp(surface.triangles, axis=(0, 1))
    starboard, port = sorted((vertices[one, 1], vertices[other, 1]), key=np.mean)
    gap = port.min() - starboard.max()
    if gap > _WIDEST_KEEL_GAP * beam or np.ptp(vertices[one, 0]) < _ALONG_THE_HULL * length:
        return []
    start = np.linalg.norm((vertices[other] - vertices[one[0]])[:, _PROFILE], axis=1).argmin()
    one = np.append(one, one[0])
    other = np.append(np.roll(other, -start), other[start])
    for row in (other, other[::-1]):
        if _lie_abreast(vertices[one], vertices[row], size):
            return [_laced(one, _shares(vertices[one]), row, _shares(vertices[row]))]
    return []


def record_closure(surface: Surface, first_made_up: int, repairs: Repairs) -> None:
    """Names what was made up, and finds the faces through which water would come in. All faces are wound outwards."""
    vectors = area_vectors(surface.triangles[:first_made_up])
    faces_aft = -vectors[:, 0] > _FACING_AFT * np.linalg.norm(vectors, axis=1)
    transom_corners = surface.faces[:first_made_up][faces_aft]
    low, high = surface.triangles.min(axis=(0, 1)), surface.triangles.max(axis=(0, 1))
    made_up = surface.only(np.arange(first_made_up, len(surface.faces)))
    for members in made_up.pieces():
        closure = made_up.only(members)
        triangles = closure.triangles
        is_deck, is_end, is_bottom = _kinds_of_face(closure, high[0] - low[0])
        if is_bottom.any() and not is_deck.any():
            _check_is_no_hole(triangles, low, high)
        for thing, chosen in (("a deck", is_deck), ("a transom or stem", is_end), ("a bottom", is_bottom)):
            if chosen.any():
                repairs.name_each(thing, [triangles[chosen]], "made up, and is counted as watertight")
        # A notch in a transom that was drawn, as for an outboard, belongs to the sheer. A gap down its middle does not.
        is_notch = is_end & np.isin(closure.faces, transom_corners).all(axis=1)
        if is_bottom.any():
            is_notch &= triangles[..., 2].min(axis=1) > (low[2] + high[2]) / 2
        repairs.made_up.append(triangles)
        if is_deck.any():
            repairs.deck.append(triangles[is_deck | is_notch])


def _check_is_no_hole(underside: Floats, low: Floats, high: Floats) -> None:
    """A raked transom reaches the end of the hull, and a keel's slot is narrow. The shape of anything else is lost."""
    length, beam, _ = high - low
    x, y, _ = underside.reshape(-1, 3).T
    is_amidships = min(x.min() - low[0], high[0] - x.max()) > _NEAR_THE_END * length
    if is_amidships and np.ptp(y) > _WIDEST_SLOT * beam:
        raise Unreadable(f"the bottom has a hole of {size_and_place(underside)}, whose shape is not known", _DRAW_IT)


def _kinds_of_face(closure: Surface, length: float) -> tuple[Flags, Flags, Flags]:
    """Which belong to a deck, to a transom or stem, and to a bottom. A face without area is of no kind."""
    vectors = area_vectors(closure.triangles)
    areas = np.linalg.norm(vectors, axis=1)
    has_area = areas > SEAM * areas.max()
    is_deck = has_area & (vectors[:, 2] > _LEVEL * areas)
    is_bottom = has_area & (vectors[:, 2] < -_LEVEL * areas)
    if is_deck.any():
        # The foot of a curved transom leaves a ledge, which is no deck.
        level = np.flatnonzero(is_deck)
        patches = [level[members] for members in closure.only(level).pieces()]
        aft_end = closure.triangles[..., 0].min()
        for patch in patches:
            if len(patches) > 1 and closure.triangles[patch, :, 0].max() < aft_end + _NEAR_THE_END * length:
                is_deck[patch] = False
    return is_deck, has_area & ~is_deck & ~is_bottom, is_bottom


def open_refusal(surface: Surface, size: float, was_closed: bool) -> Unreadable:
    """Says where the surface is still open, with the remedy for that kind of opening."""
    sides = surface.sides
    edges = surface.open_edges
    if (sides.shared_by == 3).any() or not len(edges):
        place = sides.region_of(surface.vertices, (sides.shared_by > 1) & (sides.shared_by % 2 == 1))
        found = f"three surfaces meet along an edge, {place}, and it is not clear which is the outside"
        return Unreadable(found, "Export only the outside of the hull, without its inner walls and soles.")
    ends = surface.vertices[edges]
    found = (
        f"the mesh is open: {len(edges)} edges border a hole or a loose surface, {region_text(ends.reshape(-1, 3))}; "
        f"one runs from {point_text(ends[0, 0])} to {point_text(ends[0, 1])}"
    )
    return Unreadable(found, _remedy(surface, size, was_closed))


def _remedy(surface: Surface, size: float, was_closed: bool) -> str:
    near = _ON_CENTRELINE * size
    if np.abs(surface.vertices[surface.open_edges, 1]).max() <= near:
        return f"It is open along the centreline: {_MIRROR}."
    y = surface.triangles[..., 1]
    is_half = y.min() >= -near or y.max() <= near
    if not was_closed and _can_be_closed(surface, size):
        return f"To make up a flat deck and transom, {CLOSE}. Or draw them, and export the hull again."
    if is_half and was_closed:
        return f"It seems to be one half: {_MIRROR}."
    if is_half:
        return f"It seems to be one half, and not closed: {_MIRROR}, and {CLOSE}."
    return (
        "The opening is too large to mend, and its edges do not face each other across the boat. "
        f"Check which axes are forward and up. {_DRAW_IT}"
    )


def _can_be_closed(surface: Surface, size: float) -> bool:
    try:
        return closed_across(surface, size).is_closed
    except Unreadable:
        return False

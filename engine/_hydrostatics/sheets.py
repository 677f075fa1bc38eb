"""Leaving out what is no part of the hull's outside: inner walls, loose sheets and open tubes.

An open piece that may be a hull, a float or a keel is never left out. It stays, to be closed or refused.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .solid import Indices
from .surface import (
    Flags,
    Repairs,
    Surface,
    area_vectors,
    components,
    own_extents,
    size_and_place,
    winding_about,
)

_MOST_PIECES = 2_000

# Shares of the hull's bulk
_NO_BULK = 0.001
_BULK_OF_A_TUBE = 0.02
_BULK_OF_A_HULL = 0.2  # of the bulkiest piece, which may be a sail

_SLENDER = 0.2  # a tube's width, as a share of its length
_WHOLE_PLAN = 0.8  # of the hull's length times its beam
_HIGHEST_BULWARK = 0.35  # of the hull's height
_BELOW_THE_SHEER = 0.02  # of the hull's height
_STERN = 0.1  # of the hull's length
_STEEP = 0.5  # the greatest upward part of the normal of a bulkhead
_WITHIN = 0.4  # of the view from a point, which an open hull fills
_POINTS_TRIED = 12
_NO_VOLUME = 1e-9  # of the cube of a piece's size


class _Piece:
    """Some faces, with the box round them. `bulk` is the volume of a box that is turned to fit them."""

    def __init__(self, surface: Surface, members: Indices) -> None:
        self.members = members
        self.surface = surface.only(members)
        self.triangles = self.surface.triangles
        self.low: Floats = self.triangles.min(axis=(0, 1))
        self.high: Floats = self.triangles.max(axis=(0, 1))
        self.bottom = float(self.low[2])
        self.top = float(self.high[2])
        self.middle = (self.bottom + self.top) / 2
        self.height = self.top - self.bottom
        self.plan = float((self.high - self.low)[:2].prod())
        self.extents = own_extents(self.triangles)
        self.bulk = float(self.extents.prod())

    @cached_property
    def is_tube(self) -> bool:
        is_slender = self.extents[1] < _SLENDER * self.extents[2]
        return bool(is_slender) and len(list(self.surface.rims())) == 2

    @cached_property
    def _wound_one_way(self) -> Floats:
        turned, _ = self.surface.agreeing()
        return np.where(turned[:, None, None], self.triangles[:, ::-1], self.triangles)

    def lies_within(self, hull: _Piece) -> bool:
        centres = self.triangles.mean(axis=1)
        if (centres < hull.low).any() or (centres > hull.high).any():
            return False
        return all(hull.surrounds(point) for point in centres[:: len(centres) // _POINTS_TRIED + 1])

    def surrounds(self, point: Floats) -> bool:
        return winding_about(point, self._wound_one_way) > _WITHIN

    def stands_on(self, hull: _Piece) -> bool:
        """As a mast, a sail or a deckhouse does. Without it the boat has less buoyancy, and only when far heeled."""
        if self.plan > _WHOLE_PLAN * hull.plan:
            return False
        return self.middle > hull.top or (self.bottom > hull.middle and self.top > hull.top)

    def is_no_part_of(self, hull: _Piece) -> bool:
        if self.bulk <= _NO_BULK * hull.bulk or self.stands_on(hull):
            return True
        if self.bulk <= _BULK_OF_A_TUBE * hull.bulk and self.is_tube:
            return True
        return self.lies_within(hull)


def without_loose_pieces(surface: Surface, repairs: Repairs) -> Surface:
    groups = surface.pieces()
    if len(groups) > _MOST_PIECES:
        found = f"the mesh is in {len(groups)} loose pieces, and no more than {_MOST_PIECES} are sorted out"
        raise Unreadable(found, "Join the hull's surfaces, and export it without its fittings.")
    pieces = [_Piece(surface, members) for members in groups]
    greatest = max(piece.bulk for piece in pieces)
    hulls = [piece for piece in pieces if piece.bulk >= _BULK_OF_A_HULL * greatest]
    hull = min(hulls, key=lambda piece: piece.bottom)
    others = [piece for piece in pieces if piece is not hull and not piece.surface.is_closed]
    if not hull.surface.is_closed:
        _check_for_sunken_deck(others, hull)
    loose = [piece for piece in others if piece.is_no_part_of(hull)]
    repairs.name_each("an open tube", [piece.triangles for piece in loose if piece.is_tube], "left out")
    repairs.name_each("a loose sheet", [piece.triangles for piece in loose if not piece.is_tube], "left out")
    repairs.left_out += [piece.triangles for piece in loose]
    repairs.lost_outside |= not all(piece.lies_within(hull) for piece in loose)
    return surface.without([piece.members for piece in loose])


def _check_for_sunken_deck(pieces: list[_Piece], hull: _Piece) -> None:
    """If that deck were left out, the hull would be closed at the top of its bulwark, and so be too high."""
    for piece in pieces:
        is_below_sheer = hull.middle < piece.bottom and piece.top < hull.top - _BELOW_THE_SHEER * hull.height
        if is_below_sheer and piece.plan > _WHOLE_PLAN * hull.plan:
            found = f"what seems to be a deck, of {size_and_place(piece.triangles)}, is not joined to the open hull"
            raise Unreadable(found, "Trim the hull at that deck and join the two, before you export them.")


def without_walls(surface: Surface, repairs: Repairs) -> Surface:
    """A wall, a fin or a bulwark shows itself by edges at which three faces meet."""
    if not (surface.sides.shared_by == 3).any():
        return surface
    walls: list[Indices] = []
    fins: list[Indices] = []
    for members in surface.pieces():
        piece = surface.only(members)
        if not (piece.sides.shared_by == 3).any():
            continue
        its_walls, its_fins = _walls_and_fins(piece)
        walls += [members[patch] for patch in its_walls]
        fins += [members[patch] for patch in its_fins]
    for thing, groups in (("an inner wall", walls), ("a sheet with no thickness", fins)):
        triangles = [surface.triangles[members] for members in groups]
        repairs.name_each(thing, triangles, "left out")
        repairs.left_out += triangles
    repairs.lost_outside |= bool(fins)
    return surface.without(walls + fins)


def _walls_and_fins(piece: Surface) -> tuple[list[Indices], list[Indices]]:
    enclosed_sides = _enclosed_sides(piece)
    if not enclosed_sides.any():
        return _bulkheads_of_open_hull(piece), []
    hull = _Piece(piece, np.flatnonzero(enclosed_sides == 1))
    sheets = _patches_among(piece, np.flatnonzero(enclosed_sides == 0))
    open_parts = [sheet for sheet in sheets if not _is_fin(_Piece(piece, sheet), hull)]
    if not open_parts:
        return _patches_among(piece, np.flatnonzero(enclosed_sides == 2)), sheets
    bulkheads = _bulkheads_of_open_hull(piece)
    if not bulkheads:
        surface = size_and_place(piece.triangles[open_parts[0]])
        found = f"only a part of the hull is closed, and a surface of {surface}, is open"
        raise Unreadable(found, "Export only the outside of the hull, without its soles, tanks and bulkheads.")
    return bulkheads, []


def _patches_among(surface: Surface, members: Indices) -> list[Indices]:
    if not len(members):
        return []
    return [members[patch] for patch in surface.only(members).patches()]


def _is_fin(sheet: _Piece, hull: _Piece) -> bool:
    is_bulwark = sheet.bottom > hull.middle and sheet.height <= _HIGHEST_BULWARK * hull.height
    return is_bulwark or sheet.is_no_part_of(hull)


def _enclosed_sides(piece: Surface) -> Indices:
    """For each face, on how many of its two sides lies a space that the faces enclose."""
    sides = piece.sides
    count = len(piece.faces)
    order = np.lexsort((_angles_round_edges(piece), sides.edge))
    first_of_edge = np.searchsorted(sides.edge[order], sides.edge[order])
    next_in_turn = (np.arange(len(order)) - first_of_edge + 1) % sides.shared_by[order]
    following = order[(first_of_edge + next_in_turn).astype(np.intp)]
    # The front of a face has its number, and its back is `count` further on. Going round an edge, the same space lies
    # ahead of one face and behind the next.
    ahead = order // 3 + count * (sides.direction[order] < 0)
    behind = following // 3 + count * (sides.direction[following] > 0)
    space = components(2 * count, ahead, behind)

    centred = piece.triangles - piece.triangles.mean(axis=(0, 1))
    volumes = np.linalg.det(centred) / 6
    is_enclosed = np.bincount(space, np.concatenate([-volumes, volumes])) > _NO_VOLUME * np.ptp(centred) ** 3
    enclosed: Indices = is_enclosed[space].reshape(2, -1).sum(axis=0)
    return enclosed


def _wings(piece: Surface) -> tuple[Floats, Floats]:
    """For each side, the direction of its edge, and the direction in which its face leaves that edge."""
    sides = piece.sides
    start = piece.vertices[sides.start]
    along = (piece.vertices[sides.end] - start) * sides.direction[:, None]
    along /= np.linalg.norm(along, axis=1, keepdims=True)
    outwards = piece.vertices[np.roll(piece.faces, -2, axis=1).ravel()] - start
    outwards -= along * np.vecdot(outwards, along)[:, None]
    return along, outwards / np.maximum(np.linalg.norm(outwards, axis=1, keepdims=True), np.finfo(float).tiny)


def _angles_round_edges(piece: Surface) -> Floats:
    along, outwards = _wings(piece)
    across = np.cross(along, np.eye(3)[np.abs(along).argmin(axis=1)])
    return np.asarray(np.arctan2(np.vecdot(outwards, np.cross(along, across)), np.vecdot(outwards, across)))


def _bulkheads_of_open_hull(piece: Surface) -> list[Indices]:
    """Upright patches that end against a surface which runs on past them, as the stem of a T does."""
    sides = piece.sides
    _, outwards = _wings(piece)
    meeting = np.flatnonzero(sides.shared_by == 3)
    junctions = meeting[np.argsort(sides.edge[meeting])].reshape(-1, 3)
    wings = outwards[junctions]
    bend_of_the_others = np.vecdot(np.roll(wings, 1, axis=1), np.roll(wings, 2, axis=1))
    is_stem: Flags = np.zeros(len(sides.edge), bool)
    is_stem[junctions[np.arange(len(junctions)), bend_of_the_others.argmin(axis=1)]] = True

    # A wall near the stern may be the transom, with the sides running on past it. Closing behind it would add buoyancy.
    x = piece.triangles[..., 0]
    stern = x.min() + _STERN * np.ptp(x)
    bulkheads = []
    for patch in piece.patches():
        its_sides = (3 * patch[:, None] + np.arange(3)).ravel()
        its_junctions = its_sides[sides.shared_by[its_sides] == 3]
        vectors = area_vectors(piece.triangles[patch])
        is_upright = np.abs(vectors[:, 2]).sum() < _STEEP * np.linalg.norm(vectors, axis=1).sum()
        if len(its_junctions) and is_stem[its_junctions].all() and is_upright and x[patch].max() > stern:
            bulkheads.append(patch)
    return bulkheads

"""From loose triangles to closed shells that face outwards. What cannot be mended is refused, with its place."""

from __future__ import annotations

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .closing import closed_across, open_refusal, record_closure
from .seams import sewn, with_small_holes_filled
from .sheets import without_loose_pieces, without_walls
from .solid import Indices, Solid, region_text
from .surface import SEAM, FaceSides, Flags, Repairs, Surface, components, groups_of, welded

DOUBLED = "Export each surface once, and only the outside of the hull, with no inner skin."

_SPECK = 0.01  # of the mesh's size


def shells_of(triangles: Floats, size: float, close: bool, repairs: Repairs) -> list[Solid]:
    """`triangles` holds three corners for each face. What is done to them is added to `repairs`. Raises Unreadable."""
    vertices, faces = welded(triangles, SEAM * size)
    faces = _without_repeats(vertices, faces)
    surface = Surface(vertices, faces, np.ones(len(faces), bool))
    if not surface.is_closed:
        surface = _mended(surface, size, repairs)
    first_made_up = len(surface.faces)
    if close and surface.is_closed:
        repairs.notes.append("it was to be closed, but has no open edge, so nothing was made up")
    elif close:
        surface = closed_across(surface, size)
    if not surface.is_closed:
        raise open_refusal(surface, size, close)

    shells, turned = _facing_outwards(surface)
    shells = _without_specks(shells, size, repairs)
    repairs.notes += _notes_on_turning(turned[surface.is_drawn])
    if first_made_up < len(surface.faces):
        faces = np.where(turned[:, None], surface.faces[:, ::-1], surface.faces)
        record_closure(Surface(vertices, faces, surface.is_drawn), first_made_up, repairs)
    return shells


def _mended(surface: Surface, size: float, repairs: Repairs) -> Surface:
    surface = sewn(surface, size, repairs)
    surface = with_small_holes_filled(surface, repairs)
    surface = without_walls(surface, repairs)
    return without_loose_pieces(surface, repairs)


def _without_specks(shells: list[Solid], size: float, repairs: Repairs) -> list[Solid]:
    """A surface that grazes the centreline leaves tiny flat shells when it is mirrored. A large one is a fault."""
    flat = [shell for shell in shells if shell.volume <= SEAM * shell.size**3 / 100]
    for shell in flat:
        if shell.size > _SPECK * size or len(flat) == len(shells):
            raise Unreadable(f"the surface {region_text(shell.vertices)} is doubled back and encloses nothing", DOUBLED)
    specks = [shell.vertices[shell.faces] for shell in flat]
    repairs.name_each("a speck", specks, "left out")
    repairs.left_out += specks
    return [shell for shell in shells if shell not in flat]


def _facing_outwards(surface: Surface) -> tuple[list[Solid], Flags]:
    """The shells of a closed surface, and which faces were turned to make them."""
    sides = surface.sides
    turned, patch = surface.agreeing()
    twisted = sides.unbalanced(turned)
    if twisted.any():
        found = f"the faces cannot all be turned outwards, {sides.region_of(surface.vertices, twisted)}"
        raise Unreadable(found, "Look there for an inner wall, or for a surface that passes through itself.")
    faces = np.where(turned[:, None], surface.faces[:, ::-1], surface.faces)
    shells = []
    for members in groups_of(_shell_of_each_face(sides, turned, patch)):
        shell = _shell(surface.vertices, faces[members])
        if shell.volume < 0:
            shell = Solid(shell.vertices, shell.faces[:, ::-1])
            turned[members] = ~turned[members]
        shells.append(shell)
    return shells, turned


def _without_repeats(vertices: Floats, faces: Indices) -> Indices:
    """Two faces back to back cancel where solids meet, as two halves do. Any other repeat is a doubled shell."""
    corners = np.sort(faces, axis=1)
    order = np.lexsort((corners[:, 2], corners[:, 0] * len(vertices) + corners[:, 1]))
    repeats = np.flatnonzero((np.diff(corners[order], axis=0) == 0).all(axis=1))
    if not repeats.size:
        return faces
    first = faces[order[repeats]]
    second = faces[order[repeats + 1]]
    rest = np.delete(faces, order[np.concatenate([repeats, repeats + 1])], axis=0)

    face_the_same_way = (_winding(first) == _winding(second)).any()
    stand_three_times = (np.diff(repeats) == 1).any()
    patch = components(len(vertices), first.ravel(), np.roll(first, 1, axis=1).ravel())
    apart = first[~np.isin(patch[first[:, 0]], patch[rest])]
    # A sheet is often exported with a face to each side. One of them is kept, to be dealt with as any other sheet.
    is_second_shell = len(apart) > 0 and not (FaceSides(apart).shared_by == 1).any()
    if face_the_same_way or stand_three_times or is_second_shell:
        found = f"the shell is doubled: {len(repeats)} faces are repeated, {region_text(vertices[first.ravel()])}"
        raise Unreadable(found, DOUBLED)
    return np.concatenate([rest, apart])


def _winding(faces: Indices) -> Indices:
    """How many of a face's sides lead to a corner with a higher number. Turning the face changes it."""
    count: Indices = (faces < np.roll(faces, -1, axis=1)).sum(axis=1)
    return count


def _shell_of_each_face(sides: FaceSides, turned: Flags, patch: Indices) -> Indices:
    """Patches that meet at an edge of four faces are one shell, unless each is closed by itself."""
    if (sides.shared_by == 2).all():
        return patch
    count = len(patch)
    open_sides = np.flatnonzero(sides.unbalanced(turned, patch))
    # Each patch is linked to the edges at which it is open. Those are numbered after the faces.
    shell = components(count + len(sides.edge), patch[open_sides // 3], count + sides.edge[open_sides])
    return shell[patch]


def _shell(vertices: Floats, faces: Indices) -> Solid:
    """A solid of these faces, with only the vertices that they use."""
    used = np.zeros(len(vertices), bool)
    used[faces] = True
    renumbered = np.cumsum(used) - 1
    return Solid(vertices[used], renumbered[faces])


def _notes_on_turning(turned: Flags) -> list[str]:
    if turned.all():
        return ["every face was inverted, and was turned outwards"]
    if turned.any():
        return [f"{turned.sum()} of {len(turned)} faces were inverted, and were turned outwards"]
    return []

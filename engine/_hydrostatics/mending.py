"""From loose triangles to closed shells that face outwards. What cannot be mended is refused, with its place."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._base.curve import Floats
from .._base.errors import Unreadable
from .solid import Indices, Solid, point_text, region_text

Flags: TypeAlias = NDArray[np.bool_]

SEAM = 1e-6  # of the mesh's size: corners that are closer are one

DOUBLED = "Export each surface once, and only the outside of the hull, with no inner skin."

_GRID_SHIFTS = (0.125, 0.375, 0.625, 0.875)  # of a cell
_BITS_OF_A_CELL = 21  # enough to number the cells along one axis, of which there are 1 / SEAM


class _FaceSides:
    """The three sides of every face, in the order of the faces.

    Each side runs from the corner `start` to the corner `end`. It lies on an `edge` of the mesh, which is `shared_by`
    so many sides, and runs along it in the `direction` 1 or -1. `pairs` holds the two sides of each ordinary edge.
    """

    def __init__(self, faces: Indices) -> None:
        self.start = faces.ravel()
        self.end = np.roll(faces, -1, axis=1).ravel()
        keys = np.minimum(self.start, self.end) * (faces.max() + 1) + np.maximum(self.start, self.end)
        order = np.argsort(keys)
        is_first = np.concatenate([[True], np.diff(keys[order]) != 0])
        self.edge = np.empty_like(order)
        self.edge[order] = np.cumsum(is_first) - 1
        self.shared_by = np.bincount(self.edge)[self.edge]
        self.direction = np.where(self.start < self.end, 1, -1)
        self.pairs = order[self.shared_by[order] == 2].reshape(-1, 2).T

    def unbalanced(self, turned: Flags, group: Indices | None = None) -> Flags:
        """The sides whose edge is not run along equally often each way, within each group of faces."""
        edge = self.edge
        if group is not None:
            _, edge = np.unique(edge * len(group) + np.repeat(group, 3), return_inverse=True)
        direction = self.direction * np.repeat(np.where(turned, -1, 1), 3)
        balance = np.bincount(edge, direction)
        return np.asarray(balance[edge] != 0)

    def region_of(self, vertices: Floats, chosen: Flags) -> str:
        return region_text(vertices[np.concatenate([self.start[chosen], self.end[chosen]])])


def shells_of(triangles: Floats, size: float) -> tuple[list[Solid], list[str]]:
    """The shells, and notes on what was mended. `triangles` holds three corners for each face. Raises Unreadable."""
    vertices, faces = _welded(triangles, SEAM * size)
    faces = _without_repeats(vertices, faces)
    sides = _FaceSides(faces)
    _check_closed(vertices, sides, SEAM * size)
    turned, patch = _turned_to_agree(vertices, sides)
    faces = np.where(turned[:, None], faces[:, ::-1], faces)

    shells = []
    for members in _groups(_shell_of_each_face(sides, turned, patch)):
        shell = _shell(vertices, faces[members])
        if shell.volume < 0:
            shell = Solid(shell.vertices, shell.faces[:, ::-1])
            turned[members] = ~turned[members]
        shells.append(shell)
    return shells, _notes_on_turning(turned)


def _welded(triangles: Floats, cell: float) -> tuple[Floats, Indices]:
    """Corners that fall in one cell of a fine grid become one. Further grids catch those astride a cell's wall."""
    points = np.ascontiguousarray(triangles.reshape(-1, 3).T)
    low = points.min(axis=1, keepdims=True)
    corners = np.arange(points.shape[1])
    for shift in _GRID_SHIFTS:
        x, y, z = ((points - low) / cell + shift).astype(np.int64)
        cell_numbers = (x << 2 * _BITS_OF_A_CELL) | (y << _BITS_OF_A_CELL) | z
        cells, renumbered = np.unique(cell_numbers, return_inverse=True)
        kept = np.empty(len(cells), np.intp)
        kept[renumbered] = np.arange(len(renumbered))
        points = points.take(kept, axis=1)
        corners = renumbered[corners]
    faces = corners.reshape(-1, 3)
    has_three_corners = (faces != np.roll(faces, 1, axis=1)).all(axis=1)
    if not has_three_corners.any():
        raise Unreadable("no triangle of the mesh has any area", "Export the hull as a closed mesh.")
    return np.ascontiguousarray(points.T), faces[has_three_corners]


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
    patch = _components(len(vertices), first.ravel(), np.roll(first, 1, axis=1).ravel())
    touch_the_rest = np.isin(patch[first[:, 0]], patch[rest]).all()
    if face_the_same_way or stand_three_times or not touch_the_rest:
        found = f"the shell is doubled: {len(repeats)} faces are repeated, {region_text(vertices[first.ravel()])}"
        raise Unreadable(found, DOUBLED)
    return rest


def _winding(faces: Indices) -> Indices:
    """How many of a face's sides lead to a corner with a higher number. Turning the face changes it."""
    count: Indices = (faces < np.roll(faces, -1, axis=1)).sum(axis=1)
    return count


def _check_closed(vertices: Floats, sides: _FaceSides, seam: float) -> None:
    loose = sides.shared_by % 2 == 1
    if not loose.any():
        return
    example = int(loose.argmax())
    found = (
        f"the mesh is open: {len(np.unique(sides.edge[loose]))} edges border a hole or a loose surface, "
        f"{sides.region_of(vertices, loose)}; one runs from {point_text(vertices[sides.start[example]])} "
        f"to {point_text(vertices[sides.end[example]])}"
    )
    if np.abs(vertices[sides.start[loose], 1]).max() <= seam:
        raise Unreadable(found, "It is open along the centreline: mirror it.")
    raise Unreadable(found, "Close it with a deck and a transom, and join its surfaces before you export it.")


def _turned_to_agree(vertices: Floats, sides: _FaceSides) -> tuple[Flags, Indices]:
    """Which faces to turn so that each agrees with its neighbours, and the patch of neighbours that each is in."""
    count = len(sides.edge) // 3
    first, second = sides.pairs // 3
    # Each face stands twice: as it is, and `count` further on as turned. Neighbours join in the way that they agree.
    disagree = sides.direction[sides.pairs[0]] == sides.direction[sides.pairs[1]]
    joined = _components(
        2 * count,
        np.concatenate([first, first + count]),
        np.concatenate([second + count * disagree, second + count * ~disagree]),
    )
    as_it_is, as_turned = joined[:count], joined[count:]
    turned = as_it_is > as_turned
    patch = np.minimum(as_it_is, as_turned)
    # Of the two ways to make a patch agree, take the one that turns fewer faces.
    mostly_turned = 2 * np.bincount(patch, turned) > np.bincount(patch)
    turned ^= mostly_turned[patch]
    twisted = sides.unbalanced(turned)
    if twisted.any():
        found = f"the faces cannot all be turned outwards, {sides.region_of(vertices, twisted)}"
        raise Unreadable(found, "Look there for an inner wall, or for a surface that passes through itself.")
    return turned, patch


def _shell_of_each_face(sides: _FaceSides, turned: Flags, patch: Indices) -> Indices:
    """Patches that meet at an edge of four faces are one shell, unless each is closed by itself."""
    if (sides.shared_by == 2).all():
        return patch
    count = len(patch)
    open_sides = np.flatnonzero(sides.unbalanced(turned, patch))
    # Each patch is linked to the edges at which it is open. Those are numbered after the faces.
    shell = _components(count + len(sides.edge), patch[open_sides // 3], count + sides.edge[open_sides])
    return shell[patch]


def _groups(labels: Indices) -> list[Indices]:
    """For each label, the positions that have it."""
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)


def _shell(vertices: Floats, faces: Indices) -> Solid:
    """A solid of these faces, with only the vertices that they use."""
    used = np.zeros(len(vertices), bool)
    used[faces] = True
    renumbered = np.cumsum(used) - 1
    shell = Solid(vertices[used], renumbered[faces])
    if abs(shell.volume) <= SEAM * shell.size**3 / 100:
        raise Unreadable(f"the surface {region_text(shell.vertices)} is doubled back and encloses nothing", DOUBLED)
    return shell


def _notes_on_turning(turned: Flags) -> list[str]:
    if turned.all():
        return ["every face was inverted, and was turned outwards"]
    if turned.any():
        return [f"{turned.sum()} of {len(turned)} faces were inverted, and were turned outwards"]
    return []


def _components(count: int, one: Indices, other: Indices) -> Indices:
    """For each of `count` nodes, the least node that it is joined to by the links from `one` to `other`.

    trimesh would need scipy to do this quickly.
    """
    label = np.arange(count)
    while True:
        apart = label[one] != label[other]
        if not apart.any():
            return label
        one = label[one[apart]]
        other = label[other[apart]]
        np.minimum.at(label, np.maximum(one, other), np.minimum(one, other))
        label = _followed_to_the_end(label)


def _followed_to_the_end(label: Indices) -> Indices:
    """Each label names a node with a label of its own. This follows such chains until they stop."""
    further = label[label]
    while not np.array_equal(label, further):
        label = further
        further = label[label]
    return label

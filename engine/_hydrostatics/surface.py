"""How the triangles of a mesh hang together, and a record of what was done to them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.numbers import significant
from .solid import Indices, region_text

Flags: TypeAlias = NDArray[np.bool_]

SEAM = 1e-6  # of the mesh's size: corners that are closer are one

_GRID_SHIFTS = (0.125, 0.375, 0.625, 0.875)  # of a cell
_BITS_OF_A_CELL = 21  # enough to number the cells along one axis, of which there are 1 / SEAM
_MOST_NAMED = 10  # repairs of one kind


@dataclass
class Repairs:
    """What was done to a mesh, in `notes` and as groups of triangles.

    `deck` holds those of the `made_up` triangles that keep the sea out from above. `lost_outside` says that
    something was left out which the wind or the sea would meet.
    """

    notes: list[str] = field(default_factory=list)
    mended: list[Floats] = field(default_factory=list)
    made_up: list[Floats] = field(default_factory=list)
    left_out: list[Floats] = field(default_factory=list)
    deck: list[Floats] = field(default_factory=list)
    lost_outside: bool = False

    def name_each(self, thing: str, groups: list[Floats], outcome: str) -> None:
        """A note with the size and place of each group of triangles. Of very many, the smallest share one note."""
        largest_first = sorted(groups, key=area_of, reverse=True)
        for triangles in largest_first[:_MOST_NAMED]:
            self.notes.append(f"{thing} of {size_and_place(triangles)}, was {outcome}")
        rest = largest_first[_MOST_NAMED:]
        if rest:
            self.notes.append(f"so were {len(rest)} smaller ones, in all {size_and_place(np.concatenate(rest))}")

    def include(self, other: Repairs, file: str) -> None:
        self.notes += [f"{file}: {note}" for note in other.notes]
        self.mended += other.mended
        self.made_up += other.made_up
        self.left_out += other.left_out
        self.deck += other.deck
        self.lost_outside |= other.lost_outside


class FaceSides:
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

    def ends_of(self, chosen: Flags) -> Indices:
        """The two corners of each chosen side."""
        return np.column_stack([self.start[chosen], self.end[chosen]])


@dataclass(frozen=True, eq=False)
class Surface:
    """Faces that need not be closed, nor wound one way. `is_drawn` is false for those that a repair has added."""

    vertices: Floats
    faces: Indices
    is_drawn: Flags

    @cached_property
    def sides(self) -> FaceSides:
        return FaceSides(self.faces)

    @cached_property
    def triangles(self) -> Floats:
        return self.vertices[self.faces]

    @property
    def is_closed(self) -> bool:
        return not (self.sides.shared_by % 2).any()

    @cached_property
    def open_edges(self) -> Indices:
        """The two corners of each edge that has only one face."""
        return self.sides.ends_of(self.sides.shared_by == 1)

    @cached_property
    def piece_of_face(self) -> Indices:
        """A piece is all the faces that are joined by edges, however many faces meet at an edge."""
        count = len(self.faces)
        return components(4 * count, np.arange(3 * count) // 3, count + self.sides.edge)[:count]

    def pieces(self) -> list[Indices]:
        return groups_of(self.piece_of_face)

    def patches(self) -> list[Indices]:
        """A patch ends wherever more than two faces meet at an edge."""
        first, second = self.sides.pairs // 3
        return groups_of(components(len(self.faces), first, second))

    def only(self, chosen: Flags | Indices) -> Surface:
        return Surface(self.vertices, self.faces[chosen], self.is_drawn[chosen])

    def without(self, groups: list[Indices]) -> Surface:
        if not groups:
            return self
        return self.only(np.delete(np.arange(len(self.faces)), np.concatenate(groups)))

    def with_faces(self, groups: list[Indices]) -> Surface:
        if not groups:
            return self
        added = np.concatenate(groups)
        is_drawn = np.concatenate([self.is_drawn, np.zeros(len(added), bool)])
        return Surface(self.vertices, np.concatenate([self.faces, added]), is_drawn)

    def rims(self) -> Iterator[Indices]:
        """The corners of each ring of open edges, in order. Rings that touch at a corner are kept apart."""
        neighbours: dict[int, list[int]] = defaultdict(list)
        for start, end in self.open_edges.tolist():
            neighbours[start].append(end)
            neighbours[end].append(start)
        for first in list(neighbours):
            path = {first: None}  # A dict keeps its order, and is quick to search.
            while path:
                here = next(reversed(path))
                if not neighbours[here]:
                    path.popitem()
                    continue
                following = neighbours[here].pop()
                neighbours[following].remove(here)
                if following not in path:
                    path[following] = None
                    continue
                ring = [following]
                while next(reversed(path)) != following:
                    ring.append(path.popitem()[0])
                yield np.array(ring)

    def agreeing(self) -> tuple[Flags, Indices]:
        """Which faces to turn so that each agrees with its neighbours, and the patch that each is in."""
        sides = self.sides
        count = len(sides.edge) // 3
        first, second = sides.pairs // 3
        # Each face stands twice: as it is, and `count` further on as turned. Neighbours join as they agree.
        disagree = sides.direction[sides.pairs[0]] == sides.direction[sides.pairs[1]]
        joined = components(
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
        return turned, patch


def area_vectors(triangles: Floats) -> Floats:
    """For each triangle, its normal times its area."""
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def area_of(triangles: Floats) -> float:
    return float(np.linalg.norm(area_vectors(triangles), axis=1).sum())


def size_and_place(triangles: Floats) -> str:
    return f"{significant(round(area_of(triangles), 9), 3)} m^2, {region_text(triangles.reshape(-1, 3))}"


def own_extents(points: Floats) -> Floats:
    """The sides of a box round the points that is turned to fit them, the shortest first."""
    centred = points.reshape(-1, 3) - points.reshape(-1, 3).mean(axis=0)
    _, axes = np.linalg.eigh(centred.T @ centred)
    return np.sort(np.ptp(centred @ axes, axis=0))


def winding_about(point: Floats, triangles: Floats) -> float:
    """How much of the view from the point the triangles fill: 1 within a closed shell, and 0 outside it."""
    a, b, c = (triangles - point).swapaxes(0, 1)
    to_a, to_b, to_c = (np.linalg.norm(corner, axis=1) for corner in (a, b, c))
    volumes = np.vecdot(a, np.cross(b, c))
    spread = to_a * to_b * to_c + np.vecdot(a, b) * to_c + np.vecdot(b, c) * to_a + np.vecdot(c, a) * to_b
    return abs(float(np.arctan2(volumes, spread).sum())) / (2 * np.pi)


def has_three_corners(faces: Indices) -> Flags:
    return np.asarray((faces != np.roll(faces, 1, axis=1)).all(axis=1))


def welded(triangles: Floats, cell: float) -> tuple[Floats, Indices]:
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
    faces = faces[has_three_corners(faces)]
    if not len(faces):
        raise Unreadable("no triangle of the mesh has any area", "Export the hull as a closed mesh.")
    return np.ascontiguousarray(points.T), faces


def groups_of(labels: Indices) -> list[Indices]:
    """For each label, the positions that have it."""
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)


def components(count: int, one: Indices, other: Indices) -> Indices:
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

"""From loose triangles to closed shells that face outwards. What cannot be mended is refused, with its place."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .._base.curve import Floats
from .._base.errors import Unreadable
from .solid import Indices, Solid, place

SEAM = 1e-6  # of the mesh's size: corners that are closer are one

DOUBLED = "Export each surface once, and only the outside of the hull, with no inner skin."


class _Edges:
    """The three sides of every face, grouped by the edge that they lie on."""

    def __init__(self, faces: Indices) -> None:
        self.start, self.end = faces.ravel(), np.roll(faces, -1, axis=1).ravel()
        keys = np.minimum(self.start, self.end) * (faces.max() + 1) + np.maximum(self.start, self.end)
        order = np.argsort(keys)
        is_first = np.concatenate([[True], np.diff(keys[order]) != 0])
        self.edge = np.empty_like(order)
        self.edge[order] = np.cumsum(is_first) - 1
        self.shared_by = np.bincount(self.edge)[self.edge]
        self.direction = np.where(self.start < self.end, 1, -1)
        self.pairs = order[self.shared_by[order] == 2].reshape(-1, 2).T

    def unbalanced(self, turned: NDArray[np.bool_], group: Indices | None = None) -> NDArray[np.bool_]:
        """The sides whose edge is not run along equally often each way, within each group of faces."""
        edge = self.edge
        if group is not None:
            edge = np.unique(edge * len(group) + np.repeat(group, 3), return_inverse=True)[1]
        balance = np.bincount(edge, self.direction * np.repeat(np.where(turned, -1, 1), 3))
        return np.asarray(balance[edge] != 0)

    def located(self, vertices: Floats, sides: NDArray[np.bool_]) -> str:
        return region(vertices[np.concatenate([self.start[sides], self.end[sides]])])


def region(points: Floats) -> str:
    return f"between {place(points.min(axis=0))} and {place(points.max(axis=0))}"


def shells_of(triangles: Floats, size: float, notes: list[str]) -> list[Solid]:
    """`triangles` holds three corners for each face. Raises Unreadable."""
    vertices, faces = _welded(triangles, SEAM * size)
    faces = _without_repeats(vertices, faces)
    edges = _Edges(faces)
    if (loose := edges.shared_by % 2 == 1).any():
        first = int(loose.argmax())
        found = (
            f"the mesh is open: {len(np.unique(edges.edge[loose]))} edges border a hole or a loose surface, "
            f"{edges.located(vertices, loose)}; one runs from {place(vertices[edges.start[first]])} "
            f"to {place(vertices[edges.end[first]])}"
        )
        on_centreline = np.abs(vertices[edges.start[loose], 1]).max() <= SEAM * size
        remedy = "Close it with a deck and a transom, and join its surfaces before you export it."
        raise Unreadable(found, "It is open along the centreline: mirror it." if on_centreline else remedy)

    turned, shell = _consistent(vertices, edges)
    faces = np.where(turned[:, None], faces[:, ::-1], faces)
    order = np.argsort(shell, kind="stable")
    shells = []
    for members in np.split(order, np.flatnonzero(np.diff(shell[order])) + 1):
        used = np.zeros(len(vertices), bool)
        used[faces[members]] = True
        solid = Solid(vertices[used], (np.cumsum(used) - 1)[faces[members]])
        if abs(solid.volume) <= (SEAM * solid.size) * solid.size**2 / 100:
            raise Unreadable(f"the surface {region(solid.vertices)} is doubled back and encloses nothing", DOUBLED)
        if solid.volume < 0:
            solid, turned[members] = Solid(solid.vertices, solid.faces[:, ::-1]), ~turned[members]
        shells.append(solid)
    if turned.all():
        notes.append("every face was inverted, and was turned outwards")
    elif turned.any():
        notes.append(f"{turned.sum()} of {len(faces)} faces were inverted, and were turned outwards")
    return shells


def _welded(triangles: Floats, cell: float) -> tuple[Floats, Indices]:
    """Corners that fall in one cell of a fine grid become one. Further grids catch those astride a cell's wall."""
    points = np.ascontiguousarray(triangles.reshape(-1, 3).T)
    corners, low = np.arange(points.shape[1]), points.min(axis=1, keepdims=True)
    for shift in (0.125, 0.375, 0.625, 0.875):
        x, y, z = ((points - low) / cell + shift).astype(np.int64)
        cells, renumbered = np.unique((x << 42) | (y << 21) | z, return_inverse=True)
        kept = np.empty(len(cells), np.intp)
        kept[renumbered] = np.arange(len(renumbered))
        points, corners = points.take(kept, axis=1), renumbered[corners]
    faces = corners.reshape(-1, 3)
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    if not len(faces):
        raise Unreadable("no triangle of the mesh has any area", "Export the hull as a closed mesh.")
    return np.ascontiguousarray(points.T), faces


def _without_repeats(vertices: Floats, faces: Indices) -> Indices:
    """Two faces back to back cancel where solids meet, as two halves do. Any other repeat is a doubled shell."""
    corners = np.sort(faces, axis=1)
    order = np.lexsort((corners[:, 2], corners[:, 0] * len(vertices) + corners[:, 1]))
    repeat = np.flatnonzero((np.diff(corners[order], axis=0) == 0).all(axis=1))
    if not repeat.size:
        return faces
    one, other = faces[order[repeat]], faces[order[repeat + 1]]
    rest = np.delete(faces, order[np.concatenate([repeat, repeat + 1])], axis=0)
    rises = [(pair < np.roll(pair, -1, axis=1)).sum(axis=1) for pair in (one, other)]
    patch = _components(len(vertices), one.ravel(), np.roll(one, 1, axis=1).ravel())
    attached = np.isin(patch[one[:, 0]], patch[rest])
    if (rises[0] == rises[1]).any() or (np.diff(repeat) == 1).any() or not attached.all():
        raise Unreadable(
            f"the shell is doubled: {len(repeat)} faces are repeated, {region(vertices[one.ravel()])}", DOUBLED
        )
    return rest


def _consistent(vertices: Floats, edges: _Edges) -> tuple[NDArray[np.bool_], Indices]:
    """Which faces to turn so that each agrees with its neighbours, and the shell of each."""
    count = len(edges.edge) // 3
    first, second = edges.pairs // 3
    # Each face stands twice, as it is and turned. Neighbours join in whichever way makes them agree.
    clash = edges.direction[edges.pairs[0]] == edges.direction[edges.pairs[1]]
    joined = _components(
        2 * count,
        np.concatenate([first, first + count]),
        np.concatenate([second + count * clash, second + count * ~clash]),
    )
    turned, patch = joined[:count] > joined[count:], np.minimum(joined[:count], joined[count:])
    turned ^= (2 * np.bincount(patch, turned) > np.bincount(patch))[patch]
    if (twisted := edges.unbalanced(turned)).any():
        found = f"the faces cannot all be turned outwards, {edges.located(vertices, twisted)}"
        raise Unreadable(found, "Look there for an inner wall, or for a surface that passes through itself.")
    if (edges.shared_by == 2).all():
        return turned, patch
    # Patches that meet at an edge of four faces are one shell, unless each is closed by itself.
    sides = np.flatnonzero(edges.unbalanced(turned, patch))
    return turned, _components(count + len(edges.edge), patch[sides // 3], count + edges.edge[sides])[patch]


def _components(count: int, one: Indices, other: Indices) -> Indices:
    """For each node, the least node that the links join it to. trimesh needs scipy to do this quickly."""
    label = np.arange(count)
    while (apart := label[one] != label[other]).any():
        one, other = label[one[apart]], label[other[apart]]
        np.minimum.at(label, np.maximum(one, other), np.minimum(one, other))
        while not np.array_equal(label, jumped := label[label]):
            label = jumped
    return label

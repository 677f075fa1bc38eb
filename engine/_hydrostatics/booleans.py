"""Uniting and subtracting solids, and their silhouettes, through manifold3d."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.extras import library
from .._base.numbers import decimals, significant
from .mending import DOUBLED
from .solid import Solid, earth_axes, region_text

Manifold: TypeAlias = Any
"""A solid as manifold3d holds it. The library is optional, so its types cannot be imported."""

_MOST_SHELLS = 200
_ENCLOSED = 0.98  # the share of a shell's volume that, lying within another, makes it a second skin
_SLICES = 24
_SLICE_OFFSET = 0.4871  # of the distance between slices, so that none lies in a flat face by chance
_SLICE_TOLERANCE = 1e-3  # of the shell's length times its beam


class Silhouette(NamedTuple):
    """An area, and the height of its centroid above the water."""

    area: float
    height: float


def _manifold(solid: Solid) -> Manifold:
    manifold3d = library("manifold3d", "a hull mesh")
    mesh = manifold3d.Mesh64(np.ascontiguousarray(solid.vertices), np.ascontiguousarray(solid.faces, np.uint64))
    manifold = manifold3d.Manifold(mesh)
    if manifold.is_empty():
        raise Unreadable(f"the shell {region_text(solid.vertices)} is not a solid", "Mend it, and export it again.")
    return manifold


def _solid(manifold: Manifold) -> Solid:
    if manifold.is_empty():
        raise Unreadable("nothing is left of the hull", "Check the parts that are subtracted.")
    mesh = manifold.to_mesh64()
    return Solid(np.array(mesh.vert_properties[:, :3]), np.array(mesh.tri_verts, np.intp))


def united(solids: Sequence[Solid]) -> Solid:
    manifold3d = library("manifold3d", "a hull mesh")
    if len(solids) == 1:
        return solids[0]
    return _solid(manifold3d.Manifold.batch_boolean([*map(_manifold, solids)], manifold3d.OpType.Add))


def without(solid: Solid, removed: Solid) -> Solid:
    return _solid(_manifold(solid) - _manifold(removed))


def gap_between(one: Solid, other: Solid, farthest: float) -> float:
    """The least distance between the two, or `farthest` if that is less."""
    return float(_manifold(one).min_gap(_manifold(other), farthest))


def check_shells(shells: Sequence[Solid]) -> None:
    """Refuses a shell that lies within another, or that passes through itself and so would count twice."""
    if len(shells) > _MOST_SHELLS:
        raise Unreadable(f"the mesh has {len(shells)} shells", "Export the hull without its fittings.")
    smallest_first = sorted(shells, key=lambda shell: shell.volume)
    manifolds = {shell: _manifold(shell) for shell in smallest_first}
    for small, large in combinations(smallest_first, 2):
        in_both = manifolds[small] ^ manifolds[large]
        if in_both.volume() > _ENCLOSED * small.volume:
            raise Unreadable(f"the shell is doubled: one {region_text(small.vertices)} lies within another", DOUBLED)
    for shell, manifold in manifolds.items():
        _check_slices(shell, manifold)


def _check_slices(shell: Solid, manifold: Manifold) -> None:
    """Where a shell passes through itself, our cut counts the overlap twice, and manifold3d's slice only once."""
    length, beam, height = shell.extent
    for level in shell.low[2] + height * (np.arange(_SLICES) + _SLICE_OFFSET) / _SLICES:
        overlap = abs(shell.cut(earth_axes(0, 0), level).area - manifold.slice(level).area())
        if overlap > _SLICE_TOLERANCE * length * beam:
            found = f"the shell passes through itself at z {decimals(level, 3)} m, over {significant(overlap, 3)} m^2"
            raise Unreadable(found, "Unite its parts before you export it, or export each as a closed shell.")


def outline_in(solid: Solid, directions: Floats, detail: float) -> list[Floats]:
    """The rings round the whole solid, in the view whose two axes are `directions`."""
    view = np.column_stack([[*directions, np.cross(*directions)], np.zeros(3)])
    return list(_manifold(solid).transform(view).project().simplify(detail).to_polygons())


def silhouette(solid: Solid, across: Floats, up: Floats, level: float, above: bool) -> Silhouette:
    """What is seen of the part above or below the water, in the view whose level direction is `across`."""
    view = np.column_stack([[across, up, np.cross(across, up)], [0.0, -level, 0.0]])
    kept_side = (0.0, 1.0 if above else -1.0, 0.0)
    part = _manifold(solid).transform(view).trim_by_plane(kept_side, 0.0)
    area = 0.0
    moment = 0.0
    for polygon in part.project().to_polygons():
        x, y = polygon.T
        next_x, next_y = np.roll(polygon, -1, axis=0).T
        wedges = (x * next_y - next_x * y) / 2
        area += float(wedges.sum())
        moment += float(wedges @ (y + next_y)) / 3
    return Silhouette(area, moment / area if area else 0.0)

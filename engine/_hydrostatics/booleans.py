"""Uniting and subtracting solids, and their silhouettes, through manifold3d."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.extras import library
from .mending import DOUBLED, region
from .solid import Solid, earth_axes

MOST_SHELLS = 200

_ENCLOSED = 0.98  # the share of a shell's volume that, lying within another, makes it a second skin
_SLICES = 24


class Patch(NamedTuple):
    """An area, and the height of its centroid above the water."""

    area: float
    height: float


def _manifold(solid: Solid) -> Any:
    manifold3d = library("manifold3d", "a hull mesh")
    mesh = manifold3d.Mesh64(np.ascontiguousarray(solid.vertices), np.ascontiguousarray(solid.faces, np.uint64))
    if (made := manifold3d.Manifold(mesh)).is_empty():
        raise Unreadable(f"the shell {region(solid.vertices)} is not a solid", "Mend it, and export it again.")
    return made


def _solid(manifold: Any) -> Solid:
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
    return float(_manifold(one).min_gap(_manifold(other), farthest))


def check_apart(shells: Sequence[Solid]) -> None:
    """Refuses a shell that lies within another, or that passes through itself and so would count twice."""
    if len(shells) > MOST_SHELLS:
        raise Unreadable(f"the mesh has {len(shells)} shells", "Export the hull without its fittings.")
    made = [(shell, _manifold(shell)) for shell in sorted(shells, key=lambda shell: shell.volume)]
    for (small, inner), (_, outer) in combinations(made, 2):
        if (inner ^ outer).volume() > _ENCLOSED * small.volume:
            raise Unreadable(f"the shell is doubled: one {region(small.vertices)} lies within another", DOUBLED)
    for shell, manifold in made:
        for level in shell.low[2] + shell.extent[2] * (np.arange(_SLICES) + 0.4871) / _SLICES:
            counted, covered = shell.cut(earth_axes(0, 0), level).area, manifold.slice(level).area()
            if abs(counted - covered) > 1e-3 * shell.extent[0] * shell.extent[1]:
                found = f"the shell passes through itself at z {level:.3f} m, over {abs(counted - covered):.3g} m^2"
                raise Unreadable(found, "Unite its parts before you export it, or export each as a closed shell.")


def silhouette(solid: Solid, across: Floats, up: Floats, level: float, above: bool) -> Patch:
    """What is seen of the part above or below the water, in the view whose level direction is `across`."""
    view = np.column_stack([[across, up, np.cross(across, up)], [0.0, -level, 0.0]])
    part = _manifold(solid).transform(view).trim_by_plane((0.0, 1.0 if above else -1.0, 0.0), 0.0)
    area = moment = 0.0
    for polygon in part.project().to_polygons():
        (x, y), (next_x, next_y) = polygon.T, np.roll(polygon, -1, axis=0).T
        wedges = (x * next_y - next_x * y) / 2
        area, moment = area + float(wedges.sum()), moment + float(wedges @ (y + next_y)) / 3
    return Patch(area, moment / area if area else 0.0)

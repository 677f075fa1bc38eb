"""The verb `gz`, for a table of a curve or for a mesh."""

from __future__ import annotations

import os
from collections.abc import Sequence

from .._base.errors import InputError, Problem, Where
from .._boat.curve_figures import RightingCurve, curve_from_file


def gz(
    path: str | os.PathLike[str],
    *,
    mass: float | str | None = None,
    column: str | None = None,
    unit: str | None = None,
    cog: Sequence[float] | str | None = None,
    mesh_units: str | None = None,
    scale: float | str | None = None,
    forward: str | None = None,
    up: str | None = None,
    mirror: bool = False,
    density: float | str | None = None,
) -> RightingCurve:
    """A righting curve, read from a table or computed from an STL, OBJ or PLY mesh. Raises InputError.

    `column` and `unit` are for a table, and those after them for a mesh, which needs `mass`, `cog` and `mesh_units`.
    `cog` is in metres, with x forward, y to port and z up, once the mesh is scaled and turned.
    """
    from .._boat.hull.curve_alone import curve_from_mesh
    from .._hydrostatics.mesh_files import FORMATS, format_of

    if format_of(os.fspath(path)) in FORMATS:
        _refuse(path, "a table of a curve", column=column, unit=unit)
        return curve_from_mesh(path, mass, cog, mesh_units, scale, forward, up, mirror, density)
    frame = {"mesh_units": mesh_units, "scale": scale, "forward": forward, "up": up, "mirror": mirror or None}
    _refuse(path, "a mesh, whose name ends in .stl, .obj or .ply", cog=cog, density=density, **frame)
    return curve_from_file(path, mass, column, unit)


def _refuse(path: str | os.PathLike[str], meant_for: str, **flags: object) -> None:
    if given := [f"--{name.replace('_', '-')}" for name, value in flags.items() if value is not None]:
        found = f"{'these are' if given[1:] else 'this is'} only for {meant_for}"
        raise InputError(Problem(Where(os.fspath(path)), ", ".join(given), found, "Check the file's name and kind."))

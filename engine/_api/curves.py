"""The verb `gz`, for a table of a curve or for a mesh."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .._base.errors import InputError, Problem, Where
from .._base.numbers import significant
from .._boat.curve_figures import CurveFigures, curve_from_file, points_of, points_to_both_sides
from .._evaluation.records import JSON_FORMAT

if TYPE_CHECKING:
    from .._hydrostatics.views import HullView

_CSV_DECIMALS = 6
_CSV_DIGITS = 9


@dataclass(frozen=True)
class RightingCurve(CurveFigures):
    """Righting levers `gz` in metres against `heel` in degrees, and the `figures` that the rules take from them.

    `source` says what was read, and `notes` what was assumed or noticed. A figure that the curve does not give is None.
    A mesh also gives the bow-down `trim` in degrees at each heel, and the `upright` hydrostatics in powers of metres.

    Where port and starboard differ, `sides` holds the real curve to each, and every figure is the lesser of theirs.
    `gz` is then only the lesser lever at each heel.
    """

    sides: dict[str, RightingCurve] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        """What `righting gz --json` prints."""
        return {
            "format": JSON_FORMAT,
            **self.figures,
            "upright": self.upright,
            "source": self.source,
            "notes": list(self.notes),
            "curve": _points_as_json(self),
            "sides": {name: {**side.figures, "curve": _points_as_json(side)} for name, side in self.sides.items()},
        }

    def to_csv(self) -> str:
        """A table that a boat file can name as its curve."""
        rows = [["Heel [deg]", "GZ [m]"]]
        if self.trim:
            rows[0].append("Trim [deg]")
        for point in points_to_both_sides(self):
            rows.append([significant(round(value, _CSV_DECIMALS), _CSV_DIGITS) for value in point if value is not None])
        return "".join(",".join(row) + "\n" for row in rows)


def _points_as_json(curve: CurveFigures) -> list[dict[str, float]]:
    points = []
    for heel, lever, trim in points_of(curve):
        points.append({"heel": heel, "gz": lever})
        if trim is not None:
            points[-1]["trim"] = trim
    return points


def _public(curve: CurveFigures) -> RightingCurve:
    sides = {name: _public(side) for name, side in curve.sides.items()}
    return RightingCurve(
        curve.heel, curve.gz, curve.figures, curve.source, curve.notes, curve.trim, curve.upright, sides
    )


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
    close: bool = False,
) -> RightingCurve:
    """A righting curve, read from a table, or computed from a hull's mesh, surfaces or offsets. Raises InputError.

    `column` and `unit` are for a table, and those after them for a hull, which needs `mass` and `cog`, and
    `mesh_units` unless its file states them. `cog` is in metres, with x forward, y to port and z up, once the mesh is
    scaled and turned. `close` makes up the deck and transom that it lacks.
    """
    curve, _ = curve_and_hull(
        os.fspath(path), mass, column, unit, cog, density, mesh_units, scale, forward, up, mirror, close
    )
    return curve


def curve_and_hull(
    file: str,
    mass: float | str | None,
    column: str | None,
    unit: str | None,
    cog: Sequence[float] | str | None,
    density: float | str | None,
    mesh_units: str | None,
    scale: float | str | None,
    forward: str | None,
    up: str | None,
    mirror: bool,
    close: bool,
) -> tuple[RightingCurve, HullView | None]:
    """What `gz` gives, with the hull that the command draws."""
    from .._boat.hull.mesh_curve import MeshFlags, curve_from_mesh, is_table_of_offsets
    from .._hydrostatics.mesh_formats import FORMAT_NAMES, is_mesh

    mesh_flags = MeshFlags(cog, density, mesh_units, scale, forward, up, bool(mirror), bool(close))
    if is_mesh(file) or is_table_of_offsets(file):
        _refuse_any_of({"column": column, "unit": unit}, file, meant_for="a table of a curve")
        curve, view = curve_from_mesh(file, mass, mesh_flags)
        return _public(curve), view
    _refuse_any_of(vars(mesh_flags), file, meant_for=f"a mesh in {FORMAT_NAMES}, or a table with half-breadths")
    return _public(curve_from_file(file, mass, column, unit)), None


def _refuse_any_of(arguments: dict[str, object], file: str, meant_for: str) -> None:
    given = [name for name, value in arguments.items() if value is not None and value is not False]
    if not given:
        return
    flags = ", ".join(f"--{name.replace('_', '-')}" for name in given)
    subject = "this is" if len(given) == 1 else "these are"
    raise InputError(Problem(Where(file), flags, f"{subject} only for {meant_for}", "Check the file's name and kind."))

"""What follows from one righting curve alone. The default rule set does the working, so it agrees with `assess`."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .._base.curve import SIDES, Curve
from .._base.errors import InputError, Problem, Unreadable, Where
from .._evaluation.inputs import Inputs
from .._evaluation.records import JSON_FORMAT
from .._evaluation.run import Run
from .._language.arithmetic import least
from .._language.figures import Figure, as_json
from .._language.tree import CONDITION, Place
from .._reading.curves import read_curve
from .._reading.nodes import ExactNumber
from .._ruleset import catalogue
from .._ruleset.literals import read_cell
from .._ruleset.loading import load
from .._ruleset.model import Input, Rulebook


@dataclass(frozen=True)
class RightingCurve:
    """Righting levers in metres against heel in degrees, and the figures that the rules take from them.

    `source` says what was read, and `notes` what was assumed or noticed. A figure that the curve does not give is None.
    A mesh also gives the bow-down `trim` in degrees at each heel, and the `upright` hydrostatics in powers of metres.

    Where port and starboard differ, `sides` holds the real curve to each, and every figure is the lesser of theirs.
    `gz` is then only the lesser lever at each heel.
    """

    heel: tuple[float, ...]
    gz: tuple[float, ...]
    figures: dict[str, Figure]
    source: dict[str, str]
    notes: tuple[str, ...]
    trim: tuple[float, ...] | None = None
    upright: dict[str, float] | None = None
    sides: dict[str, RightingCurve] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        """What `righting gz --json` prints."""
        return {
            "format": JSON_FORMAT,
            **self.figures,
            "upright": self.upright,
            "source": self.source,
            "notes": list(self.notes),
            "curve": self._points(),
            "sides": {name: {**side.figures, "curve": side._points()} for name, side in self.sides.items()},
        }

    def _points(self) -> list[dict[str, float]]:
        points = [{"heel": heel, "gz": gz} for heel, gz in zip(self.heel, self.gz, strict=True)]
        for point, trim in zip(points, self.trim or (), strict=False):
            point["trim"] = trim
        return points

    def _both_ways(self) -> RightingCurve:
        """Sides that differ as one table, in which heel to port and the levers that right it are negative."""
        if not self.sides:
            return self
        starboard, port = self.sides.values()
        heel = (*(-angle for angle in port.heel[:0:-1]), *starboard.heel)
        gz = (*(-lever for lever in port.gz[:0:-1]), *starboard.gz)
        trim = (*port.trim[:0:-1], *starboard.trim) if port.trim and starboard.trim else None
        return RightingCurve(heel, gz, self.figures, self.source, self.notes, trim)

    def to_csv(self) -> str:
        """A table that a boat file can name as its curve."""
        table = self._both_ways()
        columns = {"Heel [deg]": table.heel, "GZ [m]": table.gz, **({"Trim [deg]": table.trim} if table.trim else {})}
        rows = [[f"{round(value, 6) + 0.0:.9g}" for value in row] for row in zip(*columns.values(), strict=True)]
        return "".join(",".join(row) + "\n" for row in [list(columns), *rows])


def _input(book: Rulebook, file_key: str) -> Input:
    specs = book.declared.inputs.values()
    return next(spec for spec in specs if spec.file_key == file_key and spec.varies_by == (CONDITION,))


def figure_inputs() -> dict[str, Input]:
    """Each figure of a curve, with its clause, meaning and unit."""
    book = load(catalogue.default_id())
    return {key: _input(book, key) for key in book.presentation.gz.figures}


def read_mass(mass: float | str) -> tuple[float, tuple[str, ...]]:
    """In kilograms, with a note of anything assumed."""
    book, where = load(catalogue.default_id()), Where("--mass")
    text = mass if isinstance(mass, str) else ExactNumber(repr(float(mass)), where)
    try:
        value, note = read_cell(text, _input(book, book.presentation.gz.mass), book.gravity)
    except Unreadable as error:
        raise InputError(error.at(where, "")) from None
    return value, (f"{where}: {note}",) if note else ()


def righting_curve(curve: Curve, mass: float | None, source: dict[str, str], notes: tuple[str, ...]) -> RightingCurve:
    """A curve of moments needs the mass."""
    book = load(catalogue.default_id())
    place = {CONDITION: next(iter(book.declared.conditions))}
    run = Run(book, Inputs("curve", Where(source["file"])))
    curve_key = _input(book, book.presentation.gz.curve).symbol.key
    mass_key = _input(book, book.presentation.gz.mass).symbol.key
    run.inputs.values[run.slot(curve_key, place)] = curve
    if mass is not None:
        run.inputs.values[run.slot(mass_key, place)] = mass
    if run.value(curve_key, place) is None:
        found = f"the curve is of moments, in {curve.unit}, and levers need the boat's mass"
        raise InputError(Problem(run.inputs.where, "", found, "Give it, as in --mass '6500 kg'."))

    def curve_at(at: Place, figures: dict[str, Figure], sides: dict[str, RightingCurve]) -> RightingCurve:
        levers = run.value(curve_key, at)
        heeled = levers.x >= 0
        heel, gz = tuple(levers.x[heeled].tolist()), tuple((levers.y[heeled] + 0.0).tolist())
        return RightingCurve(heel, gz, figures, source, notes, sides=sides)

    keys = {name: spec.symbol.key for name, spec in figure_inputs().items()}
    places = [{CONDITION: side} for side in run.sides_of(place[CONDITION])]
    each = [curve_at(at, {name: as_json(run.value(key, at)) for name, key in keys.items()}, {}) for at in places]
    if not curve.sides:
        return each[0]
    lesser = {name: as_json(least(*(run.value(key, at) for at in places))) for name, key in keys.items()}
    return curve_at(place, lesser, dict(zip(SIDES, each, strict=True)))


def curve_from_file(
    path: str | os.PathLike[str], mass: float | str | None = None, column: str | None = None, unit: str | None = None
) -> RightingCurve:
    kilograms, notes = (None, ()) if mass is None else read_mass(mass)
    read = read_curve(Path(path), column, unit)
    source = {
        "file": os.fspath(path),
        "line": str(read.where.line or ""),
        "angles": read.heel_column,
        "values": read.column,
        "unit": read.unit,
        "points": str(read.points),
    }
    return righting_curve(read.curve, kilograms, source, (*notes, *read.notes))

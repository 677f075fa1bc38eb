"""What follows from one righting curve alone. The default rule set does the working, so it agrees with `assess`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import reduce
from pathlib import Path
from typing import NamedTuple

from .._base.curve import SIDES, Curve
from .._base.errors import InputError, Problem, Where, located
from .._evaluation.inputs import Inputs
from .._evaluation.run import Run
from .._language.arithmetic import least
from .._language.figures import Figure, as_json
from .._language.tree import CONDITION
from .._language.values import as_number
from .._reading.curves import read_curve
from .._reading.nodes import ExactNumber
from .._ruleset import catalogue
from .._ruleset.literals import read_cell
from .._ruleset.loading import load
from .._ruleset.model import Input, Rulebook


class CurvePoint(NamedTuple):
    """Only a mesh gives the trim."""

    heel: float
    gz: float
    trim: float | None


@dataclass(frozen=True)
class CurveFigures:
    """The public `RightingCurve` has the same fields, and describes them."""

    heel: tuple[float, ...]
    gz: tuple[float, ...]
    figures: dict[str, Figure]
    source: dict[str, str]
    notes: tuple[str, ...]
    trim: tuple[float, ...] | None = None
    upright: dict[str, float] | None = None
    sides: Mapping[str, CurveFigures] = field(default_factory=dict)


def points_of(curve: CurveFigures) -> list[CurvePoint]:
    trims = curve.trim or [None] * len(curve.heel)
    return [CurvePoint(*point) for point in zip(curve.heel, curve.gz, trims, strict=True)]


def points_to_both_sides(curve: CurveFigures) -> list[CurvePoint]:
    """Sides that differ as one table, in which heel to port and the levers that right it are negative."""
    if not curve.sides:
        return points_of(curve)
    starboard, port = curve.sides.values()
    to_port = [CurvePoint(-heel, -gz, trim) for heel, gz, trim in points_of(port)[1:]]
    return [*reversed(to_port), *points_of(starboard)]


def default_rules() -> Rulebook:
    return load(catalogue.default_id())


def figure_inputs() -> dict[str, Input]:
    """Each figure of a curve, by its key. The input gives its clause, meaning and unit."""
    book = default_rules()
    return {key: _input_of_condition(book, key) for key in book.presentation.gz.figures}


def _input_of_condition(book: Rulebook, file_key: str) -> Input:
    specs = book.declared.inputs.values()
    return next(spec for spec in specs if spec.file_key == file_key and spec.varies_by == (CONDITION,))


def as_typed(value: float | str, flag: str) -> str:
    """A flag's value as text, which Python callers may also give as a number."""
    if isinstance(value, str):
        return value
    return ExactNumber(repr(float(value)), Where(flag))


def read_mass(mass: float | str) -> tuple[float, list[str]]:
    """In kilograms, with a note of anything assumed."""
    book = default_rules()
    spec = _input_of_condition(book, book.presentation.gz.mass)
    with located(Where("--mass")):
        kilograms, note = read_cell(as_typed(mass, "--mass"), spec, book.gravity)
    notes = [f"--mass: {note}"] if note else []
    return as_number(kilograms), notes


def curve_from_file(file: str, mass: float | str | None, column: str | None, unit: str | None) -> CurveFigures:
    """A curve of moments needs the mass. Raises InputError."""
    kilograms = None
    notes: list[str] = []
    if mass is not None:
        kilograms, notes = read_mass(mass)
    read = read_curve(Path(file), column, unit)
    source = {
        "file": file,
        "line": str(read.where.line or ""),
        "angles": read.heel_column,
        "values": read.column,
        "unit": read.unit,
        "points": str(read.points),
    }
    return figures_of(read.curve, kilograms, source, (*notes, *read.notes))


def figures_of(curve: Curve, mass: float | None, source: dict[str, str], notes: tuple[str, ...]) -> CurveFigures:
    """The rules take the curve as that of a boat's first loading condition, and know nothing else but its mass."""
    book = default_rules()
    condition = next(iter(book.declared.conditions))
    curve_key = _input_of_condition(book, book.presentation.gz.curve).symbol.key
    mass_key = _input_of_condition(book, book.presentation.gz.mass).symbol.key
    inputs = Inputs("curve", Where(source["file"]), {(curve_key, condition): curve})
    if mass is not None:
        inputs.values[mass_key, condition] = mass
    run = Run(book, inputs)

    def result_for(name: str, sides: dict[str, CurveFigures]) -> CurveFigures:
        """`name` is that of the condition, or of one side of it."""
        levers = run.value(curve_key, {CONDITION: name})
        if not isinstance(levers, Curve):
            found = f"the curve is of moments, in {curve.unit}, and levers need the boat's mass"
            raise InputError(Problem(inputs.where, "", found, "Give it, as in --mass '6500 kg'."))
        from_upright = levers.x >= 0
        heel = tuple(levers.x[from_upright].tolist())
        gz = tuple((levers.y[from_upright] + 0.0).tolist())  # Adding zero turns -0 into 0.
        return CurveFigures(heel, gz, _least_figures(run, run.sides_of(name)), source, notes, sides=sides)

    if not curve.sides:
        return result_for(condition, {})
    each_side = [result_for(name, {}) for name in run.sides_of(condition)]
    return result_for(condition, dict(zip(SIDES, each_side, strict=True)))


def _least_figures(run: Run, conditions: tuple[str, ...]) -> dict[str, Figure]:
    figures = {}
    for key, spec in figure_inputs().items():
        in_each = [run.number(spec.symbol.key, {CONDITION: name}) for name in conditions]
        figures[key] = as_json(reduce(least, in_each))
    return figures

"""A righting curve from a text file, a workbook or JSON, as stability programs and people save it.

It takes four steps. `curve_blocks` finds the blocks of numbers, and `curve_headers` says what their headings mean.
`curve_choice` picks the columns of the curve, `curve_values` reads their numbers, and `curve_sides` joins the sides.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from .._base.curve import Curve
from .._base.errors import InputError, Problem, Where
from . import limits
from .curve_blocks import find_blocks
from .curve_choice import choose
from .curve_sides import safe_curve
from .curve_values import read_series
from .tables.small import parse_tables
from .text import read_bytes


@dataclass(frozen=True)
class CurveFile:
    """A curve for both sides, in m, kg*m or N*m, and what was read to get it. `where` is the line of its header."""

    curve: Curve
    notes: tuple[str, ...]
    where: Where
    header: tuple[str, ...]  # every heading of the table
    heel_column: str
    column: str
    unit: str  # as the file gives it
    points: int


def read_curve(path: Path, column: str | None = None, unit: str | None = None) -> CurveFile:
    return parse_curve(read_bytes(path, limits.CURVE.size), str(path), column, unit)


def parse_curve(data: bytes, file: str, column: str | None = None, unit: str | None = None) -> CurveFile:
    """`column` is a heading, its first words, or a number from 1. `unit` may not contradict the heading."""
    blocks = [block for table in parse_tables(data, file, limits.CURVE) for block in find_blocks(table)]
    choice = choose(blocks, file, column, has_unit=bool(unit))
    where = choice.block.where
    series = [read_series(choice.block, choice.angles, values, unit) for values in choice.values]
    if len({one.unit for one in series}) > 1:
        raise InputError(Problem(where, "", "port and starboard are in different kinds of unit", "Use one for both."))
    curve, notes = safe_curve(series, where)
    return CurveFile(
        curve=curve,
        notes=tuple(dict.fromkeys([*choice.block.notes, *(note for one in series for note in one.notes), *notes])),
        where=where,
        header=tuple(each.heading.text for each in choice.block.columns),
        heel_column=choice.angles.heading.text,
        column=" and ".join(values.heading.text for values in choice.values),
        unit=series[0].given_unit,
        points=sum(len(one.points) for one in series),
    )

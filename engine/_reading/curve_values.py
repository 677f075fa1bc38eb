"""The chosen columns of a curve file as numbers: angles in degrees, negative to port, and levers or moments."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NamedTuple

from .._base.curve import UPSIDE_DOWN
from .._base.errors import InputError, Problem, Unreadable, Where
from .curve_blocks import CurveCell, CurveColumn, NumberBlock
from .curve_headers import PORT, SIDES, STARBOARD, ColumnRole, curve_unit
from .numerals import TypedNumber, split_numeral
from .spellings import is_unit, powers_of, spellings
from .tables.rows import NotedCell, RefusedCell, RefusedCellError, looks_numeric
from .text import excerpt
from .units import factor, tidy

# The size of the largest value of any small craft's curve, from a dinghy's to a large trimaran's.
_PLAUSIBLE_PEAK = {"m": (0.005, 12.0), "kg*m": (1.0, 2e6), "N*m": (10.0, 2e7)}
# A curve that ends sooner is probably in radians. The slack is for a rounded pi.
_PLAUSIBLE_LAST_ANGLE = (6.3, UPSIDE_DOWN + 0.5)
_SPIKE = 3  # times the next largest value
_POINTS_TO_JUDGE_A_SPIKE = 8

_SIDE_WORDS = "|".join(SIDES)
_CENTRELINE = "cl"
_SIDE = re.compile(
    rf"^({_SIDE_WORDS})(?![a-z])|(?<![a-z])({_SIDE_WORDS})$|\(({_SIDE_WORDS}|{_CENTRELINE})\)$", re.IGNORECASE
)
_OTHER_LENGTHS = re.compile(r"(?<![a-z])(ft|feet|foot|inch|inches|imperial|cm|mm|units?: in)\b", re.IGNORECASE)


class Point(NamedTuple):
    angle: float
    value: float
    line: int


@dataclass(frozen=True)
class Series:
    points: list[Point]
    given_unit: str
    unit: str
    lettered: bool  # whether the sides are given by letters rather than by signs
    notes: list[str]


def read_series(block: NumberBlock, angles: CurveColumn, values: CurveColumn, unit: str | None) -> Series:
    """`unit` is the one that the user gave for the values, if any."""
    angles, values = _rows_of_data(block, angles, values)
    heel, lever = _ColumnReader(block, angles), _ColumnReader(block, values)
    degrees, lettered = heel.degrees()
    amounts, given, kept = lever.amounts(unit)
    points = [Point(x, y, cell.line) for x, y, cell in zip(degrees, amounts, angles.cells, strict=True)]
    return Series(points, given, kept, lettered, heel.notes + lever.notes)


def _rows_of_data(block: NumberBlock, angles: CurveColumn, values: CurveColumn) -> tuple[CurveColumn, CurveColumn]:
    """Leaves out notes below, and angles at either end that have no value. A gap within the curve is refused."""
    rows = list(zip(angles.cells, values.cells, strict=True))
    given = [i for i, (angle, value) in enumerate(rows) if _is_point(angle.text, value.text)]
    if len(given) < 2:
        found = "a curve needs at least two points"
        raise InputError(Problem(block.where, values.heading.text, found, "Give a value for each angle."))
    first = next(i for i, (_, value) in enumerate(rows) if value.text)
    kept = [row for row in rows[first : given[-1] + 1] if row[0].text or row[1].text]
    return replace(angles, cells=tuple(row[0] for row in kept)), replace(values, cells=tuple(row[1] for row in kept))


def _is_point(angle: str, value: str) -> bool:
    """Whether the row was meant as a point, be it mistyped."""
    if isinstance(angle, RefusedCell) and angle.for_number:
        return looks_numeric(value)  # With words beside it, it is the date of a note.
    if looks_numeric(angle):
        return bool(value)
    return angle[:1].isdigit() and looks_numeric(value)


def _without_side(cell: CurveCell) -> tuple[CurveCell, int | None]:
    """The angle in a cell such as `30 P` or `30° (SB)`, and its side if it names one."""
    mark = _SIDE.search(cell.text)
    if not mark:
        return cell, None
    return CurveCell(_SIDE.sub("", cell.text, count=1), cell.line), SIDES.get(mark[0].strip("()").lower())


class _ColumnReader:
    """Reads one column, in which every number has the same unit and the same decimal sign."""

    def __init__(self, block: NumberBlock, column: CurveColumn) -> None:
        self.block = block
        self.column = column
        self.heading = column.heading
        self.notes: list[str] = []
        self._take_up_marks()

    def _take_up_marks(self) -> None:
        """Raises the fault of a workbook's cell, or passes on the note of the first cell that has one."""
        for cell in self.column.cells:
            if isinstance(cell.text, RefusedCell):
                raise RefusedCellError(*self._error(cell.text.fault.found, cell.text.fault.remedy, cell).problems)
        notes = [cell.text.note for cell in self.column.cells if isinstance(cell.text, NotedCell)]
        if len(notes) == 1:
            self.notes.append(notes[0])
        elif notes:
            self.notes.append(f"{notes[0]}; {len(notes)} cells of {self.heading} do not show what they hold")

    def degrees(self) -> tuple[list[float], bool]:
        """The angles, negative to port, and whether letters said which are to port."""
        parted = [_without_side(cell) for cell in self.column.cells]
        sides = [side for _, side in parted]
        numerals, typed = self._numerals([cell for cell, _ in parted])
        unit = self._one_unit(typed)
        if not unit and re.search(r"[(\[]", self.heading.text) and not self.heading.side:
            self.notes.append(f"{self.heading} names no known unit, so the angles were taken as degrees")
        with self._located():
            scale = factor(unit or "deg", "deg")
        angles = self._numbers(numerals, scale, _PLAUSIBLE_LAST_ANGLE)
        last = max(map(abs, angles))
        if last < _PLAUSIBLE_LAST_ANGLE[0]:
            raise self._error(f"the angles end at {last:g} deg", "If they are in radians, write [rad] in the heading.")
        if last > _PLAUSIBLE_LAST_ANGLE[1]:
            remedy = "Give degrees from 0 to 180, negative to port."
            raise self._error(f"an angle of {last:g} deg is beyond upside down", remedy, self._largest(angles))
        for angle, side, cell in zip(angles, sides, self.column.cells, strict=True):
            if side == STARBOARD and angle < 0:
                raise self._error(f"{excerpt(cell.text)} is negative but to starboard", "Give a sign or a side.", cell)
        return [-abs(a) if side == PORT else a for a, side in zip(angles, sides, strict=True)], PORT in sides

    def amounts(self, flag: str | None) -> tuple[list[float], str, str]:
        """The values, the unit in which they were given and that in which they now are."""
        numerals, typed = self._numerals(list(self.column.cells))
        given = self._one_unit(typed, flag) or self._unstated_unit()
        with self._located():
            kept, scale = curve_unit(given)
        ruled_out = ColumnRole.MOMENT if kept == "m" else ColumnRole.LEVER
        if self.heading.role is ruled_out:
            found = f"a {self.heading.role.value} cannot be in {excerpt(given)}"
            raise self._error(found, "Give a lever in a unit such as m, or a moment in one such as kg m or kN m.")
        values = self._numbers(numerals, scale, _PLAUSIBLE_PEAK[kept])
        self._check_size(values, given, kept, scale)
        return values, given, kept

    def _numerals(self, cells: list[CurveCell]) -> tuple[list[TypedNumber], list[str]]:
        """The number in each cell, and the units that were typed behind them."""
        splits = []
        for cell, original in zip(cells, self.column.cells, strict=True):
            split = split_numeral(cell.text)
            if split is None or (split[1] and not is_unit(split[1])):
                found = f"{excerpt(original.text)} is not a number" if original.text else "a value is missing"
                raise self._error(found, "Give a number, or remove the row.", original)
            splits.append(split)
        units = list(dict.fromkeys(unit for _, unit in splits if unit))
        if units and not self.heading.units and any(not unit and any(numeral) for numeral, unit in splits):
            raise self._error(f"only some of the values are marked as {units[0]}", "Put the unit in the heading.")
        return [numeral for numeral, _ in splits], units

    def _one_unit(self, typed: list[str], flag: str | None = None) -> str:
        """The unit on which the heading, the cells and the user agree, or nothing if none of them names one."""
        if self.heading.scaled:
            raise self._error(
                "the heading seems to scale the values", "Give them unscaled, in a unit such as m or t m."
            )
        units = [*self.heading.units, *typed]
        if flag:
            units.append(flag)
        with self._located():
            for unit in units[1:]:
                if powers_of(unit) != powers_of(units[0]):
                    raise Unreadable(f"both {excerpt(units[0])} and {excerpt(unit)} are given as the unit", "Keep one.")
        return units[0] if units else ""

    def _unstated_unit(self) -> str:
        remedy = "Put it in the heading, as in `GZ [m]` or `RM [kg m]`, or give it (--unit)."
        if self.heading.role is not ColumnRole.LEVER or self.heading.doubt or re.search(r"\[.*\]", self.heading.text):
            raise self._error("the heading names no known unit", remedy)
        if other := _OTHER_LENGTHS.search(self.block.around):
            raise self._error(f"the heading names no unit, and the file speaks of {other[0]}", remedy)
        self.notes.append(f"{self.heading} names no unit, so the levers were taken as metres")
        return "m"

    def _numbers(self, numerals: list[TypedNumber], scale: float, plausible: tuple[float, float]) -> list[float]:
        """The column under the decimal sign that fits all of it. `plausible` bounds its largest value, once scaled."""
        with_point = [numeral.with_point for numeral in numerals if numeral.with_point is not None]
        with_comma = [numeral.with_comma for numeral in numerals if numeral.with_comma is not None]
        readings = [reading for reading in (with_point, with_comma) if len(reading) == len(numerals)]
        if not readings:
            numbers = self._mixed(numerals)
        elif readings[0] == readings[-1]:
            numbers = readings[0]
        else:
            numbers = self._settle(with_point, with_comma, (plausible[0] / scale, plausible[1] / scale))
        return numbers if scale == 1 else [tidy(number * scale) for number in numbers]

    def _mixed(self, numerals: list[TypedNumber]) -> list[float]:
        """Points in some rows and commas in others: each number must speak for itself."""
        numbers = []
        for numeral, cell in zip(numerals, self.column.cells, strict=True):
            number, *others = {number for number in numeral if number is not None}
            if others:
                found = f"{excerpt(cell.text)} is unclear, since the column has both decimal points and commas"
                raise self._error(found, "Use one decimal sign throughout.", cell)
            numbers.append(number)
        return numbers

    def _settle(self, with_point: list[float], with_comma: list[float], size: tuple[float, float]) -> list[float]:
        """Chooses between two readings of a column in which every separator stands before three digits, as in 1,566."""
        index = next(i for i, number in enumerate(with_point) if number != with_comma[i])
        cell = self.column.cells[index]
        decimal, thousands = sorted((with_point, with_comma), key=lambda reading: abs(reading[index]))
        fitting = [reading for reading in (decimal, thousands) if size[0] <= max(map(abs, reading)) <= size[1]]
        # 793 is a likely neighbour of 1566, and not of 1.566.
        whole = max((abs(a) for a, b in zip(with_point, with_comma, strict=True) if a == b), default=0)
        parted = max(abs(a) for a, b in zip(decimal, thousands, strict=True) if a != b)
        if len(fitting) == 2 and whole > 10 * parted:
            fitting = [thousands]
        if not fitting:
            return decimal  # Its size is refused later.
        # A point is a decimal point, unless semicolons show that the file comes from where it groups thousands.
        point_is_doubtful = len(fitting) == 2 and self.block.delimiter == ";"
        if fitting[0] is decimal and decimal is with_point and not point_is_doubtful:
            return decimal
        if len(fitting) == 2:
            found = f"{excerpt(cell.text)} could be {decimal[index]:g} or {thousands[index]:g}"
            raise self._error(found, "Save the numbers without thousands separators, and not to three decimals.", cell)
        self.notes.append(f"{excerpt(cell.text)} was read as {fitting[0][index]:g}, and the rest of its column alike")
        return fitting[0]

    def _check_size(self, values: list[float], given: str, kept: str, scale: float) -> None:
        least, most = _PLAUSIBLE_PEAK[kept]
        *_, second, peak = sorted(map(abs, values))
        cell = self._largest(values)
        if len(values) >= _POINTS_TO_JUDGE_A_SPIKE and peak > _SPIKE * second:
            found = f"{excerpt(cell.text)} is far out of line with the rest of the curve"
            raise self._error(found, "Check its decimal sign.", cell)
        if not least <= peak <= most:
            remedy = "Check the values and their unit."
            others = {**spellings().mistaken.get(kept, {}), kept: kept}
            for other, name in others.items():
                if least <= peak / scale * factor(other, kept) <= most:
                    remedy = f"If the values are in {name}, write [{other}] in the heading."
                    break
            raise self._error(f"the largest value, {peak / scale:g} {given}, is not plausible", remedy, cell)

    def _largest(self, values: list[float]) -> CurveCell:
        return self.column.cells[max(range(len(values)), key=lambda i: abs(values[i]))]

    @contextmanager
    def _located(self) -> Iterator[None]:
        try:
            yield
        except Unreadable as error:
            raise self._error(error.found, error.remedy) from None

    def _error(self, found: str, remedy: str, cell: CurveCell | None = None) -> InputError:
        where = Where(self.block.where.file, cell.line if cell else self.column.line)
        return InputError(Problem(where, self.heading.text[:60], found, remedy))

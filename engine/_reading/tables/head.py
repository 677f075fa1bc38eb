"""Finds the headings of a table of boats, below its titles."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from ..._base.errors import InputError, Problem, Where
from ..spellings import is_unit
from .rows import RefusedCell, TableRow, has_numbers

HEAD_ROWS = 40  # The headings are sought among this many rows.
PASSED_OVER = "#"  # begins a remark, or the heading of a column that is not to be read
_NAME = "name"


@dataclass(frozen=True)
class Head:
    where: Where
    headings: tuple[str, ...]


def folded(heading: str) -> str:
    """The heading without regard to letter case, spaces or hyphens."""
    return re.sub(r"[\s-]+", "_", heading.strip().casefold())


def name_column(headings: Sequence[str]) -> int | None:
    return next((index for index, heading in enumerate(headings) if folded(heading) == _NAME), None)


def find_head(rows: Sequence[TableRow], file: str) -> tuple[Head, int]:
    """The headings, and the last line that they take. Units may have a row of their own."""
    top = _row_of_headings(rows, file)
    _check_cells(top, file)
    headings = tuple(" ".join(cell.split()) for cell in top.cells)
    below = next((row for row in rows if row.line == top.line + 1 and not has_numbers(row)), None)
    units = _units_in(below, top) if below else None
    if below is None or units is None:
        return Head(Where(file, top.line), headings), top.line
    _check_cells(below, file)
    with_units = (_with_unit(heading, unit) for heading, unit in zip_longest(headings, units, fillvalue=""))
    return Head(Where(file, top.line), tuple(with_units)), below.line


def _row_of_headings(rows: Sequence[TableRow], file: str) -> TableRow:
    """A row of words that is more than half as wide as the table: that with `name` in it, or else the first."""
    widest = max(map(_filled, rows), default=0)
    candidates = [row for row in rows if 2 * _filled(row) > widest and not has_numbers(row)]
    if not candidates:
        remedy = "Give each boat a row, below headings such as name, L_H [m] and minimum_operating.m [kg]."
        raise InputError(Problem(Where(file), "", "no row of headings was found", remedy))
    return next((row for row in candidates if name_column(row.cells) is not None), candidates[0])


def _filled(row: TableRow) -> int:
    return sum(map(bool, row.cells))


def _check_cells(row: TableRow, file: str) -> None:
    """An error such as #REF! would otherwise pass for the heading of a column that is not to be read."""
    for cell in row.cells:
        if isinstance(cell, RefusedCell) and (cell.for_number or not cell.startswith(PASSED_OVER)):
            raise InputError(cell.fault.at(Where(file, row.line), ""))


def _units_in(row: TableRow, top: TableRow) -> list[str] | None:
    """The unit below each heading, or None if the row is not one of units."""
    if len(row.cells) > len(top.cells):
        return None
    if row.cells == top.cells:
        return []  # Every heading is merged over both rows.
    units = []
    for index, (cell, heading) in enumerate(zip(row.cells, top.cells, strict=False)):
        says_nothing = cell in ("-", heading) or index == name_column(top.cells)
        units.append("" if says_nothing else cell.strip("[]() "))
    given = [unit for unit in units if unit]
    return units if given and all(map(is_unit, given)) else None


def _with_unit(heading: str, unit: str) -> str:
    return f"{heading} [{unit}]" if unit and f"[{unit}]" not in heading else heading

"""A table of boats as blocks of columns, whether it comes as text, as a workbook or from Python."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice, zip_longest
from numbers import Real
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._errors import InputError, Problem, Unreadable, Where
from .._reading import limits
from .._reading.delimiters import looks_numeric
from .._reading.nodes import ExactNumber
from .._reading.spellings import is_unit
from .._reading.tables import Row
from .._reading.text import excerpt
from .headings import PASSED_OVER, name_column
from .masks import Rows

Cells: TypeAlias = Any
"""An Arrow array, perhaps in chunks, of text or of numbers that were never text. An empty cell is null."""

BLOCK_CELLS = 4_500_000
HEAD_ROWS = 40
COLUMNS_FILE = "columns"
_COULD_BE_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")


@dataclass(frozen=True)
class Head:
    where: Where
    headings: tuple[str, ...]

    @property
    def block_rows(self) -> int:
        return max(1, BLOCK_CELLS // max(len(self.headings), 40))


@dataclass(frozen=True)
class Sheet:
    """Some rows of a table. `lines` are their numbers in the file; `faults` are by line."""

    head: Head
    lines: Rows
    cells: Sequence[Cells]
    faults: Mapping[int, Unreadable] = field(default_factory=dict)

    def only(self, rows: Rows) -> Sheet:
        return replace(self, lines=self.lines[rows], cells=[column.take(rows) for column in self.cells])


def text_at(cells: Cells, row: int) -> str:
    return as_text(cells[row].as_py())


def as_text(value: object) -> str:
    """A number that was never text is written so that its point cannot be taken to group thousands."""
    if type(value) is str:
        return value.strip()
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, ExactNumber | Real):
        text = "" if value != value else str(value).removesuffix(".0")
        return f"{text}0" if _COULD_BE_THOUSANDS.fullmatch(text) else text
    return "" if value is None or type(value).__name__ == "NAType" else str(value).strip()


def find_head(rows: Sequence[Row], file: str) -> tuple[Head, int]:
    """The headings, below any titles, and the last line that they take. Units may have a row of their own."""
    widest = max((sum(map(bool, row.cells)) for row in rows), default=0)
    worded = [row for row in rows if row.cells and not any(map(looks_numeric, row.cells))]
    wide = [row for row in worded if 2 * sum(map(bool, row.cells)) > widest]
    if not wide:
        remedy = "Give each boat a row, below headings such as name, L_H [m] and minimum_operating.m [kg]."
        raise InputError(Problem(Where(file), "", "no row of headings was found", remedy))
    top = next((row for row in wide if name_column(row.cells) is not None), wide[0])
    headings = tuple(" ".join(cell.split()) for cell in top.cells)
    below = next((row for row in worded if row.line == top.line + 1), Row(0, ()))
    units = ["" if cell == "-" else cell.strip("[]() ") for cell in below.cells]
    if (named := name_column(headings)) is not None and named < len(units):
        units[named] = ""
    if not any(units) or len(units) > len(headings) or not all(is_unit(unit) for unit in units if unit):
        return Head(Where(file, top.line), headings), top.line
    joined = (
        f"{heading} [{unit}]" if unit and f"[{unit}]" not in heading else heading
        for heading, unit in zip_longest(headings, units)
    )
    return Head(Where(file, top.line), tuple(joined)), below.line


def sheets_of_rows(head: Head, rows: Iterable[Row]) -> Iterator[Sheet]:
    width, pending = len(head.headings), iter(rows)
    # A Python string takes ten times the memory of an Arrow one.
    while block := list(islice(pending, head.block_rows // 20 + 1)):
        found, remedy = f"the row has more cells than the {width} headings", "Put quotes around a cell with a comma."
        faults = {row.line: Unreadable(found, remedy) for row in block if len(row.cells) > width}
        columns = zip_longest(head.headings, *(row.cells[:width] for row in block), fillvalue="")
        cells = [_text_cells(column[1:]) for column in columns]
        yield Sheet(head, np.array([row.line for row in block]), cells, faults)


def _text_cells(column: Iterable[object]) -> Cells:
    return pa.array([as_text(cell) or None for cell in column], pa.string())


def sheets_of_workbook(tables: Iterable[tuple[str, Iterator[Row]]], file: str) -> Iterator[Sheet]:
    """The one sheet that has rows or, of several, the one that has a `name` column."""
    filled = [(name, top, rows) for name, rows in tables if (top := [r for r in islice(rows, HEAD_ROWS) if r.cells])]
    named = [table for table in filled if any(name_column(row.cells) is not None for row in table[1])]
    if len(chosen := named or filled) != 1:
        found = f"the boats could be in {' or '.join(name for name, _, _ in chosen)}" if chosen else "it is empty"
        raise InputError(Problem(Where(file), "", found, "Save a workbook with one visible sheet of boats."))
    name, top, rows = chosen[0]
    head, last = find_head(top, name)
    yield from sheets_of_rows(head, (row for row in chain(top, rows) if row.line > last and row.cells))


def sheets_of_columns(source: Any) -> Iterator[Sheet]:
    """From anything with `keys()` that gives a sequence for each. Rows are counted from 1."""
    keys = list(source.keys())
    head = Head(Where(COLUMNS_FILE), tuple(" ".join(str(key).split()) for key in keys))
    arrays = [source[key] for key in keys]
    arrays = [np.asanyarray(array, None if hasattr(array, "dtype") else object) for array in arrays]
    for heading, array in zip(head.headings, arrays, strict=True):
        if array.ndim != 1 or len(array) != len(arrays[0]):
            found = f"it has the shape {array.shape}, but the first column has {arrays[0].shape}"
            found = found if array.ndim == 1 else "it is not one sequence of values"
            raise InputError(Problem(head.where, heading, found, "Give each column one value for each boat."))
    for start in range(0, len(arrays[0]) if arrays else 0, head.block_rows):
        cells = [_python_cells(array[start : start + head.block_rows]) for array in arrays]
        yield Sheet(head, np.arange(len(cells[0])) + start + 1, cells)


def _python_cells(array: Any) -> Cells:
    if array.dtype.kind in "iuf":
        # Widened, a float32 0.7 would be 0.699999988, and miss a limit that it stands on.
        numbers = array.astype(str) if array.dtype.kind == "f" and array.itemsize < 8 else array
        return pa.array(numbers.astype(float), from_pandas=True)
    try:
        return pc.cast(pa.array(array, pa.bool_() if array.dtype == bool else pa.string(), from_pandas=True), "string")
    except (pa.ArrowException, UnicodeError):
        return _text_cells(array.tolist())


def check_extent(file: str, rows: int, columns: int) -> None:
    if rows > limits.FLEET.rows or rows * columns > limits.FLEET.cells:
        found = f"the table is larger than the limit of {limits.FLEET.rows} rows or {limits.FLEET.cells} cells"
        raise InputError(Problem(Where(file), "", found, "Check that it is the right file, or split it."))


def in_blocks(sheets: Iterable[Sheet]) -> Iterator[Sheet]:
    """Joins small sheets, without copying them, since the rules cost as much for one boat as for thousands."""
    pending = iter(sheets)
    for first in pending:
        parts, rows = [first], len(first.lines)
        while rows < first.head.block_rows and (part := next(pending, None)):
            parts.append(part)
            rows += len(part.lines)
        cells = [pa.chunked_array(chunks) for chunks in zip(*(part.cells for part in parts), strict=True)]
        faults = {line: fault for part in parts for line, fault in part.faults.items()}
        yield Sheet(first.head, np.concatenate([part.lines for part in parts]), cells, faults)


def only_boats(sheets: Iterable[Sheet], notes: list[str]) -> Iterator[Sheet]:
    """Without empty rows and remarks. A remark fills the first cell alone, after an empty row or behind a #."""
    last_boat = None
    for sheet in sheets:
        where, lines = sheet.head.where, sheet.lines
        last_boat = last_boat or int(lines[0]) - 1
        check_extent(where.file, int(lines[-1]), len(sheet.cells))
        lone = np.arange(len(lines))
        for column in sheet.cells[1:]:
            lone = lone[_is_empty(column.take(lone))] if lone.size else lone
        keep = np.ones(len(lines), bool)
        for row, value in zip(lone.tolist(), sheet.cells[0].take(lone).to_pylist(), strict=True):
            text, line = as_text(value), int(lines[row])
            follows_boat = keep[row - 1] and lines[row - 1] == line - 1 if row else last_boat == line - 1
            keep[row] = line in sheet.faults or (
                follows_boat and text[:1] != PASSED_OVER and any(map(str.isalnum, text))
            )
            if text and not keep[row] and len(notes) < limits.PROBLEMS:
                notes.append(f"{where.file}:{line}: {excerpt(text)} is taken as a remark, not as a boat")
        if keep.any():
            last_boat = int(lines[keep][-1])
            yield _with_stray_cells(sheet if keep.all() else sheet.only(np.flatnonzero(keep)))


def _is_empty(cells: Cells) -> Any:
    return pc.fill_null(pc.equal(pc.utf8_trim_whitespace(cells), ""), True).to_numpy(zero_copy_only=False)


def _with_stray_cells(sheet: Sheet) -> Sheet:
    """The first column alone may lack a heading, as the index of a DataFrame does."""
    faults = dict(sheet.faults)
    for index, heading in enumerate(sheet.head.headings):
        if index and not heading:
            fault = Unreadable(f"column {index + 1} has a value but no heading", "Give it one, or clear the cell.")
            faults |= dict.fromkeys(sheet.lines[~_is_empty(sheet.cells[index])].tolist(), fault)
    return replace(sheet, faults=faults)

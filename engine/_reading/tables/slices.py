"""Runs of rows of a large table, held as Arrow columns so that whole columns can be converted at once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, zip_longest
from numbers import Real
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ..._base.errors import InputError, Problem, Unreadable, Where
from ..nodes import ExactNumber
from ..numerals import unambiguous
from .head import Head
from .rows import NotedCell, RefusedCell, TableRow

Cells: TypeAlias = Any
"""An Arrow array, perhaps in chunks, of text or of numbers that were never text. An empty cell is null."""

SLICE_CELLS = 4_500_000
COLUMNS_FILE = "columns"  # what messages call a table that was given in Python

_LEAST_WIDTH = 40  # The rules keep more than this for each boat, however few its columns.
_PYTHON_TEXT_COST = 20  # A Python string takes many times the memory of an Arrow one.


@dataclass(frozen=True)
class TableSlice:
    """Some rows of a table. `lines` are their numbers in the file.

    `faults` are those of whole rows, by line. `marked` holds the workbook cells that carry a note or a fault of their
    own, by line and column.
    """

    head: Head
    lines: NDArray[np.intp]
    cells: Sequence[Cells]
    faults: Mapping[int, Unreadable] = field(default_factory=dict)
    marked: Mapping[int, Mapping[int, NotedCell | RefusedCell]] = field(default_factory=dict)

    def only(self, rows: NDArray[np.intp]) -> TableSlice:
        return replace(self, lines=self.lines[rows], cells=[column.take(rows) for column in self.cells])


def text_at(cells: Cells, row: int) -> str:
    return as_text(cells[row].as_py())


def as_text(value: object) -> str:
    """What a person would have typed for a value from a workbook or from Python."""
    if type(value) is str:
        return value.strip()
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if value is None or type(value).__name__ == "NAType":  # how pandas marks a missing value
        return ""
    if isinstance(value, float | np.floating) and np.isnan(value):
        return ""
    if isinstance(value, ExactNumber | Real):
        return unambiguous(str(value).removesuffix(".0"))
    return str(value).strip()


def are_empty(cells: Cells) -> NDArray[np.bool_]:
    empty = pc.fill_null(pc.equal(pc.utf8_trim_whitespace(cells), ""), True)
    return np.asarray(empty.to_numpy(zero_copy_only=False))


def slices_of_rows(head: Head, rows: Iterable[TableRow]) -> Iterator[TableSlice]:
    width = len(head.headings)
    too_long = Unreadable(f"the row has more cells than the {width} headings", "Put quotes around a cell with a comma.")
    pending = iter(rows)
    while run := list(islice(pending, _rows_in_a_slice(head) // _PYTHON_TEXT_COST + 1)):
        faults = {row.line: too_long for row in run if len(row.cells) > width}
        columns = zip_longest(head.headings, *(row.cells[:width] for row in run), fillvalue="")
        cells = [_text_cells(column[1:]) for column in columns]
        yield TableSlice(head, np.array([row.line for row in run]), cells, faults, _marked_cells(run))


def slices_of_columns(source: Any) -> Iterator[TableSlice]:
    """From anything with `keys()` that gives a sequence for each. Rows are counted from 1."""
    keys = list(source.keys())
    if not keys:
        return
    head = Head(Where(COLUMNS_FILE), tuple(" ".join(str(key).split()) for key in keys))
    arrays = [_as_array(source[key]) for key in keys]
    for heading, array in zip(head.headings, arrays, strict=True):
        if array.ndim != 1:
            found = "it is not one sequence of values"
        elif len(array) != len(arrays[0]):
            found = f"it has the shape {array.shape}, but the first column has {arrays[0].shape}"
        else:
            continue
        raise InputError(Problem(head.where, heading, found, "Give each column one value for each boat."))
    size = _rows_in_a_slice(head)
    for start in range(0, len(arrays[0]), size):
        cells = [_python_cells(array[start : start + size]) for array in arrays]
        yield TableSlice(head, np.arange(len(cells[0])) + start + 1, cells)


def joined(slices: Iterable[TableSlice]) -> Iterator[TableSlice]:
    """Joins small slices, without copying them, since the rules cost as much for one boat as for thousands."""
    pending = iter(slices)
    for first in pending:
        parts, rows = [first], len(first.lines)
        while rows < _rows_in_a_slice(first.head) and (part := next(pending, None)):
            parts.append(part)
            rows += len(part.lines)
        yield TableSlice(
            first.head,
            lines=np.concatenate([part.lines for part in parts]),
            cells=[pa.chunked_array(chunks) for chunks in zip(*(part.cells for part in parts), strict=True)],
            faults={line: fault for part in parts for line, fault in part.faults.items()},
            marked={line: cells for part in parts for line, cells in part.marked.items()},
        )


def _rows_in_a_slice(head: Head) -> int:
    return max(1, SLICE_CELLS // max(len(head.headings), _LEAST_WIDTH))


def _marked_cells(rows: list[TableRow]) -> dict[int, dict[int, NotedCell | RefusedCell]]:
    marked: dict[int, dict[int, NotedCell | RefusedCell]] = defaultdict(dict)
    for row in rows:
        if {NotedCell, RefusedCell}.isdisjoint(map(type, row.cells)):
            continue
        for index, cell in enumerate(row.cells):
            if isinstance(cell, NotedCell | RefusedCell):
                marked[row.line][index] = cell
    return dict(marked)


def _text_cells(column: Iterable[object]) -> Cells:
    return pa.array([as_text(cell) or None for cell in column], pa.string())


def _as_array(column: Any) -> Any:
    # Left to itself, NumPy would turn a list of numbers and words into text.
    return np.asanyarray(column) if hasattr(column, "dtype") else np.asanyarray(column, object)


def _python_cells(array: Any) -> Cells:
    if array.dtype.kind == "f" and array.itemsize < 8:
        # Widened directly, a float32 0.7 would be 0.699999988, and miss a limit that it stands on.
        return pa.array(array.astype(str).astype(float), from_pandas=True)
    if array.dtype.kind in "iuf":
        return pa.array(array.astype(float), from_pandas=True)
    arrow_type = pa.bool_() if array.dtype == bool else pa.string()
    try:
        return pc.cast(pa.array(array, arrow_type, from_pandas=True), "string")
    except (pa.ArrowException, UnicodeError):
        return _text_cells(array.tolist())

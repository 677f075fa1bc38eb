"""A table of boats from a text file or a workbook, a slice at a time, since it may have millions of rows."""

from __future__ import annotations

import io
import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._base.errors import InputError, Problem, Unreadable, Where
from .. import limits
from ..text import check_size, excerpt, read_bytes
from .head import HEAD_ROWS, PASSED_OVER, find_head, name_column
from .large_text import slices_of_text
from .rows import RefusedCell, check_extent
from .slices import TableSlice, are_empty, as_text, joined, slices_of_rows
from .workbooks.sheets import is_workbook, read_workbook


def read_large_table(path: Path, notes: list[str]) -> Iterator[TableSlice]:
    """The rows that are boats. What had to be assumed is added to `notes` as the table is read."""
    return _only_boats(joined(_slices(path, notes)), notes)


def _slices(path: Path, notes: list[str]) -> Iterator[TableSlice]:
    file = str(path)
    try:
        stream: io.BufferedReader[Any] = io.BufferedReader(io.FileIO(path))
    except (OSError, ValueError):
        stream = io.BufferedReader(io.BytesIO(read_bytes(path, limits.FLEET.size)))  # It words the refusal.
    with stream:
        check_size(os.path.getsize(path), file, limits.FLEET.size)
        if is_workbook(stream.peek()):
            yield from _slices_of_workbook(stream.read(), file, notes)
        else:
            yield from slices_of_text(stream, file, notes)


def _slices_of_workbook(data: bytes, file: str, notes: list[str]) -> Iterator[TableSlice]:
    """From the one sheet that has rows or, of several, the one that has a `name` column."""
    filled = []
    for sheet in read_workbook(data, file, limits.FLEET.size):
        rows = sheet.rows()
        if top := list(islice(rows, HEAD_ROWS)):
            filled.append((sheet, top, rows))
    named = [(sheet, top, rows) for sheet, top, rows in filled if any(name_column(r.cells) is not None for r in top)]
    candidates = named or filled
    remedy = "Save a workbook with one visible sheet of boats."
    if not candidates:
        raise InputError(Problem(Where(file), "", "no visible sheet holds anything", remedy))
    if len(candidates) > 1:
        found = f"the boats could be in {' or '.join(sheet.file for sheet, _, _ in candidates)}"
        raise InputError(Problem(Where(file), "", found, remedy))
    sheet, top, rows = candidates[0]
    head, last_line = find_head(top, sheet.file)
    yield from slices_of_rows(head, (row for row in chain(top, rows) if row.line > last_line))
    notes += [f"{sheet.file}: {note}" for note in sheet.notes()]


def _only_boats(slices: Iterable[TableSlice], notes: list[str]) -> Iterator[TableSlice]:
    """Without empty rows and remarks. A remark fills the first cell alone, after an empty row or behind a #."""
    last_boat = None  # its line
    for table in slices:
        file, lines = table.head.where.file, table.lines
        check_extent(Where(file), limits.FLEET, int(lines[-1]), int(lines[-1]) * len(table.cells))
        if last_boat is None:
            last_boat = int(lines[0]) - 1
        is_boat = np.ones(len(lines), bool)
        lone = _rows_with_one_cell(table)
        for row, value in zip(lone.tolist(), table.cells[0].take(lone).to_pylist(), strict=True):
            text, line = as_text(value), int(lines[row])
            if row and is_boat[row - 1]:
                last_boat = int(lines[row - 1])
            is_name = not text.startswith(PASSED_OVER) and any(map(str.isalnum, text))
            is_refused = isinstance(table.marked.get(line, {}).get(0), RefusedCell)
            is_boat[row] = line in table.faults or (last_boat == line - 1 and (is_name or is_refused))
            if text and not is_boat[row] and len(notes) < limits.PROBLEMS:
                notes.append(f"{file}:{line}: {excerpt(text)} is taken as a remark, not as a boat")
        if is_boat.any():
            last_boat = int(lines[is_boat][-1])
            boats = table if is_boat.all() else table.only(np.flatnonzero(is_boat))
            yield _refusing_stray_cells(boats)


def _rows_with_one_cell(table: TableSlice) -> NDArray[np.intp]:
    """Those that hold nothing beyond their first cell."""
    rows = np.arange(len(table.lines))
    for column in table.cells[1:]:
        if not rows.size:
            break
        rows = rows[are_empty(column.take(rows))]
    return rows


def _refusing_stray_cells(table: TableSlice) -> TableSlice:
    """The first column alone may lack a heading, as the index of a DataFrame does."""
    faults = dict(table.faults)
    for index, heading in enumerate(table.head.headings):
        if index and not heading:
            fault = Unreadable(f"column {index + 1} has a value but no heading", "Give it one, or clear the cell.")
            faults |= dict.fromkeys(table.lines[~are_empty(table.cells[index])].tolist(), fault)
    return replace(table, faults=faults)

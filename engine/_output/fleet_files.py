"""The results of a fleet as a file. No text in it can act as a spreadsheet formula."""

from __future__ import annotations

import io
import json
import math
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._analysis.fleet.results import Coded, Results, Values
from .._base.errors import InputError, Problem, Where
from .._base.extras import library
from .._base.files import BYTE_ORDER_MARK, check_writable, write_atomically
from .console import printable
from .pages.fleet import summary_json

SHEET_ROWS = 1_048_575
_ROWS_AT_ONCE = 20_000
_FORMULA = r"^[\s]*[-=+@＝＋－＠]|^[\t\r]"


def check_output(path: Path) -> None:
    """Before the work, so that none is lost."""
    if (suffix := path.suffix.lower()) not in _WRITERS:
        remedy = f"End its name with {', '.join(_WRITERS)}."
        raise InputError(Problem(Where(str(path)), "", "results cannot be written in this format", remedy))
    check_writable(path)
    if suffix == ".xlsx":
        library("openpyxl", "writing a workbook", Where(str(path)), "write CSV")


def write_results(results: Results, path: Path) -> None:
    check_output(path)
    if path.suffix.lower() == ".xlsx" and results.size > SHEET_ROWS:
        raise InputError(Problem(Where(str(path)), "", f"a sheet holds only {SHEET_ROWS} boats", "Write CSV."))
    write_atomically(path, _WRITERS[path.suffix.lower()](results), results.files)


def _csv(results: Results) -> Iterator[Any]:
    """Arrow's own writer would quote each cell, where here each different text is quoted once and only if need be."""
    yield (BYTE_ORDER_MARK + ",".join(_escaped(results.coded).to_pylist()) + "\n").encode()
    labels = {name: _escaped(column.labels) for name, column in results.coded.items() if isinstance(column, Coded)}
    for start in range(0, results.size, _ROWS_AT_ONCE):
        rows = slice(start, start + _ROWS_AT_ONCE)
        cells = [_cells(column, labels.get(name), rows) for name, column in results.coded.items()]
        cells[-1] = pc.binary_join_element_wise(cells[-1], "\n", "")
        lines = pc.binary_join_element_wise(*cells, ",", null_handling="replace")
        yield lines.buffers()[2][: np.frombuffer(lines.buffers()[1], np.int32)[len(lines)]]


def _cells(column: Values, labels: Any, rows: slice) -> Any:
    if isinstance(column, Coded):
        return labels.take(column.codes[rows]) if len(labels) > 1 else ""
    if column.dtype == object:
        return _escaped(column[rows])
    texts = pc.cast(pa.array(column[rows], from_pandas=True), pa.string())
    return pc.if_else(column[rows] == math.inf, "none", texts) if math.inf in column[rows] else texts


def _escaped(texts: Iterable[str]) -> Any:
    try:
        cells = pa.array(texts, pa.string())
    except UnicodeError:  # a file's name need not be valid text
        cells = pa.array([text.encode(errors="replace").decode() for text in texts], pa.string())
    if not pc.any(pc.match_substring_regex(cells, f'{_FORMULA}|[",;\\t\\r\\n]')).as_py():
        return cells
    cells = pc.replace_substring_regex(cells, _FORMULA, r"'\0", max_replacements=1)
    quoted = pc.binary_join_element_wise('"', pc.replace_substring(cells, '"', '""'), '"', "")
    return pc.if_else(pc.match_substring_regex(cells, r'[",;\t\r\n]'), quoted, cells)


def _xlsx(results: Results) -> Iterator[bytes]:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Boats")
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(results.coded))}{results.size + 1}"
    for number, (name, column) in enumerate(results.columns.items(), start=1):
        longest = max((len(cell) for cell in column[:1000].tolist() if isinstance(cell, str)), default=0)
        sheet.column_dimensions[get_column_letter(number)].width = max(len(name) + 4, min(longest + 1, 60))

    def cell_of(value: Any, font: Font | None = None) -> Any:
        if not isinstance(value, str):
            return value
        cell = WriteOnlyCell(sheet, printable(value).translate({0xFFFE: None, 0xFFFF: None}))
        cell.data_type = "s"
        if font:
            cell.font = font
        return cell

    sheet.append([cell_of(name, Font(bold=True)) for name in results.coded])
    for row in results.rows():
        sheet.append([cell_of(value) for value in row.values()])
    book.save(stream := io.BytesIO())
    yield stream.getvalue()


def _json(results: Results) -> Iterator[bytes]:
    """A boat to a line, so that the whole is never in memory."""
    yield json.dumps(summary_json(results)).removesuffix("}").encode() + b', "boats": ['
    for position, row in enumerate(results.rows()):
        yield (b",\n" if position else b"\n") + json.dumps(row, allow_nan=False).encode()
    yield b"\n]}\n"


_WRITERS: dict[str, Callable[[Results], Iterator[bytes]]] = {".csv": _csv, ".xlsx": _xlsx, ".json": _json}

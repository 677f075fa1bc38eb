"""The results of a fleet as a file. No text in it can act as a spreadsheet formula."""

from __future__ import annotations

import io
import json
import tempfile
from collections.abc import Callable, Collection, Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._analysis.fleet.results import FleetResults
from .._base.errors import InputError, Problem, Where
from .._base.extras import library
from .._base.files import BYTE_ORDER_MARK, check_writable, write_atomically
from .._language.figures import figure
from .._language.values import NONE
from .._reading.tables.slices import Cells
from .fleet_results import PlainColumn, TextColumn, cells_by_heading, result_rows, runs_of_rows, summary_json

SHEET_ROWS = 1_048_575  # below the row of headings

_STARTS_LIKE_A_FORMULA = r"^[\s]*[-=+@＝＋－＠]|^[\t\r]"
_NEEDS_QUOTES = r'[",;\t\r\n]'

# A column of a workbook is as wide as the texts in its first rows. Widths are in characters.
_ROWS_MEASURED = 1000
_WIDEST_COLUMN = 60
_FILTER_BUTTON = 4


def check_output(path: Path) -> None:
    """Raises InputError if results could not be written there. Call it before the work, so that none is lost."""
    suffix = path.suffix.lower()
    if suffix not in _WRITERS:
        remedy = f"End its name with {', '.join(_WRITERS)}."
        raise InputError(Problem(Where(str(path)), "", "results cannot be written in this format", remedy))
    check_writable(path)
    if suffix == ".xlsx":
        library("xlsxwriter", "writing a workbook", Where(str(path)), "write CSV")


def write_results(results: FleetResults, path: Path) -> None:
    check_output(path)
    suffix = path.suffix.lower()
    if suffix == ".xlsx" and results.size > SHEET_ROWS:
        raise InputError(Problem(Where(str(path)), "", f"a sheet holds only {SHEET_ROWS} boats", "Write CSV."))
    write_atomically(path, _WRITERS[suffix](results), results.files)


def _csv(results: FleetResults) -> Iterator[bytes]:
    """Arrow's own writer would quote every cell. Here each different text is quoted once, and only if need be."""
    columns = cells_by_heading(results)
    yield (BYTE_ORDER_MARK + ",".join(_escaped(columns).to_pylist()) + "\n").encode()
    texts = {heading: _escaped(column.texts) for heading, column in columns.items() if isinstance(column, TextColumn)}
    for rows in runs_of_rows(results):
        cells = []
        for heading, column in columns.items():
            if not isinstance(column, TextColumn):
                cells.append(_csv_cells(column[rows]))
            elif any(column.texts):
                cells.append(texts[heading].take(column.codes[rows]))
            else:
                cells.append("")
        cells[-1] = pc.binary_join_element_wise(cells[-1], "\n", "")
        yield _bytes_of(pc.binary_join_element_wise(*cells, ",", null_handling="replace"))


def _csv_cells(column: PlainColumn) -> Cells:
    if column.dtype == object:
        return _escaped(column)
    cells = pc.cast(pa.array(column, from_pandas=True), pa.string())
    is_none = column == NONE
    if is_none.any():
        return pc.if_else(is_none, figure(NONE), cells)
    return cells


def _bytes_of(lines: Cells) -> bytes:
    """Arrow holds texts end to end, which is just what the file needs."""
    _, offsets, characters = lines.buffers()
    end = np.frombuffer(offsets, np.int32)[len(lines)]
    return bytes(memoryview(characters)[:end])


def _escaped(texts: Collection[str]) -> Cells:
    try:
        cells = pa.array(texts, pa.string())
    except UnicodeError:  # A file's name need not be valid text.
        cells = pa.array([text.encode(errors="replace").decode() for text in texts], pa.string())
    if not pc.any(pc.match_substring_regex(cells, f"{_STARTS_LIKE_A_FORMULA}|{_NEEDS_QUOTES}")).as_py():
        return cells
    cells = pc.replace_substring_regex(cells, _STARTS_LIKE_A_FORMULA, r"'\0", max_replacements=1)
    quoted = pc.binary_join_element_wise('"', pc.replace_substring(cells, '"', '""'), '"', "")
    return pc.if_else(pc.match_substring_regex(cells, _NEEDS_QUOTES), quoted, cells)


def _xlsx(results: FleetResults) -> Iterator[bytes]:
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    from .renderers.as_xlsx import Sheet

    stream = io.BytesIO()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        book = Workbook(stream, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        boats = Sheet(book, "Boats")
        boats.sheet.freeze_panes(1, 1)
        boats.sheet.autofilter(0, 0, results.size, len(results.headings) - 1)
        for number, (heading, column) in enumerate(cells_by_heading(results).items()):
            boats.sheet.set_column(number, number, _width(heading, column))
            boats.write(0, number, heading, {"bold": True})
        for row, cells in enumerate(result_rows(results), start=1):
            for number, value in enumerate(cells.values()):
                boats.write(row, number, value, {})
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None  # the OSError, which is then worded like any other
    yield stream.getvalue()


def _width(heading: str, column: TextColumn | PlainColumn) -> int:
    if isinstance(column, TextColumn):
        texts = [column.texts[code] for code in column.codes[:_ROWS_MEASURED].tolist()]
    else:
        texts = [cell for cell in column[:_ROWS_MEASURED].tolist() if isinstance(cell, str)]
    longest = max(map(len, texts), default=0)
    return max(len(heading) + _FILTER_BUTTON, min(longest + 1, _WIDEST_COLUMN))


def _json(results: FleetResults) -> Iterator[bytes]:
    """A boat to a line, so that the whole is never in memory."""
    yield json.dumps(summary_json(results)).removesuffix("}").encode() + b', "boats": ['
    separator = b"\n"
    for row in result_rows(results):
        yield separator + json.dumps(row, allow_nan=False).encode()
        separator = b",\n"
    yield b"\n]}\n"


_WRITERS: dict[str, Callable[[FleetResults], Iterator[bytes]]] = {".csv": _csv, ".xlsx": _xlsx, ".json": _json}

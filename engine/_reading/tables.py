"""Delimited text, aligned columns and workbooks as rows of text cells."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from .._errors import InputError, Problem, Where
from . import limits
from .delimiters import ALIGNED, Span, aligned_spans, detect_delimiter, without_declaration
from .limits import TableLimits
from .text import ZIP_SIGNATURE, check_size, decode, read_bytes
from .workbooks import read_sheets

__all__ = ["ALIGNED", "Row", "Table", "detect_delimiter", "parse_tables", "read_tables", "split_rows", "workbook_rows"]

_END = "\x00"  # cannot be in decoded text


class Row(NamedTuple):
    """Trimmed cells, without the empty ones at the end. Only aligned columns have `spans`."""

    line: int
    cells: tuple[str, ...]
    spans: tuple[Span, ...] = ()


class Table(NamedTuple):
    """The rows of a text file or of one sheet, without the empty ones. `file` includes the name of the sheet."""

    file: str
    rows: tuple[Row, ...]
    delimiter: str = ""


def read_tables(path: Path, limit: TableLimits) -> list[Table]:
    return parse_tables(read_bytes(path, limit.size), str(path), limit)


def parse_tables(data: bytes, file: str, limit: TableLimits) -> list[Table]:
    """One table for a text file; one for each visible sheet of a workbook, whose numbers are `ExactNumber`."""
    check_size(len(data), file, limit.size)
    counter = _Counter(limit)
    if data.startswith(ZIP_SIGNATURE):
        sheets = workbook_rows(data, file, limit.size * limits.WORKBOOK_EXPANSION)
        return [Table(name, counter.take(rows, name)) for name, rows in sheets]
    text = decode(data, file)
    counter.check(Where(file), rows=text.count("\n"))
    delimiter = detect_delimiter(text)
    lines = (line + "\n" for line in without_declaration(text).split("\n"))
    return [Table(file, counter.take(split_rows(lines, delimiter, file), file), delimiter)]


def workbook_rows(data: bytes, file: str, unpacked_limit: int) -> Iterator[tuple[str, Iterator[Row]]]:
    """Each visible sheet, named with its file, and its rows one at a time."""
    for name, sheet in read_sheets(data, file, unpacked_limit):
        yield f"{file}[{name}]", (Row(line, _trimmed(cells)) for line, cells in enumerate(sheet, 1))


def split_rows(lines: Iterable[str], delimiter: str, file: str, first_line: int = 1) -> Iterator[Row]:
    """Rows one at a time, empty ones too, from lines that keep their ends."""
    if delimiter == ALIGNED:
        for number, line in enumerate(lines, first_line):
            line = line.rstrip().expandtabs()
            if len(line.split(None, limits.COLUMNS)) > limits.COLUMNS:
                raise _too_wide(Where(file, number))
            spans = tuple(aligned_spans(line))
            yield Row(number, tuple(line[start:end].strip().strip('"') for start, end in spans), spans)
        return
    reader = csv.reader(_with_end(lines), delimiter=delimiter, skipinitialspace=True)
    start = first_line
    unclosed = "a quotation mark is opened and not closed, or a cell is far too long"
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                break
            if len(cells) > limits.COLUMNS:
                raise _too_wide(Where(file, start))
            yield Row(start, _trimmed([cell.strip() for cell in cells]))
            start = reader.line_num + first_line
    except csv.Error:
        pass
    raise InputError(Problem(Where(file, start), "", unclosed, "Close the quotation mark or remove it."))


def _with_end(lines: Iterable[str]) -> Iterator[str]:
    """The csv module lets an open quote swallow the rest of the file; a marker at the end shows when it has."""
    yield from lines
    yield _END


def _trimmed(cells: list[str]) -> tuple[str, ...]:
    while cells and not cells[-1]:
        cells.pop()
    return tuple(cells)


def _too_wide(where: Where) -> InputError:
    found = f"the row has more than the limit of {limits.COLUMNS} cells"
    return InputError(Problem(where, "", found, "Check that it is the right file, and that its lines end."))


class _Counter:
    """Counts over all the sheets of a file."""

    def __init__(self, limit: TableLimits) -> None:
        self.limit = limit
        self.rows = 0
        self.cells = 0

    def take(self, rows: Iterable[Row], file: str) -> tuple[Row, ...]:
        kept = []
        for row in rows:
            self.rows += 1
            self.cells += len(row.cells)
            self.check(Where(file, row.line), self.rows - 1, self.cells)
            if row.cells:
                kept.append(row)
        return tuple(kept)

    def check(self, where: Where, rows: int, cells: int = 0) -> None:
        if rows > self.limit.rows or cells > self.limit.cells:
            found = f"the table is larger than the limit of {self.limit.rows} rows or {self.limit.cells} cells"
            raise InputError(Problem(where, "", found, "Check that it is the right file, or split it."))

"""A text file of boats, read a piece at a time. Arrow splits a regular piece, and the shared reader any other."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import csv

from .._errors import InputError, Problem, Unreadable, Where
from .._reading import limits
from .._reading.delimiters import without_declaration
from .._reading.tables import ALIGNED, Row, detect_delimiter, split_rows
from .._reading.text import decode, detect_encoding
from .sheets import HEAD_ROWS, Head, Sheet, check_extent, find_head, sheets_of_rows

PIECE_BYTES = limits.MEGABYTE
_LINE_BYTES = 10 * limits.MEGABYTE
_LINE = rb"[^\r\n]*(?:\r\r\n|\r\n|\r|\n|\Z)"
_ALIGNED_CELL = re.compile(r"[^ ]+(?: [^ ]+)*")


def sheets_of_text(stream: io.BufferedReader[Any], file: str) -> Iterator[Sheet]:
    lines = _count_lines(stream, file) if stream.seekable() else 0
    for sheet in _Reader(_pieces(stream, file), file).sheets():
        check_extent(file, lines, len(sheet.cells))
        yield sheet


def _count_lines(stream: io.BufferedReader[Any], file: str) -> int:
    """So that a table which is too large is refused before the work, not after it."""
    lines = 0
    while piece := stream.read(PIECE_BYTES):
        check_extent(file, lines := lines + _line_feeds(piece), 1)
    stream.seek(0)
    return lines


def _line_feeds(piece: bytes) -> int:
    return int(np.count_nonzero(np.frombuffer(piece, np.uint8) == ord("\n")))


def _pieces(stream: io.BufferedReader[Any], file: str) -> Iterator[bytes]:
    """Whole lines, in an encoding of which ASCII is a part."""
    encoding = detect_encoding(stream.peek(), whole=False)
    wide = codecs.getincrementaldecoder(encoding)() if encoding.startswith(("utf-16", "utf-32")) else None
    rest = b""
    try:
        while data := stream.read(PIECE_BYTES):
            piece = rest + (wide.decode(data, final=not stream.peek(1)).encode() if wide else data)
            # A CR at the very end may have its LF in the next piece.
            end = piece.rfind(b"\n") + 1 or piece.rfind(b"\r", 0, -2) + 1
            if not end and len(piece) > _LINE_BYTES:
                found = f"a line is longer than the limit of {_LINE_BYTES // limits.MEGABYTE} MB"
                raise InputError(Problem(Where(file), "", found, "Check that it is the right file."))
            piece, rest = piece[:end], piece[end:]
            yield from filter(None, [piece])
    except UnicodeError:
        found = f"the file begins as {encoding.upper()} but is damaged or cut short"
        raise InputError(Problem(Where(file), "", found, "Save it as plain text, in UTF-8.")) from None
    yield from filter(None, [rest])


def _end_of_lines(piece: bytes, count: int) -> int:
    match = re.match(rb"(?:%s){%d}" % (_LINE, count), piece)
    return match.end() if match else len(piece)


class _Reader:
    def __init__(self, pieces: Iterator[bytes], file: str) -> None:
        self.pieces = pieces
        self.file = file
        self.lines_read = 0

    def text_of(self, piece: bytes) -> str:
        try:
            return decode(piece, self.file)
        except InputError as error:
            line = (error.problems[0].where or Where(self.file)).line
            where = Where(self.file, line and line + self.lines_read)
            raise InputError(replace(error.problems[0], where=where)) from None

    def sheets(self) -> Iterator[Sheet]:
        first = next(self.pieces, b"") + next(self.pieces, b"")
        text = self.text_of(first[: _end_of_lines(first, 10 * HEAD_ROWS)])
        delimiter = detect_delimiter("\n".join(text.split("\n", HEAD_ROWS)[:HEAD_ROWS]))
        top: list[Row] = []
        try:
            top.extend(islice(self.split(io.StringIO(without_declaration(text)), delimiter, 1), HEAD_ROWS))
        except InputError as error:
            # A quoted cell may run on beyond this text. If it is a real fault, it is met again below.
            if not any(row.cells[1:] for row in top):
                raise
            top.append(Row((error.problems[0].where or Where("")).line or 0, ()))
        head, last = find_head(top, self.file)
        top_row = next(row for row in top if row.line == head.where.line)
        # A heading may run over several lines.
        self.lines_read = next((row.line - 1 for row in top if row.line > last), text.count("\n") + 1)
        self.pieces = chain([first[_end_of_lines(first, self.lines_read) :]], self.pieces)
        for piece in self.pieces:
            if sheet := self.regular(piece, head, delimiter):
                yield sheet
            else:
                yield from self.sheets_of(head, top_row, self.rows(self.text_of(piece), delimiter))

    def split(self, lines: Iterable[str], delimiter: str, first: int) -> Iterator[Row]:
        return _aligned_rows(lines, first) if delimiter == ALIGNED else split_rows(lines, delimiter, self.file, first)

    def sheets_of(self, head: Head, top: Row, rows: Iterable[Row]) -> Iterator[Sheet]:
        faults: dict[int, Unreadable] = {}
        placed = (_under_headings(row, top, faults) if top.spans else row for row in rows if row.cells)
        return (replace(sheet, faults={**sheet.faults, **faults}) for sheet in sheets_of_rows(head, placed))

    def rows(self, text: str, delimiter: str) -> Iterator[Row]:
        """Those of this piece. It runs on into the next only while a quoted cell is open."""
        start, at_row_end = self.lines_read, True

        def lines() -> Iterator[str]:
            nonlocal at_row_end
            for piece in chain([text], map(self.text_of, self.pieces)):
                for line in io.StringIO(piece):
                    self.lines_read, at_row_end = self.lines_read + 1, False
                    yield line
                if at_row_end:
                    return

        for row in self.split(lines(), delimiter, start + 1):
            at_row_end = True
            yield row

    def regular(self, piece: bytes, head: Head, delimiter: str) -> Sheet | None:
        """The piece, if each line is one full row and both readers would split it alike."""
        if delimiter == ALIGNED or not piece or np.frombuffer(piece, np.uint8).min() < ord("\t"):
            return None
        if not piece.isascii() or (b"\r" in piece and piece.count(b"\r") != piece.count(b"\r\n")):
            piece = self.text_of(piece).encode()
        if b'"' in piece and (b' "' in piece or self.ends_in_quotes(piece, delimiter)):
            return None
        names = [str(index) for index in range(len(head.headings))]
        try:
            table = csv.read_csv(
                pa.py_buffer(piece),
                csv.ReadOptions(column_names=names, block_size=len(piece) + 1, use_threads=False),
                csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
                csv.ConvertOptions(
                    column_types=dict.fromkeys(names, pa.string()),
                    null_values=[""],
                    strings_can_be_null=True,
                    check_utf8=False,
                ),
            )
        except pa.ArrowInvalid:
            return None
        if table.num_rows != _line_feeds(piece) + (not piece.endswith(b"\n")):
            return None
        lines = np.arange(table.num_rows) + self.lines_read + 1
        self.lines_read += table.num_rows
        return Sheet(head, lines, [column.chunk(0) for column in table.combine_chunks().columns])

    def ends_in_quotes(self, piece: bytes, delimiter: str) -> bool:
        last = piece[piece.rfind(b"\n", 0, -1) + 1 :]
        try:
            list(split_rows([last.decode()], delimiter, self.file))
        except InputError:
            return True
        return False


def _aligned_rows(lines: Iterable[str], first: int) -> Iterator[Row]:
    """Two spaces part cells. One never does, since a name such as `Gull 28` must stay whole."""
    for number, line in enumerate(lines, first):
        cells = list(_ALIGNED_CELL.finditer(line.rstrip().expandtabs())) if line.strip(" -=+\n") else []
        yield Row(number, tuple(cell[0] for cell in cells), tuple(cell.span() for cell in cells))


def _under_headings(row: Row, top: Row, faults: dict[int, Unreadable]) -> Row:
    """Where an aligned row has empty cells, each of the others must stand under one heading."""
    if len(row.cells) == len(top.cells) or (len(row.cells) == 1 and row.spans[0][0] == 0):
        return row
    cells = [""] * len(top.cells)
    for text, (start, end) in zip(row.cells, row.spans, strict=True):
        above = [index for index, (left, right) in enumerate(top.spans) if start < right and left < end]
        if len(above) != 1 or cells[above[0]]:
            found = f"{text[:60]!r} does not stand under one heading"
            faults[row.line] = Unreadable(found, "Line it up, or write ? in each empty cell.")
        else:
            cells[above[0]] = text
    return Row(row.line, tuple(cells))

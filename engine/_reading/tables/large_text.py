"""A large text table, read a piece at a time.

`splitting` defines how lines are split. For speed, Arrow takes over each piece that it is sure to split alike.
"""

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
import pyarrow.compute as pc
from pyarrow import csv

from ..._base.errors import InputError, Problem, Unreadable, Where
from .. import limits
from ..text import CodePageText, decode, detect_encoding, excerpt, garbled_name_note
from .head import HEAD_ROWS, Head, find_head, name_column
from .rows import TableRow, check_extent
from .slices import TableSlice, slices_of_rows
from .splitting import ALIGNED, detect_delimiter, split_rows, without_declaration

PIECE_BYTES = limits.MEGABYTE
_LINE_BYTES = 10 * limits.MEGABYTE
_HEAD_LINES = 10 * HEAD_ROWS  # A quoted cell may run over several lines.
_LINE = rb"[^\r\n]*(?:\r\r\n|\r\n|\r|\n|\Z)"


def slices_of_text(stream: io.BufferedReader[Any], file: str, notes: list[str]) -> Iterator[TableSlice]:
    lines = _count_lines(stream, file) if stream.seekable() else 0
    reader = _PieceReader(_pieces(stream, file), file)
    name_note = ""
    for table in reader.slices():
        check_extent(Where(file), limits.FLEET, lines, lines * len(table.cells))
        if reader.code_page_guessed and not name_note:
            name_note = _note_on_guessed_names(table)
        yield table
    if name_note:
        notes.append(name_note)


def _note_on_guessed_names(table: TableSlice) -> str:
    """One note speaks for the whole file, by the first name that the code page bears on."""
    index = name_column(table.head.headings)
    if index is None:
        return ""
    row = pc.index(pc.string_is_ascii(table.cells[index]), False).as_py()
    if row < 0:
        return ""
    note = garbled_name_note(table.cells[index][row].as_py(), code_page_guessed=True)
    return f"{table.head.where.file}:{table.lines[row]}: {note}"


def _count_lines(stream: io.BufferedReader[Any], file: str) -> int:
    """So that a table which is too large is refused before the work, not after it."""
    lines = 0
    while piece := stream.read(PIECE_BYTES):
        lines += _line_feeds(piece)
        check_extent(Where(file), limits.FLEET, lines)
    stream.seek(0)
    return lines


def _line_feeds(piece: bytes) -> int:
    return int(np.count_nonzero(np.frombuffer(piece, np.uint8) == ord("\n")))


def _pieces(stream: io.BufferedReader[Any], file: str) -> Iterator[bytes]:
    """Runs of whole lines."""
    rest = b""
    for data in _ascii_compatible(stream, file):
        piece = rest + data
        # A CR at the very end may have its LF in the next piece.
        end = piece.rfind(b"\n") + 1 or piece.rfind(b"\r", 0, -2) + 1
        if end:
            yield piece[:end]
        elif len(piece) > _LINE_BYTES:
            found = f"a line is longer than the limit of {_LINE_BYTES // limits.MEGABYTE} MB"
            raise InputError(Problem(Where(file), "", found, "Check that it is the right file."))
        rest = piece[end:]
    if rest:
        yield rest


def _ascii_compatible(stream: io.BufferedReader[Any], file: str) -> Iterator[bytes]:
    """The file's bytes, with UTF-16 and UTF-32 turned into UTF-8, so that line ends can be found in them."""
    encoding = detect_encoding(stream.peek(), whole=False)
    decoder = codecs.getincrementaldecoder(encoding)()
    while data := stream.read(PIECE_BYTES):
        if encoding.startswith(("utf-16", "utf-32")):
            try:
                data = decoder.decode(data, final=not stream.peek(1)).encode()
            except UnicodeError:
                found = f"the file begins as {encoding.upper()} but is damaged or cut short"
                raise InputError(Problem(Where(file), "", found, "Save it as plain text, in UTF-8.")) from None
        yield data


def _end_of_lines(piece: bytes, count: int) -> int:
    """The position behind the first `count` lines."""
    match = re.match(rb"(?:%s){%d}" % (_LINE, count), piece)
    return match.end() if match else len(piece)


def _line_of(error: InputError) -> int | None:
    where = error.problems[0].where
    return where.line if where else None


class _PieceReader:
    """Keeps count of the lines, as it passes from piece to piece and from one way of splitting to the other."""

    def __init__(self, pieces: Iterator[bytes], file: str) -> None:
        self.pieces = pieces
        self.file = file
        self.delimiter = ""
        self.lines_read = 0
        self.code_page_guessed = False

    def slices(self) -> Iterator[TableSlice]:
        head, heading_row = self.read_head()
        for piece in self.pieces:
            if table := self.split_by_arrow(piece, head):
                yield table
            else:
                yield from self.split_by_line(piece, head, heading_row)

    def read_head(self) -> tuple[Head, TableRow]:
        """Finds the delimiter and the headings, and leaves `pieces` at the line below them."""
        start = next(self.pieces, b"") + next(self.pieces, b"")
        text = self.decoded(start[: _end_of_lines(start, _HEAD_LINES)])
        self.delimiter = detect_delimiter("\n".join(text.split("\n", HEAD_ROWS)[:HEAD_ROWS]))
        top: list[TableRow] = []
        try:
            top.extend(islice(self.split(io.StringIO(without_declaration(text)), 1), HEAD_ROWS))
        except InputError as error:
            # A quoted cell may run on beyond this text. If it is a real fault, it is met again with the boats.
            if not any(row.cells[1:] for row in top):
                raise
            top.append(TableRow(_line_of(error) or 0, ()))
        head, last_line = find_head(top, self.file)
        # A heading may run over several lines, so the next row shows where the headings end.
        self.lines_read = next((row.line - 1 for row in top if row.line > last_line), text.count("\n") + 1)
        self.pieces = chain([start[_end_of_lines(start, self.lines_read) :]], self.pieces)
        return head, next(row for row in top if row.line == head.where.line)

    def decoded(self, piece: bytes) -> str:
        try:
            text = decode(piece, self.file)
        except InputError as error:
            line = _line_of(error)
            where = Where(self.file, None if line is None else line + self.lines_read)
            raise InputError(replace(error.problems[0], where=where)) from None
        self.code_page_guessed |= isinstance(text, CodePageText)
        return text

    def split(self, lines: Iterable[str], first_line: int) -> Iterator[TableRow]:
        return split_rows(lines, self.delimiter, self.file, first_line, has_names=True)

    def split_by_line(self, piece: bytes, head: Head, heading_row: TableRow) -> Iterator[TableSlice]:
        faults: dict[int, Unreadable] = {}
        rows = (row for row in self.rows(piece) if row.cells)
        if self.delimiter == ALIGNED:
            rows = (_under_headings(row, heading_row, faults) for row in rows)
        for table in slices_of_rows(head, rows):
            yield replace(table, faults={**table.faults, **faults})

    def rows(self, piece: bytes) -> Iterator[TableRow]:
        """Those of this piece. It runs on into the next only while a quoted cell is open."""
        at_end_of_row = True

        def lines() -> Iterator[str]:
            nonlocal at_end_of_row
            for text in map(self.decoded, chain([piece], self.pieces)):
                for line in io.StringIO(text):
                    self.lines_read += 1
                    at_end_of_row = False
                    yield line
                if at_end_of_row:
                    return

        for row in self.split(lines(), self.lines_read + 1):
            at_end_of_row = True
            yield row

    def split_by_arrow(self, piece: bytes, head: Head) -> TableSlice | None:
        """The piece, if each line is one full row and `splitting` would give the same."""
        if self.delimiter == ALIGNED or not piece:
            return None
        if np.frombuffer(piece, np.uint8).min() < ord("\t"):
            return None  # Binary data, which `decode` refuses by its line.
        has_lone_returns = b"\r" in piece and piece.count(b"\r") != piece.count(b"\r\n")
        if has_lone_returns or not piece.isascii():
            piece = self.decoded(piece).encode()
        # Arrow takes a quote after a space for part of the cell, and does not report one that is left open.
        if b'"' in piece and (b' "' in piece or self.ends_in_open_quote(piece)):
            return None
        names = [str(index) for index in range(len(head.headings))]
        try:
            table = csv.read_csv(
                pa.py_buffer(piece),
                csv.ReadOptions(column_names=names, block_size=len(piece) + 1, use_threads=False),
                csv.ParseOptions(delimiter=self.delimiter, ignore_empty_lines=False),
                csv.ConvertOptions(
                    column_types=dict.fromkeys(names, pa.string()),
                    null_values=[""],
                    strings_can_be_null=True,
                    check_utf8=False,
                ),
            )
        except pa.ArrowInvalid:
            return None
        line_count = _line_feeds(piece)
        if not piece.endswith(b"\n"):
            line_count += 1
        if table.num_rows != line_count:
            return None  # A quoted cell runs over several lines.
        lines = np.arange(line_count) + self.lines_read + 1
        self.lines_read += line_count
        return TableSlice(head, lines, [column.chunk(0) for column in table.combine_chunks().columns])

    def ends_in_open_quote(self, piece: bytes) -> bool:
        last_line = piece[piece.rfind(b"\n", 0, -1) + 1 :]
        try:
            list(self.split([last_line.decode()], 1))
        except InputError:
            return True
        return False


def _under_headings(row: TableRow, heading_row: TableRow, faults: dict[int, Unreadable]) -> TableRow:
    """Where an aligned row has empty cells, each of the others must stand under one heading."""
    is_remark = len(row.cells) == 1 and row.spans[0][0] == 0
    if is_remark or len(row.cells) == len(heading_row.cells):
        return row
    cells = [""] * len(heading_row.cells)
    for text, (start, end) in zip(row.cells, row.spans, strict=True):
        above = [index for index, (left, right) in enumerate(heading_row.spans) if start < right and left < end]
        if len(above) == 1 and not cells[above[0]]:
            cells[above[0]] = text
        else:
            found = f"{excerpt(text)} does not stand under one heading"
            faults[row.line] = Unreadable(found, "Line it up, or write ? in each empty cell.")
    return TableRow(row.line, tuple(cells))

"""What an XLS workbook of Excel 5 to 2003 stores.

python-calamine gives the values and the merged cells. It gives an error as an empty cell, and nothing of formats, fonts
or hidden cells, so those are taken from the file's records. Their names and layouts are those of [MS-XLS].
"""

from __future__ import annotations

import io
import re
import struct
from collections import defaultdict
from collections.abc import Iterator
from datetime import date, time, timedelta
from enum import IntEnum
from typing import Any

from ...._base.errors import Unreadable, Where
from ...._base.extras import library
from .compound_file import read_stream
from .stored import GENERAL, UNSAVED_FORMULA, CellRange, Content, StoredCell, StoredRow, StoredSheet


class _Record(IntEnum):
    FORMULA = 0x0006
    EOF = 0x000A
    CALC_MODE = 0x000D
    FILE_PASS = 0x002F
    FONT = 0x0031
    COL_INFO = 0x007D
    BOUND_SHEET = 0x0085
    MUL_RK = 0x00BD
    R_STRING = 0x00D6
    XF = 0x00E0
    LABEL_SST = 0x00FD
    NUMBER = 0x0203
    LABEL = 0x0204
    BOOL_ERR = 0x0205
    ROW = 0x0208
    RK = 0x027E
    FORMAT = 0x041E
    BOF = 0x0809


# These begin with the row, the column and the style of one cell.
_ONE_CELL = {
    _Record.FORMULA,
    _Record.R_STRING,
    _Record.LABEL_SST,
    _Record.NUMBER,
    _Record.LABEL,
    _Record.BOOL_ERR,
    _Record.RK,
}
_EXCEL_97 = 0x0600
_LAST_COLUMN = 256
# The formats that a file does not spell out, as far as they scale or round. python-calamine knows those of dates.
_BUILT_IN_FORMATS = {1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%"}
_BUILT_IN_FORMATS |= {37: "0", 38: "0", 39: "0.00", 40: "0.00", 67: "0%", 68: "0.00%"}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_RESULT_IS_ERROR, _RESULT_IS_EMPTY = 2, 3
_EMPTY_TEXT_TOKEN = re.compile(rb"\x17\x00[\x00\x01]")
_SHARED_FORMULA_TOKEN = b"\x01"
_HAS_PASSWORD = "this is an Office file with a password, or no workbook", "Save it as XLSX, without a password."


def stored_sheets(data: bytes, where: Where) -> list[StoredSheet]:
    python_calamine = library("python_calamine", "reading an XLS workbook", where, "save the sheet as CSV")
    stream = read_stream(data, ("workbook", "book"))
    if stream is None:
        raise Unreadable(*_HAS_PASSWORD)
    workbook_records = list(_records(stream, 0))
    if any(kind == _Record.FILE_PASS for kind, _ in workbook_records):
        raise Unreadable(*_HAS_PASSWORD)
    styles = _styles(workbook_records)
    starts = [struct.unpack_from("<I", body)[0] for kind, body in workbook_records if kind == _Record.BOUND_SHEET]
    # The records go first, so that a damaged sheet is refused before python-calamine sets memory aside for it.
    sheet_records = [_SheetRecords(stream, start) for start in starts]
    try:
        book = python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # A panic in its Rust code is no Exception.
        raise ValueError("python-calamine cannot read the file") from error
    sheets = []
    for about, records in zip(book.sheets_metadata, sheet_records, strict=True):
        if about.typ != python_calamine.SheetTypeEnum.WorkSheet:
            continue
        values = book.get_sheet_by_name(about.name)
        merged = values.merged_cell_ranges or []
        sheets.append(
            StoredSheet(
                about.name,
                hidden=about.visible != python_calamine.SheetVisibleEnum.Visible,
                rows=_rows(values, records, styles),
                merged=[CellRange(top + 1, left + 1, bottom + 1, right + 1) for (top, left), (bottom, right) in merged],
                hidden_rows=records.hidden_rows,
                hidden_columns=records.hidden_columns,
                calculated_by_hand=records.calculated_by_hand,
            )
        )
    return sheets


def _records(stream: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    """The kind and body of each record of the workbook or sheet that begins at `start`, without those of its charts."""
    depth = 0
    while True:
        kind, size = struct.unpack_from("<2H", stream, start)
        if kind == _Record.BOF:
            depth += 1
        if depth == 1:
            yield kind, stream[start + 4 : start + 4 + size]
        if kind == _Record.EOF:
            depth -= 1
        if depth <= 0:
            return
        start += 4 + size


def _styles(records: list[tuple[int, bytes]]) -> list[tuple[str, bool]]:
    """For each style, its number format and whether its font is struck out."""
    is_unicode = struct.unpack_from("<H", records[0][1])[0] == _EXCEL_97
    formats = _BUILT_IN_FORMATS | dict(_format(body, is_unicode) for kind, body in records if kind == _Record.FORMAT)
    struck_out = [bool(body[2] & 0x08) for kind, body in records if kind == _Record.FONT]
    struck_out.insert(4, False)  # No font has the number 4.
    styles = (struct.unpack_from("<2H", body) for kind, body in records if kind == _Record.XF)
    return [(formats.get(number, GENERAL), any(struck_out[font : font + 1])) for font, number in styles]


def _format(body: bytes, is_unicode: bool) -> tuple[int, str]:
    number = struct.unpack_from("<H", body)[0]
    if not is_unicode:
        return number, body[3:].decode("cp1252", "replace")
    has_wide_characters = body[4] & 0x01
    return number, body[5:].decode("utf-16-le" if has_wide_characters else "latin-1", "replace")


class _SheetRecords:
    """What the records of one sheet say beyond its values. `styles` and `faults` are by row, then by column."""

    def __init__(self, stream: bytes, start: int) -> None:
        self.styles: dict[int, dict[int, int]] = defaultdict(dict)
        self.faults: dict[int, dict[int, StoredCell]] = defaultdict(dict)
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.calculated_by_hand = False
        for kind, body in _records(stream, start):
            self.read(kind, body)
        if any(max(columns, default=0) > _LAST_COLUMN for columns in self.styles.values()):
            raise ValueError("no sheet has such a column")

    def read(self, kind: int, body: bytes) -> None:
        if kind in _ONE_CELL:
            row, column, style = struct.unpack_from("<3H", body)
            self.styles[row + 1][column + 1] = style
            if fault := _fault(kind, body):
                self.faults[row + 1][column + 1] = fault
        elif kind == _Record.MUL_RK:
            row, first = struct.unpack_from("<2H", body)
            for column, (style, _) in enumerate(struct.iter_unpack("<HI", body[4:-2]), first):
                self.styles[row + 1][column + 1] = style
        elif kind == _Record.ROW:
            if body[12] & 0x20:
                self.hidden_rows.add(struct.unpack_from("<H", body)[0] + 1)
        elif kind == _Record.COL_INFO:
            first, last, width, _, flags = struct.unpack_from("<5H", body)
            if flags & 0x01 or width == 0:
                self.hidden_columns.update(range(first + 1, last + 2))
        elif kind == _Record.CALC_MODE:
            self.calculated_by_hand = body == b"\0\0"


def _fault(kind: int, body: bytes) -> StoredCell | None:
    if kind == _Record.BOOL_ERR and body[7]:
        return StoredCell(_ERRORS.get(body[6], "#N/A"), Content.ERROR)
    if kind != _Record.FORMULA or body[12:14] != b"\xff\xff":  # Any other ending makes the result a number.
        return None
    if body[6] == _RESULT_IS_ERROR:
        return StoredCell(_ERRORS.get(body[8], "#N/A"), Content.ERROR)
    # A program that cannot calculate stores an empty text. A formula that really gives one has "" in it, or is shared
    # between cells, as only a spreadsheet program writes it.
    tokens = body[22:]
    may_give_nothing = bool(_EMPTY_TEXT_TOKEN.search(tokens)) or tokens.startswith(_SHARED_FORMULA_TOKEN)
    if body[6] == _RESULT_IS_EMPTY and not may_give_nothing:
        return UNSAVED_FORMULA
    return None


def _rows(sheet: Any, records: _SheetRecords, styles: list[tuple[str, bool]]) -> Iterator[StoredRow]:
    values = sheet.to_python(skip_empty_area=False)
    for row in sorted(records.styles):
        row_values = values[row - 1] if row <= len(values) else []
        cells = {}
        for column, value in enumerate(row_values, 1):
            if isinstance(value, date | time | timedelta):
                cells[column] = StoredCell(str(value), Content.DATE)
            elif value != "":
                cells[column] = StoredCell(value, Content.VALUE, *styles[records.styles[row][column]])
        yield row, cells | records.faults.get(row, {})

"""The visible sheets of a workbook, as rows of the text that a person would have typed for what each cell shows."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import groupby

from ...._base.errors import InputError, Problem, Unreadable, Where
from ...nodes import ExactNumber
from ...text import COMPOUND_SIGNATURE, ZIP_SIGNATURE, excerpt
from ..rows import NotedCell, RefusedCell, TableRow, trimmed
from .number_formats import read_number, read_text
from .stored import GENERAL, CellRange, Content, StoredCell, StoredRow, StoredSheet

_RUNS_LISTED = 5


def is_workbook(start_of_file: bytes) -> bool:
    """By its content, since programs also give the name .xls to plain text."""
    return start_of_file.startswith((ZIP_SIGNATURE, COMPOUND_SIGNATURE))


def read_workbook(data: bytes, file: str, unpacked_limit: int) -> list[WorkbookSheet]:
    with _refusing_damage(file):
        sheets = _stored_sheets(data, Where(file), unpacked_limit)
    hidden = [sheet.name for sheet in sheets if sheet.hidden]
    return [WorkbookSheet(sheet, file, hidden) for sheet in sheets if not sheet.hidden]


def _stored_sheets(data: bytes, where: Where, unpacked_limit: int) -> list[StoredSheet]:
    # Most runs read no workbook, and need not wait for these.
    import zipfile

    from . import ods, xls, xlsx

    if data.startswith(COMPOUND_SIGNATURE):
        return xls.stored_sheets(data, where)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > unpacked_limit:
            found = f"the workbook unpacks to more than the limit of {unpacked_limit} bytes"
            raise Unreadable(found, "Save the one sheet that is needed as CSV.")
        if "xl/workbook.bin" in archive.namelist():
            raise Unreadable("this is a binary workbook (XLSB), which cannot be read", "Save it as XLSX.")
        if ods.CONTENT in archive.namelist():
            return ods.stored_sheets(archive)
    return xlsx.stored_sheets(data, where)


class WorkbookSheet:
    """`file` is what messages call it: the workbook's file, with the sheet's name in brackets."""

    def __init__(self, stored: StoredSheet, workbook_file: str, hidden_sheets: list[str]) -> None:
        self.file = f"{workbook_file}[{stored.name}]"
        self._stored = stored
        self._hidden_sheets = hidden_sheets
        self._hidden_rows_read: set[int] = set()
        self._hidden_columns_read: set[int] = set()

    def rows(self) -> Iterator[TableRow]:
        """Those that hold anything. They can be read once."""
        for number, cells in _with_merges_filled(self._stored_rows(), self._stored.merged):
            texts = [""] * max(cells, default=0)
            where = Where(self.file, number)
            for column, cell in cells.items():
                texts[column - 1] = _text_of(cell, where, column)
            if not any(texts):
                continue
            if number in self._stored.hidden_rows:
                self._hidden_rows_read.add(number)
            self._hidden_columns_read |= self._stored.hidden_columns & cells.keys()
            yield TableRow(number, trimmed(texts))

    def notes(self) -> tuple[str, ...]:
        """How what was read differs from what is on view. They are complete once the rows have been read."""
        notes = list(self._stored.notes)
        # Hiding and filtering are ways to look at a table. The data is still meant, and leaving it out could flatter.
        if self._hidden_rows_read:
            rows = _listed([(str(first), str(last)) for first, last in _runs(self._hidden_rows_read)])
            notes.append(f"hidden or filtered rows were read like the others: {rows}")
        if self._hidden_columns_read:
            columns = _listed([(_letters(first), _letters(last)) for first, last in _runs(self._hidden_columns_read)])
            notes.append(f"hidden columns were read like the others: {columns}")
        if self._hidden_sheets:
            notes.append(f"hidden sheets were not read: {', '.join(map(excerpt, self._hidden_sheets))}")
        if self._stored.calculated_by_hand:
            notes.append("the workbook is set to calculate manually, so its formulas' values may be out of date")
        return tuple(notes)

    def _stored_rows(self) -> Iterator[StoredRow]:
        rows = iter(self._stored.rows)
        while True:
            with _refusing_damage(self.file):
                row = next(rows, None)
            if row is None:
                return
            yield row


def _with_merges_filled(rows: Iterable[StoredRow], merged: list[CellRange]) -> Iterator[StoredRow]:
    """A merged cell is stored at its top left, and holds for every row and column that it covers."""
    waiting = sorted(merged, reverse=True)
    covering: dict[CellRange, StoredCell | None] = {}
    for number, cells in rows:
        covering = {area: cell for area, cell in covering.items() if area.bottom >= number}
        while waiting and waiting[-1].top <= number:
            area = waiting.pop()
            if area.bottom >= number:
                covering[area] = cells.get(area.left) if area.top == number else None
        if covering:
            cells = _filled_row(number, cells, covering)
        yield number, cells


def _filled_row(
    number: int, stored: dict[int, StoredCell], covering: dict[CellRange, StoredCell | None]
) -> dict[int, StoredCell]:
    # Some programs keep the values that a merge has covered up. Nobody sees them.
    cells = dict(stored)
    for area in covering:
        for column in [column for column in cells if area.left <= column <= area.right]:
            if (number, column) != (area.top, area.left):
                del cells[column]
    if not cells:
        return cells  # The merges alone do not make a row of data.
    for area, cell in covering.items():
        is_title = area.top == number and len(cells) == 1 and len(covering) == 1
        if cell is not None and not is_title:
            cells |= dict.fromkeys(range(area.left, area.right + 1), cell)
    return cells


def _text_of(cell: StoredCell, where: Where, column: int) -> str:
    value = cell.value
    if not isinstance(value, (str, bool)) and _is_plain(cell):
        return ExactNumber(_plain(value), where)  # Most cells of a fleet are such.
    try:
        text, note = _read(cell)
    except Unreadable as fault:
        located = Unreadable(f"cell {_letters(column)}{where.line} {fault.found}", fault.remedy)
        return RefusedCell(str(value).strip(), located, for_number=cell.content is not Content.VALUE)
    if note:
        return NotedCell(text, f"cell {_letters(column)}{where.line} {note}")
    if not isinstance(value, str | bool) and text == _plain(value):
        return ExactNumber(text, where)
    return text


def _is_plain(cell: StoredCell) -> bool:
    return cell.content is Content.VALUE and cell.number_format == GENERAL and not cell.struck_out


def _read(cell: StoredCell) -> tuple[str, str]:
    """The cell's text, and perhaps a note. The note and the fault both go on from the words `cell B4`."""
    value = cell.value
    if cell.content is Content.UNSAVED_FORMULA:
        remedy = "Open the workbook in a spreadsheet program, recalculate it and save it, or type the value."
        raise Unreadable("holds a formula whose value was not saved", remedy)
    if cell.content is Content.ERROR:
        raise Unreadable(f"shows the error {value}", "Mend its formula, or clear the cell if the value is not known.")
    if cell.content is Content.DATE:
        remedy = "A spreadsheet may take a typed 1.5 or 1/5 for a date. Format the cell as a number, and type it again."
        raise Unreadable(f"holds a date or a time, {value}", remedy)
    if isinstance(value, str) and not value.strip():
        return "", ""
    if cell.struck_out:
        raise Unreadable("is struck out", "Delete what no longer holds, or take the line through it away.")
    if isinstance(value, bool):
        return str(value).lower(), ""
    if isinstance(value, str):
        return read_text(value.strip(), cell.number_format), ""
    if cell.number_format == GENERAL:
        return _plain(value), ""
    return read_number(value, cell.number_format)


def _plain(number: float) -> str:
    return repr(number).removesuffix(".0")


def _letters(column: int) -> str:
    letters = ""
    while column:
        column, place = divmod(column - 1, 26)
        letters = chr(ord("A") + place) + letters
    return letters


def _runs(numbers: set[int]) -> Iterator[tuple[int, int]]:
    """The first and last of each run of consecutive numbers."""
    for _, pairs in groupby(enumerate(sorted(numbers)), key=lambda pair: pair[1] - pair[0]):
        run = [number for _, number in pairs]
        yield run[0], run[-1]


def _listed(runs: list[tuple[str, str]]) -> str:
    names = [first if first == last else f"{first} to {last}" for first, last in runs[:_RUNS_LISTED]]
    if len(runs) > _RUNS_LISTED:
        names.append("and more")
    return ", ".join(names)


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about parts of the file that are not read
            yield
    except InputError:
        raise
    except Unreadable as fault:
        raise InputError(fault.at(Where(file), "")) from None
    except Exception as error:  # The libraries let through whatever their zip and XML readers raise.
        found = f"this is not a workbook, or it is damaged or has a password ({type(error).__name__})"
        raise InputError(Problem(Where(file), "", found, "Save it again as XLSX or CSV.")) from None

"""What an XLSX workbook stores.

openpyxl gives the values, formats and fonts a row at a time. Read in that way it says nothing of merged or hidden
cells, and gives a formula without a value as an empty cell, so a first pass over each sheet's XML finds those.
"""

from __future__ import annotations

import io
from collections import defaultdict
from collections.abc import Iterator
from datetime import date, time, timedelta
from typing import IO, Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ...._base.errors import Where
from ...._base.extras import library
from ... import limits
from .stored import LAST_ROW, UNSAVED_FORMULA, CellRange, Content, StoredCell, StoredRow, StoredSheet

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_STYLES = "xl/styles.xml"
_TRUE = ("1", "true")


def stored_sheets(data: bytes, where: Where) -> list[StoredSheet]:
    openpyxl = library("openpyxl", "reading an XLSX workbook", where, "save the sheet as CSV")
    reader = openpyxl.reader.excel.ExcelReader(
        io.BytesIO(data), read_only=True, data_only=True, keep_links=False, rich_text=True
    )
    reader.read()
    archive = reader.archive
    parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    calculation = ElementTree.fromstring(archive.read(reader.parser.workbook_part_name)).find(f"{_MAIN}calcPr")
    settings = {} if calculation is None else calculation.attrib
    misleading_styles = _misleading_styles(archive.read(_STYLES)) if _STYLES in archive.namelist() else set()
    sheets = []
    for worksheet in reader.wb.worksheets:
        sheet = StoredSheet(worksheet.title, hidden=worksheet.sheet_state != "visible")
        sheets.append(sheet)
        if sheet.hidden:
            continue
        sheet.calculated_by_hand = settings.get("calcMode") == "manual"
        first_pass = _FirstPass(sheet, settings.get("fullCalcOnLoad") in _TRUE, misleading_styles)
        with archive.open(parts[sheet.name]) as part:
            first_pass.read(part)
        sheet.rows = _rows(worksheet, first_pass.unsaved)
    return sheets


def _misleading_styles(styles: bytes) -> set[str]:
    """The numbers of the conditional styles that strike a cell out or give it another number format."""
    misleading = set()
    for number, style in enumerate(ElementTree.fromstring(styles).iter(f"{_MAIN}dxf")):
        strike = style.find(f"{_MAIN}font/{_MAIN}strike")
        is_struck = strike is not None and strike.get("val", "1") in _TRUE
        if is_struck or style.find(f"{_MAIN}numFmt") is not None:
            misleading.add(str(number))
    return misleading


class _FirstPass:
    """Fills in the sheet's merged and hidden cells, and finds the columns of each row whose formula has no value.

    A workbook that `awaits_calculation` was written by a program that cannot calculate. Some of those store 0.
    """

    def __init__(self, sheet: StoredSheet, awaits_calculation: bool, misleading_styles: set[str]) -> None:
        self.sheet = sheet
        self.awaits_calculation = awaits_calculation
        self.misleading_styles = misleading_styles
        self.unsaved: dict[int, list[range]] = defaultdict(list)
        self.row = 0

    def read(self, part: IO[bytes]) -> None:
        readers = {
            f"{_MAIN}row": self.read_row,
            f"{_MAIN}col": self.read_columns,
            f"{_MAIN}mergeCell": self.read_merge,
            f"{_MAIN}conditionalFormatting": self.read_conditional_format,
        }
        for _, element in ElementTree.iterparse(part):
            if reader := readers.get(element.tag):
                reader(element)
                element.clear()

    def read_row(self, row: Element) -> None:
        self.row = int(float(row.get("r", self.row + 1)))
        if self.row > LAST_ROW:
            raise ValueError("no sheet has such a row")
        if _is_hidden(row, size="ht"):
            self.sheet.hidden_rows.add(self.row)
        if next(row.iter(f"{_MAIN}f"), None) is None:
            return
        column = 0
        for cell in row:
            column = _range(cell.attrib["r"]).left if "r" in cell.attrib else column + 1
            formula = cell.find(f"{_MAIN}f")
            if formula is None or self.has_value(cell):
                continue
            area = CellRange(self.row, column, self.row, column)
            if formula.get("t") == "array" and "ref" in formula.attrib:
                area = _range(formula.attrib["ref"])  # Its other cells are not stored at all.
            for number in range(area.top, area.bottom + 1):
                self.unsaved[number].append(range(area.left, area.right + 1))

    def has_value(self, cell: Element) -> bool:
        saved = cell.findtext(f"{_MAIN}v")
        if cell.find(f"{_MAIN}is") is not None:
            return True
        if saved is None or (self.awaits_calculation and saved in ("", "0")):
            return False
        return saved != "" or cell.get("t") == "str"  # A formula may well give an empty text.

    def read_columns(self, columns: Element) -> None:
        if _is_hidden(columns, size="width"):
            last = min(int(columns.attrib["max"]), limits.COLUMNS)
            self.sheet.hidden_columns.update(range(int(columns.attrib["min"]), last + 1))

    def read_merge(self, merge: Element) -> None:
        self.sheet.merged.append(_range(merge.attrib["ref"]))

    def read_conditional_format(self, formatting: Element) -> None:
        if any(rule.get("dxfId") in self.misleading_styles for rule in formatting):
            self.sheet.notes.append(
                f"conditional formatting may strike out {formatting.get('sqref')} or show other numbers there; "
                "the cells were read without it"
            )


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in _TRUE or float(element.get(size, 1)) == 0


def _range(reference: str) -> CellRange:
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(reference)
    return CellRange(top or 1, left or 1, min(bottom or LAST_ROW, LAST_ROW), right or limits.COLUMNS)


def _rows(worksheet: Any, unsaved: dict[int, list[range]]) -> Iterator[StoredRow]:
    worksheet.reset_dimensions()  # Some programs state a size that is too small, which would cut the table short.
    for number, row in enumerate(worksheet.iter_rows(), 1):
        cells = {cell.column: _stored(cell) for cell in row if cell.value is not None}
        for columns in unsaved.get(number, ()):
            cells |= dict.fromkeys(columns, UNSAVED_FORMULA)
        if cells:
            yield number, cells


def _stored(cell: Any) -> StoredCell:
    value = cell.value
    if cell.data_type == "e":
        return StoredCell(str(value), Content.ERROR)
    if isinstance(value, date | time | timedelta):
        return StoredCell(str(value).removesuffix(" 00:00:00"), Content.DATE)
    struck_out = bool(cell.font.strike)
    if isinstance(value, list):  # a text whose parts have fonts of their own
        struck_out = struck_out or any(not isinstance(part, str) and part.font.strike for part in value)
        value = str(value)
    return StoredCell(value, Content.VALUE, cell.number_format, struck_out)

"""What an OpenDocument spreadsheet (ODS) stores.

Its XML is read directly. python-calamine gives none of its formats, formulas, errors, merged or hidden cells, and each
value stands in the same element as those.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from ... import limits
from .stored import GENERAL, LAST_ROW, UNSAVED_FORMULA, CellRange, Content, StoredCell, StoredRow, StoredSheet

CONTENT = "content.xml"
_STYLES = "styles.xml"

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"

_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:[0-9]+")
_SPACES = {f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"}
_DEEPEST_STYLE = 20


def stored_sheets(archive: ZipFile) -> list[StoredSheet]:
    styles = _Styles()
    if _STYLES in archive.namelist():
        styles.add(ElementTree.fromstring(archive.read(_STYLES)))
    sheets = []
    reader = _SheetReader(styles)
    with archive.open(CONTENT) as content:
        for _, element in ElementTree.iterparse(content):
            if element.tag == f"{_OFFICE}automatic-styles":
                styles.add(element)
            elif element.tag == f"{_TABLE}table-column":
                reader.read_columns(element)
            elif element.tag == f"{_TABLE}table-row":
                reader.read_rows(element)
                element.clear()
            elif element.tag == f"{_TABLE}table":
                sheets.append(reader.finish(element))
                reader = _SheetReader(styles)
    return sheets


class _Styles:
    """The styles of cells, sheets and numbers, by name."""

    def __init__(self) -> None:
        self._styles: dict[str, Element] = {}
        self._number_styles: dict[str, Element] = {}
        self._appearances: dict[str, tuple[str, bool]] = {}

    def add(self, root: Element) -> None:
        for element in root.iter():
            name = element.get(f"{_STYLE}name", "")
            if element.tag == f"{_STYLE}style":
                self._styles[name] = element
            elif name and element.tag.startswith(_NUMBER):
                self._number_styles[name] = element

    def hides_sheet(self, name: str) -> bool:
        return self._inherited(name, f"{_STYLE}table-properties", f"{_TABLE}display") == "false"

    def appearance(self, name: str) -> tuple[str, bool]:
        """The style's number format, and whether it strikes text out."""
        if name not in self._appearances:
            number_style = self._number_styles.get(self._inherited(name, ".", f"{_STYLE}data-style-name"))
            line = self._inherited(name, f"{_STYLE}text-properties", f"{_STYLE}text-line-through-style")
            number_format = GENERAL if number_style is None else self._number_format(number_style)
            self._appearances[name] = number_format, line not in ("", "none")
        return self._appearances[name]

    def _inherited(self, name: str, child: str, attribute: str) -> str:
        for _ in range(_DEEPEST_STYLE):
            if name not in self._styles:
                break
            holder = self._styles[name].find(child)
            if holder is not None and attribute in holder.attrib:
                return holder.attrib[attribute]
            name = self._styles[name].get(f"{_STYLE}parent-style-name", "")
        return ""

    def _number_format(self, style: Element) -> str:
        """In Excel's notation. A style hands the numbers that meet a condition to another, and shows the rest."""
        sections = []
        for mapping in style.findall(f"{_STYLE}map"):
            condition = mapping.attrib[f"{_STYLE}condition"].removeprefix("value()").replace("!=", "<>")
            other = self._number_styles[mapping.attrib[f"{_STYLE}apply-style-name"]]
            sections.append(f"[{condition}]{_section(other)}")
        return ";".join([*sections, _section(style)])


def _section(style: Element) -> str:
    is_per_cent = style.tag == f"{_NUMBER}percentage-style"
    section = ""
    for part in style:
        if part.tag in (f"{_NUMBER}text", f"{_NUMBER}currency-symbol"):
            section += "".join(sign if is_per_cent and sign == "%" else f"\\{sign}" for sign in part.text or "")
        elif part.tag == f"{_NUMBER}number":
            section += _digits(part)
        elif part.tag == f"{_NUMBER}text-content":
            section += "@"
        elif part.tag == f"{_STYLE}text-properties":
            section += "[Color]"
        elif part.tag.startswith(_NUMBER) and part.tag != f"{_NUMBER}fill-character":
            section += GENERAL  # a fraction, or a power of ten
    return section


def _digits(number: Element) -> str:
    places = number.get(f"{_NUMBER}decimal-places")
    thousands = number.get(f"{_NUMBER}display-factor", "").count("000")
    among = "".join(f'"{text.text}"0' for text in number.findall(f"{_NUMBER}embedded-text"))
    if places is None and not thousands and not among:
        return GENERAL
    return f"0{among}.{'0' * min(int(places or 0), 30)}{',' * thousands}"


class _SheetReader:
    """One element may stand for many rows or columns that are alike, down to the end of the sheet."""

    def __init__(self, styles: _Styles) -> None:
        self.styles = styles
        self.sheet = StoredSheet("")
        self.column_styles: list[str] = []
        self.runs: list[tuple[range, dict[int, StoredCell]]] = []
        self.next_row = 1

    def read_columns(self, element: Element) -> None:
        columns = _repeated(element, "columns", len(self.column_styles) + 1, limits.COLUMNS)
        self.column_styles += [element.get(f"{_TABLE}default-cell-style-name", "")] * len(columns)
        if _is_hidden(element):
            self.sheet.hidden_columns.update(columns)

    def read_rows(self, element: Element) -> None:
        rows = _repeated(element, "rows", self.next_row, LAST_ROW)
        self.next_row += len(rows)
        row_style = element.get(f"{_TABLE}default-cell-style-name")
        cells = {}
        next_column = 1
        for cell in element:
            columns = _repeated(cell, "columns", next_column, limits.COLUMNS)
            next_column += len(columns)
            self.read_merges(cell, rows, columns)
            if len(cell) == 0 and not {f"{_OFFICE}value-type", f"{_TABLE}formula"} & cell.attrib.keys():
                continue
            for column in columns:
                column_style = "".join(self.column_styles[column - 1 : column])
                cells[column] = self.stored(cell, cell.get(f"{_TABLE}style-name") or row_style or column_style)
        if cells:
            self.runs.append((rows, cells))
            if _is_hidden(element):
                self.sheet.hidden_rows.update(rows)

    def read_merges(self, cell: Element, rows: range, columns: range) -> None:
        height = int(cell.get(f"{_TABLE}number-rows-spanned", 1))
        width = int(cell.get(f"{_TABLE}number-columns-spanned", 1))
        if height * width > 1 and columns:
            left = columns[0]
            right = min(left + width - 1, limits.COLUMNS)
            self.sheet.merged += [CellRange(top, left, top + height - 1, right) for top in rows]

    def stored(self, cell: Element, style: str) -> StoredCell:
        paragraphs = cell.findall(f"{_TEXT}p")
        shown = "\n".join(map(_text_in, paragraphs))
        kind = cell.get(f"{_OFFICE}value-type")
        value = _value(cell, shown)
        has_formula = f"{_TABLE}formula" in cell.attrib
        if cell.get(f"{_CALC}value-type") == "error" or (has_formula and _ERROR.fullmatch(shown)):
            return StoredCell(shown or "#N/A", Content.ERROR)
        if has_formula and not paragraphs and not value:
            return UNSAVED_FORMULA
        if kind in ("date", "time"):
            return StoredCell(shown or cell.attrib[f"{_OFFICE}{kind}-value"], Content.DATE)
        number_format, struck_out = self.styles.appearance(style)
        # A formula's result may be shown in a format that it takes from its inputs, and that no style names.
        if "%" not in number_format and (kind == "percentage" or "%" in shown):
            number_format = f"{GENERAL}%"
        if number_format == GENERAL and shown.isalpha() and isinstance(value, float):
            value = bool(value)
        spans = (span for paragraph in paragraphs for span in paragraph.iter(f"{_TEXT}span"))
        struck_out = struck_out or any(self.styles.appearance(span.get(f"{_TEXT}style-name", ""))[1] for span in spans)
        if isinstance(value, str) and shown:
            return StoredCell(shown, struck_out=struck_out)  # The format has already been applied to it.
        return StoredCell(value, Content.VALUE, number_format, struck_out)

    def finish(self, table: Element) -> StoredSheet:
        self.sheet.name = table.get(f"{_TABLE}name", "")
        self.sheet.hidden = self.styles.hides_sheet(table.get(f"{_TABLE}style-name", ""))
        self.sheet.rows = self.rows()
        return self.sheet

    def rows(self) -> Iterator[StoredRow]:
        for numbers, cells in self.runs:
            for number in numbers:
                yield number, cells


def _repeated(element: Element, what: str, first: int, last_possible: int) -> range:
    count = int(element.get(f"{_TABLE}number-{what}-repeated", 1))
    return range(first, min(first + count, last_possible + 1))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _value(cell: Element, shown: str) -> str | float | bool:
    kind = cell.get(f"{_OFFICE}value-type")
    if kind == "boolean" and f"{_OFFICE}boolean-value" in cell.attrib:
        return cell.attrib[f"{_OFFICE}boolean-value"].lower() in ("true", "1")
    if kind != "string" and cell.get(f"{_OFFICE}value"):
        return float(cell.attrib[f"{_OFFICE}value"])
    return cell.get(f"{_OFFICE}string-value", shown)


def _text_in(element: Element) -> str:
    if element.tag in _SPACES:
        return " "
    return (element.text or "") + "".join(_text_in(child) + (child.tail or "") for child in element)

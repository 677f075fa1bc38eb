"""A document as a workbook. Figures are unrounded numbers, and text is never a formula."""

from __future__ import annotations

import io
import math
import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from typing import TypeAlias

from xlsxwriter import Workbook
from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from ..document import (
    Banner,
    Blanks,
    Block,
    Bullets,
    Document,
    Drawing,
    Link,
    LiveCell,
    LiveSheet,
    Numeral,
    Paragraph,
    Section,
    Span,
    Table,
    Text,
    Tree,
    joined,
    legible,
    plain,
)

# Excel's limits, in characters.
_NAME_LENGTH = 31
_TITLE_LENGTH = 255
_CELL_LENGTH = 32_767

# The widths of columns, in characters.
_NARROWEST = 10
_WITHOUT_TABLE = 20
_WIDEST = 60
_PADDING = 4

_FEWEST_COLUMNS = 5
_LINE_HEIGHT = 15
_HIGHEST_ROW = 409
_LONGEST_LIST_OF_CHOICES = 255

_Look: TypeAlias = Mapping[str, str | int]
"""The properties of a format, as XlsxWriter names them."""

_PLAIN: _Look = {}
_BOLD: _Look = {"bold": True}
_TITLE: _Look = {"bold": True, "font_size": 14}
_RULED: _Look = {"bottom": 7}  # a hairline
_HEAD: _Look = {**_BOLD, **_RULED, "bg_color": "#E8ECF0"}
_WRAPPED: _Look = {"text_wrap": True, "valign": "top"}
_FIGURE: _Look = {**_RULED, "align": "right", "valign": "top"}
_LIVE_LOOKS: dict[str, _Look] = {
    "plain": {"valign": "top"},
    "title": _TITLE,
    "head": _HEAD,
    "wrapped": {**_RULED, **_WRAPPED},
    "figure": {**_FIGURE, "font_color": "#505860"},
    "result": {**_FIGURE, **_BOLD},
    "typed": {**_FIGURE, "bg_color": "#FFF6D5", "border": 1},
}


def render(document: Document) -> bytes:
    stream = io.BytesIO()
    book = Workbook(stream, {"in_memory": True})
    book.set_properties({"title": legible(document.title)[:_TITLE_LENGTH], "author": "righting"})
    sheet = _SheetWriter(book, "Summary", document.identity)
    sheet.line(document.title, _TITLE)
    sheet.line(document.subtitle)
    sheet.fill(document.blocks)
    if document.live_sheet:
        _write_live(book, document.live_sheet)
    book.close()
    return stream.getvalue()


class Sheet:
    """Rows and columns count from 0."""

    def __init__(self, book: Workbook, name: str) -> None:
        self.book = book
        self.sheet = book.add_worksheet(_sheet_name(name, list(book.sheetnames)))
        self._formats: dict[frozenset[object], object] = {}

    def set_as_page(self) -> None:
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.hide_gridlines(2)

    def format_of(self, look: _Look) -> object:
        key: frozenset[object] = frozenset(look.items())
        if key not in self._formats:
            self._formats[key] = self.book.add_format(dict(look))
        return self._formats[key]

    def write(self, row: int, column: int, value: str | float | None, look: _Look) -> None:
        if isinstance(value, bool):
            self.sheet.write_boolean(row, column, value, self.format_of(look))
            return
        if isinstance(value, int | float):
            self.sheet.write_number(row, column, value, self.format_of(look))
            return
        words = legible(value or "")[:_CELL_LENGTH]
        if not words:
            self.sheet.write_blank(row, column, None, self.format_of(look))
            return
        if words[0] in "=+-@":
            look = {**look, "quote_prefix": True}  # Otherwise it would become a formula when the cell is edited.
        if words.startswith("<r>"):
            words = f" {words}"[:_CELL_LENGTH]  # XlsxWriter would take it for its own markup.
        self.sheet.write_string(row, column, words, self.format_of(look))


def _write_live(book: Workbook, live: LiveSheet) -> None:
    target = Sheet(book, live.name)
    target.set_as_page()
    for column, width in enumerate(live.widths):
        target.sheet.set_column(column, column, width)
    target.sheet.freeze_panes(live.frozen_rows, 0)
    as_word = {
        "type": "cell",
        "criteria": "==",
        "value": live.none,
        "format": book.add_format({"num_format": '"none"'}),
    }
    target.sheet.conditional_format(0, 0, len(live.rows), len(live.widths), as_word)
    for row, cells in enumerate(live.rows):
        wrapped = [
            (str(cell.value), width) for cell, width in zip(cells, live.widths, strict=False) if cell.style == "wrapped"
        ]
        lines = max((len(textwrap.wrap(text, width)) for text, width in wrapped), default=1)
        if lines > 1:
            target.sheet.set_row(row, min(_LINE_HEIGHT * lines, _HIGHEST_ROW))
        for column, cell in enumerate(cells):
            _write_live_cell(target, row, column, cell)


def _write_live_cell(target: Sheet, row: int, column: int, cell: LiveCell) -> None:
    look = _LIVE_LOOKS[cell.style]
    if cell.formula:
        # The value is saved too, for a program that reads the workbook and does not calculate.
        value = legible(cell.value) if isinstance(cell.value, str) else cell.value
        target.sheet.write_formula(
            row, column, f"={cell.formula}", target.format_of(look), "" if value is None else value
        )
    else:
        target.write(row, column, cell.value, look)
    if cell.name:
        address = xl_rowcol_to_cell(row, column, row_abs=True, col_abs=True)
        target.book.define_name(cell.name, f"={quote_sheetname(target.sheet.name)}!{address}")
    if cell.choices and len(",".join(cell.choices)) <= _LONGEST_LIST_OF_CHOICES:
        target.sheet.data_validation(row, column, row, column, {"validate": "list", "source": list(cell.choices)})


def _number(text: Text) -> Numeral | None:
    """The figure of a cell that holds nothing else."""
    if isinstance(text, Span | Link):
        return _number(text.text)
    if isinstance(text, tuple):
        shown = [piece for piece in text if plain(piece)]
        return _number(shown[0]) if len(shown) == 1 else None
    return text if isinstance(text, Numeral) and math.isfinite(text.value) else None


def _format_like(printed: str) -> str:
    """The same decimals, with any operator before the figure and any unit after it."""
    parts = re.fullmatch(r'([<>≤≥=≠]\s)?[-+−]?(\d+(?:\.\d+)?|\S+)(\s[^"]*)?', printed)
    if parts is None:
        return "General"
    before, digits, after = parts.groups("")
    _, point, fraction = digits.partition(".")
    figure = "General" if "e" in digits else f"0{point}{'0' * len(fraction)}"
    if not before and not after:
        return figure
    return f'"{before}"{figure}"{after}";"{before}"-{figure}"{after}"'


def _sheet_name(wanted: str, taken: Sequence[str]) -> str | None:
    """One that Excel accepts. With None, the library chooses."""
    name = re.sub(r"[\\/*?:\[\]'\s]+", " ", legible(wanted)).strip()[:_NAME_LENGTH].strip()
    if name.lower() in map(str.lower, taken):
        number = f" {len(taken)}"
        return name[: _NAME_LENGTH - len(number)] + number
    return name or None


def _has_own_sheet(block: Block) -> bool:
    return isinstance(block, Section) and bool(block.sheet)


class _SheetWriter(Sheet):
    """Writes blocks one below the other. `row` is the last that is taken."""

    def __init__(self, book: Workbook, name: str, identity: str) -> None:
        super().__init__(book, name)
        self.set_as_page()
        self.identity = identity
        self.row = -1
        self.widths: dict[int, int] = {}
        self.prose: dict[int, tuple[str, _Look]] = {}

    def fill(self, blocks: Iterable[Block]) -> None:
        """Writes the blocks, then wraps each line of prose to the width that the tables have come to."""
        self.blocks(blocks)
        widths = [self.widths.get(column, _WITHOUT_TABLE) for column in range(max(_FEWEST_COLUMNS, len(self.widths)))]
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)
        for row, (words, look) in self.prose.items():
            self.sheet.merge_range(row, 0, row, len(widths) - 1, "", self.format_of(_PLAIN))
            self.put(row, 0, words, look)
            if len(words) > sum(widths):
                self.sheet.set_row(row, _LINE_HEIGHT * math.ceil(len(words) / sum(widths)))

    def blocks(self, blocks: Iterable[Block]) -> None:
        for block in blocks:
            match block:
                case Section(title, inner, sheet=name) if name:
                    own = _SheetWriter(self.book, name, self.identity)
                    own.line(title, _TITLE)
                    own.line(self.identity)
                    own.fill(inner)
                case Section(title, inner):
                    # A title would stand over nothing if all that it heads has gone to other sheets.
                    if not inner or not all(map(_has_own_sheet, inner)):
                        self.row += 1
                        self.line(title, _BOLD)
                    self.blocks(inner)
                case Tree():
                    self.blocks([block.as_section()])
                case Paragraph(text, style):
                    self.line(text, _BOLD if style == "label" else _PLAIN)
                case Banner(title, lines):
                    self.row += 1
                    self.line(title, _TITLE)
                    self.blocks([Bullets(lines)])
                case Bullets(items):
                    for item in items:
                        self.line(item)
                case Table(head, rows, right) if rows:
                    self.row += 1
                    if head:
                        self.cells(head, right, is_head=True)
                    for cells in rows:
                        self.cells(cells, right, is_head=False)
                    self.row += 1
                case Drawing(_, description, caption):
                    self.line(joined([caption, description], ". "))
                case Blanks(labels):
                    self.blocks([Table((), [(label, "") for label in labels])])

    def line(self, text: Text, look: _Look = _PLAIN) -> None:
        self.row += 1
        self.prose[self.row] = plain(text).strip(), look

    def cells(self, cells: Sequence[Text], right: Sequence[int], is_head: bool) -> None:
        self.row += 1
        longest = max((len(plain(text)) for text in cells), default=0)
        if longest > _WIDEST:
            self.sheet.set_row(self.row, _LINE_HEIGHT * math.ceil(longest / _WIDEST))
        for column, text in enumerate(cells):
            self.put(self.row, column, text, _HEAD if is_head else _RULED, "right" if column in right else "left")
            needed = min(len(plain(text)), _WIDEST) + _PADDING
            self.widths[column] = max(self.widths.get(column, _NARROWEST), needed)

    def put(self, row: int, column: int, text: Text, look: _Look, side: str = "left") -> None:
        look = {**look, **_WRAPPED, "align": side, "indent": 1 if column else 0}
        if number := _number(text):
            self.write(row, column, number.value, {**look, "num_format": _format_like(number.text)})
        else:
            self.write(row, column, plain(text), look)

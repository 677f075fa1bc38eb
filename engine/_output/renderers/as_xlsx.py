"""A document as a workbook. Figures are unrounded numbers, and text is never a formula."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Iterable, Sequence

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter

from ..document import (
    Banner,
    Blanks,
    Block,
    Bullets,
    Document,
    Drawing,
    Link,
    Number,
    Paragraph,
    Section,
    Span,
    Table,
    Text,
    Tree,
    joined,
    plain,
)
from .characters import legible

_NAME_LENGTH, _CELL_LENGTH = 31, 32_767  # Excel's limits
_NARROWEST, _WIDEST, _LINE_HEIGHT = 10, 60, 15
_BOLD, _TITLE = Font("Calibri", 11, bold=True), Font("Calibri", 14, bold=True)
_SHADE = PatternFill("solid", fgColor="E8ECF0")
_RULE = Border(bottom=Side("hair"))


def render(document: Document) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.title, book.properties.creator = legible(document.title)[:255], "righting"
    sheet = _Sheet(book, "Summary", document.identity)
    sheet.line(document.title, _TITLE)
    sheet.line(document.subtitle)
    sheet.fill(document.blocks)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _number(text: Text) -> Number | None:
    if isinstance(text, Span | Link):
        return _number(text.text)
    if isinstance(text, tuple):
        shown = [piece for piece in text if plain(piece)]
        return _number(shown[0]) if len(shown) == 1 else None
    return text if isinstance(text, Number) and math.isfinite(text.value) else None


def _format_like(printed: str) -> str:
    """The same decimals, with any operator before the figure and any unit after it."""
    parts = re.fullmatch(r'([<>≤≥=≠]\s)?[-+−]?(\d+(?:\.\d+)?|\S+)(\s[^"]*)?', printed)
    if parts is None:
        return "General"
    before, digits, after = parts.groups("")
    figure = "General" if "e" in digits else "0" + re.sub(r"\d", "0", "".join(digits.partition(".")[1:]))
    return f'"{before}"{figure}"{after}";"{before}"-{figure}"{after}"' if before or after else figure


class _Sheet:
    def __init__(self, book: Workbook, name: str, identity: str) -> None:
        self.book, self.identity = book, identity
        name = re.sub(r"[\\/*?:\[\]'\s]+", " ", legible(name)).strip()[:_NAME_LENGTH].strip()
        taken = name.lower() in map(str.lower, book.sheetnames)
        self.sheet = book.create_sheet(f"{name[:-4]} {len(book.sheetnames)}" if taken else name or None)
        self.sheet.page_setup.orientation, self.sheet.page_setup.fitToHeight = "landscape", 0
        self.sheet.sheet_properties.pageSetUpPr.fitToPage = True
        self.sheet.sheet_view.showGridLines = False
        self.row = 0
        self.widths: dict[int, int] = {}
        self.lines: dict[int, int] = {}

    def fill(self, blocks: Iterable[Block]) -> None:
        """Writes the blocks, then wraps each line of prose to the width that the tables have come to."""
        self.blocks(blocks)
        widths = [self.widths.get(column, _NARROWEST * 2) for column in range(1, max([5, *self.widths]) + 1)]
        for column, width in enumerate(widths, start=1):
            self.sheet.column_dimensions[get_column_letter(column)].width = width
        for row, length in self.lines.items():
            self.sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=len(widths))
            if length > sum(widths):
                self.sheet.row_dimensions[row].height = _LINE_HEIGHT * math.ceil(length / sum(widths))

    def blocks(self, blocks: Iterable[Block]) -> None:
        for block in blocks:
            match block:
                case Section(title, inner, sheet=name) if name:
                    own = _Sheet(self.book, name, self.identity)
                    own.line(title, _TITLE)
                    own.line(self.identity)
                    own.fill(inner)
                case Section(title, inner):
                    if not inner or not all(isinstance(part, Section) and part.sheet for part in inner):
                        self.row += 1
                        self.line(title, _BOLD)
                    self.blocks(inner)
                case Tree():
                    self.blocks([block.as_section()])
                case Paragraph(text, style):
                    self.line(text, _BOLD if style == "label" else None)
                case Banner(title, lines):
                    self.row += 1
                    self.line(title, _TITLE)
                    self.blocks([Bullets(lines)])
                case Bullets(items):
                    for item in items:
                        self.line(item)
                case Table(head, rows, right) if rows:
                    self.row += 1
                    for position, cells in enumerate([head, *rows]):
                        self.cells(cells, right, is_head=position == 0)
                    self.row += 1
                case Drawing(_, description, caption):
                    self.line(joined([caption, description], ". "))
                case Blanks(labels):
                    self.blocks([Table((), [(label, "") for label in labels])])

    def line(self, text: Text, font: Font | None = None) -> None:
        self.row += 1
        self.lines[self.row] = len(plain(text))
        self.put(1, plain(text).strip(), font)

    def cells(self, cells: Sequence[Text], right: Sequence[int], is_head: bool) -> None:
        self.row += bool(cells)
        if (longest := max(map(len, map(plain, cells)), default=0)) > _WIDEST:
            self.sheet.row_dimensions[self.row].height = _LINE_HEIGHT * math.ceil(longest / _WIDEST)
        for column, text in enumerate(cells, start=1):
            self.put(column, text, _BOLD if is_head else None, "right" if column - 1 in right else "left")
            cell = self.sheet.cell(self.row, column)
            cell.border = _RULE
            if is_head:
                cell.fill = _SHADE
            self.widths[column] = max(self.widths.get(column, _NARROWEST), min(len(plain(text)), _WIDEST) + 4)

    def put(self, column: int, text: Text, font: Font | None, side: str = "left") -> None:
        cell = self.sheet.cell(self.row, column)
        if number := _number(text):
            cell.value = number.value
            cell.number_format = _format_like(number.text)
        elif words := legible(plain(text))[:_CELL_LENGTH]:
            cell.value = words
            # Else a text that begins with = is saved as a formula, or becomes one when the cell is edited.
            cell.data_type, cell.quotePrefix = "s", words[0] in "=+-@"
        cell.alignment = Alignment(horizontal=side, indent=int(column > 1), vertical="top", wrap_text=True)
        if font:
            cell.font = font

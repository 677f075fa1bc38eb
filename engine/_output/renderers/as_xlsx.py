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
_BOLD = Font("Calibri", 11, bold=True)
_TITLE = Font("Calibri", 14, bold=True)
_SHADE = PatternFill("solid", fgColor="E8ECF0")
_RULE = Border(bottom=Side("hair"))


def render(document: Document) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.title = legible(document.title)[:_TITLE_LENGTH]
    book.properties.creator = "righting"
    sheet = _SheetWriter(book, "Summary", document.identity)
    sheet.line(document.title, _TITLE)
    sheet.line(document.subtitle)
    sheet.fill(document.blocks)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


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


class _SheetWriter:
    def __init__(self, book: Workbook, name: str, identity: str) -> None:
        self.book = book
        self.identity = identity
        self.sheet = book.create_sheet(_sheet_name(name, book.sheetnames))
        self.sheet.page_setup.orientation = "landscape"
        self.sheet.page_setup.fitToHeight = 0
        self.sheet.sheet_properties.pageSetUpPr.fitToPage = True
        self.sheet.sheet_view.showGridLines = False
        self.row = 0
        self.widths: dict[int, int] = {}
        self.prose_lengths: dict[int, int] = {}

    def fill(self, blocks: Iterable[Block]) -> None:
        """Writes the blocks, then wraps each line of prose to the width that the tables have come to."""
        self.blocks(blocks)
        last_column = max([_FEWEST_COLUMNS, *self.widths])
        widths = [self.widths.get(column, _WITHOUT_TABLE) for column in range(1, last_column + 1)]
        for column, width in enumerate(widths, start=1):
            self.sheet.column_dimensions[get_column_letter(column)].width = width
        for row, length in self.prose_lengths.items():
            self.sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=len(widths))
            if length > sum(widths):
                self.sheet.row_dimensions[row].height = _LINE_HEIGHT * math.ceil(length / sum(widths))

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
                    if head:
                        self.cells(head, right, is_head=True)
                    for cells in rows:
                        self.cells(cells, right, is_head=False)
                    self.row += 1
                case Drawing(_, description, caption):
                    self.line(joined([caption, description], ". "))
                case Blanks(labels):
                    self.blocks([Table((), [(label, "") for label in labels])])

    def line(self, text: Text, font: Font | None = None) -> None:
        self.row += 1
        self.prose_lengths[self.row] = len(plain(text))
        self.put(1, plain(text).strip(), font)

    def cells(self, cells: Sequence[Text], right: Sequence[int], is_head: bool) -> None:
        self.row += 1
        longest = max((len(plain(text)) for text in cells), default=0)
        if longest > _WIDEST:
            self.sheet.row_dimensions[self.row].height = _LINE_HEIGHT * math.ceil(longest / _WIDEST)
        for column, text in enumerate(cells, start=1):
            side = "right" if column - 1 in right else "left"
            self.put(column, text, _BOLD if is_head else None, side)
            cell = self.sheet.cell(self.row, column)
            cell.border = _RULE
            if is_head:
                cell.fill = _SHADE
            needed = min(len(plain(text)), _WIDEST) + _PADDING
            self.widths[column] = max(self.widths.get(column, _NARROWEST), needed)

    def put(self, column: int, text: Text, font: Font | None, side: str = "left") -> None:
        cell = self.sheet.cell(self.row, column)
        number = _number(text)
        words = legible(plain(text))[:_CELL_LENGTH]
        if number:
            cell.value = number.value
            cell.number_format = _format_like(number.text)
        elif words:
            cell.value = words
            # Otherwise a text that begins with = is saved as a formula, or becomes one when the cell is edited.
            cell.data_type = "s"
            cell.quotePrefix = words[0] in "=+-@"
        indent = 1 if column > 1 else 0
        cell.alignment = Alignment(horizontal=side, indent=indent, vertical="top", wrap_text=True)
        if font:
            cell.font = font

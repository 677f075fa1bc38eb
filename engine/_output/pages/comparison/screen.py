"""The screen that `righting diff` shows."""

from __future__ import annotations

from collections.abc import Iterable

from ...._api.comparison import Comparison
from ...document import Banner, Block, Bullets, Paragraph, Section, Table, plain
from ...renderers.terminal import Page
from .document import document_of

_ROWS = 40


def page_of(comparison: Comparison) -> Page:
    page = Page()
    _add(page, document_of(comparison, _ROWS, plots=False, messages=False).blocks, 0)
    return page


def _add(page: Page, blocks: Iterable[Block], depth: int) -> None:
    indent = 2 * depth
    for block in blocks:
        match block:
            case Banner(title, lines):
                page.heading(plain(title))
                for line in lines:
                    page.line(plain(line))
                page.line("")
            case Section(title, inner):
                page.line("")
                page.line(plain(title), "bold" if depth else "bold underline", indent)
                _add(page, inner, depth + 1)
            case Paragraph(text, style):
                if style == "label":
                    page.line("")
                page.line(plain(text), "dim" if style == "quiet" else "", indent)
            case Bullets(items):
                for item in items:
                    page.line(plain(item), "", indent)
            case Table(head, rows, right):
                titles = [plain(title) for title in head] or [""] * len(rows[0])
                page.table(titles, ([plain(cell) for cell in row] for row in rows), right, indent)

"""A document as GitHub's Markdown. Formulas stand in the rule language, and plots are drawn in characters."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ..document import (
    Anchor,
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
    Status,
    Table,
    Text,
    Tree,
    anchors_of,
    joined,
    legible,
    plain,
)
from ..maths import Math

# An underscore within a word is no markup. The last three choices keep an address from becoming a link.
_MARKUP = re.compile(r"[\\`*\[\]<|~&$#!@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.")
_STARTS_A_BLOCK = re.compile(r"^(\d+(?=[.)](?: |$))|(?=[-+=>]))")
_DEEPEST_HEADING = 6
_WRAPPERS = {"strong": "**", "removed": "~~", "added": "**"}


def render(document: Document) -> str:
    writer = _MarkdownWriter(anchors_of(document))
    head = [f"# {writer.line(document.title)}", writer.line(document.subtitle)]
    paragraphs = [*head, *writer.blocks(document.blocks, level=2), writer.line(document.identity)]
    return "\n\n".join(filter(None, paragraphs)) + "\n"


def _one_line(text: str) -> str:
    return re.sub(r"\s+", " ", legible(text))


class _MarkdownWriter:
    def __init__(self, identifiers: dict[str, str]) -> None:
        self.identifiers = identifiers
        self.unplaced = dict(identifiers)
        self.in_table = False

    def blocks(self, blocks: Iterable[Block], level: int) -> Iterator[str]:
        for block in blocks:
            match block:
                case Section(title, inner, anchor):
                    yield f"{'#' * min(level, _DEEPEST_HEADING)} {self.line((Anchor(anchor), title))}"
                    yield from self.blocks(inner, level + 1)
                case Tree():
                    yield from self.blocks([block.as_section()], level)
                case Paragraph(text, depth=depth) if depth:
                    yield f"{'  ' * (depth - 1)}- {self.line(text)}"
                case Paragraph(text):
                    yield self.line(text)
                case Banner(title, lines):
                    yield "\n>\n".join(f"> {self.line(line)}" for line in (Span(title, "strong"), *lines))
                case Bullets(items):
                    yield "\n".join(f"- {self.line(item)}" for item in items)
                case Table():
                    yield self.table(block)
                case Drawing(_, description, caption):
                    yield self.line(joined([caption, description], ". "))
                    # Indented rather than fenced, since no label can close an indent.
                    yield "\n".join(f"    {legible(' '.join(line.splitlines()))}" for line in block.sketch if line)
                case Blanks(labels):
                    yield self.table(Table((), [(label, "") for label in labels]))

    def table(self, table: Table) -> str:
        if not table.rows:
            return ""
        self.in_table = True
        head = [self.text(cell) for cell in table.head] or [""] * len(table.rows[0])
        rule = ["---:" if column in table.right else "---" for column in range(len(head))]
        rows = [head, rule, *([self.text(cell) for cell in row] for row in table.rows)]
        self.in_table = False
        return "\n".join(f"| {' | '.join(row)} |" for row in rows)

    def line(self, text: Text) -> str:
        return _STARTS_A_BLOCK.sub(r"\1\\", self.text(text).strip())

    def text(self, text: Text) -> str:
        match text:
            case tuple():
                return "".join(map(self.text, text))
            case Anchor(name):
                return f'<a id="{self.unplaced.pop(name)}"></a>' if name in self.unplaced else ""
            case Link(inner, target) if target in self.identifiers:
                return f"[{self.text(inner)}](#{self.identifiers[target]})"
            case Math() | Span(style="code"):
                words = _one_line(plain(text))
                space = " " if words.startswith(" ") else ""
                return space + self.code(words.strip())
            case Span(inner, style) if style in _WRAPPERS and plain(inner).strip():
                return f"{_WRAPPERS[style]}{self.text(inner).strip()}{_WRAPPERS[style]}"
            case Status(words):
                return f"{text.sign} {self.text(words)}".strip()
            case Span() | Link() | Numeral():
                return self.text(text.text)
        return _MARKUP.sub(lambda found: f"\\{found[0]}", _one_line(text))

    def code(self, text: str) -> str:
        """Text that could break out of a code span is escaped instead."""
        if "`" in text or (self.in_table and "|" in text):
            return self.text(text)
        return f"`{text}`" if text else ""

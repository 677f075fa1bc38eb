"""A document on the terminal. Piped output has no colour, and users' text never acts as markup or a control code."""

from __future__ import annotations

import io
import sys
import textwrap
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ..console import is_terminal, printable, write
from ..document import (
    Banner,
    Blanks,
    Block,
    Bullets,
    Document,
    Drawing,
    Paragraph,
    Section,
    Span,
    Status,
    Table,
    Text,
    Tree,
    plain,
    tone_of,
)

if TYPE_CHECKING:
    import rich.console
    import rich.text

PIPED_WIDTH = 120
_INDENT = 2
_NARROWEST_PROSE = 80
_TONES = {"plain": "", "pass": "green", "fail": "bold red", "unknown": "yellow"}
_STYLES = {"strong": "bold", "quiet": "dim", "added": "green", "removed": "red"}


def show(document: Document) -> None:
    """Prints the blocks of a document. Its title and identity are for files, and are left out."""
    if is_terminal(sys.stdout):
        write(render(document, colour=True, width=None))
    else:
        write(render(document))


def render(document: Document, colour: bool = False, width: int | None = PIPED_WIDTH) -> str:
    """Without a width, that of the terminal is taken."""
    from rich.console import Console

    if colour and Console().legacy_windows:
        colour = False  # The old Windows console would print the escape codes as they are.
    stream = io.StringIO()
    console = Console(
        file=stream, force_terminal=colour, color_system="auto" if colour else None, width=width, highlight=False
    )
    _Screen(console).blocks(document.blocks, 0)
    return "".join(line.rstrip(" ") + "\n" for line in stream.getvalue().splitlines())


def _styled(text: Text, style: str = "") -> rich.text.Text:
    import rich.text

    match text:
        case tuple():
            return rich.text.Text.assemble(*map(_styled, text), style=style)
        case Span():
            return _styled(text.text, f"{style} {_STYLES.get(text.style, '')}".strip())
        case Status():
            return _styled(text.text, _TONES[text.tone] or "dim")
    return rich.text.Text(printable(plain(text)), style)


def _stands_apart(block: Block) -> bool:
    """Whether an empty line comes before the block."""
    if isinstance(block, Section):
        return not block.minor
    if isinstance(block, Paragraph):
        return block.style == "label"
    return isinstance(block, Banner | Tree)


class _Screen:
    def __init__(self, console: rich.console.Console) -> None:
        self.console = console
        self.is_empty = True

    def blocks(self, blocks: Iterable[Block], indent: int) -> None:
        follows_section = False
        for block in blocks:
            if (follows_section or _stands_apart(block)) and not self.is_empty:
                self.console.print()
            self.block(block, indent)
            follows_section = isinstance(block, Section) and not block.minor

    def block(self, block: Block, indent: int) -> None:
        match block:
            case Section():
                weight = "" if block.minor else "bold"
                self.line(block.title, indent, f"{weight} {_TONES[block.tone]}")
                self.blocks(block.blocks, indent + _INDENT)
            case Banner():
                self.line(block.title, indent, f"bold {_TONES[block.tone]}")
                self.blocks([Bullets(block.lines)], indent)
            case Paragraph():
                own_indent = indent + _INDENT * block.depth
                self.line(block.text, own_indent, f"{_STYLES.get(block.style, '')} {_TONES[block.tone]}")
            case Bullets():
                for item in block.items:
                    self.line(item, indent)
            case Blanks():
                self.blocks([Bullets(block.labels)], indent)
            case Table():
                self.table(block.side_by_side(), indent)
            case Drawing():
                self.blocks([Bullets(block.sketch or [block.description])], indent)
            case Tree():
                self.tree(block, " " * indent, " " * indent)

    def line(self, text: Text, indent: int, style: str = "") -> None:
        self.indented(_styled(text if plain(text) else " ", style.strip()), indent)

    def indented(self, content: rich.console.RenderableType, indent: int) -> None:
        from rich.padding import Padding

        self.console.print(Padding(content, (0, 0, 0, indent), expand=False))
        self.is_empty = False

    def table(self, table: Table, indent: int) -> None:
        import rich.table

        if not table.rows:
            return
        head: Sequence[Text] = table.head or [""] * len(table.rows[0])
        grid = rich.table.Table(box=None, pad_edge=False, show_header=any(head), header_style="dim")
        for column, title in enumerate(head):
            if column in table.right:
                grid.add_column(_styled(title), justify="right", overflow="fold", no_wrap=True)
            else:
                grid.add_column(_styled(title), overflow="fold")
        for row in table.rows:
            grid.add_row(*map(_styled, row))
        self.indented(grid, indent)

    def tree(self, tree: Tree, before_title: str, before_rest: str) -> None:
        self.unwrapped(before_title + tree.title, _TONES[tone_of(tree.status)])
        margin = before_rest + ("|   " if tree.branches else "    ")
        for line in tree.lines:
            for part in _folded(line, PIPED_WIDTH - len(margin)):
                self.unwrapped(margin + part, "dim")
        for branch in tree.branches[:-1]:
            self.tree(branch, before_rest + "+- ", before_rest + "|  ")
        if tree.branches:
            self.tree(tree.branches[-1], before_rest + "`- ", before_rest + "   ")

    def unwrapped(self, text: str, style: str) -> None:
        """Wrapping would break the lines of a tree, so it is left to the terminal."""
        if self.console.is_terminal:
            self.console.print(_styled(text, style), soft_wrap=True)
        else:
            self.console.file.write(f"{printable(text)}\n")  # A tree may have thousands of lines, and this is quicker.
        self.is_empty = False


def _folded(line: str, width: int) -> list[str]:
    """Prose is wrapped, but a calculation stays on its line."""
    if " = " in line:
        return [line]
    return textwrap.wrap(line, max(width, _NARROWEST_PROSE), subsequent_indent="  ")

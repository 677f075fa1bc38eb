"""Writing to the terminal. Piped output has no colour, and users' text never acts as markup or a control code."""

from __future__ import annotations

import codecs
import errno
import io
import json
import os
import re
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TextIO

from ..._base.errors import InputError, Problem

PIPED_WIDTH = 120
STYLES = {"pass": "green", "fail": "bold red", "unknown": "yellow", "not applicable": "dim", "not_applicable": "dim"}
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_SPELLINGS = {"≤": "<=", "≥": ">=", "−": "-", "–": "-", "×": "x", "·": ".", "°": " deg", "’": "'", "“": '"', "”": '"'}


def prepare_streams() -> None:
    """Piped output on Windows has a code page without Greek letters. No question mark will do: that means unknown."""
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(character: str) -> str:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize()
    without_accent = unicodedata.normalize("NFKD", character).encode("ascii", "ignore")
    return (without_accent or character.encode("ascii", "backslashreplace")).decode()


def is_terminal(stream: TextIO | None) -> bool:
    """A program that was started with its output closed has no stream."""
    return stream is not None and stream.isatty()


def printable(text: str) -> str:
    return _CONTROL.sub("\ufffd", text)


def write(text: str, stream: TextIO | None = None) -> None:
    """A reader that has gone is no fault: the command goes on to its exit status."""
    stream = stream or sys.stdout
    if stream is None:
        return
    try:
        stream.write(text)
        stream.flush()
    except OSError as error:
        # Python flushes again as it exits, and must then find nothing to complain of.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # Windows reports a closed pipe as an invalid argument.
        reader_has_gone = isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL
        if stream is sys.stdout and not reader_has_gone:
            raise InputError(Problem(None, "standard output", str(error.strerror), "Send it elsewhere.")) from None


def print_json(data: object) -> None:
    write(json.dumps(data, indent=1, allow_nan=False) + "\n")


def print_message(text: str) -> None:
    if sys.stderr is not None:
        write(printable(text) + "\n", sys.stderr)


@dataclass
class Page:
    """Paragraphs and tables, gathered and then shown."""

    blocks: list[tuple[str, str, int] | tuple[Sequence[str], list[Sequence[str]], Sequence[int], int]] = field(
        default_factory=list
    )

    def heading(self, text: str, style: str = "bold") -> None:
        if self.blocks:
            self.line("")
        self.line(text, style)

    def line(self, text: str, style: str = "", indent: int = 0) -> None:
        self.blocks.append((text, style, indent))

    def table(
        self, head: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = (), indent: int = 2
    ) -> None:
        """`right` lists the columns of figures. A head of empty texts is not shown."""
        self.blocks.append((head, list(rows), right, indent))

    def render(self, colour: bool = False, width: int | None = PIPED_WIDTH) -> str:
        from rich.console import Console
        from rich.padding import Padding
        from rich.table import Table
        from rich.text import Text

        if colour and Console().legacy_windows:
            colour = False  # The old Windows console would print the escape codes as they are.
        console = Console(
            file=io.StringIO(),
            force_terminal=colour,
            color_system="auto" if colour else None,
            width=width,
            highlight=False,
        )
        with console.capture() as capture:
            for block in self.blocks:
                if len(block) == 3:
                    text, style, indent = block
                    console.print(Padding(Text(printable(text) or " ", style), (0, 0, 0, indent), expand=False))
                    continue
                head, rows, right, indent = block
                table = Table(box=None, pad_edge=False, show_header=any(head), header_style="dim")
                for column, title in enumerate(head):
                    figures = column in right
                    table.add_column(
                        Text(printable(title)), justify="right" if figures else "left", overflow="fold", no_wrap=figures
                    )
                for row in rows:
                    table.add_row(*(Text(printable(cell), STYLES.get(cell, "")) for cell in row))
                console.print(Padding(table, (0, 0, 0, indent), expand=False))
        return "".join(line.rstrip(" ") + "\n" for line in capture.get().splitlines())

    def show(self) -> None:
        at_terminal = is_terminal(sys.stdout)
        write(self.render(colour=at_terminal, width=None if at_terminal else PIPED_WIDTH))

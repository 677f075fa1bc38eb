"""Writing to standard output and standard error, whatever their code page and whether or not they are still read."""

from __future__ import annotations

import codecs
import errno
import io
import json
import os
import re
import sys
import unicodedata
from typing import TextIO

from .._base.errors import InputError, Problem
from .document import legible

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
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, ""))
    if greek:
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize()
    without_accent = unicodedata.normalize("NFKD", character).encode("ascii", "ignore")
    return (without_accent or character.encode("ascii", "backslashreplace")).decode()


def is_terminal(stream: TextIO | None) -> bool:
    """A program that was started with its output closed has no stream."""
    return stream is not None and stream.isatty()


def printable(text: str) -> str:
    """Users' text must not act as a control code. A tab is one too, since it would break the columns."""
    return legible(text).replace("\t", "\ufffd")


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

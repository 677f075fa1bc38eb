"""Figures with a decimal comma, as ISO prints them. The numbers of clauses keep their points."""

from __future__ import annotations

import re
from dataclasses import is_dataclass, replace
from typing import Any

from .document import Document, Drawing, Numeral
from .maths import Box, Math

_DECIMAL_POINT = re.compile(r"(?<!clause )(?<!meets )(?<![\w.])(\d+)\.(\d+)(?!\.?\d)")
_WORDS_OF_A_PICTURE = re.compile(r">[^<]+<")


def with_commas(text: str) -> str:
    """For a text in which every number is a figure, unless it is named as a clause."""
    return _DECIMAL_POINT.sub(r"\1,\2", text)


def in_decimal_commas(document: Document) -> Document:
    """Figures, formulas and plots. Plain text is left alone, since 6.4 may be a clause there."""
    return replace(document, blocks=_converted(document.blocks))


def _converted(part: Any) -> Any:
    match part:
        case list() | tuple():
            return tuple(map(_converted, part))
        case Numeral() | Box(kind="number"):
            return replace(part, text=with_commas(part.text))
        case Box(kind="tight", text=", "):
            return replace(part, text="; ")  # Otherwise min(1,5, 2) could be misread.
        case Math():
            return Math(_converted(part.row), with_commas(part.text.replace(", ", "; ")))
        case Drawing():
            svg = _WORDS_OF_A_PICTURE.sub(lambda words: with_commas(words[0]), part.svg)
            return replace(part, svg=svg, caption=_converted(part.caption))
    if is_dataclass(part) and not isinstance(part, type):
        return replace(part, **{name: _converted(value) for name, value in vars(part).items()})
    return part

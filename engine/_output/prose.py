"""The names and words of a rule file, as pages and sentences print them."""

from __future__ import annotations

import re

from . import maths
from .document import Text

_NAME_WITH_SUBSCRIPT = re.compile(r"(?<![\w.])([A-Za-z]+_[A-Z0-9]\w*)")


def spoken(name: str) -> str:
    """A name such as `loaded_arrival`, as words."""
    return name.replace("_", " ")


def prose(text: str) -> Text:
    """The words of a rule file, with such symbols as phi_V typeset."""
    pieces: list[Text] = []
    for piece in _NAME_WITH_SUBSCRIPT.split(text):
        is_symbol = _NAME_WITH_SUBSCRIPT.fullmatch(piece) and maths.is_symbol(piece)
        pieces.append(maths.symbol(piece) if is_symbol else piece)
    return tuple(pieces)

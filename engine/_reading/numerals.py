"""The values that a typed number can have, with a decimal point and with a decimal comma."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from . import limits
from .nodes import ExactNumber

_SIGNS = str.maketrans("−–‐‑‒﹣－\u00a0\u2007\u2009\u202f’", "-------    '")
_NUMERAL = re.compile(r"(?:[-+] ?)?[.,]?[0-9](?:[.,' ]?[0-9])*(?:\.(?![.,0-9]))?(?:[eE][-+]?[0-9]+)?")
_COULD_BE_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")


def _notation(decimal: str, group: str, fraction: str) -> re.Pattern[str]:
    """A number with this decimal sign. Its thousands may be grouped by `group`, a space or an apostrophe."""
    grouped = rf"[1-9][0-9]{{0,2}}(?P<group>[{group}' ])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*"
    return re.compile(rf"(?P<whole>{grouped}|[0-9]*)(?:[{decimal}](?P<fraction>{fraction}))?")


_WITH_POINT = _notation(".", ",", "[0-9]*")
_WITH_COMMA = _notation(",", ".", "(?:[0-9]{3} )+[0-9]{1,3}|[0-9]+")  # standards print 0,083 3


class TypedNumber(NamedTuple):
    """The value under each decimal sign, or None where the text does not fit it. `8,500` fits both, differently."""

    with_point: float | None
    with_comma: float | None


def plain_signs(text: str) -> str:
    """The text, trimmed, with typographic minus signs, spaces and apostrophes as those of a keyboard."""
    return text.translate(_SIGNS).strip(" \t\n\u200b\u200e\ufeff")


def unambiguous(number: str) -> str:
    """A number written by a program, with a 0 added if its point could otherwise be taken to group thousands."""
    return f"{number}0" if _COULD_BE_THOUSANDS.fullmatch(number) else number


def split_numeral(text: str) -> tuple[TypedNumber, str] | None:
    """The finite number that the text begins with, and what follows it."""
    if len(text) > limits.QUANTITY_LENGTH:
        return None
    exact = isinstance(text, ExactNumber)
    text = plain_signs(text)
    match = _NUMERAL.match(text)
    if not match:
        return None
    digits, _, exponent = match[0].lower().partition("e")
    sign = "-" if digits[0] == "-" else ""
    digits = digits.lstrip("+- ")
    point, comma = (_value(notation, sign, digits, exponent) for notation in (_WITH_POINT, _WITH_COMMA))
    if point is None and comma is None:
        return None
    return TypedNumber(point, point if exact else comma), text[match.end() :].strip()


def _value(notation: re.Pattern[str], sign: str, digits: str, exponent: str) -> float | None:
    match = notation.fullmatch(digits)
    if not match or (exponent and match["group"]):
        return None
    whole = match["whole"].replace(match["group"], "") if match["group"] else match["whole"]
    fraction = (match["fraction"] or "").replace(" ", "")
    value = float(f"{sign}{whole}.{fraction}e{exponent or 0}")
    is_too_small = value == 0 and (whole + fraction).strip("0")
    if is_too_small or not math.isfinite(value):
        return None
    return value + 0.0  # This turns -0.0 into 0.0.

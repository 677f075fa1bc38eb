"""The one way to print a number for people. Nothing here rounds a number that is still to be compared."""

from __future__ import annotations

import math

DIGITS = 5
"""Significant digits, unless a caller has a reason for more or fewer."""

EVERY_DIGIT = 15
"""As many as a float holds, for a number that must read as it was typed."""

_MOST_DIGITS = 17
_LARGEST_IN_FULL = 1e15


def significant(number: float, digits: int = DIGITS) -> str:
    """To so many significant digits, as in `0.0833` or `172000`. A large number is written in full."""
    text = f"{number + 0.0:.{digits}g}"  # Adding zero turns -0 into 0.
    if "e+" in text and abs(number) < _LARGEST_IN_FULL:
        return f"{number:.0f}"
    return text


def signed(number: float, digits: int = DIGITS) -> str:
    """The same, with a plus sign before a positive number."""
    if number > 0:
        return f"+{significant(number, digits)}"
    return significant(number, digits)


def decimals(number: float, places: int) -> str:
    """To so many decimal places, for a column of figures."""
    return f"{round(number, places) + 0.0:.{places}f}"


def per_cent(share: float, places: int = 0) -> str:
    """A share of one, as in `36 %`."""
    return f"{decimals(100 * share, places)} %"


def signed_per_cent(share: float, places: int = 0) -> str:
    """A margin, as in `+4.2 %`. It keeps its sign however small it is."""
    sign = "-" if share < 0 else "+"
    return sign + per_cent(abs(share), places)


def digits_that_differ(first: float, second: float, digits: int = DIGITS) -> int:
    """Enough significant digits, from `digits` up, for two different numbers to look different."""
    if not (math.isfinite(first) and math.isfinite(second)):
        return digits
    while digits < _MOST_DIGITS and significant(first, digits) == significant(second, digits):
        digits += 1
    return digits

"""One typed value: a number with its unit, a yes or no, or a choice."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from .._base.errors import Unreadable, did_you_mean
from . import limits
from .nodes import ExactNumber, Text
from .numerals import TypedNumber, plain_signs, split_numeral
from .spellings import powers_of, spellings
from .text import excerpt
from .units import factor, tidy

Range = tuple[float, float]

_FEET_AND_INCHES = re.compile(
    r"""(?P<sign>[-+]?)
        (?:(?P<feet>[0-9]+)[ ]*(?:ft\.?|feet|foot|['′])[ ]*[-,]?[ ]*)?
        (?P<inches>[0-9]+(?:[.,][0-9]+)?(?![0-9/]))?
        (?:[ -]*(?:(?P<above>[0-9]{1,2})/(?P<below>[1-9][0-9]?)|(?P<glyph>[¼½¾⅛⅜⅝⅞])))?
        [ ]*(?:in\.?|ins|inch|inches|["″”]|'')""",
    re.VERBOSE | re.IGNORECASE,
)
_INCHES_IN_A_FOOT = 12
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_FRACTION = re.compile(r"(?P<above>[-+]?[0-9][0-9.,]*) */ *(?P<below>[0-9][0-9.,]*(?: [0-9]{3})*)(?P<unit>[^0-9/].*)?")
_TRUTHS = {"yes": True, "true": True, "no": False, "false": False}


class Reading(NamedTuple):
    """A value in the unit that was asked for, and what had to be assumed to get it, if anything."""

    value: float
    note: str = ""


# A boat file is read again after each change to it, and most of its values are then as they were.
@lru_cache(maxsize=2048, typed=True)
def read_quantity(text: str, unit: str, plausible: Range | None = None, gravity: float | None = None) -> Reading:
    """A bare number is in `unit`. `plausible` includes its ends. Pass a node as it is: it knows if it is from JSON."""
    numeral, given = _split(text, unit)
    scale = factor(given, unit, gravity) if given else 1.0
    # The lesser number is the one that takes the separator as a decimal sign.
    numbers = sorted({number for number in numeral if number is not None}, key=abs)
    values = [number if scale == 1 else tidy(number * scale) for number in numbers]
    fitting = [value for value in values if math.isfinite(value) and _within(value, plausible)]
    if not fitting:
        raise _implausible(text, numbers[0], given, unit, plausible)
    if len(values) == 1:
        return Reading(values[0])
    decimal_fits = fitting[0] == values[0]
    if decimal_fits and numbers[0] == numeral.with_point:
        return Reading(values[0])  # A point is a decimal point wherever that is plausible.
    if len(fitting) > 1:
        decimal, thousands = (_shown(number, given) for number in numbers)
        found = f"{excerpt(text)} could be {decimal} or {thousands}"
        raise Unreadable(found, "Write the one that is meant, with a decimal point or without a separator.")
    taken, other = (_shown(number, given or unit) for number in numbers)
    if not decimal_fits:
        taken, other = other, taken
    return Reading(fitting[0], f"{excerpt(text)} was read as {taken}, since {other} is not plausible")


def as_rule_number(text: Text) -> Text:
    """A value of a rule, in the form that `read_quantity` takes. It may be a fraction, as in `1/400`."""
    if _PLAIN_NUMBER.fullmatch(text):
        # A rule's numbers are written with a decimal point, so 9.806 is never nine thousand.
        return ExactNumber(text, text.where)
    fraction = _FRACTION.fullmatch(plain_signs(text))
    if fraction is None:
        return text
    divisor = read_quantity(fraction["below"], "").value
    if divisor == 0:
        raise Unreadable(f"{excerpt(text)} divides by zero", "Write a fraction as in 1/400.")
    quotient = read_quantity(fraction["above"], "").value / divisor
    return ExactNumber(f"{quotient!r} {fraction['unit'] or ''}".strip(), text.where)


def read_rule_number(text: Text, unit: str) -> float:
    return read_quantity(as_rule_number(text), unit).value


def read_truth(text: str) -> bool:
    try:
        return _TRUTHS[text.strip().lower()]
    except KeyError:
        raise Unreadable(f"{excerpt(text)} is neither yes nor no", "Write yes or no.") from None


def read_choice(text: str, choices: Iterable[str]) -> str:
    """The choice that the text names. Letter case, spaces and hyphens matter only where two choices differ in them."""
    known = list(choices)
    matches = [choice for choice in known if choice == text]
    if not matches:
        matches = [choice for choice in known if _folded(choice) == _folded(text)]
    if len(matches) == 1:
        return matches[0]
    remedy = f"{did_you_mean(text.strip(), known)} The choices are: {', '.join(known)}."
    raise Unreadable(f"{excerpt(text)} is not one of the choices", remedy.strip())


def _folded(text: str) -> str:
    # A hyphen before a digit is kept, as it may be a minus sign.
    return re.sub(r"[\s_]|-(?![0-9])|(?<=[a-z])-", "", plain_signs(text).casefold())


def _split(text: str, unit: str) -> tuple[TypedNumber, str]:
    """The number and the unit that was typed after it."""
    split = split_numeral(text)
    if split and split[1] in ("", unit) and not split[1][:1].isdigit():
        return split
    if (inches := _inches(text)) is not None:
        return TypedNumber(inches, inches), "in"
    # A dash or a 1 spells "no unit" in a header, but after a number it is a slip.
    if split is None or split[1][:1] in tuple("-,.0123456789"):
        found = f"{excerpt(text)} is not a number" if text.strip() else "no value is given"
        raise Unreadable(found, f"Write one number, such as {_shown(1.25, unit)}.")
    return split


def _inches(text: str) -> float | None:
    """The length in `39 ft 4 in` or `4 1/2"`; None for a plain number of inches, which is read like any other."""
    match = _FEET_AND_INCHES.fullmatch(plain_signs(text)) if len(text) <= limits.QUANTITY_LENGTH else None
    if not match:
        return None
    part = unicodedata.numeric(match["glyph"] or "0")  # of an inch
    if match["above"]:
        part = int(match["above"]) / int(match["below"])
    if not (part or (match["feet"] and match["inches"])):
        return None
    inches = float((match["inches"] or "0").replace(",", "."))
    if part >= 1 or (part and not inches.is_integer()) or (match["feet"] and inches >= _INCHES_IN_A_FOOT):
        raise Unreadable(f"the inches in {excerpt(text)} are unclear", "Write them as in 39 ft 4 1/2 in, below 12.")
    length = int(match["feet"] or 0) * _INCHES_IN_A_FOOT + inches + part
    return -length if match["sign"] == "-" else length


def _within(value: float, plausible: Range | None) -> bool:
    return plausible is None or plausible[0] <= value <= plausible[1]


def _implausible(text: str, number: float, given: str, unit: str, plausible: Range | None) -> Unreadable:
    """The refusal, with what was probably meant."""
    if plausible is None:
        return Unreadable(f"{excerpt(text)} is too large", "Check the number.")
    found = f"{excerpt(text)} is outside the plausible range, {plausible[0]:g} to {_shown(plausible[1], unit)}"
    if number < 0 <= plausible[0]:
        return Unreadable(found, "It cannot be negative: check the sign.")
    if given and powers_of(given) != powers_of(unit):
        if unit and _within(number, plausible):
            return Unreadable(found, f"If {unit} was meant, write {_shown(number, unit)}.")
        return Unreadable(found, "Check the number and its unit.")
    for other, name in spellings().mistaken.get(unit, {}).items():
        if _within(number * factor(other, unit), plausible):
            return Unreadable(found, f"If it is in {name}, write {_shown(number, other)}.")
    return Unreadable(found, "Check the number and its unit.")


def _shown(number: float, unit: str) -> str:
    return f"{number:.12g} {unit}".strip()

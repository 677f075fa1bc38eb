"""Pieces of spreadsheet formulas, with the three-valued logic of the rules.

| Kind   | In a formula              | Unknown                                   |
| number | A number; `none` is 1E300 | An error or, in a cell, the text "unknown" |
| truth  | 0 for no, 2 for yes       | 1                                         |
| word   | Its text                  | "unknown"                                 |
| curve  | A label, as "curve 1"     | "unknown"                                 |

Whatever no cell can change is settled here and now, so that the sheet holds only the rules that can bear on the boat.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from ..._language.arithmetic import TOLERANCE
from ..._language.printer import ATOM, PRODUCT, SUM
from ..._language.values import MAYBE, NO, UNKNOWN, YES, Kind, Scalar, is_unknown

UNKNOWN_TEXT = "unknown"
NONE_NUMBER = 1e300
"""A spreadsheet has no infinity."""


@dataclass(eq=False)
class Cell:
    """`value` is what it shows for the boat as assessed. It has no address until the sheet is laid out."""

    value: str | float | None = None
    formula: tuple[Piece, ...] = ()


class Stretch(NamedTuple):
    """The cells of one column, from the first to the last."""

    first: Cell
    last: Cell


Piece: TypeAlias = str | Cell | Stretch


@dataclass(frozen=True)
class Term:
    """A formula, or a part of one. One that `is_fixed` has that `value` whatever is typed.

    `may_be_text` says that an unknown number may come as text, which MIN, MAX and comparisons would not notice.
    `alarms` are the cells that say when a plain number below this term has gone out of date.
    """

    pieces: tuple[Piece, ...]
    kind: Kind = Kind.NUMBER
    rank: int = ATOM
    is_fixed: bool = False
    value: Scalar = None
    may_be_text: bool = False
    alarms: tuple[Cell, ...] = ()

    @property
    def is_short(self) -> bool:
        """It can be written twice in a formula at no cost."""
        return self.is_fixed or len(self.pieces) == 1

    @property
    def is_always_unknown(self) -> bool:
        return self.is_fixed and is_unknown(self.value) is True

    def is_always(self, value: Scalar) -> bool:
        return self.is_fixed and self.value == value


def written(pattern: str, *parts: Term | Cell | Stretch, kind: Kind = Kind.NUMBER, rank: int = ATOM) -> Term:
    """The pattern, with one of the parts in the place of each `{}`."""
    texts = pattern.split("{}")
    pieces: list[Piece] = [texts[0]]
    alarms: list[Cell] = []
    for part, text in zip(parts, texts[1:], strict=True):
        if isinstance(part, Term):
            pieces += part.pieces
            alarms += part.alarms
        else:
            pieces.append(part)
        pieces.append(text)
    return Term(tuple(piece for piece in pieces if piece != ""), kind, rank, alarms=tuple(dict.fromkeys(alarms)))


def call(function: str, arguments: Sequence[Term], kind: Kind = Kind.NUMBER) -> Term:
    if len(arguments) == 1 and function in ("AND", "OR"):
        return arguments[0]
    return written(f"{function}({','.join(['{}'] * len(arguments))})", *arguments, kind=kind)


def choice(pattern: str, *parts: Term, kind: Kind) -> Term:
    """An IF or a CHOOSE. It hands on whatever its branch gives, text included."""
    return replace(written(pattern, *parts, kind=kind), may_be_text=kind is Kind.NUMBER)


def within_sheet(number: float) -> float:
    return max(-NONE_NUMBER, min(number, NONE_NUMBER))


def fixed_number(number: float) -> Term:
    if math.isnan(number):
        return unknown(Kind.NUMBER)
    text = repr(within_sheet(float(number))).removesuffix(".0").upper()
    return Term((text,), rank=SUM if number < 0 else ATOM, is_fixed=True, value=number)


def fixed_truth(truth: int) -> Term:
    return Term((str(truth),), Kind.TRUTH, is_fixed=True, value=truth)


def fixed_text(text: str, kind: Kind, value: Scalar) -> Term:
    quoted = text.replace('"', '""')
    return Term((f'"{quoted}"',), kind, is_fixed=True, value=value)


def unknown(kind: Kind) -> Term:
    if kind is Kind.TRUTH:
        return fixed_truth(MAYBE)
    return replace(fixed_text(UNKNOWN_TEXT, kind, UNKNOWN[kind]), may_be_text=kind is Kind.NUMBER)


def bracketed(term: Term, at_least: int) -> Term:
    if term.rank >= at_least:
        return term
    return replace(term, pieces=("(", *term.pieces, ")"), rank=ATOM)


def as_number_or_error(number: Term) -> Term:
    if not number.may_be_text:
        return number
    return written("1*{}", number, rank=PRODUCT)


def test_for_unknown(term: Term) -> Term:
    """TRUE or FALSE, for an IF."""
    if term.kind is Kind.NUMBER:
        return written("NOT(ISNUMBER({}))", term)
    return written("{}={}", term, unknown(term.kind))


def extreme(function: str, numbers: Sequence[Term]) -> Term:
    """MIN or MAX. It is unknown if any of the numbers is."""
    if any(number.is_always_unknown for number in numbers):
        return unknown(Kind.NUMBER)
    if len(numbers) == 1:
        return numbers[0]
    return call(function, [as_number_or_error(number) for number in numbers])


def negated(truth: Term) -> Term:
    if truth.is_fixed and isinstance(truth.value, int):
        return fixed_truth(YES - truth.value)
    return written(f"({YES}-{{}})", truth, kind=Kind.TRUTH)


def joined(truths: Sequence[Term], settled_by: int) -> Term:
    """`and` if a no settles it, and `or` if a yes does."""
    if any(truth.is_always(settled_by) for truth in truths):
        return fixed_truth(settled_by)
    neutral = YES - settled_by
    distinct = list(dict.fromkeys(truth for truth in truths if not truth.is_always(neutral)))
    if not distinct:
        return fixed_truth(neutral)
    if len(distinct) == 1:
        return distinct[0]
    return call("MIN" if settled_by == NO else "MAX", distinct, Kind.TRUTH)


def by_truth(truth: Term, if_yes: Term, if_no: Term, if_unknown: Term) -> Term:
    if truth.is_fixed:
        return {YES: if_yes, NO: if_no, MAYBE: if_unknown}[int(str(truth.value))]
    if if_yes == if_no == if_unknown:
        return if_yes
    if if_no == if_unknown:
        return choice(f"IF({{}}={YES},{{}},{{}})", truth, if_yes, if_no, kind=if_yes.kind)
    return choice("CHOOSE(1+{},{},{},{})", truth, if_no, if_unknown, if_yes, kind=if_yes.kind)


def if_certain(truth: Term, if_yes: Term, otherwise: Term) -> Term:
    return by_truth(truth, if_yes, otherwise, otherwise)


# Numbers within the tolerance are equal, as they are in the engine. `{a}` and `{b}` are the two sides.
_SLACK = f"{TOLERANCE:.0E}*ABS({{b}})"
_SIGNS = {"==": "=", "!=": "<>"}
_TESTS = {
    "<": f"{{a}}<{{b}}-{_SLACK}",
    "<=": f"{{a}}<={{b}}+{_SLACK}",
    ">": f"{{a}}>{{b}}+{_SLACK}",
    ">=": f"{{a}}>={{b}}-{_SLACK}",
    "==": f"ABS({{a}}-{{b}})<={_SLACK}",
    "!=": f"ABS({{a}}-{{b}})>{_SLACK}",
}


def compared(sign: str, left: Term, right: Term) -> Term:
    """`right` stands twice in the formula, so it should be short."""
    if left.is_always_unknown or right.is_always_unknown:
        return fixed_truth(MAYBE)
    if right.is_always(0):
        return written(
            f"IFERROR({YES}*({{}}{_SIGNS.get(sign, sign)}0),{MAYBE})", as_number_or_error(left), kind=Kind.TRUTH
        )
    test = _TESTS[sign].format(a="{}", b="{}")
    right = bracketed(right, PRODUCT)
    return written(f"IFERROR({YES}*({test}),{MAYBE})", as_number_or_error(left), right, right, kind=Kind.TRUTH)

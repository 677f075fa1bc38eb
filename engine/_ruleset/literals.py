"""The one reader of a single value: in a boat file, a cell of a table, a default, a coefficient or an example."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from .._base.errors import Unreadable
from .._language.values import NO, NONE, YES, Kind, Scalar
from .._reading.blanks import is_none
from .._reading.quantities import read_choice, read_quantity, read_truth
from .model import Input, Symbol


class Literal(NamedTuple):
    """A value in its symbol's unit, and what had to be assumed to read it, if anything."""

    value: Scalar
    note: str = ""


def read_literal(text: str, symbol: Symbol, spec: Input | None = None, gravity: float | None = None) -> Literal:
    """A number, truth or word. With `spec`, it must be one that a boat file may hold. Raises Unreadable.

    `gravity` lets a mass stand for a weight.
    """
    if symbol.kind is Kind.TRUTH:
        return Literal(YES if read_truth(text) else NO)
    if symbol.choices:
        return Literal(read_choice(text, symbol.choices))
    if symbol.kind is Kind.WORD:
        return Literal(" ".join(text.split()))
    if is_none(text) and symbol.or_none:
        return Literal(NONE)
    if is_none(text) and spec:
        raise Unreadable("this cannot be none", "Give a number, or leave the key out if it is not known.")
    number, note = read_quantity(text, symbol.unit, spec.plausible if spec else None, gravity)
    if spec and spec.whole and number % 1:
        raise Unreadable(f"{text} is not a whole number", "Give a count.")
    return Literal(float(number), note)


def read_cell(text: str, spec: Input, gravity: float | None) -> Literal:
    """The value of an input."""
    return read_literal(text, spec.symbol, spec, gravity)


def read_by_category(text: str, categories: Iterable[str]) -> dict[str, int]:
    """A truth for each category, from yes, no, or the best category for which it is yes."""
    known = list(categories)
    best = text.strip().upper()
    if best in known:
        return {category: YES if rank >= known.index(best) else NO for rank, category in enumerate(known)}
    try:
        return dict.fromkeys(known, YES if read_truth(text) else NO)
    except Unreadable as error:
        remedy = f"Write yes, no, or the best category for which it holds: {', '.join(known)}."
        raise Unreadable(error.found, remedy) from None

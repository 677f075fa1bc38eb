"""Reading the value of one input, from a boat file or from a cell of a table."""

from __future__ import annotations

from collections.abc import Iterable

from .._base.errors import Unreadable
from .._language.values import NONE, Kind, Value, truth_of
from .._reading.quantities import read_choice, read_quantity, read_truth
from .._ruleset.model import Input


def is_blank(value: object) -> bool:
    """Whether a cell or a node says nothing. A list or a mapping is never blank."""
    return isinstance(value, str) and value.strip().lower() in ("", "~", "null", "unknown", "?")


def is_none(text: str) -> bool:
    return text.strip().lower() == "none"


def read_cell(text: str, spec: Input, gravity: float | None) -> tuple[Value, str]:
    """A number, truth or word, and what was assumed to read it, if anything. Raises Unreadable."""
    symbol = spec.symbol
    if symbol.kind is Kind.TRUTH:
        return truth_of(read_truth(text)), ""
    if symbol.kind is Kind.WORD:
        return (read_choice(text, symbol.choices) if symbol.choices else " ".join(text.split())), ""
    if is_none(text):
        if not symbol.or_none:
            raise Unreadable("this cannot be none", "Give a number, or leave the key out if it is not known.")
        return NONE, ""
    value, note = read_quantity(text, symbol.unit, spec.plausible, gravity)
    if spec.whole and value % 1:
        raise Unreadable(f"{text} is not a whole number", "Give a count.")
    return float(value), note


def read_by_category(text: str, categories: Iterable[str]) -> dict[str, Value]:
    """Yes, no, or the best category for which it is yes."""
    known = list(categories)
    if (word := text.strip().upper()) in known:
        return {category: truth_of(rank >= known.index(word)) for rank, category in enumerate(known)}
    try:
        return dict.fromkeys(known, truth_of(read_truth(text)))
    except Unreadable as error:
        remedy = f"Write yes, no, or the best category for which it holds: {', '.join(known)}."
        raise Unreadable(error.found, remedy) from None

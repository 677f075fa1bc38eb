"""Pieces of sentences that the kinds of advice share."""

from __future__ import annotations

from collections.abc import Iterable

from ...._analysis.advice.solver import DIGITS
from ...._analysis.advice.variables import Move, Variable
from ...._base.numbers import per_cent, significant
from ...._base.words import listed
from ...._boat.assessing import AssessedBoat
from ...._evaluation.records import Check
from ...._language.figures import digits_to_tell_apart, with_unit
from ...._language.values import NO, YES, Kind, Scalar, as_number

# Enough to show any figure that was tried in full, and too few to show the noise of floating point.
_DIGITS_AS_TYPED = 12
# Below this share, a move is given to two digits, as in "5.3 %". From it up, in whole per cent.
_SMALL_MOVE = 0.1


def exactly(value: Scalar, unit: str = "") -> str:
    """A value as it would be typed."""
    if isinstance(value, int) and value in (YES, NO):
        return "true" if value == YES else "false"
    return with_unit(value, unit, _DIGITS_AS_TYPED)


def name_of(variable: Variable) -> str:
    if variable.is_pinned:
        return f"{variable.key} (from the curve)"
    if variable.is_derived:
        return f"{variable.key} (from the hull)"
    return variable.key


def figure_and_move(move: Move) -> str:
    """As in "40.01 deg (now 37, +8.1 %)"."""
    current, value = move.variable.number, as_number(move.value)
    change = f"now {significant(current, digits_to_tell_apart(current, value, DIGITS))}"
    if current != 0:
        sign = "+" if value > current else "-"
        change += f", {sign}{_size_of(move)}"
    return f"{exactly(value, move.variable.symbol.unit)} ({change})"


def _size_of(move: Move) -> str:
    if move.share < _SMALL_MOVE:
        return f"{significant(100 * move.share, 2)} %"
    return per_cent(move.share)


def clauses_of(checks: Iterable[Check]) -> str:
    return listed(f"{check.title} ({check.clause})" for check in checks)


def held_fixed(assessed: AssessedBoat) -> str:
    symbols = assessed.book.symbols
    if any(symbols[slot[0]].kind is Kind.CURVE for slot in assessed.run.inputs.values):
        return (
            "Every other input is held fixed: a curve stays as it is while a mass or a dimension changes, "
            "and a figure from a curve moves alone. In a real boat they move together."
        )
    return "Every other input is held fixed, although in a real boat several move together."

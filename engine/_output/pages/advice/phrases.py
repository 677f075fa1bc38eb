"""Pieces of sentences that the kinds of advice share."""

from __future__ import annotations

from collections.abc import Iterable

from ...._analysis.advice.solver import DIGITS
from ...._analysis.advice.trial import Trial
from ...._analysis.advice.variables import Dial
from ...._base.words import listed as listed
from ...._evaluation.records import Check
from ...._language.figures import digits_to_tell_apart, figure, with_unit
from ...._language.values import Kind, Value

CONFIRMED = "Each figure was confirmed by assessing again."
NOT_CLAIMED = "Not claimed, and to be claimed only if true of the boat:"

_EXACT = 12


def exactly(value: Value, unit: str = "") -> str:
    """A value as it would be typed."""
    return {"yes": "true", "no": "false"}.get(text := with_unit(value, unit, _EXACT), text)


def name_of(dial: Dial) -> str:
    return dial.key + (" (from the curve)" if dial.pinned else " (from the hull)" if dial.derived else "")


def move_of(dial: Dial, value: float) -> str:
    """As in "now 37, +8.1 %"."""
    now = figure(dial.current, digits_to_tell_apart(dial.current, value, DIGITS))
    sign = "+" if value > dial.current else "-"
    return f"now {now}" + (f", {sign}{per_cent(100 * dial.share(value))}" if dial.current else "")


def per_cent(number: float) -> str:
    return f"{number:.0f} %" if number >= 10 else f"{figure(number, 2)} %"


def clauses_of(checks: Iterable[Check]) -> str:
    return listed(f"{check.title} ({check.clause})" for check in checks)


def held_fixed(trial: Trial) -> str:
    symbols = trial.run.book.symbols
    if any(symbols[slot[0]].kind is Kind.CURVE for slot in trial.run.inputs.values):
        return (
            "Every other input is held fixed: a curve stays as it is while a mass or a dimension changes, "
            "and a figure from a curve moves alone. In a real boat they move together."
        )
    return "Every other input is held fixed, although in a real boat several move together."

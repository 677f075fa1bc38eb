"""Values, outcomes and checks as the sections all write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from ...._evaluation.inputs import Slot
from ...._evaluation.records import Check
from ...._language.figures import figure
from ...._language.values import Value
from ...document import Link, Number, Span, Status, Table, Text, Tone
from ...maths import SIGNS, is_symbol, symbol, unit_text
from .. import summary
from .selection import Shown, spoken

TONES: dict[str, Tone] = {"pass": "pass", "fail": "fail", "unknown": "unknown"}


def anchor_of(slot: Slot) -> str:
    return "\n".join(("value", *slot))


def status(outcome: str) -> Status:
    return Status(spoken(outcome), TONES.get(outcome, "plain"))


def number(value: Value, text: str = "") -> Text:
    text = text or figure(value)
    return Number(text.replace("-", "−"), value) if isinstance(value, float) and math.isfinite(value) else text


def measured(value: Value, unit: str) -> Text:
    shown = number(value)
    return (shown, f"\u00a0{unit_text(unit)}") if unit and isinstance(shown, Number) else shown


def prose(text: str) -> Text:
    """The words of a rule file, with such symbols as phi_V typeset."""
    words = enumerate(re.split(r"(?<![\w.])([A-Za-z]+_[A-Z0-9]\w*)", text))
    return tuple(symbol(word) if odd % 2 and is_symbol(word) else word for odd, word in words)


def aside(text: str) -> Text:
    return Span(f" ({text})", "quiet") if text else ""


def check_name(one: Shown) -> Text:
    return Link(one.check.title, one.anchor), aside(summary.where_of(one.check))


def check_figures(check: Check) -> tuple[Text, Text, Text]:
    """Actual, required and margin."""
    required, actual, margin = summary.figures_of(check)
    if check.operator is None:
        return ("declared " if check.declared and check.actual is not None else "") + actual, required, ""
    limit = number(check.required, required.removeprefix(check.operator).strip())
    sign = SIGNS.get(check.operator, check.operator)
    shown = Number(f"{sign}\u00a0{limit.text}", limit.value) if isinstance(limit, Number) else f"{sign} {limit}"
    return number(check.actual, actual), shown, margin and number(check.margin, margin)


def checks_table(checks: Iterable[Shown]) -> Table:
    rows = [
        (
            one.check.clause,
            check_name(one),
            *check_figures(one.check),
            unit_text(one.check.unit),
            status(one.check.status),
        )
        for one in checks
    ]
    return Table(("Clause", "Check", "Actual", "Required", "Margin", "Unit", "Result"), rows, right=(2, 3, 4))


def of_boats(check: Check) -> float | None:
    """The margin in per cent of what is required."""
    if check.margin is None or not isinstance(check.required, float) or not check.required:
        return None
    return 100 * check.margin / abs(check.required)

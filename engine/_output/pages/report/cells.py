"""Values and checks, as every section of a report writes them."""

from __future__ import annotations

import math
from collections.abc import Iterable

from ...._analysis.selection import Shown
from ...._evaluation.inputs import Slot
from ...._evaluation.records import Check
from ...._language.figures import figure
from ...._language.values import Value
from ...document import Link, Numeral, Span, Table, Text
from ...maths import SIGNS, unit_text
from .. import wording

NO_BREAK = "\u00a0"
"""The space between a figure and its sign or unit, which keeps them on one line."""

MOST_COLUMNS = 4
"""Of conditions or items, side by side in one table."""

_HEAD = ("Clause", "Check", "Actual", "Required", "Margin", "Unit", "Result")
_COLUMNS_OF_FIGURES = (2, 3, 4)


def anchor_of(slot: Slot) -> str:
    """The name under which a value's working, or its line of the boat file, can be linked to."""
    return "\n".join(("value", *slot))


def number(value: Value, text: str = "") -> Text:
    """`text` is how it is printed, if not to the usual digits."""
    text = text or figure(value)
    if isinstance(value, float) and math.isfinite(value):
        return Numeral(text.replace("-", "−"), value)
    return text


def measured(value: Value, unit: str) -> Text:
    shown = number(value)
    if unit and isinstance(shown, Numeral):
        return shown, NO_BREAK + unit_text(unit)
    return shown


def quiet(text: Text) -> Span:
    return Span(text, "quiet")


def aside(text: str) -> Text:
    return quiet(f" ({text})") if text else ""


def check_name(one: Shown) -> Text:
    return Link(one.check.title, one.anchor), aside(wording.where_of(one.check))


def check_figures(check: Check) -> tuple[Text, Text, Text]:
    """Actual, required and margin."""
    required, actual, margin = wording.figures_of(check)
    if check.operator is None:
        if check.declared and check.actual is not None:
            actual = f"declared {actual}"
        return actual, required, ""
    limit = _limit(check.operator, number(check.required, required.removeprefix(check.operator).strip()))
    return number(check.actual, actual), limit, number(check.margin, margin) if margin else ""


def _limit(operator: str, required: Text) -> Text:
    """The sign is part of the figure's text, so that a workbook still gets a number."""
    sign = SIGNS.get(operator, operator)
    if isinstance(required, Numeral):
        return Numeral(f"{sign}{NO_BREAK}{required.text}", required.value)
    return f"{sign} ", required


def checks_table(checks: Iterable[Shown]) -> Table:
    rows = []
    for one in checks:
        check = one.check
        figures = check_figures(check)
        rows.append((check.clause, check_name(one), *figures, unit_text(check.unit), wording.status(check.status)))
    return Table(_HEAD, rows, _COLUMNS_OF_FIGURES)

"""Names, statuses and the figures of a check, as every page writes them."""

from __future__ import annotations

import math

from ..._base.numbers import DIGITS, signed
from ..._evaluation.checks import whereabouts
from ..._evaluation.records import Check
from ..._language.figures import digits_to_tell_apart, figure
from ..document import Status, tone_of
from ..prose import prose as prose
from ..prose import spoken as spoken

_CHECK_DIGITS = DIGITS - 1
_MARGIN_DIGITS = 3


def status(outcome: str) -> Status:
    return Status(spoken(outcome), tone_of(outcome))


def where_of(check: Check) -> str:
    return whereabouts(check.item, check.condition, check.method)


def figures_of(check: Check) -> tuple[str, str, str]:
    """Required, actual and margin, with digits enough to show why a check failed."""
    if check.operator is None:
        return _answers_of(check)
    digits = _CHECK_DIGITS
    if isinstance(check.actual, float) and isinstance(check.required, float):
        digits = digits_to_tell_apart(check.actual, check.required, digits)
    required = figure(math.nan if check.required is None else check.required, digits)
    actual = figure(math.nan if check.actual is None else check.actual, digits)
    margin = "" if check.margin is None else signed(check.margin, _MARGIN_DIGITS)
    return f"{check.operator} {required}", actual, margin


def _answers_of(check: Check) -> tuple[str, str, str]:
    """The same for a check that is a yes or a no. One that does not apply has nothing to show."""
    if not check.required:
        return "", "", ""
    if check.actual is None:
        return "yes", "unknown", ""
    return "yes", "yes" if check.actual else "no", ""

"""`righting explain`, for Python."""

from __future__ import annotations

from .._output.pages.explanation import Explanation, explanation_of
from .assessment import Assessment, findings_of


def explain(assessment: Assessment, subject: str | None = None) -> Explanation:
    """The derivation of a symbol, a clause or a category; without one, of the verdict."""
    return explanation_of(findings_of(assessment), subject)

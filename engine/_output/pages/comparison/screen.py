"""The screen that `righting diff` shows."""

from __future__ import annotations

from ...._api.comparison import Comparison
from ...document import Document
from .document import document_of

_ROWS = 40


def page_of(comparison: Comparison) -> Document:
    return document_of(comparison, _ROWS, plots=False, messages=False)

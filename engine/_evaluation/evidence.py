"""Which rules and coefficients, of those not read in the standard's own text, one boat's verdict rests on."""

from __future__ import annotations

from .provisional import TEXT as TEXT
from .provisional import reliance_of
from .run import Run
from .verdict import Verdict


def unsure_symbols(run: Run, verdict: Verdict) -> list[str]:
    """Their keys, in the order of the rules."""
    found = reliance_of(run, verdict)
    return [key for key in run.book.symbols if key in found]

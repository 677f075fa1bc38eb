"""What a boat states for the symbols that `book.advice` names."""

from __future__ import annotations

from ..._evaluation.run import Run
from ..._language.values import as_number, is_unknown


def mass_tolerance(run: Run) -> float | None:
    """In per cent, if the boat states it."""
    empty_mass = run.book.advice.empty_mass
    stated = run.inputs.values.get((empty_mass.tolerance,)) if empty_mass else None
    if stated is None or is_unknown(stated):
        return None
    return float(as_number(stated))

"""For a boat with a hull mesh, how high the centre of gravity may be."""

from __future__ import annotations

import math
from collections.abc import Collection

from ..._boat.assessing import AssessedBoat
from ..._output.pages.advice.phrases import exactly, listed
from .results import CentreLimit


def centre_limits(assessment: AssessedBoat, categories: Collection[str]) -> tuple[CentreLimit, ...]:
    """This floats the hull many times over, which takes seconds."""
    boat, run = assessment.boat, assessment.run
    if boat is None or not categories or not boat.has_hull:
        return ()
    from .highest_centre import highest_centres

    return tuple(
        CentreLimit(
            category=found.category,
            possible=found.rise is not None,
            rise=None if found.rise == math.inf else found.rise,
            heights=found.heights,
            text=_told(found.category, found.rise, found.heights),
        )
        for found in highest_centres(boat, run.book, run.inputs, categories)
    )


def _told(category: str, rise: float | None, heights: dict[str, float]) -> str:
    if rise is None:
        return f"No height of the centre of gravity proves {category}: something else fails or is missing."
    if rise == math.inf:
        return f"{category} holds even with the centre of gravity half the hull's length higher."
    move = f"is {exactly(-rise, 'm')} lower" if rise < 0 else f"rises by no more than {exactly(rise, 'm')}"
    at = listed(f"{height:.3f} m ({condition.replace('_', ' ')})" for condition, height in heights.items())
    return f"{category} holds if the centre of gravity {move}: at {at} above the bottom of the canoe body."

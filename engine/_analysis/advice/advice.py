"""All the answers for one category."""

from __future__ import annotations

from ..._boat.assessing import AssessedBoat
from ..._output.pages.advice.break_even import break_even_records
from .centre import centre_limits
from .firmness import firmness
from .results import Advice
from .why_not import why_not


def advise(assessment: AssessedBoat, category: str) -> Advice:
    asked = {category, assessment.category or category} if not assessment.out_of_scope else set()
    return Advice(
        category=category,
        why_not=why_not(assessment, category),
        firmness=firmness(assessment, category),
        break_even=tuple(found for found in break_even_records(assessment) if found.category in (category, None)),
        centre_of_gravity=centre_limits(assessment, asked),
    )

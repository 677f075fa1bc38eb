"""How many people, and how much load, in each category: the records and their words."""

from __future__ import annotations

from ...._analysis.advice.capacity import CategoryCapacity, Most, capacities
from ...._analysis.advice.variables import Variable
from ...._base.words import listed
from ...._boat.assessing import AssessedBoat
from ...._evaluation.checks import UNDECIDED
from ...._language.figures import with_unit
from ...._ruleset.companion_model import Load
from ...document import Bullets, Paragraph, Section
from .phrases import exactly
from .records import Capacity, CarryingLimit

_HELD_FIXED = (
    "Only the people move, each with their own mass, or else only the load. The heights of openings fall by the least "
    "that this mass could sink the boat, which is as if its waterplane filled its length and beam. All else is held "
    "fixed: freeboards, angles, centres of gravity, curves and test results, and the heel at which a height was found. "
    "So a real boat reaches its limit sooner, and only the present figure is proved. For any other, find those values "
    "again and assess the boat with them."
)


def capacity_record(assessed: AssessedBoat, roles: Load) -> Capacity:
    found = capacities(assessed, roles)
    return Capacity(
        people=tuple(_limit(assessed, of, found.people, of.people, roles.people) for of in found.by_category),
        load=tuple(_limit(assessed, of, found.load, of.load, roles.loaded_mass) for of in found.by_category),
        held_fixed=_HELD_FIXED,
    )


def capacity_sections(capacity: Capacity) -> list[Section]:
    return [
        Section("How many people", [Bullets([limit.text for limit in capacity.people])]),
        Section(
            "How much load, with the present crew, as the mass of the loaded boat",
            [Bullets([limit.text for limit in capacity.load])],
        ),
        Section("What is held fixed", [Paragraph(capacity.held_fixed)]),
    ]


def _limit(
    assessed: AssessedBoat, of: CategoryCapacity, variable: Variable | None, most: Most | None, key: str
) -> CarryingLimit:
    if variable is None:
        text = f"not known, since {key} is unknown"
    elif most is None:
        text = _why_no_figure(assessed, of.category)
    else:
        text = _figure_text(assessed, variable, most, of.is_proved)
    return CarryingLimit(
        category=of.category,
        current=variable.number if variable else None,
        most=most.value if most else None,
        limit_found=most is not None and not most.is_end_of_search,
        lost_by=most.lost_by if most else None,
        figures=most.figures if most else {},
        text=f"{of.category}: {text}",
    )


def _why_no_figure(assessed: AssessedBoat, category: str) -> str:
    if any(route.category == category and route.status == UNDECIDED for route in assessed.routes):
        return "not known, since the category is undecided"
    return "the category is not reached, even with less aboard"


def _figure_text(assessed: AssessedBoat, variable: Variable, most: Most, is_proved: bool) -> str:
    unit = variable.symbol.unit
    present = f"{variable.key} = {with_unit(variable.number, unit)}"
    figure = exactly(most.value, unit)
    if most.is_end_of_search:
        return f"proved for {present}. No limit was found up to {figure}, the most that was tried."
    if not is_proved:
        text = f"not proved for {present}, but within reach with {figure}."
    elif most.lost_by is None:
        text = f"proved for {present}, and at most {figure}."
    else:
        outcome = "is undecided" if most.lost_by.status == UNDECIDED else "fails"
        check = f"{most.lost_by.title} ({most.lost_by.clause})"
        text = f"proved for {present}, and at most {figure}: with more, {check} {outcome}."
    loads = []
    for key, value in most.figures.items():
        symbol = assessed.book.symbols[key]
        loads.append(f"{symbol.meaning[:1].lower()}{symbol.meaning[1:]} is {with_unit(value, symbol.unit)}")
    if loads:
        text += f" At {figure}, the {listed(loads, 'and the')}."
    return text

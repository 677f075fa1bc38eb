"""The advice in a report: why the boat has no better category, what it would take, and how firm the verdict is."""

from __future__ import annotations

from collections.abc import Iterator

from ...._analysis.selection import Shown
from ...._base.numbers import decimals
from ...._evaluation.records import Route
from ... import maths
from ...document import Block, Bullets, Paragraph, Section, Span, Table, Text
from ..advice import page
from ..advice.firmness import centre_records, firmness_record, undone_by
from ..advice.records import Firmness, Leeway, OptionAdvice, WhyNot
from ..advice.why_not import why_not_record
from ..wording import prose
from .cells import aside, check_figures, check_name, number
from .selection import Selection

_LEEWAYS_SHOWN = 6


def blocked_anchor(route: Route) -> str:
    return f"blocked {route.category} {route.option}"


def advice_sections(selection: Selection) -> Iterator[Section]:
    assessed = selection.assessment
    yield from _why_not_sections(selection)
    firm = firmness_record(assessed) if assessed.category else None
    if firm and (firm.leeways or firm.mass):
        yield firmness_section(firm)
    categories = [category for category in (assessed.category, assessed.blocked_category) if category]
    centres = centre_records(assessed, categories)
    if centres:
        yield page.centre_section(centres)


def _why_not_sections(selection: Selection) -> Iterator[Section]:
    """Each failed route to a better category: the checks that fail, and what would pass them."""
    assessed = selection.assessment
    blocked = assessed.blocked_category
    categories = [blocked] if blocked else []
    categories += [route.category for route in selection.blockers]
    blocks: list[Block] = []
    held_fixed = ""
    for category in dict.fromkeys(categories):
        why_not = why_not_record(assessed, category)
        if why_not is None:
            continue
        if not why_not.options:
            blocks.append(Section(f"Category {category}", [page.reasons_for_no_option(why_not)]))
        for section in _route_sections(selection, why_not):
            blocks.append(section)
            held_fixed = why_not.held_fixed
    if held_fixed:
        blocks.append(Paragraph(page.note_on_method(held_fixed), "quiet"))
    if blocks:
        yield Section(f"Why not {blocked}" if blocked else "Options ruled out", blocks, "why-not")


def _route_sections(selection: Selection, why_not: WhyNot) -> Iterator[Section]:
    options = {option.option: option for option in why_not.options}
    for route, blockers in selection.blockers.items():
        if route.category == why_not.category and route.option in options:
            title = f"Category {route.category} by option {route.option} ({route.title})"
            yield Section(title, list(_remedies(options[route.option], blockers)), blocked_anchor(route))


def _remedies(option: OptionAdvice, blockers: list[Shown]) -> Iterator[Block]:
    head = ("Clause", "Check that fails", "Actual", "Required", "Margin", "Would pass with")
    yield Table(head, [_blocker_row(option, blocker) for blocker in blockers], right=(2, 3, 4))
    if option.text:
        yield Paragraph(option.text, "label")
        yield Bullets(page.changes_for_option(option))
    if option.concessions:
        heading, lines = page.concessions_of(option)
        yield Paragraph(heading, "label")
        yield Bullets(lines)


def _blocker_row(option: OptionAdvice, blocker: Shown) -> tuple[Text, ...]:
    check = blocker.check
    unit = Span(f" [{maths.unit_text(check.unit)}]", "quiet") if check.unit else ""
    changes = [change for shortfall in option.shortfalls if shortfall.check == check for change in shortfall.changes]
    best: Text = Span(page.NO_REMEDY, "quiet")
    if changes:
        best = min(changes, key=page.has_drawback).text
    return check.clause, (check_name(blocker), unit), *check_figures(check), best


def firmness_section(firm: Firmness) -> Section:
    blocks: list[Block] = []
    if firm.leeways:
        head = ("Input", "Now", f"{firm.category} holds to", "Unit", "Change", "Beyond that")
        blocks.append(Table(head, [_leeway_row(leeway) for leeway in firm.leeways[:_LEEWAYS_SHOWN]], right=(1, 2, 4)))
    if firm.mass:
        blocks.append(Paragraph((Span(f"{page.mass_title(firm.mass)}.", "strong"), " ", prose(firm.mass.text))))
    blocks.append(Paragraph(page.note_on_method(firm.held_fixed), "quiet"))
    return Section(page.firmness_title(firm), blocks, "firmness")


def _leeway_row(leeway: Leeway) -> tuple[Text, ...]:
    name = (Span(leeway.key, "code"), aside("derived" if leeway.derived else ""))
    sign = "+" if leeway.limit > leeway.current else "-"
    change = number(leeway.share, f"{sign}{decimals(abs(leeway.share), 1)} %")
    unit = maths.unit_text(leeway.unit)
    return name, number(leeway.current), number(leeway.limit), unit, change, undone_by(leeway.lost_by)

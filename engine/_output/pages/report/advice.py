"""Why the boat has no better category, what it would take, and how firm the verdict is."""

from __future__ import annotations

from collections.abc import Iterator

from ...._analysis.advice.centre import centre_limits
from ...._analysis.advice.hold import undone_by
from ...._analysis.advice.results import Change, Firmness, Leeway, OptionAdvice
from ...._analysis.advice.why_not import why_not
from ...._analysis.selection import Shown
from ...._boat.assessing import AssessedBoat
from ...._evaluation.records import Route
from ... import maths
from ...document import Block, Bullets, Paragraph, Section, Span, Table, Text
from ..advice.phrases import CONFIRMED, NOT_CLAIMED
from ..summary import prose
from .cells import aside, check_figures, check_name, number
from .selection import Selection

_CHANGES, _LEEWAYS = 3, 6


def blocked_anchor(route: Route) -> str:
    return f"blocked {route.category} {route.option}"


def why_not_sections(selection: Selection) -> Iterator[Section]:
    """Each failed route to a better category: the checks that fail, and what would pass them."""
    assessment = selection.assessment
    blocked = assessment.blocked_category
    categories = dict.fromkeys([*filter(None, [blocked]), *(route.category for route in selection.blockers)])
    blocks: list[Block] = []
    note: list[Block] = []
    for why in filter(None, (why_not(assessment, category) for category in categories)):
        if not why.options:
            blocks.append(Section(f"Category {why.category}", [Bullets(why.closed or ["No option gives it."])]))
        options = {(why.category, option.option): option for option in why.options}
        for route, shown in selection.blockers.items():
            if option := options.get((route.category, route.option)):
                title = f"Category {route.category} by option {route.option} ({route.title})"
                blocks.append(Section(title, list(_remedies(option, shown)), blocked_anchor(route)))
                note = [Paragraph(f"{why.held_fixed} {CONFIRMED}", "quiet")]
    if blocks:
        yield Section(f"Why not {blocked}" if blocked else "Options ruled out", [*blocks, *note], "why-not")


def _remedies(option: OptionAdvice, blockers: list[Shown]) -> Iterator[Block]:
    rows = []
    for one in blockers:
        changes = [change for short in option.shortfalls if short.check == one.check for change in short.changes]
        unit = Span(f" [{maths.unit_text(one.check.unit)}]", "quiet") if one.check.unit else ""
        rows.append((one.check.clause, (check_name(one), unit), *check_figures(one.check), _best(changes)))
    yield Table(
        ("Clause", "Check that fails", "Actual", "Required", "Margin", "Would pass with"), rows, right=(2, 3, 4)
    )
    if option.text:
        yield Paragraph(option.text, "label")
        yield Bullets([change.text for change in option.alone[:_CHANGES] or option.together])
    if option.concessions:
        yield Paragraph(NOT_CLAIMED, "label")
        yield Bullets([concession.text for concession in option.concessions])


def _best(changes: list[Change]) -> Text:
    if not changes:
        return Span("no one input, within its plausible range", "quiet")
    return min(changes, key=lambda change: bool(change.breaks or change.contradicts)).text


def firmness_sections(firm: Firmness | None) -> Iterator[Section]:
    if firm and (firm.leeways or firm.mass):
        head = ("Input", "Now", f"{firm.category} holds to", "Unit", "Change", "Beyond that")
        rows = [_leeway(one) for one in firm.leeways[:_LEEWAYS]]
        blocks: list[Block] = [Table(head, rows, right=(1, 2, 4))] if rows else []
        if firm.mass:
            blocks.append(Paragraph((Span(f"Mass, clause {firm.mass.clause}. ", "strong"), prose(firm.mass.text))))
        blocks.append(Paragraph(f"{firm.held_fixed} {CONFIRMED}", "quiet"))
        yield Section(f"How firm {firm.category} is", blocks, "firmness")


def centre_sections(assessment: AssessedBoat) -> Iterator[Section]:
    """For a boat with a hull mesh: the category that it has, and the next."""
    categories = list(filter(None, [assessment.category, assessment.blocked_category]))
    if limits := centre_limits(assessment, categories):
        note = Paragraph("The hull was floated again at each height.", "quiet")
        yield Section("Highest centre of gravity", [Bullets([limit.text for limit in limits]), note])


def _leeway(one: Leeway) -> tuple[Text, ...]:
    change = number(one.share, f"{'+' if one.limit > one.current else '-'}{abs(one.share):.1f} %")
    name = (Span(one.key, "code"), aside("derived" if one.derived else ""))
    return name, number(one.current), number(one.limit), maths.unit_text(one.unit), change, undone_by(one.lost_by)

"""Why the boat has no better category, what it would take, and how firm the verdict is."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, takewhile

from ..._advice.lines import lines_of
from ..._advice.results import Advice, Firmness, Leeway, WhyNot
from ..._advice.why_not import why_not
from ..._assessment import summary
from ..._assessment.results import Route
from .. import maths
from ..document import Block, Bullets, Paragraph, Section, Span, Table, Text
from .cells import aside, checks_table, number, prose
from .selection import Selection

_LEEWAYS = 6
_CONFIRMED = "Each figure was confirmed by assessing again."


def blocked_anchor(route: Route) -> str:
    return f"blocked {route.category} {route.option}"


def why_not_sections(selection: Selection) -> Iterator[Section]:
    """Each failed route to a better category: the checks that fail, and what would pass them."""
    assessment = selection.assessment
    blocked = summary.blocked_category(assessment)
    categories = dict.fromkeys([*filter(None, [blocked]), *(route.category for route in selection.blockers)])
    blocks: list[Block] = []
    held_fixed = ""
    for why in filter(None, (why_not(assessment, category) for category in categories)):
        if not why.options:
            blocks.append(Section(f"Category {why.category}", [Bullets(why.closed or ["No option gives it."])]))
        for route, shown in selection.blockers.items():
            if route.category == why.category:
                title = f"Category {route.category} by option {route.option} ({route.title})"
                blocks.append(Section(title, [checks_table(shown), *_remedies(why, route)], blocked_anchor(route)))
                held_fixed = f"{why.held_fixed} {_CONFIRMED}"
    if blocks:
        note = [Paragraph(held_fixed, "quiet")] if held_fixed else []
        yield Section(f"Why not {blocked}" if blocked else "Options ruled out", [*note, *blocks], "why-not")


def _remedies(why: WhyNot, route: Route) -> Iterator[Block]:
    """In the words of `explain`, without its heading or the missing keys, which the report has elsewhere."""
    options = tuple(replace(option, missing=()) for option in why.options if option.option == route.option)
    advice = Advice(category=why.category, why_not=replace(why, options=options), firmness=None, break_even=())
    _, *lines = lines_of(advice)
    for depth, same in groupby(takewhile(lambda line: line.depth, lines), lambda line: line.depth):
        texts = [line.text for line in same]
        yield from [Bullets(texts)] if depth > 1 else map(Paragraph, texts)


def firmness_sections(firm: Firmness | None) -> Iterator[Section]:
    if firm and (firm.leeways or firm.mass):
        head = ("Input", "Now", f"{firm.category} holds to", "Unit", "Change", "Beyond that, this fails")
        blocks: list[Block] = [Table(head, [_leeway(one) for one in firm.leeways[:_LEEWAYS]], right=(1, 2, 4))]
        if firm.mass:
            blocks.append(Paragraph((Span(f"Mass, clause {firm.mass.clause}. ", "strong"), prose(firm.mass.text))))
        blocks.append(Paragraph(f"{firm.held_fixed} {_CONFIRMED}", "quiet"))
        yield Section(f"How firm {firm.category} is", blocks, "firmness")


def _leeway(one: Leeway) -> tuple[Text, ...]:
    change = number(one.share, f"{'+' if one.limit > one.current else '-'}{abs(one.share):.1f} %")
    fails = f"{one.lost_by.clause} {one.lost_by.title}" if one.lost_by else ""
    name = (Span(one.key, "code"), aside("derived" if one.derived else ""))
    return name, number(one.current), number(one.limit), maths.unit_text(one.unit), change, fails

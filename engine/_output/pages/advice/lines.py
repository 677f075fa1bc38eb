"""Advice as short lines of text."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...._analysis.advice.results import Advice, Firmness, OptionAdvice, WhyNot
from ...document import Block, Paragraph, Section, tone_of
from .break_even import break_even_lines
from .phrases import CONFIRMED, NOT_CLAIMED, listed

_CHANGES = 3
_LEEWAYS = 5


class Line(NamedTuple):
    """A line of depth 0 is a heading."""

    depth: int
    text: str
    status: str | None = None


def advice_blocks(advice: Advice) -> list[Block]:
    """A section for each heading."""
    sections: list[Block] = []
    entries: list[Block] = []
    details: list[Block] = []
    for depth, text, status in lines_of(advice):
        if depth == 0:
            entries = []
            sections.append(Section(text, entries, tone=tone_of(status)))
        elif depth == 1:
            details = []
            entries.append(Section(text, details, minor=True, tone=tone_of(status)))
        else:
            details.append(Paragraph(text))
    return sections


def lines_of(advice: Advice) -> Iterator[Line]:
    if advice.why_not:
        yield from _why_not(advice.why_not)
    if advice.break_even:
        yield Line(0, "Values that the rules do not hold")
        yield from (Line(1, text) for text in break_even_lines(advice.break_even))
    if advice.centre_of_gravity:
        yield Line(0, "Highest centre of gravity, with the hull floated again at each height")
        yield from (Line(1, limit.text) for limit in advice.centre_of_gravity)
    firm = advice.firmness if advice.firmness and (advice.firmness.leeways or advice.firmness.mass) else None
    if firm:
        yield from _firmness(firm)
    options = advice.why_not.options if advice.why_not else ()
    has_changes = any(shortfall.changes for option in options for shortfall in option.shortfalls)
    if solved := advice.why_not if has_changes else firm:
        yield Line(0, "What is held fixed")
        yield Line(1, f"{solved.held_fixed} {CONFIRMED}")


def _why_not(why: WhyNot) -> Iterator[Line]:
    for option in why.options:
        verdict = "Why not" if option.status == "fail" else "Undecided:"
        yield Line(0, f"{verdict} {why.category} by option {option.option} ({option.title})", option.status)
        yield from _option(option)
    if not why.options:
        yield Line(0, f"Why not {why.category}", "fail")
        yield from (Line(1, text) for text in why.closed or ["No option gives it."])


def _option(option: OptionAdvice) -> Iterator[Line]:
    whole = [change.text for change in option.alone[:_CHANGES] or option.together]
    for shortfall in option.shortfalls:
        yield Line(1, shortfall.text)
        clean = [change.text for change in shortfall.changes if not (change.breaks or change.contradicts)][:_CHANGES]
        if not shortfall.changes:
            yield Line(2, "no one input, within its plausible range, can pass it")
        elif not clean:
            yield Line(2, f"no one input can pass it without a drawback, as with {shortfall.changes[0].text}")
        elif len(option.shortfalls) > 1 or clean != whole:
            yield from (Line(2, f"{'or' if n else 'passes'} with {text}") for n, text in enumerate(clean))
    if option.text:
        yield Line(1, option.text)
        yield from (Line(2, text) for text in whole)
    if option.missing:
        yield Line(1, "Missing:")
        yield from (Line(2, text) for text in _by_parent(option.missing))
    if option.not_held:
        yield Line(1, f"The rules do not hold: {listed(option.not_held)}")
    if option.concessions:
        yield Line(1, NOT_CLAIMED)
        yield from (Line(2, concession.text) for concession in option.concessions)


def _by_parent(keys: tuple[str, ...]) -> Iterator[str]:
    parents: dict[str, list[str]] = {}
    for parent, _, key in (key.rpartition(".") for key in keys):
        parents.setdefault(parent, []).append(key)
    for parent, names in parents.items():
        yield (f"{parent}: " if parent else "") + ", ".join(names)


def _firmness(firm: Firmness) -> Iterator[Line]:
    yield Line(0, f"How firm {firm.category} is" if firm.proved else f"How near {firm.category} is to being ruled out")
    yield from (Line(1, leeway.text) for leeway in firm.leeways[:_LEEWAYS])
    if firm.mass:
        yield Line(
            1, f"Mass, clause {firm.mass.clause}: {firm.mass.text}", "fail" if firm.mass.status == "fail" else None
        )

"""Each clause as symbols, then numbers, then the result."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from ...._analysis.selection import Shown
from ...._evaluation.trace import Step
from ...._language.tree import CATEGORY, OPTION
from ...._ruleset.model import TEXT, Role
from ...document import Anchor, Block, Paragraph, Section, Span, Text, joined, plain
from .. import wording
from ..wording import prose
from .cells import anchor_of, aside, quiet
from .selection import Selection
from .steps import StepWriter, is_input, meaning_of

_NOTE = "Figures are rounded only in print. Each symbol links to its own working, or to its input."


class _Passage(NamedTuple):
    """The working of one value or check, and `where` it holds."""

    anchors: tuple[str, ...]
    where: str
    lines: list[Text]


def working_section(selection: Selection) -> Section:
    book = selection.book
    writer = _WorkingWriter(selection)
    by_rule: dict[str, list[Block]] = {clause: [] for clause in book.rules}
    derived = [step for step in selection.in_order() if not is_input(step)]
    folded = {source.slot for step in derived if (source := writer.steps.fold(step))}
    shown = [step for step in derived if step.slot not in folded]
    for key, steps in groupby(shown, lambda step: step.symbol.key):
        by_rule[book.symbols[key].rule] += writer.symbol(list(steps))
    alike: dict[tuple[str, str, str], list[Shown]] = {}
    for one in selection.every_check():
        if not one.check.declared:
            rule = book.symbols[one.row.owner[0]].rule
            alike.setdefault((rule, one.check.clause, one.check.title), []).append(one)
    for (rule, _, _), checks in alike.items():
        by_rule[rule] += writer.checks(checks)
    sections = [Section(f"{clause} {book.rules[clause].title}", blocks) for clause, blocks in by_rule.items() if blocks]
    return Section("Working", [Paragraph(_NOTE, "quiet"), *sections], "working", new_page=True, sheet="Working")


class _WorkingWriter:
    """It gives each reading only once, where it is first needed."""

    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        self.steps = StepWriter(selection.trace)
        self.readings_given: set[str] = set()

    def symbol(self, steps: list[Step]) -> Iterator[Block]:
        """One symbol, at each of its places."""
        symbol = steps[0].symbol
        meaning = prose(meaning_of(symbol))
        passages = [self._passage_of_value(step) for step in steps]
        sources = [self.steps.sources[step.slot] for step in steps if step.slot in self.steps.sources]
        one_of_each = {step.symbol.key: step for step in (*sources, *steps)}
        anchors = tuple(map(Anchor, one_of_each))
        if symbol.role is Role.COEFFICIENT and len(passages) == 1:
            (anchor,), where, lines = passages[0]
            yield Paragraph((anchors, Anchor(anchor), meaning, aside(where), ": ", joined(lines, "; ")))
        else:
            yield Paragraph((anchors, Span(meaning, "strong"), aside(self.steps.citation(steps))), "label")
            yield from _paragraphs(passages)
        for step in one_of_each.values():
            if step.evidence != TEXT:
                yield Paragraph(quiet(f"Evidence: {step.evidence}. {step.symbol.source}".strip()), "working")
            yield from self._readings(step.symbol.readings)

    def _passage_of_value(self, step: Step) -> _Passage:
        source = self.steps.sources.get(step.slot)
        anchors = (anchor_of(step.slot), anchor_of(source.slot)) if source else (anchor_of(step.slot),)
        return _Passage(anchors, self.selection.where(step.place), self.steps.lines(step))

    def checks(self, checks: list[Shown]) -> Iterator[Block]:
        """One check, at each of its places."""
        first = checks[0].check
        yield Paragraph((Span(f"Check: {first.title}", "strong"), aside(first.clause)), "label")
        yield from _paragraphs(map(self._passage_of, checks))
        for one in checks:
            if one.applies:
                yield from self._readings(one.row.readings)

    def _passage_of(self, one: Shown) -> _Passage:
        route = {axis: member for axis, member in one.row.place.items() if axis in (CATEGORY, OPTION)}
        where = ", ".join(filter(None, [wording.where_of(one.check), self.selection.where(route)]))
        line = (self.steps.formulas.check(one.row), " → ", wording.status(one.check.status))
        return _Passage((one.anchor,), where, [line])

    def _readings(self, readings: tuple[str, ...]) -> Iterator[Block]:
        for reading in readings:
            if reading not in self.readings_given:
                self.readings_given.add(reading)
                yield Paragraph(quiet(("Reading: ", prose(reading))), "working")


def _paragraphs(passages: Iterable[_Passage]) -> Iterator[Block]:
    """Passages that read the same are given once."""
    alike: dict[str, list[_Passage]] = {}
    for passage in passages:
        alike.setdefault(plain(tuple(passage.lines)), []).append(passage)
    for same in alike.values():
        anchors = tuple(Anchor(anchor) for passage in same for anchor in passage.anchors)
        places = "; ".join(dict.fromkeys(passage.where for passage in same if passage.where))
        lead = quiet(f"{places}: ") if places else ""
        first, *rest = same[0].lines
        yield Paragraph((anchors, lead, first), "working")
        for line in rest:
            yield Paragraph(line, "working")

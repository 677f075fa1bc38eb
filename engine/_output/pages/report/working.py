"""Each clause as symbols, then numbers, then the result."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import groupby

from ...._evaluation.checks import NOT_APPLICABLE
from ...._evaluation.trace import Step
from ...._language.figures import figure
from ...._language.mechanisms.limits import Limited
from ...._language.tree import Act, Line
from ...._language.values import is_unknown
from ...._reading import entries
from ...._ruleset.model import TEXT, Role
from ... import maths
from ...document import Anchor, Block, Paragraph, Section, Span, Text, joined, plain
from .. import summary
from .cells import anchor_of, aside, measured, prose, status
from .formulas import calculation, facts, forms, stated_check
from .selection import Selection, Shown

_CASES = (Act.CASE, Act.NOT_CASE, Act.OPEN_CASE, Act.RIVAL_CASE)
_NOTE = "Figures are rounded only in print. Each symbol links to its own working, or to its input."


def working_section(selection: Selection) -> Section:
    book, writer = selection.book, _Writer(selection)
    rules: dict[str, list[Block]] = {clause: [] for clause in book.sources.rules}
    derived = [step for step in selection.in_order() if not is_input(step)]
    for key, steps in groupby(derived, lambda step: step.symbol.key):
        rules[book.symbols[key].rule] += writer.symbol(list(steps))
    checks: dict[tuple[str, str, str], list[Shown]] = {}
    for one in selection.every_check():
        if not one.check.declared:
            checks.setdefault((book.symbols[one.row.owner[0]].rule, one.check.clause, one.check.title), []).append(one)
    for (rule, _, _), alike in checks.items():
        rules[rule] += writer.checks(alike)
    titles = {clause: entries.text(rule, "title") for clause, rule in book.sources.rules.items()}
    sections = [Section(f"{clause} {titles[clause]}", blocks) for clause, blocks in rules.items() if blocks]
    return Section("Working", [Paragraph(_NOTE, "quiet"), *sections], "working", new_page=True, sheet="Working")


def is_input(step: Step) -> bool:
    return not step.lines and (step.origin is not None or step.how in ("missing", "default"))


def _telling(step: Step) -> list[Line]:
    """Without the methods that are not valid and, if another gives a result, those that lack their inputs."""
    methods: list[list[Line]] = [[]]
    for working in step.lines:
        if working.act in (Act.METHOD, Act.INVALID, Act.OPEN_METHOD, Act.CORRECTED, Act.RAISED, Act.LOWERED):
            methods.append([])
        methods[-1].append(working)

    def is_idle(method: list[Line]) -> bool:
        lacking = method[0].act is Act.METHOD and method[-1].act is Act.FORMULA and is_unknown(method[-1].value)
        return not is_unknown(step.value) and (lacking or method[0].act in (Act.INVALID, Act.OPEN_METHOD))

    return [working for method in methods if method and not is_idle(method) for working in method]


def _paragraphs(places: list[tuple[str, str, list[Text]]]) -> Iterator[Block]:
    """Each entry is an anchor, where it holds, and its lines. Those that read the same are given once."""
    alike: dict[str, list[tuple[str, str, list[Text]]]] = {}
    for entry in places:
        alike.setdefault(plain(tuple(entry[2])), []).append(entry)
    for same in alike.values():
        wheres = "; ".join(dict.fromkeys(where for _, where, _ in same if where))
        lead = (*(Anchor(anchor) for anchor, _, _ in same), Span(f"{wheres}: ", "quiet") if wheres else "")
        yield from (Paragraph(("" if row else lead, line), "working") for row, line in enumerate(same[0][2]))


class _Writer:
    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        self.run = selection.run
        self.readings_given: set[str] = set()

    def symbol(self, steps: list[Step]) -> Iterator[Block]:
        symbol = steps[0].symbol
        equations = dict.fromkeys(w.label for step in steps for w in step.lines if w.act is Act.FORMULA and w.label)
        cited = aside(", ".join([symbol.clause, *(f"formula {label}" for label in equations)]))
        meaning = prose(symbol.meaning or symbol.name)
        lines = [
            (anchor_of(s.slot), self.selection.where(self.run.place(s.slot)), self.limited_lines(s)) for s in steps
        ]
        if symbol.role is Role.COEFFICIENT and len(steps) == 1:
            anchors = (Anchor(symbol.key), Anchor(lines[0][0]))
            yield Paragraph((anchors, meaning, aside(lines[0][1]), ": ", joined(lines[0][2], "; ")))
        else:
            yield Paragraph((Anchor(symbol.key), Span(meaning, "strong"), cited), "label")
            yield from _paragraphs(lines)
        if (evidence := steps[0].evidence) != TEXT:
            yield Paragraph(Span(f"Evidence: {evidence}. {symbol.source}".strip(), "quiet"), "working")
        yield from self.readings(symbol.readings)

    def lines(self, step: Step) -> Iterator[Text]:
        name, unit = maths.symbol(step.symbol.name), step.symbol.unit
        reasons: list[Line] = []
        shown = None
        workings = _telling(step)
        for working in workings:
            if working.node and working.act in (Act.FORMULA, Act.RAISED, Act.LOWERED):
                limit = "" if working.act is Act.FORMULA else Span(f"{working.act}: ", "quiet")
                yield limit, calculation(self.run, name, working.node, working.place, unit), self.reasons(reasons)
                reasons, shown = [], figure(working.value)
            else:
                reasons.append(working)
        if sum(working.act is Act.METHOD for working in workings) > 1:
            yield Span("taken: ", "quiet"), name, " = ", Span(measured(step.value, unit), "strong")
        elif shown != figure(step.value) or reasons:
            taken = [maths.symbol(self.run.book.symbols[slot[0]].name, anchor_of(slot)) for slot in step.uses[:1]]
            result = "not held by these rules" if step.how == "not held" else measured(step.value, unit)
            chain = [name, *(() if step.lines else taken), Span(result, "strong")]
            yield joined(chain, " = "), self.reasons(reasons)

    def reasons(self, workings: list[Line]) -> Text:
        """The method or row of a table that is used, and why it is this case."""
        named = [
            (Span(f"{working.act} {working.label}".strip(), "quiet"),)
            for working in workings
            if working.act not in (*_CASES, Act.OTHERWISE)
        ]
        tests = dict.fromkeys(facts(self.run, w.node, w.place) for w in workings if w.node)
        because = (Span("as ", "quiet"), joined(list(tests))) if tests else ""
        return (Span("; ", "quiet"), joined([*named, because])) if named or tests else ""

    def limited_lines(self, step: Step) -> list[Text]:
        """The last line also names any limits that did not bite."""
        *lines, last = self.lines(step)
        node, place = self.run.book.definitions[step.symbol.key], self.run.place(step.slot)
        if isinstance(node, Limited) and not any(w.act in (Act.RAISED, Act.LOWERED) for w in step.lines):
            ends = [("at\u00a0least\u00a0", node.at_least), ("at\u00a0most\u00a0", node.at_most)]
            finite = [(words, end) for words, end in ends if end and math.isfinite(end.evaluate(self.run, place))]
            if texts := [(words, joined(forms(self.run, end, place), " = ")) for words, end in finite]:
                last = last, Span(("; ", joined(texts)), "quiet")
        return [*lines, last]

    def checks(self, checks: list[Shown]) -> Iterator[Block]:
        first = checks[0].check
        yield Paragraph((Span(f"Check: {first.title}", "strong"), aside(first.clause)), "label")
        lines: list[tuple[str, str, list[Text]]] = []
        for one in checks:
            route = {axis: one.row.place[axis] for axis in self.selection.place if axis in one.row.place}
            where = ", ".join(filter(None, [summary.where_of(one.check), self.selection.where(route)]))
            lines.append((one.anchor, where, [(stated_check(self.run, one), " → ", status(one.check.status))]))
        yield from _paragraphs(lines)
        applied = [one for one in checks if one.check.status != NOT_APPLICABLE]
        yield from self.readings(tuple(reading for one in applied for reading in one.row.readings))

    def readings(self, readings: tuple[str, ...]) -> Iterator[Block]:
        for reading in readings:
            if reading not in self.readings_given:
                self.readings_given.add(reading)
                yield Paragraph(Span(("Reading: ", prose(reading)), "quiet"), "working")

"""Each clause as symbols, then numbers, then the result."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from ...._analysis.selection import Shown
from ...._evaluation.run import Run
from ...._evaluation.trace import How, Step
from ...._language.figures import figure
from ...._language.mechanisms.corrections import uncorrected
from ...._language.mechanisms.limits import Limited
from ...._language.tree import CATEGORY, OPTION, Act, Line
from ...._language.values import Kind, Value, is_known, is_unknown
from ...._ruleset.model import TEXT, Role, Symbol
from ... import maths
from ...document import Anchor, Block, Paragraph, Section, Span, Text, joined, plain
from .. import wording
from ..wording import prose, spoken
from .cells import NO_BREAK, anchor_of, aside, measured, quiet
from .formulas import calculation, facts, forms, stated_check
from .selection import Selection

_NOTE = "Figures are rounded only in print. Each symbol links to its own working, or to its input."

# The facts behind these say all that there is to say, so the act itself is not named.
_PLAIN_CASES = (Act.CASE, Act.NOT_CASE, Act.OPEN_CASE, Act.OTHERWISE)
_METHODS_PASSED_OVER = (Act.INVALID, Act.OPEN_METHOD)
_LIMITS = (Act.RAISED, Act.LOWERED)


class _Passage(NamedTuple):
    """The working of one value or check, and `where` it holds."""

    anchor: str
    where: str
    lines: list[Text]


def working_section(selection: Selection) -> Section:
    book = selection.book
    writer = _WorkingWriter(selection)
    by_rule: dict[str, list[Block]] = {clause: [] for clause in book.rules}
    derived = [step for step in selection.in_order() if not is_input(step)]
    for key, steps in groupby(derived, lambda step: step.symbol.key):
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


def is_input(step: Step) -> bool:
    """Whether a value is taken from the boat file as it stands, or left out of it."""
    if step.lines:
        return False
    return step.origin is not None or step.how in (How.MISSING, How.DEFAULT)


class _WorkingWriter:
    """It gives each reading only once, where it is first needed."""

    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        self.readings_given: set[str] = set()

    def symbol(self, steps: list[Step]) -> Iterator[Block]:
        """One symbol, at each of its places."""
        symbol = steps[0].symbol
        meaning = prose(_meaning_of(symbol))
        passages = [_Passage(anchor_of(step.slot), self.selection.where(step.place), _lines(step)) for step in steps]
        if symbol.role is Role.COEFFICIENT and len(passages) == 1:
            anchor, where, lines = passages[0]
            yield Paragraph((Anchor(symbol.key), Anchor(anchor), meaning, aside(where), ": ", joined(lines, "; ")))
        else:
            yield Paragraph((Anchor(symbol.key), Span(meaning, "strong"), aside(_citation(steps))), "label")
            yield from _paragraphs(passages)
        if steps[0].evidence != TEXT:
            yield Paragraph(quiet(f"Evidence: {steps[0].evidence}. {symbol.source}".strip()), "working")
        yield from self._readings(symbol.readings)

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
        line = (stated_check(self.selection.run, one), " → ", wording.status(one.check.status))
        return _Passage(one.anchor, where, [line])

    def _readings(self, readings: tuple[str, ...]) -> Iterator[Block]:
        for reading in readings:
            if reading not in self.readings_given:
                self.readings_given.add(reading)
                yield Paragraph(quiet(("Reading: ", prose(reading))), "working")


def _meaning_of(symbol: Symbol) -> str:
    if symbol.meaning:
        return symbol.meaning
    if symbol.role is Role.DISAGREEMENT:
        return f"Whether facts disagree: {spoken(symbol.name)}"
    return symbol.name


def _citation(steps: list[Step]) -> str:
    """The clause, and the numbers of the equations that were used."""
    equations = [line.label for step in steps for line in step.lines if line.act == Act.FORMULA and line.label]
    return ", ".join([steps[0].symbol.clause, *(f"formula {number}" for number in dict.fromkeys(equations))])


def _paragraphs(passages: Iterable[_Passage]) -> Iterator[Block]:
    """Passages that read the same are given once."""
    alike: dict[str, list[_Passage]] = {}
    for passage in passages:
        alike.setdefault(plain(tuple(passage.lines)), []).append(passage)
    for same in alike.values():
        anchors = tuple(Anchor(passage.anchor) for passage in same)
        places = "; ".join(dict.fromkeys(passage.where for passage in same if passage.where))
        lead = quiet(f"{places}: ") if places else ""
        first, *rest = same[0].lines
        yield Paragraph((anchors, lead, first), "working")
        for line in rest:
            yield Paragraph(line, "working")


def _lines(step: Step) -> list[Text]:
    """The working of one value. A line that gives a result is printed, with the reasons that led up to it."""
    printed = _as_stated(step)
    reasons: list[Line] = []
    last_result = None
    for line in step.lines:
        if line.act in _METHODS_PASSED_OVER:
            printed.append(_reasons(step.run, [line]))
        elif not line.is_result:
            reasons.append(line)
        elif _lacks_inputs(step, line, reasons):
            methods = [reason for reason in reasons if reason.act == Act.METHOD]
            printed.append(quiet(f"method {methods[-1].label} is not used, since it has no result for this boat"))
            reasons = []
        else:
            printed.append(joined([_result(step, line), _reasons(step.run, reasons)], "; "))
            reasons = []
            last_result = figure(line.value)
    if reasons or last_result != figure(step.value):
        printed.append(joined([_conclusion(step), _reasons(step.run, reasons)], "; "))
    elif _has_several_results(step):
        printed.append(_conclusion(step))
    printed[-1] = joined([printed[-1], _idle_limits(step)], "; ")
    return printed


def _lacks_inputs(step: Step, line: Line, reasons: list[Line]) -> bool:
    """Whether the line is the formula of a method that has no result, while another method has one."""
    is_of_method = any(reason.act == Act.METHOD for reason in reasons)
    return is_of_method and bool(is_unknown(line.value)) and not is_unknown(step.value)


def _has_several_results(step: Step) -> bool:
    methods = sum(line.act == Act.METHOD for line in step.lines)
    results = sum(line.act == Act.FORMULA and not is_unknown(line.value) for line in step.lines)
    return methods > 1 and results > 1


def _equals(step: Step, value: Value) -> Text:
    return maths.symbol(step.symbol.name), " = ", Span(measured(value, step.symbol.unit), "strong")


def _as_stated(step: Step) -> list[Text]:
    """What the boat file says, where the working goes on to correct it."""
    if step.how != How.CORRECTED or not step.working.is_stated:
        return []
    stated = step.run.stated(step.symbol.key, step.place)
    return [(quiet("as stated: "), _equals(step, stated))] if is_known(stated) else []


def _result(step: Step, line: Line) -> Text:
    lead = "" if line.act == Act.FORMULA else quiet(f"{_act(line)}: ")
    if line.node is None or figure(line.node.evaluate(step.run, line.place)) != figure(line.value):
        # The node only bears on the result, as a bound does that the value was already within.
        bound = (joined(forms(step.run, line.node, line.place), " = "), "; ") if line.node else ""
        return lead, bound, _equals(step, line.value)
    return lead, calculation(step.run, maths.symbol(step.symbol.name), line.node, line.place, step.symbol.unit)


def _conclusion(step: Step) -> Text:
    """The value, where no line of working ends with it."""
    name = maths.symbol(step.symbol.name)
    if step.how == How.NOT_HELD:
        return name, " = ", Span("not held by these rules", "strong")
    if _has_several_results(step):
        return quiet("taken: "), _equals(step, step.value)
    if step.lines or not step.uses:
        return _equals(step, step.value)
    source = step.uses[0]
    same_as = maths.symbol(step.run.book.symbols[source[0]].name, anchor_of(source))
    return joined([name, same_as, Span(measured(step.value, step.symbol.unit), "strong")], " = ")


def _act(line: Line) -> str:
    if line.act in _METHODS_PASSED_OVER:
        return f"{line.act}: {line.label}"
    return f"{line.act} {line.label}".strip()


def _reasons(run: Run, lines: list[Line]) -> Text:
    """Such as the method or the row of a table that is used, and the facts that make it this case."""
    parts: list[Text] = []
    tests: list[Text] = []
    for line in lines:
        if line.node is not None and line.node.kind is not Kind.TRUTH:
            parts.append((quiet(f"{_act(line)}: "), joined(forms(run, line.node, line.place), " = ")))
            continue
        if line.act not in _PLAIN_CASES:
            parts.append(quiet(_act(line)))
        if line.node is not None:
            tests.append(facts(run, line.node, line.place))
    if tests:
        parts.append((quiet("as "), joined(list(dict.fromkeys(tests)))))
    return joined(parts)


def _idle_limits(step: Step) -> Text:
    """The limits of a value that lies within them. A limit that bit has a line of its own."""
    definition = uncorrected(step.run.book.definitions[step.symbol.key])
    if not isinstance(definition, Limited) or any(line.act in _LIMITS for line in step.lines):
        return ""
    texts: list[Text] = []
    for words, limit in (("at least ", definition.at_least), ("at most ", definition.at_most)):
        if limit and math.isfinite(limit.evaluate(step.run, step.place)):
            texts.append((words.replace(" ", NO_BREAK), joined(forms(step.run, limit, step.place), " = ")))
    return quiet(joined(texts)) if texts else ""

"""The working of one value, as both the report and `explain` word it."""

from __future__ import annotations

import math
from itertools import pairwise

from ...._evaluation.inputs import Slot
from ...._evaluation.trace import How, Step, Trace
from ...._language.expressions import Reference
from ...._language.figures import figure
from ...._language.mechanisms.corrections import uncorrected
from ...._language.mechanisms.limits import Limited
from ...._language.printer import bare
from ...._language.shorthands import NONE_CONSTANT
from ...._language.tree import Act, Line
from ...._language.values import Kind, Value, is_known, is_unknown
from ...._ruleset.model import Role, Symbol
from ... import maths
from ...document import Link, Span, Text, joined
from ...sentences import choice
from ..wording import spoken
from .cells import NO_BREAK, anchor_of, measured, quiet
from .formulas import FormulaWriter

# The facts behind these say all that there is to say, so the act itself is not named.
_CASES_NOT_TAKEN = (Act.NOT_CASE, Act.OPEN_CASE)
_CASES_TAKEN = (Act.CASE, Act.OTHERWISE)
_METHODS_PASSED_OVER = (Act.INVALID, Act.OPEN_METHOD)
_LIMITS = (Act.RAISED, Act.LOWERED)


def is_input(step: Step) -> bool:
    """Whether a value is taken from the boat file as it stands, or left out of it."""
    if step.how == How.CORRECTED:
        return False
    return step.origin is not None or step.how in (How.MISSING, How.DEFAULT)


def meaning_of(symbol: Symbol) -> str:
    if symbol.meaning:
        return symbol.meaning.partition(";")[0]
    if symbol.role is Role.DISAGREEMENT:
        return f"Whether facts disagree: {spoken(symbol.name)}"
    return spoken(symbol.name)


class StepWriter:
    """A step that only hands on another value of its rule can be folded: the two are then written as one."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self.formulas = FormulaWriter(trace.run)
        self.sources: dict[Slot, Step] = {}

    def fold(self, step: Step) -> Step | None:
        """The step that this one hands on unchanged, if any. From now on, that one goes by this one's name."""
        results = [line for line in step.lines if line.is_result]
        if step.slot in self.sources or step.slot in self.formulas.names or len(results) != 1:
            return self.sources.get(step.slot)
        (line,) = results
        handed_on = bare(line.node) if line.node and line.act == Act.FORMULA else None
        if not isinstance(handed_on, Reference) or step.symbol.kind is not Kind.NUMBER or is_unknown(step.value):
            return None
        source = self.trace.step(self.trace.run.slot(handed_on.key, handed_on.target(line.place)))
        is_own = source.symbol.rule == step.symbol.rule and source.place == step.place
        is_free = source.slot not in self.formulas.names and source.slot not in self.sources
        if not (is_own and is_free) or is_input(source) or source.symbol.role is Role.COEFFICIENT:
            return None
        self.sources[step.slot] = source
        self.formulas.names[source.slot] = step.symbol.name
        return source

    def lines(self, step: Step) -> list[Text]:
        """A line that gives a result is printed, with the reasons that led up to it."""
        if source := self.sources.get(step.slot):
            *first, last = self.lines(source)
            reasons = self._reasons([line for line in step.lines if not line.is_result])
            return [*first, joined([last, self._idle_limits(step), reasons], "; ")]
        if step.symbol.kind is Kind.TRUTH and all(line.act != Act.CORRECTED for line in step.lines):
            return [self._truth(step)]
        printed = self._as_stated(step)
        reasons_so_far: list[Line] = []
        last_result = None
        for line in _lines_that_tell(step):
            if line.act in _METHODS_PASSED_OVER:
                printed.append(self._reasons([line]))
            elif not line.is_result:
                reasons_so_far.append(line)
            elif _lacks_inputs(step, line, reasons_so_far):
                methods = [reason for reason in reasons_so_far if reason.act == Act.METHOD]
                printed.append(quiet(f"method {methods[-1].label} is not used, since it has no result for this boat"))
                reasons_so_far = []
            else:
                printed.append(joined([self._result(step, line), self._reasons(reasons_so_far)], "; "))
                reasons_so_far = []
                last_result = figure(line.value)
        if reasons_so_far or last_result != figure(step.value):
            printed.append(joined([self._conclusion(step), self._reasons(reasons_so_far)], "; "))
        elif _has_several_results(step):
            printed.append(self._conclusion(step))
        printed[-1] = joined([printed[-1], self._idle_limits(step)], "; ")
        return printed

    def citation(self, steps: list[Step]) -> str:
        """The clause of a symbol, and the numbers of the equations that these steps of it used."""
        sources = [self.sources[step.slot] for step in steps if step.slot in self.sources]
        lines = [line for step in (*sources, *steps) for line in step.lines]
        equations = [f"formula {line.label}" for line in lines if line.act == Act.FORMULA and line.label]
        return ", ".join([steps[0].symbol.clause, *dict.fromkeys(equations)])

    def _name(self, step: Step) -> maths.Math:
        name = self.formulas.names.get(step.slot, step.symbol.name)
        return maths.symbol_in_words(name, anchor_of(step.slot))

    def _truth(self, step: Step) -> Text:
        """Its meaning stands above it, as the question that this answers."""
        answer = "not held by these rules" if step.how == How.NOT_HELD else figure(step.value)
        return joined([Span(answer, "strong"), self._reasons(step.lines)], "; ")

    def _equals(self, step: Step, value: Value) -> Text:
        shown = choice(step.symbol, value) if isinstance(value, str) else measured(value, step.symbol.unit)
        return self._name(step), " = ", Span(shown, "strong")

    def _as_stated(self, step: Step) -> list[Text]:
        """What the boat file says, where the working goes on to correct it."""
        if step.how != How.CORRECTED or not step.working.is_stated:
            return []
        stated = step.run.stated(step.symbol.key, step.place)
        return [(quiet("as stated: "), self._equals(step, stated))] if is_known(stated) else []

    def _result(self, step: Step, line: Line) -> Text:
        lead = "" if line.act == Act.FORMULA else quiet(f"{_act(line)}: ")
        if line.node is None or line.node.kind in (Kind.TRUTH, Kind.WORD):
            return lead, self._equals(step, line.value)
        if figure(line.node.evaluate(step.run, line.place)) != figure(line.value):
            # The node only bears on the result, as a bound does that the value was already within.
            bound = joined(self.formulas.forms(line.node, line.place), " = ")
            return lead, bound, "; ", self._equals(step, line.value)
        if source := self._input_of_same_name(step, line):
            return self._equals(step, line.value), ", ", Link("as given", anchor_of(source.slot))
        return lead, self.formulas.calculation(self._name(step), line.node, line.place, step.symbol.unit)

    def _input_of_same_name(self, step: Step, line: Line) -> Step | None:
        """The boat file's own figure for this very value, where the rules hold it under another name."""
        symbol = bare(line.node) if line.node and line.act == Act.FORMULA else None
        spec = step.run.book.declared.inputs.get(symbol.key) if isinstance(symbol, Reference) else None
        if not isinstance(symbol, Reference) or spec is None:
            return None
        if spec.file_key != step.symbol.name and symbol.kind is not Kind.CURVE:
            return None
        source = self.trace.step(step.run.slot(symbol.key, symbol.target(line.place)))
        return source if source.how == How.GIVEN else None

    def _conclusion(self, step: Step) -> Text:
        """The value, where no line of working ends with it."""
        name = self._name(step)
        if step.how == How.NOT_HELD:
            return name, " = ", Span("not held by these rules", "strong")
        if _has_several_results(step):
            return quiet("taken: "), self._equals(step, step.value)
        if step.lines or not step.uses:
            return self._equals(step, step.value)
        source = step.uses[0]
        same_as = maths.symbol_in_words(step.run.book.symbols[source[0]].name, anchor_of(source))
        return joined([name, same_as, Span(measured(step.value, step.symbol.unit), "strong")], " = ")

    def _reasons(self, lines: list[Line]) -> Text:
        """Such as the method or the row of a table that is used, and the facts that make it this case."""
        parts: list[Text] = []
        tests = []
        for line in lines:
            if line.node is not None and line.node.kind is not Kind.TRUTH:
                forms = self.formulas.forms(line.node, line.place)
                parts.append((quiet(f"{_act(line)}: "), joined(forms, " = ")))
                continue
            if line.act in _CASES_TAKEN:
                parts.append(quiet(f"by {line.label}") if line.label else "")
            elif line.act not in (*_CASES_NOT_TAKEN, Act.FORMULA):
                parts.append(quiet(_act(line)))
            if line.node is not None:
                tests.append((line.node, line.place))
        if facts := self.formulas.facts(tests):
            parts.append((quiet("as "), facts))
        return joined(parts)

    def _idle_limits(self, step: Step) -> Text:
        """The limits of a value that lies within them. A limit that bit has a line of its own."""
        definition = uncorrected(step.run.book.definitions[step.symbol.key])
        if not isinstance(definition, Limited) or any(line.act in _LIMITS for line in step.lines):
            return ""
        texts: list[Text] = []
        for words, limit in (("at least ", definition.at_least), ("at most ", definition.at_most)):
            if limit and math.isfinite(limit.evaluate(step.run, step.place)):
                texts.append((words.replace(" ", NO_BREAK), joined(self.formulas.forms(limit, step.place), " = ")))
        return quiet(joined(texts)) if texts else ""


def _lines_that_tell(step: Step) -> list[Line]:
    """Without a method whose result is a plain `none`, which is only there so that the others may all be invalid."""
    lines = list(step.lines)
    for method, result in pairwise(step.lines):
        is_none = result.node is not None and bare(result.node) == NONE_CONSTANT
        if method.act == Act.METHOD and method.node is None and is_none:
            lines = [line for line in lines if line is not method and line is not result]
    return lines


def _lacks_inputs(step: Step, line: Line, reasons: list[Line]) -> bool:
    """Whether the line is the formula of a method that has no result, while another method has one."""
    is_of_method = any(reason.act == Act.METHOD for reason in reasons)
    return is_of_method and bool(is_unknown(line.value)) and not is_unknown(step.value)


def _has_several_results(step: Step) -> bool:
    lines = _lines_that_tell(step)
    methods = sum(line.act == Act.METHOD for line in lines)
    results = sum(line.act == Act.FORMULA and not is_unknown(line.value) for line in lines)
    return methods > 1 and results > 1


def _act(line: Line) -> str:
    if line.act in _METHODS_PASSED_OVER:
        return f"{line.act}: {line.label}"
    if line.act == Act.TABLE:
        return f"{line.act} {spoken(line.label)}"
    return f"{line.act} {line.label}".strip()

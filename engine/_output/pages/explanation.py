"""The derivation of a symbol, a clause or a category, as a tree."""

from __future__ import annotations

import textwrap
from dataclasses import dataclass, replace
from itertools import groupby
from typing import TYPE_CHECKING, Any

from ..._base.clauses import clause_order, is_within
from ..._base.errors import InputError, Problem, did_you_mean
from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import NOT_APPLICABLE, Row
from ..._evaluation.gaps import Cause
from ..._evaluation.inputs import Slot
from ..._evaluation.recording import check_record, fault_record
from ..._evaluation.records import JSON_FORMAT, as_plain
from ..._evaluation.trace import Step
from ..._language.figures import with_unit
from ..._language.requirements import Criterion, Guard
from ..._language.tree import CATEGORY, CONDITION, OPTION, Place
from ..._language.values import Kind, is_unknown
from ..._ruleset.model import TEXT, VALUE_ROLES, Symbol
from .advice.break_even import break_even_records
from .summary import headline, where_of

if TYPE_CHECKING:
    from ..._analysis.advice.results import Advice

_LONG_LINE = 80
_WIDTH = 120


@dataclass(frozen=True)
class Explanation:
    """One step: what it found, the lines that lead there, and the steps that it rests on.

    That of a category opens with `advice`: why not, what it would take, and how firm the verdict is.
    """

    heading: str
    lines: tuple[str, ...] = ()
    steps: tuple[Explanation, ...] = ()
    status: str | None = None
    advice: Advice | None = None

    def to_json(self) -> dict[str, Any]:
        """What `righting explain --json` prints."""
        return {"format": JSON_FORMAT, "advice": as_plain(self.advice), **self._plain()}

    def _plain(self) -> dict[str, Any]:
        steps = [step._plain() for step in self.steps]
        return {"heading": self.heading, "status": self.status, "lines": list(self.lines), "steps": steps}

    def __str__(self) -> str:
        return "\n".join(text for text, _ in self._outline("", ""))

    def _outline(self, first: str, rest: str) -> list[tuple[str, Explanation | None]]:
        """Each line of the tree and, if it is a heading, its step."""
        lines: list[tuple[str, Explanation | None]] = [(first + self.heading, self)]
        if self.advice:
            lines += [(text, None) for line in self.lines for text in textwrap.wrap(line, _WIDTH)]
            lines += _opening(self.advice)
            lines += [("", None), ("Derivation", Explanation(""))] if self.steps else []
        else:
            margin = f"{rest}{'|' if self.steps else ' '}   "
            lines += [(margin + text, None) for line in self.lines for text in _folded(line, _WIDTH - len(margin))]
        for number, step in enumerate(self.steps, start=1):
            last = number == len(self.steps)
            lines += step._outline(rest + ("`- " if last else "+- "), rest + ("   " if last else "|  "))
        return lines


def _folded(line: str, width: int) -> list[str]:
    """Prose is wrapped; a calculation stays on its line."""
    return [line] if " = " in line else textwrap.wrap(line, max(width, _LONG_LINE), subsequent_indent="  ")


def _opening(advice: Advice) -> list[tuple[str, Explanation | None]]:
    from .advice.lines import lines_of

    outline: list[tuple[str, Explanation | None]] = []
    for depth, text, status in lines_of(advice):
        indent = "  " * depth
        wrapped = textwrap.wrap(
            text, _WIDTH, initial_indent=indent, subsequent_indent=indent + "    ", break_on_hyphens=False
        )
        outline += [(line, Explanation(line, status=status)) for line in ([] if depth else [""]) + wrapped]
    return outline


def explanation_of(assessment: AssessedBoat, subject: str | None) -> Explanation:
    return _Explainer(assessment).explain(subject)


def _stacked(working: str) -> list[str]:
    """A long calculation as an engineer writes it, with one equals sign under another."""
    name, *forms = working.split(" = ")
    if len(working) <= _LONG_LINE or not forms:
        return [working]
    return [f"{' ' * len(name) if position else name} = {form}" for position, form in enumerate(forms)]


def _tells(row: Row, category: str, proving: str | None) -> bool:
    """Whether a check bears on the category. The explanation of a clause shows the others too."""
    if row.place.get(CATEGORY, category) != category or row.status == NOT_APPLICABLE:
        return False
    if proving:
        return row.place.get(OPTION, proving) == proving and row.counts
    return OPTION in row.place if row.status == "pass" else not row.moot


class _Explainer:
    def __init__(self, assessment: AssessedBoat) -> None:
        self.assessment = assessment
        self.run = assessment.run
        self.trace = assessment.trace
        self.shown: set[object] = set()

    def explain(self, subject: str | None) -> Explanation:
        assessment, declared = self.assessment, self.run.book.declared
        subject = subject or assessment.category or assessment.best_possible or ["", *declared.categories][-1]
        symbols = [s for s in declared.symbols.values() if s.name == subject and s.role in VALUE_ROLES]
        symbols += [spec.symbol for spec in declared.inputs.values() if spec.file_key == subject and not symbols]
        if subject in declared.categories:
            return self.category(subject)
        if symbols:
            return self.with_break_even(Explanation(self.title(subject), steps=self.symbols(symbols)))
        clause = subject.removeprefix("Annex").removeprefix("annex").strip().removesuffix(".")
        rows = [row for row in assessment.rows if is_within(row.clause, clause)]
        symbols = [s for s in declared.symbols.values() if is_within(s.clause, clause)]
        if not (rows or symbols):
            known = [*declared.categories, *(n for s in declared.symbols.values() for n in (s.name, s.clause))]
            remedy = did_you_mean(subject, known) or "`righting rules list` names the clauses."
            raise InputError(
                Problem(None, subject, f"{assessment.book.id} has no such symbol, clause or category", remedy)
            )
        steps = self.routes(rows) or self.symbols([symbol for symbol in symbols if symbol.role in VALUE_ROLES])
        lines = () if rows else ("No option that is open to this boat has a check in this clause.",)
        return self.with_break_even(Explanation(self.title(f"clause {clause}"), lines, steps))

    def with_break_even(self, explanation: Explanation) -> Explanation:
        named = {self.run.book.symbols[slot[0]].name for slot in self.shown if isinstance(slot, tuple)}
        found = [break_even.text for break_even in break_even_records(self.assessment) if break_even.symbol in named]
        return replace(explanation, lines=(*explanation.lines, *found))

    def title(self, subject: str) -> str:
        return f"{self.assessment.name}, {self.assessment.book.id}: {subject}"

    def category(self, category: str) -> Explanation:
        # The solver is imported here, so that assessing does not wait for it.
        from ..._analysis.advice.advice import advise

        assessment = self.assessment
        routes = [route for route in assessment.routes if route.category == category]
        outcomes = {route.status for route in routes}
        status = next((status for status in ("pass", "unknown") if status in outcomes), "fail")
        verdict = {"pass": "proved", "unknown": "undecided", "fail": "ruled out"}[status]
        verdict = "not assessed" if assessment.out_of_scope else verdict
        lines = [f"{category}: {self.run.book.declared.categories[category]}", f"Verdict: {headline(assessment)}."]
        lines += [assessment.out_of_scope.reason] if assessment.out_of_scope else []
        proving = next((route.option for route in routes if route.status == "pass"), None)
        rows = [row for row in assessment.rows if _tells(row, category, proving)]
        steps = self.routes(rows, in_brief=not proving)
        title = self.title(f"category {category} is {verdict}")
        return Explanation(title, tuple(lines), steps, status, advise(assessment, category))

    def routes(self, rows: list[Row], in_brief: bool = False) -> tuple[Explanation, ...]:
        """In brief, what passes is only named, and only what fails is derived."""
        routes = {(route.category, route.option): route for route in self.assessment.routes}
        steps = []
        for (category, option), group in groupby(rows, lambda row: (row.place.get(CATEGORY), row.place.get(OPTION))):
            members = list(group)
            shown = [row for row in members if not in_brief or row.status != "pass"]
            checks = tuple(self.row(row, derive=not in_brief or row.status == "fail") for row in shown)
            met = sorted({row.clause for row in members} - {row.clause for row in shown}, key=clause_order)
            lines = (f"pass: {', '.join(met)}",) if met else ()
            if route := routes.get((category or "", option or "")):
                heading = f"category {category} by option {option} ({route.title}): {route.status}"
                steps.append(Explanation(heading, lines, checks, route.status))
            else:
                steps.append(Explanation("scope", lines, checks))
        return tuple(steps)

    def row(self, row: Row, derive: bool) -> Explanation:
        check = check_record(self.trace, row)
        status = row.status.replace("_", " ") + (", as declared" if check.declared and row.status != "unknown" else "")
        about = where_of(check)
        lines = [] if check.declared else [check.working]
        if row.status == "fail" and not row.counts:
            lines.append(
                "The clause is met without it." if row.moot else "Another method may pass, or it may not apply."
            )
        lines += self.readings(row.readings if derive and row.status != NOT_APPLICABLE else ())
        formula = (
            row.node.body if isinstance(row.node, Criterion) else row.node.when if isinstance(row.node, Guard) else None
        )
        uses = dict.fromkeys(self.trace.uses(formula, row.place)) if formula and derive else {}
        heading = f"{row.clause} {row.title}{f' ({about})' if about else ''}: {status}"
        return Explanation(heading, tuple(lines), tuple(map(self.step, uses)), row.status)

    def readings(self, readings: tuple[str, ...]) -> list[str]:
        new = [reading for reading in readings if reading not in self.shown]
        self.shown.update(new)
        return [f"reading: {reading}" for reading in new]

    def symbols(self, symbols: list[Symbol]) -> tuple[Explanation, ...]:
        """Each symbol wherever the assessment used it; failing that, wherever it has a value."""
        run = self.run
        keys = [symbol.key for symbol in symbols]
        slots = [slot for key in keys for slot in self.assessment.used_slots if slot[0] == key]
        if not slots:
            slots = [
                run.slot(key, at) for key in keys for at in run.places(key, every_condition=not run.inputs.conditions)
            ]
        return tuple(self.step(slot) for slot in slots)

    def step(self, slot: Slot) -> Explanation:
        step, place = self.trace.step(slot), self.run.place(slot)
        symbol = step.symbol
        heading = f"{symbol.name}{self.about(place)} = {with_unit(step.value, symbol.unit)}"
        if slot in self.shown and step.uses:
            return Explanation(f"{heading}, as above")
        self.shown.add(slot)
        lines = [line for text in step.texts() for line in _stacked(text)]
        if is_unknown(step.value):
            gaps = self.assessment.outcome.gap_finder.of_symbol(symbol.key, place)
            faults = [fault_record(self.run, gap) for gap in gaps if gap.cause is Cause.FAULT and gap.owner == slot]
            lines += [f"cannot be calculated: {fault.reason}" for fault in faults]
        if (evidence := step.evidence) != TEXT:
            lines.append(f"evidence: {evidence}{f'. {symbol.source}' if symbol.source else ''}")
        lines += self.readings(symbol.readings)
        return Explanation(f"{heading}   {self.source(step, place)}", tuple(lines), tuple(map(self.step, step.uses)))

    def about(self, place: Place) -> str:
        named = [f"{axis} {place[axis]}" for axis in (CATEGORY, OPTION) if axis in place]
        parts = list(filter(None, [self.run.item_name(place), place.get(CONDITION), *named]))
        return f" [{', '.join(parts)}]" if parts else ""

    def source(self, step: Step, place: Place) -> str:
        if step.origin:
            reference = f"; reference: {step.origin.reference}" if step.origin.reference else ""
            file = f", from {step.origin.text}" if step.symbol.kind is Kind.CURVE and step.origin.text else ""
            return f"{step.how} at {step.origin.where}{file}{reference}"
        if step.how in ("missing", "default"):
            path = self.run.book.declared.inputs[step.symbol.key].path(place)
            return f"{path} is not given" + ("" if step.how == "missing" else ", so this is its default")
        return f"{step.symbol.clause} {step.symbol.meaning}".strip() + (": not held" if step.how == "not held" else "")

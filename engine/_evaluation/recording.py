"""From one boat's steps, rows and gaps to the public records."""

from __future__ import annotations

import math

from .._language.arithmetic import are_equal
from .._language.expressions import Doubted, Reference, Relation
from .._language.figures import as_json, line_text, with_numbers
from .._language.mechanism import Mechanism
from .._language.printer import bare, to_text
from .._language.requirements import Criterion, ForEach, Guard
from .._language.tree import CATEGORY, CONDITION, OPTION, Act, Line
from .._language.values import YES, Value, as_number
from . import records
from .checks import Row
from .gaps import Gap
from .run import Run
from .trace import How, Step, Trace

_FORMULAS_IN_A_FAULT = 5


def value_record(step: Step) -> records.Value:
    symbol, place, origin = step.symbol, step.place, step.origin
    return records.Value(
        symbol=symbol.name,
        clause=symbol.clause,
        condition=place.get(CONDITION) or None,
        item=step.run.item_name(place),
        category=place.get(CATEGORY),
        option=place.get(OPTION),
        value=as_json(step.value),
        unit=symbol.unit,
        meaning=symbol.meaning,
        how=step.how,
        working=tuple(step.texts()),
        file=origin.where.file if origin else None,
        line=origin.where.line if origin else None,
        reference=origin.reference if origin and origin.reference else None,
        evidence=step.evidence,
        readings=symbol.readings,
    )


def check_record(trace: Trace, row: Row) -> records.Check:
    run, node = trace.run, row.node
    comparison = node.comparison if isinstance(node, Criterion) else None
    actual: Value = None
    required: Value = None
    margin = None
    if comparison is not None:
        actual = as_number(comparison.left.evaluate(run, row.place))
        required = as_number(comparison.right.evaluate(run, row.place))
        margin = _margin(comparison, actual, required)
    elif isinstance(node, Criterion):
        actual, required = node.evaluate(run, row.place), YES
    return records.Check(
        clause=row.clause,
        title=row.title,
        option=row.place.get(OPTION),
        category=row.place.get(CATEGORY),
        condition=row.place.get(CONDITION),
        item=run.item_name(row.place),
        method=row.method or None,
        status=row.status,
        actual=as_json(actual),
        operator=comparison.sign if comparison else None,
        required=as_json(required),
        margin=margin,
        unit=node.unit if comparison and isinstance(node, Criterion) else "",
        declared=is_declared(trace, row),
        counts=row.counts,
        working=_working_of(run, row),
    )


def _margin(comparison: Relation, actual: float, required: float) -> float | None:
    """In the check's own unit, and positive on the safe side."""
    spare = required - actual if comparison.sign in ("<", "<=") else actual - required
    if not math.isfinite(spare):
        return None
    return 0.0 if are_equal(actual, required) else spare


def is_declared(trace: Trace, row: Row) -> bool:
    """Whether the check is no more than a yes or no of the boat file."""
    subject = bare(row.node.body) if isinstance(row.node, Criterion) else None
    if not isinstance(subject, Reference):
        return False
    step = trace.step(trace.run.slot(subject.key, subject.target(row.place)))
    return step.how in (How.DECLARED, How.MISSING)


def _working_of(run: Run, row: Row) -> str:
    if isinstance(row.node, ForEach):
        return f"{row.node.items.name} is not given"
    if row.formula is None:
        return "the rule is not held"
    text = line_text(Line(Act.FORMULA, row.formula, row.place, row.formula.quietly(run, row.place)), run, "")
    return f"only if {text}" if isinstance(row.node, Guard) else text


def fault_record(run: Run, gap: Gap) -> records.Fault:
    symbol, node, place = run.book.symbols[gap.owner[0]], gap.node, gap.place
    formulas = node.shown_in_fault() if isinstance(node, Mechanism) else [node]
    if isinstance(node, Doubted):
        formulas = []  # The note on the disagreement has the figures.
    workings = [f"{to_text(one)} with {to_text(with_numbers(one, run, place))}" for one in formulas]
    return records.Fault(
        clause=symbol.clause,
        symbol=symbol.name,
        condition=place.get(CONDITION),
        item=run.item_name(place),
        reason=node.fault(run, place),
        working="; ".join(workings[:_FORMULAS_IN_A_FAULT]),
    )

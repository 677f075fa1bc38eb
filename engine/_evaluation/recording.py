"""From one boat's steps, rows and gaps to the public records."""

from __future__ import annotations

import math
from collections.abc import Iterator

from .._language.corrections import uncorrected
from .._language.expressions import Reference
from .._language.loops import ItemList
from .._language.mechanisms import Branching, Rescaled, Stated
from .._language.printer import bare, to_text
from .._language.requirements import Check, ForEach, Guard
from .._language.tree import CATEGORY, CONDITION, OPTION, Place
from .._language.values import NO, YES, Value, are_equal, is_unknown
from .._reading import entries
from .._ruleset.model import VALUE_ROLES, Input, Role, Symbol
from .._ruleset.sources import USER
from . import records as results
from .figures import as_json, fill_in, with_numbers
from .gaps import Gap
from .inputs import EVERY_CONDITION, Slot
from .rows import Row
from .run import Run
from .trace import Act, Step, Trace, Working

NOTE = "note"


def evidence_of(symbol: Symbol, value: Value) -> str:
    """A value of the standard that the boat file supplies is the user's own."""
    return USER if symbol.is_supplied and not is_unknown(value) else symbol.evidence


def value_record(run: Run, step: Step) -> results.Value:
    symbol, place, origin = step.symbol, run.place(step.slot), step.origin
    return results.Value(
        symbol=symbol.name,
        clause=symbol.clause,
        condition=place.get(CONDITION) or None,
        item=run.item_name(place),
        category=place.get(CATEGORY),
        option=place.get(OPTION),
        value=as_json(step.value),
        unit=symbol.unit,
        meaning=symbol.meaning,
        how=step.how,
        working=tuple(working.text(run, symbol.name) for working in step.workings),
        file=origin.where.file if origin else None,
        line=origin.where.line if origin else None,
        reference=(origin.reference or None) if origin else None,
        evidence=evidence_of(symbol, step.value),
        readings=symbol.readings,
    )


def known_slots(run: Run) -> list[Slot]:
    """Every input that is given or derivable, and all that the assessment worked out, in dependency order."""
    for key, spec in run.book.declared.inputs.items():
        for place in run.places(key, by_side=bool(spec.derived_from)):
            if spec.derived_from or not is_unknown(run.stated(key, place)):
                run.value(key, place)
                # A key may go through a rule before it becomes the symbol of the same name.
                if spec.file_key != key and run.book.axes.get(spec.file_key) == spec.varies_by and not spec.group:
                    run.value(spec.file_key, place)
    for slot in run.inputs.values:
        if run.place(slot).get(CONDITION) == EVERY_CONDITION and not isinstance(
            uncorrected(run.book.definitions[slot[0]]), Rescaled
        ):
            run.known.setdefault(slot, run.inputs.values[slot])
    position = {key: index for index, key in enumerate(run.book.definitions)}
    slots = [
        s for s, value in run.known.items() if run.book.symbols[s[0]].role in VALUE_ROLES and not is_unknown(value)
    ]
    return sorted(slots, key=lambda slot: position[slot[0]])


def row_working(run: Run, row: Row) -> Working | None:
    if isinstance(row.node, Check):
        return Working(Act.FORMULA, row.node.body, row.place, row.node.evaluate(run, row.place))
    return Working(Act.FORMULA, row.node.when, row.place, NO) if isinstance(row.node, Guard) else None


def check_record(trace: Trace, row: Row) -> results.Check:
    run, node = trace.run, row.node
    actual = required = margin = None
    operator, unit, declared = None, "", False
    if isinstance(node, Check) and (comparison := node.comparison):
        actual, required = (side.evaluate(run, row.place) for side in comparison.children())
        operator, unit = comparison.sign, node.unit
        if math.isfinite(difference := required - actual if operator[0] == "<" else actual - required):
            margin = 0.0 if are_equal(actual, required) else difference
    elif isinstance(node, Check):
        actual, required = node.evaluate(run, row.place), YES
        if isinstance(subject := bare(node.body), Reference):
            declared = trace.step(run.slot(subject.key, subject.target(row.place))).how in ("declared", "missing")
    if working := row_working(run, row):
        text = ("only if " if isinstance(node, Guard) else "") + working.text(run, "")
    else:
        text = f"{node.items.name} is not given" if isinstance(node, ForEach) else "the rule is not held"
    return results.Check(
        clause=row.clause,
        title=row.title,
        option=row.place.get(OPTION),
        category=row.place.get(CATEGORY),
        condition=row.place.get(CONDITION),
        item=run.item_name(row.place),
        method=row.method or None,
        status=row.status,
        actual=as_json(actual),
        operator=operator,
        required=as_json(required),
        margin=margin,
        unit=unit,
        declared=declared,
        counts=row.counts,
        working=text,
    )


def missing_record(run: Run, gap: Gap) -> results.Missing:
    if isinstance(gap.node, ItemList):
        items = run.book.declared.lists[gap.node.name]
        return results.Missing(key=gap.name, clause=items.clause, meaning=items.meaning, unit="", derived_from=())
    return missing_input(
        run.book.declared.inputs[gap.node.key if isinstance(gap.node, Stated) else gap.owner[0]], gap.place
    )


def missing_input(spec: Input, place: Place) -> results.Missing:
    symbol = spec.symbol
    return results.Missing(
        key=spec.path(place),
        clause=symbol.clause,
        meaning=symbol.meaning,
        unit=symbol.unit,
        derived_from=spec.derived_from,
    )


def fault_record(run: Run, gap: Gap) -> results.Fault:
    symbol, node, place = run.book.symbols[gap.owner[0]], gap.node, gap.place
    formulas = [b.when for b in node.branches if b.when] if isinstance(node, Branching) else [node]
    formulas = [divisor for _, divisor in node.divisors] if isinstance(node, Rescaled) else formulas
    return results.Fault(
        clause=symbol.clause,
        symbol=symbol.name,
        condition=place.get(CONDITION),
        item=run.item_name(place),
        reason=node.fault(run, place),
        working="; ".join(f"{to_text(part)} with {to_text(with_numbers(part, run, place))}" for part in formulas[:5]),
    )


def notice_records(run: Run, awarded: Place) -> Iterator[results.Notice]:
    """Signs and the manual follow from a category, so without one there are only notes."""
    for symbol in run.book.with_role(Role.NOTICE):
        kind, wording = entries.text(symbol.entry, "kind"), run.book.wordings[symbol.key]
        cells = [wording.text, *(text for _, text in wording.details), *(cell for row in wording.rows for cell in row)]
        axes = {
            axis for cell in cells for piece in cell if not isinstance(piece, str) for axis in piece.axes(run.book.axes)
        }
        if not awarded and (kind != NOTE or {CATEGORY, OPTION} & {*axes, *run.book.axes[symbol.key]}):
            continue
        for place in run.places(symbol.key, awarded):
            needed = run.value(symbol.key, place)
            if needed == NO or (kind == NOTE and needed != YES):
                continue
            each = wording.rows_for_each
            row_places = [{**place, each: item} for item in run.items(each, place) or ()] if each else [place]
            rows = [tuple(fill_in(cell, run, at) for cell in row) for at in row_places for row in wording.rows]
            yield results.Notice(
                kind=kind,
                clause=symbol.clause,
                title=symbol.meaning,
                text=fill_in(wording.text, run, place),
                certain=needed == YES,
                details={label: fill_in(text, run, place) for label, text in wording.details},
                table=(wording.head, *rows) if wording.head else (),
            )

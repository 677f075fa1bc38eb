"""The lines of working that each kind of node gives. A writer is made once, and then serves any boat."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TypeAlias

from .._language.corrections import Corrected
from .._language.expressions import Constant, Finite, Junction, Logic, NotHeld, Reference
from .._language.loops import ItemList
from .._language.mechanisms import Cases, Derivable, Formula, Limited, Methods, Stated
from .._language.printer import bare
from .._language.tree import Node, Place, walk
from .._language.values import MAYBE, NO, NONE, YES, Kind, Value, is_unknown
from .inputs import Slot
from .run import Run
from .steps import Act, Step, Working

_CASE_ACTS = {YES: Act.CASE, NO: Act.NOT_CASE, MAYBE: Act.OPEN_CASE}

Writer: TypeAlias = Callable[[Run, Step, Value], None]
"""Adds to a step how one node, at one place, came to the value that it is given."""


def uses_of(node: Node, place: Place, run: Run) -> Iterator[Slot]:
    if isinstance(node, Reference):
        yield run.slot(node.key, node.target(place))
    elif not isinstance(node, Constant | ItemList):
        parts = [part for part in node.parts(run, place) if part.reach]
        if isinstance(node, Junction):
            parts = [p for p in parts if p.node.evaluate(run, p.place) == node.settled_by][:1] or parts
        for part in parts:
            yield from uses_of(part.node, part.place, run)


def writer_of(node: Node, place: Place, run: Run) -> Writer:
    """It keeps nothing of `run`, which only names the slots."""
    match node:
        case Formula():
            return _line(Act.FORMULA, node, place, run, node.equation)
        case Reference():
            return _user(node, place, run)
        case Stated():
            return _stated(node)
        case NotHeld():
            return lambda run, step, value: setattr(step, "how", "not held")
        case Cases():
            return _cases(node, place, run)
        case Methods():
            return _methods(node, place, run)
        case Limited():
            return _limited(node, place, run)
        case Corrected():
            return _corrected(node, place, run)
        case Derivable() | Finite():
            return _wrapped(node, place, run)
    return lambda run, step, value: _write_parts(node, place, run, step)


def _write_parts(node: Node, place: Place, run: Run, step: Step) -> None:
    for part in node.parts(run, place):
        if part.reach:
            writer_of(part.node, part.place, run)(run, step, part.node.evaluate(run, part.place))


def _fixed_uses(node: Node, place: Place, run: Run) -> list[Slot] | None:
    """Those of a formula in which every boat uses every symbol."""
    is_fixed = all(type(below).parts is Node.parts for below in walk(node))
    return list(dict.fromkeys(uses_of(node, place, run))) if is_fixed else None


def _user(node: Node, place: Place, run: Run) -> Writer:
    """Adds no line, but only what `uses_of` would give."""
    node = node.body if isinstance(node, Formula) else node
    fixed = _fixed_uses(node, place, run)
    operands = [(one, _user(one, place, run)) for one in node.operands] if isinstance(node, Logic) else []
    settled_by = node.settled_by if isinstance(node, Logic) else None

    def write(run: Run, step: Step, value: Value) -> None:
        if fixed is not None:
            for slot in fixed:
                if slot not in step.uses:
                    step.uses.append(slot)
        elif operands:
            for operand, write_operand in operands:
                if operand.evaluate(run, place) == settled_by:
                    return write_operand(run, step, None)
            for _, write_operand in operands:
                write_operand(run, step, None)
        else:
            step.uses = list(dict.fromkeys([*step.uses, *uses_of(node, place, run)]))
        return None

    return write


def _line(act: Act | None, node: Node, place: Place, run: Run, label: str = "") -> Writer:
    """Without an `act`, the line of a case, which says whether it is taken."""
    write_uses = _user(node, place, run)
    fixed = _fixed_uses(node, place, run)

    def write(run: Run, step: Step, value: Value) -> None:
        step.workings.append(Working(act or _CASE_ACTS[value], node, place, value, label))
        if fixed is None or step.uses:
            write_uses(run, step, value)
        else:
            step.uses += fixed

    return write


def _stated(node: Stated) -> Writer:
    absent, stated = (
        "missing" if node.default is None else "default",
        "declared" if node.kind is Kind.TRUTH else "given",
    )

    def write(run: Run, step: Step, value: Value) -> None:
        slot = step.slot if step.slot in run.inputs.values else run.stated_slot(step.slot)
        step.origin = origin = run.inputs.origins.get(slot)
        step.how = absent if is_unknown(run.inputs.values.get(slot)) else (origin and origin.how) or stated

    return write


def _wrapped(node: Derivable | Finite, place: Place, run: Run) -> Writer:
    """Mostly the value is just that of the body."""
    body = writer_of(node.body, place, run)
    started = node.started if isinstance(node, Derivable) else None

    def write(run: Run, step: Step, value: Value) -> None:
        # A number that was derived may equal the stated one, but is not the same object.
        is_stated = value is run.inputs.values.get(step.slot) and type(value) is float and -NONE < value < NONE
        if is_stated or (started.evaluate(run, place) == NO if started else value == value):
            body(run, step, value)
        else:
            _write_parts(node, place, run, step)

    return write


def _corrected(node: Corrected, place: Place, run: Run) -> Writer:
    body = writer_of(node.body, place, run)

    def write(run: Run, step: Step, value: Value) -> None:
        body(run, step, node.body.evaluate(run, place))
        for correction in node.corrections:
            if correction.disagreement.evaluate(run, place) == YES:
                step.how = "corrected"
                _line(Act.CORRECTED, correction.result, place, run)(run, step, value)
                _user(correction.disagreement, place, run)(run, step, None)

    return write


def _cases(node: Cases, place: Place, run: Run) -> Writer:
    selector = node.by and _user(node.by, place, run)
    branches = [
        (
            branch,
            None if selector else branch.when and _line(None, branch.when, place, run),
            writer_of(branch.then, place, run),
        )
        for branch in node.branches
    ]

    def write(run: Run, step: Step, value: Value) -> None:
        if selector:
            selector(run, step, None)
        in_doubt = False
        for branch, write_case, write_result in branches:
            holds = YES if branch.when is None else branch.when.evaluate(run, place)
            if write_case:
                write_case(run, step, holds)
            if holds == YES:
                if not in_doubt:
                    if not write_case:
                        act, label = (Act.TABLE, branch.name) if selector else (Act.OTHERWISE, "")
                        step.workings.append(Working(act, None, place, YES, label))
                    write_result(run, step, branch.then.evaluate(run, place) if is_unknown(value) else value)
                return
            in_doubt = in_doubt or holds == MAYBE

    return write


def _methods(node: Methods, place: Place, run: Run) -> Writer:
    methods = [(m, m.when and _user(m.when, place, run), writer_of(m.then, place, run)) for m in node.branches]

    def write(run: Run, step: Step, value: Value) -> None:
        for method, write_validity, write_result in methods:
            valid = method.is_open(run, place) != NO
            step.workings.append(Working(Act.METHOD if valid else Act.INVALID, method.when, place, None, method.name))
            if write_validity:
                write_validity(run, step, None)
            if valid:
                write_result(run, step, method.then.evaluate(run, place))

    return write


def _limited(node: Limited, place: Place, run: Run) -> Writer:
    body = writer_of(node.body, place, run)
    fallback = node.least_if_unknown and _line(Act.FALLBACK, node.least_if_unknown, place, run)
    named = [(act, limit) for act, limit in ((Act.RAISED, node.at_least), (Act.LOWERED, node.at_most)) if limit]
    limits = [(act, limit, _line(act, limit, place, run), _user(limit, place, run)) for act, limit in named]
    is_fixed = all(isinstance(bare(limit), Constant) for _, limit in named)
    ends = [limit.evaluate(run, place) for _, limit in named] if is_fixed else None

    def write(run: Run, step: Step, value: Value) -> None:
        if ends and value == value and value not in ends:  # so no limit has bitten
            body(run, step, value)
            return
        body(run, step, value := node.body.evaluate(run, place))
        if (
            fallback
            and node.least_if_unknown
            and is_unknown(value)
            and node.least_if_unknown.evaluate(run, place) == YES
        ):
            fallback(run, step, YES)
        for act, limit, write_limit, write_uses in limits:
            bound = limit.evaluate(run, place)
            if value < bound if act is Act.RAISED else value > bound:
                write_limit(run, step, value := bound)
            write_uses(run, step, None)

    return write

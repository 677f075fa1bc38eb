"""How one boat's values came about: for each, the formula, the case taken, any limit that bit, and its inputs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias
from weakref import WeakKeyDictionary

from .._boat.inputs import Origin, Slot
from .._language.expressions import Comparison, Constant, Finite, Junction, Logic, NotHeld, Reference
from .._language.loops import ItemList
from .._language.mechanisms import Cases, Derivable, Formula, Limited, Methods, Stated
from .._language.printer import bare, to_text
from .._language.tree import Node, Place, walk
from .._language.values import MAYBE, NO, NONE, YES, Kind, Value, is_unknown
from .._ruleset.model import Role, Rulebook, Symbol
from .figures import DIGITS, digits_to_tell_apart, figure, with_numbers
from .run import Run


class Act(StrEnum):
    """What a line of working does."""

    FORMULA = "formula"
    CASE = "case taken"
    NOT_CASE = "case not taken"
    OPEN_CASE = "case undecided"
    OTHERWISE = "no other case holds"
    TABLE = "table row"
    METHOD = "method"
    INVALID = "method not valid"
    FALLBACK = "unknown, so taken at its lower limit"
    RAISED = "raised to its lower limit"
    LOWERED = "lowered to its upper limit"


_CASE_ACTS = {YES: Act.CASE, NO: Act.NOT_CASE, MAYBE: Act.OPEN_CASE}


@dataclass(slots=True)
class Working:
    """One line of a calculation. `label` is the number of an equation, or the name of a method or table row."""

    act: Act
    node: Node | None
    place: Place
    value: Value
    label: str = ""

    def numbers(self, run: Run) -> Node | None:
        """The formula with its numbers, to as many digits as a comparison needs."""
        if self.node is None:
            return None
        digits = DIGITS
        if isinstance(test := bare(self.node), Comparison):
            digits = digits_to_tell_apart(test.left.evaluate(run, self.place), test.right.evaluate(run, self.place))
        return with_numbers(self.node, run, self.place, digits)

    def text(self, run: Run, name: str) -> str:
        """Symbols, then numbers, then the result."""
        numbers = self.numbers(run)
        forms = list(dict.fromkeys(to_text(node) for node in (self.node, numbers) if node is not None))
        if self.act is not Act.FORMULA:
            head = f"{self.act} {self.label}".strip()
            return f"{head}: {forms[0]}{f' ({forms[1]})' if forms[1:] else ''}" if forms else head
        if self.node is not None and self.node.kind is Kind.TRUTH:
            return ": ".join([*forms, figure(self.value)])
        equation = f"   [formula {self.label}]" if self.label else ""
        return " = ".join(dict.fromkeys([name, *forms, figure(self.value)])) + equation


@dataclass(slots=True)
class Step:
    """One value. `uses` leads to the steps that it rests on."""

    slot: Slot
    symbol: Symbol
    value: Value
    workings: list[Working]
    uses: list[Slot]
    origin: Origin | None = None
    how: str = "calculated"


Writer: TypeAlias = Callable[[Run, Step, Value], None]
"""Adds to a step how one node, at one place, came to the value that it is given."""

# Which lines a definition can give, and which symbols they name, is worked out once for all boats.
_PLANS: WeakKeyDictionary[Rulebook, dict[Slot, tuple[Symbol, Place, Writer, str]]] = WeakKeyDictionary()


class Trace:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._steps: dict[Slot, Step] = {}
        self._plans = _PLANS.setdefault(run.book, {})

    def step(self, slot: Slot) -> Step:
        if step := self._steps.get(slot):
            return step
        run = self.run
        symbol, place, write, how = self._plans.get(slot) or self._plan(slot)
        if (value := run.known.get(slot)) is None:
            value = run.value(slot[0], place)
        step = self._steps[slot] = Step(slot, symbol, value, [], [], None, how)
        write(run, step, value)
        return step

    def _plan(self, slot: Slot) -> tuple[Symbol, Place, Writer, str]:
        book, place = self.run.book, self.run.place(slot)
        symbol, write = book.symbols[slot[0]], _writer(book.definitions[slot[0]], place, self.run)
        plan = self._plans[slot] = (
            symbol,
            place,
            write,
            "coefficient" if symbol.role is Role.COEFFICIENT else "calculated",
        )
        return plan

    def uses(self, node: Node, place: Place) -> Iterator[Slot]:
        """The symbols behind a formula. Where one part settles an `and` or an `or`, only those of that part."""
        return _uses(node, place, self.run)


def _uses(node: Node, place: Place, run: Run) -> Iterator[Slot]:
    if isinstance(node, Reference):
        yield run.slot(node.key, node.target(place))
    elif not isinstance(node, Constant | ItemList):
        parts = [part for part in node.parts(run, place) if part.reach]
        if isinstance(node, Junction):
            parts = [p for p in parts if p.node.evaluate(run, p.place) == node.settled_by][:1] or parts
        for part in parts:
            yield from _uses(part.node, part.place, run)


def _writer(node: Node, place: Place, run: Run) -> Writer:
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
        case Derivable() | Finite():
            return _wrapped(node, place, run)
    return lambda run, step, value: _write_parts(node, place, run, step)


def _write_parts(node: Node, place: Place, run: Run, step: Step) -> None:
    for part in node.parts(run, place):
        if part.reach:
            _writer(part.node, part.place, run)(run, step, part.node.evaluate(run, part.place))


def _fixed_uses(node: Node, place: Place, run: Run) -> list[Slot] | None:
    """Those of a formula in which every boat uses every symbol."""
    is_fixed = all(type(below).parts is Node.parts for below in walk(node))
    return list(dict.fromkeys(_uses(node, place, run))) if is_fixed else None


def _user(node: Node, place: Place, run: Run) -> Writer:
    """Adds no line, but only what `_uses` would give."""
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
            step.uses = list(dict.fromkeys([*step.uses, *_uses(node, place, run)]))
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
        step.origin = origin = run.inputs.origins.get(step.slot)
        step.how = absent if is_unknown(run.inputs.values.get(step.slot)) else (origin and origin.how) or stated

    return write


def _wrapped(node: Derivable | Finite, place: Place, run: Run) -> Writer:
    """Mostly the value is just that of the body."""
    body = _writer(node.body, place, run)
    started = node.started if isinstance(node, Derivable) else None

    def write(run: Run, step: Step, value: Value) -> None:
        # A number that was derived may equal the stated one, but is not the same object.
        is_stated = value is run.inputs.values.get(step.slot) and type(value) is float and -NONE < value < NONE
        if is_stated or (started.evaluate(run, place) == NO if started else value == value):
            body(run, step, value)
        else:
            _write_parts(node, place, run, step)

    return write


def _cases(node: Cases, place: Place, run: Run) -> Writer:
    selector = node.by and _user(node.by, place, run)
    branches = [
        (
            branch,
            None if selector else branch.when and _line(None, branch.when, place, run),
            _writer(branch.then, place, run),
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
    methods = [(m, m.when and _user(m.when, place, run), _writer(m.then, place, run)) for m in node.branches]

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
    body = _writer(node.body, place, run)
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

"""How one boat's values came about: for each, the formula, the case taken, any limit that bit, and its inputs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from .._boat.inputs import Origin, Slot
from .._language.expressions import Comparison, Constant, Junction, NotHeld, Reference
from .._language.loops import ItemList
from .._language.mechanisms import Cases, Formula, Limited, Methods, Stated
from .._language.printer import bare, to_text
from .._language.tree import Node, Place
from .._language.values import MAYBE, NO, YES, Kind, Value, is_unknown
from .._ruleset.model import Role, Symbol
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


class Trace:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._steps: dict[Slot, Step] = {}

    def step(self, slot: Slot) -> Step:
        if slot not in self._steps:
            run, place, symbol = self.run, self.run.place(slot), self.run.book.symbols[slot[0]]
            step = self._steps[slot] = Step(slot, symbol, run.value(symbol.key, place), [], [])
            self._follow(run.book.definitions[symbol.key], place, step)
            step.uses = list(dict.fromkeys(step.uses))
            if symbol.role is Role.COEFFICIENT:
                step.how = "coefficient" if step.how == "calculated" else step.how
        return self._steps[slot]

    def uses(self, node: Node, place: Place) -> Iterator[Slot]:
        """The symbols behind a formula. Where one part settles an `and` or an `or`, only those of that part."""
        if isinstance(node, Reference):
            yield self.run.slot(node.key, node.target(place))
        elif not isinstance(node, Constant | ItemList):
            parts = [part for part in node.parts(self.run, place) if part.reach]
            if isinstance(node, Junction):
                parts = [p for p in parts if p.node.evaluate(self.run, p.place) == node.settled_by][:1] or parts
            for part in parts:
                yield from self.uses(part.node, part.place)

    def _write(self, step: Step, act: Act, node: Node, place: Place, label: str = "") -> Value:
        value = node.evaluate(self.run, place)
        step.workings.append(Working(act, node, place, value, label))
        step.uses += self.uses(node, place)
        return value

    def _follow(self, node: Node, place: Place, step: Step) -> None:
        match node:
            case Formula():
                self._write(step, Act.FORMULA, node, place, node.equation)
            case Reference():
                step.uses += self.uses(node, place)
            case Stated():
                self._stated(node, step)
            case NotHeld():
                step.how = "not held"
            case Cases():
                self._cases(node, place, step)
            case Methods():
                for method in node.branches:
                    valid = method.is_open(self.run, place) != NO
                    step.workings.append(
                        Working(Act.METHOD if valid else Act.INVALID, method.when, place, None, method.name)
                    )
                    step.uses += self.uses(method.when, place) if method.when else ()
                    if valid:
                        self._follow(method.then, place, step)
            case Limited():
                self._limited(node, place, step)
            case _:
                for part in node.parts(self.run, place):
                    if part.reach:
                        self._follow(part.node, part.place, step)

    def _stated(self, node: Stated, step: Step) -> None:
        step.origin = self.run.inputs.origins.get(step.slot)
        if is_unknown(self.run.stated(node.key, self.run.place(step.slot))):
            step.how = "missing" if node.default is None else "default"
        else:
            step.how = (step.origin and step.origin.how) or ("declared" if node.kind is Kind.TRUTH else "given")

    def _cases(self, node: Cases, place: Place, step: Step) -> None:
        if node.by is not None:
            step.uses += self.uses(node.by, place)
        for branch, _, taken in node.reached(self.run, place):
            if node.by is not None:
                step.workings += [Working(Act.TABLE, None, place, YES, branch.name)] if taken == YES else []
            elif branch.when is not None:
                self._write(step, _CASE_ACTS[branch.is_open(self.run, place)], branch.when, place)
            elif taken == YES:
                step.workings.append(Working(Act.OTHERWISE, None, place, YES))
            if taken == YES:
                self._follow(branch.then, place, step)

    def _limited(self, node: Limited, place: Place, step: Step) -> None:
        self._follow(node.body, place, step)
        value = node.body.evaluate(self.run, place)
        if is_unknown(value) and node.least_if_unknown and node.least_if_unknown.evaluate(self.run, place) == YES:
            self._write(step, Act.FALLBACK, node.least_if_unknown, place)
        for act, limit in ((Act.RAISED, node.at_least), (Act.LOWERED, node.at_most)):
            if limit is not None:
                bound = limit.evaluate(self.run, place)
                if value < bound if act is Act.RAISED else value > bound:
                    value = self._write(step, act, limit, place)
                step.uses += self.uses(limit, place)

"""What a trace is made of."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from .._language.expressions import Comparison
from .._language.printer import bare, to_text
from .._language.tree import Node, Place
from .._language.values import Kind, Value
from .._ruleset.model import Symbol
from .figures import DIGITS, digits_to_tell_apart, figure, with_numbers
from .inputs import Origin, Slot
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
    CORRECTED = "corrected, since another fact disagrees"
    LOWERED = "lowered to its upper limit"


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

"""The nodes of a requirement. Each is a truth: whether the boat satisfies it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from . import values
from .expressions import Formula, Junction, Logic, Not, Relation
from .loops import ItemList
from .mechanism import Mechanism, Piece, Setting, definition_lines, indented, under
from .printer import to_text
from .shorthands import is_yes_or_no
from .tree import CONDITION, Axes, Context, Node, Part, Place, Wrapper
from .values import NO, YES, Truth


@dataclass(frozen=True)
class Criterion(Wrapper[Truth], Mechanism[Truth]):
    """One row of an assessment: a comparison of actual (left) with required (right), or any other truth."""

    body: Formula[Truth]
    clause: str
    title: str
    unit: str = ""

    @property
    def comparison(self) -> Relation | None:
        formula = self.body.body
        return formula if isinstance(formula, Relation) and not is_yes_or_no(formula) else None

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.body, "check")

    def describe(self) -> list[str]:
        return [f"{to_text(self.body)}   [{self.clause}]"]


@dataclass(frozen=True)
class Labelled(Wrapper[Truth], Mechanism[Truth]):
    """Names the method of the checks below it, or the clause that requires them."""

    body: Node[Truth]
    method: str = ""
    clause: str = ""

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.body, f"method {self.method}" if self.method else "")


@dataclass(frozen=True)
class Combination(Logic, Mechanism[Truth]):
    """`all_of` or `any_of` some requirements."""

    def evaluate(self, boat: Context, place: Place) -> Truth:
        if self.settled_by == NO:
            return super().evaluate(boat, place)
        result: Truth = NO
        for alternative in self.operands:
            result = values.either(result, _unless_met(result, alternative, boat, place))
            if values.is_yes(result) is True:
                return YES
        return result

    def pieces(self) -> Iterator[Piece]:
        return map(Piece, self.operands)

    def settings(self) -> Iterator[Setting]:
        yield Setting("needs", f"{self._form} these")

    @property
    def _form(self) -> str:
        return "all of" if self.word == "and" else "any of"

    def describe(self) -> list[str]:
        lines = [line for operand in self.operands for line in definition_lines(operand)]
        return [f"{self._form}:", *indented(lines)]


def _unless_met(so_far: Truth, alternative: Node[Truth], boat: Context, place: Place) -> Truth:
    """If most boats of an array have met an earlier alternative, this one is worked out for the others alone."""
    if isinstance(so_far, int):
        return alternative.evaluate(boat, place)
    rows = np.flatnonzero(so_far != YES)
    others = boat.unsettled(rows) if 2 * len(rows) < len(so_far) else None
    if others is None:
        return alternative.evaluate(boat, place)
    truth = so_far.copy()
    truth[rows] = alternative.evaluate(others, place)
    return truth


@dataclass(frozen=True)
class Guard(Junction, Mechanism[Truth]):
    """A requirement that applies only `when` something holds, and is otherwise met.

    If it `is_method`, it is valid only then, and is otherwise not met.
    """

    when: Formula[Truth]
    body: Node[Truth]
    is_method: bool
    clause: str
    title: str

    @property
    def settled_by(self) -> int:
        return NO if self.is_method else YES

    @cached_property
    def operands(self) -> tuple[Node[Truth], Node[Truth]]:
        """A method is `when and body`. Any other is `not when or body`."""
        return (self.when if self.is_method else Not(self.when), self.body)

    def members(self, boat: Context, place: Place) -> Iterable[tuple[Node[Truth], Place]]:
        gate, body = self.operands
        return (gate, place), (body, place)

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.when, "only if" if self.is_method else "applies when")
        yield Piece(self.body, guards=(self.when,))

    def describe(self) -> list[str]:
        word = "only if" if self.is_method else "when"
        return under(f"{word} {to_text(self.when)}", self.body)


@dataclass(frozen=True)
class ForEach(Junction, Mechanism[Truth]):
    """A requirement on every item of a list. It is undecided while the list is not given."""

    items: ItemList
    body: Node[Truth]
    clause: str
    title: str

    def members(self, boat: Context, place: Place) -> Iterator[tuple[Node[Truth], Place]]:
        yield self.items, place
        for item in boat.items(self.items.name, place) or ():
            yield self.body, {**place, self.items.name: item}

    def axes(self, of_symbol: Axes) -> set[str]:
        return super().axes(of_symbol) - {self.items.name}

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.items, "for each of")
        yield Piece(self.body)

    def describe(self) -> list[str]:
        return under(f"for each of {self.items.name}", self.body)


@dataclass(frozen=True)
class AbsentCondition(Wrapper[Truth]):
    """Stands for a loading condition that the boat file leaves out, and that is needed only `when` something holds.

    While that is unknown, only that is asked for.
    """

    body: Node[Truth]
    when: Formula[Truth]

    def children(self) -> tuple[Node, ...]:
        return (self.when, self.body)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.when, place)
        yield Part(self.body, place, values.is_yes(self.when.quietly(boat, place)))

    def evaluate(self, boat: Context, place: Place) -> Truth:
        is_needed = self.when.quietly(boat, place)
        boats = values.is_yes(is_needed)
        if boats is False:
            return values.negate(is_needed)
        return values.choose(boats, self.body.evaluate(boat, place), values.negate(is_needed))


@dataclass(frozen=True)
class InConditions(Junction, Mechanism[Truth]):
    """A requirement in each of some loading conditions. Each comes with when it is needed; None is always."""

    conditions: tuple[tuple[str, Formula[Truth] | None], ...]
    body: Node[Truth]

    def members(self, boat: Context, place: Place) -> Iterator[tuple[Node[Truth], Place]]:
        for name, needed_when in self.conditions:
            given = boat.conditions_like(name)
            for condition in given:
                yield self.body, {**place, CONDITION: condition}
            if given:
                continue
            if needed_when is None:
                yield self.body, {**place, CONDITION: name}
            else:
                yield AbsentCondition(self.body, needed_when), {**place, CONDITION: name}

    def axes(self, of_symbol: Axes) -> set[str]:
        return super().axes(of_symbol) - {CONDITION}

    def pieces(self) -> Iterator[Piece]:
        for name, needed_when in self.conditions:
            if needed_when is not None:
                yield Piece(needed_when, f"{name} is needed when")
        yield Piece(self.body)

    def settings(self) -> Iterator[Setting]:
        for name, _ in self.conditions:
            yield Setting("in condition", name)

    def describe(self) -> list[str]:
        return under(f"in {', '.join(name for name, _ in self.conditions)}", self.body)

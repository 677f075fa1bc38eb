"""The nodes of a requirement. Each is a truth: whether the boat satisfies it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from . import values
from .expressions import Comparison, Junction, Not
from .loops import ItemList
from .mechanisms import Formula
from .tree import CONDITION, Context, Node, Part, Place, Wrapper
from .values import NO, YES, Value


@dataclass(frozen=True, slots=True)
class Check(Wrapper):
    """One row of an assessment: a comparison of actual (left) with required (right), or any other truth."""

    body: Formula
    clause: str
    title: str
    unit: str = ""

    @property
    def comparison(self) -> Comparison | None:
        return self.body.body if isinstance(self.body.body, Comparison) else None


@dataclass(frozen=True, slots=True)
class Labelled(Wrapper):
    """Names the method of the checks below it, or the clause that requires them."""

    body: Node
    method: str = ""
    clause: str = ""


@dataclass(frozen=True, slots=True)
class Guard(Junction):
    """A requirement that applies only `when` something holds; or, if `is_method`, a method that is valid only then."""

    when: Formula
    body: Node
    is_method: bool
    clause: str
    title: str

    @property
    def settled_by(self) -> int:
        return NO if self.is_method else YES

    def children(self) -> tuple[Node, ...]:
        return (self.when if self.is_method else Not(self.when), self.body)


@dataclass(frozen=True, slots=True)
class ForEach(Junction):
    """A requirement on every item of a list."""

    items: ItemList
    body: Node
    clause: str
    title: str

    def children(self) -> tuple[Node, ...]:
        return (self.items, self.body)

    def members(self, boat: Context, place: Place) -> Iterator[tuple[Node, Place]]:
        yield self.items, place
        for item in boat.items(self.items.name, place) or ():
            yield self.body, {**place, self.items.name: item}

    def axes(self, of_symbol: Mapping[str, tuple[str, ...]]) -> set[str]:
        return Node.axes(self, of_symbol) - {self.items.name}


@dataclass(frozen=True, slots=True)
class AbsentCondition(Wrapper):
    """Stands for a condition that the boat file leaves out, and that is needed only `when` something holds.

    While that is unknown, only that is asked for.
    """

    when: Node
    body: Node

    def children(self) -> tuple[Node, ...]:
        return (self.when, self.body)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.when, place)
        yield Part(self.body, place, values.is_yes(self.when.evaluate(boat, place)))

    def evaluate(self, boat: Context, place: Place) -> Value:
        when = self.when.evaluate(boat, place)
        needed = values.is_yes(when)
        unneeded = values.negate(when)
        return unneeded if needed is False else values.choose(needed, self.body.evaluate(boat, place), unneeded)


@dataclass(frozen=True, slots=True)
class InConditions(Junction):
    """A requirement in each of some loading conditions. Each comes with when it is needed; None is always."""

    conditions: tuple[tuple[str, Node | None], ...]
    body: Node

    def children(self) -> tuple[Node, ...]:
        return (*(when for _, when in self.conditions if when is not None), self.body)

    def members(self, boat: Context, place: Place) -> Iterator[tuple[Node, Place]]:
        for name, when in self.conditions:
            given = boat.conditions_like(name)
            yield from ((self.body, {**place, CONDITION: condition}) for condition in given)
            if not given:
                yield self.body if when is None else AbsentCondition(when, self.body), {**place, CONDITION: name}

    def axes(self, of_symbol: Mapping[str, tuple[str, ...]]) -> set[str]:
        return Node.axes(self, of_symbol) - {CONDITION}

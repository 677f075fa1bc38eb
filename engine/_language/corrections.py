"""A value that gives way where another fact of the boat file disagrees with it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from . import values
from .expressions import Reference
from .tree import Context, Node, Part, Place, Wrapper
from .values import Value, is_yes


@dataclass(frozen=True, slots=True)
class Correction:
    """Where the `disagreement` holds, the value is held to `result`. `how` is `at_least`, `at_most` or `then`."""

    disagreement: Reference
    how: str
    result: Node


@dataclass(frozen=True, slots=True)
class Corrected(Wrapper):
    """The value of `body`, changed by each disagreement that certainly holds."""

    body: Node
    corrections: tuple[Correction, ...]

    def children(self) -> tuple[Node, ...]:
        return (self.body, *(node for each in self.corrections for node in (each.disagreement, each.result)))

    def evaluate(self, boat: Context, place: Place) -> Value:
        value = self.body.evaluate(boat, place)
        lost = False
        for correction in self.corrections:
            boats = is_yes(correction.disagreement.evaluate(boat, place))
            if boats is False:
                continue
            result = correction.result.evaluate(boat, place)
            lost = values.union(lost, values.overlap(boats, values.is_unknown(result)))
            if correction.how == "at_least":
                result = values.greatest(value, result)
            elif correction.how == "at_most":
                result = values.least(value, result)
            value = values.choose(boats, result, value)
        return values.choose(lost, values.UNKNOWN[self.kind], value)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.body, place)
        for correction in self.corrections:
            boats = is_yes(correction.disagreement.evaluate(boat, place))
            yield Part(correction.disagreement, place, boats)
            yield Part(correction.result, place, boats)


@dataclass(frozen=True, slots=True)
class Doubted(Wrapper):
    """`then: unknown`. `body` is the unknown value, and `reason` says which facts disagree."""

    body: Node
    reason: str

    def children(self) -> tuple[Node, ...]:
        return ()

    def fault(self, boat: Context, place: Place) -> str:
        return self.reason


@dataclass(frozen=True, slots=True)
class Uncorrected(Wrapper):
    """A symbol's name inside a disagreement about it: its value before any correction."""

    body: Node
    symbol: Reference

    def evaluate(self, boat: Context, place: Place) -> Value:
        return self.body.evaluate(boat, self.symbol.target(place))

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.body, self.symbol.target(place))

    def axes(self, of_symbol: Mapping[str, tuple[str, ...]]) -> set[str]:
        return self.symbol.axes({self.symbol.key: tuple(self.body.axes(of_symbol))})


def uncorrected(definition: Node) -> Node:
    return definition.body if isinstance(definition, Corrected) else definition

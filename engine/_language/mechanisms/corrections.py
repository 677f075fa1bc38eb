"""A value that gives way where another fact of the boat file disagrees with it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from .. import arithmetic, values
from ..expressions import Formula, Reference
from ..mechanism import Mechanism, Piece, definition_lines
from ..printer import to_text
from ..tree import Act, Context, Line, Node, Part, Place
from ..values import Mask, Truth, Value

EFFECTS: dict[str, Callable[..., Value]] = {
    "at_least": arithmetic.greatest,
    "at_most": arithmetic.least,
    "then": lambda value, result: result,
}
"""For each key of a disagreement, the corrected value from the value so far and the key's own."""


@dataclass(frozen=True)
class Correction:
    """Where the `disagreement` holds, `result` acts on the value. `effect` is a key of EFFECTS."""

    disagreement: Reference[Truth]
    effect: str
    result: Formula

    @property
    def label(self) -> str:
        return f"if {self.disagreement.text}, {self.effect.replace('_', ' ')}"

    def acts_on(self, boat: Context, place: Place) -> Mask:
        return values.is_yes(self.disagreement.evaluate(boat, place))


@dataclass(frozen=True)
class Corrected(Mechanism):
    """The value of `body`, changed by each disagreement that certainly holds. One that makes it unknown is final."""

    body: Node
    corrections: tuple[Correction, ...]

    @property
    def may_be_none(self) -> bool:
        return self.body.may_be_none

    def evaluate(self, boat: Context, place: Place) -> Value:
        return self.correct(self.body.evaluate(boat, place), boat, place)

    def correct(self, value: Value, boat: Context, place: Place) -> Value:
        """`value` is that of the body, or one that is tried in its place."""
        lost: Mask = False
        for correction in self.corrections:
            boats = correction.acts_on(boat, place)
            if boats is False:
                continue
            result = correction.result.quietly(boat, place)
            lost = values.union(lost, values.overlap(boats, values.is_unknown(result)))
            value = values.choose(boats, EFFECTS[correction.effect](value, result), value)
            if boat.working is not None:
                boat.working.lines.append(Line(Act.CORRECTED, correction.result, place, value, is_result=True))
        return values.choose(lost, self.unknown, value)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.body, place)
        for correction in self.corrections:
            boats = correction.acts_on(boat, place)
            yield Part(correction.disagreement, place, boats)
            yield Part(correction.result, place, boats)

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.body, is_result=True)
        for correction in self.corrections:
            yield Piece(correction.disagreement, "gives way to")
            yield Piece(correction.result, correction.label, is_result=True, guards=(correction.disagreement,))

    def describe(self) -> list[str]:
        lines = [f"{correction.label} {to_text(correction.result)}" for correction in self.corrections]
        return definition_lines(self.body) + lines


def uncorrected(definition: Node) -> Node:
    """A symbol's definition as its own entry states it."""
    return definition.body if isinstance(definition, Corrected) else definition

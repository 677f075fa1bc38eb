"""`at_least` and `at_most`: a number held within limits.

FDS:
  formula: A_GZ / (15.81 * sqrt(L_H))
  at_least: 0.5
  at_most: 1.5
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import cast

from ..._reading import document
from .. import arithmetic, values
from ..expressions import Formula
from ..mechanism import Mechanism, Piece, Reader, definition_lines
from ..printer import to_text
from ..tree import Act, Context, Line, Node, Part, Place
from ..values import Number, Truth


@dataclass(frozen=True)
class Limited(Mechanism[Number]):
    """Where `least_if_unknown` holds, a value that is unknown is taken at its lower limit."""

    MODIFIED_BY = ("at_least", "at_most")
    OTHER_KEYS = ("least_if_unknown",)
    ACTS_AT = 100  # The limits come last, so that nothing takes a value beyond them again.

    body: Node[Number]
    at_least: Formula[Number] | None
    at_most: Formula[Number] | None
    least_if_unknown: Formula[Truth] | None = None

    @classmethod
    def wrap(cls, body: Node, entry: document.Mapping, reader: Reader) -> Node:
        reader.need_number("a limit", entry)
        return cls(
            cast(Node[Number], body),
            reader.number(entry["at_least"]) if "at_least" in entry else None,
            reader.number(entry["at_most"]) if "at_most" in entry else None,
            reader.condition(entry["least_if_unknown"]) if "least_if_unknown" in entry else None,
        )

    def evaluate(self, boat: Context, place: Place) -> Number:
        value = self.body.evaluate(boat, place)
        if self.at_least is not None:
            value = self._with_fallback(value, self.at_least, boat, place)
            value = _held(value, self.at_least, arithmetic.greatest, Act.RAISED, boat, place)
        if self.at_most is not None:
            value = _held(value, self.at_most, arithmetic.least, Act.LOWERED, boat, place)
        return value

    def _with_fallback(self, value: Number, lowest: Formula[Number], boat: Context, place: Place) -> Number:
        if self.least_if_unknown is None:
            return value
        unknown = values.is_unknown(value)
        if unknown is False:
            return value
        allowed = self.least_if_unknown.quietly(boat, place)
        boats = values.overlap(unknown, values.is_yes(allowed))
        if boats is True and boat.working is not None:
            boat.working.lines.append(Line(Act.FALLBACK, self.least_if_unknown, place, allowed))
        return values.choose(boats, lowest.quietly(boat, place), value)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        for node in (self.body, self.at_least, self.at_most):
            if node is not None:
                yield Part(node, place)
        if self.least_if_unknown is not None:
            yield Part(self.least_if_unknown, place, values.is_unknown(self.body.evaluate(boat, place)))

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.body, is_result=True)
        if self.at_least is not None:
            yield Piece(self.at_least, "at least", is_result=True)
        if self.at_most is not None:
            yield Piece(self.at_most, "at most", is_result=True)
        if self.least_if_unknown is not None:
            yield Piece(self.least_if_unknown, "least if unknown, where")

    @property
    def may_be_none(self) -> bool:
        return self.body.may_be_none

    def describe(self) -> list[str]:
        limits = {
            "at least": self.at_least,
            "at most": self.at_most,
            "if unknown, the least, where": self.least_if_unknown,
        }
        lines = [f"{label} {to_text(limit)}" for label, limit in limits.items() if limit]
        return definition_lines(self.body) + lines


def _held(
    value: Number,
    limit: Formula[Number],
    pick: Callable[[Number, Number], Number],
    act: Act,
    boat: Context,
    place: Place,
) -> Number:
    """The value within one limit. The working shows the limit only if it bit."""
    held = pick(value, limit.quietly(boat, place))
    if boat.working is not None and held is not value and values.is_known(held) and held != value:
        boat.working.lines.append(Line(act, limit, place, held, is_result=True))
    return held

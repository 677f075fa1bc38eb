"""An input: stated in the boat file, perhaps in another unit, and perhaps derived from other inputs instead."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ..._base.curve import Curve
from ..._base.numbers import EVERY_DIGIT
from .. import values
from ..expressions import Formula
from ..figures import figure
from ..mechanism import Mechanism, Piece, Setting, definition_lines, under
from ..printer import to_text
from ..tree import Axes, Context, Node, Part, Place
from ..values import Kind, Mask, Number, Scalar, Truth, Value


@dataclass(frozen=True)
class Stated(Mechanism):
    """An input as the boat file gives it, or else its default."""

    key: str
    type: Kind
    varies_by: tuple[str, ...]
    or_none: bool = False
    default: Scalar = None

    @property
    def kind(self) -> Kind:
        return self.type

    @property
    def may_be_none(self) -> bool:
        return self.or_none

    def evaluate(self, boat: Context, place: Place) -> Value:
        if boat.working is not None:
            boat.working.is_stated = True
        stated = boat.stated(self.key, place)
        if self.default is None:
            return stated
        return values.prefer(stated, self.default)

    def axes(self, of_symbol: Axes) -> set[str]:
        return set(self.varies_by)

    def pieces(self) -> Iterator[Piece]:
        return iter(())

    def settings(self) -> Iterator[Setting]:
        if self.default is not None:
            yield Setting("default", figure(self.default, EVERY_DIGIT))

    def describe(self) -> list[str]:
        return []


@dataclass(frozen=True)
class Derivable(Mechanism):
    """An input that is `derived` once the derivation has `started`. If that gives a value, it wins over the `body`."""

    body: Node
    started: Formula[Truth]
    derived: Node

    @property
    def may_be_none(self) -> bool:
        return self.body.may_be_none

    def derive(self, boat: Context, place: Place) -> Value:
        """The derived value alone. It is unknown for the boats whose derivation has not started."""
        started = values.is_yes(self.started.quietly(boat, place))
        if started is False:
            return self.unknown
        return values.choose(started, self.derived.evaluate(boat, place), self.unknown)

    def evaluate(self, boat: Context, place: Place) -> Value:
        derived = self.derive(boat, place)
        underived = values.is_unknown(derived)
        if underived is False:
            return derived
        stated = self.body.evaluate(boat, place)
        if boat.working is not None and boat.working.lines and values.is_known(stated):
            boat.working.lines.clear()  # The derivation came to nothing, and is not used.
        return values.choose(underived, stated, derived)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        underived = values.is_unknown(self.derive(boat, place))
        yield Part(self.body, place, underived)
        # A derivation that is incomplete matters only while the input is not stated either.
        matters = values.union(values.complement(underived), values.is_unknown(self.body.evaluate(boat, place)))
        started = values.is_yes(self.started.quietly(boat, place))
        yield Part(self.derived, place, values.overlap(started, matters))

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.body, is_result=True)
        yield Piece(self.started, "derived if")
        yield Piece(self.derived, "derived", is_result=True, guards=(self.started,))

    def describe(self) -> list[str]:
        return definition_lines(self.body) + under(f"derived if {to_text(self.started)}", self.derived)


@dataclass(frozen=True)
class Rescaled(Mechanism):
    """A stated curve in `unit`. One that is stated in another unit is divided by that unit's formula."""

    body: Node
    unit: str
    divisors: tuple[tuple[str, Formula[Number]], ...]

    def evaluate(self, boat: Context, place: Place) -> Value:
        curves = self.body.evaluate(boat, place)
        result = curves
        for unit, divisor in self.divisors:
            boats = _is_in(unit, curves)
            if boats is not False:
                divided = values.boat_by_boat(self._divide, Kind.CURVE, curves, divisor.evaluate(boat, place))
                result = values.choose(boats, divided, result)
        return result

    def _divide(self, curve: Curve, divisor: float) -> Curve | None:
        return curve.divided(divisor, self.unit) if divisor else None

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.body, place)
        curves = self.body.evaluate(boat, place)
        for unit, divisor in self.divisors:
            yield Part(divisor, place, _is_in(unit, curves))

    def fault(self, boat: Context, place: Place) -> str:
        return "division by zero"

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.body, is_result=True)
        for unit, divisor in self.divisors:
            yield Piece(divisor, f"divisor for {unit}")

    def describe(self) -> list[str]:
        return [f"if in {unit}, divided by {to_text(divisor)}" for unit, divisor in self.divisors]


def _is_in(unit: str, curves: Value) -> Mask:
    """The boats whose curve is stated in that unit."""
    units = values.boat_by_boat(lambda curve: curve.unit, Kind.WORD, curves)
    return values.is_same(units, unit)

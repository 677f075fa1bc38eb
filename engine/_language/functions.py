"""The functions that a formula may call: these and no others. Angles are in degrees."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, reduce

import numpy as np

from .._base.curve import Curve
from .._base.numbers import significant
from . import arithmetic
from .arithmetic import unary
from .tree import Context, Node, Place
from .values import Curves, Kind, Number, Value, boat_by_boat

NUMBER, CURVE = Kind.NUMBER, Kind.CURVE
RADIANS = math.pi / 180
_READINGS_KEPT = 256


@dataclass(frozen=True)
class Function:
    """What a function does, and what it takes.

    `units` reads "arguments -> result", where `U` stands for any one unit and `1` for a pure number. A `variadic`
    function may repeat its last argument. `gives_none` is told which arguments may be `none`.
    """

    apply: Callable[..., Value]
    takes: tuple[Kind, ...]
    units: str
    variadic: bool = False
    takes_none: bool = False
    gives_none: Callable[[list[bool]], bool] = lambda arguments: False
    fault: str = "it has no finite result"


def _on_curve(method: Callable[..., float], angles: int, result: str, gives_none: bool = False) -> Function:
    """A reading of a curve, which takes so many `angles` after the curve and gives the unit `result`."""
    # A search that moves one input asks for the same readings of the same curves again and again.
    reading = lru_cache(maxsize=_READINGS_KEPT)(method)
    return Function(
        lambda *arguments: boat_by_boat(reading, NUMBER, *arguments),
        (CURVE, *[NUMBER] * angles),
        f"{', '.join(['U', *['deg'] * angles])} -> {result}",
        gives_none=lambda arguments: gives_none,
    )


def _at(curve: Curves, angle: Number) -> Value:
    if isinstance(curve, Curve) and isinstance(angle, np.ndarray):
        return curve.along(angle)
    return boat_by_boat(Curve.at, NUMBER, curve, angle)


def _next_angle(curve: Curve, angle: float) -> float:
    """The angle of the curve's first point beyond `angle`."""
    beyond = curve.x[curve.x > angle]
    return float(beyond[0]) if beyond.size else math.nan


def _of_angle(on_scalar: Callable[[float], float], on_array: Callable[..., Number]) -> Function:
    apply = unary(lambda angle: on_scalar(angle * RADIANS), lambda angle: on_array(angle * RADIANS))
    return Function(apply, (NUMBER,), "deg -> 1")


def _extreme(pick: Callable[..., Value], gives_none: Callable[[list[bool]], bool]) -> Function:
    return Function(
        lambda *numbers: reduce(pick, numbers),
        (NUMBER, NUMBER),
        "U, U -> U",
        variadic=True,
        takes_none=True,
        gives_none=gives_none,
    )


FUNCTIONS: dict[str, Function] = {
    "Abs": Function(abs, (NUMBER,), "U -> U"),
    "Max": _extreme(arithmetic.greatest, any),
    "Min": _extreme(arithmetic.least, all),
    "atan": Function(unary(lambda x: math.atan(x) / RADIANS, lambda x: np.arctan(x) / RADIANS), (NUMBER,), "1 -> deg"),
    "cos": _of_angle(math.cos, np.cos),
    "floor": Function(arithmetic.floor, (NUMBER,), "U -> U"),
    "log": Function(unary(math.log, np.log), (NUMBER,), "1 -> 1", fault="logarithm of a number that is not positive"),
    "sin": _of_angle(math.sin, np.sin),
    "sqrt": Function(unary(math.sqrt, np.sqrt), (NUMBER,), "U -> sqrt(U)", fault="root of a negative number"),
    "tan": _of_angle(math.tan, np.tan),
    "area": _on_curve(Curve.area, 2, "U*deg"),
    "at": Function(_at, (CURVE, NUMBER), "U, deg -> U"),
    "fall": _on_curve(Curve.fall, 2, "deg", gives_none=True),
    "last_angle": _on_curve(lambda curve: float(curve.x[-1]), 0, "deg"),
    "next_angle": _on_curve(_next_angle, 1, "deg"),
    "peak": _on_curve(Curve.peak, 2, "U"),
    "peak_angle": _on_curve(Curve.peak_angle, 2, "deg"),
    "rise": _on_curve(Curve.rise, 2, "deg", gives_none=True),
    "vanishing": _on_curve(Curve.vanishing, 0, "deg"),
}


@dataclass(frozen=True)
class Call(Node):
    """A call of one of FUNCTIONS."""

    name: str
    arguments: tuple[Node, ...]

    @property
    def may_be_none(self) -> bool:
        return FUNCTIONS[self.name].gives_none([argument.may_be_none for argument in self.arguments])

    def children(self) -> tuple[Node, ...]:
        return self.arguments

    def evaluate(self, boat: Context, place: Place) -> Value:
        return FUNCTIONS[self.name].apply(*[argument.evaluate(boat, place) for argument in self.arguments])

    def fault(self, boat: Context, place: Place) -> str:
        first = self.arguments[0].evaluate(boat, place)
        if isinstance(first, Curve):
            start, end = significant(max(first.x[0], 0), 6), significant(first.x[-1], 6)
            return f"the curve covers only {start} to {end} deg, and is never extrapolated"
        return FUNCTIONS[self.name].fault

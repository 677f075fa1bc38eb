"""Arithmetic and comparison of numbers, for one boat or for an array of boats.

An operation that has no finite result, such as a division by zero, gives unknown. The search for gaps later tells
that from a missing input.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable

import numpy as np
from numpy import ndarray

from .._base.curve import Floats
from .values import (
    MAYBE,
    NO,
    NONE,
    YES,
    Mask,
    Number,
    Truth,
    choose,
    collapse_mask,
    is_unknown,
    least_in,
    truth_of,
    union,
)

TOLERANCE = 1e-9
"""Two numbers that differ by no more than this share are equal."""

OPPOSITE_SIGN = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_HOLD_IF_LESS = {"<", "<=", "!="}
_HOLD_IF_GREATER = {">", ">=", "!="}


def unknown_where(mask: Mask, number: Number) -> Number:
    unknown: Number = math.nan
    return choose(mask, unknown, number)


def magnitude(number: Number) -> Number:
    return np.abs(number) if isinstance(number, ndarray) else abs(number)


def finite(number: Number) -> Number:
    """Unknown in place of `none`, or of an overflow."""
    if isinstance(number, ndarray):
        return unknown_where(collapse_mask(np.isinf(number)), number)
    return number if math.isfinite(number) else math.nan


def _is_unknown_for_all(number: Number) -> bool:
    return isinstance(number, float) and math.isnan(number)


@np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore")
def _raising(operation: Callable[..., Number], *operands: Number) -> Number:
    """An error in place of an infinity spares the usual case a search for one."""
    return operation(*operands)


def _on_arrays(operation: Callable[..., Number], *operands: Number) -> Number:
    if _is_unknown_for_all(operands[0]) or _is_unknown_for_all(operands[-1]):
        return math.nan
    try:
        return _raising(operation, *operands)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            return finite(operation(*operands))


def unary(on_scalar: Callable[[float], float], on_array: Callable[..., Number]) -> Callable[[Number], Number]:
    """An operation on one number that gives unknown wherever it has no finite result."""

    def apply(operand: Number) -> Number:
        if isinstance(operand, ndarray):
            return _on_arrays(on_array, operand)
        try:
            return finite(on_scalar(operand))
        except (ArithmeticError, ValueError):
            return math.nan

    return apply


def binary(
    on_scalars: Callable[[float, float], float], on_arrays: Callable[..., Number]
) -> Callable[[Number, Number], Number]:
    """An operation on two numbers that gives unknown wherever it has no finite result."""

    def apply(left: Number, right: Number) -> Number:
        if not (isinstance(left, float) and isinstance(right, float)):
            return _on_arrays(on_arrays, left, right)
        try:
            result = on_scalars(left, right)
        except (ArithmeticError, ValueError):
            return math.nan
        return result if math.isfinite(result) else math.nan

    return apply


def _power_of_scalars(base: float, exponent: float) -> float:
    if math.isnan(base) or math.isnan(exponent):
        return math.nan  # Floating point gives 1 for NaN**0 and for 1**NaN.
    if exponent == 3:
        return base * base * base  # One boat must get the very same digits as it does in an array.
    return math.pow(base, exponent)


def _power_of_arrays(base: Number, exponent: Number) -> Number:
    result: Number
    if isinstance(exponent, ndarray) or exponent == 0:
        result = base**exponent + 0 * base + 0 * exponent  # The zeros carry a NaN through, as for scalars.
    elif exponent == 3:
        result = base * base  # Multiplying is ten times as fast as the power.
        result *= base
    elif exponent == 1 / 3 and _is_never_negative(base):
        result = np.cbrt(base)
    else:
        result = base**exponent
    return result


add = binary(operator.add, operator.add)
subtract = binary(operator.sub, operator.sub)
multiply = binary(operator.mul, operator.mul)
divide = binary(operator.truediv, operator.truediv)
power = binary(_power_of_scalars, _power_of_arrays)
OPERATIONS = {"+": add, "-": subtract, "*": multiply, "/": divide, "**": power}
_IN_PLACE = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}


def _is_table(number: Number) -> bool:
    return isinstance(number, ndarray) and number.ndim == 2


def overwriting(sign: str, left: Number, right: Number, scratch: Floats) -> Number:
    """The same as OPERATIONS, where one operand is an array, `scratch`, that nothing else will read.

    Using it for the result is about twice as fast as filling new memory.
    """
    if sign == "**" and isinstance(right, float) and right == 0.5:
        with np.errstate(invalid="ignore"):
            return np.sqrt(scratch, out=scratch)
    if _is_table(left) or _is_table(right):
        return OPERATIONS[sign](left, right)  # With a column of items, the result may be larger than `scratch`.
    if sign not in _IN_PLACE or _is_unknown_for_all(left) or _is_unknown_for_all(right):
        return OPERATIONS[sign](left, right)
    try:
        _raising(_IN_PLACE[sign], left, right, scratch)
    except FloatingPointError:
        return finite(scratch)  # numpy raises only after it has filled the array.
    return scratch


def _floor(number: Number) -> Number:
    # A value that equals a whole number within the tolerance must not drop to the one below.
    whole: Number = np.floor(number + magnitude(number) * TOLERANCE)
    return whole


floor = unary(lambda number: float(_floor(number)), _floor)


def least(first: Number, second: Number) -> Number:
    """Unknown if either is."""
    if isinstance(first, float) and isinstance(second, float):
        return first if first <= second or math.isnan(first) else second
    if _is_unknown_for_all(first) or _is_unknown_for_all(second):
        return math.nan
    if first is NONE or second is NONE:
        return second if first is NONE else first
    if isinstance(first, ndarray) and isinstance(second, float):
        return first.clip(-NONE, second)  # For one limit, this is several times as fast as `minimum`.
    lesser: Number = np.minimum(first, second)
    return lesser


def greatest(first: Number, second: Number) -> Number:
    """Unknown if either is."""
    if isinstance(first, float) and isinstance(second, float):
        return first if first >= second or math.isnan(first) else second
    if _is_unknown_for_all(first) or _is_unknown_for_all(second):
        return math.nan
    if isinstance(first, ndarray) and isinstance(second, float):
        return first.clip(second, NONE)
    greater: Number = np.maximum(first, second)
    return greater


def _is_never_negative(number: Number) -> bool:
    """False too if any is unknown."""
    return bool(least_in(number) >= 0 if isinstance(number, ndarray) else number >= 0)


def _top(number: Number) -> Number:
    """The greatest number that equals this one. Being a product, it leaves `none` equal to nothing but itself."""
    if _is_never_negative(number):
        return number * (1 + TOLERANCE)
    return greatest(number * (1 + TOLERANCE), number * (1 - TOLERANCE))


def _bottom(number: Number) -> Number:
    if _is_never_negative(number):
        return number * (1 - TOLERANCE)
    return least(number * (1 + TOLERANCE), number * (1 - TOLERANCE))


def are_equal(first: Number, second: Number) -> Mask:
    """Equal within the tolerance. False where either is unknown."""
    return collapse_mask((first >= _bottom(second)) & (first <= _top(second)))


# Each is false where a side is unknown.
_HOLDS: dict[str, Callable[[Number, Number], Mask]] = {
    "<": lambda left, right: left < _bottom(right),
    "<=": lambda left, right: left <= _top(right),
    ">": lambda left, right: left > _top(right),
    ">=": lambda left, right: left >= _bottom(right),
    "==": are_equal,
    "!=": lambda left, right: (left < _bottom(right)) | (left > _top(right)),
}


# If every boat passes the test, then no side is unknown and the tolerance cannot change the answer.
_SETTLED_FOR_ALL: dict[str, tuple[Callable[[Number, Number], Mask], Truth]] = {
    "<": (operator.ge, NO),
    "<=": (operator.le, YES),
    ">": (operator.le, NO),
    ">=": (operator.ge, YES),
}


def compare(sign: str, left: Number, right: Number) -> Truth:
    """Numbers within the tolerance are equal, and the sign then decides."""
    if isinstance(left, float) and isinstance(right, float) and abs(left - right) > 2 * TOLERANCE * abs(right):
        # This is the usual case for one boat: the two are far apart.
        signs = _HOLD_IF_LESS if left < right else _HOLD_IF_GREATER
        return YES if sign in signs else NO
    if _is_unknown_for_all(left) or _is_unknown_for_all(right):
        return MAYBE
    if sign in _SETTLED_FOR_ALL and isinstance(right, ndarray):
        test, answer = _SETTLED_FOR_ALL[sign]
        if collapse_mask(test(left, right)) is True:
            return answer
    holds = collapse_mask(_HOLDS[sign](left, right))
    if holds is True:
        return YES  # So no side is unknown.
    return choose(union(is_unknown(left), is_unknown(right)), MAYBE, truth_of(holds))

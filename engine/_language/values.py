"""Three-valued arithmetic and logic, for one boat or for an array of boats.

| Kind   | One boat             | Many boats    | Unknown |
| number | float; `none` is inf | float64 array | NaN     |
| truth  | NO, MAYBE or YES     | int8 array    | MAYBE   |
| word   | str                  | object array  | None    |
| curve  | Curve                | object array  | None    |

A value that all boats share stays a scalar among the arrays, and so does a mask. An operation that has no result,
such as a division by zero, gives unknown; `gaps` later tells that from a missing input.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from enum import Enum
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy import ndarray

Value: TypeAlias = Any
Mask: TypeAlias = Any
Key = TypeVar("Key")

NO, MAYBE, YES = 0, 1, 2
NONE = math.inf
TOLERANCE = 1e-9


class Kind(Enum):
    NUMBER = "number"
    TRUTH = "truth"
    WORD = "word"
    CURVE = "curve"

    __hash__ = object.__hash__  # that of Enum is written in Python, and slow


UNKNOWN: dict[Kind, Value] = {Kind.NUMBER: math.nan, Kind.TRUTH: MAYBE, Kind.WORD: None, Kind.CURVE: None}


def tidy(mask: Mask) -> Mask:
    """A plain bool where every boat agrees, so that whole branches can be skipped."""
    if type(mask) is not ndarray:
        return bool(mask)
    count = np.count_nonzero(mask)
    return False if count == 0 else True if count == mask.size else mask


def overlap(first: Mask, second: Mask) -> Mask:
    if first is True or second is False:
        return second
    if second is True or first is False:
        return first
    return tidy(first & second)


def union(first: Mask, second: Mask) -> Mask:
    if first is False or second is True:
        return second
    if second is False or first is True:
        return first
    return tidy(first | second)


def merge(into: dict[Key, Mask], masks: Mapping[Key, Mask], within: Mask = True) -> None:
    for key, boats in masks.items():
        if (boats := overlap(boats, within)) is not False:
            into[key] = union(into.get(key, False), boats)


def complement(mask: Mask) -> Mask:
    return ~mask if type(mask) is ndarray else not mask


def is_unknown(value: Value) -> Mask:
    if type(value) is float:
        return value != value
    if type(value) is ndarray:
        if value.dtype == object:
            return tidy(np.equal(value, np.array(None)))
        return tidy(value == MAYBE if value.dtype == np.int8 else np.isnan(value))
    return value == MAYBE if type(value) is int else value is None or value != value


def is_yes(truth: Value) -> Mask:
    return truth == YES if type(truth) is int else tidy(truth == YES)


def is_no(truth: Value) -> Mask:
    return truth == NO if type(truth) is int else tidy(truth == NO)


def truth_of(mask: Mask) -> Value:
    if type(mask) is ndarray:
        return mask.view(np.int8) * np.int8(YES)
    return YES if mask else NO


def choose(mask: Mask, chosen: Value, other: Value) -> Value:
    if type(mask) is not ndarray:
        return chosen if mask else other
    if type(chosen) is int or (type(chosen) is ndarray and chosen.dtype == np.int8):
        return other + (chosen - other) * mask.view(np.int8)  # many times faster than `where`
    return np.where(mask, _as_array(chosen), _as_array(other))


def _as_array(value: Value) -> Value:
    return value if isinstance(value, ndarray | float) else np.array(value, dtype=object)


def prefer(value: Value, fallback: Value) -> Value:
    if (unknown := is_unknown(value)) is True:
        return fallback
    return value if unknown is False or is_unknown(fallback) is True else choose(unknown, fallback, value)


def both(first: Value, second: Value) -> Value:
    if type(first) is int:
        return second if first == YES else first if first == NO else _mixed(min, np.minimum, first, second)
    return both(second, first) if type(second) is int else np.minimum(first, second)


def either(first: Value, second: Value) -> Value:
    if type(first) is int:
        return second if first == NO else first if first == YES else _mixed(max, np.maximum, first, second)
    return either(second, first) if type(second) is int else np.maximum(first, second)


def _mixed(on_scalars: Callable[..., Value], on_arrays: Callable[..., Value], first: int, second: Value) -> Value:
    return on_scalars(first, second) if type(second) is int else on_arrays(np.int8(first), second)


def negate(truth: Value) -> Value:
    return YES - truth


def arithmetic(on_scalars: Callable[..., float], on_arrays: Callable[..., Value]) -> Callable[..., Value]:
    """An operation on one or two numbers that gives unknown wherever it has no finite result."""

    def apply(*operands: Value) -> Value:
        if type(operands[0]) is not ndarray and type(operands[-1]) is not ndarray:
            try:
                result = on_scalars(*operands)
            except (ArithmeticError, ValueError):
                return math.nan
            return result if result - result == 0 else math.nan
        if _either_is_unknown_to_all(operands[0], operands[-1]):
            return math.nan
        try:
            with np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore"):
                return on_arrays(*operands)
        except FloatingPointError:
            with np.errstate(all="ignore"):
                return finite(on_arrays(*operands))

    return apply


def _either_is_unknown_to_all(first: Value, second: Value) -> bool:
    return (type(first) is not ndarray and first != first) or (type(second) is not ndarray and second != second)


def _power(base: Value, exponent: Value) -> Value:
    if type(exponent) is ndarray or exponent == 0 or exponent != exponent:
        # Floating point gives 1 for NaN**0 and 1**NaN, where any other operation passes the NaN on.
        return base**exponent + 0 * base + 0 * exponent
    if exponent == 3:
        return base * base * base  # on arrays, ten times as fast
    return base**exponent if type(base) is ndarray else math.pow(base, exponent)


def finite(number: Value) -> Value:
    if type(number) is float:
        return number if number - number == 0 else math.nan
    return choose(tidy(np.isinf(number)), math.nan, number)


OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": _power}
ARITHMETIC = {sign: arithmetic(operation, operation) for sign, operation in OPERATORS.items()}


def least(first: Value, second: Value) -> Value:
    if type(first) is ndarray or type(second) is ndarray:
        return math.nan if _either_is_unknown_to_all(first, second) else np.minimum(first, second)
    return first if first <= second or first != first else second


def greatest(first: Value, second: Value) -> Value:
    if type(first) is ndarray or type(second) is ndarray:
        return math.nan if _either_is_unknown_to_all(first, second) else np.maximum(first, second)
    return first if first >= second or first != first else second


def _top(number: Value) -> Value:
    """The greatest number that equals this one. Being a product, it leaves `none` equal to nothing but itself."""
    return greatest(number * (1 + TOLERANCE), number * (1 - TOLERANCE))


def _bottom(number: Value) -> Value:
    return least(number * (1 + TOLERANCE), number * (1 - TOLERANCE))


def are_equal(first: Value, second: Value) -> Mask:
    """Equal within the relative tolerance."""
    return (first >= _bottom(second)) & (first <= _top(second))


_LESS, _GREATER = {"<", "<=", "!="}, {">", ">=", "!="}
# Each is false where a side is unknown.
_HOLDS: dict[str, Callable[[Value, Value], Mask]] = {
    "<": lambda left, right: left < _bottom(right),
    "<=": lambda left, right: left <= _top(right),
    ">": lambda left, right: left > _top(right),
    ">=": lambda left, right: left >= _bottom(right),
    "==": are_equal,
    "!=": lambda left, right: (left < _bottom(right)) | (left > _top(right)),
}


def compare(sign: str, left: Value, right: Value) -> Value:
    # Two numbers that are far apart need no more than this.
    if type(left) is float and type(right) is float and abs(left - right) > 2 * TOLERANCE * abs(right):
        return YES if sign in (_LESS if left < right else _GREATER) else NO
    if _either_is_unknown_to_all(left, right):
        return MAYBE
    truth = truth_of(tidy(_HOLDS[sign](left, right)))
    return choose(union(is_unknown(left), is_unknown(right)), MAYBE, truth)


def same_word(left: Value, right: Value) -> Value:
    return choose(union(is_unknown(left), is_unknown(right)), MAYBE, truth_of(tidy(left == right)))


def row_of(value: Value, row: int) -> Value:
    """One boat's share of a value or mask."""
    return value.item(row) if type(value) is ndarray else value


def share_of(value: Value, rows: Value) -> Value:
    """The share of some boats, by their positions."""
    return value.take(rows) if type(value) is ndarray else value


def array_of(items: Sequence[Value], kind: Kind) -> Value:
    return np.fromiter(items, {Kind.NUMBER: float, Kind.TRUTH: np.int8}.get(kind, object), len(items))


def boat_by_boat(function: Callable[..., Value], kind: Kind, *operands: Value) -> Value:
    """Apply a function that takes one boat's known values. Boats with the same values share one call."""
    if any(is_unknown(operand) is True for operand in operands):
        return UNKNOWN[kind]
    sizes = [len(operand) for operand in operands if type(operand) is ndarray]
    if not sizes:
        return function(*operands)
    boats = list(zip(*(o.tolist() if type(o) is ndarray else [o] * sizes[0] for o in operands), strict=True))
    results = {boat: boat_by_boat(function, kind, *boat) for boat in dict.fromkeys(boats)}
    return array_of([results[boat] for boat in boats], kind)

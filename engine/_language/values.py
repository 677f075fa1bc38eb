"""Values and masks, for one boat or for an array of boats, and the three-valued logic on them.

| Kind   | One boat             | Many boats    | Unknown |
| number | float; `none` is inf | float64 array | NaN     |
| truth  | NO, MAYBE or YES     | int8 array    | MAYBE   |
| word   | str                  | object array  | None    |
| curve  | Curve                | object array  | None    |

A value that all boats share stays a scalar among the arrays. A mask picks some of the boats. It is `True` or `False`
where it picks all or none, so `mask is False` is how code skips work that no boat needs.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from enum import Enum
from itertools import compress, repeat
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
from numpy import ndarray
from numpy.typing import NDArray

from .._base.curve import Curve, Floats

Objects: TypeAlias = NDArray[np.object_]
Number: TypeAlias = float | Floats
Truth: TypeAlias = int | NDArray[np.int8]
Word: TypeAlias = str | Objects | None
Curves: TypeAlias = Curve | Objects | None
Value: TypeAlias = Number | Truth | Word | Curves
Scalar: TypeAlias = float | int | str | Curve | None
"""The value of one boat."""
Mask: TypeAlias = bool | NDArray[np.bool_]
Rows: TypeAlias = NDArray[np.intp]
"""The positions of some boats, rising."""

AnyValue = TypeVar("AnyValue", bound=Value)
Key = TypeVar("Key")

NO, MAYBE, YES = 0, 1, 2
NONE = math.inf
"""What a boat does not have, such as a flooding angle. It is greater than any number."""


class Kind(Enum):
    NUMBER = "number"
    TRUTH = "truth"
    WORD = "word"
    CURVE = "curve"

    __hash__ = object.__hash__  # That of Enum is written in Python, and slow.


UNKNOWN: dict[Kind, Scalar] = {Kind.NUMBER: math.nan, Kind.TRUTH: MAYBE, Kind.WORD: None, Kind.CURVE: None}
_SHORT_ARRAY = 200
_NO_OBJECT = np.array(None)
_ARRAY_TYPES: dict[Kind, type] = {Kind.NUMBER: float, Kind.TRUTH: np.int8, Kind.WORD: object, Kind.CURVE: object}


def collapse_mask(mask: Mask | np.bool_) -> Mask:
    """A plain bool if every boat agrees."""
    if not isinstance(mask, ndarray):
        return bool(mask)
    cells = mask.tobytes()  # A search of these is several times as fast as `any` and `all`.
    if True not in cells:
        return False
    if False not in cells:
        return True
    return mask


def overlap(first: Mask, second: Mask) -> Mask:
    if first is True or second is False:
        return second
    if second is True or first is False:
        return first
    return collapse_mask(first & second)


def union(first: Mask, second: Mask) -> Mask:
    if first is False or second is True:
        return second
    if second is False or first is True:
        return first
    return collapse_mask(first | second)


def complement(mask: Mask) -> Mask:
    if isinstance(mask, ndarray):
        return ~mask
    return not mask


def merge_masks(into: dict[Key, Mask], masks: Mapping[Key, Mask], within: Mask = True) -> None:
    """Adds, for each key, those of its boats that lie `within`."""
    for key, boats in masks.items():
        boats = overlap(boats, within)
        if boats is not False:
            into[key] = union(into.get(key, False), boats)


def is_unknown(value: Value) -> Mask:
    if isinstance(value, float):
        return math.isnan(value)
    if isinstance(value, int):
        return value == MAYBE
    if not isinstance(value, ndarray):
        return value is None
    stored_as = value.dtype.kind
    if stored_as == "i":
        return collapse_mask(value == MAYBE)
    if stored_as == "O":
        return collapse_mask(np.equal(value, _NO_OBJECT))
    if value.size and not math.isnan(least_in(value)):
        return False  # This is quicker than to test each.
    return collapse_mask(np.isnan(value))


def least_in(numbers: NDArray[Any]) -> float:
    """NaN if any is. `argmin` takes a fraction of the time that `min` needs to start."""
    least: float = numbers.item(numbers.argmin())
    return least


def is_known(value: Value) -> Mask:
    return complement(is_unknown(value))


def is_same(first: Value, second: Value) -> Mask:
    """Exactly equal. Two numbers that a rule compares go through `arithmetic.compare` instead."""
    return collapse_mask(first == second)


def is_yes(truth: Truth) -> Mask:
    if isinstance(truth, int):
        return truth == YES
    return collapse_mask(truth == YES)


def is_no(truth: Truth) -> Mask:
    if isinstance(truth, int):
        return truth == NO
    return collapse_mask(truth == NO)


def may_hold(truth: Truth) -> Mask:
    """Yes or unknown."""
    return complement(is_no(truth))


def truth_of(mask: Mask) -> Truth:
    if isinstance(mask, ndarray):
        return mask.view(np.int8) * np.int8(YES)
    return YES if mask else NO


def both(first: Truth, second: Truth) -> Truth:
    """Three-valued `and`. As NO < MAYBE < YES, it is the lesser."""
    if isinstance(first, int):
        if first == YES:
            return second
        if first == NO:
            return NO
        if isinstance(second, int):
            return min(first, second)
    elif isinstance(second, int) and second != MAYBE:
        return both(second, first)
    lesser: NDArray[np.int8] = np.minimum(first, second)
    return lesser


def either(first: Truth, second: Truth) -> Truth:
    """Three-valued `or`, which is the greater."""
    if isinstance(first, int):
        if first == NO:
            return second
        if first == YES:
            return YES
        if isinstance(second, int):
            return max(first, second)
    elif isinstance(second, int) and second != MAYBE:
        return either(second, first)
    greater: NDArray[np.int8] = np.maximum(first, second)
    return greater


def negate(truth: Truth) -> Truth:
    return YES - truth


def same_word(left: Word, right: Word) -> Truth:
    if isinstance(left, str) and isinstance(right, str):
        return YES if left == right else NO
    undecided = union(is_unknown(left), is_unknown(right))
    return choose(undecided, MAYBE, truth_of(is_same(left, right)))


def choose(mask: Mask, chosen: AnyValue, other: AnyValue) -> AnyValue:
    """`chosen` for the boats of the mask, and `other` for the rest."""
    if isinstance(mask, ndarray):
        return cast(AnyValue, _blend(mask, chosen, other))
    return chosen if mask else other


def _blend(mask: NDArray[np.bool_], chosen: Value, other: Value) -> Value:
    if isinstance(chosen, int) or (isinstance(chosen, ndarray) and chosen.dtype == np.int8):
        first, second = cast(Truth, chosen), cast(Truth, other)
        return second + (first - second) * mask.view(np.int8)  # This is many times faster than `where`.
    return np.where(mask, _as_operand(chosen), _as_operand(other))


def _as_operand(value: Value) -> float | NDArray[np.generic]:
    """numpy would cut a word to a fixed width, unless it is held as an object."""
    if isinstance(value, ndarray | float):
        return value
    return np.array(value, dtype=object)


def prefer(value: AnyValue, fallback: AnyValue) -> AnyValue:
    """`value`, or `fallback` for the boats where it is unknown."""
    unknown = is_unknown(value)
    if unknown is True:
        return fallback
    if unknown is False or is_unknown(fallback) is True:
        return value
    return choose(unknown, fallback, value)


def of_boat(value: Value | Mask, row: int) -> Scalar:
    """One boat's share of a value or a mask."""
    if isinstance(value, ndarray):
        return cast(Scalar, value.item(row))
    return value


def of_boats(value: AnyValue, rows: Rows) -> AnyValue:
    """The share of some boats."""
    if isinstance(value, ndarray):
        return cast(AnyValue, value.take(rows))
    return value


def empty_array(kind: Kind, size: int) -> NDArray[Any]:
    return np.empty(size, _ARRAY_TYPES[kind])


def array_of(items: Sequence[Value], kind: Kind) -> Value:
    return np.fromiter(items, _ARRAY_TYPES[kind], len(items))


def boat_by_boat(function: Callable[..., Scalar], kind: Kind, *operands: Value) -> Value:
    """Applies a function of one boat's known values. Boats with the same values share one call."""
    arrays = [operand for operand in operands if isinstance(operand, ndarray)]
    if not arrays or len(arrays[0]) <= _SHORT_ARRAY:
        return _for_each_boat(function, kind, operands)
    # In a scan, long stretches of boats are alike. The first of each stands for the rest.
    is_first = _starts_stretch(arrays)
    firsts = np.flatnonzero(is_first)
    of_firsts = _for_each_boat(function, kind, [of_boats(operand, firsts) for operand in operands])
    return of_boats(of_firsts, is_first.cumsum() - 1)


def _for_each_boat(function: Callable[..., Scalar], kind: Kind, operands: Sequence[Value]) -> Value:
    unknown: Mask = False
    size = None
    for operand in operands:
        unknown = union(unknown, is_unknown(operand))
        if isinstance(operand, ndarray):
            size = len(operand)
    if unknown is True:
        return UNKNOWN[kind]
    if size is None:
        return function(*operands)
    columns = [operand.tolist() if isinstance(operand, ndarray) else repeat(operand) for operand in operands]
    boats = list(zip(*columns, strict=False))
    known_boats = boats if unknown is False else compress(boats, ~unknown)
    results = {boat: function(*boat) for boat in dict.fromkeys(known_boats)}
    return np.fromiter(map(results.get, boats, repeat(UNKNOWN[kind])), _ARRAY_TYPES[kind], size)


def _starts_stretch(arrays: Sequence[NDArray[np.generic]]) -> NDArray[np.bool_]:
    """Whether each boat differs from the one before."""
    differs = np.zeros(len(arrays[0]), bool)
    for array in arrays:
        # Numbers are compared by their bits, so that two unknown ones are alike.
        cells = array.view(np.int64) if array.dtype == np.float64 else array
        differs[1:] |= cells[1:] != cells[:-1]
    differs[0] = True
    return differs


def as_number(value: Value) -> float:
    """One boat's number, for code that knows that it has one boat and a number."""
    if not isinstance(value, float):
        raise TypeError(f"{value!r} is not the number of one boat")
    return value


def as_truth(value: Value) -> int:
    """One boat's NO, MAYBE or YES, for code that knows that it has one boat and a truth."""
    if not isinstance(value, int):
        raise TypeError(f"{value!r} is not the truth of one boat")
    return value

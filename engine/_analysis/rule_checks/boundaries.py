"""Moving random boats on to the boundary of a comparison, where narrow gaps and jumps lie."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..._language import values
from ..._language.expressions import Comparison
from ..._language.loops import ItemLoop
from ..._language.tree import Node, Place
from ..._language.values import Kind, Mask, Value
from .sample import BOATS, Sample

_HALVINGS = 70
# Well clear of the tolerance within which values are equal.
_STEP = 1e-6
_MOST_VARIABLES = 12


class Boundary(NamedTuple):
    """The same boats with the left side just below the right, on it and just above. Only `found` ones cross it."""

    below: Sample
    on: Sample
    above: Sample
    found: Mask


def comparisons_in(nodes: Iterable[Node]) -> list[Comparison]:
    """One for each boundary: `x < 1` and `1 <= x` have the same."""
    distinct: dict[frozenset[Node], Comparison] = {}
    pending = list(nodes)
    while pending:
        if isinstance(node := pending.pop(0), Comparison):
            distinct.setdefault(frozenset(node.children()), node)
        elif not isinstance(node, ItemLoop):
            pending += node.children()
    return list(distinct.values())


def boundary_of(comparison: Comparison, sample: Sample, place: Place) -> Boundary | None:
    """By bisection along the variable that takes the most boats across."""
    variables = sample.variables

    def side(key: str, numbers: Value) -> Value:
        moved = sample.with_value(key, numbers)
        difference = comparison.left.evaluate(moved, place) - comparison.right.evaluate(moved, place)
        return np.broadcast_to(np.sign(difference), BOATS)

    def bracket(key: str) -> tuple[Value, Value, Mask]:
        low, high = (np.full(BOATS, end) for end in variables.range(key))
        own = np.minimum(variables.draw(key), high)
        at_own = side(key, own)
        upwards, downwards = (abs(side(key, end) - at_own) > 0 for end in (high, low))
        return np.where(upwards, own, low), np.where(upwards, high, own), upwards | downwards

    keys = sorted(key for key in variables.below([comparison]) if variables.book.symbols[key].kind is Kind.NUMBER)
    with np.errstate(all="ignore"):
        brackets = {key: bracket(key) for key in keys[:_MOST_VARIABLES]}
        if not any(found.any() for _, _, found in brackets.values()):
            return None
        key = max(
            brackets, key=lambda key: (brackets[key][2].any() and not variables.is_whole(key), brackets[key][2].sum())
        )
        low, high, found = brackets[key]
        at_low, rising = side(key, low), side(key, high) > side(key, low)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            before = (side(key, middle) == at_low) & (at_low != 0)
            low, high = np.where(before, middle, low), np.where(before, high, middle)
        # Only zero equals zero, whatever the tolerance.
        on: Value = np.round(high) if variables.is_whole(key) else np.where(abs(high) < 1e-12, 0.0, high)
        step = np.where(rising, 1, -1) * (1.0 if variables.is_whole(key) else _STEP * np.maximum(abs(on), 1e-3))
    below, at, above = (sample.with_value(key, np.clip(on + way * step, *variables.range(key))) for way in (-1, 0, 1))
    return Boundary(below, at, above, values.collapse_mask(found))

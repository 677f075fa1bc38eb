"""A long list read as columns, so that a loop works out its formula once for all the items.

A column has a row for each item. A row has one cell for each boat, or a single cell if all the boats agree. So it
combines with the values of one boat, or of an array of boats, by numpy's broadcasting.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .expressions import (
    Arithmetic,
    Constant,
    Finite,
    IsGiven,
    Logic,
    Negative,
    Not,
    OneItem,
    OneOf,
    Reference,
    Relation,
    Uncorrected,
)
from .functions import Call
from .tree import Context, Node, Place
from .values import Kind, Mask, Truth, Value, array_of, empty_array

LONG_LIST = 16
"""So many items make a list long. For fewer, a plain loop is as quick, and everything can be printed."""

EVERY_ITEM = "\1"
"""Stands in a place for all the items of a list at once. No file can name it."""

_CELL_BY_CELL = (Arithmetic, Call, Relation, Constant, Finite, IsGiven, Logic, Negative, Not, OneItem, OneOf, Reference)


def takes_columns(node: Node, variable: str) -> bool:
    """Whether a formula gives the same cells for columns as it does item by item. `variable` is the loop's axis."""
    if node.kind is Kind.CURVE:
        return False
    if isinstance(node, Uncorrected):
        return all(borrowed_from != variable for _, borrowed_from in node.symbol.borrowed)
    return isinstance(node, _CELL_BY_CELL) and all(takes_columns(child, variable) for child in node.children())


def column_of(cells: Sequence[Value], kind: Kind) -> Value:
    """From each item's value."""
    width = next((len(cell) for cell in cells if isinstance(cell, np.ndarray)), None)
    if width is None:
        return np.asarray(array_of(cells, kind)).reshape(-1, 1)
    column = empty_array(kind, len(cells) * width).reshape(-1, width)
    for row, cell in enumerate(cells):
        column[row] = cell
    return column


def with_rows(column: Value, cells: Mapping[int, Value]) -> Value:
    """A copy of one boat's column, in which some items have other values."""
    width = max((len(cell) for cell in cells.values() if isinstance(cell, np.ndarray)), default=1)
    changed = np.repeat(np.asarray(column), width, axis=1)
    for row, cell in cells.items():
        changed[row] = cell
    return changed


def sum_in_order(column: NDArray[Any]) -> NDArray[Any]:
    """It adds item after item, and so gives the very digits of a plain loop."""
    if column.shape[1] == 1:
        return np.cumsum(column)[-1:]  # Along a single line of memory, `sum` would add in pairs.
    total: NDArray[Any] = np.ascontiguousarray(column).sum(axis=0)
    return total


@dataclass
class AcrossItems(Context):
    """The boats, with a column for each symbol that is asked for at EVERY_ITEM of a list."""

    boat: Context
    list_name: str

    def value(self, key: str, place: Place) -> Value:
        if place.get(self.list_name) == EVERY_ITEM:
            return self.boat.column(key, place, self.list_name, as_stated=False)
        return self.boat.value(key, place)

    def stated(self, key: str, place: Place) -> Value:
        if place.get(self.list_name) == EVERY_ITEM:
            return self.boat.column(key, place, self.list_name, as_stated=True)
        return self.boat.stated(key, place)

    def uncorrected(self, key: str, definition: Node, place: Place) -> Value:
        return self.boat.uncorrected(key, definition, place)


class EveryRound(NamedTuple):
    """All the rounds of a loop at once. A formula gives a column when it is worked out for `boat` at `place`."""

    items: tuple[str, ...]
    boat: AcrossItems
    place: Place
    kept: Truth

    def each(self, mask: Mask) -> list[bool]:
        """For each item of one boat, whether the mask picks it."""
        picked: list[bool] = np.broadcast_to(mask, (len(self.items), 1))[:, 0].tolist()
        return picked

"""Whether each boat is admitted at each of many values. Every pair of a boat and a value is one row of an array."""

from __future__ import annotations

from collections.abc import Callable, Container, Mapping, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..._base.curve import Floats
from ..._evaluation.inputs import Inputs
from ..._evaluation.run import Run, SubsetRun
from ..._evaluation.verdict import in_scope, routes_of
from ..._language import values
from ..._language.tree import Place
from ..._language.values import NO, Mask, Rows, Truth, Value
from ..._ruleset.model import Rulebook

Flags: TypeAlias = NDArray[np.bool_]

_ROWS_AT_ONCE = 130_000
"""More would no longer fit in the processor's cache."""


class Trials:
    """`keys` are the inputs that stand for the varied numbers. A *point* holds a value for each of them."""

    def __init__(self, book: Rulebook, keys: Sequence[str], category: str, batches: list[tuple[Inputs, int]]) -> None:
        self._keys = keys
        self._reached = book.dependencies.reached_by(keys)
        rank = list(book.declared.categories).index(category)
        self._routes = [route for route in routes_of(book) if route.rank <= rank]
        self._runs = [Run(book, inputs) for inputs, _ in batches]
        self._starts = np.cumsum([0, *(size for _, size in batches)])
        self.size = int(self._starts[-1])

    def admitted(self, points: Floats) -> Flags:
        """A row for each point, and a column for each boat: whether the category, or a better one, is not ruled out."""
        return self._at_every_point(points, values.may_hold)

    def proved(self, points: Floats) -> Flags:
        return self._at_every_point(points, values.is_yes)

    def admitted_in_pairs(self, boats: Rows, points: Floats) -> Flags:
        """For each of these boats, at a point of its own."""
        flags = np.empty(len(boats), bool)
        batch_of = np.searchsorted(self._starts, boats, side="right") - 1
        for batch in np.unique(batch_of):
            pairs = np.flatnonzero(batch_of == batch)
            truth = self._truth(self._runs[batch], boats[pairs] - self._starts[batch], points[pairs].T.copy())
            flags[pairs] = values.may_hold(truth)
        return flags

    def _at_every_point(self, points: Floats, test: Callable[[Truth], Mask]) -> Flags:
        flags = np.empty((len(points), self.size), bool)
        for run, start, end in zip(self._runs, self._starts, self._starts[1:], strict=False):
            size = end - start
            at_once = max(_ROWS_AT_ONCE // size, 1)
            for first in range(0, len(points), at_once):
                some = points[first : first + at_once]
                truth = self._truth(run, np.tile(np.arange(size), len(some)), np.repeat(some.T, size, axis=1))
                found = np.broadcast_to(test(truth), len(some) * size)
                flags[first : first + at_once, start:end] = found.reshape(len(some), size)
        return flags

    def _truth(self, whole: Run, rows: Rows, numbers: Floats) -> Truth:
        run = _RunWithNumbers(whole, rows, dict(zip(self._keys, numbers, strict=True)), self._reached)
        truth: Truth = NO
        for route in self._routes:
            truth = values.either(truth, run.truth(route.key, route.place))
        return values.both(in_scope(run), truth)


class _RunWithNumbers(SubsetRun):
    """The boats of a run, each as often as it is tried. Only what the varied numbers reach is worked out again."""

    def __init__(self, whole: Run, rows: Rows, numbers: Mapping[str, Floats], reached: Container[str]) -> None:
        super().__init__(whole, rows)
        self._numbers = numbers
        self._reached = reached

    def value(self, key: str, place: Place) -> Value:
        if key in self._reached:
            return Run.value(self, key, place)
        return super().value(key, place)

    def stated(self, key: str, place: Place) -> Value:
        if key in self._numbers:
            return self._numbers[key]
        return super().stated(key, place)

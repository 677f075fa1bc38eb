"""One coefficient over a range: the boats' categories at each value, and the values at which they flip."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ..._base.curve import Floats
from ..._base.errors import InputError, Problem, Unreadable, Where
from ..._evaluation.run import Run
from ..._evaluation.verdict import decide
from ..._language.expressions import Constant
from ..._language.mechanisms.cases import Cases
from ..._language.tree import Node
from ..._language.values import Value
from ..._reading.quantities import read_quantity
from ..._ruleset.loading import with_coefficients
from ..._ruleset.model import Role, Rulebook
from ..._ruleset.overlay import name_and_cell
from ..._ruleset.sources import as_typed
from .batches import NO_CATEGORY, Batch, categories_at, read_alike
from .reading import Reader
from .results import Flip, Step, Sweep

SWEEP = Where("--sweep")
MOST_STEPS = 1000
NONE = "none"
# A flip is found to this share of a step, or of its own size if a step dwarfs it.
_PRECISION = 5e-11


class Sweeper:
    def __init__(
        self, old: Rulebook, book: Rulebook, name: str, start: float | str, end: float | str, steps: int
    ) -> None:
        """Raises InputError, so that a slip is caught before any boat is read."""
        try:
            self.book = with_coefficients(book, {name: 1.0})
        except InputError as error:
            raise InputError(*(replace(problem, where=SWEEP) for problem in error.problems)) from None
        self.books = old, book
        self.name, (coefficient, self.cell) = name, name_and_cell(name)
        self.symbol = next(s for s in self.book.with_role(Role.COEFFICIENT) if s.name == coefficient)
        try:
            low, high = sorted(read_quantity(as_typed(bound, SWEEP), self.symbol.unit).value for bound in (start, end))
            if low == high or not math.isfinite(high - low):
                raise Unreadable("this is not a range", "Give two different numbers.")
            if not 1 <= steps <= MOST_STEPS:
                raise Unreadable(f"it has {steps} steps", f"Give from 1 to {MOST_STEPS}.")
            if "is_gravity" in self.symbol.entry:
                raise Unreadable("it also converts the units of a boat file", "Try each value with --set.")
        except Unreadable as error:
            raise InputError(error.at(SWEEP, name)) from None
        self.values = [float(f"{value:.14g}") for value in np.linspace(low, high, steps + 1)]
        self.step = (high - low) / steps
        self.counts = [Counter[str]() for _ in self.values]
        self.flips: list[Flip] = []
        self.at_ends = [Reader(with_coefficients(book, {name: end}), old).wide for end in (low, high)]

    def add(self, batch: Batch) -> None:
        if batch.read and not read_alike(batch.read(self.at_ends[0]), batch.read(self.at_ends[1])):
            found = f"it also bears on how {batch.names[0]} is read from its files"
            raise InputError(Problem(SWEEP, self.name, found, "Try each value with --set."))
        rows, lower, below = [], [], []
        before = None
        for step, value in enumerate(self.values):
            now = self._categories(batch, value)
            self.counts[step].update(now.tolist())
            if before is not None:
                rows.append(changed := np.flatnonzero(now != before))
                lower.append(np.full(changed.size, step - 1))
                below.append(np.column_stack([before[changed], now[changed]]))
            before = now
        grid, steps, ends = np.array(self.values), np.concatenate(lower), np.concatenate(below)
        self.flips += self._flips(batch.of_rows(np.concatenate(rows)), grid[steps], grid[steps + 1], *ends.T)

    def _flips(
        self, batch: Batch, start: Floats, end: Floats, first: NDArray[np.str_], last: NDArray[np.str_]
    ) -> Iterator[Flip]:
        """Each boat has a bracket of its own, and all are halved at once."""
        while batch.size:
            low, high = start, end
            while np.any(high - low > self._tolerance(high)):
                middle = low + (high - low) / 2
                same = self._categories(batch, middle) == first
                low, high = np.where(same, middle, low), np.where(same, high, middle)
            above = self._categories(batch, high)
            for name, value, was, now in zip(batch.names, high.tolist(), first.tolist(), above.tolist(), strict=True):
                yield Flip(name=name, value=value, below=was or None, above=now or None)
            more = np.flatnonzero((above != last) & (high < end))
            batch, start, end, first, last = batch.of_rows(more), high[more], end[more], above[more], last[more]

    def _tolerance(self, values: Floats) -> Floats:
        scale = np.minimum(self.step, np.maximum(abs(values), 1.0))
        return np.asarray(np.maximum(_PRECISION * scale, 4 * np.spacing(abs(values))))

    def _categories(self, batch: Batch, value: Value) -> NDArray[np.str_]:
        key = self.symbol.key
        definitions = {**self.book.definitions, key: _with_cell(self.book.definitions[key], self.cell, value)}
        verdict = decide(Run(replace(self.book, definitions=definitions), batch.new))
        return categories_at(verdict, verdict.proved, batch.size)

    def result(self) -> Sweep:
        old, new = self.books
        names = {category: category for category in self.book.declared.categories} | {NONE: NO_CATEGORY}
        return Sweep(
            coefficient=self.name,
            clause=self.symbol.clause,
            unit=self.symbol.unit,
            old=_cell_value(old.definitions.get(self.symbol.key), self.cell),
            new=_cell_value(new.definitions.get(self.symbol.key), self.cell),
            steps=tuple(
                Step(value=value, categories={name: counts[code] for name, code in names.items()})
                for value, counts in zip(self.values, self.counts, strict=True)
            ),
            flips=tuple(sorted(self.flips, key=lambda flip: flip.value)),
        )


def _with_cell(node: Node, cell: Sequence[str], value: Value) -> Node:
    if not (cell and isinstance(node, Cases)):
        return Constant("swept", value)
    rows = [replace(r, then=_with_cell(r.then, cell[1:], value)) if r.name == cell[0] else r for r in node.branches]
    return replace(node, branches=tuple(rows))


def _cell_value(node: Node | None, cell: Sequence[str]) -> float | None:
    if cell and isinstance(node, Cases):
        return _cell_value(next((row.then for row in node.branches if row.name == cell[0]), None), cell[1:])
    return node.value if isinstance(node, Constant) else None

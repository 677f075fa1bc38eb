"""One coefficient over a range: the boats' categories at each value, and the values at which they flip."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..._base.bisection import bisect
from ..._base.curve import Floats
from ..._base.errors import InputError, Problem, Unreadable, Where
from ..._base.numbers import significant
from ..._evaluation.run import Run
from ..._evaluation.verdict import decide
from ..._language.expressions import Constant
from ..._language.mechanisms.tables import Lookup
from ..._language.tree import Node
from ..._language.values import Number, Rows, as_number
from ..._reading.quantities import read_quantity
from ..._ruleset.loading import with_coefficients
from ..._ruleset.model import Role, Rulebook, Symbol
from ..._ruleset.overlay import name_and_cell
from ..._ruleset.sources import as_typed
from .causes import Categories, categories_at
from .reading import PairedBoats, TolerantReader, read_alike
from .results import NO_CATEGORY, Flip, Sweep, SweepStep

SWEEP = Where("--sweep")
MOST_STEPS = 1000

_PRECISION = 5e-11
"""A flip is found to this share of a step, or of its own size if a step dwarfs it."""

_DIGITS_OF_A_STEP = 14
"""Fewer than a float holds, so that a step is at 0.3 and not at 0.30000000000000004."""


class SweepRange(NamedTuple):
    """A coefficient, or one cell of it, with the ends of its range as they were typed."""

    name: str
    start: float | str
    end: float | str
    steps: int


class _Brackets(NamedTuple):
    """Stretches of the range in which a boat's category changes. Each field has one item for each stretch."""

    rows: Rows
    low: Floats
    high: Floats
    at_low: Categories
    at_high: Categories


class Sweeper:
    """Gathers a sweep over all the boats that are added. Raises InputError at once, before any boat is read."""

    def __init__(self, old: Rulebook, new: Rulebook, asked: SweepRange) -> None:
        self.old = old
        self.new = new
        self.name = asked.name
        self.book = _with_cell_in_place(new, asked.name)
        coefficient, self.cell = name_and_cell(asked.name)
        self.symbol = next(symbol for symbol in self.book.with_role(Role.COEFFICIENT) if symbol.name == coefficient)
        try:
            low, high = _ends_of(asked, self.symbol)
        except Unreadable as error:
            raise InputError(error.at(SWEEP, asked.name)) from None
        self.values = [
            float(significant(value, _DIGITS_OF_A_STEP)) for value in np.linspace(low, high, asked.steps + 1)
        ]
        self.step = (high - low) / asked.steps
        self.readers_at_ends = [TolerantReader(with_coefficients(new, {asked.name: end}), old) for end in (low, high)]
        self.counts: list[Counter[str]] = [Counter() for _ in self.values]
        self.flips: list[Flip] = []

    def add(self, boats: PairedBoats) -> None:
        self._refuse_if_reading_differs(boats)
        start = self._started(boats)
        brackets = []
        before = None
        for step, value in enumerate(self.values):
            now = self._categories(start, boats.size, value)
            self.counts[step].update(category or NO_CATEGORY for category in now.tolist())
            if before is not None:
                rows = np.flatnonzero(now != before)
                low, high = np.full(rows.size, self.values[step - 1]), np.full(rows.size, value)
                brackets.append(_Brackets(rows, low, high, before[rows], now[rows]))
            before = now
        all_brackets = _Brackets(*map(np.concatenate, zip(*brackets, strict=True)))
        self.flips += self._flips_within(all_brackets, boats)

    def result(self) -> Sweep:
        categories = [*self.book.declared.categories, NO_CATEGORY]
        steps = [
            SweepStep(value=value, categories={category: counts[category] for category in categories})
            for value, counts in zip(self.values, self.counts, strict=True)
        ]
        return Sweep(
            coefficient=self.name,
            clause=self.symbol.clause,
            unit=self.symbol.unit,
            old=_value_of_cell(self.old.definitions.get(self.symbol.key), self.cell),
            new=_value_of_cell(self.new.definitions.get(self.symbol.key), self.cell),
            steps=tuple(steps),
            flips=tuple(sorted(self.flips, key=lambda flip: flip.value)),
        )

    def _refuse_if_reading_differs(self, boats: PairedBoats) -> None:
        """A boat is read only once, so its inputs must be the same over the whole range."""
        if boats.read_again is None:
            return
        at_low, at_high = (boats.read_again(reader.widened) for reader in self.readers_at_ends)
        if not read_alike(at_low, at_high):
            found = f"it also bears on how {boats.names[0]} is read from its files"
            raise InputError(Problem(SWEEP, self.name, found, "Try each value with --set."))

    def _flips_within(self, brackets: _Brackets, boats: PairedBoats) -> Iterator[Flip]:
        """The first flip in each bracket, and then those in what is left of it."""
        if not brackets.rows.size:
            return
        size = brackets.rows.size
        start = self._started(boats.of_boats(brackets.rows))
        _, flips = bisect(
            lambda values: self._categories(start, size, values) == brackets.at_low,
            inside=brackets.low,
            outside=brackets.high,
            tolerance=self._tolerance(brackets),
        )
        above = self._categories(start, size, flips)
        for index, row in enumerate(brackets.rows):
            yield Flip(
                name=boats.names[row],
                value=float(flips[index]),
                below=str(brackets.at_low[index]) or None,
                above=str(above[index]) or None,
            )
        flips_again = (above != brackets.at_high) & (flips < brackets.high)
        rest = brackets._replace(low=flips, at_low=above)
        yield from self._flips_within(_Brackets(*(column[flips_again] for column in rest)), boats)

    def _tolerance(self, brackets: _Brackets) -> Floats:
        least_size = abs(np.clip(0.0, brackets.low, brackets.high))
        return np.asarray(_PRECISION * np.minimum(self.step, np.maximum(least_size, 1.0)))

    def _started(self, boats: PairedBoats) -> Run:
        """A run from which each trial takes the values that the coefficient does not reach."""
        run = Run(self.book, boats.new)
        decide(run)
        return run

    def _categories(self, start: Run, size: int, value: Number) -> Categories:
        """The proved categories. `value` is one for all the boats, or one for each."""
        key = self.symbol.key
        definitions = {**self.book.definitions, key: _with_cell(self.book.definitions[key], self.cell, value)}
        verdict = decide(start.after_change(replace(self.book, definitions=definitions), start.inputs))
        return categories_at(verdict, verdict.proved, size)


def _with_cell_in_place(book: Rulebook, name: str) -> Rulebook:
    """Setting it to any number refuses a wrong name, and makes a cell that is not held or not yet in its table."""
    try:
        return with_coefficients(book, {name: 1.0})
    except InputError as error:
        raise InputError(*(replace(problem, where=SWEEP) for problem in error.problems)) from None


def _ends_of(asked: SweepRange, symbol: Symbol) -> tuple[float, float]:
    """The lower end and the higher, in the coefficient's unit. Raises Unreadable for a sweep that cannot be made."""
    low, high = sorted(read_quantity(as_typed(end, SWEEP), symbol.unit).value for end in (asked.start, asked.end))
    if low == high or not math.isfinite(high - low):
        raise Unreadable("this is not a range", "Give two different numbers.")
    if not 1 <= asked.steps <= MOST_STEPS:
        raise Unreadable(f"it has {asked.steps} steps", f"Give from 1 to {MOST_STEPS}.")
    if symbol.is_gravity:
        raise Unreadable("it also converts the units of a boat file", "Try each value with --set.")
    return low, high


def _with_cell(node: Node, cell: Sequence[str], value: Number) -> Node:
    """A coefficient with another value. `cell` names the row at each level of its table."""
    if not (cell and isinstance(node, Lookup)):
        return Constant("swept", value)
    rows = []
    for row in node.branches:
        if row.name == cell[0]:
            rows.append(replace(row, then=_with_cell(row.then, cell[1:], value)))
        else:
            rows.append(row)
    return replace(node, branches=tuple(rows))


def _value_of_cell(node: Node | None, cell: Sequence[str]) -> float | None:
    if cell and isinstance(node, Lookup):
        rows = {row.name: row.then for row in node.branches}
        return _value_of_cell(rows.get(cell[0]), cell[1:])
    return as_number(node.value) if isinstance(node, Constant) else None

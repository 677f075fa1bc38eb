"""One number over a range: the boats' categories at each value, and the values at which they flip."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..._base.bisection import bisect
from ..._base.curve import Floats
from ..._base.errors import InputError, Problem, Where
from ..._base.numbers import significant
from ..._evaluation.run import Run
from ..._evaluation.verdict import decide
from ..._language.values import Number, Rows
from ..._ruleset.loading import with_coefficients
from ..._ruleset.model import Rulebook
from ..._ruleset.variables import value_in, with_varied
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
    """The address of a number, with the ends of its range as they were typed."""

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
        self.book, (self.number,) = with_varied(new, [asked.name], SWEEP)
        low, high = self.number.range_between(asked.start, asked.end, SWEEP)
        if not 1 <= asked.steps <= MOST_STEPS:
            raise InputError(Problem(SWEEP, asked.name, f"it has {asked.steps} steps", f"Give from 1 to {MOST_STEPS}."))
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
            clause=self.number.symbol.clause,
            unit=self.number.unit,
            old=value_in(self.old, self.name),
            new=value_in(self.new, self.name),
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
        """A run from which each trial takes the values that the number does not reach."""
        run = Run(self.book, boats.new)
        decide(run)
        return run

    def _categories(self, start: Run, size: int, value: Number) -> Categories:
        """The proved categories. `value` is one for all the boats, or one for each."""
        inputs = replace(start.inputs, values={**start.inputs.values, (self.number.key,): value})
        verdict = decide(start.after_change(self.book, inputs))
        return categories_at(verdict, verdict.proved, size)

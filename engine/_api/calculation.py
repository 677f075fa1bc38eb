"""One figure of the rules, for Python."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._analysis.calculation import Calculated, calculate_symbol, notes_of, steps_of
from .._boat.choice import Settings
from .._evaluation.recording import value_record
from .._evaluation.records import Value
from .._language.figures import Figure, as_json
from .._language.tree import CATEGORY, CONDITION, OPTION
from .._language.values import Kind
from .rule_sets import RulesSource, choice_of


class Calculation:
    """One symbol's value, with its working. `calculate` makes one."""

    def __init__(self, calculated: Calculated) -> None:
        self._calculated = calculated

    @property
    def symbol(self) -> str:
        return self._calculated.symbol.name

    @property
    def unit(self) -> str:
        return self._calculated.symbol.unit

    @property
    def value(self) -> Figure | NDArray[Any]:
        """For one boat, as `Assessment.value` gives it. For many, an array.

        In an array of numbers, unknown is NaN and `none` is infinity. In one of truths or words, unknown is None.
        """
        symbol, value = self._calculated.symbol, self._calculated.value
        if not isinstance(value, np.ndarray):
            return as_json(value)
        if symbol.kind is Kind.TRUTH:
            return np.array([as_json(truth) for truth in value.tolist()], object)
        return value

    def working(self, row: int | None = None) -> tuple[Value, ...]:
        """Each value that the result rests on, inputs first and the result last. For arrays, name the boat's `row`."""
        return tuple(value_record(step) for step in steps_of(self._calculated, row))

    def notes(self, row: int | None = None) -> tuple[str, ...]:
        """What was assumed in reading the inputs, and where one gave way to another that disagrees with it."""
        return tuple(notes_of(self._calculated, row))

    def __repr__(self) -> str:
        return f"<Calculation of {self.symbol}: {self.value}>"


def calculate(
    symbol: str,
    inputs: Mapping[str, object],
    rules: RulesSource | None = None,
    *,
    condition: str | None = None,
    category: str | None = None,
    option: str | None = None,
    settings: Settings | None = None,
    strict: bool = False,
) -> Calculation:
    """Works out one symbol, such as "STIX", from the keys of a boat file. It gives no verdict. Raises InputError.

    Any key at the top of the file may be an array, with one value for each boat. Those that vary with loading are
    of one `condition`: the first, unless it is named. Without `rules`, the default set is used.
    """
    book = choice_of(rules, settings, strict).first
    chosen = {CATEGORY: category, OPTION: option, CONDITION: condition}
    return Calculation(calculate_symbol(book, symbol, inputs, chosen))

"""The run of a boat after a move, or of an array of boats that make one move each."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from ..._evaluation.inputs import Slot
from ..._evaluation.run import Run
from ..._language.columns import LONG_LIST, with_rows
from ..._language.mechanisms.corrections import Corrected, uncorrected
from ..._language.tree import Node, Place
from ..._language.values import (
    UNKNOWN,
    Objects,
    Rows,
    Scalar,
    Value,
    as_number,
    empty_array,
    is_unknown,
    of_boats,
    prefer,
)
from .variables import Move, Variable


class TrialRun(Run):
    """It works out only what the graph says that the `changed` symbols reach, and asks the `base` for the rest.

    So it costs next to nothing to start, which matters as a search starts hundreds. One of the `pins` takes the place
    of a symbol's own definition, for the boats where the pin is known. A disagreement still corrects a pinned value.
    """

    def __init__(self, base: Run, stated: Mapping[Slot, Value], pins: Mapping[Slot, Value], changed: set[str]) -> None:
        super().__init__(base.book, replace(base.inputs, values={**base.inputs.values, **stated}))
        self.pins = pins
        self.base = base
        self.changed = changed
        self._moved_members = {member for slot in (*stated, *pins) for member in slot[1:]}
        self._pinned_values: dict[Slot, Value] = {}

    @cached_property
    def _reached(self) -> Container[str]:
        return self.book.dependencies.reached_by(self.changed)

    def work_all_out_afresh(self) -> None:
        """For a single trial in a new process, that is quicker than to import networkx and build the graph."""
        self._reached = self.book.definitions

    def value(self, key: str, place: Place) -> Value:
        if key not in self._reached:
            return self.base.value(key, place)
        slot = self.slot(key, place)
        if slot in self.pins:
            return self._pinned_value(slot, place)
        if slot not in self.known:
            self.known[slot] = self.definitions[key].evaluate(self, place)
        return self.known[slot]

    def _pinned_value(self, slot: Slot, place: Place) -> Value:
        """It is kept apart from `known`, where a trace would put what the definition gives."""
        if slot not in self._pinned_values:
            definition = self.definitions[slot[0]]
            value = self.uncorrected(slot[0], uncorrected(definition), place)
            if isinstance(definition, Corrected):
                value = definition.correct(value, self, place)
            self._pinned_values[slot] = value
        return self._pinned_values[slot]

    def uncorrected(self, key: str, definition: Node, place: Place) -> Value:
        if key not in self._reached:
            return self.base.uncorrected(key, definition, place)
        pin = self.pins.get(self.slot(key, place), definition.unknown)
        if is_unknown(pin) is False:
            return pin
        return prefer(pin, super().uncorrected(key, definition, place))

    def _read_column(self, key: str, place: Place, list_name: str, as_stated: bool) -> Value:
        """A move of one item's input most often changes that item's row alone."""
        if key not in self._reached:
            return self.base.column(key, place, list_name, as_stated)
        if self._may_change_for_every_item(key, list_name):
            return super()._read_column(key, place, list_name, as_stated)
        read = self.stated if as_stated else self.value
        items = enumerate(self.items(list_name, place) or ())
        moved = {row: read(key, {**place, list_name: item}) for row, item in items if item in self._moved_members}
        return with_rows(self.base.column(key, place, list_name, as_stated), moved)

    def _may_change_for_every_item(self, key: str, list_name: str) -> bool:
        dependencies = self.book.dependencies
        if key in dependencies.reached_through_loops(self.changed):
            return True
        shared = [changed for changed in self.changed if list_name not in self.book.symbols[changed].lists]
        return key in dependencies.reached_by(shared)

    def only(self, rows: Rows) -> None:
        """The formula of a case is too short to repay a split."""

    def unsettled(self, rows: Rows) -> TrialRun | None:
        if any(len(items) >= LONG_LIST for items in self.inputs.items.values()):
            return None  # Each part would read the columns of the list again.
        return _PartOfTrial(self, rows)

    def has_worked_out(self, slot: Slot) -> bool:
        return slot in self.known or slot in self._pinned_values

    def sides_of(self, condition: str) -> tuple[str, ...]:
        return self.base.sides_of(condition)


class _PartOfTrial(TrialRun):
    """Some boats of a trial. What the whole has not needed so far is worked out for these alone."""

    reads_columns = False  # It does not know which items have moved.

    def __init__(self, whole: TrialRun, rows: Rows) -> None:
        pins = {slot: of_boats(pin, rows) for slot, pin in whole.pins.items()}
        super().__init__(whole.base, {}, pins, whole.changed)
        self._whole = whole
        self._rows = rows

    def value(self, key: str, place: Place) -> Value:
        if self._whole.has_worked_out(self.slot(key, place)):
            return of_boats(self._whole.value(key, place), self._rows)
        return super().value(key, place)

    def stated(self, key: str, place: Place) -> Value:
        return of_boats(self._whole.stated(key, place), self._rows)


def run_after(base: Run, move: Move) -> TrialRun:
    """One boat."""
    variable = move.variable
    moved = {slot: _value_in(slot, variable, move.value) for slot in variable.slots}
    pins = {**pins_of(base), **variable.fixed}
    if variable.is_pinned:
        return TrialRun(base, {}, pins | moved, _keys_of([variable]))
    return TrialRun(base, moved, pins, _keys_of([variable]))


def run_after_each(base: Run, moves: Sequence[Move]) -> TrialRun:
    """One boat for each move."""
    if len(moves) == 1:
        return run_after(base, moves[0])  # Scalars are several times quicker than an array of one.
    stated = _Columns(base, base.inputs.values, len(moves))
    pins = _Columns(base, pins_of(base), len(moves))
    rows_of: dict[Variable, list[int]] = {}
    for row, move in enumerate(moves):
        rows_of.setdefault(move.variable, []).append(row)
    # All the figures that are read from curves hold the very same values fixed.
    for _, alike in groupby(rows_of, lambda variable: id(variable.fixed)):
        variables = list(alike)
        rows = [row for variable in variables for row in rows_of[variable]]
        for slot, value in variables[0].fixed.items():
            pins.put(slot, rows, [value])
    for variable, rows in rows_of.items():
        columns = pins if variable.is_pinned else stated
        for slot in variable.slots:
            columns.put(slot, rows, [_value_in(slot, variable, moves[row].value) for row in rows])
    return TrialRun(base, stated.arrays, {**pins_of(base), **pins.arrays}, _keys_of(rows_of))


class _Columns:
    """An array for each slot that some boats change. The other boats have the value from `before`, if there is one."""

    def __init__(self, run: Run, before: Mapping[Slot, Value], size: int) -> None:
        self.arrays: dict[Slot, NDArray[np.float64] | NDArray[np.int8] | Objects] = {}
        self._symbols = run.book.symbols
        self._before = before
        self._size = size

    def put(self, slot: Slot, rows: list[int], values: list[Scalar]) -> None:
        if slot not in self.arrays:
            kind = self._symbols[slot[0]].kind
            self.arrays[slot] = empty_array(kind, self._size)
            self.arrays[slot].fill(self._before.get(slot, UNKNOWN[kind]))
        self.arrays[slot].put(rows, np.array(values, self.arrays[slot].dtype))


def pins_of(run: Run) -> Mapping[Slot, Value]:
    return run.pins if isinstance(run, TrialRun) else {}


def _value_in(slot: Slot, variable: Variable, value: Scalar) -> Scalar:
    if slot in variable.offsets:
        return as_number(value) * variable.rates.get(slot, 1.0) + variable.offsets[slot]
    return value


def _keys_of(variables: Iterable[Variable]) -> set[str]:
    return {slot[0] for variable in variables for slot in variable.slots}

"""The run of a boat after a move, or of an array of boats that make one move each."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ..._evaluation.inputs import Slot
from ..._evaluation.run import Run
from ..._language.columns import with_rows
from ..._language.mechanisms.corrections import Corrected, uncorrected
from ..._language.tree import Node, Place
from ..._language.values import UNKNOWN, Objects, Rows, Scalar, Value, as_number, empty_array, is_unknown, prefer
from .variables import Move, Variable


class TrialRun(Run):
    """It works out only what the graph says that the `changed` symbols reach, and asks the `base` for the rest.

    So it costs next to nothing to start, which matters as a search starts hundreds. One of the `pins` takes the place
    of a symbol's own definition, for the boats where the pin is known. A disagreement still corrects a pinned value.
    """

    def __init__(self, base: Run, stated: Mapping[Slot, Value], pins: Mapping[Slot, Value], changed: set[str]) -> None:
        super().__init__(base.book, replace(base.inputs, values={**base.inputs.values, **stated}))
        self.pins = pins
        self._base = base
        self._changed = changed
        self._moved_members = {member for slot in (*stated, *pins) for member in slot[1:]}
        self._reached = base.book.dependencies.reached_by(changed)
        self._pinned_values: dict[Slot, Value] = {}

    def value(self, key: str, place: Place) -> Value:
        if key not in self._reached:
            return self._base.value(key, place)
        slot = self.slot(key, place)
        if slot in self.pins:
            return self._pinned_value(slot, place)
        if slot not in self.known:
            self.known[slot] = self.book.definitions[key].evaluate(self, place)
        return self.known[slot]

    def _pinned_value(self, slot: Slot, place: Place) -> Value:
        """It is kept apart from `known`, where a trace would put what the definition gives."""
        if slot not in self._pinned_values:
            definition = self.book.definitions[slot[0]]
            value = self.uncorrected(slot[0], uncorrected(definition), place)
            if isinstance(definition, Corrected):
                value = definition.correct(value, self, place)
            self._pinned_values[slot] = value
        return self._pinned_values[slot]

    def uncorrected(self, key: str, definition: Node, place: Place) -> Value:
        if key not in self._reached:
            return self._base.uncorrected(key, definition, place)
        pin = self.pins.get(self.slot(key, place), definition.unknown)
        if is_unknown(pin) is False:
            return pin
        return prefer(pin, super().uncorrected(key, definition, place))

    def _read_column(self, key: str, place: Place, list_name: str, as_stated: bool) -> Value:
        """A move of one item's input most often changes that item's row alone."""
        if key not in self._reached:
            return self._base.column(key, place, list_name, as_stated)
        if self._may_change_for_every_item(key, list_name):
            return super()._read_column(key, place, list_name, as_stated)
        read = self.stated if as_stated else self.value
        items = enumerate(self.items(list_name, place) or ())
        moved = {row: read(key, {**place, list_name: item}) for row, item in items if item in self._moved_members}
        return with_rows(self._base.column(key, place, list_name, as_stated), moved)

    def _may_change_for_every_item(self, key: str, list_name: str) -> bool:
        dependencies = self.book.dependencies
        if key in dependencies.reached_through_loops(self._changed):
            return True
        shared = [changed for changed in self._changed if list_name not in self.book.symbols[changed].lists]
        return key in dependencies.reached_by(shared)

    def only(self, rows: Rows) -> None:
        """It is never split, since the run of a few boats would know neither the pins nor the base."""

    def sides_of(self, condition: str) -> tuple[str, ...]:
        return self._base.sides_of(condition)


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
    for variable, rows in rows_of.items():
        for slot, value in variable.fixed.items():
            pins.put(slot, rows, [value])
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
        self.arrays[slot][rows] = np.array(values, self.arrays[slot].dtype)


def pins_of(run: Run) -> Mapping[Slot, Value]:
    return run.pins if isinstance(run, TrialRun) else {}


def _value_in(slot: Slot, variable: Variable, value: Scalar) -> Scalar:
    if slot in variable.offsets:
        return as_number(value) + variable.offsets[slot]
    return value


def _keys_of(variables: Iterable[Variable]) -> set[str]:
    return {slot[0] for variable in variables for slot in variable.slots}

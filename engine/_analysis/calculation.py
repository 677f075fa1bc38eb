"""One symbol from named inputs, for one boat or for arrays of boats, without a verdict."""

from __future__ import annotations

from collections.abc import Mapping, Sized
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple, TypeGuard

import numpy as np
from numpy.typing import NDArray

from .._base.errors import InputError, Problem, Unreadable, Where, did_you_mean
from .._boat.assessing import inputs_of
from .._boat.boat import read_boat
from .._boat.layout import CONDITIONS
from .._evaluation.disagreements import Disagreement, notes_on
from .._evaluation.governing_side import governing_value
from .._evaluation.inputs import Inputs, Slot, slot_of
from .._evaluation.pruning import pruned
from .._evaluation.run import Run
from .._evaluation.trace import Step, Trace, TracedRun
from .._language.tree import CATEGORY, CONDITION, Place
from .._language.values import NONE, UNKNOWN, YES, Kind, Value, array_of, empty_array
from .._reading.blanks import is_blank
from .._reading.document import ExactNumber
from .._ruleset.literals import read_cell
from .._ruleset.model import VALUE_ROLES, Input, Role, Rulebook, Symbol

_WHERE = Where("inputs")
_BOATS_IN_A_BLOCK = 2**17


class Calculated(NamedTuple):
    """`size` is the number of boats, or None if no input is an array. One boat's `run` is a TracedRun."""

    run: Run
    symbol: Symbol
    place: Place
    size: int | None
    value: Value


def calculate_symbol(
    book: Rulebook, name: str, given: Mapping[str, object], chosen: Mapping[str, str | None]
) -> Calculated:
    """`chosen` may name the category, option and condition. Raises InputError."""
    symbol = _subject(book, name)
    place = _place(book, symbol, chosen)
    figures, others, size = _read_figures(book, given, place)
    if others:
        inputs = inputs_of(read_boat(_as_boat_file(others, book, place)), book)
        inputs.values |= figures
    else:
        inputs = Inputs("boat", _WHERE, figures)
        book = _pruned(book, frozenset(figures))
    if CONDITION in place and place[CONDITION] not in inputs.conditions:
        inputs.conditions.append(place[CONDITION])
    if size is not None:
        return Calculated(Run(book, inputs), symbol, place, size, _in_blocks(book, inputs, symbol, place, size))
    run = TracedRun(book, inputs)
    return Calculated(run, symbol, place, size, governing_value(run, symbol.key, place))


def _in_blocks(book: Rulebook, inputs: Inputs, symbol: Symbol, place: Place, size: int) -> Value:
    """The next block reuses the memory of the one before, so a million boats need little more than one block does."""
    results = empty_array(symbol.kind, size)
    for start in range(0, size, _BOATS_IN_A_BLOCK):
        rows = slice(start, start + _BOATS_IN_A_BLOCK)
        values = {
            slot: cells[rows] if isinstance(cells, np.ndarray) else cells for slot, cells in inputs.values.items()
        }
        results[rows] = governing_value(Run(book, replace(inputs, values=values)), symbol.key, place)
    return results


_pruned = lru_cache(maxsize=32)(pruned)


def steps_of(calculated: Calculated, row: int | None) -> list[Step]:
    """For one boat, those that the result rests on, in the order of evaluation."""
    run = _run_of_boat(calculated, row)
    trace = Trace(run)
    slots = trace.below(run.slot(calculated.symbol.key, place) for place in _sides(run, calculated))
    position = {key: index for index, key in enumerate(run.book.definitions)}
    steps = [trace.step(slot) for slot in sorted(slots, key=lambda slot: position[slot[0]])]
    return [step for step in steps if step.symbol.role in VALUE_ROLES]


def _sides(run: Run, calculated: Calculated) -> list[Place]:
    place = calculated.place
    if CONDITION not in place:
        return [place]
    return [{**place, CONDITION: side} for side in run.sides_of(place[CONDITION])]


def notes_of(calculated: Calculated, row: int | None) -> list[str]:
    run = _run_of_boat(calculated, row)
    holding = [
        Disagreement(run.book.symbols[slot[0]], run.place(slot), boats=True)
        for slot, value in run.known.items()
        if run.book.symbols[slot[0]].role is Role.DISAGREEMENT and value == YES
    ]
    return [*run.book.sources.notes, *run.inputs.notes, *notes_on(run, holding)]


def _run_of_boat(calculated: Calculated, row: int | None) -> TracedRun:
    whole, size = calculated.run, calculated.size or 1
    if isinstance(whole, TracedRun) and row in (None, 0):
        return whole
    if row is None or not 0 <= row < size:
        raise InputError(Problem(None, "row", "it must name one of the boats", f"Give 0 to {size - 1}."))
    run = TracedRun(whole.book, whole.inputs.of_boat(row, _WHERE))
    governing_value(run, calculated.symbol.key, calculated.place)
    return run


def _subject(book: Rulebook, name: str) -> Symbol:
    symbol = book.symbols.get(name)
    if symbol is not None and _is_figure_of_boat(symbol):
        return symbol
    known = [other.key for other in book.symbols.values() if _is_figure_of_boat(other)]
    remedy = did_you_mean(name, known) or "For a figure of an item, use `assess`."
    raise InputError(Problem(None, name, f"{book.id} has no such figure of the whole boat", remedy))


def _is_figure_of_boat(symbol: Symbol) -> bool:
    return symbol.role in VALUE_ROLES and not symbol.lists and symbol.kind is not Kind.CURVE


def _place(book: Rulebook, symbol: Symbol, chosen: Mapping[str, str | None]) -> Place:
    """Unless it is named, the condition is the first. A category or an option is never guessed."""
    place = {}
    if book.declared.conditions:
        place[CONDITION] = next(iter(book.declared.conditions))
    for axis, member in chosen.items():
        is_needed = axis in book.axes[symbol.key] and axis not in place
        if member is None and not is_needed:
            continue
        members = book.declared.members_of(axis) or ()
        if member is None or member not in members:
            found = f"it depends on the {axis}" if member is None else f"there is no {axis} {member}"
            raise InputError(Problem(None, symbol.name, found, f"Give `{axis}` as one of {', '.join(members)}."))
        place[axis] = member
    return place


@lru_cache(maxsize=8)
def _top_level_keys(book: Rulebook) -> dict[str, Input]:
    specs = book.declared.inputs.values()
    return {spec.file_key: spec for spec in specs if not (spec.symbol.lists or spec.group)}


@lru_cache(maxsize=32)
def _figure_slots(book: Rulebook, condition: str) -> dict[str, tuple[Input, Slot]]:
    """The keys that may be given as a plain number or as an array."""
    return {
        name: (spec, slot_of(spec.symbol.key, spec.varies_by, {CONDITION: condition}))
        for name, spec in _top_level_keys(book).items()
        if spec.symbol.kind is not Kind.CURVE and CATEGORY not in spec.varies_by
    }


def _read_figures(
    book: Rulebook, given: Mapping[str, object], place: Place
) -> tuple[dict[Slot, Value], dict[str, object], int | None]:
    """The plain numbers and arrays, checked against their ranges; all that is neither; and the arrays' length."""
    slots = _figure_slots(book, place.get(CONDITION, ""))
    figures: dict[Slot, Value] = {}
    others: dict[str, object] = {}
    sizes: dict[str, int] = {}
    problems = []
    for name, value in given.items():
        if name not in slots:
            others[name] = value
            continue
        spec, slot = slots[name]
        try:
            if _is_plain_number(value) and spec.plausible:
                figures[slot] = _number(float(value), spec)
            elif isinstance(value, Sized) and not isinstance(value, str | Mapping):
                figures[slot] = _column(np.asarray(value), spec, book)
                sizes[name] = len(value)
            else:
                others[name] = value
        except Unreadable as error:
            problems.append(error.at(_WHERE, name))
    if len(set(sizes.values())) > 1:
        lengths = ", ".join(f"{name} has {size}" for name, size in sizes.items())
        problems.append(Problem(_WHERE, "", f"the arrays differ in length: {lengths}", "Give one value for each boat."))
    if problems:
        raise InputError(*problems)
    return figures, others, next(iter(sizes.values()), None)


def _as_boat_file(given: Mapping[str, object], book: Rulebook, place: Place) -> dict[str, object]:
    """What varies by loading condition is of the one at hand, where the top of a boat file would hold for all."""
    specs = _top_level_keys(book)
    own = {name: given[name] for name in given if name in specs and CONDITION in specs[name].varies_by}
    file = {name: value for name, value in given.items() if name not in own}
    conditions = file.get(CONDITIONS, {})
    if own and isinstance(conditions, Mapping):
        if place[CONDITION] in conditions:
            found = f"{place[CONDITION]} is the condition at hand"
            raise InputError(Problem(_WHERE, CONDITIONS, found, "Give its keys at the top, beside the others."))
        file[CONDITIONS] = {**conditions, place[CONDITION]: own}
    return file


def _is_plain_number(value: object) -> TypeGuard[float]:
    return isinstance(value, float) or type(value) is int


def _number(number: float, spec: Input) -> Value:
    low, high = spec.plausible or (-NONE, NONE)
    if low <= number <= high and not (spec.whole and number % 1):
        return number
    if np.isnan(number) or (number == NONE and spec.symbol.or_none):
        return number
    # The reader of a boat file's values words the refusal.
    return read_cell(ExactNumber(repr(number), _WHERE), spec, None).value


def _column(cells: NDArray[np.generic], spec: Input, book: Rulebook) -> Value:
    if cells.ndim != 1 or not cells.size:
        raise Unreadable("this is not a flat list of values", "Give one value for each boat.")
    if spec.symbol.kind is Kind.NUMBER and cells.dtype.kind in "fiu":
        return _numbers(cells.astype(float, copy=False), spec)
    distinct = {cell: _cell(cell, spec, book) for cell in dict.fromkeys(cells.tolist())}
    return array_of([distinct.get(cell, UNKNOWN[spec.symbol.kind]) for cell in cells.tolist()], spec.symbol.kind)


def _numbers(numbers: NDArray[np.float64], spec: Input) -> Value:
    """NaN is unknown, and infinity is `none`."""
    low, high = spec.plausible or (-NONE, NONE)
    if low <= numbers.min() and numbers.max() <= high and not spec.whole:
        return numbers
    doubtful = (numbers < low) | (numbers > high)
    if spec.symbol.or_none:
        doubtful &= numbers != NONE
    if spec.whole:
        doubtful |= numbers - np.floor(numbers) > 0
    for row in np.flatnonzero(doubtful)[:1]:
        try:
            _number(float(numbers[row]), spec)
        except Unreadable as error:
            raise Unreadable(f"at position {row}, {error.found}", error.remedy) from None
    return numbers


def _cell(cell: object, spec: Input, book: Rulebook) -> Value:
    if cell is None or is_blank(cell) or (isinstance(cell, float) and np.isnan(cell)):
        return UNKNOWN[spec.symbol.kind]
    if isinstance(cell, float) and spec.symbol.kind is Kind.NUMBER:
        return _number(cell, spec)
    return read_cell(str(cell), spec, book.gravity).value

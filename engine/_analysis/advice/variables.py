"""What can be varied: a key of the boat file, a figure that is read from a curve, or a value that the rules lack."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..._evaluation.inputs import EVERY_CONDITION, Slot
from ..._evaluation.run import Run
from ..._evaluation.trace import Step, Trace
from ..._language.columns import LONG_LIST
from ..._language.mechanisms.corrections import uncorrected
from ..._language.tree import CATEGORY, CONDITION, Node, Place
from ..._language.values import NO, YES, Kind, Scalar, as_number, is_unknown, of_boat
from ..._ruleset.model import Input, Role, Symbol

_MOST_DECIMALS = 4
_HALF_TURN = 180.0
# How far to look, in multiples of its size, for a figure that has no plausible range of its own.
_REACH = 10


@dataclass(frozen=True, eq=False)
class Variable:
    """One value that can be changed. It stands in each of `slots`, and `key` is what the user calls it."""

    symbol: Symbol
    key: str
    slots: tuple[Slot, ...]
    current: Scalar
    limits: tuple[float, float] = (0.0, 0.0)
    decimals: int = _MOST_DECIMALS
    is_pinned: bool = False
    """It takes the place of what the rules work out. Any other variable changes what the boat file states."""
    is_derived: bool = False
    """It is read from a curve or a hull, so the user cannot type it."""
    is_coarse: bool = False
    """A scan tries only its two limits."""
    is_one_of_many: bool = False
    """It belongs to an item of a long list."""
    rates: Mapping[Slot, float] = field(default_factory=dict)
    """What the value is multiplied by in some of the slots, before their offset is added."""
    offsets: Mapping[Slot, float] = field(default_factory=dict)
    """What is added to the value in some of the slots."""
    fixed: Mapping[Slot, Scalar] = field(default_factory=dict)
    """Other values that are pinned while it moves, although they may rest on it."""

    @property
    def is_number(self) -> bool:
        return self.symbol.kind is Kind.NUMBER

    @property
    def is_input(self) -> bool:
        return self.symbol.role is Role.INPUT

    @property
    def number(self) -> float:
        """The current value of a variable that is a number."""
        return as_number(self.current)

    @property
    def alternatives(self) -> list[Scalar]:
        """The other values of a truth or a word."""
        choices: Iterable[Scalar] = self.symbol.choices or ()
        if self.symbol.kind is Kind.TRUTH:
            choices = (YES, NO)
        return [choice for choice in choices if choice != self.current]


class Move(NamedTuple):
    """A variable at another value."""

    variable: Variable
    value: Scalar

    @property
    def share(self) -> float:
        """The size of the move, as a share of the current value. That of a truth or a word is zero."""
        if not self.variable.is_number:
            return 0.0
        current = self.variable.number
        if current == 0:
            return math.inf
        return abs(as_number(self.value) - current) / abs(current)


def input_variable(run: Run, key: str, place: Place) -> Variable:
    """An input as the boat file has it. One line there may stand for every condition, or for every category."""
    spec = run.book.declared.inputs[key]
    slot = run.stated_slot(run.slot(key, place))
    place = run.place(slot)
    origins = run.inputs.origins
    origin = origins.get(slot)

    at_top = {**place, CONDITION: EVERY_CONDITION}
    is_at_top = origin is not None and CONDITION in place and origins.get(run.slot(key, at_top)) is origin
    slots = [slot]
    if is_at_top or (origin is not None and CATEGORY in place):
        slots = [other for other, its_origin in origins.items() if other[0] == key and its_origin is origin]
    path = spec.path(at_top if is_at_top else place).replace(f"conditions.{EVERY_CONDITION}.", "")

    current = of_boat(run.stated(key, place), 0)
    if is_unknown(current):
        current = of_boat(run.value(key, place), 0)  # This is its default.
    low, high = spec.plausible or (0.0, 0.0)
    is_small_part = spec.plausible is not None and spec.group in run.book.advice.small_part_groups
    if is_small_part:
        high = min(high, 2 * as_number(current))
    return Variable(
        symbol=spec.symbol,
        key=path,
        slots=tuple(slots),
        current=current,
        limits=(low, high),
        decimals=0 if spec.whole else _MOST_DECIMALS,
        is_derived=origin is not None and bool(origin.how),
        is_coarse=is_small_part,
        is_one_of_many=any(len(run.items(name, place) or ()) >= LONG_LIST for name in spec.symbol.lists),
    )


def slots_under(trace: Trace, formulas: Iterable[tuple[Node, Place]]) -> list[Slot]:
    """Every value that some formulas rest on, the nearest first."""
    return trace.below(slot for formula, place in formulas for slot in trace.uses(formula, place))


def variables_under(trace: Trace, formulas: Iterable[tuple[Node, Place]]) -> list[Variable]:
    """The stated inputs that some formulas rest on, and then the figures that they read from curves."""
    run = trace.run
    inputs: dict[str, Variable] = {}
    figures: dict[Slot, Scalar] = {}
    for slot in slots_under(trace, formulas):
        step = trace.step(slot)
        is_stated = step.origin is not None
        if not (is_stated or _is_read_from_curve(step)) or not _can_move(run, slot):
            continue
        if is_stated:
            variable = input_variable(run, slot[0], step.place)
            inputs[variable.key] = variable
        else:
            figures[slot] = before_correction(run, slot)
    return [*inputs.values(), *(_curve_figure(run, slot, figures) for slot in figures)]


def before_correction(run: Run, slot: Slot) -> Scalar:
    """One boat's value as its own definition gives it. A pinned value takes the place of this one."""
    key, place = slot[0], run.place(slot)
    if key not in run.book.corrected_by:
        return of_boat(run.value(key, place), 0)
    return of_boat(run.uncorrected(key, uncorrected(run.book.definitions[key]), place), 0)


def _is_read_from_curve(step: Step) -> bool:
    symbols = step.run.book.symbols
    return step.symbol.kind is Kind.NUMBER and any(symbols[used[0]].kind is Kind.CURVE for used in step.uses)


def _can_move(run: Run, slot: Slot) -> bool:
    """A curve cannot, and nor can a number that is unknown or `none`."""
    kind = run.book.symbols[slot[0]].kind
    if kind is not Kind.NUMBER:
        return kind is not Kind.CURVE
    corrected = as_number(run.value(slot[0], run.place(slot)))
    return math.isfinite(corrected) and math.isfinite(as_number(before_correction(run, slot)))


def _curve_figure(run: Run, slot: Slot, figures: Mapping[Slot, Scalar]) -> Variable:
    """It moves alone, as if each figure of the curve were typed."""
    symbol = run.book.symbols[slot[0]]
    spec = run.book.declared.inputs.get(symbol.key)
    place = run.place(slot)
    return Variable(
        symbol=symbol,
        key=spec.path(place) if spec else _name_at(run, symbol, place),
        slots=(slot,),
        current=figures[slot],
        limits=_limits_of_figure(symbol, spec, as_number(figures[slot])),
        is_pinned=True,
        is_derived=True,
        fixed=figures,
    )


def _name_at(run: Run, symbol: Symbol, place: Place) -> str:
    """As in `phi_W [loaded_arrival]`."""
    where = ", ".join(filter(None, [run.item_name(place), place.get(CONDITION)]))
    return f"{symbol.name} [{where}]" if where else symbol.name


def _limits_of_figure(symbol: Symbol, spec: Input | None, value: float) -> tuple[float, float]:
    if spec is not None and spec.plausible is not None:
        return spec.plausible
    reach = _HALF_TURN if symbol.unit == "deg" else _REACH * abs(value)
    if value < 0:
        return -reach, reach
    return 0.0, reach

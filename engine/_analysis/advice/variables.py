"""What can be varied: a key of the boat file, a figure that is read from a curve, or a value that the rules lack."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ..._evaluation.inputs import EVERY_CONDITION, Slot
from ..._evaluation.run import Run
from ..._evaluation.trace import Trace
from ..._language.tree import CATEGORY, CONDITION, Node, Place
from ..._language.values import NO, YES, Kind, Value, is_unknown
from ..._ruleset.model import Role, Symbol

_DECIMALS = 4
_HALF_TURN = 180.0
# How far to look, in multiples of its size, for a figure that has no plausible range of its own.
_REACH = 10


@dataclass(frozen=True, eq=False)
class Dial:
    """One value, which stands in each of `slots`, plus that slot's entry in `offsets` if it has one.

    A `pinned` dial overrides what the rules work out; any other changes what the boat states. `fixed` holds values
    that stay as they are although they rest on it. A `coarse` one is scanned only at its limits.
    """

    symbol: Symbol
    key: str
    slots: tuple[Slot, ...]
    current: Value
    limits: tuple[float, float] = (0.0, 0.0)
    decimals: int = _DECIMALS
    pinned: bool = False
    derived: bool = False
    coarse: bool = False
    offsets: Mapping[Slot, float] = field(default_factory=dict)
    fixed: Mapping[Slot, Value] = field(default_factory=dict)

    def at(self, value: Value) -> dict[Slot, Value]:
        return {slot: value + self.offsets[slot] if slot in self.offsets else value for slot in self.slots}

    @property
    def is_number(self) -> bool:
        return self.symbol.kind is Kind.NUMBER

    @property
    def is_input(self) -> bool:
        return self.symbol.role is Role.INPUT

    @property
    def alternatives(self) -> list[Value]:
        """The other values of a truth or a word."""
        choices: Iterable[Value] = (YES, NO) if self.symbol.kind is Kind.TRUTH else self.symbol.choices or ()
        return [choice for choice in choices if choice != self.current]

    def share(self, value: Value) -> float:
        """The size of the move to `value`, relative to the present value."""
        if not self.is_number:
            return 0.0
        return float(abs(value - self.current) / abs(self.current)) if self.current else math.inf


def input_dial(run: Run, key: str, place: Place) -> Dial:
    """An input as the boat file has it: one line there may stand for every condition, or for every category."""
    spec, slot, origins = run.book.declared.inputs[key], run.stated_slot(run.slot(key, place)), run.inputs.origins
    origin, place = origins.get(slot), run.place(slot)
    everywhere = {**place, CONDITION: EVERY_CONDITION}
    shared = CONDITION in place and origin is not None and origins.get(run.slot(key, everywhere)) is origin
    slots = [slot]
    if shared or (origin and CATEGORY in place):
        slots = [other for other, its_origin in origins.items() if other[0] == key and its_origin is origin]
    path = spec.path(everywhere if shared else place).replace(f"conditions.{EVERY_CONDITION}.", "")
    current = run.value(key, place) if is_unknown(run.stated(key, place)) else run.stated(key, place)
    low, high = spec.plausible or (0.0, 0.0)
    small = spec.plausible is not None and spec.group in run.book.advice.small_part_groups
    return Dial(
        spec.symbol,
        path,
        tuple(slots),
        current,
        (low, min(high, 2 * current) if small else high),
        0 if spec.whole else _DECIMALS,
        derived=bool(origin and origin.how),
        coarse=small,
    )


def slots_under(trace: Trace, nodes: Iterable[tuple[Node, Place]]) -> list[Slot]:
    """Every value that some formulas rest on, nearest first."""
    slots = list(dict.fromkeys(slot for node, place in nodes for slot in trace.uses(node, place)))
    seen = set(slots)
    for slot in slots:
        new = [used for used in trace.step(slot).uses if used not in seen]
        seen.update(new)
        slots += new
    return slots


def dials_among(trace: Trace, slots: Iterable[Slot]) -> list[Dial]:
    """A dial for each of these values that is stated or is read from a curve."""
    run, dials = trace.run, {}
    figures = {}
    for slot in slots:
        step = trace.step(slot)
        if step.symbol.kind is Kind.CURVE or (step.symbol.kind is Kind.NUMBER and not math.isfinite(step.value)):
            continue
        if step.origin:
            dial = input_dial(run, slot[0], run.place(slot))
            dials[dial.key] = dial
        elif step.symbol.kind is Kind.NUMBER and any(run.book.symbols[s[0]].kind is Kind.CURVE for s in step.uses):
            figures[slot] = step.value
    return [*dials.values(), *(_curve_figure(run, slot, figures) for slot in figures)]


def _curve_figure(run: Run, slot: Slot, figures: Mapping[Slot, float]) -> Dial:
    """It moves alone, as if each figure of the curve were typed."""
    symbol, place, value = run.book.symbols[slot[0]], run.place(slot), figures[slot]
    spec = run.book.declared.inputs.get(symbol.key)
    reach = _HALF_TURN if symbol.unit == "deg" else _REACH * abs(value)
    limits = (spec and spec.plausible) or (-reach if value < 0 else 0.0, reach)
    about = ", ".join(filter(None, [run.item_name(place), place.get(CONDITION)]))
    key = spec.path(place) if spec else symbol.name + (f" [{about}]" if about else "")
    return Dial(symbol, key, (slot,), value, limits, pinned=True, derived=True, fixed=figures)

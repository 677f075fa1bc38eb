"""Formulas that run over the items of a list, or over the angles of a curve."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import TypeAlias

import numpy as np

from .._base.curve import Curve
from . import values
from .expressions import Reference
from .tree import Context, Node, Part, Place, TruthNode, walk
from .values import MAYBE, NO, NONE, UNKNOWN, YES, Kind, Value

_Frozen: TypeAlias = frozenset[tuple[str, str]]
_Slot: TypeAlias = tuple[str, _Frozen]

# Fine enough that the chords of a smooth curve stay within a millionth of it.
SWEEP_STEP = 0.1

FOLDS: dict[str, tuple[Kind, Value, Callable[[Value, Value], Value]]] = {
    "Sum": (Kind.NUMBER, 0.0, values.ARITHMETIC["+"]),
    "Min": (Kind.NUMBER, NONE, values.least),
    "Max": (Kind.NUMBER, -NONE, values.greatest),
    "All": (Kind.TRUTH, YES, values.both),
    "Any": (Kind.TRUTH, NO, values.either),
}


@dataclass(frozen=True, slots=True)
class ItemList(TruthNode):
    """A list of the boat file, inside the lists `within`. It is true if given, and otherwise unknown."""

    name: str
    within: tuple[str, ...]

    def members(self, boat: Context, place: Place) -> tuple[str, ...] | None:
        return boat.items(self.name, place)

    def evaluate(self, boat: Context, place: Place) -> Value:
        return MAYBE if self.members(boat, place) is None else YES

    def axes(self, of_symbol: Mapping[str, tuple[str, ...]]) -> set[str]:
        return set(self.within)


@dataclass(frozen=True, slots=True)
class ConditionSet(ItemList):
    """A set of loading conditions to loop over. Each variant and side that the boat has is a member."""

    conditions: tuple[str, ...]

    def members(self, boat: Context, place: Place) -> tuple[str, ...]:
        return tuple(member for condition in self.conditions for member in boat.conditions_like(condition))


@dataclass(frozen=True, slots=True)
class ListIsGiven(TruthNode):
    items: ItemList

    def children(self) -> tuple[Node, ...]:
        return (self.items,)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        return iter(())

    def evaluate(self, boat: Context, place: Place) -> Value:
        return NO if boat.items(self.items.name, place) is None else YES


def variable_axis(variable: str) -> str:
    return f"@{variable}"


@dataclass(frozen=True, slots=True)
class ItemLoop(Node):
    """`name(terms for variable in items if keep)`."""

    name: str
    terms: tuple[Node, ...]
    variable: str
    items: ItemList
    keep: Node | None

    def children(self) -> tuple[Node, ...]:
        return (self.items, *self.terms, *filter(None, [self.keep]))

    def axes(self, of_symbol: Mapping[str, tuple[str, ...]]) -> set[str]:
        return Node.axes(self, of_symbol) - {variable_axis(self.variable)}

    def rounds(self, boat: Context, place: Place) -> Iterator[tuple[Place, Value]]:
        """Each item's place, and whether the item is kept."""
        for item in self.items.members(boat, place) or ():
            inner = {**place, variable_axis(self.variable): item}
            yield inner, YES if self.keep is None else self.keep.evaluate(boat, inner)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.items, place)
        for inner, kept in self.rounds(boat, place):
            if self.keep is not None:
                yield Part(self.keep, inner)
            yield from (Part(term, inner, values.complement(values.is_no(kept))) for term in self.terms)


@dataclass(frozen=True, slots=True)
class Fold(ItemLoop):
    """The sum, least, greatest, all or any of a term. The least of no items is `none`; their greatest is a fault."""

    @property
    def kind(self) -> Kind:
        return FOLDS[self.name][0]

    @property
    def may_be_none(self) -> bool:
        return self.name == "Min" or self.terms[0].may_be_none

    def evaluate(self, boat: Context, place: Place) -> Value:
        kind, neutral, join = FOLDS[self.name]
        if self.items.members(boat, place) is None:
            return UNKNOWN[kind]
        result = neutral
        for inner, kept in self.rounds(boat, place):
            if (dropped := values.is_no(kept)) is not True:
                term = self.terms[0].evaluate(boat, inner)
                harmless = values.union(dropped, values.tidy(term == neutral))
                term = values.choose(values.is_unknown(kept), UNKNOWN[kind], term)
                result = join(result, values.choose(harmless, neutral, term))
        return values.choose(values.tidy(result == neutral), math.nan, result) if self.name == "Max" else result

    def fault(self, boat: Context, place: Place) -> str:
        return f"no item of {self.items.name} fits"


@dataclass(frozen=True, slots=True)
class Points(ItemLoop):
    """A curve through one point, (angle, value), for each item."""

    @property
    def kind(self) -> Kind:
        return Kind.CURVE

    def evaluate(self, boat: Context, place: Place) -> Value:
        cells = [
            cell
            for inner, kept in self.rounds(boat, place)
            for term in self.terms
            for cell in (kept, values.choose(values.is_no(kept), 0.0, term.evaluate(boat, inner)))
        ]
        return values.boat_by_boat(_through, Kind.CURVE, *cells)

    def fault(self, boat: Context, place: Place) -> str:
        return f"a curve needs two or more items of {self.items.name}, each at its own angle"


def _through(*cells: float) -> Curve | None:
    points = sorted((x, y) for kept, x, y in zip(cells[::4], cells[1::4], cells[3::4], strict=True) if kept)
    if len({x for x, _ in points}) < max(2, len(points)):
        return None
    return Curve(np.array([x for x, _ in points]), np.array([y for _, y in points]))


@dataclass(frozen=True, slots=True)
class Angle(Node):
    """The variable of a sweep."""

    text: str

    def evaluate(self, boat: Context, place: Place) -> Value:
        # Outside its sweep it stands upright, so that a search for missing inputs passes through it.
        return boat.angles if isinstance(boat, _Swept) else 0.0


@dataclass(frozen=True, slots=True)
class Sweep(Node):
    """`curve(term for variable in base)`: a new curve, over those angles of `base` at which the term has a value."""

    term: Node
    variable: str
    base: Node

    @property
    def kind(self) -> Kind:
        return Kind.CURVE

    def children(self) -> tuple[Node, ...]:
        return (self.term, self.base)

    def evaluate(self, boat: Context, place: Place) -> Value:
        symbols = dict.fromkeys(node for node in walk(self.term) if isinstance(node, Reference))
        slots = tuple(_slot(symbol.key, symbol.target(place)) for symbol in symbols)
        operands = [node.evaluate(boat, place) for node in (self.base, *symbols)]
        return values.boat_by_boat(partial(_sweep, self.term, frozenset(place.items()), slots), Kind.CURVE, *operands)

    def fault(self, boat: Context, place: Place) -> str:
        return "the formula has no value near upright"


# A search that moves one input asks for the same curves again and again.
@lru_cache(maxsize=256)
def _sweep(term: Node, place: _Frozen, slots: tuple[_Slot, ...], base: Curve, *known: Value) -> Curve | None:
    steps = np.arange(math.ceil(base.x[0] / SWEEP_STEP), base.x[-1] / SWEEP_STEP) * SWEEP_STEP
    corners = np.concatenate([curve.x for curve in (base, *known) if isinstance(curve, Curve)])
    x = np.unique(np.concatenate([steps.round(6), corners]))
    x = x[(x >= base.x[0]) & (x <= base.x[-1])]
    y = term.evaluate(_Swept(x, dict(zip(slots, known, strict=True))), dict(place))
    return _around_upright(x, np.broadcast_to(y, x.shape))


def _around_upright(x: Value, y: Value) -> Curve | None:
    """The unbroken stretch that holds the angle nearest upright."""
    upright, holes = int(np.abs(x).argmin()), np.flatnonzero(np.isnan(y))
    start, end = holes[holes <= upright].max(initial=-1) + 1, holes[holes >= upright].min(initial=len(x))
    return Curve(x[start:end], y[start:end]) if end - start > 1 else None


def _slot(key: str, place: Place) -> _Slot:
    return key, frozenset(place.items())


@dataclass(frozen=True)
class _Swept:
    """One boat's symbols, with the array running over angles instead of boats. The parser admits only symbols here."""

    angles: Value
    symbols: Mapping[_Slot, Value]

    def value(self, key: str, place: Place) -> Value:
        return self.symbols[_slot(key, place)]

    def stated(self, key: str, place: Place) -> Value:
        return None

    def items(self, list_name: str, place: Place) -> tuple[str, ...] | None:
        return None

    def conditions_like(self, name: str) -> tuple[str, ...]:
        return ()

"""Formulas that run over the items of a list, or over the angles of a curve."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import compress
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._base.curve import Curve, Floats
from .._base.recent import RecentResults
from . import arithmetic, values
from .columns import EVERY_ITEM, LONG_LIST, AcrossItems, EveryRound, sum_in_order, takes_columns
from .expressions import Reference, Uncorrected
from .tree import Axes, Context, Node, Part, Place, TruthNode, walk
from .values import MAYBE, NO, NONE, YES, Kind, Number, Scalar, Truth, Value

SWEEP_STEP = 0.1
"""In degrees. It is fine enough that the chords of a smooth curve stay within a millionth of it."""
_CURVES_KEPT = 256
_SETS_OF_ANGLES_KEPT = 32


class FoldRule(NamedTuple):
    """How the terms of a loop are joined. `neutral` is the result for no items, and `join_column` joins them all."""

    kind: Kind
    neutral: Scalar
    join: Callable[..., Value]
    join_column: Callable[[NDArray[Any]], NDArray[Any]]


FOLDS = {
    "Sum": FoldRule(Kind.NUMBER, 0.0, arithmetic.add, sum_in_order),
    "Count": FoldRule(Kind.NUMBER, 0.0, arithmetic.add, sum_in_order),
    "Min": FoldRule(Kind.NUMBER, NONE, arithmetic.least, np.minimum.reduce),
    "Max": FoldRule(Kind.NUMBER, -NONE, arithmetic.greatest, np.maximum.reduce),
    "All": FoldRule(Kind.TRUTH, YES, values.both, np.minimum.reduce),
    "Any": FoldRule(Kind.TRUTH, NO, values.either, np.maximum.reduce),
}


@dataclass(frozen=True)
class ItemList(TruthNode):
    """A list of the boat file, inside the lists `within`. It is true if given, and otherwise unknown."""

    name: str
    within: tuple[str, ...]

    def members(self, boat: Context, place: Place) -> tuple[str, ...] | None:
        return boat.items(self.name, place)

    def evaluate(self, boat: Context, place: Place) -> Truth:
        return MAYBE if self.members(boat, place) is None else YES

    def axes(self, of_symbol: Axes) -> set[str]:
        return set(self.within)


@dataclass(frozen=True)
class ConditionSet(ItemList):
    """A set of loading conditions to loop over. Each variant and side that the boat has is a member."""

    conditions: tuple[str, ...]

    def members(self, boat: Context, place: Place) -> tuple[str, ...]:
        return tuple(member for condition in self.conditions for member in boat.conditions_like(condition))


@dataclass(frozen=True)
class ListIsGiven(TruthNode):
    """Whether the boat file has a list, be it empty. It is never unknown."""

    items: ItemList

    def children(self) -> tuple[Node, ...]:
        return (self.items,)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        return iter(())

    def evaluate(self, boat: Context, place: Place) -> Truth:
        return NO if boat.items(self.items.name, place) is None else YES


def variable_axis(variable: str) -> str:
    """The entry of a place that holds the item at which a loop's variable stands."""
    return f"@{variable}"


@dataclass(frozen=True)
class ItemLoop(Node):
    """`name(terms for variable in items if keep)`."""

    name: str
    terms: tuple[Node, ...]
    variable: str
    items: ItemList
    keep: Node[Truth] | None

    def children(self) -> tuple[Node, ...]:
        if self.keep is None:
            return (self.items, *self.terms)
        return (self.items, *self.terms, self.keep)

    def axes(self, of_symbol: Axes) -> set[str]:
        return super().axes(of_symbol) - {variable_axis(self.variable)}

    def rounds(self, boat: Context, place: Place) -> Iterator[tuple[Place, Truth]]:
        """Each item's place, and whether the item is kept."""
        axis = variable_axis(self.variable)
        for item in self.items.members(boat, place) or ():
            inner = {**place, axis: item}
            yield inner, YES if self.keep is None else self.keep.evaluate(boat, inner)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.items, place)
        for inner, kept in self.rounds(boat, place):
            if self.keep is not None:
                yield Part(self.keep, inner)
            for term in self.terms:
                yield Part(term, inner, values.may_hold(kept))


@dataclass(frozen=True)
class Fold(ItemLoop):
    """One of FOLDS, such as a sum. The least of no items is `none`, and their greatest is a fault."""

    @property
    def kind(self) -> Kind:
        return FOLDS[self.name].kind

    @property
    def may_be_none(self) -> bool:
        return self.name == "Min" or self.terms[0].may_be_none

    def evaluate(self, boat: Context, place: Place) -> Value:
        if self.items.members(boat, place) is None:
            return self.unknown
        if columns := self.in_columns(boat, place):
            result = self._by_columns(columns)
        else:
            result = self._item_by_item(boat, place)
        if self.name == "Max":
            return values.choose(values.is_same(result, FOLDS[self.name].neutral), self.unknown, result)
        return result

    def _item_by_item(self, boat: Context, place: Place) -> Value:
        rule = FOLDS[self.name]
        result: Value = rule.neutral
        for inner, kept in self.rounds(boat, place):
            if values.is_no(kept) is not True:
                result = rule.join(result, self._share(self.terms[0].evaluate(boat, inner), kept))
        return result

    @cached_property
    def _takes_columns(self) -> bool:
        if isinstance(self.items, ConditionSet):
            return False
        return all(takes_columns(formula, variable_axis(self.variable)) for formula in self.children()[1:])

    @cached_property
    def names_only_symbols(self) -> bool:
        """False inside a disagreement, where a name may stand for a whole definition."""
        return not any(isinstance(node, Uncorrected) for node in walk(self))

    def in_columns(self, boat: Context, place: Place) -> EveryRound | None:
        """None if the list is short, or the formulas must be worked out item by item."""
        items = self.items.members(boat, place) or ()
        if len(items) < LONG_LIST or not boat.reads_columns or not self._takes_columns:
            return None
        across = AcrossItems(boat, self.items.name)
        inner = {**place, variable_axis(self.variable): EVERY_ITEM}
        return EveryRound(items, across, inner, YES if self.keep is None else self.keep.evaluate(across, inner))

    def items_kept(self, boat: Context, place: Place) -> list[str]:
        """For one boat, those that are not certainly left out."""
        if columns := self.in_columns(boat, place):
            return list(compress(columns.items, columns.each(values.may_hold(columns.kept))))
        return [inner[variable_axis(self.variable)] for inner, kept in self.rounds(boat, place) if kept != NO]

    def _by_columns(self, columns: EveryRound) -> Value:
        rule = FOLDS[self.name]
        items, across, inner, kept = columns
        if values.is_no(kept) is True:
            return rule.neutral
        shares = np.asarray(self._share(self.terms[0].evaluate(across, inner), kept))
        if shares.ndim < 2:
            shares = np.tile(shares, (len(items), 1))  # Every item has the same share.
        with np.errstate(over="ignore", invalid="ignore"):
            joined = rule.join_column(shares)
        if self.kind is Kind.TRUTH:
            joined = joined.astype(np.int8)
        result: Value = joined.item() if joined.size == 1 else joined
        return rule.join(rule.neutral, result)

    def _share(self, term: Value, kept: Truth) -> Value:
        """What one item adds. If it is not known to be kept, that matters only where its term would."""
        if values.is_yes(kept) is True:
            return term
        neutral = FOLDS[self.name].neutral
        if values.is_unknown(kept) is False:
            return values.choose(values.is_yes(kept), term, neutral)
        harmless = values.union(values.is_no(kept), values.is_same(term, neutral))
        term = values.choose(values.is_unknown(kept), self.unknown, term)
        return values.choose(harmless, neutral, term)

    def fault(self, boat: Context, place: Place) -> str:
        return f"no item of {self.items.name} fits"


@dataclass(frozen=True)
class Points(ItemLoop):
    """A curve through one point, (angle, value), for each item."""

    @property
    def kind(self) -> Kind:
        return Kind.CURVE

    def evaluate(self, boat: Context, place: Place) -> Value:
        cells: list[Value] = []
        for inner, kept in self.rounds(boat, place):
            cells.append(kept)
            # An item that is left out need not have its figures.
            cells += [values.choose(values.is_no(kept), 0.0, term.evaluate(boat, inner)) for term in self.terms]
        return values.boat_by_boat(_curve_through, Kind.CURVE, *cells)

    def fault(self, boat: Context, place: Place) -> str:
        return f"a curve needs two or more items of {self.items.name}, each at its own angle"


def _curve_through(*cells: float) -> Curve | None:
    """The cells come in threes: whether the item is kept, its angle and its value."""
    items = zip(cells[0::3], cells[1::3], cells[2::3], strict=True)
    points = sorted((angle, value) for kept, angle, value in items if kept == YES)
    angles = [angle for angle, _ in points]
    if len(points) < 2 or len(set(angles)) < len(points):
        return None
    return Curve(np.array(angles), np.array([value for _, value in points]))


@dataclass(frozen=True)
class Angle(Node[Number]):
    """The variable of a swept curve."""

    text: str

    def evaluate(self, boat: Context, place: Place) -> Number:
        # Outside its sweep it stands upright, so that a search for missing inputs passes through it.
        return boat.angles if isinstance(boat, _AcrossAngles) else 0.0


@dataclass(frozen=True)
class SweptCurve(Node):
    """`curve(term for variable in base)`: a new curve, over those angles of `base` at which the term has a value."""

    term: Node[Number]
    variable: str
    base: Node

    @property
    def kind(self) -> Kind:
        return Kind.CURVE

    def children(self) -> tuple[Node, ...]:
        return (self.term, self.base)

    @cached_property
    def _symbols(self) -> tuple[Reference, ...]:
        return tuple(dict.fromkeys(node for node in walk(self.term) if isinstance(node, Reference)))

    @cached_property
    def _sweep(self) -> Callable[..., Curve | None]:
        """A search that moves one input asks for the same curves again and again."""
        return lru_cache(maxsize=_CURVES_KEPT)(partial(_sweep, self.term))

    def evaluate(self, boat: Context, place: Place) -> Value:
        addresses = tuple(_address(symbol.key, symbol.target(place)) for symbol in self._symbols)
        sweep = partial(self._sweep, frozenset(place.items()), addresses)
        operands = [node.evaluate(boat, place) for node in (self.base, *self._symbols)]
        return values.boat_by_boat(sweep, Kind.CURVE, *operands)

    def fault(self, boat: Context, place: Place) -> str:
        return "the formula has no value near upright"


_FrozenPlace: TypeAlias = frozenset[tuple[str, str]]
_Address: TypeAlias = tuple[str, _FrozenPlace]


def _address(key: str, place: Place) -> _Address:
    return key, frozenset(place.items())


def _sweep(
    term: Node[Number], place: _FrozenPlace, addresses: tuple[_Address, ...], base: Curve, *known: Scalar
) -> Curve | None:
    angles = _angles_for([curve.x for curve in (base, *known) if isinstance(curve, Curve)])
    results = term.evaluate(_AcrossAngles(angles, dict(zip(addresses, known, strict=True))), dict(place))
    if isinstance(results, float):
        results = np.full(len(angles), results)
    return _around_upright(angles, results)


_RECENT_ANGLES: RecentResults[tuple[Floats, list[Floats]]] = RecentResults(_SETS_OF_ANGLES_KEPT)


def _angles_for(corners: list[Floats]) -> Floats:
    """Even steps over the range of the first curve, and the corners of every curve within it."""
    # The corners are kept with the answer, so that no other array can come to have the same identity.
    angles, _ = _RECENT_ANGLES.get(tuple(map(id, corners)), lambda: (_steps_and_corners(corners), corners))
    return angles


def _steps_and_corners(corners: list[Floats]) -> Floats:
    base = corners[0]
    first, last = base[0], base[-1]
    steps = np.arange(math.ceil(first / SWEEP_STEP), last / SWEEP_STEP) * SWEEP_STEP
    angles = np.unique(np.concatenate([steps.round(6), *corners]))
    angles = angles[(angles >= first) & (angles <= last)]
    # A curve that was swept before has these very angles, and is then read without interpolating.
    return base if len(angles) == len(base) else angles


def _around_upright(angles: Floats, results: Floats) -> Curve | None:
    """The unbroken stretch that holds the angle nearest upright."""
    if values.is_unknown(results) is False and len(angles) > 1:
        return Curve(angles, results)
    upright = int(np.abs(angles).argmin())
    holes = np.flatnonzero(np.isnan(results))
    start = holes[holes <= upright].max(initial=-1) + 1
    end = holes[holes >= upright].min(initial=len(angles))
    if end - start < 2:
        return None
    return Curve(angles[start:end], results[start:end])


@dataclass
class _AcrossAngles(Context):
    """One boat, with the array running over angles instead of boats. The parser admits only plain symbols here."""

    angles: Floats
    symbols: Mapping[_Address, Scalar]

    def value(self, key: str, place: Place) -> Value:
        return self.symbols[_address(key, place)]

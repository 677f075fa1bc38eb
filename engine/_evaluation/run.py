"""One rule set applied to one boat, or to an array of boats. Values are worked out when first asked for."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import product

from .._base.curve import SIDES
from .._language.tree import CATEGORY, CONDITION, OPTION, Place, heeled_to, split_side
from .._language.values import UNKNOWN, Kind, Value, share_of
from .._ruleset.model import Rulebook
from .inputs import Inputs, Slot, slot_of
from .sides import has_sides, side_of

_NEW = object()


@lru_cache(maxsize=32)
def _sole_axes(book: Rulebook) -> dict[str, str | None]:
    """For each symbol its one axis: None if it has none, and empty if it has several."""
    return {key: "" if axes[1:] else next(iter(axes), None) for key, axes in book.axes.items()}


@lru_cache(maxsize=32)
def _curves_by_condition(book: Rulebook) -> list[str]:
    inputs = book.declared.inputs.items()
    return [key for key, spec in inputs if spec.symbol.kind is Kind.CURVE and spec.varies_by == (CONDITION,)]


class Run:
    def __init__(self, book: Rulebook, inputs: Inputs) -> None:
        self.book = book
        self.inputs = inputs
        self.known: dict[Slot, Value] = {}
        self._sole_axis = _sole_axes(book)
        self._sides: dict[str, tuple[str, ...]] = {}

    def slot(self, key: str, place: Place) -> Slot:
        return slot_of(key, self.book.axes[key], place)

    def place(self, slot: Slot) -> dict[str, str]:
        return dict(zip(self.book.axes[slot[0]], slot[1:], strict=True))

    def value(self, key: str, place: Place) -> Value:
        # Most of an assessment's time is spent here, so `slot` is written out for the usual cases.
        axis = self._sole_axis[key]
        slot = (key, place[axis]) if axis else (key,) if axis is None else self.slot(key, place)
        if (value := self.known.get(slot, _NEW)) is _NEW:
            value = self.known[slot] = self.book.definitions[key].evaluate(self, place)
        return value

    def stated(self, key: str, place: Place) -> Value:
        axis = self._sole_axis[key]
        slot = (key, place[axis]) if axis else (key,) if axis is None else self.slot(key, place)
        kind = self.book.declared.symbols[key].kind
        value = self.inputs.values.get(slot)
        if value is None and axis is not None and (side := split_side(place.get(CONDITION, ""))[1]):
            value = self.inputs.values.get(self.stated_slot(slot))
            if kind is Kind.CURVE and CONDITION in self.book.axes[key]:
                value = side_of(value, side)
        return UNKNOWN[kind] if value is None else value

    def stated_slot(self, slot: Slot) -> Slot:
        """Where the boat file has an input. Both sides of a condition read that condition's line."""
        place = self.place(slot)
        if CONDITION in place:
            place[CONDITION], _ = split_side(place[CONDITION])
        return self.slot(slot[0], place)

    def items(self, list_name: str, place: Place) -> tuple[str, ...] | None:
        return self.inputs.items.get(slot_of(list_name, self.book.declared.lists[list_name].within, place))

    def sides_of(self, condition: str) -> tuple[str, ...]:
        """The name of each side, if a curve of the condition differs between them; otherwise just its own name."""
        if condition not in self._sides:
            curves = (self.inputs.values.get((key, condition)) for key in _curves_by_condition(self.book))
            differ = any(has_sides(curve) is not False for curve in curves)
            self._sides[condition] = tuple(heeled_to(condition, side) for side in SIDES) if differ else (condition,)
        return self._sides[condition]

    def conditions_like(self, name: str) -> tuple[str, ...]:
        declared = self.book.declared
        condition = declared.conditions[name]
        like = [given for given in self.inputs.conditions if declared.condition_of(given) is condition]
        if not like and not condition.needed_when:
            like = [name]  # It has what the top of the boat file states.
        return tuple(side for given in like for side in self.sides_of(given))

    def places(
        self, key: str, fixed: Place | None = None, every_condition: bool = False, by_side: bool = False
    ) -> Iterator[dict[str, str]]:
        """Each place at which a symbol has a value of its own: in the boat's conditions, or in every one."""
        declared, fixed = self.book.declared, fixed or {}
        given = self.inputs.conditions
        if by_side:
            given = [side for condition in given for side in self.sides_of(condition)]
        conditions = [*(declared.conditions if every_condition else ()), *given]
        members = {CATEGORY: list(declared.categories), OPTION: list(declared.options), CONDITION: conditions}
        axes = [axis for axis in self.book.axes[key] if axis in members and axis not in fixed]
        for chosen in product(*(dict.fromkeys(members[axis]) for axis in axes)):
            yield from self._items(self.book.symbols[key].lists, {**fixed, **dict(zip(axes, chosen, strict=True))})

    def _items(self, lists: tuple[str, ...], place: dict[str, str]) -> Iterator[dict[str, str]]:
        if not lists:
            yield place
            return
        for item in self.items(lists[0], place) or ():
            yield from self._items(lists[1:], {**place, lists[0]: item})

    def item_name(self, place: Place) -> str | None:
        """The item at hand; one within another is named as in "full sail / jib"."""
        lists = sorted(
            (items for items in self.book.declared.lists.values() if items.name in place), key=lambda i: i.within
        )
        return " / ".join(place[items.name] for items in lists) or None


class Share(Run):
    """Some of a run's boats, by their positions. It takes each value from the whole, so none is worked out twice."""

    def __init__(self, whole: Run, rows: Value) -> None:
        super().__init__(whole.book, whole.inputs)
        self._whole = whole
        self._rows = rows

    def value(self, key: str, place: Place) -> Value:
        slot = self.slot(key, place)
        if slot not in self.known:
            self.known[slot] = share_of(self._whole.value(key, place), self._rows)
        return self.known[slot]

    def stated(self, key: str, place: Place) -> Value:
        return share_of(self._whole.stated(key, place), self._rows)

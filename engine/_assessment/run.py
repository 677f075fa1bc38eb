"""One rule set applied to one boat, or to an array of boats. Values are worked out when first asked for."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import product

from .._boat.inputs import Inputs, Slot, slot_of
from .._language.tree import CATEGORY, CONDITION, OPTION, Place
from .._language.values import UNKNOWN, Value, share_of
from .._ruleset.model import Rulebook

_NEW = object()


@lru_cache(maxsize=32)
def _sole_axes(book: Rulebook) -> dict[str, str | None]:
    """For each symbol its one axis: None if it has none, and empty if it has several."""
    return {key: "" if axes[1:] else next(iter(axes), None) for key, axes in book.axes.items()}


class Run:
    def __init__(self, book: Rulebook, inputs: Inputs) -> None:
        self.book = book
        self.inputs = inputs
        self.known: dict[Slot, Value] = {}
        self._sole_axis = _sole_axes(book)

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
        value = self.inputs.values.get(slot)
        return UNKNOWN[self.book.declared.symbols[key].kind] if value is None else value

    def items(self, list_name: str, place: Place) -> tuple[str, ...] | None:
        return self.inputs.items.get(slot_of(list_name, self.book.declared.lists[list_name].within, place))

    def conditions_like(self, name: str) -> tuple[str, ...]:
        declared = self.book.declared
        return tuple(
            given for given in self.inputs.conditions if declared.condition_of(given) is declared.conditions[name]
        )

    def places(self, key: str, fixed: Place | None = None, every_condition: bool = False) -> Iterator[dict[str, str]]:
        """Each place at which a symbol has a value of its own: in the boat's conditions, or in every one."""
        declared, fixed = self.book.declared, fixed or {}
        conditions = [*(declared.conditions if every_condition else ()), *self.inputs.conditions]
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

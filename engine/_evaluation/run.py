"""One rule set applied to one boat, or to an array of boats. Each value is worked out when it is first asked for."""

from __future__ import annotations

from collections.abc import Container, Iterator
from functools import cached_property
from itertools import product
from typing import cast

from .._base.curve import SIDES
from .._language.columns import EVERY_ITEM, column_of
from .._language.mechanisms.corrections import uncorrected
from .._language.tree import CONDITION, Context, Node, Place, heeled_to, split_side
from .._language.values import UNKNOWN, Kind, Mask, Number, Rows, Truth, Value, is_known, of_boats
from .._ruleset.model import Rulebook
from .inputs import Inputs, Slot, slot_of
from .sides import has_sides, side_of
from .stand_ins import definitions_for


class Run(Context):
    """`known` holds every value that has been worked out. One that is put there overrides the rules."""

    reads_columns = True

    def __init__(self, book: Rulebook, inputs: Inputs) -> None:
        self.book = book
        self.inputs = inputs
        self.definitions = definitions_for(book, inputs)
        self.known: dict[Slot, Value] = {}
        self._before_correction: dict[tuple[Slot, int], Value] = {}
        self._columns: dict[tuple[Slot, bool], Value] = {}
        self._slots_of_items: dict[Slot, list[Slot]] = {}
        self._sides: dict[str, tuple[str, ...]] = {}
        self._axes = book.axes

    def slot(self, key: str, place: Place) -> Slot:
        axes = self._axes[key]
        # Most symbols have two axes at most, and much of an assessment's time is spent here.
        if not axes:
            return (key,)
        if len(axes) == 1:
            return (key, place[axes[0]])
        if len(axes) == 2:
            return (key, place[axes[0]], place[axes[1]])
        return slot_of(key, axes, place)

    def place(self, slot: Slot) -> dict[str, str]:
        return dict(zip(self._axes[slot[0]], slot[1:], strict=True))

    def value(self, key: str, place: Place) -> Value:
        slot = self.slot(key, place)
        if slot not in self.known:
            self.known[slot] = self.definitions[key].evaluate(self, place)
        return self.known[slot]

    def truth(self, key: str, place: Place) -> Truth:
        """The value of a symbol that is a truth, such as a requirement."""
        return cast(Truth, self.value(key, place))

    def number(self, key: str, place: Place) -> Number:
        """The value of a symbol that is a number."""
        return cast(Number, self.value(key, place))

    def stated(self, key: str, place: Place) -> Value:
        slot = self.slot(key, place)
        value = self.inputs.values.get(slot)
        if value is not None:
            return value
        kind = self.book.declared.symbols[key].kind
        side = split_side(place[CONDITION])[1] if CONDITION in self._axes[key] else ""
        if not side:
            return UNKNOWN[kind]
        value = self.inputs.values.get(self.stated_slot(slot), UNKNOWN[kind])
        return side_of(value, side) if kind is Kind.CURVE else value

    def stated_slot(self, slot: Slot) -> Slot:
        """Where the boat file has an input. Both sides of a condition read that condition's line."""
        if slot in self.inputs.values:
            return slot
        place = self.place(slot)
        if CONDITION in place:
            place[CONDITION], _ = split_side(place[CONDITION])
        return self.slot(slot[0], place)

    def stands_in(self, slot: Slot) -> Mask:
        """The boats for which a stated figure takes the place of this value."""
        return is_known(self.inputs.standing_in.get(self.stated_slot(slot)))

    def uncorrected(self, key: str, definition: Node, place: Place) -> Value:
        asked = (self.slot(key, place), id(definition))
        if asked not in self._before_correction:
            if self.definitions[key] is not self.book.definitions[key]:
                definition = uncorrected(self.definitions[key])  # A disagreement tests a figure that stands in, too.
            self._before_correction[asked] = definition.evaluate(self, place)
        return self._before_correction[asked]

    def only(self, rows: Rows) -> Context | None:
        return _RunOfCase(self, rows)

    def items(self, list_name: str, place: Place) -> tuple[str, ...] | None:
        return self.inputs.items.get(slot_of(list_name, self.book.declared.lists[list_name].within, place))

    def column(self, key: str, place: Place, list_name: str, as_stated: bool) -> Value:
        asked = (self.slot(key, place), as_stated)
        if asked not in self._columns:
            self._columns[asked] = self._read_column(key, place, list_name, as_stated)
        return self._columns[asked]

    def _read_column(self, key: str, place: Place, list_name: str, as_stated: bool) -> Value:
        read = self.stated if as_stated else self.value
        cells = [read(key, {**place, list_name: item}) for item in self.items(list_name, place) or ()]
        return column_of(cells, self.book.symbols[key].kind)

    def slots_of_items(self, key: str, place: Place, list_name: str) -> list[Slot]:
        """For each item of a list, the slot that a symbol has when that item takes the place of EVERY_ITEM."""
        slot = self.slot(key, place)
        items = self.items(list_name, place) or ()
        if EVERY_ITEM not in slot:
            return [slot] * len(items)
        if slot not in self._slots_of_items:
            self._slots_of_items[slot] = [self.slot(key, {**place, list_name: item}) for item in items]
        return self._slots_of_items[slot]

    def conditions_like(self, name: str) -> tuple[str, ...]:
        declared = self.book.declared
        wanted = declared.conditions[name]
        like = [given for given in self.inputs.conditions if declared.condition_of(given) is wanted]
        if not like and not wanted.needed_when:
            like = [name]  # It has what the top of the boat file states.
        return tuple(side for given in like for side in self.sides_of(given))

    def sides_of(self, condition: str) -> tuple[str, ...]:
        """The name of each side, if a curve of the condition differs between them; otherwise just its own name."""
        if condition not in self._sides:
            curves = [self.inputs.values.get((key, condition)) for key in self.book.curve_inputs]
            differ = any(has_sides(curve) is not False for curve in curves)
            self._sides[condition] = tuple(heeled_to(condition, side) for side in SIDES) if differ else (condition,)
        return self._sides[condition]

    def places(
        self, key: str, fixed: Place | None = None, every_condition: bool = False, by_side: bool = False
    ) -> Iterator[dict[str, str]]:
        """Each place at which a symbol has a value of its own, within what is `fixed`.

        The conditions are those that the boat has or, with `every_condition`, also those that it leaves out.
        With `by_side`, one whose sides differ gives way to the two of them.
        """
        fixed = fixed or {}
        lists = self.book.symbols[key].lists
        free = [axis for axis in self._axes[key] if axis not in fixed and axis not in lists]
        for chosen in product(*(self._members(axis, every_condition, by_side) for axis in free)):
            yield from self._at_each_item(lists, {**fixed, **dict(zip(free, chosen, strict=True))})

    def _members(self, axis: str, every_condition: bool, by_side: bool) -> list[str]:
        declared = self.book.declared.members_of(axis) or ()
        if axis != CONDITION:
            return list(declared)
        given = self.inputs.conditions
        if by_side:
            given = [side for condition in given for side in self.sides_of(condition)]
        return list(dict.fromkeys([*declared, *given] if every_condition else given))

    def _at_each_item(self, lists: tuple[str, ...], place: dict[str, str]) -> Iterator[dict[str, str]]:
        if not lists:
            yield place
            return
        for item in self.items(lists[0], place) or ():
            yield from self._at_each_item(lists[1:], {**place, lists[0]: item})

    def item_name(self, place: Place) -> str | None:
        """The item at hand. One within another is named as in "full sail / jib"."""
        lists = [items for items in self.book.declared.lists.values() if items.name in place]
        outer_first = sorted(lists, key=lambda items: items.within)
        return " / ".join(place[items.name] for items in outer_first) or None

    def after_change(self, book: Rulebook, inputs: Inputs) -> Run:
        """A run of other rules or other inputs. It starts with every value of this one that the change cannot reach."""
        run = Run(book, inputs)
        changed = self._changed_symbols(run)
        if changed is not None:
            reached = book.dependencies.reached_by(changed)
            run.known = self.known_beyond(reached, book)
            run.without_corrections.known = self.without_corrections.known_beyond(reached, book)
        return run

    def known_beyond(self, reached: Container[str], book: Rulebook) -> dict[Slot, Value]:
        """The values so far of those symbols of `book` that a change has not reached."""
        known = self.known.copy()  # Another thread may be adding to it.
        return {slot: value for slot, value in known.items() if slot[0] not in reached and slot[0] in book.definitions}

    @cached_property
    def without_corrections(self) -> Run:
        """The same boats, as if no disagreement changed a value."""
        return _UncorrectedRun(self.book, self.inputs)

    def _changed_symbols(self, other: Run) -> set[str] | None:
        """Those whose definition or stated value differs. None if the two runs have too little in common."""
        book, inputs = other.book, other.inputs
        if inputs.items != self.inputs.items or inputs.conditions != self.inputs.conditions:
            return None
        conditions = [*book.declared.conditions, *inputs.conditions]
        if any(other.sides_of(name) != self.sides_of(name) for name in conditions):
            return None
        changed = set()
        if book is not self.book:
            if not book.declared.has_structure_of(self.book.declared):
                return None
            before = self.book.definitions
            changed = {key for key, definition in book.definitions.items() if before.get(key) is not definition}
        old, new = self.inputs.values, inputs.values
        changed.update(slot[0] for slot in old.keys() | new.keys() if not _is_unchanged(old.get(slot), new.get(slot)))
        return changed


def _is_unchanged(old: Value, new: Value) -> bool:
    """An array or a curve counts as changed unless it is the very same."""
    if isinstance(old, float | int | str) and type(old) is type(new):
        return old == new
    return old is new


class _UncorrectedRun(Run):
    def value(self, key: str, place: Place) -> Value:
        slot = self.slot(key, place)
        if slot not in self.known:
            self.known[slot] = uncorrected(self.definitions[key]).evaluate(self, place)
        return self.known[slot]

    def only(self, rows: Rows) -> None:
        return None  # A part of this run would work its values out with their corrections.


class SubsetRun(Run):
    """Some of a run's boats. It takes each value from the whole, so that none is worked out twice."""

    def __init__(self, whole: Run, rows: Rows) -> None:
        super().__init__(whole.book, whole.inputs)
        self._whole = whole
        self._rows = rows

    def value(self, key: str, place: Place) -> Value:
        slot = self.slot(key, place)
        if slot not in self.known:
            self.known[slot] = of_boats(self._whole.value(key, place), self._rows)
        return self.known[slot]

    def stated(self, key: str, place: Place) -> Value:
        return of_boats(self._whole.stated(key, place), self._rows)


class _RunOfCase(SubsetRun):
    """The boats that take one case. What the whole run has not needed so far is worked out for these alone."""

    def value(self, key: str, place: Place) -> Value:
        slot = self.slot(key, place)
        if slot in self.known:
            return self.known[slot]
        if slot in self._whole.known:
            self.known[slot] = of_boats(self._whole.known[slot], self._rows)
        else:
            self.known[slot] = self.definitions[key].evaluate(self, place)
        return self.known[slot]

"""How one boat's values came about.

Nothing is decided here. A step is made by evaluating the symbol's own definition while its nodes write down what
they do, so the working cannot differ from the calculation.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from .._language.columns import EveryRound
from .._language.expressions import Reference
from .._language.figures import line_text
from .._language.loops import Fold
from .._language.tree import Act, Context, Line, Node, Part, Place, Working
from .._language.values import Kind, Mask, Value, is_unknown, may_hold, overlap
from .._ruleset.model import Role, Rulebook, Symbol
from .._ruleset.sources import USER
from .inputs import Inputs, Origin, Slot
from .run import Run
from .stand_ins import STANDS_IN


class How(StrEnum):
    """Where a value comes from. An input that was measured on a mesh has words of its own, in its `Origin`."""

    GIVEN = "given"
    DECLARED = "declared"
    STATED = "stated"
    DEFAULT = "default"
    MISSING = "missing"
    COEFFICIENT = "coefficient"
    CALCULATED = "calculated"
    CORRECTED = "corrected"
    NOT_HELD = "not held"


@dataclass(eq=False)
class Step:
    """One value, with the working that gave it."""

    run: Run
    slot: Slot
    symbol: Symbol
    value: Value
    working: Working

    @property
    def lines(self) -> list[Line]:
        return self.working.lines

    @property
    def place(self) -> Place:
        return self.run.place(self.slot)

    @property
    def origin(self) -> Origin | None:
        """The line of the boat file, if the value comes from there."""
        return self.run.inputs.origins.get(self.run.stated_slot(self.slot)) if self.working.is_stated else None

    @property
    def how(self) -> str:
        if any(line.act == Act.CORRECTED for line in self.lines):
            return How.CORRECTED.value
        if any(line.act == STANDS_IN for line in self.lines):
            return How.STATED.value
        if self.working.is_stated:
            return self._how_stated()
        if self.working.is_not_held:
            return How.NOT_HELD.value
        if self.symbol.role is Role.COEFFICIENT:
            return How.COEFFICIENT.value
        return How.CALCULATED.value

    def _how_stated(self) -> str:
        if is_unknown(self.run.stated(self.symbol.key, self.place)):
            return How.MISSING.value if is_unknown(self.value) else How.DEFAULT.value
        if self.origin and self.origin.how:
            return self.origin.how
        return How.DECLARED.value if self.symbol.kind is Kind.TRUTH else How.GIVEN.value

    @property
    def evidence(self) -> str:
        if self.how == How.STATED:
            return USER
        return self.symbol.evidence if is_unknown(self.value) else self.symbol.evidence_once_given

    @cached_property
    def uses(self) -> list[Slot]:
        """The values that this one rests on directly."""
        return symbols_behind(self.run, self.run.definitions[self.symbol.key], self.place)

    def texts(self) -> list[str]:
        return [line_text(line, self.run, self.symbol.name) for line in self.lines]


class Trace:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._steps: dict[Slot, Step] = {}

    def step(self, slot: Slot) -> Step:
        if slot not in self._steps:
            working = self._working_of(slot)
            self._steps[slot] = Step(self.run, slot, self.run.book.symbols[slot[0]], self.run.known[slot], working)
        return self._steps[slot]

    def _working_of(self, slot: Slot) -> Working:
        run = self.run
        if isinstance(run, TracedRun) and slot in run.workings:
            return run.workings[slot]
        working = Working()
        value = run.definitions[slot[0]].evaluate(_Recorder(run, working), run.place(slot))
        run.known.setdefault(slot, value)
        return working

    def uses(self, formula: Node, place: Place) -> list[Slot]:
        return symbols_behind(self.run, formula, place)

    def below(self, slots: Iterable[Slot]) -> list[Slot]:
        """These values and all that they rest on for this boat, the nearest first."""
        found = list(dict.fromkeys(slots))
        seen = set(found)
        for slot in found:  # The list grows as it is read.
            further = [used for used in self.step(slot).uses if used not in seen]
            seen.update(further)
            found += further
        return found


def symbols_behind(run: Run, node: Node, place: Place) -> list[Slot]:
    """The values that a node names. Where one part settles an `and` or an `or`, only those of that part."""
    return list(dict.fromkeys(_slots_in(run, node, place)))


def _slots_in(run: Run, node: Node, place: Place) -> Iterator[Slot]:
    if isinstance(node, Reference):
        yield run.slot(node.key, node.target(place))
        return
    if isinstance(node, Fold) and node.names_only_symbols and (columns := node.in_columns(run, place)):
        yield from _slots_in_columns(run, node, columns)
        return
    for part in node.deciding_parts(run, place):
        yield from _slots_in(run, part.node, part.place)


def _slots_in_columns(run: Run, fold: Fold, columns: EveryRound) -> Iterator[Slot]:
    """The same slots in the same order, from one walk for all the items."""
    formulas = [Part(fold.terms[0], columns.place, may_hold(columns.kept))]
    if fold.keep is not None:
        formulas.insert(0, Part(fold.keep, columns.place))
    of_each_symbol = []
    for symbol, items in _symbols_deciding(columns.boat, formulas):
        slots = run.slots_of_items(symbol.key, symbol.target(columns.place), fold.items.name)
        of_each_symbol.append(zip(slots, columns.each(items), strict=True))
    for of_one_item in zip(*of_each_symbol, strict=True):
        yield from [slot for slot, decides in of_one_item if decides]


def _symbols_deciding(boat: Context, parts: list[Part], within: Mask = True) -> Iterator[tuple[Reference, Mask]]:
    for node, place, reach in parts:
        items = overlap(within, reach)
        if items is False:
            continue
        if isinstance(node, Reference):
            yield node, items
        else:
            yield from _symbols_deciding(boat, node.deciding_parts(boat, place), items)


class TracedRun(Run):
    """A run of one boat that writes the working of every value as it goes. It is quicker where all of it is wanted."""

    def __init__(self, book: Rulebook, inputs: Inputs) -> None:
        super().__init__(book, inputs)
        self.workings: dict[Slot, Working] = {}

    def value(self, key: str, place: Place) -> Value:
        slot = self.slot(key, place)
        if slot not in self.known:
            above = self.working
            self.working = self.workings[slot] = Working()
            self.known[slot] = self.definitions[key].evaluate(self, place)
            self.working = above
        return self.known[slot]


class _Recorder(Context):
    """The run, for one definition whose working is wanted. The symbols below it are worked out unrecorded."""

    reads_columns = True

    def __init__(self, run: Run, working: Working) -> None:
        self.run = run
        self.working = working

    def value(self, key: str, place: Place) -> Value:
        return self.run.value(key, place)

    def stated(self, key: str, place: Place) -> Value:
        return self.run.stated(key, place)

    def uncorrected(self, key: str, definition: Node, place: Place) -> Value:
        return self.run.uncorrected(key, definition, place)

    def items(self, list_name: str, place: Place) -> tuple[str, ...] | None:
        return self.run.items(list_name, place)

    def column(self, key: str, place: Place, list_name: str, as_stated: bool) -> Value:
        return self.run.column(key, place, list_name, as_stated)

    def conditions_like(self, name: str) -> tuple[str, ...]:
        return self.run.conditions_like(name)

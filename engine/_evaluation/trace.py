"""How one boat's values came about: for each, the formula, the case taken, any limit that bit, and its inputs."""

from __future__ import annotations

from collections.abc import Iterator
from weakref import WeakKeyDictionary

from .._language.tree import Node, Place
from .._ruleset.model import Role, Rulebook, Symbol
from .inputs import Slot
from .run import Run
from .steps import Act, Step, Working
from .writers import Writer, uses_of, writer_of

__all__ = ["Act", "Step", "Trace", "Working"]

# Which lines a definition can give, and which symbols they name, is worked out once for all boats.
_PLANS: WeakKeyDictionary[Rulebook, dict[Slot, tuple[Symbol, Place, Writer, str]]] = WeakKeyDictionary()


class Trace:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._steps: dict[Slot, Step] = {}
        self._plans = _PLANS.setdefault(run.book, {})

    def step(self, slot: Slot) -> Step:
        if step := self._steps.get(slot):
            return step
        run = self.run
        symbol, place, write, how = self._plans.get(slot) or self._plan(slot)
        if (value := run.known.get(slot)) is None:
            value = run.value(slot[0], place)
        step = self._steps[slot] = Step(slot, symbol, value, [], [], None, how)
        write(run, step, value)
        return step

    def _plan(self, slot: Slot) -> tuple[Symbol, Place, Writer, str]:
        book, place = self.run.book, self.run.place(slot)
        symbol, write = book.symbols[slot[0]], writer_of(book.definitions[slot[0]], place, self.run)
        plan = self._plans[slot] = (
            symbol,
            place,
            write,
            "coefficient" if symbol.role is Role.COEFFICIENT else "calculated",
        )
        return plan

    def uses(self, node: Node, place: Place) -> Iterator[Slot]:
        """The symbols behind a formula. Where one part settles an `and` or an `or`, only those of that part."""
        return uses_of(node, place, self.run)

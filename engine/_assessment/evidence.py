"""Which rules and coefficients, of those not read in the standard's own text, one boat's verdict rests on."""

from __future__ import annotations

from .._boat.inputs import Slot
from .._language.expressions import Junction, Reference
from .._language.mechanisms import Derivable
from .._language.tree import Node, Place
from .._language.values import NO, is_unknown
from .._ruleset.model import Role
from .run import Run
from .verdict import Verdict

TEXT = "text"


def unsure_symbols(run: Run, verdict: Verdict) -> list[str]:
    """Their keys. A verdict rests on the route that proves it, and on every route to a better category."""
    if all(symbol.evidence == TEXT for symbol in run.book.symbols.values()):
        return []
    finder, proved = _Finder(run), verdict.route(verdict.proved)
    found: set[str] = set()
    for test in run.book.with_role(Role.SCOPE):
        found |= finder.of_symbol(test.key, {})
    for route in verdict.routes if verdict.scope != NO else ():
        if proved is None or route == proved or route.rank < proved.rank:
            found |= finder.of_symbol(route.key, route.place)
    return [key for key in run.book.symbols if key in found]


class _Finder:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._found: dict[Slot, frozenset[str]] = {}

    def of_symbol(self, key: str, place: Place) -> frozenset[str]:
        slot = self.run.slot(key, place)
        if slot not in self._found:
            symbol, definition = self.run.book.symbols[key], self.run.book.definitions[key]
            # What a boat file states is the user's own figure, whatever the evidence for the key.
            derived = isinstance(definition, Derivable) and not is_unknown(definition.derive(self.run, place))
            stated = symbol.role is Role.INPUT and not derived and "default" not in symbol.entry
            own = [] if symbol.evidence == TEXT or stated else [key]
            self._found[slot] = self.of_node(definition, place).union(own)
        return self._found[slot]

    def of_node(self, node: Node, place: Place) -> frozenset[str]:
        if isinstance(node, Reference):
            return self.of_symbol(node.key, node.target(place))
        parts = [part for part in node.parts(self.run, place) if part.reach]
        if isinstance(node, Junction):
            settling = [part for part in parts if part.node.evaluate(self.run, part.place) == node.settled_by]
            if settling:
                return min((self.of_node(part.node, part.place) for part in settling), key=len)
        return frozenset().union(*(self.of_node(part.node, part.place) for part in parts))

"""Which rules and coefficients, of those not read in the standard's own text, one boat's verdict rests on."""

from __future__ import annotations

from .._boat.inputs import Slot
from .._language.expressions import Junction, Reference
from .._language.mechanisms import Derivable
from .._language.tree import Node, Place
from .._language.values import NO, is_unknown
from .._ruleset.model import Role, Symbol
from .._ruleset.sources import USER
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
    if users := [symbol for symbol in run.book.symbols.values() if symbol.evidence == USER]:
        shown = finder.of_notices(proved.place) if proved else frozenset()
        is_draft = run.book.sources.base is not None or bool(run.book.sources.settings)
        found |= {symbol.key for symbol in users if symbol.key in shown or (is_draft and _bears_on_all(symbol))}
    return [key for key in run.book.symbols if key in found]


def _bears_on_all(symbol: Symbol) -> bool:
    """Whether a change to it can act outside any route: on which routes there are, or on how a file is read."""
    return symbol.role in (Role.OPTION, Role.INPUT, Role.CONTRADICTION) or "is_gravity" in symbol.entry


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
            # But one that stands in for a value of the standard is nobody's own.
            stated = stated and not (symbol.is_supplied and not is_unknown(self.run.stated(key, place)))
            own = [] if symbol.evidence == TEXT or stated else [key]
            self._found[slot] = self.of_node(definition, place).union(own)
        return self._found[slot]

    def of_notices(self, awarded: Place) -> frozenset[str]:
        """What decides the signs and the manual's data, which go to sea with the boat."""
        found: set[str] = set()
        for notice in self.run.book.with_role(Role.NOTICE):
            wording = self.run.book.wordings[notice.key]
            texts = [wording.text, *(text for _, text in wording.details)]
            cells = [piece for row in wording.rows for cell in row for piece in cell if not isinstance(piece, str)]
            pieces = [piece for text in texts for piece in text if not isinstance(piece, str)]
            for place in self.run.places(notice.key, awarded):
                found |= self.of_symbol(notice.key, place)
                if self.run.value(notice.key, place) != NO:
                    each = wording.rows_for_each
                    rows = [{**place, each: item} for item in self.run.items(each, place) or ()] if each else [place]
                    found.update(*(self.of_node(piece, place) for piece in pieces))
                    found.update(*(self.of_node(cell, row) for row in rows for cell in cells))
        return frozenset(found)

    def of_node(self, node: Node, place: Place) -> frozenset[str]:
        if isinstance(node, Reference):
            return self.of_symbol(node.key, node.target(place))
        parts = [part for part in node.parts(self.run, place) if part.reach]
        if isinstance(node, Junction):
            settling = [part for part in parts if part.node.evaluate(self.run, part.place) == node.settled_by]
            if settling:
                return min((self.of_node(part.node, part.place) for part in settling), key=len)
        return frozenset().union(*(self.of_node(part.node, part.place) for part in parts))

"""Which rules and coefficients, of those not read in the standard's own text, the verdict of each boat rests on."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache, reduce
from typing import TypeAlias

from .._language.corrections import uncorrected
from .._language.expressions import Junction, Reference, keys_in
from .._language.mechanisms import Derivable
from .._language.tree import Node, Part, Place
from .._language.values import Mask, Value, choose, complement, is_no, is_unknown, merge, overlap, tidy, union
from .._ruleset.model import Role, Rulebook, Symbol
from .._ruleset.sources import USER
from .inputs import Slot
from .run import Run
from .verdict import Verdict

TEXT = "text"

Reliance: TypeAlias = dict[str, Mask]
"""For the key of a symbol, the boats that rest on it."""


def reliance_of(run: Run, verdict: Verdict) -> Reliance:
    """A verdict rests on the route that proves it, and on every route to a better category."""
    finder = _Finder(run)
    found: Reliance = {}
    for test in run.book.with_role(Role.SCOPE):
        merge(found, finder.of_symbol(test.key, {}))
    users = [symbol for symbol in run.book.symbols.values() if symbol.evidence == USER]
    for position, route in enumerate(verdict.routes if finder.leading else ()):
        proved = tidy(verdict.proved == position)
        boats = overlap(union(proved, verdict.falls_short_of(position)), complement(is_no(verdict.scope)))
        if boats is not False:
            merge(found, finder.of_symbol(route.key, route.place), boats)
        if users and proved is not False:
            shown = finder.of_notices(route.place)
            merge(found, {symbol.key: shown[symbol.key] for symbol in users if symbol.key in shown}, proved)
    if run.book.sources.base is not None or run.book.sources.settings:
        for key in (check.key for check in run.book.with_role(Role.CONTRADICTION) if users):
            for place in run.places(key, every_condition=True):
                used = finder.of_symbol(key, place)
                merge(found, {symbol.key: used[symbol.key] for symbol in users if symbol.key in used})
        # What a mesh gives arrives as inputs, so the coefficients that it was floated with cannot be traced.
        is_measured = any(origin.how for origin in run.inputs.origins.values())
        found |= {symbol.key: True for symbol in users if is_measured or _bears_on_all(symbol)}
    return found


def is_provisional(run: Run, verdict: Verdict) -> Mask:
    altered = any(change.evidence != TEXT for change in run.book.sources.alterations)
    return altered or reduce(union, reliance_of(run, verdict).values(), False)


def _bears_on_all(symbol: Symbol) -> bool:
    """Whether a change to it can act outside any route: on which routes there are, or on how a file is read."""
    return symbol.role in (Role.OPTION, Role.INPUT, Role.CONTRADICTION) or "is_gravity" in symbol.entry


@lru_cache(maxsize=16)
def _leading_to_unsure(book: Rulebook) -> frozenset[str]:
    """The symbols that are unsure or may rest on one that is. No other needs a visit."""
    keys = {key for key, symbol in book.symbols.items() if symbol.evidence != TEXT}
    for key, definition in book.definitions.items() if keys else ():
        if not keys.isdisjoint(keys_in(definition)):
            keys.add(key)
    return frozenset(keys)


class _Finder:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.leading = _leading_to_unsure(run.book)
        self._found: dict[Slot, Reliance] = {}

    def of_symbol(self, key: str, place: Place) -> Reliance:
        if key not in self.leading:
            return {}
        slot = self.run.slot(key, place)
        if slot not in self._found:
            found = self._found[slot] = dict(self.of_node(self.run.book.definitions[key], place))
            if self.run.book.symbols[key].evidence != TEXT:
                merge(found, {key: complement(self._is_users_own(key, place))})
        return self._found[slot]

    def _is_users_own(self, key: str, place: Place) -> Mask:
        """What a boat file states is, whatever the evidence for the key; but not if it stands in for the standard."""
        symbol, definition = self.run.book.symbols[key], uncorrected(self.run.book.definitions[key])
        if symbol.role is not Role.INPUT or "default" in symbol.entry:
            return False
        underived = is_unknown(definition.derive(self.run, place)) if isinstance(definition, Derivable) else True
        return overlap(underived, is_unknown(self.run.stated(key, place))) if symbol.is_supplied else underived

    def of_notices(self, awarded: Place) -> Reliance:
        """What decides the signs and the manual's data, which go to sea with the boat."""
        found: Reliance = {}
        for notice in self.run.book.with_role(Role.NOTICE):
            for place in self.run.places(notice.key, awarded):
                merge(found, self.of_symbol(notice.key, place))
                shown = complement(is_no(self.run.value(notice.key, place)))
                for node, at in self._filled_in(notice.key, place) if shown is not False else ():
                    merge(found, self.of_node(node, at), shown)
        return found

    def _filled_in(self, key: str, place: Place) -> Iterator[tuple[Node, Place]]:
        wording = self.run.book.wordings[key]
        each = wording.rows_for_each
        rows = [{**place, each: item} for item in self.run.items(each, place) or ()] if each else [place]
        texts = [(text, place) for text in (wording.text, *(text for _, text in wording.details))]
        texts += [(cell, at) for at in rows for row in wording.rows for cell in row]
        return ((piece, at) for text, at in texts for piece in text if not isinstance(piece, str))

    def of_node(self, node: Node, place: Place) -> Reliance:
        if isinstance(node, Reference):
            return self.of_symbol(node.key, node.target(place))
        parts = [part for part in node.parts(self.run, place) if part.reach is not False]
        below = [self.of_node(part.node, part.place) for part in parts]
        chosen = self._settling(node, parts, below) if isinstance(node, Junction) and any(below) else -1.0
        found: Reliance = {}
        for index, part in enumerate(parts):
            if below[index]:
                merge(found, below[index], overlap(part.reach, tidy((chosen == index) | (chosen < 0))))
        return found

    def _settling(self, node: Junction, parts: list[Part], below: list[Reliance]) -> Value:
        """Of the parts that settle an `and` or an `or`, the position of the one that relies on least; else -1."""
        chosen, fewest = -1.0, math.inf
        for index, part in enumerate(parts):
            settles = overlap(part.reach, tidy(part.node.evaluate(self.run, part.place) == node.settled_by))
            count = sum(below[index].values(), 0.0)
            better = overlap(settles, tidy(count < fewest))
            chosen, fewest = choose(better, float(index), chosen), choose(better, count, fewest)
        return chosen

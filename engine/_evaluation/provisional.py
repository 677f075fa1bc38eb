"""Which rules and coefficients, of those not read in the standard's own text, the verdict of each boat rests on."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from .._language import values
from .._language.expressions import Junction, Reference, keys_in
from .._language.mechanisms.corrections import uncorrected
from .._language.mechanisms.inputs import Derivable
from .._language.tree import Node, Part, Place
from .._language.values import Mask, Number, choose, collapse_mask, is_unknown, merge_masks, overlap
from .._ruleset.model import TEXT, Role, Rulebook, Symbol, symbols_in
from .._ruleset.sources import USER
from .inputs import Slot
from .notices import places_of_rows
from .run import Run
from .verdict import Verdict, first_proved

Reliance: TypeAlias = dict[str, Mask]
"""For the key of a symbol that is not from the text, the boats that rest on it."""

STATED = "stated "
"""It stands before the key of a symbol whose stated figure is relied on."""

_NONE_SETTLES = -1.0


def reliance_of(run: Run, verdict: Verdict) -> Reliance:
    """A verdict rests on the scope, on the route that proves it, and on every route to a better category."""
    unsure = [symbol for symbol in run.book.symbols.values() if symbol.evidence != TEXT]
    found: Reliance = {}
    if _only_notes_are_unsure(run.book) and not run.inputs.standing_in:
        return found
    finder = _RelianceFinder(run, unsure)
    for test in run.book.scope_tests:
        merge_masks(found, finder.of_symbol(test.key, {}))
    for position, route in enumerate(verdict.routes):
        bears = values.union(values.is_same(verdict.proved, position), verdict.falls_short_of(position))
        boats = overlap(bears, values.may_hold(verdict.scope))
        if boats is not False:
            merge_masks(found, finder.of_symbol(route.key, route.place), boats)
    if edits := [symbol for symbol in unsure if symbol.evidence == USER]:
        merge_masks(found, _reliance_on_edits(finder, verdict, edits))
    if run.inputs.standing_in:
        merge_masks(found, _reliance_of_gain(run, verdict, found))
    return found


@lru_cache(maxsize=8)
def _only_notes_are_unsure(book: Rulebook) -> bool:
    """Then no verdict can be provisional. To see that spares a short command the import of networkx."""
    unsure = {key: symbol for key, symbol in book.symbols.items() if symbol.evidence != TEXT}
    if any(symbol.evidence == USER or symbol.role not in (Role.QUANTITY, Role.NOTICE) for symbol in unsure.values()):
        return False
    others = [key for key in book.definitions if key not in unsure and book.symbols[key].role is not Role.NOTICE]
    return not unsure or all(keys_in(book.definitions[key]).isdisjoint(unsure) for key in others)


def _reliance_of_gain(run: Run, verdict: Verdict, traced: Reliance) -> Reliance:
    """A stated figure may also act by merely being known. So a route that is proved only with it is never firm."""
    proved_by_facts = first_proved(Run(run.book, run.inputs.without_stand_ins()))
    gaining = values.complement(values.is_same(verdict.proved, proved_by_facts))
    for key, boats in traced.items():
        if key.startswith(STATED):
            gaining = overlap(gaining, values.complement(boats))
    found: Reliance = {}
    for slot in run.inputs.standing_in:
        merge_masks(found, {STATED + slot[0]: run.stands_in(slot)}, gaining)
    return found


def _reliance_on_edits(finder: _RelianceFinder, verdict: Verdict, edits: list[Symbol]) -> Reliance:
    """A user's own change counts beyond the routes too: where it alters a sign, the manual, or how a file is read."""
    run = finder.run
    found: Reliance = {}
    for position, route in enumerate(verdict.routes):
        proved = values.is_same(verdict.proved, position)
        if proved is not False:
            merge_masks(found, finder.of_notices(route.place), proved)
    if run.book.sources.base is not None or run.book.sources.settings:
        for check in run.book.with_role(Role.CONTRADICTION, Role.DISAGREEMENT):
            for place in run.places(check.key, every_condition=True):
                merge_masks(found, finder.of_symbol(check.key, place))
        # What a mesh gives arrives as inputs, so the coefficients that it was floated with cannot be traced.
        is_measured = any(origin.how for origin in run.inputs.origins.values())
        found |= {symbol.key: True for symbol in edits if is_measured or _bears_on_all(symbol)}
    return {symbol.key: found[symbol.key] for symbol in edits if symbol.key in found}


def _bears_on_all(symbol: Symbol) -> bool:
    """Whether a change to it can act outside any route: on which routes there are, or on how a file is read."""
    return symbol.is_gravity or symbol.role in (Role.OPTION, Role.INPUT, Role.CONTRADICTION, Role.DISAGREEMENT)


class _RelianceFinder:
    def __init__(self, run: Run, unsure: list[Symbol]) -> None:
        self.run = run
        stated = [slot[0] for slot in run.inputs.standing_in]
        self._worth_a_visit = run.book.dependencies.reached_by([*stated, *(symbol.key for symbol in unsure)])
        self._found: dict[Slot, Reliance] = {}

    def of_symbol(self, key: str, place: Place) -> Reliance:
        if key not in self._worth_a_visit:
            return {}
        slot = self.run.slot(key, place)
        if slot not in self._found:
            found = dict(self.of_node(self.run.definitions[key], place))
            if self.run.book.symbols[key].evidence != TEXT:
                merge_masks(found, {key: values.complement(self._is_boats_own(key, place))})
            if self.run.inputs.standing_in:
                merge_masks(found, {STATED + key: self.run.stands_in(slot)})
            self._found[slot] = found
        return self._found[slot]

    def _is_boats_own(self, key: str, place: Place) -> Mask:
        """True for the boats in which this is a plain fact of the boat. The evidence for its key then does not matter.

        A default or a derivation comes from the rules. So does, in effect, a value that stands in for the standard's.
        """
        spec = self.run.book.declared.inputs.get(key)
        if spec is None or spec.default is not None:
            return False
        definition = uncorrected(self.run.book.definitions[key])
        own: Mask = True
        if isinstance(definition, Derivable):
            own = is_unknown(definition.derive(self.run, place))
        if spec.symbol.is_supplied:
            own = overlap(own, is_unknown(self.run.stated(key, place)))
        return own

    def of_notices(self, awarded: Place) -> Reliance:
        """What decides the signs and the manual's data, which go to sea with the boat."""
        found: Reliance = {}
        for notice in self.run.book.with_role(Role.NOTICE):
            for place in self.run.places(notice.key, awarded):
                merge_masks(found, self.of_symbol(notice.key, place))
                shown = values.may_hold(self.run.truth(notice.key, place))
                if shown is not False:
                    merge_masks(found, self._of_wording(notice.key, place), shown)
        return found

    def _of_wording(self, key: str, place: Place) -> Reliance:
        wording = self.run.book.wordings[key]
        found: Reliance = {}
        for node in symbols_in(wording.texts):
            merge_masks(found, self.of_node(node, place))
        for row_place in places_of_rows(self.run, wording, place):
            for node in symbols_in(wording.cells):
                merge_masks(found, self.of_node(node, row_place))
        return found

    def of_node(self, node: Node, place: Place) -> Reliance:
        if isinstance(node, Reference):
            return self.of_symbol(node.key, node.target(place))
        parts = [part for part in node.parts(self.run, place) if part.reach is not False]
        below = [self.of_node(part.node, part.place) for part in parts]
        found: Reliance = {}
        if not any(below):
            return found
        settling = self._settling(node, parts, below) if isinstance(node, Junction) else _NONE_SETTLES
        for index, part in enumerate(parts):
            if below[index]:
                matters = collapse_mask((settling == index) | (settling == _NONE_SETTLES))
                merge_masks(found, below[index], overlap(part.reach, matters))
        return found

    def _settling(self, node: Junction, parts: list[Part], below: list[Reliance]) -> Number:
        """Of the parts that settle an `and` or an `or`, the position of the one that relies on least."""
        chosen: Number = _NONE_SETTLES
        fewest: Number = math.inf
        for index, part in enumerate(parts):
            settles = overlap(part.reach, values.is_same(part.node.evaluate(self.run, part.place), node.settled_by))
            count: Number = 0.0
            for boats in below[index].values():
                count = count + np.asarray(boats, float)
            is_better = overlap(settles, collapse_mask(count < fewest))
            chosen = choose(is_better, float(index), chosen)
            fewest = choose(is_better, count, fewest)
        return chosen

"""Why a value is unknown: the missing inputs, values not held and faults that could still bear on it."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from typing import TypeAlias

from .._language.expressions import NotHeld, Reference
from .._language.loops import ItemList
from .._language.mechanisms.inputs import Stated
from .._language.tree import Node, Place
from .._language.values import Mask, complement, is_unknown, merge_masks, overlap
from .inputs import Slot
from .run import Run
from .verdict import Verdict


class Cause(Enum):
    MISSING = "missing"
    NOT_HELD = "not held"
    FAULT = "fault"


@dataclass(frozen=True, slots=True)
class Gap:
    """The node at which a value is first unknown, within the definition of the value `owner`.

    `name` tells gaps apart. It is the key's path in the boat file for a missing input, the symbol's key for a value
    that is not held, and the owner's slot for a fault.
    """

    cause: Cause
    name: str
    owner: Slot = field(compare=False)
    node: Node = field(compare=False)
    place: Place = field(compare=False)


Gaps: TypeAlias = dict[Gap, Mask]
"""Each gap, with the boats that have it."""


class GapFinder:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._found: dict[Slot, Gaps] = {}

    def of_route(self, verdict: Verdict, position: int) -> Gaps:
        """What stands between the boats and a better category by this route."""
        boats = verdict.could_improve(position)
        gaps: Gaps = {}
        if boats is False:
            return gaps
        for test in self.run.book.scope_tests:
            merge_masks(gaps, self.of_symbol(test.key, {}), boats)
        route = verdict.routes[position]
        merge_masks(gaps, self.of_symbol(route.key, route.place), boats)
        return gaps

    def of_symbol(self, key: str, place: Place) -> Gaps:
        slot = self.run.slot(key, place)
        if slot not in self._found:
            unknown = is_unknown(self.run.value(key, place))
            self._found[slot] = self._explain(self.run.definitions[key], self.run.place(slot), slot, unknown)
        return self._found[slot]

    def of_node(self, node: Node, place: Place, owner: Slot) -> Gaps:
        if isinstance(node, Reference):
            return self.of_symbol(node.key, node.target(place))
        return self._explain(node, place, owner, is_unknown(node.evaluate(self.run, place)))

    def _explain(self, node: Node, place: Place, owner: Slot, unknown: Mask) -> Gaps:
        """The gaps below a node, for the boats in which it is `unknown`."""
        if unknown is False:
            return {}
        declared = self.run.book.declared
        match node:
            case Reference():
                return self.of_node(node, place, owner)
            case Stated(key=key):
                return {Gap(Cause.MISSING, declared.inputs[key].path(place), owner, node, place): unknown}
            case ItemList(name=name):
                return {Gap(Cause.MISSING, declared.lists[name].path(place), owner, node, place): unknown}
            case NotHeld():
                return {Gap(Cause.NOT_HELD, owner[0], owner, node, place): unknown}
        gaps: Gaps = {}
        for part in node.parts(self.run, place):
            boats = overlap(unknown, part.reach)
            if boats is not False:
                merge_masks(gaps, self.of_node(part.node, part.place, owner), boats)
        # Where no part is to blame, the node itself has no result.
        unexplained: Mask = unknown
        for boats in gaps.values():
            unexplained = overlap(unexplained, complement(boats))
            if unexplained is False:
                return gaps
        merge_masks(gaps, {Gap(Cause.FAULT, " ".join(owner), owner, node, place): unexplained})
        return gaps

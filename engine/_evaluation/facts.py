"""Which lines of a boat file make a test hold, so that a message can name them."""

from __future__ import annotations

from collections import deque
from typing import NamedTuple

from .._language.expressions import Reference
from .._language.loops import Fold
from .._language.mechanisms.inputs import Stated
from .._language.tree import Node, Part, Place
from .._language.values import Mask, complement, is_known, is_same, may_hold, of_boat, overlap, union
from .inputs import Slot
from .run import Run


class Fact(NamedTuple):
    """A stated input, and the boats for which a test rests on it."""

    slot: Slot
    boats: Mask


def facts_behind(run: Run, key: str, place: Place) -> list[Fact]:
    """The stated inputs that a symbol rests on. Those that its own formula names come first."""
    facts = []
    visited: dict[Slot, Mask] = {}
    pending = deque([Part(run.definitions[key], place)])
    while pending:
        node, at, boats = pending.popleft()
        if isinstance(node, Stated):
            stating = overlap(boats, is_known(run.stated(node.key, at)))
            if stating is not False:
                facts.append(Fact(run.stated_slot(run.slot(node.key, at)), stating))
        elif isinstance(node, Reference):
            slot = run.slot(node.key, node.target(at))
            seen = visited.get(slot, False)
            visited[slot] = union(seen, boats)
            _queue_symbol(pending, run, slot, overlap(boats, complement(seen)))
        else:
            pending.extendleft(reversed(_within(boats, _telling_parts(run, node, at))))
    return facts


def slots_of_boat(facts: list[Fact], row: int = 0) -> list[Slot]:
    """The facts of one boat, each once."""
    return list(dict.fromkeys(fact.slot for fact in facts if of_boat(fact.boats, row)))


def _queue_symbol(pending: deque[Part], run: Run, slot: Slot, boats: Mask) -> None:
    """An input is looked at next, and any other symbol after all that is already waiting."""
    if boats is False:
        return
    definition = Part(run.definitions[slot[0]], run.place(slot), boats)
    if slot[0] in run.book.declared.inputs:
        pending.appendleft(definition)
    else:
        pending.append(definition)


def _telling_parts(run: Run, node: Node, place: Place) -> list[Part]:
    """Of a least, a greatest, an `All` or an `Any`, only the first item that gives the result."""
    parts = node.deciding_parts(run, place)
    if not isinstance(node, Fold) or node.name in ("Sum", "Count"):
        return parts
    result = node.evaluate(run, place)
    telling = []
    left: Mask = True
    for inner, kept in node.rounds(run, place):
        gives_result = overlap(may_hold(kept), is_same(node.terms[0].evaluate(run, inner), result))
        telling += _within(overlap(left, gives_result), [part for part in parts if part.place == inner])
        left = overlap(left, complement(gives_result))
    return telling + _within(left, parts)


def _within(boats: Mask, parts: list[Part]) -> list[Part]:
    """The parts that reach any of these boats, for those boats alone."""
    narrowed = [Part(part.node, part.place, overlap(part.reach, boats)) for part in parts]
    return [part for part in narrowed if part.reach is not False]

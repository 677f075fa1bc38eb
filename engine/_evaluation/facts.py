"""Which lines of a boat file make a test hold, so that a message can name them."""

from __future__ import annotations

from collections import deque

from .._language.expressions import Reference
from .._language.loops import Fold
from .._language.mechanisms.inputs import Stated
from .._language.tree import Node, Part, Place
from .._language.values import NO, is_known
from .inputs import Slot
from .run import Run


def facts_behind(run: Run, key: str, place: Place) -> list[Slot]:
    """The stated inputs that a symbol rests on for one boat. Those that its own formula names come first."""
    facts: dict[Slot, None] = {}
    visited: set[Slot] = set()
    pending: deque[tuple[Node, Place]] = deque([(run.book.definitions[key], place)])
    while pending:
        node, at = pending.popleft()
        if isinstance(node, Stated):
            if is_known(run.stated(node.key, at)):
                facts[run.stated_slot(run.slot(node.key, at))] = None
        elif isinstance(node, Reference):
            slot = run.slot(node.key, node.target(at))
            if slot not in visited:
                visited.add(slot)
                _queue_symbol(pending, run, slot)
        else:
            pending.extendleft((part.node, part.place) for part in reversed(_telling_parts(run, node, at)))
    return list(facts)


def _queue_symbol(pending: deque[tuple[Node, Place]], run: Run, slot: Slot) -> None:
    """An input is looked at next, and any other symbol after all that is already waiting."""
    definition = (run.book.definitions[slot[0]], run.place(slot))
    if slot[0] in run.book.declared.inputs:
        pending.appendleft(definition)
    else:
        pending.append(definition)


def _telling_parts(run: Run, node: Node, place: Place) -> list[Part]:
    """Of a least, a greatest, an `All` or an `Any`, only the item that gives the result."""
    parts = node.deciding_parts(run, place)
    if isinstance(node, Fold) and node.name != "Sum":
        result = node.evaluate(run, place)
        for inner, kept in node.rounds(run, place):
            if kept != NO and node.terms[0].evaluate(run, inner) == result:
                return [part for part in parts if part.place == inner]
    return parts

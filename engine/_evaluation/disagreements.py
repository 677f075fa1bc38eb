"""The notes for one boat whose facts disagree. Each names the lines of the boat file that are at odds."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator

from .._language.expressions import Junction, Reference
from .._language.loops import Fold
from .._language.mechanisms import Stated
from .._language.tree import CONDITION, Node, Part, Place
from .._language.values import NO, YES, is_unknown
from .._reading import entries
from .._ruleset.model import Role
from .figures import fill_in
from .inputs import Slot
from .run import Run

_MOST_LINES = 6


def disagreement_notes(run: Run) -> Iterator[str]:
    for symbol in run.book.with_role(Role.DISAGREEMENT):
        told = set()
        for place in (*run.places(symbol.key), *run.places(symbol.key, by_side=True)):
            if run.value(symbol.key, place) != YES:
                continue
            slots = _facts_behind(run, run.book.definitions[symbol.key], place)[:_MOST_LINES]
            text = fill_in(run.book.wordings[symbol.key].text, run, place)
            origins = tuple(run.inputs.origins.get(slot) for slot in slots)
            # One line of the file may stand for every condition.
            if (origins, text) in told:
                continue
            told.add((origins, text))
            lines = ", ".join(_line_of(run, slot) for slot in slots) or str(run.inputs.where)
            condition = f" in {place[CONDITION]}" if CONDITION in place else ""
            remedy = entries.text(symbol.entry, "remedy")
            yield f"{lines}: {text} (clause {symbol.clause}{condition}). {remedy}".strip()


def _line_of(run: Run, slot: Slot) -> str:
    origin = run.inputs.origins.get(slot)
    where = origin.where if origin else run.inputs.where
    return f"{where} ({run.book.declared.inputs[slot[0]].file_key})"


def _facts_behind(run: Run, formula: Node, place: Place) -> list[Slot]:
    """The stated inputs that a formula rests on, the nearest first."""
    facts: dict[Slot, None] = {}
    visited: set[Slot] = set()
    pending: deque[tuple[Node, Place]] = deque([(formula, place)])
    while pending:
        node, at = pending.popleft()
        if isinstance(node, Stated):
            if not is_unknown(run.stated(node.key, at)):
                facts[run.stated_slot(run.slot(node.key, at))] = None
        elif isinstance(node, Reference):
            slot = run.slot(node.key, node.target(at))
            if slot not in visited:
                visited.add(slot)
                pending.append((run.book.definitions[node.key], run.place(slot)))
        else:
            pending.extendleft((part.node, part.place) for part in reversed(_deciding_parts(run, node, at)))
    return list(facts)


def _deciding_parts(run: Run, node: Node, place: Place) -> list[Part]:
    parts = [part for part in node.parts(run, place) if part.reach]
    if isinstance(node, Junction):
        return [part for part in parts if part.node.evaluate(run, part.place) == node.settled_by][:1] or parts
    if isinstance(node, Fold) and node.name != "Sum":
        value = node.evaluate(run, place)
        for inner, kept in node.rounds(run, place):
            if kept != NO and node.terms[0].evaluate(run, inner) == value:
                return [part for part in parts if part.place == inner]
    return parts

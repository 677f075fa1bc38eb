"""The single checks that make up a requirement, for one boat."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from .._language.expressions import NotHeld, Reference
from .._language.requirements import AbsentCondition, Check, ForEach, Guard, Labelled
from .._language.tree import Node, Place
from .._language.values import MAYBE, NO, YES
from .inputs import Slot
from .run import Run

STATUS = {YES: "pass", NO: "fail", MAYBE: "unknown"}
NOT_APPLICABLE = "not_applicable"


@dataclass(frozen=True, slots=True)
class Row:
    """`node` is a Check, or the guard, list or unknown rule that stands in for the checks below it.

    `counts` is true if the row's outcome is also that of everything above it: it is not outvoted by another method.
    It is `moot` if something above it is settled the other way, or is settled while the row is unknown.
    `guards` are the tests above it that say whether it applies.
    """

    node: Node
    place: Place
    owner: Slot
    clause: str
    title: str
    method: str
    status: str
    counts: bool
    moot: bool
    readings: tuple[str, ...]
    guards: tuple[tuple[Guard, Place], ...]


@dataclass(frozen=True, slots=True)
class _Above:
    owner: Slot = ()
    clause: str = ""
    method: str = ""
    outcomes: frozenset[int] = frozenset()
    readings: tuple[str, ...] = ()
    guards: tuple[tuple[Guard, Place], ...] = ()


def rows_of(run: Run, key: str, place: Place) -> Iterator[Row]:
    return _of_symbol(run, key, place, _Above())


def _of_symbol(run: Run, key: str, place: Place, above: _Above) -> Iterator[Row]:
    above = replace(above, owner=run.slot(key, place), readings=above.readings + run.book.symbols[key].readings)
    return _of_node(run, run.book.definitions[key], place, above)


def _of_node(run: Run, node: Node, place: Place, above: _Above) -> Iterator[Row]:
    outcome = node.evaluate(run, place)
    above = replace(above, outcomes=above.outcomes | {outcome})

    def row(clause: str, title: str, status: str) -> Row:
        counts, moot = len(above.outcomes) == 1, bool(above.outcomes - {outcome, MAYBE})
        clause = above.clause or clause
        return Row(
            node, place, above.owner, clause, title, above.method, status, counts, moot, above.readings, above.guards
        )

    match node:
        case Reference():
            yield from _of_symbol(run, node.key, place, above)
        case Check():
            yield row(node.clause, node.title, STATUS[outcome])
        case NotHeld():
            symbol = run.book.symbols[above.owner[0]]
            yield row(symbol.clause, symbol.meaning, STATUS[MAYBE])
        case Labelled(body, method, clause):
            methods = ", ".join(filter(None, [above.method, method]))
            yield from _of_node(run, body, place, replace(above, method=methods, clause=above.clause or clause))
        case Guard() if node.when.evaluate(run, place) == NO:
            yield row(node.clause, node.title, NOT_APPLICABLE)
        case ForEach() if run.items(node.items.name, place) is None:
            yield row(node.clause, node.title, STATUS[MAYBE])
        case AbsentCondition() if node.when.evaluate(run, place) != YES:
            return
        case Guard(body=body):
            yield from _of_node(run, body, place, replace(above, guards=(*above.guards, (node, place))))
        case AbsentCondition(body=body):
            yield from _of_node(run, body, place, above)
        case _:
            for part in node.parts(run, place):
                if not (isinstance(node, ForEach) and part.node is node.items):
                    yield from _of_node(run, part.node, part.place, above)

"""The single checks that make up a requirement, and where each stands in it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, cast

from .._language.expressions import Formula, NotHeld, Reference
from .._language.loops import ItemList
from .._language.requirements import AbsentCondition, Criterion, ForEach, Guard, Labelled
from .._language.tree import CONDITION, Node, Place
from .._language.values import MAYBE, NO, YES, Truth, as_truth
from .inputs import Slot
from .run import Run

PASS, FAIL, UNDECIDED, NOT_APPLICABLE = "pass", "fail", "unknown", "not_applicable"
STATUS = {YES: PASS, NO: FAIL, MAYBE: UNDECIDED}


def status_of(truth: Truth) -> str:
    return STATUS[as_truth(truth)]


class Position(NamedTuple):
    """A piece of a requirement at one place, with what it takes over from the pieces above it.

    `owner` is the requirement whose definition holds it. `required_by` is the clause under which it is reported, if
    not its own. `guards` are the tests above it that say whether it applies.
    """

    node: Node[Truth]
    place: Place
    owner: Slot = ()
    required_by: str = ""
    method: str = ""
    readings: tuple[str, ...] = ()
    guards: tuple[tuple[Guard, Place], ...] = ()

    def at(self, node: Node[Truth], place: Place) -> Position:
        return Position(node, place, self.owner, self.required_by, self.method, self.readings, self.guards)


def top_of(run: Run, key: str, place: Place) -> Position:
    """The whole of an option, or of a test of scope."""
    symbol = run.book.symbols[key]
    return resolved(run, Position(Reference(symbol.name, key, symbol.kind), place))


def resolved(run: Run, position: Position) -> Position:
    """Past the names of other requirements and past labels, to a node that decides something."""
    node = position.node
    if isinstance(node, Reference):
        place = node.target(position.place)
        position = position._replace(
            node=cast(Node[Truth], run.book.definitions[node.key]),
            place=place,
            owner=run.slot(node.key, place),
            readings=position.readings + run.book.symbols[node.key].readings,
        )
        return resolved(run, position)
    if isinstance(node, Labelled):
        method = ", ".join(filter(None, [position.method, node.method]))
        required_by = position.required_by or node.clause
        return resolved(run, position._replace(node=node.body, method=method, required_by=required_by))
    return position


def members_of(run: Run, position: Position) -> Iterator[Position]:
    """The requirements directly below one, not yet resolved. A guard's own test is none of them, nor is a list."""
    node = position.node
    if isinstance(node, Guard):
        yield position._replace(node=node.body, guards=(*position.guards, (node, position.place)))
        return
    if isinstance(node, AbsentCondition):
        yield position.at(node.body, position.place)
        return
    for part in node.parts(run, position.place):
        if not isinstance(part.node, ItemList):
            yield position.at(cast(Node[Truth], part.node), part.place)


def heading_of(run: Run, position: Position) -> tuple[str, str]:
    """The clause and the title under which a check is reported."""
    node = position.node
    if isinstance(node, Criterion | Guard | ForEach):
        return position.required_by or node.clause, node.title
    symbol = run.book.symbols[position.owner[0]]
    return position.required_by or symbol.clause, symbol.meaning


def whereabouts(item: str | None, condition: str | None, method: str | None) -> str:
    """What tells a check from the others of its title, as in "vent, loaded arrival, Annex A"."""
    spoken_condition = (condition or "").replace("_", " ")
    return ", ".join(filter(None, [item, spoken_condition, method]))


def name_of_check(run: Run, position: Position) -> str:
    _, title = heading_of(run, position)
    where = whereabouts(run.item_name(position.place), position.place.get(CONDITION), position.method)
    return f"{title} ({where})" if where else title


@dataclass(frozen=True, slots=True)
class Row:
    """One check of one boat. `node` is a Criterion, or the guard, list or unknown rule that stands in for some.

    It `counts` if its outcome is also that of everything above it, so that no other method outvotes it. It is `moot`
    if something above it is settled the other way, or is settled while the row is unknown.
    """

    node: Node[Truth]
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

    @property
    def formula(self) -> Formula[Truth] | None:
        """What is checked or, for a check that does not apply, the test that says so."""
        if isinstance(self.node, Criterion):
            return self.node.body
        return self.node.when if isinstance(self.node, Guard) else None


def rows_of(run: Run, key: str, place: Place) -> Iterator[Row]:
    """Every check of an option or of a test of scope, for one boat."""
    return _rows_below(run, top_of(run, key, place), frozenset())


def _rows_below(run: Run, position: Position, outcomes_above: frozenset[int]) -> Iterator[Row]:
    node, place = position.node, position.place
    if isinstance(node, AbsentCondition) and node.when.quietly(run, place) != YES:
        return
    outcome = as_truth(node.evaluate(run, place))
    outcomes = outcomes_above | {outcome}
    status = _own_status(run, position, outcome)
    if status is None:
        for member in members_of(run, position):
            yield from _rows_below(run, resolved(run, member), outcomes)
        return
    clause, title = heading_of(run, position)
    yield Row(
        node=node,
        place=place,
        owner=position.owner,
        clause=clause,
        title=title,
        method=position.method,
        status=status,
        counts=len(outcomes) == 1,
        moot=bool(outcomes - {outcome, MAYBE}),
        readings=position.readings,
        guards=position.guards,
    )


def _own_status(run: Run, position: Position, outcome: int) -> str | None:
    """The status of a node that is a row itself. None if its rows lie below it."""
    node, place = position.node, position.place
    if isinstance(node, Criterion | NotHeld):
        return STATUS[outcome]
    if isinstance(node, Guard) and node.when.quietly(run, place) == NO:
        return NOT_APPLICABLE
    if isinstance(node, ForEach) and run.items(node.items.name, place) is None:
        return UNDECIDED
    return None

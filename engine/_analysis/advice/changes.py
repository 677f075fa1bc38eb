"""Changes of one input that meet a goal, each confirmed by assessing the boat again."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..._evaluation.checks import STATUS
from ..._evaluation.verdict import Candidate
from ..._language.figures import as_json
from ..._language.values import Value
from ..._output.pages.advice.phrases import clauses_of, exactly, move_of, name_of
from .results import Change
from .solver import Goal
from .trial import Trial
from .variables import Dial

# Each confirmation is a whole assessment, so the search ends at this many that have no drawback.
_ENOUGH = 4


class Move(NamedTuple):
    dial: Dial
    value: Value


class Confirmed(NamedTuple):
    move: Move
    trial: Trial
    change: Change

    @property
    def is_clean(self) -> bool:
        return not (self.change.breaks or self.change.contradicts)


def confirmed(base: Trial, route: Candidate, goal: Goal, moves: Iterable[Move]) -> list[Confirmed]:
    """In the order given, but those with a drawback last. A quantity is offered only where no input will do."""
    found: list[Confirmed] = []
    for move in moves:
        if not move.dial.is_input and any(one.is_clean and one.move.dial.is_input for one in found):
            continue
        if goal(trial := base.reassessed(*move)):
            found.append(Confirmed(move, trial, change_record(base, trial, route, move)))
        if sum(one.is_clean for one in found) == _ENOUGH:
            break
    return sorted(found, key=lambda one: (bool(one.change.contradicts), bool(one.change.breaks)))


def change_record(base: Trial, trial: Trial, route: Candidate, move: Move) -> Change:
    dial, value = move
    breaks = trial.checks(trial.newly("fail", route, base))
    contradicts = trial.contradictions(given_twice=not trial.pins)
    if dial.is_number:
        bound = "at least" if value > dial.current else "at most"
        text = f"{name_of(dial)} {bound} {exactly(value, dial.symbol.unit)} ({move_of(dial, value)})"
    else:
        bound, text = "is", f"{dial.key} must become {exactly(value)}"
    if contradicts:
        text += f", but that contradicts another input: {contradicts[0]}"
    elif breaks:
        text += f", but that breaks {clauses_of(breaks)}"
    return Change(
        key=dial.key,
        symbol=dial.symbol.name,
        meaning=dial.symbol.meaning,
        unit=dial.symbol.unit,
        derived=dial.derived,
        current=as_json(dial.current),
        bound=bound,
        value=as_json(value),
        status=STATUS[trial.truth(route)],
        category=trial.category,
        breaks=breaks,
        contradicts=contradicts,
        text=text,
    )

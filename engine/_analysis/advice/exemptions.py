"""The least figure that would exempt an item from a check, such as the drainage area of a recess."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ..._evaluation.checks import FAIL, UNDECIDED, Row
from ..._evaluation.records import Check
from ..._evaluation.verdict import Candidate
from ..._language.tree import Place
from ..._language.values import YES, Mask, is_known, is_yes
from ..._ruleset.companion_model import Exemption
from .solver import Edge, narrowed
from .trial import Trial
from .variables import Move, input_variable


class ExemptingFigure(NamedTuple):
    """With the `premises`, the `move` exempts an item from the checks that it `helps`. `truth` is then the route's."""

    move: Move
    premises: tuple[Move, ...]
    helps: tuple[Check, ...]
    truth: int


def exempting_figures(base: Trial, route: Candidate) -> Iterator[ExemptingFigure]:
    """For each item whose checks hold the route back. They are told only if they fail, where any check does."""
    roles = base.run.book.advice.exemption
    if roles is None:
        return
    wanted = (FAIL,) if base.blockers(route) else (FAIL, UNDECIDED)
    rows = [row for row in base.rows(route) if row.status in wanted and not row.moot]
    for place in base.run.places(roles.holds, route.place):
        helped = [row for row in rows if _waits_on(base, row, roles.holds, place)]
        if not helped or base.run.truth(roles.holds, place) == YES:
            continue
        for premises in _premises(base, roles, place):
            trial = base
            for premise in premises:
                trial = trial.after(premise)
            if move := _least_figure(trial, roles, place):
                yield ExemptingFigure(move, premises, base.checks(helped), trial.after(move).truth_for(0, route))


def _waits_on(base: Trial, row: Row, key: str, place: Place) -> bool:
    """Whether that symbol says if the check applies."""
    slot = base.run.slot(key, place)
    return any(slot in base.trace.uses(guard.when, at) for guard, at in row.guards)


def _premises(base: Trial, roles: Exemption, place: Place) -> Iterator[tuple[Move, ...]]:
    """The claim and its declaration, with the boat's own word for `by` or else with each that there is."""
    run = base.run
    claim = Move(input_variable(run, roles.claim, place), roles.word)
    declaration = Move(input_variable(run, roles.declaration, place), YES)
    by = input_variable(run, roles.by, place)
    words = [by.current] if is_known(by.current) else by.alternatives
    for word in words:
        yield Move(by, word), claim, declaration


def _least_figure(trial: Trial, roles: Exemption, place: Place) -> Move | None:
    """None if no plausible figure will do, as when another input is missing."""
    variable = input_variable(trial.run, roles.input, place)
    low, high = variable.limits
    variable = replace(variable, current=low)
    goal = partial(_is_exempt, roles.holds, place)
    if goal(trial.after(Move(variable, high))) is not True:
        return None
    (edge,) = narrowed(trial, goal, [Edge(variable, inside=high, outside=low)])
    return edge.move_inside


def _is_exempt(key: str, place: Place, trial: Trial) -> Mask:
    return is_yes(trial.run.truth(key, place))

"""How firm a verdict is: how far each input can move before the category is lost."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import PASS, Row
from ..._evaluation.records import Check
from ..._evaluation.verdict import Candidate
from ..._language.values import MAYBE, NO, Mask, collapse_mask, complement, is_yes, may_hold, union
from .conflicts import Conflicts
from .solver import Edge, Scan, Screen, edges_around, narrowed, steps_of
from .trial import Trial, trial_of
from .variables import Variable, variables_under

_MOST_LOSSES = 8
# A share of an input's size. One with more room does not make a verdict weak, and could not move so far alone.
_REACH = 0.5
# So many edges are narrowed at first. That is most often all of them.
_FIRST_GROUP = 48


class Loss(NamedTuple):
    """The category holds at the inside of the `edge`. Just beyond, `check` undoes it and `category` is proved.

    There is no check if the option ceases to apply.
    """

    edge: Edge
    check: Check | None
    category: str | None


class HeldCategory:
    """A category that `is_proved` holds while it, or a better one, is. Any other holds while it is not ruled out."""

    def __init__(self, assessed: AssessedBoat, category: str) -> None:
        self.base = trial_of(assessed)
        self.category = category
        self.is_proved = assessed.category is not None
        rank = list(assessed.book.declared.categories).index(category)
        routes = [route for route in assessed.open_routes.values() if route.rank <= rank]
        self.holding_routes = [route for route in routes if self._holds_by(route, self.base)]
        self._other_routes = [route for route in routes if route not in self.holding_routes]
        self._last_beyond = self.base

    def beyond(self, edges: Sequence[Edge]) -> Trial:
        """One boat just outside each edge. Several questions in a row are asked of the same ones."""
        moves = [edge.move_outside for edge in edges]
        if moves != self._last_beyond.moves:
            self._last_beyond = self.base.after_each(moves)
        return self._last_beyond

    def holds(self, trial: Trial) -> Mask:
        holds = self._holds_by_any(self.holding_routes, trial)
        if holds is True or not self._other_routes:
            return holds
        # Only the few boats that have lost the routes which hold now are tried on the others.
        boats = trial.boats_in(complement(holds))
        rest = self.base.after_each([trial.moves[boat] for boat in boats])
        each = np.array(trial.each(holds))
        each[boats] = self._holds_by_any(self._other_routes, rest)
        return collapse_mask(each)

    def _holds_by_any(self, routes: Sequence[Candidate], trial: Trial) -> Mask:
        holds: Mask = False
        for route in routes:
            holds = union(holds, self._holds_by(route, trial))
            if holds is True:
                break
        return holds

    def _holds_by(self, route: Candidate, trial: Trial) -> Mask:
        truth = trial.truth(route)
        return is_yes(truth) if self.is_proved else may_hold(truth)

    def narrowed(self, edges: Sequence[Edge]) -> list[Edge]:
        """Another route seldom takes over, so the others are tried only once, beyond the narrowed edges."""
        narrow = narrowed(self.base, partial(self._holds_by_any, self.holding_routes), edges)
        if not narrow:
            return []
        beyond = self.beyond(narrow)
        taken_over = beyond.boats_in(self._holds_by_any(self._other_routes, beyond))
        again = narrowed(self.base, self.holds, [edges[position] for position in taken_over])
        for position, edge in zip(taken_over, again, strict=True):
            narrow[position] = edge
        return narrow

    def losses(self, edges: Sequence[Edge]) -> list[Loss]:
        """What happens across each of some narrow edges."""
        if not edges:
            return []
        inside = self.base.after_each([edge.move_inside for edge in edges])
        beyond = self.beyond(edges)
        causes = self._causes(inside, beyond)
        losses = []
        for boat, edge in enumerate(edges):
            check = None
            if boat in causes:
                (check,) = self.base.after(edge.move_outside).checks([causes[boat]])
            losses.append(Loss(edge, check, beyond.categories[boat]))
        return losses

    def _causes(self, inside: Trial, beyond: Trial) -> dict[int, Row]:
        """For each boat, the first check that has come to fail, or else to be unknown, in the lowest category."""
        lowest_first = sorted(self.holding_routes, key=lambda route: -route.rank)
        causes: dict[int, Row] = {}
        for outcome, route in product((NO, MAYBE), lowest_first):
            for boat, rows in beyond.newly(outcome, route, inside).items():
                causes.setdefault(boat, rows[0])
            if len(causes) == beyond.size:
                break
        return causes


def held_category(assessed: AssessedBoat, wanted: str | None = None) -> HeldCategory | None:
    """The `wanted` category if an option proves it. Otherwise the best that is proved or, failing that, possible."""
    # A boat can have a category and yet fail the checks of a lower one.
    if wanted is not None and any(route.category == wanted and route.status == PASS for route in assessed.routes):
        return HeldCategory(assessed, wanted)
    category = assessed.category or assessed.best_possible
    return None if category is None else HeldCategory(assessed, category)


def nearest_losses(held: HeldCategory) -> list[Loss]:
    """For the few variables that have the least room in proportion to their size, the least first."""
    variables = _variables_of(held)
    variables = Screen(held.base, variables).worth_a_scan(held.holds, variables)
    scan = Scan(held.base, {variable: steps_of(variable) for variable in variables})
    profiles = scan.profiles(held.holds)
    rough = [edge for variable, profile in profiles.items() for edge in edges_around(variable, profile)]
    return held.losses(_nearest_real_edges(held, rough))


def _variables_of(held: HeldCategory) -> list[Variable]:
    rows = [row for route in (None, *held.holding_routes) for row in held.base.rows(route)]
    formulas = [(row.formula, row.place) for row in rows if row.formula is not None]
    variables = variables_under(held.base.trace, formulas)
    return [_within_reach(variable) for variable in variables if variable.is_number and variable.number != 0]


def _within_reach(variable: Variable) -> Variable:
    low, high = variable.limits
    reach = _REACH * abs(variable.number)
    return replace(variable, limits=(max(low, variable.number - reach), min(high, variable.number + reach)))


def _nearest_real_edges(held: HeldCategory, rough: list[Edge]) -> list[Edge]:
    """Edges are narrowed a group at a time, the nearest first, as the far ones are seldom needed."""
    variables = list(dict.fromkeys(edge.variable for edge in rough))
    waiting = sorted(rough, key=_room)
    real: list[Edge] = []
    nearest: list[Edge] = []
    group_size = _FIRST_GROUP
    while waiting:
        real += _real_limits(held, held.narrowed(waiting[:group_size]))
        waiting = waiting[group_size:]
        group_size *= 2
        real.sort(key=lambda edge: (_room(edge), variables.index(edge.variable), edge.outside))
        nearest = _first_of_each_variable(real)[:_MOST_LOSSES]
        if len(nearest) == _MOST_LOSSES:
            # Narrowing never brings an edge nearer.
            waiting = [edge for edge in waiting if _room(edge) <= _room(nearest[-1])]
    return nearest


def _room(edge: Edge) -> float:
    return edge.move_inside.share


def _real_limits(held: HeldCategory, edges: list[Edge]) -> list[Edge]:
    """A limit is no real one if, beyond it, the boat only contradicts itself or has facts that put it in doubt."""
    beyond = held.beyond(edges)
    conflicts = Conflicts(held.base, beyond)
    is_only_undecided: Mask = False
    for route in held.holding_routes:
        is_only_undecided = union(is_only_undecided, may_hold(beyond.truth(route)))
    in_doubt = {boat for boat in beyond.boats_in(is_only_undecided) if conflicts.has_disagreement(boat)}
    return [edge for boat, edge in enumerate(edges) if boat not in in_doubt and not conflicts.has_contradiction(boat)]


def _first_of_each_variable(edges: list[Edge]) -> list[Edge]:
    first: dict[Variable, Edge] = {}
    for edge in edges:
        first.setdefault(edge.variable, edge)
    return list(first.values())

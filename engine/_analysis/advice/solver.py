"""Finding where a goal starts or ceases to hold as one variable moves.

A scan first tries values over the whole range, and bisection then narrows the step in which the answer changes. Both
try the values of many variables as one array. Only round figures are ever tried. So the answer is itself a figure that
met the goal, whether the limit is strict or not, and nothing is rounded afterwards.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import cycle, pairwise
from typing import NamedTuple, TypeAlias

import numpy as np

from ..._base.bisection import bisect
from ..._base.curve import Floats
from ..._language.columns import LONG_LIST
from ..._language.values import Mask
from .trial import Trial
from .variables import Move, Variable

DIGITS = 4
"""The significant digits of a round figure."""

# The first step of a scan is this share of the value. Steps grow slowly until they are as large as the value itself.
_FIRST_STEP = 0.01
_NEAR_GROWTH = 1.6
_FAR_GROWTH = 3
# A longer array would cost more in memory than it saves in calls.
_LONGEST_ARRAY = 2000
# A round costs much the same for some dozens of values as for one, so each edge is cut into many parts at a time.
_VALUES_IN_A_ROUND = 48
_FEWEST_PARTS = 8

Goal: TypeAlias = Callable[[Trial], Mask]
Profile: TypeAlias = dict[float, bool]
"""For each value of a variable that was tried, whether a goal holds there."""


class Edge(NamedTuple):
    """Two values of a variable: a goal holds at `inside`, and not at `outside`."""

    variable: Variable
    inside: float
    outside: float

    @property
    def move_inside(self) -> Move:
        return Move(self.variable, self.inside)

    @property
    def move_outside(self) -> Move:
        return Move(self.variable, self.outside)


class _Stretch(NamedTuple):
    """The boats of a trial that try the `values` of one variable, from the boat at `start` on."""

    trial: Trial
    start: int
    values: Sequence[float]


class Scan:
    """Some values of each of some variables. What is worked out for one goal serves every other."""

    def __init__(self, base: Trial, values: Mapping[Variable, Sequence[float]]) -> None:
        self._stretches: dict[Variable, _Stretch] = {}
        for variables in _in_arrays(values):
            trial = base.after_each([Move(variable, value) for variable in variables for value in values[variable]])
            start = 0
            for variable in variables:
                self._stretches[variable] = _Stretch(trial, start, values[variable])
                start += len(values[variable])

    def profiles(self, goal: Goal, variables: Iterable[Variable] | None = None) -> dict[Variable, Profile]:
        """For these variables, or else for all."""
        holds: dict[Trial, list[bool]] = {}
        profiles = {}
        for variable in self._stretches if variables is None else variables:
            trial, start, values = self._stretches[variable]
            if trial not in holds:
                holds[trial] = trial.each(goal(trial))
            profiles[variable] = dict(zip(values, holds[trial][start : start + len(values)], strict=True))
        return profiles


class Screen:
    """Spares a search most of the inputs of a long list, such as the angle of each of 200 openings.

    Such an input is first tried at its two limits. It is worth a scan only if a goal's answer changes at one of them.
    """

    def __init__(self, base: Trial, variables: Sequence[Variable]) -> None:
        self._base = base
        self._ends = Scan(base, {variable: variable.limits for variable in variables if variable.is_one_of_many})

    def worth_a_scan(self, goal: Goal, variables: Sequence[Variable]) -> list[Variable]:
        many = [variable for variable in variables if variable.is_one_of_many]
        if len(many) < LONG_LIST:
            return list(variables)
        now = bool(goal(self._base))
        idle = {variable for variable, ends in self._ends.profiles(goal, many).items() if set(ends.values()) == {now}}
        return [variable for variable in variables if variable not in idle]


def _in_arrays(values: Mapping[Variable, Sequence[float]]) -> Iterator[list[Variable]]:
    group: list[Variable] = []
    length = 0
    for variable, tried in values.items():
        group.append(variable)
        length += len(tried)
        if length >= _LONGEST_ARRAY:
            yield group
            group = []
            length = 0
    if group:
        yield group


def steps_of(variable: Variable, also: Iterable[float] = ()) -> list[float]:
    """Values over the whole range, in steps that grow with the distance from the current value, and `also` these.

    A stretch that lies wholly between two steps can be missed.
    """
    low, high = variable.limits
    steps = [low, high, *also]
    if not variable.is_coarse:
        steps += [*_steps_towards(low, variable), *_steps_towards(high, variable)]
    figures = {_round_figure(step, variable) for step in steps}
    return sorted({variable.number, *(figure for figure in figures if low <= figure <= high)})


def _steps_towards(limit: float, variable: Variable) -> Iterator[float]:
    current = variable.number
    span = limit - current
    step = max(abs(current) * _FIRST_STEP, 10.0**-variable.decimals)
    while step < abs(span):
        yield current + math.copysign(step, span)
        step *= _NEAR_GROWTH if step < abs(current) else _FAR_GROWTH


def _round_figure(value: float, variable: Variable) -> float:
    if value == 0:
        return 0.0
    decimals = DIGITS - 1 - math.floor(math.log10(abs(value)))
    decimals = min(max(decimals, 0), variable.decimals)
    return round(float(value), decimals) + 0.0  # Adding zero turns -0 into 0.


def edges_around(variable: Variable, profile: Profile, start: float | None = None) -> list[Edge]:
    """The nearest change below the current value, or below `start`, and then the nearest above it."""
    tried = sorted(profile)
    here = tried.index(variable.number if start is None else start)
    edges = [_first_change(variable, profile, outwards) for outwards in (tried[here::-1], tried[here:])]
    return [edge for edge in edges if edge is not None]


def _first_change(variable: Variable, profile: Profile, outwards: list[float]) -> Edge | None:
    for near, far in pairwise(outwards):
        if profile[near] and not profile[far]:
            return Edge(variable, inside=near, outside=far)
        if profile[far] and not profile[near]:
            return Edge(variable, inside=far, outside=near)
    return None


def narrowed(base: Trial, goal: Goal, edges: Sequence[Edge]) -> list[Edge]:
    """The same edges, each narrowed until no round figure lies within it."""
    if not edges:
        return []
    variables = [edge.variable for edge in edges]
    answers = {edge.move_inside: True for edge in edges}

    def holds(trials: Floats) -> list[bool]:
        moves = list(map(Move, cycle(variables), trials.tolist()))
        untried = [move for move in dict.fromkeys(moves) if move not in answers]
        if untried:
            trial = base.after_each(untried)
            answers.update(zip(untried, trial.each(goal(trial)), strict=True))
        return [answers[move] for move in moves]

    def snap(trials: Floats) -> Floats:
        return np.array(list(map(_round_figure, trials.tolist(), cycle(variables))))

    insides = [edge.inside for edge in edges]
    outsides = [edge.outside for edge in edges]
    parts = max(_FEWEST_PARTS, 2 * (_VALUES_IN_A_ROUND // (2 * len(edges))))
    narrow_insides, narrow_outsides = bisect(holds, insides, outsides, snap=snap, parts=parts)
    return list(map(Edge, variables, narrow_insides.tolist(), narrow_outsides.tolist()))


def nearest_edges(base: Trial, goal: Goal, profiles: Mapping[Variable, Profile]) -> list[Edge]:
    """For a goal that is not met now, the nearest figure of each variable that does meet it, if there is one."""
    rough = [edge for variable, profile in profiles.items() for edge in edges_around(variable, profile)]
    by_variable: dict[Variable, list[Edge]] = {}
    for edge in narrowed(base, goal, rough):
        by_variable.setdefault(edge.variable, []).append(edge)
    return [min(edges, key=_distance) for edges in by_variable.values()]


def _distance(edge: Edge) -> float:
    return abs(edge.inside - edge.variable.number)

"""The search: a grid of all the numbers, then each number alone, with the exact value at which each boat flips."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from ..._base.bisection import bisect
from ..._base.curve import Floats
from ..._language.arithmetic import TOLERANCE
from ..._language.values import Rows
from .trials import Flags, Trials

STEPS = 100
"""Of one number alone. A boat that flips and flips back within one of them is missed."""

_LEAST_STEPS_OF_A_GRID = 10
_TRIALS_OF_A_GRID = 3_000_000
_FLAGS_AT_ONCE = 20_000_000
_PRECISION = 1e-9
"""A flip is found to this share of the range."""
_MIDDLE_PART = 0.8
"""A chosen value lies within this part of the range that is equally good."""
_BLUR = 8
"""Flips that lie within so many times their precision of each other are taken as one."""


class NumberRange(NamedTuple):
    low: float
    high: float


@dataclass(frozen=True)
class Aim:
    """`wanted` marks the boats that should be admitted. With `most_lost`, those are the ones that are admitted now."""

    wanted: Flags
    most_lost: int | None = None

    def cost(self, refused: Rows, admitted: Rows) -> Rows:
        """The lower the better, given how many wanted boats are `refused`, and how many others are `admitted`."""
        if self.most_lost is None:
            return refused + admitted
        # To lose too many is worse than to lose none.
        return np.where(refused <= self.most_lost, self.most_lost - refused, refused)

    def mistakes(self, flags: Flags) -> tuple[Rows, Rows]:
        """For each row of flags, the wanted boats that are refused, and the others that are admitted."""
        return np.count_nonzero(~flags & self.wanted, axis=1), np.count_nonzero(flags & ~self.wanted, axis=1)


@dataclass(frozen=True)
class TradeOff:
    """One number over its range, with the others held. Each stretch between two `edges` has an item of each count."""

    edges: Floats
    wanted_refused: Rows
    others_admitted: Rows
    costs: Rows

    @property
    def middles(self) -> Floats:
        return (self.edges[:-1] + self.edges[1:]) / 2

    def best_ranges(self, near: float) -> list[NumberRange]:
        """Each unbroken range of the least cost, the nearest first."""
        is_best = np.concatenate([[False], self.costs == self.costs.min(), [False]])
        ends = self.edges[np.flatnonzero(is_best[1:] != is_best[:-1])].tolist()
        ranges = map(NumberRange, ends[::2], ends[1::2])
        return sorted(ranges, key=lambda found: max(found.low - near, near - found.high))


class Search:
    """Of equally good values it takes today's, or else round ones in the nearest range. `point` holds them."""

    def __init__(self, trials: Trials, aim: Aim, ranges: list[NumberRange], today: list[float | None]) -> None:
        self._trials = trials
        self._aim = aim
        self._ranges = ranges
        self._trade_offs: dict[tuple[float, ...], TradeOff] = {}
        self._tried: list[tuple[Floats, Rows]] = []
        self.point = np.array([_start(*pair) for pair in zip(ranges, today, strict=True)])
        if len(ranges) > 1:
            self._move_to_best_of_grid()
        for axis, value in enumerate(today):
            self._move_to_round_value(axis, value)
        self._descend(today)

    @property
    def cost(self) -> int:
        return int(self._costs_at(self.point[np.newaxis])[0])

    def trade_off(self, axis: int) -> TradeOff:
        held = (axis, *np.delete(self.point, axis).tolist())
        if held not in self._trade_offs:
            found = self._trade_offs[held] = self._scan(axis)
            self._tried.append((self._along(axis, found.middles), found.costs))
        return self._trade_offs[held]

    def left_out_errors(self) -> tuple[int, int]:
        """The boats that are misjudged when each in turn is left out of the search: at least, and at most.

        The two differ since the other boats leave several values equally good. Without a boat that some best point
        misjudges, the best points are just those that do. Without any other boat, they are the best points together
        with those whose one further mistake is that boat.
        """
        least = self.cost
        surely = self._misjudged_at(least)
        perhaps = self._misjudged_at(least + 1)
        return int(surely.sum()), int((surely | perhaps).sum())

    def _misjudged_at(self, cost: int) -> Flags:
        points = np.concatenate([points[costs == cost] for points, costs in self._tried])
        misjudged = np.zeros(self._trials.size, bool)
        for some in self._in_parts(points):
            misjudged |= (self._trials.admitted(some) != self._aim.wanted).any(axis=0)
        return misjudged

    def _move_to_best_of_grid(self) -> None:
        affordable = int((_TRIALS_OF_A_GRID / self._trials.size) ** (1 / len(self._ranges)))
        steps = min(max(affordable, _LEAST_STEPS_OF_A_GRID), STEPS)
        even = [np.linspace(low, high, steps + 1) for low, high in self._ranges]
        axes = map(np.union1d, even, self.point)
        points = np.array(list(product(*axes)))
        costs = self._costs_at(points)
        self._tried.append((points, costs))
        best = points[costs == costs.min()]
        widths = [high - low for low, high in self._ranges]
        self.point = best[np.linalg.norm((best - self.point) / widths, axis=1).argmin()].copy()

    def _descend(self, today: list[float | None]) -> None:
        """Moves one number at a time, until none of them alone can do better."""
        cost = self.cost
        while better := [axis for axis in range(len(today)) if self.trade_off(axis).costs.min() < cost]:
            self._move_to_round_value(better[0], today[better[0]])
            if self.cost >= cost:
                return  # The scan has missed a boat that flips twice within one step.
            cost = self.cost

    def _move_to_round_value(self, axis: int, today: float | None) -> None:
        best = self.trade_off(axis).best_ranges(near=self.point[axis])[0]
        candidates = [_round_within(best), self.point[axis]]
        if today is not None and best.low <= today <= best.high:
            candidates.insert(0, today)
        self.point[axis] = candidates[self._costs_at(self._along(axis, np.array(candidates))).argmin()]

    def _scan(self, axis: int) -> TradeOff:
        low, high = self._ranges[axis]
        values = np.linspace(low, high, STEPS + 1)
        flags = self._trials.admitted(self._along(axis, values))
        steps, boats = np.nonzero(flags[1:] != flags[:-1])
        was_admitted = flags[steps, boats]
        precision = _PRECISION * (high - low)
        _, flips = bisect(
            lambda tried: self._trials.admitted_in_pairs(boats, self._along(axis, tried)) == was_admitted,
            inside=values[steps],
            outside=values[steps + 1],
            tolerance=precision,
        )
        order = np.argsort(flips)
        gains = np.where(was_admitted, -1, 1)[order]
        is_wanted = self._aim.wanted[boats[order]]
        refused_at_first, admitted_at_first = self._aim.mistakes(flags[:1])
        refused = np.cumsum([*refused_at_first, *(-gains * is_wanted)])
        admitted = np.cumsum([*admitted_at_first, *(gains * ~is_wanted)])

        edges = np.concatenate([[low], flips[order], [high]])
        is_wide = np.diff(edges) > _BLUR * np.maximum(precision, TOLERANCE * abs(edges[1:]))
        is_wide[np.diff(edges).argmax()] = True
        edges = np.concatenate([[low], edges[:-1][is_wide][1:], [high]])
        refused, admitted = refused[is_wide], admitted[is_wide]
        return TradeOff(edges, refused, admitted, self._aim.cost(refused, admitted))

    def _along(self, axis: int, values: Floats) -> Floats:
        """The present point, with one of its numbers at each of these values."""
        points = np.tile(self.point, (len(values), 1))
        points[:, axis] = values
        return points

    def _costs_at(self, points: Floats) -> Rows:
        parts = (self._aim.mistakes(self._trials.admitted(some)) for some in self._in_parts(points))
        return np.concatenate([self._aim.cost(*mistakes) for mistakes in parts])

    def _in_parts(self, points: Floats) -> list[Floats]:
        at_once = max(_FLAGS_AT_ONCE // self._trials.size, 1)
        return [points[first : first + at_once] for first in range(0, len(points), at_once)]


def _start(allowed: NumberRange, today: float | None) -> float:
    if today is None:
        return (allowed.low + allowed.high) / 2
    return min(max(today, allowed.low), allowed.high)


def _round_within(best: NumberRange) -> float:
    """The number with the fewest digits that keeps well clear of both ends."""
    middle = (best.low + best.high) / 2
    width = best.high - best.low
    places = -math.ceil(math.log10(width)) - 1
    while abs(round(middle, places) - middle) > _MIDDLE_PART * width / 2:
        places += 1
    return round(middle, places) + 0.0

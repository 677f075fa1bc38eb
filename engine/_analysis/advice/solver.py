"""Finding where a goal starts or ceases to hold as one dial turns.

Only round figures are ever tried. So the answer is itself a figure that met the goal, whether the limit is strict or
not, and nothing is rounded afterwards.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np

from ..._language.values import Mask
from .trial import Trial
from .variables import Dial

DIGITS = 4
_FIRST_STEP = 0.01
# Steps grow slowly until the value has changed by its own size, and then fast.
_NEAR_GROWTH, _FAR_GROWTH = 1.6, 3

Goal: TypeAlias = Callable[[Trial], Mask]


class Edge(NamedTuple):
    """Two neighbouring figures: the goal holds at `inside`, and not at `outside`."""

    inside: float
    outside: float


class Scan:
    """One dial over its whole range, in steps that grow with the distance from its present value.

    A stretch that lies wholly between two steps can be missed. `also` names more values to try.
    """

    def __init__(self, base: Trial, dial: Dial, also: Iterable[float] = ()) -> None:
        self.base, self.dial = base, dial
        low, high = dial.limits
        steps = [low, high, *also, *_steps(dial, low), *_steps(dial, high)]
        self.values = sorted({dial.current, *(x for x in map(self._round, steps) if low <= x <= high)})
        self.here = self.values.index(dial.current)

    @cached_property
    def _trial(self) -> Trial:
        return self.base.moved(self.dial, np.array(self.values))

    def holds(self, goal: Goal) -> list[bool]:
        return _each(goal(self._trial), self.values)

    def edges(self, goal: Goal, start: int | None = None) -> tuple[Edge | None, Edge | None]:
        """The nearest change below, and the nearest above, the present value or the one at position `start`."""
        below, above = (edge and self.narrowed(goal, edge) for edge in self.rough(goal, start))
        return below, above

    def rough(self, goal: Goal, start: int | None = None) -> tuple[Edge | None, Edge | None]:
        """The steps of the scan between which those changes lie."""
        holds, start = self.holds(goal), self.here if start is None else start
        return _first_change(self.values[start::-1], holds[start::-1]), _first_change(
            self.values[start:], holds[start:]
        )

    def narrowed(self, goal: Goal, edge: Edge) -> Edge:
        """By bisection, until no round figure lies between."""
        while min(edge) < (middle := self._round(sum(edge) / 2)) < max(edge):
            holds = goal(self.base.moved(self.dial, middle))
            edge = Edge(middle, edge.outside) if holds else Edge(edge.inside, middle)
        return edge

    def nearest(self, goal: Goal) -> float | None:
        """The closest figure that meets a goal which is not met now."""
        found = [edge.inside for edge in self.edges(goal) if edge]
        return min(found, key=lambda value: abs(value - self.dial.current), default=None)

    def _round(self, value: float) -> float:
        decimals = DIGITS - 1 - math.floor(math.log10(abs(value))) if value else 0
        return round(value, min(max(decimals, 0), self.dial.decimals)) + 0.0


def _first_change(values: list[float], holds: list[bool]) -> Edge | None:
    if all(held == holds[0] for held in holds):
        return None
    change = holds.index(not holds[0])
    near, far = values[change - 1], values[change]
    return Edge(near, far) if holds[0] else Edge(far, near)


def _steps(dial: Dial, limit: float) -> Iterator[float]:
    step, span = max(abs(dial.current) * _FIRST_STEP, 10.0**-dial.decimals), limit - dial.current
    while step < abs(span) and not dial.coarse:
        yield dial.current + math.copysign(step, span)
        step *= _NEAR_GROWTH if step < abs(dial.current) else _FAR_GROWTH


def _each(mask: Mask, values: list[float]) -> list[bool]:
    each: list[bool] = np.broadcast_to(mask, len(values)).tolist()
    return each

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

from .._language.values import Mask
from .dials import Dial
from .trial import Trial

DIGITS = 4
_FIRST_STEP = 0.01
# Steps grow slowly until the value has changed by its own size, and then fast.
_NEAR_GROWTH, _FAR_GROWTH = 1.3, 2
_SPLITS = 5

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
        holds, start = self.holds(goal), self.here if start is None else start
        below = self._edge(goal, self.values[start::-1], holds[start::-1])
        return below, self._edge(goal, self.values[start:], holds[start:])

    def nearest(self, goal: Goal) -> float | None:
        """The closest figure that meets a goal which is not met now."""
        found = [edge.inside for edge in self.edges(goal) if edge]
        return min(found, key=lambda value: abs(value - self.dial.current), default=None)

    def _edge(self, goal: Goal, values: list[float], holds: list[bool]) -> Edge | None:
        at_start = holds[0]
        if all(held == at_start for held in holds):
            return None
        while True:
            change = holds.index(not at_start)
            near, far = values[change - 1], values[change]
            figures = dict.fromkeys(self._round(x) for x in np.linspace(near, far, _SPLITS + 1).tolist())
            between = [x for x in figures if min(near, far) < x < max(near, far)]
            if not between:
                return Edge(near, far) if at_start else Edge(far, near)
            values = [near, *between, far]
            holds = [at_start, *_each(goal(self.base.moved(self.dial, np.array(between))), between), not at_start]

    def _round(self, value: float) -> float:
        decimals = DIGITS - 1 - math.floor(math.log10(abs(value))) if value else 0
        return round(value, min(max(decimals, 0), self.dial.decimals)) + 0.0


def _steps(dial: Dial, limit: float) -> Iterator[float]:
    step, span = max(abs(dial.current) * _FIRST_STEP, 10.0**-dial.decimals), limit - dial.current
    while step < abs(span) and not dial.coarse:
        yield dial.current + math.copysign(step, span)
        step *= _NEAR_GROWTH if step < abs(dial.current) else _FAR_GROWTH


def _each(mask: Mask, values: list[float]) -> list[bool]:
    each: list[bool] = np.broadcast_to(mask, len(values)).tolist()
    return each

"""A curve that is linear between its points and is never extrapolated. NaN stands for "the curve does not say"."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

UPSIDE_DOWN = 180.0


@dataclass(frozen=True, eq=False)
class Curve:
    """Values `y`, in `unit`, against strictly rising angles `x` in degrees."""

    x: Floats
    y: Floats
    unit: str = ""

    def mirrored(self) -> Curve:
        """The curve with any negative heel that it lacks filled in from the positive side."""
        lacking = (self.x > 0) & (-self.x < self.x[0])
        x = np.concatenate([-self.x[lacking][::-1], self.x])
        return replace(self, x=x, y=np.concatenate([-self.y[lacking][::-1], self.y]))

    def divided(self, divisor: float, unit: str) -> Curve:
        return Curve(self.x, self.y / divisor, unit)

    def at(self, angle: float) -> float:
        return float(np.interp(angle, self.x, self.y, left=math.nan, right=math.nan))

    def along(self, angles: Floats) -> Floats:
        return np.interp(angles, self.x, self.y, left=math.nan, right=math.nan)

    def between(self, start: float, end: float) -> Curve | None:
        """The part from `start` to `end`, if the curve covers it."""
        if not self.x[0] <= start <= end <= self.x[-1]:
            return None
        x = np.unique(np.concatenate([[start], self.x[(self.x > start) & (self.x < end)], [end]]))
        return replace(self, x=x, y=self.along(x))

    def area(self, start: float, end: float) -> float:
        """The signed area: where the curve is below zero, it counts against."""
        part = self.between(start, end)
        return math.nan if part is None else float(np.trapezoid(part.y, part.x))

    def peak(self, start: float, end: float) -> float:
        part = self.between(start, end)
        return math.nan if part is None else float(part.y.max())

    def peak_angle(self, start: float, end: float) -> float:
        """The first angle at which the peak is reached."""
        part = self.between(start, end)
        return math.nan if part is None else float(part.x[part.y.argmax()])

    def rise(self, start: float, end: float) -> float:
        """The first angle in the range at which the curve is zero or more; infinite if there is none."""
        return self._first_reach(start, end, 1.0)

    def fall(self, start: float, end: float) -> float:
        """The first angle in the range at which the curve comes down to zero from above; infinite if there is none."""
        part = self.between(start, min(end, self.x[-1]))
        if part is None:
            return math.nan
        # Rounding can leave a trace above zero where the range begins on a crossing.
        above = np.flatnonzero(part.y > 1e-12 * np.abs(part.y).max())
        if not above.size:
            return start if end <= self.x[-1] else math.nan
        return self._first_reach(float(part.x[above[0]]), end, -1.0)

    def vanishing(self) -> float:
        """The first angle at which the curve comes back through zero, from upright to upside down."""
        if self.x[0] <= 0 < self.x[-1] and self.peak(0.0, float(self.x[-1])) <= 0:
            return 0.0
        return min(self.fall(0.0, UPSIDE_DOWN), UPSIDE_DOWN)

    def _first_reach(self, start: float, end: float, sign: float) -> float:
        part = self.between(start, min(end, self.x[-1]))
        if part is None:
            return math.nan
        x, y = part.x, sign * part.y
        reached = np.flatnonzero(y >= 0)
        if not reached.size:
            return math.inf if end <= self.x[-1] else math.nan
        i = reached[0]
        return start if i == 0 else float(x[i - 1] + (x[i] - x[i - 1]) * y[i - 1] / (y[i - 1] - y[i]))

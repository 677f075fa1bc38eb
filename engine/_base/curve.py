"""A curve that is linear between its points and is never extrapolated. NaN stands for "the curve does not say"."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

UPSIDE_DOWN = 180.0
SIDES = ("starboard", "port")

_SAME_SIDES = 0.01  # of the largest value: sides that differ by less are one curve


@dataclass(frozen=True, eq=False)
class Curve:
    """Values `y`, in `unit`, against strictly rising angles `x` in degrees.

    Where the boat is not the same to starboard and to port, `sides` holds the real curve for each. `y` is then only a
    bound, the lesser of the two at each heel.
    """

    x: Floats
    y: Floats
    unit: str = ""
    sides: tuple[Curve, ...] = ()

    def mirrored(self) -> Curve:
        """The curve with any negative heel that it lacks filled in from the positive side."""
        lacking = (self.x > 0) & (-self.x < self.x[0])
        x = np.concatenate([-self.x[lacking][::-1], self.x])
        return replace(self, x=x, y=np.concatenate([-self.y[lacking][::-1], self.y]))

    def divided(self, divisor: float, unit: str) -> Curve:
        return self.changed(lambda curve: curve.y / divisor, unit)

    def changed(self, new_values: Callable[[Curve], Floats], unit: str) -> Curve:
        """With other values at the same angles, on each side too."""
        return Curve(self.x, new_values(self), unit, tuple(side.changed(new_values, unit) for side in self.sides))

    def at(self, angle: float) -> float:
        return float(np.interp(angle, self.x, self.y, left=math.nan, right=math.nan))

    def along(self, angles: Floats) -> Floats:
        if angles is self.x:
            return self.y
        return np.interp(angles, self.x, self.y, left=math.nan, right=math.nan)

    def between(self, start: float, end: float) -> Curve | None:
        """The part from `start` to `end`, if the curve covers it."""
        if not self.x[0] <= start <= end <= self.x[-1]:
            return None
        if start == end:
            return Curve(np.array([start]), np.array([self.at(start)]), self.unit)
        # These points enclose the part, and the outer two are then moved onto its ends.
        points = slice(self.x.searchsorted(start, "right") - 1, self.x.searchsorted(end, "left") + 1)
        x = self.x[points].copy()
        y = self.y[points].copy()
        x[0], x[-1] = start, end
        y[0], y[-1] = np.interp((start, end), self.x, self.y)
        return Curve(x, y, self.unit)

    def area(self, start: float, end: float) -> float:
        """The signed area: where the curve is below zero, it counts against."""
        part = self.between(start, end)
        if part is None:
            return math.nan
        trapezia = (part.x[1:] - part.x[:-1]) * (part.y[1:] + part.y[:-1]) / 2
        return float(trapezia.sum())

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
        above = part.y > 1e-12 * np.abs(part.y).max()
        first_above = above.argmax()
        if not above[first_above]:
            return start if end <= self.x[-1] else math.nan
        return self._first_reach(float(part.x[first_above]), end, -1.0)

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
        reached = y >= 0
        i = reached.argmax()
        if not reached[i]:
            return math.inf if end <= self.x[-1] else math.nan
        return start if i == 0 else float(x[i - 1] + (x[i] - x[i - 1]) * y[i - 1] / (y[i - 1] - y[i]))


def from_sides(starboard: Curve, port: Curve) -> Curve:
    """The curve of a boat, from that to each side. Those run from upright, and are positive where they right her."""
    x = np.union1d(starboard.x, port.x)
    x = x[x <= min(starboard.x[-1], port.x[-1])]
    gap = starboard.along(x) - port.along(x)
    before = np.flatnonzero(gap[:-1] * gap[1:] < 0)
    crossings = x[before] + np.diff(x)[before] * gap[before] / (gap[before] - gap[before + 1])
    x = np.union1d(x, crossings[crossings < x[-1]])
    values = np.array([starboard.along(x), port.along(x)])
    # To windward, the greater lever gives the most help in rolling her over.
    bound = _joined(Curve(x, values.min(axis=0), starboard.unit), Curve(x, values.max(axis=0)))
    if starboard.x[-1] == port.x[-1] and np.abs(gap).max() <= _SAME_SIDES * np.abs(values).max():
        return bound
    return replace(bound, sides=(_joined(starboard, port), _joined(port, starboard)))


def _joined(leeward: Curve, windward: Curve) -> Curve:
    """Heel to windward is negative, and so is a lever that rights the boat from there."""
    x = np.concatenate([-windward.x[:0:-1], leeward.x])
    return Curve(x, np.concatenate([-windward.y[:0:-1], leeward.y]) + 0.0, leeward.unit)

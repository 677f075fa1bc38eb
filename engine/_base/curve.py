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
        points = self._points_between(start, end)
        return None if points is None else Curve(*points, self.unit)

    def _points_between(self, start: float, end: float) -> tuple[Floats, Floats] | None:
        if not self.x.item(0) <= start <= end <= self.x.item(-1):
            return None
        if start == end:
            return np.array([start]), np.array([self.at(start)])
        # These points enclose the part, and the outer two are then moved onto its ends.
        first = int(self.x.searchsorted(start, "right")) - 1
        last = int(self.x.searchsorted(end, "left"))
        x = self.x[first : last + 1].copy()
        y = self.y[first : last + 1].copy()
        if start != x.item(0):
            x[0], y[0] = start, self._on_chord(first, start)
        if end != x.item(-1):
            x[-1], y[-1] = end, self._on_chord(last - 1, end)
        return x, y

    def _on_chord(self, point: int, angle: float) -> float:
        """The value at an angle that lies between one point and the next. It is quicker than `at`."""
        x_before, y_before = self.x.item(point), self.y.item(point)
        x_after, y_after = self.x.item(point + 1), self.y.item(point + 1)
        return (y_after - y_before) / (x_after - x_before) * (angle - x_before) + y_before

    def area(self, start: float, end: float) -> float:
        """The signed area: where the curve is below zero, it counts against."""
        points = self._points_between(start, end)
        if points is None:
            return math.nan
        x, y = points
        return float((x[1:] - x[:-1]).dot(y[1:] + y[:-1])) / 2

    def peak(self, start: float, end: float) -> float:
        points = self._points_between(start, end)
        return math.nan if points is None else float(np.maximum.reduce(points[1]))

    def peak_angle(self, start: float, end: float) -> float:
        """The first angle at which the peak is reached."""
        points = self._points_between(start, end)
        if points is None:
            return math.nan
        x, y = points
        return float(x[y.argmax()])

    def rise(self, start: float, end: float) -> float:
        """The first angle in the range at which the curve is zero or more; infinite if there is none."""
        points = self._points_between(start, min(end, self.x.item(-1)))
        if points is None:
            return math.nan
        return self._first_reach(*points, end)

    def fall(self, start: float, end: float) -> float:
        """The first angle in the range at which the curve comes down to zero from above; infinite if there is none."""
        points = self._points_between(start, min(end, self.x.item(-1)))
        if points is None:
            return math.nan
        x, y = points
        # Rounding can leave a trace above zero where the range begins on a crossing.
        above = y > 1e-12 * max(y.item(y.argmax()), -y.item(y.argmin()))
        first_above = int(above.argmax())
        if not above.item(first_above):
            return start if end <= self.x.item(-1) else math.nan
        return self._first_reach(x[first_above:], -y[first_above:], end)

    def vanishing(self) -> float:
        """The first angle at which the curve comes back through zero, from upright to upside down."""
        if self.x[0] <= 0 < self.x[-1] and self.peak(0.0, float(self.x[-1])) <= 0:
            return 0.0
        return min(self.fall(0.0, UPSIDE_DOWN), UPSIDE_DOWN)

    def _first_reach(self, x: Floats, y: Floats, end: float) -> float:
        """The first angle at which `y` is zero or more. It is unknown if the curve stops before that and `end`."""
        reached = y >= 0
        first = int(reached.argmax())
        if not reached.item(first):
            return math.inf if end <= self.x.item(-1) else math.nan
        if first == 0:
            return x.item(0)
        x_before, y_before = x.item(first - 1), y.item(first - 1)
        x_after, y_after = x.item(first), y.item(first)
        return x_before + (x_after - x_before) * y_before / (y_before - y_after)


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

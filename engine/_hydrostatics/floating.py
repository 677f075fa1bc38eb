"""How a solid floats at one angle of heel: its heave and trim."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .solid import Cut, Solid, earth_axes

_TOLERANCE = 1e-8  # of the volume, and of the solid's size for a lever
_NEWTON_STEPS = 8
_TRUSTED_STEP = 2.0  # degrees of trim; a longer step could leap over an equilibrium
_CAREFUL_STEP = 0.5
_ON_END = 89.0
_MOST_STEPS = 200


@dataclass(frozen=True, slots=True)
class Attitude:
    """The boat at one heel and trim, in degrees, with the water at `level`."""

    heel: float
    trim: float
    level: float
    axes: Floats
    cut: Cut
    gravity: Floats

    def height_of(self, points: Floats) -> Floats:
        """Above the water."""
        return np.asarray(points @ self.axes[2] - self.level)

    @property
    def lever(self) -> float:
        """Positive where it turns the boat to port."""
        return float(self.axes[1] @ (self.gravity - self.cut.buoyancy))

    @property
    def pitch_lever(self) -> float:
        """Positive where it lifts the bow."""
        return float(self.axes[0] @ (self.cut.buoyancy - self.gravity))

    @property
    def separation(self) -> float:
        """The height of the centre of gravity above that of buoyancy. It rises with the work done on the boat."""
        return float(self.axes[2] @ (self.gravity - self.cut.buoyancy))

    @property
    def metacentric_height(self) -> float:
        return self.cut.second_moment_in_roll / self.cut.volume - self.separation

    @property
    def pitch_metacentric_height(self) -> float:
        return self.cut.second_moment_in_pitch / self.cut.volume - self.separation


class OnEnd(Unreadable):
    """There is no stable trim: the boat goes end over end."""


class Floater:
    """A solid that displaces `volume`, with its centre of gravity. Raises Unreadable where it cannot come to rest."""

    def __init__(self, solid: Solid, volume: float, gravity: Floats) -> None:
        self.solid, self.volume, self.gravity = solid, volume, gravity
        self._negligible = _TOLERANCE * solid.size

    def at_trim(self, heel: float, trim: float, near: Attitude | None = None) -> Attitude:
        """Free to heave only. Newton's steps are kept within a bracket, as the waterplane may jump or vanish."""
        axes = earth_axes(heel, trim)
        low, high = self.solid.span(axes[2])
        level = float(axes[2] @ near.cut.flotation) if near else math.nan
        for _ in range(_MOST_STEPS):
            level = level if low < level < high else (low + high) / 2
            cut = self.solid.cut(axes, level)
            lacking = self.volume - cut.volume
            if abs(lacking) <= _TOLERANCE * self.volume / 100:
                return Attitude(heel, trim, level, axes, cut, self.gravity)
            low, high = (level, high) if lacking > 0 else (low, level)
            level += lacking / cut.area if cut.area > 0 else math.nan
        raise _no_rest(heel, "its draught does not converge")

    def free(self, heel: float, near: Attitude | None = None) -> Attitude:
        """Free to heave and trim: the stable equilibrium that the boat reaches from `near`, or from level trim."""
        near = near or self.at_trim(heel, 0.0)
        return self._by_newton(heel, near) or self._by_descent(heel, near)

    def _by_newton(self, heel: float, near: Attitude) -> Attitude | None:
        """Joint steps in heave and trim. Turning about the centre of flotation keeps the volume, to first order."""
        trim, pivot = near.trim, near.cut.flotation
        for _ in range(_NEWTON_STEPS):
            axes = earth_axes(heel, trim)
            level = float(axes[2] @ pivot)
            cut = self.solid.cut(axes, level)
            if cut.area <= 0 or cut.volume <= 0:
                return None
            now = Attitude(heel, trim, level, axes, cut, self.gravity)
            lacking, lever, stiffness = self.volume - cut.volume, now.pitch_lever, now.pitch_metacentric_height
            if stiffness <= 0:
                return None
            if abs(lacking) <= _TOLERANCE * self.volume and abs(lever) <= self._negligible:
                return now
            lever += lacking / cut.volume * float(axes[0] @ (cut.flotation - self.gravity))
            trim -= math.degrees(lever / stiffness)
            pivot = cut.flotation + lacking / cut.area * axes[2]
            if abs(trim - near.trim) > _TRUSTED_STEP or abs(trim) > _ON_END:
                return None
        return None

    def _by_descent(self, heel: float, near: Attitude) -> Attitude:
        """Lets the boat trim the way that it is pushed, until the push is reversed."""
        now = self.at_trim(heel, near.trim, near)
        balanced = abs(now.pitch_lever) <= self._negligible
        if balanced and now.pitch_metacentric_height >= -self._negligible:
            return now
        step = -_CAREFUL_STEP if now.pitch_lever > 0 and not balanced else _CAREFUL_STEP
        while True:
            if abs(now.trim + step) > _ON_END:
                raise _no_rest(heel, "it trims until it stands on end", OnEnd)
            before, now = now, self.at_trim(heel, now.trim + step, now)
            if now.pitch_lever * step >= 0:
                break
        # From an unstable balance, the root that is sought is the other one.
        start = before.trim + step / 100 if balanced and before.trim == near.trim else before.trim
        trim = root(lambda trim: -step * self.at_trim(heel, trim, now).pitch_lever, start, now.trim, 1e-9)
        now = self.at_trim(heel, trim, now)
        if abs(now.pitch_lever) > 100 * self._negligible:
            raise _no_rest(heel, "its trim does not converge")
        return now


def root(function: Callable[[float], float], above: float, below: float, tolerance: float) -> float:
    """Where a function falls to zero, between a place where it is above and one where it is not. It may jump there.

    This is the Illinois method. Every fourth step halves the bracket, so that it always ends.
    """
    at_above, at_below = function(above), function(below)
    if at_above <= 0:
        return above
    kept = steps = 0
    while abs(below - above) > tolerance and at_below < 0:
        steps += 1
        share = at_above / (at_above - at_below) if steps % 4 else 0.5
        least = tolerance / 2 / abs(below - above)
        trial = above + (below - above) * float(np.clip(share, least, 1 - least))
        if (value := function(trial)) > 0:
            above, at_above, at_below, kept = trial, value, at_below / (2 if kept == 1 else 1), 1
        else:
            below, at_below, at_above, kept = trial, value, at_above / (2 if kept == -1 else 1), -1
    return below


def _no_rest(heel: float, why: str, kind: type[Unreadable] = Unreadable) -> Unreadable:
    remedy = "Check the mass, the centre of gravity and the axes of the mesh."
    return kind(f"at a heel of {abs(heel):g} deg the boat finds no equilibrium: {why}", remedy)

"""How a solid floats at one angle of heel: its heave and trim."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.numbers import significant
from .solid import Cut, Solid, earth_axes

_TOLERANCE = 1e-8  # of the volume, and of the solid's size for a lever
_NEWTON_STEPS = 8
_TRUSTED_STEP = 2.0  # degrees of trim; a longer step could leap over an equilibrium
_CAREFUL_STEP = 0.5  # degrees of trim
_ON_END = 89.0  # degrees of trim
_FINE_TRIM = 1e-9  # degrees
_MOST_HEAVE_STEPS = 200
_HALVE_EVERY = 4  # steps of the search for a root


@dataclass(frozen=True, slots=True)
class Attitude:
    """The boat at one heel and trim, in degrees. The water is at `level` along the last of the earth's `axes`."""

    heel: float
    trim: float
    level: float
    axes: Floats
    cut: Cut
    gravity: Floats

    def height_of(self, points: Floats) -> Floats:
        """How far each point is above the water."""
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


class NoEquilibrium(Unreadable):
    def __init__(self, heel: float, why: str) -> None:
        found = f"at a heel of {significant(abs(heel))} deg the boat finds no equilibrium: {why}"
        super().__init__(found, "Check the mass, the centre of gravity and the axes of the mesh.")


class OnEnd(NoEquilibrium):
    """There is no stable trim: the boat goes end over end."""


class FloatingSolid:
    """A solid that displaces `volume`, with its centre of `gravity`. Its methods may raise NoEquilibrium."""

    def __init__(self, solid: Solid, volume: float, gravity: Floats) -> None:
        self.solid = solid
        self.volume = volume
        self.gravity = gravity
        self._negligible = _TOLERANCE * solid.size

    def at_trim(self, heel: float, trim: float, near: Attitude | None = None) -> Attitude:
        """Free to heave only. Newton's steps are kept within a bracket, as the waterplane may jump or vanish."""
        axes = earth_axes(heel, trim)
        low, high = self.solid.span(axes[2])
        level = float(axes[2] @ near.cut.flotation) if near else (low + high) / 2
        for _ in range(_MOST_HEAVE_STEPS):
            if not low < level < high:
                level = (low + high) / 2
            cut = self.solid.cut(axes, level)
            lacking = self.volume - cut.volume
            if abs(lacking) <= _TOLERANCE * self.volume / 100:
                return Attitude(heel, trim, level, axes, cut, self.gravity)
            if lacking > 0:
                low = level
            else:
                high = level
            if cut.area > 0:
                level += lacking / cut.area
        raise NoEquilibrium(heel, "its draught does not converge")

    def free(self, heel: float, near: Attitude | None = None) -> Attitude:
        """Free to heave and trim: the stable equilibrium that the boat reaches from `near`, or from level trim."""
        near = near or self.at_trim(heel, 0.0)
        return self._by_newton(heel, near) or self._by_descent(heel, near)

    def _by_newton(self, heel: float, near: Attitude) -> Attitude | None:
        """Takes joint steps in heave and trim. It is quick, but gives up unless a stable equilibrium is close by."""
        trim = near.trim
        pivot = near.cut.flotation  # Turning about this point keeps the volume, to first order.
        for _ in range(_NEWTON_STEPS):
            axes = earth_axes(heel, trim)
            level = float(axes[2] @ pivot)
            cut = self.solid.cut(axes, level)
            if cut.area <= 0 or cut.volume <= 0:
                return None
            now = Attitude(heel, trim, level, axes, cut, self.gravity)
            stiffness = now.pitch_metacentric_height
            if stiffness <= 0:
                return None
            lacking = self.volume - cut.volume
            lever = now.pitch_lever
            if abs(lacking) <= _TOLERANCE * self.volume and abs(lever) <= self._negligible:
                return now
            # The volume that is lacking will be added at the centre of flotation, and so has a lever too.
            lever += lacking / cut.volume * float(axes[0] @ (cut.flotation - self.gravity))
            trim -= math.degrees(lever / stiffness)
            pivot = cut.flotation + lacking / cut.area * axes[2]
            if abs(trim - near.trim) > _TRUSTED_STEP or abs(trim) > _ON_END:
                return None
        return None

    def _by_descent(self, heel: float, near: Attitude) -> Attitude:
        """Lets the boat trim the way that it is pushed, until the push is reversed."""
        first = self.at_trim(heel, near.trim, near)
        is_balanced = abs(first.pitch_lever) <= self._negligible
        if is_balanced and first.pitch_metacentric_height >= -self._negligible:
            return first
        bow_rises = first.pitch_lever > 0 and not is_balanced
        step = -_CAREFUL_STEP if bow_rises else _CAREFUL_STEP
        before, beyond = self._trim_until_reversed(first, step)
        start = before.trim
        if is_balanced and before is first:
            start += step / 100  # An unstable balance is a root too, but not the one that is sought.

        def push(trim: float) -> float:
            return -step * self.at_trim(heel, trim, beyond).pitch_lever

        at_rest = self.at_trim(heel, falling_root(push, start, beyond.trim, _FINE_TRIM), beyond)
        if abs(at_rest.pitch_lever) > 100 * self._negligible:
            raise NoEquilibrium(heel, "its trim does not converge")
        return at_rest

    def _trim_until_reversed(self, before: Attitude, step: float) -> tuple[Attitude, Attitude]:
        """The last attitude at which the boat is pushed on, and the first at which it is pushed back."""
        while abs(before.trim + step) <= _ON_END:
            after = self.at_trim(before.heel, before.trim + step, before)
            if after.pitch_lever * step >= 0:
                return before, after
            before = after
        raise OnEnd(before.heel, "it trims until it stands on end")


def falling_root(function: Callable[[float], float], above: float, below: float, tolerance: float) -> float:
    """Where a function falls to zero, between a place where it is above and one where it is not. It may jump there.

    Each trial floats the hull, and bisection would need several times as many. So this is the Illinois method: it
    follows the chord, and halves the value at an end that has stayed put twice. Every few steps it does bisect, so
    that it always ends.
    """
    at_above = function(above)
    at_below = function(below)
    if at_above <= 0:
        return above
    moved_last = ""
    steps = 0
    while abs(below - above) > tolerance and at_below < 0:
        steps += 1
        share = at_above / (at_above - at_below) if steps % _HALVE_EVERY else 0.5
        least_share = tolerance / 2 / abs(below - above)
        trial = above + (below - above) * float(np.clip(share, least_share, 1 - least_share))
        value = function(trial)
        if value > 0:
            above, at_above = trial, value
            if moved_last == "above":
                at_below /= 2
            moved_last = "above"
        else:
            below, at_below = trial, value
            if moved_last == "below":
                at_above /= 2
            moved_last = "below"
    return below

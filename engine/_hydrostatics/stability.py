"""One loading of a hull, heeled from upright to upside down to both sides. The worse trim always governs."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from .._base.curve import UPSIDE_DOWN, Curve, Floats, from_sides
from .._base.errors import Unreadable
from .._base.numbers import significant
from .floating import Attitude, FloatingSolid, OnEnd, falling_root
from .solid import Solid, point_text

STARBOARD, PORT = 1, -1

_ROUNDING = 1e-7  # of the hull's size: a lever that is less counts as zero
_SAME_TRIM = 0.01  # degrees
_SMOOTH_TRIM = 0.2  # a change over one degree of heel that is too small to hide a second equilibrium
_FINE_HEEL = 1e-5  # degrees
_JUST_OFF_UPRIGHT = 0.01  # degrees
_PEAK_STEPS = 7
_LEAST_RANGE = 10  # degrees; a boat that goes end over end sooner has been given the wrong loading


class HeeledSide:
    """The boat heeled to one side. Heel is counted from upright, and is positive whichever the side.

    `equilibria` holds those at each whole degree: one, or two where sweeping up and sweeping down differ. They end
    before `last_heel` if the boat goes end over end.
    """

    def __init__(self, floating: FloatingSolid, sign: int, upright: Attitude, last_heel: int) -> None:
        self._floating = floating
        self._sign = sign
        self.equilibria = [[attitude] for attitude in self._sweep_up(upright, last_heel)]
        self._sweep_down()

    def _sweep_up(self, upright: Attitude, last_heel: int) -> list[Attitude]:
        attitudes = [upright]
        for heel in range(1, last_heel + 1):
            try:
                attitudes.append(self._floating.free(self._sign * heel, attitudes[-1]))
            except OnEnd:
                if heel <= _LEAST_RANGE:
                    raise
                break
        return attitudes

    def _sweep_down(self) -> None:
        """Upside down on a deckhouse, a boat can lie with either end in the water. This tries the other end."""
        last_heel = len(self.equilibria) - 1
        going_down = self._floating.at_trim(self._sign * last_heel, -self.equilibria[-1][0].trim)
        is_retracing = False
        for heel in range(last_heel, -1, -1):
            going_up = self.equilibria[heel][0]
            if is_retracing and abs(going_down.trim - going_up.trim) < _SMOOTH_TRIM:
                going_down = going_up  # The two ways can part only where the trim has jumped.
                continue
            try:
                going_down = self._floating.free(self._sign * heel, going_down)
            except OnEnd:
                going_down = going_up  # There is no second equilibrium that way.
            is_retracing = abs(going_down.trim - going_up.trim) <= _SAME_TRIM
            if not is_retracing:
                self.equilibria[heel].append(going_down)

    def at(self, heel: float) -> list[Attitude]:
        """Every equilibrium at that heel. Between whole degrees, they are sought from those on either hand."""
        before = self.equilibria[math.floor(heel)]
        after = self.equilibria[math.ceil(heel)]
        if before is after:
            return before
        return [self._floating.free(self._sign * heel, near) for near in (*before, *after[1:])]

    def worse(self, heel: float) -> Attitude:
        """The equilibrium with the lesser righting lever."""
        return min(self.at(heel), key=lambda attitude: self._sign * attitude.lever)

    def lever(self, heel: float) -> float:
        """Positive where it rights the boat."""
        lever = self._sign * self.worse(heel).lever
        return lever if abs(lever) > _ROUNDING * self._floating.solid.size else 0.0

    def curve(self, last_heel: int) -> Curve:
        """Every degree up to `last_heel`, and also the peak and the heel at which stability vanishes."""
        heels = [float(heel) for heel in range(last_heel + 1)]
        vanishing = math.inf
        first_righting = _first_righting(self.lever, last_heel)
        if first_righting is not None:
            vanishing = _first_fall(self.lever, first_righting, last_heel)
            near_peak = max((heel for heel in heels if heel < vanishing), key=self.lever)
            heels.append(self._peak(near_peak, last_heel))
        x = np.unique([*heels, min(vanishing, last_heel)])
        levers = np.array([self.lever(heel) for heel in x])
        levers[x == vanishing] = 0.0
        return Curve(x, levers + 0.0, "m")

    def _peak(self, heel: float, last_heel: int) -> float:
        """A multihull's peak is a sharp one, where a hull leaves the water, and falls between whole degrees."""
        levers = {heel: self.lever(heel)}
        for step in 0.5 ** np.arange(1, _PEAK_STEPS + 1):
            for trial in (heel - step, heel + step):
                if 0 < trial < last_heel:
                    levers[trial] = self.lever(trial)
            heel = max(levers, key=lambda tried: (levers[tried], tried))
        return heel


def _first_righting(lever: Callable[[float], float], last_heel: int) -> int | None:
    """The first whole degree at which the lever rights the boat."""
    return next((heel for heel in range(last_heel + 1) if lever(heel) > 0), None)


def _first_fall(function: Callable[[float], float], first_heel: int, last_heel: int) -> float:
    """The first heel at which a function of heel comes down to zero; infinite if it never does."""
    for heel in range(first_heel, last_heel + 1):
        if function(heel) > 0:
            continue
        if heel == 0:
            return 0.0
        return falling_root(function, heel - 1, heel, _FINE_HEEL)
    return math.inf


class Stability:
    """A solid with a mass and a centre of `gravity`, in water of some density, heeled up to `sought_heel`.

    Raises Unreadable if the boat sinks or finds no equilibrium.
    """

    def __init__(
        self, solid: Solid, mass: float, density: float, gravity: Floats, sought_heel: int = int(UPSIDE_DOWN)
    ) -> None:
        _check_that_it_floats(solid, mass, density)
        _check_centre(solid, gravity)
        self.solid = solid
        self.mass = mass
        self.sought_heel = sought_heel
        self.floating = FloatingSolid(solid, mass / density, gravity)
        self.upright = self.floating.free(0.0)

    @cached_property
    def sides(self) -> list[HeeledSide]:
        """Starboard and port, or only starboard if the two must be the same."""
        off_centreline = abs(self.floating.gravity[1] - self.solid.middle[1])
        is_symmetric = off_centreline <= _ROUNDING * self.solid.size and self.solid.is_symmetric
        signs = [STARBOARD] if is_symmetric else [STARBOARD, PORT]
        return [HeeledSide(self.floating, sign, self.upright, self.sought_heel) for sign in signs]

    @cached_property
    def last_heel(self) -> int:
        """The greatest heel up to which the boat has an equilibrium to both sides."""
        return min(len(side.equilibria) for side in self.sides) - 1

    def lever(self, heel: float) -> float:
        """The righting lever on the worse side."""
        return min(side.lever(heel) for side in self.sides)

    def worse(self, heel: float) -> Attitude:
        return min(self.sides, key=lambda side: side.lever(heel)).worse(heel)

    def least_height(self, points: Floats, heel: float) -> float:
        """The height above the water of the lowest point. Each is taken on both sides of the centreline."""
        both = np.vstack([points, self.solid.mirrored(points)])
        return min(float(attitude.height_of(both).min()) for side in self.sides for attitude in side.at(heel))

    def immersion(self, points: Floats) -> float:
        """The least heel at which any of the points reaches the water; infinite if none does, NaN if none has yet."""
        heel = _first_fall(lambda heel: self.least_height(points, heel), 0, self.last_heel)
        if heel == math.inf and self.last_heel < UPSIDE_DOWN:
            return math.nan
        return heel

    @cached_property
    def heel_at_rest(self) -> float:
        """The heel at which the boat lies by itself, through list or loll; infinite if it never rights itself."""
        first_righting = _first_righting(self.lever, self.last_heel)
        if first_righting is None:
            return math.inf
        # Upright is a root too, even where the boat lolls, so the search begins just off it.
        start = max(first_righting - 1, _JUST_OFF_UPRIGHT)
        if first_righting == 0 or self.lever(start) > 0:
            return 0.0
        return falling_root(lambda heel: -self.lever(heel), start, first_righting, _FINE_HEEL)

    @cached_property
    def curve(self) -> Curve:
        curves = [side.curve(self.last_heel) for side in self.sides]
        return from_sides(curves[0], curves[-1])

    @cached_property
    def gap_between_sides(self) -> float:
        """The most by which the levers to starboard and to port differ."""
        starboard, port = self.sides[0], self.sides[-1]
        return max(abs(starboard.lever(heel) - port.lever(heel)) for heel in range(self.last_heel + 1))

    @cached_property
    def heels_with_two_equilibria(self) -> list[int]:
        heels = range(self.last_heel + 1)
        return [heel for heel in heels if any(len(side.equilibria[heel]) > 1 for side in self.sides)]


def _check_that_it_floats(solid: Solid, mass: float, density: float) -> None:
    most = solid.volume * density
    if mass >= most:
        found = f"the boat sinks: it weighs {significant(mass)} kg, and its whole hull displaces {significant(most)} kg"
        raise Unreadable(found, "Check the mass and the mesh's units. Model the outside of the hull, not its skin.")


def _check_centre(solid: Solid, gravity: Floats) -> None:
    """A rig or a keel can put the centre of gravity above or below the hull, but never ahead of it or beside it."""
    outside = (gravity < solid.low) | (gravity > solid.high)
    if outside[:2].any() or abs(gravity[2] - solid.middle[2]) > solid.size:
        found = f"the centre of gravity, at {point_text(gravity)}, lies outside the hull"
        raise Unreadable(found, solid.how_to_place())

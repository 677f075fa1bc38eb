"""One loading of a hull, heeled from upright to upside down to both sides. The worse trim always governs."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from .._base.curve import UPSIDE_DOWN, Curve, Floats, from_sides
from .._base.errors import Unreadable
from .floating import Attitude, Floater, OnEnd, root
from .solid import Solid, place

STARBOARD, PORT = 1, -1

_ROUNDING = 1e-7  # of the hull's size: a lever that is less counts as zero
_SAME_TRIM = 0.01  # degrees
_SMOOTH_TRIM = 0.2  # a change over one degree of heel that is too small to hide a second equilibrium
_FINE_ANGLE = 1e-5
_NOTABLE_ANGLE = 0.1
_NOTABLE_TRIM = 3.0
_PEAK_STEPS = 7
_LEAST_RANGE = 10  # degrees; a boat that goes end over end sooner has been given the wrong loading


class Side:
    """The equilibria at each whole degree to one side: one, or two where sweeping up and down differ.

    They end before `last` if the boat goes end over end.
    """

    def __init__(self, floater: Floater, sign: int, upright: Attitude, last: int) -> None:
        self.floater, self.sign = floater, sign
        rising = [upright]
        for heel in range(1, last + 1):
            try:
                rising.append(floater.free(sign * heel, rising[-1]))
            except OnEnd:
                if heel <= _LEAST_RANGE:
                    raise
                break
        self.found, last = [[attitude] for attitude in rising], len(rising) - 1
        # Upside down on a deckhouse, a boat can lie with either end in the water. The way down tries the other end.
        falling = floater.at_trim(sign * last, -rising[-1].trim)
        for heel in range(last, -1, -1):
            # The way down retraces the way up, except where the trim has jumped.
            single = heel < last and len(self.found[heel + 1]) == 1
            retraced = single and abs(falling.trim - rising[heel].trim) < _SMOOTH_TRIM
            try:
                falling = rising[heel] if retraced else floater.free(sign * heel, falling)
            except OnEnd:  # so there is no second equilibrium that way
                falling = rising[heel]
            if abs(falling.trim - rising[heel].trim) > _SAME_TRIM:
                self.found[heel].append(falling)

    def at(self, heel: float) -> list[Attitude]:
        before, after = self.found[math.floor(heel)], self.found[math.ceil(heel)]
        if before is after:
            return before
        return [self.floater.free(self.sign * heel, near) for near in (*before, *after[1:])]

    def worse(self, heel: float) -> Attitude:
        return min(self.at(heel), key=lambda attitude: self.sign * attitude.lever)

    def lever(self, heel: float) -> float:
        """Positive where it rights the boat."""
        lever = self.sign * self.worse(heel).lever
        return lever if abs(lever) > _ROUNDING * self.floater.solid.size else 0.0

    def curve(self, last: int) -> Curve:
        """Every degree up to `last`, and also the peak and the root at which stability vanishes."""
        heels = [float(heel) for heel in range(last + 1)]
        vanishing = math.inf
        if (righting := _first_righting(self.lever, last)) is not None:
            vanishing = _first_fall(self.lever, righting, last)
            heels.append(self._peak(max((heel for heel in heels if heel < vanishing), key=self.lever), last))
        x = np.unique([*heels, min(vanishing, last)])
        levers = np.array([self.lever(heel) for heel in x])
        levers[x == vanishing] = 0.0
        return Curve(x, levers + 0.0, "m")

    def _peak(self, heel: float, last: int) -> float:
        """A multihull's peak is a sharp one, where a hull leaves the water, and falls between whole degrees."""
        best = self.lever(heel)
        for step in 0.5 ** np.arange(1, _PEAK_STEPS + 1):
            near = [trial for trial in (heel - step, heel + step) if 0 < trial < last]
            best, heel = max((best, heel), *((self.lever(trial), trial) for trial in near))
        return heel


def _first_righting(lever: Callable[[float], float], last: int) -> int | None:
    return next((heel for heel in range(last + 1) if lever(heel) > 0), None)


def _first_fall(function: Callable[[float], float], start: int, last: int) -> float:
    for heel in range(start, last + 1):
        if function(heel) <= 0:
            return root(function, heel - 1, heel, _FINE_ANGLE) if heel else 0.0
    return math.inf


class Stability:
    """`last` is the greatest heel to try. Raises Unreadable if the boat sinks or finds no equilibrium."""

    def __init__(
        self, solid: Solid, mass: float, density: float, gravity: Floats, last: int = int(UPSIDE_DOWN)
    ) -> None:
        if mass >= solid.volume * density:
            found = (
                f"the boat sinks: it weighs {mass:g} kg, and its whole hull displaces {solid.volume * density:.5g} kg"
            )
            raise Unreadable(found, "Check the mass and the mesh's units. Model the outside of the hull, not its skin.")
        outside = (gravity < solid.low) | (gravity > solid.high)
        if outside[:2].any() or abs(gravity[2] - solid.middle[2]) > solid.size:
            found = f"the centre of gravity, at {place(gravity)}, lies outside the hull"
            raise Unreadable(found, solid.how_to_place())
        self.solid, self.mass, self._sought = solid, mass, last
        self.floater = Floater(solid, mass / density, gravity)
        self.upright = self.floater.free(0.0)

    @cached_property
    def sides(self) -> list[Side]:
        on_centreline = abs(self.floater.gravity[1] - self.solid.middle[1]) <= _ROUNDING * self.solid.size
        signs = (STARBOARD,) if on_centreline and self.solid.is_symmetric else (STARBOARD, PORT)
        return [Side(self.floater, sign, self.upright, self._sought) for sign in signs]

    @cached_property
    def last(self) -> int:
        """The greatest heel up to which the boat has an equilibrium to both sides."""
        return min(len(side.found) for side in self.sides) - 1

    def lever(self, heel: float) -> float:
        return min(side.lever(heel) for side in self.sides)

    def worse(self, heel: float) -> Attitude:
        return min(self.sides, key=lambda side: side.lever(heel)).worse(heel)

    def least_height(self, points: Floats, heel: float) -> float:
        """Of any of the points above the water. Each is taken on both sides of the centreline."""
        both = np.vstack([points, self.solid.mirrored(points)])
        return min(float(attitude.height_of(both).min()) for side in self.sides for attitude in side.at(heel))

    def immersion(self, points: Floats) -> float:
        """The least heel at which any of the points reaches the water; infinite if none does, NaN if none has yet."""
        heel = _first_fall(lambda heel: self.least_height(points, heel), 0, self.last)
        return math.nan if heel == math.inf and self.last < UPSIDE_DOWN else heel

    @cached_property
    def rest(self) -> float:
        """The heel at which the boat lies by itself, through list or loll; infinite if it never rights itself."""
        if (righting := _first_righting(self.lever, self.last)) is None:
            return math.inf
        # Upright is a root too, even where the boat lolls, so the search begins just off it.
        start = max(righting - 1, _NOTABLE_ANGLE / 10)
        if not righting or self.lever(start) > 0:
            return 0.0
        return root(lambda heel: -self.lever(heel), start, righting, _FINE_ANGLE)

    @cached_property
    def curve(self) -> Curve:
        curves = [side.curve(self.last) for side in self.sides]
        return from_sides(curves[0], curves[-1])

    def remarks(self) -> Iterator[str]:
        if abs(trim := self.upright.trim) > _NOTABLE_TRIM:
            end = "bow" if trim > 0 else "stern"
            yield f"upright, the boat trims {abs(trim):.1f} deg by the {end}; check the centre of gravity's x"
        if self.rest == math.inf:
            yield "the curve is nowhere positive: the boat has no stability"
        elif self.rest > _NOTABLE_ANGLE:
            if self.upright.metacentric_height < 0:
                yield f"the boat is unstable upright, and lolls to {self.rest:.1f} deg"
            else:
                yield f"the boat lists {self.rest:.1f} deg to {'port' if self.upright.lever > 0 else 'starboard'}"
        if self.last < self._sought:
            yield (
                f"beyond {self.last} deg of heel the boat finds no stable trim and goes end over end, so the curve "
                "stops there and nothing is known of greater heels"
            )
        whole = range(self.last + 1)
        if (gap := max(abs(self.sides[0].lever(heel) - self.sides[-1].lever(heel)) for heel in whole)) >= 0.001:
            yield f"port and starboard differ by up to {gap:.3f} m; the worse side governs each requirement"
        if double := [heel for heel in whole if any(len(side.found[heel]) > 1 for side in self.sides)]:
            yield (
                f"sweeping up and down finds two equilibria in trim at {len(double)} angles from {double[0]} to "
                f"{double[-1]} deg of heel; the one with the lesser lever is taken"
            )

"""What a rule set can ask to have measured on a mesh, by name, and what a reader is told about how the boat floats."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ..._base.curve import Curve, Floats
from ..._base.numbers import decimals, significant
from ..._base.recent import RecentResults
from ..._hydrostatics.loaded_hull import LoadedHull
from ..._hydrostatics.solid import point_text
from ..._hydrostatics.stability import Stability

NO_POINTS: Floats = np.empty((0, 3))
MASS_DIGITS = 6

_NOTABLE_TRIM = 3.0  # degrees
_NOTABLE_HEEL = 0.1  # degrees
_NOTABLE_GAP = 0.001  # metres, between the levers to port and to starboard
_RESULTS_KEPT = 1024  # for each loading


class Target(NamedTuple):
    """The points to be measured, and the heel to do it at, for a measure that needs them.

    `heel_name` is the quantity of the rules that gave the heel.
    """

    points: Floats = NO_POINTS
    heel: float = 0.0
    heel_name: str = ""


class Measure(NamedTuple):
    """`take` gives NaN for what cannot be told. `wording` says how it was measured, for the trace."""

    unit: str
    take: Callable[[LoadedHull, Target], float | Curve]
    wording: Callable[[LoadedHull, Target], str]
    needs_points: bool = False
    needs_windage: bool = False
    needs_greatest_trim: bool = False
    falls_as_centre_rises: bool = False


class Loading:
    """A hull afloat in one condition. Each measurement is taken once, however often the boat is assessed."""

    def __init__(self, afloat: LoadedHull) -> None:
        self.afloat = afloat
        self._results: RecentResults[tuple[float | Curve, str]] = RecentResults(_RESULTS_KEPT)

    def take(self, measure: Measure, target: Target) -> tuple[float | Curve, str]:
        """The value, in the measure's unit, and its wording."""
        key = (measure, target.points.tobytes(), target.heel, target.heel_name)
        return self._results.get(key, lambda: (measure.take(self.afloat, target), measure.wording(self.afloat, target)))


def _centre(boat: LoadedHull) -> str:
    return point_text(boat.upright.gravity)


def _load(boat: LoadedHull) -> str:
    return f"with {significant(boat.stability.mass, MASS_DIGITS)} kg at {_centre(boat)}"


def _trim_limit(boat: LoadedHull) -> str:
    return f"{decimals(boat.limiting_trim, 2)} deg of trim, with the stem head at {point_text(boat.stem_head)}"


def _afloat(boat: LoadedHull, _: Target) -> str:
    return f"upright, at a bow-down trim of {significant(round(boat.upright.trim, 2))} deg"


def _at_heel(_: LoadedHull, target: Target) -> str:
    return f"of the lowest opening, on the worse side, at {target.heel_name}, {decimals(target.heel, 2)} deg"


def _upright(unit: str, take: Callable[[LoadedHull], float], needs_windage: bool = False) -> Measure:
    """One that is taken as the boat floats upright."""
    return Measure(unit, lambda boat, _: take(boat), _afloat, needs_windage=needs_windage)


def _trimmed(unit: str, take: Callable[[LoadedHull], float], words: str) -> Measure:
    """One that is taken with the boat held at its limiting trim."""
    return Measure(
        unit,
        lambda boat, _: take(boat),
        lambda boat, _: f"{words} {_trim_limit(boat)}",
        needs_greatest_trim=True,
        falls_as_centre_rises=True,
    )


MEASURES = {
    "righting_curve": Measure(
        "m",
        take=lambda boat, _: boat.stability.curve,
        wording=lambda boat, _: f"free to heave and trim, {_load(boat)}",
        falls_as_centre_rises=True,
    ),
    "metacentric_height": Measure(
        "m",
        take=lambda boat, _: boat.upright.metacentric_height,
        wording=lambda boat, _: f"upright, {_load(boat)}",
        falls_as_centre_rises=True,
    ),
    "centre_height": Measure(
        "m",
        take=lambda boat, _: boat.upright.gravity[2] - boat.hull.datum,
        wording=lambda boat, _: f"{_centre(boat)}, above the canoe body's bottom",
    ),
    "centre_position": Measure(
        "m",
        take=lambda boat, _: boat.upright.gravity[0],
        wording=lambda boat, _: _centre(boat),
    ),
    "waterline_length": _upright("m", LoadedHull.waterline_length),
    "waterline_beam": _upright("m", LoadedHull.waterline_beam),
    "canoe_draught": _upright("m", LoadedHull.canoe_draught),
    "midship_draught": _upright("m", LoadedHull.midship_draught),
    "midship_freeboard": _upright("m", LoadedHull.midship_freeboard),
    "waterplane_second_moment": _upright("m^4", lambda boat: boat.upright.cut.second_moment_in_roll),
    "profile_depth": _upright("m", lambda boat: boat.profile_depth),
    "windage_area": _upright("m^2", lambda boat: boat.side_view.area, needs_windage=True),
    "windage_height": _upright("m", lambda boat: boat.side_view.height, needs_windage=True),
    "windage_lever": _upright("m", lambda boat: boat.side_view.height + boat.profile_depth, needs_windage=True),
    "frontal_area": _upright("m^2", lambda boat: boat.front_view().area, needs_windage=True),
    "height_of_points": Measure(
        "m",
        take=lambda boat, target: boat.least_height_at_rest(target.points),
        wording=_afloat,
        needs_points=True,
    ),
    "heeled_height_of_points": Measure(
        "m",
        take=lambda boat, target: boat.stability.least_height(target.points, target.heel),
        wording=_at_heel,
        needs_points=True,
        falls_as_centre_rises=True,
    ),
    "immersion_of_points": Measure(
        "deg",
        take=lambda boat, target: boat.stability.immersion(target.points),
        wording=lambda boat, _: "on the worse side, free to trim",
        needs_points=True,
    ),
    "pitch_moment": _trimmed("N*m", LoadedHull.pitch_moment, "at"),
    "pitch_work": _trimmed("N*m*rad", LoadedHull.pitch_work, "up to"),
    "metacentric_height_bow_down": _trimmed(
        "m", lambda boat: boat.trimmed(boat.limiting_trim).metacentric_height, "bow down, at"
    ),
    "metacentric_height_stern_down": _trimmed(
        "m", lambda boat: boat.trimmed(-boat.limiting_trim).metacentric_height, "stern down, at"
    ),
}


def notes_on(stability: Stability) -> Iterator[str]:
    """Whatever is unusual in how the boat floats and heels."""
    trim = stability.upright.trim
    if abs(trim) > _NOTABLE_TRIM:
        end = "bow" if trim > 0 else "stern"
        yield f"upright, the boat trims {decimals(abs(trim), 1)} deg by the {end}; check the centre of gravity's x"
    if stability.heel_at_rest > _NOTABLE_HEEL:
        yield _why_not_upright(stability)
    if stability.last_heel < stability.sought_heel:
        yield (
            f"beyond {stability.last_heel} deg of heel the boat finds no stable trim and goes end over end, so the "
            "curve stops there and nothing is known of greater heels"
        )
    if stability.gap_between_sides >= _NOTABLE_GAP:
        gap = decimals(stability.gap_between_sides, 3)
        yield f"port and starboard differ by up to {gap} m; the worse side governs each requirement"
    heels = stability.heels_with_two_equilibria
    if heels:
        yield (
            f"sweeping up and down finds two equilibria in trim at {len(heels)} angles from {heels[0]} to "
            f"{heels[-1]} deg of heel; the one with the lesser lever is taken"
        )


def _why_not_upright(stability: Stability) -> str:
    if math.isinf(stability.heel_at_rest):
        return "the curve is nowhere positive: the boat has no stability"
    heel = decimals(stability.heel_at_rest, 1)
    if stability.upright.metacentric_height < 0:
        return f"the boat is unstable upright, and lolls to {heel} deg"
    side = "port" if stability.upright.lever > 0 else "starboard"
    return f"the boat lists {heel} deg to {side}"

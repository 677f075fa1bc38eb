"""From the points to port and to starboard to the curve of the boat, which keeps both sides.

A side is a `Curve` against the size of the heel, whose levers are positive when they right the boat.
"""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from .._base.curve import SIDES, UPSIDE_DOWN, Curve, from_sides
from .._base.errors import InputError, Problem, Where
from .curve_values import Point, Series

_NEGLIGIBLE = 0.005  # of the largest value: rounding
_MATERIAL = 0.02  # of the largest value
_COARSE_STEP = 10.0
_LATEST_START = 30.0
_ON_HER_SIDE = 90.0
_JUST_BEYOND = 0.001  # degrees


def safe_curve(series: list[Series], where: Where) -> tuple[Curve, list[str]]:
    """From one series with signed angles, or from one for starboard and one for port."""
    notes: list[str] = []
    if len(series) == 1:
        sides = _from_signed(series[0], where, notes)
    else:
        sides = [_one_of_two(one, where, notes) for one in series]
    for side in sides:
        _check_sign(side, where)
    step = max(float(np.diff(side.x).max()) for side in sides)
    if step > _COARSE_STEP * (1 + _NEGLIGIBLE):
        notes.append(f"the curve is coarse, with steps of up to {step:g} deg; it was taken as straight between points")
    curve = _from_two_sides(sides, notes) if len(sides) == 2 else _from_one_side(sides[0], notes)
    return curve, list(dict.fromkeys(notes + _remarks(curve)))


def _from_signed(series: Series, where: Where, notes: list[str]) -> list[Curve]:
    upright = [point for point in series.points if point.angle == 0]
    to_starboard = [point for point in series.points if point.angle > 0]
    to_port = [point for point in series.points if point.angle < 0]
    if not to_port:
        return [_side(series.points, series.unit, where, notes)]
    port = _side(to_port + upright, series.unit, where, notes)
    if not to_starboard:
        return _port_alone(port, series.lettered, where, notes)
    starboard = _side(to_starboard + upright, series.unit, where, notes)
    # With levers signed, the two sides add up to little but the effect of a list. With both positive, they cancel so.
    x = port.x[(port.x > 0) & (port.x <= starboard.x[-1])]
    listing = 2 * starboard.y[0] * np.cos(np.radians(x))
    as_signed = np.abs(starboard.along(x) + port.along(x) - listing).sum()
    as_righting = np.abs(starboard.along(x) - port.along(x) - listing).sum()
    if as_signed <= as_righting:
        return [starboard, _negated(port)]
    if as_signed < 3 * as_righting:
        raise _unclear_signs(where)
    notes.append("the values to port have the same sign as those to starboard, so positive was taken as righting")
    return [starboard, Curve(port.x, np.concatenate([[-port.y[0]], port.y[1:]]), port.unit)]


def _port_alone(port: Curve, lettered: bool, where: Where, notes: list[str]) -> list[Curve]:
    side = port if lettered else _negated(port)
    if side.area(0.0, min(float(side.x[-1]), _ON_HER_SIDE)) <= 0:
        raise _unclear_signs(where)
    if _starts_off_zero(side):
        notes.append(_off_zero_note(side))
        return [_other_side(side), side]
    notes.append("the curve is given to port only, and was taken to hold for both sides")
    return [side]


def _one_of_two(series: Series, where: Where, notes: list[str]) -> Curve:
    side = _side(series.points, series.unit, where, notes)
    if any(point.angle < 0 for point in series.points) or side.area(0.0, min(float(side.x[-1]), _ON_HER_SIDE)) <= 0:
        raise _unclear_signs(where)
    return side


def _unclear_signs(where: Where) -> InputError:
    remedy = "Give positive angles with righting values positive; to port, make both the angle and the value negative."
    return InputError(Problem(where, "", "it is unclear which sign of the values rights the boat", remedy))


def _negated(side: Curve) -> Curve:
    return Curve(side.x, -side.y + 0.0, side.unit)


def _side(points: list[Point], unit: str, where: Where, notes: list[str]) -> Curve:
    first_at: dict[float, Point] = {}
    for point in points:
        first = first_at.setdefault(abs(point.angle), point)
        if first.value != point.value:
            found = f"{point.angle:g} deg has two different values, on line {first.line} and line {point.line}"
            raise InputError(Problem(Where(where.file, point.line), "", found, "Keep one value for each angle."))
    # Sorting would hide a mistyped angle.
    heeled = [point for angle, point in first_at.items() if angle]
    for earlier, later in pairwise(heeled):
        if (abs(later.angle) > abs(earlier.angle)) != (abs(heeled[-1].angle) > abs(heeled[0].angle)):
            found = f"the angles are out of order: {later.angle:g} deg follows {earlier.angle:g} deg"
            raise InputError(Problem(Where(where.file, later.line), "", found, "Check the angles, and sort the rows."))
    values = {angle: point.value for angle, point in first_at.items()}
    if start := min(values):
        if start > _LATEST_START:
            raise InputError(Problem(where, "", f"the curve only starts at {start:g} deg", "Give it from upright."))
        notes.append(f"the curve starts at {start:g} deg; it was taken as straight from zero when upright")
        values[0.0] = 0.0
    x, y = np.array(sorted(values.items())).T
    return Curve(x, y, unit)


def _check_sign(side: Curve, where: Where) -> None:
    """A curve with its sign reversed would seem to right the boat up to 180 degrees."""
    righting = side.x[(side.y > _MATERIAL * np.abs(side.y).max()) & (side.x > 0)]
    if righting.size and side.area(0.0, min(float(side.x[-1]), _ON_HER_SIDE)) < 0 and righting[0] > _LATEST_START:
        raise _unclear_signs(where)


def _starts_off_zero(side: Curve) -> bool:
    return bool(abs(side.y[0]) > _NEGLIGIBLE * np.abs(side.y).max())


def _off_zero_note(side: Curve) -> str:
    return (
        f"the curve starts off zero, at {side.y[0]:g} {side.unit}; that was taken as weight off the centreline, "
        "the other side was worked out from it, and the worse side governs each requirement"
    )


def _other_side(side: Curve) -> Curve:
    """As a symmetric hull has it, with the weight off the centreline that the value when upright shows."""
    if not _starts_off_zero(side):
        return side
    return Curve(side.x, side.y - 2 * side.y[0] * np.cos(np.radians(side.x)), side.unit)


def _from_one_side(side: Curve, notes: list[str]) -> Curve:
    if not _starts_off_zero(side):
        return side.mirrored()
    notes.append(_off_zero_note(side))
    return _both(side, _other_side(side), notes)


def _from_two_sides(sides: list[Curve], notes: list[str]) -> Curve:
    starboard, port = sides
    gap = np.nanmax(np.abs(starboard.along(port.x) - port.y))
    if gap > _NEGLIGIBLE * max(np.abs(side.y).max() for side in sides):
        difference = f"port and starboard differ by up to {gap:.3g} {port.unit}"
        notes.append(f"{difference}; the worse side governs each requirement")
    return _both(_continued(starboard, port, SIDES[0], notes), _continued(port, starboard, SIDES[1], notes), notes)


def _both(starboard: Curve, port: Curve, notes: list[str]) -> Curve:
    return from_sides(_closed(starboard, port, SIDES[0], notes), _closed(port, starboard, SIDES[1], notes))


def _closed(side: Curve, opposite: Curve, name: str, notes: list[str]) -> Curve:
    """A table may stop once the worse side has vanished. The better side then earns nothing beyond its last angle."""
    end = float(side.x[-1])
    if not (math.isnan(side.vanishing()) and opposite.vanishing() <= end):
        return side
    notes.append(f"to {name} the curve stops at {end:g} deg while still positive, and was taken to vanish there")
    return Curve(np.append(side.x, end + _JUST_BEYOND), np.append(side.y, 0.0), side.unit)


def _continued(side: Curve, opposite: Curve, name: str, notes: list[str]) -> Curve:
    """A side that stops early goes on as the opposite side implies, if it has done so up to there."""
    end = float(side.x[-1])
    beyond = opposite.x > end
    if not beyond.any():
        return side
    implied = _other_side(opposite)
    if np.abs(side.y - implied.along(side.x)).max() > _MATERIAL * np.abs(opposite.y).max():
        notes.append(
            f"{name} is given only to {end:g} deg and does not follow from the other side, so it is unknown beyond that"
        )
        return side
    if _starts_off_zero(opposite):
        notes.append(f"{name} is given only to {end:g} deg; the rest was worked out from the other side")
    return Curve(np.concatenate([side.x, implied.x[beyond]]), np.concatenate([side.y, implied.y[beyond]]), side.unit)


def _remarks(curve: Curve) -> list[str]:
    x, y = curve.x[curve.x >= 0], curve.y[curve.x >= 0]
    righting = np.flatnonzero((y > 0) & (x > 0))
    if not righting.size:
        return ["the curve is nowhere positive: the boat has no stability in this condition"]
    notes = []
    first = righting[0]
    if (y[1:first] < 0).any():
        balance = curve.rise(float(x[y[:first].argmin()]), float(x[first]))
        kind = "a list" if y[0] < -_NEGLIGIBLE * np.abs(y).max() else "loll"
        notes.append(f"the curve shows {kind}: it is negative up to {balance:.1f} deg")
    if (y[first:] > 0).all() and x[-1] < UPSIDE_DOWN:
        notes.append(
            f"the curve stops at {x[-1]:g} deg while still positive, so it shows no angle of vanishing stability"
        )
    return notes

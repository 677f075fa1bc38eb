"""Curves that differ between port and starboard, for one boat or for an array of boats."""

from __future__ import annotations

import numpy as np

from .._base.curve import SIDES, Curve
from .._language.values import Kind, Mask, Value, boat_by_boat, collapse_mask


def has_sides(curves: Value) -> Mask:
    """The boats whose curve differs between the sides. A value that is not a curve has none."""
    if isinstance(curves, np.ndarray) and curves.dtype == object:
        return collapse_mask(np.array([has_sides(curve) for curve in curves.tolist()]))
    return isinstance(curves, Curve) and bool(curves.sides)


def side_of(curves: Value, side: str) -> Value:
    """Each boat's curve when heeled to that side."""
    position = SIDES.index(side)
    return boat_by_boat(lambda curve: curve.sides[position] if curve.sides else curve, Kind.CURVE, curves)

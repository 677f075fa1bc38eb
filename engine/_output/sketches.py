"""Plots in ASCII, which show on any console and in any viewer of Markdown."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from .._base.curve import Curve
from .._language.figures import figure

SIGNS = "*o+x"

_COLUMNS, _ROWS, _TICK_EVERY = 61, 15, 10
_LABEL = 7
_BAR = 30


def curve_sketch(curves: Sequence[Curve], start: float, end: float, marks: Mapping[str, float] = {}) -> list[str]:
    """Each curve has its own of `SIGNS`. `marks` holds a letter to set below each of some angles."""
    angles = np.linspace(start, end, _COLUMNS)
    heights = np.array([curve.along(angles) for curve in curves])
    known = np.append(heights[np.isfinite(heights)], 0.0)
    step = float(known.max() - known.min()) / (_ROWS - 1) or 1.0
    levels, decimals = np.rint(heights / step), 2 if step < 1 else 0
    lines = []
    for level in range(round(known.max() / step), round(known.min() / step) - 1, -1):
        label = f"{level * step:.{decimals}f}" if level % 2 == 0 else ""
        here = levels == level
        signs = (SIGNS[int(at.argmax()) % len(SIGNS)] if at.any() else " " if level else "-" for at in here.T)
        lines.append(f"{label:>{_LABEL}} |{''.join(signs)}")
    below = ["".join(f"{figure(float(angle), 3):<{_TICK_EVERY}}" for angle in angles[::_TICK_EVERY])]
    for letter, angle in marks.items():
        column = int(np.abs(angles - angle).argmin())
        # Letters that would fall on each other go on further lines.
        if len(below) == 1 or len(below[-1]) > column:
            below.append("")
        below[-1] = below[-1].ljust(column) + letter
    return [line.rstrip() for line in (*lines, *(" " * (_LABEL + 2) + line for line in below))]


def bar_sketch(bars: Sequence[tuple[str, float, str]], origin: float, low: float, high: float) -> list[str]:
    """Of labels, values and their texts. A bar that goes beyond `low` or `high` ends in a point."""

    def column(value: float) -> int:
        return round(_BAR * (min(max(value, low), high) - low) / (high - low))

    axis, width = column(origin), max(len(text) for _, _, text in bars)
    lines = []
    for label, value, text in bars:
        left = ("<" if value < low else "").ljust(axis - column(value), "#")
        right = (">" if value > high else "").rjust(column(value) - axis, "#")
        lines.append(f"{left:>{axis}}|{right:<{_BAR - axis}}  {text:>{width}}  {label}")
    return lines

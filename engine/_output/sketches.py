"""Plots in ASCII, which show on any console and in any viewer of Markdown."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from .._base.curve import Curve, Floats
from .._base.numbers import decimals
from .._language.figures import figure

SIGNS = "*o+x"

_COLUMNS = 61
_ROWS = 15
_COLUMNS_PER_TICK = 10
_TICK_DIGITS = 3
_LABEL_WIDTH = 7
_BAR_WIDTH = 30


def curve_sketch(curves: Sequence[Curve], start: float, end: float, marks: Mapping[str, float] = {}) -> list[str]:
    """Each curve has its own of `SIGNS`. `marks` holds a letter to set below each of some angles."""
    angles = np.linspace(start, end, _COLUMNS)
    heights = np.array([curve.along(angles) for curve in curves])
    known = np.append(heights[np.isfinite(heights)], 0.0)
    row_height = float(known.max() - known.min()) / (_ROWS - 1) or 1.0
    levels = np.rint(heights / row_height)
    places = 2 if row_height < 1 else 0
    lines = []
    for level in range(round(known.max() / row_height), round(known.min() / row_height) - 1, -1):
        label = decimals(level * row_height, places) if level % 2 == 0 else ""
        signs = "".join(_sign_at(level, column) for column in levels.T)
        lines.append(f"{label:>{_LABEL_WIDTH}} |{signs}")
    ticks = "".join(
        figure(float(angle), _TICK_DIGITS).ljust(_COLUMNS_PER_TICK) for angle in angles[::_COLUMNS_PER_TICK]
    )
    margin = " " * (_LABEL_WIDTH + len(" |"))
    lines += [margin + line for line in (ticks, *_letter_lines(angles, marks))]
    return [line.rstrip() for line in lines]


def _sign_at(level: int, levels_of_curves: Floats) -> str:
    """That of the first curve that passes through the cell."""
    for position, level_of_curve in enumerate(levels_of_curves):
        if level_of_curve == level:
            return SIGNS[position % len(SIGNS)]
    return "-" if level == 0 else " "


def _letter_lines(angles: Floats, marks: Mapping[str, float]) -> list[str]:
    """Letters that would fall on each other go on further lines."""
    lines: list[str] = []
    for letter, angle in marks.items():
        column = int(np.abs(angles - angle).argmin())
        if not lines or len(lines[-1]) > column:
            lines.append("")
        lines[-1] = lines[-1].ljust(column) + letter
    return lines


def bar_sketch(bars: Sequence[tuple[str, float, str]], origin: float, low: float, high: float) -> list[str]:
    """Each bar is a label, a value and its text. One that goes beyond `low` or `high` ends in a point."""

    def column(value: float) -> int:
        return round(_BAR_WIDTH * (min(max(value, low), high) - low) / (high - low))

    axis = column(origin)
    text_width = max(len(text) for _, _, text in bars)
    lines = []
    for label, value, text in bars:
        left_tip = "<" if value < low else ""
        right_tip = ">" if value > high else ""
        left = left_tip.ljust(axis - column(value), "#")
        right = right_tip.rjust(column(value) - axis, "#")
        lines.append(f"{left:>{axis}}|{right:<{_BAR_WIDTH - axis}}  {text:>{text_width}}  {label}")
    return lines

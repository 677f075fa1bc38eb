"""The screen that `righting gz` shows."""

from __future__ import annotations

import math

import numpy as np

from .._assessment.curve_figures import RightingCurve, figure_inputs
from .._assessment.figures import figure, with_unit
from .terminal import Page

_COLUMNS, _ROWS, _TICK_EVERY = 61, 15, 10
_LABEL = 7


def curve_page(curve: RightingCurve) -> Page:
    page = Page()
    page.heading("What was read")
    page.table(("", ""), ((label, text) for label, text in curve.source.items() if text))
    page.heading("What follows from it")
    rows = []
    for key, spec in figure_inputs().items():
        value = curve.figures[key]
        rows.append((key, with_unit(math.nan if value is None else value, spec.symbol.unit), spec.symbol.meaning))
    page.table(("", "", ""), rows)
    page.heading("Righting lever [m] against heel [deg]")
    for line in _plot(curve):
        page.line(line, indent=2)
    return page


def _plot(curve: RightingCurve) -> list[str]:
    """In ASCII, so that it shows on any console."""
    angles = np.linspace(curve.heel[0], curve.heel[-1], _COLUMNS)
    levers = np.interp(angles, curve.heel, curve.gz)
    step = (max(*curve.gz, 0.0) - min(*curve.gz, 0.0)) / (_ROWS - 1) or 1.0
    levels = np.rint(levers / step).astype(int)
    lines = []
    for level in range(max(levels.max(), 0), min(levels.min(), 0) - 1, -1):
        label = f"{level * step:.2f}" if level % 2 == 0 else ""
        marks = "".join("*" if point == level else " " if level else "-" for point in levels)
        lines.append(f"{label:>{_LABEL}} |{marks}")
    ticks = "".join(f"{figure(float(angle), 3):<{_TICK_EVERY}}" for angle in angles[::_TICK_EVERY])
    return [*lines, " " * (_LABEL + 2) + ticks]

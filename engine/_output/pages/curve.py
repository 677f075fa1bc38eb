"""The screen that `righting gz` shows."""

from __future__ import annotations

import math

import numpy as np

from ..._base.curve import Curve
from ..._boat.curve_figures import RightingCurve, figure_inputs
from ..._language.figures import Figure, with_unit
from ..document import (
    Bullets,
    Document,
    Section,
    Table,
    screen,
)
from ..sketches import SIGNS, curve_sketch

_BLOCKS = 3
_UNITS = {"volume": "m^3", "waterplane_area": "m^2"}


def curve_page(curve: RightingCurve) -> Document:
    blocks = [Section("What was read", [Table((), [(label, text) for label, text in curve.source.items() if text])])]
    if curve.upright:
        blocks.append(Section("Upright", [Table((), upright_rows(curve))]))
    blocks.append(Section("What follows from it", [Table((), figure_rows(curve))]))
    lines = lever_lines(curve)
    sketch = list(curve_sketch(list(lines.values()), curve.heel[0], curve.heel[-1]))
    if curve.sides:
        sketch.append("   ".join(f"{sign} {label}" for sign, label in zip(SIGNS, lines, strict=False)))
    blocks.append(Section("Righting lever [m] against heel [deg]", [Bullets(sketch)]))
    if curve.trim:
        points = Table(("Heel", "GZ", "Trim"), point_rows(curve), right=range(3), abreast=_BLOCKS)
        blocks.append(Section("Heel [deg], righting lever [m] and trim by the bow [deg]", [points]))
    return screen(blocks)


def lever_lines(curve: RightingCurve) -> dict[str, Curve]:
    """By label: the one curve, or that to each side."""
    labelled = {f"GZ, heeled to {name}": side for name, side in curve.sides.items()} or {"GZ": curve}
    return {label: Curve(np.array(one.heel), np.array(one.gz)) for label, one in labelled.items()}


def upright_rows(curve: RightingCurve) -> list[tuple[str, str]]:
    figures = (curve.upright or {}).items()
    return [(key.replace("_", " "), with_unit(value, _UNITS.get(key, "m"))) for key, value in figures]


def figure_rows(curve: RightingCurve) -> list[tuple[str, str, str]]:
    rows = []
    for key, spec in figure_inputs().items():
        sides = [f"to {name} {_shown(side.figures[key], spec.symbol.unit)}" for name, side in curve.sides.items()]
        meaning = f"{spec.symbol.meaning} ({', '.join(sides)})" if sides else spec.symbol.meaning
        rows.append((key, _shown(curve.figures[key], spec.symbol.unit), meaning))
    return rows


def _shown(value: Figure, unit: str) -> str:
    return with_unit(math.nan if value is None else value, unit)


def point_rows(curve: RightingCurve) -> list[tuple[str, ...]]:
    """Heel, lever and, from a mesh, trim. Heel to port is negative."""
    curve = curve._both_ways()
    trims = [(f"{round(trim, 2) + 0.0:.2f}",) for trim in curve.trim] if curve.trim else [()] * len(curve.heel)
    return [
        (f"{heel:g}", f"{round(gz, 4) + 0.0:.4f}", *trim)
        for heel, gz, trim in zip(curve.heel, curve.gz, trims, strict=True)
    ]

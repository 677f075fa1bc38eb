"""What `righting gz` shows of a curve: on the screen, and in the file that `--plot` names."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ..._base.curve import Curve
from ..._base.files import write_atomically
from ..._base.numbers import decimals, significant
from ..._boat.curve_figures import CurveFigures, figure_inputs, points_to_both_sides
from ..._hydrostatics.views import HullView
from ..._language.figures import Figure, with_unit
from ..document import Block, Bullets, Document, Drawing, Section, Table, screen
from ..hull_drawing import hull_drawing
from ..plots import Mark, PlottedCurve, curve_plot
from ..renderers.formats import check_format, write_document
from ..svg import stacked

_SVG = ".svg"
_HEEL = "Heel [deg]"
_LEVER = "GZ [m]"
_TRIM = "Trim by the bow [deg]"
_TABLES_ABREAST = 3
_UPRIGHT_UNITS = {"volume": "m^3", "waterplane_area": "m^2"}  # The rest are lengths.


def curve_screen(curve: CurveFigures) -> Document:
    blocks = [_what_was_read(curve)]
    if curve.upright:
        blocks.append(_upright(curve.upright))
    blocks.append(Section("What follows from it", [_figures(curve)]))
    blocks.append(Section("Righting lever [m] against heel [deg]", [_lever_drawing(curve)]))
    if curve.trim:
        points = Table(("Heel", "GZ", "Trim"), _point_rows(curve), right=range(3), abreast=_TABLES_ABREAST)
        blocks.append(Section("Heel [deg], righting lever [m] and trim by the bow [deg]", [points]))
    return screen(blocks)


def check_plot_name(path: Path) -> None:
    """Refuses a file that could not be written, before the work is done."""
    check_format(path, others=(_SVG,))


def write_plot(curve: CurveFigures, hull: HullView | None, path: Path) -> None:
    """An SVG file holds the drawings alone. Any other holds the figures too."""
    source = Path(curve.source["file"])
    drawings = [_lever_drawing(curve)]
    if hull:
        drawings.append(hull_drawing(hull, "The hull as it was read"))
    if path.suffix.lower() == _SVG:
        write_atomically(path, stacked([drawing.svg for drawing in drawings]), [source])
    else:
        blocks = [*drawings, *_plot_blocks(curve)]
        write_document(Document("Righting curve", source.name, source.name, blocks), path, [source])


def _plot_blocks(curve: CurveFigures) -> list[Block]:
    blocks: list[Block] = [_figures(curve)]
    if curve.notes:
        blocks.append(Bullets(curve.notes))
    blocks.append(_what_was_read(curve))
    if curve.upright:
        blocks.append(_upright(curve.upright))
    if curve.trim and any(curve.trim):
        trim = PlottedCurve("Trim", Curve(np.array(curve.heel), np.array(curve.trim)))
        blocks.append(Section("Trim", [curve_plot([trim], _HEEL, _TRIM)]))
    head = [_HEEL, _LEVER, _TRIM] if curve.trim else [_HEEL, _LEVER]
    blocks.append(Section("Points", [Table(head, _point_rows(curve), right=range(len(head)))], folded=True))
    return blocks


def _what_was_read(curve: CurveFigures) -> Section:
    return Section("What was read", [Table((), [(label, text) for label, text in curve.source.items() if text])])


def _upright(figures: dict[str, float]) -> Section:
    rows = [(key.replace("_", " "), with_unit(value, _UPRIGHT_UNITS.get(key, "m"))) for key, value in figures.items()]
    return Section("Upright", [Table((), rows)])


def _figures(curve: CurveFigures) -> Table:
    rows = []
    for key, spec in figure_inputs().items():
        unit = spec.symbol.unit
        meaning = spec.symbol.meaning
        if curve.sides:
            each_side = [f"to {name} {_shown(side.figures[key], unit)}" for name, side in curve.sides.items()]
            meaning += f" ({', '.join(each_side)})"
        rows.append((key, _shown(curve.figures[key], unit), meaning))
    return Table((), rows)


def _shown(value: Figure, unit: str) -> str:
    return with_unit(math.nan if value is None else value, unit)


def _lever_drawing(curve: CurveFigures) -> Drawing:
    lines = _lever_lines(curve)
    vanishing = {line.curve.vanishing() for line in lines if 0 < line.curve.vanishing() < line.curve.x[-1]}
    marks = [Mark(f"vanishes at {decimals(angle, 1)}°", angle) for angle in sorted(vanishing)]
    return curve_plot(lines, _HEEL, _LEVER, marks)


def _lever_lines(curve: CurveFigures) -> list[PlottedCurve]:
    """The one curve, or that to each side."""
    labelled = {f"GZ, heeled to {name}": side for name, side in curve.sides.items()} or {"GZ": curve}
    return [PlottedCurve(label, Curve(np.array(one.heel), np.array(one.gz))) for label, one in labelled.items()]


def _point_rows(curve: CurveFigures) -> list[list[str]]:
    rows = []
    for heel, lever, trim in points_to_both_sides(curve):
        rows.append([significant(heel), decimals(lever, 4)])
        if trim is not None:
            rows[-1].append(decimals(trim, 2))
    return rows

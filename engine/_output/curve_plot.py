"""What `righting gz --plot` writes: the drawing alone as SVG, or a page with the figures too."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from .._base.curve import Curve
from .._base.files import write_atomically
from .._boat.curve_figures import RightingCurve
from .document import Block, Bullets, Document, Drawing, Section, Table
from .pages.curve import figure_rows, lever_lines, point_rows, upright_rows
from .plots import Line, Mark, curve_plot
from .renderers.formats import check_format, write_document

_SVG = ".svg"


def check_name(path: Path) -> None:
    check_format(path, others=(_SVG,))


def write_plot(curve: RightingCurve, path: Path) -> None:
    source, lines = Path(curve.source["file"]), lever_lines(curve)
    angles = sorted({(levers.vanishing(), levers.x[-1]) for levers in lines.values()})
    marks = [Mark(f"vanishes at {angle:.1f}°", angle) for angle, last in angles if 0 < angle < last]
    drawing = curve_plot([Line(label, levers) for label, levers in lines.items()], "Heel [deg]", "GZ [m]", marks)
    if path.suffix.lower() == _SVG:
        write_atomically(path, drawing.svg, [source])
    else:
        write_document(Document("Righting curve", source.name, source.name, _blocks(curve, drawing)), path, [source])


def _blocks(curve: RightingCurve, drawing: Drawing) -> list[Block]:
    read = [(label, text) for label, text in curve.source.items() if text]
    blocks: list[Block] = [drawing, Table((), figure_rows(curve)), *([Bullets(curve.notes)] if curve.notes else [])]
    blocks.append(Section("What was read", [Table((), read)]))
    head = ["Heel [deg]", "GZ [m]"]
    if curve.trim:
        trim = Line("Trim", Curve(np.array(curve.heel), np.array(curve.trim)))
        blocks.append(Section("Upright", [Table((), upright_rows(curve))]))
        head.append("Trim by the bow [deg]")
        blocks += [Section("Trim", [curve_plot([trim], head[0], head[-1])])] if any(curve.trim) else []
    return [*blocks, Section("Points", [Table(head, point_rows(curve), range(len(head)))], folded=True)]

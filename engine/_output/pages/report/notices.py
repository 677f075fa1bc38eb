"""The safety signs at true size, and the page for the owner's manual."""

from __future__ import annotations

import math
import re
import textwrap
from collections.abc import Iterator

from ...._evaluation.records import Notice
from ...._language.expressions import Reference
from ...._ruleset.model import Role
from ...document import Block, Drawing, Paragraph, Section, Span, Table
from ...svg import Canvas
from .cells import aside
from .selection import Selection

_SIZES = ("sign height", "capital letters", "lower case letters")
_WARNING = "general warning"
_UNSURE = "whether this is needed is unknown"
_TYPEFACE = "Arial, Liberation Sans, Helvetica, DejaVu Sans Mono, sans-serif"
# Shares of the font size. The heights are just under those of these faces, and the width is over their average.
_CAPITAL, _LOWER_CASE, _ADVANCE, _LEADING = 0.68, 0.51, 0.56, 1.15
# In millimetres: the widest that fits between the margins of A4, and the ruler that shows a print to be true.
_WIDEST, _RULER = 174, 50


def notice_sections(selection: Selection) -> Iterator[Section]:
    run = selection.run
    rules = {(symbol.clause, symbol.meaning): symbol for symbol in run.book.with_role(Role.NOTICE)}
    signs: list[Block] = []
    manual: list[Block] = []
    for notice in selection.assessment.notices:
        rule = rules[notice.clause, notice.title]
        if notice.kind == "sign":
            signs += [*_sign(notice), *(Paragraph(f"Reading: {reading}", "quiet") for reading in rule.readings)]
            # A figure on a sign, such as a wind speed, gets its working too.
            figures = [piece for piece in run.book.wordings[rule.key].text if isinstance(piece, Reference)]
            for place in run.places(rule.key, selection.place):
                selection.include(run.slot(piece.key, piece.target(place)) for piece in figures)
        elif notice.kind == "manual":
            manual.append(_manual(notice))
    if signs:
        scale = Paragraph("Drawn at true size. Print at 100 %, and check the ruler under each sign.", "quiet")
        yield Section("Safety signs", [scale, *signs], "signs", new_page=True, sheet="Safety signs")
    if manual:
        yield Section("Owner's manual", manual, "manual", new_page=True, sheet="Owners manual")


def _manual(notice: Notice) -> Section:
    blocks: list[Block] = [Paragraph((notice.text, aside("" if notice.certain else _UNSURE)))]
    blocks.append(Table((), list(notice.details.items())))
    if notice.table:
        blocks.append(Table(notice.table[0], notice.table[1:]))
    return Section(f"{notice.clause} {notice.title}", blocks)


def _sign(notice: Notice) -> Iterator[Block]:
    caption = (f"{notice.clause}, {notice.title}", aside("" if notice.certain else _UNSURE))
    found = [re.fullmatch(r"(\d{1,3}(?:\.\d+)?) mm", notice.details.get(name, "")) for name in _SIZES]
    if len(sizes := [float(size[1]) for size in found if size and float(size[1])]) == len(_SIZES):
        is_warning = _WARNING in notice.details.get("symbol", "")
        yield Drawing(_drawn(notice.text, is_warning, *sizes), f"Sign: {notice.text}", caption, true_size=True)
        if not is_warning:
            yield Paragraph("Its symbol is not drawn here. It goes in the dashed square.")
    else:
        yield Paragraph(Span(caption, "strong"), "label")
        yield Paragraph((notice.text, aside("not drawn: these rules give no size for it")))
    yield Paragraph("; ".join(f"{label}: {text}" for label, text in notice.details.items()), "quiet")


def _drawn(text: str, is_warning: bool, height: float, capitals: float, lower_case: float) -> str:
    """The symbol, with the words to its right."""
    font = max(capitals / _CAPITAL, lower_case / _LOWER_CASE)
    margin = height / 8
    left = 2 * margin + 2 * height / math.sqrt(3)
    letters = min(int((_WIDEST - left - margin) / (_ADVANCE * font)), 28)
    lines = textwrap.wrap(text, max(letters, 1)) or [""]
    width = min(left + _ADVANCE * font * (max(map(len, lines)) + 1) + margin, max(_WIDEST, left))
    panel = max(height, _LEADING * font * len(lines)) + 2 * margin
    canvas = Canvas(round(max(width, _RULER + 16) + 1, 1), round(panel + 8, 1), "mm")
    canvas.add("rect", x=0.2, y=0.2, width=width, height=panel, rx=1.5, fill="#fff", stroke="#000", stroke_width=0.3)
    top = (panel - height) / 2
    if is_warning:
        _triangle(canvas, left / 2, top, height)
    else:
        square = {"x": (left - height) / 2, "y": top, "width": height, "height": height}
        canvas.add("rect", **square, fill="none", stroke="#000", stroke_width=0.2, stroke_dasharray="1 1")
    first = panel / 2 - _LEADING * font * (len(lines) - 1) / 2 + 0.34 * font
    for row, line in enumerate(lines):
        canvas.text(
            left, first + row * _LEADING * font, line, font_size=font + 0.005, font_family=_TYPEFACE, fill="#000"
        )
    ruler = [(0.2, panel + 4), (0.2, panel + 6), (_RULER + 0.2, panel + 6), (_RULER + 0.2, panel + 4)]
    canvas.line(ruler, stroke="#000", stroke_width=0.2)
    canvas.text(_RULER + 2, panel + 6.2, f"{_RULER} mm", font_size=3)
    return str(canvas)


def _triangle(canvas: Canvas, middle: float, top: float, height: float) -> None:
    # Stroked with round corners, it stands `corner` beyond its points on every side.
    corner = height / 16
    top, tall = top + corner, height - 2 * corner
    half, centre = tall / math.sqrt(3), top + 2 * tall / 3
    points = [(middle, top), (middle + half, top + tall), (middle - half, top + tall)]
    canvas.line(points, "polygon", fill="#000", stroke="#000", stroke_width=2 * corner, stroke_linejoin="round")
    inner = [(middle + 0.95 * (x - middle), centre + 0.95 * (y - centre)) for x, y in points]
    canvas.line(inner, "polygon", fill="#f9c400")
    stem = [(-0.052, 0.33), (0.052, 0.33), (0.028, 0.71), (-0.028, 0.71)]
    canvas.line([(middle + x * tall, top + y * tall) for x, y in stem], "polygon", fill="#000")
    canvas.add("circle", cx=middle, cy=top + 0.84 * tall, r=0.058 * tall, fill="#000")

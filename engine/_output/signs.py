"""A safety sign, drawn at true size. Lengths are in millimetres."""

from __future__ import annotations

import math
import textwrap
from typing import NamedTuple

from .svg import Canvas

_BLACK = "#000"
_YELLOW = "#f9c400"
_THIN = 0.2
_TYPEFACE = "Arial, Liberation Sans, Helvetica, DejaVu Sans Mono, sans-serif"

# Shares of the font size. The heights are just under those of these faces, and the width is over their average.
_CAPITAL_HEIGHT = 0.68
_LOWER_CASE_HEIGHT = 0.51
_LETTER_WIDTH = 0.56
_LINE_SPACING = 1.15
# The canvas rounds to hundredths, which must never make the letters too small.
_ROUNDING = 0.005

_MOST_LETTERS_IN_A_LINE = 28
_WIDEST = 174  # It fits between the margins of A4.
_RULER_LENGTH = 50
_RULER_LABEL_WIDTH = 16
_RULER_BAND = 8

# The exclamation mark, in shares of the triangle's height: across from its middle, and down from its top.
_STEM = ((-0.052, 0.33), (0.052, 0.33), (0.028, 0.71), (-0.028, 0.71))
_DOT_DEPTH = 0.84
_DOT_RADIUS = 0.058
_YELLOW_SHARE = 0.95


class SignSize(NamedTuple):
    """The least heights of the symbol and of the letters."""

    symbol: float
    capitals: float
    lower_case: float


def sign_svg(words: str, size: SignSize, is_warning: bool) -> str:
    """The symbol and the words, with a ruler below. Only the warning triangle can be drawn."""
    font = max(size.capitals / _CAPITAL_HEIGHT, size.lower_case / _LOWER_CASE_HEIGHT)
    margin = size.symbol / 8
    triangle_width = 2 * size.symbol / math.sqrt(3)
    symbol_width = triangle_width + 2 * margin

    # The words stand to the right of the symbol, unless one of them would have to be broken there.
    longest_word = max(map(len, words.split()), default=0)
    is_beside = longest_word <= _letters_within(_WIDEST - symbol_width - margin, font)
    words_left = symbol_width if is_beside else margin
    lines = textwrap.wrap(words, _letters_within(_WIDEST - words_left - margin, font)) or [""]
    words_width = _LETTER_WIDTH * font * (max(map(len, lines)) + 1)
    words_height = _LINE_SPACING * font * len(lines)
    width = max(symbol_width, min(words_left + words_width + margin, _WIDEST))
    if is_beside:
        height = max(size.symbol, words_height) + 2 * margin
        symbol_top = (height - size.symbol) / 2
        words_middle = height / 2
    else:
        height = size.symbol + words_height + 3 * margin
        symbol_top = margin
        words_middle = height - margin - words_height / 2

    canvas_width = max(width, _RULER_LENGTH + _RULER_LABEL_WIDTH) + 1
    canvas = Canvas(round(canvas_width, 1), round(height + _RULER_BAND, 1), "mm")
    canvas.add(
        "rect", x=_THIN, y=_THIN, width=width, height=height, rx=1.5, fill="#fff", stroke=_BLACK, stroke_width=0.3
    )
    draw_symbol = _warning_triangle if is_warning else _empty_square
    draw_symbol(canvas, symbol_width / 2, symbol_top, size.symbol)
    _words(canvas, lines, font, words_left, words_middle)
    _ruler(canvas, height + _RULER_BAND / 2)
    return str(canvas)


def _letters_within(width: float, font: float) -> int:
    return max(1, min(int(width / (_LETTER_WIDTH * font)), _MOST_LETTERS_IN_A_LINE))


def _words(canvas: Canvas, lines: list[str], font: float, left: float, middle: float) -> None:
    spacing = _LINE_SPACING * font
    baseline = middle - spacing * (len(lines) - 1) / 2 + _CAPITAL_HEIGHT * font / 2
    for line in lines:
        canvas.text(left, baseline, line, font_size=font + _ROUNDING, font_family=_TYPEFACE, fill=_BLACK)
        baseline += spacing


def _ruler(canvas: Canvas, top: float) -> None:
    """It shows whether a print is true to size."""
    right = _THIN + _RULER_LENGTH
    bottom = top + 2
    canvas.line([(_THIN, top), (_THIN, bottom), (right, bottom), (right, top)], stroke=_BLACK, stroke_width=_THIN)
    canvas.text(right + 2, bottom + _THIN, f"{_RULER_LENGTH} mm", font_size=3)


def _empty_square(canvas: Canvas, middle: float, top: float, side: float) -> None:
    dashed: dict[str, float | str] = {"stroke": _BLACK, "stroke_width": _THIN, "stroke_dasharray": "1 1"}
    canvas.add("rect", x=middle - side / 2, y=top, width=side, height=side, fill="none", **dashed)


def _warning_triangle(canvas: Canvas, middle: float, outer_top: float, outer_height: float) -> None:
    # It is stroked with round corners, and so stands `corner` beyond its points on every side.
    corner = outer_height / 16
    top = outer_top + corner
    height = outer_height - 2 * corner
    half_width = height / math.sqrt(3)
    points = [(middle, top), (middle + half_width, top + height), (middle - half_width, top + height)]
    canvas.line(points, "polygon", fill=_BLACK, stroke=_BLACK, stroke_width=2 * corner, stroke_linejoin="round")

    centre = top + 2 * height / 3
    inner = [(middle + _YELLOW_SHARE * (x - middle), centre + _YELLOW_SHARE * (y - centre)) for x, y in points]
    canvas.line(inner, "polygon", fill=_YELLOW)
    canvas.line([(middle + x * height, top + y * height) for x, y in _STEM], "polygon", fill=_BLACK)
    canvas.add("circle", cx=middle, cy=top + _DOT_DEPTH * height, r=_DOT_RADIUS * height, fill=_BLACK)

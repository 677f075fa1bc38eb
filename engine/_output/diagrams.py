"""A diagram of what rests on what, drawn as boxes and arrows. It runs from left to right, and fits an A4 page."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from .._analysis.diagrams import Diagram, Stop
from .._ruleset.model import VALUE_ROLES, Role, Rulebook, Symbol
from . import maths
from .svg import INK, QUIET, Canvas

KEY_TO_DIAGRAMS = (
    "An arrow leads from a figure to what uses it. A white box is given in the boat file, a grey one is worked out or "
    "is a coefficient, and a blue one is a requirement. A dashed box rests on more than its diagram shows."
)

_WIDTH = 640
_WIDEST_BOX = 290
_BETWEEN_COLUMNS = 38
_BETWEEN_ROWS = 7
_PADDING = 5
_FONT_SIZE = 11
_LINE_HEIGHT = 13
_LETTER_WIDTH = 5.6
_MOST_LETTERS = 100
_ARROWHEAD = 6
_TITLE_HEIGHT = 40
_GIVEN, _WORKED_OUT, _REQUIRED = "#ffffff", "#eef0f3", "#dfeaf6"


class _Place(NamedTuple):
    """Where a stop stands. An arrow that passes through has no lines."""

    left: float
    top: float
    width: float
    lines: list[str]

    @property
    def height(self) -> float:
        return len(self.lines) * _LINE_HEIGHT + 2 * _PADDING if self.lines else 0

    @property
    def middle(self) -> float:
        return self.top + self.height / 2

    @property
    def right(self) -> float:
        return self.left + self.width


def diagram_svg(book: Rulebook, diagram: Diagram) -> str:
    places = _places(book, diagram, top=1)
    canvas = Canvas(max(place.right for place in places.values()) + 1, _bottom(places) + 1)
    _draw(canvas, book, diagram, places)
    return str(canvas)


def stacked_svg(book: Rulebook, diagrams: Sequence[tuple[str, Diagram]]) -> str:
    """Several diagrams in one picture, each under its title."""
    placed = []
    bottom = 0.0
    for _, diagram in diagrams:
        places = _places(book, diagram, bottom + _TITLE_HEIGHT)
        placed.append((bottom, places))
        bottom = _bottom(places)
    canvas = Canvas(_WIDTH + 2, bottom + 1)
    canvas.add("rect", width="100%", height="100%", fill=_GIVEN)
    for (title, diagram), (top, places) in zip(diagrams, placed, strict=True):
        canvas.text(1, top + _TITLE_HEIGHT - _LINE_HEIGHT, title, font_weight="bold")
        _draw(canvas, book, diagram, places)
    return str(canvas)


def _bottom(places: dict[tuple[int, Stop], _Place]) -> float:
    return max(place.top + place.height for place in places.values())


def _places(book: Rulebook, diagram: Diagram, top: float) -> dict[tuple[int, Stop], _Place]:
    """By column and stop. Each column is centred on the tallest."""
    count = len(diagram.columns)
    width = min(_WIDEST_BOX, (_WIDTH - _BETWEEN_COLUMNS * (count - 1)) / count)
    columns = []
    for number, stops in enumerate(diagram.columns):
        left = 1 + number * (width + _BETWEEN_COLUMNS)
        column = {}
        height = 0.0
        for stop in stops:
            lines = _lines(book.symbols[stop], width) if isinstance(stop, str) else []
            column[number, stop] = _Place(left, height, width, lines)
            height += column[number, stop].height + _BETWEEN_ROWS
        columns.append(column)
    tallest = max(map(_bottom, columns))
    return {
        stop: place._replace(top=top + place.top + (tallest - _bottom(column)) / 2)
        for column in columns
        for stop, place in column.items()
    }


def _lines(symbol: Symbol, width: float) -> list[str]:
    """The clause, with the symbol if it is one of the standard's; and then the meaning."""
    head = symbol.clause
    if symbol.role is Role.OPTION:
        head += f" Option {symbol.name}"
    elif symbol.role in VALUE_ROLES and maths.is_symbol(symbol.name):
        head += f" {symbol.name}"
    letters = int((width - 2 * _PADDING) / _LETTER_WIDTH)
    most_lines = _MOST_LETTERS // letters
    meaning = symbol.meaning or symbol.name.replace("_", " ")
    return [*textwrap.wrap(head, letters), *textwrap.wrap(meaning, letters, max_lines=most_lines, placeholder=" …")]


def _draw(canvas: Canvas, book: Rulebook, diagram: Diagram, places: dict[tuple[int, Stop], _Place]) -> None:
    column_of = {stop: number for number, stop in places}
    for route in diagram.routes:
        _arrow(canvas, [places[number, stop] for number, stop in enumerate(route, start=column_of[route[0]])])
    for key in diagram.keys:
        _box(canvas, book.symbols[key], places[column_of[key], key], diagram)


def _arrow(canvas: Canvas, route: list[_Place]) -> None:
    path: list[float | str] = ["M", route[0].right, route[0].middle]
    for start, end in pairwise(route):
        straight_from = end.left - _ARROWHEAD
        bend = (start.right + straight_from) / 2
        path += ["H", start.right, "C", bend, start.middle, bend, end.middle, straight_from, end.middle]
    canvas.path(path, stroke=QUIET, stroke_width=0.8)
    x, y = route[-1].left, route[-1].middle
    head = [(x, y), (x - _ARROWHEAD, y - _ARROWHEAD / 2), (x - _ARROWHEAD, y + _ARROWHEAD / 2)]
    canvas.line(head, "polygon", fill=QUIET)


def _box(canvas: Canvas, symbol: Symbol, place: _Place, diagram: Diagram) -> None:
    style: dict[str, float | str] = {"fill": _fill(symbol), "stroke": INK, "stroke_width": 0.7}
    if symbol is diagram.subject:
        style["stroke_width"] = 1.8
    if symbol.key in diagram.continued:
        style["stroke_dasharray"] = "4 3"
    canvas.add("rect", x=place.left, y=place.top, width=place.width, height=place.height, rx=3, **style)
    for number, line in enumerate(place.lines):
        baseline = place.top + _PADDING + _FONT_SIZE - 1 + number * _LINE_HEIGHT
        weight = "normal" if number else "bold"
        canvas.text(place.left + _PADDING, baseline, line, font_size=_FONT_SIZE, font_weight=weight)


def _fill(symbol: Symbol) -> str:
    if symbol.role is Role.INPUT:
        return _GIVEN
    return _WORKED_OUT if symbol.role in VALUE_ROLES else _REQUIRED

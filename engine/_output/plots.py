"""Curves and bars as drawings. Dashes, hatching and labels tell things apart, so colour is never needed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle
from string import ascii_lowercase
from typing import NamedTuple

import numpy as np

from .._base.curve import Curve, Floats
from .._base.numbers import significant
from .document import Drawing, Text
from .sketches import SIGNS, bar_sketch, curve_sketch
from .svg import FONT_SIZE, GRID, INK, QUIET, Canvas, text_width

# Lengths are in pixels.
WIDTH = 520
_LEFT_MARGIN = 52
_RIGHT_MARGIN = 14
_TOP_MARGIN = 14
_PLOT_HEIGHT = 200
_LINE_HEIGHT = 17
_AXIS_TO_KEY = 54
_SWATCH_WIDTH = 22
_SWATCH_TO_LABEL = 27
_BAR_SPACING = 20
_WIDEST_BAR_LABEL = 0.56 * WIDTH

_COLOURS = ("#14508c", "#b4500f", "#22704a", "#74409a")
_DASHES = ("none", "7 4", "2 3", "9 3 2 3")
_HATCHINGS = (("#d5e4f4", _COLOURS[0], 45), ("#f8dfc9", _COLOURS[1], 135), ("#d8ecdf", _COLOURS[2], 0))
_DOTS = ((1.6, "#8a939e", "none"), (3.4, "none", _COLOURS[1]), (3.4, _COLOURS[1], "none"))  # Radius, fill and stroke.
_FAILED = "#b3261e"
_FAILED_TINT = "#f6d5d2"

_MOST_POINTS = 400
_ROUND_STEPS = (1, 2, 5, 10)
_ROUND_STEPS_OF_ANGLES = (1, 2, 3, 5, 10)
_TICKS_IN_THOUSANDS_FROM = 10_000
# A range that ends on a tick but for rounding gets no further tick.
_SLACK = 1e-9


@dataclass(frozen=True)
class PlottedCurve:
    label: str
    curve: Curve


@dataclass(frozen=True)
class Mark:
    """An angle. Its label should give its value."""

    label: str
    angle: float


@dataclass(frozen=True)
class Area:
    """What lies between a curve and `base`, or else the axis."""

    label: str
    curve: Curve
    start: float
    end: float
    base: Curve | None = None


@dataclass(frozen=True)
class Points:
    """A point with a coordinate that is not finite is left out."""

    label: str
    points: Sequence[tuple[float, float]]

    def finite(self) -> list[tuple[float, float]]:
        return [point for point in self.points if all(map(math.isfinite, point))]


@dataclass(frozen=True)
class Bar:
    """`limits` is the range that the value can take."""

    label: str
    value: float
    text: str
    failed: bool = False
    limits: tuple[float, float] | None = None


@dataclass(frozen=True)
class _Axis:
    """It runs from its first tick, at the pixel `start`, to its last, at `end`."""

    ticks: list[float]
    start: float
    end: float

    @property
    def low(self) -> float:
        return self.ticks[0]

    @property
    def high(self) -> float:
        return self.ticks[-1]

    def __call__(self, value: float) -> float:
        """The pixel of a value. One beyond the axis is put at its end."""
        share = (min(max(value, self.low), self.high) - self.low) / (self.high - self.low)
        return self.start + share * (self.end - self.start)


class _Flag(NamedTuple):
    """Where the label of a mark stands: in which row above the plot, and on which side of its line."""

    row: int
    points_left: bool


def _ticks(low: float, high: float, most: int, steps: Sequence[float] = _ROUND_STEPS) -> list[float]:
    """Round figures that span the range."""
    rough = ((high - low) or 1) / most
    power = 10 ** math.floor(math.log10(rough))
    step = next(step * power for step in steps if step * power >= rough * 0.999)
    first = math.floor(low / step + _SLACK)
    last = max(math.ceil(high / step - _SLACK), first + 1)
    return [count * step for count in range(first, last + 1)]


def _tick_text(value: float) -> str:
    text = f"{significant(value / 1000)}k" if abs(value) >= _TICKS_IN_THOUSANDS_FROM else significant(value)
    return text.replace("-", "−")


def curve_plot(
    lines: Sequence[PlottedCurve],
    x_label: str,
    y_label: str,
    marks: Sequence[Mark] = (),
    areas: Sequence[Area] = (),
    span: tuple[float, float] | None = None,
    caption: Text = "",
) -> Drawing:
    """Unless `span` says otherwise, it runs from upright to the end of the first line."""
    first = lines[0].curve
    low, high = span or (max(0.0, float(first.x[0])), float(first.x[-1]))
    x = _Axis(_ticks(low, high, most=9, steps=_ROUND_STEPS_OF_ANGLES), _LEFT_MARGIN, WIDTH - _RIGHT_MARGIN)
    marks = sorted((mark for mark in marks if x.low <= mark.angle <= x.high), key=lambda mark: mark.angle)
    flags = _flags(marks, x)
    top = _TOP_MARGIN + _LINE_HEIGHT * max((flag.row + 1 for flag in flags), default=0)
    heights = np.concatenate([[0.0], *(_points(line.curve, x.low, x.high)[1] for line in lines)])
    y = _Axis(_ticks(float(heights.min()), float(heights.max()), most=6), top + _PLOT_HEIGHT, top)
    labels = [line.label for line in lines] + [area.label for area in areas]
    keys = _places_in_key(labels, y.start + _AXIS_TO_KEY)

    # What is drawn later lies on top.
    frame = _CurveFrame(Canvas(WIDTH, keys[-1][1] + 10), x, y)
    for area, hatching, key in zip(areas, cycle(_HATCHINGS), keys[len(lines) :], strict=False):
        frame.area(area, frame.canvas.hatching(*hatching), key)
    frame.axes(x_label, y_label)
    for mark, flag in zip(marks, flags, strict=True):
        frame.mark(mark, flag)
    for line, colour, dashes, key in zip(lines, cycle(_COLOURS), cycle(_DASHES), keys, strict=False):
        frame.line(line, colour, dashes, key)

    shown = "; ".join(labels + [mark.label for mark in marks])
    description = f"{y_label} against {x_label}: {shown}."
    return Drawing(str(frame.canvas), description, caption, sketch=_sketch_with_key(lines, marks, x))


@dataclass(frozen=True)
class _CurveFrame:
    """A canvas with two axes. `key` is the place of a thing's entry in the key below the plot."""

    canvas: Canvas
    x: _Axis
    y: _Axis

    def axes(self, x_label: str, y_label: str) -> None:
        canvas, x, y = self.canvas, self.x, self.y
        for tick in x.ticks:
            canvas.line([(x(tick), y.start), (x(tick), y.end)], stroke=GRID if tick else INK)
            canvas.text(x(tick), y.start + 16, _tick_text(tick), "middle", fill=QUIET)
        for tick in y.ticks:
            canvas.line([(x.start, y(tick)), (x.end, y(tick))], stroke=GRID if tick else INK)
            canvas.text(x.start - 5, y(tick) + 4, _tick_text(tick), "end", fill=QUIET)
        canvas.text((x.start + x.end) / 2, y.start + 33, x_label, "middle", fill=QUIET)
        canvas.text(-(y.start + y.end) / 2, 12, y_label, "middle", fill=QUIET, transform="rotate(-90)")

    def area(self, area: Area, fill: str, key: tuple[float, float]) -> None:
        angles, heights = _points(area.curve, max(area.start, self.x.low), min(area.end, self.x.high))
        floor = np.nan_to_num(area.base.along(angles)) if area.base else np.zeros_like(angles)
        outline = self._pixels(angles, heights) + self._pixels(angles[::-1], floor[::-1])
        self.canvas.line(outline, "polygon", fill=fill)
        left, baseline = key
        self.canvas.add("rect", x=left, y=baseline - 10, width=_SWATCH_WIDTH, height=11, fill=fill)
        self.canvas.text(left + _SWATCH_TO_LABEL, baseline, area.label)

    def mark(self, mark: Mark, flag: _Flag) -> None:
        at = self.x(mark.angle)
        baseline = self.y.end - 6 - _LINE_HEIGHT * flag.row
        self.canvas.line([(at, baseline - 10), (at, self.y.start)], stroke=QUIET, stroke_dasharray="3 2")
        if flag.points_left:
            self.canvas.text(at - 3, baseline, mark.label, "end")
        else:
            self.canvas.text(at + 3, baseline, mark.label)

    def line(self, line: PlottedCurve, colour: str, dashes: str, key: tuple[float, float]) -> None:
        left, baseline = key
        swatch = [(left, baseline - 4), (left + _SWATCH_WIDTH, baseline - 4)]
        for points in (self._pixels(*_points(line.curve, self.x.low, self.x.high)), swatch):
            self.canvas.line(points, stroke=colour, stroke_dasharray=dashes, stroke_width=2)
        self.canvas.text(left + _SWATCH_TO_LABEL, baseline, line.label)

    def limit(self, limit: Points, colour: str, dashes: str, key: tuple[float, float]) -> None:
        pixels = [(self.x(along), self.y(height)) for along, height in limit.finite()]
        strokes = [(along - 4, along + 4, height) for along, height in pixels]
        if len({height for _, height in pixels}) == 1:
            strokes = [(self.x.start, self.x.end, pixels[0][1])]
        left, baseline = key
        for start, end, height in (*strokes, (left, left + _SWATCH_WIDTH, baseline - 4)):
            self.canvas.line([(start, height), (end, height)], stroke=colour, stroke_dasharray=dashes, stroke_width=2)
        self.canvas.text(left + _SWATCH_TO_LABEL, baseline, limit.label)

    def _pixels(self, angles: Floats, heights: Floats) -> list[tuple[float, float]]:
        return [(self.x(angle), self.y(height)) for angle, height in zip(angles, heights, strict=True)]


def _points(curve: Curve, start: float, end: float) -> tuple[Floats, Floats]:
    """The angles and heights to draw between two angles."""
    part = curve.between(max(start, float(curve.x[0])), min(end, float(curve.x[-1])))
    if part is None:
        return np.empty(0), np.empty(0)
    angles = part.x if len(part.x) <= _MOST_POINTS else np.linspace(part.x[0], part.x[-1], _MOST_POINTS)
    return angles, part.along(angles)


def _flags(marks: Sequence[Mark], x: _Axis) -> list[_Flag]:
    """For marks in order of angle. No line crosses the label of another."""
    too_far_right = (n for n, mark in enumerate(marks) if x(mark.angle) + text_width(mark.label) > WIDTH)
    first_turned = next(too_far_right, len(marks))
    # A label goes above those that it reaches over, so the marks that it points towards are placed first.
    order = [*reversed(range(first_turned)), *range(first_turned, len(marks))]
    flags: dict[int, _Flag] = {}
    taken: list[tuple[int, float, float]] = []
    for index in order:
        points_left = index >= first_turned
        width = text_width(marks[index].label)
        left = x(marks[index].angle) - width if points_left else x(marks[index].angle)
        right = left + width
        row = max((below + 1 for below, start, end in taken if left <= end and start <= right), default=0)
        taken.append((row, left, right))
        flags[index] = _Flag(row, points_left)
    return [flags[index] for index in range(len(marks))]


def _places_in_key(labels: Sequence[str], baseline: float) -> list[tuple[float, float]]:
    """The entries follow each other like words, on as many lines as they need."""
    places = []
    left: float = _LEFT_MARGIN
    for label in labels:
        width = _SWATCH_TO_LABEL + text_width(label)
        if left > _LEFT_MARGIN and left + width > WIDTH:
            left = _LEFT_MARGIN
            baseline += _LINE_HEIGHT + 2
        places.append((left, baseline))
        left += width + FONT_SIZE
    return places


def _sketch_with_key(lines: Sequence[PlottedCurve], marks: Sequence[Mark], x: _Axis) -> list[str]:
    lettered = dict(zip(ascii_lowercase, marks, strict=False))
    angles = {letter: mark.angle for letter, mark in lettered.items()}
    return [
        *curve_sketch([line.curve for line in lines], x.low, x.high, angles),
        "   ".join(f"{sign} {line.label}" for sign, line in zip(SIGNS, lines, strict=False)),
        "   ".join(f"{letter}: {mark.label}" for letter, mark in lettered.items()),
    ]


def scatter_plot(dots: Sequence[Points], limits: Sequence[Points], x_label: str, y_label: str) -> Drawing | None:
    """The `dots` are faint, hollow and solid, in turn. A level limit is a line, and any other a dash at each point."""
    if not any(series.finite() for series in dots):
        return None
    across, up = zip(*(point for series in (*dots, *limits) for point in series.finite()), strict=True)
    x = _Axis(_ticks(min(across), max(across), most=9), _LEFT_MARGIN, WIDTH - _RIGHT_MARGIN)
    y = _Axis(_ticks(min(up), max(up), most=6), _TOP_MARGIN + _PLOT_HEIGHT, _TOP_MARGIN)
    labels = [series.label for series in (*dots, *limits) if series.finite()]
    keys = dict(zip(labels, _places_in_key(labels, y.start + _AXIS_TO_KEY), strict=True))
    canvas = Canvas(WIDTH, keys[labels[-1]][1] + 10)
    frame = _CurveFrame(canvas, x, y)
    frame.axes(x_label, y_label)
    for limit, colour, dashes in zip(reversed(limits), (_COLOURS[0], QUIET), _DASHES, strict=False):
        if limit.label in keys:
            frame.limit(limit, colour, dashes, keys[limit.label])
    for series, (radius, fill, stroke) in zip(dots, _DOTS, strict=False):
        if series.label in keys:
            left, baseline = keys[series.label]
            centres = [(x(along), y(height)) for along, height in series.finite()]
            for centre in (*centres, (left + _SWATCH_WIDTH - 4, baseline - 4)):
                canvas.add("circle", cx=centre[0], cy=centre[1], r=radius, fill=fill, stroke=stroke)
            canvas.text(left + _SWATCH_TO_LABEL, baseline, series.label)
    return Drawing(str(canvas), f"{y_label} against {x_label}: {'; '.join(labels)}.")


def bar_plot(
    bars: Sequence[Bar], axis_label: str, origin: float = 0, reach: float = math.inf, caption: Text = ""
) -> Drawing:
    """Bars run from `origin`. One that goes further than `reach` is cut off, and ends in a point."""
    ends = [origin]
    for bar in bars:
        ends += [bar.value, *(bar.limits or ())]
    ticks = _ticks(max(min(ends), origin - reach), min(max(ends), origin + reach), most=5)
    label_width = min(max(text_width(bar.label) for bar in bars) + 8, _WIDEST_BAR_LABEL)
    figure_width = max(text_width(bar.text) for bar in bars)
    x = _Axis(ticks, label_width + 4, WIDTH - 16 - figure_width)
    bottom = 4 + _BAR_SPACING * len(bars)

    canvas = Canvas(WIDTH, bottom + 38)
    for tick in ticks:
        canvas.line([(x(tick), 0), (x(tick), bottom)], stroke=GRID)
        canvas.text(x(tick), bottom + 15, _tick_text(tick), "middle", fill=QUIET)
    for row, bar in enumerate(bars):
        middle = 12 + _BAR_SPACING * row
        _draw_bar(canvas, bar, x, origin, middle)
        canvas.text(0, middle + 4, _shortened(bar.label, label_width))
        canvas.text(WIDTH - 1, middle + 4, bar.text, "end")
    canvas.line([(x(origin), 0), (x(origin), bottom)], stroke=INK)
    key = "; an outline shows its limits" if any(bar.limits for bar in bars) else ""
    canvas.text(WIDTH - 1, bottom + 33, axis_label + key, "end", fill=QUIET)

    shown = "; ".join(f"{bar.label} {bar.text}" for bar in bars)
    sketch = bar_sketch([(bar.label, bar.value, bar.text) for bar in bars], origin, x.low, x.high)
    return Drawing(str(canvas), f"{axis_label}: {shown}.", caption, sketch=sketch)


def _draw_bar(canvas: Canvas, bar: Bar, x: _Axis, origin: float, middle: float) -> None:
    if bar.limits:
        low, high = map(x, bar.limits)
        canvas.add("rect", x=low, y=middle - 7, width=high - low, height=14, fill="none", stroke=QUIET)
    start, end = x(origin), x(bar.value)
    is_cut_off = not x.low <= bar.value <= x.high
    tip = end + math.copysign(7, end - start) if is_cut_off else end
    outline = [(start, middle - 5), (end, middle - 5), (tip, middle), (end, middle + 5), (start, middle + 5)]
    if bar.failed:
        canvas.line(outline, "polygon", fill=canvas.hatching(_FAILED_TINT, _FAILED, 45), stroke=_FAILED)
    else:
        canvas.line(outline, "polygon", fill=_COLOURS[0], stroke=_COLOURS[0])


def _shortened(label: str, width: float) -> str:
    letters = int(width / text_width("n"))
    return label if len(label) <= letters else f"{label[: letters - 1]}…"

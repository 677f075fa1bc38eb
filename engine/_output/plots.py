"""Curves and bars as drawings. Dashes, hatching and labels tell things apart, so colour is never needed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_lowercase

import numpy as np

from .._base.curve import Curve, Floats
from .document import Drawing, Text
from .sketches import SIGNS, bar_sketch, curve_sketch
from .svg import GRID, INK, QUIET, Canvas, text_width

WIDTH = 520
_LEFT, _RIGHT, _PLOT_HEIGHT, _ROW = 52, 14, 200, 17
_COLOURS = ("#14508c", "#b4500f", "#22704a", "#74409a")
_DASHES = ("none", "7 4", "2 3", "9 3 2 3")
_TINTS = ("#d5e4f4", "#f8dfc9", "#d8ecdf")
_FAILED = "#b3261e"
_POINTS = 400


@dataclass(frozen=True)
class Line:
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
class Bar:
    """`limits` is the range that the value can take."""

    label: str
    value: float
    text: str
    failed: bool = False
    limits: tuple[float, float] | None = None


@dataclass(frozen=True)
class _Scale:
    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        share = (min(max(value, self.low), self.high) - self.low) / (self.high - self.low)
        return self.start + share * (self.end - self.start)


def _ticks(low: float, high: float, most: int, steps: Sequence[float] = (1, 2, 5, 10)) -> list[float]:
    """Round figures that span the range."""
    rough = ((high - low) or 1) / most
    power = 10 ** math.floor(math.log10(rough))
    step = next(step * power for step in steps if step * power >= rough * 0.999)
    first = math.floor(low / step + 1e-9)
    return [count * step for count in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def curve_plot(
    lines: Sequence[Line],
    x_label: str,
    y_label: str,
    marks: Sequence[Mark] = (),
    areas: Sequence[Area] = (),
    span: tuple[float, float] | None = None,
    caption: Text = "",
) -> Drawing:
    """Unless `span` says otherwise, it runs from upright to the end of the first line."""
    low, high = span or (max(0.0, float(lines[0].curve.x[0])), float(lines[0].curve.x[-1]))
    x_ticks = _ticks(low, high, 9, (1, 2, 3, 5, 10))
    x = _Scale(x_ticks[0], x_ticks[-1], _LEFT, WIDTH - _RIGHT)
    traces = [_points(line.curve, x.low, x.high) for line in lines]
    heights = np.concatenate([[0.0], *(ys for _, ys in traces)])
    y_ticks = _ticks(float(heights.min()), float(heights.max()), 6)
    marks = sorted((mark for mark in marks if x.low <= mark.angle <= x.high), key=lambda mark: mark.angle)
    flags = _flag_rows(marks, x)
    top = 14 + _ROW * (1 + max([row for row, _ in flags], default=-1))
    y = _Scale(y_ticks[0], y_ticks[-1], top + _PLOT_HEIGHT, top)
    labels = [line.label for line in lines] + [area.label for area in areas]
    keys = _key_places(labels, y.start + 54)
    canvas = Canvas(WIDTH, keys[-1][1] + 10)

    for index, area in enumerate(areas):
        xs, ys = _points(area.curve, max(area.start, x.low), min(area.end, x.high))
        floor = np.nan_to_num(area.base.along(xs)) if area.base else np.zeros_like(xs)
        outline = [*zip(xs, ys, strict=True), *zip(xs[::-1], floor[::-1], strict=True)]
        left, level = keys[len(lines) + index]
        swatch = [(left, level - 10), (left + 22, level - 10), (left + 22, level + 1), (left, level + 1)]
        fill = canvas.hatching(_TINTS[index % 3], _COLOURS[index % 3], (45, 135, 0)[index % 3])
        canvas.line([(x(a), y(b)) for a, b in outline], "polygon", fill=fill)
        canvas.line(swatch, "polygon", fill=fill)
        canvas.text(left + 27, level, area.label)
    _axes(canvas, x, y, x_ticks, y_ticks)
    canvas.text((x.start + x.end) / 2, y.start + 33, x_label, "middle", fill=QUIET)
    canvas.text(-(y.start + y.end) / 2, 12, y_label, "middle", fill=QUIET, transform="rotate(-90)")
    for mark, (row, anchor) in zip(marks, flags, strict=True):
        at, level = x(mark.angle), top - 6 - _ROW * row
        canvas.line([(at, level - 10), (at, y.start)], stroke=QUIET, stroke_dasharray="3 2")
        canvas.text(at + (3 if anchor == "start" else -3), level, mark.label, anchor)
    for index, (line, (xs, ys), (left, level)) in enumerate(zip(lines, traces, keys, strict=False)):
        for points in (
            [(x(a), y(b)) for a, b in zip(xs, ys, strict=True)],
            [(left, level - 4), (left + 22, level - 4)],
        ):
            canvas.line(points, stroke=_COLOURS[index % 4], stroke_dasharray=_DASHES[index % 4], stroke_width=2)
        canvas.text(left + 27, level, line.label)
    letters = dict(zip(ascii_lowercase, marks, strict=False))
    sketch = [
        *curve_sketch([line.curve for line in lines], x.low, x.high, {key: m.angle for key, m in letters.items()}),
        "   ".join(f"{sign} {line.label}" for sign, line in zip(SIGNS, lines, strict=False)),
        "   ".join(f"{letter}: {mark.label}" for letter, mark in letters.items()),
    ]
    shown = "; ".join(labels + [mark.label for mark in marks])
    return Drawing(str(canvas), f"{y_label} against {x_label}: {shown}.", caption, sketch=sketch)


def _points(curve: Curve, start: float, end: float) -> tuple[Floats, Floats]:
    part = curve.between(max(start, float(curve.x[0])), min(end, float(curve.x[-1])))
    if part is None:
        return np.empty(0), np.empty(0)
    xs = part.x if len(part.x) <= _POINTS else np.linspace(part.x[0], part.x[-1], _POINTS)
    return xs, part.along(xs)


def _flag_rows(marks: Sequence[Mark], x: _Scale) -> list[tuple[int, str]]:
    """For each mark, the row of its label and the end that touches the line. No line crosses another's label."""
    flags = [(0, "start")] * len(marks)
    turned = [x(mark.angle) + text_width(mark.label) > WIDTH for mark in marks]
    first_turned = turned.index(True) if any(turned) else len(marks)
    order = [*reversed(range(first_turned)), *range(first_turned, len(marks))]
    placed: list[tuple[int, float, float]] = []
    for index in order:
        at, width = x(marks[index].angle), text_width(marks[index].label)
        left, right = (at, at + width) if index < first_turned else (at - width, at)
        row = 1 + max((row for row, start, end in placed if left <= end and start <= right), default=-1)
        placed.append((row, left, right))
        flags[index] = (row, "start" if index < first_turned else "end")
    return flags


def _key_places(labels: Sequence[str], top: float) -> list[tuple[float, float]]:
    places, left = [], float(_LEFT)
    for label in labels:
        if left > _LEFT and left + 27 + text_width(label) > WIDTH:
            left, top = _LEFT, top + _ROW + 2
        places.append((left, top))
        left += 40 + text_width(label)
    return places


def _axes(canvas: Canvas, x: _Scale, y: _Scale, x_ticks: Sequence[float], y_ticks: Sequence[float]) -> None:
    for tick in x_ticks:
        canvas.line([(x(tick), y.start), (x(tick), y.end)], stroke=GRID if tick else INK)
        canvas.text(x(tick), y.start + 16, _tick(tick), "middle", fill=QUIET)
    for tick in y_ticks:
        canvas.line([(x.start, y(tick)), (x.end, y(tick))], stroke=GRID if tick else INK)
        canvas.text(x.start - 5, y(tick) + 4, _tick(tick), "end", fill=QUIET)


def _tick(value: float) -> str:
    return (f"{value / 1000:g}k" if abs(value) >= 10_000 else f"{value:g}").replace("-", "−")


def bar_plot(
    bars: Sequence[Bar], axis_label: str, origin: float = 0, reach: float = math.inf, caption: Text = ""
) -> Drawing:
    """Bars run from `origin`. One that goes further than `reach` is cut off, and ends in a point."""
    ends = [end for bar in bars for end in (bar.value, *(bar.limits or ()))]
    ticks = _ticks(max(min(origin, *ends), origin - reach), min(max(origin, *ends), origin + reach), 5)
    left = min(max(text_width(bar.label) for bar in bars) + 8, WIDTH * 0.56)
    x = _Scale(ticks[0], ticks[-1], left + 4, WIDTH - 16 - max(text_width(bar.text) for bar in bars))
    bottom = 4 + 20 * len(bars)
    canvas = Canvas(WIDTH, bottom + 38)
    for tick in ticks:
        canvas.line([(x(tick), 0), (x(tick), bottom)], stroke=GRID)
        canvas.text(x(tick), bottom + 15, _tick(tick), "middle", fill=QUIET)
    room = int(left / text_width("n"))
    for index, bar in enumerate(bars):
        middle, start, end = 12 + 20 * index, x(origin), x(bar.value)
        if bar.limits:
            low, high = map(x, bar.limits)
            canvas.add("rect", x=low, y=middle - 7, width=high - low, height=14, fill="none", stroke=QUIET)
        tip = 0 if x.low <= bar.value <= x.high else math.copysign(7, end - start)
        outline = [(start, -5), (end, -5), (end + tip, 0), (end, 5), (start, 5)]
        fill = canvas.hatching("#f6d5d2", _FAILED, 45) if bar.failed else _COLOURS[0]
        colour = _FAILED if bar.failed else _COLOURS[0]
        canvas.line([(a, middle + b) for a, b in outline], "polygon", fill=fill, stroke=colour)
        canvas.text(0, middle + 4, bar.label if len(bar.label) <= room else f"{bar.label[: room - 1]}…")
        canvas.text(WIDTH - 1, middle + 4, bar.text, "end")
    canvas.line([(x(origin), 0), (x(origin), bottom)], stroke=INK)
    key = "; an outline shows its limits" if any(bar.limits for bar in bars) else ""
    canvas.text(WIDTH - 1, bottom + 33, axis_label + key, "end", fill=QUIET)
    description = f"{axis_label}: {'; '.join(f'{bar.label} {bar.text}' for bar in bars)}."
    sketch = bar_sketch([(bar.label, bar.value, bar.text) for bar in bars], origin, x.low, x.high)
    return Drawing(str(canvas), description, caption, sketch=sketch)

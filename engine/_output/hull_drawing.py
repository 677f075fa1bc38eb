"""A hull as it was read: its profile, plan and sections, with all that was mended or made up."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .._base.curve import Floats
from .._base.numbers import decimals
from .._hydrostatics.views import PLAN, PROFILE, SECTIONS, HullView
from .document import Drawing
from .plots import WIDTH
from .svg import INK, QUIET, Canvas, text_width

# Lengths are in pixels.
_MARGIN = 12
_TITLE = 24
_TALLEST_VIEW = 190
_LINE_HEIGHT = 19
_SWATCH = 20
_STEPS_IN_A_PIXEL = 2  # Finer detail is dropped, which keeps the drawing of a fine mesh small.

_Style = dict[str, float | str]
_HULL: _Style = {"fill": "#eef1f4", "stroke": INK}
_SECTION: _Style = {"fill": "none", "stroke": INK, "stroke_width": 0.6}
_WATER: _Style = {"fill": "none", "stroke": "#14508c", "stroke_width": 1.5, "stroke_dasharray": "7 3"}
_CENTRE: _Style = {"fill": INK, "stroke": "#ffffff"}
_OPENING: _Style = {"fill": "#ffffff", "stroke": "#b3261e", "stroke_width": 1.5}
_MADE_UP = "#b4500f"
_MENDED = "#74409a"


@dataclass(frozen=True)
class _Panel:
    """One view. `axes` are the two coordinates that it shows, and `origin` is the pixel at which both are zero."""

    canvas: Canvas
    axes: list[int]
    origin: Floats
    scale: Floats

    def pixels(self, points: Floats) -> Floats:
        return np.asarray(self.origin + points[..., self.axes] * self.scale)

    def shapes(self, shapes: Floats, style: _Style) -> None:
        """Lines or triangles, as one path."""
        pixels = np.unique(np.round(self.pixels(shapes) * _STEPS_IN_A_PIXEL) / _STEPS_IN_A_PIXEL, axis=0)
        if pixels.shape[1] == 3:
            # Triangles that are wound different ways would cancel where they overlap.
            is_clockwise = np.linalg.det(pixels[:, 1:] - pixels[:, :1]) < 0
            pixels[is_clockwise] = pixels[is_clockwise, ::-1]
        if len(pixels):
            self.canvas.add("path", d="".join(map(_closed_path, pixels)), stroke_linejoin="round", **style)

    def dots(self, points: Floats, radius: float, style: _Style) -> None:
        pixels = self.pixels(points)
        _, apart = np.unique(np.round(pixels / (3 * radius)), axis=0, return_index=True)
        for x, y in pixels[apart].tolist():
            self.canvas.add("circle", cx=x, cy=y, r=radius, **style)


def _closed_path(pixels: Floats) -> str:
    return "M" + " ".join(f"{decimals(x, 1)},{decimals(y, 1)}" for x, y in pixels.tolist()) + "Z"


def hull_drawing(view: HullView, caption: str = "") -> Drawing:
    low, high = view.bounds()
    extent = high - low
    # The profile and the plan share a scale, so that they line up.
    along = min((WIDTH - 2 * _MARGIN) / extent[0], _TALLEST_VIEW / extent[1:].max())
    across = min((WIDTH - 2 * _MARGIN) / extent[1], _TALLEST_VIEW / extent[2])
    length, beam, height = (decimals(size, 2) for size in view.solid.extent.tolist())
    views = [
        (f"Profile, with the bow to the right: {length} m long and {height} m high", PROFILE, along),
        (f"Plan, with port at the top: {beam} m wide", PLAN, along),
        ("Sections, seen from ahead", SECTIONS, across),
    ]
    views_height = sum(_TITLE + extent[axes[1]] * scale + _MARGIN for _, axes, scale in views)
    canvas = Canvas(WIDTH, views_height + 2 * _LINE_HEIGHT + _MARGIN)
    repairs = list(_repairs(view))
    top = 0.0
    for title, axes, scale in views:
        canvas.text(_MARGIN, top + 15, title, fill=QUIET)
        top += _TITLE
        origin = np.array([WIDTH / 2 - (low + high)[axes[0]] / 2 * scale, top + high[axes[1]] * scale])
        _draw_view(_Panel(canvas, axes, origin, np.array([scale, -scale])), view, repairs)
        top += extent[axes[1]] * scale + _MARGIN
    labels = _draw_key(canvas, view, repairs, top + _MARGIN)
    return Drawing(str(canvas), f"The hull's profile, plan and sections, with: {', '.join(labels)}.", caption)


def _repairs(view: HullView) -> Iterator[tuple[str, Floats, _Style]]:
    repairs = view.repairs
    for label, groups, colour, opacity in (
        ("left out", repairs.left_out, QUIET, 0.3),
        ("made up", repairs.made_up, _MADE_UP, 0.45),
        ("mended", repairs.mended, _MENDED, 1.0),
    ):
        if groups:
            style: _Style = {"fill": colour, "stroke": colour, "stroke_width": 2.5, "opacity": opacity}
            yield label, np.concatenate(groups), style


def _draw_view(panel: _Panel, view: HullView, repairs: list[tuple[str, Floats, _Style]]) -> None:
    outline = "".join(_closed_path(panel.pixels(ring)) for ring in view.outline(panel.axes))
    panel.canvas.add("path", d=outline, **_HULL)
    for _, triangles, style in repairs:
        panel.shapes(triangles, style)
    if panel.axes == SECTIONS:
        panel.shapes(view.sections(), _SECTION)
    if view.upright:
        if panel.axes == PLAN:
            panel.shapes(view.waterline(view.upright), _WATER | {"stroke_dasharray": "none", "stroke_width": 1})
        else:
            panel.canvas.line(panel.pixels(view.sea_level(view.upright, panel.axes[0])).tolist(), "polyline", **_WATER)
    panel.dots(view.openings, 2.5, _OPENING)
    if view.upright:
        panel.dots(view.upright.gravity[None], 4.5, _CENTRE)


def _draw_key(canvas: Canvas, view: HullView, repairs: list[tuple[str, Floats, _Style]], baseline: float) -> list[str]:
    """The marks go on one line, and the repairs on the next. Gives their labels."""
    marks = []
    if view.upright:
        marks += [("waterline", _WATER), ("centre of gravity", _CENTRE)]
    if len(view.openings):
        marks.append(("opening", _OPENING))
    faces = [(label, style) for label, _, style in repairs]
    for row, entries in enumerate((marks, faces)):
        left: float = _MARGIN
        y = baseline + row * _LINE_HEIGHT
        for label, style in entries:
            if style is _WATER:
                canvas.line([(left, y - 4), (left + _SWATCH, y - 4)], "polyline", **style)
            elif entries is marks:
                canvas.add("circle", cx=left + _SWATCH / 2, cy=y - 4, r=4, **style)
            else:
                canvas.add("rect", x=left, y=y - 8, width=_SWATCH, height=8, **style)
            canvas.text(left + _SWATCH + 5, y, label)
            left += 2 * _SWATCH + text_width(label)
    return [label for label, _ in marks + faces]

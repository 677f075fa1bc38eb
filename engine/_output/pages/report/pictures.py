"""The plots that the presentation asks for, and the margins."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...._base.curve import UPSIDE_DOWN, Curve
from ...._base.errors import InputError
from ...._language.figures import figure
from ...._language.mechanisms.limits import Limited
from ...._language.tree import Place
from ...._language.values import Value
from ...._reading import document
from ...._ruleset.companion_model import CurvePlot, FactorPlot
from ...._ruleset.model import Symbol
from ...._ruleset.names import Scope
from ...document import Drawing
from ...maths import unit_text
from ...plots import Area, Bar, Line, Mark, bar_plot, curve_plot
from .selection import Selection

_DIGITS = 4
_FULL_MARGIN = 100


def margins_plot(selection: Selection) -> list[Drawing]:
    """The least margin of each check, the tightest first. While part of a check is unknown, so is that."""
    shares = [
        (100 * m, one.check) for one in selection.checks if (m := selection.key_checks.relative_margin(one)) is not None
    ]
    open_ones = {f"{one.check.clause} {one.check.title}" for one in selection.checks if one.check.status == "unknown"}
    bars: dict[str, Bar] = {}
    for share, check in sorted(shares, key=lambda pair: pair[0]):
        label = f"{check.clause} {check.title}"
        if check.status == "fail" or label not in open_ones:
            text = f"{share:+.{int(abs(share) < 10)}f} %".replace("-", "−")
            bars.setdefault(label, Bar(label, share, text, check.status == "fail"))
    axis = "Least margin, in per cent of what is required"
    return [bar_plot(list(bars.values()), axis, reach=_FULL_MARGIN, caption="Margins")] if bars else []


def factor_plots(selection: Selection) -> Iterator[Drawing]:
    run = selection.run
    for plot in selection.presentation.factors:
        result = plot.result
        known = list(selection.known(result))
        for slot in [slot for slot in known if slot in selection.steps] or known:
            selection.include([slot])
            place = run.place(slot)
            values = {key: run.value(key, place) for key in plot.figures if set(run.book.axes[key]) <= set(place)}
            bars = [
                Bar(key, value, f"{value:.3f}", limits=_limits(selection, key, place))
                for key, value in values.items()
                if _is_number(value)
            ]
            caption = f"{_caption(selection, plot, place)}: {result} {figure(run.value(result, place), _DIGITS)}"
            if bars:
                yield bar_plot(bars, "Factor", origin=1, caption=caption)


def _limits(selection: Selection, key: str, place: Place) -> tuple[float, float] | None:
    node = selection.book.definitions[key]
    if not (isinstance(node, Limited) and node.at_least and node.at_most):
        return None
    low, high = (limit.evaluate(selection.run, place) for limit in (node.at_least, node.at_most))
    return (low, high) if _is_number(low) and _is_number(high) else None


def curve_plots(selection: Selection) -> Iterator[Drawing]:
    """Wherever a plot's first line is known or, if it goes `with` a symbol, wherever the checks use that."""
    run, drawn = selection.run, set()
    for plot in selection.presentation.curves:
        key, companion = plot.curve, plot.goes_with
        slots = [step.slot for step in selection.in_order([companion])] if companion else list(selection.known(key))
        for place in map(run.place, slots):
            if set(run.book.axes[key]) <= set(place) and isinstance(run.value(key, place), Curve):
                yield _CurvePlot(selection, plot, run.book.symbols[key], place).drawing()
    # Rules with no plots of their own have their curves drawn bare.
    for step in [] if selection.presentation.curves else selection.in_order():
        if isinstance(step.value, Curve) and id(step.value) not in drawn:
            drawn.add(id(step.value))
            symbol, where = step.symbol, selection.where(selection.run.place(step.slot))
            caption = ", ".join(filter(None, [symbol.meaning, where]))
            yield curve_plot([Line(symbol.name, step.value)], "Angle [deg]", unit_text(symbol.unit), caption=caption)


def _caption(selection: Selection, plot: CurvePlot | FactorPlot, place: Place) -> str:
    return ", ".join(filter(None, [plot.title, selection.where(place)]))


def _is_number(value: Value) -> bool:
    return isinstance(value, float) and math.isfinite(value)


class _CurvePlot:
    """Its entries are formulas. One that these rules cannot read, or that has no value here, is left out."""

    def __init__(self, selection: Selection, plot: CurvePlot, first: Symbol, place: Place) -> None:
        self.selection, self.plot, self.first = selection, plot, first
        self.place = {**selection.place, **place}

    def value(self, text: document.Node | None) -> Value:
        run = self.selection.run
        if text is None:
            return None
        try:
            node = Scope(run.book.declared, self.first, self.first.lists).formula(text, None)
        except InputError:
            return None
        if not node.axes(run.book.axes) <= set(self.place):
            return None
        self.selection.include(self.selection.trace.uses(node, self.place))
        return node.evaluate(run, self.place)

    def curve(self, text: document.Node | None) -> Curve | None:
        """A number stands for a level line."""
        value = self.value(text)
        if _is_number(value):
            return Curve(np.array([-UPSIDE_DOWN, UPSIDE_DOWN]), np.array([value, value]))
        return value if isinstance(value, Curve) else None

    def drawing(self) -> Drawing:
        plot, symbols = self.plot, self.selection.book.symbols
        first = self.selection.run.value(self.first.key, self.place)
        self.selection.include([self.selection.run.slot(self.first.key, self.place)])
        others = plot.other_lines.items()
        lines = [Line(plot.label, first), *(Line(name, curve) for name, text in others if (curve := self.curve(text)))]
        angles = {name: self.value(name) for name in plot.angles}
        marks = [Mark(f"{name} {figure(at, _DIGITS)}°", at) for name, at in angles.items() if _is_number(at)]
        areas = []
        for area in plot.areas:
            name = area.name
            size, start, end = (self.value(text) for text in (name, area.start, area.end))
            if all(map(_is_number, (size, start, end))):
                text = f"{name} {figure(size, _DIGITS)} {unit_text(symbols[name].unit)}"
                areas.append(Area(text, first, start, end, self.curve(area.base)))
        last = self.value(plot.last_angle) or math.inf
        span = (max(min([0.0, *(area.start for area in areas)]), first.x[0]), min(last, first.x[-1]))
        x_label = f"{plot.angle_name} [deg]"
        y_label = f"{plot.axis_name} [{unit_text(self.first.unit)}]"
        return curve_plot(lines, x_label, y_label, marks, areas, span, _caption(self.selection, plot, self.place))

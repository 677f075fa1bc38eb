"""The plots of a report: the margins, and the curves and factors that the presentation asks for."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TypeGuard

import numpy as np

from ...._base.curve import UPSIDE_DOWN, Curve
from ...._base.errors import InputError
from ...._base.numbers import decimals, per_cent
from ...._evaluation.checks import FAIL, UNDECIDED
from ...._evaluation.records import Check
from ...._language.figures import figure
from ...._language.mechanisms.corrections import uncorrected
from ...._language.mechanisms.limits import Limited
from ...._language.tree import Place
from ...._language.values import Value
from ...._reading import nodes
from ...._ruleset.companion_model import CurvePlot, FactorPlot, ShadedArea
from ...._ruleset.names import Scope
from ...document import Drawing
from ...maths import unit_text
from ...plots import Area, Bar, Mark, PlottedCurve, bar_plot, curve_plot
from .selection import Selection

_LABEL_DIGITS = 4
_FACTOR_DECIMALS = 3
_LONGEST_BAR = 100  # In per cent. A few checks have margins of thousands, which would dwarf the rest.
_SMALL_MARGIN = 0.1


def margins_plot(selection: Selection) -> list[Drawing]:
    """The least margin of each check, the tightest first."""
    undecided = {_label(one.check) for one in selection.checks if one.check.status == UNDECIDED}
    bars = []
    for one in selection.checks:
        margin = selection.key_checks.relative_margin(one)
        failed = one.check.status == FAIL
        # While part of a check is unknown, the margin of the rest would flatter it.
        if margin is not None and (failed or _label(one.check) not in undecided):
            bars.append(Bar(_label(one.check), 100 * margin, _margin_text(margin), failed))
    least: dict[str, Bar] = {}
    for bar in sorted(bars, key=lambda bar: bar.value):
        least.setdefault(bar.label, bar)
    if not least:
        return []
    axis = "Least margin, in per cent of what is required"
    return [bar_plot(list(least.values()), axis, reach=_LONGEST_BAR, caption="Margins")]


def _label(check: Check) -> str:
    return f"{check.clause} {check.title}"


def _margin_text(margin: float) -> str:
    sign = "−" if margin < 0 else "+"
    places = 1 if abs(margin) < _SMALL_MARGIN else 0
    return sign + per_cent(abs(margin), places)


def factor_plots(selection: Selection) -> Iterator[Drawing]:
    """Wherever the checks use a plot's result or, if they do not, wherever it is known."""
    run = selection.run
    for plot in selection.presentation.factors:
        known = list(selection.known(plot.result))
        used = [slot for slot in known if slot in selection.steps]
        for slot in used or known:
            selection.include([slot])
            place = run.place(slot)
            bars = list(_factor_bars(selection, plot, place))
            if bars:
                result = figure(run.value(plot.result, place), _LABEL_DIGITS)
                caption = f"{_caption(selection, plot.title, place)}: {plot.result} {result}"
                yield bar_plot(bars, "Factor", origin=1, caption=caption)


def _factor_bars(selection: Selection, plot: FactorPlot, place: Place) -> Iterator[Bar]:
    for key in plot.figures:
        value = _value_at(selection, key, place)
        if _is_number(value):
            yield Bar(key, value, decimals(value, _FACTOR_DECIMALS), limits=_limits(selection, key, place))


def _limits(selection: Selection, key: str, place: Place) -> tuple[float, float] | None:
    definition = uncorrected(selection.book.definitions[key])
    if not isinstance(definition, Limited) or definition.at_least is None or definition.at_most is None:
        return None
    low = definition.at_least.evaluate(selection.run, place)
    high = definition.at_most.evaluate(selection.run, place)
    return (low, high) if _is_number(low) and _is_number(high) else None


def curve_plots(selection: Selection) -> Iterator[Drawing]:
    if not selection.presentation.curves:
        yield from _bare_curves(selection)
    for plot in selection.presentation.curves:
        if plot.goes_with:
            slots = [step.slot for step in selection.in_order([plot.goes_with])]
        else:
            slots = list(selection.known(plot.curve))
        for place in map(selection.run.place, slots):
            curve = _value_at(selection, plot.curve, place)
            if isinstance(curve, Curve):
                selection.include([selection.run.slot(plot.curve, place)])
                yield _CurvePlotter(selection, plot, curve, place).drawing()


def _bare_curves(selection: Selection) -> Iterator[Drawing]:
    """For rules that lay out no plots: each curve that the checks use, once."""
    drawn = set()
    for step in selection.in_order():
        if isinstance(step.value, Curve) and id(step.value) not in drawn:
            drawn.add(id(step.value))
            symbol = step.symbol
            caption = _caption(selection, symbol.meaning, step.place)
            yield curve_plot(
                [PlottedCurve(symbol.name, step.value)], "Angle [deg]", unit_text(symbol.unit), caption=caption
            )


def _value_at(selection: Selection, key: str, place: Place) -> Value:
    """None if the symbol varies in a way that the place does not fix."""
    if not set(selection.book.axes[key]) <= set(place):
        return None
    return selection.run.value(key, place)


def _caption(selection: Selection, title: str, place: Place) -> str:
    return ", ".join(filter(None, [title, selection.where(place)]))


def _is_number(value: Value) -> TypeGuard[float]:
    return isinstance(value, float) and math.isfinite(value)


class _CurvePlotter:
    """One plot at one place. A line, angle or area whose formula has no value there is left out."""

    def __init__(self, selection: Selection, plot: CurvePlot, curve: Curve, place: Place) -> None:
        self.selection = selection
        self.plot = plot
        self.curve = curve
        self.symbol = selection.book.symbols[plot.curve]
        self.place = {**selection.place, **place}

    def drawing(self) -> Drawing:
        plot = self.plot
        lines = [PlottedCurve(plot.label, self.curve), *self._other_lines()]
        marks = list(self._marks())
        areas = list(filter(None, map(self._area, plot.areas)))
        x_label = f"{plot.angle_name} [deg]"
        y_label = f"{plot.axis_name} [{unit_text(self.symbol.unit)}]"
        caption = _caption(self.selection, plot.title, self.place)
        return curve_plot(lines, x_label, y_label, marks, areas, self._span(areas), caption)

    def _other_lines(self) -> Iterator[PlottedCurve]:
        for label, formula in self.plot.other_lines.items():
            curve = self._as_curve(formula)
            if curve:
                yield PlottedCurve(label, curve)

    def _marks(self) -> Iterator[Mark]:
        for formula in self.plot.angles:
            angle = self._value(formula)
            if _is_number(angle):
                yield Mark(f"{self.plot.labels.get(formula, formula)} {figure(angle, _LABEL_DIGITS)}°", angle)

    def _area(self, area: ShadedArea) -> Area | None:
        size = self._value(area.name)
        start = self._value(area.start)
        end = self._value(area.end)
        if not (_is_number(size) and _is_number(start) and _is_number(end)):
            return None
        unit = unit_text(self.selection.book.symbols[area.name].unit)
        label = f"{self.plot.labels.get(area.name, area.name)} {figure(size, _LABEL_DIGITS)} {unit}"
        return Area(label, self.curve, start, end, self._as_curve(area.base))

    def _span(self, areas: list[Area]) -> tuple[float, float]:
        """From upright, or from where an area begins to windward, as far as the plot asks and the curve goes."""
        start = min([0.0, *(area.start for area in areas)])
        end = float(self.curve.x[-1])
        last_angle = self._value(self.plot.last_angle)
        if _is_number(last_angle) and last_angle > 0:
            end = min(end, last_angle)
        return max(start, float(self.curve.x[0])), end

    def _as_curve(self, formula: nodes.Text | None) -> Curve | None:
        """A number stands for a level line."""
        value = self._value(formula)
        if _is_number(value):
            return Curve(np.array([-UPSIDE_DOWN, UPSIDE_DOWN]), np.array([value, value]))
        return value if isinstance(value, Curve) else None

    def _value(self, formula: nodes.Text | None) -> Value:
        if formula is None:
            return None
        book = self.selection.book
        try:
            node = Scope(book.declared, self.symbol, self.symbol.lists).formula(formula, None)
        except InputError:
            return None  # The name belongs to a list that this curve is not in.
        if not node.axes(book.axes) <= set(self.place):
            return None
        self.selection.include(self.selection.trace.uses(node, self.place))
        return node.evaluate(self.selection.run, self.place)

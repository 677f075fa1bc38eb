"""The plots of a comparison."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...._analysis.diff.formula_curves import curves_of_change
from ...._analysis.diff.results import NO_CATEGORY, BoatFigures, ComparisonData, DecidingCheck, RuleChange, Sweep
from ...._base.curve import Curve
from ...._base.numbers import signed
from ...._language.figures import Figure, figure
from ...._ruleset.model import Rulebook
from ...document import Drawing
from ...maths import unit_text
from ...plots import Bar, Mark, PlottedCurve, Points, bar_plot, curve_plot, scatter_plot
from .layout import ComparisonLayout

_POINTS_OF_A_SWEEP = 400
_MOST_BARS = 20
_DIGITS_OF_A_BAR = 3
_LONGEST_BAR_PER_CENT = 100


def axis_label(name: str, unit: str) -> str:
    return f"{name} [{unit_text(unit)}]" if unit else name


def formula_plot(change: RuleChange, data: ComparisonData, layout: ComparisonLayout) -> Drawing | None:
    """A changed quantity under each set, against one symbol of its formula."""
    curves = curves_of_change(change, data.old, data.new)
    if curves is None:
        return None
    caption = f"{curves.quantity.name} under each set"
    if curves.held:
        caption += ", with " + ", ".join(f"{name} = {layout.figures(text)}" for name, text in curves.held.items())
    return curve_plot(
        [PlottedCurve(layout.old, curves.old), PlottedCurve(layout.new, curves.new)],
        axis_label(curves.varied.name, curves.varied.unit),
        axis_label(curves.quantity.name, curves.quantity.unit),
        caption=f"{caption}.",
    )


def values_plot(values: Sequence[tuple[str, Figure, Figure]]) -> Drawing | None:
    """Each value comes with its label, its old figure and its new one. Only numbers get a bar."""
    bars = []
    for label, old, new in values:
        if isinstance(old, float) and isinstance(new, float) and old != 0:
            per_cent = 100 * (new - old) / abs(old)
            bars.append(Bar(label, per_cent, f"{signed(per_cent, _DIGITS_OF_A_BAR)} %"))
    if not bars:
        return None
    return bar_plot(bars[:_MOST_BARS], "Change from old to new [%]", reach=_LONGEST_BAR_PER_CENT)


def fleet_plot(moves: Counter[tuple[str, str]], before: Sequence[str], after: Sequence[str]) -> Drawing:
    """`moves` counts the boats by their old category and their new one."""
    bars = []
    categories = dict.fromkeys([*before, *after])
    for category in sorted(categories, key=lambda name: name == NO_CATEGORY):
        if category in before:
            count = sum(moves[category, new] for new in after)
            bars.append(Bar(f"{category}, old", count, str(count)))
        if category in after:
            count = sum(moves[old, category] for old in before)
            bars.append(Bar(f"{category}, new", count, str(count)))
    return bar_plot(bars, "Boats by proved category")


def size_labels(book: Rulebook) -> tuple[str, str]:
    """For the length and the mass of a boat."""
    length = book.symbols.get(book.hull.size[0]) if book.hull.size else None
    mass = book.symbols.get(book.hull.mass)
    return axis_label("Length", length.unit if length else ""), axis_label("Least mass", mass.unit if mass else "")


def moved_boats_plot(
    check: DecidingCheck, moved: Sequence[BoatFigures], staying: Sequence[BoatFigures], length_label: str
) -> Drawing | None:
    """The figure of a check against the length of the boat, with its limit."""
    everyone = [*staying, *moved]
    old_limit = [(boat.length, boat.old.required) for boat in everyone]
    new_limit = [(boat.length, boat.new.required) for boat in everyone]
    limits = [Points("limit, old", old_limit), Points("limit, new", new_limit)]
    if np.array_equal(old_limit, new_limit, equal_nan=True):
        limits = [Points("limit", new_limit)]
    were_elsewhere = [boat for boat in moved if boat.old.actual != boat.new.actual]
    boats = [
        Points("stays", [(boat.length, boat.new.actual) for boat in staying]),
        Points("moves, old figure", [(boat.length, boat.old.actual) for boat in were_elsewhere]),
        Points("moves", [(boat.length, boat.new.actual) for boat in moved]),
    ]
    return scatter_plot(boats, limits, length_label, axis_label(check.title, check.unit))


def sweep_plot(sweep: Sweep) -> Drawing:
    """For each category, how many boats have it or a better one."""
    first, last = sweep.steps[0], sweep.steps[-1]
    values = np.linspace(first.value, last.value, _POINTS_OF_A_SWEEP)
    lines: list[PlottedCurve] = []
    boats = np.zeros(_POINTS_OF_A_SWEEP)
    for category, at_start in first.categories.items():
        if category == NO_CATEGORY:
            continue
        gained = np.searchsorted([flip.value for flip in sweep.flips if flip.above == category], values, side="right")
        lost = np.searchsorted([flip.value for flip in sweep.flips if flip.below == category], values, side="right")
        boats = boats + at_start + gained - lost
        label = f"{category} or better" if lines else category
        lines.append(PlottedCurve(label, Curve(values, boats)))
    held = {"now": sweep.new} if sweep.old == sweep.new else {"old": sweep.old, "new": sweep.new}
    marks = [Mark(f"{side} {figure(value)}", value) for side, value in held.items() if value is not None]
    return curve_plot(lines, axis_label(sweep.coefficient, sweep.unit), "Boats", marks, span=(first.value, last.value))

"""The sections of a comparison that tell what happens to the boats."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...._analysis.diff.results import (
    NO_CATEGORY,
    OF_BEST_POSSIBLE,
    BoatComparison,
    BoatFigures,
    CheckResult,
    ComparisonData,
    DecidingCheck,
    MoveCause,
    MovedCheck,
    MovedValue,
    Standing,
    Sweep,
)
from ...._base.numbers import DIGITS
from ...._base.words import counted, listed
from ...._evaluation.checks import whereabouts
from ...._language.figures import Figure, digits_to_tell_apart, figure
from ... import maths
from ...document import Block, Bullets, Numeral, Paragraph, Section, Status, Table, Text, tone_of
from ...prose import prose
from ..summary import users_rules_together
from .layout import ABSENT, ComparisonLayout
from .plots import axis_label, fleet_plot, moved_boats_plot, size_labels, sweep_plot, values_plot

_OUT_OF_SCOPE = "out of scope"
_MOST_SCATTER_PLOTS = 4
_DIGITS_OF_A_STEP = 8
_DIGITS_OF_A_FLIP = 6


def standing_text(standing: Standing) -> str:
    if not standing.in_scope:
        return _OUT_OF_SCOPE
    category = standing.category or NO_CATEGORY
    if standing.best_possible == standing.category:
        return category
    return f"{category} ({standing.best_possible} possible)"


def causes_text(causes: Sequence[MoveCause], layout: ComparisonLayout) -> str:
    texts = []
    for of in dict.fromkeys(cause.of for cause in causes):
        text = _causes_of_one_result([cause for cause in causes if cause.of == of], layout)
        texts.append(f"for the best possible, {text}" if of == OF_BEST_POSSIBLE else text)
    return "; ".join(texts)


def _causes_of_one_result(causes: list[MoveCause], layout: ComparisonLayout) -> str:
    alone = [layout.name_of(cause) for cause in causes if cause.alone]
    together = [layout.name_of(cause) for cause in causes if not cause.alone]
    texts = []
    if len(alone) == 1:
        texts.append(alone[0])
    elif alone:
        texts.append(f"{listed(alone, 'or')}, each alone")
    if together:
        texts.append(f"{listed(together)}, only in combination")
    return "; ".join(texts)


def boat_sections(data: ComparisonData, layout: ComparisonLayout) -> Iterator[Section]:
    # A row of a fleet has no list of what is provisional, nor any other detail.
    in_full = [boat for boat in data.boats if boat.old.provisional is not None]
    if len(data.boats) > 1 or len(in_full) < len(data.boats):
        yield Section("The fleet", list(_fleet(data, layout)), anchor="fleet", sheet="Fleet")
    if in_full:
        sections = [Section(boat.name, list(_boat(boat, layout))) for boat in in_full]
        yield Section("Boats", sections, anchor="boats", sheet="Boats")


def sweep_section(sweep: Sweep, layout: ComparisonLayout) -> Section:
    title = f"Sweep of {sweep.coefficient}, clause {sweep.clause}"
    return Section(title, list(_sweep(sweep, layout)), anchor="sweep", sheet="Sweep")


def _count(number: int) -> Text:
    return Numeral(str(number), number) if number else ABSENT


def _fleet(data: ComparisonData, layout: ComparisonLayout) -> Iterator[Block]:
    before = [*data.old.declared.categories, NO_CATEGORY]
    after = [*data.new.declared.categories, NO_CATEGORY]
    counts = Counter({(move.old or NO_CATEGORY, move.new or NO_CATEGORY): move.boats for move in data.moves})
    rows = [(old, *(_count(counts[old, new]) for new in after)) for old in before]
    yield Paragraph(f"Boats by proved category: {layout.old} down, {layout.new} across.", "label")
    yield Table(("", *after), rows, right=range(1, len(after) + 1))
    if layout.has_plots:
        yield fleet_plot(counts, before, after)
    moved = [boat for boat in data.boats if boat.moved]
    if moved:
        yield Section("Boats that move", list(_moved_boats(moved, layout)))
        yield Section("What kind of boat moves", list(_kinds_of_boat(moved, data, layout)))
    hanging = [boat for boat in data.boats if boat.old.hangs_on or boat.new.hangs_on]
    if hanging:
        yield Section("Boats whose result hangs on an unknown", _hanging_boats(hanging, layout))


def _moved_boats(boats: list[BoatComparison], layout: ComparisonLayout) -> Iterator[Block]:
    """Those whose proved category changes come first. If not all can be shown, they are also counted by cause."""
    shown, rest = layout.cut_short(sorted(boats, key=lambda boat: boat.old.category == boat.new.category))
    if rest:
        by_cause = Counter(causes_text(boat.causes, layout) for boat in boats).most_common(layout.most_rows)
        yield Table(("Boats", "Cause"), [(_count(count), cause) for cause, count in by_cause], right=[0])
    rows = [
        (boat.name, standing_text(boat.old), standing_text(boat.new), causes_text(boat.causes, layout))
        for boat in shown
    ]
    yield Table(("Boat", "Old", "New", "Cause"), rows)
    yield from rest


def _kinds_of_boat(boats: list[BoatComparison], data: ComparisonData, layout: ComparisonLayout) -> Iterator[Block]:
    """For each check that moves boats, their sizes and figures. The checks that move most boats come first."""
    by_check: dict[DecidingCheck | None, list[tuple[str, BoatFigures]]] = {}
    for boat in boats:
        if boat.figures:
            by_check.setdefault(boat.figures.check, []).append((boat.name, boat.figures))
    length, mass = size_labels(data.new)
    head = ("Boat", prose(length), prose(mass), "Figure, old", "Figure, new", "Limit, old", "Limit, new")
    for rank, (check, moved) in enumerate(sorted(by_check.items(), key=lambda entry: -len(entry[1]))):
        shown, rest = layout.cut_short(sorted(moved, key=lambda boat: boat[1].length))
        yield Paragraph(f"{_deciding_check(check)}: {counted(len(moved), 'boat')}", "label")
        yield Table(head, [(name, *_figure_cells(figures)) for name, figures in shown], right=range(1, len(head)))
        yield from rest
        if check and layout.has_plots and rank < _MOST_SCATTER_PLOTS:
            plot = moved_boats_plot(check, [figures for _, figures in moved], data.staying[check], length)
            if plot:
                yield plot


def _deciding_check(check: DecidingCheck | None) -> str:
    if check is None:
        return "By no single check"
    title = axis_label(f"{check.clause} {check.title}", check.unit)
    route = f"category {check.category} by option {check.option}" if check.category else ""
    return ", ".join(filter(None, [title, check.method, route]))


def _figure_cells(boat: BoatFigures) -> Iterator[Text]:
    for number in (boat.length, boat.mass, boat.old.actual, boat.new.actual, boat.old.required, boat.new.required):
        yield ABSENT if math.isnan(number) else _cell(number, DIGITS)


def _hanging_boats(boats: list[BoatComparison], layout: ComparisonLayout) -> list[Block]:
    shown, rest = layout.cut_short(boats)
    rows = []
    for boat in shown:
        for label, standing in ((layout.old, boat.old), (layout.new, boat.new)):
            if standing.hangs_on:
                rows.append((boat.name, label, standing_text(standing), ", ".join(standing.hangs_on)))
    return [Table(("Boat", "Under", "Category", "Not held"), rows), *rest]


def _boat(boat: BoatComparison, layout: ComparisonLayout) -> Iterator[Block]:
    old, new = _verdict_cells(boat.old), _verdict_cells(boat.new)
    rows = [(name, old[name] or ABSENT, new[name] or ABSENT) for name in old if old[name] or new[name]]
    yield Table(("", layout.old, layout.new), rows)
    if boat.moved:
        yield Paragraph(f"Cause: {causes_text(boat.causes, layout) or 'not found'}.")
    else:
        yield Paragraph("The verdict does not move.")
    break_evens = [f"Under {layout.old}, {layout.figures(found.text)}" for found in boat.old.break_even or ()]
    break_evens += [f"Under {layout.new}, {layout.figures(found.text)}" for found in boat.new.break_even or ()]
    if break_evens:
        yield Bullets(break_evens)
    if boat.checks:
        yield from _moved_checks(boat.checks, layout)
    if boat.values:
        yield from _moved_values(boat.values, layout)
    else:
        yield Paragraph("No derived value moves.", "label")


def _verdict_cells(standing: Standing) -> dict[str, str]:
    """A row whose cell is empty on both sides is left out."""
    category = standing.category or NO_CATEGORY
    apart, together = users_rules_together(standing.provisional or ())
    provisional = [f"{found.clause} ({found.evidence})" for found in apart]
    if together:
        provisional.append(together)
    return {
        "Category": category if standing.in_scope else _OUT_OF_SCOPE,
        "Best possible": standing.best_possible or NO_CATEGORY,
        "Option": standing.option or ABSENT,
        "Provisional on": ", ".join(dict.fromkeys(provisional)),
        "Hangs on": ", ".join(standing.hangs_on),
    }


def _moved_checks(checks: Sequence[MovedCheck], layout: ComparisonLayout) -> Iterator[Block]:
    """Options that make the same check share a row."""
    options: dict[MovedCheck, list[str]] = {}
    for check in checks:
        options.setdefault(replace(check, option=None), []).append(check.option or "")
    rows = [
        (check.clause, check.title, _where_checked(check, names), _check_result(check.old), _check_result(check.new))
        for check, names in options.items()
    ]
    shown, rest = layout.cut_short(rows)
    yield Paragraph("Checks that change", "label")
    yield Table(("Clause", "Check", "Where", "Old", "New"), shown)
    yield from rest


def _where_checked(check: MovedCheck, options: list[str]) -> str:
    method = f"method {check.method}" if check.method else None
    where = ", ".join(filter(None, [check.category, whereabouts(check.item, check.condition, method)]))
    if any(options):
        where += f"; option {', '.join(options)}"
    return where


def _check_result(result: CheckResult | None) -> Text:
    if result is None:
        return "not made"
    status = Status(result.status.replace("_", " "), tone_of(result.status))
    if result.operator is None:
        return status
    actual, required = _told_apart(result.actual, result.required)
    needs = (f", needs {result.operator} ", required)
    if result.actual is None:
        return status, *needs
    return status, ": ", actual, *needs


def _moved_values(values: Sequence[MovedValue], layout: ComparisonLayout) -> Iterator[Block]:
    shown, rest = layout.cut_short(values)
    head = ("Clause", "Symbol", "Where", "Old", "New", "Unit", "Cause")
    yield Paragraph("Values that move", "label")
    yield Table(head, [_value_row(value, layout) for value in shown], right=(3, 4))
    yield from rest
    if layout.has_plots:
        plot = values_plot([(f"{value.symbol} {_where_moved(value)}", value.old, value.new) for value in values])
        if plot:
            yield plot


def _value_row(value: MovedValue, layout: ComparisonLayout) -> tuple[Text, ...]:
    old, new = _told_apart(value.old, value.new)
    unit = " / ".join(map(maths.unit_text, dict.fromkeys([value.old_unit, value.new_unit])))
    return (
        value.clause,
        maths.symbol(value.symbol),
        _where_moved(value),
        old,
        new,
        unit,
        causes_text(value.causes, layout),
    )


def _where_moved(value: MovedValue) -> str:
    option = f"option {value.option}" if value.option else None
    return ", ".join(filter(None, [value.category, option, whereabouts(value.item, value.condition, None)]))


def _told_apart(first: Figure, second: Figure) -> tuple[Text, Text]:
    """Two figures, with digits enough to see that they differ."""
    digits = DIGITS
    if isinstance(first, float) and isinstance(second, float):
        digits = digits_to_tell_apart(first, second)
    return _cell(first, digits), _cell(second, digits)


def _cell(value: Figure, digits: int) -> Text:
    if isinstance(value, float):
        return Numeral(figure(value, digits), value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return figure(value)


def _sweep(sweep: Sweep, layout: ComparisonLayout) -> Iterator[Block]:
    coefficient = axis_label(sweep.coefficient, sweep.unit)
    categories = list(sweep.steps[0].categories)
    rows = [(_cell(step.value, _DIGITS_OF_A_STEP), *map(_count, step.categories.values())) for step in sweep.steps]
    yield Paragraph(f"Boats by proved category under {layout.new}.", "label")
    yield Table((coefficient, *categories), rows, right=range(len(categories) + 1))
    if layout.has_plots:
        yield sweep_plot(sweep)
    if not sweep.flips:
        yield Paragraph("No boat has another category at any of these values.")
        return
    shown, rest = layout.cut_short(sweep.flips)
    flips = [
        (_cell(flip.value, _DIGITS_OF_A_FLIP), flip.name, flip.below or NO_CATEGORY, flip.above or NO_CATEGORY)
        for flip in shown
    ]
    yield Section("Where boats flip", [Table((coefficient, "Boat", "Below", "Above"), flips, right=[0]), *rest])

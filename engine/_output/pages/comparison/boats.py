"""The sections of a comparison that tell what happens to the boats."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from ...._analysis.diff.results import BoatComparison, Cause, MovedCheck, MovedValue, Outcome, Standing, Sweep
from ...._analysis.diff.sweep import NONE
from ...._api.comparison import Comparison
from ...._language.figures import Figure, digits_to_tell_apart, figure
from ... import maths
from ...document import Block, Bullets, Number, Paragraph, Section, Status, Table, Text, Tone
from ..advice.phrases import listed
from .plots import fleet_plot, sweep_plot, values_plot
from .rules import ABSENT, cut_short, labels_of

_TONES: dict[str, Tone] = {"pass": "pass", "fail": "fail", "unknown": "unknown"}


def standing_text(standing: Standing) -> str:
    if not standing.in_scope:
        return "out of scope"
    still = f" ({standing.best_possible} possible)" if standing.best_possible != standing.category else ""
    return f"{standing.category or NONE}{still}"


def causes_text(causes: Sequence[Cause]) -> str:
    def named(chosen: list[Cause]) -> list[str]:
        return [f"{cause.clause} {cause.symbol}".strip() for cause in chosen]

    texts = []
    for of in dict.fromkeys(cause.of for cause in causes):
        alone = named([cause for cause in causes if cause.of == of and cause.alone])
        together = named([cause for cause in causes if cause.of == of and not cause.alone])
        text = listed(alone, "or") + (", each alone" if alone[1:] else "")
        text += f"{'; ' * bool(alone)}{listed(together)}, only in combination" if together else ""
        texts.append(f"for the best possible, {text}" if of == "best_possible" else text)
    return "; ".join(texts)


def boat_sections(comparison: Comparison, most: int, plots: bool) -> Iterator[Section]:
    labels = labels_of(comparison)
    in_full = [boat for boat in comparison.boats if boat.old.provisional is not None]
    if len(comparison.boats) > 1 or len(in_full) < len(comparison.boats):
        yield Section("The fleet", list(_fleet(comparison, labels, most, plots)), anchor="fleet", sheet="Fleet")
    if in_full:
        sections = [Section(boat.name, list(_boat(boat, labels, most, plots))) for boat in in_full]
        yield Section("Boats", sections, anchor="boats", sheet="Boats")
    if sweep := comparison.sweep:
        title = f"Sweep of {sweep.coefficient}, clause {sweep.clause}"
        yield Section(title, list(_sweep(sweep, labels[1], most, plots)), anchor="sweep", sheet="Sweep")


def _count(number: int) -> Text:
    return Number(str(number), number) if number else ABSENT


def _fleet(comparison: Comparison, labels: tuple[str, str], most: int, plots: bool) -> Iterator[Block]:
    before, after = ([*book.declared.categories, NONE] for book in comparison._books)
    counts = Counter({(move.old or NONE, move.new or NONE): move.boats for move in comparison.moves})
    cells = [(old, *(_count(counts[old, new]) for new in after)) for old in before]
    yield Paragraph(f"Boats by proved category: {labels[0]} down, {labels[1]} across.", "label")
    yield Table(("", *after), cells, right=range(1, len(after) + 1))
    yield from [fleet_plot(counts, before, after)] if plots else []
    moved = [boat for boat in comparison.boats if boat.moved]
    if moved:
        why = Counter(causes_text(boat.causes) for boat in moved)
        moved.sort(key=lambda boat: boat.old.category == boat.new.category)
        shown, rest = cut_short(moved, most)
        rows = [(b.name, standing_text(b.old), standing_text(b.new), causes_text(b.causes)) for b in shown]
        tally = Table(("Boats", "Cause"), [(_count(count), text) for text, count in why.most_common(most)], right=[0])
        yield Section(
            "Boats that move", [*([tally] if rest else []), Table(("Boat", "Old", "New", "Cause"), rows), *rest]
        )
    if hanging := [boat for boat in comparison.boats if boat.old.hangs_on or boat.new.hangs_on]:
        shown, rest = cut_short(hanging, most)
        sides = [(b.name, label, side) for b in shown for label, side in zip(labels, (b.old, b.new), strict=True)]
        rows = [(name, label, standing_text(s), ", ".join(s.hangs_on)) for name, label, s in sides if s.hangs_on]
        table = Table(("Boat", "Under", "Category", "Not held"), rows)
        yield Section("Boats whose result hangs on an unknown", [table, *rest])


def _boat(boat: BoatComparison, labels: tuple[str, str], most: int, plots: bool) -> Iterator[Block]:
    sides = (boat.old, boat.new)
    rows = {
        "Category": [side.category or (NONE if side.in_scope else "out of scope") for side in sides],
        "Best possible": [side.best_possible or NONE for side in sides],
        "Option": [side.option or ABSENT for side in sides],
        "Provisional on": [_provisional(side) for side in sides],
        "Hangs on": [", ".join(side.hangs_on) for side in sides],
    }
    yield Table(
        ("", *labels), [(name, *(cell or ABSENT for cell in cells)) for name, cells in rows.items() if any(cells)]
    )
    yield Paragraph(
        f"Cause: {causes_text(boat.causes) or 'not found'}." if boat.moved else "The verdict does not move."
    )
    unknowns = [
        f"Under {label}, {found.text}"
        for label, side in zip(labels, sides, strict=True)
        for found in side.break_even or ()
    ]
    yield from [Bullets(unknowns)] if unknowns else []
    if boat.checks:
        shown, rest = cut_short(_check_rows(boat.checks), most)
        yield Paragraph("Checks that change", "label")
        yield from (Table(("Clause", "Check", "Where", "Old", "New"), shown), *rest)
    if boat.values:
        values, rest = cut_short(boat.values, most)
        head = ("Clause", "Symbol", "Where", "Old", "New", "Unit", "Cause")
        yield Paragraph("Values that move", "label")
        yield from (Table(head, [_value_row(value) for value in values], right=(3, 4)), *rest)
        yield from values_plot([(f"{v.symbol} {_where(v)}", v.old, v.new) for v in boat.values]) if plots else []
    else:
        yield Paragraph("No derived value moves.", "label")


def _provisional(standing: Standing) -> str:
    return ", ".join(dict.fromkeys(f"{found.clause} ({found.evidence})" for found in standing.provisional or ()))


def _where(moved: MovedValue | MovedCheck, option: bool = True) -> str:
    places = [moved.category, f"option {moved.option}" if option and moved.option else None, moved.item]
    return ", ".join(filter(None, [*places, moved.condition and moved.condition.replace("_", " ")]))


def _figures(first: Figure, second: Figure) -> list[Text]:
    """With digits enough to tell them apart."""
    digits = digits_to_tell_apart(first, second) if isinstance(first, float) and isinstance(second, float) else 5

    def shown(value: Figure) -> Text:
        if isinstance(value, float):
            return Number(figure(value, digits), value)
        return ("yes" if value else "no") if isinstance(value, bool) else figure(math.nan if value is None else value)

    return [shown(first), shown(second)]


def _value_row(value: MovedValue) -> tuple[Text, ...]:
    unit = " / ".join(map(maths.unit_text, dict.fromkeys((value.old_unit, value.new_unit))))
    figures = _figures(value.old, value.new)
    return value.clause, maths.symbol(value.symbol), _where(value), *figures, unit, causes_text(value.causes)


def _check_rows(checks: Sequence[MovedCheck]) -> list[tuple[Text, ...]]:
    """Options that make the same check share a row."""
    alike: dict[tuple[str, str, str, Outcome | None, Outcome | None], list[str]] = {}
    for check in checks:
        where = ", ".join(filter(None, [_where(check, option=False), check.method and f"method {check.method}"]))
        alike.setdefault((check.clause, check.title, where, check.old, check.new), []).append(check.option or "")
    return [
        (clause, title, where + f"; option {', '.join(options)}" * any(options), _outcome(old), _outcome(new))
        for (clause, title, where, old, new), options in alike.items()
    ]


def _outcome(outcome: Outcome | None) -> Text:
    if outcome is None:
        return "not made"
    status = Status(outcome.status.replace("_", " "), _TONES.get(outcome.status, "plain"))
    if outcome.operator is None:
        return status
    actual, required = _figures(outcome.actual, outcome.required)
    return status, *([] if outcome.actual is None else [": ", actual]), f", needs {outcome.operator} ", required


def _sweep(sweep: Sweep, label: str, most: int, plots: bool) -> Iterator[Block]:
    unit = f" [{maths.unit_text(sweep.unit)}]" if sweep.unit else ""
    names = list(sweep.steps[0].categories)
    rows = [(Number(figure(s.value, 8), s.value), *(_count(s.categories[name]) for name in names)) for s in sweep.steps]
    yield Paragraph(f"Boats by proved category under {label}.", "label")
    yield Table((sweep.coefficient + unit, *names), rows, right=range(len(names) + 1))
    yield from [sweep_plot(sweep, sweep.coefficient + unit)] if plots else []
    if not sweep.flips:
        yield Paragraph("No boat has another category at any of these values.")
        return
    shown, rest = cut_short(sweep.flips, most)
    flips = [(Number(figure(f.value, 6), f.value), f.name, f.below or NONE, f.above or NONE) for f in shown]
    yield Section("Where boats flip", [Table((sweep.coefficient + unit, "Boat", "Below", "Above"), flips, [0]), *rest])

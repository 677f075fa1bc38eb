"""Where every chain of links ends: the lines of the boat file, the keys that it leaves out, and its curves."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from ...._analysis.records.record import without_folder
from ...._base.curve import Curve
from ...._evaluation.inputs import EVERY_CONDITION, Slot
from ...._evaluation.trace import How, Step
from ...._language.tree import CATEGORY, CONDITION
from ...._language.values import Kind
from ... import maths
from ...document import Anchor, Block, Link, Paragraph, Section, Span, Table, Text, joined
from ..wording import prose
from .cells import anchor_of, aside, measured, number
from .selection import Selection
from .steps import is_input

_POINTS = "points"
_MOST_POINTS = 400
_COLUMNS_ON_A_PAGE = 12
_FEWEST_ROWS = 6

_CheckAnchors: TypeAlias = dict[Slot, list[Anchor]]
"""A check that is only a declaration has no working, so its links lead to the declaration itself."""


def inputs_section(selection: Selection, missing: Sequence[Block] = ()) -> Section:
    assessed = selection.assessment
    anchors = _anchors_of_declarations(selection)
    lines = _slots_by_line(selection)
    files = [without_folder(selection.run.inputs.where.file, assessed), *assessed.boat.attachments]
    blocks: list[Block] = [
        Paragraph(f"From {', '.join(files)}.", "quiet"),
        Table(("Line", "Key", "As written", "Read as"), [_stated_row(selection, slots, anchors) for slots in lines]),
    ]
    absent = [step for step in selection.in_order() if is_input(step) and step.origin is None]
    if absent:
        rows = [_absent_row(selection, step, anchors) for step in absent]
        blocks.append(Section("Keys that the file leaves out", [Table(("Key", "Meaning", "Taken as"), rows)]))
    blocks += missing
    curves = list(_curve_tables(selection, [slots[0] for slots in lines]))
    if curves:
        blocks.append(Section("Points of the curves", curves, _POINTS, sheet="Curves"))
    return Section("Inputs", blocks, "inputs", sheet="Inputs")


def _anchors_of_declarations(selection: Selection) -> _CheckAnchors:
    anchors: _CheckAnchors = {}
    for one in selection.every_check():
        if one.check.declared:
            for slot in selection.trace.uses(one.row.node, one.row.place):
                anchors.setdefault(slot, []).append(Anchor(one.anchor))
    return anchors


def _slots_by_line(selection: Selection) -> list[list[Slot]]:
    """In the order of the file. One line may serve every condition or category."""
    origins = selection.run.inputs.origins
    lines: dict[tuple[str, int], list[Slot]] = {}
    for slot, origin in origins.items():
        lines.setdefault((slot[0], id(origin)), []).append(slot)
    return sorted(lines.values(), key=lambda slots: origins[slots[0]].where.line or 0)


def _key(selection: Selection, slot: Slot) -> Text:
    place = {CONDITION: EVERY_CONDITION, **selection.run.place(slot)}
    path = selection.book.declared.inputs[slot[0]].path(place)
    return Span(path.replace(f"conditions.{EVERY_CONDITION}.", ""), "code")


def _stated_row(selection: Selection, slots: list[Slot], check_anchors: _CheckAnchors) -> list[Text]:
    origin = selection.run.inputs.origins[slots[0]]
    anchors = [Anchor(slots[0][0])]
    for slot in slots:
        # A figure that has a working of its own is linked to that instead.
        if slot not in selection.steps or is_input(selection.steps[slot]):
            anchors += [Anchor(anchor_of(slot)), *check_anchors.get(slot, [])]
    as_written = origin.text if origin.how in ("", How.STATED) else ""  # What a mesh gave was never written.
    remarks = "; ".join(filter(None, [origin.how, origin.reference]))
    return [
        (*anchors, str(origin.where.line or "")),
        _key(selection, slots[0]),
        (as_written, aside(remarks)),
        _as_read(selection, slots),
    ]


def _as_read(selection: Selection, slots: list[Slot]) -> Text:
    symbol = selection.book.symbols[slots[0][0]]
    values = selection.run.inputs.values
    if len({values[slot] for slot in slots}) > 1:
        return joined([(f"{selection.run.place(slot)[CATEGORY]}: ", number(values[slot])) for slot in slots])
    value = measured(values[slots[0]], symbol.unit)
    return Link(value, _POINTS) if symbol.kind is Kind.CURVE else value


def _absent_row(selection: Selection, step: Step, check_anchors: _CheckAnchors) -> list[Text]:
    key = (Anchor(anchor_of(step.slot)), *check_anchors.get(step.slot, []), _key(selection, step.slot))
    return [key, prose(step.symbol.meaning), measured(step.value, step.symbol.unit)]


def _curve_tables(selection: Selection, slots: list[Slot]) -> Iterator[Block]:
    """Curves with the same angles share a table."""
    by_angles: dict[tuple[float, ...], list[tuple[str, Curve]]] = {}
    for slot in slots:
        value = selection.run.inputs.values[slot]
        if isinstance(value, Curve):
            curve = _as_given(value)
            name = selection.where(selection.run.place(slot)) or selection.book.symbols[slot[0]].name
            heading = f"{name} [{maths.unit_text(value.unit)}]"
            by_angles.setdefault(tuple(curve.x.tolist()), []).append((heading, curve))
    for angles, columns in by_angles.items():
        headings = [heading for heading, _ in columns]
        if len(angles) > _MOST_POINTS:
            yield Paragraph((joined(headings), f": {len(angles)} points, which the JSON record holds."))
            continue
        head = ["Angle [deg]", *headings]
        points = zip(angles, *(curve.y.tolist() for _, curve in columns), strict=True)
        rows = [[number(value) for value in point] for point in points]
        abreast = min(_COLUMNS_ON_A_PAGE // (len(head) + 1), len(rows) // _FEWEST_ROWS)
        yield Table(head, rows, right=range(len(head)), abreast=max(1, abreast))


def _as_given(curve: Curve) -> Curve:
    """Without a side that only mirrors the other. Where the sides differ, heel to port is negative."""
    if curve.sides:
        curve = curve.sides[0]
    from_upright = curve.between(max(0.0, float(curve.x[0])), float(curve.x[-1])) or curve
    is_symmetric = list(from_upright.mirrored().y) == list(curve.y)
    return from_upright if is_symmetric else curve

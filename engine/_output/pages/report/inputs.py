"""Where every chain of links ends: the lines of the boat file, the keys that it leaves out, and its curves."""

from __future__ import annotations

from collections.abc import Iterator

from ...._analysis.records.record import without_folder
from ...._base.curve import Curve
from ...._evaluation.inputs import EVERY_CONDITION, Origin, Slot
from ...._language.tree import CATEGORY, CONDITION
from ...._language.values import Kind
from ... import maths
from ...document import Anchor, Block, Link, Paragraph, Section, Span, Table, Text, joined
from ..summary import prose
from .cells import anchor_of, aside, measured, number
from .selection import Selection
from .working import is_input

_POINTS = 400
_ABREAST = 12


def inputs_section(selection: Selection) -> Section:
    stated: dict[tuple[str, int], list[Slot]] = {}
    origins = selection.run.inputs.origins
    # One line may serve every condition or category.
    for slot, origin in origins.items():
        stated.setdefault((slot[0], id(origin)), []).append(slot)
    declared: dict[Slot, list[Text]] = {}
    for one in selection.every_check():
        if one.check.declared:
            for slot in selection.trace.uses(one.row.node, one.row.place):
                declared.setdefault(slot, []).append(Anchor(one.anchor))
    groups = sorted(stated.values(), key=lambda slots: origins[slots[0]].where.line or 0)
    rows = [_line(selection, slots, origins[slots[0]], declared) for slots in groups]
    boat = selection.assessment.boat
    files = [
        without_folder(selection.run.inputs.where.file, selection.assessment),
        *(boat.attachments if boat else ()),
    ]
    blocks: list[Block] = [Table(("Line", "Key", "As written", "Read as"), rows)]
    if absent := [step for step in selection.in_order() if is_input(step) and step.origin is None]:
        lines = [
            (
                (Anchor(anchor_of(step.slot)), *declared.get(step.slot, ()), _key(selection, step.slot)),
                prose(step.symbol.meaning),
                measured(step.value, step.symbol.unit),
            )
            for step in absent
        ]
        blocks.append(Section("Keys that the file leaves out", [Table(("Key", "Meaning", "Taken as"), lines)]))
    if curves := list(_curves(selection, [slots[0] for slots in groups])):
        blocks.append(Section("Points of the curves", curves, "points", sheet="Curves"))
    return Section("Inputs", [Paragraph(f"From {', '.join(files)}.", "quiet"), *blocks], "inputs", sheet="Inputs")


def _key(selection: Selection, slot: Slot) -> Text:
    place = {CONDITION: EVERY_CONDITION, **selection.run.place(slot)}
    path = selection.book.declared.inputs[slot[0]].path(place)
    return Span(path.replace(f"conditions.{EVERY_CONDITION}.", ""), "code")


def _line(selection: Selection, slots: list[Slot], origin: Origin, checks: dict[Slot, list[Text]]) -> list[Text]:
    symbol, values = selection.book.symbols[slots[0][0]], selection.run.inputs.values
    # A figure that is also derived is linked to its working instead.
    own = [slot for slot in slots if slot not in selection.steps or is_input(selection.steps[slot])]
    anchors = [(Anchor(anchor_of(slot)), *checks.get(slot, ())) for slot in own]
    read: Text = measured(values[slots[0]], symbol.unit)
    if len({values[slot] for slot in slots}) > 1:
        read = joined([(f"{selection.run.place(s)[CATEGORY]}: ", number(values[s])) for s in slots])
    remarks = "; ".join(filter(None, [origin.how, origin.reference]))
    return [
        (Anchor(symbol.key), *anchors, str(origin.where.line or "")),
        _key(selection, slots[0]),
        ("" if origin.how else origin.text, aside(remarks)),
        Link(read, "points") if symbol.kind is Kind.CURVE else read,
    ]


def _curves(selection: Selection, slots: list[Slot]) -> Iterator[Block]:
    """Curves with the same angles share a table. The mirrored side is left out."""
    tables: dict[tuple[float, ...], list[tuple[Text, list[float]]]] = {}
    for slot in slots:
        if isinstance(curve := selection.run.inputs.values[slot], Curve):
            curve = curve.sides[0] if curve.sides else curve  # To starboard, with heel to port as negative.
            upright = curve.between(max(0.0, float(curve.x[0])), float(curve.x[-1])) or curve
            mirrored = upright.mirrored()
            given = upright if list(mirrored.y) == list(curve.y) else curve
            name = selection.where(selection.run.place(slot)) or selection.book.symbols[slot[0]].name
            column = (f"{name} [{maths.unit_text(curve.unit)}]", given.y.tolist())
            tables.setdefault(tuple(given.x.tolist()), []).append(column)
    for angles, columns in tables.items():
        head = ["Angle [deg]", *(name for name, _ in columns)]
        if len(angles) > _POINTS:
            yield Paragraph((joined(head[1:]), f": {len(angles)} points, which the JSON record holds."))
        else:
            rows = [[number(value) for value in row] for row in zip(angles, *(y for _, y in columns), strict=True)]
            yield Table(head, rows, range(len(head)), abreast=max(1, min(_ABREAST // (len(head) + 1), len(rows) // 6)))

"""The sections of a comparison that tell how the rules differ."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal, TypeVar

from ...._analysis.diff.results import Change, Part, Reach, Remark
from ...._analysis.diff.rules import CHANGED
from ...._api.comparison import Comparison
from ...._language.expressions import Constant, NotHeld
from ...._language.printer import bare
from ...._language.tree import Node
from ...._ruleset.model import Rulebook
from ... import maths
from ...document import Block, Paragraph, Section, Span, Table, Text, joined
from .marking import changed_parts
from .plots import formula_plots

# Between unrelated sets, hundreds of rules come and go. Past this many, each gets a row and not a section.
_IN_FULL = 20
ABSENT = "-"
_Row = TypeVar("_Row")


def labels_of(comparison: Comparison) -> tuple[str, str]:
    """What to call each side."""

    def label(book: Rulebook) -> str:
        return book.id + "".join(f", {name} = {value}" for name, value in book.sources.settings)

    old, new = map(label, comparison._books)
    return (old, new) if old != new else (f"{old} (old)", f"{new} (new)")


def cut_short(rows: Sequence[_Row], most: int) -> tuple[Sequence[_Row], list[Block]]:
    """The rows to show, and what to say of the rest."""
    rest = Paragraph(f"And {len(rows) - most} more, which --json and a report as .xlsx list.", "quiet")
    return rows[:most], [rest] if len(rows) > most else []


def change_sections(comparison: Comparison, most: int, plots: bool) -> Iterator[Section]:
    if comparison.changes:
        blocks = list(_changes(comparison, comparison.changes, most, plots))
        yield Section("Technical changes", blocks, anchor="changes", sheet="Changes")


def sections_apart(comparison: Comparison, most: int) -> Iterator[Section]:
    if comparison.equivalent:
        blocks = list(_changes(comparison, comparison.equivalent, most, plots=False))
        yield Section("Rewritten, but equivalent", blocks, anchor="equivalent", sheet="Equivalent")
    apart = (
        ("Changes that no calculation here can show", "Not calculable", comparison.not_calculable),
        ("Editorial changes", "Editorial", comparison.editorial),
        ("Not compared, for want of the text", "Not compared", comparison.not_compared),
    )
    for title, sheet, remarks in apart:
        if remarks:
            yield Section(title, _remarks(remarks, most), anchor=sheet.lower(), sheet=sheet)


def _remarks(remarks: Sequence[Remark], most: int) -> list[Block]:
    alike: dict[tuple[str, str, str], list[str]] = {}
    for remark in remarks:
        alike.setdefault((remark.clause, remark.text, remark.evidence or ""), []).append(remark.symbol or "")
    rows = [
        (clause, joined([", ".join(filter(None, names)), text], ": "), evidence)
        for (clause, text, evidence), names in alike.items()
    ]
    shown, rest = cut_short(rows, most)
    width = 3 if any(remark.evidence for remark in remarks) else 2
    return [Table(("Clause", "What", "Evidence")[:width], [row[:width] for row in shown]), *rest]


def _changes(comparison: Comparison, changes: Sequence[Change], most: int, plots: bool) -> Iterator[Block]:
    labels = labels_of(comparison)
    in_brief = [change for change in changes if change.change != CHANGED]
    in_brief = in_brief if len(in_brief) > _IN_FULL else []
    for change in (change for change in changes if not in_brief or change.change == CHANGED):
        rows: list[tuple[Text, Text, Text]] = [_part_row(part) for part in change.parts]
        if change.old_evidence or change.new_evidence:
            rows.append((Span("evidence", "quiet"), change.old_evidence or ABSENT, change.new_evidence or ABSENT))
        blocks: list[Block] = [Table(("", *labels), rows), *(Paragraph(text, "quiet") for text in change.sources)]
        blocks += [Table((), _reach_rows(change.reaches))] if change.reaches != Reach() else []
        blocks += formula_plots(comparison._books, labels, change) if plots else []
        how = "" if change.change == CHANGED else f", {change.change}"
        meaning = (change.meaning and f": {change.meaning}") + (change.unit and f" [{maths.unit_text(change.unit)}]")
        yield Section(f"{change.clause} {change.symbol}{how}{meaning}", blocks)
    if in_brief:
        shown, rest = cut_short(in_brief, most)
        listed = [(c.clause, c.symbol, c.change, c.meaning, c.new_evidence or c.old_evidence or "") for c in shown]
        yield Section("Added and removed", [Table(("Clause", "Rule", "", "Meaning", "Evidence"), listed), *rest])


def _part_row(part: Part) -> tuple[Text, Text, Text]:
    old, new = part._formulas
    return (
        part.part or ("value" if isinstance(old or new, Constant | NotHeld | None) else "formula"),
        _side(part.old, old, new, "removed"),
        _side(part.new, new, old, "added"),
    )


def _side(text: str | None, node: Node | None, other: Node | None, style: Literal["added", "removed"]) -> Text:
    if node is None:
        return ABSENT if text is None else Span(text, style)
    marked = changed_parts(node, other) if other else []
    return maths.formula(node, marked=lambda part: any(bare(part) is each for each in marked))


def _reach_rows(reach: Reach) -> list[tuple[Text, Text]]:
    kinds = {
        "quantities": joined([maths.symbol(name) for name in reach.quantities]),
        "checks": "; ".join(f"{check.clause} {check.title}" for check in reach.checks),
        "options": ", ".join(reach.options),
        "notices": "; ".join(f"{notice.clause} {notice.title}" for notice in reach.notices),
    }
    return [(f"Reaches {kind}", names) for kind, names in kinds.items() if names]

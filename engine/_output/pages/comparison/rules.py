"""The sections of a comparison that tell how the rules differ."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from ...._analysis.diff.facets import formulas_using
from ...._analysis.diff.results import CHANGED, ChangedPart, ComparisonData, Reach, Remark, RuleChange
from ...._language.expressions import Constant, Logic, Not, NotHeld, OneItem, OneOf, Reference
from ...._language.mechanism import Mechanism
from ...._language.printer import bare, to_text
from ...._language.tree import Node, with_children
from ...._ruleset.model import Role
from ...._ruleset.sources import USER
from ... import maths
from ...document import Block, Paragraph, Section, Span, Table, Text, joined
from ...prose import prose, spoken
from ...sentences import sentence
from .layout import ABSENT, ComparisonLayout, has_printed_name
from .plots import formula_plot

# Between unrelated sets, hundreds of rules come and go. Past this many, each gets a row and not a section.
_ADDED_OR_REMOVED_IN_FULL = 20
_MOST_FORMULAS = 4


def technical_changes(data: ComparisonData, layout: ComparisonLayout) -> Iterator[Section]:
    if data.rules.changes:
        blocks = _changes(data.rules.changes, data, layout)
        yield Section("Technical changes", blocks, anchor="changes", sheet="Changes")


def table_of_changes(data: ComparisonData, layout: ComparisonLayout) -> Iterator[Section]:
    """As a committee's form has it. The editor's reason is the `source` that the draft gives."""
    rows = []
    shown, rest = layout.cut_short(data.rules.changes)
    for change in shown:
        reason = change.sources[0] if change.sources else ""
        if change.new_evidence == USER:
            reason = data.new.symbols[change.key].source if change.key in data.new.symbols else ""
        rows.append((change.clause, _change_in_brief(change), reason or Span("No reason is given.", "quiet")))
    if rows:
        yield Section("Changes and reasons", [Table(("Clause", "Change", "Reason"), rows), *rest], anchor="reasons")


def _change_in_brief(change: RuleChange) -> Text:
    if change.change != CHANGED:
        return prose(f"{_subject(change)}: {change.change}")
    parts: list[Text] = []
    for part in change.parts:
        label = f"{part.part}: " if part.part else ""
        old, new = (
            maths.formula(node) if node else spoken(text or "")
            for node, text in zip(part.formulas, (part.old, part.new), strict=True)
        )
        if old and new:
            parts.append((label, old, " becomes ", new))
        else:
            parts.append((label, old or new, " is removed" if old else " is added"))
    return prose(_subject(change)), ". ", joined(parts, "; ")


def sections_apart(data: ComparisonData, layout: ComparisonLayout) -> Iterator[Section]:
    """The differences that are no technical change."""
    if data.rules.equivalent:
        blocks = _changes(data.rules.equivalent, data, replace(layout, has_plots=False))
        yield Section("Rewritten, but equivalent", blocks, anchor="equivalent", sheet="Equivalent")
    lists = (
        ("Changes that no calculation here can show", "Not calculable", data.rules.not_calculable),
        ("Editorial changes", "Editorial", data.rules.editorial),
        ("Not compared", "Not compared", data.rules.not_compared),
    )
    for title, sheet, remarks in lists:
        if remarks:
            yield Section(title, _remarks(remarks, layout), anchor=sheet.lower(), sheet=sheet)


def _remarks(remarks: Sequence[Remark], layout: ComparisonLayout) -> list[Block]:
    """Symbols of one clause share a row if the same is said of them."""
    symbols: dict[Remark, list[str]] = {}
    for remark in remarks:
        symbols.setdefault(replace(remark, symbol=None), []).append(remark.symbol or "")
    rows = []
    for remark, names in symbols.items():
        what = joined([", ".join(filter(None, names)), remark.text], ": ")
        rows.append((remark.clause, what, remark.evidence or ""))
    shown, rest = layout.cut_short(rows)
    if any(remark.evidence for remark in remarks):
        return [Table(("Clause", "What", "Evidence"), shown), *rest]
    return [Table(("Clause", "What"), [row[:2] for row in shown]), *rest]


def _changes(changes: Sequence[RuleChange], data: ComparisonData, layout: ComparisonLayout) -> list[Section]:
    added_or_removed = [change for change in changes if change.change != CHANGED]
    if len(added_or_removed) <= _ADDED_OR_REMOVED_IN_FULL:
        return [_change(change, data, layout) for change in changes]
    sections = [_change(change, data, layout) for change in changes if change.change == CHANGED]
    return [*sections, _added_and_removed(added_or_removed, layout)]


def _change(change: RuleChange, data: ComparisonData, layout: ComparisonLayout) -> Section:
    rows = [row for part in change.parts for row in _part_rows(part, data)]
    rows += _within_formulas(change, data)
    evidence = (change.old_evidence or ABSENT, change.new_evidence or ABSENT)
    blocks: list[Block] = []
    if layout.is_redline:
        blocks += [_redlined(*row) for row in rows]
        blocks.append(Paragraph(f"Evidence: {evidence[0]} before, {evidence[1]} after.", "quiet"))
    else:
        if change.old_evidence or change.new_evidence:
            rows.append((Span("evidence", "quiet"), *evidence))
        blocks.append(Table(("", layout.old, layout.new), rows))
    if change in data.not_exercised:
        blocks.append(Paragraph("No boat here exercises this change.", tone="unknown"))
    blocks += [Paragraph(source, "quiet") for source in change.sources]
    if change.reaches != Reach():
        blocks.append(_reach(change.reaches))
    plot = formula_plot(change, data, layout) if layout.has_plots else None
    if plot:
        blocks.append(plot)
    return Section(_title(change), blocks)


def _redlined(label: Text, old: Text, new: Text) -> Paragraph:
    sides: list[Text] = []
    if old != ABSENT:
        # LibreOffice does not strike an equation out, so an arrow tells the old from the new.
        sides.append(Span(old if new == ABSENT else (old, "  →"), "removed"))
    if new != ABSENT:
        sides.append(Span(new, "added"))
    return Paragraph((Span((label, ":  "), "quiet"), joined(sides, "  ")), "working")


def _subject(change: RuleChange) -> str:
    if change.meaning and has_printed_name(change):
        return f"{change.meaning} ({change.symbol})"
    return change.meaning or change.symbol


def _title(change: RuleChange) -> str:
    title = f"{change.clause} {_subject(change)}"
    if change.change != CHANGED:
        title += f", {change.change}"
    if change.unit:
        title += f" [{maths.unit_text(change.unit)}]"
    return title


def _added_and_removed(changes: Sequence[RuleChange], layout: ComparisonLayout) -> Section:
    shown, rest = layout.cut_short(changes)
    rows = [
        (change.clause, change.symbol, change.change, change.meaning, change.new_evidence or change.old_evidence or "")
        for change in shown
    ]
    return Section("Added and removed", [Table(("Clause", "Rule", "", "Meaning", "Evidence"), rows), *rest])


def _reach(reach: Reach) -> Table:
    kinds = {
        "quantities": joined([maths.symbol(name) for name in reach.quantities]),
        "checks": "; ".join(f"{check.clause} {check.title}" for check in reach.checks),
        "options": ", ".join(reach.options),
        "notices": "; ".join(f"{notice.clause} {notice.title}" for notice in reach.notices),
    }
    return Table((), [(f"Reaches {kind}", names) for kind, names in kinds.items() if names])


def _within_formulas(change: RuleChange, data: ComparisonData) -> Iterator[tuple[Text, Text, Text]]:
    """A coefficient in each formula that uses it. That of a table is shown so only if just one cell has changed."""
    if change.change != CHANGED or change.key not in data.new.symbols:
        return
    if data.new.symbols[change.key].role is not Role.COEFFICIENT:
        return
    values = [bare(book.definitions[change.key]) for book in (data.old, data.new)]
    if not all(isinstance(value, Constant | NotHeld) for value in values):
        cells = [part.formulas for part in change.parts if all(part.formulas)]
        if len(change.parts) != 1 or not cells:
            return
        values = [bare(value) for value in cells[0] if value]
    for user, formula in formulas_using(data.new, change.key)[:_MOST_FORMULAS]:
        where = ", ".join(filter(None, [user.meaning, change.parts[0].part]))
        old, new = (_with_value(formula, change.key, value) for value in values)
        yield prose(where), old, new


def _with_value(formula: Node, key: str, value: Node) -> Text:
    def filled(node: Node) -> Node:
        return value if isinstance(node, Reference) and node.key == key else with_children(node, filled)

    return maths.formula(filled(formula), marked=lambda part: part is value)


def _part_rows(part: ChangedPart, data: ComparisonData) -> Iterator[tuple[Text, Text, Text]]:
    yield _part_row(part)
    old, new = part.formulas
    if any(isinstance(bare(node), Logic | Not | OneOf) for node in (old, new) if node):
        yield "in words", sentence(data.old, old) if old else ABSENT, sentence(data.new, new) if new else ABSENT


def _part_row(part: ChangedPart) -> tuple[Text, Text, Text]:
    old, new = part.formulas
    is_value = isinstance(old or new, Constant | NotHeld | None)
    kind = "value" if is_value else "formula"
    return part.part or kind, _side(part.old, old, new, "removed"), _side(part.new, new, old, "added")


def _side(text: str | None, formula: Node | None, other: Node | None, style: Literal["added", "removed"]) -> Text:
    if text is None:
        return ABSENT
    if formula is None:
        return Span(text, style)
    marked = parts_to_mark(formula, other) if other else []
    return maths.formula(formula, marked=lambda part: any(bare(part) is each for each in marked))


def parts_to_mark(formula: Node, other: Node) -> list[Node]:
    """The smallest parts of a formula that the other one does not have."""
    formula, other = bare(formula), bare(other)
    if to_text(formula) == to_text(other):
        return []
    if _has_same_operation(formula, other):
        pairs = zip(_operands(formula), _operands(other), strict=True)
        return [part for pair in pairs for part in parts_to_mark(*pair)] or [formula]
    if any(to_text(formula) == to_text(part) for part in _printed_parts(other)):
        return []  # The other one only adds to it.
    new_leaves = _leaves_not_in(other, formula)
    if 0 < len(new_leaves) < len(_leaves(formula)):
        return new_leaves
    return [formula]


def _has_same_operation(first: Node, second: Node) -> bool:
    """Whether both apply one sign, word or function to as many operands."""
    if type(first) is not type(second) or not _operands(first) or len(_operands(first)) != len(_operands(second)):
        return False
    return all(getattr(first, name, None) == getattr(second, name, None) for name in ("sign", "word", "name"))


def _leaves_not_in(other: Node, formula: Node) -> list[Node]:
    """The numbers and symbols that stand in the formula more often than in the other."""
    unmatched = Counter(map(to_text, _leaves(other)))
    found = []
    for leaf in _leaves(formula):
        if unmatched[to_text(leaf)] > 0:
            unmatched[to_text(leaf)] -= 1
        else:
            found.append(leaf)
    return found


def _leaves(node: Node) -> list[Node]:
    return [part for part in _printed_parts(node) if not _operands(part)]


def _printed_parts(node: Node) -> list[Node]:
    return [node, *(part for operand in _operands(node) for part in _printed_parts(operand))]


def _operands(node: Node) -> list[Node]:
    """Without those that the formula does not print, such as what each item adds to a count."""
    return [child for child in node.children() if not isinstance(child, Mechanism | OneItem)]

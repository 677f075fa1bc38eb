"""The figures in the order of the standard's worksheets. What those do not place follows in the order of clauses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from ...._analysis.selection import Shown
from ...._evaluation.checks import NOT_APPLICABLE
from ...._evaluation.trace import Step
from ...._language.tree import CONDITION
from ...._language.values import Kind, is_unknown
from ...._ruleset.companion_model import Worksheet
from ...._ruleset.model import VALUE_ROLES, Role
from ... import maths
from ...document import Block, Link, Paragraph, Section, Table, Text, joined
from ..summary import prose, spoken
from .cells import anchor_of, aside, checks_table, number
from .selection import Selection

_COLUMNS = 4


def worksheets_section(selection: Selection) -> Section:
    """A worksheet that the deciding checks do not touch is left out."""
    presentation = selection.presentation
    rest = Worksheet("", "Other figures and checks" if presentation.worksheets else "Figures and checks")
    sheets = (*presentation.worksheets, rest)
    steps: dict[Worksheet, list[Step]] = {sheet: [] for sheet in sheets}
    checks: dict[Worksheet, list[Shown]] = {sheet: [] for sheet in sheets}
    for one in (*selection.scope, *selection.checks):
        checks[presentation.worksheet_of(one.check.clause) or rest].append(one)
    for step in selection.in_order():
        if _is_figure(step) and step.symbol.key not in presentation.omitted:
            steps[presentation.worksheet_of(step.symbol.clause) or rest].append(step)
    used = [sheet for sheet in sheets if checks[sheet] or any(s.lines for s in steps[sheet])]
    named = {key for sheet in used for key in sheet.figures}
    steps[rest] += [step for sheet in sheets if sheet not in used for step in steps[sheet]]
    sections = []
    for sheet in dict.fromkeys([*used, rest]):
        figures = [*_named(selection, sheet, steps[sheet]), *(s for s in steps[sheet] if s.symbol.key not in named)]
        blocks = [*_tables(selection, figures), *_checks(checks[sheet])]
        title = f"Worksheet {sheet.number}: {sheet.title}" if sheet.number else sheet.title
        sections += [Section(title, blocks, sheet=f"{sheet.number} {sheet.title}")] if blocks else []
    return Section("Worksheets" if presentation.worksheets else "Figures", sections, "worksheets")


def _is_figure(step: Step) -> bool:
    """The working and the inputs have the rest: coefficients, curves, defaults, and truths on the way to a check."""
    symbol = step.symbol
    is_plain = symbol.kind is Kind.NUMBER or (symbol.kind is Kind.WORD and symbol.role is Role.INPUT)
    return is_plain and symbol.role in VALUE_ROLES and symbol.role is not Role.COEFFICIENT and step.how != "default"


def _checks(checks: list[Shown]) -> Iterator[Block]:
    if applied := [one for one in checks if one.check.status != NOT_APPLICABLE]:
        yield checks_table(applied)
    if idle := [(f"{one.check.clause} ", Link(one.check.title, one.anchor)) for one in checks if one not in applied]:
        yield Paragraph(("Not applicable: ", joined(idle, "; "), "."), "quiet")


def _named(selection: Selection, sheet: Worksheet, own: list[Step]) -> Iterator[Step]:
    """Those that the checks use, in the conditions that the worksheet is about; and the boat's own particulars."""
    run = selection.run
    conditions = {run.place(step.slot).get(CONDITION) for step in own if step.lines} - {None}
    for key in (key for key in sheet.figures if key in run.book.symbols):
        if run.book.symbols[key].role is Role.INPUT or not run.book.axes[key]:
            places = [(slot, run.place(slot).get(CONDITION)) for slot in selection.known(key)]
            selection.include(slot for slot, condition in places if not conditions or condition in (None, *conditions))
        for step in selection.in_order([key]):
            if step in own or not conditions or run.place(step.slot).get(CONDITION) in (None, *conditions):
                yield step


def _tables(selection: Selection, steps: Sequence[Step]) -> Iterator[Block]:
    """One table for the boat, with a column for each condition; one for each list, with a column for each item."""
    run = selection.run
    for lists in dict.fromkeys(step.symbol.lists for step in steps):
        members = [(step, run.place(step.slot)) for step in steps if step.symbol.lists == lists]
        # Columns would only repeat a table's figures where few of them vary.
        by_condition = not lists and 2 * sum(CONDITION in place for _, place in members) > len(members)
        rows: dict[tuple[str, str], dict[str, Step]] = {}
        for step, place in members:
            across = lists or ((CONDITION,) if by_condition else ())
            column = selection.where({axis: place[axis] for axis in across if axis in place})
            remark = selection.where({axis: member for axis, member in place.items() if axis not in across})
            rows.setdefault((step.symbol.key, remark), {})[column] = step
        columns = list(dict.fromkeys(column for cells in rows.values() for column in cells if column)) or ["Value"]
        for _, some in groupby(enumerate(columns), lambda pair: pair[0] // _COLUMNS):
            yield _table(spoken(lists[-1]).capitalize() if lists else "Item", rows, [column for _, column in some])


def _table(subject: str, rows: dict[tuple[str, str], dict[str, Step]], columns: list[str]) -> Table:
    lines: list[Sequence[Text]] = []
    for (_, remark), cells in rows.items():
        steps = [cells.get(column) or cells.get("") for column in columns]
        if symbol := next((step.symbol for step in steps if step), None):
            name = maths.symbol(symbol.name) if maths.is_symbol(symbol.name) else ""
            figures = [Link(_figure(step), anchor_of(step.slot)) if step else "" for step in steps]
            lines.append(
                ((prose(symbol.meaning), aside(remark)), name, *figures, maths.unit_text(symbol.unit), symbol.clause)
            )
    return Table((subject, "Symbol", *columns, "Unit", "Clause"), lines, right=range(2, 2 + len(columns)))


def _figure(step: Step) -> Text:
    return "not given" if is_unknown(step.value) and step.how == "missing" else number(step.value)

"""The figures in the order of the standard's worksheets. What those do not place follows in the order of clauses."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from ...._analysis.selection import Shown
from ...._evaluation.checks import PASS
from ...._evaluation.inputs import Slot
from ...._evaluation.trace import How, Step
from ...._language.tree import CONDITION
from ...._language.values import Kind, is_unknown
from ...._ruleset.companion_model import Worksheet
from ...._ruleset.model import Role
from ... import maths
from ...document import Block, Link, Paragraph, Section, Table, Text, joined
from ...maths import is_standard_symbol
from ..wording import prose, spoken
from .answers import Answers
from .cells import MOST_COLUMNS, anchor_of, aside, checks_table, number
from .lines import has_table, part_blocks
from .selection import Selection

_EVERY_COLUMN = ""
_LINE_BY_LINE = "Worksheets line by line"

_Grid: TypeAlias = dict[tuple[str, str], dict[str, Step]]
"""For each row, by its symbol's key and a remark on where it holds, the value in each column."""


def worksheets_section(selection: Selection, for_workbook: bool) -> Section:
    """A worksheet that the deciding checks do not touch is left out. A summary always stays.

    Programs read a workbook, so its sheets keep one row for each figure, and the standard's lines get one more sheet.
    """
    presentation = selection.presentation
    rest = Worksheet("", "Other figures and checks" if presentation.worksheets else "Figures and checks")
    sheets = (*presentation.worksheets, rest)
    checks: dict[Worksheet, list[Shown]] = {sheet: [] for sheet in sheets}
    for one in (*selection.scope, *selection.checks):
        checks[presentation.worksheet_of(one.check.clause) or rest].append(one)
    steps: dict[Worksheet, list[Step]] = {sheet: [] for sheet in sheets}
    for step in selection.in_order():
        if _is_figure(step) and step.symbol.key not in presentation.omitted:
            steps[presentation.worksheet_of(step.symbol.clause) or rest].append(step)

    used = []
    for sheet in presentation.worksheets:
        if checks[sheet] or any(step.lines for step in steps[sheet]):
            used.append(sheet)
        else:
            steps[rest] += steps[sheet]

    placed_by_name = {key for sheet in used for key in sheet.figures}
    figures: dict[Worksheet, list[Block]] = {}
    for sheet in (*used, rest):
        own = list(_named_figures(selection, sheet, steps[sheet]))
        own += [step for step in steps[sheet] if step.symbol.key not in placed_by_name]
        figures[sheet] = list(_tables(selection, own, maths.is_symbol if for_workbook else is_standard_symbol))

    lines = _lines_of_sheets(selection, used)
    contents = figures if for_workbook else figures | lines
    sections = []
    for sheet in sheets:
        blocks = [*contents.get(sheet, []), *_check_blocks(checks[sheet])]
        if blocks:
            is_summary = any(part.shows_results for part in sheet.parts)
            sections.append(Section(_title(sheet), blocks, new_page=is_summary, sheet=f"{sheet.number} {sheet.title}"))
    if for_workbook and lines:
        in_full = [Section(_title(sheet), blocks) for sheet, blocks in lines.items() if blocks]
        sections.append(Section(_LINE_BY_LINE, in_full, sheet=_LINE_BY_LINE))
    return Section("Worksheets" if presentation.worksheets else "Figures", sections, "worksheets", new_page=bool(lines))


def _title(sheet: Worksheet) -> str:
    return f"Worksheet {sheet.number}: {sheet.title}" if sheet.number else sheet.title


def _lines_of_sheets(selection: Selection, used: list[Worksheet]) -> dict[Worksheet, list[Block]]:
    """For those that give the standard's lines. One of which no table applies to the boat is left empty."""
    wanted = {*used, *_sheets_of_route(selection)}
    answers = Answers(selection)
    lines: dict[Worksheet, list[Block]] = {}
    shown = []
    for sheet in selection.presentation.worksheets:
        if sheet not in wanted:
            continue
        if sheet.parts:
            lines[sheet] = []
        if not sheet.parts or any(has_table(answers, part) for part in sheet.parts):
            shown.append(sheet)
    answers.sheets_used += [sheet.number for sheet in shown]
    for sheet in shown:
        for part in sheet.parts:
            lines[sheet] += part_blocks(answers, part)
    return lines


def _sheets_of_route(selection: Selection) -> Iterator[Worksheet | None]:
    """Those of every route and, if the route is not proved, those that are still to be filled in."""
    route = selection.route
    if route is None:
        return
    yield from (sheet for sheet in selection.presentation.worksheets if sheet.on_every_route)
    if route.status != PASS:
        for one in selection.key_checks.of_route(route):
            yield selection.presentation.worksheet_of(one.check.clause)


def _is_figure(step: Step) -> bool:
    """The working and the inputs have the rest: coefficients, curves, defaults, and truths on the way to a check."""
    symbol = step.symbol
    if step.how == How.DEFAULT:
        return False
    if symbol.role is Role.INPUT:
        return symbol.kind in (Kind.NUMBER, Kind.WORD)
    return symbol.role is Role.QUANTITY and symbol.kind is Kind.NUMBER


def _check_blocks(checks: list[Shown]) -> Iterator[Block]:
    applied = [one for one in checks if one.applies]
    if applied:
        yield checks_table(applied)
    others = [(f"{one.check.clause} ", Link(one.check.title, one.anchor)) for one in checks if not one.applies]
    if others:
        yield Paragraph(("Not applicable: ", joined(others, "; "), "."), "quiet")


def _named_figures(selection: Selection, sheet: Worksheet, own: list[Step]) -> Iterator[Step]:
    """The figures that a worksheet names, in the conditions in which its `own` figures are worked out."""
    book = selection.book
    conditions = {step.place[CONDITION] for step in own if step.lines and CONDITION in step.place}

    def belongs(slot: Slot) -> bool:
        place = selection.run.place(slot)
        return not conditions or CONDITION not in place or place[CONDITION] in conditions

    for key in sheet.figures:
        # The boat's own particulars are shown even if no check uses them.
        if book.symbols[key].role is Role.INPUT or not book.axes[key]:
            selection.include(filter(belongs, selection.known(key)))
        for step in selection.in_order([key]):
            if step in own or belongs(step.slot):
                yield step


def _tables(selection: Selection, steps: Sequence[Step], is_printed: Callable[[str], bool]) -> Iterator[Table]:
    """One table for the boat, with a column for each condition. One for each list, with a column for each item."""
    for lists in dict.fromkeys(step.symbol.lists for step in steps):
        members = [step for step in steps if step.symbol.lists == lists]
        grid = _grid(selection, members, across=lists or _axes_across(members))
        headings = dict.fromkeys(column for cells in grid.values() for column in cells if column != _EVERY_COLUMN)
        columns = list(headings) or ["Value"]
        subject = spoken(lists[-1]).capitalize() if lists else "Item"
        for first in range(0, len(columns), MOST_COLUMNS):
            yield _table(subject, grid, columns[first : first + MOST_COLUMNS], is_printed)


def _axes_across(steps: list[Step]) -> tuple[str, ...]:
    """Where few of the figures vary by condition, a column for each would only repeat the rest."""
    varying = [step for step in steps if CONDITION in step.place]
    return (CONDITION,) if len(varying) > len(steps) / 2 else ()


def _grid(selection: Selection, steps: list[Step], across: tuple[str, ...]) -> _Grid:
    grid: _Grid = {}
    for step in steps:
        column = selection.where({axis: member for axis, member in step.place.items() if axis in across})
        remark = selection.where({axis: member for axis, member in step.place.items() if axis not in across})
        grid.setdefault((step.symbol.key, remark), {})[column] = step
    return grid


def _table(subject: str, grid: _Grid, columns: list[str], is_printed: Callable[[str], bool]) -> Table:
    """`is_printed` says which names stand in the column of symbols."""
    rows: list[Sequence[Text]] = []
    for (_, remark), cells in grid.items():
        steps = [cells.get(column) or cells.get(_EVERY_COLUMN) for column in columns]
        first = next(filter(None, steps), None)
        if first is None:
            continue
        symbol = first.symbol
        meaning = (prose(symbol.meaning), aside(remark))
        name = maths.symbol(symbol.name) if is_printed(symbol.name) else ""
        rows.append((meaning, name, *map(_cell, steps), maths.unit_text(symbol.unit), symbol.clause))
    return Table((subject, "Symbol", *columns, "Unit", "Clause"), rows, right=range(2, 2 + len(columns)))


def _cell(step: Step | None) -> Text:
    if step is None:
        return ""
    if step.how == How.MISSING and is_unknown(step.value):
        return Link("not given", anchor_of(step.slot))
    return Link(number(step.value), anchor_of(step.slot))

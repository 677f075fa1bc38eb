"""Rows in their order, with addresses in their formulas and a defined name for each figure."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import chain, count, groupby

from ..._base.clauses import clause_order
from ..._evaluation.run import Run
from ..document import LiveCell, LiveSheet
from ..maths import SIGNS
from .entries import Entry, Group
from .terms import NONE_NUMBER, Cell, Piece, Stretch

_SHEET = "Calculator"
_HEAD = ("Value", "Unit", "As assessed", "Warning", "Actual", "", "Required", "Note", "As the formulas read it")
_HEAD_OF_POINTS = ("Value", "Unit", "", "", "Heel, deg", "", "Slope", "", "Area up to here")
_WIDTHS = (8, 66, 24, 22, 15, 9, 14, 14, 11, 3, 11, 60, 22)
_IN_CLAUSE_ORDER = (Group.GIVEN, Group.QUANTITIES, Group.COEFFICIENTS, Group.NOT_GIVEN)
_ROWS_IN_VIEW = 3  # down to the route's pass or fail
_LONGEST_NAME = 240
# A spreadsheet would take such a name for an address, as B2 or R1C1, or for a truth.
_RESERVED_NAME = re.compile(r"[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE|[^A-Z_].*", re.IGNORECASE)


def in_order(entries: Sequence[Entry], run: Run) -> list[Entry]:
    """Checks stay in the order of their requirements. The rows of one symbol stand together."""
    groups = list(Group)
    symbols = {run.book.symbols[key].name: position for position, key in enumerate(run.book.definitions)}

    def position(entry: Entry) -> tuple[object, ...]:
        label = entry.label
        if label.group not in _IN_CLAUSE_ORDER:
            return (groups.index(label.group),)
        return groups.index(label.group), clause_order(label.clause), symbols.get(label.symbol, 0), bool(label.where)

    return sorted(entries, key=position)


def laid_out(entries: Sequence[Entry], introduction: Sequence[str]) -> LiveSheet:
    rows: list[Sequence[LiveCell | Cell]] = [[LiveCell(_SHEET, style="title")]]
    for group, members in groupby(entries, lambda entry: entry.label.group):
        head = _HEAD_OF_POINTS if group is Group.POINTS else _HEAD
        rows.append([LiveCell(text, style="head") for text in ("Clause", group, "Where", "Symbol", *head)])
        rows += [*map(_row_of, members), []]
        if group is Group.RESULT:
            rows += [*([LiveCell(line)] for line in introduction), []]
    addresses = {
        cell: f"{chr(ord('A') + column)}{number}"
        for number, row in enumerate(rows, start=1)
        for column, cell in enumerate(row)
        if isinstance(cell, Cell)
    }
    owners = {entry.shown: entry for entry in entries}
    names = _names_of(entries)

    def finished(cell: LiveCell | Cell) -> LiveCell:
        if isinstance(cell, LiveCell):
            return cell
        formula = "".join(_text_of(piece, addresses) for piece in cell.formula)
        entry = owners.get(cell)
        if entry is None or entry.label.is_step:
            return LiveCell(cell.value, formula, "figure")
        if entry.is_typed:
            return LiveCell(cell.value, formula, "typed", names.get(entry, ""), entry.choices)
        return LiveCell(cell.value, formula, "result", names.get(entry, ""))

    return LiveSheet(_SHEET, [list(map(finished, row)) for row in rows], _WIDTHS, _ROWS_IN_VIEW, NONE_NUMBER)


def _row_of(entry: Entry) -> list[LiveCell | Cell]:
    label = entry.label
    if label.group is not Group.POINTS:
        entry.assessed.value = entry.shown.value
    symbol = "" if label.is_step else label.symbol
    texts = [LiveCell(text, style="wrapped") for text in (label.clause, label.meaning, label.where, symbol)]
    sign = LiveCell(SIGNS.get(entry.sign, entry.sign), style="figure")
    comparison: list[LiveCell | Cell] = [entry.actual, sign, entry.required]
    figures: list[LiveCell | Cell] = [entry.shown, LiveCell(label.unit, style="wrapped"), entry.assessed, entry.warning]
    return [*texts, *figures, *comparison, LiveCell(label.note, style="wrapped"), entry.used]


def _text_of(piece: Piece, addresses: dict[Cell, str]) -> str:
    if isinstance(piece, Stretch):
        return f"{addresses[piece.first]}:{addresses[piece.last]}"
    return addresses[piece] if isinstance(piece, Cell) else piece


def _names_of(entries: Sequence[Entry]) -> dict[Entry, str]:
    """A cell to type in has the first claim to a name. A spreadsheet does not tell `a` from `A`."""
    names: dict[Entry, str] = {}
    taken: dict[str, str] = {}
    for entry in sorted(entries, key=lambda entry: not entry.is_typed):
        wanted = re.sub(r"[^A-Za-z0-9_.]+", "_", entry.label.name)[-_LONGEST_NAME:]
        if not wanted:
            continue
        if _RESERVED_NAME.fullmatch(wanted):
            wanted = f"_{wanted}"
        if taken.get(wanted.lower()) == wanted and not entry.is_typed:
            wanted += ".used"
        choices = chain([wanted], (f"{wanted}_{number}" for number in count(2)))
        names[entry] = next(name for name in choices if name.lower() not in taken)
        taken[names[entry].lower()] = names[entry]
    return names

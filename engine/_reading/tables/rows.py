"""The rows and cells that every kind of table is read into."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple, Self

from ..._base.errors import InputError, Problem, Unreadable, Where
from ..limits import TableLimits

Span = tuple[int, int]
"""Where a cell of aligned text starts and ends in its line."""

NUMBER = re.compile(
    r"""(?:(?:p|s|ps|sb|bb|port|stbd)[ ]?)?
        (?P<numeral>[-+−–‐‑‒]?[ ]?[.,]?[0-9](?:[.,'’\s]?[0-9]){0,60}\.?(?:e[-+−]?[0-9]{1,4})?)
        (?:\s?[^0-9\s,;|:)][^0-9,;|:\t]{0,13})?""",
    re.VERBOSE | re.IGNORECASE,
)


class TableRow(NamedTuple):
    """Trimmed cells, without the empty ones at the end. Only aligned columns have `spans`."""

    line: int
    cells: tuple[str, ...]
    spans: tuple[Span, ...] = ()


class SourceTable(NamedTuple):
    """The rows of a text file or of one sheet, without the empty ones. `file` includes the name of the sheet."""

    file: str
    rows: tuple[TableRow, ...]
    delimiter: str = ""
    notes: tuple[str, ...] = ()


class NotedCell(str):
    """A cell of a workbook that does not show what it holds. Whoever uses its value passes the note on."""

    note: str

    def __new__(cls, text: str, note: str) -> Self:
        cell = super().__new__(cls, text)
        cell.note = note
        return cell


class RefusedCell(str):
    """A cell of a workbook that cannot be trusted. Whoever would use its value raises the fault instead.

    It does no harm where nothing reads it, as with a date in a title. `for_number` is set if it stands where a number
    may have been meant, as a date, an error and a formula without a value do.
    """

    fault: Unreadable
    for_number: bool

    def __new__(cls, text: str, fault: Unreadable, for_number: bool = False) -> Self:
        cell = super().__new__(cls, text)
        cell.fault = fault
        cell.for_number = for_number
        return cell


class RefusedCellError(InputError):
    """A RefusedCell would have been used. The file itself is sound, so a caller may go on without its content."""


def looks_numeric(cell: str) -> bool:
    """Whether the cell is meant as a number, perhaps with a unit or a side. It may still prove unreadable."""
    if isinstance(cell, RefusedCell) and cell.for_number:
        return True
    return NUMBER.fullmatch(cell) is not None


def has_numbers(row: TableRow) -> bool:
    """Whether the row holds figures. A date or an error among words does not make it so."""
    filled = [cell for cell in row.cells if cell]
    return bool(filled) and (any(map(NUMBER.fullmatch, filled)) or all(map(looks_numeric, filled)))


def trimmed(cells: Iterable[str]) -> tuple[str, ...]:
    """The cells up to the last one that holds anything."""
    kept = list(cells)
    while kept and not kept[-1]:
        kept.pop()
    return tuple(kept)


def check_extent(where: Where, limit: TableLimits, rows: int, cells: int = 0) -> None:
    if rows > limit.rows or cells > limit.cells:
        found = f"the table is larger than the limit of {limit.rows} rows or {limit.cells} cells"
        raise InputError(Problem(where, "", found, "Check that it is the right file, or split it."))

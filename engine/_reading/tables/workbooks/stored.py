"""What a workbook stores, in the same terms for every kind of file. Rows and columns are counted from 1."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

GENERAL = "General"  # the number format that shows a value as it is
LAST_ROW = 1_048_576


class Content(Enum):
    VALUE = auto()  # a number, a text or a truth, typed or saved with its formula
    DATE = auto()  # or a time
    ERROR = auto()
    UNSAVED_FORMULA = auto()


class StoredCell(NamedTuple):
    """`number_format` is in Excel's notation. The value of a date or an error is its text."""

    value: str | float | bool
    content: Content = Content.VALUE
    number_format: str = GENERAL
    struck_out: bool = False


UNSAVED_FORMULA = StoredCell("(formula)", Content.UNSAVED_FORMULA)


class CellRange(NamedTuple):
    """It includes its ends."""

    top: int
    left: int
    bottom: int
    right: int


StoredRow = tuple[int, dict[int, StoredCell]]
"""The number of a row, and its cells that are not empty, by column."""


@dataclass
class StoredSheet:
    """`rows` come in order, and can be read once. `notes` are what only the reader of one kind of file can know."""

    name: str
    hidden: bool = False
    rows: Iterable[StoredRow] = ()
    merged: list[CellRange] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    calculated_by_hand: bool = False
    notes: list[str] = field(default_factory=list)

"""The boats of a calibration, read once, and which of them an editor has named."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..._base.errors import InputError, Problem, Where, did_you_mean
from ..._base.words import counted, listed
from ..._boat.assessing import inputs_of
from ..._boat.choice import RuleChoice
from ..._boat.layout import NAME
from ..._evaluation.inputs import Inputs
from ..._evaluation.masks import rows_where
from ..._reading.tables.head import PASSED_OVER, folded
from ..._reading.tables.slices import as_text
from ..._ruleset.model import Rulebook
from ..diff.reading import PairedBlock, TolerantReader, read_alike
from ..fleet.blocks import Batch, BoatBlock
from ..fleet.boats import Boats
from ..fleet.column_choice import index_of_heading
from ..fleet.headings import columns_of
from ..fleet.table import TableBlock

REFUSE = Where("--refuse")
VARY = Where("--vary")


class Refusal(NamedTuple):
    """The boats that should not have the category are those with this `value` in this `column`."""

    column: str
    value: str


@dataclass
class ReadFleet:
    """The boats that the rules can take, in the order of their `batches`. `cells` are those of the named column."""

    batches: list[tuple[Inputs, int]] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    cells: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    files: set[Path] = field(default_factory=set)

    def are_named_by(self, refusal: Refusal) -> list[bool]:
        """Raises InputError if no boat is named, since the value is then misspelt."""
        spellings = {cell: folded(cell) for cell in set(self.cells)}
        wanted = folded(refusal.value)
        named = [spellings[cell] == wanted for cell in self.cells]
        if not any(named):
            held = sorted(filter(None, spellings))
            remedy = did_you_mean(refusal.value, held) or f"It holds {listed(held) or 'nothing'}."
            raise InputError(Problem(REFUSE, refusal.column, f"no boat has {refusal.value} in this column", remedy))
        if blank := self.cells.count(""):
            self.notes.append(f"{refusal.column} is empty for {counted(blank, 'boat')}, taken to deserve the category")
        return named


def read_boats(boats: Boats, choice: RuleChoice, column: str | None, extremes: Sequence[Rulebook]) -> ReadFleet:
    """A bad row is left out, and so is a boat that belongs to another rule set. Raises InputError.

    `extremes` are the rules with the varied numbers at each end of their ranges.
    """
    book = choice.first
    boats.declared.under(book)  # This refuses a wrong `--declare` before any row is read.
    fleet = ReadFleet(files={Path(boats.file), *book.sources.files})
    with_notes = 0
    referred: list[str] = []
    for block, cells in (_with_cells(block, column, book) for block in boats.blocks):
        reading = PairedBlock(block)
        for batch in reading.batches(TolerantReader(book, book)):
            left_out = np.isin(batch.rows, list(reading.faults))
            for other, leaving in choice.referrals(book, batch.inputs):
                positions = rows_where(leaving, len(batch.rows))
                left_out[positions] = True
                referred += [other.id] * len(positions)
            if not left_out.all():
                _add(batch.only(np.flatnonzero(~left_out)), block, cells, fleet)
            if len(batch.rows) == 1 and not left_out[0] and not isinstance(block, TableBlock):
                _refuse_if_reading_differs(block, int(batch.rows[0]), extremes)
        with_notes += len(reading.rows_with_notes)
        fleet.problems += reading.problems
        fleet.files |= reading.files
    fleet.notes += [*book.sources.notes, *boats.notes]
    if with_notes:
        fleet.notes.append(f"something was assumed in reading {with_notes} of the boats; `righting fleet` says what")
    if referred:
        fleet.notes.append(f"left out, as belonging to {listed(referred)}: {counted(len(referred), 'boat')}")
    if not fleet.names:
        remedy = f"Give --rules {referred[0]}." if referred else "Mend the rows."
        raise InputError(*fleet.problems, Problem(Where(boats.file), "", f"{book.id} takes none of the boats", remedy))
    return fleet


def _add(batch: Batch, block: BoatBlock, cells: list[str], fleet: ReadFleet) -> None:
    rows = batch.rows.tolist()
    names = block.names
    fleet.batches.append((batch.inputs, len(rows)))
    fleet.names += [names[row] for row in rows]
    if cells:
        fleet.cells += [cells[row] for row in rows]


def _with_cells(block: BoatBlock, column: str | None, book: Rulebook) -> tuple[BoatBlock, list[str]]:
    """The block, and the cells of the named column. If that is no key, it is marked as a remark."""
    if column is None:
        return block, []
    if folded(column) == NAME:
        return block, list(block.names)
    if not isinstance(block, TableBlock):
        remedy = "Give a table, or name one boat, as in --refuse name=Petrel."
        raise InputError(Problem(REFUSE, column, "a folder of boat files has no columns", remedy))
    head = block.table.head
    index = index_of_heading(column.removeprefix(PASSED_OVER).strip(), head, REFUSE)
    unknown: dict[int, str] = {}
    columns_of(head.headings, head.where, book, unknown)
    if index in unknown:
        headings = list(head.headings)
        headings[index] = f"{PASSED_OVER} {headings[index]}"
        block = replace(block, table=replace(block.table, head=replace(head, headings=tuple(headings))))
    return block, [as_text(cell) for cell in block.table.cells[index].to_pylist()]


def _refuse_if_reading_differs(block: BoatBlock, row: int, extremes: Sequence[Rulebook]) -> None:
    """A boat is read only once, so its inputs must be the same over the whole range."""
    at_low, at_high = (inputs_of(block.boat(row, book), book) for book in extremes)
    if not read_alike(at_low, at_high):
        found = f"a varied number also bears on how {block.names[row]} is read from its files"
        raise InputError(Problem(VARY, "", found, "Try each value with --set."))

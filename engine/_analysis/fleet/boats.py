"""A fleet as it was read, before any rule set gives its columns a meaning."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from ..._base.errors import InputError, Problem, Where, did_you_mean
from ..._reading.document import read_document
from ..._reading.tables.json_records import holds_records, read_records
from ..._reading.tables.large import read_large_table
from ..._reading.tables.slices import COLUMNS_FILE, TableSlice, joined, slices_of_columns, slices_of_rows
from ..._ruleset.model import Rulebook
from .blocks import BoatBlock, FleetSource
from .column_choice import ColumnChoice
from .declared import Declared
from .folders import BOAT_FILES, blocks_of_folder
from .table import TableBlock

_NAMES_TO_SUGGEST_FROM = 1000
_ROWS_NAMED = 10


class BoatInBlock(NamedTuple):
    block: BoatBlock
    row: int

    @property
    def number(self) -> str:
        return str(self.block.numbers[self.row])


@dataclass
class Boats:
    """`reading_notes` say what was assumed or passed over in the file. They are complete once `blocks` are read."""

    file: str
    declared: Declared
    blocks: Iterable[BoatBlock]
    reading_notes: list[str]
    choice: ColumnChoice

    @property
    def notes(self) -> list[str]:
        """All that there is to say of the fleet as a whole, under the rule sets that have read it so far."""
        return self.notes_under(self.choice.books)

    def notes_under(self, books: list[Rulebook]) -> list[str]:
        return [*self.reading_notes, *self.choice.notes(books)]

    def find(self, wanted: int | str) -> BoatInBlock:
        """A boat by its name, or by the number of its row. Raises InputError unless exactly one is meant."""
        found: list[BoatInBlock] = []
        names: list[str] = []
        for block in self.blocks:
            names += block.names[: _NAMES_TO_SUGGEST_FROM - len(names)]
            found += _boats_called(wanted, block)
        if not found:
            remedy = did_you_mean(str(wanted), names) or "`righting fleet` lists both."
            raise InputError(Problem(Where(self.file), str(wanted), "no boat has this name or row", remedy))
        if len(found) == 1:
            return found[0]
        rows = ", ".join(boat.number for boat in found[:_ROWS_NAMED])
        for boat in found:
            if boat.number == str(wanted):
                note = f"{wanted} is taken as the number of a row, though it is also a name (rows {rows})"
                self.reading_notes.append(note)
                return boat
        remedy = "Give the number of the row."
        raise InputError(Problem(Where(self.file), str(wanted), f"rows {rows} have this name", remedy))


def _boats_called(wanted: int | str, block: BoatBlock) -> list[BoatInBlock]:
    named = [row for row, name in enumerate(block.names) if name == wanted]
    numbered = [row for row, number in enumerate(block.numbers.tolist()) if str(number) == str(wanted)]
    return [BoatInBlock(block, row) for row in dict.fromkeys([*named, *numbered])]


def open_fleet(
    source: FleetSource,
    declare: Mapping[str, object] | None = None,
    map: Mapping[str, str] | None = None,
    skip_unknown: bool = False,
) -> Boats:
    """Nothing is read yet. Each pass over the blocks reads them afresh, and keeps none."""
    file = str(Path(source)) if isinstance(source, str | os.PathLike) else COLUMNS_FILE
    declared = Declared(declare or {})
    notes: list[str] = []
    choice = ColumnChoice(map or {}, skip_unknown)
    return Boats(file, declared, _UnreadBlocks(source, declared, choice, notes), notes, choice)


def read_fleet(
    source: FleetSource,
    declare: Mapping[str, object] | None = None,
    map: Mapping[str, str] | None = None,
    skip_unknown: bool = False,
) -> Boats:
    """The whole fleet in memory, where a later change to its source cannot reach it."""
    boats = open_fleet(source, declare, map, skip_unknown)
    return replace(boats, blocks=list(boats.blocks))


@dataclass
class _UnreadBlocks:
    source: FleetSource
    declared: Declared
    choice: ColumnChoice
    notes: list[str]

    def __iter__(self) -> Iterator[BoatBlock]:
        self.notes.clear()
        if not isinstance(self.source, str | os.PathLike):
            return self._blocks_of(slices_of_columns(self.source), Path())
        path = Path(self.source)
        if not os.path.isdir(path):
            return self._blocks_of(_slices_of_file(path, self.notes), path.parent)
        if not self.choice.is_plain:
            self.notes.append(f"--map and --skip-unknown act on columns, so they do nothing to the folder {path}")
        return blocks_of_folder(path, self.declared, self.notes)

    def _blocks_of(self, tables: Iterable[TableSlice], folder: Path) -> Iterator[BoatBlock]:
        for table in tables:
            yield TableBlock(self.choice.renamed(table), folder, self.declared, self.choice)


def _slices_of_file(path: Path, notes: list[str]) -> Iterator[TableSlice]:
    if holds_records(path):
        tables = joined(slices_of_rows(*read_records(path)))
    elif path.suffix.lower() in BOAT_FILES:
        read_document(path)  # It says why, if the file is missing or damaged.
        remedy = "Give a table, a list of JSON records or a folder of boat files. For one boat, use `righting assess`."
        raise InputError(Problem(Where(str(path)), "", "this is not a fleet", remedy))
    else:
        tables = read_large_table(path, notes)
    has_boats = False
    for table in tables:
        has_boats = True
        yield table
    if not has_boats:
        raise InputError(Problem(Where(str(path)), "", "the table has no boat", "Give each a row below the headings."))

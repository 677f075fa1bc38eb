"""A fleet as it was read, before any rule set gives its columns a meaning."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import count, islice
from pathlib import Path

import numpy as np

from ..._base.errors import InputError, Problem, Where, did_you_mean
from ..._base.words import listed
from ..._boat.assessing import inputs_of
from ..._boat.boat import BoatFile, read_boat
from ..._language.values import Rows
from ..._reading.tables.large import read_large_table
from ..._reading.tables.slices import COLUMNS_FILE, slices_of_columns
from ..._ruleset.model import Rulebook
from .blocks import Batch, BoatBlock, BoundBlock, FleetSource
from .declared import Declared
from .other_files import kind_of_other_file
from .table import TableBlock

BOAT_FILES = (".yaml", ".yml", ".json")
_FILES_IN_A_BLOCK = 50
_FILES_NAMED = 10


@dataclass
class Boats:
    """`blocks` is a list, unless the fleet was opened to be read once. `notes` are complete once they are read."""

    file: str
    declared: Declared
    blocks: Iterable[BoatBlock] = ()
    notes: list[str] = field(default_factory=list)

    def boat(self, position: int, book: Rulebook) -> BoatFile:
        """Counted from 0. Raises InputError for a bad row."""
        for block in self.blocks:
            if 0 <= position < len(block.numbers):
                return block.boat(position, book)
            position -= len(block.numbers)
        raise IndexError("the fleet has no boat at this position")

    def find(self, row: int | str) -> tuple[BoatBlock, int]:
        """A boat by its name, or by the number of its row."""
        found: list[tuple[BoatBlock, int]] = []
        near: list[str] = []
        for block in self.blocks:
            names = list(block.names)
            near += names[: 1000 - len(near)]
            named = [index for index, name in enumerate(names) if name == row]
            numbered = [index for index, number in enumerate(block.numbers.tolist()) if str(number) == str(row)]
            found += [(block, index) for index in dict.fromkeys([*named, *numbered])]
        if len(found) == 1:
            return found[0]
        numbers = ", ".join(str(block.numbers[index]) for block, index in found[:10])
        if by_number := [(block, index) for block, index in found if str(block.numbers[index]) == str(row)]:
            self.notes.append(f"{row} is taken as the number of a row, though it is also a name (rows {numbers})")
            return by_number[0]
        what = f"rows {numbers} have this name" if found else "no boat has this name or row"
        remedy = "Give the number of the row." if found else did_you_mean(str(row), near)
        raise InputError(Problem(Where(self.file), str(row), what, remedy or "`righting fleet` lists both."))


def open_fleet(source: FleetSource, declare: Mapping[str, object] | None = None) -> Boats:
    """To be read once, a block at a time."""
    if not isinstance(source, str | os.PathLike):
        boats = Boats(COLUMNS_FILE, Declared(declare or {}))
        boats.blocks = (TableBlock(table, Path(), boats.declared) for table in slices_of_columns(source))
        return boats
    path = Path(source)
    boats = Boats(str(path), Declared(declare or {}))
    if os.path.isdir(path):
        boats.blocks = _file_blocks(path, boats)
    else:
        boats.blocks = _table_blocks(path, boats)
    return boats


def read_fleet(source: FleetSource, declare: Mapping[str, object] | None = None) -> Boats:
    """Held in memory, to be assessed under several rule sets."""
    boats = open_fleet(source, declare)
    boats.blocks = list(boats.blocks)
    return boats


def _table_blocks(path: Path, boats: Boats) -> Iterator[BoatBlock]:
    if path.suffix.lower() in BOAT_FILES:
        remedy = "Give a CSV file, a workbook or a folder of boat files. For one boat, use `righting assess`."
        raise InputError(Problem(Where(str(path)), "", "this is not a fleet", remedy))
    table = None
    for table in read_large_table(path, boats.notes):
        yield TableBlock(table, path.parent, boats.declared)
    if table is None:
        raise InputError(Problem(Where(str(path)), "", "the table has no boat", "Give each a row below the headings."))


def _file_blocks(folder: Path, boats: Boats) -> Iterator[BoatBlock]:
    files = _boat_files(folder, boats.notes)
    for first in count(1, _FILES_IN_A_BLOCK):
        if block := dict(islice(files, _FILES_IN_A_BLOCK)):
            yield FileBlock(block, first, boats.declared)
        elif first == 1:
            raise InputError(Problem(Where(str(folder)), "", "the folder holds no boat file", "Name a table in it."))
        else:
            return


def _boat_files(folder: Path, notes: list[str]) -> Iterator[tuple[Path, BoatFile | InputError]]:
    """The boat files in the folder and below it, in the order of their paths. A note names what is passed over."""
    paths = [path for path in sorted(folder.rglob("*")) if path.suffix.lower() in BOAT_FILES and path.is_file()]
    paths = [path for path in paths if not any(part.startswith(".") for part in path.relative_to(folder).parts)]
    passed_over: dict[str, list[str]] = {}
    for path in paths:
        boat = _boat_or_error(path)
        if kind := kind_of_other_file(path, boat.root if isinstance(boat, BoatFile) else None):
            passed_over.setdefault(kind, []).append(path.relative_to(folder).as_posix())
        else:
            yield path, boat
    for kind, names in passed_over.items():
        names.sort(key=lambda name: name.count("/"))  # A folder of rules must not crowd out the files beside it.
        notes.append(f"{folder}: passed over as {kind}, not boats: {listed(names, most=_FILES_NAMED)}")


class FileBlock:
    def __init__(self, boats: dict[Path, BoatFile | InputError], first: int, declared: Declared) -> None:
        self._paths = paths = list(boats)
        self._declared = declared
        self._boats = list(boats.values())
        self.numbers: Rows = np.arange(len(paths)) + first
        self.names = [
            b.name if isinstance(b, BoatFile) else path.stem for b, path in zip(self._boats, paths, strict=True)
        ]

    def where(self, row: int) -> Where:
        return Where(str(self._paths[row]))

    def boat(self, row: int, book: Rulebook) -> BoatFile:
        if isinstance(boat := self._boats[row], InputError):
            raise boat
        return self._declared.added_to(boat, book)

    def bind(self, book: Rulebook, rows: Rows) -> BoundBlock:
        bound = BoundBlock(files=set(self._paths))
        for row in rows.tolist():
            boat = None
            try:
                inputs = inputs_of(boat := self.boat(row, book), book)
                bound.batches.append(Batch(np.array([row]), inputs))
                bound.notes[row] = list(inputs.notes)
            except InputError as error:
                bound.problems[row] = list(error.problems)
            bound.files.update(boat.files() if boat else ())
        return bound


def _boat_or_error(path: Path) -> BoatFile | InputError:
    try:
        return read_boat(path)
    except InputError as error:
        return error

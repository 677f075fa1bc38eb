"""The rows of a table as boats: each on its own, or in batches that share their conditions and items."""

from __future__ import annotations

from collections import abc
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._base.errors import InputError, Unreadable, Where
from ..._boat.assessing import inputs_of
from ..._boat.binding import spread_over_conditions
from ..._boat.boat import BoatFile
from ..._boat.layout import NAME
from ..._evaluation.inputs import EVERY_CONDITION, Inputs, Origin, Statement
from ..._evaluation.masks import patterns, rows_where, split_by
from ..._evaluation.sides import has_sides
from ..._evaluation.stated_figures import with_stand_ins
from ..._language.tree import CONDITION
from ..._language.values import Kind, Mask, Rows, Value, is_unknown, overlap
from ..._reading.blanks import is_blank
from ..._reading.nodes import Mapping, Node, Sequence, Text
from ..._reading.tables.head import name_column
from ..._reading.tables.rows import NotedCell, RefusedCell
from ..._reading.tables.slices import TableSlice, as_text, text_at
from ..._reading.text import GARBLED, garbled_name_note
from ..._ruleset.model import Rulebook
from .blocks import Batch, BoundBlock, Declaration
from .column_choice import ColumnChoice
from .columns import ColumnReader, ColumnReading, has_decimal_commas, read_stated_figures
from .declared import Declared
from .headings import Column, KeyPath
from .presence import Presence, prefixes


@dataclass(frozen=True)
class TableBlock:
    """Files that the rows name are found from `folder`."""

    table: TableSlice
    folder: Path
    declared: Declared
    choice: ColumnChoice

    @property
    def numbers(self) -> Rows:
        return self.table.lines

    @cached_property
    def names(self) -> list[str]:
        """A boat without a name is called after its row."""
        names = self._typed_names()
        if all(names):
            return names
        return [name or f"row {number}" for name, number in zip(names, self.numbers, strict=True)]

    def _typed_names(self) -> list[str]:
        index = name_column(self.table.head.headings)
        if index is None:
            return [""] * len(self.numbers)
        cells = self.table.cells[index]
        if cells.type != pa.string():
            return [as_text(cell) for cell in cells.to_pylist()]
        names: list[str] = pc.utf8_trim_whitespace(cells).to_numpy(zero_copy_only=False).tolist()
        return names

    @cached_property
    def has_decimal_commas(self) -> bool:
        return any(map(has_decimal_commas, self.table.cells))

    def where(self, row: int) -> Where:
        return Where(self.table.head.where.file, int(self.numbers[row]))

    def boat(self, row: int, book: Rulebook) -> BoatFile:
        reader = _RowReader(self, book, np.array([row]))
        if reader.bound.problems:
            raise InputError(*reader.bound.problems[row])
        return self.declared.added_to(BoatFile(reader.as_boat_file(0), None, self.folder), book)

    def bind(self, book: Rulebook, rows: Rows) -> BoundBlock:
        return _RowReader(self, book, rows).in_batches()


class _RowReader:
    """Reads some `rows` of a block for one rule set. A `position` counts among those rows."""

    def __init__(self, block: TableBlock, book: Rulebook, rows: Rows) -> None:
        self.block = block
        self.book = book
        self.rows = rows
        self.table = block.table if len(rows) == len(block.numbers) else block.table.only(rows)
        columns = block.choice.columns(self.table.head, book)
        self.columns = [column for column in columns if column.subject is None]
        self.stated_columns = [column for column in columns if column.subject is not None]
        self.bound = BoundBlock()
        self.presence = Presence(book.declared)
        self.readings: dict[int, ColumnReading] = {}
        self._refused_cells: set[tuple[int, int]] = set()  # by position and column

        for position, line in self._positions_of(self.table.faults):
            self._refuse(position, "", self.table.faults[line])
        for position, line in self._positions_of(self.table.marked):
            self._take_up_marks(position, self.table.marked[line])
        self._note_garbled_names()
        for column in self.columns:
            self._read(column)
        for column in self.columns:
            self._refuse_values_of_absent_owners(column)
        self.statements = tuple(map(self._read_statement, self.stated_columns))

    def _positions_of(self, lines: abc.Collection[int]) -> list[tuple[int, int]]:
        """Those of these lines of the file that are being read, each after its position."""
        if not lines:
            return []
        positions = np.flatnonzero(np.isin(self.table.lines, list(lines)))
        return list(zip(positions.tolist(), self.table.lines[positions].tolist(), strict=True))

    def _note(self, position: int, heading: str, note: str) -> None:
        self.bound.notes[int(self.rows[position])].append(f"{heading}: {note}")

    def _refuse(self, position: int, heading: str, fault: Unreadable) -> None:
        row = int(self.rows[position])
        self.bound.problems[row].append(fault.at(self.block.where(row), heading))

    def _take_up_marks(self, position: int, cells: abc.Mapping[int, NotedCell | RefusedCell]) -> None:
        """Passes on the notes and faults of a workbook's cells, for the columns that are read."""
        headings = self.table.head.headings
        name_index = name_column(headings)
        read = {column.index for column in [*self.columns, *self.stated_columns]}
        remedies = set()
        for index, cell in sorted(cells.items()):
            if index not in read and index != name_index:
                continue
            if isinstance(cell, NotedCell):
                self._note(position, headings[index], cell.note)
            elif index == name_index and cell.for_number:
                self._note(position, headings[index], cell.fault.found)  # A spoilt name changes no verdict.
            else:
                self._refused_cells.add((position, index))
                if cell.fault.remedy not in remedies:  # A row that is struck out is refused once.
                    self._refuse(position, headings[index], cell.fault)
                remedies.add(cell.fault.remedy)

    def _note_garbled_names(self) -> None:
        index = name_column(self.table.head.headings)
        if index is None or self.table.cells[index].type != pa.string():
            return
        names = self.table.cells[index]
        if pc.all(pc.string_is_ascii(names)).as_py() and not pc.any(pc.match_substring(names, "?")).as_py():
            return  # This is the usual case, and far quicker to see than by the search below.
        for position in pc.indices_nonzero(pc.match_substring_regex(names, GARBLED)).to_pylist():
            self._note(position, NAME, garbled_name_note(text_at(names, position), code_page_guessed=False))

    def _read(self, column: Column) -> None:
        cells = self.table.cells[column.index]
        reader = ColumnReader(column, self.book, bool(self.presence.owners(column)), self._read_curve)
        reading = reader.read(cells)
        if self.block.has_decimal_commas:
            reading.faults |= reader.doubtful_points(cells)
        self.readings[column.index] = reading
        self.presence.add(column, reading)
        for position, fault in reading.faults.items():
            if (position, column.index) not in self._refused_cells:
                self._refuse(position, column.heading, fault)
        for position, note in reading.notes.items():
            self._note(position, column.heading, note)

    def _read_statement(self, column: Column) -> Statement:
        statement, faults = read_stated_figures(column, self.table.cells[column.index], self.book)
        for position, fault in faults.items():
            if (position, column.index) not in self._refused_cells:
                self._refuse(position, column.heading, fault)
        return statement

    def _read_curve(self, column: Column, file: str) -> tuple[Value, str]:
        """It is read as the only key of a boat file, so that it gets the same checks."""
        root = Mapping((), self.table.head.where)
        _put(root, column, file)
        boat = BoatFile(root, None, self.block.folder)
        try:
            inputs = inputs_of(boat, self.book)
        except InputError as error:
            raise Unreadable(error.problems[0].found, error.problems[0].remedy) from None
        finally:
            self.bound.files.update(boat.files())
        return next(iter(inputs.values.values())), "; ".join(inputs.notes)

    def _refuse_values_of_absent_owners(self, column: Column) -> None:
        for owner in self.presence.owners(column):
            clashing = overlap(self.readings[column.index].asserts, self.presence.denying(owner))
            if clashing is False:
                continue
            found = f"it has a value, but the row says that the boat has no {'.'.join(owner)}"
            for position in rows_where(clashing, len(self.rows)).tolist():
                self._refuse(position, column.heading, Unreadable(found, "Clear one of the two."))

    def as_boat_file(self, position: int) -> Mapping:
        """The keys that a boat file with the same facts would have."""
        row = int(self.rows[position])
        where = self.block.where(row)
        root = Mapping({NAME: Text(self.block.names[row], where, quoted=True)}, where)
        for column in self.columns:
            if column.path not in self.presence.lists and self.presence.has_key_of(column, position):
                _put(root, column, text_at(self.table.cells[column.index], position))
        for column in self.stated_columns:
            text = text_at(self.table.cells[column.index], position)
            level = _level_at(root, column.path[:-1], owners=())
            if isinstance(level, Mapping):
                level[column.path[-1]] = Text(column.with_unit(text), where)
        for path in self.presence.lists:
            if self.presence.items(path, position) == ():
                _level_at(root, path, owners=prefixes(path))
        return root

    def in_batches(self) -> BoundBlock:
        size = len(self.rows)
        samples, pattern_of_row = patterns([*self.presence.masks(), *self._two_sided()], size)
        refused = len(samples)
        pattern_of_row[np.isin(self.rows, list(self.bound.problems))] = refused
        for pattern, positions in split_by(pattern_of_row, size):
            if pattern != refused:
                whole = Batch(self.rows, self._inputs_like(int(samples[pattern])))
                self.bound.batches.append(self._with_stand_ins(whole.only(positions)))
        self._mark_declarations()
        return self.bound

    def _with_stand_ins(self, batch: Batch) -> Batch:
        inputs, remarks = with_stand_ins(self.book, batch.inputs, len(batch.rows))
        notes = dict.fromkeys((int(batch.rows[at]), f"{statement.path}: {text}") for at, statement, text in remarks)
        for row, note in notes:
            self.bound.notes[row].append(note)
        return Batch(batch.rows, inputs)

    def _two_sided(self) -> list[Mask]:
        """For each column of curves, the rows whose condition is judged to port and to starboard apart."""
        readings = [self.readings[column.index] for column in self.columns if column.kind is Kind.CURVE]
        return [has_sides(curves) for reading in readings for curves in reading.values.values()]

    def _inputs_like(self, position: int) -> Inputs:
        """The values of every row, with the conditions and items of this one."""
        inputs = Inputs("", Where(self.table.head.where.file), statements=self.statements)
        for column in self.columns:
            if not self.presence.has_key_of(column, position):
                continue
            inputs.values |= self.readings[column.index].values
            condition = column.place[CONDITION]
            if condition != EVERY_CONDITION and condition not in inputs.conditions:
                inputs.conditions.append(condition)
        for path in self.presence.lists:
            items = self.presence.items(path, position)
            if items is not None:
                outer_items = path[1::2]
                inputs.items[path[-1], *outer_items] = items
        _fill_conditions(inputs, self.book)
        inputs.fill_from(self.block.declared.under(self.book).inputs)
        return inputs

    def _mark_declarations(self) -> None:
        own_values = {slot: value for reading in self.readings.values() for slot, value in reading.values.items()}
        for slot, origin in self.block.declared.under(self.book).inputs.origins.items():
            left_empty = np.zeros(len(self.block.numbers), bool)
            left_empty[self.rows] = is_unknown(own_values.get(slot))
            self.bound.declarations[slot] = Declaration(origin, left_empty)


def _fill_conditions(inputs: Inputs, book: Rulebook) -> None:
    """A column that names no condition, such as `h_LP`, fills each empty cell of a condition's own column."""
    shared = {slot: value for slot, value in inputs.values.items() if EVERY_CONDITION in slot}
    spread = replace(inputs, values=shared, origins=dict.fromkeys(shared, Origin(inputs.where, "")))
    spread_over_conditions(spread, book)
    inputs.fill_from(spread)


def _put(root: Mapping, column: Column, text: str) -> None:
    """Enters one cell in the keys of a boat file. An empty cell still gives the boat its item or condition."""
    if column.spec is None:
        _level_at(root, column.path, column.owners)
        return
    level = _level_at(root, column.path[:-1], column.owners)
    if is_blank(text) or not isinstance(level, Mapping):
        return
    key = column.path[-1]
    if column.kind is Kind.CURVE:
        level[key] = Mapping({"file": Text(text, root.where), "unit": Text(column.unit, root.where)}, root.where)
    else:
        level[key] = Text(column.with_unit(text), root.where)


def _level_at(root: Mapping, path: KeyPath, owners: abc.Container[KeyPath]) -> Node:
    """The group, condition, list or item at a path. Each level on the way is added if the file lacks it."""
    level: Node = root
    for prefix in prefixes(path):
        if isinstance(level, Sequence):
            level = _item_called(prefix[-1], level)
        elif isinstance(level, Mapping):
            empty: Node = Sequence((), root.where) if prefix in owners else Mapping((), root.where)
            level = level.setdefault(prefix[-1], empty)
    return level


def _item_called(name: str, items: Sequence) -> Node:
    """The item of that name, which is added if the list lacks it."""
    for item in items:
        if isinstance(item, Mapping) and item[NAME] == name:
            return item
    items.append(Mapping({NAME: Text(name, items.where, quoted=True)}, items.where))
    return items[-1]

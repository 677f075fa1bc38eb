"""The rows of a table as boats: each on its own, or in batches that share their conditions and items."""

from __future__ import annotations

from collections import abc, defaultdict
from collections.abc import Iterable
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
from ..._boat.layout import CONDITIONS, NAME
from ..._evaluation.inputs import EVERY_CONDITION, Inputs, Origin
from ..._evaluation.masks import patterns, rows_where, split_by
from ..._evaluation.sides import has_sides
from ..._language.tree import CONDITION
from ..._language.values import Kind, Mask, Rows, Value, of_boat, overlap, union
from ..._reading.blanks import is_blank
from ..._reading.nodes import Mapping, Node, Sequence, Text
from ..._reading.tables.head import name_column
from ..._reading.tables.rows import NotedCell, RefusedCell
from ..._reading.tables.slices import TableSlice, as_text, text_at
from ..._reading.text import GARBLED, garbled_name_note
from ..._ruleset.model import Rulebook
from .blocks import Batch, BoundBlock
from .columns import ColumnReading, doubtful_points, has_decimal_commas, read_column, with_unit
from .declared import Declared
from .headings import Column, KeyPath, columns_of


@dataclass(frozen=True)
class TableBlock:
    """Files that the rows name are found from `folder`."""

    table: TableSlice
    folder: Path
    declared: Declared

    @property
    def numbers(self) -> Rows:
        return self.table.lines

    @cached_property
    def names(self) -> list[str]:
        """A boat without a name is called after its row."""
        index = name_column(self.table.head.headings)
        cells = pa.nulls(len(self.numbers)) if index is None else self.table.cells[index]
        if cells.type == pa.string():
            names: list[str] = pc.utf8_trim_whitespace(cells).to_numpy(zero_copy_only=False).tolist()
        else:
            names = [as_text(cell) for cell in cells.to_pylist()]
        return names if all(names) else [name or f"row {n}" for name, n in zip(names, self.numbers, strict=True)]

    @cached_property
    def has_decimal_commas(self) -> bool:
        return any(map(has_decimal_commas, self.table.cells))

    def where(self, row: int) -> Where:
        return Where(self.table.head.where.file, int(self.numbers[row]))

    def boat(self, row: int, book: Rulebook) -> BoatFile:
        one = _RowsUnderRules(self, book, np.array([row]))
        if one.bound.problems:
            raise InputError(*one.bound.problems[row])
        where = self.where(row)
        root = Mapping({NAME: Text(self.names[row], where, quoted=True)}, where)
        for column in one.columns:
            if column.path not in one.lists and not any(one.is_absent(owner, 0) for owner in one.owners(column)):
                _put(root, column, text_at(self.table.cells[column.index], row), where)
        for path in one.lists:
            if one.items(path, 0) == ():
                _put(root, Column("", 0, path, owners=_prefixes(path)), "", where)
        return self.declared.added_to(BoatFile(root, None, self.folder), book)

    def bind(self, book: Rulebook, rows: Rows) -> BoundBlock:
        return _RowsUnderRules(self, book, rows).in_batches()


def _rows_at(table: TableSlice, lines: abc.Collection[int]) -> list[int]:
    """The positions of those lines of the file that the slice holds."""
    if not lines:
        return []
    return [int(row) for row in np.flatnonzero(np.isin(table.lines, list(lines)))]


def _prefixes(path: KeyPath) -> tuple[KeyPath, ...]:
    return tuple(path[:length] for length in range(1, len(path) + 1))


def _put(root: Mapping, column: Column, text: str, where: Where) -> None:
    """Makes the levels on the way to a column's key, and gives the key its value."""
    level: Node = root
    for path in _prefixes(column.path[:-1] if column.spec else column.path):
        if isinstance(level, Sequence):
            level = _item_called(path[-1], level, where)
        elif isinstance(level, Mapping):
            empty: Node = Sequence((), where) if path in column.owners else Mapping((), where)
            level = level.setdefault(path[-1], empty)
    if column.spec and isinstance(level, Mapping) and not is_blank(text):
        if column.spec.symbol.kind is Kind.CURVE:
            level[column.path[-1]] = Mapping({"file": Text(text, where), "unit": Text(column.unit, where)}, where)
        else:
            level[column.path[-1]] = Text(with_unit(text, column), where)


def _item_called(name: str, items: Sequence, where: Where) -> Node:
    """The item of that name, which is added if the list lacks it."""
    for item in items:
        if isinstance(item, Mapping) and item[NAME] == name:
            return item
    items.append(Mapping({NAME: Text(name, where, quoted=True)}, where))
    return items[-1]


class _RowsUnderRules:
    """Some rows of a block, read for one rule set.

    A list, or a condition that only some boats have, is left out where all its cells are empty. Otherwise the boat has
    each item, and each variant of the condition, that the headings name, unless its row says `none`.
    """

    def __init__(self, block: TableBlock, book: Rulebook, rows: Rows) -> None:
        self.block, self.book, self.rows = block, book, rows
        table = block.table if len(rows) == len(block.numbers) else block.table.only(rows)
        self.columns = columns_of(table.head.headings, table.head.where, book)
        self.bound = BoundBlock()
        self.lists: dict[KeyPath, list[str]] = {}
        self.filled: dict[KeyPath, Mask] = defaultdict(bool)
        self.denied: dict[KeyPath, Mask] = defaultdict(bool)
        self.affirmed: dict[KeyPath, Mask] = defaultdict(bool)
        self.readings: dict[int, ColumnReading] = {}
        self.untrusted: set[tuple[int, int]] = set()  # the row and column of each cell that was refused as it stands
        for row in _rows_at(table, table.faults):
            self.refuse([row], "", table.faults[table.lines[row]])
        for row in _rows_at(table, table.marked):
            self.take_up_marks(row, table.marked[table.lines[row]])
        self.note_garbled_names(table)
        for column in self.columns:
            cells = table.cells[column.index]
            reading = read_column(cells, column, book, bool(self.owners(column)), self.curve)
            if block.has_decimal_commas:
                reading.faults |= doubtful_points(cells, column, book)
            self.take_in(column, reading)
        for column in self.columns:
            self.refuse_values_of_absent_owners(column)

    def take_up_marks(self, row: int, cells: abc.Mapping[int, NotedCell | RefusedCell]) -> None:
        """Passes on the notes and faults of a workbook's cells, for the columns that are read."""
        headings = self.block.table.head.headings
        name_index = name_column(headings)
        read = {column.index for column in self.columns}
        remedies = set()
        for index, cell in sorted(cells.items()):
            if index not in read and index != name_index:
                continue
            if isinstance(cell, NotedCell):
                self.note(row, headings[index], cell.note)
            elif index == name_index and cell.for_number:
                self.note(row, headings[index], cell.fault.found)  # A spoilt name changes no verdict.
            else:
                self.untrusted.add((row, index))
                if cell.fault.remedy not in remedies:  # A row that is struck out is refused once.
                    self.refuse([row], headings[index], cell.fault)
                remedies.add(cell.fault.remedy)

    def note_garbled_names(self, table: TableSlice) -> None:
        index = name_column(table.head.headings)
        if index is None or table.cells[index].type != pa.string():
            return
        names = table.cells[index]
        if pc.all(pc.string_is_ascii(names)).as_py() and not pc.any(pc.match_substring(names, "?")).as_py():
            return  # This is the usual case, and far quicker to see than by the search below.
        for row in pc.indices_nonzero(pc.match_substring_regex(names, GARBLED)).to_pylist():
            self.note(row, NAME, garbled_name_note(text_at(names, row), code_page_guessed=False))

    def refuse_values_of_absent_owners(self, column: Column) -> None:
        for owner in self.owners(column):
            clashing = overlap(self.readings[column.index].asserts, self.denied[owner])
            if clashing is not False:
                found = f"it has a value, but the row says that the boat has no {'.'.join(owner)}"
                fault = Unreadable(found, "Clear one of the two.")
                self.refuse(rows_where(clashing, len(self.rows)), column.heading, fault)

    def owners(self, column: Column) -> tuple[KeyPath, ...]:
        """What the column belongs to and the boat may lack. The last is what its `none` denies."""
        condition = self.book.declared.condition_of(name := column.place[CONDITION])
        if condition and (condition.needed_when or condition.variants):
            return (CONDITIONS, name), *column.owners
        return column.owners

    def whole_of(self, owner: KeyPath) -> KeyPath:
        """The list of an item, or the condition of a variant."""
        condition = self.book.declared.condition_of(owner[-1]) if owner[0] == CONDITIONS else None
        if condition:
            return CONDITIONS, condition.name
        is_list = len(owner) % 2 == 1  # A path names a list, one of its items, a list of that item, and so on.
        return owner if is_list else owner[:-1]

    def take_in(self, column: Column, reading: ColumnReading) -> None:
        self.readings[column.index] = reading
        owners = self.owners(column)
        for whole in map(self.whole_of, owners):
            self.filled[whole] = union(self.filled[whole], reading.filled)
        for owner in owners[-1:]:
            self.denied[owner] = union(self.denied[owner], reading.denies)
        if column.spec is None and column.path == self.whole_of(column.path):
            self.affirmed[column.path] = reading.asserts
        for owner in column.owners:
            items = self.lists.setdefault(self.whole_of(owner), [])
            if owner != self.whole_of(owner) and owner[-1] not in items:
                items.append(owner[-1])
        for row, fault in reading.faults.items():
            if (row, column.index) not in self.untrusted:
                self.refuse([row], column.heading, fault)
        for row, note in reading.notes.items():
            self.note(row, column.heading, note)

    def note(self, row: int, heading: str, note: str) -> None:
        self.bound.notes[int(self.rows[row])].append(f"{heading}: {note}")

    def refuse(self, rows: Iterable[int], key: str, fault: Unreadable) -> None:
        for row in rows:
            self.bound.problems[int(self.rows[row])].append(fault.at(self.block.where(self.rows[row]), key))

    def curve(self, column: Column, text: str) -> tuple[Value, str]:
        """As the one key of a boat file."""
        where = self.block.table.head.where
        _put(root := Mapping((), where), column, text, where)
        boat = BoatFile(root, None, self.block.folder)
        try:
            inputs = inputs_of(boat, self.book)
        except InputError as error:
            raise Unreadable(error.problems[0].found, error.problems[0].remedy) from None
        finally:
            self.bound.files.update(boat.files())
        return next(iter(inputs.values.values())), "; ".join(inputs.notes)

    def is_absent(self, owner: KeyPath, row: int) -> bool:
        return bool(of_boat(self.denied[owner], row) or not of_boat(self.filled[self.whole_of(owner)], row))

    def items(self, path: KeyPath, row: int) -> tuple[str, ...] | None:
        if not of_boat(self.filled[path], row) or any(self.is_absent(owner, row) for owner in _prefixes(path[:-1])):
            return None
        named = () if of_boat(self.denied[path], row) else self.lists[path]
        items = tuple(item for item in named if not self.is_absent((*path, item), row))
        # A boat that has some, but names none, has not given its list.
        return None if not items and of_boat(self.affirmed[path], row) else items

    def in_batches(self) -> BoundBlock:
        size = len(self.rows)
        curves = [c for c in self.columns if c.spec and c.spec.symbol.kind is Kind.CURVE]
        two_sided = [has_sides(value) for c in curves for value in self.readings[c.index].values.values()]
        masks = [*self.filled.values(), *self.denied.values(), *self.affirmed.values(), *two_sided]
        firsts, labels = patterns(masks, size)
        labels[np.isin(self.rows, list(self.bound.problems))] = len(firsts)
        for label, rows in split_by(labels, size):
            if label < len(firsts):
                batch = Batch(self.rows, self.inputs_like(firsts[label])).only(rows)
                self.bound.batches.append(batch)
        return self.bound

    def inputs_like(self, row: int) -> Inputs:
        """The values of every row, with the conditions and items of this one."""
        inputs = Inputs("", Where(self.block.table.head.where.file))
        present = [c for c in self.columns if not any(self.is_absent(owner, row) for owner in self.owners(c))]
        inputs.conditions = list(dict.fromkeys(filter(None, (column.place[CONDITION] for column in present))))
        for path in self.lists:
            if (items := self.items(path, row)) is not None:
                inputs.items[path[-1], *path[1::2]] = items
        for column in present:
            inputs.values |= self.readings[column.index].values
        _spread(inputs, self.book)
        inputs.fill_from(self.block.declared.under(self.book)[1])
        return inputs


def _spread(inputs: Inputs, book: Rulebook) -> None:
    """What is stated for every condition fills each empty cell of a condition's own column."""
    shared = {slot: value for slot, value in inputs.values.items() if EVERY_CONDITION in slot}
    spread = replace(inputs, values=shared, origins=dict.fromkeys(shared, Origin(inputs.where, "")))
    spread_over_conditions(spread, book)
    inputs.fill_from(spread)

"""The rows of a table as boats: each on its own, or in batches that share their conditions and items."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._boat.binding import bind, spread_over_conditions
from .._boat.boat import Boat
from .._boat.cells import is_blank
from .._boat.inputs import EVERY_CONDITION, Inputs, Origin
from .._boat.layout import CONDITIONS, NAME
from .._boat.sides import has_sides
from .._errors import InputError, Unreadable, Where
from .._language.tree import CONDITION
from .._language.values import Kind, Mask, Value, overlap, row_of, union
from .._reading.document import Mapping, Node, Sequence, Text
from .._ruleset.model import Rulebook
from .blocks import Batch, Bound
from .columns import Reading, doubtful_points, has_decimal_commas, read_column, with_unit
from .declared import Declared
from .headings import Column, KeyPath, columns_of, name_column
from .masks import Rows, patterns, rows_where, split_by
from .sheets import Sheet, as_text, text_at


@dataclass(frozen=True)
class TableBlock:
    """Files that the rows name are found from `folder`."""

    sheet: Sheet
    folder: Path
    declared: Declared

    @property
    def numbers(self) -> Rows:
        return self.sheet.lines

    @cached_property
    def names(self) -> list[str]:
        """A boat without a name is called after its row."""
        index = name_column(self.sheet.head.headings)
        cells = pa.nulls(len(self.numbers)) if index is None else self.sheet.cells[index]
        if cells.type == pa.string():
            names: list[str] = pc.utf8_trim_whitespace(cells).to_numpy(zero_copy_only=False).tolist()
        else:
            names = [as_text(cell) for cell in cells.to_pylist()]
        return names if all(names) else [name or f"row {n}" for name, n in zip(names, self.numbers, strict=True)]

    @cached_property
    def has_decimal_commas(self) -> bool:
        return any(map(has_decimal_commas, self.sheet.cells))

    def where(self, row: int) -> Where:
        return Where(self.sheet.head.where.file, int(self.numbers[row]))

    def boat(self, row: int, book: Rulebook) -> Boat:
        one = _Rows(self, book, np.array([row]))
        if one.bound.problems:
            raise InputError(*one.bound.problems[row])
        where = self.where(row)
        root = Mapping({NAME: Text(self.names[row], where, quoted=True)}, where)
        for column in one.columns:
            if column.path not in one.lists and not any(one.is_absent(owner, 0) for owner in one.owners(column)):
                _put(root, column, text_at(self.sheet.cells[column.index], row), where)
        for path in one.lists:
            if one.items(path, 0) == ():
                _put(root, Column("", 0, path, owners=_prefixes(path)), "", where)
        return self.declared.added_to(Boat(root, None, self.folder), book)

    def bind(self, book: Rulebook, rows: Rows) -> Bound:
        return _Rows(self, book, rows).in_batches()


def _prefixes(path: KeyPath) -> tuple[KeyPath, ...]:
    return tuple(path[:length] for length in range(1, len(path) + 1))


def _put(root: Mapping, column: Column, text: str, where: Where) -> None:
    """Makes the levels on the way to a column's key, and gives the key its value."""
    level: Node = root
    for path in _prefixes(column.path[:-1] if column.spec else column.path):
        if isinstance(level, Sequence):
            items = level
            level = next((item for item in items if isinstance(item, Mapping) and item[NAME] == path[-1]), root)
            if level is root:
                items.append(level := Mapping({NAME: Text(path[-1], where, quoted=True)}, where))
        elif isinstance(level, Mapping):
            level = level.setdefault(path[-1], Sequence((), where) if path in column.owners else Mapping((), where))
    if column.spec and isinstance(level, Mapping) and not is_blank(text):
        if column.spec.symbol.kind is Kind.CURVE:
            level[column.path[-1]] = Mapping({"file": Text(text, where), "unit": Text(column.unit, where)}, where)
        else:
            level[column.path[-1]] = Text(with_unit(text, column), where)


class _Rows:
    """Some rows of a block, read for one rule set.

    A list, or a condition that only some boats have, is left out where all its cells are empty. Otherwise the boat has
    each item, and each variant of the condition, that the headings name, unless its row says `none`.
    """

    def __init__(self, block: TableBlock, book: Rulebook, rows: Rows) -> None:
        self.block, self.book, self.rows = block, book, rows
        sheet = block.sheet if len(rows) == len(block.numbers) else block.sheet.only(rows)
        self.columns = columns_of(sheet.head.headings, sheet.head.where, book)
        self.bound = Bound()
        self.lists: dict[KeyPath, list[str]] = {}
        self.filled: dict[KeyPath, Mask] = defaultdict(bool)
        self.denied: dict[KeyPath, Mask] = defaultdict(bool)
        self.affirmed: dict[KeyPath, Mask] = defaultdict(bool)
        self.readings: dict[int, Reading] = {}
        for row in np.flatnonzero(np.isin(sheet.lines, list(sheet.faults))).tolist() if sheet.faults else ():
            self.refuse([row], "", sheet.faults[sheet.lines[row]])
        for column in self.columns:
            cells = sheet.cells[column.index]
            reading = read_column(cells, column, book, bool(self.owners(column)), self.curve)
            reading.faults |= doubtful_points(cells, column, book) if block.has_decimal_commas else {}
            self.take_in(column, reading)
        for column in self.columns:
            for owner in self.owners(column):
                found = f"it has a value, but the row says that the boat has no {'.'.join(owner)}"
                clashing = overlap(self.readings[column.index].asserts, self.denied[owner])
                if clashing is not False:
                    self.refuse(
                        rows_where(clashing, len(rows)), column.heading, Unreadable(found, "Clear one of the two.")
                    )

    def owners(self, column: Column) -> tuple[KeyPath, ...]:
        """What the column belongs to and the boat may lack. The last is what its `none` denies."""
        condition = self.book.declared.condition_of(name := column.place[CONDITION])
        if condition and (condition.needed_when or condition.variants):
            return (CONDITIONS, name), *column.owners
        return column.owners

    def whole_of(self, owner: KeyPath) -> KeyPath:
        """The list of an item, or the condition of a variant."""
        condition = self.book.declared.condition_of(owner[-1]) if owner[0] == CONDITIONS else None
        return (CONDITIONS, condition.name) if condition else owner if len(owner) % 2 else owner[:-1]

    def take_in(self, column: Column, reading: Reading) -> None:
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
            items += [owner[-1]] if owner != self.whole_of(owner) and owner[-1] not in items else []
        for row, fault in reading.faults.items():
            self.refuse([row], column.heading, fault)
        for row, note in reading.notes.items():
            self.bound.notes[int(self.rows[row])].append(f"{column.heading}: {note}")

    def refuse(self, rows: Iterable[int], key: str, fault: Unreadable) -> None:
        for row in rows:
            self.bound.problems[int(self.rows[row])].append(fault.at(self.block.where(self.rows[row]), key))

    def curve(self, column: Column, text: str) -> tuple[Value, str]:
        """As the one key of a boat file."""
        where = self.block.sheet.head.where
        _put(root := Mapping((), where), column, text, where)
        boat = Boat(root, None, self.block.folder)
        try:
            inputs = bind(boat, self.book)
        except InputError as error:
            raise Unreadable(error.problems[0].found, error.problems[0].remedy) from None
        finally:
            self.bound.files.update(boat._files())
        return next(iter(inputs.values.values())), "; ".join(inputs.notes)

    def is_absent(self, owner: KeyPath, row: int) -> bool:
        return bool(row_of(self.denied[owner], row) or not row_of(self.filled[self.whole_of(owner)], row))

    def items(self, path: KeyPath, row: int) -> tuple[str, ...] | None:
        if not row_of(self.filled[path], row) or any(self.is_absent(owner, row) for owner in _prefixes(path[:-1])):
            return None
        named = () if row_of(self.denied[path], row) else self.lists[path]
        items = tuple(item for item in named if not self.is_absent((*path, item), row))
        # A boat that has some, but names none, has not given its list.
        return None if not items and row_of(self.affirmed[path], row) else items

    def in_batches(self) -> Bound:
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
        inputs = Inputs("", Where(self.block.sheet.head.where.file))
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

"""Which lists, items and loading conditions each row of a table has.

A list, or a condition that only some boats have, is left out where all its cells are empty. Otherwise the boat has each
item, and each variant of the condition, that the headings name, unless its row says `none`.
"""

from __future__ import annotations

from collections import defaultdict

from ..._boat.layout import CONDITIONS
from ..._language.tree import CONDITION
from ..._language.values import Mask, of_boat, union
from ..._ruleset.model import Declarations
from .columns import ColumnReading
from .headings import Column, KeyPath, is_list


def prefixes(path: KeyPath) -> list[KeyPath]:
    """The path of each level on the way, and the whole path last."""
    return [path[:length] for length in range(1, len(path) + 1)]


class Presence:
    """An owner is a list, an item or a condition that a boat may lack. `lists` holds the items that headings name."""

    def __init__(self, declared: Declarations) -> None:
        self._declared = declared
        self.lists: dict[KeyPath, list[str]] = {}
        self._filled: dict[KeyPath, Mask] = defaultdict(bool)
        self._denied: dict[KeyPath, Mask] = defaultdict(bool)
        self._affirmed: dict[KeyPath, Mask] = defaultdict(bool)

    def owners(self, column: Column) -> tuple[KeyPath, ...]:
        """What the column belongs to, outermost first. The last is what `none` in one of its cells denies."""
        name = column.place[CONDITION]
        condition = self._declared.condition_of(name)
        if condition and (condition.needed_when or condition.variants):
            return (CONDITIONS, name), *column.owners
        return column.owners

    def add(self, column: Column, reading: ColumnReading) -> None:
        owners = self.owners(column)
        if not owners:
            return
        for whole in map(self._whole_of, owners):
            self._filled[whole] = union(self._filled[whole], reading.filled)
        self._denied[owners[-1]] = union(self._denied[owners[-1]], reading.denies)
        if column.spec is None and is_list(column.path):
            self._affirmed[column.path] = reading.asserts
        for owner in column.owners:
            items = self.lists.setdefault(self._whole_of(owner), [])
            if not is_list(owner) and owner[-1] not in items:
                items.append(owner[-1])

    def _whole_of(self, owner: KeyPath) -> KeyPath:
        """The list of an item, or the condition of a variant."""
        if owner[0] == CONDITIONS and (condition := self._declared.condition_of(owner[-1])):
            return CONDITIONS, condition.name
        return owner if is_list(owner) else owner[:-1]

    def masks(self) -> list[Mask]:
        """Rows that agree in all of these have the same items and conditions."""
        return [*self._filled.values(), *self._denied.values(), *self._affirmed.values()]

    def denying(self, owner: KeyPath) -> Mask:
        """The rows that say that the boat has no such thing."""
        return self._denied[owner]

    def has_key_of(self, column: Column, row: int) -> bool:
        """Whether the boat has everything that the column belongs to."""
        return all(self._has(owner, row) for owner in self.owners(column))

    def _has(self, owner: KeyPath, row: int) -> bool:
        if of_boat(self._denied[owner], row):
            return False
        return bool(of_boat(self._filled[self._whole_of(owner)], row))

    def items(self, path: KeyPath, row: int) -> tuple[str, ...] | None:
        """The boat's items of one of `lists`. None if its row does not give the list."""
        if not of_boat(self._filled[path], row):
            return None
        if not all(self._has(owner, row) for owner in prefixes(path[:-1])):
            return None
        if of_boat(self._denied[path], row):
            return ()
        items = tuple(item for item in self.lists[path] if self._has((*path, item), row))
        if not items and of_boat(self._affirmed[path], row):
            return None  # The boat has some, but the row names none of them.
        return items

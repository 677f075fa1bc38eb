"""What is declared once for a whole fleet. It holds for each boat that does not say otherwise."""

from __future__ import annotations

import copy
from collections import abc
from pathlib import Path
from typing import NamedTuple

from ..._base.errors import InputError, Problem, Where
from ..._boat.assessing import inputs_of
from ..._boat.boat import BoatFile
from ..._boat.layout import layout_of
from ..._evaluation.inputs import Inputs
from ..._language.tree import CONDITION
from ..._language.values import Kind
from ..._reading.blanks import is_blank
from ..._reading.nodes import Mapping, Node, Text
from ..._reading.tables.slices import as_text
from ..._ruleset.model import Rulebook
from .headings import Column, columns_of

DECLARE = Where("--declare")


class DeclaredKeys(NamedTuple):
    """The declarations as the keys of a boat file, and as the inputs that one rule set reads from those."""

    root: Mapping
    inputs: Inputs


class Declared:
    def __init__(self, values: abc.Mapping[str, object]) -> None:
        self._texts = {key: as_text(value) for key, value in values.items()}
        self._by_book: dict[Rulebook, DeclaredKeys] = {}

    def under(self, book: Rulebook) -> DeclaredKeys:
        """Raises InputError for a key or a value that these rules refuse."""
        if book not in self._by_book:
            root = self._as_boat_file(book)
            self._by_book[book] = DeclaredKeys(root, inputs_of(BoatFile(root, None, Path()), book))
        return self._by_book[book]

    def added_to(self, boat: BoatFile, book: Rulebook) -> BoatFile:
        if not self._texts:
            return boat
        filled = copy.copy(boat)
        declared = Mapping(self.under(book).root, DECLARE)
        for name, alias in layout_of(book.declared).aliases.items():
            if name in boat.root and not is_blank(boat.root[name]):
                declared.pop(alias.key, None)  # The boat gives it under another name.
        filled.root = _filled(boat.root, declared)
        return filled

    def _as_boat_file(self, book: Rulebook) -> Mapping:
        root = Mapping((), DECLARE)
        for column in columns_of(list(self._texts), DECLARE, book):
            if column.subject:
                found = "a stated figure cannot be declared for a whole fleet"
                raise InputError(Problem(DECLARE, column.heading, found, "Give it a column."))
            if not _can_be_declared(column):
                found = "a key of an item or a loading condition cannot be declared for a whole fleet"
                raise InputError(Problem(DECLARE, column.heading, found, "Give it a column."))
            top, *below = column.path
            node: Node = Text(column.with_unit(self._texts[column.heading]), DECLARE)
            for key in reversed(below):
                node = Mapping({key: node}, DECLARE)
            root = _filled(root, Mapping({top: node}, DECLARE))
        return root


def _can_be_declared(column: Column) -> bool:
    if len(column.owners) > 1:
        return False  # It belongs to an item.
    if column.spec is None:
        return True  # It is a whole list, as in `recesses=none`.
    return CONDITION not in column.spec.varies_by and column.kind is not Kind.CURVE


def _filled(own: Mapping, declared: Mapping) -> Mapping:
    """A copy of a boat's own keys, with the declared ones where it has none."""
    result = Mapping(own, own.where)
    for key, node in declared.items():
        stated = own.get(key)
        if stated is None or is_blank(stated):
            result[key] = node
        elif isinstance(stated, Mapping) and isinstance(node, Mapping):
            result[key] = _filled(stated, node)
    return result

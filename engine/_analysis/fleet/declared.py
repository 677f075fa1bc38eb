"""What is declared once for a whole fleet. It holds for each boat that does not say otherwise."""

from __future__ import annotations

import copy
from collections import abc
from functools import cache
from pathlib import Path

from ..._base.errors import InputError, Problem, Where
from ..._boat.assessing import inputs_of
from ..._boat.boat import BoatFile
from ..._evaluation.inputs import Inputs
from ..._language.tree import CONDITION
from ..._language.values import Kind
from ..._reading.blanks import is_blank
from ..._reading.nodes import Mapping, Node, Text
from ..._reading.tables.slices import as_text
from ..._ruleset.model import Rulebook
from .columns import with_unit
from .headings import columns_of

DECLARE = Where("--declare")


class Declared:
    def __init__(self, values: abc.Mapping[str, object]) -> None:
        self._texts = {key: as_text(value) for key, value in values.items()}
        self.under = cache(self._under)

    def _under(self, book: Rulebook) -> tuple[Mapping, Inputs]:
        """As the keys of a boat file, and as its inputs. Raises InputError."""
        root = Mapping((), DECLARE)
        for column in columns_of(list(self._texts), DECLARE, book):
            spec = column.spec
            if len(column.owners) > 1 or (spec and (CONDITION in spec.varies_by or spec.symbol.kind is Kind.CURVE)):
                found = "a key of an item or a loading condition cannot be declared for a whole fleet"
                raise InputError(Problem(DECLARE, column.heading, found, "Give it a column."))
            node: Node = Text(with_unit(self._texts[column.heading], column), DECLARE)
            for step in reversed(column.path[1:]):
                node = Mapping({step: node}, DECLARE)
            root = _filled(root, Mapping({column.path[0]: node}, DECLARE))
        return root, inputs_of(BoatFile(root, None, Path()), book)

    def added_to(self, boat: BoatFile, book: Rulebook) -> BoatFile:
        if self._texts:
            boat = copy.copy(boat)
            boat.root = _filled(boat.root, self.under(book)[0])
        return boat


def _filled(own: Mapping, declared: Mapping) -> Mapping:
    result = Mapping(own, own.where)
    for key, node in declared.items():
        stated = own.get(key)
        if stated is None or is_blank(stated):
            result[key] = node
        elif isinstance(stated, Mapping) and isinstance(node, Mapping):
            result[key] = _filled(stated, node)
    return result

"""A fleet comes in blocks of rows, so that only one need be in memory. A rule set reads a block as batches."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple, Protocol, TypeAlias

from ..._base.errors import Problem, Where
from ..._boat.boat import BoatFile
from ..._evaluation.inputs import Inputs, Origin, Slot
from ..._language.values import Mask, Rows, of_boat
from ..._ruleset.model import Rulebook


class NamedColumns(Protocol):
    """A dict of arrays, or a DataFrame."""

    def keys(self) -> Iterable[Any]: ...

    def __getitem__(self, heading: Any, /) -> Any: ...


FleetSource: TypeAlias = str | os.PathLike[str] | NamedColumns
"""A table, a folder of boat files, or columns in memory."""


class Batch(NamedTuple):
    """Boats that have the same conditions and items, and so can be assessed as arrays. `rows` are within the block."""

    rows: Rows
    inputs: Inputs

    def only(self, positions: Rows) -> Batch:
        """The boats at these positions of the batch."""
        if len(positions) == len(self.rows):
            return self
        return Batch(self.rows[positions], self.inputs.of_boats(positions))


class Declaration(NamedTuple):
    """A value that was declared for the whole fleet, and the rows of the block that take it."""

    origin: Origin
    rows: Mask


@dataclass
class BoundBlock:
    """A block as one rule set reads it. A row that has problems is in no batch. `files` are those that it names."""

    batches: list[Batch] = field(default_factory=list)
    problems: dict[int, list[Problem]] = field(default_factory=lambda: defaultdict(list))
    notes: dict[int, list[str]] = field(default_factory=lambda: defaultdict(list))
    files: set[Path] = field(default_factory=set)
    declarations: dict[Slot, Declaration] = field(default_factory=dict)

    def located(self, inputs: Inputs, row: int, where: Where) -> Inputs:
        """A batch's inputs, with the lines at which the facts of one of its rows stand."""
        declared = {slot: one.origin for slot, one in self.declarations.items() if of_boat(one.rows, row)}
        return replace(inputs, where=where, origins=inputs.origins | declared)


class BoatBlock(Protocol):
    """Some rows of a table, or some files of a folder. A `row` is a position in the block, from 0."""

    @property
    def numbers(self) -> Rows:
        """What the user calls each row: its line in a table, or else its position in the fleet, from 1."""

    @property
    def names(self) -> Sequence[str]: ...

    def where(self, row: int) -> Where: ...

    def boat(self, row: int, book: Rulebook) -> BoatFile:
        """The row as a boat file would give it. Raises InputError."""

    def bind(self, book: Rulebook, rows: Rows) -> BoundBlock:
        """Reads these rows as the inputs of a rule set."""

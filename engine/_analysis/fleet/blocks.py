"""What every source of boats gives: blocks of rows, which a rule set reads as batches of inputs."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple, Protocol, TypeAlias

from ..._base.errors import Problem, Where
from ..._boat.boat import BoatFile
from ..._evaluation.inputs import Inputs
from ..._language.values import Rows, of_boats
from ..._ruleset.model import Rulebook


class NamedColumns(Protocol):
    """A dict of arrays, or a DataFrame."""

    def keys(self) -> Iterable[Any]: ...

    def __getitem__(self, heading: Any, /) -> Any: ...


FleetSource: TypeAlias = str | os.PathLike[str] | NamedColumns
"""A table, a folder of boat files, or columns in memory."""


class Batch(NamedTuple):
    """Boats that share their conditions and items, by their positions in a block."""

    rows: Rows
    inputs: Inputs

    def only(self, rows: Rows) -> Batch:
        if len(rows) == len(self.rows):
            return self
        values = {slot: of_boats(value, rows) for slot, value in self.inputs.values.items()}
        return Batch(self.rows[rows], replace(self.inputs, values=values))


@dataclass
class BoundBlock:
    """A block under one rule set. A row with problems is in no batch. `files` are those that the rows name."""

    batches: list[Batch] = field(default_factory=list)
    problems: dict[int, list[Problem]] = field(default_factory=lambda: defaultdict(list))
    notes: dict[int, list[str]] = field(default_factory=lambda: defaultdict(list))
    files: set[Path] = field(default_factory=set)


class BoatBlock(Protocol):
    @property
    def numbers(self) -> Rows:
        """What the user calls each row: its line in a table, or else its position from 1."""

    @property
    def names(self) -> Sequence[str]: ...

    def where(self, row: int) -> Where: ...

    def boat(self, row: int, book: Rulebook) -> BoatFile:
        """The row as a boat file would give it. Raises InputError."""

    def bind(self, book: Rulebook, rows: Rows) -> BoundBlock: ...

"""Comparing each boat file and fleet that is named."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ..._api.boats import BoatSource
from ..._api.fleets import Fleet
from ..._base.errors import Problem
from ..._boat.assessing import inputs_of
from ..._boat.boat import BoatFile, read_boat
from ..._ruleset.model import Rulebook
from .batches import Batch
from .boats import BoatComparer
from .partial_drafts import Hybrids
from .reading import FleetReader, Reader
from .results import BoatComparison, Change
from .sweep import Sweeper

if TYPE_CHECKING:
    from ..fleet.boats import Boats


class Gatherer:
    def __init__(self, old: Rulebook, new: Rulebook, changes: Iterable[Change], sweeper: Sweeper | None) -> None:
        self.readers = Reader(old, new), Reader(new, old)
        self.comparer = BoatComparer(Hybrids(old, new), changes)
        self.sweeper = sweeper
        self.boats: list[BoatComparison] = []
        self.notes: list[str] = []
        self.problems: list[Problem] = []
        self.files: set[Path] = set()

    def add(self, source: BoatSource | Fleet, declare: Mapping[str, object] | None) -> None:
        if isinstance(source, Fleet):
            self._add_fleet(source._boats)
        elif isinstance(source, BoatFile):
            self._add_boat(source)
        elif isinstance(source, Mapping) or os.fspath(source).lower().endswith((".yaml", ".yml", ".json")):
            self._add_boat(read_boat(source))
        else:
            # Arrow is slow to import, and one boat does not need it.
            from ..fleet.boats import open_fleet

            self._add_fleet(open_fleet(source, declare))

    def _add_boat(self, boat: BoatFile) -> None:
        old, new = (reader.assessment(boat) for reader in self.readers)
        batch = Batch([boat.name], old.run.inputs, new.run.inputs, partial(inputs_of, boat))
        self.boats.append(self.comparer.of_boat(batch, old, new))
        self.notes += [*old.notes, *new.notes]
        self.files.update(boat.files())
        if self.sweeper:
            self.sweeper.add(batch)

    def _add_fleet(self, fleet: Boats) -> None:
        reader = FleetReader(*self.readers)
        for side in self.readers:
            fleet.declared.under(side.wide)
        for block in fleet.blocks:
            by_row: dict[int, BoatComparison] = {}
            for rows, batch in reader.batches(block):
                by_row.update(zip(rows.tolist(), self.comparer.of_batch(batch), strict=True))
                if self.sweeper:
                    self.sweeper.add(batch)
            self.boats += [by_row[row] for row in sorted(by_row)]
        self.notes += fleet.notes
        if reader.noted:
            self.notes.append(
                f"something was assumed in reading {reader.noted} of the boats; `righting fleet` says what"
            )
        self.problems += reader.problems
        self.files |= {Path(fleet.file), *reader.files}

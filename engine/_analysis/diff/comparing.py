"""One comparison from start to end: the rules, and then each boat file and fleet that is added."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ..._base.errors import Problem
from ..._boat.assessing import inputs_of
from ..._boat.boat import BoatFile
from ..._ruleset.model import Rulebook
from .boats import BoatComparer, BreakEvensOf
from .compared_sets import ComparedSet
from .effects import EffectFinder
from .partial_drafts import PartialDrafts
from .reading import PairedBlock, PairedBoats, TolerantReader
from .results import BoatComparison, ComparisonData
from .rules import compare_rules
from .sweep import Sweeper, SweepRange

if TYPE_CHECKING:
    from ..fleet.boats import Boats


class Comparer:
    """Add the boats, and then take the result. Each step may raise InputError."""

    def __init__(self, old: Rulebook, new: Rulebook, sweep: SweepRange | None, break_evens_of: BreakEvensOf) -> None:
        self.old = old
        self.new = new
        self.sweeper = Sweeper(old, new, sweep) if sweep else None
        sets = (ComparedSet.of(old), ComparedSet.of(new))
        self.rules = compare_rules(*sets)
        changes = [*self.rules.changes, *self.rules.equivalent]
        self.effects = EffectFinder(old, new, self.rules.changes)
        self.boat_comparer = BoatComparer(PartialDrafts(*sets), changes, self.effects, break_evens_of)
        self.readers = (TolerantReader(old, new), TolerantReader(new, old))
        self.boats: list[BoatComparison] = []
        self.notes = [*old.sources.notes, *new.sources.notes]
        self.fleets: list[str] = []
        self.problems: list[Problem] = []
        self.files = {*old.sources.files, *new.sources.files}

    def add_boat(self, boat: BoatFile) -> None:
        old, new = (reader.assess(boat) for reader in self.readers)
        paired = PairedBoats([boat.name], old.run.inputs, new.run.inputs, partial(inputs_of, boat))
        self.boats.append(self.boat_comparer.in_full(paired, old, new))
        self.notes += [*old.notes, *new.notes]
        self.files.update(boat.files())
        if self.sweeper:
            self.sweeper.add(paired)

    def add_fleet(self, fleet: Boats) -> None:
        for reader in self.readers:
            fleet.declared.under(reader.widened)  # This refuses a wrong `--declare` before any row is read.
        with_notes = 0
        for block in map(PairedBlock, fleet.blocks):
            self._add_block(block)
            with_notes += len(block.rows_with_notes)
        self.notes += fleet.notes
        if with_notes:
            self.notes.append(f"something was assumed in reading {with_notes} of the boats; `righting fleet` says what")
        self.files.add(Path(fleet.file))
        self.fleets.append(Path(fleet.file).name or str(fleet.file))

    def _add_block(self, block: PairedBlock) -> None:
        by_row: dict[int, BoatComparison] = {}
        for rows, boats in block.read(*self.readers):
            by_row.update(zip(rows.tolist(), self.boat_comparer.in_brief(boats), strict=True))
            if self.sweeper:
                self.sweeper.add(boats)
        self.boats += [by_row[row] for row in sorted(by_row)]
        self.problems += block.problems
        self.files |= block.files

    def result(self) -> ComparisonData:
        idle = [change for change in self.rules.changes if change.key not in self.effects.exercised]
        return ComparisonData(
            old=self.old,
            new=self.new,
            rules=self.rules,
            boats=tuple(self.boats),
            sweep=self.sweeper.result() if self.sweeper else None,
            notes=tuple(dict.fromkeys(self.notes)),
            problems=tuple(self.problems),
            files=tuple(self.files),
            fleets=tuple(self.fleets),
            not_exercised=tuple(idle) if self.boats else (),
            staying=self.effects.plotted,
        )

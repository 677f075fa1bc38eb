"""Reading the same boats under two rule sets."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..._base.errors import InputError, Problem
from ..._boat.assessing import AssessedBoat, inputs_of
from ..._boat.boat import BoatFile
from ..._evaluation.contradictions import clashes
from ..._evaluation.inputs import Inputs
from ..._evaluation.run import Run
from ..._language.values import Rows
from ..._ruleset.model import Rulebook
from ..._ruleset.sources import USER
from .batches import Batch, of_rows

if TYPE_CHECKING:
    from ..fleet.blocks import BoatBlock


class Reader:
    """Reads for one set, and passes over the keys that only the other has, such as an input that a draft adds."""

    def __init__(self, book: Rulebook, other: Rulebook) -> None:
        self.book = self.wide = book
        own, more = book.declared, other.declared
        inputs = {k: spec for k, spec in more.inputs.items() if spec.symbol.evidence == USER and k not in own.symbols}
        if inputs or any(change.evidence == USER for change in other.sources.alterations):
            declared = replace(
                own,
                inputs={**inputs, **own.inputs},
                lists={**more.lists, **own.lists},
                conditions={**more.conditions, **own.conditions},
            )
            self.wide = replace(book, declared=declared)

    def narrowed(self, inputs: Inputs) -> Inputs:
        declared = self.book.declared
        return replace(
            inputs,
            values={slot: value for slot, value in inputs.values.items() if slot[0] in declared.inputs},
            items={slot: names for slot, names in inputs.items.items() if slot[0] in declared.lists},
            conditions=[name for name in inputs.conditions if declared.condition_of(name)],
        )

    def assessment(self, boat: BoatFile) -> AssessedBoat:
        return AssessedBoat(boat, Run(self.book, self.narrowed(inputs_of(boat, self.wide))))


@dataclass
class FleetReader:
    """A row that either set refuses is left out, and its faults are kept."""

    old: Reader
    new: Reader
    problems: list[Problem] = field(default_factory=list)
    files: set[Path] = field(default_factory=set)
    noted: int = 0

    def batches(self, block: BoatBlock) -> Iterator[tuple[Rows, Batch]]:
        """Each with the positions of its boats in the block."""
        size, names = len(block.numbers), list(block.names)
        faults: dict[int, list[Problem]] = {}
        noted: set[int] = set()
        before, after = (self._read(block, reader, faults, noted) for reader in (self.old, self.new))
        self.problems += [problem for row in sorted(faults) for problem in dict.fromkeys(faults[row])]
        self.noted += len(noted)
        partner = np.full(size, -1)
        for index, (rows, _) in enumerate(after):
            partner[rows] = index
        partner[list(faults)] = -1
        for old_rows, old in before:
            for index in np.unique(partner[old_rows]).tolist():
                if index >= 0:
                    new_rows, new = after[index]
                    rows = old_rows[partner[old_rows] == index]
                    old_part = of_rows(old, np.searchsorted(old_rows, rows))
                    new_part = of_rows(new, np.searchsorted(new_rows, rows))
                    read = partial(_read_row, block, int(rows[0])) if len(rows) == 1 else None
                    yield rows, Batch([names[row] for row in rows.tolist()], old_part, new_part, read)

    def _read(
        self, block: BoatBlock, reader: Reader, faults: dict[int, list[Problem]], noted: set[int]
    ) -> list[tuple[Rows, Inputs]]:
        bound = block.bind(reader.wide, np.arange(len(block.numbers)))
        self.files |= bound.files
        noted.update(row for row, notes in bound.notes.items() if notes)
        for row, problems in bound.problems.items():
            faults.setdefault(row, []).extend(problems)
        batches = [(rows, reader.narrowed(inputs)) for rows, inputs in bound.batches]
        for rows, inputs in batches:
            clashing = [np.broadcast_to(clash.boats, len(rows)) for clash in clashes(Run(reader.book, inputs))]
            for row in rows[np.any(clashing, axis=0)].tolist() if clashing else ():
                try:
                    reader.assessment(block.boat(row, reader.wide))
                except InputError as error:
                    faults.setdefault(row, []).extend(error.problems)
        return batches


def _read_row(block: BoatBlock, row: int, book: Rulebook) -> Inputs:
    return inputs_of(block.boat(row, book), book)

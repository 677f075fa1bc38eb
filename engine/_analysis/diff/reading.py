"""Reading the same boats under two rule sets."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np

from ..._base.curve import Curve
from ..._base.errors import InputError, Problem
from ..._boat.assessing import AssessedBoat, inputs_of
from ..._boat.boat import BoatFile
from ..._evaluation.contradictions import clashes
from ..._evaluation.inputs import Inputs
from ..._evaluation.masks import rows_where
from ..._evaluation.run import Run
from ..._language.arithmetic import are_equal
from ..._language.values import Mask, Rows, Value, is_unknown, of_boat, union
from ..._ruleset.model import Rulebook
from ..._ruleset.sources import USER
from ..fleet.blocks import Batch, BoatBlock

_IN_NO_BATCH = -1


@dataclass(frozen=True)
class PairedBoats:
    """Some boats as the old set reads them, and as the new one does. A single boat can be read again by other rules."""

    names: Sequence[str]
    old: Inputs
    new: Inputs
    read_again: Callable[[Rulebook], Inputs] | None = None

    @property
    def size(self) -> int:
        return len(self.names)

    def of_boats(self, rows: Rows) -> PairedBoats:
        names = [self.names[row] for row in rows.tolist()]
        return replace(self, names=names, old=self.old.of_boats(rows), new=self.new.of_boats(rows))


def are_same(first: Value, second: Value) -> bool:
    """Whether two values of one boat are equal, or both unknown."""
    if is_unknown(first) or is_unknown(second):
        return bool(is_unknown(first) and is_unknown(second))
    if isinstance(first, Curve) and isinstance(second, Curve):
        return np.array_equal(first.x, second.x) and np.array_equal(first.y, second.y)
    if isinstance(first, float) and isinstance(second, float):
        return bool(are_equal(first, second))
    return bool(first == second)


def read_alike(first: Inputs, second: Inputs, but_for: Container[str] = ()) -> bool:
    """Whether two readings of one boat agree. A hull is floated in the rules' water, and their g converts units."""
    slots = [slot for slot in first.values.keys() & second.values.keys() if slot[0] not in but_for]
    return all(are_same(of_boat(first.values[slot], 0), of_boat(second.values[slot], 0)) for slot in slots)


class TolerantReader:
    """Reads for one set, and passes over the keys that a user has added to the other.

    A file is read by the `widened` rules, which know those keys too. Then their values are dropped.
    """

    def __init__(self, book: Rulebook, other: Rulebook) -> None:
        self.book = book
        self.widened = _widened(book, other)

    def assess(self, boat: BoatFile) -> AssessedBoat:
        return AssessedBoat(boat, Run(self.book, self.own_part(inputs_of(boat, self.widened))))

    def own_part(self, inputs: Inputs) -> Inputs:
        declared = self.book.declared
        return replace(
            inputs,
            values={slot: value for slot, value in inputs.values.items() if slot[0] in declared.symbols},
            statements=tuple(one for one in inputs.statements if one.subject.key in declared.symbols),
            items={slot: names for slot, names in inputs.items.items() if slot[0] in declared.lists},
            conditions=[name for name in inputs.conditions if declared.condition_of(name)],
        )


def _widened(book: Rulebook, other: Rulebook) -> Rulebook:
    added = {
        key: spec
        for key, spec in other.declared.inputs.items()
        if spec.symbol.evidence == USER and key not in book.symbols
    }
    is_altered = any(alteration.evidence == USER for alteration in other.sources.alterations)
    if not (added or is_altered):
        return book
    declared = replace(
        book.declared,
        inputs={**added, **book.declared.inputs},
        lists={**other.declared.lists, **book.declared.lists},
        conditions={**other.declared.conditions, **book.declared.conditions},
    )
    return replace(book, declared=declared)


@dataclass
class PairedBlock:
    """A block of a fleet, read under both sets. A row that either set refuses is left out, and its faults are kept."""

    block: BoatBlock
    faults: dict[int, list[Problem]] = field(default_factory=lambda: defaultdict(list))
    rows_with_notes: set[int] = field(default_factory=set)
    files: set[Path] = field(default_factory=set)

    @property
    def problems(self) -> list[Problem]:
        """By row. One that both sets find is given once."""
        return [problem for row in sorted(self.faults) for problem in dict.fromkeys(self.faults[row])]

    def read(self, old: TolerantReader, new: TolerantReader) -> Iterator[tuple[Rows, PairedBoats]]:
        """Each group of boats that both sets can take as one array, with their positions in the block."""
        old_batches, new_batches = self.batches(old), self.batches(new)
        names = list(self.block.names)
        new_batch_of = np.full(len(names), _IN_NO_BATCH)
        for index, batch in enumerate(new_batches):
            new_batch_of[batch.rows] = index
        new_batch_of[list(self.faults)] = _IN_NO_BATCH
        for batch in old_batches:
            partners = new_batch_of[batch.rows]
            for index in np.unique(partners[partners != _IN_NO_BATCH]):
                rows = batch.rows[partners == index]
                boats = PairedBoats(
                    names=[names[row] for row in rows.tolist()],
                    old=_inputs_at(batch, rows),
                    new=_inputs_at(new_batches[index], rows),
                    read_again=partial(self._read_row, int(rows[0])) if len(rows) == 1 else None,
                )
                yield rows, boats

    def batches(self, reader: TolerantReader) -> list[Batch]:
        """The block as one set reads it. Rows whose inputs cannot all be true stay in, but get their `faults`."""
        bound = self.block.bind(reader.widened, np.arange(len(self.block.numbers)))
        self.files |= bound.files
        self.rows_with_notes.update(row for row, notes in bound.notes.items() if notes)
        for row, problems in bound.problems.items():
            self.faults[row] += problems
        batches = [Batch(batch.rows, reader.own_part(batch.inputs)) for batch in bound.batches]
        for batch in batches:
            self._find_contradictions(batch, reader)
        return batches

    def _find_contradictions(self, batch: Batch, reader: TolerantReader) -> None:
        """A boat whose inputs cannot all be true is read by itself, so that the error names its cells."""
        clashing: Mask = False
        for clash in clashes(Run(reader.book, batch.inputs)):
            clashing = union(clashing, clash.boats)
        for row in batch.rows[rows_where(clashing, len(batch.rows))].tolist():
            try:
                reader.assess(self.block.boat(row, reader.widened))
            except InputError as error:
                self.faults[row] += error.problems

    def _read_row(self, row: int, book: Rulebook) -> Inputs:
        return inputs_of(self.block.boat(row, book), book)


def _inputs_at(batch: Batch, rows: Rows) -> Inputs:
    """`rows` are positions in the block, not in the batch."""
    return batch.inputs.of_boats(np.searchsorted(batch.rows, rows))

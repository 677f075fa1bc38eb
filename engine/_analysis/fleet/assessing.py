"""Assessing a fleet, by the same steps as one boat: choose the rules, refuse what cannot be true, and evaluate."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from ..._boat.choice import RuleChoice
from ..._evaluation.contradictions import Clash, clashes, problems_of
from ..._evaluation.disagreements import DisagreementNotes, disagreements
from ..._evaluation.inputs import Inputs
from ..._evaluation.masks import rows_where
from ..._evaluation.run import Run
from ..._language.values import Mask, Rows, complement, overlap
from ..._ruleset.model import Rulebook
from .blocks import Batch, BoatBlock, BoundBlock
from .boats import Boats
from .results import BlockResults, FleetResults
from .verdicts import AskedSymbol, asked_symbols, enter_outcome, enter_symbol

Progress: TypeAlias = Callable[[int], None]
"""It is told, now and then, how many boats are done."""


def assess_fleet(
    boats: Boats, choice: RuleChoice, symbols: Sequence[str] = (), progress: Progress | None = None
) -> FleetResults:
    """A bad row stops no other. InputError is raised for what is wrong with the whole, such as a heading."""
    assessor = _FleetAssessor(choice, asked_symbols(symbols, choice), progress)
    boats.declared.under(choice.first)  # A fault in a declaration is told once, and not for every boat.
    return FleetResults([assessor.results_of(block) for block in boats.blocks], symbols, boats)


@dataclass
class _FleetAssessor:
    choice: RuleChoice
    symbols: list[AskedSymbol]
    progress: Progress | None
    done: int = 0

    def results_of(self, block: BoatBlock) -> BlockResults:
        results = BlockResults(block.numbers, block.names)
        self._assess_under(self.choice.first, block, np.arange(len(block.numbers)), results)
        return results

    def _assess_under(self, book: Rulebook, block: BoatBlock, rows: Rows, results: BlockResults) -> None:
        """Rows that the scope refers to another rule set are read again under that one."""
        bound = block.bind(book, rows)
        results.books.append(book)
        results.files |= bound.files
        results.problems |= bound.problems
        results.notes |= bound.notes
        self.done += len(bound.problems)
        assessor = _BatchAssessor(book, block, bound, results)
        referred: dict[Rulebook, list[int]] = defaultdict(list)
        for batch in bound.batches:
            size = len(batch.rows)
            staying: Mask = True
            for other, leaving in self.choice.referrals(book, batch.inputs):
                referred[other] += batch.rows[rows_where(leaving, size)].tolist()
                staying = overlap(staying, complement(leaving))
            if staying is not False:
                self._report_progress()
                own = batch.only(rows_where(staying, size))
                assessor.assess(own, self.symbols)
                self.done += len(own.rows)
        for other, leaving_rows in referred.items():
            for row in leaving_rows:
                results.notes.pop(row, None)  # They may be about keys that the other set does not read.
            self._assess_under(other, block, np.sort(leaving_rows), results)

    def _report_progress(self) -> None:
        if self.progress and self.done:
            self.progress(self.done)


@dataclass
class _BatchAssessor:
    """Facts in conflict are found on the arrays. Only the boats that have any are then looked at one by one."""

    book: Rulebook
    block: BoatBlock
    bound: BoundBlock
    results: BlockResults

    def assess(self, batch: Batch, symbols: list[AskedSymbol]) -> None:
        batch = self._without_contradictions(batch)
        if not batch.rows.size:
            return
        run = Run(self.book, batch.inputs)
        enter_outcome(run, batch.rows, self.results)
        for asked in symbols:
            enter_symbol(asked, run, batch.rows, self.results)
        self._note_disagreements(run, batch)

    def _without_contradictions(self, batch: Batch) -> Batch:
        """A boat whose inputs cannot all be true becomes a bad row."""
        size = len(batch.rows)
        refused: dict[int, list[Clash]] = defaultdict(list)
        for clash in clashes(Run(self.book, batch.inputs)):
            for position in rows_where(clash.boats, size).tolist():
                refused[position].append(clash)
        for position, found in refused.items():
            row = int(batch.rows[position])
            inputs = self._located(batch, row)
            alone = Run(self.book, inputs.of_boat(position, inputs.where))
            self.results.problems[row] = problems_of(alone, found)
        return batch.only(np.delete(np.arange(size), list(refused)))

    def _note_disagreements(self, run: Run, batch: Batch) -> None:
        notes = DisagreementNotes(run, disagreements(run))
        for position in rows_where(notes.boats, len(batch.rows)).tolist():
            row = int(batch.rows[position])
            self.results.notes.setdefault(row, []).extend(notes.of_boat(position, self._located(batch, row)))

    def _located(self, batch: Batch, row: int) -> Inputs:
        return self.bound.located(batch.inputs, row, self.block.where(row))

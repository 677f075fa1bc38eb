"""A fleet under a rule set, or under the one that the scope of each boat chooses."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from ..._base.errors import Problem
from ..._boat.choice import RuleChoice
from ..._evaluation.contradictions import clashes, described
from ..._evaluation.masks import rows_where
from ..._evaluation.run import Run
from ..._language.values import Mask, Rows, complement, of_boat, overlap
from ..._ruleset.model import Rulebook
from .blocks import Batch, BoatBlock
from .boats import Boats
from .results import Results, Section
from .symbols import check_symbols, symbol_entries
from .verdicts import verdict_entries


def assess_fleet(
    boats: Boats,
    rules: Rulebook | RuleChoice,
    symbols: Sequence[str] = (),
    *,
    reasons: bool = True,
    progress: Callable[[int], None] | None = None,
) -> Results:
    """Without `reasons`, the columns on what governs, blocks and is missing stay empty."""
    choice = rules if isinstance(rules, RuleChoice) else RuleChoice(rules)
    check_symbols(symbols, choice)
    boats.declared.under(choice.first)
    assessor = _Assessor(choice, symbols, reasons, progress)
    return Results([assessor.section_of(block) for block in boats.blocks], symbols, boats)


@dataclass
class _Assessor:
    choice: RuleChoice
    symbols: Sequence[str]
    reasons: bool
    progress: Callable[[int], None] | None
    done: int = 0

    def section_of(self, block: BoatBlock) -> Section:
        section = Section(block.numbers, block.names)
        self.under(self.choice.first, block, np.arange(len(block.numbers)), section)
        return section

    def under(self, book: Rulebook, block: BoatBlock, rows: Rows, section: Section) -> None:
        bound = block.bind(book, rows)
        section.books.append(book)
        section.files |= bound.files
        section.problems |= bound.problems
        section.notes |= bound.notes
        self.done += len(bound.problems)
        referred: dict[Rulebook, list[Rows]] = {}
        for batch in bound.batches:
            staying: Mask = True
            for other, leaving in self.choice.referrals(book, batch.inputs):
                referred.setdefault(other, []).append(batch.rows[rows_where(leaving, len(batch.rows))])
                staying = overlap(staying, complement(leaving))
            if staying is not False:
                self.assess(book, block, batch.only(rows_where(staying, len(batch.rows))), section)
        for other, parts in referred.items():
            self.under(other, block, np.sort(np.concatenate(parts)), section)

    def assess(self, book: Rulebook, block: BoatBlock, batch: Batch, section: Section) -> None:
        if self.progress and self.done:
            self.progress(self.done)
        run, size = Run(book, batch.inputs), len(batch.rows)
        for entry in chain(verdict_entries(run, size, self.reasons), symbol_entries(run, size, self.symbols)):
            section.enter(entry._replace(rows=batch.rows[entry.rows]))
        section.refuse(_contradictions(run, block, batch))
        self.done += size


def _contradictions(run: Run, block: BoatBlock, batch: Batch) -> dict[int, list[Problem]]:
    """They are found on the arrays, and put into words boat by boat."""
    found: dict[int, list[Problem]] = {}
    for clash in clashes(run):
        for index in rows_where(clash.boats, len(batch.rows)).tolist():
            row = int(batch.rows[index])
            values = {slot: of_boat(value, index) for slot, value in batch.inputs.values.items()}
            problem = described(Run(run.book, replace(batch.inputs, values=values, where=block.where(row))), clash)
            found[row] = list(dict.fromkeys([*found.get(row, ()), problem]))
    return found

"""A fleet under a rule set, or under the one that the scope of each boat chooses."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from .._assessment.consistency import clashes, described
from .._assessment.run import Run
from .._language.values import complement, is_no, overlap, row_of
from .._ruleset.model import Rulebook
from .blocks import Batch, Block
from .boats import Boats
from .choice import Choice
from .masks import Rows, rows_where
from .results import Results, Section
from .symbols import check_symbols, symbol_entries
from .verdicts import verdict_entries


def assess_fleet(
    boats: Boats,
    rules: Rulebook | Choice,
    symbols: Sequence[str] = (),
    *,
    reasons: bool = True,
    progress: Callable[[int], None] | None = None,
) -> Results:
    """Without `reasons`, the columns on what governs, blocks and is missing stay empty."""
    choice = rules if isinstance(rules, Choice) else Choice(rules)
    check_symbols(symbols, choice)
    boats.declared.under(choice.first)
    sections, done = [], 0
    for block in boats.blocks:
        assessor = _Assessor(block, choice, symbols, reasons)
        assessor.under(choice.first, np.arange(len(block.numbers)))
        sections.append(assessor.section)
        done += len(block.numbers)
        if progress:
            progress(done)
    return Results(sections, symbols, boats)


class _Assessor:
    def __init__(self, block: Block, choice: Choice, symbols: Sequence[str], reasons: bool) -> None:
        self.block, self.choice, self.symbols, self.reasons = block, choice, symbols, reasons
        self.section = Section(block.numbers, block.names)

    def under(self, book: Rulebook, rows: Rows) -> None:
        bound = self.block.bind(book, rows)
        self.section.books.append(book)
        self.section.files |= bound.files
        self.section.problems |= bound.problems
        self.section.notes |= bound.notes
        referred: dict[str, list[Rows]] = {}
        for batch in bound.batches:
            staying = True
            for other, boats in self.choice.referrals(book, batch.inputs):
                if (leaving := overlap(staying, is_no(boats))) is not False:
                    referred.setdefault(other, []).append(batch.rows[rows_where(leaving, len(batch.rows))])
                    staying = overlap(staying, complement(leaving))
            self.assess(book, batch.only(rows_where(staying, len(batch.rows))))
        for other, parts in referred.items():
            self.under(self.choice.book(other), np.sort(np.concatenate(parts)))

    def assess(self, book: Rulebook, batch: Batch) -> None:
        if not batch.rows.size:
            return
        run, size = Run(book, batch.inputs), len(batch.rows)
        refused = list(self.refuse_clashes(run, batch))
        entries = [*verdict_entries(run, size, self.reasons), *symbol_entries(run, size, self.symbols)]
        for entry in entries:
            self.section.enter(entry._replace(rows=batch.rows[entry.rows]))
        self.section.clear(refused)

    def refuse_clashes(self, run: Run, batch: Batch) -> Iterable[int]:
        for clash in clashes(run):
            for index in rows_where(clash.boats, len(batch.rows)).tolist():
                row = int(batch.rows[index])
                values = {slot: row_of(value, index) for slot, value in batch.inputs.values.items()}
                problem = described(
                    Run(run.book, replace(batch.inputs, values=values, where=self.block.where(row))), clash
                )
                if problem not in (problems := self.section.problems.setdefault(row, [])):
                    problems.append(problem)
                yield row

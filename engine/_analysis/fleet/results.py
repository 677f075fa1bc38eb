"""The results of a fleet, as columns in the order of its boats."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

import numpy as np

from ..._base.clauses import is_within
from ..._base.curve import Floats
from ..._base.errors import Problem
from ..._evaluation.records import Missing, OutOfScope
from ..._language.values import Number, Rows, Truth
from ..._ruleset.model import Rulebook
from .boats import Boats
from .incomplete import CheckCounts, WantedKey, wanted_keys

NAME, ROW = "name", "row"
BEFORE_SYMBOLS = (
    NAME,
    "category",
    "best_possible",
    "option",
    "governing_clause",
    "governing_check",
    "governing_margin",
    "blocked",
    "blocking_clause",
    "blocking_check",
    "blocking_margin",
    "missing",
)
AFTER_SYMBOLS = ("undecided", "out_of_scope", "provisional", "rules", ROW, "notes", "error")
NEEDED = "needed for the best possible"  # A column for the summary alone, which is not written.
_MARGINS = ("governing_margin", "blocking_margin")


@dataclass(frozen=True)
class Obstacle:
    """A value that keeps a better category open, though no input is missing for it.

    Either the rules do not hold it, or they do and it cannot be calculated for this boat.
    """

    symbol: str
    clause: str
    is_held: bool


Label: TypeAlias = str | bool | OutOfScope | tuple[str | Obstacle | Problem | Missing, ...] | None
"""What a cell holds if it is not a number. None is an empty cell."""


class LabelColumn:
    """Many boats share few labels, so each is held once. `codes` point from the boats to `labels`."""

    def __init__(self, size: int) -> None:
        self.codes = np.zeros(size, np.int32)
        self._code_of: dict[Label, int] = {None: 0}

    @property
    def labels(self) -> list[Label]:
        return list(self._code_of)

    def enter(self, rows: Rows | slice, labels: Iterable[Label], which: Number | Truth | Rows = 0) -> None:
        """Gives each of the rows the label that `which` points to. By default they all get the first."""
        codes = np.array([self._code_of.setdefault(label, len(self._code_of)) for label in labels], np.int32)
        self.codes[rows] = codes.take(np.asarray(which, np.intp))


class ResultColumns:
    """The columns of `size` boats. Each is made when it is first asked for. An empty cell of numbers is NaN."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.of_labels: dict[str, LabelColumn] = {}
        self.of_numbers: dict[str, Floats] = {}

    def labels(self, heading: str) -> LabelColumn:
        if heading not in self.of_labels:
            self.of_labels[heading] = LabelColumn(self.size)
        return self.of_labels[heading]

    def numbers(self, heading: str) -> Floats:
        if heading not in self.of_numbers:
            self.of_numbers[heading] = np.full(self.size, math.nan)
        return self.of_numbers[heading]

    def enter_lists(self, heading: str, by_row: Mapping[int, Sequence[str | Problem]]) -> None:
        """For the rows that have any notes, or any problems."""
        lists = {row: tuple(messages) for row, messages in by_row.items() if messages}
        self.labels(heading).enter(np.array(list(lists), np.intp), lists.values(), np.arange(len(lists)))

    def copy_in(self, part: ResultColumns, start: int) -> None:
        rows = slice(start, start + part.size)
        for heading, column in part.of_labels.items():
            self.labels(heading).enter(rows, column.labels, column.codes.astype(np.intp))
        for heading, numbers in part.of_numbers.items():
            self.numbers(heading)[rows] = numbers


class BlockResults:
    """Those of one block, filled in batch by batch. `headings` holds the columns that each asked symbol has got."""

    def __init__(self, numbers: Rows, names: Sequence[str]) -> None:
        self.numbers = numbers
        self.names = names
        self.columns = ResultColumns(len(numbers))
        self.headings: dict[str, dict[str, None]] = {}
        self.problems: dict[int, list[Problem]] = {}
        self.notes: dict[int, list[str]] = {}
        self.books: list[Rulebook] = []
        self.files: set[Path] = set()
        self.check_counts = CheckCounts()


class FleetResults:
    """`problems` holds those of each bad row, by its position from 0. `files` are all that were read.

    `headings` name the columns in their order. Two of them are `names` and `numbers`, and the rest are in `columns`.
    """

    def __init__(self, blocks: list[BlockResults], symbols: Sequence[str], boats: Boats) -> None:
        self.books = list(dict.fromkeys(book for block in blocks for book in block.books))
        notes_on_rules = dict.fromkeys(note for book in self.books for note in book.sources.notes)
        self.files = {Path(boats.file)}
        self.files.update(file for block in blocks for file in block.files)
        self.files.update(file for book in self.books for file in book.sources.files)

        self.names = np.array([name for block in blocks for name in block.names], object)
        self.numbers = np.concatenate([np.zeros(0, np.intp), *(block.numbers for block in blocks)])
        self.size = len(self.numbers)
        self.symbol_headings = _headings_of_symbols(symbols, blocks)
        self.headings = (*BEFORE_SYMBOLS, *self.symbol_headings, *AFTER_SYMBOLS)
        self.columns = ResultColumns(self.size)
        for heading in _MARGINS:
            self.columns.numbers(heading)
        self.problems: dict[int, list[Problem]] = {}
        self.check_counts = CheckCounts()
        start = 0
        for block in blocks:
            self.check_counts.add(block.check_counts)
            block.columns.enter_lists("notes", block.notes)
            block.columns.enter_lists("error", block.problems)
            self.columns.copy_in(block.columns, start)
            self.problems |= {start + row: block.problems[row] for row in sorted(block.problems)}
            start += len(block.numbers)

        # A rule set that only passed its boats on to another has used none of their columns.
        applied = {rules_id for (rules_id,) in self.counts("rules")}
        readers = [book for book in self.books if book.id in applied] or self.books
        self.notes = (*notes_on_rules, *boats.notes_under(readers))
        self.unused_columns = list(boats.choice.unused(readers).values())

    @property
    def categories(self) -> list[str]:
        """Those of the rule sets that were used, best first."""
        return list(dict.fromkeys(category for book in self.books for category in book.declared.categories))

    @property
    def caveats(self) -> list[str]:
        return list(dict.fromkeys(book.sources.caveat for book in self.books if book.sources.caveat))

    @property
    def settings(self) -> dict[str, str]:
        return dict(setting for book in self.books for setting in book.sources.settings)

    @property
    def is_strict(self) -> bool:
        return any(book.strict for book in self.books)

    def counts(self, *headings: str) -> dict[tuple[Label, ...], int]:
        """How many boats, bad rows aside, have each combination of labels in these columns."""
        columns = [self.columns.labels(heading) for heading in headings]
        labels = [column.labels for column in columns]
        shape = [len(of_column) for of_column in labels]
        combinations = np.ravel_multi_index([column.codes for column in columns], shape)
        boats = np.bincount(np.delete(combinations, list(self.problems)))
        counts = {}
        for combination in np.flatnonzero(boats).tolist():
            codes = np.unravel_index(combination, shape)
            key = tuple(of_column[code] for of_column, code in zip(labels, codes, strict=True))
            counts[key] = int(boats[combination])
        return counts

    @property
    def wanted_keys(self) -> list[WantedKey]:
        """The missing keys that stand between the boats and their best possible category, the most useful first."""
        boats_by_need = {
            tuple(missing for missing in need if isinstance(missing, Missing)): boats
            for (need,), boats in self.counts(NEEDED).items()
            if isinstance(need, tuple)
        }
        return list(wanted_keys(boats_by_need))

    def count_with(self, heading: str) -> int:
        """How many boats, bad rows aside, have anything in this column."""
        return int(np.count_nonzero(np.delete(self.columns.labels(heading).codes, list(self.problems))))

    def clause_titles(self, heading: str) -> dict[str, list[str]]:
        """For each clause in that column, the title of its rule in each rule set whose boats have it there."""
        books = {book.id: book for book in self.books}
        titles: dict[str, list[str]] = {}
        for clause, rules_id in self.counts(heading, "rules"):
            if not isinstance(clause, str):
                continue
            holders = [rule for rule in books[str(rules_id)].rules.values() if is_within(clause, rule.clause)]
            if holders:
                titles.setdefault(clause, []).append(holders[-1].title)  # The last is the nearest: 6.2.3 follows 6.2.
        return {clause: list(dict.fromkeys(found)) for clause, found in titles.items()}


def _headings_of_symbols(symbols: Sequence[str], blocks: list[BlockResults]) -> list[str]:
    """A symbol for which no boat has a value gets one empty column, under the name that was asked for."""
    headings = []
    for asked in symbols:
        headings += [heading for block in blocks for heading in block.headings.get(asked, ())] or [asked]
    return [heading for heading in dict.fromkeys(headings) if heading not in (*BEFORE_SYMBOLS, *AFTER_SYMBOLS)]

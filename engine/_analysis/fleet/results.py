"""The verdicts of a fleet, as columns in the order of its boats. A text column holds each different text once."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._base.clauses import is_within
from ..._base.errors import Problem
from ..._language.values import Rows
from ..._reading import entries
from ..._ruleset.model import Rulebook
from .boats import Boats
from .verdicts import Entry

FIRST = (
    *("name", "category", "best_possible", "option"),
    *("governing_clause", "governing_check", "governing_margin"),
    *("blocked", "blocking_clause", "blocking_check", "blocking_margin"),
    "missing",
)
LAST = ("undecided", "out_of_scope", "provisional", "rules", "row", "notes", "error")
_MARGINS = ("governing_margin", "blocking_margin")


@dataclass
class Coded:
    """Texts, as positions among `labels`. The first label is the empty text."""

    codes: NDArray[np.int32]
    labels: dict[str, int] = field(default_factory=lambda: {"": 0})

    def enter(self, rows: Any, codes: Any, labels: Iterable[str]) -> None:
        own = np.array([self.labels.setdefault(label, len(self.labels)) for label in labels], np.int32)
        self.codes[rows] = own.take(np.asarray(codes, np.intp))

    def texts(self) -> NDArray[np.object_]:
        """None stands for the empty text."""
        return np.array([label or None for label in self.labels], object).take(self.codes)


Values = Coded | NDArray[Any]


class Section:
    """The results of one block."""

    def __init__(self, numbers: Rows, names: Sequence[str]) -> None:
        self.numbers = numbers
        self.names = names
        self.columns: dict[str, Values] = {}
        self.asked: dict[str, str] = {}
        self.problems: dict[int, list[Problem]] = {}
        self.notes: dict[int, list[str]] = {}
        self.books: list[Rulebook] = []
        self.files: set[Path] = set()

    def enter(self, entry: Entry) -> None:
        if entry.column not in self.columns:
            self.columns[entry.column] = _empty(len(self.numbers), entry.labels is None)
            self.asked[entry.column] = entry.asked
        column = self.columns[entry.column]
        if isinstance(column, Coded):
            column.enter(entry.rows, entry.values, entry.labels or ())
        else:
            column[entry.rows] = entry.values

    def refuse(self, problems: dict[int, list[Problem]]) -> None:
        """Takes back what was entered for these rows."""
        self.problems |= problems
        rows = list(problems)
        for column in self.columns.values() if rows else ():
            if isinstance(column, Coded):
                column.codes[rows] = 0
            else:
                column[rows] = math.nan


def _empty(size: int, of_numbers: bool) -> Values:
    return np.full(size, math.nan) if of_numbers else Coded(np.zeros(size, np.int32))


class Results:
    """`problems` holds those of each bad row, by its position from 0. `files` are all that were read."""

    def __init__(self, sections: list[Section], symbols: Sequence[str], boats: Boats) -> None:
        self.books = list(dict.fromkeys(book for section in sections for book in section.books))
        self.notes = (*dict.fromkeys(note for book in self.books for note in book.sources.notes), *boats.notes)
        self.categories = list(dict.fromkeys(name for book in self.books for name in book.declared.categories))
        self.files = {Path(boats.file)}.union(*(s.files for s in sections), *(b.sources.files for b in self.books))
        self.size = sum(len(section.numbers) for section in sections)
        self.problems: dict[int, list[Problem]] = {}
        headings = [
            heading
            for asked in symbols
            for heading in [h for section in sections for h in section.asked if section.asked[h] == asked] or [asked]
        ]
        self.symbols = [name for name in dict.fromkeys(headings) if name not in (*FIRST, *LAST)]
        numeric = {name for s in sections for name, column in s.columns.items() if not isinstance(column, Coded)}
        self.coded = {name: _empty(self.size, name in (*_MARGINS, *numeric)) for name in (*FIRST, *self.symbols, *LAST)}
        self.coded["name"] = np.array([name for section in sections for name in section.names], object)
        self.coded["row"] = np.concatenate([np.zeros(0, np.intp), *(section.numbers for section in sections)])
        start = 0
        for section in sections:
            self._take_in(section, start)
            start += len(section.numbers)

    def _take_in(self, section: Section, start: int) -> None:
        self.problems |= {start + row: section.problems[row] for row in sorted(section.problems)}
        for name, by_row in (("error", section.problems), ("notes", section.notes)):
            texts = ["; ".join(dict.fromkeys(map(str, messages))) for messages in by_row.values()]
            section.enter(Entry(name, np.array(list(by_row), np.intp), range(len(texts)), texts))
        rows = slice(start, start + len(section.numbers))
        for name, part in section.columns.items():
            whole = self.coded[name]
            if isinstance(whole, Coded) and isinstance(part, Coded):
                whole.enter(rows, part.codes, part.labels)
            elif not isinstance(whole, Coded):
                whole[rows] = part

    @cached_property
    def columns(self) -> dict[str, NDArray[Any]]:
        """Texts are objects, with None for nothing. Numbers have NaN for unknown and infinity for `none`."""
        return {name: column.texts() if isinstance(column, Coded) else column for name, column in self.coded.items()}

    def rows(self) -> Iterator[dict[str, Any]]:
        """As JSON gives them."""
        for cells in zip(*(column.tolist() for column in self.columns.values()), strict=True):
            plain = (None if cell != cell else "none" if cell == math.inf else cell for cell in cells)
            yield dict(zip(self.columns, plain, strict=True))

    def counts(self, *names: str) -> dict[tuple[str, ...], int]:
        """How many boats, bad rows aside, have each combination of texts in these columns."""
        columns = [column for name in names if isinstance(column := self.coded[name], Coded)]
        labels = [list(column.labels) for column in columns]
        shape = [len(texts) for texts in labels]
        codes = np.delete(np.ravel_multi_index([column.codes for column in columns], shape), list(self.problems))
        found, counts = np.unique(codes, return_counts=True)
        combinations = zip(*np.unravel_index(found, shape), strict=True)
        keys = (tuple(texts[code] for texts, code in zip(labels, each, strict=True)) for each in combinations)
        return dict(zip(keys, counts.tolist(), strict=True))

    def title(self, clause: str | None) -> str:
        """That of the rule that holds the clause, in each rule set that was used."""
        titles = []
        for book in self.books:
            holders = [number for number in book.sources.rules if is_within(clause or "", number)]
            titles += [entries.text(book.sources.rules[number], "title") for number in holders[-1:]]
        return " / ".join(dict.fromkeys(titles))

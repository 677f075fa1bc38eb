"""A table that was made for another purpose: which columns are renamed, which are passed over, and which go unused."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ..._base.errors import InputError, Problem, Where, did_you_mean
from ..._base.words import listed
from ..._boat.layout import NAME
from ..._reading.spellings import is_unit
from ..._reading.tables.head import PASSED_OVER, Head, folded
from ..._reading.tables.slices import TableSlice
from ..._ruleset.model import Rulebook
from .headings import UNKNOWN_KEY, Column, columns_of, headings_of_keys, split_unit

MAP = Where("--map")
_HEADINGS_NAMED = 40


class ColumnChoice:
    """`keys` gives the key that a heading stands for. It remembers what each rule set made of the headings."""

    def __init__(self, keys: Mapping[str, str], skip_unknown: bool) -> None:
        self._keys = {str(heading): " ".join(str(key).split()) for heading, key in keys.items()}
        self._skip_unknown = skip_unknown
        self._renamed: set[int] = set()
        self._headings: dict[int, str] = {}
        self._columns: dict[Rulebook, list[Column]] = {}
        self._unknown: dict[Rulebook, dict[int, str]] = {}

    @property
    def is_plain(self) -> bool:
        return not self._keys and not self._skip_unknown

    def renamed(self, table: TableSlice) -> TableSlice:
        """Raises InputError for a heading that the table lacks."""
        headings = list(table.head.headings)
        self._renamed = set()
        for typed, key in self._keys.items():
            index = index_of_heading(typed, table.head, MAP)
            if index in self._renamed:
                raise InputError(Problem(MAP, typed, "this column is mapped twice", "Keep one."))
            self._renamed.add(index)
            headings[index] = _new_heading(headings[index], key)
        names = [table.head.headings[index] for index, heading in enumerate(headings) if folded(heading) == NAME]
        if self._keys and len(names) > 1:
            remedy = f'Pass over one of them, as in --map "{names[0]}={PASSED_OVER}".'
            raise InputError(Problem(MAP, NAME, f"{listed(names)} would each name the boats", remedy))
        return replace(table, head=replace(table.head, headings=tuple(headings)))

    def columns(self, head: Head, book: Rulebook) -> list[Column]:
        """Those that a rule set reads from the renamed table. Raises InputError."""
        self._headings = headings_of_keys(head.headings)
        # A key that was typed after --map is never passed over, since it may be misspelt.
        columns_of([head.headings[index] for index in sorted(self._renamed)], MAP, book)
        self._unknown[book] = {}
        unknown = self._unknown[book] if self._skip_unknown else None
        try:
            self._columns[book] = columns_of(head.headings, head.where, book, unknown)
        except InputError as error:
            raise InputError(*_with_remedy_for_unknown(error.problems)) from None
        return self._columns[book]

    @property
    def books(self) -> list[Rulebook]:
        """The rule sets that have read the table."""
        return list(self._columns)

    def unused(self, books: Iterable[Rulebook]) -> dict[int, str]:
        """The headings, by their index, that none of these rule sets has read."""
        readers = [book for book in books if book in self._columns]
        if not readers:
            return {}
        read = {column.index for book in readers for column in self._columns[book]}
        return {index: heading for index, heading in self._headings.items() if index not in read}

    def notes(self, books: list[Rulebook]) -> Iterator[str]:
        unused = self.unused(books)
        hints = {index: hint for book in books for index, hint in self._unknown.get(book, {}).items()}
        if unknown := [heading for index, heading in unused.items() if index in hints]:
            yield f"columns passed over as unknown: {listed(unknown, most=_HEADINGS_NAMED)}"
        # A plain word is another list's heading, and a hint would be noise. One with _ or . may be a misspelt key.
        for index, heading in list(unused.items())[:_HEADINGS_NAMED]:
            if hints.get(index) and ("_" in heading or "." in heading):
                yield f"{heading} was passed over. {hints[index]}"
        if foreign := [heading for index, heading in unused.items() if index not in hints]:
            rule_sets = listed(book.id for book in books)
            yield f"columns not used by {rule_sets}: {listed(foreign, most=_HEADINGS_NAMED)}"


def _with_remedy_for_unknown(problems: Iterable[Problem]) -> list[Problem]:
    """Another's list has many unknown headings, so only the last of them says what to do about all."""
    told = list(problems)
    unknown = [position for position, problem in enumerate(told) if problem.found == UNKNOWN_KEY]
    if unknown:
        last = told[unknown[-1]]
        remedy = (
            f"{last.remedy} To pass over a column, begin its heading with {PASSED_OVER}, or give --skip-unknown. "
            f'To rename one, give --map "{last.key}=KEY".'
        )
        told[unknown[-1]] = replace(last, remedy=remedy)
    return told


def index_of_heading(typed: str, head: Head, flag: Where) -> int:
    """The heading may be typed without its unit, in any letter case, and by its last step alone."""
    for spelling in (str, folded, _without_unit, _last_step):
        wanted = typed if spelling is str else folded(typed)
        found = [index for index, heading in enumerate(head.headings) if spelling(heading) == wanted]
        if len(found) == 1:
            return found[0]
        if found:
            fitting = listed(head.headings[index] for index in found)
            remedy = "Type the heading in full, or make it unique in the file."
            raise InputError(Problem(flag, typed, f"it fits {len(found)} columns: {fitting}", remedy))
    every = f"Its headings are {listed(filter(None, head.headings), most=_HEADINGS_NAMED)}."
    remedy = did_you_mean(typed, head.headings) or every
    raise InputError(Problem(flag, typed, f"{head.where.file} has no such column", remedy))


def _without_unit(heading: str) -> str:
    return folded(split_unit(heading)[0].removeprefix(PASSED_OVER))


def _last_step(heading: str) -> str:
    return _without_unit(heading).rpartition(".")[2]


def _new_heading(heading: str, key: str) -> str:
    """The column keeps the unit of its own heading. To give it another would change every figure."""
    if key == PASSED_OVER:
        return f"{PASSED_OVER} {heading}"
    if not key:
        raise InputError(Problem(MAP, heading, "no key is given", f"Give one, or {PASSED_OVER} to pass over it."))
    own_unit = split_unit(heading)[1]
    path, unit = split_unit(key)
    if not own_unit or folded(key) == NAME:
        return key
    if not unit:
        return f"{path} [{own_unit}]"
    if is_unit(own_unit) and folded(own_unit) != folded(unit):
        found = f"the table gives it in {own_unit}, not in {unit}"
        raise InputError(Problem(MAP, heading, found, f"Write {path} without a unit."))
    return key

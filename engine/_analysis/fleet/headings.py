"""From the heading of a column to the key of a boat file that it stands for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from ..._base.errors import InputError, Problem, Unreadable, Where
from ..._boat.layout import CONDITIONS, FORMAT, HULL, NAME, STATED, Alias, KeyLevel, layout_of, shipped_layout
from ..._boat.near_keys import false_friend, meanings_in, near_matches
from ..._boat.statements import is_derived_figure, subject_of
from ..._evaluation.inputs import EVERY_CONDITION, Subject
from ..._language.tree import CONDITION
from ..._language.values import Kind
from ..._reading import limits
from ..._reading.numerals import split_numeral
from ..._reading.tables.head import PASSED_OVER, folded, name_column
from ..._reading.units import factor
from ..._ruleset import catalogue
from ..._ruleset.model import Declarations, Input, Rulebook

KeyPath: TypeAlias = tuple[str, ...]
"""The keys that lead to something in a boat file, with the name of an item after that of its list."""

_UNIT_IN_BRACKETS = re.compile(r"[\[(]([^\[\]()]*)[\])]$")
_LONGEST_SHOWN = 80
UNKNOWN_KEY = "unknown key"


@dataclass(frozen=True)
class Column:
    """A column gives the input `spec`. Without one, it says whether the boat has the list or item at `path`.

    `owners` are the paths of the lists and items on the way, outermost first. `unit` is set if it is not the symbol's.
    A column below `stated` has a `subject`, and no `spec`.
    """

    heading: str
    index: int
    path: KeyPath = ()
    spec: Input | None = None
    place: dict[str, str] = field(default_factory=lambda: {CONDITION: EVERY_CONDITION})
    owners: tuple[KeyPath, ...] = ()
    unit: str = ""
    subject: Subject | None = None

    @property
    def kind(self) -> Kind | None:
        return self.spec.symbol.kind if self.spec else None

    def with_unit(self, text: str) -> str:
        """A cell as a boat file would have it: a bare number takes the unit of the heading."""
        if not self.unit:
            return text
        numeral_and_rest = split_numeral(text)
        if numeral_and_rest is None or numeral_and_rest[1]:
            return text
        return f"{text} {self.unit}"

    def into(self, *steps: str) -> Column:
        return replace(self, path=(*self.path, *steps))

    def into_owner(self, list_or_item: str) -> Column:
        inner = self.into(list_or_item)
        return replace(inner, owners=(*self.owners, inner.path))

    def at(self, axis: str, member: str) -> Column:
        return replace(self, place={**self.place, axis: member})


def is_list(owner: KeyPath) -> bool:
    """The path of an owner names a list, one of its items, a list of that item, and so on."""
    return len(owner) % 2 == 1


class _UnknownKey(Unreadable):
    """No shipped rule set knows the heading. `hint` says what it may have been meant for, if anything is near."""

    def __init__(self, hint: str) -> None:
        super().__init__(UNKNOWN_KEY, hint or "`righting rules list --inputs` names every key.")
        self.hint = hint


def headings_of_keys(headings: Sequence[str]) -> dict[int, str]:
    """By their index, the headings that ought to stand for a key: all but the name, and what is marked as a remark."""
    name_index = name_column(headings)
    return {
        index: heading
        for index, heading in enumerate(headings)
        if heading and not heading.startswith(PASSED_OVER) and index != name_index and folded(heading) != FORMAT
    }


def columns_of(
    headings: Sequence[str], where: Where, book: Rulebook, unknown: dict[int, str] | None = None
) -> list[Column]:
    """The columns that this rule set reads. As in a boat file, a key that no shipped set knows is refused.

    If `unknown` is given, the index of such a column is put there instead, with any hint.
    """
    reader = _HeadingReader(book)
    columns: dict[KeyPath, Column] = {}
    problems: list[Problem] = []
    for index, heading in headings_of_keys(headings).items():
        if len(problems) >= limits.PROBLEMS:
            break
        try:
            column = reader.column(heading, index)
            if column is None:
                continue
            if column.path in columns:
                raise Unreadable(f"it names the same key as {columns[column.path].heading}", "Keep one.")
            columns[column.path] = column
        except _UnknownKey as error:
            if unknown is None:
                problems.append(error.at(where, heading[:_LONGEST_SHOWN]))
            else:
                unknown[index] = error.hint
        except Unreadable as error:
            problems.append(error.at(where, heading[:_LONGEST_SHOWN]))
    problems += _overlong_lists(columns.values(), where)
    if problems:
        raise InputError(*problems)
    return list(columns.values())


def _overlong_lists(columns: Iterable[Column], where: Where) -> Iterator[Problem]:
    items = dict.fromkeys(owner for column in columns for owner in column.owners if not is_list(owner))
    for path, count in Counter(item[:-1] for item in items).items():
        if count > limits.PAIRED_ITEMS:
            found = f"the headings name {count} items, and the limit is {limits.PAIRED_ITEMS}"
            yield Problem(where, ".".join(path), found, "Combine those that are alike.")


class _HeadingReader:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.top = layout_of(book.declared)
        self.item_names: dict[str, str] = {}
        self.subjects: dict[str, str] = {}

    def column(self, heading: str, index: int) -> Column | None:
        """None for a key that only another shipped set has. Raises Unreadable."""
        steps, unit = _steps_and_unit(heading)
        start = Column(heading, index)
        if folded(steps[0]) == STATED and steps[1:]:
            return self._of_stated_figure(start, steps[1:], unit)
        # The exact key of another set comes before a near one of this set.
        for loose in (False, True):
            found = list(_KeySearch(self.book.declared, loose, self.item_names).below(self.top, steps, start))
            if len(found) > 1:
                paths = " or ".join(".".join(column.path) for column in found)
                raise Unreadable("it fits more than one key", f"Write {paths}.")
            if found:
                return self._in_unit(found[0], unit)
            for declared, top in map(shipped_layout, catalogue.shipped()):
                if any(_KeySearch(declared, loose, {}).below(top, steps, start)):
                    return None
        raise _UnknownKey(self._hint(steps))

    def _of_stated_figure(self, column: Column, steps: list[str], unit: str) -> Column | None:
        subject = subject_of(steps, self.book)
        if subject is None:
            return None
        if self.subjects.setdefault(repr(subject), column.heading) != column.heading:
            raise Unreadable(f"it names the same figure as {self.subjects[repr(subject)]}", "Keep one.")
        if unit:
            factor(unit, self.book.symbols[subject.key].unit, self.book.gravity)  # It refuses a unit that does not fit.
        return replace(column, path=(STATED, *steps), unit=unit, subject=subject)

    def _in_unit(self, column: Column, unit: str) -> Column:
        if not unit or column.spec is None:
            return column
        if column.kind is Kind.CURVE:
            return replace(column, unit=unit)
        if column.kind is Kind.NUMBER and factor(unit, column.spec.symbol.unit, self.book.gravity) != 1:
            return replace(column, unit=unit)
        return column

    def _hint(self, steps: list[str]) -> str:
        *before, key = steps
        paths = list(self.top.paths())
        homes = [path.split(".")[0] for known, path in paths if known == key]
        for home in homes:
            if home in self.top.lists and before in ([], [home]):
                return f"It belongs to an item, as in {home}.NAME.{key}."
        if steps[0] == HULL:
            return "A table cannot name a mesh: use a folder of boat files."
        declared = self.book.declared
        if warning := false_friend(".".join(steps), declared) or false_friend(key, declared):
            return warning
        known_steps = dict.fromkeys([*declared.conditions, NAME, STATED], "") | meanings_in(self.top.levels(), declared)
        if key not in known_steps and is_derived_figure(key, declared):
            return f"The rules work this figure out. To have yours checked, write {'.'.join([STATED, *steps])}."
        for step in (steps[0], key):
            if step not in known_steps and (suggestion := near_matches(step, known_steps)):
                return suggestion
        return ""


def split_unit(heading: str) -> tuple[str, str]:
    """`L_H [m]` is L_H and m."""
    if brackets := _UNIT_IN_BRACKETS.search(heading):
        return heading[: brackets.start()].strip(), brackets[1].strip()
    return heading, ""


def _steps_and_unit(heading: str) -> tuple[list[str], str]:
    """`openings.vent.h_D [mm]` has three steps, and the unit mm."""
    path, unit = split_unit(heading)
    return [" ".join(step.split()) for step in path.split(".")], unit


@dataclass(frozen=True)
class _KeySearch:
    """Finds every key that the steps of a heading could mean. They may leave out `conditions` and a group's name.

    If `loose`, letter case and spaces do not matter. `item_names` keeps the first spelling of each item.
    """

    declared: Declarations
    loose: bool
    item_names: dict[str, str]

    def below(self, level: KeyLevel, steps: list[str], column: Column) -> Iterator[Column]:
        step, *rest = steps
        if not rest:
            yield from self._inputs_called(step, level, column)
        for name in self._matches(step, level.lists):
            yield from self._in_list(name, level.lists[name], rest, column.into_owner(name))
        if rest:
            for name in self._matches(step, level.groups):
                yield from self.below(level.groups[name], rest, column.into(name))
            if level.in_condition:
                yield from self._in_condition(level.in_condition, steps, column)

    def _matches(self, step: str, keys: Iterable[str]) -> list[str]:
        names = list(keys)
        if step in names:
            return [step]
        if self.loose:
            return [name for name in names if folded(name) == folded(step)]
        return []

    def _inputs_called(self, step: str, level: KeyLevel, column: Column) -> Iterator[Column]:
        """Those of the level itself or, if it has nothing of that name, those of its groups."""
        keys = self._matches(step, level.inputs)
        for key in keys:
            yield replace(column.into(key), spec=level.inputs[key])
        if keys:
            return
        for name in self._matches(step, level.aliases):
            yield from self._under_alias(level.aliases[name], level, column)
        if not self._matches(step, level.lists):
            for name, group in level.groups.items():
                yield from self.below(group, [step], column.into(name))

    def _under_alias(self, alias: Alias, level: KeyLevel, column: Column) -> Iterator[Column]:
        """The column has the path of the key itself, as if the heading had named that."""
        if alias.condition and not self.declared.condition_of(alias.condition):
            return
        if alias.place_within(column.place) and column.place[CONDITION] == EVERY_CONDITION:
            column = column.into(CONDITIONS, alias.condition).at(CONDITION, alias.condition)
        yield replace(column.into(alias.key), spec=level.inputs[alias.key])

    def _in_condition(self, level: KeyLevel, steps: list[str], column: Column) -> Iterator[Column]:
        if self._matches(steps[0], [CONDITIONS]):
            steps = steps[1:]
        step, *rest = steps
        condition = self._condition_called(step)
        if rest and self.declared.condition_of(condition):
            yield from self.below(level, rest, column.into(CONDITIONS, condition).at(CONDITION, condition))

    def _condition_called(self, step: str) -> str:
        for condition in self._matches(step, self.declared.conditions):
            return condition
        return folded(step) if self.loose else step  # It may be a variant, which only the boat names.

    def _in_list(self, list_name: str, level: KeyLevel, steps: list[str], column: Column) -> Iterator[Column]:
        if not steps:
            yield column
            return
        step, *rest = steps
        # `openings.h_D` has left out the item's name. It is not an item called h_D.
        is_key = not rest and folded(step) in map(folded, level.names())
        if not step or is_key:
            return
        item = self.item_names.setdefault(folded(step), step)
        column = column.into_owner(item).at(list_name, item)
        if rest:
            yield from self.below(level, rest, column)
        else:
            yield column

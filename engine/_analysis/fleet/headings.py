"""From the heading of a column to the key of a boat file that it stands for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from ..._base.errors import InputError, Problem, Unreadable, Where, did_you_mean
from ..._boat.layout import CONDITIONS, FORMAT, HULL, NAME, KeyLevel, layout_of, shipped_layout
from ..._evaluation.inputs import EVERY_CONDITION
from ..._language.tree import CONDITION
from ..._language.values import Kind
from ..._reading import limits
from ..._reading.tables.head import PASSED_OVER, folded, name_column
from ..._reading.units import factor
from ..._ruleset import catalogue
from ..._ruleset.model import Declarations, Input, Rulebook

KeyPath: TypeAlias = tuple[str, ...]

_UNIT = re.compile(r"[\[(]([^\[\]()]*)[\])]$")


@dataclass(frozen=True)
class Column:
    """Without a `spec`, it says whether the boat has the list or item at `path`.

    `owners` are the paths of the lists and items on the way, outermost first. `unit` is set if it is not the symbol's.
    """

    heading: str
    index: int
    path: KeyPath = ()
    spec: Input | None = None
    place: dict[str, str] = field(default_factory=lambda: {CONDITION: EVERY_CONDITION})
    owners: tuple[KeyPath, ...] = ()
    unit: str = ""

    def into(self, *steps: str) -> Column:
        return replace(self, path=(*self.path, *steps))

    def owned(self, step: str) -> Column:
        return replace(self.into(step), owners=(*self.owners, (*self.path, step)))


def columns_of(headings: Sequence[str], where: Where, book: Rulebook) -> list[Column]:
    """The columns that this rule set reads. As in a boat file, a key that no shipped set knows is refused."""
    top = layout_of(book.declared)
    problems: list[Problem] = []
    columns: dict[KeyPath, Column] = {}
    item_names: dict[str, str] = {}
    named = name_column(headings)
    for index, heading in enumerate(headings):
        if len(problems) >= limits.PROBLEMS:
            break
        if not heading or heading[0] == PASSED_OVER or index == named or folded(heading) == FORMAT:
            continue
        try:
            column = _column(Column(heading, index), book, top, item_names)
            if column and (earlier := columns.setdefault(column.path, column)) is not column:
                raise Unreadable(f"it names the same key as {earlier.heading}", "Keep one.")
        except Unreadable as error:
            problems.append(error.at(where, heading[:80]))
    items = Counter(owner[:-1] for owner in {owner for column in columns.values() for owner in column.owners[1::2]})
    for path, count in items.items():
        if count > limits.PAIRED_ITEMS:
            found = f"the headings name {count} items, and the limit is {limits.PAIRED_ITEMS}"
            problems.append(Problem(where, ".".join(path), found, "Combine those that are alike."))
    if problems:
        raise InputError(*problems)
    return list(columns.values())


def _column(start: Column, book: Rulebook, top: KeyLevel, item_names: dict[str, str]) -> Column | None:
    marked = _UNIT.search(start.heading)
    steps = [" ".join(step.split()) for step in start.heading[: marked.start() if marked else None].split(".")]
    # The exact key of another set comes before a near one of this set.
    for loose in (False, True):
        found = list(_Search(book.declared, loose, item_names).below(top, steps, start))
        if len(found) > 1:
            raise Unreadable("it fits more than one key", f"Write {' or '.join('.'.join(c.path) for c in found)}.")
        if found:
            return _with_unit(found[0], marked[1].strip() if marked else "", book)
        for declared, level in map(shipped_layout, catalogue.shipped()):
            if any(_Search(declared, loose, {}).below(level, steps, start)):
                return None
    raise Unreadable("unknown key", _hint(steps, book, top))


def _with_unit(column: Column, unit: str, book: Rulebook) -> Column:
    symbol = column.spec.symbol if column.spec else None
    if unit and symbol and symbol.kind is Kind.NUMBER and factor(unit, symbol.unit, book.gravity) != 1:
        return replace(column, unit=unit)
    return replace(column, unit=unit) if symbol and symbol.kind is Kind.CURVE else column


def _hint(steps: list[str], book: Rulebook, top: KeyLevel) -> str:
    paths = list(top.paths())
    homes = [path.split(".")[0] for key, path in paths if key == steps[-1] and path.split(".")[0] in top.lists]
    if homes and (len(steps) == 1 or (len(steps) == 2 and steps[0] in homes)):
        hint = f"It belongs to an item, as in {steps[0] if steps[1:] else homes[0]}.NAME.{steps[-1]}."
    elif steps[0] == HULL:
        hint = "A table cannot name a mesh: use a folder of boat files."
    else:
        known = {*(key for key, _ in paths), *book.declared.conditions, NAME}
        hints = (did_you_mean(step, known) for step in (steps[0], steps[-1]) if step not in known)
        hint = next(filter(None, hints), "`righting rules list --inputs` names every key.")
    return f"{hint} To pass over a column, begin its heading with {PASSED_OVER}."


@dataclass(frozen=True)
class _Search:
    """`conditions` and the name of a group may be left out. If `loose`, letter case and spaces do not matter."""

    declared: Declarations
    loose: bool
    item_names: dict[str, str]

    def matches(self, step: str, keys: Iterable[str]) -> list[str]:
        names = list(keys)
        return [step] if step in names else [key for key in names if self.loose and folded(key) == folded(step)]

    def below(self, level: KeyLevel, steps: list[str], column: Column) -> Iterator[Column]:
        step, *rest = steps
        if not rest:
            if keys := self.matches(step, level.inputs):
                yield from (replace(column.into(key), spec=level.inputs[key]) for key in keys)
            elif not self.matches(step, level.lists):
                for name, group in level.groups.items():
                    yield from self.below(group, steps, column.into(name))
        for name in self.matches(step, level.lists):
            yield from self.in_list(name, level.lists[name], rest, column.owned(name))
        for name in self.matches(step, level.groups) if rest else ():
            yield from self.below(level.groups[name], rest, column.into(name))
        if level.in_condition and rest:
            if self.matches(step, [CONDITIONS]):
                step, *rest = rest
            condition = next(iter(self.matches(step, self.declared.conditions)), folded(step) if self.loose else step)
            if rest and self.declared.condition_of(condition):
                inner = replace(column.into(CONDITIONS, condition), place={**column.place, CONDITION: condition})
                yield from self.below(level.in_condition, rest, inner)

    def in_list(self, name: str, level: KeyLevel, steps: list[str], column: Column) -> Iterator[Column]:
        if not steps:
            yield column
        # `openings.h_D` has left out the item's name. It is not an item called h_D.
        elif steps[0] and (steps[1:] or folded(steps[0]) not in map(folded, level.names())):
            item = self.item_names.setdefault(folded(steps[0]), steps[0])
            column = replace(column.owned(item), place={**column.place, name: item})
            yield from self.below(level, steps[1:], column) if steps[1:] else [column]

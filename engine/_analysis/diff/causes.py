"""Which changes move a result. They are applied singly and, where none does it alone, in combination."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, partial
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..._base.errors import InputError
from ..._evaluation.run import Run
from ..._evaluation.verdict import Verdict, decide
from ..._language.tree import CONDITION, Place, split_side
from ..._language.values import Number, Value, is_yes
from ..._ruleset.model import Role
from .partial_drafts import Edit, PartialDrafts
from .reading import PairedBoats, are_same, read_alike
from .results import OF_BEST_POSSIBLE, OF_CATEGORY, OF_VALUE, MoveCause, RuleChange
from .rules import display_name

Flags: TypeAlias = NDArray[np.bool_]
"""Yes or no for each boat."""
Categories: TypeAlias = NDArray[np.str_]
"""A category for each boat, which is empty for one that has none."""
GivesNew: TypeAlias = Callable[[frozenset[Edit]], Flags]
"""Says for which boats the old rules, with these edits applied, give the new result."""


class Attribution(NamedTuple):
    """An edit that moves the result of these boats."""

    edit: Edit
    alone: bool
    boats: Flags


def attribute(edits: Sequence[Edit], moved: Flags, gives_new: GivesNew) -> list[Attribution]:
    if not moved.any():
        return []
    found = []
    unexplained = moved
    for edit in edits:
        boats = moved & gives_new(frozenset([edit]))
        found.append(Attribution(edit, alone=True, boats=boats))
        unexplained = unexplained & ~boats
    if unexplained.any():
        found += _in_combination(edits, unexplained, gives_new)
    return [attribution for attribution in found if attribution.boats.any()]


def _in_combination(edits: Sequence[Edit], unexplained: Flags, gives_new: GivesNew) -> Iterator[Attribution]:
    """Starts with all the edits, and leaves them out one by one until each of those that remain is needed."""
    pending = [(list(edits), unexplained)]
    while pending:
        combination, boats = pending.pop()
        for edit in combination:
            others = [other for other in combination if other != edit]
            move_without_it = boats & gives_new(frozenset(others))
            if move_without_it.any():
                pending.append((others, move_without_it))
                boats = boats & ~move_without_it
            if not boats.any():
                break
        for edit in combination:
            yield Attribution(edit, alone=False, boats=boats)


def categories_at(verdict: Verdict, positions: Number, size: int) -> Categories:
    """Each boat's category, from `verdict.proved` or `verdict.possible`."""
    by_position = np.array([*(route.category for route in verdict.routes), ""])
    return by_position.take(np.broadcast_to(positions, size).astype(np.intp))


def has_place(run: Run, key: str, place: Place) -> bool:
    """Whether the rules of a run give the symbol a value at this place, which may come from other rules."""
    if CONDITION in place:
        condition, _ = split_side(place[CONDITION])
        if run.book.declared.condition_of(condition) is None:
            return False
    return all(axis in place for axis in run.book.axes[key])


class EditNames:
    """The clause and the name of each edit, as the list of changes gives them."""

    def __init__(self, drafts: PartialDrafts, changes: Iterable[RuleChange]) -> None:
        self._names = {key: (symbol.clause, display_name(symbol)) for key, symbol in drafts.symbols.items()}
        self._names |= {change.key: (change.clause, change.symbol) for change in changes}

    def causes(self, attribution: Attribution, of: str) -> Iterator[MoveCause]:
        alone = attribution.alone and len(attribution.edit) == 1
        for key in attribution.edit:
            clause, name = self._names.get(key, ("", key))
            yield MoveCause(clause=clause, symbol=name, alone=alone, of=of)


class CauseFinder:
    """Tries partial drafts on some boats. The runs `old` and `new` hold all the results that are to be explained."""

    def __init__(self, drafts: PartialDrafts, names: EditNames, boats: PairedBoats, old: Run, new: Run) -> None:
        self.drafts = drafts
        self.names = names
        self.boats = boats
        self._used = {slot[0] for slot in (*old.known, *new.known)}
        # Two editions may differ by a hundred disagreements, of which hardly one holds for a sound boat file. The
        # others can be no cause, so they are left out of every draft.
        never_added = _idle_disagreements(new) & drafts.one_sided
        always_removed = _idle_disagreements(old) & drafts.one_sided
        self._always_applied = frozenset((key,) for key in always_removed)
        idle = never_added | always_removed
        self._edits = [edit for edit in drafts.edits if not idle.issuperset(edit)]
        self._runs: dict[frozenset[Edit], Run | None] = {}
        self._categories: dict[frozenset[Edit], dict[str, Categories]] = {}

    def of_verdicts(self, old: dict[str, Categories], new: dict[str, Categories]) -> list[tuple[MoveCause, ...]]:
        """For each boat. `old` and `new` come from `both_categories`."""
        edits = self._edits
        if not self._reading_differs:
            unused = self.drafts.symbols.keys() - self._used
            edits = [edit for edit in edits if not unused.issuperset(edit)]
        causes: list[list[MoveCause]] = [[] for _ in self.boats.names]
        for of in (OF_CATEGORY, OF_BEST_POSSIBLE):
            for attribution in attribute(edits, old[of] != new[of], partial(self._gives_categories, of, new[of])):
                named = list(self.names.causes(attribution, of))
                for row in np.flatnonzero(attribution.boats):
                    causes[row] += named
        return [_without_echo(of_boat) for of_boat in causes]

    def of_value(self, key: str, place: Place, new: Value) -> tuple[MoveCause, ...]:
        """For one boat."""
        edits = self._edits
        if not self._reading_differs:
            edits = [edit for edit in edits if self.drafts.reaches(edit, key)]
        found = attribute(edits, np.array([True]), partial(self._gives_value, key, place, new))
        return tuple(cause for attribution in found for cause in self.names.causes(attribution, OF_VALUE))

    def _gives_categories(self, of: str, wanted: Categories, applied: frozenset[Edit]) -> Flags:
        if applied not in self._categories:
            run = self._run_with(applied)
            if run is None:
                return np.zeros(self.boats.size, bool)
            self._categories[applied] = both_categories(decide(run), self.boats.size)
        return np.asarray(self._categories[applied][of] == wanted)

    def _gives_value(self, key: str, place: Place, wanted: Value, applied: frozenset[Edit]) -> Flags:
        if applied not in self._runs:
            self._runs[applied] = self._run_with(applied)
        run = self._runs[applied]
        if run is None or not has_place(run, key, place):
            return np.array([False])
        return np.array([are_same(run.value(key, place), wanted)])

    def _run_with(self, applied: frozenset[Edit]) -> Run | None:
        applied |= self._always_applied
        book = self.drafts.book(applied)
        if book is None:
            return None
        if self.boats.read_again and self._reading_differs:
            with suppress(InputError):  # The file may have a key or a value that only one of the sets allows.
                return Run(book, self.boats.read_again(book))
        return Run(book, self.drafts.inputs(applied, self.boats.old, self.boats.new))

    @cached_property
    def _reading_differs(self) -> bool:
        """An edit may change how a boat's files are read. Then the graph does not show all that it reaches."""
        if self.boats.read_again is None:
            return False
        return not read_alike(self.boats.old, self.boats.new, but_for=self.drafts.edited)


def both_categories(verdict: Verdict, size: int) -> dict[str, Categories]:
    """The proved category of each boat, and its best possible one."""
    return {
        OF_CATEGORY: categories_at(verdict, verdict.proved, size),
        OF_BEST_POSSIBLE: categories_at(verdict, verdict.possible, size),
    }


def _idle_disagreements(run: Run) -> set[str]:
    """Those that have held for no boat of the run."""
    idle = {symbol.key for symbol in run.book.with_role(Role.DISAGREEMENT)}
    asked = [slot for slot in run.known if slot[0] in idle]
    return idle - {slot[0] for slot in asked if is_yes(run.truth(slot[0], run.place(slot))) is not False}


def _without_echo(causes: list[MoveCause]) -> tuple[MoveCause, ...]:
    """The causes of the best possible category are left out if they only repeat those of the proved one."""
    of_category = tuple(cause for cause in causes if cause.of == OF_CATEGORY)
    told = {(cause.clause, cause.symbol) for cause in of_category}
    if all((cause.clause, cause.symbol) in told for cause in causes):
        return of_category
    return tuple(causes)

"""What the changes do to the checks of some boats: which changes they exercise, and which figure moves each boat."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..._base.curve import Floats
from ..._evaluation.checks import Position, heading_of, members_of, resolved, top_of
from ..._evaluation.governing import relative_margin
from ..._evaluation.outcome import Outcome
from ..._evaluation.run import Run
from ..._language.expressions import NotHeld, keys_in
from ..._language.requirements import AbsentCondition, Criterion, Guard
from ..._language.tree import CATEGORY, CONDITION, OPTION, Node
from ..._language.values import MAYBE, YES, Kind, Value, is_unknown, is_yes, may_hold
from ..._ruleset.model import VALUE_ROLES, Role, Rulebook
from .causes import Flags, has_place
from .results import BoatComparison, BoatFigures, CheckFigures, DecidingCheck, RuleChange, Standing

MOST_PLOTTED = 1000
"""Of the boats that stay, only so many are kept for a plot."""

_NOT_MADE = -1
_SAME_WITHIN = 1e-9


class _Readings(NamedTuple):
    """One check of each boat under one set. The least `score` is the nearest to failing."""

    outcome: Floats
    actual: Floats
    required: Floats
    score: Floats


@dataclass
class _Check:
    """One check at one place, with the changes to what it tests (`formed_by`) and to when it is made."""

    old: _Readings
    new: _Readings
    formed_by: set[str] = field(default_factory=set)
    applied_by: set[str] = field(default_factory=set)


_Checks = dict[tuple[DecidingCheck, object], _Check]


class EffectFinder:
    """Gathers over all the boats that it is shown. `exercised` holds the keys of changes."""

    def __init__(self, old: Rulebook, new: Rulebook, changes: Sequence[RuleChange]) -> None:
        self.changes = changes
        self.exercised: set[str] = set()
        self.plotted: dict[DecidingCheck, list[BoatFigures]] = {}
        self._room_in_plots = MOST_PLOTTED
        self._changes_below: dict[str, set[str]] = {}
        for change in changes:
            for book in (old, new):
                if change.key in book.symbols:
                    for key in {change.key, *book.dependencies.reached_by([change.key])}:
                        self._changes_below.setdefault(key, set()).add(change.key)

    def add(self, boats: list[BoatComparison], old: Outcome, new: Outcome) -> list[BoatComparison]:
        """The same boats, of which those that move now have their figures."""
        if not self.changes:
            return boats
        checks: _Checks = {}
        _CheckReader(old, self._changes_below, checks, is_new=False).read()
        _CheckReader(new, self._changes_below, checks, is_new=True).read()
        self._note_exercised(checks, boats, old.run, new.run)
        figures = _FigureFinder(checks, new)
        stayers = [row for row, boat in enumerate(boats) if not boat.moved][: self._room_in_plots]
        self._room_in_plots -= len(stayers)
        boats = [
            replace(boat, _figures=figures.of_move(boat, row)) if boat.moved else boat for row, boat in enumerate(boats)
        ]
        for check in {boat.figures.check for boat in boats if boat.figures}:
            if check:
                self.plotted.setdefault(check, []).extend(figures.of_boat(check, row) for row in stayers)
        return boats

    def _note_exercised(self, checks: _Checks, boats: list[BoatComparison], old: Run, new: Run) -> None:
        causes = {(cause.clause, cause.symbol) for boat in boats for cause in boat.causes}
        self.exercised |= {change.key for change in self.changes if (change.clause, change.symbol) in causes}
        affected: dict[str, Flags] = {}
        for check in checks.values():
            for key, rows in _affected(check):
                affected[key] = rows | affected.get(key, False)
        for key in affected.keys() - self.exercised:
            # A check may rest on two changes, and move by only one of them.
            if np.any(affected[key] & _moves_itself(key, old, new)):
                self.exercised.add(key)


def _differs(old: Value, new: Value) -> Flags:
    if np.asarray(old).dtype.kind == np.asarray(new).dtype.kind == "f":
        return np.asarray(~np.isclose(np.asarray(old), np.asarray(new), rtol=_SAME_WITHIN, atol=0, equal_nan=True))
    return np.asarray(old != new)


def _affected(check: _Check) -> Iterator[tuple[str, Flags]]:
    """For each change that bears on a check, the boats for which the check is not what it was."""
    old, new = check.old, check.new
    made_by_both = (old.outcome != _NOT_MADE) & (new.outcome != _NOT_MADE)
    has_figure = ~np.isnan(np.fmax(old.actual, new.actual))
    # A new check that a boat passes without any figure has put nothing to the test.
    tests_something = has_figure | (np.maximum(old.outcome, new.outcome) != YES)
    comes_or_goes = ~made_by_both & (old.outcome != new.outcome) & tests_something
    figures_differ = _differs(old.actual, new.actual) | (has_figure & _differs(old.required, new.required))
    moves = made_by_both & ((old.outcome != new.outcome) | figures_differ)
    for key in check.formed_by:
        yield key, moves
    for key in check.applied_by:
        yield key, comes_or_goes


def _moves_itself(key: str, old: Run, new: Run) -> Flags:
    """The boats for which a changed value differs. A coefficient always does, so its users are looked at."""
    keys = {key}
    if key in new.book.symbols and new.book.symbols[key].role is Role.COEFFICIENT:
        keys = new.book.dependencies.users_of(keys)
    for run in (old, new):
        symbols = [run.book.symbols.get(each) for each in keys]
        if not all(symbol and symbol.role in VALUE_ROLES and symbol.kind is not Kind.CURVE for symbol in symbols):
            return np.array(True)
    moved: Flags = np.array(False)
    for run, other in ((old, new), (new, old)):
        for slot in [slot for slot in run.known if slot[0] in keys]:
            place = run.place(slot)
            if not has_place(other, slot[0], place):
                return np.array(True)
            moved = moved | _differs(run.value(slot[0], place), other.value(slot[0], place))
    return moved


class _CheckReader:
    """Goes through the requirements of one set, as far as a change bears on them, and fills in its side of `checks`."""

    def __init__(self, outcome: Outcome, changes_below: dict[str, set[str]], checks: _Checks, is_new: bool) -> None:
        self.outcome = outcome
        self.run = outcome.run
        self.changes_below = changes_below
        self.checks = checks
        self.is_new = is_new
        self.nothing = np.full(outcome.size, math.nan)
        self.not_made = _Readings(
            np.full(outcome.size, _NOT_MADE), self.nothing, self.nothing, np.full(outcome.size, math.inf)
        )

    def read(self) -> None:
        everyone = np.ones(self.outcome.size, bool)
        for test in self.run.book.scope_tests:
            self._descend(top_of(self.run, test.key, {}), ("", ""), everyone, set())
        in_scope = everyone & may_hold(self.outcome.verdict.scope)
        for route in self.outcome.verdict.routes:
            key = self.run.book.declared.options[route.option].key
            top = top_of(self.run, key, {CATEGORY: route.category, OPTION: route.option})
            self._descend(top, (route.category, route.option), in_scope, set())

    def _changes_in(self, node: Node) -> set[str]:
        return {change for key in keys_in(node) for change in self.changes_below.get(key, ())}

    def _descend(self, position: Position, route: tuple[str, str], boats: Flags, applied_by: set[str]) -> None:
        node, owner = position.node, str(position.owner[0])
        if not (applied_by or owner in self.changes_below):
            return
        itself = {owner} & self.changes_below.get(owner, set())
        applied_by = applied_by | itself
        if isinstance(node, Guard | AbsentCondition):
            boats = boats & is_yes(node.when.quietly(self.run, position.place))
            applied_by |= self._changes_in(node.when)
        if not boats.any():
            return
        if isinstance(node, Criterion | NotHeld):
            check = self._read_check(position, route, boats)
            check.formed_by |= itself | self._changes_in(node)
            check.applied_by |= applied_by
            return
        for member in members_of(self.run, position):
            self._descend(resolved(self.run, member), route, boats, applied_by)

    def _read_check(self, position: Position, route: tuple[str, str], boats: Flags) -> _Check:
        node, place = position.node, position.place
        outcome = np.where(boats, node.evaluate(self.run, place), _NOT_MADE)
        test = node.comparison if isinstance(node, Criterion) else None
        actual = required = self.nothing
        margin = np.zeros(len(boats))
        if test and test.sign not in ("==", "!="):
            actual = np.where(boats, test.left.evaluate(self.run, place), math.nan)
            required = np.where(boats, test.right.evaluate(self.run, place), math.nan)
            margin = margin + np.nan_to_num(relative_margin(self.run, test, place))
        # The outcome ranks first, and the margin only among equal outcomes.
        readings = _Readings(outcome, actual, required, np.where(boats, outcome + np.tanh(margin) / 4, math.inf))
        clause, title = heading_of(self.run, position)
        unit = node.unit if isinstance(node, Criterion) else ""
        subject = DecidingCheck(*route, clause, title, position.method, unit)
        where = (position.owner[0], frozenset(place.items()))
        check = self.checks.setdefault((subject, where), _Check(self.not_made, self.not_made))
        if self.is_new:
            check.new = _worse(check.new, readings)
        else:
            check.old = _worse(check.old, readings)
        return check


def _worse(first: _Readings, second: _Readings) -> _Readings:
    takes_second = second.score < first.score
    return _Readings(*(np.where(takes_second, other, one) for one, other in zip(first, second, strict=True)))


class _FigureFinder:
    """Each check in the condition, and for the item, in which it is nearest to failing."""

    def __init__(self, checks: _Checks, new: Outcome) -> None:
        self.categories = list(new.run.book.declared.categories)
        self.worst: dict[DecidingCheck, tuple[_Readings, _Readings]] = {}
        for (subject, _), check in checks.items():
            before, after = self.worst.get(subject, (check.old, check.new))
            self.worst[subject] = (_worse(before, check.old), _worse(after, check.new))
        self.turning = [subject for subject, (old, now) in self.worst.items() if np.any(old.outcome != now.outcome)]
        hull = new.run.book.hull
        self.lengths = _least(new, hull.size[0] if hull.size else "")
        self.masses = _least(new, hull.mass)

    def of_move(self, boat: BoatComparison, row: int) -> BoatFigures:
        """By a check that turns in the category gained or lost: first one of the boat's option, with a figure."""
        is_proved = boat.old.category != boat.new.category
        before, after = _claim(boat.old, is_proved), _claim(boat.new, is_proved)
        gains = self._rank(after) < self._rank(before)
        category, option = after if gains else before
        # A proved category needs each check to pass, and a possible one only that none fails.
        needed = YES if is_proved else MAYBE
        at_stake = [subject for subject in self.turning if subject.category in (category, "")]
        turned = [subject for subject in at_stake if self._allows(subject, row, needed) == [not gains, gains]]

        def preference(subject: DecidingCheck) -> tuple[bool, bool]:
            old, new = self.worst[subject]
            return subject.option != option, math.isnan(np.fmax(old.actual[row], new.actual[row]))

        return self.of_boat(min(turned, key=preference, default=None), row)

    def _rank(self, claim: tuple[str | None, str | None]) -> int:
        category, _ = claim
        return self.categories.index(category) if category in self.categories else len(self.categories)

    def _allows(self, subject: DecidingCheck, row: int, needed: int) -> list[bool]:
        """Under the old set and the new. A check that is not made stands in nobody's way."""
        outcomes = [side.outcome[row] for side in self.worst[subject]]
        return [bool(outcome == _NOT_MADE or outcome >= needed) for outcome in outcomes]

    def of_boat(self, check: DecidingCheck | None, row: int) -> BoatFigures:
        sides = [CheckFigures(math.nan, math.nan)] * 2
        if check:
            sides = [CheckFigures(float(side.actual[row]), float(side.required[row])) for side in self.worst[check]]
        return BoatFigures(float(self.lengths[row]), float(self.masses[row]), check, *sides)


def _claim(standing: Standing, is_proved: bool) -> tuple[str | None, str | None]:
    return (standing.category, standing.option) if is_proved else (standing.best_possible, None)


def _least(outcome: Outcome, key: str) -> Floats:
    """A figure of each boat, in the loading condition in which it is least."""
    run = outcome.run
    least = np.full(outcome.size, math.nan)
    if key not in run.book.symbols or set(run.book.axes[key]) - {CONDITION}:
        return least
    for condition in run.book.declared.conditions:
        number = run.number(key, {CONDITION: condition})
        least = np.fmin(least, np.where(is_unknown(number), math.nan, number))
    return least

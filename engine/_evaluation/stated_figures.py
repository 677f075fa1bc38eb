"""Someone else's figures, set against the computed ones. Where one cannot be computed, the stated one stands in.

A stated figure only ever fills a gap. It is withheld wherever it could hide a fact of the boat file.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple, cast

import numpy as np

from .._language import arithmetic, values
from .._language.figures import as_json, with_unit
from .._language.tree import CATEGORY, CONDITION, OPTION, Place, split_side
from .._language.values import NONE, UNKNOWN, Kind, Mask, Number, choose, complement, is_known, overlap, union
from .._ruleset.model import Rulebook
from . import records
from .disagreements import disagreements
from .gaps import Cause, GapFinder
from .governing_side import governing_value
from .inputs import Inputs, Origin, Slot, Statement
from .intent import NO_INTENT, Intent
from .masks import rows_where
from .run import Run
from .trace import How, Trace
from .verdict import decide, in_scope

_NO_FIGURE = np.nan


class Withheld(StrEnum):
    """Why a figure that cannot be computed does not stand in."""

    STRICT = "--strict takes second-hand figures as unknown"
    NO_ITEM = "the boat has no such item"
    NO_CATEGORY = "it differs between categories. Put it under its own, as in `B: {...}`"
    NO_OPTION = "it differs between options. Put it under its own, as in `option 1: {...}`"
    TWICE = "it is also stated with another value"
    FAULT = "the boat's own figures give it no value"
    DISAGREEMENT = "it rests on facts that disagree"
    WRONG_BELOW = "it rests on a stated figure that is wrong"
    OUTVOTES = "stated figures would reopen a route that the boat's own facts rule out"


class Remark(NamedTuple):
    """A note on the stated figure of the boat at `row`."""

    row: int
    statement: Statement
    text: str


def with_stand_ins(book: Rulebook, inputs: Inputs, size: int = 1) -> tuple[Inputs, list[Remark]]:
    """The inputs of `size` boats with the stated figures that stand in, and a remark on each that is of no use."""
    if not inputs.statements:
        return inputs, []
    judge = _Judge(Run(book, inputs), size)
    # A figure that stands in may let those above it be computed, so the lowest is judged first.
    for statement in _lowest_first(book, inputs.statements):
        judge.judge(statement)
    judge.withdraw_where_facts_are_outvoted()
    return judge.run.inputs, judge.remarks


def _lowest_first(book: Rulebook, statements: tuple[Statement, ...]) -> list[Statement]:
    """Of two for one figure, the one that names its condition goes first, as a condition's own key does."""
    order = {key: position for position, key in enumerate(book.definitions)}
    return sorted(statements, key=lambda one: (order[one.subject.key], -len(one.subject.place)))


class _Judge:
    """`run` has the figures that stand in so far."""

    def __init__(self, facts_alone: Run, size: int) -> None:
        self.facts_alone = facts_alone
        self.run = facts_alone
        self.book = facts_alone.book
        self.size = size
        self.remarks: list[Remark] = []
        self.wrong: list[tuple[Statement, Mask]] = []
        self.admitted: list[tuple[Statement, Mask]] = []

    def judge(self, statement: Statement) -> None:
        stating = overlap(is_known(statement.value), values.may_hold(in_scope(self.facts_alone)))
        places = _places_of(self.run, statement)
        computed = _nearest_computed(self.run, statement, places)
        wrong = overlap(overlap(stating, is_known(computed)), complement(_agrees(statement, computed)))
        self.wrong.append((statement, wrong))
        self._remark_on_difference(statement, computed, wrong)
        boats = overlap(stating, complement(wrong))
        reason = self._reason_for_all(statement, places)
        if reason:
            self._withhold(statement, overlap(boats, values.is_unknown(computed)), reason)
            return
        self._offer(statement, places, boats)

    def _offer(self, statement: Statement, places: list[Place], boats: Mask) -> None:
        key = statement.subject.key
        gaps = [(place, overlap(boats, values.is_unknown(governing_value(self.run, key, place)))) for place in places]
        gaps = [(place, lacking) for place, lacking in gaps if lacking is not False]
        # One figure for several conditions is in doubt for them all, if it is for one.
        barred: Mask = False
        for place, lacking in gaps:
            for reason, doubted in self._objections(statement, place):
                self._withhold(statement, overlap(overlap(lacking, doubted), complement(barred)), reason)
                barred = union(barred, overlap(lacking, doubted))
        for place, lacking in gaps:
            self._admit(statement, place, overlap(lacking, complement(barred)))

    def _reason_for_all(self, statement: Statement, places: list[Place]) -> Withheld | None:
        left_open = set(self.book.axes[statement.subject.key]) - set(statement.subject.place)
        if not places:
            return Withheld.NO_ITEM
        if self.book.strict:
            return Withheld.STRICT
        if CATEGORY in left_open:
            return Withheld.NO_CATEGORY
        if OPTION in left_open:
            return Withheld.NO_OPTION
        return None

    def _admit(self, statement: Statement, place: Place, boats: Mask) -> None:
        if boats is False:
            return
        key = statement.subject.key
        slot = self.run.slot(key, place)
        inputs = self.run.inputs.with_stand_in(slot, choose(boats, statement.value, _NO_FIGURE))
        if key in self.book.declared.inputs:
            origin = Origin(statement.origin.where, statement.origin.text, statement.origin.reference, How.STATED.value)
            inputs = replace(inputs, origins={slot: origin} | inputs.origins)
        self.run = Run(self.book, inputs)
        self.admitted.append((statement, boats))

    def _objections(self, statement: Statement, place: Place) -> Iterator[tuple[Withheld, Mask]]:
        """Whoever worked the figure out may have taken the kinder of two facts, or have used the wrong figure."""
        key = statement.subject.key
        for other in self.run.inputs.statements:
            if other.subject.key == key and other.subject.place == statement.subject.place:
                differs = complement(values.is_same(other.value, statement.value))
                yield Withheld.TWICE, overlap(is_known(other.value), differs)
        below = self.book.dependencies.underlying([key])
        for found in disagreements(self.run):
            if found.symbol.key in below and _can_meet(found.place, place):
                yield Withheld.DISAGREEMENT, found.boats
        for other, boats in self.wrong:
            if other.subject.key in below and _can_meet(other.subject.place, place):
                yield Withheld.WRONG_BELOW, boats
        for gap, boats in GapFinder(self.run).of_symbol(key, place).items():
            if gap.cause is Cause.FAULT:
                yield Withheld.FAULT, boats

    def withdraw_where_facts_are_outvoted(self) -> None:
        """A rule may prefer an exact figure to an estimate. A figure that is only stated must not gain by that."""
        if not self.admitted:
            return
        reopened: Mask = False
        for before, after in zip(decide(self.facts_alone).truths, decide(self.run).truths, strict=True):
            reopened = union(reopened, overlap(values.is_no(before), values.may_hold(after)))
        if reopened is False:
            return
        for statement, boats in self.admitted:
            self._withhold(statement, overlap(boats, reopened), Withheld.OUTVOTES)
        inputs = self.facts_alone.inputs
        if reopened is not True:
            for slot, figure in self.run.inputs.standing_in.items():
                inputs = inputs.with_stand_in(slot, choose(reopened, _NO_FIGURE, figure))
        self.run = Run(self.book, inputs)

    def _withhold(self, statement: Statement, boats: Mask, reason: Withheld) -> None:
        for row in rows_where(boats, self.size).tolist():
            self.remarks.append(Remark(row, statement, f"it cannot be computed, and does not stand in, as {reason}"))

    def _remark_on_difference(self, statement: Statement, computed: Number, boats: Mask) -> None:
        unit = self.book.symbols[statement.subject.key].unit
        for row in rows_where(boats, self.size).tolist():
            stated, own = (with_unit(values.of_boat(figure, row), unit) for figure in (statement.value, computed))
            self.remarks.append(Remark(row, statement, f"it is stated as {stated}, but comes to {own}, which is used"))


def _places_of(run: Run, statement: Statement, intent: Intent = NO_INTENT) -> list[Place]:
    """Every place that a statement may mean. One that names no condition is for each that shares the file's keys."""
    named = statement.subject.place
    places: list[Place] = []
    intended = {axis: member for axis, member in ((CATEGORY, intent.category), (OPTION, intent.option)) if member}
    axes = run.book.axes[statement.subject.key]
    fixed = {axis: member for axis, member in {**intended, **named}.items() if axis in axes}
    for place in run.places(statement.subject.key, fixed, every_condition=True):
        condition = run.book.declared.condition_of(place.get(CONDITION, ""))
        if CONDITION not in named and condition and condition.own_inputs:
            continue
        if _can_meet(place, named):
            places.append(place)
    return places


def _can_meet(first: Place, second: Place) -> bool:
    """Whether two places agree wherever both name a member. A condition includes its two sides."""
    return all(split_side(first[axis])[0] == split_side(second[axis])[0] for axis in first.keys() & second.keys())


def _computed(run: Run, statement: Statement, place: Place) -> Number:
    """It is unknown where a stated figure stands in."""
    subject = statement.subject
    value = cast(Number, governing_value(run, subject.compared_with, place))
    standing = run.inputs.standing_in.get(run.slot(subject.key, place), UNKNOWN[Kind.NUMBER])
    return choose(is_known(standing), _NO_FIGURE, value)


def _nearest_computed(run: Run, statement: Statement, places: list[Place]) -> Number:
    """A brochure gives one STIX for all conditions, so it need agree with only one of them."""
    nearest: Number = _NO_FIGURE
    for place in places:
        computed = _computed(run, statement, place)
        is_nearer = values.collapse_mask(_distance(statement, computed) < _distance(statement, nearest))
        nearest = choose(union(is_nearer, values.is_unknown(nearest)), computed, nearest)
    return nearest


def _distance(statement: Statement, computed: Number) -> Number:
    apart = arithmetic.magnitude(arithmetic.subtract(arithmetic.finite(statement.value), arithmetic.finite(computed)))
    return choose(values.is_same(statement.value, computed), 0.0, values.prefer(apart, NONE))


def _agrees(statement: Statement, computed: Number) -> Mask:
    return values.is_yes(arithmetic.compare("<=", _distance(statement, computed), statement.rounding))


def stated_records(trace: Trace, intent: Intent) -> Iterator[records.Stated]:
    """For one boat, in the order of calculation. The `intent` says which category a figure without one is for."""
    run = trace.run
    wrong: set[Slot] = set()
    for statement in _lowest_first(run.book, run.inputs.statements):
        subject = statement.subject
        places = _places_of(run, statement, intent)
        computed = _nearest_computed(run, statement, places)
        agrees = bool(_agrees(statement, computed)) if is_known(computed) else None
        is_origin = False
        if agrees is False:
            slots = [run.slot(subject.compared_with, place) for place in _with_sides(run, places)]
            is_origin = wrong.isdisjoint(trace.below(slots))
            wrong.update(slots)
        symbol = run.book.symbols[subject.compared_with]
        yield records.Stated(
            symbol=symbol.name,
            clause=symbol.clause,
            condition=subject.place.get(CONDITION),
            item=run.item_name(subject.place),
            category=subject.place.get(CATEGORY),
            option=subject.place.get(OPTION),
            unit=symbol.unit,
            stated=as_json(statement.value),
            computed=as_json(computed),
            agrees=agrees,
            origin=is_origin,
            stands_in=any(run.slot(subject.key, place) in run.inputs.standing_in for place in places),
        )


def _with_sides(run: Run, places: list[Place]) -> Iterator[Place]:
    for place in places:
        if CONDITION in place:
            yield from ({**place, CONDITION: side} for side in run.sides_of(place[CONDITION]))
        else:
            yield place

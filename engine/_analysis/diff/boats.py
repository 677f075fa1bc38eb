"""What two rule sets make of the same boats, and why that differs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from ..._base.clauses import clause_order
from ..._base.errors import InputError
from ..._boat.assessing import AssessedBoat
from ..._evaluation.records import Check
from ..._evaluation.run import Run
from ..._evaluation.verdict import Verdict, decide
from ..._language.figures import as_json
from ..._language.tree import CATEGORY, CONDITION, OPTION, Place, split_side
from ..._language.values import Kind, Value
from ..._output.pages.advice.break_even import break_even_records
from ..._ruleset.model import Role
from .batches import Batch, are_same, categories_at, read_alike, standings
from .causes import Boats, find_causes
from .partial_drafts import Edit, Hybrids
from .results import BoatComparison, Cause, Change, MovedCheck, MovedValue, Outcome
from .rules import display_name

_ASPECTS = {"category": "proved", "best_possible": "possible"}
_SUBJECT = ("clause", "title", "category", "option", "condition", "item", "method")


class BoatComparer:
    def __init__(self, hybrids: Hybrids, changes: Iterable[Change]) -> None:
        self.hybrids = hybrids
        symbols = {**hybrids.old.symbols, **hybrids.new.symbols}
        self.named: Mapping[str, tuple[str, str]] = {key: (s.clause, display_name(s)) for key, s in symbols.items()} | {
            change._key: (change.clause, change.symbol) for change in changes
        }

    def of_batch(self, batch: Batch) -> list[BoatComparison]:
        runs = [Run(self.hybrids.old, batch.old), Run(self.hybrids.new, batch.new)]
        verdicts = [decide(run) for run in runs]
        causes = self._verdict_causes(batch, runs, verdicts)
        old, new = (standings(run, verdict, batch.size) for run, verdict in zip(runs, verdicts, strict=True))
        return [
            BoatComparison(name=name, old=old[row], new=new[row], causes=causes.get(row, ()))
            for row, name in enumerate(batch.names)
        ]

    def of_boat(self, batch: Batch, old: AssessedBoat, new: AssessedBoat) -> BoatComparison:
        (found,) = self.of_batch(batch)
        return replace(
            found,
            old=replace(found.old, provisional=old.provisional, break_even=break_even_records(old)),
            new=replace(found.new, provisional=new.provisional, break_even=break_even_records(new)),
            checks=tuple(_moved_checks(old.checks, new.checks)),
            values=tuple(self._moved_values(batch, _worked_out(old), _worked_out(new))),
        )

    def _mixed_run(self, batch: Batch, applied: frozenset[Edit]) -> Run | None:
        if (book := self.hybrids.book(applied)) is None:
            return None
        if batch.read and self._reading_differs(batch):
            with suppress(InputError):
                return Run(book, batch.read(book))
        return Run(book, self.hybrids.inputs(applied, batch.old, batch.new))

    def _reading_differs(self, batch: Batch) -> bool:
        """Then the graph does not show all that an edit reaches."""
        return batch.read is not None and not read_alike(batch.old, batch.new, self.hybrids.edited)

    def _causes(self, edit: Edit, alone: bool, of: str) -> list[Cause]:
        named = (self.named.get(key, ("", key)) for key in edit)
        return [Cause(clause=clause, symbol=name, alone=alone and len(edit) == 1, of=of) for clause, name in named]

    def _verdict_causes(self, batch: Batch, runs: list[Run], verdicts: list[Verdict]) -> dict[int, tuple[Cause, ...]]:
        def outcome(verdict: Verdict, size: int) -> dict[str, Value]:
            return {of: categories_at(verdict, getattr(verdict, name), size) for of, name in _ASPECTS.items()}

        old, new = (outcome(verdict, batch.size) for verdict in verdicts)
        rows = np.flatnonzero(np.any([old[of] != new[of] for of in _ASPECTS], axis=0))
        if not rows.size:
            return {}
        moved, used = batch.of_rows(rows), {slot[0] for run in runs for slot in run.known}
        unused = set() if self._reading_differs(batch) else {key for run in runs for key in run.book.symbols} - used
        tried: dict[frozenset[Edit], dict[str, Value] | None] = {}

        def gives_new(of: str, applied: frozenset[Edit]) -> Boats:
            if applied not in tried:
                run = self._mixed_run(moved, applied)
                tried[applied] = outcome(decide(run), moved.size) if run else None
            result = tried[applied]
            return np.zeros(moved.size, bool) if result is None else np.asarray(result[of] == new[of][rows])

        edits = [edit for edit in self.hybrids.edits if not unused.issuperset(edit)]
        found: dict[int, list[Cause]] = {}
        for of in _ASPECTS:
            for edit, alone, boats in find_causes(edits, old[of][rows] != new[of][rows], partial(gives_new, of)):
                causes = self._causes(edit, alone, of)
                for row in rows[boats].tolist():
                    found.setdefault(row, []).extend(causes)
        return {row: _without_echo(causes) for row, causes in found.items()}

    def _moved_values(self, batch: Batch, old: Run, new: Run) -> Iterator[MovedValue]:
        runs: dict[frozenset[Edit], Run | None] = {}
        any_edit = self._reading_differs(batch)

        def gives_new(key: str, place: Place, applied: frozenset[Edit]) -> Boats:
            if applied not in runs:
                runs[applied] = self._mixed_run(batch, applied)
            run = runs[applied]
            if run is None or not _has_place(run, key, place):
                return np.array([False])
            return np.array([are_same(run.value(key, place), new.value(key, place))])

        for key, place in _places_in_both(old, new):
            before, after, symbol = old.value(key, place), new.value(key, place), new.book.symbols[key]
            if not are_same(before, after):
                edits = [edit for edit, reached in self.hybrids.reached_by.items() if key in reached or any_edit]
                findings = find_causes(edits, np.array([True]), partial(gives_new, key, place))
                yield MovedValue(
                    symbol=symbol.name,
                    clause=symbol.clause,
                    condition=place.get(CONDITION),
                    item=new.item_name(place),
                    category=place.get(CATEGORY),
                    option=place.get(OPTION),
                    old=as_json(before),
                    new=as_json(after),
                    old_unit=old.book.symbols[key].unit,
                    new_unit=symbol.unit,
                    causes=tuple(c for edit, alone, _ in findings for c in self._causes(edit, alone, "value")),
                )


def _without_echo(causes: list[Cause]) -> tuple[Cause, ...]:
    """Those of the best possible category are left out where they tell nothing new."""
    first = tuple(cause for cause in causes if cause.of == causes[0].of)
    told = {(cause.clause, cause.symbol) for cause in first}
    return first if all((cause.clause, cause.symbol) in told for cause in causes) else tuple(causes)


def _worked_out(assessment: AssessedBoat) -> Run:
    """A run that holds just the values of the checks and notices."""
    run = Run(assessment.book, assessment.run.inputs)
    for slot in assessment.used_slots:
        run.known[slot] = assessment.run.value(slot[0], run.place(slot))
    return run


def _places_in_both(old: Run, new: Run) -> list[tuple[str, Place]]:
    """Each value that either assessment worked out and that both sets define, in dependency order."""
    found: dict[str, dict[frozenset[tuple[str, str]], Place]] = {key: {} for key in new.book.definitions}
    for run in (old, new):
        for slot in run.known:
            key, place = slot[0], run.place(slot)
            symbols = [side.book.symbols[key] for side in (old, new) if key in side.book.symbols]
            comparable = len(symbols) == 2 and all(s.kind is not Kind.CURVE for s in symbols)
            derived = comparable and any(s.role in (Role.INPUT, Role.QUANTITY) for s in symbols)
            if derived and all(_has_place(side, key, place) for side in (old, new)):
                found[key][frozenset(place.items())] = place
    return [(key, place) for key, places in found.items() for place in places.values()]


def _has_place(run: Run, key: str, place: Place) -> bool:
    knows_condition = CONDITION not in place or run.book.declared.condition_of(split_side(place[CONDITION])[0])
    return bool(knows_condition) and set(run.book.axes[key]) <= set(place)


def _moved_checks(old: Iterable[Check], new: Iterable[Check]) -> list[MovedCheck]:
    """Those that pass or fail under one set, and do otherwise under the other. What fails comes first."""

    def by_subject(checks: Iterable[Check]) -> dict[tuple[object, ...], Check]:
        found: dict[tuple[object, ...], Check] = {}
        for check in checks:
            subject: tuple[object, ...] = tuple(getattr(check, name) for name in _SUBJECT)
            while subject in found:
                subject += ("again",)
            found[subject] = check
        return found

    before, after = by_subject(old), by_subject(new)
    moved = []
    for subject, check in {**before, **after}.items():
        was, now = (_outcome(side.get(subject)) for side in (before, after))
        statuses = {outcome and outcome.status for outcome in (was, now)}
        if len(statuses) > 1 and statuses & {"pass", "fail"}:
            moved.append(MovedCheck(**{name: getattr(check, name) for name in _SUBJECT}, old=was, new=now))
    return sorted(moved, key=lambda check: (*_slightness(check), clause_order(check.clause)))


def _slightness(check: MovedCheck) -> tuple[bool, bool]:
    sides = (check.old, check.new)
    return not any(side and side.status == "fail" for side in sides), None in sides


def _outcome(check: Check | None) -> Outcome | None:
    if check is None:
        return None
    return Outcome(
        status=check.status, actual=check.actual, operator=check.operator, required=check.required, unit=check.unit
    )

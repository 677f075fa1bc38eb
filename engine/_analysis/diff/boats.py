"""What two rule sets make of the same boats: their verdicts, and the checks and values that move."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import TypeAlias

import numpy as np

from ..._base.clauses import clause_order
from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import FAIL, PASS
from ..._evaluation.needs import Needs
from ..._evaluation.outcome import Outcome
from ..._evaluation.records import BreakEven, Check
from ..._evaluation.run import Run
from ..._language.figures import as_json
from ..._language.tree import CATEGORY, CONDITION, OPTION, Place
from ..._language.values import Kind, may_hold
from ..._ruleset.model import Role, Rulebook
from .causes import CauseFinder, EditNames, both_categories, has_place
from .effects import EffectFinder
from .partial_drafts import PartialDrafts
from .reading import PairedBoats, are_same
from .results import BoatComparison, CheckResult, MoveCause, MovedCheck, MovedValue, RuleChange, Standing

BreakEvensOf: TypeAlias = Callable[[AssessedBoat], tuple[BreakEven, ...]]
"""The record of a break-even holds a sentence, so the layer that words things has to make it."""

_LACKS_NOTHING = -1


class BoatComparer:
    def __init__(
        self, drafts: PartialDrafts, changes: Iterable[RuleChange], effects: EffectFinder, break_evens_of: BreakEvensOf
    ) -> None:
        self.drafts = drafts
        self.names = EditNames(drafts, changes)
        self.effects = effects
        self.break_evens_of = break_evens_of

    def in_brief(self, boats: PairedBoats) -> list[BoatComparison]:
        """For each boat, its two verdicts and why they differ."""
        old = Outcome(Run(self.drafts.old, boats.old), boats.size)
        new = Outcome(Run(self.drafts.new, boats.new), boats.size)
        causes = self._causes_by_row(boats, old, new)
        before, after = _standings(old), _standings(new)
        compared = [
            BoatComparison(name=name, old=before[row], new=after[row], causes=causes.get(row, ()))
            for row, name in enumerate(boats.names)
        ]
        return self.effects.add(compared, old, new)

    def in_full(self, boat: PairedBoats, old: AssessedBoat, new: AssessedBoat) -> BoatComparison:
        """For one boat, also the checks and the values that move."""
        (brief,) = self.in_brief(boat)
        return replace(
            brief,
            old=replace(brief.old, provisional=old.provisional, break_even=self.break_evens_of(old)),
            new=replace(brief.new, provisional=new.provisional, break_even=self.break_evens_of(new)),
            checks=tuple(_moved_checks(old.checks, new.checks)),
            values=tuple(self._moved_values(boat, old, new)),
        )

    def _causes_by_row(self, boats: PairedBoats, old: Outcome, new: Outcome) -> dict[int, tuple[MoveCause, ...]]:
        before = both_categories(old.verdict, boats.size)
        after = both_categories(new.verdict, boats.size)
        rows = np.flatnonzero(np.any([before[of] != after[of] for of in before], axis=0))
        if not rows.size:
            return {}
        finder = CauseFinder(self.drafts, self.names, boats.of_boats(rows), old.run, new.run)
        causes = finder.of_verdicts(
            old={of: categories[rows] for of, categories in before.items()},
            new={of: categories[rows] for of, categories in after.items()},
        )
        return dict(zip(rows.tolist(), causes, strict=True))

    def _moved_values(self, boat: PairedBoats, old: AssessedBoat, new: AssessedBoat) -> Iterator[MovedValue]:
        compared = _values_to_compare(old, new)
        moved = [(key, at) for key, at in compared if not are_same(old.run.value(key, at), new.run.value(key, at))]
        finder = CauseFinder(self.drafts, self.names, boat, old.run, new.run)
        for key, place in moved:
            symbol = new.book.symbols[key]
            yield MovedValue(
                symbol=symbol.name,
                clause=symbol.clause,
                condition=place.get(CONDITION),
                item=new.run.item_name(place),
                category=place.get(CATEGORY),
                option=place.get(OPTION),
                old=as_json(old.run.value(key, place)),
                new=as_json(new.run.value(key, place)),
                old_unit=old.book.symbols[key].unit,
                new_unit=symbol.unit,
                causes=finder.of_value(key, place, new.run.value(key, place)),
            )


def _standings(outcome: Outcome) -> list[Standing]:
    """One for each boat. Boats that stand alike share a record."""
    verdict, lacking = outcome.verdict, outcome.lacking

    @cache
    def standing(proved_at: float, possible_at: float, in_scope: bool, is_provisional: bool, lacks: int) -> Standing:
        proved, possible = verdict.route(proved_at), verdict.route(possible_at)
        return Standing(
            category=proved.category if proved else None,
            best_possible=possible.category if possible else None,
            option=proved.option if proved else None,
            in_scope=in_scope,
            is_provisional=is_provisional,
            hangs_on=() if lacks == _LACKS_NOTHING else _not_held(outcome.run.book, lacking.needs[lacks]),
        )

    which_needs = np.full(outcome.size, _LACKS_NOTHING)
    which_needs[lacking.rows] = lacking.which
    columns = (verdict.proved, verdict.possible, may_hold(verdict.scope), outcome.is_provisional, which_needs)
    return list(map(standing, *(np.broadcast_to(column, outcome.size).tolist() for column in columns)))


def _not_held(book: Rulebook, needs: Needs) -> tuple[str, ...]:
    """The names of the values not held that a boat waits for, those of the best category first."""
    keys = [key for position in sorted(needs.by_route) for key in needs.by_route[position].not_held]
    return tuple(dict.fromkeys(book.symbols[key].name for key in keys))


def _values_to_compare(old: AssessedBoat, new: AssessedBoat) -> Iterator[tuple[str, Place]]:
    """Each value that either assessment used and that both sets define, in the order of evaluation."""
    places: dict[str, dict[frozenset[tuple[str, str]], Place]] = {}
    for assessed in (old, new):
        for slot in assessed.used_slots:
            place: Place = assessed.run.place(slot)
            places.setdefault(slot[0], {})[frozenset(place.items())] = place
    for key in new.book.definitions:
        if key not in places or not _is_figure_of_boat(old.book, new.book, key):
            continue
        for place in places[key].values():
            if has_place(old.run, key, place) and has_place(new.run, key, place):
                yield key, place


def _is_figure_of_boat(old: Rulebook, new: Rulebook, key: str) -> bool:
    """A coefficient is not: a change to it is in the list of changes. Nor is a curve, which no cell can show."""
    if key not in old.symbols:
        return False
    symbols = (old.symbols[key], new.symbols[key])
    if any(symbol.kind is Kind.CURVE for symbol in symbols):
        return False
    return any(symbol.role in (Role.INPUT, Role.QUANTITY) for symbol in symbols)


def _moved_checks(old: Iterable[Check], new: Iterable[Check]) -> list[MovedCheck]:
    """Those that pass or fail under one set, and do otherwise under the other."""
    before, after = _by_subject(old), _by_subject(new)
    moved = []
    for subject, check in (before | after).items():
        was, now = _result(before.get(subject)), _result(after.get(subject))
        statuses = [result.status if result else None for result in (was, now)]
        if statuses[0] != statuses[1] and (PASS in statuses or FAIL in statuses):
            moved.append(_moved_check(check, was, now))
    return sorted(moved, key=_gravest_first)


def _by_subject(checks: Iterable[Check]) -> dict[tuple[object, ...], Check]:
    """Checks with the same subject are told apart by how many came before them."""
    found: dict[tuple[object, ...], Check] = {}
    seen: Counter[tuple[object, ...]] = Counter()
    for check in checks:
        subject = (check.clause, check.title, check.category, check.option, check.condition, check.item, check.method)
        found[(*subject, seen[subject])] = check
        seen[subject] += 1
    return found


def _result(check: Check | None) -> CheckResult | None:
    if check is None:
        return None
    return CheckResult(
        status=check.status, actual=check.actual, operator=check.operator, required=check.required, unit=check.unit
    )


def _moved_check(check: Check, old: CheckResult | None, new: CheckResult | None) -> MovedCheck:
    return MovedCheck(
        clause=check.clause,
        title=check.title,
        category=check.category,
        option=check.option,
        condition=check.condition,
        item=check.item,
        method=check.method,
        old=old,
        new=new,
    )


def _gravest_first(check: MovedCheck) -> tuple[object, ...]:
    """A sort key: checks that fail under either set come first, and of those the ones that both sets make."""
    results = (check.old, check.new)
    fails = any(result and result.status == FAIL for result in results)
    return not fails, None in results, clause_order(check.clause)

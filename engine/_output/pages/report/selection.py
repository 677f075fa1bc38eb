"""The values that a report must justify: all that its checks, plots and signs rest on."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator

from ...._analysis.selection import KeyChecks, Shown
from ...._boat.assessing import AssessedBoat
from ...._evaluation.checks import UNDECIDED
from ...._evaluation.inputs import Slot
from ...._evaluation.records import Route
from ...._evaluation.trace import Step
from ...._language.tree import CATEGORY, CONDITION, OPTION, Place
from ...._language.values import is_unknown
from ..wording import spoken


class Selection:
    """`scope`, `checks` and `blockers` are the checks of the report, and `steps` the values behind them.

    A section that shows a further value asks to `include` it, and the working then justifies that too.
    """

    def __init__(self, assessment: AssessedBoat) -> None:
        self.assessment = assessment
        self.run = assessment.run
        self.trace = assessment.trace
        self.book = assessment.book
        self.presentation = self.book.presentation
        self.key_checks = KeyChecks(assessment)
        self.route = self.key_checks.route
        self.place: Place = {CATEGORY: self.route.category, OPTION: self.route.option} if self.route else {}
        self.scope = [one for one in self.key_checks.scope if one.check.counts and one.applies]
        self.checks = self._checks_on_worksheets(self.route) if self.route else []
        self.blockers = {route: self.key_checks.blockers(route) for route in self.key_checks.ruled_out}
        self.steps: dict[Slot, Step] = {}
        for one in self.every_check():
            if one.row.formula:
                used = self.trace.uses(one.row.formula, one.row.place)
                self.include(used, even_unknown=one.check.status == UNDECIDED)

    def _checks_on_worksheets(self, route: Route) -> list[Shown]:
        """The telling checks, the declarations still to be made and, once each, the clauses that do not apply."""
        checks = self.key_checks.of_route(route)
        wanted = set(self.key_checks.telling)
        wanted.update(one for one in checks if one.check.declared and one.check.counts)
        wanted.update(self._not_applicable(checks))
        return [one for one in checks if one in wanted]

    def _not_applicable(self, checks: list[Shown]) -> list[Shown]:
        """The first check of each clause of which nothing applies."""
        applied_clauses = {one.check.clause for one in checks if one.applies}
        applied_titles = {one.check.title for one in checks if one.applies}
        first_of_clause: dict[str, Shown] = {}
        for one in checks:
            if one.check.clause in applied_clauses or one.check.title in applied_titles:
                continue
            if one.check.counts and one.row.owner[0] not in self.presentation.omitted:
                first_of_clause.setdefault(one.check.clause, one)
        return list(first_of_clause.values())

    def every_check(self) -> list[Shown]:
        blockers = [one for checks in self.blockers.values() for one in checks]
        return list(dict.fromkeys([*self.scope, *self.checks, *blockers]))

    def include(self, slots: Iterable[Slot], even_unknown: bool = False) -> None:
        """Adds values, and all below them. An unknown one is left out where what uses it is known without it."""
        pending = [(slot, even_unknown) for slot in reversed(list(slots))]
        while pending:
            slot, wanted_if_unknown = pending.pop()
            if slot in self.steps:
                continue
            step = self.trace.step(slot)
            unknown = bool(is_unknown(step.value))
            if wanted_if_unknown or not unknown:
                self.steps[slot] = step
                pending += [(used, unknown) for used in reversed(step.uses)]

    def known(self, key: str) -> Iterator[Slot]:
        """Wherever a symbol has a value, on the route that matters. The rule set may lack the symbol."""
        if key not in self.book.symbols:
            return
        for place in self.run.places(key, self.place, by_side=True):
            if not is_unknown(self.run.value(key, place)):
                yield self.run.slot(key, place)

    def in_order(self, only: Container[str] | None = None) -> list[Step]:
        """By clause. Within a rule, each symbol comes after those that it rests on."""
        rules = _positions(self.book.rules)
        keys = _positions(self.book.definitions)
        stated = self.run.inputs.conditions
        conditions = _positions(name for condition in stated for name in (condition, *self.run.sides_of(condition)))

        def position(step: Step) -> tuple[int, int, int]:
            condition = conditions.get(step.place.get(CONDITION, ""), len(conditions))
            return rules.get(step.symbol.rule, len(rules)), keys[step.symbol.key], condition

        steps = [step for step in self.steps.values() if only is None or step.symbol.key in only]
        return sorted(steps, key=position)

    def where(self, place: Place) -> str:
        """The item and the condition. The category or option is named only if the report is about more than one."""
        names = [self.run.item_name(place), spoken(place.get(CONDITION, ""))]
        if CATEGORY in place and any(route.category != self.place[CATEGORY] for route in self.blockers):
            names.append(f"category {place[CATEGORY]}")
        if OPTION in place and any(route.option != self.place[OPTION] for route in self.blockers):
            names.append(f"option {place[OPTION]}")
        return ", ".join(filter(None, names))


def _positions(names: Iterable[str]) -> dict[str, int]:
    return {name: position for position, name in enumerate(names)}

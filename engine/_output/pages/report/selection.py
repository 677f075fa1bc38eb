"""What a report shows: the checks that decide, and every value that they rest on."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass

from ...._boat.assessing import AssessedBoat
from ...._evaluation.checks import NOT_APPLICABLE, Row
from ...._evaluation.inputs import Slot
from ...._evaluation.records import Check, Route
from ...._evaluation.trace import Step
from ...._language.tree import CATEGORY, CONDITION, OPTION, Place
from ...._language.values import is_unknown
from .. import summary


@dataclass(frozen=True)
class Shown:
    """A check, with the row of the trace behind it."""

    check: Check
    row: Row
    anchor: str


class Selection:
    def __init__(self, assessment: AssessedBoat) -> None:
        self.assessment = assessment
        self.run, self.trace = assessment.run, assessment.trace
        self.book = self.run.book
        self.presentation = self.book.presentation
        self.route = route = summary.main_route(assessment)
        self.place: Place = {CATEGORY: route.category, OPTION: route.option} if route else {}
        self.steps: dict[Slot, Step] = {}
        pairs = enumerate(zip(assessment.checks, assessment.rows, strict=True))
        self._all = {id(check): Shown(check, row, f"check {number}") for number, (check, row) in pairs}
        self.scope = self._show(c for c in assessment.checks if c.option is None and c.counts and _applies(c))
        self.checks = self._show(self._deciding(route)) if route else []
        self.blockers = {other: self._show(summary.blockers(assessment, other)) for other in self._ruled_out()}

    def _deciding(self, route: Route) -> list[Check]:
        """With them, once each, the clauses that were looked at and do not apply at all."""
        telling = set(map(id, summary.telling_checks(self.assessment, route)))
        checks = summary.checks_of(self.assessment, route)
        telling |= {id(check) for check in checks if check.declared and check.counts}
        applied = {name for check in checks if _applies(check) for name in (check.clause, check.title)}
        idle = {
            check.clause: id(check)
            for check in reversed(checks)
            if check.counts
            and not applied & {check.clause, check.title}
            and self._all[id(check)].row.owner[0] not in self.presentation.omitted
        }
        return [check for check in checks if id(check) in telling or idle.get(check.clause) == id(check)]

    def _ruled_out(self) -> list[Route]:
        """The failed routes to a better category than the one proved, the nearest category first."""
        categories = list(self.book.declared.categories)
        better = categories[: categories.index(self.assessment.category)] if self.assessment.category else categories
        failed = [route for route in self.assessment.routes if route.status == "fail"]
        return [route for category in reversed(better) for route in failed if route.category == category]

    def _show(self, checks: Iterable[Check]) -> list[Shown]:
        shown = [self._all[id(check)] for check in checks]
        for one in shown:
            if one.row.formula:
                self.include(self.trace.uses(one.row.formula, one.row.place), one.check.status == "unknown")
        return shown

    def include(self, slots: Iterable[Slot], even_unknown: bool = False) -> None:
        """An unknown value is left out where what uses it is known without it."""
        pending = [(slot, even_unknown) for slot in slots][::-1]
        while pending:
            slot, wanted = pending.pop()
            if slot not in self.steps:
                unknown = is_unknown((step := self.trace.step(slot)).value)
                if wanted or not unknown:
                    self.steps[slot] = step
                    pending += [(used, unknown) for used in reversed(step.uses)]

    def every_check(self) -> list[Shown]:
        blockers = [one for shown in self.blockers.values() for one in shown]
        return list({one.anchor: one for one in (*self.scope, *self.checks, *blockers)}.values())

    def known(self, key: str) -> Iterator[Slot]:
        """Wherever a symbol has a value, on the route that matters. The rule set may lack the symbol."""
        for place in self.run.places(key, self.place, by_side=True) if key in self.book.symbols else ():
            if not is_unknown(self.run.value(key, place)):
                yield self.run.slot(key, place)

    def in_order(self, only: Container[str] | None = None) -> list[Step]:
        """By clause; within a rule, each symbol after those that it rests on."""
        rules = {clause: position for position, clause in enumerate(self.book.sources.rules)}
        keys = {key: position for position, key in enumerate(self.book.definitions)}
        names = [name for given in self.run.inputs.conditions for name in (given, *self.run.sides_of(given))]
        conditions = {name: position for position, name in enumerate(names)}

        def position(step: Step) -> tuple[int, ...]:
            condition = conditions.get(self.run.place(step.slot).get(CONDITION, ""), len(conditions))
            return rules.get(step.symbol.rule, len(rules)), keys[step.symbol.key], condition

        return sorted((step for slot, step in self.steps.items() if only is None or slot[0] in only), key=position)

    def where(self, place: Place) -> str:
        """The item and condition; and the category or option, where the report is about more than one."""
        several = [axis for axis in self.place if any(getattr(r, axis) != self.place[axis] for r in self.blockers)]
        others = [f"{axis} {place[axis]}" for axis in several if axis in place]
        return ", ".join(filter(None, [self.run.item_name(place), spoken(place.get(CONDITION, "")), *others]))


def spoken(name: str) -> str:
    return name.replace("_", " ")


def _applies(check: Check) -> bool:
    return check.status != NOT_APPLICABLE

"""Which of one boat's many checks a reader needs. The screen and the report both show this one choice."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .._boat.assessing import AssessedBoat
from .._evaluation.checks import FAIL, NOT_APPLICABLE, PASS, UNDECIDED, Row, heading_of, whereabouts
from .._evaluation.governing import relative_margin
from .._evaluation.outcome import Deciding
from .._evaluation.records import Check, Missing, Route
from .._language.requirements import Criterion
from .._language.tree import CONDITION
from .._language.values import as_number, is_unknown


@dataclass(frozen=True, eq=False)
class Shown:
    """A check, with the row behind it. `anchor` names it within a document."""

    check: Check
    row: Row
    anchor: str

    @property
    def applies(self) -> bool:
        return self.check.status != NOT_APPLICABLE


@dataclass(frozen=True)
class Wanted:
    """What one option lacks, for the categories that lack the same."""

    option: str
    title: str
    categories: tuple[str, ...]
    missing: tuple[Missing, ...]
    not_held: tuple[str, ...]


def is_shortfall(check: Check, moot: bool) -> bool:
    """Whether a check fails to some purpose. One that decides nothing yet must be a figure or a declaration."""
    if check.status != FAIL or moot:
        return False
    return check.counts or check.declared or check.operator is not None


class KeyChecks:
    """The route to look at, the checks that decide it, those that block a better category, and what is missing."""

    def __init__(self, assessed: AssessedBoat) -> None:
        self.assessed = assessed
        pairs = enumerate(zip(assessed.checks, assessed.rows, strict=True))
        self.all = [Shown(check, row, f"check {number}") for number, (check, row) in pairs]

    @cached_property
    def route(self) -> Route | None:
        """The route that every page, report and workbook shows.

        It is the intended one, if that is open to the boat. Otherwise it is the route that proves the category or,
        failing that, the nearest to the best possible, or the least failed.
        """
        assessed = self.assessed
        if assessed.intended_route:
            return assessed.intended_route
        for route in assessed.routes:
            if route.category == assessed.category and route.option == assessed.option:
                return route
        for route in assessed.routes_with_needs:
            if route.category == assessed.best_possible:
                return route
        if not assessed.routes:
            return None
        to_lowest = self.routes_to(assessed.routes[-1].category)
        return min(to_lowest, key=lambda route: len(self.blockers(route)))

    def routes_to(self, category: str | None) -> list[Route]:
        return [route for route in self.assessed.routes if route.category == category]

    @cached_property
    def ruled_out(self) -> list[Route]:
        """The failed routes to a better category than the one proved, the nearest category first."""
        better = list(self.assessed.book.declared.categories)
        if self.assessed.category:
            better = better[: better.index(self.assessed.category)]
        return [route for category in reversed(better) for route in self.routes_to(category) if route.status == FAIL]

    @cached_property
    def scope(self) -> list[Shown]:
        """Every test of scope."""
        return [one for one in self.all if one.check.option is None]

    @property
    def failed_scope(self) -> list[Shown]:
        return _decisive_failures(self.scope)

    def of_route(self, route: Route) -> list[Shown]:
        return [one for one in self.all if one.check.category == route.category and one.check.option == route.option]

    def blockers(self, route: Route) -> list[Shown]:
        return _decisive_failures(self.of_route(route))

    @cached_property
    def telling(self) -> list[Shown]:
        """On a proved route, the checks that prove it. On another, all that pass, and all that stand in its way."""
        if self.route is None:
            return []
        checks = self.of_route(self.route)
        if self.route.status == PASS:
            return [one for one in checks if one.check.counts and one.check.status == PASS]
        return [one for one in checks if _tells_of_open_route(one)]

    @property
    def declared(self) -> list[Shown]:
        """The telling checks that pass on the word of the boat file alone."""
        return [one for one in self.telling if one.check.declared and one.check.status == PASS]

    @cached_property
    def governing(self) -> Shown | None:
        """The check of the proved route that is nearest to failing, as a fleet names it."""
        return self._picked_by(self.assessed.outcome.governing())

    @cached_property
    def blocking(self) -> Shown | None:
        """The worst failure in the lowest category that is ruled out, as a fleet names it."""
        return self._picked_by(self.assessed.outcome.blocking())

    def _picked_by(self, findings: Iterable[Deciding]) -> Shown | None:
        run = self.assessed.run
        for deciding in findings:
            which = int(np.ravel(deciding.which)[0])
            if which < 0:
                continue
            position = deciding.checks[which]
            clause, _ = heading_of(run, position)
            where = whereabouts(run.item_name(position.place), position.place.get(CONDITION), position.method)
            # Options share requirements, so the same check may stand in several routes. Any of them will do.
            for one in self.all:
                check = one.check
                is_same_rule = one.row.node is position.node and one.row.owner == position.owner
                is_same_place = (
                    check.clause == clause and whereabouts(check.item, check.condition, check.method) == where
                )
                if is_same_rule and is_same_place and check.category == deciding.category:
                    return one
        return None

    def relative_margin(self, one: Shown) -> float | None:
        """The margin as a share of what is required, if the check has one."""
        node = one.row.node
        if not isinstance(node, Criterion):
            return None
        margin = relative_margin(self.assessed.run, node.comparison, one.row.place)
        return None if is_unknown(margin) else as_number(margin)

    @cached_property
    def wanted(self) -> list[Wanted]:
        """What each option lacks, the nearest route first."""
        by_key = {missing.key: missing for missing in self.assessed.missing}
        alike: dict[tuple[object, ...], list[Route]] = {}
        for route in self.assessed.routes_with_needs:
            if route.missing or route.not_held:
                alike.setdefault((route.option, route.missing, route.not_held), []).append(route)
        return [
            Wanted(
                option=routes[0].option,
                title=routes[0].title,
                categories=tuple(route.category for route in routes),
                missing=tuple(by_key[key] for key in routes[0].missing),
                not_held=routes[0].not_held,
            )
            for routes in alike.values()
        ]

    @cached_property
    def wanted_by_route(self) -> Wanted | None:
        """What `route` itself lacks."""
        for wanted in self.wanted:
            if self.route and wanted.option == self.route.option and self.route.category in wanted.categories:
                return wanted
        return None


def _decisive_failures(checks: list[Shown]) -> list[Shown]:
    return [one for one in checks if one.check.status == FAIL and one.check.counts]


def _tells_of_open_route(one: Shown) -> bool:
    check = one.check
    if check.status == UNDECIDED:
        # What is missing is listed apart, so an undecided check is worth a line only if it has a figure.
        has_figure = check.actual is not None or check.required is not None
        return check.operator is not None and check.counts and has_figure
    return check.status == PASS or is_shortfall(check, one.row.moot)

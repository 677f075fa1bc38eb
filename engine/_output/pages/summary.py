"""What matters first in an assessment: the verdict in words, the route to look at, what blocks and what is missing."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..._base.numbers import DIGITS
from ..._boat.assessing import AssessedBoat
from ..._evaluation.records import Check, Missing, Route
from ..._language.figures import digits_to_tell_apart, figure


def headline(assessment: AssessedBoat) -> str:
    if assessment.out_of_scope:
        return f"outside the scope, by clause {assessment.out_of_scope.clause}; no category"
    route, best = main_route(assessment), assessment.best_possible
    provisional = " (provisional)" if assessment.provisional else ""
    if assessment.category and route:
        more = f"; {best} is still possible" if best != assessment.category else ""
        return f"category {route.category}{provisional}, by option {route.option} ({route.title}){more}"
    prospect = f"{best} is the best possible" if best else "every one is ruled out"
    return f"no category is proved{provisional}; {prospect}"


def main_route(assessment: AssessedBoat) -> Route | None:
    """The route that proves the category; else the nearest to the best possible; else the least failed one."""
    routes = assessment.routes
    if assessment.category:
        return next(r for r in routes if (r.category, r.option) == (assessment.category, assessment.option))
    for route in assessment.routes_with_needs:
        if route.category == assessment.best_possible:
            return route
    lowest = [route for route in routes if route.category == routes[-1].category]
    return min(lowest, key=lambda route: len(blockers(assessment, route)), default=None)


def checks_of(assessment: AssessedBoat, route: Route) -> list[Check]:
    return [check for check in assessment.checks if (check.category, check.option) == (route.category, route.option)]


def telling_checks(assessment: AssessedBoat, route: Route) -> list[Check]:
    """On a proved route, the checks that prove it. On another, all that pass, and all that stand in its way.

    An undecided check is among them only if it has a figure to show; what is missing is told apart.
    """

    def tells(check: Check, moot: bool) -> bool:
        if route.status == "pass":
            return check.counts and check.status == "pass"
        if check.status == "unknown":
            return bool(check.operator) and check.counts and (check.actual, check.required) != (None, None)
        return check.status == "pass" or is_shortfall(check, moot)

    return [
        check
        for check, row in zip(assessment.checks, assessment.rows, strict=True)
        if (check.category, check.option) == (route.category, route.option) and tells(check, row.moot)
    ]


def is_shortfall(check: Check, moot: bool) -> bool:
    """Whether a check fails to some purpose. One that decides nothing yet must be a figure or a declaration."""
    return check.status == "fail" and not moot and (check.counts or check.declared or check.operator is not None)


def blockers(assessment: AssessedBoat, route: Route) -> list[Check]:
    return [check for check in checks_of(assessment, route) if check.status == "fail" and check.counts]


def blocked_category(assessment: AssessedBoat) -> str | None:
    """The lowest category that is ruled out."""
    return assessment.blocked_category


@dataclass(frozen=True)
class Wanted:
    """What one option lacks, for the categories that lack the same."""

    option: str
    title: str
    categories: tuple[str, ...]
    missing: tuple[Missing, ...]
    not_held: tuple[str, ...]

    @property
    def name(self) -> str:
        return f"{' or '.join(self.categories)} by option {self.option}"


def wanted_by_option(assessment: AssessedBoat) -> list[Wanted]:
    """Nearest route first."""
    by_key = {missing.key: missing for missing in assessment.missing}
    groups: dict[tuple[str, str, tuple[str, ...], tuple[str, ...]], list[str]] = {}
    for route in assessment.routes_with_needs:
        if route.missing or route.not_held:
            groups.setdefault((route.option, route.title, route.missing, route.not_held), []).append(route.category)
    return [
        Wanted(option, title, tuple(categories), tuple(by_key[key] for key in keys), not_held)
        for (option, title, keys, not_held), categories in groups.items()
    ]


def where_of(check: Check) -> str:
    return ", ".join(filter(None, [check.item, check.condition and check.condition.replace("_", " "), check.method]))


def figures_of(check: Check) -> tuple[str, str, str]:
    """Required, actual and margin, with digits enough to show why a check failed."""
    if check.operator is None:
        answer = "unknown" if check.actual is None else "yes" if check.actual else "no"
        return ("yes", answer, "") if check.required else ("", "", "")
    digits = DIGITS - 1
    if isinstance(check.actual, float) and isinstance(check.required, float):
        digits = digits_to_tell_apart(check.actual, check.required, digits)
    required, actual = (
        figure(math.nan if value is None else value, digits) for value in (check.required, check.actual)
    )
    margin = "" if check.margin is None else f"{'+' if check.margin > 0 else ''}{figure(check.margin, 3)}"
    return f"{check.operator} {required}", actual, margin

"""Why a boat does not have a category, option by option, and what it would take."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import FAIL, Row
from ..._evaluation.recording import check_record
from ..._evaluation.records import Check, Route
from ..._evaluation.trace import Step
from ..._evaluation.verdict import Candidate
from ..._language.requirements import Guard
from .concessions import HelpfulClaim, helpful_claims
from .exemptions import ExemptingFigure, exempting_figures
from .remedies import Remedy, RemedyFinder
from .trial import Trial, trial_of


class FailingCheck(NamedTuple):
    """A check that no other method makes up for, with the changes of one variable that each just pass it."""

    row: Row
    check: Check
    remedies: list[Remedy]


@dataclass(frozen=True)
class UnprovedRoute:
    """Each remedy in `alone` clears the route of every failure. If there is none, those in `together` do so jointly."""

    route: Route
    failing: list[FailingCheck]
    alone: list[Remedy]
    together: list[Remedy]
    claims: list[HelpfulClaim]
    exempting: list[ExemptingFigure]


class ClosedRoute(NamedTuple):
    """A route that is not meant for this kind of boat, with the `facts` that its test rests on."""

    route: Candidate
    facts: list[Step]


class MissedCategory(NamedTuple):
    unproved: list[UnprovedRoute]
    closed: list[ClosedRoute]


def missed_category(assessed: AssessedBoat, category: str) -> MissedCategory | None:
    """None if the boat has that category or a better one, or is outside the scope."""
    if assessed.meets(category) or assessed.out_of_scope:
        return None
    base = trial_of(assessed)
    records = dict(zip(assessed.open_routes.values(), assessed.routes, strict=True))
    missed = MissedCategory([], [])
    routes = [route for route in assessed.verdict.routes if route.category == category]
    intended = [route for route in routes if assessed.is_intended(route.place)]
    for route in intended or routes:
        if route in records:
            missed.unproved.append(_unproved(base, route, records[route]))
        else:
            missed.closed.append(_closed(base, route))
    return missed


def _unproved(base: Trial, route: Candidate, record: Route) -> UnprovedRoute:
    finder = RemedyFinder(base, route)
    failing = [
        FailingCheck(row, check_record(base.trace, row), remedies)
        for row, remedies in zip(finder.failing, finder.for_each_check(), strict=True)
    ]
    alone = finder.alone()
    together = []
    if record.status == FAIL and not alone:
        together = finder.together()
    exempting = list(exempting_figures(base, route))
    return UnprovedRoute(record, failing, alone, together, helpful_claims(base, route), exempting)


def _closed(base: Trial, route: Candidate) -> ClosedRoute:
    guard = base.run.book.definitions[route.key]
    assert isinstance(guard, Guard), "only a guard can close a route"
    return ClosedRoute(route, [base.trace.step(slot) for slot in base.trace.uses(guard.when, route.place)])

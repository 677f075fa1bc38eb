"""Why a boat does not have a category, option by option, and what it would take."""

from __future__ import annotations

from ..._boat.assessing import AssessedBoat
from ..._evaluation.records import Check
from ..._evaluation.verdict import Candidate, routes_of
from ..._language.figures import figure
from ..._language.requirements import Guard
from ..._output.pages.advice.phrases import exactly, held_fixed, listed
from ..._output.pages.summary import figures_of, where_of
from ..selection import is_shortfall
from .concessions import concessions
from .remedies import Remedies
from .results import Change, OptionAdvice, Shortfall, WhyNot
from .trial import Trial


def why_not(assessment: AssessedBoat, category: str) -> WhyNot | None:
    """None if the boat has that category or a better one, or is outside the scope. The nearest option comes first."""
    if assessment.meets(category) or assessment.out_of_scope:
        return None
    base = Trial.of(assessment.run)
    routes = [route for route in routes_of(base.run.book) if route.category == category]
    options = [_option(assessment, base, route) for route in routes if route in base.open_routes]
    return WhyNot(
        category=category,
        options=tuple(sorted(options, key=lambda o: (o.status == "fail", len(o.missing), len(o.shortfalls)))),
        closed=tuple(_closed(base, route) for route in routes if route not in base.open_routes),
        held_fixed=held_fixed(base),
    )


def _option(assessment: AssessedBoat, base: Trial, route: Candidate) -> OptionAdvice:
    record = next(r for r in assessment.routes if (r.category, r.option) == (route.category, route.option))
    remedies = Remedies(base, route)
    shortfalls = [
        Shortfall(check=check, changes=tuple(one.change for one in remedies.for_check(row)), text=_shortfall(check))
        for row in remedies.failing
        for check in base.checks([row])
        if is_shortfall(check, row.moot)
    ]
    alone = [one.change for one in remedies.alone()]
    together = remedies.together() if record.status == "fail" and not alone else []
    return OptionAdvice(
        option=route.option,
        title=record.title,
        status=record.status,
        shortfalls=tuple(sorted(shortfalls, key=lambda shortfall: not shortfall.check.counts)),
        alone=tuple(alone),
        together=tuple(together),
        concessions=concessions(base, route),
        missing=record.missing,
        not_held=record.not_held,
        text=_prospect(route, record.status, alone, together),
    )


def _shortfall(check: Check) -> str:
    required, actual, _ = figures_of(check)
    unit = f" {check.unit}".rstrip()
    if check.operator is None:
        found = "declared as not met" if check.declared else "not met"
    else:
        short = "" if check.margin is None else f"off by {figure(-check.margin, 3)}" if check.margin else "on the limit"
        found = ", ".join(filter(None, [f"{actual}{unit}", f"needs {required}", short]))
    name = f"{check.clause} {check.title}" + (f" ({where})" if (where := where_of(check)) else "")
    return f"{name}: {found}" + ("" if check.counts else "; another method may pass, or it may not apply")


def _prospect(route: Candidate, status: str, alone: list[Change], together: list[Change]) -> str:
    if not (alone or together):
        return "No one input can do it, and no set of changes was found." if status == "fail" else ""
    proved = (alone or together)[-1].status == "pass"
    outcome = f"give category {route.category}" if proved else "leave no failure, though inputs would still be missing"
    if alone:
        return f"{'Any one of these' if len(alone) > 1 else 'This alone'} would {outcome}:"
    return f"No one input can do it. These together would {outcome}:"


def _closed(base: Trial, route: Candidate) -> str:
    book = base.run.book
    guard = book.definitions[route.key]
    assert isinstance(guard, Guard)
    steps = map(base.trace.step, base.trace.uses(guard.when, route.place))
    facts = listed(f"{s.symbol.name} is {exactly(s.value, s.symbol.unit)}" for s in steps) or "its test fails"
    return f"Option {route.option} ({book.declared.options[route.option].title}) is not open to this boat: {facts}."

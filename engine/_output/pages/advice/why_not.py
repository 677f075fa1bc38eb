"""Why a boat does not have a category, and what it would take, in words."""

from __future__ import annotations

from ...._analysis.advice.concessions import HelpfulClaim
from ...._analysis.advice.exemptions import ExemptingFigure
from ...._analysis.advice.remedies import Remedy
from ...._analysis.advice.why_not import ClosedRoute, FailingCheck, UnprovedRoute, missed_category
from ...._analysis.selection import is_shortfall
from ...._base.numbers import significant
from ...._base.words import listed
from ...._boat.assessing import AssessedBoat
from ...._evaluation.checks import FAIL, STATUS
from ...._evaluation.records import Check
from ...._language.figures import as_json
from ...._language.values import YES, as_number, of_boat
from ..wording import figures_of, where_of
from .phrases import clauses_of, exactly, figure_and_move, held_fixed, name_of
from .records import Change, Concession, OptionAdvice, Shortfall, WhyNot

_DIGITS_OF_A_SHORTFALL = 3


def why_not_record(assessed: AssessedBoat, category: str) -> WhyNot | None:
    """None if the boat has that category or a better one, or is outside the scope. The nearest option comes first."""
    missed = missed_category(assessed, category)
    if missed is None:
        return None
    options = sorted(map(_option, missed.unproved), key=_distance)
    return WhyNot(
        category=category,
        options=tuple(options),
        closed=tuple(_why_closed(assessed, closed) for closed in missed.closed),
        held_fixed=held_fixed(assessed),
    )


def _distance(option: OptionAdvice) -> tuple[bool, int, int]:
    return option.status == FAIL, len(option.missing), len(option.shortfalls)


def _option(unproved: UnprovedRoute) -> OptionAdvice:
    route = unproved.route
    shortfalls = [_shortfall(one) for one in unproved.failing if is_shortfall(one.check, one.row.moot)]
    shortfalls.sort(key=lambda shortfall: not shortfall.check.counts)
    return OptionAdvice(
        option=route.option,
        title=route.title,
        status=route.status,
        shortfalls=tuple(shortfalls),
        alone=tuple(map(_change, unproved.alone)),
        together=tuple(map(_change, unproved.together)),
        concessions=(*map(_concession, unproved.claims), *map(_exemption, unproved.exempting)),
        missing=route.missing,
        not_held=route.not_held,
        text=_prospect(unproved),
    )


def _prospect(unproved: UnprovedRoute) -> str:
    """The sentence that leads in the changes for the whole option."""
    remedies = unproved.alone or unproved.together
    if not remedies:
        return "No one input can do it, and no set of changes was found." if unproved.route.status == FAIL else ""
    outcome = "leave no failure, though inputs would still be missing"
    if remedies[-1].truth == YES:
        outcome = f"give category {unproved.route.category}"
    if not unproved.alone:
        return f"No one input can do it. These together would {outcome}:"
    if len(unproved.alone) == 1:
        return f"This alone would {outcome}:"
    return f"Any one of these would {outcome}:"


def _shortfall(failing: FailingCheck) -> Shortfall:
    check = failing.check
    name = f"{check.clause} {check.title}"
    if where := where_of(check):
        name += f" ({where})"
    text = f"{name}: {_what_is_found(check)}"
    if not check.counts:
        text += "; another method may pass, or it may not apply"
    return Shortfall(check=check, changes=tuple(map(_change, failing.remedies)), text=text)


def _what_is_found(check: Check) -> str:
    if check.operator is None:
        return "declared as not met" if check.declared else "not met"
    required, actual, _ = figures_of(check)
    found = f"{actual} {check.unit}".rstrip() + f", needs {required}"
    if check.margin is None:
        return found
    if check.margin == 0:
        return f"{found}, on the limit"
    return f"{found}, off by {significant(-check.margin, _DIGITS_OF_A_SHORTFALL)}"


def _change(remedy: Remedy) -> Change:
    variable, value = remedy.move
    if variable.is_number:
        bound = "at least" if as_number(value) > variable.number else "at most"
        text = f"{name_of(variable)} {bound} {figure_and_move(remedy.move)}"
    else:
        bound = "is"
        text = f"{variable.key} must become {exactly(value)}"
    if remedy.conflicts:
        text += f", but that contradicts another input: {remedy.conflicts[0]}"
    elif remedy.breaks:
        text += f", but that breaks {clauses_of(remedy.breaks)}"
    return Change(
        key=variable.key,
        symbol=variable.symbol.name,
        meaning=variable.symbol.meaning,
        unit=variable.symbol.unit,
        derived=variable.is_derived,
        current=as_json(variable.current),
        bound=bound,
        value=as_json(value),
        status=STATUS[remedy.truth],
        category=remedy.category,
        breaks=remedy.breaks,
        contradicts=remedy.conflicts,
        text=text,
    )


def _concession(claim: HelpfulClaim) -> Concession:
    variable, value = claim.move
    return Concession(
        key=variable.key,
        value=as_json(value),
        clause=variable.symbol.clause,
        meaning=variable.symbol.meaning,
        helps=claim.helps,
        needs=claim.needs,
        status=STATUS[claim.truth],
        text=f"{variable.key}: {exactly(value)} (clause {variable.symbol.clause}) {_effect_of(claim)}",
    )


def _exemption(exempting: ExemptingFigure) -> Concession:
    variable, value = exempting.move
    premises = listed(f"{move.variable.symbol.name}: {exactly(move.value)}" for move in exempting.premises)
    return Concession(
        key=variable.key,
        value=as_json(value),
        clause=variable.symbol.clause,
        meaning=variable.symbol.meaning,
        helps=exempting.helps,
        needs=tuple(move.variable.key for move in exempting.premises),
        status=STATUS[exempting.truth],
        text=(
            f"{variable.key} of at least {exactly(value, variable.symbol.unit)} (clause {variable.symbol.clause}) "
            f"exempts it from {clauses_of(exempting.helps)}, with {premises}"
        ),
    )


def _effect_of(claim: HelpfulClaim) -> str:
    clauses = clauses_of(claim.helps)
    if not claim.needs:
        verb = "exempts it from" if claim.is_exemption else "meets"
        return f"{verb} {clauses}"
    verb = "exempt it from" if claim.is_exemption else "meet"
    names = listed(key.rpartition(".")[2] for key in claim.needs)
    return f"may {verb} {clauses}, given {names}"


def _why_closed(assessed: AssessedBoat, closed: ClosedRoute) -> str:
    option = assessed.book.declared.options[closed.route.option]
    facts = [f"{step.symbol.name} is {exactly(of_boat(step.value, 0), step.symbol.unit)}" for step in closed.facts]
    return f"Option {option.name} ({option.title}) is not open to this boat: {listed(facts) or 'its test fails'}."

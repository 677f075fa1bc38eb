"""Gaps and overlaps between cases, and holes in tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from ..._language.expressions import Not
from ..._language.mechanisms.cases import Cases
from ..._language.mechanisms.tables import Lookup
from ..._language.printer import to_text
from ..._language.tree import Node
from ..._language.values import Truth
from .flaws import Detail, Flaw, MissingCase, OverlappingCases, Severity
from .logic import is_impossible
from .reach import Site, Survey
from .witnesses import find_witness


def gaps_and_overlaps(survey: Survey) -> Iterator[Flaw]:
    for site in survey.sites:
        if isinstance(site.node, Cases):
            yield from _gap(survey, site, site.node)
            yield from _overlaps(survey, site, site.node)


def _gap(survey: Survey, site: Site, cases: Cases) -> Iterator[Flaw]:
    if any(branch.when is None for branch in cases.branches):
        return  # `otherwise` leaves no gap.
    is_table = isinstance(cases, Lookup)
    if is_table and site.symbol.key not in survey.used:
        return  # A table need hold only what is asked of it.
    none_holds = [Not(branch.when) for branch in cases.branches if branch.when]
    yield from _if_possible(survey, site, none_holds, MissingCase(is_table))


def _overlaps(survey: Survey, site: Site, cases: Cases) -> Iterator[Flaw]:
    if cases.ordered:
        return
    whens = [branch.when for branch in cases.branches if branch.when]
    for first, second in combinations(whens, 2):
        yield from _if_possible(survey, site, [first, second], OverlappingCases(to_text(first), to_text(second)))


def _if_possible(survey: Survey, site: Site, conditions: Sequence[Node[Truth]], detail: Detail) -> Iterator[Flaw]:
    """A fault if some boat meets all the conditions, nothing if none can, and otherwise undecided."""
    is_undecided = False
    for places in survey.places(site):
        if is_impossible([*site.guards, *conditions], survey.blank, places[0]):
            continue
        if not survey.can_be_reached(site, places):
            continue
        witness = find_witness(survey, site, places, conditions)
        if witness is not None:
            fault = Flaw.of(site.symbol, Severity.FAULT, detail, site.where)
            yield replace(fault, boat=witness.values_in([*conditions, *site.guards]))
            return
        is_undecided = True
    if is_undecided:
        yield Flaw.of(site.symbol, Severity.UNDECIDED, detail, site.where)

"""Gaps and overlaps between cases, and holes in tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

from ..._language.expressions import Not
from ..._language.mechanisms.cases import Cases
from ..._language.mechanisms.tables import Lookup
from ..._language.printer import to_text
from ..._language.tree import Node
from .findings import Finding, Level, about
from .logic import is_impossible
from .reach import Site, Survey
from .witnesses import search

GAP, OVERLAP = "gap", "overlap"


def gaps_and_overlaps(survey: Survey) -> Iterator[Finding]:
    for site in survey.sites:
        if not isinstance(cases := site.node, Cases):
            continue
        whens = [branch.when for branch in cases.branches if branch.when is not None]
        # A table need hold only what is asked of it, and nothing is asked of one that is unused.
        if len(whens) == len(cases.branches) and (not isinstance(cases, Lookup) or site.symbol.key in survey.used):
            text = "no case holds" if not isinstance(cases, Lookup) else "the table has no entry"
            yield from _if_possible(survey, site, [Not(when) for when in whens], GAP, text)
        for first, second in () if cases.ordered else combinations(whens, 2):
            text = f"the cases `{to_text(first)}` and `{to_text(second)}` both hold"
            yield from _if_possible(survey, site, [first, second], OVERLAP, text)


def _if_possible(survey: Survey, site: Site, conditions: Sequence[Node], kind: str, text: str) -> Iterator[Finding]:
    """A fault if some boat meets all the conditions, nothing if none can, and otherwise undecided."""
    undecided = False
    for places in survey.places(site):
        place = places[0]
        if is_impossible([*site.guards, *conditions], survey.blank, place) or not survey.can_be_reached(site, places):
            continue

        if witness := search(survey, site, places, conditions):
            yield witness.finding(site, Level.FAULT, kind, text, [*conditions, *site.guards])
            return
        undecided = True
    if undecided:
        text = f"whether a boat can reach a place where {text}: none was found, and it is not ruled out"
        yield about(site.symbol, Level.UNDECIDED, kind, text, site.where)

"""How far a number jumps where two of its cases meet."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..._base.curve import Floats
from ..._base.errors import Where
from ..._language import values
from ..._language.expressions import Constant, Relation, keys_in
from ..._language.mechanism import Mechanism
from ..._language.mechanisms.cases import Cases
from ..._language.mechanisms.tables import Lookup
from ..._language.printer import to_text
from ..._language.tree import Node, Place, with_children
from ..._language.values import Kind, Mask, Rows
from .boundaries import Boundary, boundary_of, comparisons_in
from .flaws import Flaw, Jump, JumpCause, Severity, ShownValue, UnmeasuredJump
from .reach import Site, Survey
from .sample import BOATS, Sample
from .witnesses import Witness, boats_that_count

NOISE = 1e-7
"""Up to this share, a jump is only the error of floating point."""
ROUNDING = 0.001
"""Up to this share, a jump is put down to the rounding of printed coefficients."""
NEAR_MISS = 0.05
"""Formulas that miss each other by no more than this share were probably meant to meet."""

_LEAST_DIVISOR = 1e-3
"""Without it, the least jump from zero would be one of 100 %."""
_PLACES_COMPARED = 9
"""Shares that agree to so many places are equal, so that noise does not choose the boat that is shown."""
_NO_CASE = -1


class GreatestJump(NamedTuple):
    """A jump and the boat that shows it. It is `between_constants` if neither case varies with the boat."""

    jump: Jump
    boat: tuple[ShownValue, ...]
    where: Where
    between_constants: bool


@dataclass(frozen=True, slots=True)
class Seam:
    """A boundary between cases. `greatest` is None if no boat was found that has a value on both sides.

    `meets_in` is the nearest rule set, this one or one that it extends, in which the cases meet.
    """

    site: Site
    comparison: Relation
    greatest: GreatestJump | None
    meets_in: str


def seams_of(survey: Survey, seams_of_base: list[Seam]) -> Iterator[Seam]:
    for site in survey.sites:
        cases = site.node
        if not isinstance(cases, Cases) or isinstance(cases, Lookup) or cases.kind is not Kind.NUMBER:
            continue
        reached = [places for places in survey.places(site) if survey.can_be_reached(site, places)]
        if not reached:
            continue
        for comparison in comparisons_in(branch.when for branch in cases.branches if branch.when):
            if not _is_continuous(survey, comparison):
                continue
            measured = [_measure(survey, site, cases, comparison, places) for places in reached]
            greatest = max(filter(None, measured), key=lambda found: found.jump.share, default=None)
            if greatest is not None and greatest.jump.share <= ROUNDING:
                meets_in = survey.book.id
            else:
                meets_in = _met_before(site, comparison, seams_of_base)
            yield Seam(site, comparison, greatest, meets_in)


def _is_continuous(survey: Survey, comparison: Relation) -> bool:
    """Cases on a count, or on a single value, do not meet."""
    if comparison.sign in ("==", "!="):
        return False
    variables = survey.variables
    return not all(variables.is_whole(key) for key in variables.numbers_below(comparison))


def _met_before(site: Site, comparison: Relation, seams_of_base: list[Seam]) -> str:
    """Goes by the base's same boundary. If the draft has moved that, all those on the same symbols must have met."""
    of_symbol = [seam for seam in seams_of_base if seam.site.symbol.key == site.symbol.key]
    alike = [seam for seam in of_symbol if keys_in(seam.comparison) == keys_in(comparison)]
    same = [seam for seam in alike if set(seam.comparison.children()) == set(comparison.children())]
    return min((seam.meets_in for seam in same or alike), default="")


def _measure(
    survey: Survey, site: Site, cases: Cases, comparison: Relation, places: list[Place]
) -> GreatestJump | None:
    place = places[0]
    boundary = boundary_of(comparison, survey.sample, place)
    if boundary is None:
        return None
    # Both formulas are worked out on the boundary itself. The boats beside it only say which two they are.
    case_below = _cases_taken(cases, boundary.below, place)
    case_above = _cases_taken(cases, boundary.above, place)
    before = _results(site, cases, case_below, boundary.on, place)
    after = _results(site, cases, case_above, boundary.on, place)
    changing_case = values.collapse_mask((case_below != case_above) & np.isfinite(before) & np.isfinite(after))
    boats = _boats_to_measure(survey, site, places, boundary, changing_case)
    if boats is False:
        return None

    rows = np.flatnonzero(np.broadcast_to(boats, BOATS))
    greater = np.maximum(abs(before[rows]), abs(after[rows]))
    shares = abs(after[rows] - before[rows]) / np.maximum(greater, _LEAST_DIVISOR)
    greatest = int(shares.round(_PLACES_COMPARED).argmax())
    row = int(rows[greatest])
    varies = bool(np.ptp(shares) > NOISE)
    formula_below = cases.branches[case_below[row]].then
    formula_above = cases.branches[case_above[row]].then
    return GreatestJump(
        jump=Jump(float(before[row]), float(after[row]), site.symbol.unit, float(shares[greatest]), varies),
        boat=Witness(boundary.on, place, row).values_in([comparison]),
        where=site.inner(formula_above).where,
        between_constants=not survey.variables.below([formula_below, formula_above]),
    )


def _cases_taken(cases: Cases, sample: Sample, place: Place) -> Rows:
    """The position of each boat's case."""
    positions = np.full(BOATS, _NO_CASE)
    for position, attempt in enumerate(cases.attempts(sample, place)):
        positions = np.where(values.is_yes(attempt.taken), position, positions)
    return positions


def _results(site: Site, cases: Cases, positions: Rows, sample: Sample, place: Place) -> Floats:
    """For each boat, the result of the case at its position, whether or not that case holds."""
    results: Floats = np.full(BOATS, np.nan)
    for position, branch in enumerate(cases.branches):
        result = np.asarray(branch.then.evaluate(sample, place), dtype=float)
        results = np.where(positions == position, result, results)
    # What modifies the cases, such as a limit, may take a jump away. So each is put round these results instead.
    inner: Node = cases
    modified: Node = Constant("", results)
    for node in reversed(site.around):
        if isinstance(node, Mechanism) and node.MODIFIED_BY:
            modified = _with_body(node, inner, modified)
        inner = node
    return np.where(positions == _NO_CASE, np.nan, np.asarray(modified.evaluate(sample, place), float))


def _with_body(modifier: Node, old: Node, new: Node) -> Node:
    return with_children(modifier, lambda child: new if child is old else child)


def _boats_to_measure(survey: Survey, site: Site, places: list[Place], boundary: Boundary, changing_case: Mask) -> Mask:
    boats = values.overlap(boundary.found, changing_case)
    boats = values.overlap(boats, boundary.on.allows(site.guards, places[0]))
    counting = boats_that_count(survey, boundary.on, site, places, boats)
    # It is better to measure a jump on boats that no option was seen to ask it of, than not at all.
    return boats if counting is False else counting


def jumps(seams: list[Seam]) -> Iterator[Flaw]:
    for seam in seams:
        site = seam.site
        if seam.greatest is None:
            yield Flaw.of(site.symbol, Severity.UNDECIDED, UnmeasuredJump(to_text(seam.comparison)), site.where)
        elif seam.greatest.jump.share > NOISE:
            severity, jump = _judged(seam.greatest, seam.meets_in)
            yield replace(Flaw.of(site.symbol, severity, jump, seam.greatest.where), boat=seam.greatest.boat)


def _judged(greatest: GreatestJump, meets_in: str) -> tuple[Severity, Jump]:
    jump = greatest.jump
    if jump.share <= ROUNDING:
        return Severity.NOTE, replace(jump, cause=JumpCause.ROUNDING)
    if meets_in:
        return Severity.FAULT, replace(jump, cause=JumpCause.BROKEN_BY_DRAFT, met_in=meets_in)
    if jump.share <= NEAR_MISS and not greatest.between_constants:
        return Severity.FAULT, replace(jump, cause=JumpCause.NEAR_MISS)
    return Severity.NOTE, replace(jump, cause=JumpCause.DELIBERATE)

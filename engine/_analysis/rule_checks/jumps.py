"""How far a number jumps where two of its cases meet."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..._language import values
from ..._language.expressions import Comparison, keys_in
from ..._language.figures import digits_to_tell_apart, figure, with_unit
from ..._language.mechanisms.cases import Cases
from ..._language.mechanisms.tables import Lookup
from ..._language.printer import to_text
from ..._language.tree import Place
from ..._language.values import Kind, Value
from .boundaries import boundary_of, comparisons_in
from .findings import Finding, Level, about
from .reach import Site, Survey
from .sample import BOATS, Sample
from .witnesses import Witness, counting

JUMP = "jump"
NOISE = 1e-7
ROUNDING = 0.001
"""Up to this share, a jump is put down to the rounding of printed coefficients."""
NEAR_MISS = 0.05
"""Formulas that miss each other by no more than this share were probably meant to meet."""


@dataclass(frozen=True, slots=True)
class Seam:
    """Where cases meet. `share` is the greatest jump found, over the greater of its two values; None if unmeasured."""

    site: Site
    comparison: Comparison
    share: float | None = None
    finding: Finding | None = None
    between_formulas: bool = False
    meets_in: str = ""
    """The nearest rule set, this one or one that it extends, in which the cases meet."""

    @property
    def symbols(self) -> set[str]:
        return keys_in(self.comparison)


def seams_of(survey: Survey, earlier: list[Seam]) -> Iterator[Seam]:
    """`earlier` are the seams of the set that is extended."""
    for site in survey.sites:
        if isinstance(cases := site.node, Cases) and not isinstance(cases, Lookup) and cases.kind is Kind.NUMBER:
            for comparison in comparisons_in(branch.when for branch in cases.branches if branch.when):
                if comparison.sign in ("==", "!=") or not _is_continuous(survey, comparison):
                    continue
                if found := [s for places in survey.places(site) if (s := _seam(survey, site, comparison, places))]:
                    seam = max(found, key=lambda seam: seam.share or 0.0)
                    meets = seam.share is not None and seam.share <= ROUNDING
                    yield replace(seam, meets_in=survey.book.id if meets else _met_before(seam, earlier))


def _met_before(seam: Seam, earlier: list[Seam]) -> str:
    """Goes by the same boundary or, if that has moved, by all those on the same symbols."""
    alike = [old for old in earlier if old.site.symbol.key == seam.site.symbol.key and old.symbols == seam.symbols]
    same = [old for old in alike if {*old.comparison.children()} == {*seam.comparison.children()}]
    return min((old.meets_in for old in same or alike), default="")


def _is_continuous(survey: Survey, comparison: Comparison) -> bool:
    """Cases on a count do not meet."""
    variables = survey.variables
    numbers = (key for key in variables.below([comparison]) if survey.book.symbols[key].kind is Kind.NUMBER)
    return not all(map(variables.is_whole, numbers))


def _seam(survey: Survey, site: Site, comparison: Comparison, places: list[Place]) -> Seam | None:
    cases, place = site.node, places[0]
    assert isinstance(cases, Cases)
    if not survey.can_be_reached(site, places):
        return None
    if (boundary := boundary_of(comparison, survey.sample, place)) is None:
        return Seam(site, comparison)
    # Both formulas are worked out on the boundary itself; the boats beside it only say which two they are.
    results = [site.limited(branch.then).evaluate(boundary.on, place) for branch in cases.branches]
    table = np.array([np.broadcast_to(result, BOATS) for result in (*results, np.nan)])
    below, above = (_taken(cases, sample, place) for sample in (boundary.below, boundary.above))
    before, after = table[below, np.arange(BOATS)], table[above, np.arange(BOATS)]
    meeting = values.collapse_mask((below != above) & np.isfinite(before) & np.isfinite(after))
    meeting = values.overlap(values.overlap(boundary.found, meeting), boundary.on.allows(site.guards, place))
    # Better to measure it on boats that no option was seen to ask it of, than not at all.
    if (counted := counting(survey, boundary.on, site, places, meeting)) is not False:
        meeting = counted
    if meeting is False:
        return Seam(site, comparison)
    with np.errstate(all="ignore"):
        shares = abs(after - before) / np.maximum(np.maximum(abs(before), abs(after)), 1e-3)
    shares = np.where(meeting, shares, -1.0)
    row = int(shares.round(9).argmax())
    text = _worded(site, float(before[row]), float(after[row]), float(shares[row]))
    text += ", the most for any boat tried" if np.ptp(shares[shares >= 0]) > NOISE else ""
    finding = Witness(boundary.on, place, row).finding(site, Level.NOTE, JUMP, text, [comparison])
    where = site.inner(cases.branches[above[row]].then).where
    finding = replace(finding, size=float(abs(after[row] - before[row])), file=where.file, line=where.line)
    varying = any(survey.variables.below([cases.branches[taken[row]].then]) for taken in (below, above))
    return Seam(site, comparison, float(shares[row]), finding, varying)


def _taken(cases: Cases, sample: Sample, place: Place) -> Value:
    """The position of each boat's case; -1 where it has none."""
    positions = np.full(BOATS, -1)
    for position, (_, _, _, taken) in enumerate(cases.attempts(sample, place)):
        positions = np.where(values.is_yes(taken), position, positions)
    return positions


def _worded(site: Site, before: float, after: float, share: float) -> str:
    unit, digits = site.symbol.unit, digits_to_tell_apart(before, after, 6)
    size = f"{with_unit(abs(after - before), unit, 3)} ({figure(100 * share, 2)} %)"
    return f"it jumps from {figure(before, digits)} to {with_unit(after, unit, digits)}, by {size}"


def jumps(seams: list[Seam]) -> Iterator[Finding]:
    for seam in seams:
        if seam.share is None or seam.finding is None:
            text = f"whether it jumps at `{to_text(seam.comparison)}`: no boat was found that has a value on both sides"
            yield about(seam.site.symbol, Level.UNDECIDED, JUMP, text, seam.site.where)
        elif seam.share > NOISE:
            level, remark = _judged(seam, seam.share)
            yield replace(seam.finding, level=level, text=f"{seam.finding.text}. {remark}")


def _judged(seam: Seam, share: float) -> tuple[Level, str]:
    if share <= ROUNDING:
        return Level.NOTE, "That is within the rounding of printed figures"
    if seam.meets_in:
        return Level.FAULT, f"In {seam.meets_in} these cases meet: look for a mistyped number"
    if share <= NEAR_MISS and seam.between_formulas:
        return Level.FAULT, "Formulas that so nearly meet were probably meant to: look for a mistyped number"
    return Level.NOTE, "That is taken as a deliberate step"

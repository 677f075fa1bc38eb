"""The range of empty-craft mass over which a category holds, against the builder's tolerance."""

from __future__ import annotations

import math

import numpy as np

from .._assessment.assessment import Assessment
from .._assessment.figures import figure
from .._assessment.rows import STATUS
from .._assessment.run import Run
from .._language.values import MAYBE, NO, YES, is_unknown
from .._ruleset import entries
from .dials import Dial
from .hold import Hold, Loss, undone_by
from .phrases import exactly
from .results import MassRange
from .roles import mass_role, mass_tolerance, roles
from .trial import Trial

_POINTS_IN_TOLERANCE = 21


def mass_range(hold: Hold) -> MassRange | None:
    """None if the rules know no such mass, or the boat states no mass."""
    run = hold.base.run
    if (dial := _dial(run)) is None:
        return None
    mass = dial.current if (dial.symbol.key,) in dial.slots else None
    tolerance, band = mass_tolerance(run.inputs), _band(run, dial)
    edges = hold.edges(dial, band)
    low, high = losses = [edge and hold.loss(dial, edge) for edge in edges]
    lighter, heavier = (
        round(abs((loss.limit if loss else end) - dial.current), 9)
        for loss, end in zip(losses, dial.limits, strict=True)
    )
    covered = _covers(hold, dial, band) and not any(edge and band[0] <= edge.outside <= band[-1] for edge in edges)
    truth = MAYBE if tolerance is None else YES if covered else MAYBE if mass is None else NO
    holds = "holds" if hold.proved else "stays possible"
    sentences = [
        f"{hold.category} {holds} {_span(dial, mass, losses)}, if only the masses change.",
        _against(dial, tolerance, min(lighter, heavier), truth),
        *(f"Any {way}, {undone_by(loss.check)}." for way, loss in (("lighter", low), ("heavier", high)) if loss),
    ]
    return MassRange(
        clause=run.book.symbols.get(mass_role("tolerance"), dial.symbol).clause,
        unit=dial.symbol.unit,
        mass=mass,
        lighter=lighter,
        heavier=heavier,
        lighter_lost_by=low.check if low else None,
        heavier_lost_by=high.check if high else None,
        tolerance=tolerance,
        status=STATUS[truth if hold.proved else min(truth, MAYBE)],
        text=" ".join(sentences),
    )


def lost_within_tolerance(assessment: Assessment) -> MassRange | None:
    """The range, if it is not shown to cover the tolerance. Quick where all is well."""
    if assessment.category is None:
        return None
    base = Trial.of(assessment._run)
    hold, dial = Hold(base, assessment.category, proved=True), _dial(base.run)
    return None if dial is None or _covers(hold, dial, _band(base.run, dial)) else mass_range(hold)


def _band(run: Run, dial: Dial) -> list[float]:
    """The lightest stated mass is at least the empty craft's, so without that one the band errs on the wide side."""
    half = dial.current * (mass_tolerance(run.inputs) or 0) / 100
    band: list[float] = np.linspace(dial.current - half, dial.current + half, _POINTS_IN_TOLERANCE).tolist()
    return band


def _covers(hold: Hold, dial: Dial, band: list[float]) -> bool:
    return hold(hold.base.reassessed(dial, np.array(band))) is True


def _dial(run: Run) -> Dial | None:
    """Its value is the lightest stated mass, and the others keep their distance from it."""
    named, spec = roles("empty_mass"), run.book.declared.inputs.get(mass_role("input"))
    moving = (mass_role("input"), *entries.words(named, "moves_with_it"))
    masses = {slot: mass for slot, mass in run.inputs.values.items() if slot[0] in moving and not is_unknown(mass)}
    if spec is None or spec.plausible is None or not masses:
        return None
    lightest = masses.get((spec.symbol.key,), min(masses.values()))
    stay = [key for key in entries.words(named, "stays") if key in run.book.symbols]
    return Dial(
        spec.symbol,
        spec.file_key,
        tuple(masses),
        lightest,
        (spec.plausible[0], spec.plausible[1] - (max(masses.values()) - lightest)),
        offsets={slot: mass - lightest for slot, mass in masses.items()},
        fixed={run.slot(key, at): run.value(key, at) for key in stay for at in run.places(key, every_condition=True)},
    )


def _span(dial: Dial, mass: float | None, losses: list[Loss | None]) -> str:
    unit = dial.symbol.unit
    if mass is None:
        lighter, heavier = (
            exactly(round(abs(loss.limit - dial.current), 9), unit) if loss else "any amount" for loss in losses
        )
        return f"with the empty craft, and so every condition, from {lighter} lighter to {heavier} heavier"
    low, high = (exactly(loss.limit, unit) if loss else "" for loss in losses)
    span = f"from {low} to {high}" if low and high else f"from {low} up" if low else f"up to {high}" if high else ""
    return f"for {dial.key} {span or 'of any plausible size'} (now {exactly(mass, unit)})"


def _against(dial: Dial, tolerance: float | None, room: float, truth: int) -> str:
    if tolerance is None:
        covered = figure(math.floor(1000 * room / dial.current) / 10)
        return f"That allows a tolerance of {covered} %; the builder's is not given."
    subject = f"the builder's tolerance of {exactly(tolerance, '%')}"
    if truth != MAYBE:
        return f"That {'covers' if truth == YES else 'does NOT cover'} {subject}."
    heaviest = exactly(float(math.floor(100 * room / tolerance)), dial.symbol.unit)
    return f"That covers {subject} only if {dial.key}, which is not given, is at most {heaviest}."

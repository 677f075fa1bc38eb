"""The range of empty-craft mass over which a category holds, against the builder's tolerance."""

from __future__ import annotations

import math

import numpy as np

from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import STATUS
from ..._evaluation.run import Run
from ..._language.figures import figure
from ..._language.values import MAYBE, NO, YES, is_unknown
from ..._output.pages.advice.phrases import exactly
from .hold import Hold, undone_by
from .results import MassRange
from .roles import mass_tolerance
from .solver import Scan
from .trial import Trial
from .variables import Dial

_POINTS_IN_TOLERANCE = 21
# In per cent. Further off, the boat floats so differently that its other figures say nothing about it.
_SPAN = 10.0
_NOT_MODELLED = (
    "Only the masses were changed: curves, waterlines, freeboards and downflooding heights and angles were not, though "
    "a heavier boat floats lower. Where a margin is small, assess the lightest and heaviest boat as they float."
)


def mass_range(hold: Hold) -> MassRange | None:
    """None if the rules know no such mass, or the boat states no mass."""
    run = hold.base.run
    named = run.book.advice.empty_mass
    if named is None or (dial := _dial(run)) is None:
        return None
    mass = dial.current if (dial.symbol.key,) in dial.slots else None
    tolerance, band = mass_tolerance(run), _band(run, dial)
    edges = Scan(hold.base, dial, band).edges(hold)
    low, high = losses = [edge and hold.loss(dial, edge) for edge in edges]
    ends = [loss.limit if loss else end for loss, end in zip(losses, dial.limits, strict=True)]
    lighter, heavier = (round(abs(end - dial.current), 9) for end in ends)
    covered = _covers(hold, dial, band) and not any(edge and band[0] <= edge.outside <= band[-1] for edge in edges)
    truth = MAYBE if tolerance is None else YES if covered else MAYBE if mass is None else NO
    holds = "holds" if hold.proved else "stays possible"
    unit, ways = dial.symbol.unit, {"lighter": low, "heavier": high}
    if mass is None:
        span = f"with every condition from {exactly(lighter, unit)} lighter to {exactly(heavier, unit)} heavier"
    else:
        span = f"for {dial.key} from {exactly(ends[0], unit)} to {exactly(ends[1], unit)} (now {exactly(mass, unit)})"
    untried = " or ".join(way for way, loss in ways.items() if not loss)
    sentences = [
        f"{hold.category} {holds} {span}.",
        *(f"Any {way}, {undone_by(loss.check)}." for way, loss in ways.items() if loss),
        f"Nothing {untried} was tried." if untried else "",
        _against(dial, tolerance, min(lighter, heavier), truth) if named.tolerance else "",
        _NOT_MODELLED,
    ]
    return MassRange(
        clause=run.book.symbols.get(named.tolerance, dial.symbol).clause,
        unit=unit,
        mass=mass,
        lighter=lighter,
        heavier=heavier,
        lighter_lost_by=low.check if low else None,
        heavier_lost_by=high.check if high else None,
        tolerance=tolerance,
        status=STATUS[truth if hold.proved else min(truth, MAYBE)],
        text=" ".join(filter(None, sentences)),
    )


def lost_within_tolerance(assessment: AssessedBoat) -> MassRange | None:
    """The range, if it is not shown to cover the tolerance. Quick where all is well."""
    if assessment.category is None:
        return None
    base = Trial.of(assessment.run)
    hold, dial = Hold(base, assessment.category, proved=True), _dial(base.run)
    return None if dial is None or _covers(hold, dial, _band(base.run, dial)) else mass_range(hold)


def _band(run: Run, dial: Dial) -> list[float]:
    """The lightest stated mass is at least the empty craft's, so without that one the band errs on the wide side."""
    half = dial.current * (mass_tolerance(run) or 0) / 100
    band: list[float] = np.linspace(dial.current - half, dial.current + half, _POINTS_IN_TOLERANCE).tolist()
    return band


def _covers(hold: Hold, dial: Dial, band: list[float]) -> bool:
    return hold(hold.base.reassessed(dial, np.array(band))) is True


def _dial(run: Run) -> Dial | None:
    """Its value is the lightest stated mass, and the others keep their distance from it."""
    named = run.book.advice.empty_mass
    if named is None:
        return None
    spec = run.book.declared.inputs[named.input]
    moving = (named.input, *named.moves_with_it)
    masses = {slot: mass for slot, mass in run.inputs.values.items() if slot[0] in moving and not is_unknown(mass)}
    if spec.plausible is None or not masses:
        return None
    lightest = masses.get((spec.symbol.key,), min(masses.values()))
    reach = lightest * max(_SPAN, mass_tolerance(run) or 0) / 100
    least, most = spec.plausible[0], spec.plausible[1] - (max(masses.values()) - lightest)
    staying = [(key, at) for key in named.stays for at in run.places(key, every_condition=True, by_side=True)]
    return Dial(
        spec.symbol,
        spec.file_key,
        tuple(masses),
        lightest,
        (max(least, float(math.floor(lightest - reach))), min(most, float(math.ceil(lightest + reach)))),
        offsets={slot: mass - lightest for slot, mass in masses.items()},
        fixed={run.slot(key, at): run.value(key, at) for key, at in staying},
    )


def _against(dial: Dial, tolerance: float | None, room: float, truth: int) -> str:
    if tolerance is None:
        covered = figure(math.floor(1000 * room / dial.current) / 10)
        return f"That is {covered} % either way; the builder's tolerance is not given."
    subject = f"the builder's tolerance of {exactly(tolerance, '%')}"
    if truth != MAYBE:
        return f"That {'covers' if truth == YES else 'does NOT cover'} {subject}."
    heaviest = exactly(float(math.floor(100 * room / tolerance)), dial.symbol.unit)
    return f"That covers {subject} only if {dial.key}, which is not given, is at most {heaviest}."

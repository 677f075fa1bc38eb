"""The range of empty-craft mass over which a category holds, against the builder's tolerance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..._boat.assessing import AssessedBoat
from ..._evaluation.run import Run
from ..._language.values import MAYBE, NO, YES, as_number, is_known
from ..._ruleset.model import Symbol
from .firmness import HeldCategory, Loss
from .solver import Scan, edges_around, steps_of
from .trial import Trial
from .trial_run import run_after_each
from .variables import Move, Variable, before_correction

_POINTS_IN_TOLERANCE = 21
# In per cent. Further off, the boat floats so differently that its other figures say nothing about it.
_SPAN = 10.0
# A difference of two masses is rounded to these, which takes off only the noise of floating point.
_DECIMALS_OF_A_DIFFERENCE = 9


@dataclass(frozen=True)
class MassLimits:
    """Where a category is lost as the empty craft gets lighter, and heavier. There is no loss if none was found.

    Unless the boat file gives the empty mass, the lightest stated mass stands in for it. `tolerance` is in per cent,
    and `covers_tolerance` is a truth. `tolerance_symbol` is None if the rules know no tolerance.
    """

    category: str
    is_proved: bool
    variable: Variable
    loss_if_lighter: Loss | None
    loss_if_heavier: Loss | None
    tolerance_symbol: Symbol | None
    tolerance: float | None
    covers_tolerance: int

    @property
    def empty_mass(self) -> float | None:
        return self.variable.number if _is_empty_mass(self.variable) else None

    @property
    def lightest(self) -> float:
        return self.loss_if_lighter.edge.inside if self.loss_if_lighter else self.variable.limits[0]

    @property
    def heaviest(self) -> float:
        return self.loss_if_heavier.edge.inside if self.loss_if_heavier else self.variable.limits[1]

    @property
    def lighter_by(self) -> float:
        return round(abs(self.variable.number - self.lightest), _DECIMALS_OF_A_DIFFERENCE)

    @property
    def heavier_by(self) -> float:
        return round(abs(self.heaviest - self.variable.number), _DECIMALS_OF_A_DIFFERENCE)


def mass_limits(held: HeldCategory) -> MassLimits | None:
    """None if the rules know no such mass, or the boat states no mass."""
    run = held.base.run
    roles = run.book.advice.empty_mass
    variable = _mass_variable(run)
    if roles is None or variable is None:
        return None
    tolerance = _tolerance_of(run)
    band = _band(variable, tolerance)
    profile = Scan(held.base, {variable: steps_of(variable, band)}).profiles(held.holds)[variable]
    edges = held.narrowed(edges_around(variable, profile))
    is_lost_in_band = any(band[0] <= edge.outside <= band[-1] for edge in edges)
    covers = MAYBE
    if tolerance is not None:
        covers = _covers_tolerance(variable, not is_lost_in_band and _holds_throughout(held, variable, band))
    losses = held.losses(edges)
    return MassLimits(
        category=held.category,
        is_proved=held.is_proved,
        variable=variable,
        loss_if_lighter=next((loss for loss in losses if loss.edge.outside < loss.edge.inside), None),
        loss_if_heavier=next((loss for loss in losses if loss.edge.outside > loss.edge.inside), None),
        tolerance_symbol=run.book.symbols.get(roles.tolerance),
        tolerance=tolerance,
        covers_tolerance=covers,
    )


def lost_within_tolerance(assessed: AssessedBoat) -> MassLimits | None:
    """The limits, if the proved category is not shown to hold over a stated tolerance. Quick where all is well."""
    tolerance = _tolerance_of(assessed.run)
    if assessed.category is None or tolerance is None:
        return None
    variable = _mass_variable(assessed.run)
    held = HeldCategory(assessed, assessed.category)
    if variable is None or _holds_throughout(held, variable, _band(variable, tolerance)):
        return None
    return mass_limits(held)


def _covers_tolerance(variable: Variable, holds_in_band: bool) -> int:
    if holds_in_band:
        return YES
    if not _is_empty_mass(variable):
        return MAYBE  # The lightest stated mass stood in for it, which overstates the tolerance.
    return NO


def _is_empty_mass(variable: Variable) -> bool:
    return (variable.symbol.key,) in variable.slots


def _tolerance_of(run: Run) -> float | None:
    """In per cent, if the boat states it."""
    roles = run.book.advice.empty_mass
    if roles is None:
        return None
    stated = run.inputs.values.get((roles.tolerance,))
    return as_number(stated) if is_known(stated) else None


def _band(variable: Variable, tolerance: float | None) -> list[float]:
    """Masses that are evenly spread over the tolerance."""
    mass = variable.number
    either_way = mass * (tolerance or 0) / 100
    band: list[float] = np.linspace(mass - either_way, mass + either_way, _POINTS_IN_TOLERANCE).tolist()
    return band


def _holds_throughout(held: HeldCategory, variable: Variable, band: list[float]) -> bool:
    moves = [Move(variable, mass) for mass in band]
    run = run_after_each(held.base.run, moves)
    if not run.book.dependencies.has_graph:
        run.work_all_out_afresh()
    return held.holds(Trial(run, moves)) is True


def _mass_variable(run: Run) -> Variable | None:
    """Its value is the empty mass, or else the lightest that is stated. The others keep their distance from it."""
    roles = run.book.advice.empty_mass
    if roles is None:
        return None
    spec = run.book.declared.inputs[roles.input]
    moving = (roles.input, *roles.moves_with_it)
    masses = {slot: as_number(mass) for slot, mass in run.inputs.values.items() if slot[0] in moving and is_known(mass)}
    if spec.plausible is None or not masses:
        return None
    lightest = masses.get((spec.symbol.key,), min(masses.values()))
    offsets = {slot: mass - lightest for slot, mass in masses.items()}

    reach = lightest * max(_SPAN, _tolerance_of(run) or 0) / 100
    least_plausible, most_plausible = spec.plausible
    low = max(least_plausible, float(math.floor(lightest - reach)))
    high = min(most_plausible - max(offsets.values()), float(math.ceil(lightest + reach)))

    staying = [run.slot(key, at) for key in roles.stays for at in run.places(key, every_condition=True, by_side=True)]
    return Variable(
        symbol=spec.symbol,
        key=spec.file_key,
        slots=tuple(masses),
        current=lightest,
        limits=(low, high),
        offsets=offsets,
        fixed={slot: before_correction(run, slot) for slot in staying},
    )

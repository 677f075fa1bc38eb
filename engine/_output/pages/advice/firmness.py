"""How firm a verdict is, in words: the room of each input, of the empty mass, and of the centre of gravity."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator

from ...._analysis.advice.firmness import Loss, held_category, nearest_losses
from ...._analysis.advice.mass import MassLimits, lost_within_tolerance, mass_limits
from ...._base.numbers import decimals, significant
from ...._base.words import listed
from ...._boat.assessing import AssessedBoat
from ...._evaluation.checks import FAIL, STATUS
from ...._evaluation.records import Check
from ...._language.values import MAYBE, NO, YES
from .phrases import clauses_of, exactly, figure_and_move, held_fixed, name_of
from .records import CentreLimit, Firmness, Leeway, MassRange

_ONLY_MASSES_MOVE = (
    "Only the masses were changed: curves, waterlines, freeboards and downflooding heights and angles were not, though "
    "a heavier boat floats lower. Where a margin is small, assess the lightest and heaviest boat as they float."
)
_DECIMALS_OF_A_HEIGHT = 3


def firmness_record(assessed: AssessedBoat, category: str | None = None) -> Firmness | None:
    """Of that category if an option proves it. Otherwise of the best that is proved or, failing that, possible."""
    held = held_category(assessed, category)
    if held is None:
        return None
    mass = mass_limits(held)
    return Firmness(
        category=held.category,
        proved=held.is_proved,
        leeways=tuple(map(_leeway, nearest_losses(held))),
        mass=None if mass is None else _mass_range(mass),
        held_fixed=held_fixed(assessed),
    )


def undone_by(check: Check | None) -> str:
    """What happens beyond a limit."""
    if check is None:
        return "the option no longer applies"
    outcome = "fails" if check.status == FAIL else "is undecided"
    return f"{clauses_of([check])} {outcome}"


def _leeway(loss: Loss) -> Leeway:
    variable, limit, beyond = loss.edge
    way = "rise" if beyond > limit else "fall"
    if limit == variable.number:
        room = f"has no room to {way} from {exactly(limit, variable.symbol.unit)}"
    else:
        room = f"may {way} to {figure_and_move(loss.edge.move_inside)}"
    return Leeway(
        key=variable.key,
        symbol=variable.symbol.name,
        meaning=variable.symbol.meaning,
        unit=variable.symbol.unit,
        derived=variable.is_derived,
        current=variable.number,
        limit=limit,
        share=100 * (limit - variable.number) / abs(variable.number),
        lost_by=loss.check,
        category=loss.category,
        text=f"{name_of(variable)} {room}; beyond, {undone_by(loss.check)}",
    )


def uncovered_mass_range(assessed: AssessedBoat) -> MassRange | None:
    """The range of mass, if the proved category is not shown to hold over the tolerance that the boat file states."""
    limits = lost_within_tolerance(assessed)
    return None if limits is None else _mass_range(limits)


def _mass_range(limits: MassLimits) -> MassRange:
    covers = limits.covers_tolerance
    if covers == YES and not limits.is_proved:
        covers = MAYBE
    symbol = limits.variable.symbol
    return MassRange(
        clause=(limits.tolerance_symbol or symbol).clause,
        unit=symbol.unit,
        mass=limits.empty_mass,
        lighter=limits.lighter_by,
        heavier=limits.heavier_by,
        lighter_lost_by=limits.loss_if_lighter.check if limits.loss_if_lighter else None,
        heavier_lost_by=limits.loss_if_heavier.check if limits.loss_if_heavier else None,
        tolerance=limits.tolerance,
        status=STATUS[covers],
        text=" ".join(_sentences_on_mass(limits)),
    )


def _sentences_on_mass(limits: MassLimits) -> Iterator[str]:
    holds = "holds" if limits.is_proved else "stays possible"
    yield f"{limits.category} {holds} {_span(limits)}."
    untried = []
    for way, loss in (("lighter", limits.loss_if_lighter), ("heavier", limits.loss_if_heavier)):
        if loss is None:
            untried.append(way)
        else:
            yield f"Any {way}, {undone_by(loss.check)}."
    if untried:
        yield f"Nothing {listed(untried, 'or')} was tried."
    if limits.tolerance_symbol is not None:
        yield _against_tolerance(limits)
    yield _ONLY_MASSES_MOVE


def _span(limits: MassLimits) -> str:
    unit = limits.variable.symbol.unit
    if limits.empty_mass is None:
        lighter = exactly(limits.lighter_by, unit)
        heavier = exactly(limits.heavier_by, unit)
        return f"with every condition from {lighter} lighter to {heavier} heavier"
    masses = f"from {exactly(limits.lightest, unit)} to {exactly(limits.heaviest, unit)}"
    return f"for {limits.variable.key} {masses} (now {exactly(limits.empty_mass, unit)})"


def _against_tolerance(limits: MassLimits) -> str:
    """Its figures are rounded down, so that they promise no more than was shown."""
    variable = limits.variable
    room = min(limits.lighter_by, limits.heavier_by)
    if limits.tolerance is None:
        per_mille = math.floor(1000 * room / variable.number)
        return f"That is {significant(per_mille / 10)} % either way; the builder's tolerance is not given."
    tolerance = f"the builder's tolerance of {exactly(limits.tolerance, '%')}"
    if limits.covers_tolerance == YES:
        return f"That covers {tolerance}."
    if limits.covers_tolerance == NO:
        return f"That does NOT cover {tolerance}."
    heaviest = exactly(float(math.floor(100 * room / limits.tolerance)), variable.symbol.unit)
    return f"That covers {tolerance} only if {variable.key}, which is not given, is at most {heaviest}."


def centre_records(assessed: AssessedBoat, categories: Collection[str]) -> tuple[CentreLimit, ...]:
    """For a boat with a hull mesh. The hull is floated many times over, which takes seconds."""
    if not assessed.boat.has_hull:
        return ()
    from ...._analysis.advice.highest_centre import highest_centres  # The geometry is slow to import.

    return tuple(
        CentreLimit(
            category=found.category,
            possible=found.rise is not None,
            rise=None if found.rise == math.inf else found.rise,
            heights=found.heights,
            text=_sentence_on_centre(found.category, found.rise, found.heights),
        )
        for found in highest_centres(assessed, categories)
    )


def _sentence_on_centre(category: str, rise: float | None, heights: dict[str, float]) -> str:
    if rise is None:
        return f"No height of the centre of gravity proves {category}: something else fails or is missing."
    if rise == math.inf:
        return f"{category} holds even with the centre of gravity half the hull's length higher."
    move = f"is {exactly(-rise, 'm')} lower" if rise < 0 else f"rises by no more than {exactly(rise, 'm')}"
    at = listed(
        f"{decimals(height, _DECIMALS_OF_A_HEIGHT)} m ({condition.replace('_', ' ')})"
        for condition, height in heights.items()
    )
    return f"{category} holds if the centre of gravity {move}: at {at} above the bottom of the canoe body."

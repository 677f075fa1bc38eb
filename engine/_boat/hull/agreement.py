"""Whether what the mesh gives is plausible, and agrees with what the boat file also states."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..._base.curve import Curve
from ..._base.errors import InputError, Problem, Unreadable, Where
from ..._base.numbers import per_cent, significant
from ..._evaluation.contradictions import AGREEMENT
from ..._hydrostatics.hull import seems_to_have_keel
from ..._hydrostatics.loaded_hull import LoadedHull
from ..._language.figures import with_unit
from ..._language.values import as_number, is_unknown
from ..layout import HULL
from .surveyor import Measurement, Surveyor

# Shares of the typed size. A mesh may well be the larger, by a bowsprit, a platform or a rubbing strake.
_NOTABLE_DIFFERENCE = 0.02
_SMALLEST_MESH = 0.9
_LARGEST_MESH = 1.2

_ROUNDING = 1e-6


def check_size(surveyor: Surveyor) -> list[str]:
    """Compares the mesh with the typed length and beam. Gives notes, or raises Unreadable."""
    notes = []
    sizes = surveyor.section.hull.body.extent.tolist()
    for key, size, word in zip(surveyor.roles.size, sizes, ("long", "wide"), strict=False):
        stated = surveyor.number(key)
        if math.isnan(stated):
            continue
        found = f"the main mesh is {significant(size, 4)} m {word}, but {key} is {significant(stated)} m"
        if not _SMALLEST_MESH * stated <= size <= _LARGEST_MESH * stated:
            raise Unreadable(found, f"Check {key}, and the mesh's units, scale, axes and mirroring.")
        if abs(size - stated) > _NOTABLE_DIFFERENCE * stated:
            notes.append(found)
    return notes


def check_datum(surveyor: Surveyor, afloat: LoadedHull) -> None:
    """Heights that were measured from the bottom of a keel would put the centre of gravity far too low."""
    if afloat.hull.bottom is None and seems_to_have_keel(afloat.hull.body, afloat.upright):
        where = surveyor.section.entry.where_of("canoe_bottom")
        found = "the main mesh seems to have a keel, so its lowest point is not the bottom of the canoe body"
        remedy = "Give the z of that bottom, or move the keel to a file under `add`."
        raise InputError(Problem(where, f"{HULL}.canoe_bottom", found, remedy))


def conflicts(surveyor: Surveyor, measurements: list[Measurement], hull: Where) -> Iterator[Problem]:
    """All that the boat file says and the mesh denies. `hull` is the line of the section."""
    for key, why in surveyor.roles.refused.items():
        if key in surveyor.specs and surveyor.holds(key):
            slot = surveyor.run.slot(surveyor.specs[key].symbol.key, {})
            yield Problem(surveyor.inputs.where_of(slot), key, why, "Leave this key out.")
    for measurement in measurements:
        problem = _implausible(measurement, hull) or _differs_from_stated(surveyor, measurement, hull)
        if problem:
            yield problem


def _implausible(measurement: Measurement, hull: Where) -> Problem | None:
    spec = measurement.spec
    value = measurement.value
    if not spec.plausible or isinstance(value, Curve) or math.isinf(value):
        return None
    low, high = spec.plausible
    if low <= value <= high:
        return None
    found = f"the mesh gives {with_unit(value, spec.symbol.unit)}, which is outside the plausible range"
    remedy = "Check the mass, the centre of gravity and the positions."
    return Problem(hull, spec.path(measurement.place), found, remedy)


class _StatedAndMeasured(NamedTuple):
    """They may differ by `allowed`. For two curves, `heel` is where they were compared."""

    stated: float
    measured: float
    allowed: float
    heel: float | None = None


def _differs_from_stated(surveyor: Surveyor, measurement: Measurement, hull: Where) -> Problem | None:
    symbol = measurement.spec.symbol
    stated = surveyor.run.stated(symbol.key, measurement.place)
    if is_unknown(stated):
        return None
    if isinstance(measurement.value, Curve):
        as_levers = surveyor.run.value(symbol.key, measurement.place) or stated
        assert isinstance(as_levers, Curve)
        pair = _where_farthest_apart(as_levers, measurement.value)
    else:
        pair = _of_numbers(as_number(stated), measurement.value)
    if pair.stated == pair.measured or abs(pair.stated - pair.measured) <= pair.allowed:
        return None

    given = with_unit(pair.stated, symbol.unit)
    if pair.heel is not None:
        given += f" at {significant(pair.heel)} deg"
    found = f"it is given as {given}, but the mesh gives {with_unit(pair.measured, symbol.unit)}"
    remedy = f"They must agree within {per_cent(AGREEMENT)}: leave this key out, or name it in hull.leave_out."
    origin = surveyor.inputs.origins.get(measurement.slot)
    return Problem(origin.where if origin else hull, measurement.spec.path(measurement.place), found, remedy)


def _of_numbers(stated: float, measured: float) -> _StatedAndMeasured:
    if math.isinf(measured):
        return _StatedAndMeasured(stated, measured, allowed=0.0)  # Only `none` agrees with `none`.
    return _StatedAndMeasured(stated, measured, AGREEMENT * abs(measured) + _ROUNDING)


def _where_farthest_apart(stated: Curve, measured: Curve) -> _StatedAndMeasured:
    heels = stated.x[(stated.x >= 0) & (stated.x <= measured.x[-1])]
    gaps = np.abs(stated.along(heels) - measured.along(heels))
    heel = float(heels[gaps.argmax()])
    # A lever passes through zero, so the size of the whole curve sets the tolerance.
    allowed = AGREEMENT * float(np.abs(measured.y).max())
    return _StatedAndMeasured(stated.at(heel), measured.at(heel), allowed, heel)

"""Whether what the mesh gives is plausible, and agrees with what the boat file also states."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..._base.curve import Curve
from ..._base.errors import Problem, Unreadable, Where
from ..._evaluation.contradictions import AGREEMENT
from ..._evaluation.run import Run
from ..._hydrostatics.solid import Solid
from ..._language.figures import with_unit
from ..._language.tree import Place
from ..._language.values import Value, is_unknown
from ..._ruleset.model import Input

# Of the typed size. A mesh may be the larger, by a bowsprit, a platform or a rubbing strake.
_NOTABLE, _LEAST, _GREATEST = 0.02, 0.9, 1.2
_ROUNDING = 1e-6


def check_size(body: Solid, typed: dict[str, float]) -> Iterator[str]:
    """`typed` holds the length and then the beam. Gives notes, or raises Unreadable."""
    for (key, stated), size, word in zip(typed.items(), body.extent.tolist(), ("long", "wide"), strict=False):
        found = f"the main mesh is {size:.4g} m {word}, but {key} is {stated:g} m"
        if size < _LEAST * stated or size > _GREATEST * stated:
            raise Unreadable(found, f"Check {key}, and the mesh's units, scale, axes and mirroring.")
        if abs(size - stated) > _NOTABLE * stated:
            yield found


def disagreement(run: Run, spec: Input, place: Place, measured: Value, hull: Where) -> Iterator[Problem]:
    key, unit, path = spec.symbol.key, spec.symbol.unit, spec.path(place)
    if spec.plausible and math.isfinite(measured) and not spec.plausible[0] <= measured <= spec.plausible[1]:
        found = f"the mesh gives {with_unit(measured, unit)}, which is outside the plausible range"
        yield Problem(hull, path, found, "Check the mass, the centre of gravity and the positions.")
    elif not is_unknown(stated := run.stated(key, place)):
        at = ""
        if isinstance(measured, Curve):
            # A lever passes through zero, so the curve's own size sets the tolerance.
            curve, allowed = run.value(key, place) or stated, AGREEMENT * float(np.abs(measured.y).max())
            heels = curve.x[(curve.x >= 0) & (curve.x <= measured.x[-1])]
            heel = float(heels[np.abs(curve.along(heels) - measured.along(heels)).argmax()])
            stated, measured, at = curve.at(heel), measured.at(heel), f" at {heel:g} deg"
        else:
            allowed = AGREEMENT * abs(measured) + _ROUNDING if math.isfinite(measured) else 0.0
        if stated != measured and abs(stated - measured) > allowed:
            found = f"it is given as {with_unit(stated, unit)}{at}, but the mesh gives {with_unit(measured, unit)}"
            remedy = f"They must agree within {AGREEMENT * 100:g} %: leave this key out, or name it in hull.leave_out."
            origin = run.inputs.origins.get(run.slot(key, place))
            yield Problem(origin.where if origin else hull, path, found, remedy)

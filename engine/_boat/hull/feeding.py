"""Handing a hull's measurements to the rules, as inputs, in each condition whose mass and centre are known."""

from __future__ import annotations

from collections.abc import Iterator

from ..._base.curve import Floats
from ..._base.errors import InputError, Problem
from ..._evaluation.inputs import Inputs, Origin
from ..._evaluation.verdict import in_scope
from ..._hydrostatics.hull import seems_to_have_keel
from ..._hydrostatics.measures import Loading
from ..._language.values import NO, YES, is_unknown
from ..._ruleset.model import Rulebook
from ..boat import BoatFile
from ..layout import CENTRES, HULL
from .agreement import check_size, disagreement
from .section import located
from .surveyor import Measurement, Surveyor
from .wanted import stand_ins

HOW = "computed from the mesh"


def add_measurements(boat: BoatFile, book: Rulebook, inputs: Inputs) -> None:
    """Raises InputError where the mesh cannot be used, or contradicts the file."""
    surveyor, where = Surveyor(boat, book, inputs), boat.root.where_of(HULL)
    section = surveyor.section
    with located(where, HULL):
        size = {key: surveyor.value(key) for key in surveyor.book.hull.size}
        inputs.notes += [*section.notes, *check_size(section.hull.body, size)]
    if in_scope(surveyor.run) == NO:
        return
    found: dict[str, list[Measurement]] = {}
    for condition in surveyor.conditions():
        with located(where, f"{HULL}, in {condition}"):
            if (centre := surveyor.centre(condition)) is not None:
                loading = surveyor.loading(condition, centre)
                _check_datum(surveyor, loading)
                found[condition] = _measured(surveyor, condition, centre)
                inputs.notes += [f"{condition}: {remark}" for remark in loading.stability.remarks()]
    measured = [one for each in found.values() for one in each]
    problems = [
        fault for one in measured for fault in disagreement(surveyor.run, one.spec, one.place, one.value, where)
    ]
    if problems := [*_refused(surveyor), *problems]:
        raise InputError(*dict.fromkeys(problems))
    for condition in inputs.conditions or surveyor.conditions()[: 0 if found else 1]:
        if condition not in found:
            inputs.notes.append(
                f"{condition}: nothing is computed from the mesh without {_lacking(surveyor, condition)}"
            )
    inputs.conditions += [condition for condition in found if condition not in inputs.conditions]
    for one in measured:
        inputs.values[one.slot], inputs.origins[one.slot] = one.value, Origin(where, section.files, one.wording, HOW)
    inputs.stand_ins = stand_ins(Surveyor(boat, book, inputs))


def _measured(surveyor: Surveyor, condition: str, centre: Floats) -> list[Measurement]:
    """The centre itself is handed over only where it is typed as a point, so that the rules can check it."""
    found = [one for one in surveyor.measure(condition, centre) if one.feed.key not in surveyor.centre_keys]
    typed = surveyor.section.centres.get(condition)
    return found if typed is None else found + surveyor.measure(condition, typed, surveyor.centre_keys)


def _refused(surveyor: Surveyor) -> Iterator[Problem]:
    for key, why in surveyor.book.hull.refused.items():
        if key in surveyor.specs and surveyor.value(key) == YES:
            origin = surveyor.inputs.origins.get(surveyor.run.slot(surveyor.specs[key].symbol.key, {}))
            yield Problem(origin.where if origin else surveyor.inputs.where, key, why, "Leave this key out.")


def _check_datum(surveyor: Surveyor, loading: Loading) -> None:
    """Heights that were measured from the bottom of a keel would put the centre of gravity far too low."""
    if loading.hull.bottom is None and seems_to_have_keel(loading.hull.body, loading.upright):
        where = surveyor.section.node.where_of("canoe_bottom")
        found = "the main mesh seems to have a keel, so its lowest point is not the bottom of the canoe body"
        remedy = "Give the z of that bottom, or move the keel to a file under `add`."
        raise InputError(Problem(where, f"{HULL}.canoe_bottom", found, remedy))


def _lacking(surveyor: Surveyor, condition: str) -> str:
    for key in (surveyor.book.hull.density, surveyor.book.hull.mass):
        if is_unknown(surveyor.value(key, condition)):
            return key or "`hull` in the rules"
    typed = f"{HULL}.{CENTRES}.{condition}"
    if surveyor.needs_point(condition):
        return typed
    return f"a centre of gravity: {' and '.join(surveyor.centre_keys)}, or {typed}"

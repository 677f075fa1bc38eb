"""Handing a hull's measurements to the rules, as inputs, in each condition whose mass and centre are known.

For any other condition, a note says what it lacks, and that is asked for in place of the figures that would follow.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from ..._base.curve import Floats
from ..._base.errors import InputError, located
from ..._evaluation.inputs import Inputs, Origin
from ..._evaluation.needs import missing_input
from ..._evaluation.records import Missing
from ..._evaluation.run import Run
from ..._evaluation.verdict import in_scope
from ..._hydrostatics.doubts import doubts_about_height
from ..._hydrostatics.views import HullView
from ..._language.tree import CONDITION
from ..._language.values import NO
from ..._ruleset.companion_model import Feed
from ..._ruleset.model import Rulebook
from ..layout import CENTRES, HULL
from .agreement import check_datum, check_size, conflicts
from .measures import notes_on
from .section import HullSection
from .sheer import add_sheer
from .surveyor import Measurement, Surveyor

HOW = "computed from the mesh"
HOW_IF_CLOSED = f"{HOW}, which was closed with made-up faces"


def add_measurements(section: HullSection, book: Rulebook, inputs: Inputs) -> None:
    """Raises InputError where the mesh cannot be used, or contradicts the file."""
    assembly = section.assembly
    inputs.notes += assembly.repairs.notes
    if assembly.fault:
        fault = assembly.fault
        inputs.notes.append(f"{section.files}: nothing is computed, since {fault.found}. {fault.remedy.rstrip('.')}")
        return
    add_sheer(section, book, inputs)
    surveyor = Surveyor(section, book, inputs)
    where = section.root.where_of(HULL)
    how = HOW_IF_CLOSED if assembly.repairs.made_up else HOW
    with located(where, HULL):
        inputs.notes += check_size(surveyor)
    if in_scope(surveyor.run) == NO:
        return

    floated = []
    measurements = []
    for condition in surveyor.conditions():
        with located(where, f"{HULL}, in {condition}"):
            centre = surveyor.centre(condition)
            if centre is None:
                inputs.stand_ins |= _stand_ins(surveyor, condition)
                continue
            afloat = surveyor.loading(condition, centre).afloat
            check_datum(surveyor, afloat)
            floated.append(condition)
            measurements += _measurements_in(surveyor, condition, centre)
            inputs.notes += [f"{condition}: {note}" for note in notes_on(afloat.stability)]
            inputs.notes += [f"{condition}: {note}" for note in doubts_about_height(afloat.hull.solid, centre)]
    problems = list(dict.fromkeys(conflicts(surveyor, measurements, where)))
    if problems:
        raise InputError(*problems)

    inputs.notes += _notes_on_the_rest(surveyor, floated)
    inputs.conditions += [condition for condition in floated if condition not in inputs.conditions]
    for measurement in measurements:
        inputs.values[measurement.slot] = measurement.value
        inputs.origins[measurement.slot] = Origin(where, section.files, measurement.wording, how)


def view_of(section: HullSection, run: Run) -> tuple[HullView, str]:
    """The hull of a boat that has been assessed, afloat in the first condition that allows it; and that condition."""
    surveyor = Surveyor(section, run.book, run.inputs)
    view = HullView(section.hull.solid, section.assembly.repairs, None, surveyor.all_points())
    if section.assembly.fault or in_scope(run) == NO:
        return view, ""
    for condition in surveyor.conditions():
        centre = surveyor.centre(condition)
        if centre is not None:
            return replace(view, upright=surveyor.loading(condition, centre).afloat.upright), condition
    return view, ""


def _measurements_in(surveyor: Surveyor, condition: str, centre: Floats) -> list[Measurement]:
    """The centre itself is handed over only where it is typed as a point, so that the rules can check it."""
    found = [one for one in surveyor.measure(condition, centre) if one.feed.key not in surveyor.centre_keys]
    typed = surveyor.section.centres.get(condition)
    if typed is not None:
        found += surveyor.measure(condition, typed, surveyor.centre_keys)
    return found


def _notes_on_the_rest(surveyor: Surveyor, floated: list[str]) -> list[str]:
    """One for each condition that the file gives, but in which the hull could not be floated."""
    conditions = [condition for condition in surveyor.inputs.conditions if condition not in floated]
    if not conditions and not floated:
        conditions = surveyor.conditions()[:1]  # The file gives none, and the mesh must not go unused without a word.
    return [f"{name}: nothing is computed from the mesh without {_first_lack(surveyor, name)}" for name in conditions]


def _first_lack(surveyor: Surveyor, condition: str) -> str:
    for key in (surveyor.roles.density, surveyor.roles.mass):
        if math.isnan(surveyor.number(key, condition)):
            return key or "`hull` in the rules"
    if surveyor.needs_point(condition):
        return _key_of_point(condition)
    return f"a centre of gravity: {' and '.join(surveyor.centre_keys)}, or {_key_of_point(condition)}"


def _key_of_point(condition: str) -> str:
    return f"{HULL}.{CENTRES}.{condition}"


def _stand_ins(surveyor: Surveyor, condition: str) -> dict[str, tuple[Missing, ...]]:
    """What to ask for, by the path of each key that the mesh would then give."""
    wanted = tuple(_wanted_for_floating(surveyor, condition))
    if not wanted:
        return {}
    feeds = [feed for feed in surveyor.feeds if feed.key not in surveyor.centre_keys]
    return {path: wanted for feed in feeds for path in _paths_given_by(surveyor, feed, condition)}


def _wanted_for_floating(surveyor: Surveyor, condition: str) -> Iterator[Missing]:
    yield from _if_missing(surveyor, surveyor.roles.mass, condition)
    if condition in surveyor.section.centres:
        return
    if not surveyor.needs_point(condition):
        for key in surveyor.centre_keys:
            yield from _if_missing(surveyor, key, condition)
        return
    mass = surveyor.specs.get(surveyor.roles.mass)
    yield Missing(
        key=_key_of_point(condition),
        clause=mass.symbol.clause if mass else "",
        meaning="Centre of gravity as [x, y, z], to float the mesh",
        unit="m",
        derived_from=(),
    )


def _if_missing(surveyor: Surveyor, key: str, condition: str) -> Iterator[Missing]:
    if key in surveyor.specs and math.isnan(surveyor.number(key, condition)):
        yield missing_input(surveyor.specs[key], {CONDITION: condition})


def _paths_given_by(surveyor: Surveyor, feed: Feed, condition: str) -> Iterator[str]:
    """The keys that one measurement would give, and those that the rules would then derive from them."""
    if not surveyor.takes(feed, condition):
        return
    spec = surveyor.specs[feed.key]
    in_condition = {CONDITION: condition}
    measured = [place for place, _ in surveyor.places(feed, condition)]
    yield from map(spec.path, measured)
    every_place = list(surveyor.run.places(spec.symbol.key, in_condition))
    if not measured or len(measured) < len(every_place):
        return  # A derivation needs every item.
    for key, other in surveyor.specs.items():
        is_derived = feed.key in other.derived_from and not other.symbol.lists
        if is_derived or key in feed.leads_to:
            yield other.path(in_condition)

"""Handing a hull's measurements to the rules, as inputs, in each condition whose mass and centre are known."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._assessment.run import Run
from .._boat.boat import Boat
from .._boat.inputs import Inputs, Origin, Slot, slot_of
from .._boat.layout import CENTRES, HULL
from .._curve import Curve, Floats
from .._errors import InputError, Problem, Unreadable
from .._language.tree import CONDITION, Place
from .._language.values import YES, Value, is_unknown
from .._reading.units import factor
from .._ruleset.model import Input, Rulebook
from .agreement import check_size, disagreement
from .feeds import Feed, feeds
from .hull import seems_to_have_keel
from .measures import Loading
from .section import located, section_of
from .stability import Stability

HOW = "computed from the mesh"

_SETTLED = 1e-7  # metres
_ROUNDS = 20
_NO_POINTS = np.empty((0, 3))


class Measurement(NamedTuple):
    feed: Feed
    spec: Input
    place: Place
    value: Value
    wording: str

    @property
    def slot(self) -> Slot:
        return slot_of(self.spec.symbol.key, self.spec.varies_by, self.place)


def key_of(spec: Input) -> str:
    """As `rules/hull.yaml` names it."""
    return ".".join(filter(None, [*spec.symbol.lists, spec.group, spec.file_key]))


def with_values(inputs: Inputs, values: Iterable[tuple[Slot, Value]]) -> Inputs:
    return replace(inputs, values={**inputs.values, **dict(values)})


class Surveyor:
    """Measures one boat's hull for one rule set. It changes nothing in `inputs`."""

    def __init__(self, boat: Boat, book: Rulebook, inputs: Inputs) -> None:
        self.section, self.book, self.inputs = section_of(boat), book, inputs
        self.run = Run(book, inputs)
        self.specs = {key_of(spec): spec for spec in book.declared.inputs.values()}
        self.feeds = [f for f in feeds().measured if f.key in self.specs and f.key not in self.section.left_out]

    def value(self, key: str, condition: str = "", run: Run | None = None) -> Value:
        """Of a key or a symbol of the whole boat; NaN if the rules have none."""
        key = self.specs[key].symbol.key if key in self.specs else key
        return (run or self.run).value(key, {CONDITION: condition}) if key in self.book.symbols else math.nan

    def loading(self, condition: str, centre: Floats) -> Loading:
        mass, density, trim = (
            self.value(key, condition) for key in (feeds().mass, feeds().density, feeds().greatest_trim)
        )
        g = self.book.gravity or math.nan
        key = tuple(f"{number:.7f}" for number in (mass, density, trim, g, *centre))
        if key not in self.section.loadings:
            hull = self.section.hull
            self.section.loadings[key] = Loading(hull, Stability(hull.solid, mass, density, centre), g, trim)
        return self.section.loadings[key]

    def conditions(self) -> list[str]:
        return list(dict.fromkeys([*self.book.declared.conditions, *self.inputs.conditions]))

    def is_off_centre(self, condition: str) -> bool:
        known = self.book.declared.condition_of(condition)
        return known is not None and known.name in feeds().off_centre

    def centre(self, condition: str) -> Floats | None:
        """As the rules have it, if they have it and the mass. Its height may rest on how the boat floats."""
        hull, typed = self.section.hull, self.section.centres.get(condition)
        if is_unknown(self.value(feeds().mass, condition) + self.value(feeds().density)):
            return None
        if typed is None and (
            self.is_off_centre(condition) or is_unknown(self.value(feeds().centre_position, condition))
        ):
            return None
        known = self.inputs
        if typed is None:
            centre = np.array([self.value(feeds().centre_position, condition), hull.body.middle[1], hull.datum])
        else:
            centre = typed
            known = with_values(known, ((m.slot, m.value) for m in self.measure(condition, typed, self.centre_keys)))
        for _ in range(_ROUNDS):
            first = self.measure(condition, centre, feeds().centre_rests_on)
            run = Run(self.book, with_values(known, ((found.slot, found.value) for found in first)))
            x, height = (self.value(key, condition, run) for key in self.centre_keys)
            if typed is None and is_unknown(height):
                return None
            stated = np.array([x, centre[1], hull.datum + height])
            before, centre = centre, np.where(np.isnan(stated), centre, stated)
            if np.abs(centre - before).max() <= _SETTLED:
                return centre
        raise Unreadable("the centre of gravity does not settle", "Check the masses and their positions.")

    @property
    def centre_keys(self) -> tuple[str, str]:
        return feeds().centre_position, feeds().centre_height

    def measure(self, condition: str, centre: Floats, keys: Iterable[str] | None = None) -> list[Measurement]:
        loading, found = self.loading(condition, centre), []
        for feed in self.feeds:
            spec, measure = self.specs[feed.key], feed.measure
            if (
                (keys is not None and feed.key not in keys)
                or (CONDITION not in spec.varies_by and condition != feed.condition)
                or (feed.only_if and self.value(feed.only_if, condition) != YES)
                or (measure.needs_greatest_trim and math.isnan(loading.greatest_trim))
            ):
                continue
            less = self.value(feed.less, condition) if feed.less in self.book.symbols else 0.0
            for place, points in self._places(feed, spec, condition):
                value = measure.take(loading, points)
                if not isinstance(value, Curve):
                    value = float(value * factor(measure.unit, spec.symbol.unit) - less) + 0.0
                wording = measure.wording.format(**loading.landmarks()) + (f", less {feed.less}" if less else "")
                found += [] if is_unknown(value) else [Measurement(feed, spec, place, value, wording)]
        return found

    def _places(self, feed: Feed, spec: Input, condition: str) -> Iterator[tuple[Place, Floats]]:
        places = list(self.run.places(spec.symbol.key, {CONDITION: condition}))
        if feed.item:
            key, word = feed.item
            places = [
                at for at in places if key in self.specs and self.run.value(self.specs[key].symbol.key, at) == word
            ]
            places = places if len(places) == 1 else []
        for place in places:
            if not feed.measure.needs_points:
                yield place, _NO_POINTS
            elif (item := (spec.symbol.lists[0], place[spec.symbol.lists[0]])) in self.section.points:
                yield place, self.section.points[item]


def add_measurements(boat: Boat, book: Rulebook, inputs: Inputs) -> None:
    """Raises InputError where the mesh cannot be used, or contradicts the file."""
    surveyor = Surveyor(boat, book, inputs)
    section, where = surveyor.section, boat._root.where_of(HULL)
    with located(where, HULL):
        size = {key: surveyor.value(key) for key in feeds().size}
        inputs.notes += [*section.notes, *check_size(section.hull.body, size)]
    problems = list(_refused(surveyor))
    found: list[Measurement] = []
    unmeasured = []
    for condition in surveyor.conditions():
        with located(where, f"{HULL}, in {condition}"):
            if (centre := surveyor.centre(condition)) is None:
                unmeasured.append(condition)
                continue
            loading = surveyor.loading(condition, centre)
            _check_datum(surveyor, loading)
            measured = surveyor.measure(condition, centre)
            inputs.notes += [f"{condition}: {remark}" for remark in loading.stability.remarks()]
        typed = section.centres.get(condition, centre)
        for one in (*surveyor.measure(condition, typed, surveyor.centre_keys), *measured):
            problems += disagreement(surveyor.run, one.spec, one.place, one.value, where)
        # Where the centre comes from the rules, it is no measurement.
        found += [one for one in measured if one.feed.key not in surveyor.centre_keys]
        found += surveyor.measure(condition, typed, surveyor.centre_keys) if condition in section.centres else ()
        inputs.conditions += [] if condition in inputs.conditions else [condition]
    if problems:
        raise InputError(*dict.fromkeys(problems))
    for condition in [name for name in unmeasured if name in inputs.conditions] or ([] if found else unmeasured[:1]):
        inputs.notes.append(f"{condition}: nothing is computed from the mesh without {_lacking(surveyor, condition)}")
    for one in found:
        inputs.values[one.slot], inputs.origins[one.slot] = one.value, Origin(where, section.files, one.wording, HOW)


def _refused(surveyor: Surveyor) -> Iterator[Problem]:
    for key, why in feeds().refused.items():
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
    for key in (feeds().density, feeds().mass):
        if is_unknown(surveyor.value(key, condition)):
            return key
    typed = f"{HULL}.{CENTRES}.{condition}"
    if surveyor.is_off_centre(condition) or not all(key in surveyor.specs for key in surveyor.centre_keys):
        return typed
    return f"a centre of gravity: {' and '.join(surveyor.centre_keys)}, or {typed}"

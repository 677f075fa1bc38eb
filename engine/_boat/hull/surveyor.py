"""Finding each condition's centre of gravity with the rules, and taking the measurements that they have keys for."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..._base.curve import Curve, Floats
from ..._base.errors import Unreadable
from ..._evaluation.inputs import Inputs, Slot, slot_of
from ..._evaluation.run import Run
from ..._hydrostatics.measures import Loading, Subject
from ..._hydrostatics.stability import Stability
from ..._language.tree import CONDITION, Place
from ..._language.values import YES, Value, is_unknown
from ..._reading.units import factor
from ..._ruleset.companion_model import Feed
from ..._ruleset.model import Input, Rulebook
from ..boat import BoatFile
from .feeds import check_feed, measure_of
from .section import NO_POINTS, section_of

_SETTLED = 1e-7  # metres
_ROUNDS = 20


class Measurement(NamedTuple):
    feed: Feed
    spec: Input
    place: Place
    value: Value
    wording: str

    @property
    def slot(self) -> Slot:
        return slot_of(self.spec.symbol.key, self.spec.varies_by, self.place)


def with_values(inputs: Inputs, found: Iterable[Measurement]) -> Inputs:
    return replace(inputs, values=inputs.values | {one.slot: one.value for one in found})


class Surveyor:
    """Measures one boat's hull for one rule set. It changes nothing in `inputs`."""

    def __init__(self, boat: BoatFile, book: Rulebook, inputs: Inputs) -> None:
        self.section, self.book, self.inputs = section_of(boat, book), book, inputs
        self.run = Run(book, inputs)
        self.specs = {spec.general_path: spec for spec in book.declared.inputs.values()}
        self.feeds = [feed for feed in book.hull.measured if feed.key not in self.section.left_out]
        for feed in self.feeds:
            check_feed(feed, self.specs[feed.key])

    def value(self, key: str, condition: str = "", run: Run | None = None) -> Value:
        """Of a key or a symbol of the whole boat; NaN if the rules have none."""
        key = self.specs[key].symbol.key if key in self.specs else key
        return (run or self.run).value(key, {CONDITION: condition}) if key in self.book.symbols else math.nan

    def loading(self, condition: str, centre: Floats) -> Loading:
        mass, density, trim = (
            self.value(key, condition)
            for key in (self.book.hull.mass, self.book.hull.density, self.book.hull.greatest_trim)
        )
        g = self.book.gravity or math.nan
        key = tuple(f"{number:.7f}" for number in (mass, density, trim, g, *centre))
        if key not in self.section.loadings:
            hull = self.section.hull
            self.section.loadings[key] = Loading(hull, Stability(hull.solid, mass, density, centre), g, trim)
        return self.section.loadings[key]

    def conditions(self) -> list[str]:
        return list(dict.fromkeys([*self.book.declared.conditions, *self.inputs.conditions]))

    def needs_point(self, condition: str) -> bool:
        """Whether the rules' own keys cannot say where its centre of gravity is."""
        known = self.book.declared.condition_of(condition)
        is_off_centre = known is not None and known.name in self.book.hull.off_centre
        return is_off_centre or not all(key in self.specs for key in self.centre_keys)

    def centre(self, condition: str) -> Floats | None:
        """As the rules have it, if they have it and the mass. Its height may rest on how the boat floats."""
        hull, typed = self.section.hull, self.section.centres.get(condition)
        if is_unknown(self.value(self.book.hull.mass, condition) + self.value(self.book.hull.density)):
            return None
        if typed is None and (
            self.needs_point(condition) or is_unknown(self.value(self.book.hull.centre_position, condition))
        ):
            return None
        known = self.inputs
        if typed is None:
            centre = np.array([self.value(self.book.hull.centre_position, condition), hull.body.middle[1], hull.datum])
        else:
            centre = typed
            known = with_values(known, self.measure(condition, typed, self.centre_keys))
        for _ in range(_ROUNDS):
            first = self.measure(condition, centre, self.book.hull.centre_rests_on)
            run = Run(self.book, with_values(known, first))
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
        return self.book.hull.centre_position, self.book.hull.centre_height

    def measure(self, condition: str, centre: Floats, keys: Collection[str] | None = None) -> list[Measurement]:
        """All that the rules take, or only `keys`."""
        wanted = [feed for feed in self.feeds if not feed.heel and (keys is None or feed.key in keys)]
        found = [one for feed in wanted for one in self._take(feed, condition, centre, self.run)]
        return found if keys is not None else found + self.measure_heeled(condition, centre, found)

    def measure_heeled(self, condition: str, centre: Floats, found: list[Measurement]) -> list[Measurement]:
        """What is taken at a heel that the rules work out from the other measurements."""
        run = Run(self.book, with_values(self.inputs, found))
        return [one for feed in self.feeds if feed.heel for one in self._take(feed, condition, centre, run)]

    def takes(self, feed: Feed, condition: str) -> bool:
        """Whether that measurement is meant for this boat and condition, and has what it needs but for a loading."""
        return not (
            (feed.conditions and condition not in feed.conditions)
            or (feed.only_if and self.value(feed.only_if, condition) != YES)
            or (
                measure_of(feed).needs_greatest_trim and math.isnan(self.value(self.book.hull.greatest_trim, condition))
            )
            or (measure_of(feed).needs_windage and self.section.hull.exposed is None)
        )

    def _take(self, feed: Feed, condition: str, centre: Floats, run: Run) -> Iterator[Measurement]:
        spec, measure, loading = self.specs[feed.key], measure_of(feed), self.loading(condition, centre)
        heel = self.value(feed.heel, condition, run) if feed.heel else 0.0
        if not self.takes(feed, condition) or (feed.heel and not 0 <= heel <= loading.stability.last):
            return
        less = self.value(feed.less, condition) if feed.less in self.book.symbols else 0.0
        for place, points in self.places(feed, condition):
            value = measure.take(loading, Subject(points, heel))
            if not isinstance(value, Curve):
                value = float(value * factor(measure.unit, spec.symbol.unit) - less) + 0.0
            wording = measure.wording.format(heel=f"{feed.heel}, {heel:.2f} deg", **loading.landmarks())
            if not is_unknown(value):
                yield Measurement(feed, spec, place, value, wording + (f", less {feed.less}" if less else ""))

    def places(self, feed: Feed, condition: str) -> Iterator[tuple[Place, Floats]]:
        """Each place that the key has, with the points that are measured for it."""
        spec = self.specs[feed.key]
        places = list(self.run.places(spec.symbol.key, {CONDITION: condition}))
        if feed.item:
            key, word = feed.item
            places = [
                at for at in places if key in self.specs and self.run.value(self.specs[key].symbol.key, at) == word
            ]
            places = places if len(places) == 1 else []
        for place in places:
            if feed.all_of:
                every = list(self.section.points[feed.all_of].values())
                if every and all(map(len, every)) and not spec.derived_from:
                    yield place, np.vstack(every)
            elif not measure_of(feed).needs_points:
                yield place, NO_POINTS
            elif len(points := self.section.points[spec.symbol.lists[0]][place[spec.symbol.lists[0]]]):
                yield place, points

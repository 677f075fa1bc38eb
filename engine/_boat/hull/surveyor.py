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
from ..._language.tree import CONDITION, Place
from ..._language.values import YES, as_number, is_unknown
from ..._reading.blanks import is_blank
from ..._reading.units import factor
from ..._ruleset.companion_model import Feed
from ..._ruleset.model import Input, Rulebook
from .assembly import Load
from .feeds import check_feed, measure_of
from .measures import NO_POINTS, Loading, Target
from .section import HullSection, read_for_rules
from .sheer import SHEER, sheer_is_open

_SAME_DECIMALS = 7  # Loads that agree to so many are one.
_SETTLED = 1e-7  # metres
_MOST_ROUNDS = 20


class Measurement(NamedTuple):
    """The value of the input `spec` at one place, in that input's unit. `wording` says how it was measured."""

    feed: Feed
    spec: Input
    place: Place
    value: float | Curve
    wording: str

    @property
    def slot(self) -> Slot:
        return slot_of(self.spec.symbol.key, self.spec.varies_by, self.place)


def with_values(inputs: Inputs, measurements: Iterable[Measurement]) -> Inputs:
    return replace(inputs, values=inputs.values | {one.slot: one.value for one in measurements})


class Surveyor:
    """Measures one boat's hull for one rule set. It changes nothing in `inputs`.

    Keys are written as in the `hull` of the rules, such as `openings.h_D`, and `specs` holds the input of each.
    A method that floats the hull raises Unreadable if it finds no equilibrium.
    """

    def __init__(self, section: HullSection, book: Rulebook, inputs: Inputs) -> None:
        """Raises InputError."""
        self.section = section
        self.book = book
        self.roles = book.hull
        self.inputs = inputs
        self.run = Run(book, inputs)
        self.specs = {spec.general_path: spec for spec in book.declared.inputs.values()}
        self.centre_keys = (self.roles.centre_position, self.roles.centre_height)
        self._positions = read_for_rules(section, book)
        self._sheer = section.assembly.sheer if sheer_is_open(section, self.run) else NO_POINTS
        if len(self._sheer):
            for of_list in self._positions.values():
                of_list[SHEER] = np.vstack([self._sheer, of_list.get(SHEER, NO_POINTS)])
        self._loadings: dict[bytes, Loading] = {}
        self.feeds = [feed for feed in self.roles.measured if feed.key not in section.left_out]
        for feed in self.feeds:
            check_feed(feed, self.specs[feed.key])

    def conditions(self) -> list[str]:
        """Those of the rules, and any variants of them that the boat has."""
        return list(dict.fromkeys([*self.book.declared.conditions, *self.inputs.conditions]))

    def all_points(self) -> Floats:
        """Those of every item that has a position."""
        return np.vstack([NO_POINTS, *(points for of_list in self._positions.values() for points in of_list.values())])

    def number(self, key: str, condition: str = "", run: Run | None = None) -> float:
        """The value of a key or a symbol of the whole boat; NaN if the rules have none."""
        symbol_key = self._symbol_key(key)
        if symbol_key not in self.book.symbols:
            return math.nan
        return as_number((run or self.run).value(symbol_key, {CONDITION: condition}))

    def holds(self, key: str, condition: str = "") -> bool:
        """Whether the rules have that truth, and it is yes."""
        symbol_key = self._symbol_key(key)
        return symbol_key in self.book.symbols and self.run.truth(symbol_key, {CONDITION: condition}) == YES

    def _symbol_key(self, key: str) -> str:
        return self.specs[key].symbol.key if key in self.specs else key

    def loading(self, condition: str, centre: Floats) -> Loading:
        load = Load(
            mass=self.number(self.roles.mass, condition),
            density=self.number(self.roles.density, condition),
            centre=centre,
            g=self.book.gravity or math.nan,
            greatest_trim=self.number(self.roles.greatest_trim, condition),
        )
        rounded = load.numbers().round(_SAME_DECIMALS).tobytes()
        if rounded not in self._loadings:
            self._loadings[rounded] = self.section.assembly.loading(self.section.hull, load)
        return self._loadings[rounded]

    def needs_point(self, condition: str) -> bool:
        """Whether the rules' own keys cannot say where the centre of gravity is, so that it must be a typed point."""
        declared = self.book.declared.condition_of(condition)
        if declared and declared.name in self.roles.off_centre:
            return True
        return not all(key in self.specs for key in self.centre_keys)

    def centre(self, condition: str) -> Floats | None:
        """The centre of gravity as the rules have it. None if the hull cannot be floated, for want of it or a mass."""
        if math.isnan(self.number(self.roles.mass, condition)) or math.isnan(self.number(self.roles.density)):
            return None
        typed = self.section.centres.get(condition)
        if typed is not None:
            known = with_values(self.inputs, self.measure(condition, typed, self.centre_keys))
            return self._settled_centre(condition, typed, known)
        if self.needs_point(condition):
            return None
        x = self.number(self.roles.centre_position, condition)
        if math.isnan(x):
            return None
        hull = self.section.hull
        return self._settled_centre(condition, np.array([x, hull.body.middle[1], hull.datum]), self.inputs)

    def _settled_centre(self, condition: str, centre: Floats, known: Inputs) -> Floats | None:
        """The rules may raise the centre by a share of the freeboard, which in turn depends on how the boat floats.

        So, from a first guess at the centre, the hull is floated and the rules are asked, until the two agree.
        """
        is_typed = condition in self.section.centres
        for _ in range(_MOST_ROUNDS):
            run = Run(self.book, with_values(known, self.measure(condition, centre, self.roles.centre_rests_on)))
            x = self.number(self.roles.centre_position, condition, run)
            height = self.number(self.roles.centre_height, condition, run)
            if math.isnan(height) and not is_typed:
                return None
            by_the_rules = np.array([x, centre[1], self.section.hull.datum + height])
            before = centre
            centre = np.where(np.isnan(by_the_rules), before, by_the_rules)
            if np.abs(centre - before).max() <= _SETTLED:
                return centre
        raise Unreadable("the centre of gravity does not settle", "Check the masses and their positions.")

    def measure(self, condition: str, centre: Floats, keys: Collection[str] | None = None) -> list[Measurement]:
        """All that the rules take, or only `keys`."""
        feeds = [feed for feed in self.feeds if not feed.heel]
        if keys is not None:
            feeds = [feed for feed in feeds if feed.key in keys]
        found: list[Measurement] = []
        for feed in feeds:
            found += self._take(feed, condition, self.loading(condition, centre))
        if keys is None:
            found += self.measure_heeled(condition, centre, found)
        return found

    def measure_heeled(self, condition: str, centre: Floats, others: list[Measurement]) -> list[Measurement]:
        """What is taken at a heel that the rules work out from the other measurements."""
        run = Run(self.book, with_values(self.inputs, others))
        found: list[Measurement] = []
        for feed in self.feeds:
            if not feed.heel or not self.takes(feed, condition):
                continue
            loading = self.loading(condition, centre)
            heel = self.number(feed.heel, condition, run)
            if 0 <= heel <= loading.afloat.stability.last_heel:
                found += self._take(feed, condition, loading, heel)
        return found

    def takes(self, feed: Feed, condition: str) -> bool:
        """Whether that measurement is meant for this boat and condition, and has all that it needs but a loading."""
        measure = measure_of(feed)
        if feed.conditions and condition not in feed.conditions:
            return False
        if feed.only_if and not self.holds(feed.only_if, condition):
            return False
        if measure.needs_greatest_trim and math.isnan(self.number(self.roles.greatest_trim, condition)):
            return False
        return not measure.needs_windage or self.section.hull.exposed is not None

    def _take(self, feed: Feed, condition: str, loading: Loading, heel: float = 0.0) -> Iterator[Measurement]:
        if not self.takes(feed, condition):
            return
        spec = self.specs[feed.key]
        measure = measure_of(feed)
        less = self.number(feed.less, condition) if feed.less in self.book.symbols else 0.0
        for place, points in self.places(feed, condition):
            value, wording = loading.take(measure, Target(points, heel, feed.heel))
            if not isinstance(value, Curve):
                value = float(value * factor(measure.unit, spec.symbol.unit) - less) + 0.0
            if less:
                wording += f", less {feed.less}"
            if feed.all_of and not self._places_all_of(feed.all_of):
                # The sheer's figure is only a bound. It is handed over only to contradict a kinder one that is typed.
                stated = as_number(self.run.stated(spec.symbol.key, place))
                if not stated > as_number(value):
                    continue
            if not is_unknown(value):
                yield Measurement(feed, spec, place, value, wording)

    def places(self, feed: Feed, condition: str) -> Iterator[tuple[Place, Floats]]:
        """Each place at which the key can be measured, with the points that are measured for it."""
        spec = self.specs[feed.key]
        places = list(self.run.places(spec.symbol.key, {CONDITION: condition}))
        if feed.item:
            places = self._only_item_with(places, *feed.item)
        for place in places:
            points = self._points_for(feed, place)
            if len(points) or not measure_of(feed).needs_points:
                yield place, points

    def _only_item_with(self, places: list[dict[str, str]], key: str, word: str) -> list[dict[str, str]]:
        """The place of the one item whose key has that word. With several, there is no telling which is meant."""
        if key not in self.specs:
            return []
        matching = [place for place in places if self.run.value(self._symbol_key(key), place) == word]
        return matching if len(matching) == 1 else []

    def _points_for(self, feed: Feed, place: Place) -> Floats:
        spec = self.specs[feed.key]
        if not measure_of(feed).needs_points:
            return NO_POINTS
        if not feed.all_of:
            list_name = spec.symbol.lists[0]
            return self._positions[list_name].get(place[list_name], NO_POINTS)
        if spec.derived_from:
            return NO_POINTS  # The rules derive this key from each item's own measurement.
        if self._places_all_of(feed.all_of):
            return np.vstack([NO_POINTS, *self._positions[feed.all_of].values()])
        return self._sheer  # An item that has no position may be the lowest, so this gives only a bound.

    def _places_all_of(self, list_name: str) -> bool:
        is_listed = list_name in self.section.root and not is_blank(self.section.root[list_name])
        return is_listed and all(len(points) for points in self._positions[list_name].values())

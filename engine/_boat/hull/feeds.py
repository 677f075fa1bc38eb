"""Where the `hull` of a rule set meets the measurements that the geometry offers."""

from __future__ import annotations

from collections.abc import Iterator

from ..._base.errors import InputError, Problem, Unreadable
from ..._language.values import Kind
from ..._reading.units import factor
from ..._ruleset import catalogue
from ..._ruleset.companion_model import Feed, HullRoles
from ..._ruleset.loading import load
from ..._ruleset.model import Input, Rulebook
from .measures import MEASURES, Measure

_CURVE_MEASURE = "righting_curve"


def measure_of(feed: Feed) -> Measure:
    return MEASURES[feed.measure]


def lists_with_positions(roles: HullRoles) -> set[str]:
    """The lists of a boat file whose items may say where they are on the mesh."""
    return {feed.all_of or feed.key.partition(".")[0] for feed in roles.measured if measure_of(feed).needs_points}


def own_and_shipped_roles(book: Rulebook) -> Iterator[HullRoles]:
    """A boat file may hold what these rules or any shipped ones measure. The others are loaded only if asked for."""
    yield book.hull
    for rules_id in catalogue.shipped():
        yield load(rules_id).hull


def check_feed(feed: Feed, spec: Input) -> None:
    """Raises InputError if the measurement cannot give a value for that key."""
    measure, symbol = measure_of(feed), spec.symbol

    def refusal(found: str, remedy: str) -> InputError:
        return InputError(Problem(feed.where, f"hull.measured.{feed.key}", found, remedy))

    kind = Kind.CURVE if feed.measure == _CURVE_MEASURE else Kind.NUMBER
    if symbol.kind is not kind:
        raise refusal(f"{feed.measure} gives another type of value than this key holds", "Choose another measurement.")
    try:
        factor(measure.unit, symbol.unit)
    except Unreadable:
        found = f"{feed.measure} is in {measure.unit}, which does not fit the unit of this key"
        raise refusal(found, "Choose another measurement.") from None
    if feed.all_of and not measure.needs_points:
        raise refusal(f"{feed.measure} is not taken at the positions of items", "Take out `all_of`.")
    if measure.needs_points and not feed.all_of and len(symbol.lists) != 1:
        raise refusal(f"{feed.measure} is taken at the positions of items", "Name their list under `all_of`.")

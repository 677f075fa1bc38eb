"""What to ask a boat file for, in place of the figures that its mesh would give."""

from __future__ import annotations

from collections.abc import Iterator

from ..._evaluation.needs import missing_input
from ..._evaluation.records import Missing
from ..._language.tree import CONDITION
from ..._language.values import is_unknown
from ..layout import CENTRES, HULL
from .surveyor import Surveyor


def stand_ins(surveyor: Surveyor) -> dict[str, tuple[Missing, ...]]:
    """By the path of each key that is not measured only because its condition lacks a mass or a centre."""
    found: dict[str, tuple[Missing, ...]] = {}
    for condition in surveyor.conditions():
        if surveyor.centre(condition) is None and (wanted := tuple(_wanted(surveyor, condition))):
            found |= dict.fromkeys(_would_follow(surveyor, condition), wanted)
    return found


def _wanted(surveyor: Surveyor, condition: str) -> Iterator[Missing]:
    keys = [surveyor.book.hull.mass]
    is_typed = condition in surveyor.section.centres
    if not is_typed and not surveyor.needs_point(condition):
        keys += surveyor.centre_keys
    for key in keys:
        if key in surveyor.specs and is_unknown(surveyor.value(key, condition)):
            yield missing_input(surveyor.specs[key], {CONDITION: condition})
    if not is_typed and surveyor.needs_point(condition):
        clause = (
            surveyor.specs[surveyor.book.hull.mass].symbol.clause if surveyor.book.hull.mass in surveyor.specs else ""
        )
        meaning = "Centre of gravity as [x, y, z], to float the mesh"
        yield Missing(key=f"{HULL}.{CENTRES}.{condition}", clause=clause, meaning=meaning, unit="m", derived_from=())


def _would_follow(surveyor: Surveyor, condition: str) -> Iterator[str]:
    for feed in surveyor.feeds:
        if feed.key in surveyor.centre_keys or not surveyor.takes(feed, condition):
            continue
        spec = surveyor.specs[feed.key]
        places = [place for place, _ in surveyor.places(feed, condition)]
        yield from map(spec.path, places)
        if places and len(places) == len(list(surveyor.run.places(spec.symbol.key, {CONDITION: condition}))):
            for key, other in surveyor.specs.items():
                if key in feed.leads_to or (feed.key in other.derived_from and not other.symbol.lists):
                    yield other.path({CONDITION: condition})

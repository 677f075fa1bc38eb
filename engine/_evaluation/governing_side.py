"""One figure for a condition whose two sides are judged apart. It is for showing, and no verdict rests on it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from .._language.arithmetic import magnitude
from .._language.tree import CONDITION, Place, split_side
from .._language.values import Kind, Value, choose, collapse_mask, is_same, is_unknown, union
from . import records
from .inputs import Slot
from .run import Run


def governing_value(run: Run, key: str, place: Place) -> Value:
    """The worse side's figure. That is the one nearer to what the lesser lever at each heel would give."""
    sides = run.sides_of(place[CONDITION]) if CONDITION in run.book.axes[key] else ()
    if len(sides) < 2 or run.book.symbols[key].kind is not Kind.NUMBER:
        return run.value(key, place)
    bound = run.number(key, place)
    starboard, port = (run.number(key, {**place, CONDITION: side}) for side in sides)
    with np.errstate(invalid="ignore"):  # `none` less `none` has no value.
        is_nearer = union(
            is_same(starboard, bound), collapse_mask(magnitude(starboard - bound) <= magnitude(port - bound))
        )
    return choose(union(is_nearer, is_unknown(starboard)), starboard, port)


def with_governing_sides(run: Run, found: Mapping[Slot, records.Value]) -> Iterator[records.Value]:
    """The records of one boat. A figure of the worse side is listed under its condition's own name too."""
    listed = set(found)
    for slot, record in found.items():
        yield record
        condition, side = split_side(record.condition or "")
        whole = run.stated_slot(slot) if side else slot
        if whole not in listed and run.known[slot] == governing_value(run, slot[0], run.place(whole)):
            listed.add(whole)
            yield replace(record, condition=condition)

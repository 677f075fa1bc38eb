"""How firm a verdict is: the inputs that have the least room before the category is lost."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from ..._boat.assessing import AssessedBoat
from ..._language.requirements import Criterion, Guard
from ..._output.pages.advice.phrases import exactly, held_fixed, move_of, name_of
from .hold import Hold, undone_by
from .mass import mass_range
from .results import Firmness, Leeway
from .solver import Edge, Scan
from .trial import Trial
from .variables import Dial, dials_among, slots_under

_LEEWAYS = 8
# Of an input's size. One with more room does not make a verdict weak, and could not move so far alone.
_REACH = 0.5


def firmness(assessment: AssessedBoat, category: str | None = None) -> Firmness | None:
    """Of that category if the boat has it; else of the best that is proved or, failing that, possible."""
    category = category if category and assessment.meets(category) else assessment.category or assessment.best_possible
    if category is None:
        return None
    base = Trial.of(assessment.run)
    hold = Hold(base, category, proved=assessment.category is not None)
    return Firmness(
        category=category,
        proved=hold.proved,
        leeways=tuple(islice(_leeways(hold), _LEEWAYS)),
        mass=mass_range(hold),
        held_fixed=held_fixed(base),
    )


def _leeways(hold: Hold) -> Iterator[Leeway]:
    """The least room, in proportion, first. A limit beyond which the boat contradicts itself is no real one."""
    base = hold.base
    rows = [row for route in (None, *hold.holding) for row in base.rows(route)]
    nodes = [
        (r.node.when if isinstance(r.node, Guard) else r.node, r.place)
        for r in rows
        if isinstance(r.node, Criterion | Guard)
    ]
    dials = [
        dial for dial in dials_among(base.trace, slots_under(base.trace, nodes)) if dial.is_number and dial.current
    ]
    told = set()
    for dial, edge in _nearest_first(hold, [_within_reach(dial) for dial in dials]):
        if dial in told:
            continue
        limit, beyond, check = hold.loss(dial, edge)
        if beyond.contradictions(given_twice=False):
            continue
        told.add(dial)
        way, unit = "rise" if edge.outside > edge.inside else "fall", dial.symbol.unit
        room = f"may {way} to {exactly(limit, unit)} ({move_of(dial, limit)})"
        if limit == dial.current:
            room = f"has no room to {way} from {exactly(limit, unit)}"
        yield Leeway(
            key=dial.key,
            symbol=dial.symbol.name,
            meaning=dial.symbol.meaning,
            unit=unit,
            derived=dial.derived,
            current=dial.current,
            limit=limit,
            share=100 * (limit - dial.current) / abs(dial.current),
            lost_by=check,
            category=beyond.category,
            text=f"{name_of(dial)} {room}; beyond, {undone_by(check)}",
        )


def _within_reach(dial: Dial) -> Dial:
    (low, high), reach = dial.limits, _REACH * abs(dial.current)
    return replace(dial, limits=(max(low, dial.current - reach), min(high, dial.current + reach)))


def _nearest_first(hold: Hold, dials: list[Dial]) -> Iterator[tuple[Dial, Edge]]:
    """An edge is narrowed only once it could be the next, as most are never asked for."""
    rough = [(scan, edge) for scan in (Scan(hold.base, dial) for dial in dials) for edge in scan.rough(hold) if edge]
    queue = [(scan.dial.share(edge.inside), order, False, edge) for order, (scan, edge) in enumerate(rough)]
    heapq.heapify(queue)
    while queue:
        _, order, is_narrow, edge = heapq.heappop(queue)
        scan = rough[order][0]
        if is_narrow:
            yield scan.dial, edge
        else:
            edge = scan.narrowed(hold, edge)
            heapq.heappush(queue, (scan.dial.share(edge.inside), order, True, edge))

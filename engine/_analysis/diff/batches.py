"""Boats as two rule sets read them, and their verdicts. One boat is a batch of one."""

from __future__ import annotations

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..._base.curve import Curve
from ..._evaluation.gaps import Cause, GapFinder, Gaps
from ..._evaluation.inputs import Inputs
from ..._evaluation.masks import patterns
from ..._evaluation.outcome import Outcome
from ..._evaluation.run import Run
from ..._evaluation.verdict import Verdict
from ..._language.arithmetic import are_equal
from ..._language.values import Rows, Value, is_no, is_unknown, merge_masks, of_boat, of_boats
from ..._ruleset.model import Rulebook
from .results import Standing

NO_CATEGORY = ""


@dataclass(frozen=True)
class Batch:
    """A batch of one has `read`, which reads its boat afresh under other rules."""

    names: Sequence[str]
    old: Inputs
    new: Inputs
    read: Callable[[Rulebook], Inputs] | None = None

    @property
    def size(self) -> int:
        return len(self.names)

    def of_rows(self, rows: Rows) -> Batch:
        names = [self.names[row] for row in rows.tolist()]
        return replace(self, names=names, old=of_rows(self.old, rows), new=of_rows(self.new, rows))


def of_rows(inputs: Inputs, rows: Rows) -> Inputs:
    return replace(inputs, values={slot: of_boats(value, rows) for slot, value in inputs.values.items()})


def are_same(first: Value, second: Value) -> bool:
    """Of one boat's values."""
    if is_unknown(first) or is_unknown(second):
        return bool(is_unknown(first) and is_unknown(second))
    if isinstance(first, Curve) and isinstance(second, Curve):
        return np.array_equal(first.x, second.x) and np.array_equal(first.y, second.y)
    return bool(are_equal(first, second) if isinstance(first, float) and isinstance(second, float) else first == second)


def read_alike(first: Inputs, second: Inputs, but_for: Container[str] = ()) -> bool:
    """One boat's inputs can depend on the rules: a hull is floated in their water, and gravity converts units."""
    slots = [slot for slot in first.values.keys() & second.values.keys() if slot[0] not in but_for]
    return all(are_same(of_boat(first.values[slot], 0), of_boat(second.values[slot], 0)) for slot in slots)


def categories_at(verdict: Verdict, positions: Value, size: int) -> NDArray[np.str_]:
    """Each boat's category, from `verdict.proved` or `verdict.possible`."""
    names = np.array([*(route.category for route in verdict.routes), NO_CATEGORY])
    return names[np.broadcast_to(positions, size).astype(np.intp)]


def standings(run: Run, verdict: Verdict, size: int) -> list[Standing]:
    """Boats that stand alike share one record."""
    gaps: Gaps = {}
    finder, positions = GapFinder(run), range(len(verdict.routes))
    for position in positions:
        merge_masks(gaps, {g: b for g, b in finder.of_route(verdict, position).items() if g.cause is Cause.NOT_HELD})
    masks = [side == position for side in (verdict.proved, verdict.possible) for position in positions]
    provisional = Outcome(run, size).is_provisional
    firsts, labels = patterns([*masks, provisional, is_no(verdict.scope), *gaps.values()], size)

    def standing(row: int) -> Standing:
        proved, possible = (verdict.route(of_boat(side, row)) for side in (verdict.proved, verdict.possible))
        lacking = [run.book.symbols[gap.name].name for gap, boats in gaps.items() if of_boat(boats, row)]
        return Standing(
            category=proved.category if proved else None,
            best_possible=possible.category if possible else None,
            option=proved.option if proved else None,
            in_scope=not of_boat(is_no(verdict.scope), row),
            is_provisional=bool(of_boat(provisional, row)),
            hangs_on=tuple(dict.fromkeys(lacking)),
        )

    records = [standing(row) for row in firsts.tolist()]
    return [records[label] for label in labels.tolist()]

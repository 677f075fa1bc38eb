"""The columns of the result, for one batch of boats under one rule set."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..._evaluation.gaps import Cause, Gap, GapFinder
from ..._evaluation.governing import Governor
from ..._evaluation.masks import Rows, patterns, rows_where, split_by
from ..._evaluation.provisional import is_provisional
from ..._evaluation.run import Run, Share
from ..._evaluation.verdict import Verdict, decide
from ..._language import values
from ..._language.values import NO, YES, Value
from ..._reading import entries
from ..._ruleset.model import Role, Rulebook


class Entry(NamedTuple):
    """Values for a column, at some rows of the batch. With `labels`, they are positions among those."""

    column: str
    rows: Rows
    values: Value
    labels: Sequence[str] | None = None
    asked: str = ""


def verdict_entries(run: Run, size: int, reasons: bool) -> Iterator[Entry]:
    verdict, everyone = decide(run), np.arange(size)
    categories = [*(route.category for route in verdict.routes), ""]
    yield Entry("rules", everyone, 0, [run.book.id])
    yield Entry("category", everyone, verdict.proved, categories)
    yield Entry("option", everyone, verdict.proved, [*(route.option for route in verdict.routes), ""])
    yield Entry("best_possible", everyone, verdict.possible, categories)
    for test in reversed(run.book.with_role(Role.SCOPE)):
        reason = f"clause {test.clause}: {entries.text(test.entry, 'otherwise')}"
        yield Entry("out_of_scope", rows_where(values.is_no(run.value(test.key, {})), size), 0, [reason])
    if reasons:
        yield Entry("provisional", rows_where(is_provisional(run, verdict), size), 0, ["yes"])
        yield from _deciding(run, verdict, size)
        yield from _lacking(run, verdict, size)


def _ranks(run: Run, verdict: Verdict, positions: Value) -> Value:
    ranks = np.array([*(route.rank for route in verdict.routes), len(run.book.declared.categories)])
    return ranks.take(np.asarray(positions, np.intp))


def _share(run: Run, rows: Rows, size: int) -> Run:
    return run if len(rows) == size else Share(run, rows)


def _deciding(run: Run, verdict: Verdict, size: int) -> Iterator[Entry]:
    """What governs the category that is proved, and what blocks the lowest one that is ruled out."""
    asked = [(YES, rows, verdict.routes[at : at + 1]) for at, rows in split_by(verdict.proved, size)]
    best_ranks = _ranks(run, verdict, verdict.possible) * (verdict.scope != NO)
    asked += [
        (NO, rows, [r for r in verdict.routes if r.rank == rank - 1]) for rank, rows in split_by(best_ranks, size)
    ]
    for outcome, rows, routes in asked:
        if routes:
            governor = Governor(_share(run, rows, size), outcome)
            decider, role = governor.of_routes(routes), "governing" if outcome == YES else "blocking"
            yield Entry(f"{role}_clause", rows, decider.label, [label.clause for label in governor.labels])
            yield Entry(f"{role}_check", rows, decider.label, [label.check for label in governor.labels])
            yield Entry(f"{role}_margin", rows, decider.figure)
            if outcome == NO:
                yield Entry("blocked", rows, 0, [routes[0].category])


def _lacking(run: Run, verdict: Verdict, size: int) -> Iterator[Entry]:
    """Boats that lack the same things share one text."""
    rows = rows_where(_ranks(run, verdict, verdict.possible) < _ranks(run, verdict, verdict.proved), size)
    if not rows.size:
        return
    run = _share(run, rows, size)
    verdict, finder = decide(run), GapFinder(run)
    found = [(at, *gap) for at in range(len(verdict.routes)) for gap in finder.of_route(verdict, at).items()]
    found.sort(key=lambda entry: (entry[0], entry[1].name))
    firsts, labels = patterns((boats for _, _, boats in found), len(rows))
    table = np.array([np.broadcast_to(boats, len(rows))[firsts] for _, _, boats in found]).reshape(-1, len(firsts))
    missing, obstacles = [], []
    for pattern in table.T:
        by_route: dict[int, list[Gap]] = {}
        for index in np.flatnonzero(pattern).tolist():
            by_route.setdefault(found[index][0], []).append(found[index][1])
        nearest_first = sorted(
            by_route.values(), key=lambda gaps: (any(g.cause is Cause.NOT_HELD for g in gaps), len(gaps))
        )
        gaps = [gap for route in nearest_first for gap in route]
        missing.append("; ".join(dict.fromkeys(gap.name for gap in gaps if gap.cause is Cause.MISSING)))
        obstacles.append("; ".join(dict.fromkeys(_obstacle(run.book, g) for g in gaps if g.cause is not Cause.MISSING)))
    yield Entry("missing", rows, labels, missing)
    yield Entry("undecided", rows, labels, obstacles)


def _obstacle(book: Rulebook, gap: Gap) -> str:
    symbol = book.symbols[gap.owner[0]]
    what = "is not held" if gap.cause is Cause.NOT_HELD else "cannot be calculated"
    return f"{symbol.name} ({symbol.clause}) {what}"

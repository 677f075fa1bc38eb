"""The columns of the result, for one batch of boats under one rule set. Each is read off the batch's outcome."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..._evaluation.checks import heading_of, name_of_check
from ..._evaluation.gaps import Cause, Gap
from ..._evaluation.masks import rows_where
from ..._evaluation.outcome import Deciding, Outcome
from ..._evaluation.run import Run
from ..._language.values import Rows, Value
from ..._ruleset.model import Rulebook


class Entry(NamedTuple):
    """Values for a column, at some rows of the batch. With `labels`, they are positions among those."""

    column: str
    rows: Rows
    values: Value
    labels: Sequence[str] | None = None
    asked: str = ""


def verdict_entries(run: Run, size: int, reasons: bool) -> Iterator[Entry]:
    outcome, everyone = Outcome(run, size), np.arange(size)
    verdict = outcome.verdict
    categories = [*(route.category for route in verdict.routes), ""]
    yield Entry("rules", everyone, 0, [run.book.id])
    yield Entry("category", everyone, verdict.proved, categories)
    yield Entry("option", everyone, verdict.proved, [*(route.option for route in verdict.routes), ""])
    yield Entry("best_possible", everyone, verdict.possible, categories)
    for test, boats in outcome.outside_scope():
        yield Entry("out_of_scope", rows_where(boats, size), 0, [f"clause {test.clause}: {test.otherwise}"])
    if not reasons:
        return
    yield Entry("provisional", rows_where(outcome.is_provisional, size), 0, ["yes"])
    for deciding in outcome.governing():
        yield from _deciding_entries("governing", deciding, run)
    for deciding in outcome.blocking():
        yield Entry("blocked", deciding.rows, 0, [deciding.category])
        yield from _deciding_entries("blocking", deciding, run)
    rows, needs, which = outcome.lacking
    yield Entry("missing", rows, which, ["; ".join(one.key for one in each.missing) for each in needs])
    yield Entry("undecided", rows, which, [_obstacles(run.book, each.obstacles) for each in needs])


def _deciding_entries(role: str, deciding: Deciding, run: Run) -> Iterator[Entry]:
    """Where no check decides, the position is -1, which picks the empty text at the end."""
    clauses = [heading_of(run, check)[0] for check in deciding.checks]
    names = [name_of_check(run, check) for check in deciding.checks]
    yield Entry(f"{role}_clause", deciding.rows, deciding.which, [*clauses, ""])
    yield Entry(f"{role}_check", deciding.rows, deciding.which, [*names, ""])
    yield Entry(f"{role}_margin", deciding.rows, deciding.margin)


def _obstacles(book: Rulebook, gaps: Sequence[Gap]) -> str:
    texts = []
    for gap in gaps:
        symbol = book.symbols[gap.owner[0]]
        what = "is not held" if gap.cause is Cause.NOT_HELD else "cannot be calculated"
        texts.append(f"{symbol.name} ({symbol.clause}) {what}")
    return "; ".join(dict.fromkeys(texts))

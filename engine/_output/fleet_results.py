"""The results of a fleet as cells of text and numbers: for Python, for JSON, and for the files."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._analysis.fleet.incomplete import FleetCheck
from .._analysis.fleet.results import NAME, ROW, FleetResults, Label, Obstacle
from .._base.clauses import clause_order
from .._base.errors import Problem
from .._evaluation.records import JSON_FORMAT, Missing, OutOfScope
from .._language.figures import as_json, figure
from .._language.values import truth_of

Cell: TypeAlias = str | float | int | None
_ROWS_AT_ONCE = 20_000


class TextColumn(NamedTuple):
    """`codes` point from the boats to `texts`, the first of which is the empty one."""

    codes: NDArray[np.int32]
    texts: list[str]


PlainColumn: TypeAlias = NDArray[Any]
"""An array of names, of row numbers or of figures."""


def cells_by_heading(results: FleetResults) -> dict[str, TextColumn | PlainColumn]:
    """Every column in its order, with each different label worded once."""
    plain: dict[str, PlainColumn] = {NAME: results.names, ROW: results.numbers, **results.columns.of_numbers}
    columns: dict[str, TextColumn | PlainColumn] = {}
    for heading in results.headings:
        if heading in plain:
            columns[heading] = plain[heading]
        else:
            column = results.columns.labels(heading)
            columns[heading] = TextColumn(column.codes, [_text_of(label) for label in column.labels])
    return columns


def _text_of(label: Label | Obstacle | Problem | Missing) -> str:
    match label:
        case None:
            return ""
        case bool():
            return figure(truth_of(label))
        case OutOfScope():
            return f"clause {label.clause}: {label.reason}"
        case Obstacle(is_held=True):
            return f"{label.symbol} ({label.clause}) cannot be calculated"
        case Obstacle():
            return f"{label.symbol} ({label.clause}) is not held"
        case tuple():
            return "; ".join(dict.fromkeys(map(_text_of, label)))
    return str(label)


def result_arrays(results: FleetResults) -> dict[str, PlainColumn]:
    """Texts are objects, with None for an empty cell. Numbers have NaN for unknown, and infinity for `none`."""
    arrays = {}
    for heading, column in cells_by_heading(results).items():
        if isinstance(column, TextColumn):
            arrays[heading] = np.array([text or None for text in column.texts], object).take(column.codes)
        else:
            arrays[heading] = column
    return arrays


def result_rows(results: FleetResults) -> Iterator[dict[str, Cell]]:
    """A boat at a time, as JSON has it."""
    columns = cells_by_heading(results)
    for rows in runs_of_rows(results):
        for cells in zip(*(_json_cells(column, rows) for column in columns.values()), strict=True):
            yield dict(zip(columns, cells, strict=True))


def runs_of_rows(results: FleetResults) -> Iterator[slice]:
    """All the boats, so many at a time that their cells take little memory."""
    for start in range(0, results.size, _ROWS_AT_ONCE):
        yield slice(start, start + _ROWS_AT_ONCE)


def _json_cells(column: TextColumn | PlainColumn, rows: slice) -> list[Cell]:
    if isinstance(column, TextColumn):
        return [column.texts[code] or None for code in column.codes[rows].tolist()]
    if column.dtype == float:
        return [number if math.isfinite(number) else as_json(number) for number in column[rows].tolist()]
    return list(column[rows].tolist())


def tally(results: FleetResults, *headings: str) -> list[tuple[tuple[str, ...], int]]:
    """Each combination of texts in these columns, with its number of boats.

    The best category in the first column comes first and, within a category, the most boats.
    """
    ranks = {category: rank for rank, category in enumerate(results.categories)}

    def order(entry: tuple[tuple[str, ...], int]) -> tuple[object, ...]:
        texts, boats = entry
        return ranks.get(texts[0], len(ranks)), -boats, texts

    counts = results.counts(*headings)
    return sorted(((tuple(map(_text_of, labels)), boats) for labels, boats in counts.items()), key=order)


def decided_checks(results: FleetResults) -> list[FleetCheck]:
    """In the order of clauses, and then of categories."""
    ranks = {category: rank for rank, category in enumerate(results.categories)}

    def order(check: FleetCheck) -> tuple[object, ...]:
        return clause_order(check.clause), check.title, check.where, ranks[check.category]

    return sorted(results.check_counts.checks, key=order)


def summary_json(results: FleetResults) -> dict[str, Any]:
    def table(*headings: str) -> list[dict[str, Cell]]:
        return [
            {**{heading: text or None for heading, text in zip(headings, texts, strict=True)}, "count": boats}
            for texts, boats in tally(results, *headings)
        ]

    counts = results.check_counts
    return {
        "format": JSON_FORMAT,
        "count": results.size,
        "bad_rows": len(results.problems),
        "out_of_scope": results.count_with("out_of_scope"),
        "provisional": results.count_with("provisional"),
        "rules": table("rules"),
        "caveats": results.caveats,
        "settings": results.settings,
        "strict": results.is_strict,
        "categories": table("category", "best_possible"),
        "governing": [row for row in table("category", "governing_clause") if row["category"]],
        "blocking": [row for row in table("blocked", "blocking_clause") if row["blocked"]],
        "best_possible": table("best_possible"),
        "decided_checks": [
            {**check._asdict(), "pass": counts.passing[check], "fail": counts.failing[check]}
            for check in decided_checks(results)
        ],
        "missing": [
            {"key": wanted.missing.key, "count": wanted.boats, "completed": wanted.completed}
            for wanted in results.wanted_keys
        ],
        "unused_columns": results.unused_columns,
        "notes": list(results.notes),
    }

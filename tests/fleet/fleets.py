"""Boat files as the rows of a table, and what a row of the results must say of a boat that was assessed alone."""

import csv
import math

from boats import TYPED_SLOOP

import righting
from righting import fleet


def as_row(level, above=""):
    """The keys of a boat file as headings."""
    row = {}
    for key, value in level.items():
        if isinstance(value, dict) and "value" in value:
            value = value["value"]
        if isinstance(value, dict):
            row |= as_row(value, f"{above}{key}.")
        elif isinstance(value, list):
            row[above + key] = "yes" if value else "none"
            for number, item in enumerate(value):
                item = dict(item)
                row |= as_row(item, f"{above}{key}.{item.pop('name', number)}.")
        else:
            row[above + key] = value
    return row


def as_columns(rows):
    return {heading: [row.get(heading) for row in rows] for heading in dict.fromkeys(h for row in rows for h in row)}


def saved_table(rows, path, delimiter=",", encoding="utf-8", ending="\n"):
    columns = as_columns(rows)
    with path.open("w", encoding=encoding, newline="") as stream:
        csv.writer(stream, delimiter=delimiter, lineterminator=ending).writerows(
            [columns, *zip(*columns.values(), strict=True)]
        )
    return path


def sloops(*changes):
    """Rows of a sloop of category A, each with some cells changed."""
    return [as_row(TYPED_SLOOP) | {"name": f"boat {number}"} | change for number, change in enumerate(changes, start=1)]


def assessed(*changes, **options):
    return rows_of(fleet(as_columns(sloops(*changes)), **options))


def rows_of(result):
    return result.to_json()["boats"]


def assert_agrees(row, assess):
    """`assess` gives the same boat's own assessment."""
    try:
        alone = assess()
    except righting.InputError as error:
        assert row["error"] and row["category"] is row["best_possible"] is None, (row, error)
        return
    assert not row["error"]
    verdict = (alone.category, alone.best_possible, alone.option, alone.rules)
    assert (row["category"], row["best_possible"], row["option"], row["rules"]) == verdict
    assert bool(row["out_of_scope"]) == bool(alone.out_of_scope)
    assert bool(row["provisional"]) == bool(alone.provisional)
    assert sorted(filter(None, (row["missing"] or "").split("; "))) == sorted(missing.key for missing in alone.missing)
    assert bool(row["undecided"] or row["missing"]) == (alone.category != alone.best_possible)
    for role, category, status in (("governing", alone.category, "pass"), ("blocking", row["blocked"], "fail")):
        if (margin := row[f"{role}_margin"]) is not None:
            found = [
                c for c in alone.checks if (c.category, c.clause, c.status) == (category, row[f"{role}_clause"], status)
            ]
            margins = [c.margin / abs(c.required) for c in found if c.counts and c.margin is not None and c.required]
            assert any(math.isclose(margin, other, abs_tol=1e-12) for other in [*margins, 0]), (row, found)

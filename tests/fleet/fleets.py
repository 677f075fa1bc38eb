"""Boat files as the rows of a table."""

import csv

from boats import TYPED_SLOOP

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

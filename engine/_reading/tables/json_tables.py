"""The tables in a JSON document, at any depth, as rows under headings.

    {"heel": [0, 10], "GZ": [0, 0.2]}                          columns
    [{"heel": 0, "GZ": 0}, {"heel": 10, "GZ": 0.2}]            records
    [["heel", "GZ"], [0, 0], [10, 0.2]]                        rows, with or without headings
    {"columns": ["heel", "GZ"], "data": [[0, 0], [10, 0.2]]}   rows, with the headings beside them
    {"0": 0, "10": 0.2}                                        pairs

Single values that stand around a table, such as its name or a unit, become its titles.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..._base.errors import InputError, Problem
from ..nodes import Mapping, Node, Sequence, Text
from .rows import TableRow, looks_numeric, trimmed

_HEADINGS_KEYS = ("columns", "header", "headers", "headings")
_UNITS_KEY = "units"
_MOST_TITLES = 100


def json_tables(root: Node) -> Iterator[list[TableRow]]:
    return _tables(root, titles=[], headings=[], units={})


def _tables(
    node: Node, titles: list[TableRow], headings: list[Text], units: dict[str, str]
) -> Iterator[list[TableRow]]:
    if isinstance(node, Mapping):
        yield from _tables_in_mapping(node, titles, units)
    elif isinstance(node, Sequence) and node:
        yield from _tables_in_list(node, titles, headings, units)


def _tables_in_mapping(node: Mapping, titles: list[TableRow], units: dict[str, str]) -> Iterator[list[TableRow]]:
    if _is_pairs(node):
        yield [*titles, *(_row([key, *_values([value])], node.where_of(key).line) for key, value in node.items())]
        return
    titles = [*titles, *_titles(node)][:_MOST_TITLES]
    if isinstance(named_units := node.get(_UNITS_KEY), Mapping):
        units = units | {name: unit for name, unit in named_units.items() if isinstance(unit, Text)}
    headings = next((_column(node[key]) for key in _HEADINGS_KEYS if key in node), [])
    columns = {key: cells for key, value in node.items() if any(map(looks_numeric, cells := _column(value)))}
    if len(columns) > 1:
        yield [*titles, *_rows_of_columns(node, columns, units)]
    for key, value in node.items():
        if len(columns) == 1 or key not in columns:
            yield from _tables(value, titles, headings, units)


def _tables_in_list(
    node: Sequence, titles: list[TableRow], headings: list[Text], units: dict[str, str]
) -> Iterator[list[TableRow]]:
    records = [item for item in node if isinstance(item, Mapping) and _is_flat(item.values())]
    lists = [item for item in node if isinstance(item, Sequence) and _is_flat(item)]
    if len(records) == len(node):
        keys = list(dict.fromkeys(key for record in records for key in record))
        if any(len(record) < len(keys) / 2 for record in records):
            return  # Unlike things, and no table.
        rows = [_row((_text(record.get(key)) for key in keys), record.where.line) for record in records]
        yield [*titles, _heading_row(keys, units, node.where.line), *rows]
    elif len(lists) == len(node):
        rows = [_row(_values(item), item.where.line) for item in lists]
        yield [*titles, _heading_row(headings, units, node.where.line), *rows]
    else:
        for item in node:
            yield from _tables(item, titles, headings, units)


def _rows_of_columns(node: Mapping, columns: dict[str, list[Text]], units: dict[str, str]) -> Iterator[TableRow]:
    (first, first_cells), *others = columns.items()
    for key, cells in others:
        if len(cells) != len(first_cells):
            found = f"it has {len(cells)} values, but {first} has {len(first_cells)}"
            raise InputError(Problem(node.where_of(key), key, found, "Give each list one value for each point."))
    yield _heading_row(columns, units, node.where_of(first).line)
    for cells_of_row in zip(*columns.values(), strict=True):
        yield _row(_values(cells_of_row), cells_of_row[-1].where.line)


def _column(node: Node) -> list[Text]:
    """The values of a list, or of a mapping from 0, 1, 2 and so on, which is how pandas writes a column."""
    values: list[Node] = []
    if isinstance(node, Sequence):
        values = list(node)
    elif isinstance(node, Mapping) and list(node) == [str(index) for index in range(len(node))]:
        values = list(node.values())
    return [value for value in values if isinstance(value, Text)] if _is_flat(values) else []


def _titles(node: Mapping) -> Iterator[TableRow]:
    for key, value in node.items():
        if key == _UNITS_KEY and isinstance(value, Mapping):
            yield from _titles(value)
        elif key == _UNITS_KEY and isinstance(value, Sequence):
            yield _row([f"{key}: {', '.join(_values(value))}"], value.where.line)
        elif isinstance(value, Text):
            yield _row([f"{key}: {value}"], value.where.line)


def _is_pairs(node: Mapping) -> bool:
    return bool(node) and all(map(looks_numeric, node)) and _is_flat(node.values())


def _is_flat(nodes: Iterable[Node]) -> bool:
    return all(isinstance(node, Text) for node in nodes)


def _heading_row(names: Iterable[str], units: dict[str, str], line: int | None) -> TableRow:
    return _row((f"{name} [{units[name]}]" if name in units else name for name in names), line)


def _values(nodes: Iterable[Node]) -> list[str]:
    return [_text(node) for node in nodes]


def _text(node: Node | None) -> str:
    """The node itself, since it knows whether it is an exact number."""
    return node if isinstance(node, Text) and not node.is_null else ""


def _row(cells: Iterable[str], line: int | None) -> TableRow:
    return TableRow(line or 1, trimmed(cells))

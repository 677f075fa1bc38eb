"""A table of boats as JSON records: a list of objects, or one object on each line.

Keys within keys are joined by dots, and so are the names of a list's items. So a record that is laid out as a boat file
gives the headings that a table would have.
"""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..._base.errors import InputError, Problem, Unreadable, Where
from .. import limits
from ..numerals import unambiguous
from ..text import read_text
from .head import Head
from .rows import RefusedCell, TableRow, check_extent

_ONE_ON_EACH_LINE = (".jsonl", ".ndjson")
_KEYS_OF_THE_LIST = ("boats", "records", "data", "rows")
_KEYS_OF_A_DECLARATION = {"value", "reference"}
_NO_SUCH_ITEM = "none"
_LARGEST_FILE = 200 * limits.MEGABYTE  # Unlike other tables, it is read whole.


class _Object(dict[str, object]):
    """json itself would keep the last of two values of one key, and say nothing."""

    def __init__(self, pairs: list[tuple[str, object]]) -> None:
        super().__init__()
        for key, value in pairs:
            if key in self:
                self[key] = _refused("the record gives it twice", "Keep one.")
            else:
                self[key] = value


class _Record(NamedTuple):
    """`cells` are by heading. `lists` holds the names of the items of each list that the record gives."""

    cells: dict[str, str]
    lists: dict[str, list[str]]


def holds_records(path: Path) -> bool:
    """A .json file may be one boat instead. One that cannot be read is left for the reader of boats to refuse."""
    if path.suffix.lower() != ".json":
        return path.suffix.lower() in _ONE_ON_EACH_LINE
    try:
        text = read_text(path, _LARGEST_FILE)
        return text.lstrip().startswith("[") or _list_in(_parsed(text, Where(str(path)))) is not None
    except InputError:
        return False


def read_records(path: Path) -> tuple[Head, list[TableRow]]:
    """The `line` of a row is its line in a file that has one record on each, and otherwise its position from 1."""
    file = str(path)
    records = {number: _record(value, number, file) for number, value in _numbered_values(path)}
    headings = tuple(dict.fromkeys(heading for record in records.values() for heading in record.cells))
    if len(headings) > limits.COLUMNS:
        found = f"the records have more than {limits.COLUMNS} different keys"
        raise InputError(Problem(Where(file), "", found, "Give every boat the same keys."))
    check_extent(Where(file), limits.FLEET, len(records), len(records) * len(headings))
    _deny_absent_items(list(records.values()))
    rows = [
        TableRow(number, tuple(record.cells.get(heading, "") for heading in headings))
        for number, record in records.items()
    ]
    return Head(Where(file), headings), rows


def _numbered_values(path: Path) -> Iterator[tuple[int, object]]:
    text = read_text(path, _LARGEST_FILE)
    if path.suffix.lower() not in _ONE_ON_EACH_LINE:
        yield from enumerate(_list_in(_parsed(text, Where(str(path)))) or (), start=1)
        return
    for number, line in enumerate(text.split("\n"), start=1):
        if line.strip():
            yield number, _parsed(line, Where(str(path), number))


def _parsed(text: str, where: Where) -> object:
    """Numbers stay as text, which is how a table's cells are read."""
    try:
        return json.loads(
            text, object_pairs_hook=_Object, parse_int=str, parse_float=unambiguous, parse_constant=_constant
        )
    except json.JSONDecodeError as error:
        at = Where(where.file, where.line or error.lineno)
        raise InputError(Problem(at, "", f"this is not JSON ({error.msg})", "Export the file again.")) from None
    except RecursionError:
        raise InputError(Problem(where, "", "it is nested too deeply", "Check that it is the right file.")) from None


def _constant(name: str) -> str:
    return "" if name == "NaN" else name  # Python writes NaN for an empty cell.


def _list_in(root: object) -> list[object] | None:
    if isinstance(root, list):
        return root
    if not isinstance(root, dict):
        return None
    lists = [root[key] for key in _KEYS_OF_THE_LIST if isinstance(root.get(key), list)]
    return lists[0] if len(lists) == 1 else None


def _record(value: object, number: int, file: str) -> _Record:
    if not isinstance(value, dict):
        remedy = 'Write each boat as in {"name": "Auk", "L_H": 9.9}.'
        raise InputError(Problem(Where(file), f"record {number}", "it has no keys", remedy))
    record = _Record({}, {})
    for key, below in value.items():
        _enter(record, (key,), below)
    return record


def _enter(record: _Record, path: tuple[str, ...], value: object) -> None:
    heading = " ".join(_encodable(".".join(path)).split())
    if len(path) > limits.NESTING:
        record.cells[heading] = _refused("it is nested too deeply", "Give one value.")
    elif isinstance(value, dict) and "value" in value and value.keys() <= _KEYS_OF_A_DECLARATION:
        _enter(record, path, value["value"])
    elif isinstance(value, dict):
        for key, below in value.items():
            _enter(record, (*path, key), below)
    elif isinstance(value, list) and value:
        _enter_items(record, heading, path, value)
    elif heading in record.cells:
        record.cells[heading] = _refused("the record gives it twice", "Keep one.")
    else:
        record.cells[heading] = _cell(value)


def _enter_items(record: _Record, heading: str, path: tuple[str, ...], values: list[object]) -> None:
    items = {item["name"]: item for item in values if isinstance(item, dict) and isinstance(item.get("name"), str)}
    if len(items) < len(values) or any("." in name for name in items):
        remedy = "Give each item a name of its own, without a dot. For a curve, name its file."
        record.cells[heading] = _refused("this list cannot be read in a record", remedy)
        return
    record.lists[heading] = list(items)
    for name, item in items.items():
        _enter(record, (*path, name), True)
        _enter(record, (*path, name), {key: value for key, value in item.items() if key != "name"})


def _cell(value: object) -> str:
    if isinstance(value, RefusedCell):
        return value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if value == []:
        return _NO_SUCH_ITEM
    return _encodable(str(value)).strip()


def _encodable(text: str) -> str:
    """JSON can spell half a character, which no table can hold."""
    return text.encode(errors="replace").decode()


def _refused(found: str, remedy: str) -> RefusedCell:
    return RefusedCell("?", Unreadable(found, remedy))


def _deny_absent_items(records: list[_Record]) -> None:
    """A record's list is whole. In a table, the empty cells of another boat's item would say that it is unknown."""
    every_item: dict[str, set[str]] = defaultdict(set)
    for record in records:
        for heading, names in record.lists.items():
            every_item[heading].update(names)
    for record in records:
        for heading, names in record.lists.items():
            for absent in every_item[heading].difference(names):
                record.cells[f"{heading}.{absent}"] = _NO_SUCH_ITEM

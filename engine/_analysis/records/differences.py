"""How the results in a record differ from those that are worked out again."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from ..._language.arithmetic import TOLERANCE

Results: TypeAlias = dict[str, Any]
Row: TypeAlias = dict[str, Any]


class _Columns(NamedTuple):
    """`identity` tells one row of a list from another, and `substance` is what in it is a result, not wording."""

    identity: tuple[str, ...]
    substance: tuple[str, ...]


_PLACE = ("option", "category", "condition", "item")
_LISTS = {
    "routes": _Columns(("option", "category"), ("status",)),
    "values": _Columns(("symbol", *_PLACE), ("value", "unit")),
    "checks": _Columns(("clause", "method", *_PLACE), ("status", "actual", "operator", "required", "margin", "unit")),
    "missing": _Columns(("key",), ()),
    "notices": _Columns(("kind", "clause"), ("certain",)),
}
_NAMED_IN_LABEL = ("clause", "option", "category")
_VERDICT = ("name", "rules", "category", "option", "best_possible", "caveat", "strict", "settings")
# Paths are written in the manner of the system.
_NEVER_COMPARED = ("record", "notes", "file")
_ABSENT = "absent"
PROVISIONAL = "provisional"


@dataclass(frozen=True, kw_only=True)
class Difference:
    """One result that did not come out as recorded. A row that only one side has is "absent" on the other."""

    key: str
    recorded: object
    recomputed: object


class _Pair(NamedTuple):
    label: str
    old: Row | None
    new: Row | None


def differences_to_the_letter(recorded: Results, results: Results) -> Iterator[Difference]:
    """For a record that this very code wrote, under these very rules."""
    for key in dict.fromkeys([*_VERDICT, *_LISTS, *results]):
        old, new = recorded.get(key, _ABSENT), results[key]
        if key in _LISTS and _is_table(old):
            for pair in _pairs(key, old, new):
                yield from list(_in_substance(key, pair)) or _in_wording(key, pair)
        elif key not in _NEVER_COMPARED and not _same(old, new):
            yield Difference(key=key, recorded=old, recomputed=new)


def differences_in_substance(recorded: Results, results: Results) -> Iterator[Difference]:
    """For a record of another build, which may word things anew, check more, and work out other values on the way."""
    was, now = _verdict_of(recorded), _verdict_of(results)
    yield from (
        Difference(key=key, recorded=was[key], recomputed=now[key]) for key in now if not _same(was[key], now[key])
    )
    if damaged := [key for key in _LISTS if not _is_table(recorded.get(key))]:
        yield from (
            Difference(key=key, recorded=recorded.get(key, _ABSENT), recomputed=results[key]) for key in damaged
        )
        return
    pairs = {key: list(_pairs(key, recorded[key], results[key])) for key in _LISTS}
    added_checks = [pair.new for pair in pairs["checks"] if pair.new and not _is_decided(pair.old)]
    for key in _LISTS:
        for pair in pairs[key]:
            if _must_come_out_again(key, pair, added_checks):
                yield from _in_substance(key, pair)


def _verdict_of(results: Results) -> Results:
    verdict = {key: results.get(key, _ABSENT) for key in (*_VERDICT, PROVISIONAL, "out_of_scope")}
    # The rules that make a verdict provisional may be others in another release, and a reason may be worded anew.
    if isinstance(verdict[PROVISIONAL], list):
        verdict[PROVISIONAL] = bool(verdict[PROVISIONAL])
    if isinstance(verdict["out_of_scope"], dict):
        verdict["out_of_scope"] = f"by clause {verdict['out_of_scope'].get('clause')}"
    return verdict


def _must_come_out_again(name: str, pair: _Pair, added_checks: list[Row]) -> bool:
    """What the record decided must stand. What it lacks or leaves open counts only through the verdict."""
    _, old, new = pair
    if old is None or name == "missing":
        return False
    if name == "values":
        return new is not None
    if name == "notices":
        return old.get("kind") != "note" and old.get("certain") is not False
    if name == "routes" and new is not None and new["status"] != "pass":
        outcome = ("option", "category", "status")
        if any(_agree(check, new, outcome) for check in added_checks):
            return False  # The option has only followed a check that is new.
    return _is_decided(old)


def _is_decided(row: Row | None) -> bool:
    return row is not None and row.get("status") not in ("unknown", "not_applicable")


def _in_substance(name: str, pair: _Pair) -> Iterator[Difference]:
    (label, old, new), (identity, substance) = pair, _LISTS[name]
    if old is None or new is None:
        shown = (*substance, *identity)[0]
        first, second = (_ABSENT if row is None else row.get(shown) for row in (old, new))
        yield Difference(key=f"{name}[{label}]", recorded=first, recomputed=second)
        return
    for key in substance:
        if not _same(old.get(key), new[key]):
            yield Difference(key=f"{name}[{label}].{key}", recorded=old.get(key), recomputed=new[key])


def _in_wording(name: str, pair: _Pair) -> Iterator[Difference]:
    label, old, new = pair
    assert old is not None and new is not None
    for key in new:
        if key not in _NEVER_COMPARED and not _same(old.get(key), new[key]):
            yield Difference(key=f"{name}[{label}].{key}", recorded=old.get(key), recomputed=new[key])


def _pairs(name: str, recorded: list[Row], recomputed: list[Row]) -> Iterator[_Pair]:
    identity, substance = _LISTS[name]
    groups: dict[str, tuple[list[Row], list[Row]]] = defaultdict(lambda: ([], []))
    for side, rows in enumerate((recorded, recomputed)):
        for row in rows:
            groups[_label(row, identity)][side].append(row)
    for label, (old_rows, new_rows) in groups.items():
        for number, (old, new) in enumerate(_partners(old_rows, new_rows, substance), start=1):
            yield _Pair(label if number == 1 else f"{label}, no. {number}", old, new)


def _partners(
    old_rows: list[Row], new_rows: list[Row], substance: tuple[str, ...]
) -> list[tuple[Row | None, Row | None]]:
    """A new check may stand anywhere among those of its clause, so the most alike are paired first."""
    free = list(new_rows)
    partners: dict[int, Row] = {}
    for keys in (("title", *substance), ("title",), substance, ()):
        for position, old in enumerate(old_rows):
            if position in partners:
                continue
            match = next((index for index, new in enumerate(free) if _agree(old, new, keys)), None)
            if match is not None:
                partners[position] = free.pop(match)
    return [*((old, partners.get(position)) for position, old in enumerate(old_rows)), *((None, new) for new in free)]


def _label(row: Row, identity: tuple[str, ...]) -> str:
    return ", ".join(
        f"{key} {row[key]}" if key in _NAMED_IN_LABEL else str(row[key]) for key in identity if row.get(key)
    )


def _is_table(rows: object) -> bool:
    return isinstance(rows, list) and all(isinstance(row, dict) for row in rows)


def _agree(old: Row, new: Row, keys: tuple[str, ...]) -> bool:
    return all(_same(old.get(key), new.get(key)) for key in keys)


def _same(old: object, new: object) -> bool:
    """Numbers may differ in their last digits from one machine to another."""
    if isinstance(new, float) and isinstance(old, int | float) and not isinstance(old, bool):
        return math.isclose(float(str(old)), new, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_same, old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_same(old[key], new[key]) for key in new)
    return old == new and isinstance(old, bool) == isinstance(new, bool)

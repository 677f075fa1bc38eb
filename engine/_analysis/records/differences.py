"""How the results in a record differ from those that are worked out again."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from ..._evaluation.checks import NOT_APPLICABLE, PASS, UNDECIDED
from ..._evaluation.notices import NOTE
from ..._language.arithmetic import TOLERANCE
from .record import JsonObject

PROVISIONAL = "provisional"

_Entry: TypeAlias = JsonObject
"""One route, value, check, missing input or notice."""


class _ListKeys(NamedTuple):
    """`identity` tells one entry of a list from another, and `substance` is what in it is a result, not wording."""

    identity: tuple[str, ...]
    substance: tuple[str, ...]


_PLACE = ("option", "category", "condition", "item")
_LISTS = {
    "routes": _ListKeys(("option", "category"), ("status",)),
    "values": _ListKeys(("symbol", *_PLACE), ("value", "unit")),
    "checks": _ListKeys(("clause", "method", *_PLACE), ("status", "actual", "operator", "required", "margin", "unit")),
    "missing": _ListKeys(("key",), ()),
    "notices": _ListKeys(("kind", "clause"), ("certain",)),
}
_NAMED_IN_LABEL = ("clause", "option", "category")
_VERDICT = ("name", "rules", "category", "option", "best_possible", "caveat", "strict", "settings")
_NEVER_COMPARED = ("record", "notes", "file")  # These hold paths, which each system writes in its own way.
_ABSENT = "absent"


class ChangedResult(NamedTuple):
    """One result that did not come out as recorded. An entry that only one side has is "absent" on the other."""

    key: str
    recorded: object
    recomputed: object


class _EntryPair(NamedTuple):
    """An entry of the list `name` as it was recorded, and as it is now. Either may be lacking."""

    name: str
    label: str
    old: _Entry | None
    new: _Entry | None

    @property
    def key(self) -> str:
        return f"{self.name}[{self.label}]"


def differences_to_the_letter(recorded: JsonObject, results: JsonObject) -> Iterator[ChangedResult]:
    """For a record that this very code wrote, under these very rules."""
    for key in dict.fromkeys([*_VERDICT, *_LISTS, *results]):
        old = recorded.get(key, _ABSENT)
        if key in _LISTS and _is_list_of_entries(old):
            for pair in _pairs(key, old, results[key]):
                # Where a figure differs, the words that quote it do too, and would add nothing.
                yield from _in_substance(pair) or _in_wording(pair)
        elif key not in _NEVER_COMPARED and not _same(old, results[key]):
            yield ChangedResult(key, old, results[key])


def differences_in_substance(recorded: JsonObject, results: JsonObject) -> Iterator[ChangedResult]:
    """For a record of another build, which may word things anew, check more, and work out other values on the way."""
    old_verdict = _verdict_of(recorded)
    for key, new in _verdict_of(results).items():
        if not _same(old_verdict[key], new):
            yield ChangedResult(key, old_verdict[key], new)
    damaged = [name for name in _LISTS if not _is_list_of_entries(recorded.get(name))]
    for name in damaged:
        yield ChangedResult(name, recorded.get(name, _ABSENT), results[name])
    if damaged:
        return
    pairs = [pair for name in _LISTS for pair in _pairs(name, recorded[name], results[name])]
    added_checks = [pair.new for pair in pairs if pair.name == "checks" and pair.new and not _is_decided(pair.old)]
    for pair in pairs:
        if _must_come_out_again(pair, added_checks):
            yield from _in_substance(pair)


def _verdict_of(results: JsonObject) -> JsonObject:
    verdict = {key: results.get(key, _ABSENT) for key in (*_VERDICT, PROVISIONAL, "out_of_scope")}
    # The first records have neither of these keys.
    verdict["intended"] = results.get("intended")
    verdict["stated"] = results.get("stated", [])
    # The rules that make a verdict provisional may be others in another release, and a reason may be worded anew.
    if isinstance(verdict[PROVISIONAL], list):
        verdict[PROVISIONAL] = bool(verdict[PROVISIONAL])
    if isinstance(verdict["out_of_scope"], dict):
        verdict["out_of_scope"] = f"by clause {verdict['out_of_scope'].get('clause')}"
    return verdict


def _must_come_out_again(pair: _EntryPair, added_checks: list[_Entry]) -> bool:
    """What the record decided must stand. What it lacks or leaves open counts only through the verdict."""
    if pair.old is None or pair.name == "missing":
        return False
    if pair.name == "values":
        return pair.new is not None
    if pair.name == "notices":
        return pair.old.get("kind") != NOTE and pair.old.get("certain") is not False
    if pair.name == "routes" and pair.new is not None and _follows_one_of(pair.new, added_checks):
        return False
    return _is_decided(pair.old)


def _follows_one_of(route: _Entry, checks: list[_Entry]) -> bool:
    """Whether one of these checks explains why the route does not pass."""
    if route["status"] == PASS:
        return False
    return any(_agree(check, route, ("option", "category", "status")) for check in checks)


def _is_decided(entry: _Entry | None) -> bool:
    return entry is not None and entry.get("status") not in (UNDECIDED, NOT_APPLICABLE)


def _in_substance(pair: _EntryPair) -> list[ChangedResult]:
    identity, substance = _LISTS[pair.name]
    if pair.old is not None and pair.new is not None:
        return _in_keys(pair, substance)
    shown = (*substance, *identity)[0]
    recorded = _ABSENT if pair.old is None else pair.old.get(shown)
    recomputed = _ABSENT if pair.new is None else pair.new.get(shown)
    return [ChangedResult(pair.key, recorded, recomputed)]


def _in_wording(pair: _EntryPair) -> list[ChangedResult]:
    return _in_keys(pair, [key for key in pair.new or {} if key not in _NEVER_COMPARED])


def _in_keys(pair: _EntryPair, keys: Iterable[str]) -> list[ChangedResult]:
    old = pair.old or {}
    new = pair.new or {}
    return [
        ChangedResult(f"{pair.key}.{key}", old.get(key), new[key]) for key in keys if not _same(old.get(key), new[key])
    ]


def _pairs(name: str, recorded: list[_Entry], recomputed: list[_Entry]) -> Iterator[_EntryPair]:
    identity, substance = _LISTS[name]
    old_by_label = _by_label(recorded, identity)
    new_by_label = _by_label(recomputed, identity)
    for label in dict.fromkeys([*old_by_label, *new_by_label]):
        partners = _partners(old_by_label[label], new_by_label[label], substance)
        for number, (old, new) in enumerate(partners, start=1):
            yield _EntryPair(name, label if number == 1 else f"{label}, no. {number}", old, new)


def _by_label(entries: list[_Entry], identity: tuple[str, ...]) -> dict[str, list[_Entry]]:
    """A label reads like `clause 6.4, option 1, category A, loaded_arrival`."""
    by_label = defaultdict(list)
    for entry in entries:
        keys = [key for key in identity if entry.get(key)]
        parts = [f"{key} {entry[key]}" if key in _NAMED_IN_LABEL else str(entry[key]) for key in keys]
        by_label[", ".join(parts)].append(entry)
    return by_label


def _partners(
    recorded: list[_Entry], recomputed: list[_Entry], substance: tuple[str, ...]
) -> Iterator[tuple[_Entry | None, _Entry | None]]:
    """A new check may stand anywhere among those of its clause, so the most alike are paired first."""
    unpaired = list(recomputed)
    partners: dict[int, _Entry] = {}
    for alike_in in (("title", *substance), ("title",), substance, ()):
        for position, old in enumerate(recorded):
            if position in partners:
                continue
            match = next((index for index, new in enumerate(unpaired) if _agree(old, new, alike_in)), None)
            if match is not None:
                partners[position] = unpaired.pop(match)
    for position, old in enumerate(recorded):
        yield old, partners.get(position)
    for new in unpaired:
        yield None, new


def _is_list_of_entries(entries: object) -> bool:
    return isinstance(entries, list) and all(isinstance(entry, dict) for entry in entries)


def _agree(old: _Entry, new: _Entry, keys: tuple[str, ...]) -> bool:
    return all(_same(old.get(key), new.get(key)) for key in keys)


def _same(old: object, new: object) -> bool:
    """Numbers may differ in their last digits from one machine to another."""
    if isinstance(old, bool) != isinstance(new, bool):
        return False  # Python takes true for 1.
    if isinstance(old, int | float) and isinstance(new, float):
        # By way of text, a whole number too large for a float becomes infinity, and raises nothing.
        return math.isclose(float(str(old)), new, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_same, old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_same(old[key], new[key]) for key in new)
    return old == new

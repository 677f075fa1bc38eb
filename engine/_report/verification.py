"""Whether a record is as it was written, and whether its results follow from its inputs."""

from __future__ import annotations

import json
import math
import os
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from .._assessment.results import JSON_FORMAT
from .._errors import InputError
from .._language.values import TOLERANCE
from .._version import __version__

# What tells one row of a list from another, and what in it is a result rather than wording.
_PLACE = ("option", "category", "condition", "item")
_NAMED = ("clause", "option", "category")
_LISTS = {
    "routes": (("option", "category"), ("status",)),
    "values": (("symbol", *_PLACE), ("value", "unit")),
    "checks": (("clause", "method", *_PLACE), ("status", "actual", "operator", "required", "margin", "unit")),
    "missing": (("key",), ()),
    "notices": (("kind", "clause"), ("certain",)),
}
_VERDICT = ("name", "rules", "category", "option", "best_possible")
# Paths are written in the manner of the system.
_NEVER_COMPARED = ("record", "notes", "file")
_ABSENT = "absent"


@dataclass(frozen=True, kw_only=True)
class Difference:
    """One result that did not come out as recorded. A row that only one side has is "absent" on the other."""

    key: str
    recorded: object
    recomputed: object


@dataclass(frozen=True, kw_only=True)
class Verification:
    """A record is `verified` if it is unchanged and its results come out again, even under rules that have changed.

    `record_changed` goes by its digests, which anyone can make anew; the `differences` do not rely on them.
    `refusals` say why its inputs could not be assessed at all. `inputs_sha256` is that of the inputs as they are now.
    """

    verified: bool
    record_changed: bool
    inputs_changed: bool
    rules_changed: bool
    recorded_version: str
    version: str
    inputs_sha256: str
    name: str | None
    rules: str | None
    category: str | None
    differences: tuple[Difference, ...]
    refusals: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        """What `righting verify --json` prints."""
        return {"format": JSON_FORMAT, **json.loads(json.dumps(asdict(self)), parse_constant=str)}


def verify(record: str | os.PathLike[str]) -> Verification:
    """Works out a JSON record again from that file alone. Raises InputError if it is no record."""
    from .record import digest_of, results_of, seal_of, shipped_digest
    from .replay import read_record, replay

    recorded = read_record(Path(record))
    head = recorded["record"]
    results: dict[str, Any] = {}
    refusals: tuple[str, ...] = ()
    try:
        results = results_of(replay(head["inputs"]))
    except InputError as error:
        refusals = tuple(map(str, error.problems))
    rules_changed = any(shipped_digest(name) != digest for name, digest in head["rules_sha256"].items())
    inputs_sha256 = digest_of(head["inputs"])
    inputs_changed = inputs_sha256 != head["inputs_sha256"]
    # Another release may word things anew, and work out other values on the way.
    to_the_letter = head["version"] == __version__ and not (rules_changed or inputs_changed)
    differences = tuple(_differences(recorded, results, to_the_letter)) if results else ()
    record_changed = inputs_changed or seal_of(recorded) != head["sha256"]
    return Verification(
        verified=not (record_changed or differences or refusals),
        record_changed=record_changed,
        inputs_changed=inputs_changed,
        rules_changed=rules_changed,
        recorded_version=head["version"],
        version=__version__,
        inputs_sha256=inputs_sha256,
        name=results.get("name"),
        rules=results.get("rules"),
        category=results.get("category"),
        differences=differences,
        refusals=refusals,
    )


def _differences(recorded: dict[str, Any], results: dict[str, Any], to_the_letter: bool) -> Iterator[Difference]:
    for key in dict.fromkeys([*_VERDICT, *_LISTS, *(results if to_the_letter else ())]):
        old, new = recorded.get(key, _ABSENT), results[key]
        if key in _LISTS and isinstance(old, list) and all(isinstance(row, dict) for row in old):
            yield from _row_differences(key, old, new, to_the_letter)
        elif key not in _NEVER_COMPARED and not _same(old, new):
            yield Difference(key=key, recorded=old, recomputed=new)


def _row_differences(
    name: str, recorded: list[dict[str, Any]], recomputed: list[dict[str, Any]], to_the_letter: bool
) -> Iterator[Difference]:
    identity, substance = _LISTS[name]
    old_rows, new_rows = _by_identity(recorded, identity), _by_identity(recomputed, identity)
    for label in {**old_rows, **new_rows}:
        old, new = old_rows.get(label), new_rows.get(label)
        if old is not None and new is not None:
            changed = [key for key in new if key not in _NEVER_COMPARED and not _same(old.get(key), new[key])]
            for key in [key for key in changed if key in substance] or (changed if to_the_letter else ()):
                yield Difference(key=f"{name}[{label}].{key}", recorded=old.get(key), recomputed=new[key])
        elif to_the_letter or name != "values":
            first, second = (_ABSENT if row is None else row.get((*substance, *identity)[0]) for row in (old, new))
            yield Difference(key=f"{name}[{label}]", recorded=first, recomputed=second)


def _by_identity(rows: list[dict[str, Any]], identity: tuple[str, ...]) -> dict[str, dict[str, Any]]:
    seen: Counter[str] = Counter()
    labelled = {}
    for row in rows:
        named = (f"{key} {row[key]}" if key in _NAMED else str(row[key]) for key in identity if row.get(key))
        label = ", ".join(named)
        seen[label] += 1
        labelled[label if seen[label] == 1 else f"{label}, no. {seen[label]}"] = row
    return labelled


def _same(old: object, new: object) -> bool:
    """Numbers may differ in their last digits from one machine to another."""
    if isinstance(new, float) and isinstance(old, int | float) and not isinstance(old, bool):
        return math.isclose(float(str(old)), new, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_same, old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_same(old[key], new[key]) for key in new)
    return old == new and isinstance(old, bool) == isinstance(new, bool)

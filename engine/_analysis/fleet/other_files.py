"""The files in a folder of boats that are plainly something else: our own records, results and rules, and curves."""

from __future__ import annotations

import json
from pathlib import Path

from ..._base.errors import InputError
from ..._reading import document, limits
from ..._reading.curves import parse_curve
from ..._reading.text import read_bytes, read_text
from ..._ruleset.catalogue import MANIFEST

# The keys that mark each kind of file. One is seldom enough: a boat with a mistyped key must still get its error.
_MARKS = {
    "records": [{"record", "checks"}],
    "results": [
        {"routes", "checks"},
        {"count", "bad_rows"},
        {"old", "new", "changes"},
        {"verified", "differences"},
        {"heading", "steps"},
        {"upright", "curve"},
        {"rule_sets", "format"},
        {"clauses", "rules"},
    ],
    "rules": [{"id", "extends"}, {"id", "rules"}, {"clause", "title"}],
}
# These hold nothing else.
_SHORT_RESULTS = ({"format", "boat"}, {"format", "draft"})


def kind_of_other_file(path: Path, root: document.Mapping | None) -> str | None:
    """None if it may be a boat. `root` is what the file holds, if it could be read as a boat file."""
    if path.name == MANIFEST:
        return "rules"
    content = root if root is not None else _large_json(path)
    keys = set(content) if isinstance(content, dict) else set()
    for kind, marks in _MARKS.items():
        if any(mark <= keys for mark in marks):
            return kind
    if "clause" in keys and path.with_name(MANIFEST).is_file():
        return "rules"
    if keys in _SHORT_RESULTS:
        return "results"
    # A boat file may hold a curve of its own.
    if path.suffix.lower() == ".json" and keys.isdisjoint(("format", "conditions")) and _is_curve(path):
        return "curves"
    return None


def _is_curve(path: Path) -> bool:
    try:
        parse_curve(read_bytes(path, limits.CURVE_BYTES), str(path))
    except InputError:
        return False
    return True


def _large_json(path: Path) -> object:
    """A record or the results of a fleet may be far beyond the limits of a boat file."""
    if path.suffix.lower() != ".json":
        return None
    try:
        return json.loads(read_text(path, limits.FLEET.size))
    except (InputError, ValueError, RecursionError):
        return None

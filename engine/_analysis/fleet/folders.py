"""A folder of boat files as a fleet. Our own records, results and rules are passed over, and so are curves."""

from __future__ import annotations

import json
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..._base.errors import InputError, Problem, Where
from ..._base.words import listed
from ..._boat.assessing import inputs_of
from ..._boat.boat import BoatFile, read_boat
from ..._boat.layout import CONDITIONS, FORMAT
from ..._language.values import Rows
from ..._reading import limits
from ..._reading.curves import parse_curve
from ..._reading.text import read_bytes, read_text
from ..._ruleset import companions
from ..._ruleset.catalogue import MANIFEST
from ..._ruleset.model import Rulebook
from .blocks import Batch, BoatBlock, BoundBlock
from .declared import Declared

BOAT_FILES = (".yaml", ".yml", ".json")
_FILES_IN_A_BLOCK = 50
_FILES_NAMED = 10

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
# The JSON of `new` and of `rules new` holds these keys and no others.
_SHORT_RESULTS = ({"format", "boat"}, {"format", "draft"})


class _FolderEntry(NamedTuple):
    """A file that may be a boat, with the boat or with why it could not be read."""

    path: Path
    content: BoatFile | InputError

    @property
    def name(self) -> str:
        return self.content.name if isinstance(self.content, BoatFile) else self.path.stem


class FileBlock:
    """Boat files seldom have the same items, so each is a batch of its own."""

    def __init__(self, entries: list[_FolderEntry], first_number: int, declared: Declared) -> None:
        self._entries = entries
        self._declared = declared
        self.numbers: Rows = np.arange(len(entries)) + first_number
        self.names = [entry.name for entry in entries]

    def where(self, row: int) -> Where:
        return Where(str(self._entries[row].path))

    def boat(self, row: int, book: Rulebook) -> BoatFile:
        content = self._entries[row].content
        if isinstance(content, InputError):
            raise content
        return self._declared.added_to(content, book)

    def bind(self, book: Rulebook, rows: Rows) -> BoundBlock:
        bound = BoundBlock()
        for row in rows.tolist():
            try:
                inputs = inputs_of(self.boat(row, book), book)
            except InputError as error:
                bound.problems[row] = list(error.problems)
            else:
                bound.batches.append(Batch(np.array([row]), inputs))
                bound.notes[row] = list(inputs.notes)
        for path, content in self._entries:
            bound.files.update(content.files() if isinstance(content, BoatFile) else [path])
        return bound


def blocks_of_folder(folder: Path, declared: Declared, notes: list[str]) -> Iterator[BoatBlock]:
    """The boat files in the folder and below it, in the order of their paths. `notes` name what is passed over."""
    entries = _boat_files(folder, notes)
    count = 0
    while some := list(islice(entries, _FILES_IN_A_BLOCK)):
        yield FileBlock(some, count + 1, declared)
        count += len(some)
    if not count:
        raise InputError(Problem(Where(str(folder)), "", "the folder holds no boat file", "Name a table in it."))


def _boat_files(folder: Path, notes: list[str]) -> Iterator[_FolderEntry]:
    passed_over: dict[str, list[str]] = {}
    for path in sorted(folder.rglob("*")):
        below_folder = path.relative_to(folder)
        is_hidden = any(part.startswith(".") for part in below_folder.parts)
        if is_hidden or path.suffix.lower() not in BOAT_FILES or not path.is_file():
            continue
        entry = _read_entry(path)
        kind = _kind_of_other_file(entry)
        if kind is None:
            yield entry
        else:
            passed_over.setdefault(kind, []).append(below_folder.as_posix())
    for kind, names in passed_over.items():
        names.sort(key=lambda name: name.count("/"))  # A folder of rules must not crowd out the files beside it.
        notes.append(f"{folder}: passed over as {kind}, not boats: {listed(names, most=_FILES_NAMED)}")


def _read_entry(path: Path) -> _FolderEntry:
    try:
        return _FolderEntry(path, read_boat(path))
    except InputError as error:
        return _FolderEntry(path, error)


def _kind_of_other_file(entry: _FolderEntry) -> str | None:
    """What the file plainly is, if not a boat."""
    if entry.path.name == MANIFEST:
        return "rules"
    keys = _keys_of(entry)
    for kind, marks in _MARKS.items():
        if any(mark <= keys for mark in marks):
            return kind
    if _is_file_of_rule_set(entry.path, keys):
        return "rules"
    if keys in _SHORT_RESULTS:
        return "results"
    # A boat file may hold a curve of its own.
    if _is_json(entry.path) and keys.isdisjoint((FORMAT, CONDITIONS)) and _is_curve(entry.path):
        return "curves"
    return None


def _is_file_of_rule_set(path: Path, keys: set[str]) -> bool:
    """A rule, or a file that holds only what goes with the rules. A boat's `hull` does not stand alone."""
    is_companion = bool(keys) and keys <= set(companions.KEYS)
    return ("clause" in keys or is_companion) and path.with_name(MANIFEST).is_file()


def _keys_of(entry: _FolderEntry) -> set[str]:
    if isinstance(entry.content, BoatFile):
        return set(entry.content.root)
    if not _is_json(entry.path):
        return set()
    # A record or the results of a fleet may be far beyond the limits of a boat file.
    try:
        content = json.loads(read_text(entry.path, limits.FLEET.size))
    except (InputError, ValueError, RecursionError):
        return set()
    return set(content) if isinstance(content, dict) else set()


def _is_json(path: Path) -> bool:
    return path.suffix.lower() == ".json"


def _is_curve(path: Path) -> bool:
    try:
        parse_curve(read_bytes(path, limits.CURVE_BYTES), str(path))
    except InputError:
        return False
    return True

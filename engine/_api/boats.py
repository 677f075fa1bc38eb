"""Boat files, for Python."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TypeAlias

from .._boat.boat import BoatFile, read_boat
from .._reading.tables.json_records import holds_records

_SUFFIXES_OF_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


class Boat:
    """A boat, ready to be assessed under any rule set. `load_boat` makes one."""

    def __init__(self, file: BoatFile) -> None:
        self._file = file

    @property
    def name(self) -> str:
        return self._file.name

    def __repr__(self) -> str:
        return f"<Boat {self.name!r}>"


BoatSource: TypeAlias = Boat | str | os.PathLike[str] | Mapping[str, object]


def load_boat(source: str | os.PathLike[str] | Mapping[str, object]) -> Boat:
    """A boat from a YAML or JSON file, or from a mapping with the same keys. Raises InputError."""
    return Boat(read_boat(source))


def names_a_fleet(path: str) -> bool:
    """Whether a path that was given for one boat is plainly that of many."""
    return os.path.isdir(path) or path.lower().endswith(_SUFFIXES_OF_TABLES) or holds_records(Path(path))


def file_of(boat: BoatSource) -> BoatFile:
    """What lies behind a Boat, for the rest of the API."""
    if isinstance(boat, Boat):
        return boat._file  # noqa: SLF001
    return read_boat(boat)

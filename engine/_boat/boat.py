"""A boat file as it was read, before any rule set gives its keys a meaning."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from .._base.errors import InputError, Problem
from .._base.files import named_path
from .._reading import document, entries, limits
from .._reading.text import decode, read_bytes

if TYPE_CHECKING:
    from .hull.section import Section

FORMAT = "1"


class Boat:
    """A boat, ready to be assessed under any rule set. `load_boat` makes one."""

    def __init__(self, root: document.Node, path: Path | None, folder: Path) -> None:
        if not isinstance(root, document.Mapping):
            remedy = "It must hold keys such as L_H. `righting new sloop FOLDER` writes one to start from."
            raise InputError(Problem(root.where, "", "this is not a boat file", remedy))
        if (found := entries.text(root, "format", FORMAT)) != FORMAT:
            what, remedy = f"format {found[:40]} is not known to this release", f"It reads format {FORMAT}."
            raise InputError(Problem(root.where_of("format"), "format", what, remedy))
        self._root = root
        self._path = path
        self._folder = folder
        self._attachments: dict[str, bytes] = {}
        self._source: bytes | None = None
        self._hull: Section | None = None

    @property
    def name(self) -> str:
        return entries.text(self._root, "name") or (self._path.stem if self._path else "boat")

    def _locate(self, name: str) -> Path:
        return named_path(self._folder, name)

    def _attachment(self, name: str, limit: int = limits.CURVE_BYTES) -> bytes:
        """A file that the boat names. It is read once, so every rule set sees the same bytes."""
        if name not in self._attachments:
            self._attachments[str(name)] = read_bytes(self._locate(name), limit)
        return self._attachments[name]

    def _files(self) -> list[Path]:
        return [*filter(None, [self._path]), *map(self._locate, self._attachments)]

    def __repr__(self) -> str:
        return f"<Boat {self.name!r}>"


def load_boat(source: str | os.PathLike[str] | Mapping[str, object]) -> Boat:
    """A boat from a YAML or JSON file, or from a mapping with the same keys. Raises InputError."""
    if isinstance(source, Mapping):
        return Boat(document.from_python(source, "boat"), None, Path())
    path = Path(source)
    data = read_bytes(path)
    boat = Boat(document.parse_document(decode(data, str(path)), str(path)), path, path.parent)
    boat._source = data
    return boat

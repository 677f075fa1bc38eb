"""A boat file as it was read, before any rule set gives its keys a meaning."""

from __future__ import annotations

import os
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from .._base.errors import InputError, Problem
from .._base.files import named_path
from .._reading import document, entries, limits
from .._reading.blanks import is_blank
from .._reading.text import decode, read_bytes
from .layout import FORMAT, HULL, NAME

if TYPE_CHECKING:
    from .hull.section import HullSection

FORMAT_VERSION = "1"


class BoatFile:
    """`root` holds its keys. `source` is the bytes of the file, unless the boat was given as a mapping or a row."""

    def __init__(self, root: document.Node, path: Path | None, folder: Path, source: bytes | None = None) -> None:
        if not isinstance(root, document.Mapping):
            remedy = "It must hold keys such as L_H. `righting new sloop FOLDER` writes one to start from."
            raise InputError(Problem(root.where, "", "this is not a boat file", remedy))
        stated_format = entries.text(root, FORMAT, FORMAT_VERSION)
        if stated_format != FORMAT_VERSION:
            found = f"format {stated_format[:40]} is not known to this release"
            raise InputError(Problem(root.where_of(FORMAT), FORMAT, found, f"It reads format {FORMAT_VERSION}."))
        self.root = root
        self.path = path
        self.folder = folder
        self.source = source
        self.attachments: dict[str, bytes] = {}

    @property
    def name(self) -> str:
        fallback = self.path.stem if self.path else "boat"
        return entries.text(self.root, NAME) or fallback

    @property
    def has_hull(self) -> bool:
        return HULL in self.root and not is_blank(self.root[HULL])

    @cached_property
    def hull(self) -> HullSection:
        """Only for a boat that `has_hull`. Raises InputError."""
        from .hull.section import read_section  # The geometry is slow to import, and most boats have no mesh.

        return read_section(self.root, self.attachment)

    def locate(self, name: str) -> Path:
        return named_path(self.folder, name)

    def attachment(self, name: str, limit: int = limits.CURVE_BYTES) -> bytes:
        """A file that the boat names. It is read once, so every rule set sees the same bytes."""
        if name not in self.attachments:
            self.attachments[str(name)] = read_bytes(self.locate(name), limit)
        return self.attachments[name]

    def files(self) -> list[Path]:
        """All that have been read for it."""
        attached = [self.locate(name) for name in self.attachments]
        return [self.path, *attached] if self.path else attached


def read_boat(source: str | os.PathLike[str] | Mapping[str, object]) -> BoatFile:
    """From a YAML or JSON file, or from a mapping with the same keys. Raises InputError."""
    if isinstance(source, Mapping):
        return BoatFile(document.from_python(source, "boat"), None, Path())
    path = Path(source)
    data = read_bytes(path)
    return BoatFile(document.parse_document(decode(data, str(path)), str(path)), path, path.parent, data)

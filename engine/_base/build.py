"""Telling one build of the program from another. The version number cannot: it stays the same between releases."""

from __future__ import annotations

import hashlib
from functools import cache
from importlib import resources
from pathlib import Path

# Everything but the rule sets, which have digests of their own.
_CODE = {
    "righting": ("*.py", "_*/**/*.py"),
    "righting.rules": ("*.json", "*.yaml"),
    "righting.units": ("*.txt", "*.yaml"),
}


@cache
def code_digest() -> str:
    """The same on every system, although a checkout on Windows may have changed the line ends."""
    digest = hashlib.sha256()
    for package, patterns in _CODE.items():
        folder = Path(str(resources.files(package)))
        # Text editors and archivers leave hidden files with the same ending.
        files = [file for pattern in patterns for file in folder.glob(pattern) if not file.name.startswith(".")]
        for file in sorted(files, key=Path.as_posix):
            digest.update(file.read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()

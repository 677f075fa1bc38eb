"""Remembering which rule sets have passed their checks.

jsonschema, pint and networkx take longer to import than an assessment takes. So a set that has passed leaves its
evaluation order in the user's cache folder, under the digest of its files. Any edit changes the digest.
"""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
from pathlib import Path

from .._errors import InputError
from .._files import write_atomically
from .._version import __version__


def _path(digest: str) -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(home) / "righting" / f"{__version__}-{digest}.txt"


def _seal(digest: str, text: str) -> str:
    """The order is used unchecked, so a file that has been damaged or mixed up must count as absent."""
    return hashlib.sha256(f"{digest}{text}".encode()).hexdigest()


def recall(digest: str) -> list[str] | None:
    try:
        seal, _, text = _path(digest).read_text("ascii").partition("\n")
        return list(json.loads(text)) if seal == _seal(digest, text) else None
    except (OSError, ValueError, RuntimeError):
        return None


def remember(digest: str, order: list[str]) -> None:
    with contextlib.suppress(OSError, InputError, RuntimeError):
        _path(digest).parent.mkdir(parents=True, exist_ok=True)
        text = json.dumps(order)
        write_atomically(_path(digest), f"{_seal(digest, text)}\n{text}")

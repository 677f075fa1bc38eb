"""Remembering which rule sets have passed their checks.

jsonschema, pint and networkx take longer to import than an assessment takes. So a set that has passed leaves its
evaluation order in the user's cache folder, under the digests of its files and of the code that checked them. An edit
to either has it checked again.
"""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
from pathlib import Path

from .._base.build import code_digest
from .._base.errors import InputError
from .._base.files import write_atomically


def _path(digest: str) -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(home) / "righting" / f"{code_digest()[:16]}-{digest}.txt"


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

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


def _path(digest: str) -> Path:
    """Raises RuntimeError if the user has no home folder."""
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(home) / "righting" / f"{code_digest()[:16]}-{digest}.txt"


def _seal(digest: str, text: str) -> str:
    """The order is used unchecked, so a file that has been damaged or mixed up must count as absent."""
    return hashlib.sha256(f"{digest}{text}".encode()).hexdigest()


def recall(digest: str) -> list[str] | None:
    """The order of evaluation of the set with this digest, if it has passed before."""
    try:
        seal, _, text = _path(digest).read_text("ascii").partition("\n")
        return list(json.loads(text)) if seal == _seal(digest, text) else None
    except (OSError, ValueError, RuntimeError):
        return None


def remember(digest: str, order: list[str]) -> None:
    """It does not wait for the disk. A file that is only half written fails its seal."""
    text = json.dumps(order)
    with contextlib.suppress(OSError, RuntimeError):
        path = _path(digest)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"{_seal(digest, text)}\n{text}", "ascii")

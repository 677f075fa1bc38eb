"""Remembering which rule sets have passed their checks.

jsonschema, pint and networkx take longer to import than an assessment takes. So a set that has passed leaves its
evaluation order in the user's cache folder, under the digest of its files. Any edit changes the digest.
"""

from __future__ import annotations

import contextlib
import json
import os
from pathlib import Path

from .._errors import InputError
from .._files import write_atomically
from .._version import __version__


def _path(digest: str) -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(home) / "righting" / f"{__version__}-{digest}.json"


def recall(digest: str) -> list[str] | None:
    try:
        order = json.loads(_path(digest).read_bytes())
    except (OSError, ValueError, RuntimeError):
        return None
    return order if isinstance(order, list) and all(isinstance(key, str) for key in order) else None


def remember(digest: str, order: list[str]) -> None:
    with contextlib.suppress(OSError, InputError, RuntimeError):
        _path(digest).parent.mkdir(parents=True, exist_ok=True)
        write_atomically(_path(digest), json.dumps(order))

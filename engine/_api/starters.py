"""Complete, commented boats to start from."""

from __future__ import annotations

import os
from importlib import resources
from pathlib import Path

from .._base.errors import InputError, Problem, Where
from .._base.files import BYTE_ORDER_MARK, write_atomically

BOAT_FILE = "boat.yaml"


def starters() -> dict[str, Path]:
    """Each folder of the examples that holds a boat."""
    folder = Path(str(resources.files("righting.examples")))
    return {path.parent.name: path.parent for path in sorted(folder.glob(f"*/{BOAT_FILE}"))}


def new(kind: str, folder: str | os.PathLike[str]) -> Path:
    """Writes a boat file and its curves into `folder`, and gives its path. No file is ever written over."""
    if kind not in starters():
        raise InputError(Problem(None, kind, "there is no such boat to start from", f"Use {', '.join(starters())}."))
    copies = {Path(folder) / file.name: file for file in sorted(starters()[kind].iterdir()) if file.is_file()}
    if taken := [target for target in copies if os.path.lexists(target)]:
        raise InputError(*(Problem(Where(str(file)), "", "the file exists", "Name another folder.") for file in taken))
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        found = f"the folder cannot be made ({error.strerror})"
        raise InputError(Problem(Where(os.fspath(folder)), "", found, "Name another folder.")) from None
    for target, source in copies.items():
        content = source.read_bytes()
        if target.suffix == ".csv":
            content = BYTE_ORDER_MARK.encode() + content.removeprefix(BYTE_ORDER_MARK.encode())
        write_atomically(target, content)
    return Path(folder) / BOAT_FILE

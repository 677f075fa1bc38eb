"""Complete, commented boats to start from."""

from __future__ import annotations

import os
from importlib import resources
from pathlib import Path

from .._base.errors import InputError, Problem, Where
from .._base.files import BYTE_ORDER_MARK, write_atomically

BOAT_FILE = "boat.yaml"
_ANOTHER_FOLDER = "Name another folder."


def starters() -> dict[str, Path]:
    """Each folder of the examples that holds a boat."""
    folder = Path(str(resources.files("righting.examples")))
    return {path.parent.name: path.parent for path in sorted(folder.glob(f"*/{BOAT_FILE}"))}


def new(kind: str, folder: str | os.PathLike[str]) -> Path:
    """Writes a boat file and its curves into `folder`, and gives its path. No file is ever written over."""
    kinds = starters()
    if kind not in kinds:
        raise InputError(Problem(None, kind, "there is no such boat to start from", f"Use {', '.join(kinds)}."))
    copies = {Path(folder) / file.name: file for file in sorted(kinds[kind].iterdir()) if file.is_file()}
    taken = [target for target in copies if os.path.lexists(target)]
    if taken:
        raise InputError(*(Problem(Where(str(file)), "", "the file exists", _ANOTHER_FOLDER) for file in taken))
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        found = f"the folder cannot be made ({error.strerror})"
        raise InputError(Problem(Where(os.fspath(folder)), "", found, _ANOTHER_FOLDER)) from None
    for target, source in copies.items():
        write_atomically(target, _content_of(source))
    return Path(folder) / BOAT_FILE


def _content_of(file: Path) -> bytes:
    """A CSV file gets a byte-order mark, without which Excel would not read it as UTF-8."""
    content = file.read_bytes()
    if file.suffix != ".csv":
        return content
    mark = BYTE_ORDER_MARK.encode()
    return mark + content.removeprefix(mark)

"""The rule sets that ship with the package. The set `name:edition` lives in the folder `name/edition`."""

from __future__ import annotations

from functools import cache
from importlib import resources
from pathlib import Path

from .._reading import entries
from .._reading.document import read_document

MANIFEST = "ruleset.yaml"


def folder() -> Path:
    return Path(str(resources.files("righting.rules")))


@cache
def shipped() -> dict[str, Path]:
    """Each shipped set's manifest, by its id."""
    return {f"{path.parent.parent.name}:{path.parent.name}": path for path in sorted(folder().glob(f"*/*/{MANIFEST}"))}


@cache
def default_id() -> str:
    """The set that a boat is tried against first. Its scope may refer the boat to another."""
    index = entries.as_mapping(read_document(folder() / "index.yaml"), "default")
    return entries.text(index, "default")

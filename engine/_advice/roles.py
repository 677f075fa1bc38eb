"""The parts that some symbols play in advice, as `rules/advice.yaml` names them."""

from __future__ import annotations

from functools import cache

from .._reading.document import Mapping, read_document
from .._ruleset import catalogue, entries


@cache
def roles(section: str) -> Mapping:
    return entries.mapping(entries.as_mapping(read_document(catalogue.folder() / "advice.yaml"), section), section)

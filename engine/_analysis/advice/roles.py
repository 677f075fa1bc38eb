"""The parts that some symbols play in advice, as `rules/advice.yaml` names them."""

from __future__ import annotations

from functools import cache

from ..._evaluation.inputs import Inputs
from ..._language.values import is_unknown
from ..._reading import entries
from ..._reading.document import read_document
from ..._reading.nodes import Mapping
from ..._ruleset import catalogue


@cache
def roles(section: str) -> Mapping:
    return entries.mapping(entries.as_mapping(read_document(catalogue.folder() / "advice.yaml"), section), section)


def mass_role(name: str) -> str:
    return entries.text(roles("empty_mass"), name)


def mass_tolerance(inputs: Inputs) -> float | None:
    """In per cent, if the boat states it."""
    tolerance: float | None = inputs.values.get((mass_role("tolerance"),))
    return None if is_unknown(tolerance) else tolerance

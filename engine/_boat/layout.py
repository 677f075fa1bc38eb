"""The keys that a rule set gives a boat file."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from .._language.tree import CONDITION
from .._reading import entries
from .._reading.nodes import Mapping, Node
from .._ruleset import catalogue
from .._ruleset.declarations import declare
from .._ruleset.model import Declarations, Input
from .._ruleset.sources import read_sources

CONDITIONS = "conditions"
NAME = "name"
FORMAT = "format"

# These keys belong to no rule set. `_hull/section.py` reads them.
HULL = "hull"
CENTRES = "centres_of_gravity"
POSITION = "position"
_FRAME_KEYS = {
    "units": "The unit that the mesh is drawn in, such as mm",
    "scale": "What the mesh is multiplied by",
    "forward": "The mesh's axis that points forward, such as x or -y",
    "up": "The mesh's axis that points up",
    "mirror": "The mesh is one half, to be mirrored about y = 0",
}
PART_KEYS = {"file": "An STL, OBJ or PLY file", **_FRAME_KEYS}
HULL_KEYS = {
    "mesh": "The hull or hulls, up to the deck",
    **_FRAME_KEYS,
    "add": "Parts that give buoyancy, such as a keel and a watertight coachroof",
    "subtract": "Parts that flood, such as a cockpit",
    "windage_only": "Parts that only the wind meets; [] if there is none",
    "canoe_bottom": "The z of the bottom of the canoe body, or `lowest` for the lowest point of `mesh`",
    "stem_head": "[x, y, z] of the weather deck at the stem, if the mesh has a bulwark there",
    CENTRES: "[x, y, z] in each condition",
    "leave_out": "Keys that are not to be measured on the mesh",
}


@dataclass
class Level:
    """One mapping of a boat file: its top, a group, a condition, or an item of a list."""

    inputs: dict[str, Input] = field(default_factory=dict)
    groups: dict[str, Level] = field(default_factory=dict)
    lists: dict[str, Level] = field(default_factory=dict)
    in_condition: Level | None = None

    def names(self) -> list[str]:
        return [*self.inputs, *self.groups, *self.lists, *([CONDITIONS] if self.in_condition else [])]

    def below(self, key: str) -> Level | None:
        return self.in_condition if key == CONDITIONS else self.groups.get(key) or self.lists.get(key)

    def add(self, spec: Input) -> None:
        level = self.groups.setdefault(spec.group, Level()) if spec.group else self
        level.inputs[spec.file_key] = spec

    def paths(self, above: str = "") -> Iterator[tuple[str, str]]:
        """Each key, with the path of the level that holds it."""
        for key in self.names():
            yield key, above
            if inner := self.below(key):
                yield from inner.paths(f"{above}.{key}".lstrip("."))


def item_label(item: Node, number: int) -> str:
    """Its name, or else its place in the list, counted from 1."""
    return (entries.text(item, NAME) if isinstance(item, Mapping) else "") or f"#{number}"


def layout_of(declared: Declarations) -> Level:
    top = Level()

    def level_of(lists: tuple[str, ...]) -> Level:
        level = top
        for name in lists:
            level = level.lists.setdefault(name, Level())
        return level

    for items in declared.lists.values():
        level_of((*items.within, items.name))
    for spec in declared.inputs.values():
        level = level_of(spec.symbol.lists)
        level.add(spec)
        if CONDITION in spec.varies_by:
            level.in_condition = level.in_condition or Level()
            level.in_condition.add(spec)
    return top


@cache
def shipped_layout(rules_id: str) -> tuple[Declarations, Level]:
    declared = declare(read_sources(rules_id))
    return declared, layout_of(declared)


def shipped_levels(steps: tuple[str, ...]) -> Iterator[Level]:
    """That level in each shipped rule set that has it. Sets are read only as they are asked for."""
    for rules_id in catalogue.shipped():
        level: Level | None = shipped_layout(rules_id)[1]
        for step in steps:
            level = level.below(step) if level else None
        if level:
            yield level

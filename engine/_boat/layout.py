"""The keys that a rule set gives a boat file, and those that every boat file may have."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import chain
from typing import NamedTuple

from .._base.errors import Unreadable
from .._base.recent import RecentResults
from .._language.tree import CONDITION, Place
from .._reading import entries
from .._reading.nodes import Mapping, Node, Text
from .._ruleset import catalogue
from .._ruleset.declarations import declare
from .._ruleset.model import Declarations, Input
from .._ruleset.sources import read_sources

CONDITIONS = "conditions"
NAME = "name"
FORMAT = "format"
INTENDED = "intended"
STATED = "stated"

# The keys of a value or a curve that is written out in full. A bare text is short for the first of each.
VALUE_KEYS = ("value", "reference")
CURVE_KEYS = ("file", "points", "column", "unit", "reference")

# These keys belong to no rule set. `hull/section.py` reads them.
HULL = "hull"
CENTRES = "centres_of_gravity"
POSITION = "position"
_FRAME_KEYS = {
    "units": "The unit that the mesh is drawn in, such as mm",
    "scale": "What the mesh is multiplied by",
    "forward": "The mesh's axis that points forward, such as x or -y",
    "up": "The mesh's axis that points up",
    "mirror": "The mesh is one half, to be mirrored about y = 0",
    "close": "Make up the deck and transom that the mesh lacks, straight across the boat",
}
PART_KEYS = {"file": "An STL, OBJ, PLY, GLB, 3MF, STEP or IGES file, or a table of offsets", **_FRAME_KEYS}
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


class Alias(NamedTuple):
    """Another name for a key, such as the standard's own symbol. It may name the condition too, as m_MO does."""

    key: str
    condition: str = ""

    def place_within(self, place: Place) -> dict[str, str]:
        """What it adds to the place where it stands. Raises Unreadable if that is another condition."""
        if not self.condition:
            return {}
        if place.get(CONDITION, "") not in ("", self.condition):
            raise Unreadable(f"this is {self.key} in {self.condition}", f"Move it there, or write {self.key}.")
        return {CONDITION: self.condition}


@dataclass
class KeyLevel:
    """The keys of one mapping in a boat file: its top, a group, a condition, or an item of a list.

    `in_condition` holds the keys of each entry under `conditions`, where this level has that key.
    """

    inputs: dict[str, Input] = field(default_factory=dict)
    groups: dict[str, KeyLevel] = field(default_factory=dict)
    lists: dict[str, KeyLevel] = field(default_factory=dict)
    in_condition: KeyLevel | None = None
    aliases: dict[str, Alias] = field(default_factory=dict)

    def names(self) -> list[str]:
        names = [*self.inputs, *self.groups, *self.lists]
        if self.in_condition:
            names.append(CONDITIONS)
        return names

    def has(self, key: str) -> bool:
        return key in self.inputs or self.below(key) is not None

    def below(self, key: str) -> KeyLevel | None:
        if key == CONDITIONS:
            return self.in_condition
        return self.groups.get(key) or self.lists.get(key)

    def levels(self) -> Iterator[KeyLevel]:
        """This one, and each further in."""
        yield self
        for inner in filter(None, map(self.below, self.names())):
            yield from inner.levels()

    def paths(self, above: str = "") -> Iterator[tuple[str, str]]:
        """Each key here or further in, with the path of the level that holds it."""
        for key in self.names():
            yield key, above
            inner = self.below(key)
            if inner:
                yield from inner.paths(f"{above}.{key}".lstrip("."))


_LAYOUTS: RecentResults[KeyLevel] = RecentResults(size=16)


def layout_of(declared: Declarations) -> KeyLevel:
    """The top level of a boat file. Rule sets with the very same inputs share it, so it must not be changed."""
    # A layout holds on to its inputs, so no other object can take one of these ids while it is kept.
    key = (*map(id, declared.inputs.values()), *declared.lists.values())
    return _LAYOUTS.get(key, lambda: _new_layout(declared))


def _new_layout(declared: Declarations) -> KeyLevel:
    top = KeyLevel()
    for items in declared.lists.values():
        _level_of_items(top, (*items.within, items.name))
    for spec in declared.inputs.values():
        level = _level_of_items(top, spec.symbol.lists)
        _add_input(level, spec)
        if CONDITION in spec.varies_by:
            level.in_condition = level.in_condition or KeyLevel()
            _add_input(level.in_condition, spec)
    return top


def _level_of_items(level: KeyLevel, lists: tuple[str, ...]) -> KeyLevel:
    for name in lists:
        level = level.lists.setdefault(name, KeyLevel())
    return level


def _add_input(level: KeyLevel, spec: Input) -> None:
    if spec.group:
        level = level.groups.setdefault(spec.group, KeyLevel())
    level.inputs[spec.file_key] = spec
    for name in entries.words(spec.symbol.entry, "also_called"):
        level.aliases[name] = Alias(spec.file_key)
    for condition, name_there in entries.mapping(spec.symbol.entry, "called_in").items():
        level.aliases[str(name_there)] = Alias(spec.file_key, str(condition))


@cache
def shipped_layout(rules_id: str) -> tuple[Declarations, KeyLevel]:
    """It needs only the names of the set, which are much quicker to read than its formulas."""
    declared = declare(read_sources(rules_id))
    return declared, layout_of(declared)


def shipped_declarations() -> Iterator[Declarations]:
    return (shipped_layout(rules_id)[0] for rules_id in catalogue.shipped())


def alias_of(name: str, top: KeyLevel, steps: tuple[str, ...] = ()) -> Alias | None:
    """In the level that `steps` lead to. Those of the shipped sets hold too, since one file may serve them all."""
    shipped = (shipped_layout(rules_id)[1] for rules_id in catalogue.shipped())
    for layout in chain([top], shipped):
        level = _level_at(layout, steps)
        if level and name in level.aliases:
            return level.aliases[name]
        if level and layout is top and level.has(name):
            return None
    return None


def is_shipped_key(steps: tuple[str, ...], key: str) -> bool:
    """Whether any shipped rule set has that key, in the level that `steps` lead to. One file may serve them all."""
    for rules_id in catalogue.shipped():
        _, top = shipped_layout(rules_id)
        level = _level_at(top, steps)
        if level and level.has(key):
            return True
    return False


def _level_at(level: KeyLevel, steps: tuple[str, ...]) -> KeyLevel | None:
    for step in steps:
        inner = level.below(step)
        if inner is None:
            return None
        level = inner
    return level


def is_shipped_condition(name: str) -> bool:
    for rules_id in catalogue.shipped():
        declared, _ = shipped_layout(rules_id)
        if declared.condition_of(name):
            return True
    return False


def item_label(item: Node, number: int) -> str:
    """The item's name, or else its place in the list, counted from 1."""
    name = entries.text(item, NAME) if isinstance(item, Mapping) else ""
    return name or f"#{number}"


def single_value(node: Node) -> Text:
    """Raises Unreadable for a list or a mapping."""
    if not isinstance(node, Text):
        raise Unreadable("this must be a single value", "Write it after the colon, on the same line.")
    return node

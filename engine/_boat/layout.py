"""The keys that a rule set gives a boat file."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from .._language.tree import CONDITION
from .._ruleset import catalogue
from .._ruleset.declarations import declare
from .._ruleset.model import Declarations, Input
from .._ruleset.sources import read_sources

CONDITIONS = "conditions"
NAME = "name"
FORMAT = "format"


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

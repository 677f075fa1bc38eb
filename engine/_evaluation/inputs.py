"""What a boat states, in the units of one rule set."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TypeAlias

from .._base.errors import Where
from .._language.tree import Place
from .._language.values import Value, prefer

Slot: TypeAlias = tuple[str, ...]
"""A symbol's key, or a list's name, then its member on each axis that it varies by."""

EVERY_CONDITION = ""


def slot_of(key: str, axes: Iterable[str], place: Place) -> Slot:
    return (key, *[place[axis] for axis in axes]) if axes else (key,)


@dataclass(frozen=True, slots=True)
class Origin:
    """Where an input comes from. `how` replaces the word "given" for one that was worked out before the rules ran."""

    where: Where
    text: str
    reference: str = ""
    how: str = ""


@dataclass
class Inputs:
    """Values are scalars for one boat, or arrays for boats that share their conditions and items."""

    name: str
    where: Where
    values: dict[Slot, Value] = field(default_factory=dict)
    origins: dict[Slot, Origin] = field(default_factory=dict)
    items: dict[Slot, tuple[str, ...]] = field(default_factory=dict)
    conditions: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def fill_from(self, other: Inputs) -> None:
        """Takes from the other what is not known here, boat by boat."""
        for slot, value in other.values.items():
            self.values[slot] = prefer(self.values[slot], value) if slot in self.values else value
        self.items = other.items | self.items

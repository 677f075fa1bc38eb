"""What a boat states, in the units of one rule set."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from .._base.errors import Where
from .._language.tree import Place
from .._language.values import Rows, Value, of_boat, of_boats, prefer
from .intent import NO_INTENT, Intent
from .records import Missing

Slot: TypeAlias = tuple[str, ...]
"""One value's address: a symbol's key, or a list's name, and then its member on each axis that it varies by."""

EVERY_CONDITION = ""
"""Stands for the condition in the slot of a value that the boat file gives once, for them all."""


def slot_of(key: str, axes: Iterable[str], place: Place) -> Slot:
    return (key, *[place[axis] for axis in axes])


@dataclass(frozen=True, slots=True)
class Origin:
    """Where an input comes from. `how` replaces the word "given" for one that was worked out before the rules ran."""

    where: Where
    text: str
    reference: str = ""
    how: str = ""


@dataclass
class Inputs:
    """Values are scalars for one boat, or arrays for boats that share their conditions and items.

    `stand_ins` holds, for the path of a key that a hull mesh would give, what the mesh lacks in order to give it.
    That is asked for in the key's place. `intent` is the route that the file says the boat is offered for.
    """

    name: str
    where: Where
    values: dict[Slot, Value] = field(default_factory=dict)
    origins: dict[Slot, Origin] = field(default_factory=dict)
    items: dict[Slot, tuple[str, ...]] = field(default_factory=dict)
    conditions: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    stand_ins: dict[str, tuple[Missing, ...]] = field(default_factory=dict)
    intent: Intent = NO_INTENT

    def where_of(self, slot: Slot) -> Where:
        """The line that states a value, or else the boat's own place."""
        origin = self.origins.get(slot)
        return origin.where if origin else self.where

    def fill_from(self, other: Inputs) -> None:
        """Takes from the other what is not known here, boat by boat."""
        for slot, value in other.values.items():
            self.values[slot] = prefer(self.values.get(slot, value), value)
        self.items = other.items | self.items

    def of_boats(self, rows: Rows) -> Inputs:
        return replace(self, values={slot: of_boats(value, rows) for slot, value in self.values.items()})

    def of_boat(self, row: int, where: Where) -> Inputs:
        return replace(self, values={slot: of_boat(value, row) for slot, value in self.values.items()}, where=where)

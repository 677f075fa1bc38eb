"""What a boat states, in the units of one rule set."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeAlias

from .._base.errors import Where
from .._language.tree import Place
from .._language.values import Number, Rows, Value, choose, is_known, of_boat, of_boats, prefer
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


class Subject(NamedTuple):
    """The figure that is stated, with as much of its place as the file names.

    It stands in at `key`. That differs from `compared_with` for a key that a rule alters, as note 2 does phi_V.
    `typed_under` also holds what the figure does not vary by in these rules, though it may in others.
    """

    key: str
    compared_with: str
    place: Place
    typed_under: Place


class Statement(NamedTuple):
    """A figure under `stated`, at `path` in the file. `rounding` is half of what its last digit is worth."""

    path: str
    subject: Subject
    value: Number
    rounding: Number
    origin: Origin

    def narrowed(self, pick: Callable[[Value], Any]) -> Statement:
        return self._replace(value=pick(self.value), rounding=pick(self.rounding))


@dataclass
class Inputs:
    """Values are scalars for one boat, or arrays for boats that share their conditions and items.

    `stand_ins` holds, for the path of a key that a hull mesh would give, what the mesh lacks in order to give it.
    That is asked for in the key's place. `intent` is the route that the file says the boat is offered for.

    `standing_in` holds those of the `statements` that take the place of a computed figure. They are in `values` too.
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
    statements: tuple[Statement, ...] = ()
    standing_in: dict[Slot, Value] = field(default_factory=dict)

    def where_of(self, slot: Slot) -> Where:
        """The line that states a value, or else the boat's own place."""
        origin = self.origins.get(slot)
        return origin.where if origin else self.where

    def fill_from(self, other: Inputs) -> None:
        """Takes from the other what is not known here, boat by boat."""
        for slot, value in other.values.items():
            self.values[slot] = prefer(self.values.get(slot, value), value)
        self.items = other.items | self.items

    def with_stand_in(self, slot: Slot, figure: Value) -> Inputs:
        """`figure` is unknown for the boats in which it does not stand in."""
        values = self.values | {slot: prefer(self.values.get(slot, figure), figure)}
        standing_in = self.standing_in | {slot: prefer(self.standing_in.get(slot, figure), figure)}
        return replace(self, values=values, standing_in=standing_in)

    def without_stand_ins(self) -> Inputs:
        values = dict(self.values)
        for slot, figure in self.standing_in.items():
            values[slot] = choose(is_known(figure), math.nan, values.get(slot, math.nan))
        return replace(self, values=values, standing_in={})

    def of_boats(self, rows: Rows) -> Inputs:
        return self._narrowed(lambda value: of_boats(value, rows))

    def of_boat(self, row: int, where: Where) -> Inputs:
        return replace(self._narrowed(lambda value: of_boat(value, row)), where=where)

    def _narrowed(self, pick: Callable[[Value], Value]) -> Inputs:
        return replace(
            self,
            values={slot: pick(value) for slot, value in self.values.items()},
            statements=tuple(statement.narrowed(pick) for statement in self.statements),
            standing_in={slot: pick(value) for slot, value in self.standing_in.items()},
        )

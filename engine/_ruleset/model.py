"""A compiled rule set. Nothing in it changes after loading."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from .._base.errors import Where
from .._language.tree import CONDITION, Node, Place, split_side
from .._language.values import Kind
from .._reading import document
from .sources import Sources


class Role(StrEnum):
    """The section of a rule file that declares a symbol."""

    INPUT = "inputs"
    COEFFICIENT = "coefficients"
    QUANTITY = "quantities"
    REQUIREMENT = "requirements"
    SCOPE = "scope"
    CONTRADICTION = "contradictions"
    DISAGREEMENT = "disagreements"
    OPTION = "options"
    NOTICE = "notices"


VALUE_ROLES = (Role.INPUT, Role.COEFFICIENT, Role.QUANTITY)


@dataclass(frozen=True, slots=True)
class Symbol:
    """Anything that a rule file names. `key` is unique in the rule set; `name` is what formulas call it."""

    key: str
    name: str
    role: Role
    kind: Kind
    clause: str
    rule: str
    meaning: str
    unit: str
    lists: tuple[str, ...]
    or_none: bool
    choices: tuple[str, ...] | None
    evidence: str
    source: str
    readings: tuple[str, ...]
    where: Where
    entry: document.Mapping = field(compare=False, repr=False)

    @property
    def is_supplied(self) -> bool:
        """An input that stands for a value or clause that the rules do not hold, so the user's word replaces it."""
        return self.role is Role.INPUT and self.evidence == "unknown"


@dataclass(frozen=True, slots=True)
class Input:
    """Where a symbol stands in a boat file, and what may stand there."""

    symbol: Symbol
    file_key: str
    group: str
    varies_by: tuple[str, ...]
    plausible: tuple[float, float] | None
    whole: bool
    curve_units: tuple[str, ...]
    derived_from: tuple[str, ...]

    def path(self, place: Place) -> str:
        steps = [step for name in self.symbol.lists for step in (name, place[name])]
        if CONDITION in self.varies_by:
            steps += ["conditions", split_side(place[CONDITION])[0]]
        return ".".join([*steps, *filter(None, [self.group]), self.file_key])


@dataclass(frozen=True, slots=True)
class Condition:
    """A loading condition. A boat file may give several of one that has `variants`, each with its own suffix."""

    name: str
    meaning: str
    variants: bool
    needed_when: str
    own_inputs: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class ListOfItems:
    name: str
    meaning: str
    within: tuple[str, ...]
    clause: str

    def path(self, place: Place) -> str:
        return ".".join([*(step for name in self.within for step in (name, place[name])), self.name])


@dataclass(frozen=True, slots=True)
class Option:
    """A route to some categories. `key` names the symbol that says whether a boat satisfies it."""

    name: str
    title: str
    categories: tuple[str, ...]
    key: str


Template = tuple[str | Node, ...]
"""Text with symbols in it."""


@dataclass(frozen=True, slots=True)
class Wording:
    """What a notice or a contradiction says. `rows` are repeated for each item of `rows_for_each`, if that is set."""

    text: Template
    details: tuple[tuple[str, Template], ...] = ()
    head: tuple[str, ...] = ()
    rows: tuple[tuple[Template, ...], ...] = ()
    rows_for_each: str = ""


@dataclass(frozen=True)
class Declarations:
    """Everything that the rule files name, before any formula is read. Categories run from best to worst."""

    symbols: Mapping[str, Symbol]
    inputs: Mapping[str, Input]
    lists: Mapping[str, ListOfItems]
    conditions: Mapping[str, Condition]
    condition_sets: Mapping[str, tuple[str, ...]]
    categories: Mapping[str, str]
    options: Mapping[str, Option]

    def condition_of(self, name: str) -> Condition | None:
        """The condition that a name in a boat file is, or is a variant of."""
        variants = (known for known in self.conditions.values() if known.variants and name.startswith(f"{known.name}_"))
        return self.conditions.get(name) or next(variants, None)


@dataclass(frozen=True, eq=False)
class Rulebook:
    """`definitions` runs in dependency order: a symbol comes after all that it rests on."""

    sources: Sources
    declared: Declarations
    definitions: Mapping[str, Node]
    axes: Mapping[str, tuple[str, ...]]
    wordings: Mapping[str, Wording]
    strict: bool

    @property
    def id(self) -> str:
        return self.sources.id

    @property
    def symbols(self) -> Mapping[str, Symbol]:
        return self.declared.symbols

    def with_role(self, *roles: Role) -> list[Symbol]:
        return [symbol for symbol in self.symbols.values() if symbol.role in roles]

    @cached_property
    def gravity(self) -> float | None:
        """The coefficient that turns a mass into a weight when units are converted."""
        marked = [self.definitions[s.key] for s in self.with_role(Role.COEFFICIENT) if "is_gravity" in s.entry]
        return getattr(marked[0], "value", None) if marked else None

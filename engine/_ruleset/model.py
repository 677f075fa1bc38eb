"""A compiled rule set. Nothing in it changes after loading."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple, TypeAlias

from .._base.errors import Problem, Where
from .._base.numbers import EVERY_DIGIT, significant
from .._language.expressions import Constant
from .._language.mechanisms.corrections import Corrected
from .._language.tree import CATEGORY, CONDITION, OPTION, Axes, Node, Place, split_side
from .._language.values import Kind, as_number
from .._reading import document, entries
from .addresses import AddressedNumber, numbers_of
from .companion_model import AdviceRoles, HullRoles, Presentation
from .graph import Dependencies
from .sources import USER, Sources

TEXT = "text"
"""The evidence of what was read in the standard's own text. Any other makes a verdict provisional."""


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


def in_clause(clause: str, name: str) -> str:
    """How an error names an entry of a rule."""
    return f"clause {clause}, {name}"


@dataclass(frozen=True, slots=True)
class Symbol:
    """Anything that a rule file names.

    `key` is unique in the rule set, and `name` is what formulas call it. `rule` is the clause of the file that
    declares it, and `clause` the one that it cites. `lists` are those whose items each have one, the outer first.
    """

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
    is_gravity: bool
    where: Where
    entry: document.Mapping = field(compare=False, repr=False)

    @property
    def is_supplied(self) -> bool:
        """An input that stands for a value or clause that the rules do not hold, so the user's word replaces it."""
        return self.role is Role.INPUT and self.evidence == "unknown"

    @property
    def evidence_once_given(self) -> str:
        return USER if self.is_supplied else self.evidence

    @property
    def label(self) -> str:
        return in_clause(self.clause, self.name)

    def label_of(self, choice: str) -> str:
        """What the standard calls one of the choices, such as an item letter. Empty if the rules do not say."""
        return entries.text(entries.mapping(self.entry, "labels"), choice)

    def problem(self, found: str, remedy: str) -> Problem:
        return Problem(self.where, self.label, found, remedy)

    def reads_like(self, other: Symbol) -> bool:
        """Whether a formula that names one would be parsed and checked the same with the other."""
        traits = ("role", "kind", "unit", "lists", "or_none", "choices")
        return all(getattr(self, trait) == getattr(other, trait) for trait in traits)


@dataclass(frozen=True, slots=True)
class Input:
    """Where a symbol stands in a boat file, and what may stand there. `default` is as the rule file spells it."""

    symbol: Symbol
    file_key: str
    group: str
    varies_by: tuple[str, ...]
    plausible: tuple[float, float] | None
    whole: bool
    default: str | None
    curve_units: tuple[str, ...]
    derived_from: tuple[str, ...]

    @property
    def general_path(self) -> str:
        """Without the item and the condition, as in `openings.phi_D`."""
        return ".".join(filter(None, [*self.symbol.lists, self.group, self.file_key]))

    def path(self, place: Place) -> str:
        """As in `openings.vent.conditions.loaded_arrival.phi_D`."""
        steps = [step for name in self.symbol.lists for step in (name, place[name])]
        if CONDITION in self.varies_by:
            steps += ["conditions", split_side(place[CONDITION])[0]]
        if self.group:
            steps.append(self.group)
        return ".".join([*steps, self.file_key])

    @property
    def key_pattern(self) -> str:
        """The path, with * for the name of an item or a condition."""
        return self.path(dict.fromkeys((*self.symbol.lists, CONDITION), "*"))

    @property
    def allowed_values(self) -> str:
        """What a boat file may hold here, as in `0 to 180 deg, or none`."""
        symbol = self.symbol
        if self.plausible:
            low, high = (significant(end, EVERY_DIGIT) for end in self.plausible)
            span = f"{low} to {high} {symbol.unit}".strip()
            return f"{span}, or none" if symbol.or_none else span
        if symbol.choices:
            return ", ".join(symbol.choices)
        if symbol.kind is Kind.CURVE:
            return f"a curve in {', '.join(self.curve_units)}"
        if symbol.kind is Kind.WORD:
            return "text"
        return "yes, no, or the best category" if CATEGORY in self.varies_by else "yes, no"

    @property
    def default_note(self) -> str:
        """What follows the allowed values, if there is a default."""
        return f"; by default {self.default}" if self.default else ""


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
        steps = [step for name in self.within for step in (name, place[name])]
        return ".".join([*steps, self.name])


@dataclass(frozen=True, slots=True)
class Option:
    """A way to earn some categories. `key` names the symbol that says whether a boat satisfies it."""

    name: str
    title: str
    categories: tuple[str, ...]
    key: str


class ScopeTest(NamedTuple):
    """A test of whether the standard covers a boat. One that fails is told `otherwise`, and may go to another set."""

    key: str
    clause: str
    otherwise: str
    refer_to: str


class Rule(NamedTuple):
    """The heading of one rule file."""

    clause: str
    title: str
    summary: str


Template: TypeAlias = tuple[str | Node, ...]
"""Text with symbols in it."""


@dataclass(frozen=True)
class Wording:
    """What a notice, a contradiction or a disagreement says.

    `kind` is that of a notice. `rows` are repeated for each item of `rows_for_each`, if that is set.
    """

    kind: str
    text: Template
    remedy: str
    details: tuple[tuple[str, Template], ...]
    head: tuple[str, ...]
    rows: tuple[tuple[Template, ...], ...]
    rows_for_each: str

    @property
    def texts(self) -> list[Template]:
        """All but the cells of the table."""
        return [self.text, *(text for _, text in self.details)]

    @property
    def cells(self) -> list[Template]:
        return [cell for row in self.rows for cell in row]

    @cached_property
    def symbols(self) -> list[Node]:
        """Every symbol that is filled in."""
        return list(symbols_in([*self.texts, *self.cells]))


def symbols_in(templates: list[Template]) -> Iterator[Node]:
    return (piece for template in templates for piece in template if not isinstance(piece, str))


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
        if name in self.conditions:
            return self.conditions[name]
        for condition in self.conditions.values():
            if condition.variants and name.startswith(f"{condition.name}_"):
                return condition
        return None

    def members_of(self, axis: str) -> tuple[str, ...] | None:
        """The categories, options or conditions. None for a list, whose items only a boat can name."""
        members = {CATEGORY: self.categories, OPTION: self.options, CONDITION: self.conditions}
        return tuple(members[axis]) if axis in members else None

    def has_structure_of(self, other: Declarations) -> bool:
        """Whether the two have the same lists, conditions, categories and options, whatever their symbols."""
        return (
            self.lists == other.lists
            and self.conditions == other.conditions
            and self.condition_sets == other.condition_sets
            and list(self.categories) == list(other.categories)
            and list(self.options) == list(other.options)
        )


@dataclass(frozen=True, eq=False)
class Rulebook:
    """`definitions` runs in the order of evaluation: a symbol comes after all that it rests on.

    A copy made with `replace` keeps `dependencies`. That is right only if no definition gains a symbol.
    """

    sources: Sources
    declared: Declarations
    definitions: Mapping[str, Node]
    axes: Axes
    wordings: Mapping[str, Wording]
    dependencies: Dependencies
    hull: HullRoles
    advice: AdviceRoles
    presentation: Presentation
    strict: bool = False

    @property
    def id(self) -> str:
        return self.sources.id

    @property
    def symbols(self) -> Mapping[str, Symbol]:
        return self.declared.symbols

    def with_role(self, *roles: Role) -> list[Symbol]:
        return [symbol for symbol in self.symbols.values() if symbol.role in roles]

    @cached_property
    def rules(self) -> dict[str, Rule]:
        """By clause, in the standard's order."""
        return {
            clause: Rule(clause, entries.text(rule, "title"), entries.text(rule, "summary"))
            for clause, rule in self.sources.rules.items()
        }

    @cached_property
    def numbers(self) -> list[AddressedNumber]:
        """Every number with its address, in the order of the clauses."""
        return numbers_of(self.sources.rules)

    @cached_property
    def scope_tests(self) -> list[ScopeTest]:
        return [
            ScopeTest(
                test.key, test.clause, entries.text(test.entry, "otherwise"), entries.text(test.entry, "refer_to")
            )
            for test in self.with_role(Role.SCOPE)
        ]

    @cached_property
    def corrected_by(self) -> dict[str, list[str]]:
        """For each symbol that can be corrected, the keys of the disagreements about it."""
        return {
            key: [correction.disagreement.key for correction in definition.corrections]
            for key, definition in self.definitions.items()
            if isinstance(definition, Corrected)
        }

    @cached_property
    def curve_inputs(self) -> list[str]:
        """The keys of the curves that a boat file gives for each loading condition."""
        inputs = self.declared.inputs.items()
        return [key for key, spec in inputs if spec.symbol.kind is Kind.CURVE and spec.varies_by == (CONDITION,)]

    @cached_property
    def gravity(self) -> float | None:
        """The coefficient that turns a mass into a weight when units are converted."""
        for symbol in self.symbols.values():
            if symbol.is_gravity:
                definition = self.definitions[symbol.key]
                return as_number(definition.value) if isinstance(definition, Constant) else None
        return None

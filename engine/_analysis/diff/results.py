"""The records of a comparison. Their fields are the keys of its JSON, but for those that begin with an underscore."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..._base.errors import Problem
from ..._evaluation.records import BreakEven, Provisional
from ..._language.figures import Figure
from ..._language.tree import Node
from ..._ruleset.model import Rulebook

CHANGED, ADDED, REMOVED = "changed", "added", "removed"
OF_CATEGORY, OF_BEST_POSSIBLE, OF_VALUE = "category", "best_possible", "value"
NO_CATEGORY = "none"
"""Stands among the categories for the boats that have none."""


@dataclass(frozen=True, kw_only=True)
class ChangedPart:
    """One number, formula, cell or test of a rule. A side that lacks it has None."""

    part: str
    old: str | None
    new: str | None
    _formulas: tuple[Node | None, Node | None] = field(default=(None, None), repr=False, compare=False)

    @property
    def formulas(self) -> tuple[Node | None, Node | None]:
        """The old side and the new as they were parsed, where they are formulas."""
        return self._formulas


@dataclass(frozen=True, kw_only=True)
class Reached:
    """A check or a notice that rests on a changed rule."""

    clause: str
    title: str


@dataclass(frozen=True, kw_only=True)
class Reach:
    """All that rests on a changed rule."""

    quantities: tuple[str, ...] = ()
    checks: tuple[Reached, ...] = ()
    options: tuple[str, ...] = ()
    notices: tuple[Reached, ...] = ()


@dataclass(frozen=True, kw_only=True)
class RuleChange:
    """A rule that is "changed", "added" or "removed". `old` and `new` hold all of it, and `parts` just what differs."""

    clause: str
    symbol: str
    meaning: str
    unit: str = ""
    change: str
    old: str | None
    new: str | None
    parts: tuple[ChangedPart, ...]
    old_evidence: str | None
    new_evidence: str | None
    sources: tuple[str, ...] = ()
    reaches: Reach = Reach()
    _key: str = field(default="", repr=False)

    @property
    def key(self) -> str:
        """Unlike `symbol`, it is unique in the rule set."""
        return self._key


@dataclass(frozen=True, kw_only=True)
class Remark:
    """A difference that is in no calculation, or a rule that is not compared."""

    clause: str
    symbol: str | None
    text: str
    evidence: str | None = None


@dataclass(frozen=True, kw_only=True)
class RuleDifferences:
    """Each difference between the rules of two sets is in one of these lists. Each list is in the order of clauses."""

    changes: tuple[RuleChange, ...]
    equivalent: tuple[RuleChange, ...]
    not_calculable: tuple[Remark, ...]
    editorial: tuple[Remark, ...]
    not_compared: tuple[Remark, ...]


@dataclass(frozen=True, kw_only=True)
class MoveCause:
    """A change that moves a result. Unless it does so `alone`, it needs the other causes that do not either.

    `of` is "category", "best_possible" or "value".
    """

    clause: str
    symbol: str
    alone: bool
    of: str


@dataclass(frozen=True, kw_only=True)
class Standing:
    """A boat's verdict under one rule set. `hangs_on` names the values not held that could still improve it.

    A row of a fleet has None for `provisional` and `break_even`.
    """

    category: str | None
    best_possible: str | None
    option: str | None
    in_scope: bool
    is_provisional: bool
    hangs_on: tuple[str, ...]
    provisional: tuple[Provisional, ...] | None = None
    break_even: tuple[BreakEven, ...] | None = None


@dataclass(frozen=True, kw_only=True)
class MovedValue:
    """A derived value that differs between the sets."""

    symbol: str
    clause: str
    condition: str | None
    item: str | None
    category: str | None
    option: str | None
    old: Figure
    new: Figure
    old_unit: str
    new_unit: str
    causes: tuple[MoveCause, ...]


@dataclass(frozen=True, kw_only=True)
class CheckResult:
    """What one set makes of a check."""

    status: str
    actual: Figure
    operator: str | None
    required: Figure
    unit: str


@dataclass(frozen=True, kw_only=True)
class MovedCheck:
    """A check whose status differs. A side that does not make the check has None."""

    clause: str
    title: str
    category: str | None
    option: str | None
    condition: str | None
    item: str | None
    method: str | None
    old: CheckResult | None
    new: CheckResult | None


class DecidingCheck(NamedTuple):
    """A check of one route. A test of scope has no category or option."""

    category: str
    option: str
    clause: str
    title: str
    method: str
    unit: str


class CheckFigures(NamedTuple):
    """A boat's figure and its limit. Either may be NaN."""

    actual: float
    required: float


class BoatFigures(NamedTuple):
    """What kind of boat it is, and what each set makes of one check. `mass` is that of its lightest condition."""

    length: float
    mass: float
    check: DecidingCheck | None
    old: CheckFigures
    new: CheckFigures


@dataclass(frozen=True, kw_only=True)
class BoatComparison:
    """`causes` are those of the category, and of the best possible one. A row of a fleet has no values or checks."""

    name: str
    old: Standing
    new: Standing
    causes: tuple[MoveCause, ...]
    values: tuple[MovedValue, ...] = ()
    checks: tuple[MovedCheck, ...] = ()
    _figures: BoatFigures | None = field(default=None, repr=False, compare=False)

    @property
    def figures(self) -> BoatFigures | None:
        """For a boat that moves, those of the check that moves it."""
        return self._figures

    @property
    def moved(self) -> bool:
        return self.old.category != self.new.category or self.old.best_possible != self.new.best_possible


@dataclass(frozen=True, kw_only=True)
class CategoryMove:
    """How many boats go from one proved category to another, or stay. None is no category."""

    old: str | None
    new: str | None
    boats: int


@dataclass(frozen=True, kw_only=True)
class SweepStep:
    """How many boats have each category, or "none", at one value of a sweep."""

    value: float
    categories: dict[str, int]


@dataclass(frozen=True, kw_only=True)
class Flip:
    """The value at which a boat's proved category changes, and its category on either side."""

    name: str
    value: float
    below: str | None
    above: str | None


@dataclass(frozen=True, kw_only=True)
class Sweep:
    """One coefficient of the new rules over a range. `old` and `new` are its values in the sets that hold it."""

    coefficient: str
    clause: str
    unit: str
    old: float | None
    new: float | None
    steps: tuple[SweepStep, ...]
    flips: tuple[Flip, ...]


@dataclass(frozen=True, kw_only=True)
class ComparisonData:
    """All that a comparison found. `problems` are the faults of the rows left out, and `files` all that were read."""

    old: Rulebook
    new: Rulebook
    rules: RuleDifferences
    boats: tuple[BoatComparison, ...]
    sweep: Sweep | None
    notes: tuple[str, ...]
    problems: tuple[Problem, ...]
    files: tuple[Path, ...]
    fleets: tuple[str, ...]
    not_exercised: tuple[RuleChange, ...]
    """The changes that move no check of any of the boats. Without boats, it is empty."""
    staying: Mapping[DecidingCheck, Sequence[BoatFigures]]
    """For each check that moves a boat, the figures of some boats that stay."""

    @property
    def moves(self) -> tuple[CategoryMove, ...]:
        """The boats counted by their proved category under each set, best first."""
        counts = Counter((boat.old.category, boat.new.category) for boat in self.boats)
        return tuple(
            CategoryMove(old=before, new=after, boats=counts[before, after])
            for before in (*self.old.declared.categories, None)
            for after in (*self.new.declared.categories, None)
            if counts[before, after]
        )

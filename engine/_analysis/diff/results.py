"""The public records of a comparison. Their fields are the keys of its JSON."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..._evaluation.records import BreakEven, Provisional
from ..._language.figures import Figure
from ..._language.tree import Node


@dataclass(frozen=True, kw_only=True)
class Part:
    """One number, formula, cell or test of a rule. A side that lacks it has None."""

    part: str
    old: str | None
    new: str | None
    _formulas: tuple[Node | None, Node | None] = field(default=(None, None), repr=False, compare=False)


@dataclass(frozen=True, kw_only=True)
class Reached:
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
class Change:
    """A rule that is "changed", "added" or "removed". `old` and `new` hold all of it, and `parts` just what differs."""

    clause: str
    symbol: str
    meaning: str
    unit: str = ""
    change: str
    old: str | None
    new: str | None
    parts: tuple[Part, ...]
    old_evidence: str | None
    new_evidence: str | None
    sources: tuple[str, ...] = ()
    reaches: Reach = Reach()
    _key: str = field(default="", repr=False)


@dataclass(frozen=True, kw_only=True)
class Remark:
    """A difference that is in no calculation, or a rule that cannot be compared."""

    clause: str
    symbol: str | None
    text: str
    evidence: str | None = None


@dataclass(frozen=True, kw_only=True)
class Cause:
    """A change that moves a result: `alone`, or only together with the others that are not.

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
    causes: tuple[Cause, ...]


@dataclass(frozen=True, kw_only=True)
class Outcome:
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
    old: Outcome | None
    new: Outcome | None


@dataclass(frozen=True, kw_only=True)
class BoatComparison:
    """`causes` are those of the category, and of the best possible one. A row of a fleet has no values or checks."""

    name: str
    old: Standing
    new: Standing
    causes: tuple[Cause, ...]
    values: tuple[MovedValue, ...] = ()
    checks: tuple[MovedCheck, ...] = ()

    @property
    def moved(self) -> bool:
        return (self.old.category, self.old.best_possible) != (self.new.category, self.new.best_possible)


@dataclass(frozen=True, kw_only=True)
class Move:
    """How many boats go from one proved category to another, or stay. None is no category."""

    old: str | None
    new: str | None
    boats: int


@dataclass(frozen=True, kw_only=True)
class Step:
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
    steps: tuple[Step, ...]
    flips: tuple[Flip, ...]

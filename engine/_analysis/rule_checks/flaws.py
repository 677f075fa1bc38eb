"""What a check of a rule set can find. `_output/pages/rule_flaws.py` puts each into words."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from typing import ClassVar, NamedTuple, TypeAlias

from ..._base.curve import Curve
from ..._base.errors import Problem, Where
from ..._base.numbers import significant
from ..._language.values import Scalar
from ..._ruleset.model import Role, Symbol
from .examples import Mismatch

COUNTER_EXAMPLE_DIGITS = 8
"""A counter-example needs many digits, since it may lie just beside a boundary."""


class Severity(StrEnum):
    """From the gravest to the lightest. Only a fault fails the check."""

    FAULT = "fault"
    CHANGED = "changed"
    WARNING = "warning"
    NOTE = "note"
    UNDECIDED = "undecided"


@dataclass(frozen=True)
class NotLoaded:
    KIND: ClassVar[str] = "load"
    problem: Problem


@dataclass(frozen=True)
class FailedExample:
    """It gives other values than it expects, or else there is a `problem` that keeps it from being run."""

    KIND: ClassVar[str] = "example"
    mismatches: tuple[Mismatch, ...] = ()
    problem: Problem | None = None


@dataclass(frozen=True)
class MissingCase:
    KIND: ClassVar[str] = "gap"
    is_table: bool


@dataclass(frozen=True)
class OverlappingCases:
    KIND: ClassVar[str] = "overlap"
    first: str
    second: str


class JumpCause(Enum):
    ROUNDING = auto()
    BROKEN_BY_DRAFT = auto()
    NEAR_MISS = auto()
    DELIBERATE = auto()


@dataclass(frozen=True)
class Jump:
    """`share` is its size over the greater of the two values. Where that `varies` between boats, this is the greatest.

    `met_in` names the set in which the cases still met, if a draft has broken them apart.
    """

    KIND: ClassVar[str] = "jump"
    before: float
    after: float
    unit: str
    share: float
    varies: bool
    cause: JumpCause = JumpCause.DELIBERATE
    met_in: str = ""

    @property
    def size(self) -> float:
        return abs(self.after - self.before)


@dataclass(frozen=True)
class UnmeasuredJump:
    KIND: ClassVar[str] = "jump"
    boundary: str


@dataclass(frozen=True)
class CrossedLimits:
    """`category` is empty if the limits are the same in every one."""

    KIND: ClassVar[str] = "limits"
    lower: float
    upper: float
    unit: str
    category: str


@dataclass(frozen=True)
class UnprovedLimits:
    KIND: ClassVar[str] = "limits"


@dataclass(frozen=True)
class LaxCategory:
    """`threshold` is the side of `comparison` that varies by category."""

    KIND: ClassVar[str] = "category_order"
    comparison: str
    threshold: str
    better: str
    value_for_better: float
    worse: str
    value_for_worse: float
    is_check: bool


@dataclass(frozen=True)
class UnprovedCategories:
    """`threshold` is empty if the flaw is told of the threshold's own symbol."""

    KIND: ClassVar[str] = "category_order"
    threshold: str
    is_in_loop: bool


@dataclass(frozen=True)
class UnusedSymbol:
    KIND: ClassVar[str] = "unused"
    role: Role


@dataclass(frozen=True)
class CategoryWithoutOption:
    KIND: ClassVar[str] = "unreachable"


@dataclass(frozen=True)
class AvoidableRequirement:
    """A new requirement binds some of the options that award these `categories`, but not these `options`."""

    KIND: ClassVar[str] = "avoidable"
    categories: tuple[str, ...]
    options: tuple[str, ...]


class BranchForm(Enum):
    """Each says what the `name` of such a branch is."""

    CASE = "its condition"
    TABLE_ENTRY = "the word that chooses it"
    LABELLED = "the label that its mechanism gives it"
    GUARDED = "the condition that it stands under"


@dataclass(frozen=True)
class DeadBranch:
    """Its conditions are impossible, or else they hold only where nothing asks for it."""

    KIND: ClassVar[str] = "unreachable"
    form: BranchForm
    name: str
    is_impossible: bool


Detail: TypeAlias = (
    NotLoaded
    | FailedExample
    | MissingCase
    | OverlappingCases
    | Jump
    | UnmeasuredJump
    | CrossedLimits
    | UnprovedLimits
    | LaxCategory
    | UnprovedCategories
    | UnusedSymbol
    | CategoryWithoutOption
    | AvoidableRequirement
    | DeadBranch
)


class ShownValue(NamedTuple):
    name: str
    value: Scalar
    unit: str


@dataclass(frozen=True)
class Flaw:
    """One thing found. `boat` is a counter-example: the values that show it.

    It is `inherited` if the set that is extended has it too. `intended` is the reason that the rules give for it.
    """

    severity: Severity
    clause: str
    symbol: str
    detail: Detail
    where: Where | None
    boat: tuple[ShownValue, ...] = ()
    inherited: bool = False
    intended: str = ""

    @classmethod
    def of(cls, symbol: Symbol, severity: Severity, detail: Detail, where: Where | None = None) -> Flaw:
        return cls(severity, symbol.clause, symbol.name, detail, where or symbol.where)

    @property
    def identity(self) -> object:
        """Equal for the same flaw in two rule sets, although it may have moved or a formula have been rearranged."""
        return self.clause, self.symbol, type(self.detail), _rounded((*vars(self.detail).values(), self.boat))


def _rounded(data: object) -> object:
    if isinstance(data, tuple):
        return tuple(_rounded(member) for member in data)
    if isinstance(data, float):
        return significant(data, COUNTER_EXAMPLE_DIGITS)
    if isinstance(data, Curve):
        return _rounded((*data.x, *data.y))
    return data

"""The records of advice. Their fields are the keys of its JSON, and each `text` says its record in plain words."""

from __future__ import annotations

from dataclasses import dataclass

from ...._evaluation.records import BreakEven, Check
from ...._language.figures import Figure


@dataclass(frozen=True, kw_only=True)
class Change:
    """One input at another value, and what assessing the boat again then gave.

    `key` is its path in the boat file. It is `derived` if it is read from a curve or a hull, and so cannot simply be
    typed. `bound` is "at least", "at most" or "is". `status` is that of the option, and `category` the best proved.
    """

    key: str
    symbol: str
    meaning: str
    unit: str
    derived: bool
    current: Figure
    bound: str
    value: Figure
    status: str
    category: str | None
    breaks: tuple[Check, ...]
    contradicts: tuple[str, ...]
    text: str


@dataclass(frozen=True, kw_only=True)
class Shortfall:
    """A check that fails, and the changes of one input that each just pass it, best first. There may be none.

    Unless `check.counts`, its clause is still undecided: another method may pass, or it may not apply.
    """

    check: Check
    changes: tuple[Change, ...]
    text: str


@dataclass(frozen=True, kw_only=True)
class Concession:
    """A claim that the boat file does not make. It `helps` these checks, or may once `needs` are given."""

    key: str
    value: Figure
    clause: str
    meaning: str
    helps: tuple[Check, ...]
    needs: tuple[str, ...]
    status: str
    text: str


@dataclass(frozen=True, kw_only=True)
class OptionAdvice:
    """One option that does not prove the category.

    Each change in `alone` clears it of every failure. Where there is none, those in `together` do so jointly, and the
    last of them has the final status. `text` says which it is.
    """

    option: str
    title: str
    status: str
    shortfalls: tuple[Shortfall, ...]
    alone: tuple[Change, ...]
    together: tuple[Change, ...]
    concessions: tuple[Concession, ...]
    missing: tuple[str, ...]
    not_held: tuple[str, ...]
    text: str


@dataclass(frozen=True, kw_only=True)
class WhyNot:
    """`closed` says, for each option that is not open to this kind of boat, why not."""

    category: str
    options: tuple[OptionAdvice, ...]
    closed: tuple[str, ...]
    held_fixed: str


@dataclass(frozen=True, kw_only=True)
class Leeway:
    """How far one input can move. The category still holds at `limit`; just beyond, the check `lost_by` undoes it.

    `share` is the move in per cent of the present value. `category` is the best that is proved beyond the limit.
    """

    key: str
    symbol: str
    meaning: str
    unit: str
    derived: bool
    current: float
    limit: float
    share: float
    lost_by: Check | None
    category: str | None
    text: str


@dataclass(frozen=True, kw_only=True)
class MassRange:
    """The category holds while the empty craft is up to `lighter` less, or up to `heavier` more, than it is.

    `mass` is None if the boat file does not give it. An end has no check if it is only the end of what was tried.
    `tolerance` is in per cent, and `status` says whether a proved category holds throughout it: pass, fail or unknown.
    """

    clause: str
    unit: str
    mass: float | None
    lighter: float
    heavier: float
    lighter_lost_by: Check | None
    heavier_lost_by: Check | None
    tolerance: float | None
    status: str
    text: str


@dataclass(frozen=True, kw_only=True)
class Firmness:
    """If the category is not `proved`, it is the best possible, and to hold means not to be ruled out."""

    category: str
    proved: bool
    leeways: tuple[Leeway, ...]
    mass: MassRange | None
    held_fixed: str


@dataclass(frozen=True, kw_only=True)
class CentreLimit:
    """The category holds with the centres of gravity up to `rise` metres higher, at `heights` by condition.

    `rise` is negative if they must come down. It is None if no height is `possible`, or if no limit was found.
    """

    category: str
    possible: bool
    rise: float | None
    heights: dict[str, float]
    text: str


@dataclass(frozen=True, kw_only=True)
class CarryingLimit:
    """The `most` people, or the greatest loaded mass, in one category. It is None if the category is not reached.

    Unless `limit_found`, it is only the end of what was tried. `figures` holds the loads that go with it, by symbol.
    """

    category: str
    current: float | None
    most: float | None
    limit_found: bool
    lost_by: Check | None
    figures: dict[str, float]
    text: str


@dataclass(frozen=True, kw_only=True)
class Capacity:
    """What the boat can carry in each category, while only its masses move."""

    people: tuple[CarryingLimit, ...]
    load: tuple[CarryingLimit, ...]
    held_fixed: str


@dataclass(frozen=True, kw_only=True)
class Advice:
    """All that `explain` answers for one category. `why_not` is None if the boat has that category.

    For the crew limit or the load, it holds the `capacity` alone.
    """

    category: str
    why_not: WhyNot | None
    firmness: Firmness | None
    break_even: tuple[BreakEven, ...]
    centre_of_gravity: tuple[CentreLimit, ...] = ()
    capacity: Capacity | None = None

"""The public records of an assessment. Their fields are the keys of its JSON."""

from __future__ import annotations

from dataclasses import dataclass, is_dataclass
from typing import Any

from .._language.figures import Figure

JSON_FORMAT = 1


@dataclass(frozen=True, kw_only=True)
class Value:
    """A symbol's value, given or derived, with its trace."""

    symbol: str
    clause: str
    condition: str | None
    item: str | None
    category: str | None
    option: str | None
    value: Figure
    unit: str
    meaning: str
    how: str
    working: tuple[str, ...]
    file: str | None
    line: int | None
    reference: str | None
    evidence: str
    readings: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Check:
    """One comparison or declaration, by one method. `margin` is positive on the safe side."""

    clause: str
    title: str
    option: str | None
    category: str | None
    condition: str | None
    item: str | None
    method: str | None
    status: str
    actual: Figure
    operator: str | None
    required: Figure
    margin: float | None
    unit: str
    declared: bool
    counts: bool
    working: str


@dataclass(frozen=True, kw_only=True)
class Missing:
    """An input that could still matter. `derived_from` names those that it could be worked out from instead."""

    key: str
    clause: str
    meaning: str
    unit: str
    derived_from: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Route:
    """One category by one option that is open to the boat. `missing` is filled where it would improve the verdict."""

    category: str
    option: str
    title: str
    status: str
    missing: tuple[str, ...]
    not_held: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Intended:
    """How the boat fares on the route that it is offered for. It fails if that is not open to this kind of boat."""

    category: str | None
    option: str | None
    status: str


@dataclass(frozen=True, kw_only=True)
class Stated:
    """A figure under `stated`, against the computed one. Where there is none, `agrees` is None.

    It is an `origin` if it disagrees although no stated figure below it does.
    """

    symbol: str
    clause: str
    condition: str | None
    item: str | None
    category: str | None
    option: str | None
    unit: str
    stated: Figure
    computed: Figure
    agrees: bool | None
    origin: bool
    stands_in: bool


@dataclass(frozen=True, kw_only=True)
class Provisional:
    """A rule or coefficient that the verdict rests on, and that was not read in the standard's own text."""

    clause: str
    symbol: str
    evidence: str
    source: str


@dataclass(frozen=True, kw_only=True)
class BreakEven:
    """What a number that the rules do not hold would have to be, for one category by some options.

    If it `matters`, the checks that wait for it pass from `at_least` to `at_most`; None is no limit. `status` is then
    that of the options, and `status_beyond` theirs just outside. Both are None where no such range could be found.
    If it cannot matter to the verdict, there is no category, and `text` says why.
    """

    symbol: str
    clause: str
    unit: str
    matters: bool
    category: str | None = None
    options: tuple[str, ...] = ()
    at_least: float | None = None
    at_most: float | None = None
    status: str | None = None
    status_beyond: str | None = None
    text: str


@dataclass(frozen=True, kw_only=True)
class Fault:
    """A value that could not be calculated although its inputs are given. It counts as unknown."""

    clause: str
    symbol: str
    condition: str | None
    item: str | None
    reason: str
    working: str


@dataclass(frozen=True, kw_only=True)
class Notice:
    """A note, a safety sign or text for the owner's manual. Unless `certain`, whether it is needed is unknown."""

    kind: str
    clause: str
    title: str
    text: str
    certain: bool
    details: dict[str, str]
    table: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, kw_only=True)
class OutOfScope:
    clause: str
    reason: str


def as_plain(value: object) -> Any:
    """A record, or a tuple of them, as JSON would give it back. Private fields are left out."""
    if is_dataclass(value):
        return {name: as_plain(member) for name, member in vars(value).items() if not name.startswith("_")}
    return [as_plain(item) for item in value] if isinstance(value, tuple) else value

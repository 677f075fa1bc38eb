"""What a check of a rule set finds."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from ..._base.errors import Where
from ..._ruleset.model import Symbol


class Level(StrEnum):
    """Only a fault fails the check."""

    FAULT = "fault"
    CHANGED = "changed"
    WARNING = "warning"
    NOTE = "note"
    UNDECIDED = "undecided"


@dataclass(frozen=True, slots=True)
class Finding:
    """`counter_example` pairs symbols with the values that show it. `size` is that of a jump, in the symbol's unit."""

    level: Level
    kind: str
    clause: str
    symbol: str
    text: str
    file: str | None
    line: int | None
    counter_example: tuple[tuple[str, float | bool | str | None], ...] = ()
    size: float | None = None
    inherited: bool = False


def about(symbol: Symbol, level: Level, kind: str, text: str, where: Where | None = None) -> Finding:
    where = where or symbol.where
    return Finding(level, kind, symbol.clause, symbol.name, text, where.file, where.line)

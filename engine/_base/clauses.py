"""Clause numbers, such as 6.6.4 or C.2."""

from __future__ import annotations

_LONGEST = 60


def clause_order(clause: str) -> tuple[tuple[int, int, str], ...]:
    """A sort key: 6.9 before 6.10, and annexes last."""
    return tuple((0, int(part), "") if part.isdecimal() else (1, 0, part) for part in clause[:_LONGEST].split("."))


def is_within(clause: str, parent: str) -> bool:
    """Whether it is that clause, or one of its subclauses."""
    return f"{clause}.".startswith(f"{parent}.")

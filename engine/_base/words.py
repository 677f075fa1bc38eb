"""Pieces of English that several pages need."""

from __future__ import annotations

from collections.abc import Iterable


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def listed(words: Iterable[str], joint: str = "and", most: int = 5) -> str:
    shown = list(dict.fromkeys(words))
    if len(shown) > most:
        return f"{', '.join(shown[: most - 1])} and {len(shown) - most + 1} more"
    return f" {joint} ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))

"""The two ways for a cell or a key to hold no figure: it says nothing, or it says that there is no such thing."""

from __future__ import annotations

_BLANKS = ("", "~", "null", "unknown", "?")


def is_blank(value: object) -> bool:
    """Whether a cell or a node says nothing. A list or a mapping is never blank."""
    return isinstance(value, str) and value.strip().lower() in _BLANKS


def is_none(text: str) -> bool:
    return text.strip().lower() == "none"

"""The values of a YAML or JSON document, as they were typed, each with its place."""

from __future__ import annotations

from collections.abc import Iterable
from collections.abc import Mapping as AnyMapping
from typing import Any, Self, TypeAlias

from .._base.errors import Where


class Text(str):
    """A scalar, never converted: `6.10` and `no` stay text until a reader that knows the key decides."""

    __slots__ = ("quoted", "where")
    where: Where
    quoted: bool

    def __new__(cls, value: str, where: Where, quoted: bool = False) -> Self:
        text = str.__new__(cls, value)
        text.where = where
        text.quoted = quoted
        return text

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.where, self.quoted)

    @property
    def is_null(self) -> bool:
        return not self.quoted and self in ("", "~", "null", "Null", "NULL")


class ExactNumber(Text):
    """A number from JSON, Python or a numeric cell of a workbook, whose point can only be a decimal point."""

    __slots__ = ()


class GuessedText(Text):
    """A scalar with letters beyond ASCII, from a file whose code page had to be guessed."""

    __slots__ = ()


class Mapping(dict[str, "Node"]):
    """Its keys are `Text`, so each has its line."""

    __slots__ = ("_entries", "where")

    def __init__(self, items: AnyMapping[str, Node] | Iterable[tuple[str, Node]], where: Where) -> None:
        super().__init__(items)
        self.where = where
        self._entries: dict[str, tuple[str, Node]] = {}

    def where_of(self, key: str) -> Where:
        """The line of the key, or of the mapping if it has no such key."""
        if key not in self:
            return self.where
        # A dict cannot hand back its own key, so there is an index, made again when it is out of date.
        if key not in self._entries or self._entries[key][1] is not self[key]:
            self._entries = {known: (known, value) for known, value in self.items()}
        found = self._entries[key][0]
        return found.where if isinstance(found, Text) else self.where


class Sequence(list["Node"]):
    __slots__ = ("where",)

    def __init__(self, items: Iterable[Node], where: Where) -> None:
        super().__init__(items)
        self.where = where


Node: TypeAlias = Text | Mapping | Sequence

"""The values of a YAML or JSON document, as they were typed, each with its place."""

from __future__ import annotations

from collections.abc import Iterable
from collections.abc import Mapping as AnyMapping
from typing import Any, Self, TypeAlias

from .._errors import Where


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


class Mapping(dict[str, "Node"]):
    """Its keys are `Text`, so each has its line."""

    __slots__ = ("where",)

    def __init__(self, items: AnyMapping[str, Node] | Iterable[tuple[str, Node]], where: Where) -> None:
        super().__init__(items)
        self.where = where

    def where_of(self, key: str) -> Where:
        """The line of the key, or of the mapping if it has no such key."""
        found = next((known for known in self if known == key), None)
        return found.where if isinstance(found, Text) else self.where


class Sequence(list["Node"]):
    __slots__ = ("where",)

    def __init__(self, items: Iterable[Node], where: Where) -> None:
        super().__init__(items)
        self.where = where


Node: TypeAlias = Text | Mapping | Sequence

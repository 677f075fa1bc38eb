"""What every node of a parsed rule can do."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple, Protocol, TypeAlias

from .._base.curve import SIDES
from .values import Kind, Mask, Value

CATEGORY, OPTION, CONDITION = "category", "option", "condition"

Place: TypeAlias = Mapping[str, str]
"""For each axis (category, option, condition, or the name of a list), the member that is meant."""


_HEELED_TO = ", heeled to "


def heeled_to(condition: str, side: str) -> str:
    """Where a condition's curve differs between port and starboard, each side is judged as a condition of this name."""
    return f"{condition}{_HEELED_TO}{side}"


def split_side(name: str) -> tuple[str, str]:
    """The condition as the boat file names it, and the side, which is empty unless the name is that of one."""
    condition, _, side = name.partition(_HEELED_TO)
    return (condition, side) if side in SIDES else (name, "")


class Context(Protocol):
    """The boat, as a node sees it."""

    def value(self, key: str, place: Place) -> Value: ...

    def stated(self, key: str, place: Place) -> Value:
        """An input as the boat file gives it; unknown if it does not."""

    def items(self, list_name: str, place: Place) -> tuple[str, ...] | None:
        """The names of a list's items; None if the list is not given."""

    def conditions_like(self, name: str) -> tuple[str, ...]:
        """The loading conditions in the boat file that are this one or a variant of it; each side apart."""


class Part(NamedTuple):
    """A node that another rests on, and the boats for which it can bear on that one."""

    node: Node
    place: Place
    reach: Mask = True


class Node:
    """A formula, or a piece of one. Nodes are frozen dataclasses, so equal rules compare equal."""

    __slots__ = ()

    @property
    def kind(self) -> Kind:
        return Kind.NUMBER

    @property
    def may_be_none(self) -> bool:
        return False

    def children(self) -> tuple[Node, ...]:
        return ()

    def evaluate(self, boat: Context, place: Place) -> Value:
        raise NotImplementedError

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        """What the value rests on, for this boat."""
        return (Part(child, place) for child in self.children())

    def axes(self, of_symbol: Mapping[str, tuple[str, ...]]) -> set[str]:
        """The axes along which the value varies."""
        return {axis for child in self.children() for axis in child.axes(of_symbol)}

    def fault(self, boat: Context, place: Place) -> str:
        """Why there is no value although every part has one."""
        return "it has no finite result"


class TruthNode(Node):
    __slots__ = ()

    @property
    def kind(self) -> Kind:
        return Kind.TRUTH


class Wrapper(Node):
    """A node of the same kind as its `body`."""

    __slots__ = ()
    body: Node

    @property
    def kind(self) -> Kind:
        return self.body.kind

    @property
    def may_be_none(self) -> bool:
        return self.body.may_be_none

    def children(self) -> tuple[Node, ...]:
        return (self.body,)

    def evaluate(self, boat: Context, place: Place) -> Value:
        return self.body.evaluate(boat, place)


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, parents first, without following symbols to their definitions."""
    pending = [node]
    while pending:
        yield (node := pending.pop())
        pending.extend(reversed(node.children()))

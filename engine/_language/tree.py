"""What every node of a parsed rule can do, and what it may ask of a boat."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeAlias, cast

from .._base.curve import SIDES
from .values import UNKNOWN, Kind, Mask, Rows, Truth, Value

if TYPE_CHECKING:
    from typing_extensions import TypeVar

    # The default lets a plain `Node` mean a node of any kind.
    Result = TypeVar("Result", bound=Value, covariant=True, default=Value)
else:
    from typing import TypeVar

    Result = TypeVar("Result", covariant=True)

CATEGORY, OPTION, CONDITION = "category", "option", "condition"

Place: TypeAlias = Mapping[str, str]
"""For each axis (category, option, condition, or the name of a list), the member that is meant."""

ANY_MEMBER = "\0"
"""Stands in a place for a member that is not known, as when rules are checked without a boat. No file can name it."""

Axes: TypeAlias = Mapping[str, tuple[str, ...]]
"""For the key of each symbol, the axes along which its value varies."""


_HEELED_TO = ", heeled to "


def heeled_to(condition: str, side: str) -> str:
    """Where a condition's curve differs between port and starboard, each side is judged as a condition of this name."""
    return f"{condition}{_HEELED_TO}{side}"


def split_side(name: str) -> tuple[str, str]:
    """The condition as the boat file names it, and the side, which is empty unless the name is that of one."""
    condition, _, side = name.partition(_HEELED_TO)
    return (condition, side) if side in SIDES else (name, "")


class Act(StrEnum):
    """What a line of working does, in the words that are printed. A mechanism may use words of its own instead."""

    FORMULA = "formula"
    CASE = "case taken"
    NOT_CASE = "case not taken"
    OPEN_CASE = "case undecided"
    RIVAL_CASE = "case holds, but another may too"
    OTHERWISE = "no other case holds"
    TABLE = "table row"
    METHOD = "method"
    INVALID = "method not valid"
    OPEN_METHOD = "method not known to be valid"
    FALLBACK = "unknown, so taken at its lower limit"
    RAISED = "raised to its lower limit"
    LOWERED = "lowered to its upper limit"
    CORRECTED = "corrected, since another fact disagrees"


class Line(NamedTuple):
    """One line of working. `label` is an equation's number, a case's label, or the name of a method or a table's row.

    If it `is_result`, `value` is the symbol's value so far. Otherwise the line is a reason, and `value` is its node's.
    """

    act: str
    node: Node | None
    place: Place
    value: Value
    label: str = ""
    is_result: bool = False


class Working:
    """What a definition says of itself as it is evaluated for one boat."""

    is_stated = False
    """The value was looked for in the boat file."""
    is_not_held = False
    """The value is one that the rules do not hold."""

    def __init__(self) -> None:
        self.lines: list[Line] = []


class Context:
    """The boat, or the array of boats, as a node sees it."""

    working: Working | None = None
    """Where this is set, each node adds what it does. So the trace is the evaluation itself, and cannot differ."""
    reads_columns = False
    """Whether a loop over a long list may ask for a `column`, which works a symbol out even for items left out."""

    def value(self, key: str, place: Place) -> Value:
        raise NotImplementedError

    def stated(self, key: str, place: Place) -> Value:
        """An input as the boat file gives it; unknown if it does not."""
        raise NotImplementedError

    def items(self, list_name: str, place: Place) -> tuple[str, ...] | None:
        """The names of a list's items; None if the list is not given."""
        raise NotImplementedError

    def column(self, key: str, place: Place, list_name: str, as_stated: bool) -> Value:
        """A symbol's value for every item of a list, or else what the boat file states for each."""
        raise NotImplementedError

    def conditions_like(self, name: str) -> tuple[str, ...]:
        """The loading conditions in the boat file that are this one or a variant of it; each side apart."""
        raise NotImplementedError

    def uncorrected(self, key: str, definition: Node, place: Place) -> Value:
        """A symbol's value before any disagreement changes it. A context may keep the answer."""
        return definition.evaluate(self, place)

    def only(self, rows: Rows) -> Context | None:
        """The context of just some boats of an array. None if it cannot be split."""
        return None

    def unsettled(self, rows: Rows) -> Context | None:
        """The same, for the boats that the first of some alternatives has not settled.

        None if the other alternatives are wanted for every boat, as where each check is reported.
        """
        return None


class Part(NamedTuple):
    """A node that another rests on. `reach` holds the boats for which it can bear on that one."""

    node: Node
    place: Place
    reach: Mask = True


class Node(Generic[Result]):
    """A definition, or a piece of one. Nodes are frozen dataclasses, so equal rules compare equal."""

    @property
    def kind(self) -> Kind:
        return Kind.NUMBER

    @property
    def may_be_none(self) -> bool:
        return False

    @cached_property
    def unknown(self) -> Result:
        """The unknown value of this node's kind."""
        return cast(Result, UNKNOWN[self.kind])

    def children(self) -> tuple[Node, ...]:
        """The nodes directly below this one, whatever the boat."""
        return ()

    def evaluate(self, boat: Context, place: Place) -> Result:
        raise NotImplementedError

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        """What the value can rest on, for these boats. Missing inputs, faults and evidence are all found by it."""
        for child in self.children():
            yield Part(child, place)

    def deciding_parts(self, boat: Context, place: Place) -> list[Part]:
        """The parts that a reader needs in order to follow the value."""
        return [part for part in self.parts(boat, place) if part.reach is not False]

    def axes(self, of_symbol: Axes) -> set[str]:
        """The axes along which the value varies."""
        return {axis for child in self.children() for axis in child.axes(of_symbol)}

    def fault(self, boat: Context, place: Place) -> str:
        """Why one boat has no value here, although every part has one."""
        return "it has no finite result"


class TruthNode(Node[Truth]):
    @property
    def kind(self) -> Kind:
        return Kind.TRUTH


class Wrapper(Node[Result]):
    """A node of the same kind as its `body`. Unless it says otherwise, it has the same value too."""

    if TYPE_CHECKING:

        @property
        def body(self) -> Node[Result]: ...

    @property
    def kind(self) -> Kind:
        return self.body.kind

    @property
    def may_be_none(self) -> bool:
        return self.body.may_be_none

    def children(self) -> tuple[Node, ...]:
        return (self.body,)

    def evaluate(self, boat: Context, place: Place) -> Result:
        return self.body.evaluate(boat, place)


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, parents first, without following symbols to their definitions."""
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(node.children()))


def with_children(node: Node[Result], change: Callable[[Node], Node]) -> Node[Result]:
    """A copy of one node of a formula, in which `change` has been applied to each node directly below it."""

    def changed(member: object) -> object:
        if isinstance(member, tuple):
            return tuple(map(changed, member))
        return change(member) if isinstance(member, Node) else member

    assert is_dataclass(node)
    return replace(node, **{each.name: changed(getattr(node, each.name)) for each in fields(node)})

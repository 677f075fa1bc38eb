"""What a mechanism is: a way to define a symbol, or to build a requirement, beyond a plain formula.

A mechanism reads its own keys from a rule file, evaluates itself, writes its own lines of working and names its
pieces. The check of units, `rules check`, `rules show`, `diff` and the trace know it only through this class.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import ClassVar, NamedTuple, Protocol

from .._base.errors import InputError
from .._reading import document
from .expressions import Finite, Formula, keys_in
from .printer import to_text
from .tree import Node, Result
from .values import Kind, Number, Truth, Word


class Piece(NamedTuple):
    """A node that a mechanism holds, as the rule file states it."""

    node: Node
    label: str = ""
    """What people call it, as in "case 2, when". The piece that is the mechanism's main body has no label."""
    is_result: bool = False
    """It may become the symbol's value, so it must be in the symbol's unit."""
    guards: tuple[Node[Truth], ...] = ()
    """It counts only where none of these is false."""
    in_unit_of: Formula | None = None
    """Another piece that it is compared with, and whose unit it must therefore have."""
    cited_as: str = ""
    """The `label` of its case: what the standard calls it, such as an item letter."""


class Setting(NamedTuple):
    """Something that a mechanism holds and that is no node, such as which of its forms it has."""

    label: str
    text: str


class Reader(Protocol):
    """Turns the values of a rule file into nodes, for the symbol that is being defined.

    Each method raises an InputError that names the file and line.
    """

    def condition(self, text: document.Node) -> Formula[Truth]:
        """A formula that is true or false."""

    def number(self, text: document.Node) -> Formula[Number]:
        """A formula that gives a number."""

    def word(self, text: document.Node) -> Formula[Word]:
        """A formula that gives a word."""

    def result(self, node: document.Node, entry: document.Mapping) -> Node:
        """What may stand after `then`: a formula, `unknown`, or a whole definition. `entry` is what holds it."""

    def choices(self, word: Node[Word]) -> tuple[str, ...] | None:
        """The words that a node can stand for, if they are fixed."""

    def label_of(self, word: Node[Word], choice: str) -> str:
        """What the standard calls one of those words, if the rules say."""

    def need_number(self, what: str, entry: document.Mapping) -> None:
        """Refuses the entry unless the symbol is a number."""

    def refusal(self, found: str, remedy: str, at: document.Node) -> InputError:
        """The error to raise for a fault at that line."""


class Mechanism(Node[Result]):
    DEFINED_BY: ClassVar[tuple[str, ...]] = ()
    """The keys of a rule file that define a symbol by this mechanism. An entry has just one such key."""

    MODIFIED_BY: ClassVar[tuple[str, ...]] = ()
    """The keys that wrap this mechanism round whatever else defines the symbol."""

    OTHER_KEYS: ClassVar[tuple[str, ...]] = ()
    """Any further keys of the entry that it reads."""

    ACTS_AT: ClassVar[int] = 0
    """Of several mechanisms that modify one definition, the one with the lowest number acts first."""

    PASSES_OVER_UNKNOWN: ClassVar[bool] = False
    """It may have one value while a piece is unknown, and another once that is known. So `rules check` must not take
    the first to hold for every boat."""

    @classmethod
    def read(cls, key: str, entry: document.Mapping, reader: Reader) -> Node:
        """The node for an entry that has `key`, which is one of DEFINED_BY."""
        raise NotImplementedError

    @classmethod
    def wrap(cls, body: Node, entry: document.Mapping, reader: Reader) -> Node:
        """The node for an entry that has a key of MODIFIED_BY. `body` is the rest of its definition."""
        raise NotImplementedError

    def pieces(self) -> Iterator[Piece]:
        """Every node that it holds."""
        raise NotImplementedError

    def settings(self) -> Iterator[Setting]:
        """Whatever else bears on its value, so that `diff` can show a change to it."""
        return iter(())

    @cached_property
    def kind(self) -> Kind:
        """That of its results. One that has none is a requirement, and so a truth."""
        return next((piece.node.kind for piece in self.pieces() if piece.is_result), Kind.TRUTH)

    @property
    def may_be_none(self) -> bool:
        return any(piece.node.may_be_none for piece in self.pieces() if piece.is_result)

    def children(self) -> tuple[Node, ...]:
        return tuple(piece.node for piece in self.pieces())

    def describe(self) -> list[str]:
        """The lines that `rules show` prints."""
        lines = [f"{label}: {text}" for label, text in self.settings()]
        for piece in self.pieces():
            lines += under(piece.label, piece.node) if piece.label else definition_lines(piece.node)
        return lines

    def shown_in_fault(self) -> list[Node]:
        """The formulas that are printed, with their numbers, beside the reason for a fault."""
        return [piece.node for piece in self.pieces() if isinstance(piece.node, Formula) and keys_in(piece.node)]


def definition_lines(node: Node) -> list[str]:
    """Any definition as indented lines, with its numbers as written."""
    if isinstance(node, Mechanism):
        return node.describe()
    if isinstance(node, Finite):
        return definition_lines(node.body)
    if isinstance(node, Formula) and node.equation:
        return [f"{to_text(node)}   [formula {node.equation}]"]
    return [to_text(node)]


def under(head: str, body: Node) -> list[str]:
    """A definition after a heading: on the same line if it has only one."""
    lines = definition_lines(body)
    if len(lines) == 1:
        return [f"{head}: {lines[0]}"]
    return [f"{head}:", *indented(lines)]


def indented(lines: Iterable[str]) -> list[str]:
    return [f"  {line}" for line in lines]

"""`known(x)` and `exists(x)`: words for two tests that a formula can also spell out.

Each is the same tree as its long form, `x == x` or `x != none`. So nothing that works on trees need know the words,
and a rule set that takes them up does not differ from one that has the long forms.
"""

from __future__ import annotations

from typing import cast

from .expressions import Constant, Logic, Not, OneOf, Relation, symbol_named
from .loops import Fold
from .tree import Node
from .values import NONE, Kind, Number, Truth, Word

NONE_CONSTANT: Constant[Number] = Constant("none", NONE)


def known(symbol: Node) -> Node[Truth]:
    """True once a number, word or truth is known, and unknown until then."""
    if symbol.kind is Kind.WORD:
        word = cast(Node[Word], symbol)
        return OneOf(word, (word,))
    if symbol.kind is Kind.TRUTH:
        truth = cast(Node[Truth], symbol)
        return Logic("or", (truth, Not(truth)))
    number = cast(Node[Number], symbol)
    return Relation("==", number, number)


def exists(number: Node[Number]) -> Node[Truth]:
    return Relation("!=", number, NONE_CONSTANT)


def negation(truth: Node[Truth]) -> Node[Truth]:
    """`not exists(x)` is `x == none`."""
    match truth:
        case Relation("!=", number, right) if right == NONE_CONSTANT:
            return Relation("==", number, NONE_CONSTANT)
    return Not(truth)


def asked_if_known(node: Node) -> Node | None:
    """The x of `known(x)`. None for any other node."""
    match node:
        case Relation("==", first, second) | OneOf(first, (second,)) | Logic("or", (first, Not(second))):
            if symbol_named(first) and first == second:
                return first
    return None


def asked_if_exists(node: Node) -> Node | None:
    """The x of `exists(x)` or of `not exists(x)`. None for any other node."""
    match node:
        case Relation("==" | "!=", number, right) if right == NONE_CONSTANT:
            return number
    return None


def is_yes_or_no(node: Node) -> bool:
    """Whether a test has no two figures to show, although it may be held as a comparison."""
    match node:
        case Relation(">" | "==", Fold(name="Count", keep=None), Constant(value=0.0)):
            return True
    return bool(asked_if_known(node) or asked_if_exists(node))

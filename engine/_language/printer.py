"""Tree to text. The text parses back to the same tree, and numbers stand as they were written."""

from __future__ import annotations

from .expressions import (
    Arithmetic,
    Constant,
    Doubted,
    Finite,
    Formula,
    IsGiven,
    Logic,
    Member,
    Negative,
    Not,
    NotHeld,
    OneOf,
    Reference,
    Relation,
    Uncorrected,
)
from .functions import Call
from .loops import Angle, ItemList, ItemLoop, ListIsGiven, SweptCurve
from .shorthands import asked_if_exists, asked_if_known
from .tree import Node

OR, AND, NOT, COMPARISON, SUM, PRODUCT, NEGATIVE, POWER, ATOM = range(9)
_RANKS = {"or": OR, "and": AND, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "**": POWER}
_UNSEEN = (Formula, Finite)


def bare(node: Node) -> Node:
    """The node without the wrappers that do not show in print."""
    while isinstance(node, _UNSEEN):
        node = node.body
    return node


def rank(node: Node) -> int:
    """How tightly a node binds. It needs brackets where a higher rank is asked for."""
    match bare(node):
        case Reference():
            return ATOM
        case Arithmetic(sign=sign):
            return _RANKS[sign]
        case test if asked_if_known(test):
            return ATOM
        case Relation(sign) as test if asked_if_exists(test):
            return ATOM if sign == "!=" else NOT
        case Logic(word=word):
            return _RANKS[word]
        case Relation() | OneOf() | Not(body=OneOf()):
            return COMPARISON
        case Not():
            return NOT
        case Negative():
            return NEGATIVE
        case Constant(text=text) if text.startswith("-"):
            return SUM
    return ATOM


def to_text(node: Node, at_least: int = OR) -> str:
    """The formula as text, in brackets if it binds less tightly than `at_least`."""
    text = _text(bare(node))
    return f"({text})" if rank(node) < at_least else text


def _text(node: Node) -> str:
    match node:
        case Constant(text=text) | Reference(text=text) | Member(text=text) | Angle(text=text) | ItemList(name=text):
            return text
        case Uncorrected(symbol=symbol):
            return symbol.text
        case NotHeld() | Doubted():
            return "unknown"
        case _ if symbol_asked := asked_if_known(node):
            return f"known({to_text(symbol_asked)})"
        case Relation(sign, left) if asked_if_exists(node):
            return f"exists({to_text(left)})" if sign == "!=" else f"not exists({to_text(left)})"
        case Negative(body):
            return f"-{to_text(body, POWER)}"
        case Arithmetic("**", left, right):
            return f"{to_text(left, ATOM)}**{to_text(right, ATOM)}"
        case Arithmetic(sign, left, right):
            return f"{to_text(left, _RANKS[sign])} {sign} {to_text(right, _RANKS[sign] + 1)}"
        case Relation(sign, left, right):
            return f"{to_text(left, SUM)} {sign} {to_text(right, SUM)}"
        case OneOf():
            return _one_of(node, "==", "in")
        case Not(OneOf() as body) if not asked_if_known(body):
            return _one_of(body, "!=", "not in")
        case Not(body):
            return f"not {to_text(body, NOT)}"
        case Logic(word, operands):
            return f" {word} ".join(to_text(operand, NOT) for operand in operands)
        case Call(name, arguments):
            return f"{name}({_listed(arguments)})"
        case IsGiven(subject) | ListIsGiven(subject):
            return f"given({to_text(subject)})"
        case ItemLoop("Count", _, variable, items, keep):
            counted = f"{variable} for {variable} in {items.name} if {to_text(keep)}" if keep else items.name
            return f"Count({counted})"
        case ItemLoop(name, terms, variable, items, keep):
            term = to_text(terms[0]) if len(terms) == 1 else f"({_listed(terms)})"
            test = f" if {to_text(keep)}" if keep else ""
            return f"{name}({term} for {variable} in {items.name}{test})"
        case SweptCurve(term, variable, base):
            return f"curve({to_text(term)} for {variable} in {to_text(base)})"
    raise TypeError(f"{type(node).__name__} is not part of a formula")


def _one_of(node: OneOf, for_one: str, for_several: str) -> str:
    if len(node.candidates) == 1:
        return f"{to_text(node.word)} {for_one} {to_text(node.candidates[0])}"
    return f"{to_text(node.word)} {for_several} ({_listed(node.candidates)})"


def _listed(nodes: tuple[Node, ...]) -> str:
    return ", ".join(map(to_text, nodes))

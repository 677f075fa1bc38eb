"""Whether two definitions give every plausible boat the same value. What cannot be proved counts as a change.

Each node gets a number, and two nodes get the same one only if they are proved equal: arithmetic by sympy, and the rest
by structure. Logic is three-valued, so `p or not p` is not true: only order, grouping and De Morgan's laws are used.
"""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import fields, is_dataclass
from functools import cache

from ..._language.expressions import (
    Arithmetic,
    Comparison,
    Constant,
    Finite,
    Formula,
    Logic,
    Negative,
    Not,
    NotHeld,
    OneOf,
    Reference,
    keys_in,
)
from ..._language.functions import Call
from ..._language.mechanisms.cases import Branch, Cases
from ..._language.mechanisms.inputs import Derivable, Stated
from ..._language.mechanisms.limits import Limited
from ..._language.mechanisms.tables import Lookup
from ..._language.printer import bare
from ..._language.requirements import Criterion, ForEach, Guard, InConditions, Labelled
from ..._language.tree import Node, walk
from ..._language.values import Kind
from ..._ruleset.model import Role, Rulebook
from . import forms
from .forms import ANY_SIGN, NOT_NEGATIVE, POSITIVE, Form

# How many terms one proof may multiply out.
EFFORT = 4000
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def are_equivalent(old: Rulebook, new: Rulebook, key: str) -> bool:
    proof = _Proof(old, new, keys_in(old.definitions[key]) & keys_in(new.definitions[key]))
    try:
        return proof.identity(old.definitions[key], old) == proof.identity(new.definitions[key], new)
    except RecursionError:
        return False


class _Proof:
    def __init__(self, old: Rulebook, new: Rulebook, shared: set[str]) -> None:
        self.books = (old, new)
        self.shared = shared
        self.effort = EFFORT
        self.numbers: dict[Hashable, int] = {}
        self.alike: dict[Hashable, list[Form]] = {}
        self.identity = cache(self._identity)
        self.form = cache(self._form)
        self.sign = cache(self._sign)

    def numbered(self, shape: Hashable) -> int:
        return self.numbers.setdefault(shape, len(self.numbers))

    def can_write_out(self, key: str) -> bool:
        """A symbol that just one of the definitions uses stands for its own, unless that has changed or is not held."""
        found = [(book.symbols[key], book.definitions[key]) for book in self.books if key in book.symbols]
        return key not in self.shared and all(
            symbol.role is not Role.INPUT
            and definition == found[0][1]
            and not any(isinstance(node, NotHeld) for node in walk(definition))
            for symbol, definition in found
        )

    def plain(self, node: Node, book: Rulebook) -> Node:
        """The node without labels, and in the more general of two ways to say the same."""
        match node:
            case Formula(body=body) | Criterion(body=body) | Labelled(body=body) | Not(Not(body)):
                return self.plain(body, book)
            case Reference(key=key, pinned=(), borrowed=()) if self.can_write_out(key):
                return self.plain(book.definitions[key], book)
            case Guard():
                return Logic("and" if node.is_method else "or", node.operands)
            case Logic(operands=(only,)):
                return self.plain(only, book)
            case Not(body):
                return self.negated(self.plain(body, book), book)
            case Limited(body, at_least, at_most, None):
                body = body if at_least is None else Call("Max", (body, at_least))
                return body if at_most is None else Call("Min", (body, at_most))
            case Negative(body):
                return Arithmetic("-", Constant("0", 0.0), body)
            case Call("sqrt", (body,)):
                return Arithmetic("**", body, Constant("0.5", 0.5))
        return node

    def negated(self, node: Node, book: Rulebook) -> Node:
        match node:
            case Comparison(sign, left, right):
                return Comparison(_OPPOSITE[sign], left, right)
            case Logic(word, operands):
                return Logic("or" if word == "and" else "and", tuple(map(Not, operands)))
        return node.body if isinstance(node, Not) else Not(node)

    def _identity(self, node: Node, book: Rulebook) -> int:
        if node.kind is not Kind.NUMBER:
            return self.numbered(self.shape(self.plain(node, book), book))
        form = self.form(node, book)
        if form not in self.numbers:
            alike = self.alike.setdefault((form.symbols, form.conditions), [])
            same = next((other for other in alike if self.are_equal(form, other)), form)
            alike += [form] if same is form else []
            self.numbers[form] = self.numbered(same)
        return self.numbers[form]

    def are_equal(self, first: Form, second: Form) -> bool:
        if first.expression == second.expression or (first.expression.is_Rational and second.expression.is_Rational):
            return bool(first.expression == second.expression)
        self.effort -= forms.cost_of_comparing(first, second)
        return self.effort >= 0 and forms.are_equal(first, second)

    def _form(self, node: Node, book: Rulebook) -> Form:
        node, form = self.plain(node, book), None
        if isinstance(node, Constant) and math.isfinite(node.value):
            form = forms.number(node.value)
        elif isinstance(node, Arithmetic):
            form = forms.combined(node.sign, self.form(node.left, book), self.form(node.right, book))
        if form is not None and form.is_small:
            return form
        return forms.symbol(self.numbered(self.shape(node, book)), self.sign(node, book))

    def shape(self, node: Node, book: Rulebook) -> Hashable:
        """What a plain node does, with its parts as their numbers. A frozenset holds those whose order is no matter."""

        def of(member: object) -> Hashable:
            if isinstance(member, Branch):
                return of((member.when, member.then))
            if isinstance(member, tuple):
                return tuple(map(of, member))
            return self.identity(member, book) if isinstance(member, Node) else member

        match node:
            case Constant(value=value, type=kind):
                return kind, value
            case NotHeld():
                return NotHeld
            case Reference(key=key, pinned=pinned, borrowed=borrowed):
                return of(book.definitions[key]) if self.can_write_out(key) else key, pinned, borrowed
            case Comparison(">" | ">=" as sign, left, right):
                return sign.replace(">", "<"), of(right), of(left)
            case Comparison(sign, left, right):
                return (sign, of(left), of(right)) if "<" in sign else (sign, frozenset([of(left), of(right)]))
            case Logic(word=name) | Call(name="Min" | "Max" as name):
                return name, frozenset(map(of, self.operands(node, name, book)))
            case OneOf(word, candidates):
                return OneOf, of(word), frozenset(map(of, candidates))
            case Cases(branches, ordered) if isinstance(node, Lookup) or (not ordered and _known_together(branches)):
                return Cases, ordered, frozenset(map(of, branches)), len(branches)
            case InConditions(conditions, body):
                return InConditions, frozenset(map(of, conditions)), of(body)
            case ForEach(items, body):
                return ForEach, of(items), of(body)
        assert is_dataclass(node)
        return type(node), *(of(getattr(node, field.name)) for field in fields(node) if field.compare)

    def operands(self, node: Node, name: str, book: Rulebook) -> set[Node]:
        found, pending, seen = set(), [node], set()
        while pending:
            match node := self.plain(pending.pop(), book):
                case Logic(word=inner) | Call(name=inner) if inner == name:
                    pending += [] if node in seen else node.children()
                    seen.add(node)
                case _:
                    found.add(node)
        return found

    def _sign(self, node: Node, book: Rulebook) -> int:
        """What is sure of a number wherever it has a value."""
        match node:
            case Constant(value=value):
                return _sign_of(value)
            case Stated(key=key, default=default):
                lowest = (book.declared.inputs[key].plausible or (-1.0,))[0]
                return _sign_of(lowest if default is None else min(lowest, default))
            case Reference(key=key):
                return min(self.sign(each.definitions[key], each) for each in self.books if key in each.symbols)
            case Formula(body=body) | Finite(body=body) | Derivable(body=body) | Call("sqrt", (body,)):
                return self.sign(body, book)
            case Arithmetic("**", base, _):
                return self.sign(base, book)
            case Limited(body, at_least, at_most):
                low = max(self.sign(part, book) for part in (body, at_least) if part is not None)
                low = low if node.least_if_unknown is None or at_least is None else self.sign(at_least, book)
                return low if at_most is None else min(low, self.sign(at_most, book))
            case Arithmetic("+" | "*" | "/") | Call("Min" | "Max"):
                return min(self.sign(child, book) for child in node.children())
            case Cases(branches):
                return min(self.sign(branch.then, book) for branch in branches)
        return ANY_SIGN


def _sign_of(lowest: object) -> int:
    if not isinstance(lowest, float) or lowest < 0:
        return ANY_SIGN
    return POSITIVE if lowest else NOT_NEGATIVE


def _known_together(branches: tuple[Branch, ...]) -> bool:
    """Whether the cases all compare the same symbols, so that none is decided while another is unknown."""
    tests = [None if branch.when is None else bare(branch.when) for branch in branches]
    sides = [
        frozenset(side for side in map(bare, test.children()) if not isinstance(side, Constant))
        for test in tests
        if isinstance(test, Comparison)
    ]
    return len(sides) == len(tests) and len(set(sides)) == 1

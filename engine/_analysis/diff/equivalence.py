"""Whether two definitions give every plausible boat the same value. What cannot be proved counts as a change.

Each node is given a serial number, and two nodes share one only if they are proved equal: arithmetic by sympy, and the
rest by its structure. Logic has three values, so `p or not p` is not always true. The proof therefore uses only order,
grouping and De Morgan's laws.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import fields, is_dataclass
from functools import cache

from ..._language.algebra import Form, Prover, Sign, form_of, variable_form
from ..._language.expressions import (
    Arithmetic,
    Constant,
    Doubted,
    Finite,
    Formula,
    Logic,
    Not,
    NotHeld,
    OneOf,
    Reference,
    Relation,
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
from ..._language.values import Kind, Truth
from ..._ruleset.model import Role, Rulebook

_TERMS_IN_A_PROOF = 4000
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {">": "<", ">=": "<="}


def are_equivalent(before: Node, old: Rulebook, after: Node, new: Rulebook) -> bool:
    """`before` is a definition of the old set, and `after` one of the new."""
    proof = _Proof((old, new), named_by_both=keys_in(before) & keys_in(after))
    try:
        return proof.serial(before, old) == proof.serial(after, new)
    except RecursionError:
        return False  # Writing out a long chain of symbols went too deep.


class _Proof:
    """Each method takes a node together with the rule set in which its names are to be looked up."""

    def __init__(self, books: tuple[Rulebook, Rulebook], named_by_both: set[str]) -> None:
        self.books = books
        self.named_by_both = named_by_both
        self.prover = Prover(_TERMS_IN_A_PROOF)
        self.serials: dict[Hashable, int] = {}
        self.different_forms: list[Form] = []
        # A symbol that is written out may be met many times.
        self.serial = cache(self._serial)
        self.form = cache(self._form)
        self.sign = cache(self._sign)

    def _serial(self, node: Node, book: Rulebook) -> int:
        if node.kind is not Kind.NUMBER:
            return self._serial_of(self._shape(self._plain(node, book), book))
        form = self.form(node, book)
        if form not in self.serials:
            self.serials[form] = self._serial_of(self._first_equal_to(form))
        return self.serials[form]

    def _serial_of(self, shape: Hashable) -> int:
        return self.serials.setdefault(shape, len(self.serials))

    def _first_equal_to(self, form: Form) -> Form:
        for other in self.different_forms:
            if self.prover.proves_equal(form, other):
                return other
        self.different_forms.append(form)
        return form

    def _form(self, node: Node, book: Rulebook) -> Form:
        node = self._plain(node, book)
        form = form_of(node, lambda operand: self.form(operand, book))
        if form is not None:
            return form
        serial = self._serial_of(self._shape(node, book))
        return variable_form(f"x{serial}", self.sign(node, book))

    def _can_write_out(self, key: str) -> bool:
        """A symbol that only one side names may be replaced by its definition, if that is held and has not changed."""
        if key in self.named_by_both:
            return False
        books = [book for book in self.books if key in book.symbols]
        if any(book.symbols[key].role is Role.INPUT for book in books):
            return False
        definition = books[0].definitions[key]
        if definition != books[-1].definitions[key]:
            return False
        return not any(isinstance(node, NotHeld) for node in walk(definition))

    def _plain(self, node: Node, book: Rulebook) -> Node:
        """The node without labels, and in the more general of two ways to say the same."""
        match node:
            case Formula(body=body) | Criterion(body=body) | Labelled(body=body) | Not(Not(body)):
                return self._plain(body, book)
            case Reference(key=key, pinned=(), borrowed=()) if self._can_write_out(key):
                return self._plain(book.definitions[key], book)
            case Guard(is_method=True):
                return Logic("and", node.operands)
            case Guard():
                return Logic("or", node.operands)
            case Logic(operands=(only,)):
                return self._plain(only, book)
            case Not(body):
                return self._negated(body, book)
            case Limited(least_if_unknown=None):
                return _as_max_and_min(node)
        return node

    def _negated(self, truth: Node[Truth], book: Rulebook) -> Node:
        """The opposite, with its `not` moved inwards where it can be."""
        match self._plain(truth, book):
            case Relation(sign, left, right):
                return Relation(_OPPOSITE[sign], left, right)
            case Logic("and", operands):
                return Logic("or", tuple(map(Not, operands)))
            case Logic("or", operands):
                return Logic("and", tuple(map(Not, operands)))
            case Not(body):
                return self._plain(body, book)
        return Not(truth)

    def _shape(self, node: Node, book: Rulebook) -> Hashable:
        """What a plain node does, with serial numbers for its parts. A set holds parts whose order does not matter."""

        def of(member: object) -> Hashable:
            if isinstance(member, Node):
                return self.serial(member, book)
            if isinstance(member, Branch):
                return of(member.when), of(member.then)  # The name of a method is only a label.
            if isinstance(member, tuple):
                return tuple(map(of, member))
            return member

        def in_any_order(members: Iterable[object]) -> Hashable:
            return frozenset(map(of, members))

        match node:
            case Constant(value=value, type=kind):
                return kind, value
            case NotHeld() | Doubted():
                return type(node).__name__
            case Reference(key=key) if self._can_write_out(key):
                return of(book.definitions[key]), node.pinned, node.borrowed
            case Reference(key=key):
                return key, node.pinned, node.borrowed
            case Relation(">" | ">=" as sign, left, right):
                return _MIRRORED[sign], of(right), of(left)
            case Relation("<" | "<=" as sign, left, right):
                return sign, of(left), of(right)
            case Relation(sign, left, right):
                return sign, in_any_order([left, right])
            case Logic(word=name) | Call(name="Min" | "Max" as name):
                return name, in_any_order(self._operands(node, name, book))
            case OneOf(word, candidates):
                return OneOf, of(word), in_any_order(candidates)
            case Cases(branches, ordered) if _may_be_reordered(node):
                return Cases, ordered, in_any_order(branches), len(branches)
            case InConditions(conditions, body):
                return InConditions, in_any_order(conditions), of(body)
            case ForEach(items, body):
                return ForEach, of(items), of(body)
        # Any other node, such as a new mechanism, equals only one of its own class whose every field is equal.
        assert is_dataclass(node)
        return type(node), *(of(getattr(node, field.name)) for field in fields(node) if field.compare)

    def _operands(self, node: Node, name: str, book: Rulebook) -> set[Node]:
        """Those of `Max(a, Max(b, c))` are a, b and c. `name` is the word or the function that joins them."""
        operands: set[Node] = set()
        opened: set[Node] = set()
        pending = [node]
        while pending:
            part = self._plain(pending.pop(), book)
            if not _is_joined_by(name, part):
                operands.add(part)
            elif part not in opened:
                opened.add(part)
                pending += part.children()
        return operands

    def _sign(self, node: Node, book: Rulebook) -> Sign:
        match node:
            case Constant(value=float(value)):
                return _sign_from(value)
            case Stated():
                return _sign_of_input(node, book)
            case Reference(key=key):
                return min(self.sign(each.definitions[key], each) for each in self.books if key in each.symbols)
            case Formula(body=body) | Finite(body=body) | Derivable(body=body) | Call("sqrt", (body,)):
                return self.sign(body, book)
            case Arithmetic("**", base, _):
                return self.sign(base, book)
            case Arithmetic("+" | "*" | "/") | Call("Min" | "Max"):
                return min(self.sign(child, book) for child in node.children())
            case Cases(branches):
                return min(self.sign(branch.then, book) for branch in branches)
            case Limited():
                return self._sign_within_limits(node, book)
        return Sign.ANY

    def _sign_within_limits(self, node: Limited, book: Rulebook) -> Sign:
        sign = self.sign(node.body, book)
        if node.at_least is not None:
            of_least = self.sign(node.at_least, book)
            # With `least_if_unknown`, the value may be the lower limit whatever the sign of the body.
            sign = max(sign, of_least) if node.least_if_unknown is None else of_least
        if node.at_most is not None:
            sign = min(sign, self.sign(node.at_most, book))
        return sign


def _as_max_and_min(limited: Limited) -> Node:
    node: Node = limited.body
    if limited.at_least is not None:
        node = Call("Max", (node, limited.at_least))
    if limited.at_most is not None:
        node = Call("Min", (node, limited.at_most))
    return node


def _is_joined_by(name: str, node: Node) -> bool:
    if isinstance(node, Logic):
        return node.word == name
    return isinstance(node, Call) and node.name == name


def _may_be_reordered(cases: Cases) -> bool:
    """The rows of a table may. Other cases must all compare the same symbols, so that they are known together."""
    if isinstance(cases, Lookup):
        return True
    if cases.ordered:
        return False
    compared = set()
    for branch in cases.branches:
        test = bare(branch.when) if branch.when else None
        if not isinstance(test, Relation):
            return False
        sides = map(bare, test.children())
        compared.add(frozenset(side for side in sides if not isinstance(side, Constant)))
    return len(compared) == 1


def _sign_of_input(stated: Stated, book: Rulebook) -> Sign:
    plausible = book.declared.inputs[stated.key].plausible
    if plausible is None:
        return Sign.ANY
    lowest, _ = plausible
    if isinstance(stated.default, float):
        lowest = min(lowest, stated.default)
    return _sign_from(lowest)


def _sign_from(lowest: float) -> Sign:
    if lowest > 0:
        return Sign.POSITIVE
    if lowest == 0:
        return Sign.NOT_NEGATIVE
    return Sign.ANY

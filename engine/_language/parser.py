"""Text to tree, through a whitelist. Python's grammar does the reading; nothing is ever run."""

from __future__ import annotations

import ast
import math
import re
import warnings
from typing import Protocol, cast

from .._base.errors import Unreadable, did_you_mean
from .._reading import limits
from . import shorthands
from .expressions import (
    Arithmetic,
    Constant,
    IsGiven,
    Logic,
    Member,
    Negative,
    Not,
    NotHeld,
    OneItem,
    OneOf,
    Reference,
    Relation,
    Uncorrected,
    as_finite,
    symbol_named,
    word_constant,
)
from .functions import FUNCTIONS, Call
from .loops import FOLDS, Angle, Fold, ItemList, ListIsGiven, Points, SweptCurve, variable_axis
from .tree import Node, walk
from .values import NO, YES, Kind, Number, Truth, Word

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_NUMBER = re.compile(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_STRAY = re.compile(r"[^ -~]|[#\\;]")
_DESCRIBED = {Kind.NUMBER: "a number", Kind.TRUTH: "true or false", Kind.WORD: "a word", Kind.CURVE: "a curve"}
_LOOPS = (*FOLDS, "curve")
_EXAMPLES = {
    "given": "given(h_D)",
    "known": "known(phi_DC)",
    "exists": "exists(phi_DC)",
    "Count": "Count(sails), or Count(s for s in sails if s.area > 1)",
}
CONSTANTS: dict[str, Node] = {
    "true": Constant("true", YES, Kind.TRUTH),
    "false": Constant("false", NO, Kind.TRUTH),
    "none": shorthands.NONE_CONSTANT,
}


class Names(Protocol):
    """What the names in a formula mean. Each method raises Unreadable for a name that it does not know."""

    def symbol(self, name: str) -> Node: ...

    def in_condition(self, condition: str, name: str) -> Node: ...

    def of_item(self, list_name: str, variable: str, name: str) -> Node: ...

    def item_list(self, name: str) -> ItemList | None:
        """None if the name is not that of a list."""

    def condition_set(self, name: str) -> ItemList | None:
        """None if the name is not that of a set of conditions."""

    def is_input(self, key: str) -> bool: ...

    def words(self, node: Node) -> tuple[str, ...] | None:
        """The words that a node can stand for, if they are fixed."""


def parse(text: str, names: Names, kind: Kind | None) -> Node:
    """The tree of a formula, which must be of `kind` if one is given. Raises Unreadable."""
    if len(text) > limits.FORMULA_LENGTH:
        raise Unreadable(f"the formula is longer than {limits.FORMULA_LENGTH} characters", "Name its parts.")
    text = " ".join(text.split())
    if text == "unknown":
        return NotHeld(kind or Kind.NUMBER)
    return _Parser(text, names).read(_syntax_of(text), kind)


def _syntax_of(text: str) -> ast.expr:
    if stray := _STRAY.search(text):
        raise Unreadable(f"a formula cannot hold {stray[0]!r}", "Use ASCII names and + - * / **.")
    if comma := re.search(r"\d,\d", text):
        raise Unreadable(f"{comma[0]!r} in {text!r} may be a decimal comma", "Use a point, or a space after the comma.")
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        remedy = "Check the brackets, and write every product with *, as in 2 * A_S."
        if re.search(r"(?<![<>=!])=(?!=)", text):
            remedy = "Leave out the name and the = before a formula. To compare, write ==, <= or >=."
        raise Unreadable(f"cannot read the formula {text[:200]!r}", remedy) from None


class _Parser:
    """Turns Python's syntax tree of one formula into nodes. Whatever is not listed here is refused."""

    def __init__(self, text: str, names: Names) -> None:
        self.text = text
        self.names = names
        self.depth = 0
        # For the variable of each loop that is open, its list. That of a swept curve is an angle, and has none.
        self.variables: dict[str, ItemList | None] = {}

    def source(self, tree: ast.expr) -> str:
        return self.text[tree.col_offset : tree.end_col_offset]

    def read(self, tree: ast.expr, kind: Kind | None) -> Node:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise Unreadable(f"the formula is nested more than {limits.FORMULA_DEPTH} deep", "Name its parts.")
        node = self.convert(tree)
        self.depth -= 1
        if kind is not None and node.kind is not kind:
            raise Unreadable(f"{self.source(tree)} is {_DESCRIBED[node.kind]}", f"Here it must be {_DESCRIBED[kind]}.")
        return node

    # `read` checks the kind, so these casts hold. From here on, mypy checks what is done with each node.

    def number_or_none(self, tree: ast.expr) -> Node[Number]:
        return cast(Node[Number], self.read(tree, Kind.NUMBER))

    def number(self, tree: ast.expr) -> Node[Number]:
        return as_finite(self.number_or_none(tree))

    def truth(self, tree: ast.expr) -> Node[Truth]:
        return cast(Node[Truth], self.read(tree, Kind.TRUTH))

    def word(self, tree: ast.expr) -> Node[Word]:
        return cast(Node[Word], self.read(tree, Kind.WORD))

    def convert(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Name(id=name):
                return self.name(name)
            case ast.Constant(value=bool(truth)):
                return CONSTANTS[str(truth).lower()]
            case ast.Constant(value=str(word)) if re.fullmatch(r"[\w .-]*", word):
                return word_constant(word)
            case ast.Constant() if _is_number(self.source(tree)):
                return Constant(self.source(tree), float(self.source(tree)))
            case ast.Attribute(value=ast.Name(id=owner), attr=name):
                return self.attribute(owner, name)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return Negative(self.number(operand))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return shorthands.negation(self.truth(operand))
            case ast.BinOp(op=sign) if type(sign) in _ARITHMETIC:
                return _arithmetic(_ARITHMETIC[type(sign)], self.number(tree.left), self.number(tree.right))
            case ast.BinOp(op=ast.BitXor()):
                raise Unreadable(f"^ in {self.source(tree)}", "Write a power as **.")
            case ast.BoolOp(op=ast.And(), values=operands):
                return Logic("and", tuple(map(self.truth, operands)))
            case ast.BoolOp(op=ast.Or(), values=operands):
                return Logic("or", tuple(map(self.truth, operands)))
            case ast.Compare(left=first, ops=signs, comparators=rest):
                # A chain such as `8 < L_H <= 16` holds if each link does.
                links = tuple(map(self.comparison, [first, *rest], signs, rest))
                return links[0] if len(links) == 1 else Logic("and", links)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self.call(name, arguments)
        remedy = "A formula holds numbers, symbols, + - * / **, comparisons, and, or, not, and the listed functions."
        raise Unreadable(f"{self.source(tree)[:200]} is not allowed in a formula", remedy)

    def name(self, name: str) -> Node:
        if name not in self.variables:
            return CONSTANTS.get(name) or self.names.symbol(name)
        if self.variables[name] is not None:
            raise Unreadable(f"{name} is an item", f"Name one of its keys, as in {name}.name.")
        return Angle(name)

    def attribute(self, owner: str, name: str) -> Node:
        """`o.h_D` within a loop, or else `loaded_arrival.m`."""
        items = self.variables.get(owner)
        if items is None:
            return self.names.in_condition(owner, name)
        if name == "name":
            return Member(f"{owner}.name", variable_axis(owner))
        return self.names.of_item(items.name, owner, name)

    def comparison(self, first: ast.expr, sign: ast.cmpop, second: ast.expr) -> Node[Truth]:
        if isinstance(sign, ast.In | ast.NotIn) and isinstance(second, ast.Tuple | ast.List) and second.elts:
            return self.one_of(self.word(first), second.elts, negated=isinstance(sign, ast.NotIn))
        if type(sign) not in _COMPARISONS:
            raise Unreadable(f"cannot compare with {self.source(second)} so", "Use < <= > >= == != or in ('a', 'b').")
        left = self.read(first, None if isinstance(sign, ast.Eq | ast.NotEq) else Kind.NUMBER)
        if left.kind is Kind.WORD:
            return self.one_of(cast(Node[Word], left), [second], negated=isinstance(sign, ast.NotEq))
        if left.kind is not Kind.NUMBER:
            raise Unreadable(f"{self.source(first)} is {_DESCRIBED[left.kind]}", "Only numbers and words compare.")
        return Relation(_COMPARISONS[type(sign)], cast(Node[Number], left), self.number_or_none(second))

    def one_of(self, word: Node[Word], trees: list[ast.expr], negated: bool) -> Node[Truth]:
        candidates = tuple(map(self.word, trees))
        choices = self.names.words(word)
        for candidate in candidates:
            if choices is not None and isinstance(candidate, Constant) and candidate.value not in choices:
                raise Unreadable(f"{candidate.text} can never match", f"Use one of {', '.join(choices)}.")
        test = OneOf(word, candidates)
        return Not(test) if negated else test

    def call(self, name: str, trees: list[ast.expr]) -> Node:
        match trees:
            case [ast.GeneratorExp(elt=term, generators=[loop])] if name in _LOOPS and not loop.is_async:
                return self.loop(name, term, loop)
            case [tree] if name == "given":
                return self.given(tree)
            case [tree] if name == "known":
                return self.known(tree)
            case [tree] if name == "exists":
                return shorthands.exists(self.number_or_none(tree))
            case [ast.Name(id=list_name)] if name == "Count" and (items := self.items_called(list_name)):
                return _count_of_all(items)
        if name in FUNCTIONS:
            return self.function(name, trees)
        if name in (*_LOOPS, *_EXAMPLES):
            raise _miscalled(name)
        known = dict.fromkeys([*FUNCTIONS, *_LOOPS, *_EXAMPLES])
        raise Unreadable(f"unknown function {name}", did_you_mean(name, known) or f"Use {', '.join(known)}.")

    def function(self, name: str, trees: list[ast.expr]) -> Node:
        function = FUNCTIONS[name]
        kinds = list(function.takes)
        if function.variadic:
            kinds += [kinds[-1]] * (len(trees) - len(kinds))
        if len(kinds) != len(trees):
            raise Unreadable(f"{name} is given {len(trees)} arguments", f"It takes {len(function.takes)}.")
        arguments = tuple(map(self.read, trees, kinds))
        if not function.takes_none:
            arguments = tuple(map(as_finite, arguments))
        return Call(name, arguments)

    def given(self, tree: ast.expr) -> Node:
        if isinstance(tree, ast.Name) and (items := self.names.item_list(tree.id)):
            return ListIsGiven(items)
        node = self.read(tree, None)
        symbol = symbol_named(node)
        if symbol is None or not self.names.is_input(symbol.key):
            raise Unreadable(f"{self.source(tree)} is not an input", "given() takes an input or a list.")
        return IsGiven(cast(Reference | Uncorrected, node))

    def known(self, tree: ast.expr) -> Node:
        node = self.read(tree, None)
        if symbol_named(node) is None or node.kind is Kind.CURVE:
            remedy = "known() takes the name of a number, a word or a truth."
            raise Unreadable(f"cannot ask whether {self.source(tree)} is known", remedy)
        return shorthands.known(node)

    def items_called(self, name: str) -> ItemList | None:
        return self.names.item_list(name) or self.names.condition_set(name)

    def loop(self, name: str, term: ast.expr, loop: ast.comprehension) -> Node:
        if not isinstance(loop.target, ast.Name) or loop.target.id in self.variables or len(loop.ifs) > 1:
            raise Unreadable(f"cannot read the loop in {name}", "Write: term for NEW_NAME in list if condition.")
        if len(self.variables) >= limits.NESTED_LOOPS:
            found = f"more than {limits.NESTED_LOOPS} loops lie inside each other"
            raise Unreadable(found, "Name the inner loop as a quantity.")
        variable = loop.target.id
        items = None
        if isinstance(loop.iter, ast.Name):
            items = self.items_called(loop.iter.id)
        if items is not None:
            node = self.item_loop(name, term, variable, items, loop.ifs)
        elif name == "curve":
            node = self.swept_curve(term, variable, loop)
        else:
            raise Unreadable(f"{self.source(loop.iter)} is not a list", "Declare it under lists.")
        del self.variables[variable]
        return node

    def item_loop(self, name: str, term: ast.expr, variable: str, items: ItemList, tests: list[ast.expr]) -> Node:
        self.variables[variable] = items
        keep = self.truth(tests[0]) if tests else None
        if name == "Count":
            if self.source(term) != variable:
                raise _miscalled(name)
            return Fold(name, (OneItem(),), variable, items, keep) if keep else _count_of_all(items)
        if name == "Sum":
            return Fold(name, (self.number(term),), variable, items, keep)
        if name in FOLDS:
            return Fold(name, (self.read(term, FOLDS[name].kind),), variable, items, keep)
        if isinstance(term, ast.Tuple) and len(term.elts) == 2:
            return Points(name, tuple(map(self.number, term.elts)), variable, items, keep)
        raise Unreadable("a curve through items needs two terms", "Write curve((r.angle, r.value) for r in list).")

    def swept_curve(self, term: ast.expr, variable: str, loop: ast.comprehension) -> Node:
        base = self.read(loop.iter, Kind.CURVE)
        self.variables[variable] = None
        node = SweptCurve(self.number(term), variable, base)
        parts = list(walk(node.term))
        if any(isinstance(part, Uncorrected) for part in parts):
            raise Unreadable("a curve's formula names the symbol in `about`", "Compare it outside the curve.")
        if loop.ifs or any(isinstance(part, Fold | Points | SweptCurve | IsGiven | ListIsGiven) for part in parts):
            raise Unreadable("a curve's formula holds a loop, an if or given()", "Name that part as a quantity.")
        return node


def _count_of_all(items: ItemList) -> Node:
    return Fold("Count", (OneItem(),), "", items, None)


def _miscalled(name: str) -> Unreadable:
    example = _EXAMPLES.get(name, "Sum(s.area for s in sails)")
    return Unreadable(f"{name} is not called so", f"Write as in {example}.")


def _is_number(text: str) -> bool:
    """Python reads more as a number than a rule may hold, such as `0x10` and `1_000`."""
    return bool(_NUMBER.fullmatch(text)) and math.isfinite(float(text))


def _arithmetic(sign: str, left: Node[Number], right: Node[Number]) -> Node:
    exponent = right.body if isinstance(right, Negative) else right
    if sign == "**" and isinstance(exponent, Constant) and exponent.value > limits.EXPONENT:
        raise Unreadable(f"the exponent {exponent.text} is above {limits.EXPONENT}", "Look for a lost decimal point.")
    return Arithmetic(sign, left, right)

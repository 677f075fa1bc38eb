"""Text to tree, through a whitelist. Python's grammar does the reading; nothing is ever run."""

from __future__ import annotations

import ast
import math
import re
import warnings
from typing import Protocol

from .._base.errors import Unreadable, did_you_mean
from .._reading import limits
from .corrections import Uncorrected
from .expressions import (
    Arithmetic,
    Comparison,
    Constant,
    IsGiven,
    Logic,
    Member,
    Negative,
    Not,
    NotHeld,
    OneOf,
    Reference,
    as_finite,
)
from .functions import FUNCTIONS, Call
from .loops import FOLDS, Angle, Fold, ItemList, ListIsGiven, Points, Sweep, variable_axis
from .tree import Node, walk
from .values import NO, NONE, YES, Kind

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_NUMBER = re.compile(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_STRAY = re.compile(r"[^ -~]|[#\\;]")
_DESCRIBED = {Kind.NUMBER: "a number", Kind.TRUTH: "true or false", Kind.WORD: "a word", Kind.CURVE: "a curve"}
CONSTANTS = {
    "true": Constant("true", YES, Kind.TRUTH),
    "false": Constant("false", NO, Kind.TRUTH),
    "none": Constant("none", NONE),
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
    if stray := _STRAY.search(text):
        raise Unreadable(f"a formula cannot hold {stray[0]!r}", "Use ASCII names and + - * / **.")
    if comma := re.search(r"\d,\d", text):
        raise Unreadable(f"{comma[0]!r} in {text!r} may be a decimal comma", "Use a point, or a space after the comma.")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        remedy = "Check the brackets, and write every product with *, as in 2 * A_S."
        if re.search(r"(?<![<>=!])=(?!=)", text):
            remedy = "Leave out the name and the = before a formula. To compare, write ==, <= or >=."
        raise Unreadable(f"cannot read the formula {text[:200]!r}", remedy) from None
    return _Parser(text, names).read(tree.body, kind)


class _Parser:
    def __init__(self, text: str, names: Names) -> None:
        self.text = text
        self.names = names
        self.variables: dict[str, ItemList | None] = {}
        self.depth = 0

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

    def number(self, tree: ast.expr) -> Node:
        return as_finite(self.read(tree, Kind.NUMBER))

    def convert(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Name(id=name):
                return self.name(name)
            case ast.Constant(value=bool(truth)):
                return CONSTANTS[str(truth).lower()]
            case ast.Constant(value=str(word)) if re.fullmatch(r"[\w .-]*", word):
                return Constant(f"'{word}'", word, Kind.WORD)
            case ast.Constant() if _NUMBER.fullmatch(text := self.source(tree)) and math.isfinite(float(text)):
                return Constant(text, float(text))
            case ast.Attribute(value=ast.Name(id=owner), attr=name):
                return self.attribute(owner, name)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return Negative(self.number(operand))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return Not(self.read(operand, Kind.TRUTH))
            case ast.BinOp(op=sign) if type(sign) in _ARITHMETIC:
                return self.arithmetic(_ARITHMETIC[type(sign)], self.number(tree.left), self.number(tree.right))
            case ast.BinOp(op=ast.BitXor()):
                raise Unreadable(f"^ in {self.source(tree)}", "Write a power as **.")
            case ast.BoolOp(op=word, values=operands):
                truths = tuple(self.read(operand, Kind.TRUTH) for operand in operands)
                return Logic("and" if isinstance(word, ast.And) else "or", truths)
            case ast.Compare(left=first, ops=signs, comparators=rest):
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
        if (items := self.variables.get(owner)) is None:
            return self.names.in_condition(owner, name)
        if name == "name":
            return Member(f"{owner}.name", variable_axis(owner))
        return self.names.of_item(items.name, owner, name)

    def arithmetic(self, sign: str, left: Node, right: Node) -> Node:
        exponent = right.body if isinstance(right, Negative) else right
        if sign == "**" and isinstance(exponent, Constant) and exponent.value > limits.EXPONENT:
            raise Unreadable(
                f"the exponent {exponent.text} is above {limits.EXPONENT}", "Look for a lost decimal point."
            )
        return Arithmetic(sign, left, right)

    def comparison(self, first: ast.expr, sign: ast.cmpop, second: ast.expr) -> Node:
        if isinstance(sign, ast.In | ast.NotIn) and isinstance(second, ast.Tuple | ast.List) and second.elts:
            return self.one_of(self.read(first, Kind.WORD), second.elts, isinstance(sign, ast.NotIn))
        if type(sign) not in _COMPARISONS:
            raise Unreadable(f"cannot compare with {self.source(second)} so", "Use < <= > >= == != or in ('a', 'b').")
        left = self.read(first, None if isinstance(sign, ast.Eq | ast.NotEq) else Kind.NUMBER)
        if left.kind is Kind.WORD:
            return self.one_of(left, [second], isinstance(sign, ast.NotEq))
        if left.kind is not Kind.NUMBER:
            raise Unreadable(f"{self.source(first)} is {_DESCRIBED[left.kind]}", "Only numbers and words compare.")
        return Comparison(_COMPARISONS[type(sign)], left, self.read(second, Kind.NUMBER))

    def one_of(self, word: Node, trees: list[ast.expr], negated: bool) -> Node:
        candidates = tuple(self.read(tree, Kind.WORD) for tree in trees)
        if (known := self.names.words(word)) is not None:
            for candidate in candidates:
                if isinstance(candidate, Constant) and candidate.value not in known:
                    raise Unreadable(f"{candidate.text} can never match", f"Use one of {', '.join(known)}.")
        return Not(OneOf(word, candidates)) if negated else OneOf(word, candidates)

    def call(self, name: str, trees: list[ast.expr]) -> Node:
        match trees:
            case [ast.GeneratorExp(elt=term, generators=[loop])] if name in (*FOLDS, "curve") and not loop.is_async:
                return self.loop(name, term, loop)
            case [tree] if name == "given":
                return self.given(tree)
        if name not in FUNCTIONS:
            if name in (*FOLDS, "curve", "given"):
                raise Unreadable(f"{name} is not called so", "Write as in Sum(s.area for s in sails), or given(h_D).")
            known = dict.fromkeys([*FUNCTIONS, *FOLDS, "curve", "given"])
            raise Unreadable(f"unknown function {name}", did_you_mean(name, known) or f"Use {', '.join(known)}.")
        function = FUNCTIONS[name]
        kinds = function.takes + function.takes[-1:] * (len(trees) - len(function.takes) if function.variadic else 0)
        if len(kinds) != len(trees):
            raise Unreadable(f"{name} is given {len(trees)} arguments", f"It takes {len(function.takes)}.")
        arguments = tuple(map(self.read, trees, kinds))
        return Call(name, arguments if function.takes_none else tuple(map(as_finite, arguments)))

    def given(self, tree: ast.expr) -> Node:
        if isinstance(tree, ast.Name) and (items := self.names.item_list(tree.id)):
            return ListIsGiven(items)
        node = self.read(tree, None)
        if isinstance(node, Uncorrected) and self.names.is_input(node.symbol.key):
            return IsGiven(node.symbol, rests_on=node)
        if not (isinstance(node, Reference) and self.names.is_input(node.key)):
            raise Unreadable(f"{self.source(tree)} is not an input", "given() takes an input or a list.")
        return IsGiven(node)

    def loop(self, name: str, term: ast.expr, loop: ast.comprehension) -> Node:
        if not isinstance(loop.target, ast.Name) or loop.target.id in self.variables or len(loop.ifs) > 1:
            raise Unreadable(f"cannot read the loop in {name}", "Write: term for NEW_NAME in list if condition.")
        if len(self.variables) >= limits.NESTED_LOOPS:
            found = f"more than {limits.NESTED_LOOPS} loops lie inside each other"
            raise Unreadable(found, "Name the inner loop as a quantity.")
        variable = loop.target.id
        items = None
        if isinstance(loop.iter, ast.Name):
            items = self.names.item_list(loop.iter.id) or self.names.condition_set(loop.iter.id)
        if items is None and name != "curve":
            raise Unreadable(f"{self.source(loop.iter)} is not a list", "Declare it under lists.")
        base = self.read(loop.iter, Kind.CURVE) if items is None else items
        self.variables[variable] = items
        keep = self.read(loop.ifs[0], Kind.TRUTH) if loop.ifs else None
        node: Node
        if items is None:
            node = Sweep(self.number(term), variable, base)
            if any(isinstance(part, Uncorrected) for part in walk(node.term)):
                raise Unreadable("a curve's formula names the symbol in `about`", "Compare it outside the curve.")
            if keep or any(isinstance(part, Fold | Points | Sweep | IsGiven | ListIsGiven) for part in walk(node.term)):
                raise Unreadable("a curve's formula holds a loop, an if or given()", "Name that part as a quantity.")
        elif name != "curve":
            body = self.number(term) if name == "Sum" else self.read(term, FOLDS[name][0])
            node = Fold(name, (body,), variable, items, keep)
        elif isinstance(term, ast.Tuple) and len(term.elts) == 2:
            node = Points(name, tuple(map(self.number, term.elts)), variable, items, keep)
        else:
            raise Unreadable("a curve through items needs two terms", "Write curve((r.angle, r.value) for r in list).")
        del self.variables[variable]
        return node

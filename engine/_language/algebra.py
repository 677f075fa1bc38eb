"""Tree to sympy, for equivalence, derivatives and solving. Importing this module imports sympy, which is slow."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any, TypeAlias

import sympy

from .expressions import Arithmetic, Comparison, Constant, Finite, Logic, Negative, Not, OneOf
from .functions import Call
from .mechanisms import Cases, Formula, Limited
from .printer import bare, to_text
from .tree import Node
from .values import NONE, YES, Kind

Expression: TypeAlias = Any

_DEGREE = sympy.pi / 180
_OPERATIONS: dict[str, Callable[..., Expression]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "==": sympy.Eq,
    "!=": sympy.Ne,
    "and": sympy.And,
    "or": sympy.Or,
    "Abs": sympy.Abs,
    "Max": sympy.Max,
    "Min": sympy.Min,
    "atan": lambda ratio: sympy.atan(ratio) / _DEGREE,
    "cos": lambda angle: sympy.cos(angle * _DEGREE),
    "floor": sympy.floor,
    "log": sympy.log,
    "sin": lambda angle: sympy.sin(angle * _DEGREE),
    "sqrt": sympy.sqrt,
    "tan": lambda angle: sympy.tan(angle * _DEGREE),
}


def to_sympy(node: Node) -> Expression:
    """A formula, with any cases and limits. Numbers are exact; a symbol or a loop is named by its text."""
    match node:
        case Formula(body=body) | Finite(body=body):
            return to_sympy(body)
        case Constant(text, value, Kind.NUMBER):
            return sympy.oo if value == NONE else sympy.Rational(text)
        case Constant(_, value, Kind.TRUTH):
            return sympy.true if value == YES else sympy.false
        case Negative(body):
            return -to_sympy(body)
        case Not(body):
            return sympy.Not(to_sympy(body))
        case Arithmetic(sign=name) | Comparison(sign=name) | Logic(word=name) | Call(name=name):
            return (_OPERATIONS.get(name) or sympy.Function(name, real=True))(*map(to_sympy, node.children()))
        case OneOf(word, candidates):
            return sympy.Or(*(sympy.Symbol(f"{to_text(word)} == {to_text(candidate)}") for candidate in candidates))
        case Cases(branches):
            pieces = [(to_sympy(case.then), to_sympy(case.when) if case.when else True) for case in branches]
            return sympy.Piecewise(*pieces)
        case Limited(body, at_least, at_most):
            result = to_sympy(body)
            result = result if at_least is None else sympy.Max(result, to_sympy(at_least))
            return result if at_most is None else sympy.Min(result, to_sympy(at_most))
    name = to_text(bare(node))
    return sympy.Symbol(name, real=True) if node.kind is Kind.NUMBER else sympy.Symbol(name)

"""Tree to sympy, for equivalence, derivatives and solving. Importing this module imports sympy, which is slow."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Hashable
from typing import Any, TypeAlias

import sympy

from .expressions import Arithmetic, Comparison, Constant, Finite, Formula, Logic, Negative, Not, OneOf
from .functions import Call
from .mechanisms.cases import Cases
from .mechanisms.limits import Limited
from .printer import bare, to_text
from .tree import Node
from .values import NONE, YES, Kind

Expression: TypeAlias = Any

_DEGREE = sympy.pi / 180
# sympy works a power of exact numbers out in full, and factorises the base to take a root.
_EXACT_BITS = 400
_GREATEST_EXPONENT = 10_000


def _power(base: Expression, exponent: Expression) -> Expression:
    if exponent.is_Number and not abs(exponent) <= _GREATEST_EXPONENT:
        return sympy.Function("power", real=True)(base, exponent)
    bits = sum(number.p.bit_length() + number.q.bit_length() for number in base.atoms(sympy.Rational))
    if exponent.is_Rational and bits * max(abs(exponent.p), exponent.q) > _EXACT_BITS:
        factor, rest = base.as_independent(*base.free_symbols, as_Add=False)
        base = base if abs(factor) == 1 else factor.evalf(30) * rest
    return base**exponent


_OPERATIONS: dict[str, Callable[..., Expression]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": _power,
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
            return sympy.oo if value == NONE else sympy.Rational(repr(value) if "e" in text.lower() else text)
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


def as_threshold(left: Node, right: Node, fixed: Callable[[Node], float | None]) -> tuple[Hashable, float, bool] | None:
    """`left < right` as `term < threshold`, and whether the sign turns round. `fixed` gives a constant's value.

    Only sums and constant factors are opened, so the work is bounded. A term that is a single node is that node.
    """
    nodes: dict[str, Node] = {}

    def linear(node: Node) -> Expression:
        if (value := fixed(node := bare(node))) is not None:
            return sympy.Rational(f"{value:.12g}") if math.isfinite(value) else sympy.nan
        if isinstance(node, Negative):
            return -linear(node.body)
        if isinstance(node, Arithmetic) and node.sign != "**":
            return _OPERATIONS[node.sign](linear(node.left), linear(node.right))
        nodes[name := to_text(node)] = node
        return sympy.Symbol(name)

    constant, term = (linear(left) - linear(right)).as_coeff_Add()
    if not (constant.is_Rational and term.free_symbols) or term.has(sympy.nan, sympy.zoo):
        return None
    factors = term.as_coefficients_dict()
    factor = factors[min(factors, key=str)]
    term, threshold = term / factor, float(-constant / factor)
    return (
        (nodes[term.name] if term.is_Symbol else term, threshold, bool(factor < 0))
        if math.isfinite(threshold)
        else None
    )

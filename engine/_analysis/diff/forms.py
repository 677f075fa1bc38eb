"""Arithmetic in sympy, kept small enough that sympy always answers at once."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from fractions import Fraction

import sympy

from ..._language.algebra import Expression

# Upper bounds on one form: its terms when multiplied out, the bits of its numbers, and the order of its roots.
TERMS, WEIGHT, ROOT = 40, 700, 60
# A symbol weighs this much, which bounds the degree.
SYMBOL_WEIGHT = 20
ANY_SIGN, NOT_NEGATIVE, POSITIVE = range(3)


@dataclass(frozen=True)
class Form:
    """sympy cancels x / x and 0 * x, but here a formula is unknown if any symbol is, and has faults.

    So a form also keeps every symbol that went in, and what must hold for it to have a value.
    """

    expression: Expression
    symbols: frozenset[Expression] = frozenset()
    conditions: frozenset[tuple[str, Expression]] = frozenset()
    above: int = 1
    below: int = 1
    weight: int = SYMBOL_WEIGHT
    root: int = 1

    @property
    def is_small(self) -> bool:
        return max(self.above, self.below) <= TERMS and self.weight <= WEIGHT and self.root <= ROOT


def number(value: float) -> Form:
    exact = Fraction(repr(value))
    weight = exact.numerator.bit_length() + exact.denominator.bit_length()
    return Form(sympy.Rational(exact.numerator, exact.denominator), weight=weight)


def symbol(index: int, sign: int) -> Form:
    assumed = ("real", "nonnegative", "positive")[sign]
    name = sympy.Symbol(f"x{index}", **{assumed: True})
    return Form(name, frozenset([name]))


def combined(sign: str, left: Form, right: Form) -> Form | None:
    """None if the result would be too large, or is a power that is not a plain fraction."""
    both = Form(None, left.symbols | right.symbols, left.conditions | right.conditions)
    if sign == "**":
        return _power(left, right.expression, both) if right.expression.is_Rational else None
    above, below = (right.below, right.above) if sign == "/" else (right.above, right.below)
    result = replace(
        both,
        above=left.above * above if sign in "*/" else left.above * below + above * left.below,
        below=left.below * below,
        weight=left.weight + right.weight,
        root=math.lcm(left.root, right.root),
    )
    if not result.is_small or (sign == "/" and right.expression == 0):
        return None
    a, b = left.expression, right.expression
    if sign == "/":
        return replace(result, expression=a / b, conditions=result.conditions | _not_zero(b))
    return replace(result, expression=a + b if sign == "+" else a - b if sign == "-" else a * b)


def _power(base: Form, exponent: Expression, both: Form) -> Form | None:
    times = max(1, math.ceil(abs(exponent)))
    if base.weight * times > WEIGHT:
        return None
    sizes = [math.comb(terms + times - 1, times) for terms in (base.above, base.below)]
    above, below = sizes if exponent > 0 else reversed(sizes)
    result = replace(both, above=above, below=below, weight=base.weight * times, root=base.root * exponent.q)
    if not result.is_small or (base.expression.is_Rational and base.expression <= 0):
        return None
    conditions = _not_zero(base.expression) if exponent < 0 else set()
    if not exponent.is_Integer and not base.expression.is_nonnegative:
        doubtful = sympy.Mul(*(factor for factor in _factors(base.expression) if not factor.is_positive))
        conditions.add(("not negative", _primitive(doubtful)))
    return replace(result, expression=base.expression**exponent, conditions=result.conditions | conditions)


def _factors(expression: Expression) -> tuple[Expression, ...]:
    factors: tuple[Expression, ...] = sympy.Mul.make_args(sympy.factor_terms(expression))
    return factors


def _primitive(expression: Expression) -> Expression:
    """Multiplied out, and scaled by a positive number so that its coefficients are whole and coprime."""
    return sympy.expand(expression).primitive()[1]


def _not_zero(expression: Expression) -> set[tuple[str, Expression]]:
    bases = [_primitive(factor.as_base_exp()[0]) for factor in _factors(expression)]
    return {("not zero", -base if base.could_extract_minus_sign() else base) for base in bases if not base.is_nonzero}


def cost_of_comparing(first: Form, second: Form) -> int:
    return first.above * second.below + second.above * first.below


def are_equal(first: Form, second: Form) -> bool:
    """Whether their difference multiplies out to nothing. Their symbols and conditions are the caller's to compare."""
    return bool(sympy.expand((first.expression - second.expression).as_numer_denom()[0]) == 0)

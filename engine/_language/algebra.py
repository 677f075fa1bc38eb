"""The one bridge to sympy: the arithmetic of a formula as a `Form`, kept so small that sympy always answers at once.

`diff` uses forms to prove two formulas equivalent, and `rules check` to find the threshold in a comparison. Whatever is
not plain arithmetic, or is too large, stands in a form as one variable. Importing this module imports sympy, which is
slow.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from enum import IntEnum
from fractions import Fraction
from typing import NamedTuple, TypeAlias

import sympy

from .._base.numbers import significant
from .expressions import Arithmetic, Constant, Negative
from .functions import Call
from .printer import bare, to_text
from .tree import Node

Expression: TypeAlias = sympy.Expr
Proviso: TypeAlias = tuple[str, Expression]
"""What must hold for a form to have a value, as in ("not zero", x)."""

# sympy multiplies out in full, and factorises a number to take its root. These bound that work.
_MOST_TERMS = 40
_MOST_BITS = 700
_HIGHEST_ROOT = 60
_BITS_OF_A_VARIABLE = 20  # So the bound on bits also bounds the degree.

_DIGITS_OF_A_FIXED_VALUE = 12
"""A value that was worked out in floats is cut to these, so that 0.1 + 0.2 is the same threshold as 0.3."""

_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


class Sign(IntEnum):
    """What is sure of a number wherever it has a value. The greater member says more."""

    ANY = 0
    NOT_NEGATIVE = 1
    POSITIVE = 2


_ASSUMPTIONS = {Sign.ANY: "real", Sign.NOT_NEGATIVE: "nonnegative", Sign.POSITIVE: "positive"}


class Bulk(NamedTuple):
    """Upper bounds on an expression, if it were multiplied out into one fraction. `root` is the order of its roots."""

    terms_above: int = 1
    terms_below: int = 1
    bits: int = _BITS_OF_A_VARIABLE
    root: int = 1

    @property
    def is_small(self) -> bool:
        terms = max(self.terms_above, self.terms_below)
        return terms <= _MOST_TERMS and self.bits <= _MOST_BITS and self.root <= _HIGHEST_ROOT

    def inverted(self) -> Bulk:
        return self._replace(terms_above=self.terms_below, terms_below=self.terms_above)

    def times(self, other: Bulk) -> Bulk:
        return Bulk(
            terms_above=self.terms_above * other.terms_above,
            terms_below=self.terms_below * other.terms_below,
            bits=self.bits + other.bits,
            root=math.lcm(self.root, other.root),
        )

    def plus(self, other: Bulk) -> Bulk:
        terms_above = self.terms_above * other.terms_below + other.terms_above * self.terms_below
        return self.times(other)._replace(terms_above=terms_above)

    def raised(self, power: int, root: int) -> Bulk:
        return Bulk(
            terms_above=math.comb(self.terms_above + power - 1, power),
            terms_below=math.comb(self.terms_below + power - 1, power),
            bits=self.bits * power,
            root=self.root * root,
        )


@dataclass(frozen=True)
class Form:
    """An expression with exact numbers.

    sympy cancels `x / x` and `0 * x`. In a rule, both are unknown if x is, and the first is a fault if x is zero. So a
    form also keeps every variable that went into it, and the provisos under which it has a value.
    """

    expression: Expression
    bulk: Bulk
    variables: frozenset[Expression] = frozenset()
    provisos: frozenset[Proviso] = frozenset()

    @property
    def domain(self) -> Hashable:
        """Two forms with the same domain have a value for the same boats."""
        return self.variables, self.provisos


def variable_form(name: str, sign: Sign = Sign.ANY) -> Form:
    variable = sympy.Symbol(name, **{_ASSUMPTIONS[sign]: True})
    return Form(variable, Bulk(), frozenset([variable]))


def form_of(node: Node, of_operand: Callable[[Node], Form]) -> Form | None:
    """The form of a number, or of one step of arithmetic. The caller gives the forms of the step's operands.

    It is None for any other node, and for one that is too large. The caller then lets a variable stand for the node.
    """
    match node:
        case Constant(value=float(value)):
            return _number(value)
        case Negative(body):
            return _combined("-", _fraction(Fraction(0)), of_operand(body))
        case Call("sqrt", (radicand,)):
            return _power(of_operand(radicand), _fraction(Fraction(1, 2)))
        case Arithmetic("**", base, exponent):
            return _power(of_operand(base), of_operand(exponent))
        case Arithmetic(sign, left, right):
            return _combined(sign, of_operand(left), of_operand(right))
    return None


def _number(value: float) -> Form | None:
    if not math.isfinite(value):
        return None
    form = _fraction(Fraction(str(value)))  # 0.1 is one tenth, and not the float that is nearest to it.
    return form if form.bulk.is_small else None


def _fraction(exact: Fraction) -> Form:
    bits = exact.numerator.bit_length() + exact.denominator.bit_length()
    return Form(sympy.Rational(exact.numerator, exact.denominator), Bulk(bits=bits))


def _combined(sign: str, left: Form, right: Form) -> Form | None:
    if sign == "*":
        bulk = left.bulk.times(right.bulk)
    elif sign == "/":
        bulk = left.bulk.times(right.bulk.inverted())
    else:
        bulk = left.bulk.plus(right.bulk)
    if not bulk.is_small:
        return None
    provisos = left.provisos | right.provisos
    if sign == "/":
        if right.expression == 0:
            return None
        provisos |= _not_zero(right.expression)
    expression = _OPERATIONS[sign](left.expression, right.expression)
    return Form(expression, bulk, left.variables | right.variables, provisos)


def _power(base: Form, exponent: Form) -> Form | None:
    power = exponent.expression
    if not power.is_Rational:
        return None
    if base.expression.is_Rational and base.expression <= 0:
        return None
    whole_power = max(1, math.ceil(abs(power)))
    if base.bulk.bits * whole_power > _MOST_BITS:
        return None  # Even counting the terms would take too long.
    bulk = base.bulk.raised(whole_power, power.q)
    if not bulk.is_small:
        return None
    provisos = base.provisos | exponent.provisos
    if power < 0:
        bulk = bulk.inverted()
        provisos |= _not_zero(base.expression)
    if not power.is_Integer:
        provisos |= _not_negative(base.expression)
    return Form(base.expression**power, bulk, base.variables | exponent.variables, provisos)


def _not_zero(expression: Expression) -> set[Proviso]:
    """One proviso for each factor, so that `1 / (a * b)` has the same ones as `1 / a / b`."""
    provisos = set()
    for factor in _factors(expression):
        base = _primitive(factor.as_base_exp()[0])
        if base.is_nonzero:
            continue
        if base.could_extract_minus_sign():
            base = -base
        provisos.add(("not zero", base))
    return provisos


def _not_negative(expression: Expression) -> set[Proviso]:
    if expression.is_nonnegative:
        return set()
    doubtful = [factor for factor in _factors(expression) if not factor.is_positive]
    return {("not negative", _primitive(sympy.Mul(*doubtful)))}


def _factors(expression: Expression) -> list[Expression]:
    return list(sympy.Mul.make_args(sympy.factor_terms(expression)))


def _primitive(expression: Expression) -> Expression:
    """Multiplied out, and scaled by a positive number so that its coefficients are whole and coprime."""
    _, primitive = sympy.expand(expression).primitive()
    return primitive


class Prover:
    """Decides whether forms are equal. Once it has multiplied out `most_terms` in all, it proves nothing more."""

    def __init__(self, most_terms: int) -> None:
        self.terms_left = most_terms

    def proves_equal(self, first: Form, second: Form) -> bool:
        """Whether they have the same domain, and their difference multiplies out to nothing."""
        if first.domain != second.domain:
            return False
        if first.expression == second.expression:
            return True
        if first.expression.is_Rational and second.expression.is_Rational:
            return False
        self.terms_left -= first.bulk.plus(second.bulk).terms_above
        if self.terms_left < 0:
            return False
        numerator, _ = (first.expression - second.expression).as_numer_denom()
        return bool(sympy.expand(numerator) == 0)


def as_threshold(left: Node, right: Node, fixed: Callable[[Node], float | None]) -> tuple[Hashable, float, bool] | None:
    """`left < right` as `term < threshold`, and whether the sign turns round. `fixed` gives a constant's value.

    So `2 * a - 6 < 0` and `3 > a` have the same term and threshold. A term that is a single node is that node. The
    result is None if nothing in the comparison varies, or if a constant in it is not finite.
    """
    sides = _FormsWithConstants(fixed)
    difference = sides.form(left).expression - sides.form(right).expression
    constant, term = difference.as_coeff_Add()
    if sides.has_infinite_constant or not term.free_symbols:
        return None
    # The term is scaled so that its first part, in the order of the alphabet, has the factor 1.
    factors = term.as_coefficients_dict()
    factor = factors[min(factors, key=str)]
    threshold = float(-constant / factor)
    if not math.isfinite(threshold):
        return None
    term = term / factor
    if term.is_Symbol:
        term = sides.variables[term.name]
    return term, threshold, bool(factor < 0)


class _FormsWithConstants:
    """Makes forms in which each fixed node is its number, and each variable is named by its text."""

    def __init__(self, fixed: Callable[[Node], float | None]) -> None:
        self.fixed = fixed
        self.variables: dict[str, Node] = {}
        self.has_infinite_constant = False

    def form(self, node: Node) -> Form:
        node = bare(node)
        value = self.fixed(node)
        if value is None:
            form = form_of(node, self.form)
        elif math.isfinite(value):
            form = _number(float(significant(value, _DIGITS_OF_A_FIXED_VALUE)))
        else:
            self.has_infinite_constant = True
            form = None
        if form is not None:
            return form
        name = to_text(node)
        self.variables[name] = node
        return variable_form(name)

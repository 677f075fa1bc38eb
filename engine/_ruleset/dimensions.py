"""Checking units with pint. Formulas run on plain numbers, so units must agree in scale as well as in dimension."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, TypeAlias

from .._base.errors import Problem, Unreadable
from .._language.arithmetic import OPERATIONS
from .._language.expressions import Arithmetic, Constant, Finite, Formula, Negative, Reference, Relation, Uncorrected
from .._language.functions import FUNCTIONS, Call
from .._language.loops import Angle, Fold, Points, SweptCurve
from .._language.mechanism import Mechanism, Piece
from .._language.printer import to_text
from .._language.requirements import Criterion
from .._language.tree import Node
from .._language.values import Kind
from .._reading.units import parse_unit, registry
from .model import Symbol

Unit: TypeAlias = Any
"""A pint unit. None is that of a bare number, which takes the unit of whatever it is added to or compared with."""

_REMEDY = "Mend the formula or the unit. If the standard itself mixes them, mark it `empirical: true`."


def dimension_problems(definitions: Mapping[str, Node], symbols: Mapping[str, Symbol]) -> list[Problem]:
    problems: list[Problem] = []
    for key, definition in definitions.items():
        _UnitChecker(symbols, symbols[key], problems).definition(definition, parse_unit(symbols[key].unit))
    return problems


class _UnitChecker:
    def __init__(self, symbols: Mapping[str, Symbol], owner: Symbol, problems: list[Problem]) -> None:
        self.symbols = symbols
        self.owner = owner
        self.problems = problems

    def definition(self, node: Node, expected: Unit) -> None:
        """Checks each formula of a definition. Those that give its value must be in the `expected` unit."""
        if isinstance(node, Formula):
            self.formula(node, expected)
        elif isinstance(node, Criterion) and node.comparison and not node.body.empirical:
            self.formula(Formula(node.comparison.left, node.body.where), parse_unit(node.unit))
            self.formula(node.body, None)
        elif isinstance(node, Mechanism):
            for piece in node.pieces():
                self.definition(piece.node, expected if piece.is_result else self.unit_beside(piece))
        elif isinstance(node, Finite):
            self.definition(node.body, expected)

    def unit_beside(self, piece: Piece) -> Unit:
        """That of the piece which it is compared with, if any. A fault in that one is reported where it stands."""
        if piece.in_unit_of is None or piece.in_unit_of.empirical:
            return None
        with suppress(Unreadable):
            return self.unit(piece.in_unit_of.body)
        return None

    def formula(self, formula: Formula, expected: Unit) -> None:
        if formula.empirical:
            return
        try:
            found = self.unit(formula.body)
            if formula.kind in (Kind.NUMBER, Kind.CURVE) and not _agree(found, expected):
                raise Unreadable(
                    f"{to_text(formula)} is in {_shown(found)}, but must be in {_shown(expected)}", _REMEDY
                )
        except Unreadable as error:
            self.problems.append(error.at(formula.where, self.owner.label))

    def unit(self, node: Node) -> Unit:
        """The unit of a piece of a formula. Raises Unreadable where its own pieces do not agree."""
        match node:
            case Reference(key=key) | Uncorrected(symbol=Reference(key=key)):
                return parse_unit(self.symbols[key].unit)
            case Angle():
                return parse_unit("deg")
            case Finite(body) | Negative(body) | SweptCurve(term=body):
                return self.unit(body)
            case Arithmetic("+" | "-") | Relation():
                return self.common(node, node.children())
            case Arithmetic("**", base, exponent):
                return self.power(node, base, exponent)
            case Arithmetic(sign, left, right):
                return _product(sign, self.unit(left), self.unit(right))
            case Call():
                return self.call(node)
            case Fold(terms=terms, keep=keep) | Points(terms=terms, keep=keep):
                if keep is not None:
                    self.unit(keep)
                if len(terms) == 2:
                    self.need(terms[0], "deg")
                return self.unit(terms[-1])
        for child in node.children():
            self.unit(child)
        return None

    def common(self, whole: Node, operands: Iterable[Node]) -> Unit:
        """The unit of operands that must all have the same."""
        units = [unit for unit in map(self.unit, operands) if unit is not None]
        for other in units[1:]:
            if not _agree(units[0], other):
                found = f"mismatched dimensions: {to_text(whole)} joins {_shown(units[0])} and {_shown(other)}"
                raise Unreadable(found, _REMEDY)
        return units[0] if units else None

    def need(self, node: Node, unit: str) -> None:
        if not _agree(found := self.unit(node), expected := parse_unit(unit)):
            raise Unreadable(f"{to_text(node)} is in {_shown(found)}, but must be in {_shown(expected)}", _REMEDY)

    def power(self, whole: Node, base: Node, exponent: Node) -> Unit:
        self.need(exponent, "")
        unit = self.unit(base)
        if unit is None or _agree(unit, parse_unit("")):
            return unit
        if not abs(power := _constant(exponent)) < 1000:
            raise Unreadable(f"{to_text(whole)} raises {_shown(unit)} to a power that is not a fixed number", _REMEDY)
        return unit**power

    def call(self, node: Call) -> Unit:
        takes, gives = FUNCTIONS[node.name].units.split(" -> ")
        wanted = takes.split(", ")
        wanted += wanted[-1:] * (len(node.arguments) - len(wanted))
        for argument, unit in zip(node.arguments, wanted, strict=True):
            if unit != "U":
                self.need(argument, unit.strip("1"))
        in_any_unit = [argument for argument, unit in zip(node.arguments, wanted, strict=True) if unit == "U"]
        shared = self.common(node, in_any_unit)
        if "U" not in gives:
            return parse_unit(gives.strip("1"))
        if shared is None or gives == "U":
            return shared
        if gives == "sqrt(U)":
            return shared**0.5
        return shared * parse_unit(gives.removeprefix("U*"))


def _product(sign: str, first: Unit, second: Unit) -> Unit:
    if first is None and second is None:
        return None
    first, second = (parse_unit("") if unit is None else unit for unit in (first, second))
    return first * second if sign == "*" else first / second


def _constant(node: Node) -> float:
    """The value of a formula that holds only numbers; otherwise NaN."""
    match node:
        case Constant(value=float(value)):
            return value
        case Negative(body):
            return -_constant(body)
        case Arithmetic(sign, left, right):
            return float(OPERATIONS[sign](_constant(left), _constant(right)))
    return math.nan


def _agree(first: Unit, second: Unit) -> bool:
    if first is None or second is None or first == second:
        return True
    ratio = first / second
    if any(abs(power) > 1e-9 for power in ratio.dimensionality.values()):
        return False
    try:
        return math.isclose(registry().Quantity(1.0, ratio).to_root_units().magnitude, 1.0)
    except OverflowError:
        return False


def _shown(unit: Unit) -> str:
    return f"{unit:~C}".replace("**", "^") or "no unit"

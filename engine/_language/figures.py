"""One boat's values as people read them, and formulas with their numbers put in."""

from __future__ import annotations

import math
from typing import TypeAlias

from .._base.curve import Curve
from .._base.numbers import DIGITS, digits_that_differ, significant
from .arithmetic import are_equal
from .columns import LONG_LIST
from .expressions import Constant, IsGiven, Member, Reference, Relation, Uncorrected
from .functions import Call
from .loops import Fold, ListIsGiven, Points, variable_axis
from .printer import bare, to_text
from .shorthands import is_yes_or_no
from .tree import Act, Context, Line, Node, Place, with_children
from .values import YES, Kind, Value, as_number, is_unknown

_FIRST_TERMS = 3

Figure: TypeAlias = float | bool | str | None
"""A number in the standard's unit, a truth, a word such as "none", or None where it is unknown."""


def figure(value: Value, digits: int = DIGITS) -> str:
    """Any value of one boat, as text."""
    if is_unknown(value):
        return "unknown"
    if isinstance(value, Curve):
        return f"a curve to {significant(float(value.x[-1]))} deg"
    if isinstance(value, str):
        return value
    if isinstance(value, int):
        return "yes" if value == YES else "no"
    number = as_number(value)
    return "none" if math.isinf(number) else significant(number, digits)


def with_unit(value: Value, unit: str, digits: int = DIGITS) -> str:
    if isinstance(value, float) and math.isfinite(value):
        return f"{significant(value, digits)} {unit}".strip()
    return figure(value)


def as_json(value: Value) -> Figure:
    if is_unknown(value):
        return None
    if isinstance(value, int):
        return value == YES
    if isinstance(value, float) and math.isfinite(value):
        return float(value)
    return figure(value)


def digits_to_tell_apart(first: float, second: float, digits: int = DIGITS) -> int:
    """Enough digits that two numbers which the rules take as different also look different."""
    if are_equal(first, second):
        return digits
    return digits_that_differ(first, second, digits)


def with_numbers(formula: Node, boat: Context, place: Place) -> Node:
    """The same formula, for printing only, with each symbol replaced by its value and each loop written out.

    A comparison gets as many digits as it takes to see its outcome.
    """
    digits = DIGITS
    test = bare(formula)
    if isinstance(test, Relation):
        left, right = test.left.evaluate(boat, place), test.right.evaluate(boat, place)
        digits = digits_to_tell_apart(as_number(left), as_number(right))
    return _filled(formula, boat, place, digits)


def _filled(node: Node, boat: Context, place: Place, digits: int) -> Node:
    is_count = isinstance(node, Fold) and node.name == "Count"
    if isinstance(node, Reference | Uncorrected | Member | IsGiven | ListIsGiven) or is_yes_or_no(node) or is_count:
        if node.kind is Kind.CURVE:
            return node
        value = node.evaluate(boat, place)
        return Constant(_in_formula(value, digits), value, node.kind)
    if isinstance(node, Fold) and node.items.members(boat, place) is not None:
        return Call(node.name, _written_out(node, boat, place, digits))
    if isinstance(node, Fold | Points) or not node.children():
        return node
    return with_children(node, lambda child: _filled(child, boat, place, digits))


def _written_out(fold: Fold, boat: Context, place: Place, digits: int) -> tuple[Node, ...]:
    """The terms of a loop. A long sum shows its first few and its last, and says how many lie between."""

    def term(item: str) -> Node:
        return _filled(fold.terms[0], boat, {**place, variable_axis(fold.variable): item}, digits)

    items = fold.items_kept(boat, place)
    if fold.name != "Sum" or len(items) < LONG_LIST:
        return tuple(map(term, items))
    between = Constant(f"... {len(items) - _FIRST_TERMS - 1} more ...", None, Kind.WORD)
    return (*map(term, items[:_FIRST_TERMS]), between, term(items[-1]))


def _in_formula(value: Value, digits: int) -> str:
    """A value as the rule language spells it."""
    if is_unknown(value):
        return "?"
    if isinstance(value, str):
        return f"'{value}'"
    if isinstance(value, int):
        return "true" if value == YES else "false"
    return figure(value, digits)


def line_text(line: Line, boat: Context, name: str) -> str:
    """A line of working for the symbol `name`: its symbols, then its numbers, then its result."""
    head = f"{line.act} {line.label}".strip()
    if line.node is None:
        return head
    symbols = to_text(line.node)
    numbers = to_text(with_numbers(line.node, boat, line.place))
    forms = [symbols] if numbers == symbols else [symbols, numbers]
    if line.act != Act.FORMULA:
        text = f"{head}: {symbols}" if numbers == symbols else f"{head}: {symbols} ({numbers})"
        if line.is_result and figure(line.node.evaluate(boat, line.place)) != figure(line.value):
            return f"{text}, so {name} = {figure(line.value)}"
        return text
    if line.node.kind is Kind.TRUTH:
        return ": ".join([*forms, figure(line.value)])
    calculation = " = ".join(dict.fromkeys([name, *forms, figure(line.value)]))
    return f"{calculation}   [formula {line.label}]" if line.label else calculation

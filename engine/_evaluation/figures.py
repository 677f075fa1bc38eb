"""One boat's values as people read them, and formulas with the numbers put in."""

from __future__ import annotations

import math
from dataclasses import fields, replace
from typing import Any

from .._base.curve import Curve
from .._language.corrections import Uncorrected
from .._language.expressions import Constant, IsGiven, Member, Reference
from .._language.functions import Call
from .._language.loops import Fold, ListIsGiven, Points
from .._language.tree import Node, Place
from .._language.values import NO, YES, Kind, Value, are_equal, is_unknown
from .._ruleset.model import Template
from .run import Run

DIGITS = 5


def figure(value: Value, digits: int = DIGITS) -> str:
    if is_unknown(value):
        return "unknown"
    if isinstance(value, Curve):
        return f"a curve to {figure(float(value.x[-1]))} deg"
    if isinstance(value, str):
        return value
    if type(value) is int:
        return "yes" if value == YES else "no"
    if math.isinf(value):
        return "none"
    text = f"{value + 0.0:.{digits}g}"
    return f"{value:.0f}" if "e+" in text and abs(value) < 1e15 else text


def with_unit(value: Value, unit: str, digits: int = DIGITS) -> str:
    measured = isinstance(value, float) and math.isfinite(value)
    return f"{figure(value, digits)} {unit}".strip() if measured else figure(value)


def digits_to_tell_apart(first: float, second: float, digits: int = DIGITS) -> int:
    """Enough digits that two numbers which differ also look different."""
    if is_unknown(first) or is_unknown(second) or are_equal(first, second):
        return digits
    return next((more for more in range(digits, 17) if figure(first, more) != figure(second, more)), 17)


def as_json(value: Value) -> float | bool | str | None:
    if is_unknown(value):
        return None
    if type(value) is int:
        return value == YES
    return float(value) if isinstance(value, float) and math.isfinite(value) else figure(value)


def fill_in(template: Template, run: Run, place: Place) -> str:
    def shown(node: Node) -> str:
        symbol = node.symbol if isinstance(node, Uncorrected) else node
        unit = run.book.symbols[symbol.key].unit if isinstance(symbol, Reference) else ""
        return with_unit(node.evaluate(run, place), unit)

    return "".join(piece if isinstance(piece, str) else shown(piece) for piece in template)


def with_numbers(node: Node, run: Run, place: Place, digits: int = DIGITS) -> Node:
    """The same formula, for printing only, with each symbol replaced by its value and each loop written out."""
    if isinstance(node, Reference | Uncorrected | Member | IsGiven | ListIsGiven):
        value = node.evaluate(run, place)
        if node.kind is Kind.CURVE:
            return node
        text = "?" if is_unknown(value) else f"'{value}'" if node.kind is Kind.WORD else figure(value, digits)
        return Constant({"yes": "true", "no": "false"}.get(text, text), value, node.kind)
    if isinstance(node, Fold) and node.items.members(run, place) is not None:
        rounds = [inner for inner, kept in node.rounds(run, place) if kept != NO]
        return Call(node.name, tuple(with_numbers(node.terms[0], run, inner, digits) for inner in rounds))
    if isinstance(node, Fold | Points):
        return node

    def filled(member: object) -> object:
        if isinstance(member, tuple):
            return tuple(map(filled, member))
        return with_numbers(member, run, place, digits) if isinstance(member, Node) else member

    record: Any = node
    result: Node = replace(record, **{field.name: filled(getattr(node, field.name)) for field in fields(record)})
    return result

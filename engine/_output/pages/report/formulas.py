"""The formulas of a trace, typeset with their numbers, and with a link on each symbol."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...._analysis.selection import Shown
from ...._evaluation.run import Run
from ...._language.expressions import Comparison, Constant, Logic, Not, OneOf, Reference
from ...._language.figures import figure, with_numbers
from ...._language.printer import bare
from ...._language.tree import Node, Place
from ...._language.values import MAYBE, NO, Kind, is_unknown
from ... import maths
from ...document import Span, Text, joined
from .cells import anchor_of, measured

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def forms(run: Run, node: Node, place: Place) -> list[maths.Math]:
    """In symbols and, if that differs, in numbers."""

    def target(symbol: Reference) -> str:
        # A symbol in a loop stands for every item.
        return symbol.key if symbol.borrowed else anchor_of(run.slot(symbol.key, symbol.target(place)))

    numbers = with_numbers(node, run, place)
    both = [maths.formula(node, target), maths.formula(numbers, target)]
    return both[:1] if both[0].text == both[1].text else both


def calculation(run: Run, name: maths.Math, node: Node, place: Place, unit: str) -> Text:
    value = node.evaluate(run, place)
    result = (" =\u00a0", Span(measured(value, unit), "strong"))
    if isinstance(bare(node), Constant):
        return name, result
    if node.kind is Kind.TRUTH:
        return name, result, Span("; as ", "quiet"), facts(run, node, place)
    steps = [maths.equals(form) for form in forms(run, node, place) if form.text.strip("'") != figure(value)]
    return name, *steps, "" if node.kind is Kind.CURVE and not is_unknown(value) else result


def facts(run: Run, node: Node, place: Place) -> Text:
    """What makes a truth come out as it does, as statements that hold. Parts that do not bear on it are left out."""
    return joined(list(dict.fromkeys(_facts(run, node, place))), ", ")


def _facts(run: Run, node: Node, place: Place) -> Iterator[Text]:
    node, outcome = bare(node), node.evaluate(run, place)
    if isinstance(node, Not):
        yield from _facts(run, node.body, place)
    elif isinstance(node, Logic):
        alike = [operand for operand in node.operands if operand.evaluate(run, place) == outcome]
        for operand in alike[:1] if outcome == node.settled_by else alike:
            yield from _facts(run, operand, place)
    elif outcome == MAYBE:
        yield forms(run, node, place)[0], Span(" is unknown", "quiet")
    elif isinstance(node, OneOf) and (word := node.word.evaluate(run, place)) is not None:
        yield forms(run, OneOf(node.word, (Constant(f"'{word}'", word, Kind.WORD),)), place)[0]
    elif isinstance(node, Comparison):
        yield _with_numbers(run, replace(node, sign=_OPPOSITE[node.sign]) if outcome == NO else node, place)
    else:
        yield forms(run, Not(node) if outcome == NO else node, place)[0]


def _with_numbers(run: Run, node: Node, place: Place) -> Text:
    symbols, *numbers = forms(run, node, place)
    return symbols, *((" ", maths.in_square_brackets(form)) for form in numbers)


def stated_check(run: Run, one: Shown) -> Text:
    """A comparison in symbols and in numbers; for any other check, the facts that settle it."""
    formula, place = one.row.formula, one.row.place
    if formula is None:
        return one.check.working
    if one.check.operator:
        return _with_numbers(run, formula, place)
    return Span("as ", "quiet"), facts(run, formula, place)

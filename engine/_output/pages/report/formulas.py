"""The formulas of a trace, typeset with their numbers, and with a link on each symbol."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...._analysis.selection import Shown
from ...._evaluation.run import Run
from ...._language.expressions import Constant, Logic, Not, OneOf, Reference, Relation
from ...._language.figures import figure, with_numbers
from ...._language.printer import bare
from ...._language.tree import Node, Place
from ...._language.values import MAYBE, NO, Kind, as_truth, is_unknown
from ... import maths
from ...document import Span, Text, joined
from .cells import NO_BREAK, anchor_of, measured, quiet

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def forms(run: Run, node: Node, place: Place) -> list[maths.Math]:
    """In symbols and, if that differs, in numbers."""

    def target(symbol: Reference) -> str:
        # A symbol in a loop stands for every item.
        return symbol.key if symbol.borrowed else anchor_of(run.slot(symbol.key, symbol.target(place)))

    in_symbols = maths.formula(node, target)
    in_numbers = maths.formula(with_numbers(node, run, place), target)
    if in_numbers.text == in_symbols.text:
        return [in_symbols]
    return [in_symbols, in_numbers]


def calculation(run: Run, name: maths.Math, node: Node, place: Place, unit: str) -> Text:
    """The name, the formula in symbols and in numbers, and the result. A form that adds nothing is left out."""
    value = node.evaluate(run, place)
    result = (f" ={NO_BREAK}", Span(measured(value, unit), "strong"))
    if isinstance(bare(node), Constant):
        return name, result
    if node.kind is Kind.TRUTH:
        return name, result, quiet("; as "), facts(run, node, place)
    steps = [maths.equals(form) for form in forms(run, node, place) if form.text.strip("'") != figure(value)]
    if node.kind is Kind.CURVE and not is_unknown(value):
        return name, *steps
    return name, *steps, result


def facts(run: Run, node: Node, place: Place) -> Text:
    """What makes a truth come out as it does, as statements that hold. Parts that do not bear on it are left out."""
    return joined(list(dict.fromkeys(_facts(run, node, place))))


def _facts(run: Run, whole: Node, place: Place) -> Iterator[Text]:
    node = bare(whole)
    outcome = as_truth(whole.evaluate(run, place))
    if isinstance(node, Not):
        yield from _facts(run, node.body, place)
    elif isinstance(node, Logic):
        alike = [operand for operand in node.operands if as_truth(operand.evaluate(run, place)) == outcome]
        if outcome == node.settled_by:
            alike = alike[:1]  # One is enough.
        for operand in alike:
            yield from _facts(run, operand, place)
    else:
        yield _fact(run, node, place, outcome)


def _fact(run: Run, test: Node, place: Place, outcome: int) -> Text:
    """A single test. One that is false is turned round, so that it reads as true."""
    if outcome == MAYBE:
        return forms(run, test, place)[0], quiet(" is unknown")
    if isinstance(test, Relation):
        sign = _OPPOSITE[test.sign] if outcome == NO else test.sign
        return _with_numbers(run, replace(test, sign=sign), place)
    if isinstance(test, OneOf):
        word = test.word.evaluate(run, place)
        if word is not None:
            return forms(run, OneOf(test.word, (Constant(f"'{word}'", word, Kind.WORD),)), place)[0]
    in_symbols = forms(run, test, place)[0]
    return maths.negated(test, in_symbols) if outcome == NO else in_symbols


def _with_numbers(run: Run, node: Node, place: Place) -> Text:
    symbols, *numbers = forms(run, node, place)
    return symbols, *((" ", maths.in_square_brackets(form)) for form in numbers)


def stated_check(run: Run, one: Shown) -> Text:
    """A comparison in symbols and in numbers; for any other check, the facts that settle it."""
    formula = one.row.formula
    if formula is None:
        return one.check.working
    if one.check.operator:
        return _with_numbers(run, formula, one.row.place)
    return quiet("as "), facts(run, formula, one.row.place)

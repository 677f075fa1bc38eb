"""The formulas of a trace, typeset with their numbers, and its conditions as the facts that settle them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from ...._analysis.selection import Shown
from ...._evaluation.checks import Row
from ...._evaluation.inputs import Slot
from ...._evaluation.run import Run
from ...._language.arithmetic import OPPOSITE_SIGN
from ...._language.expressions import (
    Constant,
    IsGiven,
    Logic,
    Not,
    OneOf,
    Reference,
    Relation,
    Uncorrected,
    keys_in,
    symbol_named,
    word_constant,
)
from ...._language.figures import digits_to_tell_apart, figure, with_numbers
from ...._language.loops import ConditionSet, Fold, variable_axis
from ...._language.printer import bare
from ...._language.requirements import Criterion, ForEach
from ...._language.shorthands import asked_if_known, is_yes_or_no
from ...._language.tree import Node, Place, with_children
from ...._language.values import MAYBE, NO, YES, Kind, as_number, as_truth, is_unknown
from ... import maths
from ...document import Span, Text, joined, plain
from ...sentences import statement, with_limit_last
from ..wording import spoken
from .cells import NO_BREAK, anchor_of, measured, quiet


class FormulaWriter:
    """For one boat. Each symbol links to its working. A value in `names` is called by that name instead of its own."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.names: dict[Slot, str] = {}

    def forms(self, node: Node, place: Place) -> list[maths.Math]:
        """In symbols and, if that differs, in numbers."""
        in_symbols = self._in_symbols(node, place)
        in_numbers = maths.formula_in_words(with_numbers(node, self.run, place))
        if in_numbers.text == in_symbols.text:
            return [in_symbols]
        return [in_symbols, in_numbers]

    def _in_symbols(self, node: Node, place: Place) -> maths.Math:
        if self.names and keys_in(node) & {slot[0] for slot in self.names}:
            node = self._renamed(node, place)
        return maths.formula_in_words(node, lambda symbol: self._anchor(symbol, place))

    def _anchor(self, symbol: Reference, place: Place) -> str:
        if symbol.borrowed:
            return symbol.key  # A symbol in a loop stands for every item.
        return anchor_of(self.run.slot(symbol.key, symbol.target(place)))

    def _renamed(self, whole: Node, place: Place) -> Node:
        node = bare(whole)
        if isinstance(node, Reference):
            name = None if node.borrowed else self.names.get(self.run.slot(node.key, node.target(place)))
            return replace(node, text=name) if name else node
        if isinstance(node, Uncorrected | IsGiven) or not node.children():
            return node
        return with_children(node, lambda child: self._renamed(child, place))

    def calculation(self, name: maths.Math, node: Node, place: Place, unit: str) -> Text:
        """The name, the formula in symbols and in numbers, and the result. A form that adds nothing is left out."""
        value = node.evaluate(self.run, place)
        result = (f" ={NO_BREAK}", Span(measured(value, unit), "strong"))
        if isinstance(bare(node), Constant):
            return name, result
        steps = [maths.equals(form) for form in self.forms(node, place) if form.text not in (figure(value), name.text)]
        if node.kind is Kind.CURVE and not is_unknown(value):
            return name, *steps
        return name, *steps, result

    def facts(self, tests: list[tuple[Node, Place]]) -> Text:
        """What makes these truths come out as they do, as statements that hold. What does not bear is left out."""
        found = {plain(fact): fact for test, place in tests for fact in self._facts(test, place)}
        return joined(list(found.values()), ", and ")

    def _facts(self, whole: Node, place: Place) -> Iterator[Text]:
        node = bare(whole)
        outcome = as_truth(whole.evaluate(self.run, place))
        if isinstance(node, Not):
            yield from self._facts(node.body, place)
        elif isinstance(node, Logic) and not asked_if_known(node):
            alike = [operand for operand in node.operands if as_truth(operand.evaluate(self.run, place)) == outcome]
            if outcome == node.settled_by:
                alike = alike[:1]  # One is enough.
            for operand in alike:
                yield from self._facts(operand, place)
        elif not isinstance(node, Constant):
            yield self._fact(node, place, outcome)

    def _fact(self, test: Node, place: Place, outcome: int) -> Text:
        """A single test. One that is false is turned round, so that it reads as true."""
        if asked_if_known(test):
            return self._statement(test, place, holds=outcome == YES)
        if outcome == MAYBE:
            return "it is not known whether ", self._statement(test, place)
        if isinstance(test, Relation) and not is_yes_or_no(test):
            sign = OPPOSITE_SIGN[test.sign] if outcome == NO else test.sign
            return self.comparison(with_limit_last(replace(test, sign=sign)), place)
        if isinstance(test, OneOf) and isinstance(word := test.word.evaluate(self.run, place), str):
            return self._statement(OneOf(test.word, (word_constant(word),)), place)
        if isinstance(test, Fold) and (test.name == "Any") == (outcome == YES):
            return self._deciding_item(test, place, outcome)
        return self._statement(test, place, holds=outcome == YES)

    def _deciding_item(self, loop: Fold, place: Place, outcome: int) -> Text:
        """The first item that makes an `Any` true, or an `All` false."""
        for inner, kept in loop.rounds(self.run, place):
            if kept == YES and as_truth(loop.terms[0].evaluate(self.run, inner)) == outcome:
                item = inner[variable_axis(loop.variable)]
                name = spoken(item) if isinstance(loop.items, ConditionSet) else item
                return f"for {name}, ", self.facts([(loop.terms[0], inner)])
        return self._statement(loop, place, holds=outcome == YES)

    def _statement(self, test: Node, place: Place, holds: bool = True) -> Text:
        return statement(self.run.book, test, lambda symbol: self._anchor(symbol, place), holds)

    def comparison(self, test: Relation, place: Place) -> Text:
        """In symbols, then in numbers and, where a side takes arithmetic, as the two figures that are compared."""
        symbols, *numbers = self.forms(test, place)
        if not numbers or (test.sign == "==" and self._reads_off(test, place)):
            return symbols
        if not any(bare(side).children() for side in (test.left, test.right) if not symbol_named(bare(side))):
            return symbols, " ", maths.in_square_brackets(numbers[0])
        sides = [as_number(side.evaluate(self.run, place)) for side in (test.left, test.right)]
        digits = digits_to_tell_apart(sides[0], sides[1])
        left, right = (Constant(figure(side, digits), side) for side in sides)
        figures = maths.formula_in_words(Relation(test.sign, left, right))
        if any(is_unknown(side) or math.isinf(side) for side in sides):
            return symbols, " ", maths.in_square_brackets(numbers[0])
        return symbols, " ", maths.in_square_brackets(numbers[0]), ", that is ", figures

    def _reads_off(self, test: Relation, place: Place) -> bool:
        """Whether an equation gives the value itself, as `x = 0` does where it holds."""
        return isinstance(bare(test.right), Constant) and test.evaluate(self.run, place) == YES

    def check(self, row: Row) -> Text:
        """A comparison in symbols and in numbers; for any other check, the facts that settle it."""
        if isinstance(row.node, ForEach):
            return f"the list of {spoken(row.node.items.name)} is not given"
        if row.formula is None:
            return "the rule is not held"
        if isinstance(row.node, Criterion) and row.node.comparison:
            return self.comparison(row.node.comparison, row.place)
        facts = self.facts([(row.formula, row.place)])
        return (quiet("as "), facts) if facts else "for every boat"


def stated_check(run: Run, one: Shown) -> Text:
    return FormulaWriter(run).check(one.row)

"""Proving that some conditions cannot all hold.

sympy brings each comparison to the form `term < threshold`. The thresholds cut each term's line into a few stretches,
and every combination of stretches is tried. Terms are taken as independent, so "cannot" is a proof and "can" is not.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..._base.curve import Floats
from ..._language import values
from ..._language.algebra import as_threshold
from ..._language.arithmetic import compare
from ..._language.expressions import Constant, Logic, Not, OneOf, Reference, Relation
from ..._language.printer import bare
from ..._language.tree import Node, Place
from ..._language.values import NONE, YES, Truth, Value
from .sample import Sample, asks_what_is_given

MOST_COMBINATIONS = 200_000
_TURNED_ROUND = str.maketrans("<>", "><")
_ANY_OTHER_WORD = ""

_Column: TypeAlias = Callable[[], Truth]
"""A condition's truth in each row of the table. It can be called once the rows are laid out."""


def is_impossible(conditions: Sequence[Node[Truth]], blank: Sample, place: Place) -> bool:
    """True only if it is proved. `blank` is the boat of which nothing is known."""
    table = _TruthTable(blank, place)
    columns = [table.column(condition) for condition in conditions]
    if not table.lay_out_rows():
        return False
    all_hold: Truth = YES
    for column in columns:
        all_hold = values.both(all_hold, column())
    return values.is_no(all_hold) is True


@dataclass
class _TruthTable:
    """The conditions are read first, to learn which terms they hold and which states each term can be in.

    Then a row is laid out for every combination of states.
    """

    blank: Sample
    place: Place
    thresholds: dict[Hashable, set[float]] = field(default_factory=lambda: defaultdict(set))
    states: dict[Hashable, Sequence[object]] = field(default_factory=dict)
    rows: dict[Hashable, NDArray[np.intp]] = field(default_factory=dict)
    """For each term, the position of its state in each row."""

    def lay_out_rows(self) -> bool:
        """False if there would be too many."""
        for term in self.thresholds:
            self.states[term] = self._stretches(term).tolist()
        counts = [len(states) for states in self.states.values()]
        if math.prod(counts) > MOST_COMBINATIONS:
            return False
        for term, positions in zip(self.states, np.indices(counts), strict=True):
            self.rows[term] = positions.ravel()
        return True

    def column(self, condition: Node) -> _Column:
        condition = bare(condition)
        fixed = self._fixed(condition)
        if fixed is not None:
            return lambda: values.as_truth(fixed)
        if isinstance(condition, Not):
            body = self.column(condition.body)
            return lambda: values.negate(body())
        if isinstance(condition, Logic):
            join = values.both if condition.word == "and" else values.either
            operands = [self.column(operand) for operand in condition.operands]
            return lambda: reduce(join, (operand() for operand in operands))
        if isinstance(condition, OneOf) and all(isinstance(word, Constant) for word in condition.candidates):
            return self._column_of_choice(condition)
        if isinstance(condition, Relation):
            return self._column_of_comparison(condition)
        return self._column_of_its_own(condition)

    def _column_of_choice(self, choice: OneOf) -> _Column:
        term = choice.word
        wanted = [self._fixed(candidate) for candidate in choice.candidates]
        choices = self.blank.variables.book.symbols[term.key].choices if isinstance(term, Reference) else None
        self.states[term] = choices or list(dict.fromkeys([_ANY_OTHER_WORD, *self.states.get(term, ()), *wanted]))
        return lambda: self._where_state_is(term, wanted)

    def _column_of_comparison(self, comparison: Relation) -> _Column:
        form = as_threshold(comparison.left, comparison.right, self._fixed_number)
        if form is None:
            return self._column_of_its_own(comparison)
        term, threshold, is_turned_round = form
        self.thresholds[term].add(threshold)
        sign = comparison.sign.translate(_TURNED_ROUND) if is_turned_round else comparison.sign
        return lambda: compare(sign, np.array(self.states[term], dtype=float)[self.rows[term]], threshold)

    def _column_of_its_own(self, condition: Node) -> _Column:
        """A condition that cannot be opened may be true or false, whatever the others are."""
        self.states[condition] = (False, True)
        return lambda: self._where_state_is(condition, [True])

    def _where_state_is(self, term: Hashable, wanted: Sequence[object]) -> Truth:
        is_wanted = np.array([state in wanted for state in self.states[term]])
        return values.truth_of(is_wanted[self.rows[term]])

    def _fixed(self, node: Node) -> Value:
        """The value that a node has for every boat, or None."""
        if asks_what_is_given(node):
            return None
        value = node.evaluate(self.blank, self.place)
        return None if values.is_unknown(value) else value

    def _fixed_number(self, node: Node) -> float | None:
        value = self._fixed(node)
        return None if value is None else values.as_number(value)

    def _stretches(self, term: Hashable) -> Floats:
        """A value on each threshold, and one in each stretch between and beyond them."""
        thresholds = self.thresholds[term]
        high = 2 * max(map(abs, thresholds)) + 1
        low = -high
        spec = self.blank.variables.book.declared.inputs.get(term.key) if isinstance(term, Reference) else None
        # A derived value may lie outside the range, which binds only what a file states.
        if spec and spec.plausible and not spec.derived_from:
            low, high = spec.plausible
        edges = np.array(sorted({low, high, *(edge for edge in thresholds if low < edge < high)}))
        points: Floats = np.concatenate([edges, (edges[1:] + edges[:-1]) / 2])
        if spec and spec.whole:
            points = np.unique([np.floor(points), np.ceil(points)])
        if spec and spec.symbol.or_none:
            points = np.append(points, NONE)
        return points

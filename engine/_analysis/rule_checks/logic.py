"""Proving that some conditions cannot all hold.

sympy brings each comparison to the form `term < threshold`. The thresholds cut each term's line into a few pieces, and
every combination of pieces is tried. Terms are taken as independent, so "cannot" is a proof and "can" is not.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from ..._language import values
from ..._language.algebra import as_threshold
from ..._language.arithmetic import compare
from ..._language.expressions import Comparison, Constant, Logic, Not, OneOf, Reference
from ..._language.printer import bare
from ..._language.tree import Node, Place
from ..._language.values import NO, NONE, YES, Value
from .sample import Sample, asks_what_is_given

MOST_COMBINATIONS = 200_000
_MIRRORED = str.maketrans("<>", "><")

_Truth: TypeAlias = Callable[[dict[Hashable, Value]], Value]


def is_impossible(conditions: Sequence[Node], blank: Sample, place: Place) -> bool:
    table = _Table(blank, place)
    truths = [table.truth(condition) for condition in conditions]
    states = {**table.states, **{term: table.pieces(term) for term in table.thresholds}}
    if math.prod(map(len, states.values())) > MOST_COMBINATIONS:
        return False
    grids = np.meshgrid(*states.values(), copy=False)
    columns = {name: grid.ravel() for name, grid in zip(states, grids, strict=True)}
    return values.is_no(reduce(values.both, (truth(columns) for truth in truths), YES)) is True


class _Table:
    def __init__(self, blank: Sample, place: Place) -> None:
        self.blank = blank
        self.place = place
        self.states: dict[Hashable, Any] = {}
        self.thresholds: dict[Hashable, set[float]] = defaultdict(set)

    def fixed(self, node: Node) -> Value:
        """The value that a node has for every boat, or None."""
        value = None if asks_what_is_given(node) else node.evaluate(self.blank, self.place)
        return None if values.is_unknown(value) else value

    def truth(self, node: Node) -> _Truth:
        node = bare(node)
        if (fixed := self.fixed(node)) is not None:
            return lambda columns: fixed
        match node:
            case Not(body):
                inner = self.truth(body)
                return lambda columns: values.negate(inner(columns))
            case Logic(word, operands):
                join, truths = values.both if word == "and" else values.either, [*map(self.truth, operands)]
                return lambda columns: reduce(join, (truth(columns) for truth in truths))
            case OneOf(word, candidates) if all(isinstance(candidate, Constant) for candidate in candidates):
                words = [self.fixed(candidate) for candidate in candidates]
                choices = self.blank.variables.book.symbols[word.key].choices if isinstance(word, Reference) else None
                known = choices or dict.fromkeys(["", *self.states.get(word, ()), *words])
                self.states[word] = np.array([*known], dtype=object)
                return lambda columns: values.truth_of(np.isin(columns[word], words))
            case Comparison(sign, left, right) if form := as_threshold(left, right, self.fixed):
                term, threshold, mirrored = form
                self.thresholds[term].add(threshold)
                sign = sign.translate(_MIRRORED) if mirrored else sign
                return lambda columns: compare(sign, columns[term], threshold)
        self.states[node] = np.array([NO, YES], dtype=np.int8)
        return lambda columns: columns[node]

    def pieces(self, term: Hashable) -> Any:
        """A value on each threshold, and one in each stretch between and beyond them."""
        spec = self.blank.variables.book.declared.inputs.get(term.key) if isinstance(term, Reference) else None
        far = 2 * max(map(abs, self.thresholds[term])) + 1
        # A derived value may lie outside the range, which binds only what a file states.
        low, high = spec.plausible if spec and spec.plausible and not spec.derived_from else (-far, far)
        edges = np.array(sorted({low, high, *(t for t in self.thresholds[term] if low < t < high)}))
        points = np.concatenate([edges, (edges[1:] + edges[:-1]) / 2])
        if spec and spec.whole:
            points = np.unique([np.floor(points), np.ceil(points)])
        return np.append(points, NONE) if spec and spec.symbol.or_none else points

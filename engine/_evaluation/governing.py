"""The check that decides a route: the nearest to failing where it passes, and the worst failure where it fails.

Of requirements that must all hold, the least margin counts. Of alternatives, the best counts. Either way only those
with the outcome of the whole are looked at. It works alike for one boat and for arrays.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from .._language import values
from .._language.expressions import Comparison, Logic, Reference
from .._language.requirements import AbsentCondition, Check, Guard, Labelled
from .._language.tree import CONDITION, Node, Place
from .._language.values import NO, YES, Mask, Value, choose, overlap, tidy
from .run import Run
from .verdict import Route

# A failure without a figure is worse than any that has one, and a method that is not valid is worse still.
_PLAIN_FAILURE, _NOT_VALID = -1e300, -2e300
_TIE = 1e-12


class Label(NamedTuple):
    clause: str
    check: str


class Decider(NamedTuple):
    """`label` is a position in `Governor.labels`, as a float. `margin` is relative to the required value."""

    margin: Value
    label: Value

    @property
    def figure(self) -> Value:
        """The margin, where the check has one."""
        return choose(tidy(abs(self.margin) >= -_PLAIN_FAILURE), math.nan, self.margin)


_NOTHING = Decider(math.inf, 0.0)


class Governor:
    """For boats that all have the same `outcome`, YES or NO, on the routes that it is asked about."""

    def __init__(self, run: Run, outcome: int) -> None:
        self.run = run
        self.outcome = outcome
        self.labels = [Label("", "")]
        self._found: dict[tuple[str, ...], Decider] = {}

    def of_routes(self, routes: Iterable[Route]) -> Decider:
        """Of several routes, the one that comes nearest."""
        return self._pick(((self._of_symbol(route.key, route.place, "", ""), True) for route in routes), best=True)

    def _of_symbol(self, key: str, place: Place, clause: str, method: str) -> Decider:
        # The place is named in the label, also where the value does not vary by it.
        known = (*self.run.slot(key, place), clause, method, *self._where(place))
        if known not in self._found:
            self._found[known] = self._of_node(self.run.book.definitions[key], place, clause, method)
        return self._found[known]

    def _of_node(self, node: Node, place: Place, clause: str, method: str) -> Decider:
        """It means nothing for the boats in which the node has another outcome."""
        match node:
            case Reference():
                return self._of_symbol(node.key, place, clause, method)
            case Labelled():
                method = ", ".join(filter(None, [method, node.method]))
                return self._of_node(node.body, place, clause or node.clause, method)
            case Check():
                margin = self._margin(node.comparison, place)
                return Decider(margin, self._label(clause or node.clause, node.title, place, method))
            case Guard() | AbsentCondition():
                closed = values.is_no(node.when.evaluate(self.run, place))
                otherwise = _NOTHING
                if isinstance(node, Guard) and self.outcome == NO and closed is not False:
                    otherwise = Decider(_NOT_VALID, self._label(clause or node.clause, node.title, place, method))
                if closed is True:
                    return otherwise
                return _choose(closed, otherwise, self._of_node(node.body, place, clause, method))
        parts = (
            (part, tidy(part.node.evaluate(self.run, part.place) == self.outcome))
            for part in node.parts(self.run, place)
        )
        counted = ((self._of_node(p.node, p.place, clause, method), boats) for p, boats in parts if boats is not False)
        return self._pick(counted, best=isinstance(node, Logic) and node.settled_by == YES)

    def _pick(self, candidates: Iterable[tuple[Decider, Mask]], best: bool) -> Decider:
        """Of two that are level, the first."""
        result = Decider(-math.inf, 0.0) if best else _NOTHING
        for candidate, boats in candidates:
            beyond = candidate.margin > result.margin + _TIE if best else candidate.margin < result.margin - _TIE
            result = _choose(overlap(boats, tidy(beyond)), candidate, result)
        return result

    def _margin(self, test: Comparison | None, place: Place) -> Value:
        """A declaration, a count or a limit of zero has no relative margin."""
        without = math.inf if self.outcome == YES else _PLAIN_FAILURE
        if test is None or test.sign[0] not in "<>" or self._is_count(test.left):
            return without
        actual, required = test.left.evaluate(self.run, place), test.right.evaluate(self.run, place)
        spare = values.ARITHMETIC["-"](values.finite(actual), values.finite(required))
        margin = values.ARITHMETIC["/"](spare, abs(required) if test.sign[0] == ">" else -abs(required))
        return choose(tidy(values.are_equal(actual, required)), 0.0, values.prefer(margin, without))

    def _is_count(self, node: Node) -> bool:
        spec = self.run.book.declared.inputs.get(node.key) if isinstance(node, Reference) else None
        return spec is not None and spec.whole

    def _where(self, place: Place) -> tuple[str, str]:
        return self.run.item_name(place) or "", place.get(CONDITION, "").replace("_", " ")

    def _label(self, clause: str, title: str, place: Place, method: str) -> float:
        where = ", ".join(filter(None, [*self._where(place), method]))
        self.labels.append(Label(clause, f"{title} ({where})" if where else title))
        return float(len(self.labels) - 1)


def _choose(mask: Mask, chosen: Decider, other: Decider) -> Decider:
    return Decider(choose(mask, chosen.margin, other.margin), choose(mask, chosen.label, other.label))

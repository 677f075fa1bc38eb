"""The check that decides a route: the nearest to failing where it passes, and the worst failure where it fails.

Of requirements that must all hold, the least margin counts. Of alternatives, the best counts. Either way, only those
with the outcome of the whole are looked at.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .._language import arithmetic, values
from .._language.expressions import Logic, Reference, Relation
from .._language.requirements import AbsentCondition, Criterion, Guard
from .._language.tree import CONDITION, Node, Place
from .._language.values import NO, YES, Mask, Number, choose, collapse_mask
from .._ruleset.model import Rulebook
from .checks import Position, members_of, resolved, top_of
from .run import Run
from .verdict import Candidate

# Checks are ranked by one number, so that an array of boats can be ranked at once:
#
#   infinity        passes, and has no figure, as a declaration does
#   the margin      has a figure
#   _PLAIN_FAILURE  fails, and has no figure
#   _NOT_VALID      is a method that is not valid for the boat
_PLAIN_FAILURE = -1e300
_NOT_VALID = -2e300
_LEVEL = 1e-12  # Margins that differ by less are level.
_NO_CHECK = -1.0


class Pick(NamedTuple):
    """For each boat, `which` of the checks found is picked, or -1, and the `score` that it was chosen by."""

    score: Number
    which: Number

    @property
    def margin(self) -> Number:
        """As a share of the required value. It is unknown for a check that has no figure."""
        has_figure = collapse_mask((self.score > _PLAIN_FAILURE) & (self.score < math.inf))
        return choose(has_figure, self.score, math.nan)


_NOTHING = Pick(math.inf, _NO_CHECK)


def relative_margin(run: Run, test: Relation | None, place: Place) -> Number:
    """How far a check is on the safe side, as a share of its required value.

    It is unknown for a declaration, for a count, and for a limit of zero.
    """
    if test is None or test.sign in ("==", "!=") or _is_count(run.book, test.left):
        return math.nan
    actual, required = test.left.evaluate(run, place), test.right.evaluate(run, place)
    excess = arithmetic.subtract(arithmetic.finite(actual), arithmetic.finite(required))
    spare = excess if test.sign in (">", ">=") else -excess
    return choose(arithmetic.are_equal(actual, required), 0.0, arithmetic.divide(spare, arithmetic.magnitude(required)))


def _is_count(book: Rulebook, node: Node) -> bool:
    return isinstance(node, Reference) and node.key in book.declared.inputs and book.declared.inputs[node.key].whole


class GoverningCheckFinder:
    """For boats that all have the same `outcome`, YES or NO, on the routes that it is asked about."""

    def __init__(self, run: Run, outcome: int) -> None:
        self.run = run
        self.outcome = outcome
        self.checks: list[Position] = []
        self._found: dict[tuple[object, ...], Pick] = {}

    def of_routes(self, routes: Iterable[Candidate]) -> Pick:
        """Of several routes, the one that comes nearest."""
        tops = (top_of(self.run, route.key, route.place) for route in routes)
        return _best((self._of(top), True) for top in tops)

    def _of(self, position: Position) -> Pick:
        """It means nothing for the boats in which the node has another outcome."""
        # Options share requirements. The item and condition are named in the answer, so they tell two apart.
        place = position.place
        where = (self.run.item_name(place), place.get(CONDITION), position.required_by, position.method)
        if isinstance(position.node, AbsentCondition):
            return self._work_out(position)  # It is made afresh each time, so its identity means nothing.
        same = (id(position.node), position.owner, where)
        if same not in self._found:
            self._found[same] = self._work_out(position)
        return self._found[same]

    def _work_out(self, position: Position) -> Pick:
        node = position.node
        if isinstance(node, Criterion):
            without_figure = math.inf if self.outcome == YES else _PLAIN_FAILURE
            margin = relative_margin(self.run, node.comparison, position.place)
            return self._pick(position, values.prefer(margin, without_figure))
        if isinstance(node, Guard | AbsentCondition):
            return self._of_guarded(position, node)
        members = self._members_with_outcome(position)
        if isinstance(node, Logic) and node.settled_by == YES:
            return _best(members)
        return _worst(members)

    def _of_guarded(self, position: Position, node: Guard | AbsentCondition) -> Pick:
        closed = values.is_no(node.when.quietly(self.run, position.place))
        if_closed = _NOTHING
        if isinstance(node, Guard) and self.outcome == NO and closed is not False:
            if_closed = self._pick(position, _NOT_VALID)
        if closed is True:
            return if_closed
        return _choose(closed, if_closed, self._of(resolved(self.run, position.at(node.body, position.place))))

    def _members_with_outcome(self, position: Position) -> Iterator[tuple[Pick, Mask]]:
        for member in members_of(self.run, position):
            boats = values.is_same(member.node.evaluate(self.run, member.place), self.outcome)
            if boats is not False:
                yield self._of(resolved(self.run, member)), boats

    def _pick(self, position: Position, score: Number) -> Pick:
        self.checks.append(position)
        return Pick(score, float(len(self.checks) - 1))


def _worst(candidates: Iterable[tuple[Pick, Mask]]) -> Pick:
    """Of two that are level, the first."""
    result = _NOTHING
    for candidate, boats in candidates:
        is_worse = collapse_mask(candidate.score < result.score - _LEVEL)
        result = _choose(values.overlap(boats, is_worse), candidate, result)
    return result


def _best(candidates: Iterable[tuple[Pick, Mask]]) -> Pick:
    """Of two that are level, the first."""
    result = Pick(-math.inf, _NO_CHECK)
    for candidate, boats in candidates:
        is_better = collapse_mask(candidate.score > result.score + _LEVEL)
        result = _choose(values.overlap(boats, is_better), candidate, result)
    return result


def _choose(mask: Mask, chosen: Pick, other: Pick) -> Pick:
    return Pick(choose(mask, chosen.score, other.score), choose(mask, chosen.which, other.which))

"""From the options that a boat satisfies to its category."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._language import values
from .._language.requirements import Guard
from .._language.tree import CATEGORY, OPTION, Place
from .._language.values import NO, YES, Mask, Number, Truth
from .._ruleset.model import Rulebook
from .run import Run


class Candidate(NamedTuple):
    """One category by one option: a route that a boat may take. `rank` is 0 for the best category."""

    category: str
    option: str
    key: str
    rank: int

    @property
    def place(self) -> Place:
        return {CATEGORY: self.category, OPTION: self.option}


def routes_of(book: Rulebook) -> list[Candidate]:
    """The best category first and, within it, the options as the rules list them."""
    return [
        Candidate(category, option.name, option.key, rank)
        for rank, category in enumerate(book.declared.categories)
        for option in book.declared.options.values()
        if category in option.categories
    ]


def is_open(run: Run, route: Candidate) -> Truth:
    """Whether the option is meant for this kind of boat."""
    definition = run.book.definitions[route.key]
    return definition.when.quietly(run, route.place) if isinstance(definition, Guard) else YES


def in_scope(run: Run) -> Truth:
    result: Truth = YES
    for test in run.book.scope_tests:
        result = values.both(result, run.truth(test.key, {}))
    return result


@dataclass(frozen=True)
class Verdict:
    """`truths` says for each of `routes` whether it is met.

    `proved` is the position of the first route that is met, and `possible` that of the first that is not ruled out.
    They are numbers of the language, so one boat has a float. Where there is no such route, they are `len(routes)`.
    """

    routes: list[Candidate]
    scope: Truth
    truths: list[Truth]
    proved: Number
    possible: Number

    def could_improve(self, position: int) -> Mask:
        """The boats for which this route is undecided, and would give a better category than the one proved."""
        return values.overlap(values.is_unknown(self.truths[position]), self.falls_short_of(position))

    def falls_short_of(self, position: int) -> Mask:
        """The boats for which neither the category of this route nor a better one is proved."""
        rank = self.routes[position].rank
        last_of_category = max(index for index, route in enumerate(self.routes) if route.rank == rank)
        return values.collapse_mask(self.proved > last_of_category)

    def route(self, position: Number) -> Candidate | None:
        """For one boat, the route at `proved` or at `possible`."""
        index = int(values.as_number(position))
        return self.routes[index] if index < len(self.routes) else None

    def ranks(self, positions: Number, of_none: int) -> values.Rows:
        """The rank of the category at `proved` or at `possible`."""
        by_position = np.array([*(route.rank for route in self.routes), of_none])
        return by_position.take(np.asarray(positions, np.intp))


def decide(run: Run) -> Verdict:
    routes, scope = routes_of(run.book), in_scope(run)
    truths: list[Truth] = [NO] * len(routes)
    if values.is_no(scope) is not True:
        truths = [values.both(scope, run.truth(route.key, route.place)) for route in routes]
    proved = _position_of_first(map(values.is_yes, truths), len(routes))
    possible = _position_of_first(map(values.may_hold, truths), len(routes))
    return Verdict(routes, scope, truths, proved, possible)


def first_proved(run: Run) -> Number:
    """The `proved` of the verdict alone. The routes below those that are proved are never worked out."""
    routes, scope = routes_of(run.book), in_scope(run)
    truths = (values.both(scope, run.truth(route.key, route.place)) for route in routes)
    return _position_of_first(map(values.is_yes, truths), len(routes))


def _position_of_first(masks: Iterable[Mask], if_none: int) -> Number:
    """For each boat, the position of the first mask that picks it."""
    first: Number = float(if_none)
    waiting: Mask = True
    for position, boats in enumerate(masks):
        first = values.choose(values.overlap(waiting, boats), float(position), first)
        waiting = values.overlap(waiting, values.complement(boats))
        if waiting is False:
            break
    return first

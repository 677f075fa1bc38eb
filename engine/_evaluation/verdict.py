"""From the options that a boat satisfies to its category."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .._language import values
from .._language.requirements import Guard
from .._language.tree import CATEGORY, OPTION, Place
from .._language.values import YES, Mask, Value, choose, complement, is_no, is_yes
from .._ruleset.model import Role, Rulebook
from .run import Run


class Route(NamedTuple):
    """One category by one option. `rank` is 0 for the best category."""

    category: str
    option: str
    key: str
    rank: int

    @property
    def place(self) -> Place:
        return {CATEGORY: self.category, OPTION: self.option}


def routes_of(book: Rulebook) -> list[Route]:
    """The best category first and, within it, the options as the rules list them."""
    return [
        Route(category, option.name, option.key, rank)
        for rank, category in enumerate(book.declared.categories)
        for option in book.declared.options.values()
        if category in option.categories
    ]


def is_open(run: Run, route: Route) -> Value:
    """Whether the option is meant for this kind of boat."""
    definition = run.book.definitions[route.key]
    return definition.when.evaluate(run, route.place) if isinstance(definition, Guard) else YES


def in_scope(run: Run) -> Value:
    result = YES
    for test in run.book.with_role(Role.SCOPE):
        result = values.both(result, run.value(test.key, {}))
    return result


@dataclass(frozen=True)
class Verdict:
    """`proved` and `possible` are positions in `routes`, as floats; they are len(routes) where there is none."""

    routes: list[Route]
    scope: Value
    truths: list[Value]
    proved: Value
    possible: Value

    def could_improve(self, position: int) -> Mask:
        """The boats for which this route is undecided, and would give a better category than the one proved."""
        return values.overlap(values.is_unknown(self.truths[position]), self.falls_short_of(position))

    def falls_short_of(self, position: int) -> Mask:
        """The boats for which neither the category of this route nor a better one is proved."""
        rank = self.routes[position].rank
        return values.tidy(self.proved > max(index for index, route in enumerate(self.routes) if route.rank == rank))

    def route(self, position: float) -> Route | None:
        return self.routes[int(position)] if position < len(self.routes) else None


def decide(run: Run) -> Verdict:
    routes, scope = routes_of(run.book), in_scope(run)
    outside = is_no(scope) is True
    truths = [scope if outside else values.both(scope, run.value(route.key, route.place)) for route in routes]
    proved = possible = float(len(routes))
    for position in reversed(range(len(routes))):
        proved = choose(is_yes(truths[position]), float(position), proved)
        possible = choose(complement(is_no(truths[position])), float(position), possible)
    return Verdict(routes, scope, truths, proved, possible)

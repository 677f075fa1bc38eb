"""The graph of what rests on what, cut into diagrams that are small enough to read, and laid out in columns."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple, TypeAlias

import networkx

from .._base.clauses import clause_order
from .._ruleset.graph import Dependencies, Graph
from .._ruleset.model import VALUE_ROLES, Role, Rulebook, Symbol
from .contents import rules_about, standard_dependencies

_MOST_COLUMNS = 4
_MOST_IN_A_COLUMN = 10
_MOST_SIDE_BY_SIDE = 14  # In a diagram of just two columns, whose boxes are wider and so less tall.
_MOST_ARROWS = 20
_SWEEPS = 4

Arrow: TypeAlias = tuple[str, str]
"""From the key of a symbol to that of one which uses it."""

Stop: TypeAlias = str | Arrow
"""What stands in a column: a symbol's key, or an arrow that passes through on its way to a later column."""


class Diagram(NamedTuple):
    """What `subject` rests on or, if it `shows_users`, what uses it. The `continued` rest on more than is drawn."""

    subject: Symbol
    columns: list[list[Stop]]
    routes: list[list[Stop]]
    continued: list[str]
    shows_users: bool = False

    @property
    def keys(self) -> list[str]:
        return [stop for column in self.columns for stop in column if isinstance(stop, str)]

    @property
    def arrows(self) -> list[Arrow]:
        return [(str(route[0]), str(route[-1])) for route in self.routes]


def main_diagrams(book: Rulebook, dependencies: Dependencies) -> list[Diagram]:
    """For each requirement that an option names, and each result that is made of factors."""
    required = {key for option in book.with_role(Role.OPTION) for key in dependencies.used_by(option.key)}
    keys = {key for key in required if book.symbols[key].role is Role.REQUIREMENT}
    keys |= {plot.result for plot in book.presentation.factors} & dependencies.definitions.keys()
    cutter = _Cutter(book, dependencies)
    return [diagram for key in cutter.in_order(keys) for diagram in cutter.below(key)]


def diagrams_about(book: Rulebook, subject: str) -> list[Diagram]:
    """For a symbol, all that it rests on, and what uses it. For a clause, what its results rest on within it.

    Raises InputError if there is no such subject.
    """
    symbols = [symbol for excerpt in rules_about(book, subject) for symbol in excerpt.symbols]
    dependencies = standard_dependencies(book)
    keys = [symbol.key for symbol in symbols if symbol.key in dependencies.definitions]
    if not keys:  # A cross-check is drawn only when nothing else is asked for.
        dependencies = book.dependencies
        keys = [symbol.key for symbol in symbols]
    cutter = _Cutter(book, dependencies)
    if len(keys) == 1 or all(book.symbols[key].name == subject for key in keys):
        below = cutter.series(keys, within=book.symbols)
    else:
        results = [key for key in keys if dependencies.users_of([key]).isdisjoint(set(keys) - {key})]
        results.sort(key=lambda key: book.symbols[key].role in VALUE_ROLES)  # What is required comes first.
        below = cutter.series(results, within=keys)
        if below:
            return below
    return [*below, *(diagram for key in keys for diagram in cutter.above(key))]


class _Cutter:
    def __init__(self, book: Rulebook, dependencies: Dependencies) -> None:
        self.book = book
        self.dependencies = dependencies

    def in_order(self, keys: Iterable[str]) -> list[str]:
        return sorted(keys, key=lambda key: (clause_order(self.book.symbols[key].clause), key))

    def used_by(self, key: str) -> list[str]:
        return self.in_order(self.dependencies.used_by(key))

    def series(self, keys: list[str], within: Container[str]) -> list[Diagram]:
        """Diagrams for these, and then for each symbol `within` at which an earlier diagram had to stop."""
        diagrams = []
        drawn: set[str] = set()
        waiting = list(keys)
        while waiting:
            key = waiting.pop(0)
            if key in drawn:
                continue
            for diagram in self.below(key, drawn):
                diagrams.append(diagram)
                drawn |= {user for _, user in diagram.arrows}
                waiting += [other for other in diagram.continued if other in within]
        return diagrams

    def below(self, key: str, drawn: Container[str] = ()) -> Iterator[Diagram]:
        """One diagram, unless the symbol names more than a column holds. What is `drawn` already is not followed."""
        for some in _in_columns(self.used_by(key)):
            graph: Graph = networkx.DiGraph([(used, key) for used in some])
            newest = some
            # A step further is drawn for all or for none, since a gap would look like a figure that needs nothing.
            while arrows := [(used, user) for user in newest if user not in drawn for used in self.used_by(user)]:
                larger: Graph = networkx.DiGraph([*graph.edges, *arrows])
                if not _fits(larger):
                    break
                newest = [other for other in larger if other not in graph]
                graph = larger
            continued = [other for other in graph if not graph.in_degree(other) and self.used_by(other)]
            yield Diagram(self.book.symbols[key], *_laid_out(graph), continued)

    def above(self, key: str) -> Iterator[Diagram]:
        users = self.in_order(self.dependencies.users_of([key]) - {key})
        for some in _in_columns(users):
            graph: Graph = networkx.DiGraph([(key, user) for user in some])
            yield Diagram(self.book.symbols[key], *_laid_out(graph), continued=[], shows_users=True)


def _in_columns(keys: list[str]) -> list[list[str]]:
    return [keys[start : start + _MOST_SIDE_BY_SIDE] for start in range(0, len(keys), _MOST_SIDE_BY_SIDE)]


def _generations(graph: Graph) -> list[list[str]]:
    """The result is last, and every symbol stands just before the first that uses it."""
    return list(networkx.topological_generations(graph.reverse()))[::-1]


def _fits(graph: Graph) -> bool:
    # With the cross-checks, a symbol may rest on one that reads its value before correction.
    if graph.number_of_edges() > _MOST_ARROWS or not networkx.is_directed_acyclic_graph(graph):
        return False
    columns = _generations(graph)
    return len(columns) <= _MOST_COLUMNS and max(map(len, columns)) <= _MOST_IN_A_COLUMN


def _laid_out(graph: Graph) -> tuple[list[list[Stop]], list[list[Stop]]]:
    """The columns, and the stops of each arrow. To spare crossings, each stop follows its neighbours."""
    generations = _generations(graph)
    column_of = {key: number for number, keys in enumerate(generations) for key in keys}
    columns: list[list[Stop]] = [list(keys) for keys in generations]
    routes: list[list[Stop]] = []
    steps: networkx.Graph[Stop] = networkx.Graph()
    for arrow in graph.edges:
        used, user = arrow
        passed = columns[column_of[used] + 1 : column_of[user]]
        for column in passed:
            column.append(arrow)
        routes.append([used, *[arrow] * len(passed), user])
        steps.add_edges_from(pairwise(routes[-1]))
    for _ in range(_SWEEPS):
        for fixed, moved in [*pairwise(columns), *pairwise(columns[::-1])]:
            _follow(fixed, moved, steps)
    return columns, routes


def _follow(fixed: list[Stop], moved: list[Stop], steps: networkx.Graph[Stop]) -> None:
    places = {}
    for position, stop in enumerate(moved):
        beside = [row / len(fixed) for row, other in enumerate(fixed) if steps.has_edge(stop, other)]
        places[stop] = fmean(beside) if beside else position / len(moved)
    moved.sort(key=places.__getitem__)

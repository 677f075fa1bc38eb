"""What a change reaches, through the dependency graph."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from ..._language.expressions import Reference, keys_in
from ..._language.requirements import Check
from ..._language.tree import walk
from ..._reading import entries
from ..._ruleset.model import VALUE_ROLES, Role, Rulebook
from .results import Reach, Reached

if TYPE_CHECKING:
    from ..._ruleset.graph import Graph


class Dependencies:
    def __init__(self, book: Rulebook) -> None:
        self.book = book

    @cached_property
    def graph(self) -> Graph:
        from ..._ruleset.graph import dependency_graph

        graph = dependency_graph(self.book.definitions)
        for key, wording in self.book.wordings.items():
            texts = [wording.text, *(text for _, text in wording.details), *(c for row in wording.rows for c in row)]
            graph.add_edges_from((piece.key, key) for text in texts for piece in text if isinstance(piece, Reference))
        return graph

    def downstream(self, key: str) -> set[str]:
        """The symbol, and all that rest on it."""
        import networkx

        return {key, *networkx.descendants(self.graph, key)} if key in self.book.symbols else set()

    def reach(self, key: str) -> Reach:
        reached = self.downstream(key)
        symbols = [self.book.symbols[other] for other in self.book.definitions if other in reached]
        checks = sorted(set(self._checks(key, reached)), key=lambda c: (entries.clause_order(c.clause), c.title))
        return Reach(
            quantities=tuple(dict.fromkeys(s.name for s in symbols if s.role in VALUE_ROLES and s.key != key)),
            checks=tuple(checks),
            options=tuple(name for name, option in self.book.declared.options.items() if option.key in reached),
            notices=tuple(Reached(clause=s.clause, title=s.meaning) for s in symbols if s.role is Role.NOTICE),
        )

    def _checks(self, key: str, reached: set[str]) -> Iterator[Reached]:
        """The checks that use a value which is reached; or their requirement, if the value decides where it applies."""
        values = {other for other in reached if self.book.symbols[other].role in VALUE_ROLES}
        for symbol in self.book.with_role(Role.REQUIREMENT, Role.SCOPE):
            definition = self.book.definitions[symbol.key]
            if symbol.key == key or keys_in(definition) & values:
                checks = [node for node in walk(definition) if isinstance(node, Check) and keys_in(node) & values]
                yield from (Reached(clause=check.clause, title=check.title) for check in checks)
                if not checks:
                    yield Reached(clause=symbol.clause, title=symbol.meaning)

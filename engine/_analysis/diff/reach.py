"""What a change reaches, through the dependency graph."""

from __future__ import annotations

from collections.abc import Iterator

from ..._base.clauses import clause_order
from ..._language.expressions import keys_in
from ..._language.requirements import Criterion
from ..._language.tree import walk
from ..._ruleset.model import VALUE_ROLES, Role, Rulebook
from .results import Reach, Reached


class Dependencies:
    def __init__(self, book: Rulebook) -> None:
        self.book = book

    def downstream(self, key: str) -> set[str]:
        """The symbol, and all that rest on it."""
        dependencies = self.book.dependencies
        return {*dependencies.reached_by([key]), *dependencies.texts_reached_by([key])}

    def reach(self, key: str) -> Reach:
        reached = self.downstream(key)
        symbols = [self.book.symbols[other] for other in self.book.definitions if other in reached]
        checks = sorted(set(self._checks(key, reached)), key=lambda c: (clause_order(c.clause), c.title))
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
                checks = [node for node in walk(definition) if isinstance(node, Criterion) and keys_in(node) & values]
                yield from (Reached(clause=check.clause, title=check.title) for check in checks)
                if not checks:
                    yield Reached(clause=symbol.clause, title=symbol.meaning)

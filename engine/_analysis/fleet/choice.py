"""Which rule set each boat of a fleet goes to."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ..._api.assessing import RulesSource, Settings, load_rules
from ..._api.assessment import Assessment
from ..._boat.binding import bind
from ..._evaluation.inputs import Inputs
from ..._evaluation.run import Run
from ..._language.values import NO, Value
from ..._reading import entries
from ..._ruleset import catalogue
from ..._ruleset.loading import load
from ..._ruleset.model import Role, Rulebook
from ..._ruleset.overlay import name_and_cell
from .blocks import Block


@dataclass
class Choice:
    """`fixed` for every boat. Without it, the default set, unless its scope refers the boat to another."""

    fixed: Rulebook | None
    settings: Settings = field(default_factory=dict)
    strict: bool = False
    _books: dict[str, Rulebook] = field(default_factory=dict)

    @classmethod
    def of(cls, rules: RulesSource | None, settings: Settings | None, strict: bool) -> Choice:
        fixed = None if rules is None else load_rules(rules, settings=settings, strict=strict)._book
        return cls(fixed, settings or {}, strict)

    @cached_property
    def first(self) -> Rulebook:
        return self.fixed or self.book(self._default.id)

    @cached_property
    def _default(self) -> Rulebook:
        return load(catalogue.default_id())

    @cached_property
    def _others(self) -> dict[str, str]:
        """For each test of scope that refers to a shipped set, that set."""
        tests = [] if self.fixed else self._default.with_role(Role.SCOPE)
        return {t.key: other for t in tests if (other := entries.text(t.entry, "refer_to")) in catalogue.shipped()}

    def books(self) -> Iterator[Rulebook]:
        """Each is loaded only as it is asked for."""
        yield self.first
        yield from map(self.book, self._others.values())

    def book(self, rules_id: str) -> Rulebook:
        """A setting is left out where it is for a coefficient that only one of the other sets has."""
        if self.fixed is None and rules_id not in self._books:
            others = {self._default.id, *self._others.values()} - {rules_id}
            settings = {
                name: value
                for name, value in self.settings.items()
                if _has(rules_id, name) or not any(_has(other, name) for other in others)
            }
            self._books[rules_id] = load_rules(rules_id, settings=settings, strict=self.strict)._book
        return self.fixed or self._books[rules_id]

    def referrals(self, book: Rulebook, inputs: Inputs) -> list[tuple[str, Value]]:
        """Each other set, with the truth that is NO for the boats that go to it. Settings do not bear on this."""
        if self.fixed or book is not self.first:
            return []
        run = Run(self._default, inputs)
        return [(other, run.value(key, {})) for key, other in self._others.items()]

    def assessment(self, block: Block, row: int) -> Assessment:
        book = self.first
        inputs = bind(boat := block.boat(row, book), book)
        if other := next((other for other, stays in self.referrals(book, inputs) if stays == NO), None):
            book = self.book(other)
            inputs = bind(boat := block.boat(row, book), book)
        return Assessment(book, inputs, boat)


def _has(rules_id: str, setting: str) -> bool:
    name = name_and_cell(setting.strip())[0]
    return any(symbol.name == name for symbol in load(rules_id).with_role(Role.COEFFICIENT))

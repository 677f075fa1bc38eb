"""Rule sets, for Python."""

from __future__ import annotations

import os
from typing import TypeAlias

from .._boat.choice import RuleChoice, Settings
from .._ruleset import catalogue
from .._ruleset.loading import adjusted, load
from .._ruleset.model import Rulebook


class RuleSet:
    """A checked, immutable rule set. `load_rules` makes one."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book

    @property
    def id(self) -> str:
        return self._book.id

    @property
    def title(self) -> str:
        return self._book.sources.title

    @property
    def categories(self) -> tuple[str, ...]:
        """Best first."""
        return tuple(self._book.declared.categories)

    def __repr__(self) -> str:
        return f"<RuleSet {self.id}>"


RulesSource: TypeAlias = RuleSet | str | os.PathLike[str]


def load_rules(rules: RulesSource, *, settings: Settings | None = None, strict: bool = False) -> RuleSet:
    """A shipped rule set by its id, or a draft by its path. `settings` gives coefficients other values."""
    return RuleSet(adjusted(book_of(rules), settings or {}, strict))


def shipped_ids() -> list[str]:
    return list(catalogue.shipped())


def default_id() -> str:
    return catalogue.default_id()


def book_of(rules: RulesSource) -> Rulebook:
    """What lies behind a RuleSet, for the rest of the API."""
    if isinstance(rules, RuleSet):
        return rules._book  # noqa: SLF001
    return load(os.fspath(rules))


def choice_of(rules: RulesSource | None, settings: Settings | None, strict: bool) -> RuleChoice:
    return RuleChoice(None if rules is None else book_of(rules), settings, strict)

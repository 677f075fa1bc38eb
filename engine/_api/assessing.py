"""The verbs of the command line, for Python."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import TypeAlias

from .._boat.binding import bind
from .._boat.boat import Boat, load_boat
from .._evaluation.inputs import Inputs
from .._evaluation.run import Run
from .._language.values import NO
from .._output.pages.explanation import Explanation, explanation_of
from .._reading import entries
from .._ruleset import catalogue
from .._ruleset.loading import load, made_strict, with_coefficients
from .._ruleset.model import Role, Rulebook
from .assessment import Assessment

Settings: TypeAlias = Mapping[str, float | str]
BoatSource: TypeAlias = Boat | str | os.PathLike[str] | Mapping[str, object]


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
    book = rules._book if isinstance(rules, RuleSet) else load(os.fspath(rules))
    book = with_coefficients(book, settings) if settings else book
    return RuleSet(made_strict(book) if strict else book)


def assess(
    boat: BoatSource, rules: RulesSource | None = None, *, settings: Settings | None = None, strict: bool = False
) -> Assessment:
    """Without `rules`, the boat goes to the shipped rule set whose scope takes it. Raises InputError."""
    boat = boat if isinstance(boat, Boat) else load_boat(boat)
    inputs = None
    if rules is None:
        rules, inputs = _rules_for(boat)
    book = load_rules(rules, settings=settings, strict=strict)._book
    # Coefficients bear on reading too: on a weight given as a mass, and on how a hull floats.
    return Assessment(book, inputs if inputs and not (settings or strict) else bind(boat, book), boat)


def explain(assessment: Assessment, subject: str | None = None) -> Explanation:
    """The derivation of a symbol, a clause or a category; without one, of the verdict."""
    return explanation_of(assessment, subject)


def _rules_for(boat: Boat) -> tuple[str, Inputs | None]:
    book = load(catalogue.default_id())
    run = Run(book, bind(boat, book))
    for test in book.with_role(Role.SCOPE):
        other = entries.text(test.entry, "refer_to")
        if other in catalogue.shipped() and run.value(test.key, {}) == NO:
            return other, None
    return book.id, run.inputs

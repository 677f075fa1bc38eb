"""Which rule set a boat goes to. It is the same for one boat and for each boat of a fleet."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TypeAlias

from .._evaluation.inputs import Inputs
from .._evaluation.run import Run
from .._language.values import Mask, complement, is_no, overlap
from .._ruleset import catalogue
from .._ruleset.addresses import is_address, is_number_of
from .._ruleset.loading import adjusted, load
from .._ruleset.model import Role, Rulebook, ScopeTest
from .._ruleset.overlay import name_and_cell

Settings: TypeAlias = Mapping[str, float | str]


class RuleChoice:
    """The `named` rules for every boat. Without them, the default set, unless its scope refers a boat to another."""

    def __init__(self, named: Rulebook | None, settings: Settings | None = None, strict: bool = False) -> None:
        self.settings = settings or {}
        self.strict = strict
        self.named = None if named is None else adjusted(named, self.settings, strict)
        self._books: dict[str, Rulebook] = {}

    @property
    def first(self) -> Rulebook:
        """The rules that every boat is read with at first."""
        return self.named or self.shipped(catalogue.default_id())

    def books(self) -> Iterator[Rulebook]:
        """All that a boat could go to. Each is loaded only as it is asked for."""
        yield self.first
        for test in self._referring_tests:
            yield self.shipped(test.refer_to)

    def referrals(self, book: Rulebook, inputs: Inputs) -> Iterator[tuple[Rulebook, Mask]]:
        """Each other set that some of these boats go to, with those boats. `inputs` were read with `book`."""
        if book is not self.first or not self._referring_tests:
            return
        run = Run(load(catalogue.default_id()), inputs)  # A setting does not change which standard applies.
        staying: Mask = True
        for test in self._referring_tests:
            leaving = overlap(staying, is_no(run.truth(test.key, {})))
            if leaving is not False:
                yield self.shipped(test.refer_to), leaving
                staying = overlap(staying, complement(leaving))

    def shipped(self, rules_id: str) -> Rulebook:
        """One of the sets that a boat can go to, with the settings that are meant for it."""
        if rules_id not in self._books:
            settings = {name: value for name, value in self.settings.items() if self._is_for(rules_id, name)}
            self._books[rules_id] = adjusted(load(rules_id), settings, self.strict)
        return self._books[rules_id]

    def refuse_unused_settings(self, book: Rulebook) -> None:
        """In a fleet, a setting may be meant for other boats. For one boat, it would be lost without a word."""
        used = {name for name, _ in book.sources.settings}
        adjusted(book, {name: value for name, value in self.settings.items() if name not in used}, strict=False)

    def _is_for(self, rules_id: str, setting: str) -> bool:
        """A setting that no set has is for each of them, so that it is refused."""
        if _has_coefficient(rules_id, setting):
            return True
        others = {catalogue.default_id(), *(test.refer_to for test in self._referring_tests)} - {rules_id}
        return not any(_has_coefficient(other, setting) for other in others)

    @cached_property
    def _referring_tests(self) -> list[ScopeTest]:
        if self.named is not None:
            return []
        return [test for test in load(catalogue.default_id()).scope_tests if test.refer_to in catalogue.shipped()]


def _has_coefficient(rules_id: str, setting: str) -> bool:
    if is_address(setting.strip()):
        return is_number_of(load(rules_id).sources.rules, setting.strip())
    name, _ = name_and_cell(setting.strip())
    return any(symbol.name == name for symbol in load(rules_id).with_role(Role.COEFFICIENT))

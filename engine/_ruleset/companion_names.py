"""Checking the names that `hull`, `advice` and `presentation` give against the rules.

A name that the rules lack is an error if the set's own files give it. An inherited one is passed over, with a note.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import NamedTuple

from .._base.errors import InputError, Problem, did_you_mean
from .._base.words import listed
from .._language.tree import CATEGORY, CONDITION, Axes
from .._language.values import Kind
from .._reading import entries
from .._reading.nodes import Mapping, Text
from .companions import ADVICE, HULL, PRESENTATION
from .model import VALUE_ROLES, Declarations, Symbol
from .names import Scope
from .sources import Sources

_PLAIN_NAME = re.compile(r"[A-Za-z]\w*")
_LOSSES = {
    HULL: "A mesh is measured without",
    ADVICE: "Advice and its warnings go without",
    PRESENTATION: "Reports are laid out without",
}


class Names(NamedTuple):
    """The names that may stand somewhere, and what an error calls one of them."""

    noun: str
    members: Collection[str]


class Vocabulary:
    """All that a rule set names, by kind."""

    def __init__(self, declared: Declarations, axes: Axes) -> None:
        self.declared = declared
        specs = declared.inputs.values()
        by_path = {spec.general_path: spec.symbol for spec in specs}
        values = {key: symbol for key, symbol in declared.symbols.items() if symbol.role in VALUE_ROLES}
        single = {name: symbol for name, symbol in (values | by_path).items() if set(axes[symbol.key]) <= {CONDITION}}
        groups = {spec.group for spec in specs if spec.group}
        self.symbols = Names("symbol", declared.symbols)
        self.short_names = Names("symbol", {symbol.name for symbol in values.values()})
        self.curves = Names("curve", _of_kind(values, Kind.CURVE))
        self.numbers = Names("number for the whole boat", _of_kind(single, Kind.NUMBER))
        self.millimetres = Names("length in mm", {key for key, symbol in values.items() if symbol.unit == "mm"})
        self.truths = Names("truth for the whole boat", _of_kind(single, Kind.TRUTH))
        self.inputs = Names("input", declared.inputs)
        self.number_inputs = Names("input that is a number", _of_kind(values, Kind.NUMBER) & declared.inputs.keys())
        self.word_inputs = Names("input that is a word", _of_kind(values, Kind.WORD) & declared.inputs.keys())
        self.truth_inputs = Names("input that is a truth", _of_kind(values, Kind.TRUTH) & declared.inputs.keys())
        self.any_truths = Names("truth", _of_kind(values, Kind.TRUTH))
        unvarying = {key for key in _of_kind(values, Kind.NUMBER) if not axes[key]}
        self.single_numbers = Names("number with one value", unvarying)
        self.single_inputs = Names("input with one value", unvarying & declared.inputs.keys())
        by_condition = {key for key in self.number_inputs.members if set(axes[key]) == {CONDITION}}
        self.inputs_by_condition = Names("input of each loading condition", by_condition)
        self.file_keys = Names("key of a boat file", by_path)
        self.number_keys = Names("number in a boat file", _of_kind(by_path, Kind.NUMBER))
        self.groups = Names("group of a boat file", groups)
        self.inputs_or_groups = Names("input or group", groups | declared.inputs.keys())
        self.conditions = Names("loading condition", declared.conditions)
        places = {CATEGORY, *declared.categories, *declared.lists, *declared.conditions, *declared.condition_sets}
        self.places = Names("list, category or loading condition", places)


def _of_kind(symbols: dict[str, Symbol], kind: Kind) -> set[str]:
    return {name for name, symbol in symbols.items() if symbol.kind is kind}


class NameChecker:
    """Checks the names of one companion, and gathers what is wrong with them."""

    def __init__(self, key: str, sources: Sources, known: Vocabulary) -> None:
        self.key = key
        self.sources = sources
        self.known = known
        self.companion = sources.companions[key]
        self.root = self.companion.entry
        self.problems: list[Problem] = []
        self.passed_over: list[str] = []

    def accepts(self, name: Text, names: Names) -> bool:
        if name in names.members:
            return True
        remedy = did_you_mean(name, names.members) or "Give the name that the rules use, or take it out."
        self._reject(name, Problem(name.where, self.key, f"these rules have no {names.noun} called {name}", remedy))
        return False

    def _reject(self, text: Text, *problems: Problem) -> None:
        if self.companion.is_own(text):
            self.problems += problems
        elif self.companion.expects(text) and text not in self.passed_over:
            self.passed_over.append(text)

    def names(self, entry: Mapping, key: str, names: Names) -> tuple[str, ...]:
        """Those under the key that the rules have."""
        return tuple(str(name) for name in entries.texts(entry, key) if self.accepts(name, names))

    def name(self, entry: Mapping, key: str, names: Names) -> str:
        """Empty if the key is absent, or if the rules lack the name."""
        return "".join(self.names(entry, key, names))

    def accepts_all(self, entry: Mapping, key: str, names: Names) -> bool:
        return len(self.names(entry, key, names)) == len(entries.texts(entry, key))

    def accepts_formula(self, formula: Text, beside: Symbol) -> bool:
        if _PLAIN_NAME.fullmatch(formula):
            return self.accepts(formula, self.known.short_names)
        try:
            Scope(self.known.declared, beside, beside.lists).formula(formula, None)
        except InputError as error:
            self.reject_formula(formula, error)
            return False
        return True

    def reject_formula(self, formula: Text, error: InputError) -> None:
        self._reject(
            formula, *(Problem(formula.where, self.key, fault.found, fault.remedy) for fault in error.problems)
        )

    def formula(self, entry: Mapping, key: str, beside: Symbol) -> Text | None:
        """None if the key is absent, or if these rules cannot read the formula."""
        formula = entry.get(key)
        if isinstance(formula, Text) and self.accepts_formula(formula, beside):
            return formula
        return None

    def note(self) -> str:
        return (
            f"{self.sources.manifest.where.file}: {_LOSSES[self.key]} {listed(self.passed_over)}, "
            f"which these rules lack. If the name has changed, give the new one under `{self.key}`."
        )

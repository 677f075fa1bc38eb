"""Collecting what the rule files name, so that formulas can then be read in any order."""

from __future__ import annotations

import keyword
import re
from collections.abc import Iterator
from functools import lru_cache
from types import MappingProxyType
from typing import NamedTuple

from .._base.errors import InputError, Problem, Unreadable, Where, did_you_mean
from .._language.parser import CONSTANTS
from .._language.tree import CATEGORY, CONDITION, OPTION
from .._language.values import Kind
from .._reading import entries
from .._reading.nodes import Mapping, Text
from .._reading.spellings import powers_of
from .model import (
    TEXT,
    VALUE_ROLES,
    Condition,
    Declarations,
    Input,
    ListOfItems,
    Option,
    Role,
    Rulebook,
    Symbol,
    in_clause,
)
from .sources import Sources

BOAT = "boat"
RESERVED = {CATEGORY, OPTION, CONDITION, BOAT, "name", "unknown", *CONSTANTS, *keyword.kwlist}
_KINDS = {"number": Kind.NUMBER, "count": Kind.NUMBER, "truth": Kind.TRUTH, "word": Kind.WORD, "curve": Kind.CURVE}


def declare(sources: Sources, base: Rulebook | None = None) -> Declarations:
    """Raises InputError. A symbol whose entry is still that of `base` stays the very same object."""
    return _Collector(sources, base).declarations()


class _Named(NamedTuple):
    """An entry of a section such as `conditions`, with the clause that holds it."""

    clause: str
    name: Text
    entry: Mapping


@lru_cache(maxsize=8)
def _symbols_by_rule(book: Rulebook) -> dict[str, list[Symbol]]:
    found: dict[str, list[Symbol]] = {clause: [] for clause in book.sources.rules}
    for symbol in book.symbols.values():
        found[symbol.rule].append(symbol)
    return found


class _Collector:
    def __init__(self, sources: Sources, base: Rulebook | None) -> None:
        self.rules = sources.rules
        self.problems: list[Problem] = []
        self.symbols: dict[str, Symbol] = {}
        self.inputs: dict[str, Input] = {}
        self.lists = self.read_lists()
        # A symbol's key and axes rest on the lists, so it can be kept only while those are the same.
        self.base = base if base is not None and base.declared.lists == self.lists else None

    def declarations(self) -> Declarations:
        categories = {str(name): entries.text(entry, "meaning") for _, name, entry in self.each("categories")}
        named_conditions = self.each("conditions")
        sets = {str(name): entries.words(entry, "of") for _, name, entry in self.each("condition_sets", "of")}
        for clause, rule in self.rules.items():
            self.read_rule(clause, rule)
        options = [self.option(symbol, categories) for symbol in self.symbols.values() if symbol.role is Role.OPTION]
        self.check_file_keys()
        if not self.problems:  # An input that was refused would be taken for one that is missing.
            self.check_own_inputs(named_conditions)
        if self.problems:
            raise InputError(*self.problems)
        return Declarations(
            symbols=MappingProxyType(self.symbols),
            inputs=MappingProxyType(self.inputs),
            lists=MappingProxyType(self.lists),
            conditions=MappingProxyType({str(name): _condition(name, entry) for _, name, entry in named_conditions}),
            condition_sets=MappingProxyType(sets),
            categories=MappingProxyType(categories),
            options=MappingProxyType({option.name: option for option in options}),
        )

    def each(self, section: str, short_for: str = "meaning") -> list[_Named]:
        """The entries of that section in every rule. A name may stand only once."""
        found: dict[str, _Named] = {}
        for clause, rule in self.rules.items():
            if section not in rule:
                continue
            for name, entry in entries.section(rule, section, short_for):
                if name in found:
                    self.declared_twice(name.where, in_clause(clause, name), found[name].name.where)
                else:
                    found[name] = _Named(clause, name, entry)
        return list(found.values())

    def declared_twice(self, where: Where, label: str, first: Where) -> None:
        remedy = "Rename one, or mark it `local: true`."
        self.problems.append(Problem(where, label, f"it is also declared at {first}", remedy))

    def read_lists(self) -> dict[str, ListOfItems]:
        declared = self.each("lists")
        outermost = [name for _, name, entry in declared if "within" not in entry]
        lists = {}
        for clause, name, entry in declared:
            within = entries.words(entry, "within")
            if within and within[0] not in outermost:
                found = f"{within[0]} is not a list at the top of the boat file"
                remedy = did_you_mean(within[0], outermost)
                self.problems.append(Problem(name.where, in_clause(clause, name), found, remedy))
            lists[str(name)] = ListOfItems(str(name), entries.text(entry, "meaning"), within, clause)
        return lists

    def read_rule(self, clause: str, rule: Mapping) -> None:
        for symbol, spec in self.declared_in(clause, rule):
            if symbol.key in self.symbols:
                self.declared_twice(symbol.where, in_clause(clause, symbol.name), self.symbols[symbol.key].where)
                continue
            self.symbols[symbol.key] = symbol
            if spec is not None:
                self.inputs[symbol.key] = spec

    def declared_in(self, clause: str, rule: Mapping) -> Iterator[tuple[Symbol, Input | None]]:
        base = self.base
        if base is not None and base.sources.rules.get(clause) is rule:
            yield from ((symbol, base.declared.inputs.get(symbol.key)) for symbol in _symbols_by_rule(base)[clause])
            return
        for role in Role:
            for name, entry in entries.section(rule, role):
                try:
                    symbol = self.symbol(clause, rule, role, name, entry)
                    spec = self.input(symbol, rule) if role is Role.INPUT else None
                except Unreadable as error:
                    self.problems.append(error.at(name.where, in_clause(clause, name)))
                else:
                    yield self.as_before(symbol, spec)

    def as_before(self, symbol: Symbol, spec: Input | None) -> tuple[Symbol, Input | None]:
        """Those of the base, if nothing about them has changed."""
        if self.base is not None:
            old, old_spec = self.base.symbols.get(symbol.key), self.base.declared.inputs.get(symbol.key)
            if old == symbol and old.entry is symbol.entry and old_spec == spec:
                return old, old_spec
        return symbol, spec

    def check_file_keys(self) -> None:
        """Two inputs cannot stand at the same key of a boat file."""
        first: dict[tuple[object, ...], Symbol] = {}
        for spec in self.inputs.values():
            symbol = spec.symbol
            earlier = first.setdefault((symbol.lists, spec.group, spec.file_key), symbol)
            if earlier is not symbol:
                self.declared_twice(symbol.where, in_clause(symbol.clause, spec.file_key), earlier.where)

    def check_own_inputs(self, conditions: list[_Named]) -> None:
        known = {key for key, spec in self.inputs.items() if CONDITION in spec.varies_by}
        for clause, name, entry in conditions:
            for key in entries.texts(entry, "own_inputs"):
                if key not in known:
                    found = f"{key} is not an input that varies by condition"
                    self.problems.append(Problem(key.where, in_clause(clause, name), found, did_you_mean(key, known)))

    def for_each(self, rule: Mapping, role: Role, entry: Mapping) -> tuple[str, ...]:
        """The axes that an entry states. An input or quantity that states none has those of its rule."""
        if role in (Role.REQUIREMENT, Role.SCOPE, Role.OPTION):
            return ()  # A requirement's `for_each` is part of its definition.
        inherits = role in (Role.INPUT, Role.QUANTITY) and "for_each" not in entry
        axes = entries.words(rule if inherits else entry, "for_each")
        known = [BOAT, CONDITION, CATEGORY, *self.lists]
        for axis in axes:
            if axis not in known:
                raise Unreadable(f"for_each names {axis}", did_you_mean(axis, known) or f"Use {', '.join(known)}.")
        if sum(axis in self.lists for axis in axes) > 1:
            raise Unreadable("for_each names two lists", "Name one; for a list within another, the inner one.")
        return tuple(axis for axis in axes if axis != BOAT)

    def symbol(self, clause: str, rule: Mapping, role: Role, name: Text, entry: Mapping) -> Symbol:
        if role is not Role.OPTION and (name in RESERVED or not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII)):
            raise Unreadable("this cannot be a name", "Use ASCII letters, digits and _, and no word of the language.")
        own_lists = [self.lists[axis] for axis in self.for_each(rule, role, entry) if axis in self.lists]
        lists = tuple(name for items in own_lists for name in (*items.within, items.name))
        unit = entries.text(entry, "unit")
        if unit:
            powers_of(unit)  # It refuses a unit that it does not know.
        _check_labels(entry)
        is_held = entry.get("value") != "unknown" and entry.get("formula") != "unknown"
        return Symbol(
            key=_key(name, role, lists, clause if entries.flag(entry, "local") else ""),
            name=str(name),
            role=role,
            kind=_kind(role, entry),
            clause=entries.text(entry, "clause", clause),
            rule=clause,
            meaning=entries.text(entry, "meaning") or entries.text(entry, "title"),
            unit=unit,
            lists=lists,
            or_none=entries.flag(entry, "or_none"),
            choices=entries.words(entry, "choices") or None,
            evidence=entries.text(entry, "evidence", TEXT) if is_held else "unknown",
            source=entries.text(entry, "source"),
            readings=entries.words(entry, "reading"),
            is_gravity="is_gravity" in entry,
            where=name.where,
            entry=entry,
        )

    def input(self, symbol: Symbol, rule: Mapping) -> Input:
        entry = symbol.entry
        varies_by = {*self.for_each(rule, Role.INPUT, entry), *symbol.lists}
        if CATEGORY in varies_by and symbol.kind is not Kind.TRUTH:
            raise Unreadable("only a truth can be given for each category", "Set `type: truth`.")
        bounds = [float(bound) for bound in entries.texts(entry, "range")]
        if symbol.kind is Kind.NUMBER and not (bounds and bounds[0] <= bounds[1]):
            raise Unreadable("a number needs its plausible range", "Add one, as in `range: [0, 180]`.")
        return Input(
            symbol=symbol,
            file_key=entries.text(entry, "key", symbol.name),
            group=entries.text(entry, "in"),
            varies_by=tuple(sorted(varies_by)),
            plausible=(bounds[0], bounds[1]) if bounds else None,
            whole=entries.text(entry, "type") == "count",
            default=entries.text(entry, "default") if "default" in entry else None,
            curve_units=(symbol.unit, *map(str, entries.mapping(entry, "divide_by"))),
            derived_from=entries.words(entry, "from"),
        )

    def option(self, symbol: Symbol, categories: dict[str, str]) -> Option:
        for category in entries.texts(symbol.entry, "categories"):
            if category not in categories:
                label = in_clause(symbol.clause, f"option {symbol.name}")
                remedy = f"Use {', '.join(categories)}."
                self.problems.append(Problem(category.where, label, f"unknown category {category}", remedy))
        return Option(symbol.name, symbol.meaning, entries.words(symbol.entry, "categories"), symbol.key)


def _condition(name: str, entry: Mapping) -> Condition:
    return Condition(
        name=str(name),
        meaning=entries.text(entry, "meaning"),
        variants=entries.flag(entry, "variants"),
        needed_when=entries.text(entry, "needed_when"),
        own_inputs=entries.words(entry, "own_inputs"),
    )


def _key(name: str, role: Role, lists: tuple[str, ...], local_to: str) -> str:
    """As in `L_H`, `openings.h_D` or `k@6.3`. What no formula can name is kept apart, as in `options 1`."""
    if role not in (*VALUE_ROLES, Role.REQUIREMENT):
        key = f"{role} {name}"
    elif lists:
        key = f"{lists[-1]}.{name}"
    else:
        key = str(name)
    return f"{key}@{local_to}" if local_to else key


def _check_labels(entry: Mapping) -> None:
    choices = entries.words(entry, "choices")
    for word, label in entries.mapping(entry, "labels").items():
        # A draft may take a choice away without a thought for the label that it inherits.
        is_inherited = "choices" in entry and label.where.file != entry["choices"].where.file
        if word not in choices and not is_inherited:
            raise Unreadable(f"{word} has a label, but is not a choice", did_you_mean(word, choices) or "Take it out.")


def _kind(role: Role, entry: Mapping) -> Kind:
    if role not in VALUE_ROLES:
        return Kind.TRUTH
    if "type" in entry:
        return _KINDS[entries.text(entry, "type")]
    return Kind.WORD if "choices" in entry else Kind.NUMBER

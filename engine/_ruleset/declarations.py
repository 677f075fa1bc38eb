"""Collecting what the rule files name, so that formulas can then be read in any order."""

from __future__ import annotations

import keyword
import re
from types import MappingProxyType

from .._base.errors import InputError, Problem, Unreadable, Where, did_you_mean
from .._language.parser import CONSTANTS
from .._language.tree import CATEGORY, CONDITION, OPTION
from .._language.values import Kind
from .._reading import entries
from .._reading.document import Mapping, Text
from .._reading.spellings import powers_of
from .model import VALUE_ROLES, Condition, Declarations, Input, ListOfItems, Option, Role, Symbol
from .sources import Sources

BOAT = "boat"
RESERVED = {CATEGORY, OPTION, CONDITION, BOAT, "name", "unknown", *CONSTANTS, *keyword.kwlist}
_KINDS = {"number": Kind.NUMBER, "count": Kind.NUMBER, "truth": Kind.TRUTH, "curve": Kind.CURVE}


def in_clause(clause: str, name: str) -> str:
    """How an error names an entry of a rule."""
    return f"clause {clause}, {name}"


def declare(sources: Sources) -> Declarations:
    return _Collector(sources).declarations()


class _Collector:
    def __init__(self, sources: Sources) -> None:
        self.rules = sources.rules
        self.problems: list[Problem] = []
        self.seen: dict[tuple[str, str], Where] = {}
        self.lists: dict[str, ListOfItems] = {}

    def declarations(self) -> Declarations:
        self.lists = self.collect_lists()
        categories = {str(name): entries.text(entry, "meaning") for _, name, entry in self.each("categories")}
        conditions = {
            str(name): Condition(
                str(name),
                entries.text(entry, "meaning"),
                entries.flag(entry, "variants"),
                entries.text(entry, "needed_when"),
                entries.words(entry, "own_inputs"),
            )
            for _, name, entry in self.each("conditions")
        }
        sets = {str(name): entries.words(entry, "of") for _, name, entry in self.each("condition_sets", "of")}
        symbols: dict[str, Symbol] = {}
        inputs: dict[str, Input] = {}
        for clause, rule in self.rules.items():
            for role in Role:
                for name, entry in entries.section(rule, role):
                    try:
                        symbol = self.symbol(clause, rule, role, name, entry)
                        if self.is_new("symbols", symbol.key, name, clause):
                            symbols[symbol.key] = symbol
                            if role is Role.INPUT:
                                inputs[symbol.key] = self.input(symbol, rule)
                    except Unreadable as error:
                        self.problems.append(error.at(name.where, in_clause(clause, name)))
        options = {s.name: self.option(s, categories) for s in symbols.values() if s.role is Role.OPTION}
        for spec in inputs.values():
            path = ".".join((*spec.symbol.lists, spec.group, spec.file_key))
            self.is_new("boat file", path, Text(spec.file_key, spec.symbol.where), spec.symbol.clause)
        self.check_own_inputs(inputs)
        if self.problems:
            raise InputError(*self.problems)
        proxy = MappingProxyType
        return Declarations(
            proxy(symbols),
            proxy(inputs),
            proxy(self.lists),
            proxy(conditions),
            proxy(sets),
            proxy(categories),
            proxy(options),
        )

    def each(self, section: str, short_for: str = "meaning") -> list[tuple[str, Text, Mapping]]:
        return [
            (clause, name, entry)
            for clause, rule in self.rules.items()
            for name, entry in entries.section(rule, section, short_for)
            if self.is_new(section, name, name, clause)
        ]

    def is_new(self, namespace: str, key: str, name: Text, clause: str) -> bool:
        if (namespace, key) not in self.seen:
            self.seen[namespace, key] = name.where
            return True
        found = f"it is also declared at {self.seen[namespace, key]}"
        self.problems.append(
            Problem(name.where, in_clause(clause, name), found, "Rename one, or mark it `local: true`.")
        )
        return False

    def check_own_inputs(self, inputs: dict[str, Input]) -> None:
        known = [key for key, spec in inputs.items() if CONDITION in spec.varies_by]
        for clause, rule in self.rules.items():
            for name, entry in entries.section(rule, "conditions"):
                for key in entries.texts(entry, "own_inputs"):
                    if key not in known:
                        found = f"{key} is not an input that varies by condition"
                        self.problems.append(
                            Problem(key.where, in_clause(clause, name), found, did_you_mean(key, known))
                        )

    def collect_lists(self) -> dict[str, ListOfItems]:
        declared = self.each("lists")
        outermost = [name for _, name, entry in declared if "within" not in entry]
        lists = {}
        for clause, name, entry in declared:
            within = entries.words(entry, "within")
            if within and within[0] not in outermost:
                found = f"{within[0]} is not a list at the top of the boat file"
                self.problems.append(
                    Problem(name.where, in_clause(clause, name), found, did_you_mean(within[0], outermost))
                )
            lists[str(name)] = ListOfItems(str(name), entries.text(entry, "meaning"), within, clause)
        return lists

    def for_each(self, rule: Mapping, role: Role, entry: Mapping) -> tuple[str, ...]:
        if role in (Role.REQUIREMENT, Role.SCOPE, Role.OPTION):
            return ()
        inherited = role in (Role.INPUT, Role.QUANTITY) and "for_each" not in entry
        axes = entries.words(rule if inherited else entry, "for_each")
        for axis in axes:
            if axis not in (known := [BOAT, CONDITION, CATEGORY, *self.lists]):
                raise Unreadable(f"for_each names {axis}", did_you_mean(axis, known) or f"Use {', '.join(known)}.")
        if sum(axis in self.lists for axis in axes) > 1:
            raise Unreadable("for_each names two lists", "Name one; for a list within another, the inner one.")
        return tuple(axis for axis in axes if axis != BOAT)

    def symbol(self, clause: str, rule: Mapping, role: Role, name: Text, entry: Mapping) -> Symbol:
        if role is not Role.OPTION and (name in RESERVED or not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII)):
            raise Unreadable("this cannot be a name", "Use ASCII letters, digits and _, and no word of the language.")
        named = [axis for axis in self.for_each(rule, role, entry) if axis in self.lists]
        lists = tuple(name for axis in named for name in (*self.lists[axis].within, axis))
        key = ".".join((*lists[-1:], name)) if role in (*VALUE_ROLES, Role.REQUIREMENT) else f"{role} {name}"
        choices = entries.words(entry, "choices") or None
        kind = _KINDS.get(entries.text(entry, "type", "word" if choices else "number"), Kind.WORD)
        if unit := entries.text(entry, "unit"):
            powers_of(unit)
        held = entry.get("value") != "unknown" and entry.get("formula") != "unknown"
        return Symbol(
            key=f"{key}@{clause}" if entries.flag(entry, "local") else key,
            name=str(name),
            role=role,
            kind=kind if role in VALUE_ROLES else Kind.TRUTH,
            clause=entries.text(entry, "clause", clause),
            rule=clause,
            meaning=entries.text(entry, "meaning") or entries.text(entry, "title"),
            unit=unit,
            lists=lists,
            or_none=entries.flag(entry, "or_none"),
            choices=choices,
            evidence=entries.text(entry, "evidence", "text") if held else "unknown",
            source=entries.text(entry, "source"),
            readings=entries.words(entry, "reading"),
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
            curve_units=(symbol.unit, *map(str, entries.mapping(entry, "divide_by"))),
            derived_from=entries.words(entry, "from"),
        )

    def option(self, symbol: Symbol, categories: dict[str, str]) -> Option:
        for category in entries.texts(symbol.entry, "categories"):
            if category not in categories:
                key, remedy = in_clause(symbol.clause, f"option {symbol.name}"), f"Use {', '.join(categories)}."
                self.problems.append(Problem(category.where, key, f"unknown category {category}", remedy))
        return Option(symbol.name, symbol.meaning, entries.words(symbol.entry, "categories"), symbol.key)

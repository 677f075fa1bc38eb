"""Running the examples that stand beside each rule."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .._boat.cells import is_blank, is_none
from .._boat.inputs import Inputs, slot_of
from .._curve import Curve
from .._errors import InputError, Unreadable, did_you_mean
from .._language.tree import CATEGORY, CONDITION, OPTION
from .._language.values import NONE, UNKNOWN, Kind, Value, are_equal, is_unknown, truth_of
from .._reading.document import Mapping, Node, Sequence, Text
from .._reading.quantities import read_choice, read_quantity, read_truth
from .._ruleset import entries
from .._ruleset.declarations import in_clause
from .._ruleset.model import Role, Rulebook, Symbol
from .figures import figure
from .run import Run

_ONLY_ITEM = "item"
_OUTCOMES = {"pass": "yes", "fail": "no"}
# A figure of this many digits is taken as rounded; a shorter one is exact.
_ROUNDED_DIGITS = 4


@dataclass(frozen=True)
class Example:
    clause: str
    number: int
    entry: Mapping

    @property
    def label(self) -> str:
        return f"{self.clause} example {self.number}"


class Mismatch(NamedTuple):
    name: str
    expected: str
    found: str


def examples_of(book: Rulebook) -> list[Example]:
    return [
        Example(clause, number, entry)
        for clause, rule in book.sources.rules.items()
        for number, entry in enumerate(entries.items(rule, "examples"), start=1)
        if isinstance(entry, Mapping)
    ]


def mismatches(book: Rulebook, example: Example) -> list[Mismatch]:
    """What the rules give otherwise than the example expects. Raises InputError if it cannot be run."""
    return _Trial(book, example).mismatches()


class _Trial:
    """An example may give any symbol, derived ones too; each then holds wherever the example does not narrow it."""

    def __init__(self, book: Rulebook, example: Example) -> None:
        self.book = book
        self.example = example
        self.run = Run(book, Inputs(example.label, example.entry.where))
        declared = book.declared
        firsts = {CATEGORY: declared.categories, OPTION: declared.options, CONDITION: declared.conditions}
        self.place = {axis: next(iter(members), "") for axis, members in firsts.items()}
        self.place |= {str(axis): str(member) for axis, member in entries.mapping(example.entry, "at").items()}

    def mismatches(self) -> list[Mismatch]:
        given = list(self.flattened(entries.mapping(self.example.entry, "given"), {}))
        for symbol, fixed, node in sorted(given, key=lambda entry: len(entry[1])):
            value = self.read(symbol, node)
            for place in self.run.places(symbol.key, fixed, every_condition=True):
                if all(place[axis] == member for axis, member in fixed.items()):
                    store = self.run.inputs.values if symbol.role is Role.INPUT else self.run.known
                    store[self.run.slot(symbol.key, place)] = value
        found = []
        for name, node in entries.mapping(self.example.entry, "expect").items():
            symbol, fixed = self.resolve(name, node, {})
            place = {**self.place, **fixed}
            for items in symbol.lists:
                place.setdefault(items, (self.run.items(items, place) or (_ONLY_ITEM,))[0])
            value = self.run.value(symbol.key, place)
            if not _matches(self.read(symbol, node), value, str(node)):
                found.append(Mismatch(str(name), str(node), figure(value, 7)))
        return found

    def flattened(self, given: Mapping, within: dict[str, str]) -> Iterator[tuple[Symbol, dict[str, str], Node]]:
        items = self.run.inputs.items
        for name, node in given.items():
            if name in self.book.declared.lists and isinstance(node, Sequence):
                members = [entries.as_mapping(item, "name") for item in node]
                names = tuple(entries.text(member, "name", f"#{n}") for n, member in enumerate(members, start=1))
                items[(name, *within.values())] = names
                for label, member in zip(names, members, strict=True):
                    yield from self.flattened(member, {**within, name: label})
            elif not (within and name == "name"):
                symbol, fixed = self.resolve(name, node, within)
                for depth, unlisted in enumerate(symbol.lists if not within else ()):
                    place = dict.fromkeys(symbol.lists, _ONLY_ITEM)
                    items.setdefault(slot_of(unlisted, symbol.lists[:depth], place), (_ONLY_ITEM,))
                yield symbol, {**within, **fixed}, node

    def resolve(self, name: str, node: Node, within: dict[str, str]) -> tuple[Symbol, dict[str, str]]:
        """A name may begin with a condition, and then with a list, as in `loaded_arrival.openings.phi_D`."""
        declared, clause = self.book.declared, self.example.clause
        condition, _, rest = name.partition(".")
        fixed, name = ({CONDITION: condition}, rest) if condition in declared.conditions else ({}, name)
        own_lists = [*within][-1:] or entries.words(self.book.sources.rules[clause], "for_each")
        for key in (*(f"{items}.{name}" for items in own_lists), name, *(f"{role} {name}" for role in Role)):
            if symbol := declared.symbols.get(f"{key}@{clause}") or declared.symbols.get(key):
                return symbol, fixed
        raise self.refusal(Unreadable(f"unknown symbol {name}", did_you_mean(name, declared.symbols)), node)

    def read(self, symbol: Symbol, node: Node) -> Value:
        try:
            if symbol.kind is Kind.CURVE and isinstance(node, Mapping) and len(node) > 1:
                points = sorted((_number(angle, "deg"), _number(str(y), symbol.unit)) for angle, y in node.items())
                return replace(Curve(*np.array(points).T), unit=symbol.unit).mirrored()
            if isinstance(node, Text) and is_blank(node):
                return UNKNOWN[symbol.kind]
            if not isinstance(node, Text) or symbol.kind is Kind.CURVE:
                raise Unreadable(f"this is no value of {symbol.name}", "Give one value, or a curve as {0: 0, 30: 0.5}.")
            if symbol.kind is Kind.TRUTH:
                return truth_of(read_truth(_OUTCOMES.get(node, node)))
            if symbol.kind is Kind.WORD:
                return read_choice(node, symbol.choices) if symbol.choices else str(node)
            return NONE if is_none(node) else _number(node, symbol.unit)
        except Unreadable as error:
            raise self.refusal(error, node) from None

    def refusal(self, error: Unreadable, node: Node) -> InputError:
        return InputError(error.at(node.where, in_clause(self.example.clause, f"example {self.example.number}")))


def _number(text: str, unit: str) -> float:
    return float(read_quantity(text, unit).value)


def _matches(expected: Value, found: Value, text: str) -> bool:
    if is_unknown(expected) or is_unknown(found):
        return bool(is_unknown(expected) and is_unknown(found))
    if not isinstance(expected, float):
        return bool(expected == found)
    written = re.match(r"-?(\d*)\.(\d+)(?![\deE])", text)
    if written and len((written[1] + written[2]).lstrip("0")) >= _ROUNDED_DIGITS:
        return bool(abs(found / expected - 1) <= 0.5001 * 10 ** -len(written[2]) / abs(float(written[0])))
    return bool(are_equal(expected, found))

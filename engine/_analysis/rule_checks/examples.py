"""Running the examples that stand beside each rule."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..._base.curve import Curve
from ..._base.errors import InputError, Unreadable, did_you_mean
from ..._evaluation.inputs import Inputs, Slot, slot_of
from ..._evaluation.run import Run
from ..._language.arithmetic import are_equal
from ..._language.figures import figure
from ..._language.tree import CATEGORY, CONDITION, OPTION, Place
from ..._language.values import NONE, UNKNOWN, Kind, Value, is_unknown, truth_of
from ..._reading import entries
from ..._reading.blanks import is_blank, is_none
from ..._reading.nodes import Mapping, Node, Sequence, Text
from ..._reading.quantities import read_choice, read_quantity, read_truth
from ..._ruleset.model import Role, Rulebook, Symbol, in_clause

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

    def __str__(self) -> str:
        return f"{self.name} is {self.found} (expected: {self.expected})"


class Expectation(NamedTuple):
    name: str
    key: str
    place: Place
    points: tuple[tuple[float | None, Value, str], ...]
    """Each expected value with its text. Only the points of a curve have an angle."""

    def mismatch(self, run: Run) -> Mismatch | None:
        whole = run.value(self.key, self.place)
        for angle, expected, text in self.points:
            found = whole if angle is None or is_unknown(whole) else whole.at(angle)
            if not _matches(expected, found, text):
                return Mismatch(self.name if angle is None else f"{self.name} at {angle:g} deg", text, figure(found, 7))
        return None


def examples_of(book: Rulebook) -> list[Example]:
    return [
        Example(clause, number, entry)
        for clause, rule in book.sources.rules.items()
        for number, entry in enumerate(entries.items(rule, "examples"), start=1)
        if isinstance(entry, Mapping)
    ]


def mismatches(book: Rulebook, example: Example) -> list[Mismatch]:
    """What the rules give otherwise than the example expects. Raises InputError if it cannot be run."""
    trial = PreparedExample(book, example)
    run = trial.start(book)
    return [found for expectation in trial.expectations if (found := expectation.mismatch(run))]


class PreparedExample:
    """An example, read once. It may give any symbol, derived ones too; each holds wherever it is not narrowed."""

    def __init__(self, book: Rulebook, example: Example) -> None:
        self.book = book
        self.example = example
        self.inputs = Inputs(example.label, example.entry.where)
        self.derived: dict[Slot, Value] = {}
        at = entries.mapping(example.entry, "at")
        given = list(self._flattened(entries.mapping(example.entry, "given"), {}))
        place, run = self._place(at), Run(book, self.inputs)
        for symbol, fixed, node in sorted(given, key=lambda entry: len(entry[1])):
            value, store = self._read(symbol, node), self.inputs.values if symbol.role is Role.INPUT else self.derived
            for spot in run.places(symbol.key, fixed, every_condition=True):
                if all(spot[axis] == member for axis, member in fixed.items()):
                    store[run.slot(symbol.key, spot)] = value
        expected = entries.mapping(example.entry, "expect")
        if not expected:
            raise self._refusal(Unreadable("it expects nothing", "Add `expect`."), example.entry)
        self.expectations = [self._expectation(name, node, place, run) for name, node in expected.items()]

    def start(self, book: Rulebook) -> Run:
        """A fresh run, under these rules or under others that have the same symbols."""
        run = Run(book, self.inputs)
        run.known.update(self.derived)
        return run

    def _place(self, at: Mapping) -> dict[str, str]:
        declared = self.book.declared
        members = {CATEGORY: [*declared.categories], OPTION: [*declared.options], CONDITION: [*declared.conditions]}
        place = {axis: next(iter(names), "") for axis, names in members.items()}
        for items in declared.lists:
            members[items] = [name for slot, names in self.inputs.items.items() if slot[0] == items for name in names]
        for axis, member in at.items():
            if axis not in members:
                remedy = did_you_mean(axis, members) or "Use category, option, condition or the name of a list."
                raise self._refusal(Unreadable(f"`at` names {axis}", remedy), member)
            if axis == CONDITION and isinstance(member, Text) and declared.condition_of(member):
                self.inputs.conditions.append(str(member))
            elif member not in members[axis]:
                remedy = f"Use {', '.join(members[axis])}." if members[axis] else "Give it first."
                raise self._refusal(Unreadable(f"`at` names {axis} {member}, and there is none", remedy), member)
            place[str(axis)] = str(member)
        return place

    def _expectation(self, name: str, node: Node, at: Place, run: Run) -> Expectation:
        symbol, fixed = self._resolve(name, node, {})
        place = {**at, **fixed}
        for items in symbol.lists:
            place.setdefault(items, (run.items(items, place) or (_ONLY_ITEM,))[0])
        if symbol.kind is Kind.CURVE and isinstance(node, Mapping) and node:
            return Expectation(str(name), symbol.key, place, tuple(self._points(symbol, node)))
        return Expectation(str(name), symbol.key, place, ((None, self._read(symbol, node), str(node)),))

    def _flattened(self, given: Mapping, within: dict[str, str]) -> Iterator[tuple[Symbol, dict[str, str], Node]]:
        lists = self.book.declared.lists
        for name, node in given.items():
            if name in lists and isinstance(node, Sequence):
                if lists[name].within != tuple(within):
                    owner = f"an item of {lists[name].within[0]}" if lists[name].within else "the boat"
                    raise self._refusal(Unreadable(f"the list {name} belongs to {owner}", "Give it there."), node)
                members = [entries.as_mapping(item, "name") for item in node]
                names = tuple(entries.text(member, "name", f"#{n}") for n, member in enumerate(members, start=1))
                if len(set(names)) < len(names):
                    raise self._refusal(Unreadable(f"two items of {name} have the same name", "Rename one."), node)
                self.inputs.items[(name, *within.values())] = names
                for label, member in zip(names, members, strict=True):
                    yield from self._flattened(member, {**within, name: label})
            elif not (within and name == "name"):
                symbol, fixed = self._resolve(name, node, within)
                if stray := [axis for axis in {**within, **fixed} if axis not in self.book.axes[symbol.key]]:
                    found = f"{symbol.name} does not vary by {stray[0]}"
                    raise self._refusal(Unreadable(found, "Give it once, for the whole boat."), node)
                for depth, unlisted in enumerate(symbol.lists if not within else ()):
                    place = dict.fromkeys(symbol.lists, _ONLY_ITEM)
                    self.inputs.items.setdefault(slot_of(unlisted, symbol.lists[:depth], place), (_ONLY_ITEM,))
                yield symbol, {**within, **fixed}, node

    def _resolve(self, name: str, node: Node, within: dict[str, str]) -> tuple[Symbol, dict[str, str]]:
        """A name may begin with a condition, and then with a list, as in `loaded_arrival.openings.phi_D`."""
        declared, clause = self.book.declared, self.example.clause
        condition, _, rest = name.partition(".")
        fixed, name = ({CONDITION: condition}, rest) if condition in declared.conditions else ({}, name)
        own_lists = [*within][-1:] or entries.words(self.book.sources.rules[clause], "for_each")
        for key in (*(f"{items}.{name}" for items in own_lists), name, *(f"{role} {name}" for role in Role)):
            if symbol := declared.symbols.get(f"{key}@{clause}") or declared.symbols.get(key):
                return symbol, fixed
        remedy = did_you_mean(name, declared.symbols) or "Take it out of the example."
        raise self._refusal(Unreadable(f"unknown symbol {name}", remedy), node)

    def _points(self, symbol: Symbol, curve: Mapping) -> list[tuple[float, float, str]]:
        try:
            points = sorted((_number(x, "deg"), _number(str(y), symbol.unit), str(y)) for x, y in curve.items())
        except Unreadable as error:
            raise self._refusal(error, curve) from None
        if len({angle for angle, _, _ in points}) < len(points):
            raise self._refusal(Unreadable(f"{symbol.name} has two points at one angle", "Keep one."), curve)
        return points

    def _read(self, symbol: Symbol, node: Node) -> Value:
        if symbol.kind is Kind.CURVE and isinstance(node, Mapping) and len(node) > 1:
            angles, values, _ = zip(*self._points(symbol, node), strict=True)
            return Curve(np.array(angles), np.array(values), symbol.unit).mirrored()
        try:
            if is_blank(node):
                return UNKNOWN[symbol.kind]
            if not isinstance(node, Text) or symbol.kind is Kind.CURVE:
                raise Unreadable(f"this is no value of {symbol.name}", "Give one value, or a curve as {0: 0, 30: 0.5}.")
            if symbol.kind is Kind.TRUTH:
                return truth_of(read_truth(_OUTCOMES.get(node, node)))
            if symbol.kind is Kind.WORD:
                return read_choice(node, symbol.choices) if symbol.choices else str(node)
            return NONE if is_none(node) else _number(node, symbol.unit)
        except Unreadable as error:
            raise self._refusal(error, node) from None

    def _refusal(self, error: Unreadable, node: Node) -> InputError:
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

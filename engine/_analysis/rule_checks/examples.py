"""Running the examples that stand beside each rule."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..._base.curve import Curve
from ..._base.errors import InputError, Problem, Unreadable, did_you_mean
from ..._evaluation.inputs import Inputs, Slot, slot_of
from ..._evaluation.run import Run
from ..._language.arithmetic import are_equal
from ..._language.tree import CATEGORY, CONDITION, OPTION, Place
from ..._language.values import UNKNOWN, Kind, Scalar, Value, is_unknown, of_boat
from ..._reading import entries
from ..._reading.blanks import is_blank
from ..._reading.nodes import Mapping, Node, Sequence, Text
from ..._reading.quantities import read_quantity
from ..._ruleset.literals import read_literal
from ..._ruleset.model import Role, Rulebook, Symbol, in_clause

_ONLY_ITEM = "item"
"""An example may give an item's symbol without the list, which then has just this item."""
_AS_TRUTH = {"pass": "yes", "fail": "no"}
_DECIMAL = re.compile(r"-?(?P<whole>\d*)\.(?P<places>\d+)(?![\deE])")
_ROUNDED_DIGITS = 4
"""An expected figure of this many digits is taken as rounded. A shorter one is exact."""
_HALF_A_PLACE = 0.5001
"""It is a little over a half, so that a tie may have been rounded either way."""


@dataclass(frozen=True)
class Example:
    """`number` counts the examples of its clause from 1."""

    clause: str
    number: int
    entry: Mapping

    @property
    def name(self) -> str:
        return f"example {self.number}"

    @property
    def label(self) -> str:
        return f"{self.clause} {self.name}"


class ExpectedValue(NamedTuple):
    """A value, and the text that it was written as. Only a point of a curve has an `angle`."""

    value: Scalar
    text: str
    angle: float | None = None

    def matches(self, found: Scalar) -> bool:
        if is_unknown(self.value) or is_unknown(found):
            return bool(is_unknown(self.value) and is_unknown(found))
        if not (isinstance(self.value, float) and isinstance(found, float)):
            return self.value == found
        written = _DECIMAL.match(self.text)
        if written is None or len((written["whole"] + written["places"]).lstrip("0")) < _ROUNDED_DIGITS:
            return bool(are_equal(self.value, found))
        # The leeway is a share, since the text may be in another unit than the value.
        leeway = _HALF_A_PLACE * 10.0 ** -len(written["places"]) / abs(float(written[0]))
        return abs(found / self.value - 1) <= leeway


class Mismatch(NamedTuple):
    name: str
    expected: ExpectedValue
    found: Scalar


class Expectation(NamedTuple):
    """One entry under `expect`. It has one value, unless it lists some points of a curve."""

    name: str
    key: str
    place: Place
    values: tuple[ExpectedValue, ...]

    def mismatch(self, run: Run) -> Mismatch | None:
        """The first value that the rules do not give."""
        whole = of_boat(run.value(self.key, self.place), row=0)
        for expected in self.values:
            found = whole
            if isinstance(whole, Curve) and expected.angle is not None:
                found = whole.at(expected.angle)
            if not expected.matches(found):
                return Mismatch(self.name, expected, found)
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
    prepared = PreparedExample(book, example)
    run = prepared.start(book)
    found = [expectation.mismatch(run) for expectation in prepared.expectations]
    return [mismatch for mismatch in found if mismatch is not None]


class Given(NamedTuple):
    """One value under `given`. It holds at every place that has the `fixed` members."""

    symbol: Symbol
    fixed: Place
    node: Node


class PreparedExample:
    """An example, read once so that it can be run many times. Raises InputError if it cannot be read.

    It may give any symbol. Those that are not inputs are kept in `derived`, and override their definitions.
    """

    def __init__(self, book: Rulebook, example: Example) -> None:
        self.book = book
        self.example = example
        self.inputs = Inputs(example.label, example.entry.where)
        self.derived: dict[Slot, Value] = {}

        self.given = list(self._read_given(entries.mapping(example.entry, "given"), within={}))
        place = self._read_place(entries.mapping(example.entry, "at"))
        run = Run(book, self.inputs)
        # What is given for one condition or item comes last, and so replaces what is given for all.
        for given in sorted(self.given, key=lambda given: len(given.fixed)):
            self._store(given, run)

        expected = entries.mapping(example.entry, "expect")
        if not expected:
            raise self._refusal("it expects nothing", "Add `expect`.", example.entry)
        self.expectations = [self._read_expectation(name, node, place, run) for name, node in expected.items()]

    def start(self, book: Rulebook) -> Run:
        """A fresh run, under these rules or under others that have the same symbols."""
        run = Run(book, self.inputs)
        run.known.update(self.derived)
        return run

    def _read_given(self, given: Mapping, within: Place) -> Iterator[Given]:
        """`within` holds the items that these values belong to. Each list that is met goes into the inputs."""
        for name, node in given.items():
            if within and name == "name":
                continue
            if name in self.book.declared.lists and isinstance(node, Sequence):
                yield from self._read_list(name, node, within)
                continue
            symbol, named_condition = self._find_symbol(name, node, within)
            fixed = {**within, **named_condition}
            for axis in fixed:
                if axis not in self.book.axes[symbol.key]:
                    found = f"{symbol.name} does not vary by {axis}"
                    raise self._refusal(found, "Give it once, for the whole boat.", node)
            if not within:
                self._give_an_item_to(symbol.lists)
            yield Given(symbol, fixed, node)

    def _read_list(self, name: str, node: Sequence, within: Place) -> Iterator[Given]:
        outer_lists = self.book.declared.lists[name].within
        if outer_lists != tuple(within):
            owner = f"an item of {outer_lists[0]}" if outer_lists else "the boat"
            raise self._refusal(f"the list {name} belongs to {owner}", "Give it there.", node)
        items = [entries.as_mapping(item, "name") for item in node]
        item_names = tuple(entries.text(item, "name", f"#{number}") for number, item in enumerate(items, start=1))
        if len(set(item_names)) < len(item_names):
            raise self._refusal(f"two items of {name} have the same name", "Rename one.", node)
        self.inputs.items[slot_of(name, outer_lists, within)] = item_names
        for item_name, item in zip(item_names, items, strict=True):
            yield from self._read_given(item, {**within, name: item_name})

    def _give_an_item_to(self, lists: tuple[str, ...]) -> None:
        place = dict.fromkeys(lists, _ONLY_ITEM)
        for depth, name in enumerate(lists):
            self.inputs.items.setdefault(slot_of(name, lists[:depth], place), (_ONLY_ITEM,))

    def _store(self, given: Given, run: Run) -> None:
        symbol = given.symbol
        value = self._read_value(symbol, given.node)
        store = self.inputs.values if symbol.role is Role.INPUT else self.derived
        for place in run.places(symbol.key, given.fixed, every_condition=True):
            if given.fixed.items() <= place.items():
                store[run.slot(symbol.key, place)] = value

    def _read_place(self, at: Mapping) -> Place:
        """The first category, option and condition, unless `at` names another."""
        declared = self.book.declared
        members = {axis: list(declared.members_of(axis) or ()) for axis in (CATEGORY, OPTION, CONDITION)}
        place = {axis: next(iter(names), "") for axis, names in members.items()}
        for name in declared.lists:
            members[name] = [item for slot, items in self.inputs.items.items() if slot[0] == name for item in items]
        for axis, member in at.items():
            if axis not in members:
                remedy = did_you_mean(axis, members) or "Use category, option, condition or the name of a list."
                raise self._refusal(f"`at` names {axis}", remedy, member)
            if axis == CONDITION and isinstance(member, Text) and declared.condition_of(member):
                self.inputs.conditions.append(str(member))
            elif member not in members[axis]:
                remedy = f"Use {', '.join(members[axis])}." if members[axis] else "Give it first."
                raise self._refusal(f"`at` names {axis} {member}, and there is none", remedy, member)
            place[str(axis)] = str(member)
        return place

    def _read_expectation(self, name: str, node: Node, at: Place, run: Run) -> Expectation:
        symbol, named_condition = self._find_symbol(name, node, within={})
        place = {**at, **named_condition}
        for list_name in symbol.lists:
            items = run.items(list_name, place) or (_ONLY_ITEM,)
            place.setdefault(list_name, items[0])
        if symbol.kind is Kind.CURVE and isinstance(node, Mapping) and node:
            expected = self._read_points(symbol, node)
        else:
            expected = [ExpectedValue(self._read_value(symbol, node), str(node))]
        return Expectation(str(name), symbol.key, place, tuple(expected))

    def _find_symbol(self, name: str, node: Node, within: Place) -> tuple[Symbol, Place]:
        """A name may begin with a condition, and then with a list, as in `loaded_arrival.openings.phi_D`."""
        declared = self.book.declared
        clause = self.example.clause
        named_condition = {}
        first, _, rest = name.partition(".")
        if first in declared.conditions:
            named_condition[CONDITION] = first
            name = rest
        # The innermost item's own symbols need no prefix, and nor do those of the rule's own list.
        own_lists = list(within)[-1:] or entries.words(self.book.sources.rules[clause], "for_each")
        of_items = [f"{list_name}.{name}" for list_name in own_lists]
        of_roles = [f"{role} {name}" for role in Role]
        for key in (*of_items, name, *of_roles):
            symbol = declared.symbols.get(f"{key}@{clause}") or declared.symbols.get(key)
            if symbol is not None:
                return symbol, named_condition
        remedy = did_you_mean(name, declared.symbols) or "Take it out of the example."
        raise self._refusal(f"unknown symbol {name}", remedy, node)

    def _read_value(self, symbol: Symbol, node: Node) -> Scalar:
        if symbol.kind is Kind.CURVE and isinstance(node, Mapping) and len(node) > 1:
            points = self._read_points(symbol, node)
            angles = np.array([point.angle for point in points])
            return Curve(angles, np.array([point.value for point in points]), symbol.unit).mirrored()
        if is_blank(node):
            return UNKNOWN[symbol.kind]
        if not isinstance(node, Text) or symbol.kind is Kind.CURVE:
            remedy = "Give one value, or a curve as {0: 0, 30: 0.5}."
            raise self._refusal(f"this is no value of {symbol.name}", remedy, node)
        text = _AS_TRUTH.get(node, node) if symbol.kind is Kind.TRUTH else node
        try:
            # The plausible range is left out, since an example may try a formula beyond it.
            return read_literal(text, symbol, gravity=self.book.gravity).value
        except Unreadable as error:
            raise self._refusal(error.found, error.remedy, node) from None

    def _read_points(self, symbol: Symbol, curve: Mapping) -> list[ExpectedValue]:
        """In the order of their angles."""
        points = {}
        for angle_text, value_text in curve.items():
            try:
                angle = float(read_quantity(angle_text, "deg").value)
                value = float(read_quantity(str(value_text), symbol.unit).value)
            except Unreadable as error:
                raise self._refusal(error.found, error.remedy, curve) from None
            if angle in points:
                raise self._refusal(f"{symbol.name} has two points at one angle", "Keep one.", curve)
            points[angle] = ExpectedValue(value, str(value_text), angle)
        return [points[angle] for angle in sorted(points)]

    def _refusal(self, found: str, remedy: str, node: Node) -> InputError:
        return InputError(Problem(node.where, in_clause(self.example.clause, self.example.name), found, remedy))

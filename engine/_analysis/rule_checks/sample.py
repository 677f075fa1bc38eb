"""Random boats within the plausible ranges, on which the rules' own nodes are evaluated.

Each has one item in every list, and the same figures in every loading condition. None has a curve, so what is read
from a curve is drawn like an input. The draws are seeded by the symbol, so two rule sets meet the same boats.
"""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Mapping
from functools import cache

import numpy as np

from ..._base.curve import Floats
from ..._evaluation.inputs import Slot
from ..._language import values
from ..._language.expressions import IsGiven, symbol_named
from ..._language.functions import FUNCTIONS, Call
from ..._language.loops import ListIsGiven
from ..._language.mechanism import Mechanism
from ..._language.tree import ANY_MEMBER, CATEGORY, CONDITION, OPTION, Context, Node, Place, walk
from ..._language.values import MAYBE, NO, NONE, UNKNOWN, YES, Kind, Mask, Truth, Value
from ..._ruleset.model import Role, Rulebook

BOATS = 2000
AXES = (CATEGORY, OPTION, CONDITION)
"""The axes along which a sample's values can differ. A list is not among them, since it has only one item."""

# The ranges of what is read from a curve, since only an input has one in the rules.
_ANGLES = (0.0, 180.0)
_OTHER_READINGS = (0.0, 1e5)

# The shares of the boats whose number is drawn in some special way.
_AT_EACH_END = 0.01
_BY_MAGNITUDE = 0.5
_WITH_NONE = 0.1
_STATING_AN_INPUT = 0.5

_LEAST_MAGNITUDE = 1e-4
"""A draw by order of magnitude goes down to this share of the top of the range."""
_DRAWN_DIGITS = 3


def asks_what_is_given(node: Node) -> bool:
    """Such a node has a value while its inputs are unknown, and may have another once they are known."""
    for part in walk(node):
        if isinstance(part, IsGiven | ListIsGiven):
            return True
        if isinstance(part, Mechanism) and part.PASSES_OVER_UNKNOWN:
            return True
    return False


def _is_read_from_a_curve(definition: Node) -> bool:
    calls = (part for part in walk(definition) if isinstance(part, Call))
    return definition.kind is Kind.NUMBER and any(Kind.CURVE in FUNCTIONS[call.name].takes for call in calls)


def _chance(seed: str) -> np.random.Generator:
    return np.random.default_rng(zlib.crc32(seed.encode()))


@cache
def _boats_that_state(key: str) -> Mask:
    return _chance(f"given {key}").random(BOATS) < _STATING_AN_INPUT


def first_row(boats: Mask) -> int | None:
    if values.collapse_mask(boats) is False:
        return None
    return int(np.argmax(boats))


class Variables:
    """The symbols of a rule set that are drawn at random, and not worked out."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.drawn: set[str] = set()
        self.asking_what_is_given: set[str] = set()
        for key, definition in book.definitions.items():
            if book.symbols[key].role is Role.INPUT or _is_read_from_a_curve(definition):
                self.drawn.add(key)
            elif asks_what_is_given(definition):
                self.asking_what_is_given.add(key)
        self._below: dict[str, frozenset[str]] = {}
        self._draws: dict[str, Value] = {}

    def below(self, nodes: Iterable[Node]) -> frozenset[str]:
        """The variables that some nodes rest on."""
        named = [symbol_named(part) for node in nodes for part in walk(node)]
        keys = {symbol.key for symbol in named if symbol is not None}
        for key in keys - self._below.keys():
            self._below[key] = self.book.dependencies.nearest_among(self.drawn, key)
        return frozenset(variable for key in keys for variable in self._below[key])

    def numbers_below(self, node: Node) -> list[str]:
        return sorted(key for key in self.below([node]) if self.book.symbols[key].kind is Kind.NUMBER)

    def place(self, **members: str) -> Place:
        """A place whose other members are not known."""
        return {**dict.fromkeys((*AXES, *self.book.declared.lists), ANY_MEMBER), **members}

    def range(self, key: str) -> tuple[float, float]:
        spec = self.book.declared.inputs.get(key)
        if spec and spec.plausible:
            return spec.plausible
        return _ANGLES if self.book.symbols[key].unit == "deg" else _OTHER_READINGS

    def is_whole(self, key: str) -> bool:
        spec = self.book.declared.inputs.get(key)
        return spec is not None and spec.whole

    def draw(self, key: str) -> Value:
        """A variable's value for each boat. It is the same each time."""
        if key not in self._draws:
            self._draws[key] = self._draw_afresh(key)
        return self._draws[key]

    def _draw_afresh(self, key: str) -> Value:
        symbol = self.book.symbols[key]
        if symbol.kind is Kind.NUMBER:
            return self.draw_numbers(key)
        if symbol.kind is Kind.TRUTH:
            return _chance(key).choice(np.array([NO, YES], dtype=np.int8), BOATS)
        if symbol.choices:
            return _chance(key).choice(np.array(symbol.choices, dtype=object), BOATS)
        return UNKNOWN[symbol.kind]

    def draw_numbers(self, key: str) -> Floats:
        """The ranges are far wider than real boats, so half are drawn evenly by order of magnitude."""
        low, high = self.range(key)
        chance = _chance(key)
        lot = chance.random(BOATS)  # It decides in which way each boat's number is drawn.
        with np.errstate(all="ignore"):
            numbers = low + (high - low) * chance.random(BOATS)
            if high > 0:
                by_magnitude = high * max(low / high, _LEAST_MAGNITUDE) ** chance.random(BOATS)
                numbers = np.where(lot < _BY_MAGNITUDE, numbers, by_magnitude)
            numbers = np.round(numbers) if self.is_whole(key) else _with_few_digits(numbers)
        numbers = np.clip(numbers, low, high)
        numbers[lot < _AT_EACH_END] = low
        numbers[lot > 1 - _AT_EACH_END] = high
        if self.book.symbols[key].or_none:
            numbers[abs(lot - _BY_MAGNITUDE) < _WITH_NONE / 2] = NONE
        return numbers


def _with_few_digits(numbers: Floats) -> Floats:
    """Rounded, so that a counter-example is easy to read and to type."""
    magnitudes = np.floor(np.log10(abs(numbers) + 1e-9))  # Zero has no logarithm.
    scale = 10.0 ** (_DRAWN_DIGITS - 1 - magnitudes)
    rounded: Floats = np.round(numbers * scale) / scale
    return rounded


class Sample(Context):
    """The random boats, as the nodes see them. `moved` gives some variables other values than those drawn.

    If only some variables are `kept`, all others are unknown, and so are the lists and what a boat file gives.
    """

    def __init__(
        self, variables: Variables, moved: Mapping[str, Value] | None = None, kept: frozenset[str] | None = None
    ) -> None:
        self.variables = variables
        self.moved = moved or {}
        self.kept = kept
        self.known: dict[Slot, Value] = {}
        self.asked_for: set[str] = set()
        """The variables that have been read so far."""

    @property
    def is_partial(self) -> bool:
        return self.kept is not None

    def value(self, key: str, place: Place) -> Value:
        if key in self.variables.drawn:
            return self._variable(key)
        book = self.variables.book
        if self.is_partial and key in self.variables.asking_what_is_given:
            return UNKNOWN[book.symbols[key].kind]
        slot = (key, *[place[axis] for axis in book.axes[key] if axis in AXES])
        if slot not in self.known:
            self.known[slot] = book.definitions[key].evaluate(self, place)
        return self.known[slot]

    def _variable(self, key: str) -> Value:
        if self.kept is not None and key not in self.kept:
            return UNKNOWN[self.variables.book.symbols[key].kind]
        self.asked_for.add(key)
        return self.moved[key] if key in self.moved else self.variables.draw(key)

    def uncorrected(self, key: str, definition: Node, place: Place) -> Value:
        if self.is_partial and key in self.variables.drawn:
            # Its definition would give its default, which would then be taken as proved for every boat.
            return self._variable(key)
        return definition.evaluate(self, place)

    def stated(self, key: str, place: Place) -> Value:
        unknown = UNKNOWN[self.variables.book.symbols[key].kind]
        return values.choose(_boats_that_state(key), self.value(key, place), unknown)

    def items(self, list_name: str, place: Place) -> tuple[str, ...] | None:
        return None if self.is_partial else (ANY_MEMBER,)

    def conditions_like(self, name: str) -> tuple[str, ...]:
        return (name,)

    def with_value(self, key: str, numbers: Floats) -> Sample:
        """The same boats with one variable moved. They keep every value that the variable cannot reach."""
        sample = Sample(self.variables, {**self.moved, key: numbers}, self.kept)
        reached = self.variables.book.dependencies.reached_by([key])
        sample.known = {slot: value for slot, value in self.known.items() if slot[0] not in reached}
        return sample

    def truth(self, condition: Node[Truth], place: Place) -> Truth:
        if self.is_partial and asks_what_is_given(condition):
            return MAYBE
        return condition.evaluate(self, place)

    def allows(self, conditions: Iterable[Node[Truth]], place: Place) -> Mask:
        """The boats that meet all the conditions. Where only some variables are known, those that still might."""
        is_met = values.may_hold if self.is_partial else values.is_yes
        boats: Mask = True
        for condition in conditions:
            boats = values.overlap(boats, is_met(self.truth(condition, place)))
            if boats is False:
                break
        return boats

    def assessable(self, nodes: Iterable[Node]) -> Mask:
        """The boats that the variables of these nodes put neither out of scope nor in contradiction."""
        book = self.variables.book
        partial = Sample(self.variables, self.moved, kept=self.variables.below(nodes))
        place = self.variables.place()
        refused: Mask = False
        for test in book.scope_tests:
            refused = values.union(refused, values.is_same(partial.value(test.key, place), NO))
        for contradiction in book.with_role(Role.CONTRADICTION):
            refused = values.union(refused, values.is_same(partial.value(contradiction.key, place), YES))
        return values.complement(refused)

"""Random boats within the plausible ranges, on which the rules' own nodes are evaluated.

Each has one item in every list, and the same figures in every loading condition. None has a curve, so what is read
from a curve is drawn like an input. The draws are seeded by the symbol, so two rule sets meet the same boats.
"""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..._language import values
from ..._language.expressions import IsGiven, keys_in
from ..._language.functions import FUNCTIONS, Call
from ..._language.loops import ListIsGiven
from ..._language.mechanisms.methods import Methods
from ..._language.tree import CATEGORY, CONDITION, OPTION, Context, Node, Place, walk
from ..._language.values import NO, NONE, UNKNOWN, YES, Kind, Mask, Value
from ..._ruleset.model import Role, Rulebook

BOATS = 2000
AXES = (CATEGORY, OPTION, CONDITION)
_ANGLES, _OTHER_READINGS = (0.0, 180.0), (0.0, 1e5)
_NO_MEMBER: Any = None


def asks_what_is_given(node: Node) -> bool:
    """Such a node has a value while its inputs are unknown, and may have another once they are known."""
    return any(isinstance(part, IsGiven | ListIsGiven | Methods) for part in walk(node))


def _reads_a_curve(node: Node) -> bool:
    return any(isinstance(part, Call) and Kind.CURVE in FUNCTIONS[part.name].takes for part in walk(node))


class Variables:
    """The symbols of a rule set that are drawn, and not worked out."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.drawn: set[str] = set()
        self.ask_what_is_given: set[str] = set()
        self._below: dict[str, frozenset[str]] = {}
        self._draws: dict[str, Value] = {}
        for key, definition in book.definitions.items():
            if book.symbols[key].role is Role.INPUT or (definition.kind is Kind.NUMBER and _reads_a_curve(definition)):
                self.drawn.add(key)
            elif asks_what_is_given(definition):
                self.ask_what_is_given.add(key)
            self._below[key] = frozenset([key]) if key in self.drawn else self.below([definition])

    def below(self, nodes: Iterable[Node]) -> frozenset[str]:
        """The variables that some nodes rest on."""
        return frozenset().union(*(self._below[key] for node in nodes for key in keys_in(node)))

    def place(self, **members: str | None) -> Place:
        """A place whose other members are unknown words."""
        return {**dict.fromkeys((*AXES, *self.book.declared.lists), _NO_MEMBER), **members}

    def range(self, key: str) -> tuple[float, float]:
        spec = self.book.declared.inputs.get(key)
        if spec and spec.plausible:
            return spec.plausible
        return _ANGLES if self.book.symbols[key].unit == "deg" else _OTHER_READINGS

    def is_whole(self, key: str) -> bool:
        return key in self.book.declared.inputs and self.book.declared.inputs[key].whole

    def draw(self, key: str) -> Value:
        if key not in self._draws:
            symbol, chance = self.book.symbols[key], _chance(key)
            if symbol.kind is Kind.NUMBER:
                self._draws[key] = self._numbers(key, chance)
            elif symbol.kind is Kind.TRUTH:
                self._draws[key] = chance.choice(np.array([NO, YES], dtype=np.int8), BOATS)
            elif symbol.choices:
                self._draws[key] = chance.choice(np.array(symbol.choices, dtype=object), BOATS)
            else:
                self._draws[key] = UNKNOWN[symbol.kind]
        return self._draws[key]

    def _numbers(self, key: str, chance: np.random.Generator) -> Value:
        """The ranges are far wider than real boats, so half are drawn evenly by order of magnitude."""
        (low, high), lot = self.range(key), chance.random(BOATS)
        with np.errstate(all="ignore"):
            numbers = low + (high - low) * chance.random(BOATS)
            if high > 0:
                numbers = np.where(lot < 0.5, numbers, high * max(low / high, 1e-4) ** chance.random(BOATS))
            scale = 1.0 if self.is_whole(key) else 10.0 ** (2 - np.floor(np.log10(abs(numbers) + 1e-9)))
            numbers = np.clip(np.round(numbers * scale) / scale, low, high)
        none = self.book.symbols[key].or_none
        return np.select([lot < 0.01, lot > 0.99, (abs(lot - 0.5) < 0.05) & none], [low, high, NONE], numbers)


def _chance(name: str) -> np.random.Generator:
    return np.random.default_rng(zlib.crc32(name.encode()))


@dataclass(frozen=True, eq=False)
class Sample(Context):
    """With `only`, all other variables are unknown, and so are the lists and what the file gives."""

    variables: Variables
    moved: Mapping[str, Value] = field(default_factory=dict)
    only: frozenset[str] | None = None
    read: set[str] = field(default_factory=set, init=False)
    """The variables that have been asked for."""
    _known: dict[tuple[str, ...], Value] = field(default_factory=dict, init=False)

    def value(self, key: str, place: Place) -> Value:
        book = self.variables.book
        if key in self.variables.drawn and (self.only is None or key in self.only):
            self.read.add(key)
            return self.moved[key] if key in self.moved else self.variables.draw(key)
        if key in self.variables.drawn or (self.only is not None and key in self.variables.ask_what_is_given):
            return UNKNOWN[book.symbols[key].kind]
        slot = (key, *(place[axis] for axis in AXES if axis in book.axes[key]))
        if slot not in self._known:
            self._known[slot] = book.definitions[key].evaluate(self, place)
        return self._known[slot]

    def stated(self, key: str, place: Place) -> Value:
        unknown = UNKNOWN[self.variables.book.symbols[key].kind]
        return values.choose(_chance(f"given {key}").random(BOATS) < 0.5, self.value(key, place), unknown)

    def items(self, list_name: str, place: Place) -> tuple[str, ...] | None:
        return (_NO_MEMBER,) if self.only is None else None

    def conditions_like(self, name: str) -> tuple[str, ...]:
        return (name,)

    def with_value(self, key: str, numbers: Value) -> Sample:
        return replace(self, moved={**self.moved, key: numbers})

    def truth(self, node: Node, place: Place) -> Value:
        if self.only is not None and asks_what_is_given(node):
            return UNKNOWN[Kind.TRUTH]
        return node.evaluate(self, place)

    def allows(self, conditions: Iterable[Node], place: Place) -> Mask:
        """The boats that meet all the conditions; where only some variables are known, those that still might."""
        mask: Mask = True
        for condition in conditions:
            truth = self.truth(condition, place)
            met = values.is_yes(truth) if self.only is None else values.complement(values.is_no(truth))
            if (mask := values.overlap(mask, met)) is False:
                break
        return mask

    def assessable(self, nodes: Iterable[Node]) -> Mask:
        """The boats that the variables of these nodes put neither out of scope nor in contradiction."""
        partial, place = replace(self, only=self.variables.below(nodes)), self.variables.place()
        refused: Mask = False
        for symbol in self.variables.book.with_role(Role.SCOPE, Role.CONTRADICTION):
            refusing = NO if symbol.role is Role.SCOPE else YES
            refused = values.union(refused, values.collapse_mask(partial.value(symbol.key, place) == refusing))
        return values.complement(refused)


def first_row(mask: Mask) -> int | None:
    return None if values.collapse_mask(mask) is False else int(np.argmax(mask))

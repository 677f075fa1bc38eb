"""The nodes of a plain formula: constants, symbols, arithmetic, comparisons and logic."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import repeat, starmap

from . import values
from .tree import CONDITION, Context, Node, Part, Place, TruthNode, Wrapper, split_side, walk
from .values import NO, NONE, OPERATORS, UNKNOWN, YES, Kind, Value


@dataclass(frozen=True, slots=True)
class Constant(Node):
    """A number, truth or word, with the text that it was written as."""

    text: str
    value: Value
    type: Kind = Kind.NUMBER

    @property
    def kind(self) -> Kind:
        return self.type

    @property
    def may_be_none(self) -> bool:
        return bool(self.value == NONE)

    def evaluate(self, boat: Context, place: Place) -> Value:
        return self.value


@dataclass(frozen=True, slots=True)
class NotHeld(Node):
    """A value that the rules do not hold."""

    type: Kind
    reason: str = ""

    @property
    def kind(self) -> Kind:
        return self.type

    def evaluate(self, boat: Context, place: Place) -> Value:
        return UNKNOWN[self.type]


@dataclass(frozen=True, slots=True)
class Member(Node):
    """The name of the category, option, condition or item at hand."""

    text: str
    axis: str

    @property
    def kind(self) -> Kind:
        return Kind.WORD

    def evaluate(self, boat: Context, place: Place) -> Value:
        member = place[self.axis]
        return split_side(member)[0] if self.axis == CONDITION and member else member

    def axes(self, of_symbol: Mapping[str, tuple[str, ...]]) -> set[str]:
        return {self.axis}


@dataclass(frozen=True, slots=True)
class Reference(Node):
    """A symbol. `pinned` fixes an axis to one member; `borrowed` takes an axis's member from a loop variable."""

    text: str
    key: str
    type: Kind
    or_none: bool = False
    pinned: tuple[tuple[str, str], ...] = ()
    borrowed: tuple[tuple[str, str], ...] = ()

    @property
    def kind(self) -> Kind:
        return self.type

    @property
    def may_be_none(self) -> bool:
        return self.or_none

    def target(self, place: Place) -> Place:
        if not (self.pinned or self.borrowed):
            return place
        return {**place, **dict(self.pinned), **{axis: place[variable] for axis, variable in self.borrowed}}

    def evaluate(self, boat: Context, place: Place) -> Value:
        return boat.value(self.key, self.target(place) if self.pinned or self.borrowed else place)

    def axes(self, of_symbol: Mapping[str, tuple[str, ...]]) -> set[str]:
        free = set(of_symbol[self.key]) - {axis for axis, _ in self.pinned + self.borrowed}
        return free | {variable for _, variable in self.borrowed}


def keys_in(node: Node) -> set[str]:
    """The symbols that a definition names, without following them to their own."""
    return {part.key for part in walk(node) if isinstance(part, Reference)}


@dataclass(frozen=True, slots=True)
class IsGiven(TruthNode):
    """Whether the boat file states an input. Never unknown."""

    input: Reference
    rests_on: Node | None = None
    """Inside a disagreement about the input, its uncorrected value. The input itself would make a cycle."""

    def children(self) -> tuple[Node, ...]:
        return (self.rests_on or self.input,)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        return iter(())

    def evaluate(self, boat: Context, place: Place) -> Value:
        stated = boat.stated(self.input.key, self.input.target(place))
        unknown = values.is_unknown(stated)
        return NO if unknown is True else YES - values.truth_of(unknown)


@dataclass(frozen=True, slots=True)
class Finite(Wrapper):
    """Keeps `none` out of arithmetic. It does not show in print."""

    body: Node

    @property
    def may_be_none(self) -> bool:
        return False

    def evaluate(self, boat: Context, place: Place) -> Value:
        return values.finite(self.body.evaluate(boat, place))

    def fault(self, boat: Context, place: Place) -> str:
        return "it needs a number where there is none"


def as_finite(node: Node) -> Node:
    return Finite(node) if node.may_be_none else node


@dataclass(frozen=True, slots=True)
class Negative(Wrapper):
    body: Node

    def evaluate(self, boat: Context, place: Place) -> Value:
        return -self.body.evaluate(boat, place)


@dataclass(frozen=True, slots=True)
class Arithmetic(Node):
    sign: str
    left: Node
    right: Node

    def children(self) -> tuple[Node, ...]:
        return (self.left, self.right)

    def evaluate(self, boat: Context, place: Place) -> Value:
        left, right = self.left.evaluate(boat, place), self.right.evaluate(boat, place)
        if type(left) is float and type(right) is float:
            # The usual case, without the cost of a call. Any other takes the full way below.
            try:
                if (result := OPERATORS[self.sign](left, right)) - result == 0.0:
                    return result
            except (ArithmeticError, ValueError):
                pass
        return values.ARITHMETIC[self.sign](left, right)

    def fault(self, boat: Context, place: Place) -> str:
        left, right = self.left.evaluate(boat, place), self.right.evaluate(boat, place)
        if (self.sign == "/" and right == 0) or (self.sign == "**" and left == 0):
            return "division by zero"
        if self.sign == "**" and left < 0 and right % 1:
            return "root of a negative number"
        return "the result is too large"


@dataclass(frozen=True, slots=True)
class Comparison(TruthNode):
    sign: str
    left: Node
    right: Node

    def children(self) -> tuple[Node, ...]:
        return (self.left, self.right)

    def evaluate(self, boat: Context, place: Place) -> Value:
        return values.compare(self.sign, self.left.evaluate(boat, place), self.right.evaluate(boat, place))


@dataclass(frozen=True, slots=True)
class OneOf(TruthNode):
    """Whether a word is among some others."""

    word: Node
    candidates: tuple[Node, ...]

    def children(self) -> tuple[Node, ...]:
        return (self.word, *self.candidates)

    def evaluate(self, boat: Context, place: Place) -> Value:
        word, result = self.word.evaluate(boat, place), NO
        for candidate in self.candidates:
            result = values.either(result, values.same_word(word, candidate.evaluate(boat, place)))
        return result


@dataclass(frozen=True, slots=True)
class Not(Wrapper):
    body: Node

    def evaluate(self, boat: Context, place: Place) -> Value:
        return values.negate(self.body.evaluate(boat, place))


class Junction(TruthNode):
    """A truth that any one of its parts can settle."""

    __slots__ = ()

    @property
    def settled_by(self) -> int:
        """NO for "and", YES for "or"."""
        return NO

    def evaluate(self, boat: Context, place: Place) -> Value:
        settled_by = self.settled_by
        result = neutral = YES - settled_by
        for node, at in self.members(boat, place):
            if (truth := node.evaluate(boat, at)) is settled_by:
                return settled_by
            if truth is neutral:
                continue
            result = (values.both if settled_by == NO else values.either)(result, truth)
            if type(result) is not int and values.tidy(result == settled_by) is True:
                return settled_by
        return result

    def members(self, boat: Context, place: Place) -> Iterable[tuple[Node, Place]]:
        return zip(self.children(), repeat(place))

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        return starmap(Part, self.members(boat, place))


@dataclass(frozen=True, slots=True)
class Logic(Junction):
    word: str
    operands: tuple[Node, ...]

    @property
    def settled_by(self) -> int:
        return NO if self.word == "and" else YES

    def children(self) -> tuple[Node, ...]:
        return self.operands

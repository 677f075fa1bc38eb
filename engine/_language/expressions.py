"""The nodes of a plain formula: constants, symbols, arithmetic, comparisons and logic."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import repeat
from typing import cast

from .._base.errors import Where
from . import arithmetic, values
from .tree import (
    ANY_MEMBER,
    CONDITION,
    Act,
    Axes,
    Context,
    Line,
    Node,
    Part,
    Place,
    Result,
    TruthNode,
    Wrapper,
    split_side,
    walk,
)
from .values import MAYBE, NO, NONE, YES, Kind, Number, Truth, Word


@dataclass(frozen=True)
class Formula(Wrapper[Result]):
    """A whole formula, as a rule file states it. An empirical one is not checked for units."""

    body: Node[Result]
    where: Where = field(compare=False)
    empirical: bool = False
    equation: str = ""

    def evaluate(self, boat: Context, place: Place) -> Result:
        """The value, with a line of working that shows the calculation."""
        value = self.body.evaluate(boat, place)
        if boat.working is not None:
            boat.working.lines.append(Line(Act.FORMULA, self, place, value, self.equation, is_result=True))
        return value

    def quietly(self, boat: Context, place: Place) -> Result:
        """The value alone, for a mechanism that writes a line of its own about it, or none."""
        return self.body.evaluate(boat, place)


@dataclass(frozen=True)
class Constant(Node[Result]):
    """A number, truth or word, with the text that it was written as."""

    text: str
    value: Result
    type: Kind = Kind.NUMBER

    @property
    def kind(self) -> Kind:
        return self.type

    @property
    def may_be_none(self) -> bool:
        return bool(self.value == NONE)

    def evaluate(self, boat: Context, place: Place) -> Result:
        return self.value


def word_constant(word: str) -> Constant[Word]:
    return Constant(f"'{word}'", str(word), Kind.WORD)


@dataclass(frozen=True)
class OneItem(Node[Number]):
    """What each item adds to a `Count`. It is no number of the standard, so it is no `Constant`."""

    def evaluate(self, boat: Context, place: Place) -> Number:
        return 1.0


@dataclass(frozen=True)
class NotHeld(Node[Result]):
    """A value of the standard that the rules do not hold."""

    type: Kind
    reason: str = ""

    @property
    def kind(self) -> Kind:
        return self.type

    def evaluate(self, boat: Context, place: Place) -> Result:
        if boat.working is not None:
            boat.working.is_not_held = True
        return self.unknown


@dataclass(frozen=True)
class Doubted(Node[Result]):
    """A value that is unknown because two facts disagree about it. It is a fault of the boat file, not of the rules."""

    type: Kind
    reason: str

    @property
    def kind(self) -> Kind:
        return self.type

    def evaluate(self, boat: Context, place: Place) -> Result:
        return self.unknown

    def fault(self, boat: Context, place: Place) -> str:
        return self.reason


@dataclass(frozen=True)
class Member(Node[Word]):
    """The name of the category, option, condition or item at hand."""

    text: str
    axis: str

    @property
    def kind(self) -> Kind:
        return Kind.WORD

    def evaluate(self, boat: Context, place: Place) -> Word:
        member = place[self.axis]
        if member == ANY_MEMBER:
            return None
        if self.axis == CONDITION and member:
            return split_side(member)[0]
        return member

    def axes(self, of_symbol: Axes) -> set[str]:
        return {self.axis}


@dataclass(frozen=True)
class Reference(Node[Result]):
    """A symbol, as a formula names it.

    `pinned` fixes an axis to one member, as in `loaded_arrival.m`. `borrowed` takes an axis's member from the
    variable of a loop, as in `o.h_D`.
    """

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
        """The place at which the symbol is meant, when the formula is at `place`."""
        if not (self.pinned or self.borrowed):
            return place
        target = dict(place)
        target.update(self.pinned)
        for axis, variable in self.borrowed:
            target[axis] = place[variable]
        return target

    def evaluate(self, boat: Context, place: Place) -> Result:
        if self.pinned or self.borrowed:
            place = self.target(place)
        # The kind was checked at load. `cast` would cost a call, and most of an assessment's time is spent here.
        return boat.value(self.key, place)  # type: ignore[return-value]

    def axes(self, of_symbol: Axes) -> set[str]:
        fixed = {axis for axis, _ in self.pinned + self.borrowed}
        variables = {variable for _, variable in self.borrowed}
        return (set(of_symbol[self.key]) - fixed) | variables


def keys_in(node: Node) -> set[str]:
    """The symbols that a definition names, without following them to their own definitions."""
    return {part.key for part in walk(node) if isinstance(part, Reference)}


@dataclass(frozen=True)
class Uncorrected(Wrapper[Result]):
    """A symbol's name inside a disagreement about it: its value before any correction.

    It holds the symbol's definition as its `body`. To refer to the symbol itself would make a cycle.
    """

    body: Node[Result]
    symbol: Reference[Result]

    def evaluate(self, boat: Context, place: Place) -> Result:
        return cast(Result, boat.uncorrected(self.symbol.key, self.body, self.symbol.target(place)))

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.body, self.symbol.target(place))

    def axes(self, of_symbol: Axes) -> set[str]:
        return self.symbol.axes({self.symbol.key: tuple(self.body.axes(of_symbol))})


def symbol_named(node: Node) -> Reference | None:
    """The symbol that a node is just the name of."""
    if isinstance(node, Uncorrected):
        return node.symbol
    return node if isinstance(node, Reference) else None


@dataclass(frozen=True)
class IsGiven(TruthNode):
    """Whether the boat file states an input. It is never unknown."""

    subject: Reference | Uncorrected

    @cached_property
    def input(self) -> Reference:
        return self.subject.symbol if isinstance(self.subject, Uncorrected) else self.subject

    def children(self) -> tuple[Node, ...]:
        return (self.subject,)

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        return iter(())

    def evaluate(self, boat: Context, place: Place) -> Truth:
        symbol = self.input
        unknown = values.is_unknown(boat.stated(symbol.key, symbol.target(place)))
        return NO if unknown is True else values.negate(values.truth_of(unknown))


@dataclass(frozen=True)
class Finite(Wrapper[Number]):
    """Keeps `none` out of arithmetic. It does not show in print."""

    body: Node[Number]

    @property
    def may_be_none(self) -> bool:
        return False

    def evaluate(self, boat: Context, place: Place) -> Number:
        return arithmetic.finite(self.body.evaluate(boat, place))

    def fault(self, boat: Context, place: Place) -> str:
        return "it needs a number where there is none"


def as_finite(node: Node[Result]) -> Node[Result]:
    if not node.may_be_none:
        return node
    # Only a number may be none.
    return cast(Node[Result], Finite(cast(Node[Number], node)))


@dataclass(frozen=True)
class Negative(Wrapper[Number]):
    body: Node[Number]

    def evaluate(self, boat: Context, place: Place) -> Number:
        return -self.body.evaluate(boat, place)


@dataclass(frozen=True)
class Arithmetic(Node[Number]):
    sign: str
    left: Node[Number]
    right: Node[Number]

    def children(self) -> tuple[Node, ...]:
        return (self.left, self.right)

    def evaluate(self, boat: Context, place: Place) -> Number:
        left = self.left.evaluate(boat, place)
        right = self.right.evaluate(boat, place)
        if not (isinstance(left, float) and isinstance(right, float)):
            # An array that a step of this very formula has just made belongs to no symbol.
            for side, operand in ((self.left, left), (self.right, right)):
                if isinstance(side, Arithmetic) and not isinstance(operand, float):
                    return arithmetic.overwriting(self.sign, left, right, scratch=operand)
        return arithmetic.OPERATIONS[self.sign](left, right)

    def fault(self, boat: Context, place: Place) -> str:
        left = values.as_number(self.left.evaluate(boat, place))
        right = values.as_number(self.right.evaluate(boat, place))
        if (self.sign == "/" and right == 0) or (self.sign == "**" and left == 0):
            return "division by zero"
        if self.sign == "**" and left < 0 and right % 1:
            return "root of a negative number"
        return "the result is too large"


@dataclass(frozen=True)
class Relation(TruthNode):
    """Two numbers, set against each other by a sign such as `<=`."""

    sign: str
    left: Node[Number]
    right: Node[Number]

    def children(self) -> tuple[Node, ...]:
        return (self.left, self.right)

    def evaluate(self, boat: Context, place: Place) -> Truth:
        return arithmetic.compare(self.sign, self.left.evaluate(boat, place), self.right.evaluate(boat, place))


@dataclass(frozen=True)
class OneOf(TruthNode):
    """Whether a word is among some others."""

    word: Node[Word]
    candidates: tuple[Node[Word], ...]

    def children(self) -> tuple[Node, ...]:
        return (self.word, *self.candidates)

    def evaluate(self, boat: Context, place: Place) -> Truth:
        word = self.word.evaluate(boat, place)
        result: Truth = NO
        for candidate in self.candidates:
            result = values.either(result, values.same_word(word, candidate.evaluate(boat, place)))
        return result


@dataclass(frozen=True)
class Not(Wrapper[Truth]):
    body: Node[Truth]

    def evaluate(self, boat: Context, place: Place) -> Truth:
        return values.negate(self.body.evaluate(boat, place))


class Junction(TruthNode):
    """A truth that any one of its members can settle: `and` by a no, `or` by a yes."""

    @property
    def settled_by(self) -> int:
        return NO

    def members(self, boat: Context, place: Place) -> Iterable[tuple[Node[Truth], Place]]:
        raise NotImplementedError

    def evaluate(self, boat: Context, place: Place) -> Truth:
        settled_by = self.settled_by
        join = values.both if settled_by == NO else values.either
        result = values.negate(settled_by)
        for member, at in self.members(boat, place):
            truth = member.evaluate(boat, at)
            if isinstance(truth, int):
                if truth == settled_by:
                    return settled_by
                if truth == MAYBE:
                    result = join(result, truth)
                continue
            result = join(result, truth)
            if values.is_same(result, settled_by) is True:
                return settled_by
        return result

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        for member, at in self.members(boat, place):
            yield Part(member, at)

    def deciding_parts(self, boat: Context, place: Place) -> list[Part]:
        """The first member that settles it, or else all of them."""
        parts = list(self.parts(boat, place))
        deciding = []
        unsettled: values.Mask = True
        for part in parts:
            settles = values.overlap(unsettled, values.is_same(part.node.evaluate(boat, part.place), self.settled_by))
            if settles is not False:
                deciding.append(part._replace(reach=settles))
                unsettled = values.overlap(unsettled, values.complement(settles))
            if unsettled is False:
                return deciding
        return deciding + [part._replace(reach=values.overlap(part.reach, unsettled)) for part in parts]


@dataclass(frozen=True)
class Logic(Junction):
    """`word` is "and" or "or"."""

    word: str
    operands: tuple[Node[Truth], ...]

    @property
    def settled_by(self) -> int:
        return NO if self.word == "and" else YES

    def children(self) -> tuple[Node, ...]:
        return self.operands

    def members(self, boat: Context, place: Place) -> Iterable[tuple[Node[Truth], Place]]:
        return zip(self.operands, repeat(place))

"""The ways to define a symbol, beyond a plain formula: cases, tables, methods, limits and inputs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce

from .._base.errors import Where
from . import values
from .tree import Context, Node, Part, Place, Wrapper
from .values import NO, UNKNOWN, YES, Kind, Mask, Value, complement, is_no, is_unknown, is_yes, overlap, union


@dataclass(frozen=True, slots=True)
class Formula(Wrapper):
    """A formula as a rule file states it. An empirical one is not checked for dimensions."""

    body: Node
    where: Where = field(compare=False)
    empirical: bool = False
    equation: str = ""


@dataclass(frozen=True, slots=True)
class Branch:
    """A case, a row of a table or a method. Without `when` it is always open."""

    when: Node | None
    then: Node
    name: str = ""

    def is_open(self, boat: Context, place: Place) -> Value:
        return YES if self.when is None else self.when.evaluate(boat, place)


class Branching(Node):
    __slots__ = ()
    branches: tuple[Branch, ...]

    @property
    def kind(self) -> Kind:
        return self.branches[0].then.kind

    @property
    def may_be_none(self) -> bool:
        return any(branch.then.may_be_none for branch in self.branches)

    def children(self) -> tuple[Node, ...]:
        return tuple(node for branch in self.branches for node in (branch.when, branch.then) if node is not None)


@dataclass(frozen=True, slots=True)
class Cases(Branching):
    """The first case that holds. Unless they are `ordered`, two that hold are a fault. A table is cases on `by`."""

    branches: tuple[Branch, ...]
    ordered: bool
    by: Node | None = None

    def reached(self, boat: Context, place: Place) -> Iterator[tuple[Branch, Value, Value]]:
        """Each case that is not ruled out by an earlier one: whether it is tried, and whether it is taken."""
        tried = YES
        for branch in self.branches:
            holds = branch.is_open(boat, place)
            yield branch, tried, values.both(tried, holds)
            tried = values.both(tried, values.negate(holds))
            if is_no(tried) is True:
                return

    def evaluate(self, boat: Context, place: Place) -> Value:
        left: Mask = True
        taken = []
        for branch in self.branches:
            if (holds := YES if branch.when is None else branch.when.evaluate(boat, place)) is NO:
                continue
            boats = left if holds is YES else overlap(left, is_yes(holds))
            if not self.ordered and boats is not False and branch is not self.branches[-1]:
                boats = overlap(boats, complement(self._holds_besides(branch, boat, place)))
            if boats is True:
                return branch.then.evaluate(boat, place)
            if boats is not False:
                taken.append((boats, branch.then.evaluate(boat, place)))
            if (left := overlap(left, is_no(holds))) is False:
                break
        covered = reduce(union, (boats for boats, _ in taken), False)
        result = taken.pop()[1] if covered is True else UNKNOWN[self.kind]
        for boats, value in taken:
            result = values.choose(boats, value, result)
        return result

    def _holds_besides(self, taken: Branch, boat: Context, place: Place) -> Mask:
        """The boats for which a later case holds too."""
        boats = False
        for branch in reversed(self.branches):
            if branch is taken:
                break
            if branch.when is not None:
                boats = union(boats, is_yes(branch.when.evaluate(boat, place)))
        return boats

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        for branch, tried, taken in self.reached(boat, place):
            if branch.when is not None:
                yield Part(branch.when, place, complement(is_no(tried)))
            yield Part(branch.then, place, complement(is_no(taken)))

    def fault(self, boat: Context, place: Place) -> str:
        if self.by is not None:
            return f"the table has no entry for {self.by.evaluate(boat, place)}"
        holding = [branch for branch in self.branches if branch.when and branch.is_open(boat, place) == YES]
        return "two cases hold at once" if holding[1:] else "no case holds"


@dataclass(frozen=True, slots=True)
class Methods(Branching):
    """The greatest, or the least, result of those methods that are valid and have their inputs."""

    branches: tuple[Branch, ...]
    greatest: bool

    def evaluate(self, boat: Context, place: Place) -> Value:
        best = unknown = math.nan
        pick = values.greatest if self.greatest else values.least
        for branch in self.branches:
            if (valid := is_yes(branch.is_open(boat, place))) is not False:
                result = values.choose(valid, branch.then.evaluate(boat, place), unknown)
                best = result if best is unknown else values.prefer(pick(best, result), values.prefer(best, result))
        return best

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        for branch in self.branches:
            if branch.when is not None:
                yield Part(branch.when, place)
            yield Part(branch.then, place, complement(is_no(branch.is_open(boat, place))))

    def fault(self, boat: Context, place: Place) -> str:
        return f"no method is valid for this boat ({', '.join(branch.name for branch in self.branches)})"


@dataclass(frozen=True, slots=True)
class Limited(Wrapper):
    """A value within limits. Where `least_if_unknown` holds, an unknown value is taken at its lower limit."""

    body: Node
    at_least: Node | None
    at_most: Node | None
    least_if_unknown: Node | None = None

    def children(self) -> tuple[Node, ...]:
        return tuple(n for n in (self.body, self.at_least, self.at_most, self.least_if_unknown) if n is not None)

    def evaluate(self, boat: Context, place: Place) -> Value:
        result = self.body.evaluate(boat, place)
        if self.at_least is not None:
            lowest = self.at_least.evaluate(boat, place)
            result = values.greatest(result, lowest)
            if self.least_if_unknown and (unknown := is_unknown(result)) is not False:
                allowed = is_yes(self.least_if_unknown.evaluate(boat, place))
                result = values.choose(overlap(unknown, allowed), lowest, result)
        if self.at_most is not None:
            result = values.least(result, self.at_most.evaluate(boat, place))
        return result


@dataclass(frozen=True, slots=True)
class Stated(Node):
    """An input as the boat file gives it, or else its default."""

    key: str
    type: Kind
    varies_by: tuple[str, ...]
    or_none: bool = False
    default: Value = None

    @property
    def kind(self) -> Kind:
        return self.type

    @property
    def may_be_none(self) -> bool:
        return self.or_none

    def evaluate(self, boat: Context, place: Place) -> Value:
        stated = boat.stated(self.key, place)
        return stated if self.default is None else values.prefer(stated, self.default)

    def axes(self, of_symbol: Mapping[str, tuple[str, ...]]) -> set[str]:
        return set(self.varies_by)


@dataclass(frozen=True, slots=True)
class Derivable(Wrapper):
    """An input that can also be derived, once the boat file gives what the derivation starts from. That one wins."""

    body: Node
    started: Node
    derived: Node

    def children(self) -> tuple[Node, ...]:
        return (self.body, self.started, self.derived)

    def derive(self, boat: Context, place: Place) -> Value:
        started = is_yes(self.started.evaluate(boat, place))
        unknown = UNKNOWN[self.kind]
        return unknown if started is False else values.choose(started, self.derived.evaluate(boat, place), unknown)

    def evaluate(self, boat: Context, place: Place) -> Value:
        if is_yes(self.started.evaluate(boat, place)) is False:
            return self.body.evaluate(boat, place)
        return values.prefer(self.derive(boat, place), self.body.evaluate(boat, place))

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        underived = is_unknown(self.derive(boat, place))
        yield Part(self.body, place, underived)
        wanted = union(complement(underived), is_unknown(self.body.evaluate(boat, place)))
        yield Part(self.derived, place, overlap(is_yes(self.started.evaluate(boat, place)), wanted))


@dataclass(frozen=True, slots=True)
class Rescaled(Wrapper):
    """A stated curve in `unit`. One that is stated in another unit is divided by that unit's formula."""

    body: Node
    unit: str
    divisors: tuple[tuple[str, Node], ...]

    def children(self) -> tuple[Node, ...]:
        return (self.body, *(divisor for _, divisor in self.divisors))

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.body, place)
        units = values.boat_by_boat(lambda curve: curve.unit, Kind.WORD, self.body.evaluate(boat, place))
        for unit, divisor in self.divisors:
            yield Part(divisor, place, is_yes(values.same_word(units, unit)))

    def evaluate(self, boat: Context, place: Place) -> Value:
        result = self.body.evaluate(boat, place)
        for divisor, _, reach in list(self.parts(boat, place))[1:]:
            if reach is not False:
                divided = values.boat_by_boat(self._divide, Kind.CURVE, result, divisor.evaluate(boat, place))
                result = values.choose(reach, divided, result)
        return result

    def _divide(self, curve: Value, divisor: float) -> Value:
        return curve.divided(divisor, self.unit) if divisor else None

    def fault(self, boat: Context, place: Place) -> str:
        return "division by zero"

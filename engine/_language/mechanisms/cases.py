"""`cases` and `first_of`: the result of the case that holds.

FIR:
  cases:
    - {when: m < 40000, then: phi_V / (125 - m / 1600)}
    - {when: m >= 40000, then: phi_V / 100}
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._reading import document, entries
from .. import values
from ..expressions import Formula, Not
from ..mechanism import Mechanism, Piece, Reader, Setting, indented, under
from ..printer import to_text
from ..tree import Act, Context, Line, Node, Part, Place
from ..values import MAYBE, NO, YES, Mask, Truth, Value

_RARE = 0.4
"""A case that takes less than this share of an array's boats."""


@dataclass(frozen=True)
class Branch:
    """A case, a row of a table or a method. Without `when` it is always open.

    `label` is what the standard calls it, such as an item letter. It bears on no value.
    """

    when: Formula[Truth] | None
    then: Node
    name: str = ""
    label: str = field(default="", compare=False)

    def is_open(self, boat: Context, place: Place) -> Truth:
        return YES if self.when is None else self.when.quietly(boat, place)


class Attempt(NamedTuple):
    """What becomes of one case. It is `tried` unless an earlier one holds."""

    branch: Branch
    tried: Truth
    holds: Truth
    taken: Truth


@dataclass(frozen=True)
class Cases(Mechanism):
    """If they are `ordered`, the first that holds is taken. If not, two that hold at once are a fault."""

    DEFINED_BY: ClassVar[tuple[str, ...]] = ("cases", "first_of")

    branches: tuple[Branch, ...]
    ordered: bool

    @classmethod
    def read(cls, key: str, entry: document.Mapping, reader: Reader) -> Node:
        cases = [entries.as_mapping(item, "then") for item in entries.items(entry, key)]
        branches: list[Branch] = []
        for case in cases:
            label = entries.text(case, "label")
            if label and any(branch.label == label for branch in branches):
                raise reader.refusal(f"two cases have the label {label}", "Give each its own.", case["label"])
            if "when" in case:
                when = reader.condition(case["when"])
                branches.append(Branch(when, reader.result(case["then"], case), label=label))
            elif case is cases[-1]:
                branches.append(Branch(None, reader.result(case["otherwise"], case), label=label))
            else:
                raise reader.refusal("a case has no `when`", "Only the last can be `otherwise`.", case)
        return cls(tuple(branches), ordered=key == "first_of")

    def attempts(self, boat: Context, place: Place) -> Iterator[Attempt]:
        """The one place where cases are decided. It stops once every boat has met a case that holds."""
        tried: Truth = YES
        for position, branch in enumerate(self.branches):
            holds = branch.is_open(boat, place)
            if holds is NO:
                yield Attempt(branch, tried, NO, NO)
                continue
            taken = values.both(tried, holds)
            if not self.ordered and values.is_no(taken) is not True:
                taken = values.choose(self._later_one_holds(position, boat, place), NO, taken)
            yield Attempt(branch, tried, holds, taken)
            tried = values.both(tried, values.negate(holds))
            if values.is_no(tried) is True:
                return

    def _later_one_holds(self, position: int, boat: Context, place: Place) -> Mask:
        boats: Mask = False
        for branch in self.branches[position + 1 :]:
            if branch.when is not None:
                boats = values.union(boats, values.is_yes(branch.is_open(boat, place)))
        return boats

    def evaluate(self, boat: Context, place: Place) -> Value:
        shares: list[tuple[NDArray[np.bool_], Node]] = []
        for attempt in self.attempts(boat, place):
            if boat.working is not None:
                boat.working.lines += self.lines_of(attempt, place)
            boats = values.is_yes(attempt.taken)
            if boats is True:
                return attempt.branch.then.evaluate(boat, place)
            if boats is not False:
                shares.append((boats, attempt.branch.then))
        return self._put_together(shares, boat, place) if shares else self.unknown

    def _put_together(self, shares: list[tuple[NDArray[np.bool_], Node]], boat: Context, place: Place) -> Value:
        """For an array: each boat gets the result of its own case, and one that has none stays unknown."""
        size = len(shares[0][0])
        shares.sort(key=lambda share: np.count_nonzero(share[0]), reverse=True)
        value = values.empty_array(self.kind, size)
        if sum(np.count_nonzero(boats) for boats, _ in shares) == size:
            value[:] = shares.pop(0)[1].evaluate(boat, place)  # The rarer cases are written over it.
        else:
            value[:] = self.unknown
        for boats, result in shares:
            rows = np.flatnonzero(boats)
            # The formula of a rare case is worked out for its own boats alone.
            its_boats = boat.only(rows) if len(rows) < _RARE * size else None
            if its_boats is None:
                value[rows] = values.of_boats(result.evaluate(boat, place), rows)
            else:
                value[rows] = result.evaluate(its_boats, place)
        return value

    def lines_of(self, attempt: Attempt, place: Place) -> list[Line]:
        when = attempt.branch.when
        if when is None:
            return [Line(Act.OTHERWISE, None, place, YES, attempt.branch.label)] if attempt.taken == YES else []
        if attempt.holds == NO:
            act = Act.NOT_CASE
        elif attempt.holds == MAYBE:
            act = Act.OPEN_CASE
        elif attempt.taken == YES:
            act = Act.CASE
        else:
            act = Act.RIVAL_CASE
        return [Line(act, when, place, attempt.holds, attempt.branch.label)]

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        for branch, tried, _, taken in self.attempts(boat, place):
            if branch.when is not None:
                yield Part(branch.when, place, values.may_hold(tried))
            yield Part(branch.then, place, values.may_hold(taken))

    def deciding_parts(self, boat: Context, place: Place) -> list[Part]:
        """The result of a case that is still in doubt was never used."""
        parts = []
        for branch, tried, _, taken in self.attempts(boat, place):
            if branch.when is not None:
                parts.append(Part(branch.when, place, values.may_hold(tried)))
            parts.append(Part(branch.then, place, values.is_yes(taken)))
        return [part for part in parts if part.reach is not False]

    def fault(self, boat: Context, place: Place) -> str:
        holding = [branch for branch in self.branches if branch.when and branch.is_open(boat, place) == YES]
        return "two cases hold at once" if len(holding) > 1 else "no case holds"

    def shown_in_fault(self) -> list[Node]:
        return [branch.when for branch in self.branches if branch.when]

    def taken_when(self, position: int) -> tuple[Node[Truth], ...]:
        """What must hold for one of the cases to be taken."""
        own = self.branches[position].when
        earlier_fail = tuple(Not(branch.when) for branch in self.branches[:position] if branch.when)
        if own is None:
            return earlier_fail
        return (*earlier_fail, own) if self.ordered else (own,)

    def pieces(self) -> Iterator[Piece]:
        for position, branch in enumerate(self.branches):
            label = "otherwise"
            if branch.when is not None:
                label = f"case {position + 1}"
                yield Piece(branch.when, f"{label}, when", cited_as=branch.label)
            yield Piece(branch.then, label, is_result=True, guards=self.taken_when(position), cited_as=branch.label)

    def settings(self) -> Iterator[Setting]:
        yield Setting("cases", self._form)

    @property
    def _form(self) -> str:
        return "the first that holds" if self.ordered else "the one that holds"

    def describe(self) -> list[str]:
        lines = []
        for branch in self.branches:
            head = f"when {to_text(branch.when)}" if branch.when else "otherwise"
            lines += under(f"{branch.label} {head}".strip(), branch.then)
        return [f"{self._form}:", *indented(lines)]

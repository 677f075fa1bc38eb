"""`greatest_of` and `least_of`: the best result of several methods, any of which may be relied on.

LM_T:
  greatest_of:
    - {method: C.3, then: LM_T_rigorous}
    - {method: G.3, only_if: is_catamaran, then: LM_T_estimate}
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import cast

from ..._reading import document, entries
from .. import arithmetic, values
from ..mechanism import Mechanism, Piece, Reader, Setting, indented, under
from ..printer import to_text
from ..tree import Act, Context, Line, Node, Part, Place
from ..values import MAYBE, NO, YES, Number
from .cases import Branch

_ACTS = {YES: Act.METHOD, MAYBE: Act.OPEN_METHOD, NO: Act.INVALID}


@dataclass(frozen=True)
class Methods(Mechanism[Number]):
    """A method is passed over unless it is known to be valid and has its inputs."""

    DEFINED_BY = ("greatest_of", "least_of")
    PASSES_OVER_UNKNOWN = True

    branches: tuple[Branch, ...]
    greatest: bool

    @classmethod
    def read(cls, key: str, entry: document.Mapping, reader: Reader) -> Node:
        reader.need_number(key, entry)
        methods = []
        for item in entries.items(entry, key):
            method = entries.as_mapping(item, "then")
            valid = reader.condition(method["only_if"]) if "only_if" in method else None
            methods.append(Branch(valid, reader.result(method["then"], method), entries.text(method, "method")))
        return cls(tuple(methods), greatest=key == "greatest_of")

    def evaluate(self, boat: Context, place: Place) -> Number:
        best: Number = math.nan
        for method in self.branches:
            valid = method.is_open(boat, place)
            if boat.working is not None:
                boat.working.lines.append(Line(_ACTS[values.as_truth(valid)], method.when, place, None, method.name))
            boats = values.is_yes(valid)
            if boats is not False:
                result = cast(Number, method.then.evaluate(boat, place))
                best = self._better(best, values.choose(boats, result, math.nan))
        return best

    def _better(self, first: Number, second: Number) -> Number:
        """Where only one is known, that one."""
        if values.is_unknown(first) is True:
            return second
        pick = arithmetic.greatest if self.greatest else arithmetic.least
        better = pick(first, second)
        if values.is_unknown(better) is False:
            return better
        return values.prefer(better, values.prefer(first, second))

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        for method in self.branches:
            if method.when is not None:
                yield Part(method.when, place)
            yield Part(method.then, place, values.may_hold(method.is_open(boat, place)))

    def fault(self, boat: Context, place: Place) -> str:
        return f"no method is valid for this boat ({', '.join(method.name for method in self.branches)})"

    def shown_in_fault(self) -> list[Node]:
        return [method.when for method in self.branches if method.when]

    def pieces(self) -> Iterator[Piece]:
        for method in self.branches:
            label = f"method {method.name}"
            if method.when is None:
                yield Piece(method.then, label, is_result=True)
            else:
                yield Piece(method.when, f"{label}, only if")
                yield Piece(method.then, label, is_result=True, guards=(method.when,))

    def settings(self) -> Iterator[Setting]:
        yield Setting("methods", self._form)

    @property
    def _form(self) -> str:
        return "the greatest" if self.greatest else "the least"

    def describe(self) -> list[str]:
        lines = []
        for method in self.branches:
            validity = f", only if {to_text(method.when)}" if method.when else ""
            lines += under(method.name + validity, method.then)
        return [f"{self._form} that is known:", *indented(lines)]

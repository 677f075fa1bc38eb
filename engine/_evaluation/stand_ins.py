"""How a run uses a stated figure in the place of a quantity that it cannot compute."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import cast

from .._language import values
from .._language.mechanism import Mechanism, Piece
from .._language.mechanisms.corrections import Corrected
from .._language.mechanisms.limits import Limited
from .._language.tree import Context, Line, Node, Part, Place
from .._language.values import Mask, Number, Value
from .._ruleset.model import Rulebook
from .inputs import Inputs

STANDS_IN = "stated in the boat file, and not checked"


def definitions_for(book: Rulebook, inputs: Inputs) -> Mapping[str, Node]:
    """Those of the rules, with room for each figure that stands in. An input needs none: it is read as if typed."""
    if not inputs.standing_in:
        return book.definitions
    keys = {slot[0] for slot in inputs.standing_in} & book.definitions.keys() - book.declared.inputs.keys()
    return {**book.definitions, **{key: _with_stand_in(key, book.definitions[key]) for key in keys}}


def _with_stand_in(key: str, definition: Node) -> Node:
    """The limits and the disagreements act on a stated figure as they do on a computed one."""
    if isinstance(definition, Corrected | Limited):
        body = cast(Node[Number], _with_stand_in(key, definition.body))
        return replace(definition, body=body)
    return OrStated(key, definition)


@dataclass(frozen=True)
class OrStated(Mechanism):
    key: str
    body: Node

    def _standing(self, computed: Value, boat: Context, place: Place) -> Mask:
        return values.overlap(values.is_unknown(computed), values.is_known(boat.stated(self.key, place)))

    def evaluate(self, boat: Context, place: Place) -> Value:
        computed = self.body.evaluate(boat, place)
        standing = self._standing(computed, boat, place)
        value = values.choose(standing, boat.stated(self.key, place), computed)
        if standing is True and boat.working is not None:
            boat.working.is_not_held = False
            boat.working.lines[:] = [Line(STANDS_IN, None, place, value)]
        return value

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        standing = self._standing(self.body.evaluate(boat, place), boat, place)
        yield Part(self.body, place, values.complement(standing))

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.body, is_result=True)

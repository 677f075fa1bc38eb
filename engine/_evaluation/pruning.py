"""Leaving out the disagreements that cannot hold, because a fact that they need is not stated.

A few figures, such as those of STIX, meet a great many disagreements, and nearly all of them are about facts that
nobody gave. For many calculations with the same keys, it pays to find those once. Whatever is in doubt is kept.
"""

from __future__ import annotations

from collections.abc import Set
from dataclasses import replace
from typing import NamedTuple

from .._base.errors import Where
from .._language.expressions import (
    Arithmetic,
    Finite,
    Formula,
    IsGiven,
    Logic,
    Negative,
    Not,
    OneOf,
    Reference,
    Relation,
    Uncorrected,
)
from .._language.functions import Call
from .._language.loops import ConditionSet, ItemLoop, SweptCurve
from .._language.mechanisms.cases import Cases
from .._language.mechanisms.corrections import Corrected
from .._language.mechanisms.inputs import Derivable, Rescaled, Stated
from .._language.mechanisms.methods import Methods
from .._language.tree import Node, Place
from .._language.values import NO, YES, Value, is_known
from .._ruleset.model import Rulebook
from .inputs import Inputs, Slot
from .run import Run


class Prospect(NamedTuple):
    """What a value could turn out to be. For one that is no truth, both say whether it could be known at all."""

    may_be_yes: bool
    may_be_no: bool

    @property
    def may_be_known(self) -> bool:
        return self.may_be_yes or self.may_be_no


_ANYTHING = Prospect(True, True)
_NOTHING = Prospect(False, False)


def pruned(book: Rulebook, stated: Set[Slot]) -> Rulebook:
    """The same rules, for boats that state at most these values, and no list or curve."""
    prospects = _Prospects(book, stated)
    definitions = dict(book.definitions)
    for key, definition in book.definitions.items():
        if not isinstance(definition, Corrected) or book.symbols[key].lists:
            continue
        places = list(prospects.blank.places(key, every_condition=True))
        kept = tuple(
            correction
            for correction in definition.corrections
            if any(prospects.of(correction.disagreement, place).may_be_yes for place in places)
        )
        definitions[key] = Corrected(definition.body, kept) if kept else definition.body
    return replace(book, definitions=definitions)


class _Prospects:
    def __init__(self, book: Rulebook, stated: Set[Slot]) -> None:
        self.book = book
        self.stated = stated
        self.blank = Run(book, Inputs("", Where("")))
        self._found: dict[Slot, Prospect] = {}

    def of(self, node: Node, place: Place) -> Prospect:
        match node:
            case Reference():
                return self._of_symbol(node.key, node.target(place))
            case Stated():
                is_stated = self.blank.slot(node.key, place) in self.stated
                return _ANYTHING if is_stated else _just(node.evaluate(self.blank, place))
            case IsGiven():
                is_stated = self.blank.slot(node.input.key, node.input.target(place)) in self.stated
                return Prospect(may_be_yes=is_stated, may_be_no=True)
            case Uncorrected(body, subject):
                return self.of(body, subject.target(place))
            case Formula(body) | Finite(body) | Negative(body) | Rescaled(body) | SweptCurve(base=body):
                return self.of(body, place)
            case Not(body):
                below = self.of(body, place)
                return Prospect(may_be_yes=below.may_be_no, may_be_no=below.may_be_yes)
            case Logic():
                return self._of_logic(node, place)
            case Arithmetic() | Relation() | Call():
                is_possible = all(self.of(child, place).may_be_known for child in node.children())
                return _ANYTHING if is_possible else _NOTHING
            case OneOf(word):
                return self._of_word(node, place) if self.of(word, place).may_be_known else _NOTHING
            case ItemLoop(items=items) if not isinstance(items, ConditionSet):
                return _NOTHING
            case Cases() | Methods() | Derivable() | Corrected():
                return self._of_results(node, place)
        return _ANYTHING

    def _of_symbol(self, key: str, place: Place) -> Prospect:
        slot = self.blank.slot(key, place)
        if slot not in self._found:
            self._found[slot] = self.of(self.book.definitions[key], place)
        return self._found[slot]

    def _of_word(self, node: OneOf, place: Place) -> Prospect:
        """A test of the condition at hand, as in `condition == 'one_crew'`, is the same for every boat."""
        names_no_symbol = not any(child.children() or isinstance(child, Reference) for child in node.children())
        return _just(node.evaluate(self.blank, place)) if names_no_symbol else _ANYTHING

    def _of_logic(self, node: Logic, place: Place) -> Prospect:
        operands = [self.of(operand, place) for operand in node.operands]
        yeses = [operand.may_be_yes for operand in operands]
        noes = [operand.may_be_no for operand in operands]
        if node.word == "and":
            return Prospect(may_be_yes=all(yeses), may_be_no=any(noes))
        return Prospect(may_be_yes=any(yeses), may_be_no=all(noes))

    def _of_results(self, node: Cases | Methods | Derivable | Corrected, place: Place) -> Prospect:
        """Each of these takes its value from one of its results, and only where that one's guards hold."""
        results = [
            self.of(piece.node, place)
            for piece in node.pieces()
            if piece.is_result and all(self.of(guard, place).may_be_yes for guard in piece.guards)
        ]
        return Prospect(any(result.may_be_yes for result in results), any(result.may_be_no for result in results))


def _just(value: Value) -> Prospect:
    if isinstance(value, int):
        return Prospect(may_be_yes=value == YES, may_be_no=value == NO)
    return _ANYTHING if is_known(value) else _NOTHING

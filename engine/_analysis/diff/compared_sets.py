"""A rule set as it is compared: each symbol with the definition that its own entry gives it.

A Rulebook is laid out for evaluation. There a symbol holds the corrections of the disagreements about it, and each
disagreement holds the symbol's definition. Compared like that, one edit would show under several names.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from ..._language.expressions import Logic, NotHeld, Uncorrected, keys_in
from ..._language.mechanism import Mechanism, Piece, Setting
from ..._language.mechanisms.corrections import Corrected, Correction, uncorrected
from ..._language.mechanisms.inputs import Derivable
from ..._language.requirements import Combination, Guard
from ..._language.tree import Node, walk, with_children
from ..._language.values import Truth
from ..._ruleset.graph import Dependencies
from ..._ruleset.model import Condition, Role, Rulebook, Symbol


@dataclass(frozen=True)
class DisagreementEntry(Mechanism[Truth]):
    """A disagreement together with its correction, if it has one. It is only compared, and never evaluated."""

    when: Node
    about: str = ""
    effect: str = ""
    result: Node | None = None

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.when, "when")
        if self.result is not None:
            yield Piece(self.result, self.effect.replace("_", " "))

    def settings(self) -> Iterator[Setting]:
        if self.about:
            yield Setting("about", self.about)


@dataclass(frozen=True, eq=False)
class ComparedSet:
    """`definitions` and `conditions` take the place of those of the `book`."""

    book: Rulebook
    definitions: Mapping[str, Node]
    conditions: Mapping[str, Condition]

    @classmethod
    def of(cls, book: Rulebook) -> ComparedSet:
        definitions = {key: uncorrected(definition) for key, definition in book.definitions.items()}
        corrections = corrections_of(book)
        for symbol in book.with_role(Role.DISAGREEMENT):
            entry = DisagreementEntry(_with_plain_names(definitions[symbol.key]))
            if symbol.key in corrections:
                subject, correction = corrections[symbol.key]
                result = _with_plain_names(correction.result)
                entry = DisagreementEntry(entry.when, book.symbols[subject].name, correction.effect, result)
            definitions[symbol.key] = entry
        return cls(book, definitions, book.declared.conditions)

    @property
    def symbols(self) -> Mapping[str, Symbol]:
        return self.book.symbols

    def is_not_held(self, key: str) -> bool:
        return any(isinstance(node, NotHeld) for node in walk(self.definitions[key]))

    @cached_property
    def dependencies(self) -> Dependencies:
        """Which entry names which. Here a symbol does not rest on the disagreements about it."""
        changed = [key for key, node in self.definitions.items() if node is not self.book.definitions[key]]
        return self.book.dependencies.edited(self.definitions, self.book.dependencies.texts, changed)

    @cached_property
    def used_only_by_disagreements(self) -> set[str]:
        """The quantities that nothing but a disagreement rests on."""
        disagreements = {symbol.key for symbol in self.book.with_role(Role.DISAGREEMENT)}
        used = self.dependencies.underlying(disagreements)
        quantities = {key for key in used if self.symbols[key].role is Role.QUANTITY}
        others = self.symbols.keys() - disagreements - quantities
        return quantities - self.dependencies.underlying(others)

    def within(self, partial: ComparedSet) -> ComparedSet:
        """Without what `partial` lacks for want of its text, since that is no evidence of a change."""
        definitions = {key: self._definition_within(partial, key) for key in self.definitions}
        conditions = {}
        for name, condition in self.conditions.items():
            own_inputs = tuple(key for key in condition.own_inputs if key in partial.symbols)
            conditions[name] = replace(condition, own_inputs=own_inputs)
        return ComparedSet(self.book, definitions, conditions)

    def _definition_within(self, partial: ComparedSet, key: str) -> Node:
        """An input loses a derivation that `partial` lacks, and an option the requirements that it does not hold."""
        definition = self.definitions[key]
        if key not in partial.symbols:
            return definition
        match definition:
            case Derivable(body) if not isinstance(partial.definitions[key], Derivable):
                return body
            case Guard(body=Logic(word, required)) if self.symbols[key].role is Role.OPTION:
                held = tuple(node for node in required if partial.holds_all_of(node))
                return replace(definition, body=Combination(word, held))
        return definition

    def holds_all_of(self, node: Node) -> bool:
        return all(key in self.symbols and not self.is_not_held(key) for key in keys_in(node))


def corrections_of(book: Rulebook) -> dict[str, tuple[str, Correction]]:
    """For each disagreement that corrects a symbol, the key of that symbol and the correction."""
    found = {}
    for subject, definition in book.definitions.items():
        if isinstance(definition, Corrected):
            for correction in definition.corrections:
                found[correction.disagreement.key] = (subject, correction)
    return found


def _with_plain_names(node: Node) -> Node:
    if isinstance(node, Uncorrected):
        return node.symbol
    return with_children(node, _with_plain_names)

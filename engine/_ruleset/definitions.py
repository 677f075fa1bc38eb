"""From the entry of an input, coefficient or quantity to its tree. Each mechanism reads its own keys."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from .._base.errors import InputError, Unreadable
from .._base.numbers import EVERY_DIGIT, significant
from .._language import registry
from .._language.expressions import Constant, Formula, NotHeld, as_finite, symbol_named, word_constant
from .._language.mechanisms.inputs import Derivable, Rescaled, Stated
from .._language.tree import Node
from .._language.values import Kind, Number, Scalar, Truth, Word, as_number
from .._reading import document, entries
from .._reading.nodes import Mapping, Text
from .._reading.quantities import as_rule_number
from .literals import read_literal
from .model import Role
from .names import Scope

_PLAIN_NUMBER = re.compile(r"-?\d+(\.\d+)?")


def define_quantity(scope: Scope) -> Node:
    """It serves a coefficient too, which the schema holds to one value or a table of values."""
    return _EntryReader(scope).definition(scope.owner.entry)


def define_input(scope: Scope) -> Node:
    symbol, entry = scope.owner, scope.owner.entry
    spec = scope.declared.inputs[symbol.key]
    reader = _EntryReader(scope)
    default = reader.literal(entry["default"]) if "default" in entry else None
    node: Node = Stated(symbol.key, symbol.kind, spec.varies_by, symbol.or_none, default)
    if divisors := entries.mapping(entry, "divide_by"):
        formulas = tuple((str(unit), scope.number(text, empirical=True)) for unit, text in divisors.items())
        node = Rescaled(node, symbol.unit, formulas)
    if "derived" in entry:
        any_given = Text(" or ".join(f"given({name})" for name in spec.derived_from), entry["from"].where)
        # Here the input's own name means what is typed, so that it can be used without a cycle.
        as_typed = replace(scope, uncorrected=(symbol.key, node))
        started = as_typed.condition(entry.get("derive_if", any_given))
        derived = _EntryReader(as_typed).definition(entries.as_mapping(entry["derived"], "formula"))
        node = Derivable(node, started, derived)
    return node


@dataclass(frozen=True)
class _EntryReader:
    """The `Reader` that a mechanism is given. Once an entry is `empirical`, so is all that stands within it."""

    scope: Scope
    empirical: bool = False

    def within(self, entry: Mapping) -> _EntryReader:
        return replace(self, empirical=True) if entries.flag(entry, "empirical") else self

    def definition(self, entry: Mapping) -> Node:
        keys = [key for key in registry.defining_keys() if key in entry]
        if len(keys) != 1:
            remedy = f"Give exactly one of {', '.join(registry.defining_keys())}."
            raise self.refusal(f"it is defined by {' and '.join(keys) or 'nothing'}", remedy, entry)
        key = keys[0]
        if key in registry.PLAIN_KEYS:
            node = self.result(entry[key], entry)
        else:
            node = registry.defining_mechanisms()[key].read(key, entry, self.within(entry))
        for mechanism in registry.modifying_mechanisms():
            if any(key in entry for key in mechanism.MODIFIED_BY):
                # A limit is in the symbol's own unit, even where the formula is empirical.
                node = mechanism.wrap(node, entry, _EntryReader(self.scope))
        return node if self.scope.owner.or_none else as_finite(node)

    def condition(self, text: document.Node) -> Formula[Truth]:
        return self.scope.condition(text, self.empirical)

    def number(self, text: document.Node) -> Formula[Number]:
        return self.scope.number(text, self.empirical)

    def word(self, text: document.Node) -> Formula[Word]:
        return self.scope.word(text)

    def choices(self, word: Node[Word]) -> tuple[str, ...] | None:
        return self.scope.words(word)

    def label_of(self, word: Node[Word], choice: str) -> str:
        reference = symbol_named(word)
        return self.scope.declared.symbols[reference.key].label_of(choice) if reference else ""

    def result(self, node: document.Node, entry: Mapping) -> Node:
        symbol, inner = self.scope.owner, self.within(entry)
        if isinstance(node, Mapping):
            return inner.definition(node)
        if node == "unknown":
            return NotHeld(symbol.kind, entries.text(entry, "source", symbol.source))
        if symbol.role is Role.COEFFICIENT:
            return self.coefficient(node)
        return self.scope.formula(node, symbol.kind, inner.empirical, entries.text(entry, "equation"))

    def coefficient(self, node: document.Node) -> Node:
        value = self.literal(node)
        if isinstance(value, str):
            return word_constant(value)
        number = as_number(value)
        if self.scope.owner.is_gravity and number <= 0:
            raise self.refusal("it turns masses into weights", "Give a number above 0.", node)
        if _PLAIN_NUMBER.fullmatch(str(node)) and float(str(node)) == number:
            return Constant(str(node), number)
        return Constant(significant(number, EVERY_DIGIT), number)

    def literal(self, node: document.Node) -> Scalar:
        """A coefficient's value, or an input's default."""
        if not isinstance(node, Text):
            raise self.refusal("this is not a single value", "Give one.", node)
        symbol = self.scope.owner
        try:
            if symbol.kind is Kind.NUMBER:
                node = as_rule_number(node)
            return read_literal(node, symbol, self.scope.declared.inputs.get(symbol.key)).value
        except Unreadable as error:
            raise self.refusal(error.found, error.remedy, node) from None

    def need_number(self, what: str, entry: Mapping) -> None:
        if self.scope.owner.kind is not Kind.NUMBER:
            raise self.refusal(f"{what} goes only with a number", "Take it out.", entry)

    def refusal(self, found: str, remedy: str, at: document.Node) -> InputError:
        return self.scope.refusal(found, remedy, at)

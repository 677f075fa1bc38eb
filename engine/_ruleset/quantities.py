"""From the entry of an input, coefficient or quantity to its tree."""

from __future__ import annotations

import re
from dataclasses import replace

from .._base.errors import Unreadable
from .._language.expressions import Constant, NotHeld, OneOf, as_finite
from .._language.mechanisms import Branch, Cases, Derivable, Formula, Limited, Methods, Rescaled, Stated
from .._language.tree import Node
from .._language.values import NONE, Kind, Value, truth_of
from .._reading import document, entries
from .._reading.document import Mapping, Text
from .._reading.quantities import read_choice, read_quantity, read_truth
from .model import Role
from .names import Scope

_DEFINING = ("formula", "cases", "first_of", "greatest_of", "least_of", "values", "value")


def define_quantity(scope: Scope) -> Node:
    return _Builder(scope).definition(scope.owner.entry, empirical=False)


def define_input(scope: Scope) -> Node:
    symbol, builder = scope.owner, _Builder(scope)
    entry, spec = symbol.entry, scope.declared.inputs[symbol.key]
    default = builder.literal(entry["default"]) if "default" in entry else None
    node: Node = Stated(symbol.key, symbol.kind, spec.varies_by, symbol.or_none, default)
    if divisors := entries.mapping(entry, "divide_by"):
        formulas = tuple(
            (str(unit), scope.formula(text, Kind.NUMBER, empirical=True)) for unit, text in divisors.items()
        )
        node = Rescaled(node, symbol.unit, formulas)
    if "derived" in entry:
        any_given = Text(" or ".join(f"given({name})" for name in spec.derived_from), entry["from"].where)
        # Here the input's own name means what is typed, so that `given` can ask for it without a cycle.
        started = replace(scope, uncorrected=(symbol.key, node)).formula(entry.get("derive_if", any_given), Kind.TRUTH)
        node = Derivable(node, started, builder.definition(entries.as_mapping(entry["derived"], "formula"), False))
    return node


class _Builder:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.symbol = scope.owner

    def definition(self, entry: Mapping, empirical: bool) -> Node:
        empirical = empirical or entries.flag(entry, "empirical")
        keys = [key for key in _DEFINING if key in entry]
        if len(keys) != 1:
            remedy = f"Give exactly one of {', '.join(_DEFINING)}."
            raise self.scope.refusal(Unreadable(f"it is defined by {' and '.join(keys) or 'nothing'}", remedy), entry)
        node = self.body(keys[0], entry, empirical)
        limits = [entry.get("at_least"), entry.get("at_most")]
        if limits != [None, None]:
            self.need_number("a limit", entry)
            low, high = (None if limit is None else self.scope.formula(limit, Kind.NUMBER) for limit in limits)
            fallback = entry.get("least_if_unknown")
            node = Limited(node, low, high, None if fallback is None else self.scope.formula(fallback, Kind.TRUTH))
        return node if self.symbol.or_none else as_finite(node)

    def body(self, key: str, entry: Mapping, empirical: bool) -> Node:
        if key in ("formula", "value"):
            return self.result(entry[key], entry, empirical)
        if key == "values":
            return self.table(entry[key], entries.texts(entry, "by"), entry, empirical)
        branches = [entries.as_mapping(item, "then") for item in entries.items(entry, key)]
        if key in ("greatest_of", "least_of"):
            self.need_number(key, entry)
            return Methods(tuple(self.branch(b, "only_if", empirical) for b in branches), key == "greatest_of")
        for early in branches[:-1]:
            if "when" not in early:
                raise self.scope.refusal(Unreadable("a case has no `when`", "Only the last can be `otherwise`."), early)
        return Cases(tuple(self.branch(branch, "when", empirical) for branch in branches), key == "first_of")

    def branch(self, entry: Mapping, condition: str, empirical: bool) -> Branch:
        when = self.scope.formula(entry[condition], Kind.TRUTH, empirical) if condition in entry else None
        then = entry["then"] if "then" in entry else entry["otherwise"]
        empirical = empirical or entries.flag(entry, "empirical")
        return Branch(when, self.result(then, entry, empirical), entries.text(entry, "method"))

    def result(self, node: document.Node, entry: Mapping, empirical: bool) -> Node:
        if isinstance(node, Mapping):
            return self.definition(node, empirical)
        if node == "unknown":
            return NotHeld(self.symbol.kind, entries.text(entry, "source", self.symbol.source))
        if self.symbol.role is Role.COEFFICIENT:
            value = self.literal(node)
            if self.symbol.kind is Kind.WORD:
                return Constant(f"'{value}'", value, Kind.WORD)
            if "is_gravity" in self.symbol.entry and value <= 0:
                raise self.scope.refusal(Unreadable("it turns masses into weights", "Give a number above 0."), node)
            as_written = re.fullmatch(r"-?\d+(\.\d+)?", str(node)) and float(str(node)) == value
            return Constant(str(node) if as_written else f"{value:.15g}", value)
        formula: Formula = self.scope.formula(node, self.symbol.kind, empirical, entries.text(entry, "equation"))
        return formula

    def table(self, cells: document.Node, by: tuple[Text, ...], entry: Mapping, empirical: bool) -> Node:
        if not by or cells == "unknown":
            return self.result(cells, entry, empirical)
        if not (isinstance(cells, Mapping) and cells):
            raise self.scope.refusal(Unreadable(f"the table needs a value for each {by[0]}", "List them."), cells)
        selector = self.scope.formula(by[0], Kind.WORD).body
        known = self.scope.words(selector)
        rows = []
        for key, cell in cells.items():
            if known is not None and key not in known:
                raise self.scope.refusal(Unreadable(f"{by[0]} is never {key}", f"Use {', '.join(known)}."), cell)
            when = OneOf(selector, (Constant(f"'{key}'", str(key), Kind.WORD),))
            rows.append(Branch(when, self.table(cell, by[1:], entry, empirical), str(key)))
        return Cases(tuple(rows), ordered=True, by=selector)

    def literal(self, node: document.Node) -> Value:
        try:
            if not isinstance(node, Text):
                raise Unreadable("this is not a single value", "Give one.")
            if self.symbol.kind is Kind.TRUTH:
                return truth_of(read_truth(node))
            if self.symbol.kind is Kind.WORD:
                return read_choice(node, self.symbol.choices) if self.symbol.choices else str(node)
            if node == "none" and self.symbol.or_none:
                return NONE
            # A rule's numbers are written with a decimal point, so 9.806 is never nine thousand.
            exact = document.ExactNumber(node, node.where) if re.fullmatch(r"-?\d+\.\d+", node) else node
            return read_quantity(exact, self.symbol.unit).value
        except Unreadable as error:
            raise self.scope.refusal(error, node) from None

    def need_number(self, what: str, entry: Mapping) -> None:
        if self.symbol.kind is not Kind.NUMBER:
            raise self.scope.refusal(Unreadable(f"{what} goes only with a number", "Take it out."), entry)

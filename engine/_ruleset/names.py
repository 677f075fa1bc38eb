"""What a name means inside one rule: first the item's own symbols, then the clause's own, then the whole set's."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

from .._base.errors import InputError, Problem, Unreadable, did_you_mean
from .._language.expressions import Formula, Member, Reference, Uncorrected, symbol_named
from .._language.loops import ConditionSet, ItemList, variable_axis
from .._language.parser import parse
from .._language.tree import CATEGORY, CONDITION, OPTION, Node
from .._language.values import Kind, Number, Truth, Word
from .._reading import document
from .model import Declarations, Role, Symbol
from .new_numbers import EmpiricalText


@dataclass(frozen=True)
class Scope:
    """The names that the definition of `owner` may use, within the items of `lists`. It is the parser's `Names`.

    Within a disagreement, `uncorrected` holds the key and the definition of the symbol that it is about.
    """

    declared: Declarations
    owner: Symbol
    lists: tuple[str, ...]
    uncorrected: tuple[str, Node] | None = None

    def formula(self, text: document.Node, kind: Kind | None, empirical: bool = False, equation: str = "") -> Formula:
        if not isinstance(text, str):
            raise self.refusal("this is not a formula", "Put it in quotes.", text)
        empirical = empirical or isinstance(text, EmpiricalText)
        try:
            return Formula(parse(text, self, kind), text.where, empirical, equation)
        except Unreadable as error:
            raise self.refusal(error.found, error.remedy, text) from None

    def condition(self, text: document.Node, empirical: bool = False) -> Formula[Truth]:
        return cast(Formula[Truth], self.formula(text, Kind.TRUTH, empirical))

    def number(self, text: document.Node, empirical: bool = False) -> Formula[Number]:
        return cast(Formula[Number], self.formula(text, Kind.NUMBER, empirical))

    def word(self, text: document.Node) -> Formula[Word]:
        return cast(Formula[Word], self.formula(text, Kind.WORD))

    def refusal(self, found: str, remedy: str, at: document.Node) -> InputError:
        return InputError(Problem(at.where, self.owner.label, found, remedy))

    def inside(self, list_name: str) -> Scope:
        return replace(self, lists=(*self.lists, list_name))

    def find(self, name: str) -> Symbol:
        return self._find(name, [*(f"{items}." for items in reversed(self.lists)), ""])

    def _find(self, name: str, prefixes: list[str]) -> Symbol:
        """The key of an item's symbol begins with its list, and that of a local one ends in its clause."""
        symbols = self.declared.symbols
        for prefix in prefixes:
            for key in (f"{prefix}{name}@{self.owner.rule}", f"{prefix}{name}"):
                if key in symbols:
                    return symbols[key]
        raise Unreadable(f"unknown symbol {name}", self._hint(name, prefixes))

    def _hint(self, name: str, prefixes: list[str]) -> str:
        symbols = self.declared.symbols
        for symbol in symbols.values():
            if symbol.name == name and symbol.lists:
                items = symbol.lists[-1]
                return f"It belongs to each item of {items}: add `for_each: {items}`, or loop over them."
        visible = [key.removeprefix(prefix) for prefix in prefixes for key in symbols if key.startswith(prefix)]
        return did_you_mean(name, filter(str.isidentifier, visible)) or "Declare it under inputs or quantities."

    def symbol(self, name: str) -> Node:
        if name in (CATEGORY, OPTION, CONDITION):
            return Member(name, name)
        if name == "name" and self.lists:
            return Member(name, self.lists[-1])
        return self._as_meant(reference(self.find(name), name))

    def in_condition(self, condition: str, name: str) -> Node:
        if condition not in self.declared.conditions:
            raise Unreadable(f"unknown condition {condition}", did_you_mean(condition, self.declared.conditions))
        found = reference(self.find(name), f"{condition}.{name}")
        return self._as_meant(replace(found, pinned=((CONDITION, condition),)))

    def of_item(self, list_name: str, variable: str, name: str) -> Node:
        if list_name not in self.declared.lists:  # The loop is over conditions.
            found = reference(self.find(name), f"{variable}.{name}")
            return self._as_meant(replace(found, borrowed=((CONDITION, variable_axis(variable)),)))
        found = reference(self._find(name, [f"{list_name}."]), f"{variable}.{name}")
        return self._as_meant(replace(found, borrowed=((list_name, variable_axis(variable)),)))

    def _as_meant(self, symbol: Reference) -> Node:
        if self.uncorrected is None:
            return symbol
        subject, definition = self.uncorrected
        return Uncorrected(definition, symbol) if symbol.key == subject else symbol

    def item_list(self, name: str) -> ItemList | None:
        found = self.declared.lists.get(name)
        if found is None:
            return None
        if not set(found.within) <= set(self.lists):
            raise Unreadable(f"{name} lies within {found.within[0]}", f"Add `for_each: {found.within[0]}`.")
        return ItemList(found.name, found.within)

    def condition_set(self, name: str) -> ItemList | None:
        conditions = self.declared.condition_sets.get(name)
        if conditions is None:
            return None
        for condition in conditions:
            if condition not in self.declared.conditions:
                raise Unreadable(f"unknown condition {condition}", did_you_mean(condition, self.declared.conditions))
        return ConditionSet(name, (), conditions)

    def is_input(self, key: str) -> bool:
        return self.declared.symbols[key].role is Role.INPUT

    def words(self, node: Node) -> tuple[str, ...] | None:
        if symbol := symbol_named(node):
            return self.declared.symbols[symbol.key].choices
        if isinstance(node, Member):
            return self.declared.members_of(node.axis)
        return None


def reference(symbol: Symbol, text: str) -> Reference:
    return Reference(str(text), symbol.key, symbol.kind, symbol.or_none)

"""What a name means inside one rule: first the item's own symbols, then the clause's own, then the whole set's."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .._base.errors import InputError, Unreadable, did_you_mean
from .._language.corrections import Uncorrected
from .._language.expressions import Member, Reference
from .._language.loops import ConditionSet, ItemList, variable_axis
from .._language.mechanisms import Formula
from .._language.parser import parse
from .._language.tree import CATEGORY, CONDITION, OPTION, Node
from .._language.values import Kind
from .._reading import document
from .declarations import in_clause
from .model import Declarations, Role, Symbol


@dataclass(frozen=True)
class Scope:
    """The names that the definition of `owner` may use, within the items of `lists`."""

    declared: Declarations
    owner: Symbol
    lists: tuple[str, ...]
    uncorrected: tuple[str, Node] | None = None

    def formula(self, text: document.Node, kind: Kind | None, empirical: bool = False, equation: str = "") -> Formula:
        if not isinstance(text, str):
            raise self.refusal(Unreadable("this is not a formula", "Put it in quotes."), text)
        try:
            return Formula(parse(text, self, kind), text.where, empirical, equation)
        except Unreadable as error:
            raise self.refusal(error, text) from None

    def refusal(self, error: Unreadable, at: document.Node) -> InputError:
        return InputError(error.at(at.where, in_clause(self.owner.clause, self.owner.name)))

    def inside(self, items: ItemList) -> Scope:
        return replace(self, lists=(*self.lists, items.name))

    def find(self, name: str, prefixes: list[str] | None = None) -> Symbol:
        prefixes = prefixes or [*(f"{items}." for items in reversed(self.lists)), ""]
        symbols = self.declared.symbols
        for prefix in prefixes:
            if found := symbols.get(f"{prefix}{name}@{self.owner.rule}") or symbols.get(f"{prefix}{name}"):
                return found
        if elsewhere := [symbol.lists[-1] for symbol in symbols.values() if symbol.name == name and symbol.lists]:
            remedy = f"It belongs to each item of {elsewhere[0]}: add `for_each: {elsewhere[0]}`, or loop over them."
        else:
            visible = [key.removeprefix(prefix) for prefix in prefixes for key in symbols if key.startswith(prefix)]
            remedy = did_you_mean(name, filter(str.isidentifier, visible)) or "Declare it under inputs or quantities."
        raise Unreadable(f"unknown symbol {name}", remedy)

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
            return replace(found, borrowed=((CONDITION, variable_axis(variable)),))
        found = reference(self.find(name, [f"{list_name}."]), f"{variable}.{name}")
        return self._as_meant(replace(found, borrowed=((list_name, variable_axis(variable)),)))

    def _as_meant(self, symbol: Reference) -> Node:
        if self.uncorrected and self.uncorrected[0] == symbol.key:
            return Uncorrected(self.uncorrected[1], symbol)
        return symbol

    def item_list(self, name: str) -> ItemList | None:
        if (found := self.declared.lists.get(name)) is None:
            return None
        if not set(found.within) <= set(self.lists):
            raise Unreadable(f"{name} lies within {found.within[0]}", f"Add `for_each: {found.within[0]}`.")
        return ItemList(found.name, found.within)

    def condition_set(self, name: str) -> ItemList | None:
        if (conditions := self.declared.condition_sets.get(name)) is None:
            return None
        if unknown := [condition for condition in conditions if condition not in self.declared.conditions]:
            raise Unreadable(f"unknown condition {unknown[0]}", did_you_mean(unknown[0], self.declared.conditions))
        return ConditionSet(name, (), conditions)

    def is_input(self, key: str) -> bool:
        return self.declared.symbols[key].role is Role.INPUT

    def words(self, node: Node) -> tuple[str, ...] | None:
        if isinstance(node, Uncorrected):
            node = node.symbol
        if isinstance(node, Reference):
            return self.declared.symbols[node.key].choices
        members = {
            CATEGORY: self.declared.categories,
            OPTION: self.declared.options,
            CONDITION: self.declared.conditions,
        }
        return tuple(members[node.axis]) if isinstance(node, Member) and node.axis in members else None


def reference(symbol: Symbol, text: str) -> Reference:
    return Reference(str(text), symbol.key, symbol.kind, symbol.or_none)

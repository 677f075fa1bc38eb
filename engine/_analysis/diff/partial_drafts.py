"""The old rules with just some of the changes applied."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import TypeAlias

from ..._evaluation.inputs import Inputs
from ..._language.expressions import Logic, Reference, keys_in
from ..._language.requirements import Guard
from ..._language.tree import CATEGORY, OPTION, Node
from ..._ruleset.graph import Dependencies as Graph
from ..._ruleset.model import Role, Rulebook
from .reach import Dependencies
from .rules import CATEGORIES, condition_key, condition_text, works_alike

Edit: TypeAlias = tuple[str, ...]
"""The keys of what can only change as one. Mostly that is a single symbol."""


class _Circular(Exception):
    pass


class _Axes(dict[str, tuple[str, ...]]):
    """What each symbol varies by, worked out as it is asked for: a mixture has no known order."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.begun: set[str] = set()

    def __missing__(self, key: str) -> tuple[str, ...]:
        if key in self.begun:
            raise _Circular
        self.begun.add(key)
        self[key] = tuple(sorted(self.book.definitions[key].axes(self) | set(self.book.symbols[key].lists)))
        return self[key]


class Hybrids:
    """A symbol that one set lacks is in every mixture, as it does nothing until a changed rule uses it.

    The exceptions act by being there: options, tests of scope, and the requirements that an option names.
    """

    def __init__(self, old: Rulebook, new: Rulebook) -> None:
        self.old, self.new = old, new
        self.one_sided = old.symbols.keys() ^ new.symbols.keys()
        self._books: dict[frozenset[Edit], Rulebook | None] = {}

    @cached_property
    def edits(self) -> list[Edit]:
        edits: list[Edit] = [(key,) for key in dict.fromkeys(self._changed())]
        # A formula makes no sense with a symbol in a unit, or of a type, that it was not written for.
        for key in (key for (key,) in list(edits) if key in self.old.symbols and key not in self.one_sided):
            before, after = self.old.symbols[key], self.new.symbols[key]
            if any(getattr(before, name) != getattr(after, name) for name in ("unit", "kind", "or_none", "choices")):
                bound = {key, *self._users(self.old, key), *self._users(self.new, key)}
                joined = tuple(member for edit in edits if bound & set(edit) for member in edit)
                edits = [*(edit for edit in edits if not bound & set(edit)), joined]
        return edits

    @cached_property
    def edited(self) -> set[str]:
        return {key for edit in self.edits for key in edit}

    @cached_property
    def reached_by(self) -> dict[Edit, set[str]]:
        new = Dependencies(self.new)
        return {edit: set().union(*map(new.downstream, edit)) for edit in self.edits}

    def _changed(self) -> Iterator[str]:
        for key, symbol in {**self.old.symbols, **self.new.symbols}.items():
            if key in self.one_sided:
                yield from [key] if symbol.role in (Role.OPTION, Role.SCOPE) else []
            elif symbol.role is Role.OPTION:
                yield from [] if works_alike(self.old, self.new, key) else [key]
                yield from (required.key for required in self._one_sided_requirements(key))
            elif symbol.role not in (Role.NOTICE, Role.CONTRADICTION) and not works_alike(self.old, self.new, key):
                yield key
        before, after = self.old.declared, self.new.declared
        yield from [CATEGORIES] if list(before.categories) != list(after.categories) else []
        for name, condition in after.conditions.items():
            if condition_text(before.conditions.get(name, condition)) != condition_text(condition):
                yield condition_key(name)

    def _users(self, book: Rulebook, key: str) -> set[str]:
        direct = {user for user, definition in book.definitions.items() if key in keys_in(definition)}
        return direct.union(*(self._users(book, user) for user in direct & self.one_sided))

    def _one_sided_requirements(self, option: str) -> list[Reference]:
        listed = [node for book in (self.old, self.new) for node in _requirements(book.definitions[option])]
        return [node for node in listed if isinstance(node, Reference) and node.key in self.one_sided]

    def book(self, applied: frozenset[Edit]) -> Rulebook | None:
        """None where the mixture is no rule set: it has a cycle, or a value varies by what is not at hand."""
        if applied not in self._books:
            self._books[applied] = self._mixed({key for edit in applied for key in edit})
        return self._books[applied]

    def _side(self, key: str, keys: set[str]) -> Rulebook:
        if key in self.one_sided:
            return self.new if key in self.new.symbols else self.old
        return self.new if key in keys else self.old

    def _mixed(self, keys: set[str]) -> Rulebook | None:
        before, after = self.old.declared, self.new.declared

        def acts(key: str) -> bool:
            return key not in self.one_sided or (key in keys) == (key in self.new.symbols)

        sides = {key: self._side(key, keys) for key in (*self.old.definitions, *self.new.definitions)}
        sides = {k: b for k, b in sides.items() if b.symbols[k].role not in (Role.OPTION, Role.SCOPE) or acts(k)}
        definitions = {key: book.definitions[key] for key, book in sides.items()}
        symbols = {key: book.symbols[key] for key, book in sides.items()}
        options = {s.name: sides[key].declared.options[s.name] for key, s in symbols.items() if s.role is Role.OPTION}
        for key in {option.key for option in options.values()} - self.one_sided:
            if isinstance(guard := definitions[key], Guard) and isinstance(guard.body, Logic):
                listed = dict.fromkeys((*guard.body.operands, *self._one_sided_requirements(key)))
                required = tuple(node for node in listed if all(map(acts, keys_in(node))))
                definitions[key] = replace(guard, body=Logic("and", required))
        declared = replace(
            before,
            symbols=symbols,
            options=options,
            inputs={key: book.declared.inputs[key] for key, book in sides.items() if key in book.declared.inputs},
            lists={**after.lists, **before.lists},
            categories=(after if CATEGORIES in keys else before).categories,
            conditions={**after.conditions, **before.conditions}
            | {name: condition for name, condition in after.conditions.items() if condition_key(name) in keys},
        )
        book = replace(self.old, declared=declared, definitions=definitions, dependencies=Graph(definitions, {}))
        lazy = _Axes(book)
        try:
            axes = {key: lazy[key] for key in definitions}
        except _Circular:
            return None
        at_hand = {Role.OPTION: {CATEGORY, OPTION}, Role.SCOPE: set()}
        sound = all(set(axes[s.key]) <= at_hand[s.role] for s in book.with_role(*at_hand))
        return replace(book, axes=axes) if sound else None

    def inputs(self, applied: frozenset[Edit], old: Inputs, new: Inputs) -> Inputs:
        """Each input as it is read by the set that the mixture takes it from."""
        keys = {key for edit in applied for key in edit}
        values = {
            slot: value
            for book, inputs in ((self.new, new), (self.old, old))
            for slot, value in inputs.values.items()
            if slot[0] not in self.edited or self._side(slot[0], keys) is book
        }
        conditions = list(dict.fromkeys([*old.conditions, *new.conditions]))
        return replace(old, values=values, items={**new.items, **old.items}, conditions=conditions)


def _requirements(option: Node) -> tuple[Node, ...]:
    return option.body.children() if isinstance(option, Guard) else ()

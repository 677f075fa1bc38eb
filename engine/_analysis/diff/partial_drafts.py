"""Partial drafts: the old rules with just some of the changes applied. They show which change moves a result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import TypeAlias

from ..._base.errors import InputError
from ..._evaluation.inputs import Inputs
from ..._language.expressions import Logic, Reference, Uncorrected, keys_in
from ..._language.mechanisms.corrections import Corrected, Correction, uncorrected
from ..._language.requirements import Guard
from ..._language.tree import Node, with_children
from ..._language.values import Truth
from ..._ruleset.compiling import axes_of
from ..._ruleset.graph import Dependencies
from ..._ruleset.model import Declarations, Role, Rulebook
from .compared_sets import ComparedSet, corrections_of
from .facets import works_alike
from .rules import CATEGORIES, condition_key, condition_text

Edit: TypeAlias = tuple[str, ...]
"""The keys of what can only change as one. Mostly that is a single symbol."""

_ACT_BY_BEING_THERE = (Role.OPTION, Role.SCOPE, Role.DISAGREEMENT)
_NO_PART_OF_A_VERDICT = (Role.NOTICE, Role.CONTRADICTION)


class PartialDrafts:
    """The edits that lead from the old rules to the new, and the rule set that any choice of them gives.

    A symbol that only one set has is `one_sided`. Most such symbols do nothing until a changed rule uses them, so they
    are in every draft. But an option, a test of scope, a disagreement or a requirement that an option names acts just
    by being there, so adding or removing it is an edit.
    """

    def __init__(self, old: ComparedSet, new: ComparedSet) -> None:
        self._compared = (old, new)
        self.old = old.book
        self.new = new.book
        self.symbols = {**old.symbols, **new.symbols}
        self.one_sided = old.symbols.keys() ^ new.symbols.keys()
        self.corrections = {book: corrections_of(book) for book in (self.old, self.new)}
        self._books: dict[frozenset[Edit], Rulebook | None] = {}

    @cached_property
    def edits(self) -> list[Edit]:
        keys = list(dict.fromkeys([*self._edited_symbols(), *self._edited_structure()]))
        edits: list[Edit] = [(key,) for key in keys]
        # A formula makes no sense with a symbol in a unit, or of a type, that it was not written for.
        for key in filter(self._changes_type, keys):
            bound = {key, *self._users_of(key)}
            joined = tuple(member for edit in edits if not bound.isdisjoint(edit) for member in edit)
            edits = [edit for edit in edits if bound.isdisjoint(edit)]
            edits.append(joined)
        return edits

    @cached_property
    def edited(self) -> set[str]:
        return {key for edit in self.edits for key in edit}

    @cached_property
    def subjects_of_edits(self) -> set[str]:
        """The corrected symbols that an edit touches: in their own definition, or in a disagreement about them."""
        return {
            subject
            for corrections in self.corrections.values()
            for disagreement, (subject, _) in corrections.items()
            if subject in self.edited or disagreement in self.edited
        }

    def reaches(self, edit: Edit, key: str) -> bool:
        return any(key in book.dependencies.reached_by(edit) for book in (self.old, self.new))

    def book(self, applied: frozenset[Edit]) -> Rulebook | None:
        """None if these edits give no rule set: it has a cycle, or a value varies by something that is not at hand."""
        if applied not in self._books:
            self._books[applied] = self._compiled(_Draft(self, applied))
        return self._books[applied]

    def inputs(self, applied: frozenset[Edit], old: Inputs, new: Inputs) -> Inputs:
        """Each input as it is read by the set that the draft takes it from."""
        draft = _Draft(self, applied)
        values = {}
        for book, inputs in ((self.new, new), (self.old, old)):
            for slot, value in inputs.values.items():
                if slot[0] not in self.edited or draft.source_of(slot[0]) is book:
                    values[slot] = value
        conditions = list(dict.fromkeys([*old.conditions, *new.conditions]))
        return replace(old, values=values, items=new.items | old.items, conditions=conditions)

    def bears_on_verdicts(self, key: str) -> bool:
        role = self.symbols[key].role
        if role is Role.DISAGREEMENT:
            return any(key in corrections for corrections in self.corrections.values())  # Others only give a note.
        return role not in _NO_PART_OF_A_VERDICT

    def one_sided_requirements(self, option: str) -> list[Reference[Truth]]:
        """Those that an option of both sets names in one of them, and that the other set lacks."""
        named: list[Node] = []
        for book in (self.old, self.new):
            definition = book.definitions[option]
            if isinstance(definition, Guard):
                named += definition.body.children()
        return [node for node in named if isinstance(node, Reference) and node.key in self.one_sided]

    def _edited_symbols(self) -> Iterator[str]:
        for key in filter(self.bears_on_verdicts, self.symbols):
            role = self.symbols[key].role
            if key in self.one_sided:
                if role in _ACT_BY_BEING_THERE:
                    yield key
                continue
            if not works_alike(*self._compared, key):
                yield key
            if role is Role.OPTION:
                yield from (requirement.key for requirement in self.one_sided_requirements(key))

    def _edited_structure(self) -> Iterator[str]:
        before, after = self.old.declared, self.new.declared
        if list(before.categories) != list(after.categories):
            yield CATEGORIES
        for name, condition in after.conditions.items():
            if name in before.conditions and condition_text(before.conditions[name]) != condition_text(condition):
                yield condition_key(name)

    def _changes_type(self, key: str) -> bool:
        if key not in self.old.symbols or key not in self.new.symbols:
            return False
        before, after = self.old.symbols[key], self.new.symbols[key]
        return any(getattr(before, name) != getattr(after, name) for name in ("unit", "kind", "or_none", "choices"))

    def _users_of(self, key: str) -> set[str]:
        """The symbols that name it, themselves or by way of one-sided symbols."""
        users = set()
        for rules in self._compared:
            one_sided = {own: rules.definitions[own] for own in self.one_sided if own in rules.symbols}
            between = Dependencies(one_sided, {}).reached_by([key])
            users |= rules.dependencies.users_of([key, *between])
        return users

    @cached_property
    def _unedited(self) -> Dependencies:
        """The graph of the draft with no edit. That of any other draft is quickly made from it."""
        return Dependencies(_Draft(self, frozenset()).definitions(), {})

    def _compiled(self, draft: _Draft) -> Rulebook | None:
        definitions = draft.definitions()
        before = self._unedited.definitions
        changed = [key for key, definition in definitions.items() if before.get(key) is not definition]
        dependencies = self._unedited.edited(definitions, {}, changed)
        order = dependencies.order(definitions)
        if order is None:
            return None
        ordered = {key: definitions[key] for key in order}
        declared = draft.declarations()
        try:
            axes = axes_of(ordered, declared)
        except InputError:
            return None
        return replace(self.old, declared=declared, definitions=ordered, axes=axes, dependencies=dependencies)


class _Draft:
    """Takes each symbol from the old set or the new, for one choice of edits."""

    def __init__(self, drafts: PartialDrafts, applied: frozenset[Edit]) -> None:
        self.drafts = drafts
        self.applied = {key for edit in applied for key in edit}

    def source_of(self, key: str) -> Rulebook:
        old, new = self.drafts.old, self.drafts.new
        if key in self.drafts.one_sided:
            return new if key in new.symbols else old
        return new if key in self.applied else old

    def _is_in_force(self, key: str) -> bool:
        """What is added counts once its edit is applied, and what is removed counts until then."""
        if key not in self.drafts.one_sided:
            return True
        if key in self.drafts.new.symbols:
            return key in self.applied
        return key not in self.applied

    @cached_property
    def sources(self) -> dict[str, Rulebook]:
        """The set that each of the draft's symbols comes from."""
        return {
            key: self.source_of(key)
            for key, symbol in self.drafts.symbols.items()
            if self.drafts.bears_on_verdicts(key) and (symbol.role not in _ACT_BY_BEING_THERE or self._is_in_force(key))
        }

    def definitions(self) -> dict[str, Node]:
        definitions = {key: book.definitions[key] for key, book in self.sources.items()}
        for key in self.sources:
            if self.drafts.symbols[key].role is Role.OPTION and key not in self.drafts.one_sided:
                definitions[key] = self._with_requirements_in_force(key, definitions[key])
        corrections = self._corrections_in_force()
        for subject in self.drafts.subjects_of_edits:
            definitions |= self._with_corrections(subject, corrections.get(subject, []))
        return definitions

    def _with_requirements_in_force(self, key: str, option: Node) -> Node:
        if not (isinstance(option, Guard) and isinstance(option.body, Logic)):
            return option
        named = dict.fromkeys([*option.body.operands, *self.drafts.one_sided_requirements(key)])
        required = tuple(node for node in named if all(map(self._is_in_force, keys_in(node))))
        return replace(option, body=Logic("and", required))

    def _corrections_in_force(self) -> dict[str, list[Correction]]:
        """By the key of the symbol that they correct."""
        by_subject: dict[str, list[Correction]] = {}
        for key, book in self.sources.items():
            if key in self.drafts.corrections[book]:
                subject, correction = self.drafts.corrections[book][key]
                by_subject.setdefault(subject, []).append(correction)
        return by_subject

    def _with_corrections(self, subject: str, corrections: list[Correction]) -> dict[str, Node]:
        """A symbol and the disagreements about it hold each other, so their definitions are put together anew."""
        body = uncorrected(self.sources[subject].definitions[subject])
        definitions = {}
        rebuilt = []
        for correction in corrections:
            key = correction.disagreement.key
            definitions[key] = _resting_on(body, self.sources[key].definitions[key])
            result = replace(correction.result, body=_resting_on(body, correction.result.body))
            rebuilt.append(replace(correction, result=result))
        definitions[subject] = Corrected(body, tuple(rebuilt)) if rebuilt else body
        return definitions

    def declarations(self) -> Declarations:
        before, after = self.drafts.old.declared, self.drafts.new.declared
        symbols = {key: book.symbols[key] for key, book in self.sources.items()}
        options = [symbol for symbol in symbols.values() if symbol.role is Role.OPTION]
        inputs = [symbol.key for symbol in symbols.values() if symbol.role is Role.INPUT]
        conditions = {**after.conditions, **before.conditions}
        for name, condition in after.conditions.items():
            if condition_key(name) in self.applied:
                conditions[name] = condition
        return replace(
            before,
            symbols=symbols,
            options={option.name: self.sources[option.key].declared.options[option.name] for option in options},
            inputs={key: self.sources[key].declared.inputs[key] for key in inputs},
            lists={**after.lists, **before.lists},
            categories=after.categories if CATEGORIES in self.applied else before.categories,
            conditions=conditions,
        )


def _resting_on(body: Node, node: Node) -> Node:
    """A formula of a disagreement, in which the symbol that it is about has the definition `body`."""
    if isinstance(node, Uncorrected):
        return replace(node, body=body)
    return with_children(node, lambda child: _resting_on(body, child))

"""Laying an edition or a draft over the rules that it extends. The base is copied where it changes, never altered."""

from __future__ import annotations

import re
from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass, field
from typing import TypeAlias

from .._base.clauses import is_within
from .._base.errors import InputError, Problem, Where, did_you_mean
from .._language.registry import defining_keys
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence, Text
from .removals import NAMED_ELSEWHERE, label, settled

Rules: TypeAlias = AnyMapping[str, Mapping]

REMOVE, ADD = "remove", "add"
USER = "user"
_INDENT = "If the lines below belong to it, check their indentation: they must begin further right."
SYMBOL_SECTIONS = (
    "inputs",
    "coefficients",
    "quantities",
    "requirements",
    "scope",
    "contradictions",
    "disagreements",
    "options",
    "notices",
)
STRUCTURE_SECTIONS = ("for_each", "categories", "conditions", "condition_sets", "lists")
PROSE = {"meaning", "title", "reading", "source", "equation", "summary", "intended"}
# An entry is defined by just one key of a family, so a new one displaces the old.
RIVALS = (
    set(defining_keys()),
    {"check", "all_of", "any_of", "use"},
)


@dataclass(frozen=True, slots=True)
class Alteration:
    """A change that no symbol carries the evidence for, such as a removal. It bears on every verdict."""

    clause: str
    what: str
    evidence: str
    where: Where


@dataclass
class Overlay:
    """`evidence` is that of a change that states none. Unless `trusted`, stated evidence is overruled too."""

    laid: dict[str, Mapping]
    evidence: str
    trusted: bool
    alterations: list[Alteration] = field(default_factory=list)
    removed: dict[str, Where] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.extends = bool(self.laid)

    @property
    def rules(self) -> dict[str, Mapping]:
        """The result, once every patch is applied."""
        return settled(self.laid, self.removed)

    def apply(self, clause: str, patch: Node) -> None:
        old = self.laid.get(clause)
        if old is None and (patch == REMOVE or (self.extends and isinstance(patch, Mapping) and "title" not in patch)):
            raise InputError(Problem(patch.where, clause, "there is no such rule", self._rule_hint(clause)))
        if patch == REMOVE:
            del self.laid[clause]
            self.alterations.append(Alteration(clause, "the rule is removed", self.evidence, patch.where))
        elif not isinstance(patch, Mapping):
            remedy = f"Give its keys, or the word {REMOVE}. {_INDENT}"
            raise InputError(Problem(patch.where, clause, "this is not a rule", remedy))
        elif old is None:
            rule = Mapping({"clause": Text(clause, patch.where, quoted=True), **patch}, patch.where)
            self.laid[clause] = self._stamped(rule, Mapping((), patch.where), patch, clause, is_new=True)
        else:
            patch = self._in_full(patch, old, clause)
            # The rule's own evidence stays with the entries that the patch leaves alone.
            changes = Mapping({key: node for key, node in patch.items() if key != "evidence"}, patch.where)
            self.laid[clause] = self._stamped(merged(old, changes), old, patch, clause, is_new=False)
        if old is not None:
            self._note_removals(old, self.laid.get(clause, Mapping((), patch.where)), patch)

    def set_coefficient(self, name: str, value: Node) -> None:
        name, cell = name_and_cell(name)
        owners = self._owners(name, "coefficients")
        if len(owners) > 1:
            found = f"clauses {' and '.join(owners)} each have a coefficient of this name"
            raise InputError(Problem(value.where, name, found, "Set it in a draft, under `rules` and its clause."))
        if not owners:
            raise InputError(Problem(value.where, name, "there is no such coefficient", self._coefficient_hint(name)))
        by = entries.words(entries.mapping(entries.mapping(self.laid[owners[0]], "coefficients"), name), "by")
        if by and len(cell) > len(by):
            remedy = f"Name a cell as in {'.'.join([name, *map(str.upper, by)])}."
            raise InputError(Problem(value.where, name, f"this table goes by {' and '.join(by)} only", remedy))
        for key in reversed(["values", *cell] if cell else []):
            value = Mapping({key: value}, value.where)
        self.apply(owners[0], Mapping({"coefficients": Mapping({name: value}, value.where)}, value.where))

    def _note_removals(self, old: Mapping, new: Mapping, patch: Node) -> None:
        for section in NAMED_ELSEWHERE:
            lines: dict[str, Node] = entries.mapping(patch, section) if isinstance(patch, Mapping) else {}
            for name in entries.mapping(old, section).keys() - entries.mapping(new, section).keys():
                self.removed[label(section, name)] = lines.get(name, patch).where

    def _owners(self, name: str, section: str) -> list[str]:
        return [clause for clause, rule in self.laid.items() if name in entries.mapping(rule, section)]

    def _coefficient_hint(self, name: str) -> str:
        if owners := self._owners(name, "quantities"):
            return f'It is a formula: change it in a draft, under rules: "{owners[0]}": quantities:.'
        if self._owners(name, "inputs"):
            return "It is an input: give it in the boat file."
        known = [key for rule in self.laid.values() for key in entries.mapping(rule, "coefficients")]
        return did_you_mean(name, known) or "`righting rules show CLAUSE` names a clause's coefficients."

    def _rule_hint(self, clause: str) -> str:
        above = [known for known in self.laid if is_within(clause, known)]
        below = [known for known in self.laid if is_within(known, clause)]
        near = f"It is part of rule {above[-1]}." if above else did_you_mean(clause, self.laid)
        near = f"Name its rules one by one: {', '.join(below)}." if below else near
        return f"{near} `righting rules list` names the rules; a new one needs a `title`.".strip()

    def _in_full(self, patch: Mapping, old: Mapping, clause: str) -> Mapping:
        """The patch, with each bare number or formula under its key."""
        full = Mapping(patch, patch.where)
        for section, spelt_out in (("coefficients", _coefficient), ("quantities", _quantity)):
            known, changes = entries.mapping(old, section), Mapping(entries.mapping(patch, section), patch.where)
            for name, change in changes.items():
                if name in known and change != REMOVE:
                    changes[name] = spelt_out(name, entries.mapping(known, name), change)
                elif change != REMOVE and not (self.trusted or (isinstance(change, Mapping) and "meaning" in change)):
                    # Otherwise a misspelt name would be a new symbol that nothing uses, and the edit would be lost.
                    elsewhere = self._owners(name, section)
                    near = f"It is in rule {elsewhere[0]}." if elsewhere else did_you_mean(name, known)
                    if any(name in entries.mapping(known, other) for other in changes):
                        near = "If it belongs to the entry above, check its indentation."
                    found, remedy = f"rule {clause} has no such entry", f"{near} A new one needs a `meaning`."
                    raise InputError(Problem(changes.where_of(name), name, found, remedy.strip()))
            if changes:
                full[section] = changes
        return full

    def _stamped(self, rule: Mapping, old: Mapping, patch: Mapping, clause: str, is_new: bool) -> Mapping:
        evidence = entries.text(patch, "evidence", self.evidence) if self.trusted else self.evidence
        for section in SYMBOL_SECTIONS:
            stamps: dict[str, Node] = {}
            for name, change in entries.section(patch, section):
                if entries.mapping(patch, section)[name] == REMOVE:
                    self.alterations.append(Alteration(clause, f"{name} is removed", evidence, name.where))
                elif (set(change) - PROSE or is_new) and not (self.trusted and "evidence" in change):
                    stamp: dict[str, Node] = {"evidence": Text(evidence, name.where)}
                    if "source" not in change and name in entries.mapping(old, section):
                        stamp["source"] = patch.get("source", Text("", name.where, quoted=True))
                    stamps[name] = Mapping(stamp, change.where)
            if stamps:
                rule = merged(rule, Mapping({section: Mapping(stamps, patch.where)}, patch.where))
        # A new rule of the user's can also bear on the old ones, through its conditions and categories.
        if not is_new or (not self.trusted and self.extends):
            changed = (key for key in (*STRUCTURE_SECTIONS, *SYMBOL_SECTIONS) if key in patch)
            self.alterations += [
                Alteration(clause, f"{key} is changed", evidence, patch.where_of(key))
                for key in changed
                if (key in STRUCTURE_SECTIONS and not (is_new and key == "for_each")) or patch[key] == REMOVE
            ]
        return rule


def name_and_cell(name: str) -> tuple[str, list[str]]:
    """A table's cell is named as in `STIX_R.A`, or as in `STIX_R[A]`, where it may hold a point."""
    coefficient, *cell = [step.strip("[] ") for step in re.findall(r"\[[^\]]*\]|[^.\[]+", name)] or [name]
    return coefficient, cell


def _quantity(name: str, old: Mapping, change: Node) -> Mapping:
    return entries.as_mapping(change, "formula")


def _coefficient(name: str, old: Mapping, change: Node) -> Mapping:
    if not (isinstance(change, Mapping) and {"value", "values", "by", "unit", "evidence", *PROSE} & set(change)):
        change = Mapping({"values" if isinstance(change, Mapping) else "value": change}, change.where)
    if isinstance(value := change.get("value"), Text) and value.is_null:
        remedy = f"Give a number, or the word unknown. {_INDENT}"
        raise InputError(Problem(value.where, name, "no value is given", remedy))
    if "by" in old and "by" not in change and change.get("value", "unknown") != "unknown":
        cell = f"{name}.{next(iter(entries.mapping(old, 'values')), 'KEY')}"
        raise InputError(Problem(change.where, name, "this coefficient is a table", f"Set one cell, as in {cell}."))
    if "values" in change and "by" not in (*old, *change):
        raise InputError(Problem(change.where, name, "this coefficient is not a table", "Give one number."))
    return change


def merged(old: Mapping, patch: Mapping, depth: int = 0) -> Mapping:
    """Mappings merge key by key. A text or a list replaces the old one whole, and `remove` deletes it."""
    result = Mapping(old, old.where)
    for family in RIVALS if depth >= 2 else ():
        for key in family - set(patch) if family & set(patch) else ():
            result.pop(key, None)
    for key, node in patch.items():
        if node == REMOVE:
            if result.pop(key, None) is None:
                raise InputError(Problem(node.where, key, "there is no such key to remove", did_you_mean(key, old)))
        elif isinstance(node, Text) and node.is_null and key in old:
            remedy = f"Give it, or write {REMOVE}. {_INDENT}"
            raise InputError(Problem(patch.where_of(key), key, "nothing is given", remedy))
        elif isinstance(node, Mapping) and isinstance(before := result.get(key), Mapping):
            result[key] = merged(before, node, depth + 1)
        elif isinstance(node, Mapping) and isinstance(listed := result.get(key), Sequence):
            result[key] = _edited(listed, node, key, depth + 1)
        else:
            result[key] = node
    return result


def _edited(old: Sequence, patch: Mapping, key: str, depth: int) -> Sequence:
    """A list whose items are changed or removed by position, from 1, or by name. `add` appends to it."""
    items: dict[str, Node] = {str(position): item for position, item in enumerate(old, start=1)}
    named = {str(item): position for position, item in items.items() if isinstance(item, Text)}
    added: list[Node] = []
    for name, node in patch.items():
        position = named.get(name, name)
        if name == ADD:
            added = list(node) if isinstance(node, Sequence) else [node]
        elif position not in items:
            remedy = f"{did_you_mean(name, named)} Name an item, number it from 1 to {len(old)}, or use `{ADD}`."
            raise InputError(Problem(patch.where_of(name), key, f"the list has no item {name}", remedy.strip()))
        elif node == REMOVE:
            del items[position]
        elif isinstance(node, Mapping) and isinstance(before := items[position], Mapping):
            items[position] = merged(before, node, depth + 1)
        else:
            items[position] = node
    return Sequence([*items.values(), *added], patch.where)

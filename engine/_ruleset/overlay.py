"""Laying an edition or a draft over the rules that it extends. The base is copied where it changes, never altered."""

from __future__ import annotations

from dataclasses import dataclass, field

from .._errors import InputError, Problem, Where, did_you_mean
from .._reading.document import Mapping, Node, Text
from . import entries

REMOVE = "remove"
SYMBOL_SECTIONS = (
    "inputs",
    "coefficients",
    "quantities",
    "requirements",
    "scope",
    "contradictions",
    "options",
    "notices",
)
STRUCTURE_SECTIONS = ("for_each", "categories", "conditions", "condition_sets", "lists")
PROSE = {"meaning", "title", "reading", "source", "equation", "summary"}
# An entry is defined by just one key of a family, so a new one displaces the old.
RIVALS = (
    {"formula", "cases", "first_of", "greatest_of", "least_of", "values", "value"},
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

    rules: dict[str, Mapping]
    evidence: str
    trusted: bool
    alterations: list[Alteration] = field(default_factory=list)

    def apply(self, clause: str, patch: Node) -> None:
        old = self.rules.get(clause)
        if patch == REMOVE and old is not None:
            del self.rules[clause]
            self.alterations.append(Alteration(clause, "the rule is removed", self.evidence, patch.where))
        elif patch == REMOVE:
            remedy = did_you_mean(clause, self.rules) or "`righting rules list` names the rules."
            raise InputError(Problem(patch.where, clause, "there is no such rule to remove", remedy))
        elif not isinstance(patch, Mapping):
            raise InputError(Problem(patch.where, clause, "this is not a rule", "Give its keys, or the word remove."))
        elif old is None:
            rule = Mapping({"clause": Text(clause, patch.where, quoted=True), **patch}, patch.where)
            self.rules[clause] = self._stamped(rule, Mapping((), patch.where), patch, clause, is_new=True)
        else:
            # The rule's own evidence stays with the entries that the patch leaves alone.
            changes = Mapping({key: node for key, node in patch.items() if key != "evidence"}, patch.where)
            self.rules[clause] = self._stamped(merged(old, changes), old, patch, clause, is_new=False)

    def set_coefficient(self, name: str, value: Node) -> None:
        owners = {key: clause for clause, rule in self.rules.items() for key in entries.mapping(rule, "coefficients")}
        if name not in owners:
            remedy = did_you_mean(name, owners) or "`righting rules show CLAUSE` names a clause's coefficients."
            raise InputError(Problem(value.where, name, "there is no such coefficient", remedy))
        old = entries.mapping(entries.mapping(self.rules[owners[name]], "coefficients"), name)
        if not (isinstance(value, Mapping) and {"value", "values", "evidence", "source"} & set(value)):
            value = Mapping({"values" if isinstance(value, Mapping) else "value": value}, value.where)
        if "by" in old and value.get("value", "unknown") != "unknown":
            cell = f"{name}.{next(iter(entries.mapping(old, 'values')), 'KEY')}"
            raise InputError(Problem(value.where, name, "this coefficient is a table", f"Set one cell, as in {cell}."))
        if "by" not in old and "values" in value:
            raise InputError(Problem(value.where, name, "this coefficient is not a table", "Give one number."))
        coefficients = Mapping({name: value}, value.where)
        self.apply(owners[name], Mapping({"coefficients": coefficients}, value.where))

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
        if not is_new:
            changed = (key for key in (*STRUCTURE_SECTIONS, *SYMBOL_SECTIONS) if key in patch)
            self.alterations += [
                Alteration(clause, f"{key} is changed", evidence, patch.where_of(key))
                for key in changed
                if key in STRUCTURE_SECTIONS or patch[key] == REMOVE
            ]
        return rule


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
        elif isinstance(node, Mapping) and isinstance(before := result.get(key), Mapping):
            result[key] = merged(before, node, depth + 1)
        else:
            result[key] = node
    return result

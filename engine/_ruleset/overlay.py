"""Laying an edition or a draft over the rules that it extends, and marking what it changes with its evidence."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from .._base.clauses import is_within
from .._base.errors import InputError, Problem, Unreadable, Where, did_you_mean, located
from .._reading import entries
from .._reading.nodes import Mapping, Node, Text
from .addresses import COEFFICIENTS, Owner, find_number, has_owner, is_address
from .merging import CHECK_THE_INDENTATION, REMOVE, merged
from .new_numbers import NewNumber, text_at, with_new_numbers
from .removals import Removals
from .renumbering import renumbered
from .sections import PROSE, STRUCTURE_SECTIONS, SYMBOL_SECTIONS, Rules

USER = "user"
"""The evidence of whatever a user's own files change."""

_KEYS_OF_A_COEFFICIENT = {"value", "values", "by", "unit", "evidence", *PROSE}


@dataclass(frozen=True, slots=True)
class Alteration:
    """A change that no symbol carries the evidence for, such as a removal. It bears on every verdict."""

    clause: str
    what: str
    evidence: str
    where: Where


class Overlay:
    """Gathers the changes to some rules.

    `evidence` is that of a change that states none. Unless the files are `trusted`, it overrules what they state too.
    """

    def __init__(self, base: Rules, evidence: str, trusted: bool) -> None:
        self.evidence = evidence
        self.trusted = trusted
        self.alterations: list[Alteration] = []
        self.removals = Removals()
        self._has_base = bool(base)
        self._rules = dict(base)
        self._new_clauses: dict[str, Text] = {}

    def result(self) -> dict[str, Mapping]:
        """The rules, once every patch is applied. Raises InputError if one still uses something that was removed."""
        return renumbered(self.removals.settle(self._rules, self.evidence), self._new_clauses)

    def moves(self) -> dict[str, str]:
        """The new clause of every rule, by its old one. It is empty if no rule is renumbered."""
        if not self._new_clauses:
            return {}
        return {clause: str(self._new_clauses.get(clause, clause)) for clause in self._rules}

    def apply(self, clause: str, patch: Node) -> None:
        """Adds, changes or removes the rule for one clause."""
        if patch == REMOVE:
            self._remove_rule(clause, patch.where)
        elif not isinstance(patch, Mapping):
            remedy = f"Give its keys, or the word {REMOVE}. {CHECK_THE_INDENTATION}"
            raise InputError(Problem(patch.where, clause, "this is not a rule", remedy))
        elif clause in self._rules:
            self._change_rule(clause, patch)
        else:
            self._add_rule(clause, patch)

    def set_numbers(
        self, settings: Iterable[tuple[str, Node]], addressed: Rules, earlier: Iterable[NewNumber] = ()
    ) -> list[NewNumber]:
        """Sets coefficients by their names, and other numbers by their addresses in the rules that are `addressed`.

        Gives the numbers of formulas that now differ from those rules. `earlier` are those that did before.
        """
        new: dict[object, NewNumber] = {}
        for name, value in settings:
            if not self._is_address(name):
                self._set_coefficient(name, value)
                continue
            with located(value.where, name):
                number = find_number(addressed, name)
                if number.owner.section == COEFFICIENTS:
                    clause = self._clause_of_coefficient(number.owner.name, value.where, within=number.owner.rule)
                    self._set_cell(clause, number.owner.name, list(map(str, number.steps[1:])), value)
                elif number.place in new:
                    raise Unreadable("this number is set twice", "Keep one.")
                else:
                    new[number.place] = NewNumber.of(number, value)
        every = list(({change.old.place: change for change in earlier} | new).values())
        for owner in dict.fromkeys(change.old.owner for change in new.values()):
            if not earlier:
                self._refuse_if_rewritten([change for change in new.values() if change.old.owner == owner])
            self._put_numbers(owner, [change for change in every if change.old.owner == owner])
        return every

    def _is_address(self, name: str) -> bool:
        """A table may have a row that is called like a limit."""
        is_cell = "@" not in name and self._clauses_with(name_and_cell(name)[0], COEFFICIENTS)
        return is_address(name) and not is_cell

    def _refuse_if_rewritten(self, changes: list[NewNumber]) -> None:
        """An address is that of the base, so it could miss its mark in a formula that the draft also changes."""
        for old, _, where in changes:
            entry = old.owner.entry_in(self._rules) if old.owner.rule in self._rules else None
            if text_at(entry, old.steps) is not old.text:
                found = "the draft also changes, moves or removes the formula that holds this number"
                raise InputError(Problem(where, old.address, found, "Make the whole change under `rules`."))

    def _put_numbers(self, owner: Owner, changes: list[NewNumber]) -> None:
        patch = with_new_numbers(owner.entry_in(self._rules), changes)
        for key in (owner.name, owner.section):
            patch = Mapping({key: patch}, patch.where)
        self._change_rule(owner.rule, patch)

    def _set_coefficient(self, name: str, value: Node) -> None:
        """`name` may be that of a table's cell."""
        name, cell = name_and_cell(name)
        self._set_cell(self._clause_of_coefficient(name, value.where), name, cell, value)

    def _set_cell(self, clause: str, name: str, cell: list[str], value: Node) -> None:
        where = value.where
        coefficient = entries.mapping(entries.mapping(self._rules[clause], "coefficients"), name)
        by = entries.words(coefficient, "by")
        if by and len(cell) > len(by):
            remedy = f"Name a cell as in {'.'.join([name, *map(str.upper, by)])}."
            raise InputError(Problem(where, name, f"this table goes by {' and '.join(by)} only", remedy))
        if cell:
            for key in reversed(["values", *cell]):
                value = Mapping({key: value}, where)
        self._change_rule(clause, Mapping({"coefficients": Mapping({name: value}, where)}, where))

    def _remove_rule(self, clause: str, where: Where) -> None:
        if clause not in self._rules:
            raise self._no_such_rule(clause, where)
        self.removals.note_rule(clause, self._rules.pop(clause), where)
        self.alterations.append(Alteration(clause, "the rule is removed", self.evidence, where))

    def _add_rule(self, clause: str, patch: Mapping) -> None:
        if self._has_base and "title" not in patch:
            raise self._no_such_rule(clause, patch.where)  # It is more likely a mistyped clause than a new one.
        rule = Mapping({"clause": Text(clause, patch.where, quoted=True), **patch}, patch.where)
        self._rules[clause] = self._stamped(rule, patch, old=None)
        self._note_removed_entries(clause, patch)
        # A new rule of the user's can also bear on the old ones, through its conditions and categories.
        if self._has_base and not self.trusted:
            self._note_changed_sections(clause, patch, is_new=True)

    def _change_rule(self, clause: str, patch: Mapping) -> None:
        old = self._rules[clause]
        patch = self._in_full(clause, patch)
        # The rule's own evidence stays with the entries that the patch leaves alone. What it borrows is in it by now.
        changes = {key: node for key, node in patch.items() if key not in ("evidence", "based_on", "clause")}
        if entries.text(patch, "clause", clause) != clause:
            self._new_clauses[clause] = Text(entries.text(patch, "clause"), patch.where_of("clause"), quoted=True)
        rule = merged(old, Mapping(changes, patch.where))
        if "based_on" in patch:
            rule["based_on"] = patch["based_on"]
        self._rules[clause] = self._stamped(rule, patch, old)
        self._note_removed_entries(clause, patch)
        self._note_changed_sections(clause, patch, is_new=False)
        self.removals.note_entries(old, rule, patch)

    def _in_full(self, clause: str, patch: Mapping) -> Mapping:
        """The patch, with each bare number or formula under its key."""
        full = Mapping(patch, patch.where)
        for section in ("coefficients", "quantities"):
            known = entries.mapping(self._rules[clause], section)
            changes = Mapping(entries.mapping(patch, section), patch.where)
            for name, change in changes.items():
                if change == REMOVE:
                    continue
                if name not in known:
                    self._check_new_entry(clause, section, name, changes)
                elif section == "coefficients":
                    changes[name] = _coefficient_in_full(name, entries.mapping(known, name), change)
                else:
                    changes[name] = entries.as_mapping(change, "formula")
            if changes:
                full[section] = changes
        return full

    def _check_new_entry(self, clause: str, section: str, name: str, changes: Mapping) -> None:
        """A misspelt name would otherwise be a new symbol that nothing uses, and the edit would be lost."""
        if self.trusted or "meaning" in entries.mapping(changes, name):
            return
        known = entries.mapping(self._rules[clause], section)
        elsewhere = self._clauses_with(name, section)
        if any(name in entries.mapping(known, other) for other in changes):
            hint = "If it belongs to the entry above, check its indentation."
        elif elsewhere:
            hint = f"It is in rule {elsewhere[0]}."
        else:
            hint = did_you_mean(name, known)
        remedy = f"{hint} A new one needs a `meaning`.".strip()
        raise InputError(Problem(changes.where_of(name), name, f"rule {clause} has no such entry", remedy))

    def _evidence_of(self, patch: Mapping) -> str:
        return entries.text(patch, "evidence", self.evidence) if self.trusted else self.evidence

    def _stamped(self, rule: Mapping, patch: Mapping, old: Mapping | None) -> Mapping:
        """The rule, with the patch's evidence on each entry whose working it has changed."""
        for section in SYMBOL_SECTIONS:
            if section not in patch:
                continue
            stamps: dict[str, Node] = {}
            for name, change in entries.section(patch, section):
                if self._needs_stamp(entries.mapping(patch, section)[name], is_new=old is None):
                    stamp = Mapping({"evidence": Text(self._evidence_of(patch), name.where)}, change.where)
                    # The old source speaks for the old value only.
                    if old is not None and name in entries.mapping(old, section) and "source" not in change:
                        stamp["source"] = patch.get("source", Text("", name.where, quoted=True))
                    stamps[name] = stamp
            if stamps:
                rule = merged(rule, Mapping({section: Mapping(stamps, patch.where)}, patch.where))
        return rule

    def _needs_stamp(self, change: Node, is_new: bool) -> bool:
        if change == REMOVE:
            return False
        keys = entries.as_mapping(change, "meaning").keys()
        if self.trusted and "evidence" in keys:
            return False
        return is_new or not keys <= PROSE

    def _note_removed_entries(self, clause: str, patch: Mapping) -> None:
        for section in SYMBOL_SECTIONS:
            changes = entries.mapping(patch, section)
            for name, change in changes.items():
                if change == REMOVE:
                    what = f"{name} is removed"
                    self.alterations.append(Alteration(clause, what, self._evidence_of(patch), changes.where_of(name)))

    def _note_changed_sections(self, clause: str, patch: Mapping, is_new: bool) -> None:
        sections = [key for key in STRUCTURE_SECTIONS if key in patch]
        if is_new and "for_each" in sections:
            sections.remove("for_each")  # It bears only on the new rule's own symbols.
        sections += [key for key in SYMBOL_SECTIONS if patch.get(key) == REMOVE]
        for key in sections:
            what = f"{key} is changed"
            self.alterations.append(Alteration(clause, what, self._evidence_of(patch), patch.where_of(key)))

    def _clauses_with(self, name: str, section: str) -> list[str]:
        rules = self._rules.items()
        return [clause for clause, rule in rules if section in rule and name in entries.mapping(rule, section)]

    def _clause_of_coefficient(self, name: str, where: Where, within: str = "") -> str:
        clauses = [clause for clause in self._clauses_with(name, COEFFICIENTS) if within in ("", clause)]
        if not clauses:
            raise InputError(Problem(where, name, "there is no such coefficient", self._coefficient_hint(name)))
        if len(clauses) > 1:
            found = f"clauses {' and '.join(clauses)} each have a coefficient of this name"
            raise InputError(Problem(where, name, found, f"Say which, as in {clauses[0]}:{name}."))
        return clauses[0]

    def _coefficient_hint(self, name: str) -> str:
        if clauses := self._clauses_with(name, "quantities"):
            return (
                f"It is a formula: `righting rules numbers {name}` gives the address of each number in it. "
                f'To rewrite it, use a draft, under rules: "{clauses[0]}": quantities:.'
            )
        if self._clauses_with(name, "inputs"):
            return "It is an input: give it in the boat file."
        if has_owner(self._rules, name):
            return f"`righting rules numbers {name}` gives the address of each number in it."
        known = [key for rule in self._rules.values() for key in entries.mapping(rule, "coefficients")]
        return did_you_mean(name, known) or "`righting rules show CLAUSE` names a clause's coefficients."

    def _no_such_rule(self, clause: str, where: Where) -> InputError:
        above = [known for known in self._rules if is_within(clause, known)]
        below = [known for known in self._rules if is_within(known, clause)]
        if below:
            hint = f"Name its rules one by one: {', '.join(below)}."
        elif above:
            hint = f"It is part of rule {above[-1]}."
        else:
            hint = did_you_mean(clause, self._rules)
        remedy = f"{hint} `righting rules list` names the rules; a new one needs a `title`.".strip()
        return InputError(Problem(where, clause, "there is no such rule", remedy))


def name_and_cell(name: str) -> tuple[str, list[str]]:
    """A table's cell is named as in `STIX_R.A`, or as in `STIX_R[A]`, where it may hold a point."""
    steps = [step.strip("[] ") for step in re.findall(r"\[[^\]]*\]|[^.\[]+", name)]
    if not steps:
        return name, []
    return steps[0], steps[1:]


def _coefficient_in_full(name: str, old: Mapping, change: Node) -> Mapping:
    """A bare number is short for `value`, and a bare table for `values`."""
    if not isinstance(change, Mapping):
        change = Mapping({"value": change}, change.where)
    elif _KEYS_OF_A_COEFFICIENT.isdisjoint(change):
        change = Mapping({"values": change}, change.where)
    value = change.get("value", "unknown")
    if isinstance(value, Text) and value.is_null:
        remedy = f"Give a number, or the word unknown. {CHECK_THE_INDENTATION}"
        raise InputError(Problem(value.where, name, "no value is given", remedy))
    if "by" in old and "by" not in change and value != "unknown":
        first_cell = next(iter(entries.mapping(old, "values")), "KEY")
        remedy = f"Set one cell, as in {name}.{first_cell}."
        raise InputError(Problem(change.where, name, "this coefficient is a table", remedy))
    if "values" in change and "by" not in old and "by" not in change:
        raise InputError(Problem(change.where, name, "this coefficient is not a table", "Give one number."))
    return change

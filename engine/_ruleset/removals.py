"""What follows when an edition or a draft removes something that other rules name."""

from __future__ import annotations

from collections.abc import Iterator
from collections.abc import Mapping as AnyMapping
from typing import TypeAlias

from .._base.errors import InputError, Problem, Where
from .._language.tree import OPTION
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence, Text
from .sections import VALUE_SECTIONS, Rules, label, names_in

_Gone: TypeAlias = AnyMapping[str, Where]
"""The label of each symbol that is gone, with the line that removed it."""

_SECTIONS_THAT_ARE_NAMED = (*VALUE_SECTIONS, "requirements", "options")
_SECTIONS_THAT_NEED_THEM = (*_SECTIONS_THAT_ARE_NAMED, "scope", "contradictions", "notices")


class Removals:
    """Gathers what the patches take out. Only when all are applied can it be seen what is gone and what has moved."""

    def __init__(self) -> None:
        self.symbols: dict[str, Where] = {}
        self._rules: dict[str, Mapping] = {}

    def note_rule(self, clause: str, rule: Mapping, where: Where) -> None:
        self._rules[clause] = rule
        self.symbols |= dict.fromkeys(_labels_in(rule), where)

    def note_entries(self, old: Mapping, new: Mapping, patch: Mapping) -> None:
        for section in _SECTIONS_THAT_ARE_NAMED:
            if section not in patch:
                continue
            changes = entries.mapping(patch, section)
            for name in entries.mapping(old, section).keys() - entries.mapping(new, section).keys():
                self.symbols[label(section, name)] = changes.get(name, patch).where

    def settle(self, rules: Rules, evidence: str) -> dict[str, Mapping]:
        """The rules, without the disagreements about what is gone, and with no option requiring it.

        Any other use of it is refused. A name that is declared again elsewhere has only moved. An option that loses a
        requirement takes the `evidence` of the patches.
        """
        settled = dict(rules)
        if not self.symbols:
            return settled
        for clause, removed_rule in self._rules.items():
            _hand_over(clause, removed_rule, settled)
        declared = _labels_in(*settled.values())
        gone = {name: where for name, where in self.symbols.items() if name not in declared}
        if not gone:
            return settled
        problems = [problem for clause, rule in settled.items() for problem in _remaining_uses(clause, rule, gone)]
        if problems:
            raise InputError(*problems)
        return {
            clause: _not_requiring(_without_disagreements(rule, gone), gone, evidence)
            for clause, rule in settled.items()
        }


def _labels_in(*rules: Mapping) -> set[str]:
    return {
        label(section, name)
        for rule in rules
        for section in _SECTIONS_THAT_ARE_NAMED
        for name in entries.mapping(rule, section)
    }


def _uses_in(rule: Mapping) -> Iterator[tuple[str, str, set[str]]]:
    """The section and name of each entry, with the labels of all that it cannot do without."""
    for section in _SECTIONS_THAT_NEED_THEM:
        for name, entry in entries.section(rule, section):
            yield section, name, set(names_in(entry))


def _hand_over(clause: str, removed_rule: Mapping, rules: dict[str, Mapping]) -> None:
    """Moves each value that a removed rule lists under `kept_if_removed` to the first rule that still uses it."""
    for name in entries.words(removed_rule, "kept_if_removed"):
        users = (other for other, rule in rules.items() if any(name in used for _, _, used in _uses_in(rule)))
        heir = next(users, None)
        if heir is not None:
            _move_value(name, clause, removed_rule, heir, rules)


def _move_value(name: str, clause: str, removed_rule: Mapping, heir: str, rules: dict[str, Mapping]) -> None:
    """The values of the removed rule that it rests on go with it."""
    for section in VALUE_SECTIONS:
        entry = entries.mapping(removed_rule, section).get(name)
        if not isinstance(entry, Mapping) or name in _labels_in(*rules.values()):
            continue
        moved = Mapping({"clause": Text(clause, entry.where, quoted=True), **entry}, entry.where)
        if section != "coefficients":
            moved.setdefault("for_each", removed_rule.get("for_each", Text("boat", entry.where)))
        rules[heir] = _with_entries(rules[heir], section, {**entries.mapping(rules[heir], section), name: moved})
        for used in sorted(set(names_in(entry))):
            _move_value(used, clause, removed_rule, heir, rules)


def _remaining_uses(clause: str, rule: Mapping, gone: _Gone) -> Iterator[Problem]:
    for section, user, used in _uses_in(rule):
        for name in sorted(used & gone.keys()):
            if name.startswith(f"{OPTION} "):
                remedy = "Close it instead, with `open_to: false`."
            else:
                remedy = f'Under rules: "{clause}": {section}:, redefine {user} without it, or write `{user}: remove`.'
            yield Problem(gone[name], name, f"it is removed, but {user} in clause {clause} still uses it", remedy)


def _without_disagreements(rule: Mapping, gone: _Gone) -> Mapping:
    """Two facts cannot disagree once one of them is removed."""
    old = entries.mapping(rule, "disagreements")
    kept = {name: entry for name, entry in old.items() if gone.keys().isdisjoint(names_in(entry))}
    if len(kept) == len(old):
        return rule
    return _with_entries(rule, "disagreements", kept)


def _not_requiring(rule: Mapping, gone: _Gone, evidence: str) -> Mapping:
    """The rule, whose options no longer require what is gone."""
    changed: dict[str, Node] = {}
    for name, option in entries.section(rule, "options"):
        required = entries.items(option, "requires")
        kept = [item for item in required if not (isinstance(item, Text) and item in gone)]
        if len(kept) == len(required):
            continue
        if not kept:
            remedy = "Give it another requirement, or close it with `open_to: false`."
            where = gone[str(required[0])]
            raise InputError(Problem(where, label("options", name), "it would require nothing", remedy))
        where = option["requires"].where
        stamp = {"evidence": Text(evidence, where), "source": Text("", where, quoted=True)}
        changed[name] = Mapping({**option, "requires": Sequence(kept, where), **stamp}, option.where)
    if not changed:
        return rule
    return _with_entries(rule, "options", {**entries.mapping(rule, "options"), **changed})


def _with_entries(rule: Mapping, section: str, new_entries: AnyMapping[str, Node]) -> Mapping:
    return Mapping({**rule, section: Mapping(new_entries, entries.mapping(rule, section).where)}, rule.where)

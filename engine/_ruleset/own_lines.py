"""A draft's edit can break a shipped rule far away. The error is then given at the edit, which the user can mend."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from .._base.errors import Problem, Where
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence, Text
from . import catalogue
from .model import in_clause
from .sections import PROSE, STRUCTURE_SECTIONS, SYMBOL_SECTIONS, Rules, label, names_in

_NO_EDIT = {*PROSE, "evidence", "clause"}


def at_own_lines(problems: tuple[Problem, ...], rules: Rules) -> list[Problem]:
    """Each problem that lies in a shipped file is moved to the user's nearest edit, if there is any."""
    finder = _EditFinder(rules)
    moved = []
    for problem in problems:
        edit = finder.nearest_to(problem.key) if problem.where and _is_shipped(problem.where) else None
        moved.append(problem if edit is None else replace(problem, where=edit))
    return moved


def _is_shipped(where: Where) -> bool:
    return Path(where.file).is_relative_to(catalogue.folder())


class _EditFinder:
    """The rules may not compile, so it goes by the names in their text."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._by_name: dict[str, list[Mapping]] = {}
        self._by_key: dict[str, Mapping] = {}
        for clause, rule in rules.items():
            for section in SYMBOL_SECTIONS:
                for name, entry in entries.section(rule, section):
                    self._by_name.setdefault(label(section, name), []).append(entry)
                    for cited in (clause, entries.text(entry, "clause", clause)):
                        for spelling in (name, label(section, name), f"{section}.{name}"):
                            self._by_key[in_clause(cited, spelling)] = entry

    def nearest_to(self, key: str) -> Where | None:
        """An edit of the entry that an error names, or else of what it rests on, or else of the set's structure."""
        waiting = [entry for known, entry in self._by_key.items() if key == known or key.startswith(f"{known}.")]
        seen: set[str] = set()
        for entry in waiting:
            if edit := next(_edits_in(entry), None):
                return edit
            used = {*names_in(entry), *entries.words(entry, "requires")} - seen
            seen |= used
            waiting += [other for name in sorted(used) for other in self._by_name.get(name, ())]
        structure = [node for rule in self._rules.values() for key, node in rule.items() if key in STRUCTURE_SECTIONS]
        return next((edit for node in structure for edit in _edits_in(node)), None)


def _edits_in(node: Node) -> Iterator[Where]:
    """The user's lines within a node. An entry that has only lost a key still has the line of its new evidence."""
    if isinstance(node, Text):
        if not _is_shipped(node.where):
            yield node.where
    elif isinstance(node, Sequence):
        for item in node:
            yield from _edits_in(item)
        if not _is_shipped(node.where):
            yield node.where
    else:
        for key in [*(key for key in node if key not in _NO_EDIT), "evidence"]:
            if key in node:
                yield from _edits_in(node[key])

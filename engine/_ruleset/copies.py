"""An edited copy of a shipped folder. Like a draft, it is the user's only where it differs from the original."""

from __future__ import annotations

import json
from collections.abc import Iterator

from .._base.errors import Where
from .._reading import entries
from .._reading.document import plain
from .._reading.nodes import Mapping, Node
from .overlay import USER, Alteration
from .sections import PROSE, STRUCTURE_SECTIONS, SYMBOL_SECTIONS, Rules


def with_evidence_of(original: Rules, copy: Rules) -> dict[str, Mapping]:
    """The copy, in which each entry that works as in the original has the original's evidence."""
    rules = {clause: Mapping(rule, rule.where) for clause, rule in copy.items()}
    for clause in original.keys() & copy.keys():
        for section in SYMBOL_SECTIONS:
            before = entries.mapping(original[clause], section)
            after = entries.mapping(copy[clause], section)
            if after:
                restored = {name: _restored(entry, before.get(name)) for name, entry in after.items()}
                rules[clause][section] = Mapping(restored, after.where)
    return rules


def _restored(entry: Node, original: Node | None) -> Node:
    if isinstance(entry, Mapping) and isinstance(original, Mapping) and _working(entry) == _working(original):
        evidence = {key: original[key] for key in ("evidence", "source") if key in original}
        return Mapping({**entry, **evidence}, entry.where)
    return entry


def alterations_of(original: Rules, copy: Rules, manifest: Where) -> Iterator[Alteration]:
    """What the copy has taken out, or changed outside any symbol."""
    nothing = Mapping((), manifest)
    for clause in {**original, **copy}:
        if clause not in copy:
            yield Alteration(clause, "the rule is removed", USER, manifest)
            continue
        before = original.get(clause, nothing)
        after = copy[clause]
        for section in SYMBOL_SECTIONS:
            for name in entries.mapping(before, section):
                if name not in entries.mapping(after, section):
                    yield Alteration(clause, f"{name} is removed", USER, after.where)
        for key in STRUCTURE_SECTIONS:
            if as_ordered_text(before.get(key, nothing)) != as_ordered_text(after.get(key, nothing)):
                yield Alteration(clause, f"{key} is changed", USER, after.where_of(key))


def _working(entry: Mapping) -> dict[str, str]:
    """The keys that bear on its value."""
    return {key: as_ordered_text(node) for key, node in entry.items() if key not in PROSE and key != "evidence"}


def as_ordered_text(node: Node) -> str:
    """For comparing two nodes. Mappings are equal in any order, but that of the categories matters."""
    return json.dumps(plain(node))

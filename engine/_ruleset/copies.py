"""An edited copy of a shipped folder. Like a draft, it is the user's only where it differs from the original."""

from __future__ import annotations

import json
from collections.abc import Iterator
from collections.abc import Mapping as AnyMapping

from .._base.errors import Where
from .._reading import entries
from .._reading.document import plain
from .._reading.nodes import Mapping, Node
from .overlay import PROSE, STRUCTURE_SECTIONS, SYMBOL_SECTIONS, USER, Alteration

Rules = AnyMapping[str, Mapping]


def with_evidence_of(original: Rules, copy: Rules) -> dict[str, Mapping]:
    """The copy, in which each entry that works as in the original has the original's evidence."""
    rules = {clause: Mapping(rule, rule.where) for clause, rule in copy.items()}
    for clause in original.keys() & copy.keys():
        for section in SYMBOL_SECTIONS:
            before, after = entries.mapping(original[clause], section), entries.mapping(copy[clause], section)
            restored = {
                name: Mapping({**entry, **{key: was[key] for key in ("evidence", "source") if key in was}}, entry.where)
                for name, entry in after.items()
                if isinstance(entry, Mapping)
                and isinstance(was := before.get(name), Mapping)
                and _working(entry) == _working(was)
            }
            if restored:
                rules[clause][section] = Mapping({**after, **restored}, after.where)
    return rules


def alterations_of(original: Rules, copy: Rules, manifest: Where) -> Iterator[Alteration]:
    """What the copy has taken out, or changed outside any symbol."""
    nothing = Mapping((), manifest)
    for clause in {**original, **copy}:
        before, after = original.get(clause, nothing), copy.get(clause, nothing)
        if clause not in copy:
            yield Alteration(clause, "the rule is removed", USER, manifest)
            continue
        for section in SYMBOL_SECTIONS:
            gone = (name for name in entries.mapping(before, section) if name not in entries.mapping(after, section))
            yield from (Alteration(clause, f"{name} is removed", USER, after.where) for name in gone)
        for key in STRUCTURE_SECTIONS:
            if in_order(before.get(key, nothing)) != in_order(after.get(key, nothing)):
                yield Alteration(clause, f"{key} is changed", USER, after.where_of(key))


def _working(entry: Mapping) -> dict[str, str]:
    return {key: in_order(node) for key, node in entry.items() if key not in PROSE and key != "evidence"}


def in_order(node: Node) -> str:
    """Mappings are equal in any order, but that of the categories matters."""
    return json.dumps(plain(node))

"""A draft that gives a rule another `clause` moves the rule there, with the subclauses that its entries cite."""

from __future__ import annotations

import re
from collections.abc import Mapping as AnyMapping

from .._base.clauses import is_within
from .._base.errors import InputError, Problem
from .._reading.nodes import Mapping, Node, Sequence, Text
from .merging import REMOVE
from .sections import Rules

_CLAUSE = re.compile(r"[A-Za-z0-9]+(\.[A-Za-z0-9]+)*")


def renumbered(rules: Rules, new_clauses: AnyMapping[str, Text]) -> dict[str, Mapping]:
    """All move at once, so two rules may change places."""
    result = {clause: rule for clause, rule in rules.items() if clause not in new_clauses}
    for old, new in new_clauses.items():
        if new == REMOVE or not _CLAUSE.fullmatch(new):
            remedy = 'Write as in `clause: "6.7"`.'
            raise InputError(Problem(new.where, old, "this is not the number of a clause", remedy))
        if new in result:
            remedy = "Renumber or remove that rule too, or choose another number."
            raise InputError(Problem(new.where, old, f"there is a rule {new} already", remedy))
        result[str(new)] = _citing(rules[old], old, new)
    return result


def _citing(entry: Mapping, old: str, new: Text) -> Mapping:
    cited = Mapping({key: _within(node, old, new) for key, node in entry.items()}, entry.where)
    clause = entry.get("clause")
    if isinstance(clause, Text) and is_within(clause, old):
        cited["clause"] = Text(new + clause.removeprefix(old), new.where, quoted=True)
    # A loan cites the clauses of another set, and an example that is the base's own must be known as that.
    cited.update({key: entry[key] for key in ("based_on", "examples") if key in entry})
    return cited


def _within(node: Node, old: str, new: Text) -> Node:
    if isinstance(node, Mapping):
        return _citing(node, old, new)
    if isinstance(node, Sequence):
        return Sequence((_within(item, old, new) for item in node), node.where)
    return node

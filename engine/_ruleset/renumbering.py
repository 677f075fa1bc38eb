"""A draft that gives a rule another `clause` moves the rule there, with the subclauses that its entries cite."""

from __future__ import annotations

import re
from collections.abc import Iterable
from collections.abc import Mapping as AnyMapping

from .._base.clauses import is_within
from .._base.errors import InputError, Problem
from .._reading import entries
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


def moved(clause: str, moves: AnyMapping[str, str]) -> str:
    """A clause goes with the nearest rule that holds it. `moves` gives the new clause of every old rule."""
    old = _nearest(clause, moves)
    return moves[old] + clause.removeprefix(old) if old else clause


def with_moved_worksheets(presentation: Mapping, moves: AnyMapping[str, str]) -> Mapping:
    """Each rule stays on its worksheet, and the lines cite its new number."""
    sheets = entries.mapping(presentation, "worksheets")
    listed = {number: entries.words(entries.mapping(sheets, number), "clauses") for number in sheets}
    every = [clause for clauses in listed.values() for clause in clauses]
    result = Mapping(sheets, sheets.where)
    for number, sheet in sheets.items():
        clauses = [moved(clause, moves) for clause in listed[number]]
        clauses += [new for old, new in moves.items() if _nearest(old, every) in listed[number]]
        texts = Sequence((Text(clause, sheet.where, quoted=True) for clause in dict.fromkeys(clauses)), sheet.where)
        cited = _with_moved_citations(sheet, moves)
        if isinstance(cited, Mapping) and clauses:
            result[number] = Mapping({**cited, "clauses": texts}, sheet.where)
    return Mapping({**presentation, "worksheets": result}, presentation.where)


def _nearest(clause: str, among: Iterable[str]) -> str:
    return max((other for other in among if is_within(clause, other)), key=len, default="")


def _with_moved_citations(node: Node, moves: AnyMapping[str, str]) -> Node:
    if isinstance(node, Sequence):
        return Sequence((_with_moved_citations(item, moves) for item in node), node.where)
    if not isinstance(node, Mapping):
        return node
    cited = Mapping({key: _with_moved_citations(inner, moves) for key, inner in node.items()}, node.where)
    if isinstance(clause := node.get("clause"), Text):
        cited["clause"] = Text(_CLAUSE.sub(lambda found: moved(found[0], moves), clause), clause.where, quoted=True)
    return cited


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

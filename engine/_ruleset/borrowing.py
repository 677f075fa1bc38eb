"""`based_on`: a rule that takes over entries from the rules of other sets, and lists only what differs."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from .._base.errors import InputError, Problem, did_you_mean
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence, Text
from .overlay import SYMBOL_SECTIONS, merged

if TYPE_CHECKING:
    from .sources import Sources

_SECTIONS = (*SYMBOL_SECTIONS, "lists", "conditions", "condition_sets", "categories")
_WITH_A_WHOLE_RULE = ("title", "summary", "for_each", "examples")
_NUMBERING = ("clause", "equation")
_EVIDENCE = ("evidence", "source")
_AS_IN = "As in "


def with_borrowed(patch: Mapping, own_id: str, lender_of: Callable[[Mapping], Sources]) -> Mapping:
    """The rule laid over all that it borrows."""
    based_on = patch["based_on"]
    rule = Mapping((), patch.where)
    for origin in based_on if isinstance(based_on, Sequence) else [based_on]:
        if not (isinstance(origin, Mapping) and entries.text(origin, "rules")):
            remedy = 'Write as in `based_on: {rules: "iso12217-2:2015", clause: "6.4"}`.'
            raise InputError(Problem(origin.where, "based_on", "this does not name a rule set", remedy))
        rule = merged(rule, _loan(lender_of(origin), origin, own_id))
    return merged(rule, patch)


def _loan(lender: Sources, origin: Mapping, own_id: str) -> Mapping:
    clause = entries.text(origin, "clause")
    if (lent := lender.rules.get(clause)) is None:
        remedy = did_you_mean(clause, lender.rules) or f"`righting rules list --rules {lender.id}` names its rules."
        raise InputError(Problem(origin.where, "based_on", f"{lender.id} has no rule {clause}".strip(), remedy))
    offered = [name for section in _SECTIONS for name in entries.mapping(lent, section)]
    for wanted in (only := entries.texts(origin, "only")):
        if wanted not in offered:
            found = f"rule {clause} of {lender.id} has no {wanted}"
            raise InputError(Problem(wanted.where, "only", found, did_you_mean(wanted, offered) or "Take it out."))
    same_standard = lender.id.partition(":")[0] == own_id.partition(":")[0]
    loan = Mapping({key: lent[key] for key in _WITH_A_WHOLE_RULE if key in lent and not only}, origin.where)
    for section in _SECTIONS:
        taken = {name: node for name, node in entries.mapping(lent, section).items() if not only or name in only}
        for name, node in taken.items():
            if section in SYMBOL_SECTIONS and isinstance(node, Mapping):
                entry = _with_evidence(node if same_standard else _credited(_unnumbered(node), lender.id), origin)
                if section in ("inputs", "quantities"):
                    entry.setdefault("for_each", lent.get("for_each", Text("boat", node.where)))
                taken[name] = entry
        if taken:
            loan[section] = Mapping(taken, lent[section].where)
    return loan


def _unnumbered(entry: Mapping) -> Mapping:
    """Without the lender's clause and equation numbers, which would point into the wrong standard."""

    def stripped(node: Node) -> Node:
        if isinstance(node, Sequence):
            return Sequence(map(stripped, node), node.where)
        return _unnumbered(node) if isinstance(node, Mapping) else node

    return Mapping({key: stripped(node) for key, node in entry.items() if key not in _NUMBERING}, entry.where)


def _credited(lent: Mapping, lender_id: str) -> Mapping:
    """With each reading marked as one of the lender's text."""
    readings = [
        text if text.startswith(_AS_IN) else Text(f"{_AS_IN}{lender_id}: {text}", text.where, quoted=True)
        for text in entries.texts(lent, "reading")
    ]
    return Mapping({**lent, "reading": Sequence(readings, lent.where)}, lent.where) if readings else lent


def _with_evidence(lent: Mapping, origin: Mapping) -> Mapping:
    """The lender's text is no evidence for the borrower, but its doubts carry over unless the loan states its own."""
    entry = Mapping(lent, lent.where)
    if "evidence" in origin or entries.text(lent, "evidence") == "text":
        for key in _EVIDENCE:
            entry.pop(key, None)
        entry.update({key: origin[key] for key in _EVIDENCE if key in origin})
    return entry

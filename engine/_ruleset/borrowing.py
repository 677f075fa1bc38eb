"""`based_on`: a rule that takes over entries from the rules of other sets, and lists only what differs."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

from .._base.errors import InputError, Problem, did_you_mean
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence, Text
from .merging import merged
from .sections import SYMBOL_SECTIONS, Rules

_SECTIONS = (*SYMBOL_SECTIONS, "lists", "conditions", "condition_sets", "categories")
_ONLY_WITH_A_WHOLE_RULE = ("title", "summary", "for_each", "examples")
_NUMBERING = ("clause", "equation", "label", "labels")
_EVIDENCE = ("evidence", "source")
_AS_IN = "As in "


class Lender(Protocol):
    """A rule set that has been read."""

    @property
    def id(self) -> str: ...

    @property
    def rules(self) -> Rules: ...


def with_borrowed(patch: Mapping, own_id: str, lender_of: Callable[[Mapping], Lender]) -> Mapping:
    """The rule laid over all that it borrows. Each item of its `based_on` is one loan."""
    based_on = patch["based_on"]
    loans = based_on if isinstance(based_on, Sequence) else [based_on]
    rule = Mapping((), patch.where)
    for loan in loans:
        if not (isinstance(loan, Mapping) and entries.text(loan, "rules")):
            remedy = 'Write as in `based_on: {rules: "iso12217-2:2015", clause: "6.4"}`.'
            raise InputError(Problem(loan.where, "based_on", "this does not name a rule set", remedy))
        borrowed = _borrowed(loan, lender_of(loan), own_id)
        if "examples" in rule and "examples" in borrowed:
            # Each loan brings its own examples, where any other list would replace the one before.
            examples = [*entries.items(rule, "examples"), *entries.items(borrowed, "examples")]
            borrowed["examples"] = Sequence(examples, loan.where)
        rule = merged(rule, borrowed)
    return merged(rule, patch)


def _borrowed(loan: Mapping, lender: Lender, own_id: str) -> Mapping:
    """What one loan takes, in the form of a rule."""
    lent_rule = _lent_rule(loan, lender)
    only = entries.texts(loan, "only")
    borrowed = Mapping((), loan.where)
    if not only:
        borrowed.update({key: lent_rule[key] for key in _ONLY_WITH_A_WHOLE_RULE if key in lent_rule})
    for section in _SECTIONS:
        offered = entries.mapping(lent_rule, section)
        taken = {name: entry for name, entry in offered.items() if not only or name in only}
        for name, entry in taken.items():
            if section not in SYMBOL_SECTIONS or not isinstance(entry, Mapping):
                continue
            if _standard_of(lender.id) != _standard_of(own_id):
                entry = _credited(_unnumbered(entry), lender.id)
            entry = _with_evidence(entry, loan)
            if section in ("inputs", "quantities"):
                entry.setdefault("for_each", lent_rule.get("for_each", Text("boat", entry.where)))
            taken[name] = entry
        if taken:
            borrowed[section] = Mapping(taken, offered.where)
    return borrowed


def _lent_rule(loan: Mapping, lender: Lender) -> Mapping:
    """Refuses a loan that names a rule or an entry which the lender lacks."""
    clause = entries.text(loan, "clause")
    if clause not in lender.rules:
        remedy = did_you_mean(clause, lender.rules) or f"`righting rules list --rules {lender.id}` names its rules."
        raise InputError(Problem(loan.where, "based_on", f"{lender.id} has no rule {clause}".strip(), remedy))
    rule = lender.rules[clause]
    offered = [name for section in _SECTIONS for name in entries.mapping(rule, section)]
    for wanted in entries.texts(loan, "only"):
        if wanted not in offered:
            found = f"rule {clause} of {lender.id} has no {wanted}"
            raise InputError(Problem(wanted.where, "only", found, did_you_mean(wanted, offered) or "Take it out."))
    return rule


def _standard_of(rules_id: str) -> str:
    """The id without its edition."""
    return rules_id.partition(":")[0]


def _unnumbered(entry: Mapping) -> Mapping:
    """Without the lender's clause numbers, equation numbers and labels, which would point into the wrong standard."""

    def stripped(node: Node) -> Node:
        if isinstance(node, Sequence):
            return Sequence(map(stripped, node), node.where)
        if isinstance(node, Mapping):
            return _unnumbered(node)
        return node

    return Mapping({key: stripped(node) for key, node in entry.items() if key not in _NUMBERING}, entry.where)


def _credited(entry: Mapping, lender_id: str) -> Mapping:
    """With each reading marked as one of the lender's text."""
    readings = []
    for text in entries.texts(entry, "reading"):
        if text.startswith(_AS_IN):
            readings.append(text)  # The lender has borrowed it in turn.
        else:
            readings.append(Text(f"{_AS_IN}{lender_id}: {text}", text.where, quoted=True))
    if not readings:
        return entry
    return Mapping({**entry, "reading": Sequence(readings, entry.where)}, entry.where)


def _with_evidence(lent: Mapping, loan: Mapping) -> Mapping:
    """The lender's text is no evidence for the borrower, but its doubts carry over unless the loan states its own."""
    entry = Mapping(lent, lent.where)
    if "evidence" in loan or entries.text(lent, "evidence") == "text":
        for key in _EVIDENCE:
            entry.pop(key, None)
        entry.update({key: loan[key] for key in _EVIDENCE if key in loan})
    return entry

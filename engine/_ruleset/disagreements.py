"""From the entry of a disagreement to the correction that it makes to the symbol that it is about."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from .._base.errors import Unreadable
from .._language.corrections import Correction, Doubted
from .._language.expressions import NotHeld, as_finite
from .._language.tree import Node
from .._language.values import Kind
from .._reading import entries
from .model import Role, Symbol
from .names import Scope, reference

_EFFECTS = ("at_least", "at_most", "then")


def subject_of(scope: Scope) -> Symbol | None:
    """The symbol that a disagreement corrects. One without `about` only gives a note."""
    entry = scope.owner.entry
    if "about" not in entry:
        return None
    try:
        subject = scope.find(entries.text(entry, "about"))
        if subject.role not in (Role.INPUT, Role.QUANTITY):
            raise Unreadable(f"{subject.name} is not an input or a quantity", "Name the fact that must give way.")
    except Unreadable as error:
        raise scope.refusal(error, entry["about"]) from None
    return subject


def before_correction(scope: Scope, definitions: Mapping[str, Node]) -> Scope:
    """The scope of a disagreement, in which its subject's name means the value that it has not yet changed."""
    subject = subject_of(scope)
    if subject is None or subject.key not in definitions:
        return scope
    return replace(scope, uncorrected=(subject.key, definitions[subject.key]))


def define_correction(scope: Scope, subject: Symbol) -> Correction:
    owner = scope.owner
    effects = [key for key in _EFFECTS if key in owner.entry]
    if len(effects) != 1:
        remedy = f"Give exactly one of {', '.join(_EFFECTS)}."
        raise scope.refusal(Unreadable(f"it must say what becomes of {subject.name}", remedy), owner.entry)
    how, text = effects[0], owner.entry[effects[0]]
    if how != "then" and subject.kind is not Kind.NUMBER:
        raise scope.refusal(Unreadable(f"{how} goes only with a number", "Use `then`."), text)
    result: Node
    if text == "unknown":
        reason = f"facts of the boat file disagree about it; see the note on clause {owner.clause}"
        result = Doubted(NotHeld(subject.kind), reason)
    else:
        result = scope.formula(text, subject.kind, entries.flag(owner.entry, "empirical"))
        if how != "at_most" and not subject.or_none:
            result = as_finite(result)
    return Correction(reference(owner, owner.name), how, result)

"""From the entry of a disagreement to the correction that it makes to the symbol that it is about."""

from __future__ import annotations

from typing import cast

from .._base.errors import Unreadable
from .._language.expressions import Doubted, Formula, Reference, as_finite
from .._language.mechanisms.corrections import EFFECTS, Correction
from .._language.values import Kind, Truth
from .._reading import entries
from .model import Role, Symbol
from .names import Scope, reference


def subject_of(scope: Scope) -> Symbol | None:
    """The symbol that a disagreement corrects. One without `about` only gives a note."""
    entry = scope.owner.entry
    if "about" not in entry:
        return None
    try:
        subject = scope.find(entries.text(entry, "about"))
    except Unreadable as error:
        raise scope.refusal(error.found, error.remedy, entry["about"]) from None
    if subject.role not in (Role.INPUT, Role.QUANTITY):
        found = f"{subject.name} is not an input or a quantity"
        raise scope.refusal(found, "Name the fact that must give way.", entry["about"])
    return subject


def define_correction(scope: Scope, subject: Symbol) -> Correction:
    owner = scope.owner
    effects = [key for key in EFFECTS if key in owner.entry]
    if len(effects) != 1:
        remedy = f"Give exactly one of {', '.join(EFFECTS)}."
        raise scope.refusal(f"it must say what becomes of {subject.name}", remedy, owner.entry)
    effect = effects[0]
    disagreement = cast(Reference[Truth], reference(owner, owner.name))
    return Correction(disagreement, effect, _result(scope, subject, effect))


def _result(scope: Scope, subject: Symbol, effect: str) -> Formula:
    entry = scope.owner.entry
    text = entry[effect]
    if effect != "then" and subject.kind is not Kind.NUMBER:
        raise scope.refusal(f"{effect} goes only with a number", "Use `then`.", text)
    if text == "unknown":
        reason = f"facts of the boat file disagree about it; see the note on clause {scope.owner.clause}"
        return Formula(Doubted(subject.kind, reason), text.where)
    formula = scope.formula(text, subject.kind, entries.flag(entry, "empirical"))
    if effect == "at_most" or subject.or_none:
        return formula  # An upper limit of `none` is no limit.
    return Formula(as_finite(formula.body), formula.where, formula.empirical)

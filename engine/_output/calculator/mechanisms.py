"""The formulas of the mechanisms, and of loops. Each follows the `evaluate` of its node."""

from __future__ import annotations

from typing import Protocol

from ..._evaluation.run import Run
from ..._language.loops import FOLDS, Fold
from ..._language.mechanisms.cases import Branch, Cases
from ..._language.mechanisms.corrections import Corrected
from ..._language.mechanisms.inputs import Derivable
from ..._language.mechanisms.limits import Limited
from ..._language.mechanisms.methods import Methods
from ..._language.printer import PRODUCT, SUM
from ..._language.tree import Node, Place
from ..._language.values import NO, NONE, YES, Kind, Value, as_number, as_truth
from . import terms
from .entries import unless_out_of_date
from .terms import Term, written

_ALWAYS = terms.fixed_truth(YES)
_UNKNOWN_NUMBER = terms.unknown(Kind.NUMBER)


class Translates(Protocol):
    run: Run

    def term(self, node: Node, place: Place) -> Term: ...
    def short(self, node: Node, place: Place) -> Term: ...
    def step(self, term: Term, value: Value) -> Term: ...


def translated(node: Node, place: Place, sheet: Translates) -> Term | None:
    """None for a node that has no formula."""
    match node:
        case Cases():
            return _cases(node, place, sheet)
        case Methods():
            return _methods(node, place, sheet)
        case Limited():
            return _limited(node, place, sheet)
        case Derivable():
            return _derivable(node, place, sheet)
        case Corrected():
            return _corrected(node, place, sheet)
        case Fold():
            return _fold(node, place, sheet)
    return None


def _is_open(branch: Branch, place: Place, sheet: Translates, twice: bool) -> Term:
    if branch.when is None:
        return _ALWAYS
    return sheet.short(branch.when, place) if twice else sheet.term(branch.when, place)


def _cases(node: Cases, place: Place, sheet: Translates) -> Term:
    tests = []
    for branch in node.branches:
        tests.append(_is_open(branch, place, sheet, twice=not node.ordered))
        if node.ordered and tests[-1].is_always(YES):
            break
    unknown = result = terms.unknown(node.kind)
    later_one_holds = terms.fixed_truth(NO)
    for branch, holds in reversed(list(zip(node.branches, tests, strict=False))):
        if holds.is_always(NO):
            continue
        then = terms.if_certain(later_one_holds, unknown, sheet.term(branch.then, place))
        result = terms.by_truth(holds, then, result, unknown)
        if not node.ordered and branch.when is not None:
            later_one_holds = terms.joined([holds, later_one_holds], settled_by=YES)
    return result


def _methods(node: Methods, place: Place, sheet: Translates) -> Term:
    """Each method has a cell, since MIN, MAX and COUNT pass over the text of one that is unknown."""
    results, passed_over = [], []
    for method in node.branches:
        valid = _is_open(method, place, sheet, twice=True)
        if valid.is_fixed and valid.value != YES:
            continue
        then = sheet.short(method.then, place)
        if then.is_always_unknown:
            continue
        result = terms.if_certain(valid, then, _UNKNOWN_NUMBER)
        if not result.is_short:
            is_valid = as_truth(method.is_open(sheet.run, place)) == YES
            result = sheet.step(result, method.then.evaluate(sheet.run, place) if is_valid else node.unknown)
        results.append(result)
        passed_over += [valid, then]
    if not results:
        return _UNKNOWN_NUMBER
    best = terms.call("MAX" if node.greatest else "MIN", results)
    return unless_out_of_date(written("IF({}=0,NA(),{})", terms.call("COUNT", results), best), passed_over)


def _limited(node: Limited, place: Place, sheet: Translates) -> Term:
    if node.at_least is not None and node.least_if_unknown is not None:
        body = sheet.short(node.body, place)
        fallback = terms.if_certain(sheet.term(node.least_if_unknown, place), sheet.term(node.at_least, place), body)
        value = unless_known(body, fallback)
    else:
        value = sheet.term(node.body, place)
    if node.at_least is not None:
        value = terms.extreme("MAX", [value, sheet.term(node.at_least, place)])
    if node.at_most is not None:
        value = terms.extreme("MIN", [value, sheet.term(node.at_most, place)])
    return value


def unless_known(first: Term, fallback: Term) -> Term:
    """The first if it is known, and else the fallback. The first should be short."""
    if first.is_fixed:
        return fallback if first.is_always_unknown else first
    either = terms.choice("IF({},{},{})", terms.test_for_unknown(first), fallback, first, kind=first.kind)
    return unless_out_of_date(either, [first])


def _derivable(node: Derivable, place: Place, sheet: Translates) -> Term:
    started, stated = sheet.term(node.started, place), sheet.term(node.body, place)
    if started.is_fixed and started.value != YES:
        return stated
    derived = terms.if_certain(started, sheet.term(node.derived, place), terms.unknown(node.kind))
    if not derived.is_short:
        derived = sheet.step(derived, node.derive(sheet.run, place))
    return unless_known(derived, stated)


def _corrected(node: Corrected, place: Place, sheet: Translates) -> Term:
    value = sheet.term(node.body, place)
    lost, disagreements = [], []
    for correction in node.corrections:
        holds = sheet.short(correction.disagreement, place)
        if holds.is_fixed and holds.value != YES:
            continue
        disagreements.append(holds)
        result = sheet.short(correction.result, place)
        if result.is_always_unknown:
            lost.append(holds)
            continue
        if not result.is_fixed:
            is_unknown = written(f"{YES}*({{}})", terms.test_for_unknown(result), kind=Kind.TRUTH)
            lost.append(terms.joined([holds, is_unknown], settled_by=NO))
        value = _after(correction.effect, value, holds, result)
    value = terms.if_certain(terms.joined(lost, settled_by=YES), terms.unknown(node.kind), value)
    return unless_out_of_date(value, disagreements)


def _after(effect: str, value: Term, holds: Term, result: Term) -> Term:
    if effect == "at_least":
        return terms.extreme("MAX", [value, terms.if_certain(holds, result, terms.fixed_number(-NONE))])
    if effect == "at_most":
        return terms.extreme("MIN", [value, terms.if_certain(holds, result, terms.fixed_number(NONE))])
    return terms.if_certain(holds, result, value)


def _fold(node: Fold, place: Place, sheet: Translates) -> Term:
    if node.items.members(sheet.run, place) is None:
        return terms.unknown(node.kind)
    shares = [_share(node, inner, sheet) for inner, _ in node.rounds(sheet.run, place)]
    if node.kind is Kind.TRUTH:
        return terms.joined(shares, settled_by=NO if node.name == "All" else YES)
    neutral = terms.fixed_number(as_number(FOLDS[node.name].neutral))
    shares = [share for share in shares if share != neutral]
    if node.name in ("Sum", "Count") and shares:
        operands = [terms.bracketed(share, PRODUCT) for share in shares]
        return written("0" + "+{}" * len(shares), *operands, rank=SUM)
    if node.name != "Max":
        return terms.extreme("MIN", shares or [neutral])
    if not shares:
        return _UNKNOWN_NUMBER
    greatest = terms.extreme("MAX", shares)
    return terms.choice("IF({}<={},NA(),{})", greatest, neutral, greatest, kind=Kind.NUMBER)


def _share(node: Fold, place: Place, sheet: Translates) -> Term:
    """What one item adds. If it is not known to be kept, that matters only where its term would."""
    kept = _ALWAYS if node.keep is None else sheet.term(node.keep, place)
    neutral_value = FOLDS[node.name].neutral
    is_truth = node.kind is Kind.TRUTH
    neutral = terms.fixed_truth(as_truth(neutral_value)) if is_truth else terms.fixed_number(as_number(neutral_value))
    if kept.is_always(NO):
        return neutral
    if kept.is_always(YES):
        return sheet.term(node.terms[0], place)
    term = sheet.short(node.terms[0], place)
    if_harmless = terms.choice("IF({}={},{},{})", term, neutral, neutral, terms.unknown(node.kind), kind=node.kind)
    return terms.by_truth(kept, term, neutral, if_harmless)

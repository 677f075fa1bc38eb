"""The whole check of one rule set. A draft is judged against its base, which is the set that it extends."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from ..._base.clauses import clause_order, is_within
from ..._base.errors import InputError, Problem, did_you_mean
from ..._reading import entries
from ..._ruleset import catalogue
from ..._ruleset.loading import compile_rules, load, with_coefficients
from ..._ruleset.model import Rulebook, Symbol
from ..._ruleset.sources import read_sources
from .cases import gaps_and_overlaps
from .examples import Example, examples_of, mismatches
from .flaws import FailedExample, Flaw, NotLoaded, Severity
from .jumps import Seam, jumps, seams_of
from .nudging import Nudges, nudged
from .order import crossed_limits, lax_categories
from .reach import Survey
from .usage import avoidable_requirements, categories_without_option, dead_branches, unused_symbols

_SETS_KEPT = 16
"""So many rule sets keep their results, so that one base serves the checks of many drafts."""


@dataclass(frozen=True)
class CheckedRules:
    """`flaws` has the gravest first. `examples` counts those that were run. `nudges` is there on request."""

    id: str
    flaws: list[Flaw]
    base: str | None = None
    examples: int = 0
    nudges: Nudges | None = None


def check(name: str, settings: Mapping[str, float | str], clause: str | None, nudge: bool) -> CheckedRules:
    """Rules that do not load have flaws. Raises InputError if there is no such file, coefficient or clause."""
    try:
        book = load(name)
    except InputError as error:
        if not _can_be_opened(name):
            raise
        return CheckedRules(name, [_flaw_at_load(problem) for problem in error.problems])
    base: Rulebook | None
    if settings:
        base = book
        book = with_coefficients(base, settings)
    else:
        base = _base_of(book)

    symbols = _symbols_within(book, clause)
    examples = examples_of(book)
    flaws = list(_judged_against(base, book))
    if clause is not None:
        rules = {symbol.rule for symbol in symbols}
        names = {(symbol.clause, symbol.name) for symbol in symbols}
        examples = [example for example in examples if example.clause in rules]
        flaws = [flaw for flaw in flaws if (flaw.clause, flaw.symbol) in names]
    flaws += filter(None, (_flaw_of_example(book, base, example) for example in examples))
    flaws.sort(key=lambda flaw: (list(Severity).index(flaw.severity), clause_order(flaw.clause)))
    nudges = nudged(book, symbols) if nudge else None
    return CheckedRules(book.id, flaws, base.id if base else None, len(examples), nudges)


def _can_be_opened(name: str) -> bool:
    if name in catalogue.shipped():
        return True
    path = os.path.join(name, catalogue.MANIFEST) if os.path.isdir(name) else name
    return os.path.isfile(path) and os.access(path, os.R_OK)


def _flaw_at_load(problem: Problem) -> Flaw:
    clause = ""
    symbol = problem.key
    if symbol.startswith("clause ") and ", " in symbol:  # As `in_clause` writes it
        clause, symbol = symbol.removeprefix("clause ").split(", ", 1)
    return Flaw(Severity.FAULT, clause, symbol, NotLoaded(problem), problem.where)


@lru_cache(maxsize=_SETS_KEPT)
def _base_of(book: Rulebook) -> Rulebook | None:
    base = book.sources.base
    if base is None:
        return None
    if base.id in catalogue.shipped() and read_sources(base.id) is base:
        return load(base.id)
    try:
        return compile_rules(base)
    except InputError:
        return None  # The draft mends a set that does not load by itself, so there is nothing to judge it against.


def _symbols_within(book: Rulebook, clause: str | None) -> list[Symbol]:
    if clause is None:
        return list(book.symbols.values())
    symbols = [
        symbol for symbol in book.symbols.values() if is_within(symbol.rule, clause) or is_within(symbol.clause, clause)
    ]
    if not symbols:
        remedy = did_you_mean(clause, book.rules) or "`righting rules list` names the clauses."
        raise InputError(Problem(None, clause, f"{book.id} has no rule in such a clause", remedy))
    return symbols


class _Inspection(NamedTuple):
    """What is found in a set's definitions. The check of a draft needs the `seams` and the `used` keys of its base."""

    flaws: list[Flaw]
    seams: list[Seam]
    used: set[str]


def _inspection_of_base(base: Rulebook | None) -> _Inspection:
    if base is None:
        return _Inspection([], [], set())
    return _inspection(base, _base_of(base))


@lru_cache(maxsize=_SETS_KEPT)
def _inspection(book: Rulebook, base: Rulebook | None) -> _Inspection:
    before = _inspection_of_base(base)
    survey = Survey(book)
    seams = list(seams_of(survey, before.seams))
    flaws = [
        *unused_symbols(survey, before.used),
        *categories_without_option(book),
        *dead_branches(survey),
        *gaps_and_overlaps(survey),
        *jumps(seams),
        *crossed_limits(survey),
        *lax_categories(survey),
    ]
    if base is not None:
        flaws += avoidable_requirements(survey, base)
    return _Inspection(list(dict.fromkeys(flaws)), seams, survey.used)


def _judged_against(base: Rulebook | None, book: Rulebook) -> Iterator[Flaw]:
    """Marks the flaws that are inherited, and makes notes of those that the rules say are intended."""
    in_base = {flaw.identity for flaw in _inspection_of_base(base).flaws}
    reasons = _intended(book)
    reasons_of_base = _intended(base) if base else {}
    for flaw in _inspection(book, base).flaws:
        flaw = replace(flaw, inherited=flaw.identity in in_base)
        subject = (flaw.clause, flaw.symbol, flaw.detail.KIND)
        reason = reasons.get(subject)
        # The base's reason covers what the base does, and not what the draft has made of it.
        is_covered = flaw.inherited or reason != reasons_of_base.get(subject)
        if reason and is_covered and flaw.severity in (Severity.FAULT, Severity.WARNING):
            flaw = replace(flaw, severity=Severity.NOTE, intended=reason)
        yield flaw


def _intended(book: Rulebook) -> dict[tuple[str, str, str], str]:
    """The reason under each `intended`, by the clause, the symbol's name and the kind of flaw."""
    reasons = {}
    for symbol in book.symbols.values():
        intended = entries.mapping(symbol.entry, "intended")
        for kind in intended:
            reasons[symbol.clause, symbol.name, str(kind)] = entries.text(intended, kind)
    return reasons


def _flaw_of_example(book: Rulebook, base: Rulebook | None, example: Example) -> Flaw | None:
    """An example is at fault only if it fails in the set that wrote it. Further on, it shows what an edit changes."""
    failure = _failure_of(book, example)
    if failure is None:
        return None
    flaw = Flaw(Severity.FAULT, example.clause, example.name, failure, example.entry.where)
    if base is None or not any(old.entry is example.entry for old in examples_of(base)):
        return flaw
    in_base = _flaw_of_example(base, _base_of(base), example)
    if in_base is None:
        return replace(flaw, severity=Severity.CHANGED)
    return replace(flaw, severity=in_base.severity, inherited=in_base.identity == flaw.identity)


def _failure_of(book: Rulebook, example: Example) -> FailedExample | None:
    try:
        found = mismatches(book, example)
    except InputError as error:
        return FailedExample(problem=error.problems[0])
    return FailedExample(tuple(found)) if found else None

"""The whole check of one rule set. A draft is judged against the set that it extends."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from ..._base.clauses import clause_order, is_within
from ..._base.errors import InputError, Problem, did_you_mean
from ..._reading import entries
from ..._ruleset import catalogue
from ..._ruleset.loading import compile_rules, load, with_coefficients
from ..._ruleset.model import Rulebook, Symbol
from ..._ruleset.sources import read_sources
from .cases import gaps_and_overlaps
from .examples import Example, examples_of, mismatches
from .findings import Finding, Level
from .jumps import Seam, jumps, seams_of
from .nudging import Nudges, nudged
from .order import crossed_limits, lax_categories
from .reach import Survey
from .usage import unreachable, unused

LOAD, EXAMPLE = "load", "example"


@dataclass(frozen=True)
class RulesCheck:
    """`base` is the set that the rules were judged against. `nudges` is there on request."""

    rules: str
    findings: tuple[Finding, ...]
    base: str | None = None
    examples: int = 0
    nudges: Nudges | None = None

    @property
    def passed(self) -> bool:
        return all(finding.level is not Level.FAULT for finding in self.findings)

    def to_json(self) -> dict[str, Any]:
        record = {"passed": self.passed, **asdict(self)}
        for finding in record["findings"]:
            finding["counter_example"] = dict(finding["counter_example"])
        return record


def check_rules(
    rules: str | os.PathLike[str],
    *,
    settings: Mapping[str, float | str] | None = None,
    nudge: bool = False,
    clause: str | None = None,
) -> RulesCheck:
    """Rules that do not load are findings. Raises InputError if there is no such file, setting or clause."""
    name = os.fspath(rules)
    try:
        book = load(name) if name in catalogue.shipped() else compile_rules(read_sources(name), recall=False)
    except InputError as error:
        if name in catalogue.shipped() or _is_readable(name):
            return RulesCheck(name, tuple(map(_load_finding, error.problems)))
        raise
    base, book = (book, with_coefficients(book, settings)) if settings else (_base_of(book), book)
    chosen = _symbols_within(book, clause)
    examples = [e for e in examples_of(book) if not clause or e.clause in {symbol.rule for symbol in chosen}]
    names = {(symbol.clause, symbol.name) for symbol in chosen}
    findings = [finding for finding in _judged(book, base) if not clause or (finding.clause, finding.symbol) in names]
    findings += filter(None, (_example_finding(book, base, example) for example in examples))
    findings.sort(key=lambda finding: ([*Level].index(finding.level), clause_order(finding.clause)))
    nudges = nudged(book, chosen) if nudge else None
    return RulesCheck(book.id, tuple(findings), base.id if base else None, len(examples), nudges)


def _is_readable(name: str) -> bool:
    path = os.path.join(name, catalogue.MANIFEST) if os.path.isdir(name) else name
    return bool(name) and os.path.isfile(path) and os.access(path, os.R_OK)


def _load_finding(problem: Problem) -> Finding:
    clause, symbol = "", problem.key
    if symbol.startswith("clause ") and ", " in symbol:
        clause, symbol = symbol.removeprefix("clause ").split(", ", 1)
    where, text = problem.where, str(replace(problem, where=None, key=""))
    return Finding(
        Level.FAULT, LOAD, clause, symbol, text, where.file if where else None, where.line if where else None
    )


@lru_cache(maxsize=8)
def _base_of(book: Rulebook) -> Rulebook | None:
    """A base that does not load by itself, because the draft mends it, is no yardstick."""
    if (base := book.sources.base) is None:
        return None
    if base.id in catalogue.shipped() and read_sources(base.id) is base:
        return load(base.id)
    try:
        return compile_rules(base)
    except InputError:
        return None


def _symbols_within(book: Rulebook, clause: str | None) -> list[Symbol]:
    symbols = list(book.symbols.values())
    if clause is None:
        return symbols
    if chosen := [s for s in symbols if is_within(s.rule, clause) or is_within(s.clause, clause)]:
        return chosen
    remedy = did_you_mean(clause, book.sources.rules) or "`righting rules list` names the clauses."
    raise InputError(Problem(None, clause, f"{book.id} has no rule in such a clause", remedy))


class _Analysis(NamedTuple):
    findings: list[Finding]
    seams: list[Seam]
    used: set[str]


_ANALYSES: WeakKeyDictionary[Rulebook, _Analysis] = WeakKeyDictionary()


def _analysed(book: Rulebook, base: Rulebook | None) -> _Analysis:
    if book in _ANALYSES:
        return _ANALYSES[book]
    before = _analysed(base, _base_of(base)) if base else _Analysis([], [], set())
    survey = Survey(book)
    seams = list(seams_of(survey, before.seams))
    findings = [
        *unused(survey, before.used),
        *unreachable(survey),
        *gaps_and_overlaps(survey),
        *jumps(seams),
        *crossed_limits(survey),
        *lax_categories(survey),
    ]
    return _ANALYSES.setdefault(book, _Analysis(list(dict.fromkeys(findings)), seams, survey.used))


def _judged(book: Rulebook, base: Rulebook | None) -> Iterator[Finding]:
    known = {_identity(finding) for finding in _analysed(base, _base_of(base)).findings} if base else set()
    reasons, old_reasons = _reasons(book), _reasons(base) if base else {}
    for finding in _analysed(book, base).findings:
        inherited, subject = _identity(finding) in known, (finding.clause, finding.symbol, finding.kind)
        # The base's reason covers what the base does, and not what the draft has made of it.
        reason = reasons.get(subject) if inherited or reasons.get(subject) != old_reasons.get(subject) else None
        if reason and finding.level in (Level.FAULT, Level.WARNING):
            finding = replace(finding, level=Level.NOTE, text=f"{finding.text}. Marked as intended: {reason}")
        yield replace(finding, inherited=inherited)


def _identity(finding: Finding) -> tuple[str, ...]:
    return finding.kind, finding.clause, finding.symbol, finding.text


def _reasons(book: Rulebook) -> dict[tuple[str, str, str], str]:
    return {
        (symbol.clause, symbol.name, str(kind)): entries.text(intended, kind)
        for symbol in book.symbols.values()
        for intended in [entries.mapping(symbol.entry, "intended")]
        for kind in intended
    }


def _example_finding(book: Rulebook, base: Rulebook | None, example: Example) -> Finding | None:
    """An example is at fault only if it fails in the set that wrote it. Further on, it shows what an edit changes."""
    if not (failures := _failures(book, example)):
        return None
    level, earlier, where = Level.FAULT, None, example.entry.where
    if base and any(old.entry is example.entry for old in examples_of(base)):
        earlier = _example_finding(base, _base_of(base), example)
        level = earlier.level if earlier else Level.CHANGED
    finding = Finding(level, EXAMPLE, example.clause, f"example {example.number}", failures, where.file, where.line)
    return replace(finding, inherited=earlier is not None and earlier.text == failures)


def _failures(book: Rulebook, example: Example) -> str:
    try:
        return "; ".join(map(str, mismatches(book, example)))
    except InputError as error:
        return f"it cannot be run: {replace(error.problems[0], where=None, key='')}"

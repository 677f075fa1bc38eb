"""What a rule set holds, without a boat: the rules of a clause, and how each subclause of the standard is treated."""

from __future__ import annotations

import re
from enum import StrEnum
from typing import NamedTuple

from .._base.clauses import clause_order, is_within
from .._base.errors import InputError, Problem, did_you_mean
from .._language.expressions import Formula, Relation, keys_in
from .._language.mechanisms.corrections import Corrected, uncorrected
from .._language.mechanisms.inputs import Stated
from .._language.requirements import Criterion, Labelled
from .._language.tree import Node, walk
from .._language.values import Kind
from .._reading import document, entries
from .._ruleset.addresses import AddressedNumber
from .._ruleset.graph import Dependencies
from .._ruleset.model import Role, Rule, Rulebook, Symbol
from .._ruleset.renumbering import moved

CROSS_CHECK_ROLES = (Role.CONTRADICTION, Role.DISAGREEMENT)
"""These compare the facts of a boat file with each other, and not with the standard."""

_CITATION = re.compile(r"\b(table|figure|fig|formula|equation|eq)\.?\s*\(?((?:[a-z]\.)?\d+)\)?", re.IGNORECASE)
_CLAUSE_IN_WORDS = re.compile(r"^(?:subclause|clause|annex)\s+", re.IGNORECASE)
_SUBCLAUSE = re.compile(r"\b\w+(?:\.\d+){2,}")  # With one dot, it could be a figure such as 1.5.
_CITED_AS = {"table": "Table", "figure": "Figure", "fig": "Figure"}
_FORMULA = "Formula"


class RuleExcerpt(NamedTuple):
    """A rule, with the categories that it defines and those of its symbols that were asked for."""

    rule: Rule
    categories: dict[str, str]
    symbols: list[Symbol]


def rules_about(book: Rulebook, subject: str) -> list[RuleExcerpt]:
    """`subject` is a clause, a symbol, or a citation such as "Table 5". Raises InputError if there is none such."""
    cited = _CITATION.fullmatch(subject.strip())
    if cited and not any(symbol.name == subject for symbol in book.symbols.values()):
        return _rules_citing(book, _citation(cited))
    subject = _CLAUSE_IN_WORDS.sub("", subject)
    symbols = [symbol for symbol in book.symbols.values() if _is_about(book, symbol, subject)]
    excerpts = []
    for clause, rule in book.rules.items():
        defined = entries.mapping(book.sources.rules[clause], "categories")
        categories = {name: meaning for name, meaning in book.declared.categories.items() if name in defined}
        own_symbols = [symbol for symbol in symbols if symbol.rule == clause]
        # A category has no clause of its own, so it is shown for any subclause of its rule.
        if own_symbols or is_within(clause, subject) or (categories and is_within(subject, clause)):
            excerpts.append(RuleExcerpt(rule, categories, own_symbols))
    if not excerpts:
        known = [*book.rules, *(symbol.name for symbol in book.symbols.values())]
        remedy = did_you_mean(subject, known) or "`righting rules list` names the clauses."
        raise InputError(Problem(None, subject, f"{book.id} has no such clause or symbol", remedy))
    return excerpts


def _rules_citing(book: Rulebook, citation: str) -> list[RuleExcerpt]:
    held = citations_of(book)
    if citation not in held:
        kind = citation.split()[0]
        others = [other.split()[1] for other in held if other.startswith(kind)]
        remedy = f"It holds {kind} {', '.join(others)}." if others else "`righting rules list` names the clauses."
        raise InputError(Problem(None, citation, f"no rule of {book.id} cites it", remedy))
    excerpts = [
        RuleExcerpt(rule, {}, [symbol for symbol in held[citation] if symbol.rule == clause])
        for clause, rule in book.rules.items()
    ]
    return [excerpt for excerpt in excerpts if excerpt.symbols]


def citations_of(book: Rulebook) -> dict[str, list[Symbol]]:
    """The standard's figures, formulas and tables, in order, each with the symbols that hold it.

    One that no symbol names may be named by the heading of a rule, and is then held by that whole rule.
    """
    held: dict[str, list[Symbol]] = {}
    for symbol in book.symbols.values():
        for citation in _citations_by(book, symbol):
            held.setdefault(citation, []).append(symbol)
    for rule in book.rules.values():
        for citation in _citations_in(f"{rule.title} {rule.summary}") - held.keys():
            held[citation] = [symbol for symbol in book.symbols.values() if symbol.rule == rule.clause]
    in_order = sorted(held, key=lambda citation: (citation.split()[0], clause_order(citation.split()[1])))
    return {citation: held[citation] for citation in in_order if held[citation]}


def _citations_by(book: Rulebook, symbol: Symbol) -> set[str]:
    """A reading does not count, since it may name a table only to set it aside."""
    found = _citations_in(symbol.meaning)
    for node in walk(uncorrected(book.definitions[symbol.key])):
        if isinstance(node, Formula) and node.equation:
            found.add(f"{_FORMULA} {node.equation}")
        elif isinstance(node, Labelled):
            found |= _citations_in(node.method)
    return found


def _citations_in(text: str) -> set[str]:
    return {_citation(cited) for cited in _CITATION.finditer(text)}


def _citation(cited: re.Match[str]) -> str:
    """One spelling for "eq. (8)" and "formula 8"."""
    return f"{_CITED_AS.get(cited[1].lower(), _FORMULA)} {cited[2].upper()}"


def applied_elsewhere(book: Rulebook) -> dict[str, list[Symbol]]:
    """For a clause, the symbols of other clauses that have a check of it, or whose meaning names it."""
    found: dict[str, list[Symbol]] = {}
    for symbol in book.symbols.values():
        clauses = {*_SUBCLAUSE.findall(symbol.meaning), *(check.clause for check in _checks_of(book, symbol))}
        for clause in clauses - {symbol.clause}:
            found.setdefault(clause, []).append(symbol)
    return found


def numbers_about(book: Rulebook, subject: str | None) -> list[AddressedNumber]:
    """The numbers of a clause or a symbol, or else all. Raises InputError if it is neither."""
    if subject is None:
        return book.numbers
    symbols = [symbol for excerpt in rules_about(book, subject) for symbol in excerpt.symbols]
    owners = {(symbol.rule, str(symbol.role), symbol.name) for symbol in symbols}
    return [number for number in book.numbers if number.owner in owners]


def _is_about(book: Rulebook, symbol: Symbol, subject: str) -> bool:
    # An option is named by a number, which would be taken for a clause.
    if symbol.name == subject and symbol.role is not Role.OPTION:
        return True
    clauses = [symbol.rule, symbol.clause, *(check.clause for check in _checks_of(book, symbol))]
    return any(is_within(clause, subject) for clause in clauses)


def _checks_of(book: Rulebook, symbol: Symbol) -> list[Criterion]:
    return [node for node in walk(book.definitions[symbol.key]) if isinstance(node, Criterion)]


class Treatment(StrEnum):
    CALCULATED = "calculated"
    DECLARED = "declared"
    INFORMATIVE = "informative"
    NOT_HELD = "not held"
    ABSENT = "absent"


_STATED_BY_KEY = {"informative": Treatment.INFORMATIVE, "not_held": Treatment.NOT_HELD}


class Coverage(NamedTuple):
    """One subclause. It has the `symbols` that stand for it, or else the `reason` that the outline gives for none."""

    clause: str
    title: str
    treatment: Treatment
    symbols: tuple[Symbol, ...] = ()
    reason: str = ""


def coverage_of(book: Rulebook) -> list[Coverage]:
    """One for each subclause in the outline of the rule set, or else in that of the nearest set that it extends."""
    sources = book.sources
    renumberings = []
    while "outline" not in sources.manifest and sources.base:
        if sources.moves:
            renumberings.append(sources.moves)
        sources = sources.base
    checks = [(symbol, check) for symbol in book.symbols.values() for check in _checks_of(book, symbol)]
    outline = [(str(clause), entry) for clause, entry in entries.section(sources.manifest, "outline", "title")]
    for moves in reversed(renumberings):
        outline = [(moved(clause, moves), entry) for clause, entry in outline]
        outline.sort(key=lambda pair: clause_order(pair[0]))
    return [_coverage(book, clause, entry, checks) for clause, entry in outline]


def _coverage(
    book: Rulebook, clause: str, entry: document.Mapping, all_checks: list[tuple[Symbol, Criterion]]
) -> Coverage:
    """A subclause is calculated if any formula or comparison carries its number, and declared if only inputs do."""
    title = entries.text(entry, "title")
    for key, treatment in _STATED_BY_KEY.items():
        if key in entry:
            return Coverage(clause, title, treatment, reason=entries.text(entry, key))

    covered_by = entries.text(entry, "covered_by")
    own = [symbol for symbol in book.symbols.values() if symbol.key == covered_by or is_within(symbol.clause, clause)]
    checks = [(symbol, check) for symbol, check in all_checks if is_within(check.clause, clause)]
    if any(_calculates(book, symbol) for symbol in own) or any(_compares(check) for _, check in checks):
        treatment = Treatment.CALCULATED
    elif own and all(symbol.evidence == "unknown" for symbol in own):
        treatment = Treatment.NOT_HELD
    elif own or checks:
        treatment = Treatment.DECLARED
    else:
        treatment = Treatment.ABSENT
    return Coverage(clause, title, treatment, tuple(own or [symbol for symbol, _ in checks]))


def _compares(node: Node) -> bool:
    return any(isinstance(part, Relation) for part in walk(node))


def _calculates(book: Rulebook, symbol: Symbol) -> bool:
    """Whether the symbol is worked out by the standard's own method, and not just taken from the boat file."""
    definition = uncorrected(book.definitions[symbol.key])
    if symbol.evidence == "unknown" or isinstance(definition, Stated):
        return False
    if symbol.role in CROSS_CHECK_ROLES:
        return False
    if symbol.role is Role.INPUT:
        return symbol.kind is not Kind.CURVE  # It is derived. A curve is only converted to another unit.
    if symbol.role is Role.REQUIREMENT:
        return _compares(definition) or any(_calculates(book, book.symbols[key]) for key in keys_in(definition))
    return True


def standard_dependencies(book: Rulebook) -> Dependencies:
    """What depends on what in the standard itself.

    It lacks the cross-checks, their corrections, and the figures that are worked out only for them.
    """
    definitions = {key: uncorrected(definition) for key, definition in book.definitions.items()}
    own = Dependencies(definitions, book.dependencies.texts)
    for_checks = own.underlying(symbol.key for symbol in book.with_role(*CROSS_CHECK_ROLES))
    corrected = [definition for definition in book.definitions.values() if isinstance(definition, Corrected)]
    results = [correction.result for definition in corrected for correction in definition.corrections]
    for_checks |= own.underlying(key for result in results for key in keys_in(result))
    wanted = {symbol.key for symbol in book.with_role(Role.INPUT, Role.REQUIREMENT)}
    wanted |= {key for sheet in book.presentation.worksheets for key in sheet.figures}
    kept = own.underlying(wanted | (definitions.keys() - for_checks))
    texts = {key: symbols for key, symbols in own.texts.items() if key in kept}
    return Dependencies({key: definition for key, definition in definitions.items() if key in kept}, texts)

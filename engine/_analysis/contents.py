"""What a rule set holds, without a boat: the rules of a clause, and how each subclause of the standard is treated."""

from __future__ import annotations

from enum import StrEnum
from typing import NamedTuple

from .._base.clauses import is_within
from .._base.errors import InputError, Problem, did_you_mean
from .._language.expressions import Relation, keys_in
from .._language.mechanisms.corrections import uncorrected
from .._language.mechanisms.inputs import Stated
from .._language.requirements import Criterion
from .._language.tree import Node, walk
from .._language.values import Kind
from .._reading import document, entries
from .._ruleset.model import Role, Rule, Rulebook, Symbol


class RuleExcerpt(NamedTuple):
    """A rule, with the categories that it defines and those of its symbols that were asked for."""

    rule: Rule
    categories: dict[str, str]
    symbols: list[Symbol]


def rules_about(book: Rulebook, subject: str) -> list[RuleExcerpt]:
    """`subject` is a clause or the name of a symbol. Raises InputError if it is neither."""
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
    """One for each subclause in the rule set's outline."""
    checks = [(symbol, check) for symbol in book.symbols.values() for check in _checks_of(book, symbol)]
    outline = entries.section(book.sources.manifest, "outline", "title")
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
    if symbol.role in (Role.CONTRADICTION, Role.DISAGREEMENT):
        return False  # These compare the facts of a boat file with each other, and not with the standard.
    if symbol.role is Role.INPUT:
        return symbol.kind is not Kind.CURVE  # It is derived. A curve is only converted to another unit.
    if symbol.role is Role.REQUIREMENT:
        return _compares(definition) or any(_calculates(book, book.symbols[key]) for key in keys_in(definition))
    return True

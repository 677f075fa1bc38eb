"""A rule in words, without a boat: what `rules list` and `rules show` print."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .._base.clauses import is_within
from .._base.errors import InputError, Problem, did_you_mean
from .._language.mechanism import definition_lines
from .._language.requirements import Criterion
from .._language.tree import walk
from .._reading import entries
from .._ruleset.model import Role, Rulebook, Symbol


def symbol_summary(book: Rulebook, symbol: Symbol) -> dict[str, Any]:
    spec = book.declared.inputs.get(symbol.key)
    lines = definition_lines(book.definitions[symbol.key])
    if symbol.key in book.wordings:
        lines = [*(f"when {line}" for line in lines), entries.text(symbol.entry, "text")]
    return {
        "name": symbol.name,
        "kind": symbol.role.value,
        "clause": symbol.clause,
        "meaning": symbol.meaning,
        "unit": symbol.unit,
        "key": spec.key_pattern if spec else None,
        "allowed": spec.allowed_values if spec else None,
        "default": spec.default if spec else None,
        "definition": lines,
        "evidence": symbol.evidence,
        "source": symbol.source,
        "readings": list(symbol.readings),
        "file": symbol.where.file,
        "line": symbol.where.line,
    }


def clauses_of(book: Rulebook, symbol: Symbol) -> Iterator[str]:
    """The symbol's own clause, and those of its checks."""
    yield symbol.clause
    yield from (node.clause for node in walk(book.definitions[symbol.key]) if isinstance(node, Criterion))


def rules_within(book: Rulebook, subject: str) -> list[dict[str, Any]]:
    """The rules of a clause or a symbol, each with those of its symbols that are meant."""

    def is_meant(symbol: Symbol) -> bool:
        named = symbol.name == subject and symbol.role is not Role.OPTION
        return named or any(is_within(clause, subject) for clause in (symbol.rule, *clauses_of(book, symbol)))

    found = []
    for clause, rule in book.sources.rules.items():
        symbols = [symbol_summary(book, s) for s in book.symbols.values() if s.rule == clause and is_meant(s)]
        categories = {
            name: text for name, text in book.declared.categories.items() if name in entries.mapping(rule, "categories")
        }
        if symbols or is_within(clause, subject) or (categories and is_within(subject, clause)):
            title, summary = entries.text(rule, "title"), entries.text(rule, "summary")
            found.append(
                {"clause": clause, "title": title, "summary": summary, "categories": categories, "symbols": symbols}
            )
    if not found:
        known = [*book.sources.rules, *(symbol.name for symbol in book.symbols.values())]
        remedy = did_you_mean(subject, known) or "`righting rules list` names the clauses."
        raise InputError(Problem(None, subject, f"{book.id} has no such clause or symbol", remedy))
    return found

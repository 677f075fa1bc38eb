"""A rule in words, without a boat: what `rules list` and `rules show` print."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .._base.errors import InputError, Problem, did_you_mean
from .._language.corrections import Corrected
from .._language.expressions import Finite, Logic, Reference
from .._language.mechanisms import Cases, Derivable, Formula, Limited, Methods, Rescaled, Stated
from .._language.printer import to_text
from .._language.requirements import Check, ForEach, Guard, InConditions, Labelled
from .._language.tree import CONDITION, Node, walk
from .._reading import entries
from .model import Input, Role, Rulebook, Symbol


def definition_lines(node: Node) -> list[str]:
    """A definition as indented lines, with its numbers as written."""

    def under(head: str, body: Node) -> list[str]:
        lines = definition_lines(body)
        return [f"{head}: {lines[0]}"] if len(lines) == 1 else [f"{head}:", *(f"  {line}" for line in lines)]

    match node:
        case Stated():
            return []
        case Finite(body) if not isinstance(body, Reference):
            return definition_lines(body)
        case Formula(equation=equation):
            return [to_text(node) + (f"   [formula {equation}]" if equation else "")]
        case Cases(branches, ordered, by):
            heads = [b.name if by else f"when {to_text(b.when)}" if b.when else "otherwise" for b in branches]
            lines = [line for head, branch in zip(heads, branches, strict=True) for line in under(head, branch.then)]
            head = f"by {to_text(by)}:" if by else "the first that holds:" if ordered else "the one that holds:"
            return [head, *(f"  {line}" for line in lines)]
        case Methods(branches, greatest):
            heads = [b.name + (f", only if {to_text(b.when)}" if b.when else "") for b in branches]
            lines = [line for head, branch in zip(heads, branches, strict=True) for line in under(head, branch.then)]
            return [f"the {'greatest' if greatest else 'least'} that is known:", *(f"  {line}" for line in lines)]
        case Limited(body, at_least, at_most, fallback):
            limits = {"at least": at_least, "at most": at_most, "if unknown, the least, where": fallback}
            return [*definition_lines(body), *(f"{label} {to_text(limit)}" for label, limit in limits.items() if limit)]
        case Derivable(body, started, derived):
            return [*definition_lines(body), *under(f"derived if {to_text(started)}", derived)]
        case Corrected(body, corrections):
            lines = definition_lines(body)
            for each in corrections:
                lines.append(f"if {each.disagreement.text}, {each.how.replace('_', ' ')} {to_text(each.result)}")
            return lines
        case Rescaled(_, _, divisors):
            return [f"if in {unit}, divided by {to_text(divisor)}" for unit, divisor in divisors]
        case Check(body, clause):
            return [f"{to_text(body)}   [{clause}]"]
        case Labelled(body, method):
            return under(f"method {method}", body) if method else definition_lines(body)
        case Guard(when, body, is_method):
            return under(f"{'only if' if is_method else 'when'} {to_text(when)}", body)
        case ForEach(items, body):
            return under(f"for each of {items.name}", body)
        case InConditions(conditions, body):
            return under(f"in {', '.join(name for name, _ in conditions)}", body)
        case Logic(word, operands):
            lines = [line for operand in operands for line in definition_lines(operand)]
            return ["all of:" if word == "and" else "any of:", *(f"  {line}" for line in lines)]
    return [to_text(node)]


def key_pattern(spec: Input) -> str:
    """Where an input stands in a boat file, with * for the name of an item or a condition."""
    return spec.path(dict.fromkeys((*spec.symbol.lists, CONDITION), "*"))


def allowed_values(spec: Input) -> str:
    symbol = spec.symbol
    if spec.plausible:
        low, high = spec.plausible
        return f"{low:.10g} to {high:.10g} {symbol.unit}".strip() + (", or none" if symbol.or_none else "")
    if symbol.choices:
        return ", ".join(symbol.choices)
    truth = "yes, no, or the best category" if "category" in spec.varies_by else "yes, no"
    return {"truth": truth, "word": "text", "curve": f"a curve in {', '.join(spec.curve_units)}"}[symbol.kind.value]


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
        "key": key_pattern(spec) if spec else None,
        "allowed": allowed_values(spec) if spec else None,
        "default": entries.text(symbol.entry, "default") or None,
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
    yield from (node.clause for node in walk(book.definitions[symbol.key]) if isinstance(node, Check))


def rules_within(book: Rulebook, subject: str) -> list[dict[str, Any]]:
    """The rules of a clause or a symbol, each with those of its symbols that are meant."""

    def is_meant(symbol: Symbol) -> bool:
        named = symbol.name == subject and symbol.role is not Role.OPTION
        return named or any(entries.is_within(clause, subject) for clause in (symbol.rule, *clauses_of(book, symbol)))

    found = []
    for clause, rule in book.sources.rules.items():
        symbols = [symbol_summary(book, s) for s in book.symbols.values() if s.rule == clause and is_meant(s)]
        categories = {
            name: text for name, text in book.declared.categories.items() if name in entries.mapping(rule, "categories")
        }
        if symbols or entries.is_within(clause, subject) or (categories and entries.is_within(subject, clause)):
            title, summary = entries.text(rule, "title"), entries.text(rule, "summary")
            found.append(
                {"clause": clause, "title": title, "summary": summary, "categories": categories, "symbols": symbols}
            )
    if not found:
        known = [*book.sources.rules, *(symbol.name for symbol in book.symbols.values())]
        remedy = did_you_mean(subject, known) or "`righting rules list` names the clauses."
        raise InputError(Problem(None, subject, f"{book.id} has no such clause or symbol", remedy))
    return found

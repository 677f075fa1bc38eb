"""`rules list` and `rules show`, for the terminal and as JSON."""

from __future__ import annotations

from ..._analysis.contents import rules_about
from ..._base.clauses import clause_order
from ..._evaluation.records import JSON_FORMAT
from ..._language.mechanism import definition_lines
from ..._reading import entries
from ..._ruleset import catalogue
from ..._ruleset.model import TEXT, Rulebook, Symbol
from ..._ruleset.sources import read_sources
from ..document import Block, Document, Paragraph, Section, Span, Table, screen


def clauses_page(book: Rulebook) -> Document:
    rule_sets = Table((), list(_shipped_titles().items()))
    clauses = Table((), [(rule.clause, rule.title) for rule in book.rules.values()])
    return screen([Section("Rule sets", [rule_sets]), Section(f"Clauses of {book.id}", [clauses])])


def inputs_page(book: Rulebook) -> Document:
    title = f"Keys of a boat file under {book.id}; * is the name of a condition or an item"
    return screen([Section(title, [keys_table(book)])])


def keys_table(book: Rulebook) -> Table:
    specs = sorted(book.declared.inputs.values(), key=lambda spec: clause_order(spec.symbol.clause))
    rows = [
        (
            Span(spec.key_pattern, "code"),
            spec.symbol.clause,
            spec.allowed_values + spec.default_note,
            spec.symbol.meaning,
        )
        for spec in specs
    ]
    return Table(("Key", "Clause", "Value", "Meaning"), rows)


def listing_as_json(book: Rulebook) -> dict[str, object]:
    return {
        "format": JSON_FORMAT,
        "rule_sets": [{"id": name, "title": title} for name, title in _shipped_titles().items()],
        "rules": book.id,
        "clauses": [{"clause": rule.clause, "title": rule.title} for rule in book.rules.values()],
        "inputs": [_symbol_as_json(book, spec.symbol) for spec in book.declared.inputs.values()],
    }


def _shipped_titles() -> dict[str, str]:
    return {name: read_sources(name).title for name in catalogue.shipped()}


def rules_page(book: Rulebook, subject: str) -> Document:
    """The rules of a clause or a symbol. Raises InputError if there is no such thing."""
    sections = []
    for rule, categories, symbols in rules_about(book, subject):
        blocks: list[Block] = [Paragraph(rule.summary)] if rule.summary else []
        blocks += [Paragraph(f"{category}: {meaning}") for category, meaning in categories.items()]
        blocks += [_symbol_section(book, symbol) for symbol in symbols]
        sections.append(Section(f"{book.id}, {rule.clause}: {rule.title}", blocks))
    return screen(sections)


def _symbol_section(book: Rulebook, symbol: Symbol) -> Section:
    lines = []
    spec = book.declared.inputs.get(symbol.key)
    if spec is not None:
        lines.append(Paragraph(f"{spec.key_pattern}: {spec.allowed_values}{spec.default_note}"))
    lines += [Paragraph(line) for line in _definition(book, symbol)]
    if symbol.evidence != TEXT:
        lines.append(Paragraph(f"evidence: {symbol.evidence}. {symbol.source}", tone="unknown"))
    lines += [Paragraph(f"reading: {reading}", "quiet") for reading in symbol.readings]
    unit = f" [{symbol.unit}]" if symbol.unit else ""
    return Section(f"{symbol.name}{unit}: {symbol.meaning} ({symbol.role}, {symbol.clause})", lines)


def _definition(book: Rulebook, symbol: Symbol) -> list[str]:
    lines = definition_lines(book.definitions[symbol.key])
    if symbol.key not in book.wordings:
        return lines
    # The definition of a notice says when it is shown.
    return [*(f"when {line}" for line in lines), entries.text(symbol.entry, "text")]


def rules_as_json(book: Rulebook, subject: str) -> dict[str, object]:
    clauses = [
        {
            "clause": rule.clause,
            "title": rule.title,
            "summary": rule.summary,
            "categories": categories,
            "symbols": [_symbol_as_json(book, symbol) for symbol in symbols],
        }
        for rule, categories, symbols in rules_about(book, subject)
    ]
    return {"format": JSON_FORMAT, "rules": book.id, "clauses": clauses}


def _symbol_as_json(book: Rulebook, symbol: Symbol) -> dict[str, object]:
    spec = book.declared.inputs.get(symbol.key)
    return {
        "name": symbol.name,
        "kind": symbol.role.value,
        "clause": symbol.clause,
        "meaning": symbol.meaning,
        "unit": symbol.unit,
        "key": spec.key_pattern if spec else None,
        "allowed": spec.allowed_values if spec else None,
        "default": spec.default if spec else None,
        "definition": _definition(book, symbol),
        "evidence": symbol.evidence,
        "source": symbol.source,
        "readings": list(symbol.readings),
        "file": symbol.where.file,
        "line": symbol.where.line,
    }


def book_as_json(book: Rulebook, file: str) -> dict[str, object]:
    return {"format": JSON_FORMAT, "rules": book.id, "file": file}


def graph_as_json(book: Rulebook, file: str, arrows: list[tuple[str, str]]) -> dict[str, object]:
    return {**book_as_json(book, file), "arrows": [{"from": used, "to": user} for used, user in arrows]}

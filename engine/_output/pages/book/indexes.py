"""The tables that run through a whole rule set. The rule book and the manual's page of each set both have them."""

from __future__ import annotations

from collections.abc import Iterator

from ...._analysis.contents import citations_of, coverage_of
from ...._ruleset.model import TEXT, Rulebook
from ...document import Paragraph, Section, Table, joined
from ...prose import prose
from ..rules import keys_table
from .references import clause_link, in_clause_order, is_printed_symbol, mention_of, name_of


def coverage_sections(book: Rulebook, with_symbols: bool) -> Iterator[Section]:
    """None unless the set has an outline of its standard."""
    rows = []
    for subclause in coverage_of(book):
        covered_by = subclause.reason or joined(list(dict.fromkeys(map(name_of, subclause.symbols))))
        rows.append((clause_link(subclause.clause), subclause.title, str(subclause.treatment), covered_by))
    about = (
        "A subclause is “calculated” if a formula or comparison stands for it, and “declared” if the boat file states "
        "the answer or the figure. An “informative” one needs nothing of its own."
    )
    if not rows:
        return
    if with_symbols:
        table = Table(("Clause", "Subject", "Treatment", "By"), rows)
    else:
        table = Table(("Clause", "Subject", "Treatment"), [row[:-1] for row in rows], abreast=2)
    yield Section("Coverage", [Paragraph(about), table], "coverage")


def readings_section(book: Rulebook) -> Section:
    rows = [
        (clause_link(symbol.clause), name_of(symbol), prose(reading))
        for symbol in in_clause_order(book.symbols.values())
        for reading in symbol.readings
    ]
    about = (
        "A normative clause wins over a worksheet or summary. Where the text allows two readings, the safer is taken."
    )
    return Section("Readings of unclear clauses", [Paragraph(about), Table(("Clause", "Rule", "Reading"), rows)])


def evidence_sections(book: Rulebook) -> Iterator[Section]:
    rows = [
        (clause_link(symbol.clause), name_of(symbol), symbol.evidence, prose(symbol.source))
        for symbol in in_clause_order(book.symbols.values())
        if symbol.evidence != TEXT
    ]
    if rows:
        table = Table(("Clause", "Rule", "Evidence", "Source"), rows)
        yield Section("Not read in the standard's own text", [table], "evidence")


def keys_section(book: Rulebook) -> Section:
    about = (
        "* stands for the name of a condition or an item. A key of a condition may also stand one level up, for every "
        "condition."
    )
    return Section("Keys of the boat file", [Paragraph(about), keys_table(book)])


def index_sections(book: Rulebook) -> Iterator[Section]:
    citations = [
        (citation, joined(list(map(mention_of, symbols)), "; ")) for citation, symbols in citations_of(book).items()
    ]
    printed = sorted(filter(is_printed_symbol, book.symbols.values()), key=lambda symbol: symbol.name.casefold())
    symbols = [(name_of(symbol), prose(symbol.meaning), clause_link(symbol.clause)) for symbol in printed]
    tables = {
        "Figures, formulas and tables": Table((), citations),
        "Symbols": Table(("Symbol", "Meaning", "Clause"), symbols),
    }
    sections = [Section(title, [table]) for title, table in tables.items() if table.rows]
    if sections:
        yield Section("Index", sections, "index", new_page=True)

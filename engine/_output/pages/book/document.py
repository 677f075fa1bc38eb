"""The rule book, part by part. What the standard says comes first, and our own cross-checks stand apart."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...._analysis.contents import standard_dependencies
from ...._analysis.diagrams import Diagram, main_diagrams
from ...._reading import entries
from ...._ruleset.model import Rulebook
from ...._ruleset.sources import USER
from ...._version import __version__
from ...document import Banner, Block, Bullets, Document, Link, Paragraph, Section, Table, Text, joined
from ...prose import prose
from .clauses import Clauses
from .cross_checks import ABOUT_CROSS_CHECKS, CROSS_CHECKS_ANCHOR, cross_check_sections, cross_checks_table
from .diagrams import diagram_blocks
from .examples import example_rows
from .indexes import coverage_sections, evidence_sections, index_sections, keys_section, readings_section
from .references import clause_link, in_clause_order, mention_of

_MOST_CHANGES_LISTED = 40
_HOW_TO_READ: tuple[Text, ...] = (
    "This book holds the formulas, figures and tests that the program applies, in the order of the clauses. It is not "
    "the text of the standard, and no certifier has reviewed it.",
    "A clause first gives how its figures are worked out, then what it requires, and then what a boat file gives. Each "
    "symbol leads to its definition, which says where it is used.",
    "An entry was read in the source's own text unless it is marked otherwise. “Our reading” says how an unclear "
    "passage was understood.",
    "A figure that is “none” does not exist for the boat, and counts as greater than any number. One that is missing "
    "is unknown, and never passes.",
    (
        "The program also tests whether the facts of a boat file fit together. These ",
        Link("cross-checks", CROSS_CHECKS_ANCHOR),
        " are ours, and stand apart after the last clause.",
    ),
)


def rule_book(book: Rulebook) -> Document:
    standard = standard_dependencies(book)
    ours = [symbol for symbol in book.symbols.values() if symbol.key not in standard.definitions]
    examples_of_standard = []
    examples_of_ours = []
    for row in example_rows(book):
        if all(symbol.key in standard.definitions for symbol in row.symbols):
            examples_of_standard.append(row)
        else:
            examples_of_ours.append(row)

    blocks: list[Block] = [*_warnings(book), Bullets(_HOW_TO_READ), *_reworded_sections(book)]
    blocks += coverage_sections(book, with_symbols=False)
    blocks += Clauses(book, standard, examples_of_standard).chapters()
    if diagrams := main_diagrams(book, standard):
        blocks.append(Section("Diagrams", diagram_blocks(book, diagrams, with_links=True), "diagrams", new_page=True))
    blocks += cross_check_sections(book, ours, examples_of_ours)
    blocks += evidence_sections(book)
    blocks += index_sections(book)
    return _document(book, f"Rule book: {book.sources.title or book.id}", blocks)


def graph_document(book: Rulebook, subject: str, diagrams: Sequence[Diagram]) -> Document:
    blocks = [*_warnings(book), *diagram_blocks(book, diagrams, with_links=False)]
    return _document(book, f"What rests on what: {subject}", blocks)


def reference_page(book: Rulebook, subtitle: str) -> Document:
    """What the manual says of a rule set: the book's tables, without its clauses."""
    blocks: list[Block] = [*_warnings(book), *coverage_sections(book, with_symbols=True)]
    blocks += [readings_section(book), *evidence_sections(book)]
    checks = cross_checks_table(book, in_clause_order(book.symbols.values()))
    if checks.rows:
        blocks.append(Section("When facts disagree", [Paragraph(ABOUT_CROSS_CHECKS), checks]))
    blocks.append(keys_section(book))
    return Document(book.sources.title, subtitle, "", blocks)


def _reworded_sections(book: Rulebook) -> Iterator[Section]:
    """How its wording differs from that of the set that it extends. No formula shows this."""
    changes = [entries.as_mapping(item, "text") for item in entries.items(book.sources.manifest, "reworded")]
    rows = [(clause_link(entries.text(change, "clause")), entries.text(change, "text")) for change in changes]
    if rows:
        yield Section("Differences in wording", [Table(("Clause", "Difference"), rows)])


def _document(book: Rulebook, title: str, blocks: list[Block]) -> Document:
    subtitle = f"The rule set {book.id}, as righting {__version__} applies it"
    return Document(title, subtitle, f"{book.id} · rules {book.sources.digest[:12]}", blocks)


def _warnings(book: Rulebook) -> Iterator[Block]:
    if book.sources.caveat:
        yield Paragraph(prose(book.sources.caveat))
    changes = [mention_of(symbol) for symbol in in_clause_order(book.symbols.values()) if symbol.evidence == USER]
    lines: list[Text] = [f"Set: {name} = {value}" for name, value in book.sources.settings]
    if 0 < len(changes) <= _MOST_CHANGES_LISTED:
        lines.append(("Changed or added: ", joined(changes, "; "), "."))
    elif changes:
        lines.append(f"{len(changes)} entries are the user's, and each is marked.")
    altered = [alteration for alteration in book.sources.alterations if alteration.evidence == USER]
    lines += [(clause_link(alteration.clause), f": {alteration.what}.") for alteration in altered]
    if book.strict:
        lines.append("Inferred and second-hand rules are taken as unknown.")
    if lines:
        yield Banner("These rules are not a published standard", lines, "unknown")

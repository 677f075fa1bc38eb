"""The program's own tests of whether the facts of a boat file fit together. They are no part of any standard."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...._analysis.contents import CROSS_CHECK_ROLES
from ...._base.clauses import clause_order
from ...._language.expressions import Doubted
from ...._language.mechanisms.corrections import Corrected, Correction
from ...._language.printer import bare
from ...._ruleset.model import Role, Rulebook, Symbol
from ...document import Anchor, Block, Paragraph, Section, Span, Table, Text, joined
from .entries import cross_checks_anchor, entry, remarks_on
from .examples import ExampleRow, examples_sections
from .references import clause_link, condition, filled_in, formula, name_of, symbol_anchor

ABOUT_CROSS_CHECKS = (
    "None of this is in the standard. Where two facts of a boat file disagree, the kinder one gives way, and a note "
    "names both lines. In the note, each symbol is replaced by the boat's figure. Some disagreements only give the "
    "note, since the rules already use the adverse fact. Facts that cannot all be true refuse the file."
)
CROSS_CHECKS_ANCHOR = "cross-checks"

_EFFECTS = {"at_least": "is raised to", "at_most": "is lowered to", "then": "becomes"}


def cross_check_sections(book: Rulebook, symbols: list[Symbol], examples: list[ExampleRow]) -> Iterator[Section]:
    """`symbols` are the cross-checks, and the figures that are worked out only for them."""
    if not symbols:
        return
    examples_by_clause: dict[str, list[ExampleRow]] = {}
    for row in examples:
        first = next(symbol for symbol in row.symbols if symbol in symbols)
        examples_by_clause.setdefault(first.clause, []).append(row)
    sections = []
    for clause in sorted({symbol.clause for symbol in symbols}, key=clause_order):
        own = [symbol for symbol in symbols if symbol.clause == clause]
        blocks: list[Block] = [cross_checks_table(book, own)]
        blocks += [entry(book, symbol) for symbol in own if symbol.role not in CROSS_CHECK_ROLES]
        blocks += examples_sections(examples_by_clause.get(clause, []))
        sections.append(Section(("Cross-checks of ", clause_link(clause)), blocks, cross_checks_anchor(clause)))
    yield Section("Our cross-checks", [Paragraph(ABOUT_CROSS_CHECKS), *sections], CROSS_CHECKS_ANCHOR, new_page=True)


def cross_checks_table(book: Rulebook, symbols: Iterable[Symbol]) -> Table:
    """A row for each cross-check among the symbols."""
    effects = {
        correction.disagreement.key: _what_gives_way(book.symbols[key], correction)
        for key, definition in book.definitions.items()
        if isinstance(definition, Corrected)
        for correction in definition.corrections
    }
    rows = []
    for symbol in symbols:
        if symbol.role in CROSS_CHECK_ROLES:
            name = Span((f"({symbol.clause}, ", Span(symbol.name, "code"), ")"), "quiet")
            when = (Anchor(symbol_anchor(symbol.key)), condition(book, book.definitions[symbol.key]), " ", name)
            without_correction = "The file is refused" if symbol.role is Role.CONTRADICTION else "Only a note"
            effect = effects.get(symbol.key, without_correction)
            note = (effect, ": “", filled_in(book.wordings[symbol.key].text), "”")
            rows.append((when, joined([note, *remarks_on(symbol)], ". ")))
    return Table(("When", "What gives way, and what the note says"), rows)


def _what_gives_way(subject: Symbol, correction: Correction) -> Text:
    if isinstance(bare(correction.result), Doubted):
        return name_of(subject), " becomes unknown"
    return name_of(subject), f" {_EFFECTS[correction.effect]} ", formula(correction.result)

"""The body of the rule book: what the standard says, clause by clause."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby

from ...._analysis.contents import Treatment, applied_elsewhere, coverage_of
from ...._base.clauses import clause_order
from ...._language.expressions import Constant, Formula
from ...._language.mechanisms.corrections import uncorrected
from ...._language.values import Kind
from ...._reading import entries
from ...._ruleset.graph import Dependencies
from ...._ruleset.model import Role, Rulebook, Symbol
from ... import maths
from ...document import Block, Link, Paragraph, Section, Span, Table, Text, joined
from ...prose import prose, spoken
from .entries import cross_checks_anchor, entry, inputs_section, is_plain_input
from .examples import ExampleRow, examples_sections
from .references import clause_anchor, clause_link, formula, in_clause_order, mention_of, name_of

# As a standard does, a clause defines its figures before it says what is required of them.
_ORDER_OF_ROLES = (Role.SCOPE, Role.OPTION, Role.INPUT, Role.QUANTITY, Role.COEFFICIENT, Role.REQUIREMENT, Role.NOTICE)
_BEFORE_AN_ITEM = re.compile(r"(?<=[:;]) (?=[a-z]\) )")


def chapter_of(clause: str) -> str:
    return clause.partition(".")[0]


def chapter_name(chapter: str) -> str:
    if chapter.isdecimal():
        return f"Clause {chapter}"
    return f"Annex {chapter}" if len(chapter) == 1 else chapter


class Clauses:
    """`standard` holds the symbols that belong here. A symbol stands under the clause that it cites."""

    def __init__(self, book: Rulebook, standard: Dependencies, examples: list[ExampleRow]) -> None:
        self.book = book
        self.standard = standard
        self.coverage = {subclause.clause: subclause for subclause in coverage_of(book)}
        self.applied_elsewhere = applied_elsewhere(book)
        self.symbols: dict[str, list[Symbol]] = {clause: [] for clause in (*book.rules, *self.coverage)}
        self.cross_checked: set[str] = set()
        for symbol in book.symbols.values():
            if symbol.key in standard.definitions:
                self.symbols.setdefault(symbol.clause, []).append(symbol)
            else:
                self.cross_checked.add(symbol.clause)
        for clause in self.cross_checked:
            self.symbols.setdefault(clause, [])
        self.examples: dict[str, list[ExampleRow]] = {}
        for row in examples:
            own = [symbol.clause for symbol in row.symbols if symbol.rule == row.rule]
            self.examples.setdefault(own[0] if own else row.rule, []).append(row)

    def title(self, clause: str) -> str:
        """Its own, or else that of the rule which holds it."""
        if clause in self.book.rules:
            return self.book.rules[clause].title
        if clause in self.coverage:
            return self.coverage[clause].title
        holders = [symbol.rule for symbol in self.book.symbols.values() if symbol.clause == clause]
        return self.book.rules[holders[0]].title

    def chapters(self) -> Iterator[Section]:
        for chapter, clauses in groupby(sorted(self.symbols, key=clause_order), chapter_of):
            sections = [section for section in map(self.section, clauses) if section.blocks]
            if sections:
                yield Section(chapter_name(chapter), sections, f"chapter {chapter}")

    def section(self, clause: str) -> Section:
        symbols = sorted(self.symbols[clause], key=lambda symbol: _ORDER_OF_ROLES.index(symbol.role))
        plain_inputs = [symbol for symbol in symbols if is_plain_input(self.book, symbol)]
        blocks: list[Block] = [*self.opening(clause)]
        others = [other for other in self.applied_elsewhere.get(clause, ()) if other.key in self.standard.definitions]
        if others:
            blocks.append(Paragraph(("See also: ", joined(list(map(mention_of, others)), "; "), ".")))
        if clause in self.cross_checked:
            link = Link(f"cross-checks of {clause}", cross_checks_anchor(clause))
            blocks.append(Paragraph(("Our ", link, " are not from the standard, and are listed apart."), "quiet"))
        blocks += self.options_table([symbol for symbol in symbols if symbol.role is Role.OPTION])
        blocks += [entry(self.book, symbol) for symbol in symbols if symbol not in plain_inputs]
        if plain_inputs:
            blocks.append(inputs_section(self.book, plain_inputs))
        blocks += self.from_elsewhere(clause)
        blocks += examples_sections(self.examples.get(clause, []))
        return Section(f"{clause} {self.title(clause)}", blocks, clause_anchor(clause))

    def opening(self, clause: str) -> Iterator[Block]:
        if clause in self.book.rules:
            lead, *items = _BEFORE_AN_ITEM.split(self.book.rules[clause].summary)
            if lead:
                yield Paragraph(prose(lead))
            yield from (Paragraph(prose(item), depth=1) for item in items)
            yield from self.declarations(clause)
        subclause = self.coverage.get(clause)
        if subclause is None:
            return
        if subclause.treatment in (Treatment.INFORMATIVE, Treatment.NOT_HELD, Treatment.ABSENT):
            yield Paragraph((f"{subclause.treatment.capitalize()}. ", prose(subclause.reason)), "quiet")
        elif not self.symbols[clause] and clause not in self.applied_elsewhere:
            elsewhere = [symbol for symbol in subclause.symbols if symbol.key in self.standard.definitions]
            clauses = dict.fromkeys(symbol.clause for symbol in in_clause_order(elsewhere))
            if clauses:
                yield Paragraph(("It stands under ", joined(list(map(clause_link, clauses))), "."), "quiet")

    def declarations(self, clause: str) -> Iterator[Table]:
        """The categories, loading conditions and lists that a rule brings in."""
        declared = self.book.declared
        rule = self.book.sources.rules[clause]
        rows: list[tuple[Text, Text]] = []
        for name in entries.mapping(rule, "categories"):
            rows.append((f"Category {name}", prose(declared.categories[name])))
        for name in entries.mapping(rule, "conditions"):
            loading = declared.conditions[name]
            needed = (". It is needed if ", Span(loading.needed_when, "code")) if loading.needed_when else ""
            rows.append((f"Loading condition “{spoken(name)}”", (prose(loading.meaning), needed)))
        for name in entries.mapping(rule, "condition_sets"):
            rows.append((f"The {spoken(name)} conditions", ", ".join(map(spoken, declared.condition_sets[name]))))
        for name in entries.mapping(rule, "lists"):
            rows.append((f"The {spoken(name)}", prose(declared.lists[name].meaning)))
        if rows:
            yield Table((), rows)

    def options_table(self, options: list[Symbol]) -> Iterator[Table]:
        """Several options side by side, with a mark for each requirement that they name."""
        if len(options) < 2:
            return
        used = [self.standard.used_by(option.key) for option in options]
        named = in_clause_order(self.book.symbols[key] for key in sorted(set().union(*used)))
        categories = [", ".join(self.book.declared.options[option.name].categories) for option in options]
        rows: list[list[Text]] = [["Categories", *categories]]
        for symbol in named:
            if symbol.role is Role.REQUIREMENT:
                rows.append([mention_of(symbol), *("yes" if symbol.key in keys else "–" for keys in used)])
        yield Table(["Option", *(option.name for option in options)], rows)

    def from_elsewhere(self, clause: str) -> Iterator[Section]:
        """The figures of other clauses that this one uses, so that it can be read without turning pages."""
        keys = {key for symbol in self.symbols[clause] for key in self.standard.used_by(symbol.key)}
        used = [self.book.symbols[key] for key in sorted(keys)]
        rows = [
            (name_of(symbol), self.meaning_with_value(symbol), clause_link(symbol.clause))
            for symbol in in_clause_order(used)
            if symbol.clause != clause and symbol.role is not Role.REQUIREMENT
        ]
        if rows:
            yield Section("Used here from other clauses", [Table(("Name", "Meaning", "Clause"), rows)])

    def meaning_with_value(self, symbol: Symbol) -> Text:
        definition = uncorrected(self.book.definitions[symbol.key])
        unit = f", in {maths.unit_text(symbol.unit)}" if symbol.unit else ""
        if isinstance(definition, Formula | Constant) and symbol.kind is Kind.NUMBER:
            return prose(symbol.meaning), f"{unit}: ", formula(definition)
        return prose(symbol.meaning), unit

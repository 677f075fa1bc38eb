"""The entry of one symbol in the rule book: what it means, how it is defined, how we know, and what uses it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...._analysis.contents import CROSS_CHECK_ROLES
from ...._language.mechanisms.corrections import uncorrected
from ...._language.mechanisms.inputs import Stated
from ...._language.tree import CONDITION
from ...._ruleset.model import TEXT, Input, Role, Rulebook, Symbol
from ... import maths
from ...document import Anchor, Block, Link, Paragraph, Section, Span, Status, Table, Text, joined
from ...prose import prose, spoken
from .definitions import definition_blocks
from .references import (
    clause_link,
    condition,
    filled_in,
    in_clause_order,
    is_printed_symbol,
    name_of,
    symbol_anchor,
    title_of,
)

EVIDENCE = {
    "inferred": "Inferred, and not read in the standard",
    "secondary": "From a second-hand source",
    "unknown": "Not held by these rules",
    "user": "Set by the user, and not by the standard",
}


def cross_checks_anchor(clause: str) -> str:
    return f"cross-checks of {clause}"


def is_plain_input(book: Rulebook, symbol: Symbol) -> bool:
    return isinstance(uncorrected(book.definitions[symbol.key]), Stated)


def entry(book: Rulebook, symbol: Symbol) -> Section:
    return Section(_heading(book, symbol), list(_entry_blocks(book, symbol)), symbol_anchor(symbol.key))


def _entry_blocks(book: Rulebook, symbol: Symbol) -> Iterator[Block]:
    if symbol.role is Role.NOTICE:
        yield from _notice(book, symbol)
    else:
        yield from definition_blocks(book, symbol)
        yield from _consequences(book, symbol)
    for remark in remarks_on(symbol):
        yield Paragraph(remark)
    if symbol.role is not Role.OPTION:
        yield Paragraph(joined([_typed_as(book, symbol), uses_of(book, symbol)], " "), "quiet")


def _heading(book: Rulebook, symbol: Symbol) -> Text:
    sign = (maths.symbol(symbol.name), "\u2002") if is_printed_symbol(symbol) else ""
    unit = f", in {maths.unit_text(symbol.unit)}" if symbol.unit else ""
    return sign, Span(prose(title_of(symbol)), "strong"), unit, _for_each(book, symbol)


def _for_each(book: Rulebook, symbol: Symbol) -> str:
    spec = book.declared.inputs.get(symbol.key)
    each = [f"each of the {spoken(name)}" for name in symbol.lists[-1:]]
    if spec and CONDITION in spec.varies_by:
        each.append("each loading condition")
    return f" (for {' and '.join(each)})" if each else ""


def _consequences(book: Rulebook, symbol: Symbol) -> Iterator[Paragraph]:
    if symbol.role is Role.OPTION:
        yield Paragraph(f"It can give category {' or '.join(book.declared.options[symbol.name].categories)}.")
    for test in book.scope_tests:
        if test.key == symbol.key:
            yield Paragraph(("Otherwise the boat is out of scope: “", prose(test.otherwise), "”"))


def _notice(book: Rulebook, symbol: Symbol) -> Iterator[Block]:
    wording = book.wordings[symbol.key]
    when = book.definitions[symbol.key]
    occasion: Text = ("If ", condition(book, when)) if "when" in symbol.entry else "Always"
    yield Paragraph((occasion, ": “", filled_in(wording.text), "”"))
    if wording.details:
        yield Table((), [(label, filled_in(text)) for label, text in wording.details])
    if wording.rows:
        yield Table(wording.head, [list(map(filled_in, row)) for row in wording.rows])


def remarks_on(symbol: Symbol) -> list[Text]:
    """Its evidence, unless that is the standard's text, and its readings."""
    remarks: list[Text] = []
    if symbol.evidence != TEXT:
        remarks.append((Status(f"{EVIDENCE[symbol.evidence]}.", "unknown"), " ", prose(symbol.source)))
    elif symbol.source:
        remarks.append(("Source: ", prose(symbol.source)))
    remarks += [(Span("Our reading:", "strong"), " ", prose(reading)) for reading in symbol.readings]
    return remarks


def _typed_as(book: Rulebook, symbol: Symbol) -> Text:
    spec = book.declared.inputs.get(symbol.key)
    if spec is None:
        return "Named ", Span(symbol.name, "code"), "."
    return "Key ", _key_and_value(spec), "."


def _key_and_value(spec: Input) -> Text:
    symbol = spec.symbol
    choices = [(f"{symbol.label_of(word)}\u00a0".lstrip(), Span(word, "code")) for word in symbol.choices or ()]
    allowed = joined(choices) or maths.unit_text(spec.allowed_values)
    return Span(spec.key_pattern, "code"), ": ", allowed, spec.default_note


def uses_of(book: Rulebook, symbol: Symbol) -> Text:
    """What uses it. Of the cross-checks, only those that can change it are linked one by one."""
    users = in_clause_order(book.symbols[key] for key in sorted(book.dependencies.users_of([symbol.key])))
    by_clause: dict[str, list[Text]] = {}
    for user in users:
        if user is not symbol and user.role not in CROSS_CHECK_ROLES:
            by_clause.setdefault(user.clause, []).append(name_of(user))
    places = [(clause_link(clause), " (", joined(names), ")") for clause, names in by_clause.items()]
    sentences: list[Text] = [("Used in ", joined(places), ".")] if places else []
    clauses = dict.fromkeys(user.clause for user in users if user.role in CROSS_CHECK_ROLES)
    clauses |= dict.fromkeys(book.symbols[key].clause for key in book.corrected_by.get(symbol.key, ()))
    if clauses:
        lead = "Our cross-checks can overrule it: " if symbol.key in book.corrected_by else "In our cross-checks: "
        sentences.append((lead, joined([Link(clause, cross_checks_anchor(clause)) for clause in clauses]), "."))
    return joined(sentences, " ")


def inputs_section(book: Rulebook, inputs: Sequence[Symbol]) -> Section:
    rows = []
    for symbol in inputs:
        spec = book.declared.inputs[symbol.key]
        meaning = (Anchor(symbol_anchor(symbol.key)), joined([_heading(book, symbol), *remarks_on(symbol)], ". "))
        rows.append((meaning, (_key_and_value(spec), ". ", Span(uses_of(book, symbol), "quiet"))))
    return Section("Given in the boat file", [Table(("Meaning", "Key, value and use"), rows)])

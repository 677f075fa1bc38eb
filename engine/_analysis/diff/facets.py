"""A symbol taken apart into its numbers, formulas and tests, and the parts in which two versions of it differ."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple, TypeAlias

from ..._language.expressions import Finite, Reference, keys_in
from ..._language.mechanism import Mechanism
from ..._language.mechanisms.corrections import uncorrected
from ..._language.mechanisms.inputs import Derivable
from ..._language.printer import to_text
from ..._language.requirements import Criterion
from ..._language.tree import Node
from ..._reading import entries
from ..._ruleset.model import Role, Rulebook, Symbol
from .compared_sets import ComparedSet
from .results import ChangedPart

_KEY, _ALLOWED, _CHOICES, _CATEGORIES = "key in a boat file", "allowed", "choices", "categories"


class Facet(NamedTuple):
    """One thing that a rule says, such as "case 2, when" and its test.

    `node` is set where `text` is a formula. `clause` is set where a check names its own.
    """

    label: str
    text: str
    node: Node | None = None
    clause: str = ""


FacetPair: TypeAlias = tuple[Facet | None, Facet | None]
"""An old facet and the new one that stands in its place. One of them may be absent."""


def of_definition(node: Node, label: str = "") -> Iterator[Facet]:
    """`label` says where the node stands within its symbol's definition."""
    match node:
        case Finite(body):
            yield from of_definition(body, label)
        case Criterion(body, clause):
            yield Facet(_within(label, "check"), to_text(body), body, clause)
        case Reference():
            yield Facet(_within(label, "requires"), to_text(node))
        case Mechanism():
            yield from _of_mechanism(node, label)
        case _:
            yield Facet(label, to_text(node), node)


def _of_mechanism(mechanism: Mechanism, label: str) -> Iterator[Facet]:
    for setting in mechanism.settings():
        yield Facet(_within(label, setting.label), setting.text)
    for piece in mechanism.pieces():
        if piece.label == "by":
            continue  # The label of each row of a table names it already.
        if piece.label and isinstance(piece.node, Reference):
            yield Facet(_within(label, piece.label), to_text(piece.node))
        else:
            yield from of_definition(piece.node, _within(label, piece.label))


def _within(outer: str, inner: str) -> str:
    return ", ".join(filter(None, [outer, inner]))


def of_declaration(rules: ComparedSet, key: str) -> list[Facet]:
    """All that bears on a result, apart from the definition."""
    symbol = rules.symbols[key]
    texts = {
        "unit": symbol.unit,
        "type": f"{symbol.kind.value} or none" if symbol.or_none else symbol.kind.value,
        "for each of": ", ".join(symbol.lists),
        _CHOICES: ", ".join(sorted(symbol.choices or ())),
    }
    if symbol.role is Role.INPUT:
        texts |= _texts_of_input(rules, key)
    texts[_CATEGORIES] = ", ".join(sorted(entries.words(symbol.entry, "categories")))
    texts["refers a boat to"] = entries.text(symbol.entry, "refer_to")
    if symbol.is_gravity:
        texts["turns mass into weight"] = "yes"
    return [Facet(label, text) for label, text in texts.items() if text]


def _texts_of_input(rules: ComparedSet, key: str) -> dict[str, str]:
    spec = rules.book.declared.inputs[key]
    texts = {_KEY: spec.key_pattern}
    if not spec.symbol.choices:
        texts[_ALLOWED] = f"{spec.allowed_values}, whole" if spec.whole else spec.allowed_values
    # Without `derive_if`, what an input is derived from shows in its definition.
    if "derive_if" in spec.symbol.entry and isinstance(rules.definitions[key], Derivable):
        texts["derived from"] = ", ".join(sorted(spec.derived_from))
    return texts


def of_whole_symbol(rules: ComparedSet, key: str) -> list[Facet]:
    """What there is to see of a symbol: its definition, and the chief things that are declared with it."""
    is_input = rules.symbols[key].role is Role.INPUT
    shown = (_KEY, _ALLOWED, _CHOICES) if is_input else (_CATEGORIES,)
    declared = [facet for facet in of_declaration(rules, key) if facet.label in shown]
    return [*declared, *of_definition(rules.definitions[key])]


def formulas_using(book: Rulebook, key: str) -> list[tuple[Symbol, Node]]:
    """Each formula that names a symbol, with the symbol that it belongs to. Disagreements are in no standard."""
    users = book.dependencies.users_of([key])
    return [
        (symbol, facet.node)
        for symbol in book.symbols.values()
        if symbol.key in users and symbol.role is not Role.DISAGREEMENT
        for facet in of_definition(uncorrected(book.definitions[symbol.key]))
        if facet.node and key in keys_in(facet.node)
    ]


def works_alike(old: ComparedSet, new: ComparedSet, key: str) -> bool:
    """Whether a symbol of both sets is the same, word for word, in all that bears on a result."""
    if old.definitions[key] != new.definitions[key]:
        return False
    return old.symbols[key] is new.symbols[key] or of_declaration(old, key) == of_declaration(new, key)


def as_text(facets: list[Facet]) -> str:
    return "; ".join(f"{facet.label}: {facet.text}" if facet.label else facet.text for facet in facets)


def differing(old: list[Facet], new: list[Facet]) -> Iterator[FacetPair]:
    """Each facet that differs, beside the one that stands in its place."""
    old_lines = [(_unnumbered(facet), facet.text) for facet in old]
    new_lines = [(_unnumbered(facet), facet.text) for facet in new]
    matcher = SequenceMatcher(None, old_lines, new_lines, autojunk=False)
    for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if tag != "equal":
            yield from _paired_by_label(old[old_start:old_end], new[new_start:new_end])


def _paired_by_label(old: list[Facet], new: list[Facet]) -> Iterator[FacetPair]:
    unpaired = list(new)
    for facet in old:
        partner = next((other for other in unpaired if _unnumbered(other) == _unnumbered(facet)), None)
        if partner is not None:
            unpaired.remove(partner)
        yield facet, partner
    for facet in unpaired:
        yield None, facet


def _unnumbered(facet: Facet) -> str:
    """The label without the number of its case, since a case that is put in does not change those after it."""
    return re.sub(r"case \d+", "case", facet.label)


def part_of(old: Facet | None, new: Facet | None) -> ChangedPart:
    return ChangedPart(
        part=next(facet.label for facet in (new, old) if facet),
        old=old.text if old else None,
        new=new.text if new else None,
        _formulas=(old.node if old else None, new.node if new else None),
    )

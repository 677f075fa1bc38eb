"""A symbol taken apart into its numbers, formulas and tests, and the parts in which two versions differ."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from ..._language.expressions import Finite, Reference
from ..._language.mechanism import Mechanism
from ..._language.mechanisms.corrections import uncorrected
from ..._language.mechanisms.inputs import Derivable
from ..._language.printer import to_text
from ..._language.requirements import Criterion
from ..._language.tree import Node
from ..._reading import entries
from ..._ruleset.model import Role, Rulebook, Symbol
from .results import Part


class Facet(NamedTuple):
    """`node` is set where `text` is a formula. `clause` is set where a check names its own."""

    label: str
    text: str
    node: Node | None = None
    clause: str = ""


def workings(node: Node, *above: str) -> Iterator[Facet]:
    """The facets of a definition."""

    def label(*more: str) -> str:
        return ", ".join(filter(None, (*above, *more)))

    match node:
        case Finite(body):
            yield from workings(body, *above)
        case Criterion(body, clause):
            yield Facet(label("check"), to_text(body), body, clause)
        case Reference():
            yield Facet(label("requires"), to_text(node))
        case Mechanism():
            yield from (Facet(label(name), text) for name, text in node.settings())
            for piece in node.pieces():
                if isinstance(piece.node, Reference) and piece.label:
                    yield Facet(label(piece.label), to_text(piece.node))
                elif piece.label != "by":
                    yield from workings(piece.node, *above, piece.label)
        case _:
            yield Facet(label(), to_text(node), node)


def interface(book: Rulebook, symbol: Symbol) -> list[Facet]:
    """All but the definition that bears on a result."""
    spec = book.declared.inputs.get(symbol.key)
    # Without `derive_if`, what an input is derived from shows in its definition.
    has_own_trigger = "derive_if" in symbol.entry and isinstance(uncorrected(book.definitions[symbol.key]), Derivable)
    texts = {
        "unit": symbol.unit,
        "type": symbol.kind.value + (" or none" if symbol.or_none else ""),
        "for each of": ", ".join(symbol.lists),
        "choices": ", ".join(sorted(symbol.choices or ())),
        "key in a boat file": spec.key_pattern if spec else "",
        "allowed": spec.allowed_values + (", whole" if spec.whole else "") if spec and not symbol.choices else "",
        "derived from": ", ".join(sorted(spec.derived_from)) if spec and has_own_trigger else "",
        "categories": ", ".join(sorted(entries.words(symbol.entry, "categories"))),
        "refers a boat to": entries.text(symbol.entry, "refer_to"),
        "turns mass into weight": "yes" if "is_gravity" in symbol.entry else "",
    }
    return [Facet(label, text) for label, text in texts.items() if text]


def in_full(book: Rulebook, symbol: Symbol) -> list[Facet]:
    """What there is to see of a symbol that is added or removed."""
    shown = ("key in a boat file", "allowed", "choices") if symbol.role is Role.INPUT else ("categories",)
    return [
        *(facet for facet in interface(book, symbol) if facet.label in shown),
        *workings(book.definitions[symbol.key]),
    ]


def as_text(facets: list[Facet]) -> str:
    return "; ".join(f"{facet.label}: {facet.text}" if facet.label else facet.text for facet in facets)


def differing(old: list[Facet], new: list[Facet]) -> Iterator[tuple[Facet | None, Facet | None]]:
    """Each facet that differs, beside the one that stands in its place."""

    def role(facet: Facet) -> str:
        # A case that is put in does not change those after it.
        return re.sub(r"case \d+", "case", facet.label)

    first, second = ([(role(facet), facet.text) for facet in side] for side in (old, new))
    matcher = SequenceMatcher(None, first, second, autojunk=False)
    blocks = [(old[a:b], new[c:d]) for tag, a, b, c, d in matcher.get_opcodes() if tag != "equal"]
    for before, after in blocks:
        for facet in before:
            partner = next((other for other in after if role(other) == role(facet)), None)
            after = [other for other in after if other is not partner]
            yield facet, partner
        yield from ((None, facet) for facet in after)


def part_of(old: Facet | None, new: Facet | None) -> Part:
    return Part(
        part=next(facet.label for facet in (new, old) if facet),
        old=old.text if old else None,
        new=new.text if new else None,
        _formulas=(old.node if old else None, new.node if new else None),
    )

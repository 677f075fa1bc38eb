"""A symbol taken apart into its numbers, formulas and tests, and the parts in which two versions differ."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from ..._evaluation.figures import figure
from ..._language.corrections import Corrected, uncorrected
from ..._language.expressions import Constant, Finite, Logic, NotHeld, Reference
from ..._language.mechanisms import Cases, Derivable, Formula, Limited, Methods, Rescaled, Stated
from ..._language.printer import to_text
from ..._language.requirements import Check, ForEach, Guard, InConditions, Labelled
from ..._language.tree import Node
from ..._reading import entries
from ..._ruleset.description import allowed_values, definition_lines, key_pattern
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
        case Stated(default=default):
            yield from [] if default is None else [Facet(label("default"), figure(default, 15))]
        case Finite(body):
            yield from workings(body, *above)
        case Check(body, clause):
            yield Facet(label("check"), to_text(body), body, clause)
        case Formula() | Constant() | NotHeld():
            yield Facet(label(), to_text(node), node)
        case Reference():
            yield Facet(label("requires"), to_text(node))
        case Cases(branches, ordered, by):
            if by is None:
                yield Facet(label("cases"), "the first that holds" if ordered else "the one that holds")
            for position, branch in enumerate(branches, start=1):
                name = f"{to_text(by)} {branch.name}" if by else f"case {position}" if branch.when else "otherwise"
                yield from workings(branch.when, *above, name, "when") if branch.when and not by else ()
                yield from workings(branch.then, *above, name)
        case Methods(branches, greatest):
            yield Facet(label("methods"), "the greatest" if greatest else "the least")
            for branch in branches:
                yield from workings(branch.when, *above, f"method {branch.name}", "only if") if branch.when else ()
                yield from workings(branch.then, *above, f"method {branch.name}")
        case Limited(body, at_least, at_most, fallback):
            yield from workings(body, *above)
            for name, limit in {"at least": at_least, "at most": at_most, "least if unknown, where": fallback}.items():
                yield from workings(limit, *above, name) if limit else ()
        case Derivable(body, started, derived):
            yield from workings(body, *above)
            yield from workings(started, *above, "derived if")
            yield from workings(derived, *above, "derived")
        case Corrected(body, corrections):
            yield from workings(body, *above)
            for each in corrections:
                yield Facet(label(f"if {each.disagreement.text}", each.how.replace("_", " ")), to_text(each.result))
        case Rescaled(body, _, divisors):
            yield from workings(body, *above)
            for unit, divisor in divisors:
                yield from workings(divisor, *above, f"divisor for {unit}")
        case Labelled(body, method):
            yield from workings(body, *above, method and f"method {method}")
        case Guard(when, body, is_method):
            yield from workings(when, *above, "only if" if is_method else "applies when")
            yield from workings(body, *above)
        case ForEach(items, body):
            yield Facet(label("for each of"), items.name)
            yield from workings(body, *above)
        case InConditions(conditions, body):
            for name, needed in conditions:
                yield Facet(label("in condition"), name + (f", needed when {to_text(needed)}" if needed else ""))
            yield from workings(body, *above)
        case Logic(word, operands):
            yield Facet(label("needs"), "all of these" if word == "and" else "any of these")
            for operand in operands:
                yield from workings(operand, *above)
        case _:
            yield Facet(label(), " ".join(definition_lines(node)))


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
        "key in a boat file": key_pattern(spec) if spec else "",
        "allowed": allowed_values(spec) + (", whole" if spec.whole else "") if spec and not symbol.choices else "",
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

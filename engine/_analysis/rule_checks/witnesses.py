"""Finding a boat that shows a fault, and saying which it is."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..._language import values
from ..._language.expressions import Comparison, IsGiven, Member, Reference
from ..._language.figures import as_json, with_unit
from ..._language.loops import ItemLoop, SweptCurve
from ..._language.printer import to_text
from ..._language.tree import Node, Place
from ..._language.values import Mask, Value
from ..._ruleset.model import Role
from .boundaries import boundary_of, comparisons_in
from .findings import Finding, Level, about
from .reach import Site, Survey
from .sample import Sample, first_row

DIGITS = 8


class Witness(NamedTuple):
    sample: Sample
    place: Place
    row: int

    def value(self, node: Node) -> Value:
        return values.of_boat(node.evaluate(self.sample, self.place), self.row)

    def finding(self, site: Site, level: Level, kind: str, text: str, shown: Sequence[Node]) -> Finding:
        """With the values of the symbols that stand in `shown`."""
        symbols = self.sample.variables.book.symbols
        named = {to_text(term): term for node in shown for term in _terms(node)}
        found, said = [], []
        for name, term in named.items():
            symbol = symbols[term.key] if isinstance(term, Reference) else None
            if not (values.is_unknown(value := self.value(term)) or (symbol and symbol.role is Role.COEFFICIENT)):
                found.append((name, as_json(value)))
                said.append(f"{name} = {with_unit(value, symbol.unit if symbol else '', DIGITS)}")
        text = f"at {', '.join(said)}: {text}" if said else text
        return replace(about(site.symbol, level, kind, text, site.where), counter_example=tuple(found))


def _terms(node: Node) -> Iterator[Node]:
    if isinstance(node, Reference | Member | IsGiven | ItemLoop):
        yield node
    elif not isinstance(node, SweptCurve):
        for child in node.children():
            yield from _terms(child)


def counting(survey: Survey, sample: Sample, site: Site, places: list[Place], boats: Mask) -> Mask:
    """Those of `boats` that would be assessed, and for which the site counts."""
    if boats is not False:
        boats = values.overlap(boats, sample.assessable([site.node, *site.guards]))
    return boats if boats is False else values.overlap(boats, survey.reaching(sample, site, places))


def search(survey: Survey, site: Site, places: list[Place], conditions: Sequence[Node]) -> Witness | None:
    """A boat that meets the conditions: a random one, or else one on or beside the boundary of a comparison."""
    for sample in _samples(survey.sample, comparisons_in(conditions), places[0]):
        if (row := first_row(counting(survey, sample, site, places, sample.allows(conditions, places[0])))) is not None:
            return Witness(sample, places[0], row)
    return None


def _samples(sample: Sample, comparisons: list[Comparison], place: Place) -> Iterator[Sample]:
    yield sample
    for comparison in comparisons:
        if boundary := boundary_of(comparison, sample, place):
            yield from (boundary.on, boundary.below, boundary.above)

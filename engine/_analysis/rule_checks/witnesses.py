"""Finding a boat that shows a flaw: a counter-example."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..._language import values
from ..._language.expressions import IsGiven, Member, Reference
from ..._language.loops import ItemLoop, SweptCurve
from ..._language.printer import to_text
from ..._language.tree import Node, Place
from ..._language.values import Mask, Number, Scalar, Truth
from ..._ruleset.model import Role
from .boundaries import boundary_of, comparisons_in
from .flaws import ShownValue
from .reach import Site, Survey
from .sample import Sample, first_row


class Witness(NamedTuple):
    """One boat of a sample, at one place."""

    sample: Sample
    place: Place
    row: int

    def value(self, node: Node) -> Scalar:
        return values.of_boat(node.evaluate(self.sample, self.place), self.row)

    def number(self, node: Node[Number]) -> float:
        return values.as_number(self.value(node))

    def values_in(self, nodes: Iterable[Node]) -> tuple[ShownValue, ...]:
        """The boat's known value of each symbol that stands in the nodes. A coefficient says nothing of the boat."""
        symbols = self.sample.variables.book.symbols
        terms = {to_text(term): term for node in nodes for term in _terms(node)}
        shown = []
        for name, term in terms.items():
            symbol = symbols[term.key] if isinstance(term, Reference) else None
            if symbol and symbol.role is Role.COEFFICIENT:
                continue
            value = self.value(term)
            if values.is_known(value):
                shown.append(ShownValue(name, value, symbol.unit if symbol else ""))
        return tuple(shown)


def _terms(node: Node) -> Iterator[Node]:
    """The smallest parts that have one value for a boat. What stands inside a loop has many."""
    if isinstance(node, Reference | Member | IsGiven | ItemLoop):
        yield node
    elif not isinstance(node, SweptCurve):
        for child in node.children():
            yield from _terms(child)


def boats_that_count(survey: Survey, sample: Sample, site: Site, places: list[Place], boats: Mask) -> Mask:
    """Those of `boats` that would be assessed, and whose assessment would ask for the site."""
    if boats is False:
        return False
    boats = values.overlap(boats, survey.reaching(sample, site, places))
    if boats is False:
        return False
    return values.overlap(boats, sample.assessable([site.node, *site.guards]))


def find_witness(survey: Survey, site: Site, places: list[Place], conditions: Sequence[Node[Truth]]) -> Witness | None:
    """A boat that meets the conditions: a random one, or else one on or beside the boundary of a comparison."""
    place = places[0]
    for sample in _samples_to_try(survey.sample, conditions, place):
        row = first_row(boats_that_count(survey, sample, site, places, sample.allows(conditions, place)))
        if row is not None:
            return Witness(sample, place, row)
    return None


def _samples_to_try(sample: Sample, conditions: Sequence[Node], place: Place) -> Iterator[Sample]:
    yield sample
    for comparison in comparisons_in(conditions):
        boundary = boundary_of(comparison, sample, place)
        if boundary is not None:
            yield from (boundary.on, boundary.below, boundary.above)

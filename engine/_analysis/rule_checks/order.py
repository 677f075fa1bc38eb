"""Limits in the wrong order, and a category that asks less than the one below it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ..._language import values
from ..._language.arithmetic import compare, subtract
from ..._language.expressions import Not, Reference, Relation
from ..._language.mechanisms.limits import Limited
from ..._language.printer import bare, to_text
from ..._language.requirements import Criterion
from ..._language.tree import CATEGORY, OPTION, Node, Place
from ..._language.values import Mask, Number
from ..._ruleset.names import reference
from .flaws import CrossedLimits, Flaw, LaxCategory, Severity, UnprovedCategories, UnprovedLimits
from .reach import Site, Survey
from .sample import AXES, Sample, first_row
from .witnesses import Witness, boats_that_count, find_witness

_OTHER_WAY = {"<": ">", ">": "<"}


def crossed_limits(survey: Survey) -> Iterator[Flaw]:
    for site in survey.sites:
        node = site.node
        if isinstance(node, Limited) and node.at_least and node.at_most:
            yield from _if_crossed(survey, site, Relation(">", node.at_least, node.at_most))


def _if_crossed(survey: Survey, site: Site, crossed: Relation) -> Iterator[Flaw]:
    is_undecided = False
    for places in survey.places(site):
        for_every_boat = survey.blank.truth(crossed, places[0])
        if values.is_no(for_every_boat) or not survey.can_be_reached(site, places):
            continue
        witness: Witness | None = Witness(survey.sample, places[0], row=0)
        if values.is_unknown(for_every_boat):
            witness = find_witness(survey, site, places, [crossed])
        if witness is not None:
            yield _shown_crossed(survey, site, crossed, witness)
            return
        is_undecided = True
    if is_undecided:
        yield Flaw.of(site.symbol, Severity.UNDECIDED, UnprovedLimits())


def _shown_crossed(survey: Survey, site: Site, crossed: Relation, witness: Witness) -> Flaw:
    category = witness.place[CATEGORY] if _varies_by_category(survey, crossed) else ""
    detail = CrossedLimits(witness.number(crossed.left), witness.number(crossed.right), site.symbol.unit, category)
    fault = Flaw.of(site.symbol, Severity.FAULT, detail, site.inner(crossed).where)
    return replace(fault, boat=witness.values_in([crossed]))


def _varies_by_category(survey: Survey, node: Node) -> bool:
    return CATEGORY in node.axes(survey.book.axes)


def lax_categories(survey: Survey) -> Iterator[Flaw]:
    for site in survey.sites:
        node = site.node
        if isinstance(node, Relation) and node.sign[0] in _OTHER_WAY and _varies_by_category(survey, node):
            flaw = _CategoryComparer(survey, site, node).flaw()
            if flaw is not None:
                yield flaw


class _StepDown(NamedTuple):
    """A route, and the same option one category down. If that category lacks the option, all its routes."""

    better: Place
    worse: list[Place]


class _Margin(NamedTuple):
    """The left side less the right, and the variables that were read to find it."""

    value: Number
    variables: set[str]


class _CategoryComparer:
    """Tries whether one comparison leaves some boat more margin in a category than in the one below it."""

    def __init__(self, survey: Survey, site: Site, comparison: Relation) -> None:
        self.survey = survey
        self.site = site
        self.comparison = comparison
        self.varying_sides = [side for side in (comparison.left, comparison.right) if _varies_by_category(survey, side)]
        self.threshold = self.varying_sides[-1]
        self._axes = [axis for axis in AXES if axis in comparison.axes(survey.book.axes)]
        self._margins: dict[tuple[str, ...], _Margin] = {}

    def flaw(self) -> Flaw | None:
        if self.site.is_in_loop:
            return self._undecided()
        steps = list(self._steps())
        fewest_faults = min((self._faults(way, steps) for way in self._safe_ways()), key=len)
        if fewest_faults:
            return fewest_faults[0]
        if all(self._is_fixed(place) for step in steps for place in (step.better, *step.worse)):
            return None
        return self._undecided()

    def _steps(self) -> Iterator[_StepDown]:
        by_category: dict[str, list[Place]] = {}
        for route in self.survey.routes:
            if self.survey.can_be_reached(self.site, [route]):
                by_category.setdefault(route[CATEGORY], []).append(route)
        for better_routes, worse_routes in pairwise(by_category.values()):
            for better in better_routes:
                same_option = [route for route in worse_routes if route[OPTION] == better[OPTION]]
                yield _StepDown(better, same_option or worse_routes)

    def _safe_ways(self) -> list[str]:
        """`>` if a boat is the safer the more its left side exceeds its right, and otherwise `<`."""
        way = self.comparison.sign[0]
        if not self.site.is_within(Criterion):
            return [way, _OTHER_WAY[way]]  # It is not known which is meant, so either will do.
        for node in self.site.around:
            if isinstance(node, Not):
                way = _OTHER_WAY[way]
        return [way]

    def _is_fixed(self, place: Place) -> bool:
        """Whether what varies by category is the same for every boat. If so, to try one boat is a proof."""
        return all(values.is_known(side.evaluate(self.survey.blank, place)) for side in self.varying_sides)

    def _margin(self, place: Place) -> _Margin:
        """A side that is the same in every category is left out, since it may be unknown."""
        members = tuple(place[axis] for axis in self._axes)
        if members not in self._margins:
            sample = Sample(self.survey.variables)
            left, right = (
                side.evaluate(sample, place) if side in self.varying_sides else 0.0
                for side in (self.comparison.left, self.comparison.right)
            )
            self._margins[members] = _Margin(subtract(left, right), sample.asked_for)
        return self._margins[members]

    def _faults(self, safe_way: str, steps: list[_StepDown]) -> list[Flaw]:
        faults = []
        for better, worse in steps:
            step = _StepDown(better, [place for place in worse if self._can_be_compared(better, place)])
            row = first_row(self._boats_let_off(safe_way, step))
            if row is not None:
                faults.append(self._fault(step, row))
        return faults

    def _can_be_compared(self, better: Place, worse: Place) -> bool:
        """Where each category rests on an input of its own, the boat file sets their order, and not the rules."""
        first, second = self._margin(better).variables, self._margin(worse).variables
        return first <= second or second <= first

    def _boats_let_off(self, safe_way: str, step: _StepDown) -> Mask:
        """Those with more margin in the better category than by every route of the worse."""
        if not step.worse:
            return False
        boats: Mask = True
        for worse in step.worse:
            has_more = compare(safe_way, self._margin(step.better).value, self._margin(worse).value)
            boats = values.overlap(boats, values.is_yes(has_more))
        if boats is True:
            return True  # What holds for every boat needs no boat to show that it counts.
        for places in ([step.better], step.worse):
            boats = boats_that_count(self.survey, self.survey.sample, self.site, places, boats)
        return boats

    def _fault(self, step: _StepDown, row: int) -> Flaw:
        in_better = Witness(self.survey.sample, step.better, row)
        in_worse = Witness(self.survey.sample, step.worse[0], row)
        detail = LaxCategory(
            comparison=to_text(self.comparison),
            threshold=to_text(self.threshold),
            better=in_better.place[CATEGORY],
            value_for_better=in_better.number(self.threshold),
            worse=in_worse.place[CATEGORY],
            value_for_worse=in_worse.number(self.threshold),
            is_check=self.site.is_within(Criterion),
        )
        read = {key for place in (step.better, *step.worse) for key in self._margin(place).variables}
        shown = [reference(symbol, symbol.name) for key, symbol in self.survey.book.symbols.items() if key in read]
        fault = Flaw.of(self.site.symbol, Severity.FAULT, detail, self.site.where)
        return replace(fault, boat=in_better.values_in(shown))

    def _undecided(self) -> Flaw:
        """It is told of the threshold's own symbol, where there is one, since many checks may share that."""
        threshold = bare(self.threshold)
        if isinstance(threshold, Reference):
            symbol = self.survey.book.symbols[threshold.key]
            return Flaw.of(symbol, Severity.UNDECIDED, UnprovedCategories("", self.site.is_in_loop))
        detail = UnprovedCategories(to_text(threshold), self.site.is_in_loop)
        return Flaw.of(self.site.symbol, Severity.UNDECIDED, detail, self.site.where)

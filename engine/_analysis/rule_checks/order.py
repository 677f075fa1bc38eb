"""Limits in the wrong order, and a category that asks less than the one below it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from ..._language import values
from ..._language.arithmetic import compare, subtract
from ..._language.expressions import Comparison, Not, Reference
from ..._language.figures import digits_to_tell_apart, figure, with_unit
from ..._language.loops import ItemLoop, SweptCurve
from ..._language.mechanisms.limits import Limited
from ..._language.printer import bare, to_text
from ..._language.requirements import Criterion
from ..._language.tree import CATEGORY, OPTION, Node, Place
from ..._language.values import Mask, Value
from ..._ruleset.names import reference
from .findings import Finding, Level, about
from .reach import Site, Survey
from .sample import Sample, first_row
from .witnesses import Witness, counting, search

LIMITS, CATEGORY_ORDER = "limits", "category_order"
_UNPROVED = "no boat was found that breaks it, but it varies with the boat or rests on a value that is not held"


def crossed_limits(survey: Survey) -> Iterator[Finding]:
    for site in survey.sites:
        if isinstance(node := site.node, Limited) and node.at_least and node.at_most:
            yield from _crossed(survey, site, Comparison(">", node.at_least, node.at_most))


def _crossed(survey: Survey, site: Site, crossed: Comparison) -> Iterator[Finding]:
    undecided = False
    for places in survey.places(site):
        place = places[0]
        if survey.blank.allows([crossed], place) is False or not survey.can_be_reached(site, places):
            continue
        always = values.is_yes(survey.blank.truth(crossed, place))
        if witness := Witness(survey.sample, place, 0) if always else search(survey, site, places, [crossed]):
            low, high = (with_unit(witness.value(side), site.symbol.unit, 8) for side in crossed.children())
            text = f"its lower limit, {low}, is above its upper limit, {high}"
            text += f" for category {place[CATEGORY]}" if CATEGORY in crossed.axes(survey.book.axes) else ""
            yield witness.finding(site.inner(crossed), Level.FAULT, LIMITS, text, [crossed])
            return
        undecided = True
    if undecided:
        yield about(site.symbol, Level.UNDECIDED, LIMITS, f"the order of its limits: {_UNPROVED}")


def lax_categories(survey: Survey) -> Iterator[Finding]:
    for site in survey.sites:
        node = site.node
        if isinstance(node, Comparison) and node.sign[0] in "<>" and CATEGORY in node.axes(survey.book.axes):
            if site.is_within(ItemLoop, SweptCurve):
                yield _undecided(survey, site, node, "it stands inside a loop")
            else:
                yield from _lax(survey, site, node)


def _lax(survey: Survey, site: Site, comparison: Comparison) -> Iterator[Finding]:
    """Outside a check it is not known which way is the stricter, so it is only asked that there be one way."""
    steps = list(_steps(survey, site))
    sign = comparison.sign[0]
    if site.is_within(Criterion):
        negated = sum(isinstance(node, Not) for node in site.around) % 2
        ways = ["<>".replace(sign, "") if negated else sign]
    else:
        ways = [sign, "<>".replace(sign, "")]
    if found := min((list(_easier(survey, site, comparison, way, steps)) for way in ways), key=len):
        yield found[0]
    elif any(not _is_fixed(survey, comparison, place) for better, lower in steps for place in (better, *lower)):
        yield _undecided(survey, site, comparison, _UNPROVED)


def _steps(survey: Survey, site: Site) -> Iterator[tuple[Place, list[Place]]]:
    """Each route that reaches the site, with the same option one category down, or else every route there."""
    routes = [route for route in survey.routes if survey.can_be_reached(site, [route])]
    for upper, below in pairwise(dict.fromkeys(route[CATEGORY] for route in routes)):
        lower = [route for route in routes if route[CATEGORY] == below]
        for better in (route for route in routes if route[CATEGORY] == upper):
            yield better, [route for route in lower if route[OPTION] == better[OPTION]] or lower


def _varying_sides(survey: Survey, comparison: Comparison) -> list[Node]:
    return [side for side in comparison.children() if CATEGORY in side.axes(survey.book.axes)]


def _is_fixed(survey: Survey, comparison: Comparison, place: Place) -> bool:
    return not any(values.is_unknown(side.evaluate(survey.blank, place)) for side in _varying_sides(survey, comparison))


def _easier(
    survey: Survey, site: Site, comparison: Comparison, way: str, steps: list[tuple[Place, list[Place]]]
) -> Iterator[Finding]:
    """For each step, a boat whose margin is greater in the better category, if left `way` right is the safe side."""
    sample, sides = survey.sample, _varying_sides(survey, comparison)

    def margin(place: Place) -> tuple[Value, set[str]]:
        fresh = Sample(survey.variables)
        left, right = (side.evaluate(fresh, place) if side in sides else 0.0 for side in comparison.children())
        return subtract(left, right), fresh.read

    for better, lower in steps:
        upper, read = margin(better)
        # Where each category rests on an input of its own, the boat file sets their order, and not the rules.
        rivals = [(place, *margin(place)) for place in lower]
        rivals = [(place, other, keys) for place, other, keys in rivals if keys <= read or read <= keys]
        boats: Mask = bool(rivals)
        lower = [place for place, _, _ in rivals]
        for _, other, keys in rivals:
            boats, read = values.overlap(boats, values.is_yes(compare(way, upper, other))), read | keys
        # What holds for every boat needs no boat to show that it counts.
        for places in () if boats is True else ([better], lower):
            boats = counting(survey, sample, site, places, boats)
        if (row := first_row(boats)) is not None:
            witness = Witness(sample, better, row)
            first, second = witness.value(sides[-1]), Witness(sample, lower[0], row).value(sides[-1])
            digits = digits_to_tell_apart(first, second)
            names = better[CATEGORY], lower[0][CATEGORY]
            told = "asks less than" if site.is_within(Criterion) else "is out of order with"
            text = (
                f"category {names[0]} {told} {names[1]} in `{to_text(comparison)}`: {to_text(sides[-1])} is "
                f"{figure(first, digits)} for {names[0]} and {figure(second, digits)} for {names[1]}"
            )
            shown = [reference(symbol, symbol.name) for key, symbol in survey.book.symbols.items() if key in read]
            yield witness.finding(site, Level.FAULT, CATEGORY_ORDER, text, shown)


def _undecided(survey: Survey, site: Site, comparison: Comparison, why: str) -> Finding:
    """Told of the symbol that varies, where there is one, since many checks may share it."""
    side = bare(_varying_sides(survey, comparison)[-1])
    if isinstance(side, Reference):
        return about(
            survey.book.symbols[side.key], Level.UNDECIDED, CATEGORY_ORDER, f"the order of the categories: {why}"
        )
    text = f"the order of the categories in `{to_text(side)}`: {why}"
    return about(site.symbol, Level.UNDECIDED, CATEGORY_ORDER, text, site.where)

"""Inputs that cannot all be true, so that the boat is refused: a figure given twice over, or what the rules name."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple, cast

from .._base.errors import Problem, Where
from .._base.numbers import per_cent
from .._language import arithmetic, values
from .._language.figures import with_unit
from .._language.mechanisms.corrections import uncorrected
from .._language.mechanisms.inputs import Derivable
from .._language.tree import CONDITION, Place
from .._language.values import Kind, Mask, Number, complement, is_known, overlap
from .._ruleset.model import Role, Rulebook, Symbol
from .facts import facts_behind, slots_of_boat
from .notices import fill_in
from .run import Run

AGREEMENT = 0.01
"""A figure that is both stated and derived may differ by this share, which allows for rounding."""


class Clash(NamedTuple):
    """`symbol` is a contradiction that holds, or an input that is stated otherwise than it is derived."""

    symbol: Symbol
    place: Place
    boats: Mask


def clashes(run: Run) -> Iterator[Clash]:
    """A disagreement only lowers a verdict, so a value that it corrects must never be what refuses the file."""
    run = run.without_corrections
    stated = {slot[0] for slot in run.inputs.values}
    for symbol, derivable in _what_can_clash(run.book):
        if derivable is not None and symbol.key not in stated:
            continue
        for place in run.places(symbol.key, every_condition=True):
            if derivable is None:
                boats = values.is_yes(run.truth(symbol.key, place))
            else:
                boats = _differ_on_each_side(run, derivable, symbol, place)
            if boats is not False:
                yield Clash(symbol, place, boats)


@lru_cache(maxsize=8)
def _what_can_clash(book: Rulebook) -> list[tuple[Symbol, Derivable | None]]:
    found: list[tuple[Symbol, Derivable | None]] = []
    for key, whole in book.definitions.items():
        symbol, definition = book.declared.symbols[key], uncorrected(whole)
        if symbol.role is Role.CONTRADICTION:
            found.append((symbol, None))
        elif symbol.role is Role.INPUT and symbol.kind is not Kind.CURVE and isinstance(definition, Derivable):
            found.append((symbol, definition))
    return found


def _differ_on_each_side(run: Run, definition: Derivable, symbol: Symbol, place: Place) -> Mask:
    """Where port and starboard differ, a typed figure may be that of either."""
    boats = _differ(run, definition, symbol, place)
    if boats is False or CONDITION not in place:
        return boats
    for side in run.sides_of(place[CONDITION]):
        boats = overlap(boats, _differ(run, definition, symbol, {**place, CONDITION: side}))
    return boats


def _differ(run: Run, definition: Derivable, symbol: Symbol, place: Place) -> Mask:
    """The boats that state an input, and for which it is derived otherwise."""
    stated = run.stated(symbol.key, place)
    if is_known(stated) is False:
        return False
    derived = definition.derive(run, place)
    known = overlap(is_known(stated), is_known(derived))
    if known is False:
        return False
    agree = values.is_same(stated, derived)
    if symbol.kind is Kind.NUMBER:
        agree = values.union(agree, _are_close(cast(Number, stated), cast(Number, derived)))
    return overlap(known, complement(agree))


def _are_close(stated: Number, derived: Number) -> Mask:
    apart = arithmetic.subtract(arithmetic.finite(stated), arithmetic.finite(derived))
    return values.is_yes(
        arithmetic.compare("<=", arithmetic.magnitude(apart), AGREEMENT * arithmetic.magnitude(derived))
    )


def problems_of(run: Run, found: Iterable[Clash]) -> list[Problem]:
    """The errors for one boat. A line that stands for every condition is told once."""
    problems: dict[tuple[Where | None, str, str], Problem] = {}
    for clash in found:
        problem = described(run, clash)
        subject = problem.key.replace(f"conditions.{clash.place.get(CONDITION)}.", "")
        problems.setdefault((problem.where, subject, problem.found), problem)
    return list(problems.values())


def described(run: Run, clash: Clash) -> Problem:
    """One clash of one boat, at the line that is most likely to be wrong."""
    symbol, place, _ = clash
    run = run.without_corrections
    definition = uncorrected(run.book.definitions[symbol.key])
    if isinstance(definition, Derivable):
        return _given_twice(run, definition, symbol, place)
    wording = run.book.wordings[symbol.key]
    found = f"{fill_in(wording.text, run, place)} (clause {symbol.clause})"
    for slot in slots_of_boat(facts_behind(run, symbol.key, place)):
        key = run.book.declared.inputs[slot[0]].path(run.place(slot))
        return Problem(run.inputs.where_of(slot), key, found, wording.remedy)
    return Problem(run.inputs.where, symbol.name, found, wording.remedy)


def _given_twice(run: Run, definition: Derivable, symbol: Symbol, place: Place) -> Problem:
    spec = run.book.declared.inputs[symbol.key]
    stated = with_unit(run.stated(symbol.key, place), symbol.unit)
    derived = with_unit(definition.derive(run, place), symbol.unit)
    found = f"it is given as {stated}, but comes to {derived} from {' or '.join(spec.derived_from)}"
    within = f" within {per_cent(AGREEMENT)}" if symbol.kind is Kind.NUMBER else ""
    remedy = f"They must agree{within}: mend one, or leave this key out."
    return Problem(run.inputs.where_of(run.slot(symbol.key, place)), spec.path(place), found, remedy)

"""Inputs that cannot all be true: a figure given twice over, and the contradictions that the rules name."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from .._base.errors import Problem
from .._language import values
from .._language.corrections import uncorrected
from .._language.expressions import Reference
from .._language.mechanisms import Derivable, Stated
from .._language.tree import CONDITION, Node, Place
from .._language.values import Kind, Mask, complement, is_unknown
from .._reading import entries
from .._ruleset.model import Role, Rulebook, Symbol
from .figures import fill_in, with_unit
from .run import Run

AGREEMENT = 0.01


class Clash(NamedTuple):
    symbol: Symbol
    place: Place
    boats: Mask


@lru_cache(maxsize=32)
def _without_corrections(book: Rulebook) -> Rulebook:
    """A disagreement only lowers a verdict, so a value that it corrects must never be what refuses the file."""
    return replace(book, definitions={key: uncorrected(node) for key, node in book.definitions.items()})


def clashes(run: Run) -> Iterator[Clash]:
    run = Run(_without_corrections(run.book), run.inputs)
    for key, definition in run.book.definitions.items():
        symbol = run.book.symbols[key]
        if isinstance(definition, Derivable) or symbol.role is Role.CONTRADICTION:
            for place in run.places(key, every_condition=True):
                if isinstance(definition, Derivable):
                    boats = _disagree(run, definition, key, place)
                    # A typed figure may be that of either side.
                    for side in run.sides_of(place[CONDITION]) if boats is not False and CONDITION in place else ():
                        boats = values.overlap(boats, _disagree(run, definition, key, {**place, CONDITION: side}))
                else:
                    boats = values.is_yes(run.value(key, place))
                if boats is not False:
                    yield Clash(symbol, place, boats)


def _disagree(run: Run, definition: Derivable, key: str, place: Place) -> Mask:
    if is_unknown(run.stated(key, place)) is True:
        return False
    stated, derived = definition.body.evaluate(run, place), definition.derive(run, place)
    known = values.overlap(complement(is_unknown(run.stated(key, place))), complement(is_unknown(derived)))
    if known is False or definition.kind is Kind.CURVE:
        return False
    if definition.kind is not Kind.NUMBER:
        return values.overlap(known, values.tidy(stated != derived))
    apart = values.ARITHMETIC["-"](values.finite(stated), values.finite(derived))
    close = values.compare("<=", abs(apart), AGREEMENT * abs(derived))
    return values.overlap(known, complement(values.union(values.is_yes(close), values.tidy(stated == derived))))


def described(run: Run, clash: Clash) -> Problem:
    """The error for one boat."""
    symbol, place, _ = clash
    run = Run(_without_corrections(run.book), run.inputs)
    definition = run.book.definitions[symbol.key]
    if isinstance(definition, Derivable):
        spec = run.book.declared.inputs[symbol.key]
        stated, derived = run.stated(symbol.key, place), definition.derive(run, place)
        found = f"it is given as {with_unit(stated, symbol.unit)}, but comes to {with_unit(derived, symbol.unit)}"
        within = f" within {AGREEMENT * 100:g} %" if symbol.kind is Kind.NUMBER else ""
        remedy = f"They must agree{within}: mend one, or leave this key out."
        origin = run.inputs.origins.get(run.slot(symbol.key, place))
        where = origin.where if origin else run.inputs.where
        return Problem(where, spec.path(place), f"{found} from {' or '.join(spec.derived_from)}", remedy)
    key, at = next(_stated_below(run, definition, place), ("", place))
    origin = run.inputs.origins.get(run.slot(key, at)) if key else None
    return Problem(
        origin.where if origin else run.inputs.where,
        run.book.declared.inputs[key].path(at) if key else symbol.name,
        f"{fill_in(run.book.wordings[symbol.key].text, run, place)} (clause {symbol.clause})",
        entries.text(symbol.entry, "remedy"),
    )


def _stated_below(run: Run, node: Node, place: Place) -> Iterator[tuple[str, Place]]:
    if isinstance(node, Stated) and not is_unknown(run.stated(node.key, place)):
        yield node.key, place
    elif isinstance(node, Reference):
        yield from _stated_below(run, run.book.definitions[node.key], node.target(place))
    for part in node.parts(run, place):
        if part.reach:
            yield from _stated_below(run, part.node, part.place)

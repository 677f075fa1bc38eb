"""A changed quantity under each set, as one symbol of its formula varies around one of the rule's examples."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..._base.curve import Curve, Floats
from ..._base.errors import InputError
from ..._language.expressions import Reference
from ..._language.tree import Place, walk
from ..._language.values import Kind, Value
from ..._reading import entries
from ..._ruleset.model import Role, Rulebook, Symbol
from ..rule_checks.examples import Example, PreparedExample, examples_of
from .results import RuleChange

_POINTS = 400


class FormulaCurves(NamedTuple):
    """`quantity` against `varied`. `held` is what else the example gives, as it is written there."""

    quantity: Symbol
    varied: Symbol
    old: Curve
    new: Curve
    held: dict[str, str]


def curves_of_change(change: RuleChange, old: Rulebook, new: Rulebook) -> FormulaCurves | None:
    """The first pair of curves that shows the change. None if there is none, or if it is no change to a number."""
    before, after = old.symbols.get(change.key), new.symbols.get(change.key)
    if before is None or after is None or before.unit != after.unit:
        return None
    if any(symbol.role is not Role.QUANTITY or symbol.kind is not Kind.NUMBER for symbol in (before, after)):
        return None
    references = _symbols_to_vary(change, old, new)
    for example in examples_of(new):
        if example.clause == before.rule == after.rule and after.name in entries.mapping(example.entry, "expect"):
            with suppress(InputError):  # The example may give a symbol that the old set lacks.
                for curves in _curves_around(example, after, references, old, new):
                    return curves
    return None


def _symbols_to_vary(change: RuleChange, old: Rulebook, new: Rulebook) -> list[Reference]:
    """The numbers of a boat that the formula names. Those in its changed parts come first."""
    formulas = [formula for part in change.parts for formula in part.formulas if formula]
    nodes = [node for formula in (*formulas, new.definitions[change.key]) for node in walk(formula)]
    numbers = dict.fromkeys(node for node in nodes if isinstance(node, Reference) and node.kind is Kind.NUMBER)
    shared = [node for node in numbers if node.key in old.symbols and node.key in new.symbols]
    return [node for node in shared if new.symbols[node.key].role is not Role.COEFFICIENT and not node.borrowed]


def _curves_around(
    example: Example, quantity: Symbol, references: list[Reference], old: Rulebook, new: Rulebook
) -> Iterator[FormulaCurves]:
    prepared = {book: PreparedExample(book, example) for book in (old, new)}
    place = next(expected.place for expected in prepared[new].expectations if expected.name == quantity.name)

    def heights(book: Rulebook, key: str, at: Place, values: Floats) -> Floats:
        run = prepared[book].start(book)
        run.known[run.slot(key, at)] = values
        return np.broadcast_to(run.number(quantity.key, place), values.shape)

    for reference in references:
        at = reference.target(place)
        axes = {axis for book in (old, new) for key in (reference.key, quantity.key) for axis in book.axes[key]}
        if not axes.issubset(at):
            continue
        values = _range_around(prepared[new].start(new).value(reference.key, at), reference.key, new)
        if values is None:
            continue
        before, after = heights(old, reference.key, at, values), heights(new, reference.key, at, values)
        if _show_a_change(before, after):
            given = entries.mapping(example.entry, "given")
            held = {str(name): str(text) for name, text in given.items() if isinstance(text, str)}
            held.pop(reference.text, None)
            yield FormulaCurves(quantity, new.symbols[reference.key], Curve(values, before), Curve(values, after), held)


def _range_around(centre: Value, key: str, book: Rulebook) -> Floats | None:
    """From just above zero to twice the example's value, as far as that is plausible."""
    if not (isinstance(centre, float) and 0 < centre < np.inf):
        return None
    low, high = 0.0, 2 * centre
    spec = book.declared.inputs.get(key)
    if spec and spec.plausible:
        low = max(low, spec.plausible[0])
        high = min(high, spec.plausible[1])
    return np.linspace(low, high, _POINTS)[1:]


def _show_a_change(before: Floats, after: Floats) -> bool:
    """Whether both curves are whole, they differ, and at least one is not flat."""
    if not np.isfinite([before, after]).all() or np.allclose(before, after):
        return False
    return bool(np.ptp(before) or np.ptp(after))

"""Reading a figure under `stated`: which figure it is, and to how many digits it is given."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence

from .._base.errors import Unreadable
from .._evaluation.inputs import Subject
from .._language.tree import CATEGORY, CONDITION, OPTION
from .._language.values import Kind, as_number
from .._reading.text import excerpt
from .._ruleset.literals import read_literal
from .._ruleset.model import Declarations, Role, Rulebook, Symbol
from .layout import CONDITIONS, alias_of, is_shipped_condition, layout_of, shipped_declarations
from .near_keys import near_matches

_DIGITS = re.compile(r"[0-9](?:[.,' ]?[0-9])*")


def subject_of(steps: Sequence[str], book: Rulebook) -> Subject | None:
    """The figure that the keys below `stated` lead to. None if only another shipped set has it. Raises Unreadable."""
    *above, name = steps
    declared = book.declared
    place = _place_of(above, declared)
    if place is None:
        return None
    if alias := alias_of(name, layout_of(declared)):
        name = alias.key
        place |= alias.place_within(place)
    lists = {axis for axis in place if axis in declared.lists}
    namesakes = list(_figures_called(name, declared))
    fitting = [symbol for symbol in namesakes if set(symbol.lists) == lists]
    if not namesakes:
        _refuse_unless_shipped(name, declared)
        return None
    if not fitting:
        others = (symbol for rules in shipped_declarations() for symbol in _figures_called(name, rules))
        if any(set(symbol.lists) == lists for symbol in others):
            return None
        path = [step for items in namesakes[0].lists for step in (items, "NAME")]
        raise Unreadable("it does not belong here", f"Write it at {'.'.join(['stated', *path, name])}.")
    # A key such as phi_V goes through a rule before it becomes the quantity of the same name.
    inputs = [symbol for symbol in fitting if symbol.role is Role.INPUT]
    quantities = [symbol for symbol in fitting if symbol.role is Role.QUANTITY]
    if len(quantities) > 1:
        raise Unreadable(f"clauses {' and '.join(one.clause for one in quantities)} each have one", "Leave it out.")
    key = [*inputs, *quantities][0].key
    compared_with = next((one.key for one in quantities if book.axes[one.key] == book.axes[key]), key)
    own_place = {axis: member for axis, member in place.items() if axis in book.axes[key]}
    return Subject(key, compared_with, own_place, typed_under=place)


def _place_of(steps: list[str], declared: Declarations) -> dict[str, str] | None:
    """The conditions, categories, options and items that lead to a figure, in any order."""
    place: dict[str, str] = {}
    remaining = iter(step for step in steps if step != CONDITIONS)
    for step in remaining:
        option = _option_in(step)
        if step in declared.lists:
            axis, member = step, next(remaining, "")
        elif step in declared.categories:
            axis, member = CATEGORY, step
        elif option and option in declared.options:
            axis, member = OPTION, option
        elif declared.condition_of(step):
            axis, member = CONDITION, step
        elif is_shipped_condition(step) or any(_names_a_place(step, other) for other in shipped_declarations()):
            return None
        else:
            known = {name: condition.meaning for name, condition in declared.conditions.items()}
            remedy = near_matches(step, known) or "Write as in `minimum_operating: {STIX: 38.8}`."
            raise Unreadable(f"{excerpt(step)} is no condition, category, option or list", remedy)
        if place.setdefault(axis, member) != member:
            raise Unreadable(f"it stands under both {place[axis]} and {member}", "Keep one.")
    return place


def _names_a_place(step: str, declared: Declarations) -> bool:
    return step in declared.lists or step in declared.categories or _option_in(step) in declared.options


def _option_in(step: str) -> str | None:
    return step.removeprefix(OPTION).strip(" _") if step.startswith(OPTION) else None


def derived_figures(declared: Declarations) -> Iterator[tuple[str, Symbol]]:
    """Each number that the rules can work out, by the name that people type."""
    for symbol in declared.symbols.values():
        spec = declared.inputs.get(symbol.key)
        if symbol.kind is not Kind.NUMBER:
            continue
        if symbol.role is Role.QUANTITY:
            yield symbol.name, symbol
        elif spec and spec.derived_from:
            yield spec.file_key, symbol


def _figures_called(name: str, declared: Declarations) -> Iterator[Symbol]:
    return (symbol for typed, symbol in derived_figures(declared) if typed == name)


def is_derived_figure(name: str, declared: Declarations) -> bool:
    """In these rules, or in any that are shipped."""
    return any(any(_figures_called(name, rules)) for rules in (declared, *shipped_declarations()))


def _refuse_unless_shipped(name: str, declared: Declarations) -> None:
    if is_derived_figure(name, declared):
        return
    if any(spec.file_key == name for spec in declared.inputs.values()):
        raise Unreadable("this is an input, not a derived figure", "Move it out of `stated`.")
    meanings = {typed: symbol.meaning for typed, symbol in derived_figures(declared)}
    remedy = near_matches(name, meanings) or "`righting rules show CLAUSE` names the figures of a clause."
    raise Unreadable("the rules derive no such number", remedy)


def read_figure(text: str, subject: Subject, book: Rulebook) -> tuple[float, float]:
    """The value, and how far rounding to its last digit may have moved it. Raises Unreadable."""
    symbol = book.symbols[subject.key]
    value = as_number(read_literal(text, symbol, book.declared.inputs.get(subject.key), book.gravity).value)
    numeral = _DIGITS.search(text)
    if numeral is None or not math.isfinite(value):
        return value, 0.0
    digits = re.sub("[^0-9]", "", numeral[0])
    if value == 0 or not int(digits):
        return value, 10.0 ** (1 - len(digits)) / 2
    # 1.146 is 1146 times its last digit's worth, whatever its unit and its decimal sign.
    return value, abs(value) / int(digits) / 2

"""Rules in which some numbers have become inputs, so that each boat of an array can be given other values of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, is_dataclass, replace
from typing import NamedTuple, TypeVar, cast

from .._base.errors import InputError, Problem, Unreadable, Where, located
from .._language.expressions import Constant, Reference
from .._language.mechanisms.inputs import Stated
from .._language.tree import walk
from .._language.values import Kind
from .._reading.quantities import read_rule_number
from .addresses import AddressedNumber
from .loading import with_coefficients
from .model import Role, Rulebook, Symbol
from .sources import as_typed

_Member = TypeVar("_Member")

_MARKER = 1.0987654321012
"""A number is first set to a multiple of this, by which it is then found in the compiled rules."""
_DIGITS_OF_A_MARKER = 13


class VariedNumber(NamedTuple):
    """`name` is its address as typed. `key` is the input that stands for it, and `symbol` the one that holds it."""

    name: str
    key: str
    symbol: Symbol
    unit: str

    def range_between(self, start: float | str, end: float | str, flag: Where) -> tuple[float, float]:
        """The lower end and the higher, in the number's unit. Raises InputError."""
        with located(flag, self.name):
            low, high = sorted(read_rule_number(as_typed(typed, flag), self.unit) for typed in (start, end))
            if not 0 < high - low < float("inf"):
                raise Unreadable("this is not a range", "Give two different numbers.")
        return low, high


def with_varied(book: Rulebook, names: Sequence[str], flag: Where) -> tuple[Rulebook, list[VariedNumber]]:
    """The rules, with an input in the place of each addressed number. Raises InputError, which names the `flag`."""
    markers = [round(_MARKER * count, _DIGITS_OF_A_MARKER) for count in range(1, len(names) + 1)]
    try:
        marked = with_coefficients(book, dict(zip(names, markers, strict=True)))
    except InputError as error:
        raise InputError(*(replace(problem, where=flag) for problem in error.problems)) from None
    numbers = {number.value: number for number in marked.numbers}
    varied = []
    for name, marker in zip(names, markers, strict=True):
        if marker not in numbers:
            raise InputError(Problem(flag, name, "this number is named twice", "Keep one."))
        varied.append(_varied(name, numbers[marker], marked, flag))
    return _with_inputs(marked, dict(zip(markers, varied, strict=True))), varied


def value_in(book: Rulebook, name: str) -> float | None:
    """The number at an address. None if the rules lack it, or do not hold its value."""
    try:
        marked = with_coefficients(book, {name: _MARKER})
    except InputError:
        return None
    # Setting a number moves no other, so the two lists match unless a table has gained a cell.
    before, after = book.numbers, marked.numbers
    if len(before) != len(after):
        return None
    return next((old.value for old, new in zip(before, after, strict=True) if new.value == _MARKER), None)


def _varied(name: str, number: AddressedNumber, book: Rulebook, flag: Where) -> VariedNumber:
    symbol = next(symbol for symbol in book.symbols.values() if (symbol.rule, symbol.role, symbol.name) == number.owner)
    if symbol.is_gravity:
        raise InputError(Problem(flag, name, "it also converts the units of a boat file", "Try each value with --set."))
    if number.steps == ("default",):
        raise InputError(Problem(flag, name, "it is the default of an input", "Try each value with --set."))
    return VariedNumber(name, f"varied {name}", symbol, number.unit)


def _with_inputs(book: Rulebook, by_marker: dict[float, VariedNumber]) -> Rulebook:
    inputs: dict[float, Reference] = {
        marker: Reference(number.name, number.key, Kind.NUMBER) for marker, number in by_marker.items()
    }
    keys = [number.key for number in by_marker.values()]
    changed = {
        key: _replaced(definition, inputs)
        for key, definition in book.definitions.items()
        if any(_is_marked(node, inputs) for node in walk(definition))
    }
    definitions = {**{key: Stated(key, Kind.NUMBER, ()) for key in keys}, **book.definitions, **changed}
    symbols = {
        number.key: replace(number.symbol, key=number.key, role=Role.INPUT, kind=Kind.NUMBER, lists=())
        for number in by_marker.values()
    }
    return replace(
        book,
        declared=replace(book.declared, symbols={**book.symbols, **symbols}),
        definitions=definitions,
        axes={**book.axes, **dict.fromkeys(keys, ())},
        dependencies=book.dependencies.edited(definitions, book.dependencies.texts, [*keys, *changed]),
    )


def _is_marked(node: object, inputs: dict[float, Reference]) -> bool:
    return isinstance(node, Constant) and node.value in inputs


def _replaced(member: _Member, inputs: dict[float, Reference]) -> _Member:
    """It goes by the fields of dataclasses, so it reaches the numbers of any mechanism."""
    new: object = member
    if isinstance(member, Constant):
        new = inputs.get(member.value, member)
    elif isinstance(member, tuple):
        items = [_replaced(item, inputs) for item in member]
        new = tuple(items) if type(member) is tuple else type(member)(*items)
    elif is_dataclass(member) and not isinstance(member, type):
        names = [field.name for field in fields(member) if field.init]
        new = replace(member, **{name: _replaced(getattr(member, name), inputs) for name in names})
    return cast(_Member, new)  # A number has only given way to another number.

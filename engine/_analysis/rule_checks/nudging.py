"""Moving each number of the rules a little, to find those that no example pins down."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import NamedTuple, TypeAlias

from ..._base.errors import InputError
from ..._base.numbers import EVERY_DIGIT, significant
from ..._language.expressions import Constant, Formula, Reference, Relation, Uncorrected
from ..._language.loops import Fold
from ..._language.mechanisms.cases import Branch
from ..._language.mechanisms.inputs import Stated
from ..._language.printer import bare, to_text
from ..._language.tree import Node
from ..._language.values import NONE
from ..._ruleset.model import Rulebook, Symbol
from .examples import Expectation, PreparedExample, examples_of

NUDGE = 0.001
"""A number moves by this share of itself, up and then down. Zero moves by this much."""
_WAYS = {"up": 1, "down": -1}

_Steps: TypeAlias = tuple[str | int, ...]
"""The way down from a node: each step is the name of a field, or a position in a tuple."""


@dataclass(frozen=True, slots=True)
class LooseNumber:
    """`formula` has the number in square brackets. `unnoticed` holds "up", "down" or both."""

    clause: str
    symbol: str
    number: str
    formula: str
    unnoticed: tuple[str, ...]
    file: str
    line: int | None


@dataclass(frozen=True, slots=True)
class Nudges:
    """A number counts as noticed only if an example fails when it goes up, and one fails when it goes down."""

    step: float
    numbers: int
    noticed: int
    loose: tuple[LooseNumber, ...]

    @property
    def share(self) -> float:
        return self.noticed / self.numbers if self.numbers else 1.0


class Watcher(NamedTuple):
    """An expectation of an example that is met as the rules stand."""

    prepared: PreparedExample
    expectation: Expectation

    def notices(self, changed: Rulebook) -> bool:
        return self.expectation.mismatch(self.prepared.start(changed)) is not None


class _WrittenNumber(NamedTuple):
    """A number of a definition. `holders` are what the `steps` to it lead through, the definition first."""

    node: Constant | Stated
    value: float
    steps: _Steps
    holders: tuple[object, ...]

    def step(self, book: Rulebook) -> float:
        """Against a count of items, nothing less than one can matter."""
        holder = self.holders[-1] if self.holders else None
        if isinstance(holder, Relation) and any(_is_count(side, book) for side in holder.children()):
            return 1.0
        return NUDGE * (abs(self.value) or 1.0)

    def moved(self, by: float) -> Node:
        value = self.value + by
        if isinstance(self.node, Stated):
            return replace(self.node, default=value)
        return replace(self.node, value=value)


def _is_count(node: Node, book: Rulebook) -> bool:
    if isinstance(node, Reference):
        node = bare(book.definitions[node.key])
    return isinstance(node, Fold) and node.name == "Count"


def nudged(book: Rulebook, symbols: list[Symbol]) -> Nudges:
    all_watchers = watchers_of(book)
    count = 0
    loose = []
    for symbol in symbols:
        # A symbol's own examples are the likeliest to notice, so they are tried first.
        watchers = sorted(all_watchers[symbol.key], key=lambda watcher: watcher.prepared.example.clause != symbol.rule)
        definition = book.definitions[symbol.key]
        for number in _numbers_in(definition):
            count += 1
            unnoticed = []
            for name, way in _WAYS.items():
                moved = _swapped(definition, number.steps, number.moved(way * number.step(book)))
                changed = replace(book, definitions={**book.definitions, symbol.key: moved})
                if not any(watcher.notices(changed) for watcher in watchers):
                    unnoticed.append(name)
            if unnoticed:
                loose.append(_loose_number(symbol, number, tuple(unnoticed)))
    return Nudges(NUDGE, count, count - len(loose), tuple(loose))


def watchers_of(book: Rulebook) -> defaultdict[str, list[Watcher]]:
    """For the key of each symbol, the expectations that work it out."""
    watchers = defaultdict(list)
    for example in examples_of(book):
        try:
            prepared = PreparedExample(book, example)
        except InputError:
            continue  # It is reported as a flaw, and notices nothing.
        for expectation in prepared.expectations:
            run = prepared.start(book)
            if expectation.mismatch(run) is None:
                for key in {slot[0] for slot in run.known if slot not in prepared.derived}:
                    watchers[key].append(Watcher(prepared, expectation))
    return watchers


def _numbers_in(holder: object, steps: _Steps = (), holders: tuple[object, ...] = ()) -> Iterator[_WrittenNumber]:
    """It goes by the fields of dataclasses, so it finds the numbers of any mechanism."""
    if isinstance(holder, Uncorrected):
        return  # Its numbers belong to the symbol that it names.
    if isinstance(holder, Constant | Stated):
        value = holder.value if isinstance(holder, Constant) else holder.default
        if isinstance(value, float) and value != NONE:
            yield _WrittenNumber(holder, value, steps, holders)
        return
    for step, member in _members(holder).items():
        yield from _numbers_in(member, (*steps, step), (*holders, holder))


def _members(holder: object) -> dict[str | int, object]:
    if isinstance(holder, tuple):
        return dict(enumerate(holder))
    if is_dataclass(holder):
        return {field.name: getattr(holder, field.name) for field in fields(holder) if field.init}
    return {}


def _swapped(definition: Node, steps: _Steps, new: Node) -> Node:
    """A copy in which the node at the end of the steps is another."""
    swapped = _rebuilt(definition, steps, new)
    assert isinstance(swapped, Node)
    return swapped


def _rebuilt(holder: object, steps: _Steps, new: Node) -> object:
    if not steps:
        return new
    members = _members(holder)
    members[steps[0]] = _rebuilt(members[steps[0]], steps[1:], new)
    if type(holder) is tuple:
        return tuple(members.values())
    return type(holder)(*members.values())  # A dataclass or a named tuple


def _loose_number(symbol: Symbol, number: _WrittenNumber, unnoticed: tuple[str, ...]) -> LooseNumber:
    if isinstance(number.node, Stated):
        text = significant(number.value, EVERY_DIGIT)
        labels = ["default"]
    else:
        text = number.node.text
        labels = [holder.name for holder in number.holders if isinstance(holder, Branch) and holder.name]
    marked = Constant(f"[{text}]", number.value)
    formula = marked.text
    where = symbol.where
    for depth, holder in enumerate(number.holders):
        if isinstance(holder, Formula):
            formula = to_text(_swapped(holder, number.steps[depth:], marked))
            where = holder.where
    if labels:
        formula = f"{', '.join(labels)}: {formula}"
    return LooseNumber(symbol.clause, symbol.name, text, formula, unnoticed, where.file, where.line)

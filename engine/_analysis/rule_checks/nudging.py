"""Moving each number of the rules a little, to find those that no example pins down."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, NamedTuple, TypeAlias

from ..._base.errors import InputError
from ..._language.expressions import Constant, Formula, Uncorrected
from ..._language.mechanisms.cases import Branch
from ..._language.mechanisms.inputs import Stated
from ..._language.printer import to_text
from ..._language.tree import Node
from ..._language.values import NONE
from ..._ruleset.model import Rulebook, Symbol
from .examples import Expectation, PreparedExample, examples_of

NUDGE = 0.001
"""A number moves by this share of itself, up and then down. Zero moves by this much."""

Path: TypeAlias = tuple[str | int, ...]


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


class _Site(NamedTuple):
    """A number, the way to it from the top of its definition, and the formula or the table cell that holds it."""

    node: Constant | Stated
    path: Path
    formula: Formula | None = None
    formula_depth: int = 0
    cell: tuple[str, ...] = ()


def nudged(book: Rulebook, symbols: list[Symbol]) -> Nudges:
    watchers = _watchers(book)
    count, loose = 0, []
    for symbol in symbols:
        # A symbol's own examples are the likeliest to notice.
        watching = sorted(watchers[symbol.key], key=lambda watcher: watcher[0].example.clause != symbol.rule)
        for site in _sites(book.definitions[symbol.key], _Site(Constant("", 0.0), ())):
            count += 1
            moves = {way: _moved(book, symbol.key, site, sign) for way, sign in (("up", 1), ("down", -1))}
            unnoticed = tuple(
                way
                for way, moved in moves.items()
                if not any(expectation.mismatch(trial.start(moved)) for trial, expectation in watching)
            )
            if unnoticed:
                loose.append(_described(symbol, site, unnoticed))
    return Nudges(NUDGE, count, count - len(loose), tuple(loose))


def _watchers(book: Rulebook) -> dict[str, list[tuple[PreparedExample, Expectation]]]:
    """For each symbol, the expectations that work it out. One that is not met as the rules stand notices nothing."""
    watchers = defaultdict(list)
    for example in examples_of(book):
        with suppress(InputError):
            trial = PreparedExample(book, example)
            for expectation in trial.expectations:
                if expectation.mismatch(run := trial.start(book)) is None:
                    for key in dict.fromkeys(slot[0] for slot in run.known if slot not in trial.derived):
                        watchers[key].append((trial, expectation))
    return watchers


def _sites(piece: Any, site: _Site) -> Iterator[_Site]:
    if isinstance(piece, Constant | Stated):
        if isinstance(value := _value(piece), float) and value != NONE:
            yield site._replace(node=piece)
    elif isinstance(piece, Uncorrected):
        return  # Its numbers belong to the symbol itself.
    elif isinstance(piece, tuple):
        for index, member in enumerate(piece):
            yield from _sites(member, site._replace(path=(*site.path, index)))
    elif isinstance(piece, Node | Branch) and is_dataclass(piece):
        if isinstance(piece, Formula):
            site = site._replace(formula=piece, formula_depth=len(site.path))
        elif isinstance(piece, Branch) and piece.name:
            site = site._replace(cell=(*site.cell, piece.name))
        for field in fields(piece):
            if field.init:
                yield from _sites(getattr(piece, field.name), site._replace(path=(*site.path, field.name)))


def _value(node: Constant | Stated) -> Any:
    return node.value if isinstance(node, Constant) else node.default


def _swapped(piece: Any, path: Path, new: Node) -> Any:
    if not path:
        return new
    step, rest = path[0], path[1:]
    if isinstance(step, int):
        return (*piece[:step], _swapped(piece[step], rest, new), *piece[step + 1 :])
    return replace(piece, **{step: _swapped(getattr(piece, step), rest, new)})


def _moved(book: Rulebook, key: str, site: _Site, sign: int) -> Rulebook:
    value = _value(site.node)
    value += sign * NUDGE * (abs(value) or 1.0)
    node = replace(site.node, value=value) if isinstance(site.node, Constant) else replace(site.node, default=value)
    return replace(book, definitions={**book.definitions, key: _swapped(book.definitions[key], site.path, node)})


def _described(symbol: Symbol, site: _Site, unnoticed: tuple[str, ...]) -> LooseNumber:
    number = site.node.text if isinstance(site.node, Constant) else f"{site.node.default:g}"
    text, where = f"[{number}]", symbol.where
    if site.formula is not None:
        text = to_text(_swapped(site.formula, site.path[site.formula_depth :], Constant(text, 0.0)))
        where = site.formula.where
    cell = ", ".join(site.cell) if isinstance(site.node, Constant) else "default"
    text = f"{cell}: {text}" if cell else text
    return LooseNumber(symbol.clause, symbol.name, number, text, unnoticed, where.file, where.line)

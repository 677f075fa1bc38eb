"""The columns for the symbols that were asked for: one for each condition, category or item that a symbol varies by."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..._base.errors import InputError, Problem, did_you_mean
from ..._boat.choice import RuleChoice
from ..._evaluation.governing_side import governing_value
from ..._evaluation.run import Run
from ..._language.figures import figure
from ..._language.tree import CONDITION
from ..._language.values import NO, YES, Kind, is_unknown, prefer
from ..._ruleset.model import VALUE_ROLES, Rulebook, Symbol
from .verdicts import Entry


def _meant(asked: str, book: Rulebook) -> tuple[list[Symbol], dict[str, str]]:
    """`STIX`, or `loaded_arrival.STIX` for one condition."""
    condition, _, name = asked.removeprefix("conditions.").rpartition(".")
    if condition and not book.declared.condition_of(condition):
        return [], {}
    symbols = [s for s in book.with_role(*VALUE_ROLES) if s.name == name and s.kind is not Kind.CURVE]
    return symbols, {CONDITION: condition} if condition else {}


def check_symbols(symbols: Sequence[str], choice: RuleChoice) -> None:
    for asked in symbols:
        if not any(_meant(asked, book)[0] for book in choice.books()):
            names = [symbol.name for symbol in choice.first.with_role(*VALUE_ROLES) if symbol.kind is not Kind.CURVE]
            remedy = did_you_mean(asked.rpartition(".")[2], names) or "Write as in STIX or loaded_arrival.STIX."
            raise InputError(Problem(None, asked, f"{choice.first.id} has no such figure", remedy))


def symbol_entries(run: Run, size: int, symbols: Sequence[str]) -> Iterator[Entry]:
    """A column in which no boat has a value is left out."""
    for asked in symbols:
        meant, fixed = _meant(asked, run.book)
        for symbol in meant:
            for place in run.places(symbol.key, fixed, every_condition=not run.inputs.conditions):
                if is_unknown(value := governing_value(run, symbol.key, place)) is True:
                    continue
                steps = [step for name in symbol.lists for step in (name, place[name])]
                steps += [place[axis] for axis in run.book.axes[symbol.key] if axis not in symbol.lists]
                clause = f" of {symbol.clause}" if sum(other.lists == symbol.lists for other in meant) > 1 else ""
                heading = ".".join([*steps, symbol.name]) + clause + (f" [{symbol.unit}]" if symbol.unit else "")
                if symbol.kind is Kind.NUMBER:
                    yield Entry(heading, np.arange(size), value, asked=asked)
                elif symbol.kind is Kind.TRUTH:
                    yield Entry(heading, np.arange(size), value, [figure(NO), "", figure(YES)], asked)
                else:
                    words, codes = np.unique(prefer(value, ""), return_inverse=True)
                    yield Entry(heading, np.arange(size), codes, words.tolist(), asked)

"""The plots of a comparison."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from ...._analysis.diff.results import Change, Sweep
from ...._analysis.diff.sweep import NONE
from ...._analysis.rule_checks.examples import Example, PreparedExample, examples_of
from ...._base.curve import Curve, Floats
from ...._base.errors import InputError
from ...._language.expressions import Reference
from ...._language.figures import Figure, figure
from ...._language.tree import walk
from ...._language.values import Kind
from ...._reading import entries
from ...._ruleset.model import Role, Rulebook, Symbol
from ...document import Drawing
from ...maths import unit_text
from ...plots import Bar, Line, Mark, bar_plot, curve_plot

_POINTS, _BARS = 400, 20


def formula_plots(books: Sequence[Rulebook], labels: Sequence[str], change: Change) -> list[Drawing]:
    """A changed quantity against a symbol of its formula, around one of its examples. There may be no such plot."""
    symbols = [book.symbols[change._key] for book in books if change._key in book.symbols]
    if [(s.role, s.kind) for s in symbols] != [(Role.QUANTITY, Kind.NUMBER)] * 2 or symbols[0].unit != symbols[1].unit:
        return []
    nodes = [node for part in change.parts for formula in part._formulas if formula for node in walk(formula)]
    nodes += walk(books[1].definitions[change._key])
    used = dict.fromkeys(node for node in nodes if isinstance(node, Reference) and node.kind is Kind.NUMBER)
    shared = [node for node in used if all(node.key in book.symbols for book in books)]
    varied = [node for node in shared if books[1].symbols[node.key].role is not Role.COEFFICIENT]
    examples = [e for e in examples_of(books[1]) if e.clause == symbols[0].rule == symbols[1].rule]
    for example in (e for e in examples if symbols[1].name in entries.mapping(e.entry, "expect")):
        with suppress(InputError):
            for plot in _plots_around(example, books, labels, symbols[1], varied):
                return [plot]
    return []


def _plots_around(
    example: Example, books: Sequence[Rulebook], labels: Sequence[str], symbol: Symbol, varied: list[Reference]
) -> Iterator[Drawing]:
    trials = [PreparedExample(book, example) for book in books]
    place = next(e.place for e in trials[1].expectations if e.name == symbol.name)
    for reference in varied:
        at = reference.target(place) if not reference.borrowed else {}
        if not all(set(book.axes[key]) <= set(at) for book in books for key in (reference.key, symbol.key)):
            continue
        centre = trials[1].start(books[1]).value(reference.key, at)
        if not (isinstance(centre, float) and 0 < centre < np.inf):
            continue
        spec = books[1].declared.inputs.get(reference.key)
        low, high = (spec and spec.plausible) or (0, np.inf)
        x, heights = np.linspace(max(low, 0), min(high, 2 * centre), _POINTS)[1:], []
        for trial, book in zip(trials, books, strict=True):
            run = trial.start(book)
            run.known[run.slot(reference.key, at)] = x
            heights.append(np.broadcast_to(run.value(symbol.key, place), x.shape))
        if np.isfinite(heights).all() and not np.allclose(heights[0], heights[1]) and np.ptp(heights, axis=1).any():
            lines = [Line(label, Curve(x, y)) for label, y in zip(labels, heights, strict=True)]
            given = entries.mapping(example.entry, "given")
            held = [
                f"{name} = {text}" for name, text in given.items() if name != reference.text and isinstance(text, str)
            ]
            caption = f"{symbol.name} under each set" + f", with {', '.join(held)}" * bool(held) + "."
            yield curve_plot(lines, _axis(books[1].symbols[reference.key]), _axis(symbol), caption=caption)


def _axis(symbol: Symbol) -> str:
    return f"{symbol.name} [{unit_text(symbol.unit)}]" if symbol.unit else symbol.name


def values_plot(values: Sequence[tuple[str, Figure, Figure]]) -> list[Drawing]:
    shares = [
        (label, 100 * (new - old) / abs(old))
        for label, old, new in values
        if isinstance(old, float) and isinstance(new, float) and old
    ]
    bars = [Bar(label, share, f"{share:+.3g} %") for label, share in shares[:_BARS]]
    return [bar_plot(bars, "Change from old to new [%]", reach=100)] if bars else []


def fleet_plot(moves: Counter[tuple[str, str]], before: Sequence[str], after: Sequence[str]) -> Drawing:
    bars = []
    for category in sorted(dict.fromkeys([*before, *after]), key=lambda name: name == NONE):
        for side, (name, known) in enumerate((("old", before), ("new", after))):
            count = sum(boats for move, boats in moves.items() if move[side] == category)
            bars += [Bar(f"{category}, {name}", count, str(count))] if category in known else []
    return bar_plot(bars, "Boats by proved category")


def sweep_plot(sweep: Sweep, axis: str) -> Drawing:
    first, last = sweep.steps[0], sweep.steps[-1]
    x = np.linspace(first.value, last.value, _POINTS)

    def passed(values: list[float]) -> Floats:
        return np.searchsorted(values, x, side="right").astype(float)

    lines: list[Line] = []
    count = np.zeros(_POINTS)
    for category in (name for name in first.categories if name != NONE):
        gained = passed([flip.value for flip in sweep.flips if flip.above == category])
        lost = passed([flip.value for flip in sweep.flips if flip.below == category])
        count = count + first.categories[category] + gained - lost
        lines.append(Line(category + " or better" * bool(lines), Curve(x, count)))
    held = {"old": sweep.old, "new": sweep.new} if sweep.old != sweep.new else {"now": sweep.new}
    marks = [Mark(f"{side} {figure(value)}", value) for side, value in held.items() if value is not None]
    return curve_plot(lines, axis, "Boats", marks, span=(first.value, last.value))

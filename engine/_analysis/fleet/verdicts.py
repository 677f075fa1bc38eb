"""What is entered in the results for one batch of boats: its outcome, and the symbols that were asked for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..._base.errors import InputError, Problem, did_you_mean
from ..._boat.choice import RuleChoice
from ..._evaluation.checks import heading_of, name_of_check
from ..._evaluation.gaps import Cause
from ..._evaluation.governing_side import governing_value
from ..._evaluation.masks import rows_where
from ..._evaluation.needs import Needs
from ..._evaluation.outcome import Deciding, Outcome
from ..._evaluation.records import OutOfScope
from ..._evaluation.run import Run
from ..._language.tree import CONDITION, Place
from ..._language.values import MAYBE, NO, YES, Kind, Rows, Value, is_unknown, prefer
from ..._ruleset.model import VALUE_ROLES, Rulebook, Symbol
from .incomplete import needed_for_best
from .results import NEEDED, BlockResults, Label, Obstacle, ResultColumns

_TRUTHS = {NO: False, MAYBE: None, YES: True}


def enter_outcome(run: Run, rows: Rows, results: BlockResults) -> None:
    """`rows` say where in the columns each boat of the run stands."""
    columns = results.columns
    size = len(rows)
    outcome = Outcome(run, size)
    verdict = outcome.verdict
    # A boat without a route points past the last one.
    categories = [*(route.category for route in verdict.routes), None]
    options = [*(route.option for route in verdict.routes), None]
    columns.labels("rules").enter(rows, [run.book.id])
    columns.labels("category").enter(rows, categories, verdict.proved)
    columns.labels("option").enter(rows, options, verdict.proved)
    columns.labels("best_possible").enter(rows, categories, verdict.possible)
    columns.labels("provisional").enter(rows[rows_where(outcome.is_provisional, size)], [True])
    for test, boats in outcome.outside_scope():
        reason = OutOfScope(clause=test.clause, reason=test.otherwise)
        columns.labels("out_of_scope").enter(rows[rows_where(boats, size)], [reason])
    for deciding in outcome.governing():
        _enter_deciding("governing", deciding, run, rows, columns)
    for deciding in outcome.blocking():
        columns.labels("blocked").enter(rows[deciding.rows], [deciding.category])
        _enter_deciding("blocking", deciding, run, rows, columns)
    lacking = outcome.lacking
    missing = [_missing_keys(needs) or None for needs in lacking.needs]
    obstacles = [_obstacles(needs, run.book) or None for needs in lacking.needs]
    columns.labels("missing").enter(rows[lacking.rows], missing, lacking.which)
    columns.labels("undecided").enter(rows[lacking.rows], obstacles, lacking.which)
    needed = [needed_for_best(needs, verdict.routes) or None for needs in lacking.needs]
    columns.labels(NEEDED).enter(rows[lacking.rows], needed, lacking.which)
    results.check_counts.enter(outcome)


def _enter_deciding(role: str, deciding: Deciding, run: Run, rows: Rows, columns: ResultColumns) -> None:
    """Where no check decides, `which` is -1, and so picks the empty cell at the end."""
    clauses = [heading_of(run, check)[0] for check in deciding.checks]
    names = [name_of_check(run, check) for check in deciding.checks]
    columns.labels(f"{role}_clause").enter(rows[deciding.rows], [*clauses, None], deciding.which)
    columns.labels(f"{role}_check").enter(rows[deciding.rows], [*names, None], deciding.which)
    columns.numbers(f"{role}_margin")[rows[deciding.rows]] = deciding.margin


def _missing_keys(needs: Needs) -> tuple[str, ...]:
    return tuple(missing.key for missing in needs.missing)


def _obstacles(needs: Needs, book: Rulebook) -> tuple[Obstacle, ...]:
    obstacles = []
    for gap in needs.obstacles:
        symbol = book.symbols[gap.owner[0]]
        obstacles.append(Obstacle(symbol.name, symbol.clause, is_held=gap.cause is not Cause.NOT_HELD))
    return tuple(obstacles)


class AskedSymbol(NamedTuple):
    """A figure that is wanted in the results, as in `STIX`, or `loaded_arrival.STIX` for one condition."""

    text: str

    @property
    def name(self) -> str:
        return self.text.rpartition(".")[2]

    @property
    def condition(self) -> str:
        return self.text.removeprefix("conditions.").rpartition(".")[0]

    def symbols_in(self, book: Rulebook) -> list[Symbol]:
        """Several lists or clauses may each have a symbol of that name."""
        if self.condition and not book.declared.condition_of(self.condition):
            return []
        return [symbol for symbol in _figures(book) if symbol.name == self.name]


def _figures(book: Rulebook) -> list[Symbol]:
    return [symbol for symbol in book.with_role(*VALUE_ROLES) if symbol.kind is not Kind.CURVE]


def asked_symbols(texts: Sequence[str], choice: RuleChoice) -> list[AskedSymbol]:
    """Raises InputError for one that no boat could have, whichever rule set it goes to."""
    symbols = [AskedSymbol(text) for text in texts]
    for asked in symbols:
        if not any(asked.symbols_in(book) for book in choice.books()):
            names = [symbol.name for symbol in _figures(choice.first)]
            remedy = did_you_mean(asked.name, names) or "Write as in STIX or loaded_arrival.STIX."
            raise InputError(Problem(None, asked.text, f"{choice.first.id} has no such figure", remedy))
    return symbols


def enter_symbol(asked: AskedSymbol, run: Run, rows: Rows, results: BlockResults) -> None:
    """It gets a column for each condition, category or item that it varies by, if some boat has a value there."""
    symbols = asked.symbols_in(run.book)
    fixed = {CONDITION: asked.condition} if asked.condition else {}
    for symbol in symbols:
        for place in run.places(symbol.key, fixed, every_condition=not run.inputs.conditions):
            value = governing_value(run, symbol.key, place)
            if is_unknown(value) is True:
                continue
            heading = _heading(symbol, place, run.book, namesakes=symbols)
            results.headings.setdefault(asked.text, {})[heading] = None
            _enter_value(value, symbol.kind, heading, rows, results.columns)


def _heading(symbol: Symbol, place: Place, book: Rulebook, namesakes: list[Symbol]) -> str:
    """As in `openings.vent.loaded_arrival.phi_D [deg]`."""
    steps = [step for name in symbol.lists for step in (name, place[name])]
    steps += [place[axis] for axis in book.axes[symbol.key] if axis not in symbol.lists]
    heading = ".".join([*steps, symbol.name])
    if any(other is not symbol and other.lists == symbol.lists for other in namesakes):
        heading += f" of {symbol.clause}"
    if symbol.unit:
        heading += f" [{symbol.unit}]"
    return heading


def _enter_value(value: Value, kind: Kind, heading: str, rows: Rows, columns: ResultColumns) -> None:
    if kind is Kind.NUMBER:
        columns.numbers(heading)[rows] = np.asarray(value, float)
        return
    if kind is Kind.WORD:
        value = prefer(value, "")  # numpy cannot sort None among words.
    distinct, which = np.unique(np.asarray(value), return_inverse=True)
    labels: list[Label]
    if kind is Kind.TRUTH:
        labels = [_TRUTHS[truth] for truth in distinct.tolist()]
    else:
        labels = [word or None for word in distinct.tolist()]
    columns.labels(heading).enter(rows, labels, which)

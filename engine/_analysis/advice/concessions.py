"""Concessions that the boat file does not claim, and that would help."""

from __future__ import annotations

from collections.abc import Iterator

from ..._evaluation.checks import STATUS, Row
from ..._evaluation.gaps import Cause, GapFinder
from ..._evaluation.inputs import Slot
from ..._evaluation.verdict import Candidate
from ..._language.figures import as_json
from ..._language.mechanisms.cases import Cases
from ..._language.requirements import Guard
from ..._language.values import MAYBE, NO, YES, Kind, Value, is_unknown
from ..._output.pages.advice.phrases import clauses_of, exactly, listed
from .results import Concession
from .trial import Trial, identity
from .variables import Dial, input_dial

_UNMET = ("fail", "unknown")


def concessions(base: Trial, route: Candidate) -> tuple[Concession, ...]:
    open_rows = [row for row in base.rows(route) if row.status in _UNMET and not row.moot]
    if base.blockers(route):
        open_rows = [row for row in open_rows if row.status == "fail"]
    tried = ((dial, value) for dial in _unclaimed(base) for value in dial.alternatives)
    return tuple(filter(None, (_concession(base, route, open_rows, dial, value) for dial, value in tried)))


def _unclaimed(base: Trial) -> Iterator[Dial]:
    run = base.run
    for key, spec in run.book.declared.inputs.items():
        if spec.group in run.book.advice.concession_groups or key in run.book.advice.concession_inputs:
            default = getattr(run.book.definitions[key], "default", None)
            yield from (input_dial(run, key, at) for at in run.places(key) if run.value(key, at) == default)


def _concession(base: Trial, route: Candidate, rows: list[Row], dial: Dial, value: Value) -> Concession | None:
    trial = outcome = base.moved(dial, value)
    helped, needs = _helped(rows, trial, route), []
    if not helped:
        undecided = _undecided(base, trial, dial)
        outcome = Trial(trial.run.book, trial.run.inputs, {**trial.pins, **undecided})
        helped = _helped([row for row in rows if row.status == "fail"], outcome, route) if undecided else []
        finder = GapFinder(trial.run)
        gaps = [gap for slot in undecided for gap in finder.of_symbol(slot[0], trial.run.place(slot))]
        needs = [gap.name for gap in gaps if gap.cause is Cause.MISSING]
    if not helped:
        return None
    checks, symbol = base.checks(helped), dial.symbol
    # An exemption is what some concessions are for, but it must not be told as a pass.
    is_exemption = any(_ended_by(row, outcome) for row in helped)
    if needs:
        names = listed(key.rpartition(".")[2] for key in needs)
        effect = f"may {'exempt it from' if is_exemption else 'meet'} {clauses_of(checks)}, given {names}"
    else:
        effect = f"{'exempts it from' if is_exemption else 'meets'} {clauses_of(checks)}"
    return Concession(
        key=dial.key,
        value=as_json(value),
        clause=symbol.clause,
        meaning=symbol.meaning,
        helps=checks,
        needs=tuple(dict.fromkeys(needs)),
        status=STATUS[trial.truth(route)],
        text=f"{dial.key}: {exactly(value)} (clause {symbol.clause}) {effect}",
    )


def _helped(rows: list[Row], trial: Trial, route: Candidate) -> list[Row]:
    """Those that now pass, or from which the boat is exempt. It is no help if a method only ceases to be valid."""
    unmet = {identity(row) for row in trial.rows(route) if row.status in _UNMET}
    gone = [row for row in rows if identity(row) not in unmet]
    return [row for row in gone if not ((guard := _ended_by(row, trial)) and guard.is_method)]


def _ended_by(row: Row, trial: Trial) -> Guard | None:
    """The outermost test by which the check no longer applies."""
    return next((guard for guard, place in row.guards if guard.when.evaluate(trial.run, place) == NO), None)


def _undecided(base: Trial, trial: Trial, claim: Dial) -> dict[Slot, Value]:
    """The values that the claim makes unknown for want of inputs, each as it would be if the claim held."""
    best: dict[Slot, Value] = {}
    run = trial.run
    for slot in [slot for slot, value in run.known.items() if is_unknown(value)]:
        definition, place = run.book.definitions[slot[0]], run.place(slot)
        if isinstance(definition, Cases) and not is_unknown(base.run.value(slot[0], place)):
            for branch, _, _, taken in definition.attempts(run, place):
                if branch.when and not set(claim.slots).isdisjoint(trial.trace.uses(branch.when, place)):
                    if taken == MAYBE:
                        best[slot] = branch.then.evaluate(run, place)
                    elif taken == YES and definition.kind is Kind.TRUTH:
                        best[slot] = YES
    return best

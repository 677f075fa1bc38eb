"""Concessions that the boat file does not claim, and that would help."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..._evaluation.checks import FAIL, UNDECIDED, Row
from ..._evaluation.gaps import Cause, GapFinder
from ..._evaluation.inputs import Slot
from ..._evaluation.records import Check
from ..._evaluation.verdict import Candidate
from ..._language import values
from ..._language.mechanisms.cases import Cases
from ..._language.mechanisms.inputs import Stated
from ..._language.values import MAYBE, NO, YES, Kind, Mask, Scalar, complement, overlap, union
from .conflicts import Conflicts
from .trial import Trial, identity
from .variables import Move, input_variable


@dataclass(frozen=True)
class HelpfulClaim:
    """A claim that `helps` some checks, or may once the keys that it `needs` are given.

    It `is_exemption` if a check then no longer applies, which must not be told as a pass. `truth` is then the route's.
    """

    move: Move
    helps: tuple[Check, ...]
    is_exemption: bool
    needs: tuple[str, ...]
    truth: int


class _Help(NamedTuple):
    row: Row
    is_exemption: bool


def helpful_claims(base: Trial, route: Candidate) -> list[HelpfulClaim]:
    """A claim that another fact of the boat file would disagree with is left out."""
    wanted = (FAIL,) if base.blockers(route) else (FAIL, UNDECIDED)
    rows = [row for row in base.rows(route) if row.status in wanted and not row.moot]
    claims = list(_possible_claims(base))
    if not rows or not claims:
        return []
    trial = base.after_each(claims)
    helped = _helped(trial, route, rows)

    # A claim that does not help yet may do so once the inputs that it calls for are given.
    failing = [row for row in rows if row.status == FAIL]
    hoped = _values_hoped_for(base, trial, claims) if failing else {}
    hoped = {boat: hope for boat, hope in hoped.items() if boat not in helped}
    helped |= _helped_at_best(base, route, failing, claims, hoped)

    conflicts = Conflicts(base, trial)
    return [
        HelpfulClaim(
            move=claims[boat],
            helps=base.checks(help.row for help in helps),
            is_exemption=any(help.is_exemption for help in helps),
            needs=_keys_needed(base, claims[boat], hoped.get(boat, {})),
            truth=trial.truth_for(boat, route),
        )
        for boat, helps in sorted(helped.items())
        if not conflicts.has_disagreement(boat)
    ]


def _possible_claims(base: Trial) -> Iterator[Move]:
    """Each other value of each concession that stands at its default."""
    run = base.run
    roles = run.book.advice
    for key, spec in run.book.declared.inputs.items():
        if spec.group not in roles.concession_groups and key not in roles.concession_inputs:
            continue
        definition = run.book.definitions[key]
        default = definition.default if isinstance(definition, Stated) else None
        for place in run.places(key):
            if run.value(key, place) == default:
                variable = input_variable(run, key, place)
                yield from (Move(variable, choice) for choice in variable.alternatives)


def _helped(trial: Trial, route: Candidate, rows: Sequence[Row]) -> dict[int, list[_Help]]:
    """For each boat, the checks that now pass or that it is exempt from. A method that ends is no help."""
    unmet = trial.boats_with(NO, route)
    values.merge_masks(unmet, trial.boats_with(MAYBE, route))
    helped: dict[int, list[_Help]] = {}
    for row in rows:
        exempt, method_ended = _ended(trial, row)
        no_help = union(unmet.get(identity(row), False), method_ended)
        for boat in trial.boats_in(complement(no_help)):
            helped.setdefault(boat, []).append(_Help(row, bool(values.of_boat(exempt, boat))))
    return helped


def _ended(trial: Trial, row: Row) -> tuple[Mask, Mask]:
    """The boats that are exempt from a check, and those whose method is not valid. The outermost test decides."""
    exempt: Mask = False
    method_ended: Mask = False
    for guard, place in row.guards:
        ended_further_out = union(exempt, method_ended)
        boats = overlap(values.is_no(guard.when.quietly(trial.run, place)), complement(ended_further_out))
        if guard.is_method:
            method_ended = union(method_ended, boats)
        else:
            exempt = union(exempt, boats)
    return exempt, method_ended


def _values_hoped_for(base: Trial, trial: Trial, claims: Sequence[Move]) -> dict[int, dict[Slot, Scalar]]:
    """For each boat, the values that its claim makes unknown for want of inputs, as they are if the claim holds."""
    hoped: dict[int, dict[Slot, Scalar]] = {}
    for slot, value in list(trial.run.known.items()):
        definition = trial.run.book.definitions[slot[0]]
        if not isinstance(definition, Cases) or values.is_unknown(base.run.value(slot[0], trial.run.place(slot))):
            continue
        for boat in trial.boats_in(values.is_unknown(value)):
            hope = _value_hoped_for(base.after(claims[boat]), claims[boat], definition, slot)
            if hope is not None:
                hoped.setdefault(boat, {})[slot] = hope
    return hoped


def _value_hoped_for(claimed: Trial, claim: Move, cases: Cases, slot: Slot) -> Scalar:
    """The result of the case that the claim opens. None if no case names the claim."""
    run = claimed.run
    place = run.place(slot)
    hope: Scalar = None
    for branch, _, _, taken in cases.attempts(run, place):
        if branch.when is None or set(claim.variable.slots).isdisjoint(claimed.trace.uses(branch.when, place)):
            continue
        if taken == MAYBE:
            hope = values.of_boat(branch.then.evaluate(run, place), 0)
        elif taken == YES and cases.kind is Kind.TRUTH:
            hope = YES
    return hope


def _helped_at_best(
    base: Trial, route: Candidate, rows: Sequence[Row], claims: Sequence[Move], hoped: dict[int, dict[Slot, Scalar]]
) -> dict[int, list[_Help]]:
    if not hoped:
        return {}
    boats = list(hoped)
    moves = [Move(replace(claims[boat].variable, fixed=hoped[boat]), claims[boat].value) for boat in boats]
    return {boats[position]: helps for position, helps in _helped(base.after_each(moves), route, rows).items()}


def _keys_needed(base: Trial, claim: Move, hoped: dict[Slot, Scalar]) -> tuple[str, ...]:
    if not hoped:
        return ()
    run = base.after(claim).run
    finder = GapFinder(run)
    gaps = [gap for slot in hoped for gap in finder.of_symbol(slot[0], run.place(slot))]
    return tuple(dict.fromkeys(gap.name for gap in gaps if gap.cause is Cause.MISSING))

"""The one way from a boat file to its findings: choose the rules, bind the keys, measure the hull, and evaluate."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from .._base.errors import InputError, Problem
from .._evaluation.contradictions import clashes, problems_of
from .._evaluation.findings import Findings
from .._evaluation.inputs import Inputs
from .._evaluation.intent import NO_INTENT, Intent
from .._evaluation.run import Run
from .._evaluation.stated_figures import with_stand_ins
from .._evaluation.verdict import in_scope
from .._language.values import NO
from .._reading import limits
from .._ruleset.model import Role, Rulebook
from .binding import bind
from .boat import BoatFile
from .choice import RuleChoice


class AssessedBoat(Findings):
    """One boat's findings, with the file that they come from."""

    def __init__(self, boat: BoatFile, run: Run, asked: Intent = NO_INTENT) -> None:
        super().__init__(run, asked)
        self.boat = boat


def assess_boat(boat: BoatFile, choice: RuleChoice, asked: Intent = NO_INTENT) -> AssessedBoat:
    """Raises InputError."""
    return assess_under_choice(lambda book: boat, choice, asked)


def assess_under_choice(
    boat_for: Callable[[Rulebook], BoatFile], choice: RuleChoice, asked: Intent = NO_INTENT
) -> AssessedBoat:
    """`boat_for` gives the file as a rule set reads it. That differs between sets for a row of a table."""
    book = choice.first
    boat = boat_for(book)
    inputs = inputs_of(boat, book)
    for other, _ in choice.referrals(book, inputs):
        boat = boat_for(other)
        return AssessedBoat(boat, _LATEST.run_of(other, inputs_of(boat, other)), asked)
    return AssessedBoat(boat, _LATEST.run_of(book, inputs), asked)


def inputs_of(boat: BoatFile, book: Rulebook) -> Inputs:
    """What the file states and its hull mesh gives. Raises InputError, with every fault of the file at once."""
    inputs, problems = bind(boat, book)
    if problems:
        problems += _faults_of_hull_section(boat, book)
        problems += _contradictions_so_far(Run(book, inputs))
        raise InputError(*list(dict.fromkeys(problems))[: limits.PROBLEMS])
    if boat.has_hull:
        from .hull.feeding import add_measurements  # The geometry is slow to import, and most boats have no mesh.

        add_measurements(boat.hull, book, inputs)
    inputs, remarks = with_stand_ins(book, inputs)
    inputs.notes += dict.fromkeys(f"{one.origin.where}: {one.path}: {text}" for _, one, text in remarks)
    return inputs


def _faults_of_hull_section(boat: BoatFile, book: Rulebook) -> list[Problem]:
    if not boat.has_hull:
        return []
    from .hull.section import read_for_rules

    try:
        read_for_rules(boat.hull, book)
    except InputError as error:
        return list(error.problems)
    return []


def _contradictions_so_far(run: Run) -> list[Problem]:
    """For a file that could be read only in part. A derived figure may lack a term, so none is compared."""
    if in_scope(run) == NO:
        return []  # Other rules are the boat's.
    return problems_of(run, (clash for clash in clashes(run) if clash.symbol.role is Role.CONTRADICTION))


@dataclass
class _LatestRun:
    """People change one figure or one coefficient at a time, so most values of the assessment before still hold."""

    run: Run | None = None

    def run_of(self, book: Rulebook, inputs: Inputs) -> Run:
        before = self.run
        run = Run(book, inputs) if before is None else before.after_change(book, inputs)
        self.run = run
        return run


_LATEST = _LatestRun()

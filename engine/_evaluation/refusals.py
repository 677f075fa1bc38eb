"""The errors for one boat whose inputs cannot all be true."""

from __future__ import annotations

from collections.abc import Iterable

from .._base.errors import Problem, Where
from .._language.tree import CONDITION
from .._language.values import NO
from .._ruleset.model import Role, Rulebook
from .consistency import Clash, clashes, described
from .inputs import Inputs
from .run import Run
from .verdict import in_scope


def refusals(book: Rulebook, inputs: Inputs) -> list[Problem]:
    run = Run(book, inputs)
    return _told_once(run, clashes(run))


def contradictions(book: Rulebook, inputs: Inputs) -> list[Problem]:
    """For a file that was read only in part. What is derived may lack a term, and other rules may be the boat's."""
    run = Run(book, inputs)
    found = () if in_scope(run) == NO else clashes(run)
    return _told_once(run, (clash for clash in found if clash.symbol.role is Role.CONTRADICTION))


def _told_once(run: Run, found: Iterable[Clash]) -> list[Problem]:
    """One line of the file may stand for every condition."""
    problems: dict[tuple[Where | None, str, str], Problem] = {}
    for clash in found:
        problem = described(run, clash)
        subject = problem.key.replace(f"conditions.{clash.place.get(CONDITION)}.", "")
        problems.setdefault((problem.where, subject, problem.found), problem)
    return list(problems.values())

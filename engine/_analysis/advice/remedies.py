"""What it would take to pass one check, and one whole option."""

from __future__ import annotations

from ..._evaluation.checks import Row
from ..._evaluation.inputs import Slot
from ..._evaluation.verdict import Candidate
from ..._language.requirements import Criterion
from ..._language.values import NO, Mask, complement, is_no, is_unknown, is_yes, overlap
from .changes import Confirmed, Move, change_record, confirmed
from .results import Change
from .solver import Goal, Scan
from .trial import Trial
from .variables import Dial, dials_among, slots_under

_MOST_STEPS = 12


class Remedies:
    def __init__(self, base: Trial, route: Candidate) -> None:
        self.base, self.route = base, route
        self.failing = [row for row in base.rows(route) if row.status == "fail" and not row.moot]
        self._checks = [(row.node, row.place) for row in base.rows(route) if isinstance(row.node, Criterion)]
        self._dials = dials_among(base.trace, slots_under(base.trace, self._checks)) if self.failing else []
        self._scans: dict[Dial, Scan] = {}

    def for_check(self, row: Row) -> list[Confirmed]:
        return confirmed(self.base, self.route, self._passes(row), self._moves(row))

    def alone(self) -> list[Confirmed]:
        """Single changes that prove the option or, failing that, leave it only undecided."""
        for goal in (self._proves, self._clears) if self.base.truth(self.route) == NO else (self._proves,):
            # A check's own solution finds a window that is narrower than a step of the scan.
            moves = [move for row in self.failing for move in self._moves(row) if goal(self.base.moved(*move))]
            moves += [move for dial in self._dials if dial.is_number for move in self._solve(dial, goal)]
            nearest: dict[Dial, Move] = {}
            for move in sorted(moves, key=_size):
                nearest.setdefault(move.dial, move)
            ranked = self._ranked(list(nearest.values()), self.failing)
            if found := [one for one in confirmed(self.base, self.route, goal, ranked) if one.is_clean]:
                return found
        return []

    def together(self) -> list[Change]:
        """The best change for one failure after another, until none is left. Empty if that does not get there."""
        first: dict[str, Dial] = {}
        changes: dict[str, Change] = {}
        remedies = self
        for _ in range(_MOST_STEPS):
            before = remedies.base
            found = (one for row in before.blockers(self.route) for one in remedies.for_check(row))
            sound = (one for one in found if one.is_clean and remedies._evades_nothing(one.trial))
            if (step := next(sound, None)) is None:
                break
            # An input that moves twice is told as one move, from where it began.
            dial = first.setdefault(step.change.key, step.move.dial)
            changes.pop(dial.key, None)
            changes[dial.key] = change_record(before, step.trial, self.route, Move(dial, step.move.value))
            if step.trial.truth(self.route) != NO:
                return list(changes.values())
            remedies = Remedies(step.trial, self.route)
        return []

    def _passes(self, row: Row) -> Goal:
        return lambda trial: trial.passes(row, self.base)

    def _proves(self, trial: Trial) -> Mask:
        return overlap(is_yes(trial.truth(self.route)), self._evades_nothing(trial))

    def _evades_nothing(self, trial: Trial) -> Mask:
        """A failure is not mended by making its check cease to apply."""
        applies: Mask = True
        for row in self.failing:
            applies = overlap(applies, trial.still_applies(row, self.base))
        return applies

    def _clears(self, trial: Trial) -> Mask:
        """A failure that only turns into an unknown, as beyond the end of a curve, is not cleared."""
        cleared = overlap(complement(is_no(trial.truth(self.route))), self._evades_nothing(trial))
        for row in self.failing:
            cleared = overlap(cleared, complement(is_unknown(row.node.evaluate(trial.run, row.place))))
        return cleared

    def _moves(self, row: Row) -> list[Move]:
        """A comparison is met by a number, and any other check by whatever it names."""
        under = set(slots_under(self.base.trace, [(row.node, row.place)]))
        compares = isinstance(row.node, Criterion) and row.node.comparison is not None
        dials = [d for d in self._dials if not under.isdisjoint(d.slots) and (d.is_number or not compares)]
        return self._ranked([move for dial in dials for move in self._solve(dial, self._passes(row))], [row])

    def _solve(self, dial: Dial, goal: Goal) -> list[Move]:
        """The nearest number that meets the goal, or each other truth or word that does."""
        if not dial.is_number:
            return [Move(dial, choice) for choice in dial.alternatives if goal(self.base.moved(dial, choice))]
        if dial not in self._scans:
            self._scans[dial] = Scan(self.base, dial)
        value = self._scans[dial].nearest(goal)
        return [] if value is None else [Move(dial, value)]

    def _ranked(self, moves: list[Move], rows: list[Row]) -> list[Move]:
        """What is measured comes before what is required, an input before a quantity, and a small move first."""
        sides = [(r.node.comparison.left, r.place) for r in rows if isinstance(r.node, Criterion) and r.node.comparison]
        measured: set[Slot] = set(slots_under(self.base.trace, sides))
        return sorted(moves, key=lambda m: (measured.isdisjoint(m.dial.slots), not m.dial.is_input, _size(m)))


def _size(move: Move) -> float:
    return move.dial.share(move.value)

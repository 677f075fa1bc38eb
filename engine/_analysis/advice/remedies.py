"""What it would take to pass one check, and one whole option."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import compress

from ..._evaluation.checks import FAIL, Row
from ..._evaluation.records import Check
from ..._evaluation.verdict import Candidate
from ..._language.expressions import Relation
from ..._language.requirements import Criterion
from ..._language.values import NO, Mask, as_number, is_known, is_yes, may_hold, overlap
from .conflicts import Conflicts
from .solver import Goal, Scan, Screen, nearest_edges, steps_of
from .trial import Trial, identity
from .variables import Move, Variable, slots_under, variables_under

# No more are offered for one check or one option, once so many have no drawback.
_ENOUGH = 4
_MOST_STEPS_TOGETHER = 12


@dataclass(frozen=True)
class Remedy:
    """A move, and what the rules then say: the `truth` of the route, and the best `category` that is proved.

    It `breaks` the checks that did not fail before. `conflicts` holds the messages about facts that it sets at odds.
    """

    move: Move
    truth: int
    category: str | None
    breaks: tuple[Check, ...]
    conflicts: tuple[str, ...]

    @property
    def is_clean(self) -> bool:
        return not (self.breaks or self.conflicts)


class _Consequences:
    """What each of some moves does to a route. They are all assessed at once, as one array."""

    def __init__(self, base: Trial, route: Candidate, moves: Iterable[Move]) -> None:
        self._base = base
        self._route = route
        distinct = list(dict.fromkeys(moves))
        self._boat_of = {move: boat for boat, move in enumerate(distinct)}
        self._trial = base.after_each(distinct)
        self._conflicts = Conflicts(base, self._trial)
        self._remedies: dict[Move, Remedy] = {}

    def covers(self, moves: Iterable[Move]) -> bool:
        return all(move in self._boat_of for move in moves)

    def that_meet(self, goal: Goal) -> list[Move]:
        if not self._boat_of:
            return []
        return list(compress(self._boat_of, self._trial.each(goal(self._trial))))

    @cached_property
    def _broken(self) -> dict[int, list[Row]]:
        return self._trial.newly(NO, self._route, self._base)

    def is_clean(self, move: Move) -> bool:
        boat = self._boat_of[move]
        return not (boat in self._broken or self._conflicts.has_any(boat))

    def best_of(self, ranked: Iterable[Move]) -> list[Move]:
        """The first few. A quantity is offered only while no input will do."""
        chosen = []
        clean: list[Move] = []
        for move in ranked:
            an_input_will_do = any(other.variable.is_input for other in clean)
            if an_input_will_do and not move.variable.is_input:
                continue
            chosen.append(move)
            if self.is_clean(move):
                clean.append(move)
            if len(clean) == _ENOUGH:
                break
        return chosen

    def remedy(self, move: Move) -> Remedy:
        if move not in self._remedies:
            boat = self._boat_of[move]
            self._remedies[move] = Remedy(
                move=move,
                truth=self._trial.truth_for(boat, self._route),
                category=self._trial.categories[boat],
                breaks=self._base.after(move).checks(self._broken[boat]) if boat in self._broken else (),
                conflicts=self._conflicts.messages(boat),
            )
        return self._remedies[move]


class RemedyFinder:
    """For one route of one boat. `failing` are its checks that fail, and that no other method makes up for."""

    def __init__(self, base: Trial, route: Candidate, is_for_one_step: bool = False) -> None:
        self._is_for_one_step = is_for_one_step
        self.base = base
        self.route = route
        self.failing = [row for row in base.rows(route) if row.status == FAIL and not row.moot]
        self._passing_moves: dict[Hashable, list[Move]] = {}
        self._outside_of: dict[Move, float] = {}
        self._assessed_moves: list[_Consequences] = []

    def for_each_check(self) -> list[list[Remedy]]:
        """For each of `failing`, the changes of one variable that just pass it. Those with a drawback come last."""
        found = []
        consequences = self._consequences_of_passing_moves()
        for row in self.failing:
            remedies = [consequences.remedy(move) for move in consequences.best_of(self._moves_that_pass(row))]
            found.append(sorted(remedies, key=lambda remedy: (bool(remedy.conflicts), bool(remedy.breaks))))
        return found

    def alone(self) -> list[Remedy]:
        """Single changes that prove the option or, failing that, leave it only undecided."""
        goals = [self._proves]
        if self.base.truth(self.route) == NO:
            goals.append(self._clears)
        for goal in goals:
            moves = self._ranked(self._nearest_moves(goal), self.failing)
            consequences = self._consequences_of(moves)
            clean = [move for move in consequences.best_of(moves) if consequences.is_clean(move)]
            if clean:
                return [consequences.remedy(move) for move in clean]
        return []

    def together(self) -> list[Remedy]:
        """The best change for one failure after another, until none is left. Empty if that does not get there."""
        first_moved: dict[str, Variable] = {}
        remedies: dict[str, Remedy] = {}
        finder = self
        for _ in range(_MOST_STEPS_TOGETHER):
            remedy = finder.next_step()
            if remedy is None:
                break
            # An input that moves twice is told as one move, from where it began.
            key = remedy.move.variable.key
            variable = first_moved.setdefault(key, remedy.move.variable)
            remedies.pop(key, None)
            remedies[key] = replace(remedy, move=Move(variable, remedy.move.value))
            if remedy.truth != NO:
                return list(remedies.values())
            finder = RemedyFinder(finder.base.after(remedy.move), self.route, is_for_one_step=True)
            if remedy.move.variable.is_one_of_many and finder.count_blocking_items() > _MOST_STEPS_TOGETHER:
                break  # Each item takes a step of its own.
        return []

    def count_blocking_items(self) -> int:
        return len({self.base.run.item_name(row.place) for row in self.base.blockers(self.route)} - {None})

    def next_step(self) -> Remedy | None:
        """The best clean change for the first check that rules the route out and has one."""
        for row in self.base.blockers(self.route):
            moves = self._moves_that_pass(row)
            if not moves:
                continue
            consequences = self._consequences_of(moves)
            sound = consequences.that_meet(self._evades_nothing)
            for move in consequences.best_of(moves):
                if move in sound and consequences.is_clean(move):
                    return consequences.remedy(move)
        return None

    # The goals

    def _proves(self, trial: Trial) -> Mask:
        proved = is_yes(trial.truth(self.route))
        if proved is False:
            return False
        return overlap(proved, self._evades_nothing(trial))

    def _clears(self, trial: Trial) -> Mask:
        """A failure that only turns into an unknown, as beyond the end of a curve, is not cleared."""
        cleared = may_hold(trial.truth(self.route))
        if cleared is False:
            return False
        for row in self.failing:
            cleared = overlap(cleared, is_known(row.node.evaluate(trial.run, row.place)))
        return overlap(cleared, self._evades_nothing(trial))

    def _evades_nothing(self, trial: Trial) -> Mask:
        """A failure is not mended by making its check cease to apply."""
        applies: Mask = True
        for row in self.failing:
            applies = overlap(applies, trial.still_applies(row, self.base))
        return applies

    # The search

    @cached_property
    def _variables(self) -> list[Variable]:
        if not self.failing:
            return []
        rows = self.base.rows(self.route)
        return variables_under(self.base.trace, [(r.node, r.place) for r in rows if isinstance(r.node, Criterion)])

    @cached_property
    def _numbers(self) -> list[Variable]:
        return [variable for variable in self._variables if variable.is_number]

    @cached_property
    def _scan(self) -> Scan:
        # The inputs of a long list come last, so that a search which leaves them out needs few of the arrays.
        return self._scan_of(sorted(self._numbers, key=lambda variable: variable.is_one_of_many))

    def _scan_of(self, numbers: Sequence[Variable]) -> Scan:
        return Scan(self.base, {variable: steps_of(variable) for variable in numbers})

    @cached_property
    def _screen(self) -> Screen:
        return Screen(self.base, self._numbers)

    def _consequences_of(self, moves: list[Move]) -> _Consequences:
        """Moves that were assessed together before are not assessed again."""
        for consequences in self._assessed_moves:
            if consequences.covers(moves):
                return consequences
        self._assessed_moves.append(_Consequences(self.base, self.route, moves))
        return self._assessed_moves[-1]

    def _consequences_of_passing_moves(self) -> _Consequences:
        return self._consequences_of([move for row in self.failing for move in self._moves_that_pass(row)])

    def _moves_that_pass(self, row: Row) -> list[Move]:
        """For each variable, the least move that passes a check. The best comes first."""
        check = identity(row), tuple(id(guard) for guard, _ in row.guards)
        if check not in self._passing_moves:
            self._passing_moves[check] = self._solve(row)
        return self._passing_moves[check]

    def _solve(self, row: Row) -> list[Move]:
        """A comparison is met by a number, and any other check by whatever it names."""
        goal = partial(Trial.passes, row=row, before=self.base)
        under = set(slots_under(self.base.trace, [(row.node, row.place)]))
        variables = [variable for variable in self._variables if not under.isdisjoint(variable.slots)]
        numbers = self._screen.worth_a_scan(goal, [variable for variable in variables if variable.is_number])
        # One step most often solves one check, so a scan of every variable would not be used again.
        scan = self._scan_of(numbers) if self._is_for_one_step else self._scan
        edges = nearest_edges(self.base, goal, scan.profiles(goal, numbers))
        self._outside_of.update((edge.move_inside, edge.outside) for edge in edges)
        moves = [edge.move_inside for edge in edges]
        if _comparison_of(row) is None:
            choices = [Move(variable, choice) for variable in variables for choice in variable.alternatives]
            moves += _Consequences(self.base, self.route, choices).that_meet(goal)
        moves.sort(key=lambda move: variables.index(move.variable))
        return self._ranked(moves, [row])

    def _nearest_moves(self, goal: Goal) -> list[Move]:
        """For each variable, the least move that meets a goal for the whole route."""
        # A check's own solution finds a window that is narrower than a step of the scan.
        moves = self._consequences_of_passing_moves().that_meet(goal)
        wanted = {*self._screen.worth_a_scan(goal, self._numbers), *(move.variable for move in moves)}
        profiles = self._scan.profiles(goal, [variable for variable in self._numbers if variable in wanted])
        # It is also most often the answer. To try the next figure shows that at once, without any bisection.
        next_figures: dict[Variable, list[float]] = {}
        for move in moves:
            if move.variable.is_number:
                profiles[move.variable][as_number(move.value)] = True
                next_figures.setdefault(move.variable, []).append(self._outside_of[move])
        beside = Scan(self.base, next_figures)
        for variable, profile in beside.profiles(goal).items():
            profiles[variable].update(profile)
        moves += [edge.move_inside for edge in nearest_edges(self.base, goal, profiles)]
        nearest: dict[Variable, Move] = {}
        for move in sorted(moves, key=lambda move: move.share):
            nearest.setdefault(move.variable, move)
        return list(nearest.values())

    def _ranked(self, moves: list[Move], rows: Sequence[Row]) -> list[Move]:
        """What is measured comes before what is required, an input before a quantity, and a small move first."""
        if len(moves) < 2:
            return moves
        actual_sides = []
        for row in rows:
            if comparison := _comparison_of(row):
                actual_sides.append((comparison.left, row.place))
        measured = set(slots_under(self.base.trace, actual_sides))

        def rank(move: Move) -> tuple[bool, bool, float]:
            return measured.isdisjoint(move.variable.slots), not move.variable.is_input, move.share

        return sorted(moves, key=rank)


def _comparison_of(row: Row) -> Relation | None:
    return row.node.comparison if isinstance(row.node, Criterion) else None

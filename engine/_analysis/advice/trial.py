"""A boat with some of its values changed."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property

from ..._evaluation.checks import Row, rows_of
from ..._evaluation.contradictions import clashes, described
from ..._evaluation.inputs import Inputs, Slot
from ..._evaluation.recording import check_record
from ..._evaluation.records import Check
from ..._evaluation.run import Run
from ..._evaluation.trace import Trace
from ..._evaluation.verdict import Candidate, decide, in_scope, is_open, routes_of
from ..._language.values import NO, YES, Mask, Value, both, complement, is_no, is_yes, overlap
from ..._ruleset.model import Role, Rulebook
from .variables import Dial


class Trial:
    """`pins` take the place of what the rules would work out.

    Only `truth`, `still_applies` and `passes` are for a trial over an array of values.
    """

    def __init__(self, book: Rulebook, inputs: Inputs, pins: Mapping[Slot, Value] | None = None) -> None:
        self.run = Run(book, inputs)
        self.pins = pins or {}
        self.run.known.update(self.pins)
        self.trace = Trace(self.run)
        self._rows: dict[Candidate | None, list[Row]] = {}

    @classmethod
    def of(cls, run: Run) -> Trial:
        """The boat as it is. What the trial works out does not go back into the run."""
        trial = cls(run.book, run.inputs)
        trial.run.known.update(run.known)
        return trial

    def reassessed(self, dial: Dial, value: Value) -> Trial:
        """With the dial turned, and everything worked out afresh."""
        inputs, pins = self.run.inputs, {**dial.fixed, **self.pins}
        if dial.pinned:
            return Trial(self.run.book, inputs, {**pins, **dial.at(value)})
        return Trial(self.run.book, replace(inputs, values={**inputs.values, **dial.at(value)}), pins)

    def moved(self, dial: Dial, value: Value) -> Trial:
        """The same, but quicker: what does not rest on the dial is taken over."""
        trial = self.reassessed(dial, value)
        reached = resting_on(self.run.book, frozenset(slot[0] for slot in dial.slots))
        trial.run.known.update((slot, known) for slot, known in self.run.known.items() if slot[0] not in reached)
        return trial

    def truth(self, route: Candidate) -> Value:
        return both(in_scope(self.run), self.run.value(route.key, route.place))

    def still_applies(self, row: Row, before: Trial) -> Mask:
        """Whether a check of the boat as it was `before` applies no less surely now."""
        applies: Mask = True
        for guard, place in row.guards:
            now = guard.when.evaluate(self.run, place)
            was_certain = guard.when.evaluate(before.run, place) == YES
            applies = overlap(applies, is_yes(now) if was_certain else complement(is_no(now)))
        return applies

    def passes(self, row: Row, before: Trial) -> Mask:
        """Where a check does not apply, its formula may hold by accident, as when a divisor has turned negative."""
        return overlap(is_yes(row.node.evaluate(self.run, row.place)), self.still_applies(row, before))

    @cached_property
    def open_routes(self) -> list[Candidate]:
        return [route for route in routes_of(self.run.book) if is_open(self.run, route) != NO]

    @cached_property
    def category(self) -> str | None:
        verdict = decide(self.run)
        route = verdict.route(verdict.proved)
        return route.category if route else None

    def rows(self, route: Candidate | None) -> list[Row]:
        """The checks of a route or, for None, the tests of scope."""
        if route not in self._rows:
            keys = [route.key] if route else [test.key for test in self.run.book.with_role(Role.SCOPE)]
            self._rows[route] = [row for key in keys for row in rows_of(self.run, key, route.place if route else {})]
        return self._rows[route]

    def blockers(self, route: Candidate) -> list[Row]:
        """The checks that make the route fail, with those of scope."""
        return [row for row in (*self.rows(None), *self.rows(route)) if row.status == "fail" and row.counts]

    def newly(self, status: str, route: Candidate, before: Trial) -> list[Row]:
        """The checks that have come to this status, and that no other method makes up for."""
        old = {identity(row) for row in (*before.rows(None), *before.rows(route)) if row.status == status}
        rows = (*self.rows(None), *self.rows(route))
        return [row for row in rows if row.status == status and not row.moot and identity(row) not in old]

    def checks(self, rows: Iterable[Row]) -> tuple[Check, ...]:
        return tuple(dict.fromkeys(check_record(self.trace, row) for row in rows))

    def contradictions(self, given_twice: bool = True) -> tuple[str, ...]:
        """Why a boat file with these values would be refused. `given_twice` counts figures that can also be derived."""
        found = [c for c in clashes(self.run) if given_twice or c.symbol.role is Role.CONTRADICTION]
        problems = [(clash.symbol.role, described(self.run, clash)) for clash in found]
        return tuple(
            dict.fromkeys(p.found if role is Role.CONTRADICTION else f"{p.key}: {p.found}" for role, p in problems)
        )


def identity(row: Row) -> Hashable:
    """The same for one check in any trial."""
    return id(row.node), row.method, frozenset(row.place.items())


def resting_on(book: Rulebook, keys: frozenset[str]) -> frozenset[str]:
    return book.dependencies.reached_by(keys)

"""The outcome of one boat, as records."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

from .._base.errors import InputError, Problem, located
from .._language.mechanisms.corrections import uncorrected
from .._language.mechanisms.inputs import Rescaled
from .._language.tree import CATEGORY, CONDITION, OPTION, Place
from .._language.values import NO, YES, is_known
from .._ruleset.model import VALUE_ROLES, Input, Rulebook, Symbol
from .._ruleset.sources import USER
from . import records
from .checks import FAIL, PASS, UNDECIDED, Row, rows_of, status_of
from .contradictions import clashes, problems_of
from .disagreements import disagreements, notes_on
from .gaps import Cause, Gap
from .governing_side import with_governing_sides
from .inputs import EVERY_CONDITION, Slot
from .intent import NO_INTENT, Intent
from .needs import Needs, RouteNeeds, needs_of
from .notices import notices_of
from .outcome import Outcome
from .provisional import STATED
from .recording import check_record, fault_record, value_record
from .run import Run
from .stated_figures import stated_records
from .trace import Trace
from .verdict import Candidate, decide, is_open

UNCHECKED = "The boat file states this figure, and does not give what is needed to check it."


class Findings:
    """Only the verdict is worked out at once. Raises InputError if the boat's inputs cannot all be true.

    `asked` is the route that the user asks to see. It goes before the one that the boat file intends.
    """

    def __init__(self, run: Run, asked: Intent = NO_INTENT) -> None:
        if problems := problems_of(run, clashes(run)):
            raise InputError(*problems)
        self.run = run
        self.outcome = Outcome(run)
        self.verdict = self.outcome.verdict
        self.awarded = self.verdict.route(self.verdict.proved)
        self.trace = Trace(run)
        with located(None, run.book.id):
            self.asked = asked.as_declared(run.book.declared)
        self.intent = self.asked.filled_from(run.inputs.intent, run.book.declared)

    @property
    def book(self) -> Rulebook:
        return self.run.book

    @property
    def name(self) -> str:
        return self.run.inputs.name

    @property
    def category(self) -> str | None:
        """The best category that is proved."""
        return self.awarded.category if self.awarded else None

    @property
    def option(self) -> str | None:
        """The first option that proves it."""
        return self.awarded.option if self.awarded else None

    @property
    def best_possible(self) -> str | None:
        """The best category that nothing rules out."""
        route = self.verdict.route(self.verdict.possible)
        return route.category if route else None

    @property
    def blocked_category(self) -> str | None:
        """The lowest category that is ruled out."""
        for rank, _ in self.outcome.blocked():
            return list(self.book.declared.categories)[rank]
        return None

    def meets(self, category: str) -> bool:
        """Whether that category, or a better one, is proved."""
        categories = list(self.book.declared.categories)
        if category not in categories:
            found = f"{self.book.id} has no such category"
            raise InputError(Problem(None, category, found, f"Use one of {', '.join(categories)}."))
        return self.awarded is not None and self.awarded.rank <= categories.index(category)

    @cached_property
    def out_of_scope(self) -> records.OutOfScope | None:
        for test, _ in self.outcome.outside_scope():
            return records.OutOfScope(clause=test.clause, reason=test.otherwise)
        return None

    @cached_property
    def open_routes(self) -> dict[int, Candidate]:
        """Those whose option is meant for this kind of boat, by their positions in the verdict."""
        if self.out_of_scope:
            return {}
        routes = enumerate(self.verdict.routes)
        return {position: route for position, route in routes if is_open(self.run, route) != NO}

    @cached_property
    def rows(self) -> list[Row]:
        """The tests of scope, then every check of every open route."""
        return self._rows_of(self.run)

    def _rows_of(self, run: Run) -> list[Row]:
        tops: list[tuple[str, Place]] = [(test.key, {}) for test in self.book.scope_tests]
        tops += [(route.key, route.place) for route in self.open_routes.values()]
        return [row for key, place in tops for row in rows_of(run, key, place)]

    @cached_property
    def checks(self) -> tuple[records.Check, ...]:
        """One for each of `rows`."""
        return tuple(check_record(self.trace, row) for row in self.rows)

    @cached_property
    def _intended_positions(self) -> list[int]:
        """Those of the open routes that the boat is offered for."""
        if not self.intent.is_given:
            return []
        return [at for at, route in self.open_routes.items() if self.intent.takes(route.category, route.option)]

    @cached_property
    def intended_route(self) -> records.Route | None:
        """Of the intended routes, the best that is proved. Failing that, the nearest undecided, or else the lowest."""
        routes = [self._routes_by_position[position] for position in self._intended_positions]
        for route in routes:
            if route.status == PASS:
                return route
        undecided = [route.category for route in routes if route.status == UNDECIDED]
        for route in self.routes_with_needs:
            if undecided and route.category == undecided[0]:
                return route
        to_lowest = [route for route in routes if route.category == routes[-1].category]
        return min(to_lowest, key=self._failures_on, default=None)

    def is_intended(self, place: Place) -> bool:
        """Whether a place lies on the intended routes. Every place does if none is open to the boat."""
        if not self._intended_positions:
            return True
        return self.intent.takes(place.get(CATEGORY), place.get(OPTION))

    def _failures_on(self, route: records.Route) -> int:
        checks = [one for one in self.checks if (one.category, one.option) == (route.category, route.option)]
        return sum(check.status == FAIL and check.counts for check in checks)

    @property
    def intended(self) -> records.Intended | None:
        if not self.intent.is_given:
            return None
        route = self.intended_route
        if route is None:
            return records.Intended(category=self.intent.category, option=self.intent.option, status=FAIL)
        return records.Intended(category=route.category, option=route.option, status=route.status)

    @cached_property
    def needs(self) -> Needs:
        """Those of the intended routes, if one is open. Otherwise, those of every route to a better category."""
        positions = self._intended_positions
        if not positions:
            return self._needs_to_improve
        # They are asked for as if no other route were open, even where another proves the same category.
        truths = [truth if position in positions else NO for position, truth in enumerate(self.verdict.truths)]
        proved = next((position for position in positions if truths[position] == YES), len(truths))
        alone = replace(self.verdict, truths=truths, proved=float(proved))
        found, _ = needs_of(self.outcome.gap_finder, alone, size=1)
        return found[0]

    @cached_property
    def _needs_to_improve(self) -> Needs:
        found = self.outcome.lacking.needs
        return found[0] if found else Needs({})

    @property
    def missing(self) -> tuple[records.Missing, ...]:
        return self.needs.missing

    @cached_property
    def routes(self) -> tuple[records.Route, ...]:
        """One for each of `open_routes`."""
        return tuple(self._routes_by_position.values())

    @cached_property
    def _routes_by_position(self) -> dict[int, records.Route]:
        return {position: self._route_record(position, route) for position, route in self.open_routes.items()}

    def _route_record(self, position: int, route: Candidate) -> records.Route:
        needs = (self._needs_to_improve.by_route | self.needs.by_route).get(position, RouteNeeds())
        return records.Route(
            category=route.category,
            option=route.option,
            title=self.book.declared.options[route.option].title,
            status=status_of(self.verdict.truths[position]),
            missing=tuple(missing.key for missing in needs.missing),
            not_held=tuple(self.book.symbols[key].name for key in needs.not_held),
        )

    @cached_property
    def routes_with_needs(self) -> list[records.Route]:
        """Those whose `needs` are asked for, the nearest first."""
        return [self._routes_by_position[position] for position in self.needs.nearest_first]

    @cached_property
    def obstacles(self) -> list[Gap]:
        """Faults and values not held: of the routes, and of every undecided check, whether or not it could matter."""
        found = [*self._needs_to_improve.obstacles, *self.needs.obstacles]
        for row in self.rows:
            if row.status == UNDECIDED:
                found += self.outcome.gap_finder.of_node(row.node, row.place, row.owner)
        return [gap for gap in dict.fromkeys(found) if gap.cause is not Cause.MISSING]

    @cached_property
    def faults(self) -> tuple[records.Fault, ...]:
        return tuple(fault_record(self.run, gap) for gap in self.obstacles if gap.cause is Cause.FAULT)

    @cached_property
    def provisional(self) -> tuple[records.Provisional, ...]:
        found = [
            records.Provisional(clause=s.clause, symbol=s.name, evidence=s.evidence_once_given, source=s.source)
            for s in self.book.symbols.values()
            if s.key in self.outcome.reliance
        ]
        found += [
            records.Provisional(clause=s.clause, symbol=self._as_typed(s), evidence=USER, source=UNCHECKED)
            for s in self.book.symbols.values()
            if STATED + s.key in self.outcome.reliance
        ]
        found += [
            records.Provisional(clause=change.clause, symbol="", evidence=change.evidence, source=change.what)
            for change in self.outcome.unsure_alterations
        ]
        return tuple(found)

    def _as_typed(self, symbol: Symbol) -> str:
        spec = self.book.declared.inputs.get(symbol.key)
        return spec.file_key if spec else symbol.name

    @cached_property
    def stated(self) -> tuple[records.Stated, ...]:
        return tuple(stated_records(self.trace, self.intent)) if self.run.inputs.statements else ()

    def rests_on_stated(self, route: records.Route) -> bool:
        """Whether a route would have another status without the stated figures that stand in."""
        if not self.run.inputs.standing_in:
            return False
        by_facts = decide(Run(self.book, self.run.inputs.without_stand_ins()))
        position = next(at for at, other in self._routes_by_position.items() if other == route)
        return status_of(by_facts.truths[position]) != route.status

    @cached_property
    def notices(self) -> tuple[records.Notice, ...]:
        """Notes from the rules and, once a category is proved, its safety signs and the data for the manual."""
        return self._notices_of(self.run)

    @property
    def place_of_notices(self) -> Place:
        """The signs and the manual are those of the intended route if that is proved, or else of the one awarded."""
        intended = self.intended_route
        if intended and intended.status == PASS:
            return {CATEGORY: intended.category, OPTION: intended.option}
        return self.awarded.place if self.awarded else {}

    def _notices_of(self, run: Run) -> tuple[records.Notice, ...]:
        if self.out_of_scope:
            return ()
        return tuple(notices_of(run, self.place_of_notices))

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """What was assumed or noticed in reading the boat's files, and where its facts disagree."""
        return tuple(dict.fromkeys([*self.book.sources.notes, *self.run.inputs.notes, *self.notes_on_disagreements]))

    @cached_property
    def notes_on_disagreements(self) -> list[str]:
        return notes_on(self.run, disagreements(self.run))

    @cached_property
    def used_slots(self) -> list[Slot]:
        """Every value that the verdict, the checks and the notices ask for, be it known or not."""
        # A run of its own makes the answer the same whatever else has been asked, or was carried over.
        run = Run(self.book, self.run.inputs)
        decide(run)
        self._rows_of(run)
        self._notices_of(run)
        return list(run.known)

    @cached_property
    def values(self) -> tuple[records.Value, ...]:
        """Each symbol that is given, or that the checks and notices derive, in the order of evaluation."""
        run = Run(self.book, self.run.inputs)
        for slot in self.used_slots:
            run.known[slot] = self.run.value(slot[0], run.place(slot))
        for spec in self.book.declared.inputs.values():
            _evaluate_if_given(run, spec)
        trace = Trace(run)
        slots = [s for s, value in run.known.items() if self.book.symbols[s[0]].role in VALUE_ROLES and is_known(value)]
        position = {key: index for index, key in enumerate(self.book.definitions)}
        slots.sort(key=lambda slot: position[slot[0]])
        return tuple(with_governing_sides(run, {slot: value_record(trace.step(slot)) for slot in slots}))


def _evaluate_if_given(run: Run, spec: Input) -> None:
    """Puts an input among the run's values wherever it is stated or can be derived, even if no rule asks for it."""
    key = spec.symbol.key
    # A key such as phi_V may go through a rule before it becomes the symbol of the same name.
    has_namesake = spec.file_key != key and not spec.group and run.book.axes.get(spec.file_key) == spec.varies_by
    for place in run.places(key, by_side=bool(spec.derived_from)):
        if spec.derived_from or is_known(run.stated(key, place)):
            run.value(key, place)
            if has_namesake:
                run.value(spec.file_key, place)
    if CONDITION not in spec.varies_by or isinstance(uncorrected(run.book.definitions[key]), Rescaled):
        return
    # What the file gives once, for every condition, is listed as it was typed.
    for place in run.places(key, {CONDITION: EVERY_CONDITION}):
        if is_known(run.stated(key, place)):
            run.known.setdefault(run.slot(key, place), run.stated(key, place))

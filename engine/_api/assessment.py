"""The assessment of one boat."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from .._base.errors import InputError, Problem, did_you_mean
from .._boat.binding import has_hull
from .._boat.boat import Boat
from .._evaluation import recording as records
from .._evaluation.disagreements import disagreement_notes
from .._evaluation.evidence import TEXT, unsure_symbols
from .._evaluation.figures import as_json
from .._evaluation.gaps import Cause, Gap, GapFinder
from .._evaluation.governing_side import governing_value, with_governing_sides
from .._evaluation.inputs import Inputs
from .._evaluation.records import (
    JSON_FORMAT,
    BreakEven,
    Check,
    Fault,
    Figure,
    Missing,
    Notice,
    OutOfScope,
    Provisional,
    Route,
    Value,
    as_plain,
)
from .._evaluation.refusals import refusals
from .._evaluation.rows import STATUS, Row, rows_of
from .._evaluation.run import Run
from .._evaluation.trace import Trace
from .._evaluation.verdict import decide, is_open
from .._language.tree import Place, split_side
from .._language.values import NO, Kind
from .._reading import entries
from .._ruleset.model import Role, Rulebook
from .._ruleset.sources import USER


class Assessment:
    """A boat's design category, and all that justifies it. `assess` makes one."""

    def __init__(self, book: Rulebook, inputs: Inputs, boat: Boat | None = None) -> None:
        self._boat = boat
        self._run = run = Run(book, inputs)
        if problems := refusals(book, inputs):
            raise InputError(*problems)
        self._verdict = decide(run)
        self._awarded = self._verdict.route(self._verdict.proved)
        # What `values` lists has a run of its own, so that it does not depend on what else is asked.
        self._listed = Run(book, inputs)
        self._listed.known.update(run.known)
        self._trace = Trace(run)
        self._gap_finder = GapFinder(run)

    @property
    def name(self) -> str:
        return self._run.inputs.name

    @property
    def rules(self) -> str:
        """The id of the rule set."""
        return self._run.book.id

    @property
    def category(self) -> str | None:
        """The best category that is proved."""
        return self._awarded.category if self._awarded else None

    @property
    def option(self) -> str | None:
        """The first option that proves it."""
        return self._awarded.option if self._awarded else None

    @property
    def best_possible(self) -> str | None:
        """The best category that nothing rules out."""
        route = self._verdict.route(self._verdict.possible)
        return route.category if route else None

    def meets(self, category: str) -> bool:
        """Whether that category, or a better one, is proved."""
        categories = list(self._run.book.declared.categories)
        if category not in categories:
            found = f"{self.rules} has no such category"
            raise InputError(Problem(None, category, found, f"Use one of {', '.join(categories)}."))
        return self._awarded is not None and self._awarded.rank <= categories.index(category)

    def value(self, symbol: str, condition: str | None = None, item: str | None = None) -> Figure:
        """One value, or None if it is unknown. Name the condition or item where there are several."""
        names = {known.name for known in self._run.book.symbols.values()}
        if symbol not in names:
            raise InputError(Problem(None, symbol, f"{self.rules} has no such symbol", did_you_mean(symbol, names)))
        found = set()
        for known in self._run.book.symbols.values():
            if known.name == symbol and bool(known.lists) == (item is not None):
                fixed: Place = {"condition": self._condition(condition)} if condition else {}
                places = [at for at in self._run.places(known.key, fixed) if self._run.item_name(at) == item]
                found |= {as_json(governing_value(self._run, known.key, place)) for place in places}
        if len(found) > 1:
            remedy = "Name the condition or item, or look in `values`."
            raise InputError(Problem(None, symbol, "it has several values", remedy))
        return found.pop() if found else None

    def _condition(self, name: str) -> str:
        declared = self._run.book.declared
        if declared.condition_of(split_side(name)[0]) is None:
            raise InputError(Problem(None, name, "unknown condition", f"Use one of {', '.join(declared.conditions)}."))
        return name

    @cached_property
    def out_of_scope(self) -> OutOfScope | None:
        for test in self._run.book.with_role(Role.SCOPE):
            if self._run.value(test.key, {}) == NO:
                return OutOfScope(clause=test.clause, reason=entries.text(test.entry, "otherwise"))
        return None

    @cached_property
    def _open_positions(self) -> list[int]:
        routes = enumerate(self._verdict.routes if self.out_of_scope is None else ())
        return [position for position, route in routes if is_open(self._run, route) != NO]

    @cached_property
    def _rows(self) -> list[Row]:
        routes = [self._verdict.routes[position] for position in self._open_positions]
        roots: list[tuple[str, Place]] = [(test.key, {}) for test in self._run.book.with_role(Role.SCOPE)]
        roots += [(route.key, route.place) for route in routes]
        rows = [row for key, place in roots for row in rows_of(self._listed, key, place)]
        self._run.known.update(self._listed.known)
        return rows

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """The tests of scope, then every check of every option and category that is open to the boat."""
        return tuple(records.check_record(self._trace, row) for row in self._rows)

    @cached_property
    def _gaps(self) -> dict[int, list[Gap]]:
        """For each open route, what stands between the boat and a better category."""
        return {position: list(self._gap_finder.of_route(self._verdict, position)) for position in self._open_positions}

    @cached_property
    def _missing(self) -> dict[int, list[Missing]]:
        """For each open route. What a mesh would give is not asked for, but what it lacks to do so."""
        instead: dict[str, tuple[Missing, ...]] = {}
        if self._boat and has_hull(self._boat) and any(self._gaps.values()):
            from .._boat.hull.surveyor import Surveyor
            from .._boat.hull.wanted import stand_ins

            instead = stand_ins(Surveyor(self._boat, self._run.book, self._run.inputs))
        return {
            position: list(
                dict.fromkeys(
                    missing
                    for gap in gaps
                    if gap.cause is Cause.MISSING
                    for missing in instead.get(gap.name) or [records.missing_record(self._run, gap)]
                )
            )
            for position, gaps in self._gaps.items()
        }

    @cached_property
    def routes(self) -> tuple[Route, ...]:
        book = self._run.book
        return tuple(
            Route(
                category=(route := self._verdict.routes[position]).category,
                option=route.option,
                title=book.declared.options[route.option].title,
                status=STATUS[self._verdict.truths[position]],
                missing=tuple(missing.key for missing in self._missing[position]),
                not_held=tuple(book.symbols[g.name].name for g in self._gaps[position] if g.cause is Cause.NOT_HELD),
            )
            for position in self._open_positions
        )

    @cached_property
    def missing(self) -> tuple[Missing, ...]:
        """The inputs that could still improve the verdict, those of the nearest route first."""
        by_key = {missing.key: missing for each in self._missing.values() for missing in each}
        keys = (key for route in sorted(self.routes, key=distance_of) for key in route.missing)
        return tuple(by_key[key] for key in dict.fromkeys(keys))

    @cached_property
    def _all_gaps(self) -> list[Gap]:
        """Those of the routes, and those of every check that is unknown, whether or not it could matter."""
        found = [gap for gaps in self._gaps.values() for gap in gaps]
        for row in self._rows:
            found += self._gap_finder.of_node(row.node, row.place, row.owner) if row.status == "unknown" else ()
        return list(dict.fromkeys(found))

    @cached_property
    def faults(self) -> tuple[Fault, ...]:
        return tuple(records.fault_record(self._run, gap) for gap in self._all_gaps if gap.cause is Cause.FAULT)

    @cached_property
    def provisional(self) -> tuple[Provisional, ...]:
        book = self._run.book
        symbols = [book.symbols[key] for key in unsure_symbols(self._run, self._verdict)]
        found = [
            Provisional(clause=s.clause, symbol=s.name, evidence=USER if s.is_supplied else s.evidence, source=s.source)
            for s in symbols
        ]
        for change in book.sources.alterations:
            if change.evidence != TEXT:
                found.append(Provisional(clause=change.clause, symbol="", evidence=change.evidence, source=change.what))
        return tuple(found)

    @cached_property
    def break_even(self) -> tuple[BreakEven, ...]:
        """For each number that the rules do not hold: that it cannot matter, or what it would have to be."""
        waited_for = {gap.name for gap in self._all_gaps if gap.cause is Cause.NOT_HELD}
        lacking = [
            symbol
            for symbol in self._run.book.symbols.values()
            if symbol.kind is Kind.NUMBER
            and (symbol.key in waited_for or (symbol.role is Role.COEFFICIENT and symbol.evidence == "unknown"))
        ]
        if not lacking or self.out_of_scope:
            return ()
        from .._analysis.advice.break_even import break_evens

        return break_evens(self._run, self._verdict, lacking)

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        """Notes from the rules and, once a category is proved, its safety signs and the data for the manual."""
        # The checks come first, so that `values` has one order.
        _, awarded = self._rows, self._awarded.place if self._awarded else {}
        notices = () if self.out_of_scope else tuple(records.notice_records(self._listed, awarded))
        self._run.known.update(self._listed.known)
        return notices

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """What was assumed or noticed in reading the boat's files, and where its facts disagree."""
        disagreements = () if self.out_of_scope else disagreement_notes(self._run)
        return tuple(dict.fromkeys([*self._run.book.sources.notes, *self._run.inputs.notes, *disagreements]))

    @cached_property
    def values(self) -> tuple[Value, ...]:
        """Each symbol that is given, or that the checks and notices derive, in dependency order."""
        _, run, trace = self.notices, self._listed, Trace(self._listed)
        listed = {slot: records.value_record(run, trace.step(slot)) for slot in records.known_slots(run)}
        return tuple(with_governing_sides(run, listed))

    def to_json(self) -> dict[str, Any]:
        """What `righting assess --json` prints."""
        book = self._run.book
        lists = ("provisional", "break_even", "missing", "faults", "routes", "notices", "values", "checks")
        return {
            "format": JSON_FORMAT,
            "name": self.name,
            "rules": self.rules,
            "caveat": book.sources.caveat or None,
            "settings": dict(book.sources.settings),
            "strict": book.strict,
            "category": self.category,
            "meaning": book.declared.categories.get(self.category or ""),
            "best_possible": self.best_possible,
            "option": self.option,
            "out_of_scope": as_plain(self.out_of_scope),
            "notes": list(self.notes),
            **{name: as_plain(getattr(self, name)) for name in lists},
        }

    def __repr__(self) -> str:
        return f"<Assessment of {self.name!r} under {self.rules}: category {self.category}>"


def distance_of(route: Route) -> tuple[bool, int]:
    """The nearest route is one that the rules hold in full, with the fewest inputs missing."""
    return bool(route.not_held), len(route.missing)

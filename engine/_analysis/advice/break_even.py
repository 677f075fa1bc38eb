"""A number that the rules do not hold: whether it can matter, and if so what it would have to be."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import reduce

import numpy as np

from ..._evaluation.checks import STATUS, Row
from ..._evaluation.gaps import Cause, Gap, GapFinder
from ..._evaluation.records import BreakEven
from ..._evaluation.run import Run
from ..._evaluation.verdict import Candidate, Verdict
from ..._language.loops import ItemList
from ..._language.values import NO, YES, Mask, complement, is_no, is_yes, overlap
from ..._output.pages.advice.phrases import exactly, listed
from ..._ruleset.model import Symbol
from .solver import Goal, Scan
from .trial import Trial, resting_on
from .variables import Dial

# A coefficient has no plausible range, so every positive value between these is tried.
_DECIMALS = 6
_RANGE = (10.0**-_DECIMALS, 1e9)
_TRIED = np.geomspace(*_RANGE, 151).tolist()


def break_evens(run: Run, verdict: Verdict, lacking: list[Symbol]) -> tuple[BreakEven, ...]:
    """Those that matter come first."""
    solver = _Solver(Trial.of(run), verdict)
    return tuple(sorted((found for symbol in lacking for found in solver.of(symbol)), key=lambda b: not b.matters))


class _Solver:
    def __init__(self, base: Trial, verdict: Verdict) -> None:
        self.base, self.verdict = base, verdict
        self.finder = GapFinder(base.run)
        self.gaps = {
            route: [(row, gap) for row in (*base.rows(None), *base.rows(route)) for gap in self._gaps_of(row)]
            for route in base.open_routes
        }

    def _gaps_of(self, row: Row) -> Iterable[Gap]:
        return self.finder.of_node(row.node, row.place, row.owner) if row.status == "unknown" else ()

    def _waiting(self, symbol: Symbol, route: Candidate) -> list[Row]:
        return [row for row, gap in self.gaps[route] if gap.cause is Cause.NOT_HELD and gap.name == symbol.key]

    def of(self, symbol: Symbol) -> Iterator[BreakEven]:
        blank = BreakEven(symbol=symbol.name, clause=symbol.clause, unit=symbol.unit, matters=False, text="")
        scan, proved = Scan(self.base, self._dial(symbol), _TRIED), self.verdict.route(self.verdict.proved)
        alike: dict[BreakEven, list[str]] = {}
        for route in self.gaps:
            if proved is None or route.rank < proved.rank:
                found = self._on_route(scan, route, replace(blank, matters=True, category=route.category))
                if found:
                    alike.setdefault(found, []).append(route.option)
        for found, options in alike.items():
            text = f"{found.category} by option {listed(options, 'or')}: {found.text}"
            yield replace(found, options=tuple(options), text=text)
        if not alike:
            yield replace(blank, text=f"{symbol.name} cannot matter: {self._why_not(symbol)}.")

    def _why_not(self, symbol: Symbol) -> str:
        reasons = []
        for route in self.gaps:
            if not (rows := self._waiting(symbol, route)):
                continue
            if self.base.truth(route) == NO:
                blockers = self.base.checks(self.base.blockers(route))
                reasons.append(
                    f"{route.category} by option {route.option} fails anyway, on {listed(c.clause for c in blockers)}"
                )
            elif all(row.moot for row in rows):
                reasons.append(f"another method meets {listed(row.clause for row in rows)}")
            else:
                reasons.append(f"category {self.base.category} is proved without it")
        return "; ".join(dict.fromkeys(reasons)) or "no check of this boat needs it"

    def _on_route(self, scan: Scan, route: Candidate, found: BreakEven) -> BreakEven | None:
        """None if the number cannot bear on the route."""
        symbol = scan.dial.symbol
        waits = any(g.name == symbol.key for g in self.finder.of_route(self.verdict, self.verdict.routes.index(route)))
        rows = [row for row in self._waiting(symbol, route) if waits and not row.moot]
        subject = listed(f"clause {row.clause}" for row in rows) or "it"
        verb = "pass" if len({row.clause for row in rows}) > 1 else "passes"

        def passes(trial: Trial) -> Mask:
            return reduce(overlap, (trial.passes(row, self.base) for row in rows), bool(rows))

        def proves(trial: Trial) -> Mask:
            return reduce(overlap, (trial.still_applies(row, self.base) for row in rows), is_yes(trial.truth(route)))

        # Even a route that fails is tried, as `greatest_of` passes over a method whose coefficient is unknown.
        for goal in (proves, passes):
            if solved := self._range(scan, goal, route, found):
                return replace(solved, text=f"{subject} {verb} {_condition(solved)}")
        if not waits:
            return self._behind_a_list(symbol, route, found)
        if not any(scan.holds(lambda trial: complement(is_no(trial.truth(route))))):
            return replace(found, status=STATUS[NO], text=f"it fails whatever {symbol.name} is.")
        gaps = [gap for row in rows for gap in self._gaps_of(row) if gap.name != symbol.key]
        symbols = self.base.run.book.symbols
        if others := [symbols[gap.name].name if gap.cause is Cause.NOT_HELD else gap.name for gap in gaps]:
            return replace(found, text=f"no break-even for {symbol.name} without {listed(others, most=4)}.")
        return replace(found, text=f"no value of {symbol.name} alone settles {subject}.")

    def _behind_a_list(self, symbol: Symbol, route: Candidate, found: BreakEven) -> BreakEven | None:
        """The checks on the items of a list cannot be seen until the list is given."""
        users = resting_on(self.base.run.book, frozenset([symbol.key]))
        gaps = [gap for row, gap in self.gaps[route] if not row.moot and isinstance(gap.node, ItemList)]
        lists = listed(gap.name for gap in gaps if gap.owner[0] in users)
        return replace(found, text=f"{symbol.name} may matter once the boat file gives {lists}.") if lists else None

    def _range(self, scan: Scan, goal: Goal, route: Candidate, found: BreakEven) -> BreakEven | None:
        holds = scan.holds(goal)
        if not any(holds):
            return None
        low, high = scan.edges(goal, start := holds.index(True))
        ends = [edge for edge in (low, high) if edge]
        inside = [self.base.reassessed(scan.dial, x) for x in [end.inside for end in ends] or [scan.values[start]]]
        if not all(goal(trial) for trial in inside):
            return None
        beyond = [self.base.moved(scan.dial, end.outside).truth(route) for end in ends]
        return replace(
            found,
            at_least=low.inside if low else None,
            at_most=high.inside if high else None,
            status=STATUS[min(trial.truth(route) for trial in inside)],
            status_beyond=STATUS[max(beyond)] if beyond else None,
        )

    def _dial(self, symbol: Symbol) -> Dial:
        """The cells of a table that are held keep their values."""
        run = self.base.run
        slots = [run.slot(symbol.key, place) for place in run.places(symbol.key, every_condition=True)]
        lacking = tuple(slot for slot in slots if self.base.trace.step(slot).how == "not held")
        return Dial(symbol, symbol.name, lacking, _RANGE[0], _RANGE, _DECIMALS, pinned=True)


def _condition(found: BreakEven) -> str:
    ends = {"at least": found.at_least, "at most": found.at_most}
    bounds = [f"{bound} {exactly(value, found.unit)}" for bound, value in ends.items() if value is not None]
    text = f"if {found.symbol} is {' and '.join(bounds)}" if bounds else f"for any positive {found.symbol}"
    then = (
        "The option is then proved" if found.status == STATUS[YES] else "The option then still waits for other values"
    )
    beyond = {"fail": "; otherwise it fails", "unknown": "; otherwise another method would have to pass"}
    return f"{text}. {then}{beyond.get(found.status_beyond or '', '')}."

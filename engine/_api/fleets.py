"""Many boats at once, for Python. Arrow is slow to import, so what needs it is imported only once a fleet is read."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .._analysis.fleet.blocks import FleetSource
from .._base.errors import Problem
from .._boat.assessing import assess_under_choice
from .._boat.choice import RuleChoice, Settings
from .._evaluation.intent import NO_INTENT, Intent
from .assessment import Assessment
from .rule_sets import RulesSource, choice_of

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from .._analysis.fleet.assessing import Progress
    from .._analysis.fleet.boats import Boats
    from .._analysis.fleet.results import FleetResults


class Fleet:
    """The verdicts of many boats, in the order in which they were given. `fleet` makes one."""

    def __init__(self, boats: Boats, choice: RuleChoice, results: FleetResults) -> None:
        self._boats = boats
        self._choice = choice
        self._results = results

    @cached_property
    def columns(self) -> dict[str, NDArray[Any]]:
        """An array for each column of the results. An empty text is None, an unknown number NaN and `none` infinity."""
        from .._output.fleet_results import result_arrays

        return result_arrays(self._results)

    @property
    def problems(self) -> tuple[Problem, ...]:
        """Why the bad rows were not assessed."""
        return tuple(problem for problems in self._results.problems.values() for problem in problems)

    def assessment(self, row: int | str) -> Assessment:
        """One boat in full, by its `name` or its number in the column `row`. Raises InputError for a bad row."""
        return _assessment_of_row(self._boats, row, self._choice)

    def write(self, path: str | os.PathLike[str]) -> None:
        """As CSV, XLSX or JSON, by the end of the name."""
        from .._output.fleet_files import write_results

        write_results(self._results, Path(path))

    def to_json(self) -> dict[str, Any]:
        """What `righting fleet --json` prints."""
        from .._output.fleet_results import result_rows, summary_json

        return {**summary_json(self._results), "boats": list(result_rows(self._results))}

    def __len__(self) -> int:
        return self._results.size

    def __repr__(self) -> str:
        return f"<Fleet of {len(self)} boats>"


def fleet(
    boats: FleetSource,
    rules: RulesSource | None = None,
    *,
    settings: Settings | None = None,
    strict: bool = False,
    declare: Mapping[str, object] | None = None,
    map: Mapping[str, str] | None = None,
    skip_unknown: bool = False,
    symbols: Sequence[str] = (),
) -> Fleet:
    """Assesses a CSV or XLSX table, JSON records, a folder of boat files, or a mapping of headings to columns.

    `map` gives the key that a heading stands for, and `skip_unknown` passes over the other headings that are no keys.
    A bad row does not stop the others. InputError is raised for what is wrong with the whole, such as a heading.
    """
    from .._analysis.fleet.boats import read_fleet

    choice = choice_of(rules, settings, strict)
    return _assessed(read_fleet(boats, declare, map, skip_unknown), choice, symbols)


def streamed_fleet(
    boats: FleetSource,
    rules: RulesSource | None = None,
    *,
    settings: Settings | None = None,
    strict: bool = False,
    declare: Mapping[str, object] | None = None,
    map: Mapping[str, str] | None = None,
    skip_unknown: bool = False,
    symbols: Sequence[str] = (),
    progress: Progress | None = None,
) -> Fleet:
    """As `fleet`, but only the results stay in memory. To assess one of its rows, the source is read again."""
    from .._analysis.fleet.boats import open_fleet

    choice = choice_of(rules, settings, strict)
    return _assessed(open_fleet(boats, declare, map, skip_unknown), choice, symbols, progress)


def _assessed(boats: Boats, choice: RuleChoice, symbols: Sequence[str], progress: Progress | None = None) -> Fleet:
    from .._analysis.fleet.assessing import assess_fleet

    if isinstance(symbols, str):
        symbols = [symbols]
    return Fleet(boats, choice, assess_fleet(boats, choice, symbols, progress))


def assess_row(
    boats: FleetSource,
    row: int | str,
    rules: RulesSource | None = None,
    *,
    settings: Settings | None = None,
    strict: bool = False,
    declare: Mapping[str, object] | None = None,
    map: Mapping[str, str] | None = None,
    skip_unknown: bool = False,
    asked: Intent = NO_INTENT,
) -> tuple[Assessment, list[str]]:
    """One boat of a fleet, by its name or its row, and the notes on reading the fleet. No other boat is assessed."""
    from .._analysis.fleet.boats import open_fleet

    choice = choice_of(rules, settings, strict)
    opened = open_fleet(boats, declare, map, skip_unknown)
    return _assessment_of_row(opened, row, choice, asked), opened.notes


def _assessment_of_row(boats: Boats, row: int | str, choice: RuleChoice, asked: Intent = NO_INTENT) -> Assessment:
    block, position = boats.find(row)
    return Assessment(assess_under_choice(lambda book: block.boat(position, book), choice, asked))


def boats_of(assessed: Fleet) -> Boats:
    """The boats behind a Fleet, as they were read, for the rest of the API."""
    return assessed._boats  # noqa: SLF001


def results_of(assessed: Fleet) -> FleetResults:
    """The results behind a Fleet, for the command's pages."""
    return assessed._results  # noqa: SLF001

"""`righting fleet`, for Python."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .._analysis.fleet.blocks import FleetSource
from .._boat.assessing import assess_under_choice
from .assessment import Assessment
from .rule_sets import choice_of

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from .._analysis.fleet.boats import Boats
    from .._analysis.fleet.results import Results
    from .._base.errors import Problem
    from .._boat.choice import RuleChoice, Settings
    from .rule_sets import RulesSource


class Fleet:
    """The verdicts of many boats, in the order in which they were given. `fleet` makes one."""

    def __init__(self, boats: Boats, choice: RuleChoice, results: Results) -> None:
        self._boats = boats
        self._choice = choice
        self._results = results

    @property
    def columns(self) -> dict[str, NDArray[Any]]:
        """An array for each column of the results. No text is None, an unknown number NaN, and `none` infinity."""
        return self._results.columns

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
        from .._output.pages.fleet import summary_json

        return {**summary_json(self._results), "boats": list(self._results.rows())}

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
    symbols: Sequence[str] = (),
) -> Fleet:
    """Assesses a CSV or XLSX table, a folder of boat files, or a mapping of headings to columns.

    A bad row does not stop the others. InputError is raised for what is wrong with the whole, such as a heading.
    """
    # Arrow is slow to import, and one boat does not need it.
    from .._analysis.fleet.assessing import assess_fleet
    from .._analysis.fleet.boats import read_fleet

    choice, read = choice_of(rules, settings, strict), read_fleet(boats, declare)
    return Fleet(read, choice, assess_fleet(read, choice, [symbols] if isinstance(symbols, str) else symbols))


def assess_row(
    boats: FleetSource,
    row: int | str,
    rules: RulesSource | None = None,
    *,
    settings: Settings | None = None,
    strict: bool = False,
    declare: Mapping[str, object] | None = None,
) -> tuple[Assessment, list[str]]:
    """One boat of a fleet, by its name or its row, and the notes on reading the fleet. No other boat is assessed."""
    from .._analysis.fleet.boats import open_fleet

    choice = choice_of(rules, settings, strict)
    opened = open_fleet(boats, declare)
    return _assessment_of_row(opened, row, choice), opened.notes


def _assessment_of_row(boats: Boats, row: int | str, choice: RuleChoice) -> Assessment:
    block, position = boats.find(row)
    return Assessment(assess_under_choice(lambda book: block.boat(position, book), choice))


def boats_of(assessed: Fleet) -> Boats:
    """The boats behind a Fleet, as they were read, for the rest of the API."""
    return assessed._boats

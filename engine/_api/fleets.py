"""`righting fleet`, for Python."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

from .._boat.assessing import assess_under_choice
from .assessment import Assessment
from .rule_sets import choice_of

if TYPE_CHECKING:
    from collections.abc import Iterable

    from numpy.typing import NDArray

    from .._analysis.fleet.boats import Boats
    from .._analysis.fleet.results import Results
    from .._base.errors import Problem
    from .._boat.choice import RuleChoice, Settings
    from .rule_sets import RulesSource


class Columns(Protocol):
    """A dict of arrays, or a DataFrame."""

    def keys(self) -> Iterable[Any]: ...

    def __getitem__(self, heading: Any, /) -> Any: ...


FleetSource: TypeAlias = str | os.PathLike[str] | Columns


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
        block, position = self._boats.find(row)
        return Assessment(assess_under_choice(lambda book: block.boat(position, book), self._choice))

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

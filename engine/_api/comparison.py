"""`righting diff`, for Python."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard

from .._base.errors import InputError, Problem
from .._boat.choice import Settings
from .._reading.tables.json_records import holds_records
from .boats import Boat, BoatSource, file_of
from .fleets import Fleet, boats_of
from .rule_sets import RulesSource, book_of, load_rules

if TYPE_CHECKING:
    from .._analysis.diff.comparing import Comparer
    from .._analysis.diff.results import BoatComparison, CategoryMove, ComparisonData, Remark, RuleChange, Sweep

STEPS = 10
_BOAT_FILES = (".yaml", ".yml", ".json")

BoatOrFleet: TypeAlias = BoatSource | Fleet


@dataclass(frozen=True, kw_only=True, repr=False)
class Comparison:
    """What differs between two rule sets, in their rules and for some boats. `diff` makes one.

    `changes` holds the technical changes. `problems` holds the faults of the rows that were left out of a fleet.
    """

    old: str
    new: str
    changes: tuple[RuleChange, ...]
    equivalent: tuple[RuleChange, ...]
    not_calculable: tuple[Remark, ...]
    editorial: tuple[Remark, ...]
    not_compared: tuple[Remark, ...]
    boats: tuple[BoatComparison, ...]
    sweep: Sweep | None
    notes: tuple[str, ...]
    problems: tuple[Problem, ...]
    _data: ComparisonData = field(compare=False)

    @property
    def moves(self) -> tuple[CategoryMove, ...]:
        """The boats counted by their proved category under each set, best first."""
        return self._data.moves

    def to_json(self) -> dict[str, Any]:
        """What `righting diff --json` prints."""
        from .._output.pages.comparison.document import comparison_json

        return comparison_json(self._data)

    def report(
        self,
        path: str | os.PathLike[str],
        *,
        title: str = "",
        author: str = "",
        date: str = "",
        number: str = "",
        decimal_comma: bool = False,
    ) -> None:
        """Writes HTML, Markdown, PDF, Word or XLSX, by the end of the name. `number` is that of the document."""
        from .._output.pages.comparison.document import Cover, write_comparison

        write_comparison(self._data, Path(path), Cover(title, author, str(date), str(number)), decimal_comma)

    def __str__(self) -> str:
        from .._output.pages.comparison.document import comparison_screen
        from .._output.renderers.terminal import render

        return render(comparison_screen(self._data))

    def __repr__(self) -> str:
        return f"<Comparison of {self.old} with {self.new}: {len(self.changes)} changes, {len(self.boats)} boats>"


def diff(
    old: RulesSource,
    new: RulesSource,
    boats: BoatOrFleet | Iterable[BoatOrFleet] = (),
    *,
    settings: Settings | None = None,
    strict: bool = False,
    declare: Mapping[str, object] | None = None,
    map: Mapping[str, str] | None = None,
    skip_unknown: bool = False,
    sweep: tuple[str, float | str, float | str] | None = None,
    steps: int = STEPS,
) -> Comparison:
    """Compares two rule sets. `boats` are boats, tables or folders; tables are read as by `fleet`.

    `settings` and `sweep`, a coefficient with the ends of its range, act on the new set. Raises InputError.
    """
    from .._analysis.diff.comparing import Comparer
    from .._analysis.diff.sweep import SWEEP, SweepRange
    from .._output.pages.advice.break_even import break_even_records

    before = book_of(load_rules(old, strict=strict))
    after = book_of(load_rules(new, settings=settings, strict=strict))
    sources = [boats] if isinstance(boats, Boat | Fleet | str | os.PathLike | Mapping) else list(boats)
    swept = SweepRange(*sweep, steps) if sweep else None
    if swept and not sources:
        raise InputError(Problem(SWEEP, swept.name, "there are no boats to sweep", "Name a boat file or a fleet."))
    comparer = Comparer(before, after, swept, break_even_records)
    if (map or skip_unknown) and not any(_is_unread_fleet(source) for source in sources):
        comparer.notes.append("--map and --skip-unknown do nothing without a table of boats")
    for source in sources:
        _add(source, comparer, declare, map, skip_unknown)
    return _published(comparer.result())


def data_of(comparison: Comparison) -> ComparisonData:
    """What lies behind a Comparison, for the command."""
    return comparison._data  # noqa: SLF001


def _is_unread_fleet(source: BoatOrFleet) -> TypeGuard[str | os.PathLike[str]]:
    if not isinstance(source, str | os.PathLike):
        return False
    return not os.fspath(source).lower().endswith(_BOAT_FILES) or holds_records(Path(source))


def _add(
    source: BoatOrFleet,
    comparer: Comparer,
    declare: Mapping[str, object] | None,
    map: Mapping[str, str] | None,
    skip_unknown: bool,
) -> None:
    if isinstance(source, Fleet):
        comparer.add_fleet(boats_of(source))
    elif _is_unread_fleet(source):
        from .._analysis.fleet.boats import open_fleet  # Arrow is slow to import, and one boat does not need it.

        comparer.add_fleet(open_fleet(source, declare, map, skip_unknown))
    else:
        comparer.add_boat(file_of(source))


def _published(data: ComparisonData) -> Comparison:
    return Comparison(
        old=data.old.id,
        new=data.new.id,
        changes=data.rules.changes,
        equivalent=data.rules.equivalent,
        not_calculable=data.rules.not_calculable,
        editorial=data.rules.editorial,
        not_compared=data.rules.not_compared,
        boats=data.boats,
        sweep=data.sweep,
        notes=data.notes,
        problems=data.problems,
        _data=data,
    )

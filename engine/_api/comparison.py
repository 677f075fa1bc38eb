"""`righting diff`, for Python."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .._base.errors import InputError, Problem
from .._boat.choice import Settings
from .._evaluation.records import JSON_FORMAT, as_plain
from .._ruleset.model import Rulebook
from .boats import BoatSource
from .fleets import Fleet
from .rule_sets import RulesSource, load_rules

if TYPE_CHECKING:
    from .._analysis.diff.results import BoatComparison, Change, Move, Remark, Sweep

STEPS = 10


@dataclass(frozen=True, kw_only=True, repr=False)
class Comparison:
    """What differs between two rule sets, in their rules and for some boats. `diff` makes one.

    `changes` holds the technical changes. `problems` holds the faults of the rows that were left out of a fleet.
    """

    old: str
    new: str
    changes: tuple[Change, ...]
    equivalent: tuple[Change, ...]
    not_calculable: tuple[Remark, ...]
    editorial: tuple[Remark, ...]
    not_compared: tuple[Remark, ...]
    boats: tuple[BoatComparison, ...]
    sweep: Sweep | None
    notes: tuple[str, ...]
    problems: tuple[Problem, ...]
    _books: tuple[Rulebook, Rulebook] = field(compare=False)
    _files: tuple[Path, ...] = field(compare=False)

    @property
    def moves(self) -> tuple[Move, ...]:
        """The boats counted by their proved category under each set, best first."""
        from .._analysis.diff.results import Move

        counts = Counter((boat.old.category, boat.new.category) for boat in self.boats)
        before, after = ([*book.declared.categories, None] for book in self._books)
        return tuple(Move(old=a, new=b, boats=counts[a, b]) for a in before for b in after if counts[a, b])

    def to_json(self) -> dict[str, Any]:
        """What `righting diff --json` prints."""
        lists = ("changes", "equivalent", "not_calculable", "editorial", "not_compared", "moves", "boats", "sweep")
        rules = [
            {"rules": book.id, "caveat": book.sources.caveat or None, "settings": dict(book.sources.settings)}
            for book in self._books
        ]
        return {
            "format": JSON_FORMAT,
            "old": rules[0],
            "new": rules[1],
            "strict": self._books[1].strict,
            **{name: as_plain(getattr(self, name)) for name in lists},
            "notes": list(self.notes),
            "problems": list(map(str, self.problems)),
        }

    def report(self, path: str | os.PathLike[str]) -> None:
        """Writes HTML, Markdown, PDF or XLSX, by the end of the name."""
        from .._output.pages.comparison.document import write_report

        write_report(self, Path(path))

    def __str__(self) -> str:
        from .._output.pages.comparison.screen import page_of

        return page_of(self).render()

    def __repr__(self) -> str:
        return f"<Comparison of {self.old} with {self.new}: {len(self.changes)} changes, {len(self.boats)} boats>"


def diff(
    old: RulesSource,
    new: RulesSource,
    boats: BoatSource | Fleet | Iterable[BoatSource | Fleet] = (),
    *,
    settings: Settings | None = None,
    strict: bool = False,
    declare: Mapping[str, object] | None = None,
    sweep: tuple[str, float | str, float | str] | None = None,
    steps: int = STEPS,
) -> Comparison:
    """Compares two rule sets. `boats` are boats, tables or folders; `declare` holds for the tables and folders.

    `settings` and `sweep`, a coefficient with the ends of its range, act on the new set. Raises InputError.
    """
    from .._analysis.diff.gathering import Gatherer
    from .._analysis.diff.rules import compare_rules
    from .._analysis.diff.sweep import SWEEP, Sweeper
    from .boats import Boat, file_of

    before = load_rules(old, strict=strict)._book
    after = load_rules(new, settings=settings, strict=strict)._book
    sources = [boats] if isinstance(boats, Boat | Fleet | str | os.PathLike | Mapping) else list(boats)
    if sweep and not sources:
        raise InputError(Problem(SWEEP, sweep[0], "there are no boats to sweep", "Name a boat file or a fleet."))
    sweeper = Sweeper(before, after, *sweep, steps) if sweep else None
    rules = compare_rules(before, after)
    gatherer = Gatherer(before, after, [*rules.changes, *rules.equivalent], sweeper)
    for source in sources:
        gatherer.add(file_of(source) if isinstance(source, Boat) else source, declare)
    return Comparison(
        old=before.id,
        new=after.id,
        **{name: tuple(listed) for name, listed in vars(rules).items()},
        boats=tuple(gatherer.boats),
        sweep=sweeper.result() if sweeper else None,
        notes=tuple(dict.fromkeys([*before.sources.notes, *after.sources.notes, *gatherer.notes])),
        problems=tuple(gatherer.problems),
        _books=(before, after),
        _files=(*before.sources.files, *after.sources.files, *gatherer.files),
    )

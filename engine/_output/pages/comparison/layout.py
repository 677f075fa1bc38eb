"""What the sections of a comparison share: the names of the two sides, and how much the format has room for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from ...._analysis.diff.results import ComparisonData
from ...._ruleset.model import Rulebook
from ...document import Block, Paragraph

ABSENT = "-"
_Row = TypeVar("_Row")


@dataclass(frozen=True)
class ComparisonLayout:
    """`old` and `new` are what the two sets are called. No list is longer than `most_rows`."""

    old: str
    new: str
    most_rows: int
    has_plots: bool

    @classmethod
    def of(cls, data: ComparisonData, most_rows: int, has_plots: bool) -> ComparisonLayout:
        old, new = _label(data.old), _label(data.new)
        if old == new:
            return cls(f"{old} (old)", f"{new} (new)", most_rows, has_plots)
        return cls(old, new, most_rows, has_plots)

    def cut_short(self, rows: Sequence[_Row]) -> tuple[Sequence[_Row], list[Block]]:
        """The rows to show, and what to say of the rest."""
        left_out = len(rows) - self.most_rows
        if left_out <= 0:
            return rows, []
        remark = Paragraph(f"And {left_out} more, which --json and a report as .xlsx list.", "quiet")
        return rows[: self.most_rows], [remark]


def _label(book: Rulebook) -> str:
    settings = [f"{name} = {value}" for name, value in book.sources.settings]
    return ", ".join([book.id, *settings])

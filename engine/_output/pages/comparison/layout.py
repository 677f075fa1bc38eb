"""What the sections of a comparison share: the names of the two sides, and how much the format has room for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from ...._analysis.diff.results import ComparisonData, MoveCause, RuleChange
from ...._ruleset.model import Rulebook
from ...decimal_commas import with_commas
from ...document import Block, Paragraph
from ...maths import is_symbol

ABSENT = "-"
_Row = TypeVar("_Row")


@dataclass(frozen=True)
class ComparisonLayout:
    """`old` and `new` are what the two sets are called. No list is longer than `most_rows`.

    `names` holds what each change is called, by its clause and symbol. A redline shows changes as tracked ones.
    """

    old: str
    new: str
    most_rows: int
    has_plots: bool
    names: Mapping[tuple[str, str], str]
    is_redline: bool = False
    has_decimal_commas: bool = False

    @classmethod
    def of(cls, data: ComparisonData, most_rows: int, has_plots: bool) -> ComparisonLayout:
        old, new = _label(data.old), _label(data.new)
        names = {(change.clause, change.symbol): _short_name(change) for change in data.rules.changes}
        if old == new:
            return cls(f"{old} (old)", f"{new} (new)", most_rows, has_plots, names)
        return cls(old, new, most_rows, has_plots, names)

    def name_of(self, change: MoveCause | RuleChange) -> str:
        return f"{change.clause} {self.names.get((change.clause, change.symbol), change.symbol)}".strip()

    def figures(self, text: str) -> str:
        """A text that holds figures, with the decimal sign that was asked for."""
        return with_commas(text) if self.has_decimal_commas else text

    def cut_short(self, rows: Sequence[_Row]) -> tuple[Sequence[_Row], list[Block]]:
        """The rows to show, and what to say of the rest."""
        left_out = len(rows) - self.most_rows
        if left_out <= 0:
            return rows, []
        remark = Paragraph(f"And {left_out} more, which --json and a report as .xlsx list.", "quiet")
        return rows[: self.most_rows], [remark]


def has_printed_name(change: RuleChange) -> bool:
    """Whether a reader of the standard knows the rule by its symbol, as with FDS or option 1."""
    return not change.meaning or " " in change.symbol or is_symbol(change.symbol)


def _short_name(change: RuleChange) -> str:
    return change.symbol if has_printed_name(change) else f"“{change.meaning}”"


def _label(book: Rulebook) -> str:
    settings = [f"{name} = {value}" for name, value in book.sources.settings]
    return ", ".join([book.id, *settings])

"""The lines of a standard's worksheets, as `presentation` gives them. spec_docs/worksheets.md explains each key."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from .._reading.nodes import Text


class Answer(StrEnum):
    """What a line shows. Each but the last is also the key that asks for it."""

    VALUE = "value"
    ALLOWS = "allows"
    BEFORE_LIMITS = "before_limits"
    AFTER_LIMITS = "after_limits"
    LIMIT_IN = "limit_in"
    SOURCE_OF = "source_of"
    CHECK = "check"
    WORDS = "words"
    FACT = "fact"
    BLANK = "blank"


@dataclass(frozen=True)
class SheetLine:
    """`subjects` are what the answer is about: formulas, keys of symbols, or words.

    Where `text`, `symbol`, `unit` or `clause` is None, the line takes that of the symbol that it shows.
    """

    answer: Answer
    subjects: tuple[Text, ...]
    text: str | None = None
    symbol: str | None = None
    unit: str | None = None
    clause: str | None = None
    each: tuple[Text, ...] = ()
    only_if: Text | None = None
    requirement: Text | None = None
    sheet: str = ""


@dataclass(frozen=True)
class SheetPart:
    """One table. It has a column for each place `across`, or else the named `columns`."""

    title: str
    lines: tuple[SheetLine, ...]
    shows_results: bool
    across: tuple[Text, ...]
    columns: tuple[str, ...]
    each: tuple[Text, ...]
    condition: Text | None
    categories: tuple[str, ...]
    only_if: tuple[Text, ...]  # one test for every column, or one for each

"""The figures of a submission against the computed ones, for the screen and the report."""

from __future__ import annotations

from ..._base.numbers import DIGITS, EVERY_DIGIT, digits_that_differ, significant
from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import whereabouts
from ..._evaluation.records import Stated
from ..._language.figures import Figure
from .. import maths
from ..document import Block, Paragraph, Section, Status, Table, Text

_HEAD = ("Clause", "Figure", "Where", "Stated", "Computed", "Unit", "Finding")
_COLUMNS_OF_FIGURES = (3, 4)


def stated_sections(assessed: AssessedBoat) -> list[Section]:
    figures = assessed.stated
    if not figures:
        return []
    blocks: list[Block] = [Paragraph(_conclusion(figures)), Table(_HEAD, list(map(_row, figures)), _COLUMNS_OF_FIGURES)]
    return [Section("Stated figures", blocks, "stated")]


def _conclusion(figures: tuple[Stated, ...]) -> Text:
    for figure in figures:
        if figure.origin:
            where = ", ".join(filter(None, [f"clause {figure.clause}", _where(figure)]))
            lead = "The first step that goes wrong is "
            return lead, maths.symbol(figure.symbol), f" ({where}). The verdict uses the computed figures."
    if all(figure.agrees for figure in figures):
        return "Each agrees with the computed one, to the digits given."
    if any(figure.agrees for figure in figures):
        return "Those that can be computed agree, to the digits given."
    return "None can be computed from this file, so none is checked."


def _row(figure: Stated) -> tuple[Text, ...]:
    digits = DIGITS
    if figure.agrees is False and isinstance(figure.stated, float) and isinstance(figure.computed, float):
        digits = digits_that_differ(figure.stated, figure.computed)
    numbers = _shown(figure.stated, EVERY_DIGIT), _shown(figure.computed, digits)
    symbol = maths.symbol(figure.symbol)
    return figure.clause, symbol, _where(figure), *numbers, maths.unit(figure.unit), _finding(figure)


def _shown(figure: Figure, digits: int) -> str:
    if isinstance(figure, float | int):
        return significant(figure, digits)
    return str(figure or "unknown")


def _where(figure: Stated) -> str:
    names = [whereabouts(figure.item, figure.condition, None)]
    if figure.category:
        names.append(f"category {figure.category}")
    if figure.option:
        names.append(f"option {figure.option}")
    return ", ".join(filter(None, names))


def _finding(figure: Stated) -> Status:
    if figure.origin:
        return Status("goes wrong here", "fail")
    if figure.agrees is False:
        return Status("differs, after a wrong step", "fail")
    if figure.agrees and figure.stands_in:
        return Status("agrees, and stands in elsewhere", "unknown")
    if figure.agrees:
        return Status("agrees", "pass")
    if figure.stands_in:
        return Status("stands in, unchecked", "unknown")
    return Status("not checked, and not used", "unknown")

"""The tables of a worksheet whose lines the rule set gives."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ...._evaluation.checks import NOT_APPLICABLE, PASS
from ...._language.tree import CATEGORY, CONDITION, Place
from ...._reading import nodes
from ...._ruleset.worksheet_model import Answer, SheetLine, SheetPart
from ... import maths
from ...document import Block, Link, Paragraph, Span, Table, Text, joined
from ...maths import is_standard_symbol
from .. import wording
from .answers import NOTHING, Answers
from .cells import MOST_COLUMNS, aside, check_figures, quiet


class _Spot(NamedTuple):
    """One category, condition or item, under the name that a reader knows it by."""

    name: str
    place: Place


def has_table(answers: Answers, part: SheetPart) -> bool:
    return any(_columns(answers, part, spot.place) for spot in _repeats(answers, part))


def _repeats(answers: Answers, part: SheetPart) -> list[_Spot]:
    place = dict(answers.selection.place)
    if part.condition:
        place[CONDITION] = part.condition
    return _spots(answers, part.each, place)


def part_blocks(answers: Answers, part: SheetPart) -> Iterator[Block]:
    for spot in _repeats(answers, part):
        title = ": ".join(filter(None, [part.title, spot.name]))
        columns = _columns(answers, part, spot.place)
        if part.shows_results:
            tables = [_results_table(answers, part, spot.place)]
        else:
            tables = [table for table in _tables(answers, part, columns) if table.rows]
        if not title:
            yield from tables
        elif tables:
            yield Paragraph(Span(title, "strong"), "label")
            yield from tables
        else:
            yield Paragraph(f"{title}: does not apply.", "quiet")


def _spots(answers: Answers, names: Sequence[str], place: Place) -> list[_Spot]:
    """Each name is that of a list, a category, a condition or a set of them. Without names, just the place itself."""
    if not names:
        return [_Spot("", place)]
    run, declared = answers.run, answers.book.declared
    spots = []
    for name in names:
        if name in declared.lists:
            spots += [_Spot(item, {**place, name: item}) for item in run.items(name, place) or ()]
        for category in declared.categories:
            if name in (category, CATEGORY):
                spots.append(_Spot(f"category {category}", {**place, CATEGORY: category}))
        for kind in declared.condition_sets.get(name, [name]):
            if kind in declared.conditions:
                given = run.conditions_like(kind)
                spots += [_Spot(wording.spoken(condition), {**place, CONDITION: condition}) for condition in given]
    return spots


def _columns(answers: Answers, part: SheetPart, place: Place) -> dict[int, _Spot]:
    """Those that are shown, by their positions among all."""
    if part.across:
        columns = _spots(answers, part.across, place)
    else:
        columns = [_Spot(name, place) for name in part.columns or ["Value"]]
    return {
        position: column
        for position, column in enumerate(columns)
        if answers.holds(_for_column(part.only_if, position), column.place)
    }


def _for_column(given: Sequence[nodes.Text], column: int) -> nodes.Text | None:
    """One is given for every column, or one for each."""
    if len(given) == 1:
        return given[0]
    return given[column] if column < len(given) else None


def _tables(answers: Answers, part: SheetPart, columns: dict[int, _Spot]) -> Iterator[Table]:
    for first in range(0, len(columns), MOST_COLUMNS):
        shown = dict(list(columns.items())[first : first + MOST_COLUMNS])
        head = ("Item", "Symbol", *(column.name for column in shown.values()), "Unit", "Clause")
        yield Table(head, list(_rows(answers, part, shown)), right=range(2, 2 + len(shown)))


def _rows(answers: Answers, part: SheetPart, columns: dict[int, _Spot]) -> Iterator[Sequence[Text]]:
    """Neighbouring lines that are repeated for the same things are repeated together, as area, lever and moment are."""
    common = next(iter(columns.values())).place
    for each, group in groupby(part.lines, key=lambda line: line.each):
        lines = list(group)
        for spot in _spots(answers, each, common):
            own = {axis: member for axis, member in spot.place.items() if common.get(axis) != member}
            for line in lines:
                places = {position: {**column.place, **own} for position, column in columns.items()}
                applies = {position for position, place in places.items() if answers.holds(line.only_if, place)}
                if each and not applies:
                    continue
                cells = [
                    _cell(answers, part, line, position, place) if position in applies else NOTHING
                    for position, place in places.items()
                ]
                caption = _caption(answers, line, spot)
                yield caption.text, caption.symbol, *cells, caption.unit, caption.clause


def _cell(answers: Answers, part: SheetPart, line: SheetLine, column: int, place: Place) -> Text:
    return answers.cell(line, _for_column(line.subjects, column), place, part.categories)


class _Caption(NamedTuple):
    text: Text
    symbol: Text
    unit: str
    clause: str


def _caption(answers: Answers, line: SheetLine, spot: _Spot) -> _Caption:
    shown = answers.symbol_of(line, spot.place)
    text, name, unit, clause = "", "", "", ""
    if shown:
        text, unit, clause = shown.meaning.partition(";")[0], shown.unit, shown.clause
        if is_standard_symbol(shown.name):
            name = shown.name
    name = _given_or(line.symbol, name)
    words = _given_or(line.text, text)
    label = joined([wording.prose(words) if words else "", spot.name])
    limits = answers.limits(line, spot.place)
    return _Caption(
        text=(label, quiet((" (", limits, ")"))) if limits else label,
        symbol=maths.symbol(name) if name else "",
        unit=maths.unit_text(_given_or(line.unit, unit)),
        clause=_given_or(line.clause, clause),
    )


def _given_or(given: str | None, default: str) -> str:
    return default if given is None else str(given)


def _results_table(answers: Answers, part: SheetPart, place: Place) -> Table:
    rows = []
    for line in part.lines:
        for spot in _spots(answers, line.each, place):
            rows.append((line.sheet, *_result(answers, part, line, spot)))
    return Table(("Sheet", "Item", "Required", "Actual", "Unit", "Result"), rows, right=(2, 3))


def _result(answers: Answers, part: SheetPart, line: SheetLine, spot: _Spot) -> Sequence[Text]:
    """The result is that of the whole requirement, so that no line says pass while the requirement is not met."""
    place = spot.place
    caption = _caption(answers, line, spot)
    status = answers.requirements.status(line.requirement) if line.requirement else ""
    if status == NOT_APPLICABLE or not answers.holds(line.only_if, place):
        return caption.text, "", "", "", quiet("not applicable")
    if line.answer not in (Answer.CHECK, Answer.BLANK):
        return caption.text, "", _cell(answers, part, line, 0, place), caption.unit, ""
    result = wording.status(status) if status else ""
    if line.answer is Answer.BLANK:
        return caption.text, "", "", "", result

    def belongs(there: Place) -> bool:
        is_here = all(there.get(axis, member) == member for axis, member in place.items())
        return is_here and answers.holds(line.only_if, there)

    one = answers.requirements.deciding_check(line.requirement or "", line.subjects, belongs)
    if one is None:
        return caption.text, "", "", "", _without_check(line, status)
    actual, required, _ = check_figures(one.check)
    where = wording.where_of(one.check).replace(spot.name, "").strip(", ")
    label = Link(caption.text, one.anchor), aside(where)
    remark = "by another check" if one.check.status == PASS and status != PASS else ""
    return label, required, actual, maths.unit_text(one.check.unit), (result, aside(remark))


def _without_check(line: SheetLine, status: str) -> Text:
    """A line for only some checks, such as those of small openings, has nothing to say where there are none."""
    if line.only_if and status == PASS:
        return quiet("not used")
    if status == PASS:
        return quiet("not used"), aside("met in another way")
    return wording.status(status)

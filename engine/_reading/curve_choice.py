"""Which columns of a file hold the righting curve. Where that is open to doubt, the file is refused."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from .._base.errors import InputError, Problem, Where, did_you_mean
from .curve_blocks import CurveColumn, NumberBlock
from .curve_headers import PORT, STARBOARD, ColumnRole, simplified
from .numerals import split_numeral
from .tables.rows import looks_numeric
from .text import excerpt

_EXAMPLE = "Head the columns as in `heel [deg],GZ [m]`"
_MOST_TABLES_SIDE_BY_SIDE = 10
_MOST_STEP_GROWTH = 10  # from one step between angles to the next, within one curve
_COLUMNS_LISTED = 12
_REFUSED = {
    ColumnRole.KN: (
        "KN values (cross curves), which leave out the height of the centre of gravity",
        "Give the GZ curve of the loading condition: GZ = KN - KG sin(heel).",
    ),
    ColumnRole.RESIDUAL: (
        "a residual curve, from which something has been taken off",
        "Give the righting lever GZ itself.",
    ),
}
# In running text, kN is a force and kn a speed.
_NAMED_IN_TEXT = {
    ColumnRole.KN: re.compile(r"(?<![0-9] )\bKN\b(?![ .*·-]?[mM]\b)|(?i:\bcross[ -]curve|\bpanto[ck]ar)"),
    ColumnRole.RESIDUAL: re.compile(r"\bresidual\b", re.IGNORECASE),
}


@dataclass(frozen=True)
class ChosenColumns:
    """The angles, and one column of values or one for each side, starboard first."""

    block: NumberBlock
    angles: CurveColumn
    values: tuple[CurveColumn, ...]


def choose(blocks: list[NumberBlock], file: str, column: str | None, has_unit: bool) -> ChosenColumns:
    """`column` is the one that the user named, and `has_unit` whether they gave a unit."""
    offers = {i: offer for i, block in enumerate(blocks) if (offer := _offer(block, column, has_unit))}
    if not offers:
        raise InputError(_nothing_found(blocks, file, column))
    pages = list(offers.values())  # A printed table repeats its header on each page.
    _check_one_curve(pages)
    for i, offer in offers.items():
        if i + 1 < len(blocks) and i + 1 not in offers:
            _check_unbroken(offer, following=blocks[i + 1])
    if column is None:
        _check_title(pages[0])
    angles = _end_to_end([page.angles for page in pages])
    values = map(_end_to_end, zip(*(page.values for page in pages), strict=True))
    return ChosenColumns(pages[0].block, angles, tuple(values))


def _check_one_curve(pages: list[ChosenColumns]) -> None:
    for page in pages:
        if page.block.fault:
            raise InputError(page.block.fault)
    for earlier, later in pairwise(pages):
        if _headings(earlier) != _headings(later) or not _continues(earlier, later.block):
            found = f"a second curve begins here, after that at {earlier.block.where}"
            raise InputError(Problem(later.block.where, "", found, "Keep each curve in a file of its own."))


def _check_unbroken(offer: ChosenColumns, following: NumberBlock) -> None:
    if _continues(offer, following):
        where = Where(offer.block.where.file, offer.angles.cells[-1].line + 1)
        found = f"the curve is broken off here, and seems to go on from line {following.where.line}"
        raise InputError(Problem(where, "", found, "Mend or remove the rows between."))


def _end_to_end(parts: Sequence[CurveColumn]) -> CurveColumn:
    return replace(parts[0], cells=tuple(cell for part in parts for cell in part.cells))


def _offer(block: NumberBlock, column: str | None, has_unit: bool) -> ChosenColumns | None:
    """The columns of this block that would be the curve, if it has such."""
    angles = _angle_columns(block, column, has_unit)
    if not angles or not any(looks_numeric(cell.text) for cell in angles[0].cells):
        return None
    values = _value_columns(block, angles, column, has_unit)
    if not values:
        return None
    for value in values:
        if value.heading.role in _REFUSED:
            raise InputError(_refusal(value.heading.role, block, value))
    if len(values) > 1:
        if sorted(value.heading.side or 0 for value in values) != [PORT, STARBOARD] or not _alike(*values):
            found = f"more than one column could be the curve: {_listed(values)}"
            raise InputError(Problem(block.where, "", found, "Choose one by its heading or number (--column)."))
        values.sort(key=lambda value: value.heading.side == PORT)
    return ChosenColumns(block, _angles_for(block, angles, values), tuple(values))


def _angle_columns(block: NumberBlock, column: str | None, has_unit: bool) -> list[CurveColumn]:
    if angles := _with_role(block, ColumnRole.HEEL):
        # A column of levers may be headed `in Heel`, beside one headed `in Trim`. Only the user can tell.
        return angles[:1] + [other for other in angles[1:] if not _is_called(other, column or "")]
    is_bare = len(block.columns) > 1 and not any(each.heading.text for each in block.columns)
    if is_bare and (column or has_unit):
        return [block.columns[0]]
    return []


def _value_columns(
    block: NumberBlock, angles: list[CurveColumn], column: str | None, has_unit: bool
) -> list[CurveColumn]:
    others = [each for each in block.columns if each not in angles]
    if column is not None:
        return _named(block, others, column)
    if headed := _with_role(block, ColumnRole.LEVER) or _with_role(block, ColumnRole.MOMENT):
        return headed
    if has_unit and len(others) == 1 and not others[0].heading.text:
        return others
    return []


def _with_role(block: NumberBlock, role: ColumnRole) -> list[CurveColumn]:
    return [column for column in block.columns if column.heading.role is role]


def _alike(one: CurveColumn, other: CurveColumn) -> bool:
    """Whether two headings differ in nothing but their side."""
    return one.heading.doubt == other.heading.doubt and one.heading.role is other.heading.role


def _angles_for(block: NumberBlock, angles: list[CurveColumn], values: list[CurveColumn]) -> CurveColumn:
    """Of several columns of angles, that which begins the table in which the values stand."""
    if len(angles) == 1:
        return angles[0]
    found = f"more than one column could be the heel: {_listed(angles)}"
    unclear = InputError(Problem(block.where, "", found, "Keep one column of heel angles."))
    if len(angles) > _MOST_TABLES_SIDE_BY_SIDE or len({angle.heading.name for angle in angles}) > 1:
        raise unclear
    places = [block.columns.index(angle) for angle in angles]
    if any(each.heading.role in (ColumnRole.LEVER, ColumnRole.MOMENT) for each in block.columns[: places[0]]):
        raise unclear  # The angles may stand behind their values.
    nearest = {max((i for i in places if i < block.columns.index(value)), default=-1) for value in values}
    if len(nearest) > 1 or -1 in nearest:
        raise unclear
    return block.columns[nearest.pop()]


def _named(block: NumberBlock, others: list[CurveColumn], name: str) -> list[CurveColumn]:
    """By the whole heading; failing that by number, by the heading without its unit, or by its first words."""
    if exact := [column for column in others if _is_called(column, name)]:
        return exact
    if re.fullmatch("[0-9]{1,5}", name.strip()):
        return [column for column in block.columns[int(name) - 1 : int(name)] if column in others]
    if not name.strip():
        return []
    start = re.compile(rf"{re.escape(name.strip())}(?![^\W_])", re.IGNORECASE)
    by_start = [column for column in others if start.match(column.heading.text)]
    return [column for column in by_start if column.heading.name == simplified(name)] or by_start


def _is_called(column: CurveColumn, name: str) -> bool:
    heading = "".join(column.heading.text.casefold().split())
    return bool(heading) and heading == "".join(name.casefold().split())


def _headings(choice: ChosenColumns) -> list[str]:
    return [choice.block.where.file, *(column.heading.text for column in choice.block.columns)]


def _continues(choice: ChosenColumns, block: NumberBlock) -> bool:
    """Whether the block takes up the angles where the choice leaves off."""
    if block.where.file != choice.block.where.file or len(block.columns) != len(choice.block.columns):
        return False
    following = block.columns[choice.block.columns.index(choice.angles)].cells[:1]
    cells = [cell for cell in (*choice.angles.cells, *following) if looks_numeric(cell.text)][-3:]
    numerals = [split[0] for cell in cells if (split := split_numeral(cell.text))]
    angles = [numeral.with_point or numeral.with_comma or 0 for numeral in numerals]
    if len(angles) < 2 or cells[-1] is not following[0]:
        return False
    if len(angles) == 2:
        return angles[0] != angles[1]
    last_step, step = angles[1] - angles[0], angles[2] - angles[1]
    return last_step != 0 and 0 < step / last_step <= _MOST_STEP_GROWTH


def _check_title(choice: ChosenColumns) -> None:
    """A title that names another kind of curve may be the only sign of it."""
    block = choice.block
    for role, pattern in _NAMED_IN_TEXT.items():
        plainly_gz = role is ColumnRole.KN and "gz" in choice.values[0].heading.name.split()
        if pattern.search(block.title) and not _with_role(block, role) and not plainly_gz:
            what, remedy = _REFUSED[role]
            remedy += " If the column does hold it, name the column (--column) or remove the title."
            raise InputError(Problem(block.where, "", f"the text above this table speaks of {what}", remedy))


def _refusal(role: ColumnRole, block: NumberBlock, column: CurveColumn) -> Problem:
    what, remedy = _REFUSED[role]
    return Problem(Where(block.where.file, column.line), column.heading.text, f"the column holds {what}", remedy)


def _nothing_found(blocks: list[NumberBlock], file: str, name: str | None) -> Problem:
    if not blocks:
        return Problem(Where(file), "", "the file holds no table of numbers", f"{_EXAMPLE}, with a row for each angle.")
    block = max(blocks, key=lambda b: (bool(_with_role(b, ColumnRole.HEEL)), sum(len(c.cells) for c in b.columns)))
    headings = [column.heading.text for column in block.columns if column.heading.text]
    if name is not None and _with_role(block, ColumnRole.HEEL):
        remedy = f"{did_you_mean(name, headings[:100])} The columns are {_listed(list(block.columns))}."
        return Problem(block.where, "", f"there is no column of values called {excerpt(name)}", remedy.strip())
    for role, (what, remedy) in _REFUSED.items():
        if columns := _with_role(block, role):
            return _refusal(role, block, columns[0])
        if _NAMED_IN_TEXT[role].search(block.title):
            return Problem(block.where, "", f"the table seems to hold {what}", remedy)
    if not headings:
        remedy = f"{_EXAMPLE}. Or, with the angles first, give the unit of the levers (--unit)."
        return block.fault or Problem(block.where, "", "no heading was found for each column of numbers", remedy)
    if _with_role(block, ColumnRole.HEEL):
        lacking, remedy = "the righting lever or moment", f"{_EXAMPLE}, or choose the column of levers (--column)."
    else:
        lacking, remedy = "the heel angle", f"{_EXAMPLE}."
    return Problem(block.where, "", f"no column is headed as {lacking}, among {_listed(list(block.columns))}", remedy)


def _listed(columns: list[CurveColumn]) -> str:
    names = [str(column.heading) for column in columns[:_COLUMNS_LISTED]]
    if len(columns) > _COLUMNS_LISTED:
        names.append("...")
    return ", ".join(names)

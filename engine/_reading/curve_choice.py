"""Which columns of a file hold the righting curve. Where that is open to doubt, the file is refused."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from .._errors import InputError, Problem, Where, did_you_mean
from .curve_blocks import Block, Column
from .curve_headers import PORT, STARBOARD, Role, simplified
from .delimiters import looks_numeric
from .numerals import split_numeral
from .text import excerpt

_EXAMPLE = "Head the columns as in `heel [deg],GZ [m]`"
_REFUSED = {
    Role.KN: (
        "KN values (cross curves), which leave out the height of the centre of gravity",
        "Give the GZ curve of the loading condition: GZ = KN - KG sin(heel).",
    ),
    Role.RESIDUAL: (
        "a residual curve, from which something has been taken off",
        "Give the righting lever GZ itself.",
    ),
}
# In running text, kN is a force and kn a speed.
_NAMED_IN_TEXT = {
    Role.KN: re.compile(r"(?<![0-9] )\bKN\b(?![ .*·-]?[mM]\b)|(?i:\bcross[ -]curve|\bpanto[ck]ar)"),
    Role.RESIDUAL: re.compile(r"\bresidual\b", re.IGNORECASE),
}


@dataclass(frozen=True)
class Choice:
    """The angles, and one column of values or one for each side, starboard first."""

    block: Block
    angles: Column
    values: tuple[Column, ...]


def choose(blocks: list[Block], file: str, column: str | None, has_unit: bool) -> Choice:
    offers = [(i, choice) for i, block in enumerate(blocks) if (choice := _offer(block, column, has_unit))]
    if not offers:
        raise InputError(_nothing_found(blocks, file, column))
    for _, offer in offers:
        if offer.block.fault:
            raise InputError(offer.block.fault)
    for (_, earlier), (_, later) in pairwise(offers):
        if not (_headings(earlier) == _headings(later) and _continues(earlier, later.block)):
            found = f"a second curve begins here, after that at {earlier.block.where}"
            raise InputError(Problem(later.block.where, "", found, "Keep each curve in a file of its own."))
    for (i, offer), end in zip(offers, [*(i for i, _ in offers[1:]), len(blocks)], strict=True):
        if i + 1 < end and _continues(offer, blocks[i + 1]):
            where = Where(offer.block.where.file, offer.angles.cells[-1].line + 1)
            found = f"the curve is broken off here, and seems to go on from line {blocks[i + 1].where.line}"
            raise InputError(Problem(where, "", found, "Mend or remove the rows between."))
    first = offers[0][1]
    if column is None:
        _check_title(first)
    # A printed table repeats its header on each page.
    angles, *values = (
        replace(parts[0], cells=tuple(cell for part in parts for cell in part.cells))
        for parts in zip(*((offer.angles, *offer.values) for _, offer in offers), strict=True)
    )
    return Choice(first.block, angles, tuple(values))


def _offer(block: Block, column: str | None, has_unit: bool) -> Choice | None:
    columns = block.columns
    angles = _with_role(block, Role.HEEL)
    if not angles and (column or has_unit) and len(columns) > 1 and not any(c.heading.text for c in columns):
        angles = [columns[0]]
    if not angles or sum(looks_numeric(cell.text) for cell in angles[0].cells) < 1:
        return None
    others = [c for c in columns if all(c is not angle for angle in angles[:1]) and c.heading.role is not Role.HEEL]
    if column is not None:
        values = _named(block, others, column)
    else:
        values = _with_role(block, Role.LEVER) or _with_role(block, Role.MOMENT)
        if not values and has_unit and len(others) == 1 and not others[0].heading.text:
            values = others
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
    return Choice(block, _angles_for(block, angles, values), tuple(values))


def _with_role(block: Block, role: Role) -> list[Column]:
    return [column for column in block.columns if column.heading.role is role]


def _alike(one: Column, other: Column) -> bool:
    """Whether two headings differ in nothing but their side."""
    return one.heading.doubt == other.heading.doubt and one.heading.role is other.heading.role


def _index(block: Block, column: Column) -> int:
    return next(i for i, other in enumerate(block.columns) if other is column)


def _angles_for(block: Block, angles: list[Column], values: list[Column]) -> Column:
    """Of several columns of angles, that which begins the table in which the values stand."""
    if len(angles) == 1:
        return angles[0]
    places = [_index(block, angle) for angle in angles[:10]]
    before = {max((i for i in places if i < _index(block, value)), default=-1) for value in values}
    nearest = before.pop()
    leads = not any(c.heading.role in (Role.LEVER, Role.MOMENT) for c in block.columns[: places[0]])
    alike = len({angle.heading.name for angle in angles}) == 1
    if before or nearest < 0 or not leads or not alike or len(places) < len(angles):
        found = f"more than one column could be the heel: {_listed(angles)}"
        raise InputError(Problem(block.where, "", found, "Keep one column of heel angles."))
    return block.columns[nearest]


def _named(block: Block, others: list[Column], name: str) -> list[Column]:
    def squeezed(text: str) -> str:
        return "".join(text.casefold().split())

    exact = [c for c in others if c.heading.text and squeezed(c.heading.text) == squeezed(name)]
    if not exact and re.fullmatch("[0-9]{1,5}", name.strip()):
        return [c for c in block.columns[int(name) - 1 : int(name)] if any(c is other for other in others)]
    start = re.compile(rf"{re.escape(name.strip())}(?![^\W_])", re.IGNORECASE)
    by_start = [c for c in others if name.strip() and start.match(c.heading.text)]
    return exact or [c for c in by_start if c.heading.name == simplified(name)] or by_start


def _headings(choice: Choice) -> list[str]:
    return [choice.block.where.file, *(column.heading.text for column in choice.block.columns)]


def _continues(choice: Choice, block: Block) -> bool:
    """Whether the block takes up the angles where the choice leaves off."""
    if block.where.file != choice.block.where.file or len(block.columns) != len(choice.block.columns):
        return False
    following = block.columns[_index(choice.block, choice.angles)].cells[:1]
    cells = [cell for cell in (*choice.angles.cells, *following) if looks_numeric(cell.text)][-3:]
    angles = [split[0].with_point or split[0].with_comma or 0 for c in cells if (split := split_numeral(c.text))]
    if len(angles) < 2 or cells[-1] is not following[0]:
        return False
    if len(angles) == 2:
        return angles[0] != angles[1]
    last_step, step = angles[1] - angles[0], angles[2] - angles[1]
    return last_step != 0 and 0 < step / last_step <= 10


def _check_title(choice: Choice) -> None:
    """A title that names another kind of curve may be the only sign of it."""
    block = choice.block
    for role, pattern in _NAMED_IN_TEXT.items():
        plainly_gz = role is Role.KN and "gz" in choice.values[0].heading.name.split()
        if pattern.search(block.title) and not _with_role(block, role) and not plainly_gz:
            what, remedy = _REFUSED[role]
            remedy += " If the column does hold it, name the column (--column) or remove the title."
            raise InputError(Problem(block.where, "", f"the text above this table speaks of {what}", remedy))


def _refusal(role: Role, block: Block, column: Column) -> Problem:
    what, remedy = _REFUSED[role]
    return Problem(Where(block.where.file, column.line), column.heading.text, f"the column holds {what}", remedy)


def _nothing_found(blocks: list[Block], file: str, name: str | None) -> Problem:
    if not blocks:
        return Problem(Where(file), "", "the file holds no table of numbers", f"{_EXAMPLE}, with a row for each angle.")
    block = max(blocks, key=lambda b: (bool(_with_role(b, Role.HEEL)), sum(len(c.cells) for c in b.columns)))
    headings = [column.heading.text for column in block.columns if column.heading.text]
    if name is not None and _with_role(block, Role.HEEL):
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
    lacking = "the righting lever or moment" if _with_role(block, Role.HEEL) else "the heel angle"
    remedy = f"{_EXAMPLE}, or choose the column of levers (--column)." if "lever" in lacking else f"{_EXAMPLE}."
    return Problem(block.where, "", f"no column is headed as {lacking}, among {_listed(list(block.columns))}", remedy)


def _listed(columns: list[Column]) -> str:
    return ", ".join(str(column.heading) for column in columns[:12]) + (", ..." if columns[12:] else "")

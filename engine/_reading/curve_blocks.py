"""The blocks of numbers in a table, as headed columns, whether the angles run down or across."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from .._errors import Problem, Where
from . import limits
from .curve_headers import SIDES, Heading, Role, plainly_names_heel, read_heading
from .delimiters import ALIGNED, Span, looks_numeric
from .tables import Row, Table

_RULE = re.compile(r"[-=_+|:*~.─━═┼ ]*")
_HEADER_WORD = re.compile(
    r"(?:righting |angle of )?\S+(?: (?:angle|arm|lever|moment)\b)?(?: [(\[][^()\[\]]{0,30}[)\]])?", re.I
)
_HEADER_ROWS = 3
_TITLE_ROWS = 6
_FEWEST_ACROSS = 3


class Cell(NamedTuple):
    text: str
    line: int


@dataclass(frozen=True)
class Column:
    heading: Heading
    line: int
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Block:
    """Columns of equal length, as `title` the lines above them, and as `around` all the words of their table.

    `fault` says why the columns cannot be trusted, which matters only if they hold the curve.
    """

    where: Where
    columns: tuple[Column, ...]
    title: str
    delimiter: str
    fault: Problem | None = None
    around: str = ""


def find_blocks(table: Table) -> list[Block]:
    rows = [row for row in table.rows if not _is_decoration(row)]
    blocks: list[Block] = []
    above: list[Row] = []
    for has_numbers, group in groupby(rows, key=_has_numbers):
        run = list(group)
        if has_numbers:
            blocks += list(_across(table, run, above)) or [_down(table, run, above)]
        above = (above + run)[-_HEADER_ROWS - _TITLE_ROWS :]
    words = " ".join(cell for row in table.rows for cell in row.cells if not looks_numeric(cell))
    return [replace(block, around=words) for block in blocks]


def _is_decoration(row: Row) -> bool:
    text = "".join(row.cells)
    return bool(_RULE.fullmatch(text)) or (text.startswith("#") and len(row.cells) > 1 and _is_remark(row))


def _is_remark(row: Row) -> bool:
    """A row of numbers that was commented out, as opposed to one that begins with an error such as #N/A."""
    first = next(cell for cell in row.cells if cell).lstrip("# ")
    return looks_numeric(first) or (not first and _has_numbers(row))


def _has_numbers(row: Row) -> bool:
    return any(map(looks_numeric, row.cells))


def _joined(rows: list[Row]) -> str:
    return "\n".join(" ".join(row.cells) for row in rows)


def _down(table: Table, run: list[Row], above: list[Row]) -> Block:
    header = list(takewhile(lambda row: not _has_numbers(row), above[::-1]))[:_HEADER_ROWS]
    aligned = table.delimiter == ALIGNED
    if aligned:
        width = _numeric_width(run[0])
        placed = [_place(row, run, width, nearest=not i) for i, row in enumerate(header)]
    else:
        placed = [list(row.cells) for row in header]
    # A title stands in the first column alone; whatever stands over another column is part of its heading.
    used = list(takewhile(lambda cells: any(cells[1:]), placed))
    if not aligned:
        width = max(map(len, used)) if used else _numeric_width(run[0])
    where = Where(table.file, header[len(used) - 1].line if used else run[0].line)
    if width * len(run) > limits.CURVE.cells:
        return Block(where, (), "", table.delimiter)
    columns = tuple(
        Column(
            _stacked([_cell(cells, i) for cells in used[::-1]], in_first_column=not i),
            where.line or 1,
            tuple(Cell(_cell(row.cells, i), row.line) for row in run),
        )
        for i in range(width)
    )
    fault = next((_uneven(table, row, width) for row in run if _is_shifted(row, run[0], width, aligned)), None)
    return Block(where, _with_sides_joined(columns), _joined(above), table.delimiter, fault)


def _with_sides_joined(columns: tuple[Column, ...]) -> tuple[Column, ...]:
    """A column of nothing but port and starboard letters belongs to the angles before it."""
    joined = list(columns)
    for i, (angles, sides) in enumerate(pairwise(columns)):
        letters = {cell.text.lower() for cell in sides.cells} - {""}
        if angles.heading.role is Role.HEEL and letters and letters <= set(SIDES):
            pairs = zip(angles.cells, sides.cells, strict=True)
            joined[i] = replace(angles, cells=tuple(Cell(f"{a.text} {s.text}".strip(), a.line) for a, s in pairs))
    return tuple(joined)


def _stacked(cells: list[str], in_first_column: bool) -> Heading:
    # A title with a comma in it passes for a row of headings, and `GZ curve` must not then spoil `heel`.
    top = next((i for i, cell in enumerate(cells) if in_first_column and plainly_names_heel(cell)), 0)
    return read_heading(" ".join(cells[top:]))


def _cell(cells: tuple[str, ...] | list[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


def _numeric_width(row: Row) -> int:
    return max(i for i, cell in enumerate(row.cells, 1) if looks_numeric(cell))


def _is_shifted(row: Row, first: Row, width: int, aligned: bool) -> bool:
    """Whether the row's numbers may stand under the wrong headings. A note below the table begins with words."""
    if looks_numeric(first.cells[0]) and row.cells[0] and not looks_numeric(row.cells[0]):
        return False
    if aligned and sum(map(looks_numeric, row.cells)) > 1:
        return _numeric_width(row) != width
    return _numeric_width(row) > width


def _uneven(table: Table, row: Row, width: int) -> Problem:
    found = f"the row has {_numeric_width(row)} cells where the table has {width}"
    remedy = "Give every column a heading, and every row one value for each."
    if table.delimiter == ",":
        remedy += " Numbers with decimal commas need semicolons between them."
    return Problem(Where(table.file, row.line), "", found, remedy)


def _place(header: Row, run: list[Row], width: int, nearest: bool) -> list[str]:
    """The cells of a header row over each of the aligned columns, or none if it does not fit them."""
    cells = [(cell, span) for cell, span in zip(header.cells, header.spans, strict=True) if cell != "#"]
    full = [row for row in run[:50] if len(row.spans) >= width]
    columns = [(min(row.spans[i][0] for row in full), max(row.spans[i][1] for row in full)) for i in range(width)]
    # Otherwise the first column has no heading, and counting would put each heading one column out.
    in_order = width < 2 or header.spans[0][0] < max(columns[0][1], columns[1][0])
    if len(cells) == width and in_order:
        return [cell for cell, _ in cells]
    if width * len(cells) <= limits.CURVE.cells:
        under = [[i for i, column in enumerate(columns) if _overlap(span, column)] for _, span in cells]
        placed = {found[0]: cell for (cell, _), found in zip(cells, under, strict=True) if len(found) == 1}
        beyond = sum(span[0] >= columns[-1][1] for _, span in cells)  # the heading of a column of remarks
        if len(placed) + beyond == len(cells) > 1 or (len(placed) == len(cells) and not nearest):
            return [placed.get(i, "") for i in range(width)]
    words: list[str] = []
    for word in _HEADER_WORD.findall(" ".join(cell for cell, _ in cells).lstrip("# ")):
        heading = read_heading(word)
        if words and heading.units and not heading.name and read_heading(words[-1]).name:
            words[-1] += f" {word}"
        else:
            words.append(word)
    fits = in_order and len(words) == width and (nearest or any(read_heading(word).role is Role.HEEL for word in words))
    return words if fits else []


def _overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def _across(table: Table, run: list[Row], above: list[Row]) -> Iterator[Block]:
    starts = [i for i, row in enumerate(run) if _holds_angles(row)]
    for start, end in zip(starts, [*starts[1:], len(run)], strict=False):
        first = 0 if len(starts) == 1 else start
        indent = _indent(run[start])
        angles = run[start].cells[indent:]
        columns: list[Column] = []
        fault = None
        for row in run[first:end]:
            own = _indent(row) if table.delimiter == ALIGNED else indent
            heading, cells = read_heading(" ".join(row.cells[:own])), row.cells[own:]
            if len(cells) < min(len(angles), _FEWEST_ACROSS) or len(angles) * len(columns) > limits.CURVE.cells:
                continue
            if len(cells) > len(angles) or (table.delimiter == ALIGNED and len(cells) < len(angles)):
                if heading.role is not Role.OTHER:
                    found = f"the row has {len(cells)} values for {len(angles)} angles"
                    fault = Problem(Where(table.file, row.line), heading.text, found, "Give one for each angle.")
                    columns.append(Column(heading, row.line, (Cell("", row.line),) * len(angles)))
                continue
            columns.append(
                Column(heading, row.line, tuple(Cell(_cell(cells, i), row.line) for i in range(len(angles))))
            )
        title = _joined((above + run[max(0, start - _TITLE_ROWS) : start])[-_TITLE_ROWS:])
        yield Block(Where(table.file, run[start].line), tuple(columns), title, table.delimiter, fault)


def _indent(row: Row) -> int:
    return next(i for i, cell in enumerate(row.cells) if looks_numeric(cell))


def _holds_angles(row: Row) -> bool:
    indent = _indent(row)
    return (
        indent > 0
        and sum(map(looks_numeric, row.cells)) >= max(_FEWEST_ACROSS, (len(row.cells) - indent) * 0.75)
        and read_heading(" ".join(row.cells[:indent])).role is Role.HEEL
    )

"""The blocks of numbers in a table, as headed columns, whether the angles run down or across."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from .._base.errors import Problem, Where
from . import limits
from .curve_headers import SIDES, ColumnRole, CurveHeading, plainly_names_heel, read_heading
from .tables.rows import NUMBER, RefusedCell, SourceTable, Span, TableRow, has_numbers, looks_numeric
from .tables.splitting import ALIGNED

_RULE = re.compile(r"[-=_+|:*~.─━═┼ ]*")
_HEADER_WORD = re.compile(
    r"(?:righting |angle of )?\S+(?: (?:angle|arm|lever|moment)\b)?(?: [(\[][^()\[\]]{0,30}[)\]])?", re.I
)
_HEADER_ROWS = 3
_TITLE_ROWS = 6
_FEWEST_ACROSS = 3  # angles in a row, before the curve is taken to run across
_NUMERIC_SHARE = 0.75  # of the cells in a row of angles
_SAMPLE_ROWS = 50


class CurveCell(NamedTuple):
    text: str
    line: int


@dataclass(frozen=True, eq=False)
class CurveColumn:
    """A column, or a row if the angles run across. Two that hold the same are still two."""

    heading: CurveHeading
    line: int
    cells: tuple[CurveCell, ...]


@dataclass(frozen=True)
class NumberBlock:
    """Columns of equal length, as `title` the lines above them, and as `around` all the words of their table.

    `fault` says why the columns cannot be trusted, which matters only if they hold the curve.
    """

    where: Where
    columns: tuple[CurveColumn, ...]
    title: str
    delimiter: str
    fault: Problem | None = None
    around: str = ""
    notes: tuple[str, ...] = ()  # on how its table was read


def find_blocks(table: SourceTable) -> list[NumberBlock]:
    """A block for each run of rows that hold numbers, headed by the rows of words above it."""
    rows = [row for row in table.rows if not _is_decoration(row)]
    blocks: list[NumberBlock] = []
    above: list[TableRow] = []
    for is_numeric, group in groupby(rows, key=has_numbers):
        run = list(group)
        if is_numeric:
            blocks += list(_across(table, run, above)) or [_down(table, run, above)]
        above = (above + run)[-_HEADER_ROWS - _TITLE_ROWS :]
    words = " ".join(cell for row in table.rows for cell in row.cells if not looks_numeric(cell))
    return [replace(block, around=words, notes=table.notes) for block in blocks]


def _is_decoration(row: TableRow) -> bool:
    text = "".join(row.cells)
    if _RULE.fullmatch(text):
        return True
    return text.startswith("#") and len(row.cells) > 1 and _is_remark(row)


def _is_remark(row: TableRow) -> bool:
    """A row of numbers that was commented out, as opposed to one that begins with an error such as #N/A."""
    first = next(cell for cell in row.cells if cell).lstrip("# ")
    return looks_numeric(first) or (not first and has_numbers(row))


def _joined(rows: list[TableRow]) -> str:
    return "\n".join(" ".join(row.cells) for row in rows)


def _down(table: SourceTable, run: list[TableRow], above: list[TableRow]) -> NumberBlock:
    """The block whose angles run down a column."""
    aligned = table.delimiter == ALIGNED
    header = list(takewhile(lambda row: not has_numbers(row), above[::-1]))[:_HEADER_ROWS]  # the nearest row first
    width = _numeric_width(run[0])
    if aligned:
        placed = [_over_columns(row, run, width, is_nearest=i == 0) for i, row in enumerate(header)]
    else:
        placed = [list(row.cells) for row in header]
    # A title stands in the first column alone; whatever stands over another column is part of its heading.
    heading_rows = list(takewhile(lambda cells: any(cells[1:]), placed))
    line = run[0].line
    if heading_rows:
        line = header[len(heading_rows) - 1].line
        width = max(map(len, heading_rows))
    where = Where(table.file, line)
    if width * len(run) > limits.CURVE.cells:
        return NumberBlock(where, (), "", table.delimiter)
    columns = []
    for i in range(width):
        heading = _stacked([_cell(cells, i) for cells in reversed(heading_rows)], in_first_column=i == 0)
        columns.append(CurveColumn(heading, line, tuple(CurveCell(_cell(row.cells, i), row.line) for row in run)))
    fault = next((_uneven(table, row, width) for row in run if _is_shifted(row, run[0], width, aligned)), None)
    return NumberBlock(where, _with_sides_joined(tuple(columns)), _joined(above), table.delimiter, fault)


def _with_sides_joined(columns: tuple[CurveColumn, ...]) -> tuple[CurveColumn, ...]:
    """A column of nothing but port and starboard letters belongs to the angles before it."""
    joined = list(columns)
    for i, (angles, sides) in enumerate(pairwise(columns)):
        letters = {cell.text.lower() for cell in sides.cells} - {""}
        if angles.heading.role is ColumnRole.HEEL and letters and letters <= set(SIDES):
            joined[i] = replace(angles, cells=tuple(map(_with_side, angles.cells, sides.cells)))
    return tuple(joined)


def _with_side(angle: CurveCell, side: CurveCell) -> CurveCell:
    for cell in (angle, side):
        if isinstance(cell.text, RefusedCell):
            return cell
    return CurveCell(f"{angle.text} {side.text}".strip(), angle.line)


def _stacked(cells: list[str], in_first_column: bool) -> CurveHeading:
    """The heading that the cells above one column make, from the top down."""
    # A title with a comma in it passes for a row of headings, and `GZ curve` must not then spoil `heel`.
    top = next((i for i, cell in enumerate(cells) if in_first_column and plainly_names_heel(cell)), 0)
    return read_heading(" ".join(dict.fromkeys(cells[top:])))  # A heading merged over two rows counts once.


def _cell(cells: tuple[str, ...] | list[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


def _numeric_width(row: TableRow) -> int:
    """How many cells there are up to the last number."""
    return max((i for i, cell in enumerate(row.cells, 1) if NUMBER.fullmatch(cell)), default=0)


def _is_shifted(row: TableRow, first: TableRow, width: int, aligned: bool) -> bool:
    """Whether the row's numbers may stand under the wrong headings. A note below the table begins with words."""
    if looks_numeric(first.cells[0]) and row.cells[0] and not looks_numeric(row.cells[0]):
        return False
    if aligned and sum(map(looks_numeric, row.cells)) > 1:
        return _numeric_width(row) != width
    return _numeric_width(row) > width


def _uneven(table: SourceTable, row: TableRow, width: int) -> Problem:
    found = f"the row has {_numeric_width(row)} cells where the table has {width}"
    remedy = "Give every column a heading, and every row one value for each."
    if table.delimiter == ",":
        remedy += " Numbers with decimal commas need semicolons between them."
    return Problem(Where(table.file, row.line), "", found, remedy)


def _over_columns(header: TableRow, run: list[TableRow], width: int, is_nearest: bool) -> list[str]:
    """The cells of a header row over each of the aligned columns, or none if it does not fit them."""
    cells = [(cell, span) for cell, span in zip(header.cells, header.spans, strict=True) if cell != "#"]
    full = [row for row in run[:_SAMPLE_ROWS] if len(row.spans) >= width]
    columns = [(min(row.spans[i][0] for row in full), max(row.spans[i][1] for row in full)) for i in range(width)]
    # If the first column has no heading, counting would put each heading one column out.
    can_count = width < 2 or header.spans[0][0] < max(columns[0][1], columns[1][0])
    if can_count and len(cells) == width:
        return [cell for cell, _ in cells]
    if by_position := _by_position(cells, columns, is_nearest):
        return by_position
    headings = _headings_in(" ".join(cell for cell, _ in cells))
    is_header = is_nearest or any(read_heading(heading).role is ColumnRole.HEEL for heading in headings)
    return headings if can_count and is_header and len(headings) == width else []


def _by_position(cells: list[tuple[str, Span]], columns: list[Span], is_nearest: bool) -> list[str]:
    """The cell above each column, if each cell stands above just one."""
    if len(columns) * len(cells) > limits.CURVE.cells:
        return []
    placed = {}
    for cell, span in cells:
        below = [i for i, column in enumerate(columns) if _overlap(span, column)]
        if len(below) == 1:
            placed[below[0]] = cell
    beyond = sum(span[0] >= columns[-1][1] for _, span in cells)  # the heading of a column of remarks
    all_fit = len(cells) > 1 and len(placed) + beyond == len(cells)
    is_upper_line = not is_nearest and len(placed) == len(cells)  # It may add a word to a single heading.
    if all_fit or is_upper_line:
        return [placed.get(i, "") for i in range(len(columns))]
    return []


def _headings_in(line: str) -> list[str]:
    """Parts a line such as `heel angle deg GZ m` into its headings. A unit stays with the name before it."""
    headings: list[str] = []
    for word in _HEADER_WORD.findall(line.lstrip("# ")):
        heading = read_heading(word)
        is_unit_alone = heading.units and not heading.name
        if is_unit_alone and headings and read_heading(headings[-1]).name:
            headings[-1] += f" {word}"
        else:
            headings.append(word)
    return headings


def _overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def _across(table: SourceTable, run: list[TableRow], above: list[TableRow]) -> Iterator[NumberBlock]:
    """A block for each row of angles, with the rows of values that go with it."""
    starts = [i for i, row in enumerate(run) if _holds_angles(row)]
    for start, end in pairwise([*starts, len(run)]):
        rows = run if len(starts) == 1 else run[start:end]  # A single row of angles may stand below its values.
        columns, fault = _rows_as_columns(table, run[start], rows)
        title = _joined((above + run[max(0, start - _TITLE_ROWS) : start])[-_TITLE_ROWS:])
        yield NumberBlock(Where(table.file, run[start].line), tuple(columns), title, table.delimiter, fault)


def _rows_as_columns(
    table: SourceTable, angles: TableRow, rows: list[TableRow]
) -> tuple[list[CurveColumn], Problem | None]:
    aligned = table.delimiter == ALIGNED
    angles_indent = _indent(angles)
    count = len(angles.cells) - angles_indent
    columns: list[CurveColumn] = []
    fault = None
    for row in rows:
        indent = _indent(row) if aligned else angles_indent
        heading, cells = read_heading(" ".join(row.cells[:indent])), row.cells[indent:]
        if len(cells) < min(count, _FEWEST_ACROSS) or count * len(columns) > limits.CURVE.cells:
            continue
        # In aligned text, nothing shows which value a short row lacks.
        if len(cells) > count or (aligned and len(cells) < count):
            if heading.role is ColumnRole.OTHER:
                continue
            found = f"the row has {len(cells)} values for {count} angles"
            fault = Problem(Where(table.file, row.line), heading.text, found, "Give one for each angle.")
            cells = ()
        columns.append(
            CurveColumn(heading, row.line, tuple(CurveCell(_cell(cells, i), row.line) for i in range(count)))
        )
    return columns, fault


def _indent(row: TableRow) -> int:
    """How many cells stand before the first number."""
    return next(i for i, cell in enumerate(row.cells) if looks_numeric(cell))


def _holds_angles(row: TableRow) -> bool:
    indent = _indent(row)
    return (
        indent > 0
        and sum(map(looks_numeric, row.cells)) >= max(_FEWEST_ACROSS, (len(row.cells) - indent) * _NUMERIC_SHARE)
        and read_heading(" ".join(row.cells[:indent])).role is ColumnRole.HEEL
    )

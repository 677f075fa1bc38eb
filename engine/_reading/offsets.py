"""A table of offsets: the stations across, and a row for the height or half-breadth of each line."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

from .._base.errors import InputError, Problem, Unreadable, Where, located
from . import limits
from .numerals import plain_signs, split_numeral
from .quantities import read_quantity
from .tables.rows import NotedCell, RefusedCell, SourceTable, TableRow
from .tables.small import parse_tables
from .units import factor

HEIGHT, HALF_BREADTH = "height", "half-breadth"

_MEASURES = {
    HALF_BREADTH: re.compile(r"half[-_ ]?(?:breadth|beam|width)s?(?: from .*)?"),
    HEIGHT: re.compile(r"heights?(?: above .*)?"),
}
_STATIONS = re.compile(r"(?:stations?|sta|stn|frames?|sections?)\b")
_POSITIONS = re.compile(r"(?:x|positions?|distances?)\b")
_UNIT_IN_LABEL = re.compile(r"[\[(]\s*(mm|cm|m|in|ft)\s*[\])]")
# A waterline or a buttock is named by the measure that is the same at every station.
_LEVEL_LINES = {
    HEIGHT: re.compile(r"(?:waterline|wl)\s*(?:at )?(.*)"),
    HALF_BREADTH: re.compile(r"(?:buttock|butt)\s*(?:at )?(.*)"),
}
_FEET_INCHES_EIGHTHS = re.compile(r"(-?)(\d{1,3})-(\d{1,2})-(\d{1,2})([+-]?)")
_BLANKS = ("", "-", "--", "—")
_MOST_STATIONS = 500
_MOST_LINES = 200
_TEMPLATE = "`righting new offsets FOLDER` writes a table to start from."


@dataclass
class OffsetLine:
    """A line of the hull. `offsets` holds each measure at every station, in metres; NaN where the cell is blank."""

    name: str
    where: Where
    offsets: dict[str, list[float]] = field(default_factory=dict)
    is_waterline: bool = False


@dataclass(frozen=True)
class OffsetTable:
    stations: list[float]
    lines: list[OffsetLine]
    notes: list[str]


def holds_offsets(data: bytes, file: str) -> bool:
    try:
        return bool(_tables_of_offsets(data, file))
    except InputError:
        return False


def read_offsets(data: bytes, file: str, metres: float | None) -> OffsetTable:
    """`metres` is the length of the unit of a bare number. Raises InputError."""
    tables = _tables_of_offsets(data, file)
    if len(tables) != 1:
        found = f"it holds {len(tables) or 'no'} tables with half-breadths, and one is needed"
        raise InputError(Problem(Where(file), "", found, _TEMPLATE))
    return _OffsetReader(tables[0], metres).read()


def _tables_of_offsets(data: bytes, file: str) -> list[SourceTable]:
    """Each without the empty columns to its left."""
    tables = []
    for table in parse_tables(data, file, limits.CURVE):
        first = min((column for row in table.rows for column, cell in enumerate(row.cells) if cell), default=0)
        rows = tuple(TableRow(row.line, row.cells[first:]) for row in table.rows if row.cells[first:])
        if any(_MEASURES[HALF_BREADTH].search(_label(row)) for row in rows):
            tables.append(table._replace(rows=rows))
    return tables


def _label(row: TableRow) -> str:
    return plain_signs(row.cells[0]).lower()[: limits.QUANTITY_LENGTH]


class _OffsetReader:
    def __init__(self, table: SourceTable, metres: float | None) -> None:
        self.table = table
        self.metres = metres
        self.notes = list(table.notes)
        self.lines: dict[str, OffsetLine] = {}

    def read(self) -> OffsetTable:
        rows = [row for row in self.table.rows if not row.cells[0].startswith("#")]
        heads = [row for row in rows if len(row.cells) > 1 and _STATIONS.match(_label(row))]
        positions = [row for row in rows if len(row.cells) > 1 and _POSITIONS.match(_label(row))] or heads
        if not positions:
            raise InputError(Problem(Where(self.table.file), "", "no row begins with `station`", _TEMPLATE))
        for repeated in (heads, positions):
            self.check_all_alike(repeated)
        with located(self.where(positions[0]), positions[0].cells[0][:60]):
            stations = self.stations(positions[0])

        heading = ""
        for row in rows:
            measure = next((name for name, words in _MEASURES.items() if words.search(_label(row))), "")
            if len(row.cells) == 1 and measure and not self.name_in(row, measure):
                heading = row.cells[0]
            elif len(row.cells) > 1 and row not in heads and row not in positions:
                with located(self.where(row), row.cells[0][:60]):
                    self.add_row(row, heading, len(stations))
        for line in self.lines.values():
            with located(line.where, line.name[:60]):
                self.complete(line, len(stations))
        self.check_below_sheer()
        return OffsetTable(stations, list(self.lines.values()), self.notes)

    def where(self, row: TableRow) -> Where:
        return Where(self.table.file, row.line)

    def check_all_alike(self, rows: list[TableRow]) -> None:
        for row in rows[1:]:
            if row.cells[1:] != rows[0].cells[1:]:
                found = f"these stations differ from those on line {rows[0].line}"
                raise InputError(Problem(self.where(row), "", found, "Use the same stations for the whole table."))

    def check_below_sheer(self) -> None:
        """Waterlines that are only numbered would be taken for heights, and so build the sides up."""
        if "sheer" not in self.lines:
            return
        sheer = self.lines["sheer"].offsets[HEIGHT]
        for line in self.lines.values():
            offsets = zip(line.offsets[HEIGHT], line.offsets[HALF_BREADTH], sheer, strict=True)
            if line.is_waterline and any(height > top and breadth > 0 for height, breadth, top in offsets):
                remedy = "Name each waterline by its height, not by its number, and leave it blank above the sheer."
                raise InputError(Problem(line.where, line.name[:60], "this waterline lies above the sheer", remedy))

    def stations(self, row: TableRow) -> list[float]:
        stations = [self.length(cell, _label(row)) for cell in row.cells[1:]]
        if not 2 <= len(stations) <= _MOST_STATIONS:
            raise Unreadable(f"there must be from 2 to {_MOST_STATIONS} stations", _TEMPLATE)
        in_order = sorted(set(stations))
        if any(map(math.isnan, stations)) or stations not in (in_order, in_order[::-1]):
            raise Unreadable("the stations are not in order", "Give each its own distance along the boat.")
        return stations

    def name_in(self, row: TableRow, measure: str) -> str:
        words = _MEASURES[measure].sub("", _UNIT_IN_LABEL.sub("", _label(row)))
        return " ".join(words.strip(" ,:;_").removeprefix("of ").split())

    def add_row(self, row: TableRow, heading: str, count: int) -> None:
        """A row whose label names no measure has that of the heading above it."""
        labels = [_label(row), heading.lower()]
        measure = next((name for label in labels for name, words in _MEASURES.items() if words.search(label)), "")
        if not measure:
            raise Unreadable("it is not said what this row gives", f"Add `{HEIGHT}` or `{HALF_BREADTH}` to its name.")
        if len(row.cells) - 1 > count:
            raise Unreadable(f"the row has {len(row.cells) - 1} cells for {count} stations", "Give one for each.")
        name = self.name_in(row, measure)
        line = self.lines.setdefault(name, OffsetLine(name, self.where(row)))
        if measure in line.offsets:
            raise Unreadable(f"this {measure} is given twice", "Give each line its own name, as in `chine 2`.")
        if len(self.lines) > _MOST_LINES:
            raise Unreadable(f"there are more than {_MOST_LINES} lines", "Export the hull as a mesh.")
        offsets = [self.length(cell, " ".join(labels)) for cell in row.cells[1:]]
        if measure == HALF_BREADTH and any(offset < 0 for offset in offsets):
            raise Unreadable("a half-breadth is negative", "Measure each from the centreline.")
        line.offsets[measure] = offsets + [math.nan] * (count - len(offsets))

    def complete(self, line: OffsetLine, count: int) -> None:
        """Gives a waterline its height, a buttock its half-breadth, and a line on the centreline its zeros."""
        line.is_waterline = _LEVEL_LINES[HEIGHT].match(line.name) is not None
        for measure, pattern in _LEVEL_LINES.items():
            named = pattern.fullmatch(line.name)
            if named and named[1] and measure not in line.offsets:
                line.offsets[measure] = [self.length(named[1], "")] * count
                return
        if HEIGHT not in line.offsets:
            remedy = "Add a row with its heights, or name a waterline by its height, as in `WL 0.25 half-breadth`."
            raise Unreadable("this line has half-breadths but no height", remedy)
        if HALF_BREADTH not in line.offsets:
            if not re.search(r"keel|profile|rabbet|stem|cent(re|er)|fairbody|bottom|crown", line.name):
                remedy = "Add a row with them. Only a line named keel, profile or centreline needs none."
                raise Unreadable("this line has heights but no half-breadths", remedy)
            line.offsets[HALF_BREADTH] = [0.0] * count
        elif not line.is_waterline:
            pairs = zip(line.offsets[HEIGHT], line.offsets[HALF_BREADTH], strict=True)
            for number, (height, half_breadth) in enumerate(pairs, start=1):
                if math.isnan(height) != math.isnan(half_breadth):
                    found = f"column {number + 1} has only one of its height and its half-breadth"
                    raise Unreadable(found, "Give both, or leave both blank where the line does not reach.")

    def length(self, cell: str, label: str) -> float:
        if isinstance(cell, RefusedCell):
            raise cell.fault
        if isinstance(cell, NotedCell):
            self.notes.append(cell.note)
        text = plain_signs(cell).strip()
        if text in _BLANKS:
            return math.nan
        lofted = _FEET_INCHES_EIGHTHS.fullmatch(text)
        if lofted:
            return _from_feet_inches_eighths(lofted)
        number = read_quantity(text, "m").value
        numeral = split_numeral(text)
        if number == 0 or numeral is None or numeral[1]:
            return number
        unit = _UNIT_IN_LABEL.search(label)
        if unit:
            return number * factor(unit[1], "m")
        if self.metres is None:
            raise Unreadable(f"the unit of {text} is not stated", "Give --mesh-units, or `units` in a boat file.")
        return number * self.metres


def _from_feet_inches_eighths(match: re.Match[str]) -> float:
    """As in 2-3-4. A sign at the end adds or takes off a sixteenth."""
    sign, feet, inches, eighths, nudge = match.groups()
    if int(inches) >= 12 or int(eighths) >= 8:
        raise Unreadable(f"{match[0]} is not feet, inches and eighths", "Write inches below 12, and eighths below 8.")
    length = 12 * int(feet) + int(inches) + int(eighths) / 8 + {"+": 1 / 16, "-": -1 / 16, "": 0}[nudge]
    return (-length if sign else length) * factor("in", "m")

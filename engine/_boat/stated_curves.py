"""A curve that a boat file names, or gives point by point. The same bytes are parsed only once."""

from __future__ import annotations

from typing import NamedTuple

from .._base.curve import Curve
from .._base.errors import Unreadable
from .._base.recent import RecentResults
from .._reading import entries
from .._reading.blanks import is_none
from .._reading.curves import parse_curve
from .._reading.nodes import Mapping, Text
from .._ruleset.model import Input
from .boat import BoatFile
from .layout import single_value


class StatedCurve(NamedTuple):
    """Each note begins with the file that it is about, or else with the key."""

    curve: Curve
    notes: list[str]


class _ParsedCurve(NamedTuple):
    """`sheet` is what follows a workbook's name in a message, as in `[GZ]`."""

    curve: Curve
    notes: tuple[str, ...]
    sheet: str


# Besides saving time, this gives back the very same Curve. Only so does a later run know that it has not changed.
_PARSED: RecentResults[_ParsedCurve] = RecentResults(size=64)


def read_stated_curve(boat: BoatFile, entry: Mapping, file: Text, spec: Input, key: str) -> StatedCurve:
    """Raises Unreadable for a fault in the boat file, and InputError for one in the curve itself."""
    if "points" in entry and (file or not isinstance(entry["points"], Mapping)):
        raise Unreadable("a curve is either a file or points", "Write `points: {0: 0, 10: 0.24}`, angle first.")
    if is_none(file):
        raise Unreadable("a curve cannot be none", "Name its file, or leave the key out if it is not known.")
    unit = entries.text(entry, "unit") or None
    if file:
        path = str(boat.locate(file))
        parsed = _parse(boat.attachment(file), path, entries.text(entry, "column") or None, unit)
        source = path + parsed.sheet
    else:
        parsed = _parse(_as_table(entries.mapping(entry, "points")), "points", "value", unit or spec.symbol.unit)
        source = key
    if parsed.curve.unit not in spec.curve_units:
        raise Unreadable(f"the curve is in {parsed.curve.unit}", f"Give it in {' or '.join(spec.curve_units)}.")
    return StatedCurve(parsed.curve, [f"{source}: {note}" for note in parsed.notes])


def _as_table(points: Mapping) -> bytes:
    """Points go through the reader of curve files too, and so meet the same checks."""
    rows = [f"{angle}\t{single_value(value)}" for angle, value in points.items()]
    return "\n".join(["heel [deg]\tvalue", *rows]).encode()


def _parse(data: bytes, file: str, column: str | None, unit: str | None) -> _ParsedCurve:
    def parse_afresh() -> _ParsedCurve:
        read = parse_curve(data, file, column, unit)
        return _ParsedCurve(read.curve, read.notes, read.where.file.removeprefix(file))

    is_named_as_json = file.lower().endswith(".json")  # Nothing else in its name bears on how a file is read.
    return _PARSED.get((data, is_named_as_json, column, unit), parse_afresh)

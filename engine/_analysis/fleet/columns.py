"""The cells of one column as an array. Plain numbers are converted at once, and each other text as in a boat file."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._base.errors import Unreadable
from ..._evaluation.inputs import Slot, slot_of
from ..._language.tree import CATEGORY
from ..._language.values import UNKNOWN, Kind, Mask, Rows, Value, array_of, collapse_mask, union
from ..._reading import limits, units
from ..._reading.blanks import is_blank, is_none
from ..._reading.numerals import split_numeral
from ..._reading.quantities import read_truth
from ..._reading.tables.slices import Cells, as_text
from ..._reading.text import excerpt
from ..._ruleset.literals import read_by_category, read_cell
from ..._ruleset.model import Input, Rulebook
from .headings import Column

# With a comma, three decimals after one to three digits could be thousands.
_PLAIN = r"^-?([0-9]+(\.[0-9]+)?|[0-9]+,([0-9]{1,2}|[0-9]{4,})|(0|[0-9]{4,}),[0-9]{3})([eE][-+]?[0-9]{1,2})?$"
_DECIMAL_COMMA = r"^\s*-?([0-9]+,([0-9]{1,2}|[0-9]{4,})|0,[0-9]{3})([^0-9,.]|$)"
_POINT_OR_THOUSANDS = r"^\s*-?[1-9][0-9]{0,2}\.[0-9]{3}([^0-9,.]|$)"
_SAMPLE = 200

CurveReader = Callable[[Column, str], tuple[Value, str]]


@dataclass
class ColumnReading:
    """`denies` marks the rows that say that the boat has no such item, and `asserts` those that say that it has."""

    values: dict[Slot, Value] = field(default_factory=dict)
    filled: Mask = False
    asserts: Mask = False
    denies: Mask = False
    faults: dict[int, Unreadable] = field(default_factory=dict)
    notes: dict[int, str] = field(default_factory=dict)


def with_unit(text: str, column: Column) -> str:
    """A bare number takes the unit of its heading."""
    split = split_numeral(text) if column.unit else None
    return f"{text} {column.unit}" if split and not split[1] else text


def denies(text: str, column: Column, may_be_absent: bool) -> bool:
    """Where `none` cannot be the value, it says that the boat lacks the item or condition."""
    if column.spec is None:
        return is_none(text) or text == "[]" or not _read_presence(text)
    symbol = column.spec.symbol
    is_value = symbol.or_none or (symbol.kind is Kind.WORD and "none" in (symbol.choices or ["none"]))
    return may_be_absent and is_none(text) and not is_value


def _read_presence(text: str) -> bool:
    try:
        return read_truth(text)
    except Unreadable as error:
        raise Unreadable(error.found, "Write yes, or none if the boat has no such thing.") from None


def read_column(cells: Cells, column: Column, book: Rulebook, may_be_absent: bool, curve: CurveReader) -> ColumnReading:
    spec, size = column.spec, len(cells)
    cells = cells.combine_chunks() if isinstance(cells, pa.ChunkedArray) else cells
    if spec is None or spec.symbol.kind is not Kind.NUMBER:
        return _read_texts(cells, np.arange(size), size, column, book, may_be_absent, curve)
    numbers, plain = _plain_numbers(cells, column, spec, book)
    slot = slot_of(spec.symbol.key, spec.varies_by, column.place)
    if plain is True:
        return ColumnReading({slot: numbers}, True, True)
    others = np.flatnonzero(~np.broadcast_to(plain, size))
    reading = _read_texts(cells.take(others), others, size, column, book, may_be_absent, curve)
    numbers = numbers.copy()
    numbers[others] = reading.values[slot]
    reading.values[slot] = numbers
    reading.filled, reading.asserts = union(reading.filled, plain), union(reading.asserts, plain)
    return reading


def has_decimal_commas(cells: Cells) -> bool:
    return cells.type == pa.string() and bool(pc.any(pc.match_substring_regex(cells[:_SAMPLE], _DECIMAL_COMMA)).as_py())


def doubtful_points(cells: Cells, column: Column, book: Rulebook) -> dict[int, Unreadable]:
    """Among decimal commas, a point may group thousands. These rows are plausible either way."""
    if cells.type != pa.string() or column.spec is None or column.spec.symbol.kind is not Kind.NUMBER:
        return {}
    spec = column.spec

    @cache
    def is_doubtful(text: str) -> bool:
        try:
            for reading in (text.replace(".", "", 1), re.sub(r"\.[0-9]{3}", r"\g<0>0", text, count=1)):
                read_cell(with_unit(reading, column), spec, book.gravity)
        except Unreadable:
            return False
        return True

    suspects = pc.fill_null(pc.match_substring_regex(cells, _POINT_OR_THOUSANDS), False)
    rows = np.flatnonzero(suspects.to_numpy(zero_copy_only=False))
    found, remedy = "has a point, but the table has decimal commas", "Leave out the point if it groups thousands."
    return {
        row: Unreadable(f"{excerpt(text)} {found}", f"{remedy} If it is a decimal point, add a 0 at the end.")
        for row, text in zip(rows.tolist(), map(as_text, cells.take(rows).to_pylist()), strict=True)
        if is_doubtful(text)
    }


def _plain_numbers(cells: Cells, column: Column, spec: Input, book: Rulebook) -> tuple[Any, Mask]:
    """The numbers, and the cells for which `read_cell` is sure to give just that number and no note."""
    numbers = _as_floats(cells)
    if column.unit:
        distinct, positions = np.unique(numbers, return_inverse=True)
        scale = units.factor(column.unit, spec.symbol.unit, book.gravity)
        numbers = np.array([units.tidy(number * scale) for number in distinct.tolist()])[positions]
    lowest, highest = spec.plausible or (np.finfo(float).min, np.finfo(float).max)
    # A zero may be a negative one, or a number too small to hold.
    plain = (numbers >= lowest) & (numbers <= highest) & (numbers != 0)
    return numbers, collapse_mask(plain & (numbers == np.floor(numbers)) if spec.whole else plain)


def _as_floats(cells: Cells) -> Any:
    """NaN where the text is not a plain number."""
    if cells.type == pa.string():
        if (pc.max(pc.binary_length(cells)).as_py() or 0) > limits.QUANTITY_LENGTH:
            return np.full(len(cells), np.nan)
        # A failed conversion is slow, so a sample goes first.
        for clean in (_as_they_are, _without_none, _only_plain):
            try:
                pc.cast(clean(cells[:_SAMPLE]), pa.float64())
                cells = pc.cast(clean(cells), pa.float64())
                break
            except pa.ArrowInvalid:
                continue
    return cells.to_numpy(zero_copy_only=False)


def _as_they_are(cells: Cells) -> Cells:
    return cells


def _without_none(cells: Cells) -> Cells:
    return pc.if_else(pc.equal(cells, "none"), None, cells)


def _only_plain(cells: Cells) -> Cells:
    cells = pc.ascii_trim_whitespace(cells)
    return pc.replace_substring(pc.if_else(pc.match_substring_regex(cells, _PLAIN), cells, None), ",", ".")


def _read_texts(
    cells: Cells, rows: Rows, size: int, column: Column, book: Rulebook, may_be_absent: bool, curve: CurveReader
) -> ColumnReading:
    """Each different text is read once. The values are those of `rows`, and the masks those of all `size` boats."""
    encoded = pc.dictionary_encode(cells, null_encoding="encode")
    texts, codes = [as_text(text) for text in encoded.dictionary.to_pylist()], encoded.indices.to_numpy()
    found: dict[int, dict[Slot, Value]] = {}
    faults: dict[int, Unreadable] = {}
    notes: dict[int, str] = {}
    denying = set()
    filled = [code for code, text in enumerate(texts) if not is_blank(text)]
    for code in filled:
        try:
            if denies(texts[code], column, may_be_absent):
                denying.add(code)
            elif column.spec:
                found[code], note = _read_text(texts[code], column, column.spec, book, curve)
                if note:
                    notes[code] = note
        except Unreadable as error:
            faults[code] = error.with_traceback(None)

    def mask(chosen: Any) -> Mask:
        if not chosen or (len(chosen) == len(texts) and len(rows) == size):
            return bool(chosen)
        result, is_chosen = np.zeros(size, bool), np.zeros(len(texts), bool)
        is_chosen[list(chosen)] = True
        result[rows] = is_chosen.take(codes)
        return result

    def by_row(by_code: dict[int, Any]) -> dict[int, Any]:
        hits = np.flatnonzero(np.isin(codes, list(by_code))) if by_code else rows[:0]
        return {row: by_code[code] for row, code in zip(rows[hits].tolist(), codes[hits].tolist(), strict=True)}

    values = {}
    for slot in _slots(column, book):
        kind = book.symbols[slot[0]].kind
        each = [found[code][slot] if code in found else UNKNOWN[kind] for code in range(len(texts))]
        values[slot] = each[0] if len(set(each)) == 1 else array_of(each, kind).take(codes)
    asserting = [code for code in filled if code not in denying and not is_none(texts[code])]
    return ColumnReading(values, mask(filled), mask(asserting), mask(denying), by_row(faults), by_row(notes))


def _slots(column: Column, book: Rulebook) -> list[Slot]:
    if (spec := column.spec) is None:
        return []
    categories = book.declared.categories if CATEGORY in spec.varies_by else [""]
    return [slot_of(spec.symbol.key, spec.varies_by, {**column.place, CATEGORY: name}) for name in categories]


def _read_text(
    text: str, column: Column, spec: Input, book: Rulebook, curve: CurveReader
) -> tuple[dict[Slot, Value], str]:
    slots = _slots(column, book)
    if CATEGORY in spec.varies_by:
        return dict(zip(slots, read_by_category(text, book.declared.categories).values(), strict=True)), ""
    if spec.symbol.kind is Kind.CURVE:
        value, note = curve(column, text)
    else:
        value, note = read_cell(with_unit(text, column), spec, book.gravity)
    return {slots[0]: value}, note

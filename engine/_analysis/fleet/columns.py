"""The cells of one column as an array. Plain numbers are converted at once, and each other text as in a boat file."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias, TypeVar

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._base.curve import Floats
from ..._base.errors import Unreadable, Where
from ..._boat.statements import read_figure
from ..._evaluation.inputs import Origin, Slot, Statement, slot_of
from ..._evaluation.masks import rows_where
from ..._language.tree import CATEGORY
from ..._language.values import (
    UNKNOWN,
    Kind,
    Mask,
    Rows,
    Value,
    array_of,
    collapse_mask,
    complement,
    of_boats,
    union,
)
from ..._reading import limits, units
from ..._reading.blanks import is_blank, is_none
from ..._reading.quantities import read_truth
from ..._reading.tables.slices import Cells, as_text
from ..._reading.text import excerpt
from ..._ruleset.literals import read_by_category, read_cell
from ..._ruleset.model import Input, Rulebook
from .headings import Column

# `1,250` is not plain: three digits after the comma, and one to three before it, could be thousands.
_PLAIN = r"^-?([0-9]+(\.[0-9]+)?|[0-9]+,([0-9]{1,2}|[0-9]{4,})|(0|[0-9]{4,}),[0-9]{3})([eE][-+]?[0-9]{1,2})?$"
_DECIMAL_COMMA = r"^\s*-?([0-9]+,([0-9]{1,2}|[0-9]{4,})|0,[0-9]{3})([^0-9,.]|$)"
_POINT_OR_THOUSANDS = r"^\s*-?[1-9][0-9]{0,2}\.[0-9]{3}([^0-9,.]|$)"
_CELLS_IN_A_SAMPLE = 200

CurveReader: TypeAlias = Callable[[Column, str], tuple[Value, str]]
"""Gives the curve in the file that a cell names, and perhaps a note."""

_Message = TypeVar("_Message")


@dataclass
class ColumnReading:
    """`filled` marks the rows whose cell is not empty. `faults` and `notes` are by row.

    `denies` marks the rows that say that the boat has no such item, and `asserts` those that say that it has.
    """

    values: dict[Slot, Value] = field(default_factory=dict)
    filled: Mask = False
    asserts: Mask = False
    denies: Mask = False
    faults: dict[int, Unreadable] = field(default_factory=dict)
    notes: dict[int, str] = field(default_factory=dict)


@dataclass(frozen=True)
class ColumnReader:
    """`may_be_absent` is true if the column belongs to an item or a condition that a boat can lack."""

    column: Column
    book: Rulebook
    may_be_absent: bool
    read_curve: CurveReader

    def read(self, cells: Cells) -> ColumnReading:
        if isinstance(cells, pa.ChunkedArray):
            cells = cells.combine_chunks()
        spec = self.column.spec
        if spec is not None and spec.symbol.kind is Kind.NUMBER:
            return self._read_numbers(cells, spec)
        return self._read_texts(_DistinctTexts(cells, np.arange(len(cells))))

    def _read_numbers(self, cells: Cells, spec: Input) -> ColumnReading:
        (slot,) = self._slots()
        numbers = self._in_standard_unit(_as_floats(cells), spec)
        plain = _need_no_second_look(numbers, spec)
        if plain is True:
            return ColumnReading({slot: numbers}, filled=True, asserts=True)
        others = rows_where(complement(plain), len(cells))
        reading = self._read_texts(_DistinctTexts(cells, others))
        numbers = numbers.copy()  # Arrow's memory cannot be written to.
        numbers[others] = np.asarray(reading.values[slot], float)
        reading.values[slot] = numbers
        reading.filled = union(reading.filled, plain)
        reading.asserts = union(reading.asserts, plain)
        return reading

    def _in_standard_unit(self, numbers: Floats, spec: Input) -> Floats:
        if not self.column.unit:
            return numbers
        scale = units.factor(self.column.unit, spec.symbol.unit, self.book.gravity)
        distinct, positions = np.unique(numbers, return_inverse=True)
        return np.array([units.tidy(number * scale) for number in distinct.tolist()])[positions]

    def _read_texts(self, cells: _DistinctTexts) -> ColumnReading:
        """The values are only those of the cells that were picked. The masks cover the whole column."""
        filled = [text for text in cells.texts if not is_blank(text)]
        values: dict[str, dict[Slot, Value]] = {}
        faults: dict[str, Unreadable] = {}
        notes: dict[str, str] = {}
        denying: set[str] = set()
        for text in filled:
            try:
                if self._denies(text):
                    denying.add(text)
                else:
                    values[text], note = self._read_text(text)
                    if note:
                        notes[text] = note
            except Unreadable as error:
                faults[text] = error.with_traceback(None)
        asserting = {text for text in filled if text not in denying and not is_none(text)}
        return ColumnReading(
            values={slot: self._values_of(slot, values, cells) for slot in self._slots()},
            filled=cells.rows_with(set(filled)),
            asserts=cells.rows_with(asserting),
            denies=cells.rows_with(denying),
            faults=cells.by_row(faults),
            notes=cells.by_row(notes),
        )

    def _values_of(self, slot: Slot, values: dict[str, dict[Slot, Value]], cells: _DistinctTexts) -> Value:
        kind = self.book.symbols[slot[0]].kind
        of_each_text = [values[text][slot] if text in values else UNKNOWN[kind] for text in cells.texts]
        if len(set(of_each_text)) == 1:
            return of_each_text[0]
        return of_boats(array_of(of_each_text, kind), cells.codes)

    def _slots(self) -> list[Slot]:
        """A cell such as `B` gives a truth for each category, and so fills several slots."""
        spec = self.column.spec
        if spec is None:
            return []
        places = [self.column.place]
        if CATEGORY in spec.varies_by:
            places = [{**self.column.place, CATEGORY: category} for category in self.book.declared.categories]
        return [slot_of(spec.symbol.key, spec.varies_by, place) for place in places]

    def _denies(self, text: str) -> bool:
        """Where `none` cannot be the value, it says that the boat lacks the item or condition."""
        if self.column.spec is None:
            return not _says_present(text)
        if not self.may_be_absent or not is_none(text):
            return False
        symbol = self.column.spec.symbol
        if symbol.or_none:
            return False
        if symbol.kind is Kind.WORD:
            return bool(symbol.choices and "none" not in symbol.choices)
        return True

    def _read_text(self, text: str) -> tuple[dict[Slot, Value], str]:
        """The values of one cell, and perhaps a note."""
        spec = self.column.spec
        if spec is None:
            return {}, ""
        slots = self._slots()
        if CATEGORY in spec.varies_by:
            truths = read_by_category(text, self.book.declared.categories)
            return dict(zip(slots, truths.values(), strict=True)), ""
        if spec.symbol.kind is Kind.CURVE:
            value, note = self.read_curve(self.column, text)
        else:
            value, note = read_cell(self.column.with_unit(text), spec, self.book.gravity)
        return {slots[0]: value}, note

    def doubtful_points(self, cells: Cells) -> dict[int, Unreadable]:
        """Among decimal commas, a point may group thousands. A row that is plausible either way is refused."""
        spec = self.column.spec
        if cells.type != pa.string() or spec is None or spec.symbol.kind is not Kind.NUMBER:
            return {}
        is_suspect = pc.fill_null(pc.match_substring_regex(cells, _POINT_OR_THOUSANDS), False)
        suspects = _DistinctTexts(cells, np.flatnonzero(is_suspect.to_numpy(zero_copy_only=False)))
        remedy = "Leave out the point if it groups thousands. If it is a decimal point, add a 0 at the end."
        faults = {
            text: Unreadable(f"{excerpt(text)} has a point, but the table has decimal commas", remedy)
            for text in suspects.texts
            if self._is_plausible_either_way(text, spec)
        }
        return suspects.by_row(faults)

    def _is_plausible_either_way(self, text: str, spec: Input) -> bool:
        as_thousands = text.replace(".", "", 1)
        as_decimal = re.sub(r"\.[0-9]{3}", r"\g<0>0", text, count=1)
        try:
            for reading in (as_thousands, as_decimal):
                read_cell(self.column.with_unit(reading), spec, self.book.gravity)
        except Unreadable:
            return False
        return True


def read_stated_figures(column: Column, cells: Cells, book: Rulebook) -> tuple[Statement, dict[int, Unreadable]]:
    """A column below `stated`, with its faults by row. Each cell is read as text, since its digits count."""
    assert column.subject is not None
    distinct = _DistinctTexts(cells, np.arange(len(cells)))
    figures = np.full((len(distinct.texts), 2), np.nan)
    faults: dict[str, Unreadable] = {}
    for position, text in enumerate(distinct.texts):
        try:
            if not is_blank(text):
                figures[position] = read_figure(column.with_unit(text), column.subject, book)
        except Unreadable as error:
            faults[text] = error.with_traceback(None)
    values, roundings = figures[distinct.codes].T
    statement = Statement(column.heading, column.subject, values, roundings, Origin(Where(""), ""))
    return statement, distinct.by_row(faults)


class _DistinctTexts:
    """The cells at some `rows` of a column, with each different text once. `codes` point from those rows to `texts`."""

    def __init__(self, cells: Cells, rows: Rows) -> None:
        self.size = len(cells)
        self.rows = rows
        picked = cells if len(rows) == self.size else cells.take(rows)
        if isinstance(picked, pa.ChunkedArray):
            picked = picked.combine_chunks()
        encoded = pc.dictionary_encode(picked, null_encoding="encode")
        self.texts = [as_text(text) for text in encoded.dictionary.to_pylist()]
        self.codes: Rows = encoded.indices.to_numpy()

    def rows_with(self, texts: Collection[str]) -> Mask:
        """The rows of the whole column that hold one of these texts."""
        if not texts:
            return False
        is_wanted = np.array([text in texts for text in self.texts])
        if len(self.rows) == self.size and is_wanted.all():
            return True
        mask = np.zeros(self.size, bool)
        mask[self.rows] = is_wanted.take(self.codes)
        return mask

    def by_row(self, by_text: Mapping[str, _Message]) -> dict[int, _Message]:
        """What is said of a text, for each row that holds it."""
        if not by_text:
            return {}
        hits = np.array([text in by_text for text in self.texts]).take(self.codes)
        rows_and_codes = zip(self.rows[hits].tolist(), self.codes[hits].tolist(), strict=True)
        return {row: by_text[self.texts[code]] for row, code in rows_and_codes}


def has_decimal_commas(cells: Cells) -> bool:
    if cells.type != pa.string():
        return False
    return bool(pc.any(pc.match_substring_regex(cells[:_CELLS_IN_A_SAMPLE], _DECIMAL_COMMA)).as_py())


def _says_present(text: str) -> bool:
    """Reads the cell of a column that says only whether the boat has a list or an item."""
    if is_none(text) or text == "[]":
        return False
    try:
        return read_truth(text)
    except Unreadable as error:
        raise Unreadable(error.found, "Write yes, or none if the boat has no such thing.") from None


def _need_no_second_look(numbers: Floats, spec: Input) -> Mask:
    """The cells for which `read_cell` is sure to give just that number, and no note."""
    lowest, highest = spec.plausible or (np.finfo(float).min, np.finfo(float).max)
    plain = (numbers >= lowest) & (numbers <= highest)
    plain &= numbers != 0  # A zero may be a negative one, or a number too small to hold.
    if spec.whole:
        plain &= numbers == np.floor(numbers)
    return collapse_mask(plain)


def _as_floats(cells: Cells) -> Floats:
    """NaN where the text is not a plain number."""
    if cells.type == pa.string():
        longest = pc.max(pc.binary_length(cells)).as_py() or 0
        if longest > limits.QUANTITY_LENGTH:
            return np.full(len(cells), np.nan)
        cells = _parsed(cells)
    return np.asarray(cells.to_numpy(zero_copy_only=False))


def _parsed(texts: Cells) -> Cells:
    """Arrow converts a whole column or nothing, so ever more is blanked out until it does."""
    for cleaned in (_as_they_are, _without_none):
        try:
            pc.cast(cleaned(texts[:_CELLS_IN_A_SAMPLE]), pa.float64())  # To fail on the whole column is slow.
            return pc.cast(cleaned(texts), pa.float64())
        except pa.ArrowInvalid:
            continue
    return pc.cast(_only_plain(texts), pa.float64())


def _as_they_are(texts: Cells) -> Cells:
    return texts


def _without_none(texts: Cells) -> Cells:
    return pc.if_else(pc.equal(texts, "none"), None, texts)


def _only_plain(texts: Cells) -> Cells:
    trimmed = pc.ascii_trim_whitespace(texts)
    plain = pc.if_else(pc.match_substring_regex(trimmed, _PLAIN), trimmed, None)
    return pc.replace_substring(plain, ",", ".")

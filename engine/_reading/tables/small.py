"""The tables of a file that is small enough to hold whole, such as a curve."""

from __future__ import annotations

from collections.abc import Iterable

from ..._base.errors import Where
from .. import limits
from ..document import is_json, parse_document
from ..text import check_size, decode
from .json_tables import json_tables
from .rows import SourceTable, TableRow, check_extent
from .splitting import detect_delimiter, split_rows, without_declaration
from .workbooks.sheets import is_workbook, read_workbook


def parse_tables(data: bytes, file: str, limit: limits.TableLimits) -> list[SourceTable]:
    """One table for a text file, one for each visible sheet of a workbook, and as many as a JSON file holds."""
    check_size(len(data), file, limit.size)
    collector = _RowCollector(limit)
    if is_workbook(data):
        tables = []
        for sheet in read_workbook(data, file, limit.size * limits.WORKBOOK_EXPANSION):
            rows = collector.filled_rows(sheet.rows(), sheet.file)
            tables.append(SourceTable(sheet.file, rows, notes=sheet.notes()))
        return tables
    text = decode(data, file)
    if file.lower().endswith(".json") or is_json(text, file):
        return [
            SourceTable(file, collector.filled_rows(rows, file)) for rows in json_tables(parse_document(text, file))
        ]
    check_extent(Where(file), limit, rows=text.count("\n"))
    delimiter = detect_delimiter(text)
    lines = (line + "\n" for line in without_declaration(text).split("\n"))
    return [SourceTable(file, collector.filled_rows(split_rows(lines, delimiter, file), file), delimiter)]


class _RowCollector:
    """Holds all the tables of a file, together, to the limit."""

    def __init__(self, limit: limits.TableLimits) -> None:
        self.limit = limit
        self.rows = 0
        self.cells = 0

    def filled_rows(self, rows: Iterable[TableRow], file: str) -> tuple[TableRow, ...]:
        kept = []
        for row in rows:
            if row.cells:
                self.rows += 1
                self.cells += len(row.cells)
                check_extent(Where(file, row.line), self.limit, self.rows, self.cells)
                kept.append(row)
        return tuple(kept)

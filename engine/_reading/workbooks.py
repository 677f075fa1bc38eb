"""The cells of an XLSX workbook, as text."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from .._errors import InputError, Problem, Where
from .._extras import library
from .nodes import ExactNumber


def read_sheets(data: bytes, file: str, unpacked_limit: int) -> Iterator[tuple[str, Iterator[list[str]]]]:
    """The name and rows of each visible sheet. A formula gives the value that was saved with it."""
    import zipfile

    openpyxl = library("openpyxl", "reading a workbook", Where(file), "save the sheet as CSV")
    with _refusing_damage(file), zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
    if unpacked > unpacked_limit:
        found = f"the workbook unpacks to more than the limit of {unpacked_limit} bytes"
        raise InputError(Problem(Where(file), "", found, "Save the one sheet that is needed as CSV."))
    with _refusing_damage(file):
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            yield sheet.title, _rows(sheet, Where(file))


def _rows(sheet: Any, where: Where) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # some programs state a size that is too small, which would cut the table short
    rows = sheet.iter_rows()
    while True:
        with _refusing_damage(where.file):
            row = next(rows, None)
            if row is None:
                return
            cells = [_text(cell, where) for cell in row]
        yield cells


def _text(cell: Any, where: Where) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        # The cell shows 5 % and holds 0.05.
        return ExactNumber(f"{value * 100:.15g} %" if cell.number_format.endswith("0%") else repr(value), where)
    return str(value).strip()


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            yield
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        found = f"this is not an XLSX workbook, or it is damaged ({type(error).__name__})"
        raise InputError(Problem(Where(file), "", found, "Save it again as XLSX or CSV.")) from None

"""Reports and records, for Python."""

from __future__ import annotations

import os
from pathlib import Path

from .._analysis.records.record import record_text
from .._base.files import write_atomically
from .._output.document import Document
from .._output.pages.report.document import document_of
from .._output.renderers.formats import check_format, write_document
from .assessment import Assessment, findings_of

_RECORD = ".json"
_WORKBOOK = ".xlsx"


def report(assessment: Assessment, *files: str | os.PathLike[str], working: bool = True) -> None:
    """Writes each file as .html, .pdf, .docx, .xlsx or .md; or as .json, a record for `verify`. Raises InputError.

    With `working=False`, a report has no appendix of working.
    """
    paths = [Path(file) for file in files]
    check_reports(paths)
    assessed = findings_of(assessment)
    inputs = [*assessed.boat.files(), *assessed.book.sources.files]
    documents: dict[bool, Document] = {}
    for path in paths:
        if path.suffix.lower() == _RECORD:
            write_atomically(path, record_text(assessed, assessment.to_json()), inputs)
            continue
        for_workbook = path.suffix.lower() == _WORKBOOK
        if for_workbook not in documents:
            documents[for_workbook] = document_of(assessed, working, for_workbook)
        write_document(documents[for_workbook], path, inputs)


def check_reports(paths: list[Path]) -> None:
    """Raises InputError for a file that could not be written, so that the work need not be done first."""
    for path in paths:
        check_format(path, others=(_RECORD,))

"""Reports and records, for Python."""

from __future__ import annotations

import os

from .._output.pages.report.document import write_reports
from .assessment import Assessment, findings_of


def report(assessment: Assessment, *files: str | os.PathLike[str]) -> None:
    """Writes each file as .html, .pdf, .xlsx or .md; or as .json, a record for `verify`. Raises InputError."""
    write_reports(findings_of(assessment), *files)

"""The report of one assessment, in the format that a file's extension names."""

from __future__ import annotations

import os
from pathlib import Path

from ...._analysis.advice.firmness import firmness
from ...._analysis.records.record import digest_of, inputs_of, record_text, shipped_digests
from ...._base.files import write_atomically
from ...._boat.assessing import AssessedBoat
from ...._version import __version__
from ...document import Blanks, Block, Document, Paragraph, Section, Span, Table, Text
from ...renderers.formats import check_format, write_document
from ...results import assessment_json
from . import pictures, verdict
from .advice import centre_sections, firmness_sections, why_not_sections
from .inputs import inputs_section
from .notices import notice_sections
from .selection import Selection
from .working import working_section
from .worksheets import worksheets_section

RECORD = ".json"
_NAME_IN_FOOTER, _DIGEST_IN_FOOTER = 60, 12


def check_report(path: Path) -> None:
    check_format(path, others=(RECORD,))


def write_reports(assessment: AssessedBoat, *files: str | os.PathLike[str]) -> None:
    """Writes each file as .html, .pdf, .xlsx or .md; or as .json, a record for `verify`. Raises InputError."""
    paths = [Path(file) for file in files]
    for path in paths:
        check_report(path)
    inputs = [*(assessment.boat.files() if assessment.boat else ()), *assessment.run.book.sources.files]
    document = None
    for path in paths:
        if path.suffix.lower() == RECORD:
            write_atomically(path, record_text(assessment, assessment_json(assessment)), inputs)
        else:
            write_document(document := document or document_of(assessment), path, inputs)


def document_of(assessment: AssessedBoat) -> Document:
    selection, digest = Selection(assessment), digest_of(inputs_of(assessment))
    firm = firmness(assessment) if assessment.category else None
    blocks: list[Block] = verdict.verdict_blocks(selection)
    blocks += [verdict.options_section(selection)] if selection.route else []
    blocks += [verdict.checks_section(selection), *verdict.doubts_sections(selection)]
    blocks += [*why_not_sections(selection), *firmness_sections(firm), *centre_sections(assessment)]
    # The worksheets come first, since the later sections add to the values that the working must justify.
    worksheets = worksheets_section(selection)
    plots = [*pictures.curve_plots(selection), *pictures.factor_plots(selection)] if selection.route else []
    blocks += [Section("Plots", plots, "plots")] if plots else []
    blocks += [_signature(assessment, digest), worksheets, *notice_sections(selection)]
    blocks += [working_section(selection), inputs_section(selection)]
    name = assessment.name if len(assessment.name) <= _NAME_IN_FOOTER else f"{assessment.name[:_NAME_IN_FOOTER]}…"
    identity = (name, assessment.book.id, verdict.verdict_title(assessment), f"inputs {digest[:_DIGEST_IN_FOOTER]}")
    subtitle = f"Assessed under {assessment.run.book.sources.title or assessment.book.id}"
    return Document(assessment.name, subtitle, " · ".join(identity), blocks)


def _signature(assessment: AssessedBoat, digest: str) -> Section:
    shipped = shipped_digests(assessment.run.book.sources)
    rows: list[tuple[Text, Text]] = [("Calculated by", f"righting {__version__}"), ("Inputs", Span(digest, "code"))]
    rows += [(f"Rules {name}", Span(str(found), "code")) for name, found in shipped.items()]
    note = (
        "The JSON record of this assessment has the same SHA-256 digests, and righting verify works it out again. "
        "This report does not replace the standard or a notified body, and no certifier has reviewed the rule files."
    )
    blanks = Blanks(("Assessed by", "Signature and date", "Reviewed by", "Signature and date"))
    return Section("Signatures", [Table((), rows), Paragraph(note, "quiet"), blanks], "signatures")

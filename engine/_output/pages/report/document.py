"""The report of one assessment, section by section."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...._analysis.records.record import digest_of, inputs_of, shipped_digests
from ...._boat.assessing import AssessedBoat
from ...._version import __version__
from ...calculator.sheet import calculator
from ...document import Blanks, Document, Paragraph, Section, Span, Table, Text
from ..stated import stated_sections
from . import pictures, verdict
from .advice import advice_sections
from .inputs import inputs_section
from .names import ReaderNames
from .notices import notice_sections
from .selection import Selection
from .working import working_section
from .worksheets import worksheets_section

_LONGEST_NAME_IN_FOOTER = 60
_DIGEST_IN_FOOTER = 12
_DISCLAIMER = (
    "The JSON record of this assessment has the same SHA-256 digests, and righting verify works it out again. "
    "This report does not replace the standard or a notified body, and no certifier has reviewed the rule files."
)


def document_of(assessed: AssessedBoat, working: bool = True, for_workbook: bool = False) -> Document:
    """The verdict and the worksheets are the report. The working is an appendix, and may be left off."""
    selection = Selection(assessed)
    digest = digest_of(inputs_of(assessed))
    blocks = verdict.verdict_blocks(selection)
    blocks += stated_sections(assessed)
    if selection.route:
        blocks.append(verdict.options_section(selection))
    blocks.append(verdict.checks_section(selection))
    blocks += verdict.doubts_sections(selection, with_keys=for_workbook)
    blocks += advice_sections(selection)
    # The worksheets are made before the plots, whose values belong in the working but not on a worksheet.
    worksheets = worksheets_section(selection, for_workbook)
    blocks += _plot_sections(selection)
    blocks += _hull_sections(assessed)
    blocks += [_signatures(assessed, digest), worksheets]
    blocks += notice_sections(selection)
    # These come last, since each section above adds to the values that they must justify.
    if working:
        appendix = working_section(selection)
        blocks.append(appendix if for_workbook else replace(appendix, title="Working (appendix)", new_page=True))
    if for_workbook:
        blocks.append(inputs_section(selection))  # Programs read a workbook, so it keeps the keys throughout.
    else:
        blocks = [*ReaderNames(selection).blocks(blocks), inputs_section(selection, verdict.missing_keys(selection))]
    subtitle = f"Assessed under {assessed.book.sources.title or assessed.book.id}"
    identity = _identity(assessed, digest)
    live_sheet = calculator(assessed.run, selection.route, identity) if for_workbook and selection.route else None
    return Document(assessed.name, subtitle, identity, blocks, live_sheet=live_sheet)


def _plot_sections(selection: Selection) -> Iterator[Section]:
    if selection.route is None:
        return
    plots = [*pictures.curve_plots(selection), *pictures.factor_plots(selection)]
    if plots:
        yield Section("Plots", plots, "plots")


def _hull_sections(assessed: AssessedBoat) -> Iterator[Section]:
    if not assessed.boat.has_hull:
        return
    # The geometry is slow to import, and most boats have no mesh.
    from ...._boat.hull.feeding import view_of
    from ...hull_drawing import hull_drawing

    view, condition = view_of(assessed.boat.hull, assessed.run)
    caption = assessed.boat.hull.files
    if condition:
        caption += f", afloat in {condition.replace('_', ' ')}"
    yield Section("The hull as it was read", [hull_drawing(view, caption)], "hull")


def _signatures(assessed: AssessedBoat, digest: str) -> Section:
    rows: list[tuple[Text, Text]] = [("Calculated by", f"righting {__version__}"), ("Inputs", Span(digest, "code"))]
    for name, digest_of_rules in shipped_digests(assessed.book.sources).items():
        rows.append((f"Rules {name}", Span(str(digest_of_rules), "code")))
    blanks = Blanks(("Assessed by", "Signature and date", "Reviewed by", "Signature and date"))
    return Section("Signatures", [Table((), rows), Paragraph(_DISCLAIMER, "quiet"), blanks], "signatures")


def _identity(assessed: AssessedBoat, digest: str) -> str:
    """What ties a loose page to its assessment."""
    name = assessed.name
    if len(name) > _LONGEST_NAME_IN_FOOTER:
        name = f"{name[:_LONGEST_NAME_IN_FOOTER]}…"
    return " · ".join([name, assessed.book.id, verdict.verdict_title(assessed), f"inputs {digest[:_DIGEST_IN_FOOTER]}"])

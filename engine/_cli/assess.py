"""`righting assess`."""

from __future__ import annotations

import argparse

from .._api.assessment import findings_of
from .._base.errors import InputError, Problem, Where
from .._output.console import print_json, print_message
from .._output.pages.summary import fault_text
from .._output.pages.verdict import verdict_page
from .._output.renderers.terminal import show
from .common import DONE, NOT_SATISFIED, Commands, add_boat_flags, add_command, add_report_flag, assessment_of


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "assess", "give a boat its design category", run)
    parser.add_argument("boat", metavar="BOAT", help="a boat file, in YAML or JSON; with --row, a fleet")
    add_boat_flags(parser)
    parser.add_argument(
        "--require", metavar="CATEGORY", help="exit with status 1 unless this category or a better is proved"
    )
    parser.add_argument(
        "--all", action="store_true", help="show every check of every option, and the owner's manual data"
    )
    add_report_flag(parser, "also write a report: .html, .pdf, .docx, .xlsx or .md; or .json, a record for `verify`")
    parser.add_argument("--no-working", action="store_true", help="leave the appendix of working off the report")


def run(arguments: argparse.Namespace) -> int:
    if arguments.no_working and all(path.suffix.lower() == ".json" for path in arguments.report):
        remedy = "Add --report FILE, such as --report boat.pdf."
        raise InputError(Problem(Where("--no-working"), "", "there is no report to leave the working off", remedy))
    if arguments.report:
        from .._api.reports import check_reports, report  # Reports are slow to import, and most runs write none.

        check_reports(arguments.report)
    assessment = assessment_of(arguments)
    satisfied = arguments.require is None or assessment.meets(arguments.require.strip().upper())
    if arguments.report:
        report(assessment, *arguments.report, working=not arguments.no_working)
        print_message(f"wrote {', '.join(map(str, arguments.report))}")
    if arguments.json:
        print_json(assessment.to_json())
        for fault in assessment.faults:
            print_message(f"warning: {fault_text(fault)}")
    else:
        show(verdict_page(findings_of(assessment), arguments.all))
    if not satisfied:
        print_message(f"category {arguments.require} is required, but {assessment.category or 'none'} is proved")
    return DONE if satisfied else NOT_SATISFIED

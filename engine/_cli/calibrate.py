"""`righting calibrate`."""

from __future__ import annotations

import argparse
from pathlib import Path

from .._base.errors import InputError, Problem, Where
from .._output.console import print_json, printable, write
from .._output.renderers.terminal import show
from .common import (
    BAD_INPUT,
    DONE,
    Commands,
    add_command,
    add_fleet_flags,
    add_report_flag,
    add_rule_flags,
    fleet_flags_of,
    print_notes,
    print_problems,
    range_of,
    settings_of,
)

_VARY = Where("--vary")


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "calibrate", "find the values of some numbers that best serve an aim", run)
    parser.add_argument("table", metavar="FLEET", help="a table with a boat in each row, or a folder of boat files")
    parser.add_argument("--category", required=True, help="the category whose limits are sought")
    parser.add_argument(
        "--vary", metavar="NAME=FROM:TO", action="append", required=True, help="a number and its range; up to three"
    )
    aim = parser.add_mutually_exclusive_group(required=True)
    aim.add_argument("--lose", metavar="N", help="how many boats may lose the category, such as 4 or 5%%")
    aim.add_argument("--refuse", metavar="COLUMN=VALUE", help="the boats that should not have the category")
    parser.add_argument("--out", metavar="FILE", type=Path, help="save the chosen values as a draft")
    add_report_flag(parser, "also write it with its plots, as .html, .pdf, .docx or .md")
    add_fleet_flags(parser)
    add_rule_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    # Arrow is slow to import, and no other command should wait for it.
    from .._api.calibration import calibrate, data_of
    from .._output.pages.calibration import calibration_screen
    from .._output.pages.draft import check_calibrated_draft
    from .._output.renderers.formats import check_format

    for path in arguments.report:
        check_format(path)
    if arguments.out:
        check_calibrated_draft(arguments.out)
    calibration = calibrate(
        arguments.table,
        arguments.rules,
        category=arguments.category,
        vary=_ranges(arguments.vary),
        lose=arguments.lose,
        refuse=None if arguments.refuse is None else _column_and_value(arguments.refuse),
        settings=settings_of(arguments),
        strict=arguments.strict,
        **fleet_flags_of(arguments),
    )
    print_notes(calibration.notes)
    print_problems(calibration.problems)
    if arguments.out:
        calibration.write(arguments.out)
    for path in arguments.report:
        calibration.report(path)
    if arguments.json:
        print_json(calibration.to_json())
    else:
        show(calibration_screen(data_of(calibration)))
        if arguments.out:
            write(printable(f"\nWrote the draft {arguments.out}.\n"))
    return BAD_INPUT if calibration.problems else DONE


def _ranges(texts: list[str]) -> dict[str, tuple[str, str]]:
    ranges = {}
    for text in texts:
        name, start, end = range_of(text, _VARY, "Write as in --vary STIX_R.A=28:36.")
        if name in ranges:
            raise InputError(Problem(_VARY, name, "this number is named twice", "Keep one."))
        ranges[name] = (start, end)
    return ranges


def _column_and_value(text: str) -> tuple[str, str]:
    column, _, value = map(str.strip, text.partition("="))
    if not (column and value):
        remedy = "Write as in --refuse fate=casualty."
        raise InputError(Problem(Where("--refuse"), text, "this is not COLUMN=VALUE", remedy))
    return column, value

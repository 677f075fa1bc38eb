"""`righting diff`."""

from __future__ import annotations

import argparse

from .._api.comparison import STEPS, data_of, diff
from .._base.errors import Where
from .._output.console import print_json, print_message
from .._output.renderers.terminal import show
from .common import (
    BAD_INPUT,
    DONE,
    Commands,
    add_command,
    add_fleet_flags,
    add_report_flag,
    fleet_flags_of,
    print_notes,
    print_problems,
    range_of,
    settings_of,
)

_HOW_TO_SWEEP = "Write as in --sweep STIX_R.A=28:36, and give the number of steps with --steps."
_COVER = {"title": "title", "author": "author", "date": "date", "number": "document number"}


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "diff", "compare two rule sets, and the verdicts that they give", run)
    parser.add_argument("old", metavar="OLD", help="a shipped rule set or a draft")
    parser.add_argument("new", metavar="NEW", help="another")
    # With nargs="*", argparse would refuse boats that come after a flag.
    boats = parser.add_argument("boats", metavar="BOAT_OR_FLEET", nargs="+", default=[], help="files, tables, folders")
    boats.required = False
    parser.usage = "%(prog)s OLD NEW [BOAT_OR_FLEET ...] [options]"
    parser.add_argument(
        "--set", metavar="NAME=VALUE", action="append", default=[], help="give a coefficient of NEW another value"
    )
    parser.add_argument("--strict", action="store_true", help="take inferred and second-hand rules as unknown")
    parser.add_argument("--sweep", metavar="NAME=FROM:TO", help="vary one number of NEW, and find where boats flip")
    parser.add_argument("--steps", metavar="N", type=int, help=f"steps of the sweep; {STEPS} by default")
    add_fleet_flags(parser)
    add_report_flag(parser, "also write it as .html, .md, .pdf, .docx or .xlsx")
    for name, meaning in _COVER.items():
        parser.add_argument(f"--{name}", metavar="TEXT", default="", help=f"the report's {meaning}")
    parser.add_argument("--decimal-comma", action="store_true", help="print 15,81 in the report, and not 15.81")


def run(arguments: argparse.Namespace) -> int:
    from .._output.pages.comparison.document import comparison_screen
    from .._output.renderers.formats import check_format

    for path in arguments.report:
        check_format(path)
    if arguments.steps is not None and arguments.sweep is None:
        print_message("note: --steps does nothing without --sweep")
    of_report = {name: getattr(arguments, name) for name in (*_COVER, "decimal_comma")}
    for name, value in of_report.items():
        if value and not arguments.report:
            print_message(f"note: --{name.replace('_', '-')} does nothing without --report")
    comparison = diff(
        arguments.old,
        arguments.new,
        arguments.boats,
        settings=settings_of(arguments),
        strict=arguments.strict,
        **fleet_flags_of(arguments),
        sweep=None if arguments.sweep is None else range_of(arguments.sweep, Where("--sweep"), _HOW_TO_SWEEP),
        steps=STEPS if arguments.steps is None else arguments.steps,
    )
    print_notes(comparison.notes)
    print_problems(comparison.problems)
    for path in arguments.report:
        comparison.report(path, **of_report)
    if arguments.json:
        print_json(comparison.to_json())
    else:
        show(comparison_screen(data_of(comparison)))
    return BAD_INPUT if comparison.problems else DONE

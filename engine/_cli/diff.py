"""`righting diff`."""

from __future__ import annotations

import argparse
import re

from .._api.comparison import STEPS, Comparison, data_of, diff
from .._base.errors import InputError, Problem, Where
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
    settings_of,
)

_MOST_ERRORS = 100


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
    parser.add_argument(
        "--sweep", metavar="NAME=FROM:TO", help="vary one coefficient of NEW, and find where boats flip"
    )
    parser.add_argument("--steps", metavar="N", type=int, help=f"steps of the sweep; {STEPS} by default")
    add_fleet_flags(parser)
    add_report_flag(parser, "also write it as .html, .md, .pdf, .docx or .xlsx")


def run(arguments: argparse.Namespace) -> int:
    from .._output.pages.comparison.document import comparison_screen
    from .._output.renderers.formats import check_format

    for path in arguments.report:
        check_format(path)
    if arguments.steps is not None and arguments.sweep is None:
        print_message("note: --steps does nothing without --sweep")
    comparison = diff(
        arguments.old,
        arguments.new,
        arguments.boats,
        settings=settings_of(arguments),
        strict=arguments.strict,
        **fleet_flags_of(arguments),
        sweep=None if arguments.sweep is None else _range(arguments.sweep),
        steps=STEPS if arguments.steps is None else arguments.steps,
    )
    _print_messages(comparison)
    for path in arguments.report:
        comparison.report(path)
    if arguments.json:
        print_json(comparison.to_json())
    else:
        show(comparison_screen(data_of(comparison)))
    return BAD_INPUT if comparison.problems else DONE


def _print_messages(comparison: Comparison) -> None:
    for note in comparison.notes:
        print_message(f"note: {note}")
    for problem in comparison.problems[:_MOST_ERRORS]:
        print_message(f"error: {problem}")
    if len(comparison.problems) > _MOST_ERRORS:
        print_message(f"error: {len(comparison.problems) - _MOST_ERRORS} more, which --json lists")


def _range(text: str) -> tuple[str, str, str]:
    """The name and the two ends of `--sweep`."""
    name, _, ends = text.partition("=")
    bounds = [bound.strip() for bound in re.split(r":|\.\.", ends)]
    if not (name.strip() and len(bounds) == 2):
        remedy = "Write as in --sweep STIX_R.A=28:36, and give the number of steps with --steps."
        raise InputError(Problem(Where("--sweep"), text, "this is not NAME=FROM:TO", remedy))
    return name.strip(), bounds[0], bounds[1]

"""`righting explain`."""

from __future__ import annotations

import argparse

from .._api.explanation import explain, page_of
from .._output.console import print_json
from .._output.renderers.terminal import show
from .common import DONE, Commands, add_boat_flags, add_command, assessment_of


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "explain", "show how a symbol, a clause or a category comes about", run)
    parser.add_argument("boat", metavar="BOAT", help="a boat file, in YAML or JSON; with --row, a fleet")
    parser.add_argument(
        "subject",
        metavar="SYMBOL|CLAUSE|CATEGORY",
        nargs="?",
        help="by default, the verdict; crew_limit also says how many people and how much load it can carry",
    )
    parser.add_argument("--all", action="store_true", help="show every step, as --json always does")
    add_boat_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    assessment = assessment_of(arguments)
    explanation = explain(assessment, arguments.subject, brief=not (arguments.all or arguments.json))
    if arguments.json:
        print_json(explanation.to_json())
    else:
        show(page_of(explanation))
    return DONE

"""`righting explain`."""

from __future__ import annotations

import argparse
import os

from .._api.assessment import Assessment
from .._api.explanation import explain
from .._api.rule_sets import choice_of
from .._base.errors import InputError, Problem, Where
from .._boat.assessing import assess_under_choice
from .._output.console import print_json, printable, write
from .common import (
    DONE,
    Commands,
    add_command,
    add_declare_flag,
    add_rule_flags,
    assessment_of,
    declared_of,
    noted,
    settings_of,
)

_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "explain", "show how a symbol, a clause or a category comes about", run)
    parser.add_argument("boat", metavar="BOAT", help="a boat file, in YAML or JSON; with --row, a fleet")
    parser.add_argument("subject", metavar="SYMBOL|CLAUSE|CATEGORY", nargs="?", help="by default, the verdict")
    parser.add_argument("--row", metavar="NUMBER|NAME", help="the boat of a fleet: its line in the table, or its name")
    add_declare_flag(parser)
    add_rule_flags(parser)


def _assessment(arguments: argparse.Namespace) -> Assessment:
    if arguments.row is None:
        if arguments.declare or os.path.isdir(arguments.boat) or arguments.boat.lower().endswith(_TABLES):
            remedy = "Name one boat of the fleet with --row."
            raise InputError(Problem(Where(arguments.boat), "", "no row is given", remedy))
        return assessment_of(arguments)
    from .._analysis.fleet.boats import open_fleet

    choice = choice_of(arguments.rules, settings_of(arguments), arguments.strict)
    boats = open_fleet(arguments.boat, declared_of(arguments))
    block, row = boats.find(arguments.row)
    return noted(Assessment(assess_under_choice(lambda book: block.boat(row, book), choice)), *boats.notes)


def run(arguments: argparse.Namespace) -> int:
    explanation = explain(_assessment(arguments), arguments.subject)
    if arguments.json:
        print_json(explanation.to_json())
    else:
        write(printable(f"{explanation}\n"))
    return DONE

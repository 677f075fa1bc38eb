"""`righting explain`."""

from __future__ import annotations

import argparse
import os

from .._api.assessment import Assessment
from .._api.explanation import explain, page_of
from .._base.errors import InputError, Problem, Where
from .._output.console import print_json
from .._output.renderers.terminal import show
from .common import (
    DONE,
    Commands,
    add_command,
    add_fleet_flags,
    add_rule_flags,
    assessment_of,
    fleet_flags_of,
    print_notes,
    settings_of,
)

_SUFFIXES_OF_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "explain", "show how a symbol, a clause or a category comes about", run)
    parser.add_argument("boat", metavar="BOAT", help="a boat file, in YAML or JSON; with --row, a fleet")
    parser.add_argument("subject", metavar="SYMBOL|CLAUSE|CATEGORY", nargs="?", help="by default, the verdict")
    parser.add_argument("--row", metavar="NUMBER|NAME", help="the boat of a fleet: its line in the table, or its name")
    add_fleet_flags(parser)
    add_rule_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    assessment = _of_boat_file(arguments) if arguments.row is None else _of_row(arguments)
    explanation = explain(assessment, arguments.subject)
    if arguments.json:
        print_json(explanation.to_json())
    else:
        show(page_of(explanation))
    return DONE


def _of_boat_file(arguments: argparse.Namespace) -> Assessment:
    is_fleet = os.path.isdir(arguments.boat) or arguments.boat.lower().endswith(_SUFFIXES_OF_TABLES)
    if is_fleet or any(fleet_flags_of(arguments).values()):
        raise InputError(
            Problem(Where(arguments.boat), "", "no row is given", "Name one boat of the fleet with --row.")
        )
    return assessment_of(arguments)


def _of_row(arguments: argparse.Namespace) -> Assessment:
    from .._api.fleets import assess_row  # Fleets are slow to import, and a boat file does not need them.

    assessment, notes_on_fleet = assess_row(
        arguments.boat,
        arguments.row,
        arguments.rules,
        settings=settings_of(arguments),
        strict=arguments.strict,
        **fleet_flags_of(arguments),
    )
    print_notes([*notes_on_fleet, *assessment.notes])
    return assessment

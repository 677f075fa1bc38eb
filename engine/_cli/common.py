"""What the commands share: exit statuses, and the flags that choose and alter the rules."""

from __future__ import annotations

import argparse
import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Protocol, TypedDict

from .._api.assessment import Assessment, assess, intent_of
from .._api.boats import names_a_fleet
from .._base.errors import InputError, Problem, Where
from .._output.console import print_message

DONE = 0
NOT_SATISFIED = 1
BAD_INPUT = 2

_MOST_ERRORS = 100


class Commands(Protocol):
    """What `add_subparsers` gives. argparse has no public name for it."""

    def add_parser(
        self, name: str, *, help: str, description: str = ..., allow_abbrev: bool = ...
    ) -> argparse.ArgumentParser: ...


def add_command(
    commands: Commands, name: str, purpose: str, run: Callable[[argparse.Namespace], int]
) -> argparse.ArgumentParser:
    parser = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
    parser.add_argument("--json", action="store_true", help="print JSON instead of text")
    parser.set_defaults(run=run)
    return parser


def add_rule_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rules", metavar="ID_OR_FILE", help="a shipped rule set or a draft; by default the sail test decides"
    )
    parser.add_argument(
        "--set", metavar="NAME=VALUE", action="append", default=[], help="give a coefficient another value"
    )
    parser.add_argument("--strict", action="store_true", help="take inferred and second-hand rules as unknown")


def add_fleet_flags(parser: argparse.ArgumentParser) -> None:
    """How a fleet is read, for every command that reads one."""
    parser.add_argument(
        "--declare",
        metavar="KEY[=VALUE]",
        action="append",
        default=[],
        help="give a key for each boat of a fleet that leaves it empty; without a value, yes",
    )
    parser.add_argument(
        "--map",
        metavar="HEADING=KEY",
        action="append",
        default=[],
        help='read a column of a fleet as this key, as in --map "length=L_H [ft]"',
    )
    parser.add_argument("--skip-unknown", action="store_true", help="pass over the columns that are no keys")


def add_boat_flags(parser: argparse.ArgumentParser) -> None:
    """Which boat, which rules and which route, for every command that is about one boat."""
    parser.add_argument("--row", metavar="NUMBER|NAME", help="the boat of a fleet: its line in the table, or its name")
    parser.add_argument("--category", help="the category that the boat is offered for; it never changes the verdict")
    parser.add_argument("--option", help="the option that the boat is offered by; it never changes the verdict")
    add_fleet_flags(parser)
    add_rule_flags(parser)


def add_report_flag(parser: argparse.ArgumentParser, purpose: str) -> None:
    parser.add_argument(
        "--report", metavar="FILE", action="append", default=[], type=Path, help=f"{purpose}. May be repeated."
    )


def as_argument(path: Path) -> str:
    """A path as it must be typed. Double quotes are the only kind that every shell knows."""
    return str(path) if re.fullmatch(r"[\w./\\:-]+", str(path)) else f'"{path}"'


def settings_of(arguments: argparse.Namespace) -> dict[str, str]:
    return _pairs(arguments.set, Where("--set"), "STIX_R.A=33")


class FleetFlags(TypedDict):
    """The arguments that every verb which reads a fleet takes."""

    declare: dict[str, str]
    map: dict[str, str]
    skip_unknown: bool


def fleet_flags_of(arguments: argparse.Namespace) -> FleetFlags:
    declared = [pair if "=" in pair else f"{pair}=yes" for pair in arguments.declare]
    return FleetFlags(
        declare=_pairs(declared, Where("--declare"), "seacocks_comply=yes"),
        map=_pairs(arguments.map, Where("--map"), "length=L_H"),
        skip_unknown=arguments.skip_unknown,
    )


def _pairs(texts: list[str], flag: Where, example: str) -> dict[str, str]:
    """What was typed as NAME=VALUE after each use of one flag."""
    pairs: dict[str, str] = {}
    for text in texts:
        name, _, value = map(str.strip, text.partition("="))
        if not (name and value):
            raise InputError(Problem(flag, text, "this is not NAME=VALUE", f"Write as in {flag} {example}."))
        if pairs.setdefault(name, value) != value:
            raise InputError(Problem(flag, name, "it is set twice", "Keep one."))
    return pairs


def range_of(text: str, flag: Where, remedy: str) -> tuple[str, str, str]:
    """The name and the two ends of what was typed as NAME=FROM:TO."""
    name, _, ends = text.partition("=")
    bounds = [bound.strip() for bound in re.split(r":|\.\.", ends)]
    if not (name.strip() and len(bounds) == 2):
        raise InputError(Problem(flag, text, "this is not NAME=FROM:TO", remedy))
    return name.strip(), bounds[0], bounds[1]


def assessment_of(arguments: argparse.Namespace) -> Assessment:
    """Assesses the boat file or the row that the command names, and prints the notes on it."""
    if arguments.row is not None:
        return _assessment_of_row(arguments)
    if names_a_fleet(arguments.boat) or any(fleet_flags_of(arguments).values()):
        remedy = "Name one boat of the fleet with --row."
        raise InputError(Problem(Where(arguments.boat), "", "no row is given", remedy))
    assessment = assess(
        arguments.boat,
        arguments.rules,
        settings=settings_of(arguments),
        strict=arguments.strict,
        category=arguments.category,
        option=arguments.option,
    )
    print_notes(assessment.notes)
    return assessment


def _assessment_of_row(arguments: argparse.Namespace) -> Assessment:
    from .._api.fleets import assess_row  # Fleets are slow to import, and a boat file does not need them.

    assessment, notes_on_fleet = assess_row(
        arguments.boat,
        arguments.row,
        arguments.rules,
        settings=settings_of(arguments),
        strict=arguments.strict,
        asked=intent_of(arguments.category, arguments.option),
        **fleet_flags_of(arguments),
    )
    print_notes([*notes_on_fleet, *assessment.notes])
    return assessment


def print_notes(notes: Iterable[str]) -> None:
    for note in notes:
        print_message(f"note: {note}")


def print_problems(problems: Sequence[Problem]) -> None:
    """The faults of the rows that were left out of a fleet."""
    for problem in problems[:_MOST_ERRORS]:
        print_message(f"error: {problem}")
    if len(problems) > _MOST_ERRORS:
        print_message(f"error: {len(problems) - _MOST_ERRORS} more, which --json lists")

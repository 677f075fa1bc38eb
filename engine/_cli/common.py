"""What the commands share: exit statuses, and the flags that choose and alter the rules."""

from __future__ import annotations

import argparse
from collections.abc import Callable
from typing import TypeAlias

from .._api import assess
from .._assessment.assessment import Assessment
from .._errors import InputError, Problem
from .._ruleset.sources import SETTING
from .._text.terminal import print_message

DONE, NOT_SATISFIED, BAD_INPUT = 0, 1, 2

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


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


def settings_of(arguments: argparse.Namespace) -> dict[str, str]:
    settings: dict[str, str] = {}
    for setting in arguments.set:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not (name and value):
            raise InputError(Problem(SETTING, setting, "this is not NAME=VALUE", "Write as in --set STIX_R.A=33."))
        if settings.setdefault(name, value) != value:
            raise InputError(Problem(SETTING, name, "it is set twice", "Keep one."))
    return settings


def assessment_of(arguments: argparse.Namespace) -> Assessment:
    assessment = assess(arguments.boat, arguments.rules, settings=settings_of(arguments), strict=arguments.strict)
    for note in assessment.notes:
        print_message(f"note: {note}")
    return assessment

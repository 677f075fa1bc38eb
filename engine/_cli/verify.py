"""`righting verify`."""

from __future__ import annotations

import argparse

from .._output.console import print_json
from .._output.renderers.terminal import show
from .common import DONE, NOT_SATISFIED, Commands, add_command


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "verify", "work out a JSON record again, and name each difference", run)
    parser.add_argument("record", metavar="RECORD", help="a file written by `righting assess --report FILE.json`")


def run(arguments: argparse.Namespace) -> int:
    # These are imported late, so that the other commands start fast.
    from .._api.verification import checked_record, verification_of
    from .._output.pages.verification import verification_screen

    checked = checked_record(arguments.record)
    if arguments.json:
        print_json(verification_of(checked).to_json())
    else:
        show(verification_screen(checked))
    return DONE if checked.verified else NOT_SATISFIED

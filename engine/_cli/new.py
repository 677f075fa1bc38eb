"""`righting new`."""

from __future__ import annotations

import argparse

from .._api.starters import new, starters
from .._output.console import print_json, printable, write
from .._output.results import with_format
from .common import DONE, Commands, add_command, as_argument


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "new", "write a complete, commented boat to start from", run)
    parser.add_argument("kind", metavar="KIND", help=", ".join(starters()))
    parser.add_argument("folder", metavar="FOLDER", help="where to write boat.yaml and its curves")


def run(arguments: argparse.Namespace) -> int:
    path = new(arguments.kind, arguments.folder)
    if arguments.json:
        print_json(with_format(boat=str(path)))
    else:
        write(printable(f"Wrote {path}. Put in your own figures, then run: righting assess {as_argument(path)}\n"))
    return DONE

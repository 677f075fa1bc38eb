"""The `righting` command: a thin layer over the public API. Each module here adds one command."""

from __future__ import annotations

import argparse
import io
import sys
from collections.abc import Sequence

from .._errors import InputError
from .._text.terminal import print_message
from .._version import __version__
from . import assess, explain, new, rules
from .common import BAD_INPUT

INTERRUPTED = 130


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="righting",
        description="The design category of a small boat under ISO 12217, justified clause by clause.",
        epilog="It does not replace the standard or a notified body.",
    )
    parser.add_argument("--version", action="version", version=f"righting {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in (assess, explain, rules, new):
        command.add_to(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    arguments = build_parser().parse_args(argv)
    try:
        status: int = arguments.run(arguments)
    except InputError as error:
        for problem in error.problems:
            print_message(f"error: {problem}")
        return BAD_INPUT
    except KeyboardInterrupt:
        print_message("interrupted")
        return INTERRUPTED
    return status

"""The `righting` command: a thin layer over the public API. Each module but the shared ones adds one command."""

from __future__ import annotations

import argparse
import atexit
import gc
import importlib
import pkgutil
import sys
from collections.abc import Sequence

from .._base.errors import InputError, Problem
from .._base.progress import progress_to
from .._output.console import prepare_streams, print_message
from .._version import __version__
from .common import BAD_INPUT
from .parser import Parser

INTERRUPTED = 130
_CHECK_DISK = "Check that the disk has room, and that the folders in use may be read and written to."
_SHARED = ("common", "parser")
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def build_parser(wanted: str = "") -> argparse.ArgumentParser:
    """Where the command is known, no other is imported."""
    parser = Parser(
        prog="righting",
        description="The design category of a small boat under ISO 12217, justified clause by clause.",
        epilog="It does not replace the standard or a notified body.",
    )
    parser.add_argument("--version", action="version", version=f"righting {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    names = [module.name for module in pkgutil.iter_modules(__path__) if module.name not in _SHARED]
    if wanted in names:
        names = [wanted]
    for name in names:
        importlib.import_module(f".{name}", __name__).add_to(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Runs one command, and gives its exit status."""
    if argv is None:
        # In a process of our own the rules live to the end, so searching them for garbage is wasted time.
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)
    prepare_streams()
    words = list(sys.argv[1:] if argv is None else argv)
    try:
        arguments = build_parser(words[0] if words else "").parse_args(words)
        with progress_to(print_message):
            status: int = arguments.run(arguments)
    except InputError as error:
        for problem in error.problems:
            print_message(f"error: {problem}")
        return BAD_INPUT
    except OSError as error:
        # The system's refusal of something that no command foresaw, such as a library's temporary file.
        problem = Problem(None, str(error.filename or ""), str(error.strerror or error), _CHECK_DISK)
        print_message(f"error: {problem}")
        return BAD_INPUT
    except KeyboardInterrupt:
        print_message("interrupted")
        return INTERRUPTED
    return status

"""`righting fleet`."""

from __future__ import annotations

import argparse
import sys
import time
from pathlib import Path

from .._output.console import is_terminal, print_json, print_message, write
from .._output.renderers.terminal import show
from .common import BAD_INPUT, DONE, Commands, add_command, add_fleet_flags, add_rule_flags, fleet_flags_of, settings_of

_PROGRESS_SECONDS = 2.0


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "fleet", "give each of many boats its design category", run)
    parser.add_argument("table", metavar="TABLE", help="CSV, XLSX or JSON with many boats, or a folder of boat files")
    parser.add_argument("--out", metavar="FILE", type=Path, help="write a row for each boat, as .csv, .xlsx or .json")
    parser.add_argument(
        "--symbols", metavar="NAME,...", action="append", default=[], help="add columns for these, such as STIX,phi_V"
    )
    add_fleet_flags(parser)
    add_rule_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    # Arrow is slow to import, and no other command should wait for it.
    from .._api.fleets import results_of, streamed_fleet
    from .._output.fleet_files import check_output
    from .._output.fleet_results import summary_json
    from .._output.pages.fleet import fleet_messages, fleet_screen

    if arguments.out:
        check_output(arguments.out)
    with _ProgressLine() as progress:
        fleet = streamed_fleet(
            arguments.table,
            arguments.rules,
            settings=settings_of(arguments),
            strict=arguments.strict,
            **fleet_flags_of(arguments),
            symbols=[name for names in arguments.symbols for name in names.replace(",", " ").split()],
            progress=progress,
        )
    results = results_of(fleet)
    for message in fleet_messages(results):
        print_message(message)
    if arguments.out:
        fleet.write(arguments.out)
    if not arguments.json:
        show(fleet_screen(results, with_boats=not arguments.out))
    elif arguments.out:
        print_json(summary_json(results))
    else:
        print_json(fleet.to_json())
    return BAD_INPUT if fleet.problems else DONE


class _ProgressLine:
    """Silent for a short run. A terminal gets one line that is written over, and a log gets a line now and then."""

    def __init__(self) -> None:
        self._last_shown = time.monotonic()
        self._width = 0

    def __enter__(self) -> _ProgressLine:
        return self

    def __call__(self, done: int) -> None:
        if time.monotonic() - self._last_shown < _PROGRESS_SECONDS:
            return
        self._last_shown = time.monotonic()
        text = f"{done} boats assessed"
        if is_terminal(sys.stderr):
            self._width = len(text)
            write(f"\r{text}", sys.stderr)
        else:
            print_message(text)

    def __exit__(self, *_: object) -> None:
        if self._width:
            write(f"\r{' ' * self._width}\r", sys.stderr)

"""`righting fleet`."""

from __future__ import annotations

import argparse
import sys
import time
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from .._api.rule_sets import choice_of
from .._output.console import is_terminal, print_json, print_message, write
from .._output.document import Block, Paragraph, Section, Table, screen
from .._output.renderers.terminal import show
from .._reading import limits
from .common import BAD_INPUT, DONE, Commands, add_command, add_declare_flag, add_rule_flags, declared_of, settings_of

if TYPE_CHECKING:
    from .._analysis.fleet.results import Results

_BOATS_SHOWN = 30
_PROGRESS_SECONDS = 2.0


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "fleet", "give each of many boats its design category", run)
    parser.add_argument("table", metavar="TABLE", help="CSV or XLSX with a boat in each row, or a folder of boat files")
    parser.add_argument("--out", metavar="FILE", type=Path, help="write a row for each boat, as .csv, .xlsx or .json")
    parser.add_argument(
        "--symbols", metavar="NAME,...", action="append", default=[], help="add columns for these, such as STIX,phi_V"
    )
    add_declare_flag(parser)
    add_rule_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    from .._analysis.fleet.assessing import assess_fleet
    from .._analysis.fleet.boats import open_fleet
    from .._output.fleet_files import check_output, write_results
    from .._output.pages.fleet import summary_json, summary_page

    if arguments.out:
        check_output(arguments.out)
    symbols = [name for names in arguments.symbols for name in names.replace(",", " ").split()]
    choice = choice_of(arguments.rules, settings_of(arguments), arguments.strict)
    with _Progress() as progress:
        results = assess_fleet(open_fleet(arguments.table, declared_of(arguments)), choice, symbols, progress=progress)
    _report(results)
    if arguments.out:
        write_results(results, arguments.out)
    if arguments.json:
        print_json(summary_json(results) | ({} if arguments.out else {"boats": list(results.rows())}))
    else:
        page = summary_page(results)
        if not arguments.out:
            _add_boats(page, results)
        show(screen(page))
    return BAD_INPUT if results.problems else DONE


def _report(results: Results) -> None:
    for note in results.notes:
        print_message(f"note: {note}")
    if noted := sum(count for (note,), count in results.counts("notes").items() if note):
        print_message(f"note: something was assumed in reading {noted} of the boats; see the column `notes`")
    problems = (problem for row in results.problems.values() for problem in row)
    for problem in islice(problems, limits.PROBLEMS):
        print_message(f"error: {problem}")
    if more := sum(1 for _ in problems):
        print_message(f"error: {more} more, in the column `error`")


def _add_boats(page: list[Block], results: Results) -> None:
    def shown(cell: object) -> str:
        return "" if cell is None else f"{cell:.5g}" if isinstance(cell, float) else str(cell)

    rows = [
        (
            *(shown(boat[name]) for name in ("row", "name")),
            boat["category"] or ("bad input" if boat["error"] else "out of scope" if boat["out_of_scope"] else "none"),
            *(shown(boat[name]) for name in ("best_possible", "option", "governing_clause")),
            "" if boat["governing_margin"] is None else f"{boat['governing_margin']:+.1%}",
            *(shown(boat[name]) for name in results.symbols),
        )
        for boat in islice(results.rows(), _BOATS_SHOWN)
    ]
    title = "Boats" if results.size <= _BOATS_SHOWN else f"The first {_BOATS_SHOWN} boats"
    head = ("Row", "Name", "Category", "Best possible", "Option", "Governing", "Margin", *results.symbols)
    page.append(Section(title, [Table(head, rows, right=(0, 6))]))
    hint = "`--out FILE` writes every boat, with what is missing; `righting explain TABLE --row ROW` shows one."
    page.append(Paragraph(hint, "quiet"))


class _Progress:
    """Silent for a short run. A terminal gets one line that is written over, and a log a line now and then."""

    def __init__(self) -> None:
        self._last = time.monotonic()
        self._width = 0

    def __enter__(self) -> _Progress:
        return self

    def __call__(self, done: int) -> None:
        if time.monotonic() - self._last >= _PROGRESS_SECONDS:
            self._last, text = time.monotonic(), f"{done} boats assessed"
            if is_terminal(sys.stderr):
                self._width = len(text)
                write(f"\r{text}", sys.stderr)
            else:
                print_message(text)

    def __exit__(self, *_: object) -> None:
        if self._width:
            write(f"\r{' ' * self._width}\r", sys.stderr)

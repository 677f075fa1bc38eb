"""`righting gz`."""

from __future__ import annotations

import argparse

from .._assessment.curve_figures import curve_from_file
from .._text.curve_page import curve_page
from .._text.terminal import print_json, print_message
from .common import DONE, Commands, add_command


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "gz", "show a righting curve and what follows from it", run)
    parser.add_argument("file", metavar="CURVE", help="a table of heel and righting lever or moment, as text or XLSX")
    parser.add_argument("--mass", metavar="M", help="the boat's mass, which a curve of moments needs")
    parser.add_argument("--column", metavar="NAME", help="the heading or number of the column with the curve")
    parser.add_argument("--unit", metavar="U", help="the unit of that column, where its heading gives none")


def run(arguments: argparse.Namespace) -> int:
    curve = curve_from_file(arguments.file, arguments.mass, arguments.column, arguments.unit)
    for note in curve.notes:
        print_message(f"note: {note}")
    if arguments.json:
        print_json(curve.to_json())
    else:
        curve_page(curve).show()
    return DONE

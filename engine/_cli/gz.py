"""`righting gz`."""

from __future__ import annotations

import argparse
import re
from pathlib import Path

from .._base.errors import InputError, Problem
from .._output.console import print_json, print_message, write
from .._output.renderers.terminal import show
from .common import DONE, Commands, add_command

_PASSED_ON = ("mass", "column", "unit", "cog", "mesh_units", "scale", "forward", "up", "mirror", "close", "density")


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "gz", "show a righting curve, from a table or a hull mesh, and its figures", run)
    # argparse would take the values in `--cog -1,0,0` and `--forward -x` for flags, and has no public way to stop it.
    parser._negative_number_matcher = re.compile(r"-[\d.]|-[xyzXYZ]$")  # noqa: SLF001
    parser.add_argument(
        "file",
        metavar="CURVE_OR_MESH",
        help="a table of heel and righting lever or moment, as text or a workbook; or a hull, as STL, OBJ, PLY, "
        "GLB, 3MF, STEP, IGES or a table of offsets",
    )
    parser.add_argument("--mass", metavar="M", help="the boat's mass, which a mesh or a curve of moments needs")
    parser.add_argument("--csv", action="store_true", help="print the curve as CSV instead of text")
    parser.add_argument(
        "--plot", metavar="FILE", type=Path, help="also draw curve and hull, as .svg, .html, .pdf or .docx"
    )
    table = parser.add_argument_group("for a table")
    table.add_argument("--column", metavar="NAME", help="the heading or number of the column with the curve")
    table.add_argument("--unit", metavar="U", help="the unit of that column, where its heading gives none")
    mesh = parser.add_argument_group("for a mesh")
    mesh.add_argument("--cog", metavar="X,Y,Z", help="the centre of gravity in metres: x forward, y to port, z up")
    mesh.add_argument("--mesh-units", metavar="U", help="the unit that the mesh is drawn in, such as m, mm or in")
    mesh.add_argument("--scale", metavar="S", help="what to multiply the mesh by")
    mesh.add_argument("--forward", metavar="AXIS", help="the mesh's axis that points forward, if not x; such as -y")
    mesh.add_argument("--up", metavar="AXIS", help="the mesh's axis that points up, if not z")
    mesh.add_argument("--mirror", action="store_true", help="the mesh is one half, to be mirrored about y = 0")
    mesh.add_argument("--close", action="store_true", help="make up the deck and transom that the mesh lacks")
    mesh.add_argument("--density", metavar="D", help="of the water, if it is not the standard's sea water")


def run(arguments: argparse.Namespace) -> int:
    from .._api.curves import curve_and_hull
    from .._output.pages.curve import check_plot_name, curve_screen, write_plot

    if arguments.json and arguments.csv:
        raise InputError(Problem(None, "--csv", "it cannot go with --json", "Choose one."))
    if arguments.plot:
        check_plot_name(arguments.plot)
    curve, hull = curve_and_hull(arguments.file, **{name: getattr(arguments, name) for name in _PASSED_ON})
    for note in curve.notes:
        print_message(f"note: {note}")
    if arguments.plot:
        write_plot(curve, hull, arguments.plot)
    if arguments.json:
        print_json(curve.to_json())
    elif arguments.csv:
        write(curve.to_csv())
    else:
        show(curve_screen(curve))
    return DONE

"""STEP and IGES surfaces as triangles, through cascadio.

It runs as a process of its own, since it prints as it works, can crash on a damaged file and cannot be interrupted.
"""

from __future__ import annotations

import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.extras import library

STEP, IGES = "step", "iges"
MOST_SECONDS = 120  # for one conversion

_SAG = 5e-5  # of the hull's size: how far a triangle may lie from the surface
_ROUGH_SAG = 0.1  # of an edge's length
_MILLIMETRE = 0.001  # cascadio takes its tolerance in millimetres,
_UNIT_OF_RESULT = {STEP: 1.0, IGES: _MILLIMETRE}  # and gives its triangles in these.
_AS_A_MESH = "Export the hull alone, or as a mesh in STL."
_CONVERSION = """
import pathlib, sys, cascadio
kind, tolerance, measure, result = sys.argv[1:]
glb = cascadio.load(sys.stdin.buffer.read(), kind, float(tolerance), 0.3, measure == "relative", use_parallel=False)
pathlib.Path(result).write_bytes(glb)
"""

_METRES_IN = {"": 1.0, "MILLI": 0.001, "CENTI": 0.01, "INCH": 0.0254, "FOOT": 0.3048}
_STEP_LENGTH_UNIT = re.compile(rb"=\s*\(([^;]{0,200}LENGTH_UNIT\s*\([^;]{0,200});")
_IGES_UNIT = re.compile(rb",\s*(1|2|4|6|10)\s*,\s*\dH(?:INCH|IN|MM|FT|M|CM)\s*,", re.IGNORECASE)
_IGES_UNIT_NAMES = {b"1": "INCH", b"2": "MILLI", b"4": "FOOT", b"6": "", b"10": "CENTI"}
_IGES_TEXT = 72  # columns; the next one names the section


def triangulated(data: bytes, kind: str, read_glb: Callable[[bytes], Floats]) -> Floats:
    """In metres. The tolerance is absolute, so a rough conversion first finds the hull's size."""
    library("cascadio", f"reading {kind.upper()}", instead="export the hull as STL")
    rough = read_glb(_converted(data, kind, _ROUGH_SAG, "relative")) * _UNIT_OF_RESULT[kind]
    if not len(rough):
        raise Unreadable("the file holds no surfaces, but perhaps only curves", "Export the hull's surfaces.")
    size = float(np.ptp(rough, axis=(0, 1)).max())
    return read_glb(_converted(data, kind, _SAG * size / _MILLIMETRE, "absolute")) * _UNIT_OF_RESULT[kind]


def _converted(data: bytes, kind: str, tolerance: float, measure: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder) / "hull.glb"
        # -P keeps Python from importing anything out of the user's folder.
        command = [sys.executable, "-P", "-c", _CONVERSION, kind, repr(tolerance), measure, str(result)]
        try:
            subprocess.run(command, input=data, capture_output=True, timeout=MOST_SECONDS, check=False)
        except subprocess.TimeoutExpired:
            raise Unreadable(f"converting it takes more than the limit of {MOST_SECONDS} s", _AS_A_MESH) from None
        if not result.exists() or not result.stat().st_size:
            raise Unreadable(f"the file is damaged, holds no surfaces, or is not {kind.upper()}", _AS_A_MESH)
        return result.read_bytes()


def stated_unit(data: bytes, kind: str) -> float | None:
    """The length of the file's unit in metres, if it is a usual one. cascadio itself applies any."""
    if kind == IGES:
        lines = [line[:_IGES_TEXT].rstrip() for line in data.splitlines() if line[_IGES_TEXT:].startswith(b"G")]
        found = _IGES_UNIT.search(b"".join(lines))
        return _METRES_IN[_IGES_UNIT_NAMES[found[1]]] if found else None
    units = b" ".join(_STEP_LENGTH_UNIT.findall(data)).upper()
    # A file in inches also names the metric unit that it defines them by.
    for name in ("FOOT", "INCH", "MILLI", "CENTI"):
        if name.encode() in units:
            return _METRES_IN[name]
    return 1.0 if re.search(rb"\$\s*,\s*\.METRE", units) else None

"""The righting curve of one mesh, without a boat file."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import numpy as np

from ..._base.curve import Floats
from ..._base.errors import InputError, Problem, Unreadable, Where
from ..._evaluation.inputs import Inputs
from ..._evaluation.run import Run
from ..._hydrostatics.hull import Hull
from ..._hydrostatics.measures import Loading
from ..._hydrostatics.mesh_files import MESH_BYTES, Frame, read_axis, read_coordinate, read_scale, read_solid, read_unit
from ..._hydrostatics.solid import place
from ..._hydrostatics.stability import Side, Stability
from ..._reading.nodes import ExactNumber
from ..._reading.quantities import read_quantity
from ..._reading.text import read_bytes
from ..._ruleset import catalogue
from ..._ruleset.loading import load
from ..curve_figures import RightingCurve, read_mass, righting_curve

T = TypeVar("T")

_DENSITIES = (900.0, 1300.0)
_FAR_TO_ONE_SIDE = 0.4  # of the beam, from its middle
_NEEDED = {
    "--mass": "the boat's mass, as in --mass '6500 kg'",
    "--cog": "the centre of gravity in metres, x forward, y to port and z up, as in --cog 5.2,0,0.1",
    "--mesh-units": "the unit that it is drawn in, which the file does not say, as in --mesh-units mm",
}


def curve_from_mesh(
    path: str | os.PathLike[str],
    mass: float | str | None,
    cog: Sequence[float] | str | None,
    mesh_units: str | None,
    scale: float | str | None,
    forward: str | None,
    up: str | None,
    mirror: bool,
    density: float | str | None,
) -> RightingCurve:
    file, where = os.fspath(path), Where(os.fspath(path))
    if mass is None or cog is None or not mesh_units:
        lacking = [flag for flag, given in zip(_NEEDED, (mass, cog, mesh_units or None), strict=True) if given is None]
        raise InputError(*(Problem(where, flag, "a mesh needs this", f"Give {_NEEDED[flag]}.") for flag in lacking))
    kilograms, notes = read_mass(mass)
    centre = _centre(cog)
    frame = Frame(
        _flag("--mesh-units", read_unit, mesh_units),
        _flag("--scale", read_scale, 1.0 if scale is None else scale),
        _flag("--forward", read_axis, forward or Frame.forward),
        _flag("--up", read_axis, up or Frame.up),
        mirror,
    )
    if density is None:
        book = load(catalogue.default_id())
        density = Run(book, Inputs(file, where)).value(book.hull.density, {})
    water = _flag("--density", lambda text: read_quantity(text, "kg/m^3", _DENSITIES).value, density)
    try:
        solid, mended = read_solid(read_bytes(Path(path), MESH_BYTES), file, frame)
        stability = Stability(solid, kilograms, water, centre)
        if solid.extent[1] > solid.extent[0]:
            mended.append("it is wider than it is long; if x is not forward, give --forward")
        if abs(centre[1] - solid.middle[1]) > _FAR_TO_ONE_SIDE * solid.extent[1]:
            mended.append("the centre of gravity is far to one side; a half hull needs --mirror, and other axes --up")
        notes = (*notes, *(f"{file}: {note}" for note in mended), *stability.remarks())
        source = {
            "file": file,
            "triangles": str(len(solid.faces)),
            "size": "{:.3f} m long, {:.3f} m wide and {:.3f} m high".format(*solid.extent),
            "mass": f"{kilograms:g} kg, in water of {water:g} kg/m^3",
            "centre of gravity": place(centre),
        }
        curve = righting_curve(stability.curve, kilograms, source, notes)
        sides = {
            name: _at_whole_degrees(side, afloat, stability.last)
            for (name, side), afloat in zip(curve.sides.items(), stability.sides, strict=False)
        }
        upright = _hydrostatics(Loading(Hull(solid, solid), stability))
        return replace(_at_whole_degrees(curve, stability, stability.last), upright=upright, sides=sides)
    except Unreadable as error:
        raise InputError(error.at(where, "")) from None


def _at_whole_degrees(curve: RightingCurve, afloat: Stability | Side, last: int) -> RightingCurve:
    heels = tuple(float(heel) for heel in range(last + 1))
    trim = tuple(round(afloat.worse(heel).trim, 6) + 0.0 for heel in heels)
    return replace(curve, heel=heels, gz=tuple(map(afloat.lever, heels)), trim=trim)


def _hydrostatics(loading: Loading) -> dict[str, float]:
    upright = loading.upright
    return {
        "volume": upright.cut.volume,
        "waterplane_area": upright.cut.area,
        "waterline_length": loading.waterline_length(),
        "waterline_beam": loading.waterline_beam(),
        "draught": loading.canoe_draught(),
        "metacentric_height": upright.metacentric_height,
    }


def _flag(flag: str, read: Callable[[str], T], value: float | str) -> T:
    try:
        return read(value if isinstance(value, str) else ExactNumber(repr(float(value)), Where(flag)))
    except Unreadable as error:
        raise InputError(error.at(Where(flag), "")) from None


def _centre(cog: Sequence[float] | str) -> Floats:
    parts: Sequence[float | str] = cog.strip("[]() ").split(",") if isinstance(cog, str) else cog
    if len(parts) != 3:
        remedy = "Write X,Y,Z in metres with decimal points, as in --cog 5.2,0,0.1."
        raise InputError(Problem(Where("--cog"), "", f"it has {len(parts)} numbers, not three", remedy))
    return np.array([_flag("--cog", read_coordinate, part) for part in parts])

"""The righting curve of one mesh, without a boat file."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

import numpy as np

from ..._base.curve import Floats
from ..._base.errors import InputError, Problem, Where, located
from ..._base.numbers import decimals, significant
from ..._evaluation.inputs import Inputs
from ..._evaluation.run import Run
from ..._hydrostatics.doubts import doubts_about_height, doubts_about_shape, skin_fault
from ..._hydrostatics.hull import Hull, open_deck_of
from ..._hydrostatics.loaded_hull import LoadedHull
from ..._hydrostatics.mesh_files import (
    MeshFrame,
    read_axis,
    read_coordinate,
    read_scale,
    read_solid,
    read_unit,
)
from ..._hydrostatics.mesh_formats import MESH_BYTES, check_format, needs_unit
from ..._hydrostatics.solid import Solid, point_text
from ..._hydrostatics.stability import HeeledSide, Stability
from ..._hydrostatics.views import HullView
from ..._language.values import as_number
from ..._reading import limits
from ..._reading.offsets import holds_offsets
from ..._reading.quantities import read_quantity
from ..._reading.text import read_bytes
from ..curve_figures import CurveFigures, as_typed, default_rules, figures_of, read_mass
from .measures import MASS_DIGITS, notes_on

FlagValue = TypeVar("FlagValue")

_DENSITIES = (900.0, 1300.0)  # kg/m^3
_FAR_TO_ONE_SIDE = 0.4  # of the beam, from its middle
_TRIM_DECIMALS = 6
_NEEDED = {
    "--mass": "the boat's mass, as in --mass '6500 kg'",
    "--cog": "the centre of gravity in metres, x forward, y to port and z up, as in --cog 5.2,0,0.1",
    "--mesh-units": "the unit that it is drawn in, which the file does not say, as in --mesh-units mm",
}


@dataclass(frozen=True)
class MeshFlags:
    """The flags of `righting gz` that are only for a mesh, as they were given."""

    cog: Sequence[float] | str | None
    density: float | str | None
    mesh_units: str | None
    scale: float | str | None
    forward: str | None
    up: str | None
    mirror: bool
    close: bool


def is_table_of_offsets(file: str) -> bool:
    path = Path(file)
    try:
        return path.is_file() and holds_offsets(read_bytes(path, limits.CURVE_BYTES), file)
    except (InputError, OSError):
        return False


def curve_from_mesh(file: str, mass: float | str | None, flags: MeshFlags) -> tuple[CurveFigures, HullView]:
    """Raises InputError."""
    with located(Where(file)):
        check_format(file)
    lacks_unit = needs_unit(file) and not flags.mesh_units
    if mass is None or flags.cog is None or lacks_unit:
        raise _lacking_flags(file, {"--mass": mass is None, "--cog": flags.cog is None, "--mesh-units": lacks_unit})
    kilograms, notes = read_mass(mass)
    centre = _read_centre(flags.cog)
    frame = MeshFrame(
        _read_flag("--mesh-units", read_unit, flags.mesh_units) if flags.mesh_units else None,
        _read_flag("--scale", read_scale, MeshFrame.scale if flags.scale is None else flags.scale),
        _read_flag("--forward", read_axis, flags.forward or MeshFrame.forward),
        _read_flag("--up", read_axis, flags.up) if flags.up else None,
        flags.mirror,
        flags.close,
    )
    density = _read_density(flags.density)

    with located(Where(file)):
        solid, repairs = read_solid(read_bytes(Path(file), MESH_BYTES), file, frame)
        fault = skin_fault(solid)
        if fault:
            raise fault
        stability = Stability(solid, kilograms, density, centre)
        doubts = [*doubts_about_shape(solid, repairs), *doubts_about_height(solid, centre)]
        notes += [f"{file}: {note}" for note in (*repairs.notes, *doubts, *_doubts_about_frame(solid, centre))]
        sheer, _ = open_deck_of(solid, repairs)
        notes += [*_notes_on_sheer(sheer, stability), *notes_on(stability)]
        source = _what_was_read(file, stability, density)
        curve = figures_of(stability.curve, kilograms, source, tuple(notes))
        sides = {
            name: _at_whole_degrees(side, heeled, stability.last_heel)
            for (name, side), heeled in zip(curve.sides.items(), stability.sides, strict=False)
        }
        curve = _at_whole_degrees(curve, stability, stability.last_heel)
        curve = replace(curve, upright=_upright_figures(LoadedHull(Hull(solid, solid), stability)), sides=sides)
        return curve, HullView(solid, repairs, stability.upright, sheer)


def _notes_on_sheer(sheer: Floats, stability: Stability) -> Iterator[str]:
    heel = stability.immersion(sheer) if len(sheer) else math.inf
    if math.isfinite(heel):
        yield (
            f"the edge of the made-up deck goes under at {decimals(heel, 1)} deg; unless the boat is decked it floods "
            "there, and the curve beyond does not hold"
        )


def _lacking_flags(file: str, is_lacking: dict[str, bool]) -> InputError:
    lacking = [flag for flag, lacks in is_lacking.items() if lacks]
    return InputError(*(Problem(Where(file), flag, "a mesh needs this", f"Give {_NEEDED[flag]}.") for flag in lacking))


def _read_flag(flag: str, read: Callable[[str], FlagValue], value: float | str) -> FlagValue:
    with located(Where(flag)):
        return read(as_typed(value, flag))


def _read_centre(cog: Sequence[float] | str) -> Floats:
    parts: Sequence[float | str] = cog.strip("[]() ").split(",") if isinstance(cog, str) else cog
    if len(parts) != 3:
        remedy = "Write X,Y,Z in metres with decimal points, as in --cog 5.2,0,0.1."
        raise InputError(Problem(Where("--cog"), "", f"it has {len(parts)} numbers, not three", remedy))
    return np.array([_read_flag("--cog", read_coordinate, part) for part in parts])


def _read_density(density: float | str | None) -> float:
    if density is None:
        book = default_rules()
        return as_number(Run(book, Inputs("", Where("--density"))).value(book.hull.density, {}))
    return _read_flag("--density", lambda text: read_quantity(text, "kg/m^3", _DENSITIES).value, density)


def _doubts_about_frame(solid: Solid, centre: Floats) -> Iterator[str]:
    length, beam, _ = solid.extent
    if beam > length:
        yield "it is wider than it is long; if x is not forward, give --forward"
    if abs(centre[1] - solid.middle[1]) > _FAR_TO_ONE_SIDE * beam:
        yield "the centre of gravity is far to one side; a half hull needs --mirror, and other axes --up"


def _what_was_read(file: str, stability: Stability, density: float) -> dict[str, str]:
    length, beam, height = (decimals(size, 3) for size in stability.solid.extent.tolist())
    mass = significant(stability.mass, MASS_DIGITS)
    return {
        "file": file,
        "triangles": str(len(stability.solid.faces)),
        "size": f"{length} m long, {beam} m wide and {height} m high",
        "mass": f"{mass} kg, in water of {significant(density, MASS_DIGITS)} kg/m^3",
        "centre of gravity": point_text(stability.floating.gravity),
    }


def _at_whole_degrees(curve: CurveFigures, heeled: Stability | HeeledSide, last_heel: int) -> CurveFigures:
    """The curve with its trim, and without the points that were added for its peak and its vanishing angle."""
    heels = tuple(float(heel) for heel in range(last_heel + 1))
    trim = tuple(round(heeled.worse(heel).trim, _TRIM_DECIMALS) + 0.0 for heel in heels)
    return replace(curve, heel=heels, gz=tuple(map(heeled.lever, heels)), trim=trim)


def _upright_figures(afloat: LoadedHull) -> dict[str, float]:
    return {
        "volume": afloat.upright.cut.volume,
        "waterplane_area": afloat.upright.cut.area,
        "waterline_length": afloat.waterline_length(),
        "waterline_beam": afloat.waterline_beam(),
        "draught": afloat.canoe_draught(),
        "metacentric_height": afloat.upright.metacentric_height,
    }

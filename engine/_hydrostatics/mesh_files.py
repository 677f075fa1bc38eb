"""A mesh file as one solid, in metres and in the boat's axes."""

from __future__ import annotations

import io
import logging
import warnings
from dataclasses import dataclass
from pathlib import PurePath

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.extras import library
from .._reading import limits
from .._reading.quantities import read_choice, read_quantity
from .._reading.text import detect_encoding
from .._reading.units import factor
from .booleans import check_apart, united
from .mending import SEAM, shells_of
from .solid import MIRROR, Solid

FORMATS = ("stl", "obj", "ply")
MESH_BYTES = 200 * limits.MEGABYTE
AXES = ("x", "y", "z", "-x", "-y", "-z")

_SHORTEST, _LONGEST = 0.02, 200.0  # metres
_MOST_TRIANGLES = 1_000_000
_SCALES = (1e-4, 1e4)
_NEAR_CENTRELINE = 100 * SEAM
_EXPORT = "Export the hull as a mesh of triangles in STL, OBJ or PLY."


@dataclass(frozen=True)
class Frame:
    """How a file is drawn. `metres` is the length of its unit; `forward` and `up` name its axes."""

    metres: float
    scale: float = 1.0
    forward: str = "x"
    up: str = "z"
    mirror: bool = False

    def placed(self, points: Floats) -> Floats:
        forward, up = (np.vstack([np.eye(3), -np.eye(3)])[AXES.index(axis)] for axis in (self.forward, self.up))
        if forward @ up:
            raise Unreadable(f"forward is {self.forward} and up is {self.up}", "Name two different axes.")
        return np.asarray(points @ np.column_stack([forward, np.cross(up, forward), up]) * (self.metres * self.scale))


def read_unit(text: str) -> float:
    return factor(text.strip(), "m")


def read_scale(text: str) -> float:
    return read_quantity(text, "", _SCALES).value


def read_coordinate(text: str) -> float:
    return read_quantity(text, "m", (-_LONGEST, _LONGEST)).value


def read_axis(text: str) -> str:
    axis = text.strip().lower().removeprefix("+").replace("−", "-")
    return axis if axis in AXES else read_choice(text[:40], AXES)


def format_of(file: str) -> str:
    return PurePath(file).suffix[1:].lower()


def read_solid(data: bytes, file: str, frame: Frame) -> tuple[Solid, list[str]]:
    """The solid, and what was done to get it. Raises Unreadable."""
    triangles = frame.placed(_triangles(data, format_of(file)))
    if not _SHORTEST <= (size := max(float(np.ptp(triangles[..., axis])) for axis in range(3))) <= _LONGEST:
        raise Unreadable(f"the mesh is {size:.6g} m across", "Check its units and scale.")
    notes: list[str] = []
    if frame.mirror:
        triangles = _with_other_half(triangles, size)
        size = max(size, float(np.ptp(triangles[..., 1])))
    shells = shells_of(triangles, size, notes)
    check_apart(shells)
    solid = united(shells)
    if (twice := sum(shell.volume for shell in shells) - solid.volume) > SEAM * solid.volume:
        notes.append(f"its {len(shells)} shells were united, so the {twice:.3g} m^3 in which they overlap counts once")
    return solid, notes


def _triangles(data: bytes, kind: str) -> Floats:
    if kind not in FORMATS:
        raise Unreadable("the name of a mesh must end in .stl, .obj or .ply", _EXPORT)
    trimesh = library("trimesh", "a hull mesh")
    logging.getLogger("trimesh").addHandler(logging.NullHandler())
    try:
        with warnings.catch_warnings(action="ignore"):
            stream = io.BytesIO(_as_ascii(data, kind))
            loaded = trimesh.load(stream, file_type=kind, process=False, skip_materials=True)
            # These formats have no transforms, so the objects of a scene already stand in their places.
            objects = loaded.geometry.values() if isinstance(loaded, trimesh.Scene) else [loaded]
            meshes = [one for one in objects if isinstance(one, trimesh.Trimesh) and len(one.faces)]
            triangles = np.concatenate([np.empty((0, 3, 3)), *(one.vertices.take(one.faces, axis=0) for one in meshes)])
    except Exception:  # trimesh's readers raise whatever they meet
        raise Unreadable(f"the file is damaged, or is not {kind.upper()}", _EXPORT) from None
    if not len(triangles):
        raise Unreadable("the file holds no triangles: it may be cut short, or hold only curves or surfaces", _EXPORT)
    if len(triangles) > _MOST_TRIANGLES:
        raise Unreadable(f"the mesh has {len(triangles)} triangles", f"Export it with {_MOST_TRIANGLES} or fewer.")
    if not np.isfinite(triangles).all():
        raise Unreadable("a corner of the mesh is not a finite number", _EXPORT)
    return np.asarray(triangles)


def _as_ascii(data: bytes, kind: str) -> bytes:
    """Text in any encoding, which trimesh would need another library to guess. A binary file is left as it is."""
    is_binary_stl = kind == "stl" and len(data) == 84 + 50 * int.from_bytes(data[80:84], "little")
    if is_binary_stl or (kind == "ply" and b"format binary" in data[:200]):
        return data
    text = data.decode(detect_encoding(data), "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").encode("ascii", "replace")


def _with_other_half(triangles: Floats, size: float) -> Floats:
    y = triangles[..., 1]
    y[np.abs(y) < _NEAR_CENTRELINE * size] = 0.0
    if y.min() < 0 < y.max():
        found = (
            f"it is to be mirrored, but lies on both sides of the centreline, from y {y.min():.4g} to {y.max():.4g} m"
        )
        raise Unreadable(found, "Mirror only a part that lies to one side of y = 0.")
    half = triangles[y.any(axis=1)]
    if not len(half):
        raise Unreadable("the mesh lies flat on the centreline", _EXPORT)
    return np.concatenate([half, (half * MIRROR)[:, ::-1]])

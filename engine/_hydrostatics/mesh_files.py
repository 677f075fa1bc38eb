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
from .._base.numbers import significant
from .._reading import limits
from .._reading.quantities import read_choice, read_quantity
from .._reading.text import detect_encoding
from .._reading.units import factor
from .booleans import check_shells, united
from .mending import SEAM, shells_of
from .solid import FORWARD, MIRROR, TO_PORT, UP, Solid

MESH_BYTES = 200 * limits.MEGABYTE

_FORMATS = ("stl", "obj", "ply")
_AXES = {"x": FORWARD, "y": TO_PORT, "z": UP, "-x": -FORWARD, "-y": -TO_PORT, "-z": -UP}
_SHORTEST, _LONGEST = 0.02, 200.0  # metres
_MOST_TRIANGLES = 1_000_000
_SCALES = (1e-4, 1e4)
_NEAR_CENTRELINE = 100 * SEAM
_EXPORT = "Export the hull as a mesh of triangles in STL, OBJ or PLY."

# The layout of binary files, in bytes
_STL_TITLE = 80
_STL_HEAD = _STL_TITLE + 4  # The title is followed by the number of triangles.
_STL_TRIANGLE = 50
_PLY_HEAD = 200  # The format is named well within this.


@dataclass(frozen=True)
class MeshFrame:
    """How a file is drawn. `metres` is the length of its unit; `forward` and `up` name its axes."""

    metres: float
    scale: float = 1.0
    forward: str = "x"
    up: str = "z"
    mirror: bool = False

    def placed(self, points: Floats) -> Floats:
        """The same points in metres, and in the boat's axes."""
        forward = _AXES[self.forward]
        up = _AXES[self.up]
        if forward @ up:
            raise Unreadable(f"forward is {self.forward} and up is {self.up}", "Name two different axes.")
        return np.asarray(points @ np.column_stack([forward, np.cross(up, forward), up]) * (self.metres * self.scale))


def read_unit(text: str) -> float:
    """The length of that unit, in metres."""
    return factor(text.strip(), "m")


def read_scale(text: str) -> float:
    return read_quantity(text, "", _SCALES).value


def read_coordinate(text: str) -> float:
    return read_quantity(text, "m", (-_LONGEST, _LONGEST)).value


def read_axis(text: str) -> str:
    axis = text.strip().lower().removeprefix("+").replace("−", "-")
    if axis in _AXES:
        return axis
    return read_choice(text[:40], _AXES)


def is_mesh(file: str) -> bool:
    return _format_of(file) in _FORMATS


def _format_of(file: str) -> str:
    return PurePath(file).suffix[1:].lower()


def read_solid(data: bytes, file: str, frame: MeshFrame) -> tuple[Solid, list[str]]:
    """The solid, and notes on what was mended to get it. Raises Unreadable."""
    triangles = frame.placed(_triangles(data, _format_of(file)))
    size = _size_of(triangles)
    if not _SHORTEST <= size <= _LONGEST:
        raise Unreadable(f"the mesh is {significant(size)} m across", "Check its units and scale.")
    if frame.mirror:
        triangles = _with_other_half(triangles, size)
        size = _size_of(triangles)
    shells, notes = shells_of(triangles, size)
    check_shells(shells)
    solid = united(shells)
    overlap = sum(shell.volume for shell in shells) - solid.volume
    if overlap > SEAM * solid.volume:
        volume = f"{significant(overlap, 3)} m^3"
        notes.append(f"its {len(shells)} shells were united, so the {volume} in which they overlap counts once")
    return solid, notes


def _size_of(triangles: Floats) -> float:
    return max(float(np.ptp(triangles[..., axis])) for axis in range(3))


def _triangles(data: bytes, file_format: str) -> Floats:
    if file_format not in _FORMATS:
        raise Unreadable("the name of a mesh must end in .stl, .obj or .ply", _EXPORT)
    triangles = _read_by_trimesh(data, file_format)
    if not len(triangles):
        raise Unreadable("the file holds no triangles: it may be cut short, or hold only curves or surfaces", _EXPORT)
    if len(triangles) > _MOST_TRIANGLES:
        raise Unreadable(f"the mesh has {len(triangles)} triangles", f"Export it with {_MOST_TRIANGLES} or fewer.")
    if not np.isfinite(triangles).all():
        raise Unreadable("a corner of the mesh is not a finite number", _EXPORT)
    return triangles


def _read_by_trimesh(data: bytes, file_format: str) -> Floats:
    trimesh = library("trimesh", "a hull mesh")
    logging.getLogger("trimesh").addHandler(logging.NullHandler())
    try:
        with warnings.catch_warnings(action="ignore"):
            stream = io.BytesIO(data if _is_binary(data, file_format) else _as_ascii(data))
            loaded = trimesh.load(stream, file_type=file_format, process=False, skip_materials=True)
            # These formats have no transforms, so the objects of a scene already stand in their places.
            objects = loaded.geometry.values() if isinstance(loaded, trimesh.Scene) else [loaded]
            meshes = [one for one in objects if isinstance(one, trimesh.Trimesh) and len(one.faces)]
            corners = [mesh.vertices.take(mesh.faces, axis=0) for mesh in meshes]
            return np.asarray(np.concatenate([np.empty((0, 3, 3)), *corners]))
    except Exception:  # trimesh's readers raise whatever they meet
        raise Unreadable(f"the file is damaged, or is not {file_format.upper()}", _EXPORT) from None


def _is_binary(data: bytes, file_format: str) -> bool:
    if file_format == "stl":
        count = int.from_bytes(data[_STL_TITLE:_STL_HEAD], "little")
        return len(data) == _STL_HEAD + _STL_TRIANGLE * count
    return file_format == "ply" and b"format binary" in data[:_PLY_HEAD]


def _as_ascii(data: bytes) -> bytes:
    """The text may be in any encoding, which trimesh would need another library to guess."""
    text = data.decode(detect_encoding(data), "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").encode("ascii", "replace")


def _with_other_half(triangles: Floats, size: float) -> Floats:
    y = triangles[..., 1]
    y[np.abs(y) < _NEAR_CENTRELINE * size] = 0.0  # This moves those corners, so that the two halves meet.
    if y.min() < 0 < y.max():
        span = f"from y {significant(y.min(), 4)} to {significant(y.max(), 4)} m"
        found = f"it is to be mirrored, but lies on both sides of the centreline, {span}"
        raise Unreadable(found, "Mirror only a part that lies to one side of y = 0.")
    half = triangles[y.any(axis=1)]  # Faces that close the half along the centreline are left out.
    if not len(half):
        raise Unreadable("the mesh lies flat on the centreline", _EXPORT)
    other_half = (half * MIRROR)[:, ::-1]
    return np.concatenate([half, other_half])

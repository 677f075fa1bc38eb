"""A mesh file as one solid, in metres and in the boat's axes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.numbers import significant
from .._base.progress import showing_progress
from .._base.words import counted
from .._reading.quantities import read_choice, read_quantity
from .._reading.units import factor
from .booleans import check_shells, united
from .mending import shells_of
from .mesh_formats import EXPORT, format_of, read_content
from .solid import FORWARD, MIRROR, TO_PORT, UP, Solid, region_text
from .surface import SEAM, Repairs

_AXES = {"x": FORWARD, "y": TO_PORT, "z": UP, "-x": -FORWARD, "-y": -TO_PORT, "-z": -UP}
_SHORTEST, _LONGEST = 0.02, 200.0  # metres
_MOST_TRIANGLES = 1_000_000
_SCALES = (1e-4, 1e4)
_NEAR_CENTRELINE = 100 * SEAM
_NOTABLE_WARP = 1e-3  # of the mesh's size, between the two diagonals of a face


@dataclass(frozen=True)
class MeshFrame:
    """How a file is drawn. `metres` is the length of its unit; `forward` and `up` name its axes.

    Where `metres` or `up` is None, the file or its format says it.
    """

    metres: float | None
    scale: float = 1.0
    forward: str = "x"
    up: str | None = None
    mirror: bool = False
    close: bool = False

    def placed(self, points: Floats) -> Floats:
        """The same points in metres, and in the boat's axes."""
        forward = _AXES[self.forward]
        up = _AXES[self.up or "z"]
        if forward @ up:
            raise Unreadable(f"forward is {self.forward} and up is {self.up or 'z'}", "Name two different axes.")
        turned = points @ np.column_stack([forward, np.cross(up, forward), up])
        return np.asarray(turned * ((self.metres or 1.0) * self.scale))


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


def read_solid(data: bytes, file: str, frame: MeshFrame) -> tuple[Solid, Repairs]:
    """The solid, and what was done to get it. Raises Unreadable, or InputError for a line of a table."""
    repairs = Repairs()
    with showing_progress(f"reading {file}"):
        triangles = _placed_triangles(data, file, frame, repairs)
    with showing_progress(f"checking {file}, of {len(triangles)} triangles"):
        return _solid_of(triangles, frame.close, repairs), repairs


def _placed_triangles(data: bytes, file: str, frame: MeshFrame, repairs: Repairs) -> Floats:
    content = read_content(data, file, frame.metres)
    _check_triangles(content.triangles)
    repairs.notes += content.notes
    frame = replace(frame, metres=content.metres)
    if frame.up is None and format_of(file) == "glb":
        frame = replace(frame, up="y")
        repairs.notes.append("y was taken to point up, as is usual in GLB; if not, give --up, or `up` in a boat file")
    triangles = frame.placed(content.triangles)
    size = _size_of(triangles)
    if not _SHORTEST <= size <= _LONGEST:
        raise Unreadable(f"the mesh is {significant(size)} m across", "Check its units and scale.")
    repairs.notes += _notes_on_warp(frame.placed(content.quads), size)
    if frame.mirror or content.is_half:
        return _with_other_half(triangles, size)
    return triangles


def _solid_of(triangles: Floats, close: bool, repairs: Repairs) -> Solid:
    shells = shells_of(triangles, _size_of(triangles), close, repairs)
    check_shells(shells)
    solid = united(shells)
    overlap = sum(shell.volume for shell in shells) - solid.volume
    if overlap > SEAM * solid.volume:
        volume = f"{significant(overlap, 3)} m^3"
        repairs.notes.append(f"its {len(shells)} shells were united, so the {volume} in which they overlap counts once")
    return solid


def _size_of(triangles: Floats) -> float:
    return max(float(np.ptp(triangles[..., axis])) for axis in range(3))


def _check_triangles(triangles: Floats) -> None:
    if not len(triangles):
        found = "the file holds no triangles: it may be cut short, or hold only curves or surfaces"
        raise Unreadable(found, "Export the hull as a mesh, or its surfaces as STEP or IGES.")
    if len(triangles) > _MOST_TRIANGLES:
        raise Unreadable(f"the mesh has {len(triangles)} triangles", f"Export it with {_MOST_TRIANGLES} or fewer.")
    if not np.isfinite(triangles).all():
        raise Unreadable("a corner of the mesh is not a finite number", EXPORT)


def _notes_on_warp(quads: Floats, size: float) -> list[str]:
    """A face whose four corners are not in one plane encloses more or less, by the diagonal that it is split along."""
    a, b, c, d = quads.swapaxes(0, 1)
    normals = np.cross(c - a, d - b)
    six_volumes = np.abs(np.vecdot(normals, b - a))
    is_warped = six_volumes > _NOTABLE_WARP * size * np.linalg.norm(normals, axis=1)
    if not is_warped.any():
        return []
    volume = significant(float(six_volumes[is_warped].sum()) / 6, 2)
    return [
        f"it has {counted(int(is_warped.sum()), 'warped quad')}, {region_text(quads[is_warped].reshape(-1, 3))}, so up "
        f"to {volume} m^3 depends on how they are split; export triangles, or a finer mesh"
    ]


def _with_other_half(triangles: Floats, size: float) -> Floats:
    y = triangles[..., 1]
    y[np.abs(y) < _NEAR_CENTRELINE * size] = 0.0  # This moves those corners, so that the two halves meet.
    if y.min() < 0 < y.max():
        span = f"from y {significant(y.min(), 4)} to {significant(y.max(), 4)} m"
        found = f"it is to be mirrored, but lies on both sides of the centreline, {span}"
        raise Unreadable(found, "Mirror only a part that lies to one side of y = 0.")
    half = triangles[y.any(axis=1)]  # Faces that close the half along the centreline are left out.
    if not len(half):
        raise Unreadable("the mesh lies flat on the centreline", "Check which axes are forward and up.")
    other_half = (half * MIRROR)[:, ::-1]
    return np.concatenate([half, other_half])

"""The formats that a hull comes in, each read as loose triangles in the file's own axes."""

from __future__ import annotations

import gzip
import io
import logging
import warnings
import zipfile
import zlib
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import PurePath
from typing import Any

import numpy as np

from .._base.curve import Floats
from .._base.errors import Unreadable
from .._base.extras import library
from .._reading import limits
from .._reading.offsets import read_offsets
from .._reading.text import detect_encoding
from .._reading.units import factor
from . import cad
from .lofting import lofted

MESH_BYTES = 200 * limits.MEGABYTE
FORMAT_NAMES = "STL, OBJ, PLY, GLB, 3MF, STEP or IGES"
EXPORT = f"Export the hull as {FORMAT_NAMES}."

_WITHOUT_UNIT = ("stl", "obj", "ply")
_CAD = {"step": cad.STEP, "stp": cad.STEP, "iges": cad.IGES, "igs": cad.IGES}
_MESHES = (*_WITHOUT_UNIT, "glb", "3mf", *_CAD)
_TABLES = ("csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods")
_NOT_READ = {
    "3dm": "Rhino 3DM",
    "3ds": "3D Studio",
    "blend": "Blender",
    "brep": "OpenCASCADE BREP",
    "catpart": "CATIA",
    "dae": "COLLADA",
    "dwg": "AutoCAD DWG",
    "dxf": "AutoCAD DXF",
    "f3d": "Fusion",
    "fbm": "DELFTship or FREE!ship",
    "fbx": "FBX",
    "fcstd": "FreeCAD",
    "gdf": "WAMIT",
    "gf": "GHS",
    "gltf": "glTF in several files",
    "ipt": "Inventor",
    "msd": "Maxsurf",
    "msh": "Gmsh",
    "off": "OFF",
    "sat": "ACIS",
    "skp": "SketchUp",
    "sldasm": "SolidWorks",
    "sldprt": "SolidWorks",
    "usdz": "USD",
    "vrml": "VRML",
    "vtk": "VTK",
    "vtp": "VTK",
    "wrl": "VRML",
    "wrz": "VRML",
    "x3d": "X3D",
    "x_b": "Parasolid",
    "x_t": "Parasolid",
}

_METRES_IN_3MF = {"micron": 1e-6, "millimeter": 0.001, "centimeter": 0.01, "inch": 0.0254, "foot": 0.3048, "meter": 1.0}

# The layout of binary files, in bytes
_STL_TITLE = 80
_STL_HEAD = _STL_TITLE + 4  # The title is followed by the number of triangles.
_STL_TRIANGLE = 50
_PLY_HEAD_END = b"end_header"


@dataclass(frozen=True)
class MeshContent:
    """`metres` is the length of the unit of `triangles`. `quads` holds the faces that were drawn with four corners."""

    triangles: Floats
    metres: float
    quads: Floats = field(default_factory=lambda: np.empty((0, 4, 3)))
    notes: tuple[str, ...] = ()
    is_half: bool = False


def format_of(file: str) -> str:
    return PurePath(file.lower().removesuffix(".gz")).suffix[1:]


def is_mesh(file: str) -> bool:
    """By its name. That may be of a format that is not read. A table of offsets is known only by its content."""
    return format_of(file) in _MESHES or format_of(file) in _NOT_READ


def needs_unit(file: str) -> bool:
    return format_of(file) in _WITHOUT_UNIT


def check_format(file: str) -> None:
    suffix = format_of(file)
    if suffix in _NOT_READ:
        raise Unreadable(f"its format, {_NOT_READ[suffix]}, is not read", EXPORT)
    if suffix not in _MESHES and suffix not in _TABLES:
        found = "its name does not end as that of a mesh or a table of offsets does, such as in .stl or .csv"
        raise Unreadable(found, EXPORT)


def read_content(data: bytes, file: str, metres: float | None) -> MeshContent:
    """`metres` is the unit that the user gave, if any. Raises Unreadable, or InputError for a line of a table."""
    check_format(file)
    suffix = format_of(file)
    if file.lower().endswith(".gz"):
        data = _unzipped(data)
    if suffix in _TABLES:
        return _from_offsets(data, file, metres)
    if suffix in _CAD:
        _check_unit(cad.stated_unit(data, _CAD[suffix]), metres)
        return MeshContent(cad.triangulated(data, _CAD[suffix], lambda glb: _triangles_of(_scene(glb, "glb"))), 1.0)
    if suffix == "3mf":
        return _from_3mf(data, metres)
    if suffix == "glb":
        return _from_glb(data, metres)
    if metres is None:
        raise Unreadable("its unit is not stated", "Give --mesh-units, or `units` in a boat file.")
    return {"stl": _from_stl, "obj": _from_obj, "ply": _from_ply}[suffix](data, metres)


def _damaged(suffix: str) -> Unreadable:
    return Unreadable(f"the file is damaged, or is not {suffix.upper()}", "Export it again, or check its name.")


def _check_unpacked_size(size: int) -> None:
    if size > MESH_BYTES:
        found = f"it unpacks to more than the limit of {MESH_BYTES // limits.MEGABYTE} MB"
        raise Unreadable(found, "Export a coarser mesh, of the hull alone.")


def _unzipped(data: bytes) -> bytes:
    try:
        unpacked = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MESH_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise _damaged("gzip") from None
    _check_unpacked_size(len(unpacked))
    return unpacked


def _check_unit(stated: float | None, given: float | None) -> None:
    if stated is None or given is None or np.isclose(stated, given):
        return
    names = [name for name in ("mm", "cm", "m", "in", "ft") if np.isclose(factor(name, "m"), stated)]
    found = f"the file states its own unit, {''.join(names) or 'which differs'}, and another was given"
    raise Unreadable(found, "Give no unit for this file. To change its size, give a scale.")


def _from_offsets(data: bytes, file: str, metres: float | None) -> MeshContent:
    table = read_offsets(data, file, metres)
    note = (
        f"it was lofted with straight lines through {len(table.stations)} stations, and flat from the lowest offset "
        "of each to the centreline"
    )
    return MeshContent(lofted(table), 1.0, notes=(*dict.fromkeys(table.notes), note), is_half=True)


def _from_stl(data: bytes, metres: float) -> MeshContent:
    count = int.from_bytes(data[_STL_TITLE:_STL_HEAD], "little")
    length = _STL_HEAD + _STL_TRIANGLE * count
    if len(data) == length:
        return MeshContent(_triangles_of(_scene(data, "stl")), metres)
    if count == 0 or len(data) < length or data.startswith((b"\xff\xfe", b"\xfe\xff")):
        return MeshContent(_triangles_of(_scene(_as_ascii(data), "stl")), metres)
    note = f"the {len(data) - length} bytes after its {count} triangles were passed over"
    return MeshContent(_triangles_of(_scene(data[:length], "stl")), metres, notes=(note,))


def _from_obj(data: bytes, metres: float) -> MeshContent:
    """trimesh misreads tabs, and negative numbers in any object but the last."""
    vertices: list[list[bytes]] = []
    triangles: list[tuple[int, int, int]] = []
    quads = []
    try:
        for line in _as_ascii(data).replace(b"\\\n", b" ").split(b"\n"):
            keyword, *values = line.partition(b"#")[0].split() or [b""]
            if keyword == b"v":
                vertices.append(values[:3])
            elif keyword == b"f":
                corners = [_obj_corner(value, len(vertices)) for value in values]
                triangles += [(corners[0], one, other) for one, other in pairwise(corners[1:])]
                if len(corners) == 4:
                    quads.append(corners)
        points = np.array(vertices, float).reshape(len(vertices), 3)
        faces = np.array(triangles, np.intp).reshape(-1, 3)
        return MeshContent(points[faces], metres, points[np.array(quads, np.intp).reshape(-1, 4)])
    except (ValueError, IndexError, OverflowError):
        raise _damaged("obj") from None


def _obj_corner(text: bytes, count_so_far: int) -> int:
    """Corners are counted from 1, or backwards from the latest."""
    number = int(text.partition(b"/")[0])
    if number == 0 or number < -count_so_far:
        raise ValueError
    return number - 1 if number > 0 else count_so_far + number


def _from_ply(data: bytes, metres: float) -> MeshContent:
    head, end, body = data.partition(_PLY_HEAD_END)
    if b"format binary" in head:
        scene = _scene(head.decode("latin-1").encode("ascii", "replace") + end + body, "ply")
    else:
        scene = _scene(_as_ascii(data), "ply")
    quads = [_quads_of_ply(mesh) for mesh in scene.geometry.values()]
    return MeshContent(_triangles_of(scene), metres, np.concatenate([np.empty((0, 4, 3)), *quads]))


def _quads_of_ply(mesh: Any) -> Floats:
    """trimesh has split them, but keeps the file's own lists. Those of a binary file come with their lengths."""
    try:
        lists = mesh.metadata["_ply_raw"]["face"]["data"]
        names = lists if isinstance(lists, dict) else lists.dtype.names
        faces = lists["vertex_indices" if "vertex_indices" in names else "vertex_index"]
        if faces.dtype.names:
            faces = faces["f1"]
        quads = np.array([face for face in faces if len(face) == 4], np.intp).reshape(-1, 4)
        return np.asarray(mesh.vertices)[quads]
    except (KeyError, IndexError, TypeError, ValueError):
        return np.empty((0, 4, 3))


def _from_glb(data: bytes, metres: float | None) -> MeshContent:
    if b"KHR_draco_mesh_compression" in data or b"EXT_meshopt_compression" in data:
        raise Unreadable("its triangles are compressed", "Export it again without Draco or meshopt compression.")
    # glTF is meant to be in metres, but many programs write their own unit into it.
    return MeshContent(_triangles_of(_scene(data, "glb")), metres or 1.0)


def _from_3mf(data: bytes, metres: float | None) -> MeshContent:
    library("lxml", "reading 3MF", instead="export the hull as STL")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_unpacked_size(sum(member.file_size for member in archive.infolist()))
    except zipfile.BadZipFile:
        raise _damaged("3mf") from None
    scene = _scene(data, "3mf")
    unit = next((mesh.units for mesh in scene.geometry.values()), None) or "millimeter"
    unit = unit.removesuffix("s")  # trimesh's default is in the plural.
    if unit not in _METRES_IN_3MF:
        raise _damaged("3mf")
    _check_unit(_METRES_IN_3MF[unit], metres)
    return MeshContent(_triangles_of(scene), _METRES_IN_3MF[unit])


def _scene(data: bytes, suffix: str) -> Any:
    """The library is optional, so its types cannot be imported."""
    trimesh = library("trimesh", "a hull mesh")
    logging.getLogger("trimesh").addHandler(logging.NullHandler())
    try:
        with warnings.catch_warnings(action="ignore"):
            loaded = trimesh.load(io.BytesIO(data), file_type=suffix, process=False, skip_materials=True)
            return loaded if isinstance(loaded, trimesh.Scene) else trimesh.Scene([loaded])
    except Exception:  # trimesh's readers raise whatever they meet
        raise _damaged(suffix) from None


def _triangles_of(scene: Any) -> Floats:
    """Each object, wherever the scene places it."""
    found = [np.empty((0, 3, 3))]
    for node in scene.graph.nodes_geometry:
        transform, name = scene.graph[node]
        mesh = scene.geometry.get(name)
        if not len(getattr(mesh, "faces", ())):
            continue
        points = np.asarray(mesh.vertices)
        if mesh.faces.max() >= len(points):
            raise _damaged("a mesh")
        if not np.array_equal(transform, np.eye(4)):
            points = points @ transform[:3, :3].T + transform[:3, 3]
        found.append(points.take(mesh.faces, axis=0))
    return np.concatenate(found)


def _as_ascii(data: bytes) -> bytes:
    """The text may be in any encoding, which trimesh would need another library to guess."""
    text = data.decode(detect_encoding(data), "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").encode("ascii", "replace")

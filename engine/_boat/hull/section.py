"""Reading the `hull` section of a boat file, and the positions of the items of its lists."""

from __future__ import annotations

from collections.abc import Callable, Collection
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

import numpy as np

from ..._base.curve import Floats
from ..._base.errors import InputError, Problem, Unreadable, did_you_mean, located
from ..._base.numbers import decimals, significant
from ..._hydrostatics.hull import Hull
from ..._hydrostatics.mesh_files import MeshFrame, read_axis, read_coordinate, read_scale, read_unit
from ..._hydrostatics.mesh_formats import FORMAT_NAMES, MESH_BYTES, needs_unit
from ..._hydrostatics.solid import Solid, point_text
from ..._reading import entries
from ..._reading.blanks import is_blank, is_none
from ..._reading.nodes import Mapping, Node, Sequence, Text
from ..._reading.quantities import read_truth
from ..._ruleset.model import Rulebook
from ..layout import CENTRES, HULL, HULL_KEYS, PART_KEYS, POSITION, item_label, single_value
from .assembly import Assembly, Meshes, MeshFile, MeshGroup, assemble, file_error
from .feeds import lists_with_positions, own_and_shipped_roles
from .measures import NO_POINTS

Setting = TypeVar("Setting")
ReadFile: TypeAlias = Callable[[str, int], bytes]
"""Gives the bytes of a file that the boat file names, if there are no more than so many."""
Positions: TypeAlias = dict[str, dict[str, Floats]]
"""The points of each item, by the name of its list and its own. An item without a position has no points."""

_LOWEST = "lowest"
_MOST_PARTS = 50
_LONGEST_KEY = 60  # characters, in a message
_REACH = np.array([0.1, 0.05, 0.5])  # of the hull's length: how far outside it a point may lie, along each axis
_ROUNDED_BOTTOM = 0.001  # of the hull's length: how far below the mesh a typed bottom may lie
_NEEDED = {
    "mesh": f"Name the file of the hull, in {FORMAT_NAMES}, or its table of offsets.",
    "canoe_bottom": (
        f"Write `{_LOWEST}` if the main mesh has no keel or skeg, or else the z of the canoe body's bottom."
    ),
}


@dataclass(frozen=True)
class HullSection:
    """It does not depend on the rules, so one serves every assessment of a boat.

    `root` is the whole boat file, and `entry` its section. `files` names the meshes that give or take buoyancy.
    `centres` holds the centres of gravity that are typed as points, and `left_out` the keys not to be measured.
    """

    root: Mapping
    entry: Mapping
    files: str
    assembly: Assembly
    hull: Hull
    centres: dict[str, Floats]
    left_out: tuple[str, ...]


def read_section(root: Mapping, read_file: ReadFile) -> HullSection:
    """Raises InputError."""
    return _SectionReader(root, read_file).section()


def read_for_rules(section: HullSection, book: Rulebook) -> Positions:
    """Reads and checks what depends on the rules: the items' positions, and `leave_out`. Raises InputError."""
    positions = {name: _positions_in(section, name) for name in sorted(lists_with_positions(book.hull))}
    for key in section.left_out:
        if not any(feed.key == key for roles in own_and_shipped_roles(book) for feed in roles.measured):
            found = f"{key[:_LONGEST_KEY]} is not measured on a mesh"
            remedy = _choose_from(key, [feed.key for feed in book.hull.measured])
            raise InputError(Problem(section.entry["leave_out"].where, f"{HULL}.leave_out", found, remedy))
    return positions


def _positions_in(section: HullSection, list_name: str) -> dict[str, Floats]:
    positions = {}
    for number, item in enumerate(entries.items(section.root, list_name), start=1):
        label = item_label(item, number)
        node = item.get(POSITION) if isinstance(item, Mapping) else None
        if node is None or is_blank(node):
            positions[label] = NO_POINTS
            continue
        with located(node.where, f"{list_name}.{label[:_LONGEST_KEY]}.{POSITION}"):
            positions[label] = _read_points(node, section.hull.solid)
    return positions


class _SectionReader:
    def __init__(self, root: Mapping, read_file: ReadFile) -> None:
        self.root = root
        self.read_file = read_file
        self.entry = _filled_keys(entries.as_mapping(root[HULL], "mesh"), HULL_KEYS, HULL)

    def at(self, key: str) -> AbstractContextManager[None]:
        return located(self.entry.where_of(key), f"{HULL}.{key}")

    def section(self) -> HullSection:
        self.check_needed_keys()
        meshes = self.meshes()
        assembly = assemble(meshes)
        solid = assembly.solid
        hull = Hull(assembly.body, solid, assembly.exposed, self.bottom(assembly.body), self.stem_head(solid))
        files = ", ".join(file.name for group in (meshes.main, meshes.added, meshes.subtracted) for file in group.files)
        return HullSection(self.root, self.entry, files, assembly, hull, self.centres(solid), self.left_out())

    def check_needed_keys(self) -> None:
        problems = [
            Problem(self.entry.where, f"{HULL}.{key}", "this is needed", remedy)
            for key, remedy in _NEEDED.items()
            if key not in self.entry
        ]
        if problems:
            raise InputError(*problems)

    def meshes(self) -> Meshes:
        main = self.mesh_group("mesh")
        if not main.files:
            raise InputError(Problem(main.where, main.key, "no file is named", _NEEDED["mesh"]))
        added = self.mesh_group("add")
        subtracted = self.mesh_group("subtract")
        windage_only = self.mesh_group("windage_only") if "windage_only" in self.entry else None
        return Meshes(main, added, subtracted, windage_only)

    def mesh_group(self, key: str) -> MeshGroup:
        path = f"{HULL}.{key}"
        where = self.entry.where_of(key)
        node = self.entry.get(key)
        if node is None or (isinstance(node, Text) and is_none(node)):
            return MeshGroup(path, where, [])
        parts = _one_or_several(node)
        if len(parts) > _MOST_PARTS:
            found = f"there are more than {_MOST_PARTS} parts"
            raise InputError(Problem(where, path, found, "Export several in one file."))
        return MeshGroup(path, where, [self.mesh_file(part, path) for part in parts])

    def mesh_file(self, node: Node, path: str) -> MeshFile:
        part = _filled_keys(entries.as_mapping(node, "file"), PART_KEYS, path)
        with located(part.where, path):
            if "file" not in part:
                raise Unreadable("no file is named", "Write the file's name, or `{file: NAME}` with its other keys.")
            name = single_value(part["file"])
            frame = self.frame(part, path, name)
        try:
            return MeshFile(name, self.read_file(name, MESH_BYTES), frame)
        except InputError as error:
            raise file_error(name, path, error.problems[0].found, error.problems[0].remedy) from None

    def frame(self, part: Mapping, path: str, name: str) -> MeshFrame:
        def setting(key: str, read: Callable[[str], Setting], default: Setting) -> Setting:
            """The part's own, or else that of the whole section."""
            for holder, holder_path in ((part, path), (self.entry, HULL)):
                if key in holder:
                    with located(holder.where_of(key), f"{holder_path}.{key}"):
                        return read(single_value(holder[key]))
            return default

        metres = setting("units", read_unit, None)
        if metres is None and needs_unit(name):
            raise Unreadable(f"the unit of {name} is not stated", f"Add it to `{HULL}`, as in `units: mm`.")
        return MeshFrame(
            metres,
            setting("scale", read_scale, MeshFrame.scale),
            setting("forward", read_axis, MeshFrame.forward),
            setting("up", read_axis, MeshFrame.up),
            setting("mirror", read_truth, MeshFrame.mirror),
            setting("close", read_truth, MeshFrame.close),
        )

    def bottom(self, body: Solid) -> float | None:
        """None stands for the lowest point of the body."""
        remedy = _NEEDED["canoe_bottom"]
        with self.at("canoe_bottom"):
            text = single_value(self.entry["canoe_bottom"])
            if text.strip().lower() == _LOWEST:
                return None
            try:
                z = read_coordinate(text)
            except Unreadable as error:
                raise Unreadable(error.found, remedy) from None
            if not body.low[2] - _ROUNDED_BOTTOM * body.size <= z < body.high[2]:
                span = f"from {decimals(body.low[2], 3)} to {decimals(body.high[2], 3)} m"
                raise Unreadable(f"z {significant(z)} m is not on the main mesh, which runs {span}", remedy)
            return z

    def stem_head(self, solid: Solid) -> Floats | None:
        if "stem_head" not in self.entry:
            return None
        with self.at("stem_head"):
            return _read_point(self.entry["stem_head"], solid)

    def centres(self, solid: Solid) -> dict[str, Floats]:
        if CENTRES not in self.entry:
            return {}
        node = self.entry[CENTRES]
        with self.at(CENTRES):
            if not isinstance(node, Mapping):
                raise Unreadable("this must name conditions", "Write as in `minimum_operating: [5.2, 0, 0.1]`.")
        centres = {}
        for condition, point in node.items():
            with located(point.where, f"{HULL}.{CENTRES}.{condition[:_LONGEST_KEY]}"):
                centres[str(condition)] = _read_point(point, solid)
        return centres

    def left_out(self) -> tuple[str, ...]:
        if "leave_out" not in self.entry:
            return ()
        with self.at("leave_out"):
            return tuple(str(single_value(key)) for key in _one_or_several(self.entry["leave_out"]))


def _filled_keys(entry: Mapping, known: Collection[str], path: str) -> Mapping:
    """The entry without the keys that are left blank. Raises InputError for any that is not `known`."""
    problems = [
        Problem(entry.where_of(key), f"{path}.{key[:_LONGEST_KEY]}", "unknown key", _choose_from(key, known))
        for key in entry
        if key not in known
    ]
    if problems:
        raise InputError(*problems)
    return Mapping({key: value for key, value in entry.items() if not is_blank(value)}, entry.where)


def _choose_from(key: str, known: Collection[str]) -> str:
    return did_you_mean(key, known) or f"Use {', '.join(known)}."


def _one_or_several(node: Node) -> list[Node]:
    return node if isinstance(node, Sequence) else [node]


def _read_points(node: Node, solid: Solid) -> Floats:
    """One point, or a list of them."""
    if isinstance(node, Sequence) and node and isinstance(node[0], Sequence):
        return np.array([_read_point(point, solid) for point in node])
    return np.array([_read_point(node, solid)])


def _read_point(node: Node, solid: Solid) -> Floats:
    """It must be on or near the hull. Raises Unreadable."""
    if not isinstance(node, Sequence) or len(node) != 3:
        raise Unreadable("this is not a point", "Write [x, y, z] in metres: x forward, y to port and z up.")
    point = np.array([read_coordinate(single_value(coordinate)) for coordinate in node])
    reach = solid.extent / 2 + _REACH * solid.size
    if (np.abs(point - solid.middle) > reach).any():
        raise Unreadable(f"{point_text(point)} is far from the hull", solid.how_to_place())
    return point

"""The `hull` section of a boat file, and the positions of the items of its lists."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field, replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ..._base.curve import Floats
from ..._base.errors import InputError, Problem, Unreadable, Where, did_you_mean
from ..._hydrostatics.booleans import gap_between, united, without
from ..._hydrostatics.hull import Hull
from ..._hydrostatics.measures import Loading
from ..._hydrostatics.mending import SEAM
from ..._hydrostatics.mesh_files import MESH_BYTES, Frame, read_axis, read_coordinate, read_scale, read_solid, read_unit
from ..._hydrostatics.solid import Solid, place
from ..._reading import entries
from ..._reading.blanks import is_blank, is_none
from ..._reading.nodes import Mapping, Node, Sequence, Text
from ..._reading.quantities import read_truth
from ..._ruleset.model import Rulebook
from ..binding import single
from ..boat import BoatFile
from ..layout import CENTRES, HULL, HULL_KEYS, PART_KEYS, POSITION, item_label
from .feeds import lists_with_positions, own_and_shipped_roles

LOWEST = "lowest"
NO_POINTS: Floats = np.empty((0, 3))

_MOST_PARTS = 50
_WIDEST_GAP = 0.01  # of the hull's length, between a part and the rest
_REACH = np.array([0.1, 0.05, 0.5])  # of the hull's length: how far outside it a point may lie, along each axis
_FRAME: dict[str, tuple[str, Callable[[str], Any]]] = {
    "units": ("metres", read_unit),
    "scale": ("scale", read_scale),
    "forward": ("forward", read_axis),
    "up": ("up", read_axis),
    "mirror": ("mirror", read_truth),
}
_NEEDED = {
    "mesh": "Name the file of the hull, in STL, OBJ or PLY.",
    "canoe_bottom": f"Write `{LOWEST}` if the main mesh has no keel or skeg, or else the z of the canoe body's bottom.",
}


@dataclass
class Section:
    """It does not depend on the rules, so one serves every assessment of a boat, and keeps the loadings worked out."""

    hull: Hull
    node: Mapping
    files: str
    centres: dict[str, Floats]
    points: dict[str, dict[str, Floats]]
    left_out: tuple[str, ...]
    notes: list[str]
    loadings: dict[tuple[str, ...], Loading] = field(default_factory=dict)


@contextmanager
def located(where: Where, key: str) -> Iterator[None]:
    try:
        yield
    except Unreadable as error:
        raise InputError(error.at(where, key)) from None


_SECTIONS: WeakKeyDictionary[BoatFile, Section] = WeakKeyDictionary()


def section_of(boat: BoatFile, book: Rulebook) -> Section:
    """It is read once for each boat, since its meshes are slow to read and to float."""
    if boat not in _SECTIONS:
        _SECTIONS[boat] = _Reader(boat).section()
    section = _SECTIONS[boat]
    for name in sorted(lists_with_positions(book.hull) - section.points.keys()):
        section.points[name] = _points_of_items(boat, name, section.hull.solid)
    _check_left_out(section, book)
    return section


def _points(node: Node, solid: Solid) -> Floats:
    """One point or a list of them, each on or near the hull. Raises Unreadable."""
    several = isinstance(node, Sequence) and bool(node) and isinstance(node[0], Sequence)
    points = np.array([_point(item) for item in (node if several and isinstance(node, Sequence) else [node])])
    if (far := (np.abs(points - solid.middle) > solid.extent / 2 + _REACH * solid.size).any(axis=1)).any():
        raise Unreadable(f"{place(points[far][0])} is far from the hull", solid.how_to_place())
    return points


def _point(node: Node) -> list[float]:
    if not (isinstance(node, Sequence) and len(node) == 3):
        raise Unreadable("this is not a point", "Write [x, y, z] in metres: x forward, y to port and z up.")
    return [read_coordinate(single(part)) for part in node]


class _Reader:
    def __init__(self, boat: BoatFile) -> None:
        self.boat = boat
        self.node = self.checked(entries.as_mapping(boat.root[HULL], "mesh"), HULL_KEYS, HULL)
        self.notes: list[str] = []
        self.files: list[str] = []

    def checked(self, node: Mapping, known: dict[str, str], path: str) -> Mapping:
        """Without the keys that are left blank."""
        if stray := [key for key in node if key not in known]:
            raise InputError(
                *(
                    Problem(node.where_of(key), f"{path}.{key[:60]}", "unknown key", _choose_from(key, list(known)))
                    for key in stray
                )
            )
        return Mapping({k: v for k, v in node.items() if not is_blank(v)}, node.where)

    def at(self, key: str) -> AbstractContextManager[None]:
        return located(self.node.where_of(key), f"{HULL}.{key}")

    def section(self) -> Section:
        if lacking := [key for key in _NEEDED if key not in self.node]:
            raise InputError(*(Problem(self.node.where, f"{HULL}.{k}", "this is needed", _NEEDED[k]) for k in lacking))
        with self.at("mesh"):
            if not (pieces := [solid for _, solid in self.parts("mesh")]):
                raise Unreadable("no file is named", _NEEDED["mesh"])
            body = united(pieces)
        hull = Hull(body, self.buoyant(body), bottom=self.bottom(body))
        files = ", ".join(self.files)
        if "windage_only" in self.node:
            with self.at("windage_only"):
                hull = replace(hull, exposed=united([hull.solid, *(s for _, s in self.parts("windage_only"))]))
        if "stem_head" in self.node:
            with self.at("stem_head"):
                hull = replace(hull, stem_head=self.one_point(self.node["stem_head"], hull.solid))
        return Section(hull, self.node, files, self.centres(hull.solid), {}, self.left_out(), self.notes)

    def buoyant(self, body: Solid) -> Solid:
        added, farthest = self.parts("add"), _WIDEST_GAP * body.size
        with self.at("add"):
            solid, loose = united([body, *(part for _, part in added)]), dict(enumerate(added))
            attached = [body]
            for fixed in attached:
                near = [
                    index for index, (_, part) in loose.items() if gap_between(fixed, part, 2 * farthest) <= farthest
                ]
                attached += [loose.pop(index)[1] for index in near]
        for file, part in loose.values():
            raise _misplaced(file, "add", f"{file} does not touch the hull", part)
        whole = solid.volume
        for file, part in self.parts("subtract"):
            with self.at("subtract"):
                before, solid = solid.volume, without(solid, part)
            if before - solid.volume <= SEAM * whole:
                raise _misplaced(file, "subtract", f"{file} takes nothing from the hull", part)
        return solid

    def parts(self, key: str) -> list[tuple[Text, Solid]]:
        node = self.node.get(key)
        if node is None or (isinstance(node, Text) and is_none(node)):
            return []
        with self.at(key):
            if isinstance(node, Sequence) and len(node) > _MOST_PARTS:
                raise Unreadable(f"there are more than {_MOST_PARTS} parts", "Export several in one file.")
        return [self.part(item, f"{HULL}.{key}") for item in (node if isinstance(node, Sequence) else [node])]

    def part(self, node: Node, path: str) -> tuple[Text, Solid]:
        entry = self.checked(entries.as_mapping(node, "file"), PART_KEYS, path)
        stated = {}
        for key, (name, read) in _FRAME.items():
            holder, above = (entry, path) if key in entry else (self.node, HULL)
            if key in holder:
                with located(holder.where_of(key), f"{above}.{key}"):
                    stated[name] = read(single(holder[key]))
        with located(entry.where, path):
            if "file" not in entry:
                raise Unreadable("no file is named", "Write the file's name, or `{file: NAME}` with its other keys.")
            file = single(entry["file"])
            if "metres" not in stated:
                raise Unreadable(f"the unit of {file} is not stated", f"Add it to `{HULL}`, as in `units: mm`.")
        try:
            solid, notes = read_solid(self.boat.attachment(file, MESH_BYTES), file, Frame(**stated))
        except (Unreadable, InputError) as error:
            fault = error.problems[0] if isinstance(error, InputError) else error
            raise InputError(Problem(file.where, path, f"{file}: {fault.found}", fault.remedy)) from None
        self.notes += [f"{file}: {note}" for note in notes]
        self.files.append(file)
        return file, solid

    def bottom(self, body: Solid) -> float | None:
        with self.at("canoe_bottom"):
            if (text := single(self.node["canoe_bottom"])).strip().lower() == LOWEST:
                return None
            try:
                z = read_coordinate(text)
            except Unreadable as error:
                raise Unreadable(error.found, _NEEDED["canoe_bottom"]) from None
            if not body.low[2] - body.size / 1000 <= z < body.high[2]:
                found = f"z {z:g} m is not on the main mesh, which runs from {body.low[2]:.3f} to {body.high[2]:.3f} m"
                raise Unreadable(found, _NEEDED["canoe_bottom"])
            return z

    def one_point(self, node: Node, solid: Solid) -> Floats:
        _point(node)
        point: Floats = _points(node, solid)[0]
        return point

    def centres(self, solid: Solid) -> dict[str, Floats]:
        node = self.node.get(CENTRES, Mapping((), self.node.where))
        with self.at(CENTRES):
            if not isinstance(node, Mapping):
                raise Unreadable("this must name conditions", "Write as in `minimum_operating: [5.2, 0, 0.1]`.")
        centres = {}
        for condition, point in node.items():
            with located(point.where, f"{HULL}.{CENTRES}.{condition[:60]}"):
                centres[str(condition)] = self.one_point(point, solid)
        return centres

    def left_out(self) -> tuple[str, ...]:
        node = self.node.get("leave_out", Sequence((), self.node.where))
        with self.at("leave_out"):
            return tuple(str(single(item)) for item in (node if isinstance(node, Sequence) else [node]))


def _points_of_items(boat: BoatFile, name: str, solid: Solid) -> dict[str, Floats]:
    """By the name of each item in that list. An item without a position has no points."""
    points = {}
    for number, item in enumerate(entries.items(boat.root, name), start=1):
        node, label = item.get(POSITION) if isinstance(item, Mapping) else None, item_label(item, number)
        with located((node or item).where, f"{name}.{label[:80]}.{POSITION}"):
            points[label] = NO_POINTS if node is None or is_blank(node) else _points(node, solid)
    return points


def _check_left_out(section: Section, book: Rulebook) -> None:
    for key in section.left_out:
        if not any(feed.key == key for roles in own_and_shipped_roles(book) for feed in roles.measured):
            remedy = _choose_from(key, [feed.key for feed in book.hull.measured])
            found = f"{key[:60]} is not measured on a mesh"
            raise InputError(Problem(section.node["leave_out"].where, f"{HULL}.leave_out", found, remedy))


def _choose_from(key: str, known: list[str]) -> str:
    return did_you_mean(key, known) or f"Use {', '.join(known)}."


def _misplaced(file: Text, key: str, found: str, part: Solid) -> InputError:
    remedy = f"It runs from {place(part.low)} to {place(part.high)}: check its origin, units and axes."
    return InputError(Problem(file.where, f"{HULL}.{key}", found, remedy))

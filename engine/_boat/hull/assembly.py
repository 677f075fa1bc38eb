"""Putting a hull together from its meshes. That is slow, so the last few hulls are kept, with their loadings."""

from __future__ import annotations

import hashlib
from collections.abc import Hashable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..._base.curve import Floats
from ..._base.errors import InputError, Problem, Unreadable, Where, located
from ..._base.recent import RecentResults
from ..._hydrostatics.booleans import gap_between, united, without
from ..._hydrostatics.doubts import doubts_about_shape, skin_fault
from ..._hydrostatics.hull import Hull, open_deck_of
from ..._hydrostatics.loaded_hull import LoadedHull
from ..._hydrostatics.mesh_files import MeshFrame, read_solid
from ..._hydrostatics.solid import Solid, point_text
from ..._hydrostatics.stability import Stability
from ..._hydrostatics.surface import SEAM, Repairs
from ..._reading.nodes import Text
from .measures import Loading

_WIDEST_GAP = 0.01  # of the hull's length, between a part and the rest
_HULLS_KEPT = 2  # A fine mesh takes hundreds of megabytes.
_LOADINGS_KEPT = 256  # for each hull; enough for a search for the highest centre of gravity


class MeshFile(NamedTuple):
    name: Text
    data: bytes
    frame: MeshFrame


class MeshGroup(NamedTuple):
    """The files that one key of the section names."""

    key: str
    where: Where
    files: list[MeshFile]

    def fingerprint(self) -> Hashable:
        return tuple((str(file.name), hashlib.sha256(file.data).digest(), file.frame) for file in self.files)


class Meshes(NamedTuple):
    """`windage_only` is None if the boat file does not say what else the wind meets."""

    main: MeshGroup
    added: MeshGroup
    subtracted: MeshGroup
    windage_only: MeshGroup | None


class Load(NamedTuple):
    """All that decides how a hull floats and what is measured on it, but the hull itself."""

    mass: float
    density: float
    centre: Floats
    g: float
    greatest_trim: float

    def numbers(self) -> Floats:
        return np.array([self.mass, self.density, *self.centre, self.g, self.greatest_trim])


@dataclass(frozen=True)
class Assembly:
    """The solids of a `Hull`, what was done to their files, and the loadings that they were floated in.

    `sheer` holds the corners round the made-up decks. With a `fault`, the hull must not be floated.
    """

    body: Solid
    solid: Solid
    exposed: Solid | None
    repairs: Repairs
    sheer: Floats
    deck_area: float
    fault: Unreadable | None
    _loadings: RecentResults[Loading]

    def loading(self, hull: Hull, load: Load) -> Loading:
        """`hull` is made of these solids. The same load gives the very same loading, and so the very same curve."""

        def float_afresh() -> Loading:
            stability = Stability(hull.solid, load.mass, load.density, load.centre)
            return Loading(LoadedHull(hull, stability, load.g, load.greatest_trim))

        stem_head = None if hull.stem_head is None else hull.stem_head.tobytes()
        return self._loadings.get((hull.bottom, stem_head, load.numbers().tobytes()), float_afresh)


_ASSEMBLIES: RecentResults[Assembly] = RecentResults(_HULLS_KEPT)


def assemble(meshes: Meshes) -> Assembly:
    """Raises InputError."""
    fingerprints = tuple(None if group is None else group.fingerprint() for group in meshes)
    return _ASSEMBLIES.get(fingerprints, lambda: _HullAssembler().assemble(meshes))


class _HullAssembler:
    def __init__(self) -> None:
        self.repairs = Repairs()

    def assemble(self, meshes: Meshes) -> Assembly:
        body = self.united_with([], meshes.main)
        main_files = ", ".join(file.name for file in meshes.main.files)
        self.repairs.notes += [f"{main_files}: {doubt}" for doubt in doubts_about_shape(body, self.repairs)]
        solid = self.add(body, meshes.added)
        sheer, deck_area = open_deck_of(solid, self.repairs)
        solid = self.subtract(solid, meshes.subtracted)
        exposed = None
        if meshes.windage_only is not None:
            exposed = self.united_with([solid], meshes.windage_only)
        if exposed and self.repairs.lost_outside:
            exposed = None
            self.repairs.notes.append("no windage is measured, since the wind would also meet what was left out")
        return Assembly(
            body, solid, exposed, self.repairs, sheer, deck_area, skin_fault(body), RecentResults(_LOADINGS_KEPT)
        )

    def solids(self, group: MeshGroup, must_be_whole: bool = False) -> dict[Solid, Text]:
        """Each with the name of its file."""
        solids = {}
        for name, data, frame in group.files:
            try:
                solid, repairs = read_solid(data, name, frame)
            except Unreadable as error:
                raise file_error(name, group.key, error.found, error.remedy) from None
            if must_be_whole and repairs.lost_outside:
                found = "a piece of it is open, and without that piece too little would flood"
                raise file_error(name, group.key, found, "Export each part as a closed shell.")
            self.repairs.include(repairs, name)
            solids[solid] = name
        return solids

    def united_with(self, others: list[Solid], group: MeshGroup) -> Solid:
        parts = self.solids(group)
        with located(group.where, group.key):
            return united([*others, *parts])

    def add(self, body: Solid, group: MeshGroup) -> Solid:
        parts = self.solids(group)
        with located(group.where, group.key):
            solid = united([body, *parts])
            loose = _not_attached(body, list(parts))
        if loose:
            raise _misplaced(parts[loose[0]], group.key, "does not touch the hull", loose[0])
        return solid

    def subtract(self, solid: Solid, group: MeshGroup) -> Solid:
        negligible = SEAM * solid.volume
        for part, name in self.solids(group, must_be_whole=True).items():
            with located(group.where, group.key):
                rest = without(solid, part)
            if solid.volume - rest.volume <= negligible:
                raise _misplaced(name, group.key, "takes nothing from the hull", part)
            solid = rest
        return solid


def _not_attached(body: Solid, parts: list[Solid]) -> list[Solid]:
    """A part may be attached through another, as a bulb is through its fin."""
    widest_gap = _WIDEST_GAP * body.size
    loose = parts
    to_follow = [body]
    while to_follow:
        attached = to_follow.pop()
        touching = [part for part in loose if gap_between(attached, part, 2 * widest_gap) <= widest_gap]
        loose = [part for part in loose if part not in touching]
        to_follow += touching
    return loose


def file_error(name: Text, key: str, found: str, remedy: str) -> InputError:
    """A fault in a mesh file, at the line of the boat file that names it."""
    return InputError(Problem(name.where, key, f"{name}: {found}", remedy))


def _misplaced(name: Text, key: str, fault: str, part: Solid) -> InputError:
    remedy = f"It runs from {point_text(part.low)} to {point_text(part.high)}: check its origin, units and axes."
    return InputError(Problem(name.where, key, f"{name} {fault}", remedy))

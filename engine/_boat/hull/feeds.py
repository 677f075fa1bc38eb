"""`rules/hull.yaml`: which key of a boat file each measurement feeds, and which keys the measuring needs."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from ..._hydrostatics.measures import MEASURES, Measure
from ..._reading import entries
from ..._reading.document import read_document
from ..._ruleset import catalogue


@dataclass(frozen=True)
class Feed:
    """The fields are described in the file."""

    key: str
    measure: Measure
    conditions: tuple[str, ...]
    only_if: str
    less: str
    item: tuple[str, ...]
    all_of: str
    heel: str
    leads_to: tuple[str, ...]


@dataclass(frozen=True)
class Feeds:
    """The fields are described in the file."""

    density: str
    greatest_trim: str
    mass: str
    centre_position: str
    centre_height: str
    centre_rests_on: tuple[str, ...]
    heights: tuple[str, ...]
    off_centre: tuple[str, ...]
    size: tuple[str, ...]
    refused: dict[str, str]
    measured: tuple[Feed, ...]

    @property
    def lists_with_positions(self) -> set[str]:
        return {feed.all_of or feed.key.partition(".")[0] for feed in self.measured if feed.measure.needs_points}


@cache
def feeds() -> Feeds:
    root = entries.as_mapping(read_document(catalogue.folder() / "hull.yaml"), "")
    return Feeds(
        density=entries.text(root, "density"),
        greatest_trim=entries.text(root, "greatest_trim"),
        mass=entries.text(root, "mass"),
        centre_position=entries.text(root, "centre_position"),
        centre_height=entries.text(root, "centre_height"),
        centre_rests_on=entries.words(root, "centre_rests_on"),
        heights=entries.words(root, "heights"),
        off_centre=entries.words(root, "off_centre"),
        size=entries.words(root, "size"),
        refused={str(key): entries.text(entry, "why") for key, entry in entries.section(root, "refused", "why")},
        measured=tuple(
            Feed(
                str(key),
                MEASURES[entries.text(entry, "measure")],
                entries.words(entry, "in"),
                entries.text(entry, "only_if"),
                entries.text(entry, "less"),
                entries.words(entry, "item"),
                entries.text(entry, "all_of"),
                entries.text(entry, "heel"),
                entries.words(entry, "leads_to"),
            )
            for key, entry in entries.section(root, "measured", "measure")
        ),
    )

"""Writes mixed.csv: cruisers with cockpits, dayboats and catamarans. They are made up, and say nothing of real boats.

The cruisers are those of generate.py, with a cockpit each. The others are the example boats, each at another scale.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from generate import SEED, synthetic_fleet, write_csv

EXAMPLES = Path(__file__).resolve().parent.parent
CRUISERS, OF_EACH_OTHER_KIND = 30, 10
# The power of the scale that each unit goes with.
POWERS = {"m": 1, "m^2": 2, "m^3": 3, "m^4": 4, "kg": 3}
LISTS = ("openings", "recesses", "buoyancy", "windage", "sail_plans", "escapes", "tanks")
NOT_IN_A_ROW = ("format", "name", "viewing_distance")

Row = dict[str, Any]
random = np.random.RandomState(SEED)


def cells(entry: Any, scale: float, path: str = "") -> Iterator[tuple[str, Any]]:
    """The headings and cells of a boat file."""
    if isinstance(entry, list):
        entry = {item.get("name"): item for item in entry}
    if isinstance(entry, dict):
        for key, value in entry.items():
            if key not in NOT_IN_A_ROW:
                yield from cells(value, scale, path if key == "conditions" else f"{path}.{key}".lstrip("."))
    elif isinstance(entry, bool):
        yield path, "yes" if entry else "no"
    elif isinstance(entry, str) and entry[0].isdigit():
        number, unit = entry.split()
        yield f"{path} [{unit}]", round(float(number) * scale ** POWERS.get(unit, 0), 3)
    else:
        yield path, entry


def scaled(example: str, least: float, greatest: float) -> Row:
    boat = yaml.safe_load((EXAMPLES / example / "boat.yaml").read_text("utf-8"))
    return dict(cells(boat, random.uniform(least, greatest)))


def cockpit(boat: Row, share_of_length: float) -> Row:
    length = share_of_length * boat["L_H [m]"]
    breadth = random.uniform(0.4, 0.75) * boat["B_H [m]"]
    freeboard = boat["maximum_load.F_M [m]"]
    sizes = {"l [m]": length, "b [m]": breadth, "F_A [m]": 0.7 * freeboard, "F_S [m]": freeboard, "F_F [m]": freeboard}
    return {"recesses.cockpit.kind": "quick_draining"} | {
        f"recesses.cockpit.{heading}": round(size, 2) for heading, size in sizes.items()
    }


def cruisers() -> Iterator[Row]:
    columns = synthetic_fleet(CRUISERS)
    del columns["recesses"]
    for number in range(CRUISERS):
        boat = {heading: column[number].item() for heading, column in columns.items()}
        yield boat | cockpit(boat, random.uniform(0.15, 0.25)) | {"name": f"Cruiser {number + 1:02}"}


def open_dayboat() -> Row:
    return scaled("dayboat", 0.96, 1.15)


def decked_dayboat() -> Row:
    boat = open_dayboat() | {"fully_enclosed": "yes", "declarations.openings_have_closures": "yes"}
    del boat["openings.gunwale.kind"]
    boat["openings.hatch.h_D [m]"] = round(1.5 * boat.pop("openings.gunwale.h_D [m]"), 2)
    boat["loaded_arrival.m [kg]"] = round(0.97 * boat["maximum_load.m [kg]"])
    boat["minimum_operating.phi_V [deg]"] = round(random.uniform(70, 82), 1)
    boat["loaded_arrival.phi_V [deg]"] = round(boat["minimum_operating.phi_V [deg]"] + 3, 1)
    boat["loaded_arrival.GM_T [m]"] = round(random.uniform(0.5, 0.9), 2)
    # The waterplane is taken for an ellipse.
    waterplane = math.pi / 64 * 0.9 * boat["L_H [m]"] * (0.8 * boat["B_H [m]"]) ** 3
    boat |= cockpit(boat, random.uniform(0.3, 0.55))
    recess = boat["recesses.cockpit.l [m]"] * boat["recesses.cockpit.b [m]"] ** 3 / 12
    return boat | {"loaded_arrival.SMA_WP [m^4]": round(waterplane, 2), "recesses.cockpit.SMA [m^4]": round(recess, 2)}


def catamaran() -> Row:
    return scaled("catamaran", 0.8, 1.3)


def items_of(boat: Row) -> list[str]:
    """Such as `openings.hatch`, and `sail_plans.reefed.sails.jib`."""
    paths = [heading.split(".") for heading in boat if heading.split(".")[0] in LISTS]
    return [".".join(path[:end]) for path in paths for end in range(2, len(path), 2)]


def mixed_fleet() -> dict[str, Any]:
    boats = list(cruisers())
    for name, make in {"Open dayboat": open_dayboat, "Decked dayboat": decked_dayboat, "Catamaran": catamaran}.items():
        for number in range(1, OF_EACH_OTHER_KIND + 1):
            boat = {heading.replace("m^2", "m2"): cell for heading, cell in make().items()}
            boats.append(boat | {"name": f"{name} {number:02}"})
    items = dict.fromkeys(item for boat in boats for item in items_of(boat))
    for boat in boats:
        # An empty cell is unknown, so a boat has to deny each item that only others have.
        own = items_of(boat)
        boat |= {item: "none" for item in items if item not in own and item.rpartition(".")[0] in (*LISTS, *own)}
    headings = dict.fromkeys(["name", *(heading for boat in boats for heading in boat)])
    return {heading: np.array([boat.get(heading, "") for boat in boats], object) for heading in headings}


if __name__ == "__main__":
    write_csv(mixed_fleet(), Path(__file__).with_name("mixed.csv"))

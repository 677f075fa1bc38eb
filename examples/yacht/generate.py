"""Draws the port half of the example yacht's hull, keel, rudder, coachroof and cockpit, as STL files in metres.

    python generate.py [FOLDER] [--seed N] [--stations N]

The seed varies the lines a little. x runs forward from the transom, y to port, and z up from the design waterline.
"""

from __future__ import annotations

import argparse
import random
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

LENGTH, BEAM, DRAUGHT = 11.0, 3.5, 0.58


def skin(rings: Floats) -> Floats:
    """The triangles between each line of points and the next."""
    a, b, c, d = rings[:-1, :-1], rings[:-1, 1:], rings[1:, 1:], rings[1:, :-1]
    return np.concatenate([np.stack(corners, axis=2).reshape(-1, 3, 3) for corners in ((a, b, c), (a, c, d))])


def capped(rings: Floats) -> Floats:
    """The same, with each end drawn together to a point on the centreline."""
    first, last = (np.broadcast_to(ring[[0, -1]].mean(axis=0), (1, *ring.shape)) for ring in rings[[0, -1]])
    triangles = skin(np.concatenate([first, rings, last]))
    distinct = (triangles != np.roll(triangles, 1, axis=1)).any(axis=2).all(axis=1)
    return np.asarray(triangles[distinct])


def block(bottom: Floats, top: Floats) -> Floats:
    """Half a solid, between two outlines that run aft along the port side."""
    return capped(np.array([bottom, top]))


def half_hull(seed: int = 1, stations: int = 32) -> Floats:
    """It has about `stations` squared triangles."""
    chance = random.Random(seed)
    fullness, stern = 0.75 + 0.1 * chance.random(), 0.72 + 0.08 * chance.random()
    rings = []
    for along in np.linspace(0, 1, stations + 1):
        aft, fore = max(0.4 - along, 0) / 0.4, max(along - 0.4, 0) / 0.6
        breadth = BEAM / 2 * (1 - (1 - stern) * aft**2 - 0.99 * fore**2.2)
        sheer = 1.05 + 0.3 * along**2
        keel = -DRAUGHT * (1 - ((along - 0.49) / 0.44) ** 2)
        turn = np.linspace(0, np.pi / 2, stations // 2)
        power = fullness + 0.5 * fore
        y = [*(breadth * np.sin(turn) ** power), 0.0]
        z = [*(sheer - (sheer - keel) * np.cos(turn).round(12) ** power), sheer + 0.04 * breadth]
        rings.append(np.column_stack([np.full(len(y), along * LENGTH), y, z]))
    return capped(np.array(rings))


def foil(leading_edge: float, chord: float, thickness: float, z: float) -> Floats:
    turn = np.linspace(0, np.pi, 7)
    y = thickness / 2 * np.sin(turn) * (1 + 0.4 * np.cos(turn))
    return np.column_stack([leading_edge - chord * (1 - np.cos(turn)) / 2, y.round(12), np.full(len(turn), z)])


def trapezium(aft: float, fore: float, aft_width: float, fore_width: float, z: float) -> Floats:
    corners = [(fore, 0), (fore, fore_width), (aft, aft_width), (aft, 0)]
    return np.array([(x, width / 2, z) for x, width in corners])


def parts(seed: int = 1, stations: int = 32) -> dict[str, Floats]:
    return {
        "hull": half_hull(seed, stations),
        "keel": block(foil(5.9, 1.3, 0.26, -2.0), foil(6.4, 1.9, 0.24, -0.4)),
        "rudder": block(foil(1.45, 0.35, 0.04, -1.6), foil(1.6, 0.6, 0.08, 0.1)),
        "coachroof": block(trapezium(3.2, 8.0, 2.3, 1.2, 1.0), trapezium(3.3, 7.2, 2.0, 1.1, 1.62)),
        "cockpit": block(trapezium(0.6, 3.0, 1.0, 1.1, 0.55), trapezium(0.5, 3.1, 1.5, 1.7, 1.5)),
    }


def as_stl(triangles: Floats) -> bytes:
    records = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    records["corners"] = triangles.round(6) + 0.0
    return b"righting: example yacht, in metres".ljust(80) + len(records).to_bytes(4, "little") + records.tobytes()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path, default=Path(__file__).parent)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--stations", type=int, default=32)
    arguments = parser.parse_args()
    for name, triangles in parts(arguments.seed, arguments.stations).items():
        (arguments.folder / f"{name}.stl").write_bytes(as_stl(triangles))

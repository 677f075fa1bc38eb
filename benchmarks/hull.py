"""Times the hull solver against navaltoolbox, and prints the table in spec_docs/hulls.md.

    python benchmarks/hull.py [--peer PYTHON]

navaltoolbox is under the AGPL, so keep it in an environment of its own, and name that one's Python as the peer.
Each run is a process of its own. Times are CPU times over all threads, without imports, and the least of the repeats.
"""

from __future__ import annotations

import argparse
import importlib.metadata
import json
import os
import platform
import resource
import runpy
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")

MASS, DENSITY, CENTRE = 6400.0, 1025.0, (5.08, 0.0, -0.06)
LAST_HEEL = 40
STATIONS = (100, 316)  # for 20,000 and 200,000 triangles
REPEATS = 3
PATIENCE = 20.0  # seconds of CPU, after which a step is not repeated


def least_time(work: Callable[[], T]) -> tuple[float, T]:
    times: list[float] = []
    while len(times) < REPEATS and sum(times) < PATIENCE:
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def ours(file: str) -> dict[str, Any]:
    import manifold3d  # noqa: F401
    import numpy as np
    import trimesh  # noqa: F401

    from righting._hydrostatics.mesh_files import MeshFrame, read_solid
    from righting._hydrostatics.solid import Solid
    from righting._hydrostatics.stability import Stability

    reading, (solid, _) = least_time(lambda: read_solid(Path(file).read_bytes(), file, MeshFrame(1.0)))

    def levers(last: int) -> list[float]:
        curve = Stability(Solid(solid.vertices, solid.faces), MASS, DENSITY, np.array(CENTRE), last).curve
        return [curve.at(heel) for heel in range(last + 1)]

    solving, gz = least_time(lambda: levers(LAST_HEEL))
    return {"reading": reading, "solving": solving, "gz": gz, "whole": least_time(lambda: levers(180))[0]}


def peer(file: str) -> dict[str, Any]:
    from navaltoolbox import Hull, StabilityCalculator, Vessel

    heels = [float(heel) for heel in range(LAST_HEEL + 1)]
    reading, vessel = least_time(lambda: Vessel(Hull(file)))
    solving, curve = least_time(lambda: StabilityCalculator(vessel, DENSITY).gz_curve(MASS, CENTRE, heels))
    version = importlib.metadata.version("navaltoolbox")
    return {"reading": reading, "solving": solving, "gz": list(curve.values()), "version": version}


def in_process(python: str, who: str, file: Path) -> Any:
    done = subprocess.run([python, __file__, "--run", who, str(file)], capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{who} failed under {python}:\n{done.stderr}")
    return json.loads(done.stdout)


def write_hull(file: Path, stations: int) -> int:
    """The example yacht's canoe body, more finely drawn."""
    import numpy as np

    yacht = runpy.run_path(str(Path(__file__).parents[1] / "examples" / "yacht" / "generate.py"))
    half = yacht["half_hull"](stations=stations)
    file.write_bytes(yacht["as_stl"](np.concatenate([half, (half * [1, -1, 1])[:, ::-1]])))
    return 2 * len(half)


def column(triangles: int, we: Any, they: Any) -> dict[str, str]:
    name = f"navaltoolbox {they['version']}"
    span = f"0° to {LAST_HEEL}°"
    both = (we["reading"] + we["solving"]) / (they["reading"] + they["solving"])
    gap = max(abs(one - other) for one, other in zip(we["gz"], they["gz"], strict=True))
    return {
        "Triangles": f"{triangles:,}",
        f"{span}, righting": f"{we['solving']:.3f} s",
        f"{span}, {name}": f"{they['solving']:.2f} s",
        "Ratio": f"{we['solving'] / they['solving']:.3f}",
        "Reading and checking, righting": f"{we['reading']:.2f} s",
        f"Reading, {name}": f"{they['reading']:.2f} s",
        "Ratio, with reading": f"{both:.3f}",
        "0° to 180°, righting": f"{we['whole']:.2f} s",
        "Peak memory, righting": f"{we['memory']:.0f} MB",
        f"Greatest difference in GZ, {span}": f"{1000 * gap:.1f} mm",
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--peer", default=sys.executable, metavar="PYTHON", help="a Python that has navaltoolbox")
    parser.add_argument("--run", nargs=2, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.run:
        result = {"righting": ours, "navaltoolbox": peer}[arguments.run[0]](arguments.run[1])
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        print(json.dumps(result | {"memory": peak / 1e6}))
        return
    columns = []
    with tempfile.TemporaryDirectory() as folder:
        for stations in STATIONS:
            file = Path(folder) / "hull.stl"
            triangles = write_hull(file, stations)
            our_run = in_process(sys.executable, "righting", file)
            peer_run = in_process(arguments.peer, "navaltoolbox", file)
            columns.append(column(triangles, our_run, peer_run))
    rows = [[label, *(each[label] for each in columns)] for label in columns[0]]
    for row in (rows[0], ["---", *["---:"] * len(columns)], *rows[1:]):
        print(f"| {' | '.join(row)} |")
    print(f"\nPython {platform.python_version()} on {os.cpu_count()} cores, {platform.machine()}, {platform.system()}.")


if __name__ == "__main__":
    main()

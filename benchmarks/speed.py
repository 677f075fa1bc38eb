"""Prints the table of spec_docs/speed.md. It needs the `bench` extra, Linux or macOS, and 600 MB of temporary files.

Each time is the least of several, with the sides run in turn. The sides must also give the same results.
"""

from __future__ import annotations

import argparse
import csv
import json
import math
import os
import platform
import runpy
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import peers

import righting

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "efbaeb1"
CONDITION = "loaded_arrival"
BOATS = 100_000
CALIBRATED_BOATS = 10_000
GIGABYTE = 1e9
RIGHTING = (sys.executable, "-m", "righting")
CORE_IMPORTS = "import yaml, jsonschema, sympy, networkx, pint; pint.UnitRegistry()"
GENERATOR = ROOT / "examples/fleet/generate.py"

# A process's peak memory starts at that of the one that made it, so a small one does that.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss)
"""


class Line(NamedTuple):
    work: str
    ours: float
    peer: str
    theirs: float
    target: float | None
    unit: str = "s"

    def __str__(self) -> str:
        ratio = self.ours / self.theirs
        scale = 1000 if self.unit == "ms" else 1
        ours, theirs = (f"{figure * scale:.3g} {self.unit}" for figure in (self.ours, self.theirs))
        target = ("", "") if self.target is None else (f"{self.target:g}", "yes" if ratio <= self.target else "**no**")
        return f"| {' | '.join([self.work, ours, self.peer, theirs, f'{ratio:.2f}', *target])} |"


class Bench:
    def __init__(self, folder: Path, cpu: bool) -> None:
        self.folder = folder
        self.cpu = cpu
        self.fleet: dict[str, Any] = runpy.run_path(str(GENERATOR))["synthetic_fleet"](BOATS)
        self.memory = 0.0

    def calls(self, function: Callable[[], object], count: int) -> float:
        clock = time.process_time if self.cpu else time.perf_counter
        start = clock()
        for _ in range(count):
            function()
        return (clock() - start) / count

    def process(self, *command: object, cache: str = "cache") -> float:
        environment = {**os.environ, "XDG_CACHE_HOME": str(self.folder / cache)}
        # Both sides get compiled bytecode, as an installed package has.
        environment |= {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(self.folder / "bytecode")}
        launch = [sys.executable, "-S", "-c", _LAUNCHER, *map(str, command)]
        done = subprocess.run(launch, env=environment, capture_output=True, text=True, check=False)
        if done.returncode:
            raise SystemExit(done.stderr)
        wall, cpu, memory = map(float, done.stdout.split())
        self.memory = memory * (1 if sys.platform == "darwin" else 1024)
        return cpu if self.cpu else wall

    def figures(self) -> dict[str, Any]:
        """The inputs of STIX, as floats. A fleet with an empty cell would have no STIX to compare."""
        keys = {heading.split(" ")[0].removeprefix(f"{CONDITION}."): column for heading, column in self.fleet.items()}
        keys["phi_DC"] = np.full(BOATS, 180.0)
        return {name: np.nan_to_num(keys[name].astype(float), nan=0.3) for name in peers.INPUTS}

    def traced(self) -> Iterator[Line]:
        figures, zen = self.figures(), peers.in_zen()
        row = int(np.argmax((figures["phi_DH"] > 90) & (figures["phi_V"] > 100)))
        boat = {name: float(values[row]) for name, values in figures.items()}

        def ours() -> Any:
            return righting.calculate("STIX", boat).value

        def in_words() -> object:
            return righting.calculate("STIX", boat).working()

        assert math.isclose(ours(), zen(boat), rel_tol=1e-6), (ours(), zen(boat))
        sides = (ours, partial(zen, boat), in_words)
        traced, theirs, printed = least_of(30, *(partial(self.calls, side, 100) for side in sides))
        yield Line("`calculate` STIX for one boat, traced", traced, "zen-engine, traced", theirs, 1, "ms")
        yield Line("The same, with the working as text", printed, "The same, which has no text", theirs, None, "ms")

    def arrays(self) -> Iterator[Line]:
        figures, openfisca = self.figures(), peers.in_openfisca()
        sides = [
            lambda: righting.calculate("STIX", figures).value,
            lambda: openfisca(figures),
            lambda: peers.in_numpy(figures),
        ]
        assert np.allclose(sides[0](), sides[2](), rtol=1e-12, atol=0)
        # Single precision puts a few boats on the other side of a case.
        assert np.isclose(sides[0](), sides[1](), rtol=1e-4).mean() > 0.999
        ours, fisca, plain = least_of(30, *(partial(self.calls, side, 3) for side in sides))
        yield Line("`calculate` STIX for 100,000 boats", ours, "OpenFisca", fisca, 1, "ms")
        yield Line("The same", ours, "Plain numpy", plain, 1.5, "ms")

    def editing(self) -> Iterator[Line]:
        now = self.editing_times(sys.executable, "--openings")
        before = self.editing_times(self.install_release())
        release = f"Commit {RELEASE}"
        yield Line("Set a coefficient, and assess", now["coefficient"], release, before["coefficient"], 0.25, "ms")
        yield Line("Edit a formula in a draft, and assess", now["draft"], release, before["draft"], 0.5, "ms")
        yield Line("`explain` A for the motor cruiser", now["motor"], release, before["motor"], 0.2)
        yield Line("`explain` with 200 failing openings", now["200 openings"], "With 20", now["20 openings"], 12)
        yield Line("The same, each with an angle and an area", now["200 angles"], "With 20", now["20 angles"], 12)

    def editing_times(self, python: str | Path, *flags: str) -> dict[str, float]:
        command = [python, Path(__file__).with_name("editing.py"), *flags, *(["--cpu"] if self.cpu else [])]
        environment = {**os.environ, "XDG_CACHE_HOME": str(self.folder / "cache")}
        done = subprocess.run(command, env=environment, cwd=self.folder, stdout=subprocess.PIPE, check=True)
        times: dict[str, float] = json.loads(done.stdout)
        return times

    def install_release(self) -> Path:
        """The Python of a new environment that has the release, built from this clone's history."""
        home = self.folder / "release"
        subprocess.run([sys.executable, "-m", "venv", home], check=True)
        python = home / "bin" / "python"
        same_numpy = f"numpy=={version('numpy')}"
        subprocess.run([python, "-m", "pip", "install", "-q", f"git+{ROOT.as_uri()}@{RELEASE}", same_numpy], check=True)
        return python

    def assess(self) -> Iterator[Line]:
        command = (*RIGHTING, "assess", ROOT / "examples/sloop/boat.yaml")

        def first_run() -> float:
            shutil.rmtree(self.folder / "empty", ignore_errors=True)
            return self.process(*command, cache="empty")

        imports = partial(self.process, sys.executable, "-c", CORE_IMPORTS)
        warm, cold, theirs = least_of(8, partial(self.process, *command), first_run, imports)
        yield Line("`assess`, whole process", warm, "Importing the five libraries, with pint's registry", theirs, 1)
        yield Line("The same, first run", cold, "The same", theirs, None)

    def fleets(self) -> Iterator[Line]:
        small, large, ours, plain = (self.folder / f"{name}.csv" for name in ("small", "large", "ours", "plain"))
        runpy.run_path(str(GENERATOR))["write_csv"](self.fleet, small)
        head, rows = small.read_bytes().split(b"\n", 1)
        with large.open("wb") as stream:
            stream.writelines([head + b"\n", *[rows] * 10])
        fleet = partial(self.process, *RIGHTING, "fleet", "--out", ours)
        loop = partial(self.process, sys.executable, Path(__file__).with_name("plain_loop.py"), small, plain)
        times = least_of(7, partial(fleet, small), loop)
        for one, other in zip(*map(_verdicts, (ours, plain)), strict=True):
            assert one == other, (one, other)
        yield Line(
            "`fleet`, 100,000 rows, CSV to CSV, every option", times[0], "Plain loop, options 1 and 2", times[1], 0.5
        )
        (called,) = least_of(5, partial(self.calls, partial(righting.fleet, self.fleet, symbols=["STIX"]), 1))
        yield Line("The same boats, as columns to `righting.fleet`", called, "The command", times[0], None)
        (million,) = least_of(3, partial(fleet, large))
        yield Line("`fleet`, 1,000,000 rows", million, "100,000 rows", times[0], 11)
        yield Line("The same, peak memory", self.memory / GIGABYTE, "The limit", 1, 1, "GB")

    def calibration(self) -> Iterator[Line]:
        table = self.folder / "calibrated.csv"
        generator = runpy.run_path(str(GENERATOR))
        generator["write_csv"](generator["synthetic_fleet"](CALIBRATED_BOATS), table)

        def vary(address: str, low: float, high: float) -> Callable[[], object]:
            return partial(righting.calibrate, table, category="A", vary={address: (low, high)}, lose="5%")

        sides = (partial(righting.fleet, table), vary("STIX_R.A", 28, 45), vary("FDS@15.81", 12, 24))
        plain, limit, factor = least_of(9, *(partial(self.calls, side, 1) for side in sides))
        yield Line("`calibrate` a limit, 100 values, 10,000 boats", limit, "`fleet` of those boats", plain, 5, "ms")
        yield Line("The same, a number within STIX", factor, "The same", plain, 5, "ms")


def _verdicts(path: Path) -> Iterator[tuple[str, ...]]:
    with path.open(encoding="utf-8-sig", newline="") as stream:
        yield from ((row["name"], row["category"], row["option"]) for row in csv.DictReader(stream))


def least_of(rounds: int, *timings: Callable[[], float]) -> list[float]:
    return [min(times) for times in zip(*([timing() for timing in timings] for _ in range(rounds)), strict=True)]


def main() -> None:
    parts = ("traced", "arrays", "editing", "assess", "fleets", "calibration")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, action="append")
    parser.add_argument("--cpu", action="store_true", help="count processor time, on a machine that is busy")
    arguments = parser.parse_args()
    print("| Work | `righting` | Against | Its figure | Ratio | Target, at most | Holds |")
    print("| --- | --: | --- | --: | --: | --: | --- |")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), arguments.cpu)
        for part in arguments.only or parts:
            for line in getattr(bench, part)():
                print(line, flush=True)
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "pyarrow", "zen-engine", "openfisca-core"))
    machine = f"{os.cpu_count()} cores, {platform.system()} on {platform.machine()}"
    clock = "Processor" if arguments.cpu else "Elapsed"
    print(f"\n{clock} time; {machine}; Python {platform.python_version()}, {libraries}.")


if __name__ == "__main__":
    main()

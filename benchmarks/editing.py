"""Times the work of someone who edits and asks again, in a warm process. It prints the seconds as JSON.

It uses only the public API, so `speed.py` runs the same script under this version and under a release.
"""

from __future__ import annotations

import itertools
import json
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import yaml

import righting

RULES = "iso12217-2:2015"
DRAFT = """\
format: 1
id: draft
extends: {rules}
rules: {{"6.6.2": {{quantities: {{FDS: {{formula: A_GZ / ({number} * sqrt(L_H))}}}}}}}}
"""


def least_time(work: Callable[[], object], rounds: int, clock: Callable[[], float]) -> float:
    work()  # This warms the process.
    times = []
    for _ in range(rounds):
        start = clock()
        work()
        times.append(clock() - start)
    return min(times)


def with_low_openings(sloop: Path, count: int) -> Path:
    boat = yaml.safe_load(sloop.read_text("utf-8"))
    boat["openings"] = [{"name": f"vent {number}", "h_D": 0.3 + number / 1000} for number in range(count)]
    path = sloop.with_name(f"openings-{count}.yaml")
    path.write_text(yaml.safe_dump(boat), "utf-8")
    return path


def with_early_flooding(sloop: Path, count: int) -> Path:
    """Each opening has an angle and an area, so the rules compare them pair by pair. Each fails by height or angle."""
    boat = yaml.safe_load(sloop.read_text("utf-8"))
    for condition in boat["conditions"].values():
        condition.pop("phi_D", None)
        condition.pop("phi_DA", None)
    boat["openings"] = []
    for number in range(count):
        height, angle = (0.3, 60) if number % 2 else (1.5, 20)
        figures = {"h_D": height + number / 1000, "phi_D": angle + number / 20, "clear_area": 2000 + number}
        boat["openings"].append({"name": f"vent {number}", **figures})
    path = sloop.with_name(f"angles-{count}.yaml")
    path.write_text(yaml.safe_dump(boat), "utf-8")
    return path


def timings(folder: Path, clock: Callable[[], float], with_openings: bool) -> dict[str, float]:
    sloop = righting.new("sloop", folder / "sloop")
    motor = righting.new("motor", folder / "motor")
    # Each round has a number of its own, so that no answer can be remembered whole.
    rounds = itertools.count(1)

    def set_coefficient() -> None:
        assert righting.assess(sloop, settings={"STIX_R.A": 32 + next(rounds) / 100}).category == "A"

    def edit_draft() -> None:
        draft = folder / "draft.yaml"
        draft.write_text(DRAFT.format(rules=RULES, number=15 + next(rounds) / 100), "utf-8")
        assert righting.assess(sloop, draft).category == "A"

    def explain(boat: Path) -> Callable[[], str]:
        return lambda: str(righting.explain(righting.assess(boat), "A"))

    times = {
        "coefficient": least_time(set_coefficient, 30, clock),
        "draft": least_time(edit_draft, 20, clock),
        "motor": least_time(explain(motor), 8, clock),
    }
    if with_openings:
        times["20 openings"] = least_time(explain(with_low_openings(sloop, 20)), 3, clock)
        times["200 openings"] = least_time(explain(with_low_openings(sloop, 200)), 1, clock)
        times["20 angles"] = least_time(explain(with_early_flooding(sloop, 20)), 3, clock)
        times["200 angles"] = least_time(explain(with_early_flooding(sloop, 200)), 1, clock)
    return times


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        clock = time.process_time if "--cpu" in sys.argv else time.perf_counter
        print(json.dumps(timings(Path(scratch), clock, with_openings="--openings" in sys.argv)))

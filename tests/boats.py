"""The example boats as plain data, and ways to vary them."""

import copy
from pathlib import Path

import yaml

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
PART_2 = "iso12217-2:2015"
GONE = object()


def example(kind):
    boat = yaml.safe_load((EXAMPLES / kind / "boat.yaml").read_text("utf-8"))
    for condition in boat["conditions"].values():
        if "gz_curve" in condition:
            condition["gz_curve"] = str(EXAMPLES / kind / condition["gz_curve"])
    return boat


def changed(boat, changes):
    """A copy with each dotted path set, or removed if its value is GONE. A number in a path picks an item."""
    boat = copy.deepcopy(boat)
    for path, value in changes.items():
        *steps, last = [int(step) if step.isdigit() else step for step in path.split(".")]
        level = boat
        for step in steps:
            level = level[step] if isinstance(step, int) else level.setdefault(step, {})
        if value is GONE:
            del level[last]
        else:
            level[last] = copy.deepcopy(value)
    return boat


def paths(level, above=""):
    """The dotted path of every key."""
    for key, value in enumerate(level) if isinstance(level, list) else level.items():
        if isinstance(level, dict):
            yield f"{above}{key}"
        if isinstance(value, dict | list):
            yield from paths(value, f"{above}{key}.")


def checks(assessment, **wanted):
    return [check for check in assessment.checks if all(getattr(check, key) == value for key, value in wanted.items())]


def saved(boat, folder, name="boat.yaml"):
    (folder / name).write_text(yaml.safe_dump(boat, sort_keys=False, allow_unicode=True), "utf-8")
    return folder / name


DECLARED = dict.fromkeys(
    [
        "crew_limit_fits_seating",
        "openings_identified",
        "closing_appliances_comply",
        "hull_hatches_high_enough",
        "seacocks_comply",
        "openings_have_closures",
        "water_drains_to_bilge",
        "bilge_pumping_complies",
    ],
    True,
)

# The figures of its curves are typed in, so that a test can put any one of them on a limit.
TYPED_SLOOP = {
    "name": "typed",
    "hull_form": "monohull",
    "fully_enclosed": True,
    "habitable": True,
    "asymmetric_ballast": False,
    "L_H": 12,
    "B_H": 3.8,
    "A_S": 70,
    "L_WL": 10.5,
    "B_WL": 3.2,
    "h_CE": 6.5,
    "h_LP": 0.8,
    "phi_D": 70,
    "phi_DA": 120,
    "phi_DH": 115,
    "phi_DC": "none",
    "conditions": {
        "minimum_operating": {"m": 8000, "phi_V": 126, "A_GZ": 62, "GZ_90": 0.5},
        "loaded_arrival": {"m": 9000, "phi_V": 123, "A_GZ": 58, "GZ_90": 0.46},
        "maximum_load": {"m": 9350, "F_M": 1.1},
    },
    "openings": [{"name": "hatch", "h_D": 1.0}],
    "recesses": [],
    "declarations": DECLARED,
}

"""The boats of passing_boats.yaml, and what each earns."""

import csv
from functools import cache
from pathlib import Path

import yaml
from boats import EXAMPLES, GONE, changed, example

RECIPES = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text("utf-8"))


def with_changes(boat, changes):
    return changed(boat, {path: GONE if value is None else value for path, value in changes.items()})


@cache
def boat_named(name):
    recipe = RECIPES[name]
    boat = boat_named(recipe["from"]) if "from" in recipe else starter(name)
    return with_changes(boat, recipe.get("with", {}))


def starter(name):
    """With its curves as points, so that they can be changed, and with its meshes found from any folder."""
    boat = example(name)
    for condition in boat["conditions"].values():
        if "gz_curve" in condition:
            rows = list(csv.reader(Path(condition["gz_curve"]).read_text("utf-8").splitlines()))
            condition["gz_curve"] = {"points": {float(row[0]): float(row[1]) for row in rows[1:]}}
    if hull := boat.get("hull"):
        hull["mesh"] = str(EXAMPLES / name / hull["mesh"])
        for key in hull.keys() & {"add", "subtract"}:
            hull[key] = [str(EXAMPLES / name / file) for file in hull[key]]
    return boat

"""Every boat of the tests gets the same in a folder, in a table among other boats, and alone."""

import copy
import random
import sys
from functools import cache
from importlib import import_module

import pytest
from agreement import assert_agrees
from boats import EXAMPLES, GONE, ROOT, changed, paths, saved
from fleets import as_row, rows_of, saved_table

import righting

pytestmark = pytest.mark.slow

SYMBOLS = [
    *("L_H", "hull_form", "fully_enclosed", "m_LC"),
    *("minimum_operating.STIX", "loaded_arrival.phi_V", "minimum_operating.phi_D", "maximum_load.m"),
]
FOLDERS = ("assessment", "part1", "part2")


def boats_within(value, label):
    if isinstance(value, dict) and {"L_H", "hull_form"} <= value.keys():
        yield label, value
    elif isinstance(value, dict | list | tuple):
        for key, member in value.items() if isinstance(value, dict) else enumerate(value):
            if key != "given":  # An example of a rule names symbols, and is no boat file.
                yield from boats_within(member, f"{label} {key}")


def boats_of_the_tests():
    """Those of passing_boats.yaml, the starters among them, and each that a test of the rules keeps as a constant."""
    sys.path += [str(ROOT / "tests" / folder) for folder in FOLDERS]
    passing = import_module("passing_boats")
    assert {path.parent.name for path in EXAMPLES.glob("*/boat.yaml")} <= passing.RECIPES.keys()
    yield from ((name, passing.boat_named(name)) for name in passing.RECIPES)
    for path in sorted(path for folder in FOLDERS[1:] for path in (ROOT / "tests" / folder).glob("*.py")):
        constants = {name: value for name, value in vars(import_module(path.stem)).items() if name.isupper()}
        yield from boats_within(constants, path.stem)


def with_keys_left_out(label, boat):
    chance = random.Random(label)
    for _ in range(chance.choice([1, 2, 5])):
        keys = [path for path in paths(boat) if ".points" not in path and not path.startswith(("hull.", "name"))]
        boat = changed(boat, {chance.choice(keys): GONE})
    return boat


@cache
def all_boats():
    found = {repr(boat): (label, boat) for label, boat in boats_of_the_tests()}
    boats = dict(found.values())
    boats |= {f"{label}, with gaps": with_keys_left_out(label, boat) for label, boat in boats.items()}
    centre = {f"conditions.loaded_arrival.{key}": GONE for key in ("LCG", "VCG")}
    boats["yacht without its arrival centre"] = changed(boats["yacht"], centre)
    boats["sloop that is too long"] = changed(boats["sloop"], {"L_H": 25})
    boats["sloop that cannot be"] = changed(boats["typed sloop"], {"conditions.minimum_operating.m": 20000})
    return {label: boat | {"name": label} for label, boat in boats.items()}


def assert_all_agree(rows, files, same_file):
    """Every boat that differs is named, not only the first."""
    differing = {}
    for row, file in zip(rows, files, strict=True):
        try:
            assert_agrees(row, lambda file=file: righting.assess(file), same_file, SYMBOLS)
        except AssertionError as error:
            differing[row["name"]] = str(error)
    assert not differing, "\n\n".join(f"{name}: {why[:900]}" for name, why in differing.items())


def test_the_boats_of_a_folder_agree(tmp_path):
    files = [saved(boat, tmp_path, f"{number:04}.yaml") for number, boat in enumerate(all_boats().values())]
    rows = rows_of(righting.fleet(tmp_path, symbols=SYMBOLS))
    assert_all_agree(rows, files, same_file=True)
    for column in ("error", "notes", "undecided", "out_of_scope", "provisional", "missing", "blocking_margin"):
        assert any(row[column] for row in rows), f"no boat puts {column} to the test"
    (yacht,) = [row for row in rows if row["name"] == "yacht without its arrival centre"]
    assert {f"conditions.loaded_arrival.{key}" for key in ("LCG", "VCG")} <= set(yacht["missing"].split("; "))
    assert "gz_curve" not in yacht["missing"]


def as_a_table_holds_it(level, folder):
    """The same facts, with each curve in a file, and with the items named by their positions."""
    if isinstance(level, list):
        return [as_a_table_holds_it(item, folder) | {"name": f"no {number}"} for number, item in enumerate(level, 1)]
    if not isinstance(level, dict):
        return level
    if "points" not in level:
        return {key: as_a_table_holds_it(value, folder) for key, value in level.items()}
    name = f"curve{len(list(folder.glob('curve*')))}.csv"
    lines = [f"heel [deg],GZ [{level.get('unit', 'm')}]", *(f"{x},{y}" for x, y in level["points"].items())]
    (folder / name).write_text("\n".join(lines))
    return name


def among_others(boats):
    """A row says `none` for each item, and each variant of a condition, that only other boats have."""
    rows = [as_row(boat) for boat in boats]
    items = dict.fromkeys(path for boat in boats for path in item_paths(boat))
    for row, boat in zip(rows, boats, strict=True):
        own = set(item_paths(boat))
        row |= {item: "yes" if item in own else "none" for item in items if item.rpartition(".")[0] in row}
    return rows


def item_paths(level, above=""):
    for key, items in level.items():
        for item in items if isinstance(items, list) else ():
            yield f"{above}{key}.{item['name']}"
            yield from item_paths(item, f"{above}{key}.{item['name']}.")


def test_the_rows_of_a_table_agree(tmp_path):
    boats = [as_a_table_holds_it(copy.deepcopy(boat), tmp_path) for boat in all_boats().values() if "hull" not in boat]
    random.Random(1).shuffle(boats)
    files = [saved(boat, tmp_path, f"{number:04}.yaml") for number, boat in enumerate(boats)]
    table = saved_table(among_others(boats), tmp_path / "fleet.csv")
    assert_all_agree(rows_of(righting.fleet(table, symbols=SYMBOLS)), files, same_file=False)

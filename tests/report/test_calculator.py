"""The sheet Calculator, recalculated by LibreOffice after its inputs are changed."""

import os
import random
import shutil
import subprocess
import sys
from typing import NamedTuple

import numpy as np
import openpyxl
import pytest
from boats import GONE, ROOT, changed, saved
from reading_reports import cells

import righting

sys.path.append(str(ROOT / "tests" / "assessment"))
from passing_boats import RECIPES, boat_named

pytestmark = pytest.mark.slow

SHEET = "Calculator"
WARNING = 8


def first_boat_of_each_option():
    boats = {}
    for name, recipe in RECIPES.items():
        part, _, option = recipe["earns"]
        if part == 2:
            boats.setdefault(option, name)
    assert sorted(boats) == list(range(1, 9))
    return [*boats.values(), "motor"]


BOATS = [*first_boat_of_each_option(), "typed sloop"]


class Trial(NamedTuple):
    """`typed` goes into the cells of those names, and `changes` are the same for the boat file."""

    boat: dict
    typed: dict
    changes: dict


def paths_of(boat):
    """For the defined name of each key of the boat, its conditions and its openings, the path in the file."""
    found = {key: key for key in boat}
    for condition, figures in boat.get("conditions", {}).items():
        found |= {f"{condition}.{key}": f"conditions.{condition}.{key}" for key in figures}
    for number, opening in enumerate(boat.get("openings", [])):
        name = opening["name"].replace(" ", "_")
        found |= {f"openings.{name}.{key}": f"openings.{number}.{key}" for key in opening}
    return {name: path for name, path in found.items() if name != "crew_limit"}


def seeded_trial(name, seed, typed_cells):
    """Three figures move by up to 3 %, 30 % or, with the third seed, are emptied."""
    boat = boat_named(name)
    chance = random.Random(f"{name} {seed}")
    numbers = {name: (path, typed_cells[name]) for name, path in paths_of(boat).items() if name in typed_cells}
    typed, changes = {}, {}
    for cell in chance.sample(sorted(numbers), 1 if seed == 2 else 3):
        path, value = numbers[cell]
        typed[cell] = None if seed == 2 else value * (1 + chance.uniform(-1, 1) * (0.03, 0.3)[seed])
        changes[path] = GONE if seed == 2 else typed[cell]
    return Trial(boat, typed, changes)


def cell_named(book, name):
    ((sheet, address),) = book.defined_names[name].destinations
    return book[sheet][address.replace("$", "")]


def written(boat, path, rules=None):
    assessment = righting.assess(saved(boat, path.parent, f"{path.stem}.yaml"), rules)
    righting.report(assessment, path)
    return assessment


def only_the_calculator(path):
    book = openpyxl.load_workbook(path)
    for name in set(book.sheetnames) - {SHEET}:
        del book[name]
    return book


def save_with(book, typed, path):
    before = {name: cell_named(book, name).value for name in typed}
    for name, value in typed.items():
        cell_named(book, name).value = value
    book.save(path)  # This drops the saved values, so LibreOffice must work each one out.
    for name, value in before.items():
        cell_named(book, name).value = value


def recalculate(folder):
    if not shutil.which("soffice"):
        if os.environ.get("CI"):
            pytest.fail("LibreOffice is not installed")
        pytest.skip("LibreOffice is not installed, so no workbook can be recalculated")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    files = sorted(folder.glob("* changed.xlsx"))
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out", *files],
        check=True,
        capture_output=True,
    )
    return {file.stem: openpyxl.load_workbook(folder / "out" / file.name, data_only=True) for file in files}


def status_of(assessment, route):
    statuses = [one.status for one in assessment.routes if (one.category, one.option) == route]
    return statuses[0] if statuses else "fail"


def figures_of(assessment, route):
    """By defined name: each number of the whole boat or of a condition."""
    for value in assessment.values:
        on_route = value.category in (None, route[0]) and value.option in (None, route[1])
        if on_route and value.item is None and isinstance(value.value, float) and value.value < 1e300:
            yield ".".join(filter(None, [value.condition, value.symbol])), value.value


def about(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-12) if isinstance(expected, float) else expected


def assert_follows(book, assessment, route):
    """A figure may differ only by being unknown, with a warning that a plain number below it is out of date."""
    compared = 0
    for name, expected in [("route.status", status_of(assessment, route)), *figures_of(assessment, route)]:
        name = f"{name}.used" if f"{name}.used" in book.defined_names else name
        if name not in book.defined_names:
            continue
        cell = cell_named(book, name)
        if cell.parent.cell(cell.row, WARNING).value == "out of date":
            assert cell.value == "unknown"
        elif cell.value is not None:
            assert cell.value == about(expected), name
            compared += 1
    assert compared > 20


@pytest.mark.parametrize("name", BOATS)
def test_it_recalculates_to_the_values_and_the_status_of_the_engine(name, tmp_path):
    assessment = written(boat_named(name), tmp_path / "boat.xlsx")
    route = (assessment.category, assessment.option)
    book = only_the_calculator(tmp_path / "boat.xlsx")
    cells = {name: cell_named(book, name) for name in book.defined_names}
    typed_cells = {name: cell.value for name, cell in cells.items() if cell.data_type == "n" and cell.value is not None}
    trials = [seeded_trial(name, seed, typed_cells) for seed in range(3)]
    trials.append(Trial(boat_named(name), {}, {}))
    for number, trial in enumerate(trials):
        save_with(book, trial.typed, tmp_path / f"{number} changed.xlsx")
    books = recalculate(tmp_path)
    for number, trial in enumerate(trials):
        book = books[f"{number} changed"]
        try:
            after = righting.assess(saved(changed(trial.boat, trial.changes), tmp_path), assessment.rules)
        except righting.InputError:
            assert cell_named(book, "route.status").value == "unknown", trial.typed
            continue
        assert_follows(book, after, route)
    # The last trial changes nothing, so every value that was saved with the formulas must come back.
    as_saved = openpyxl.load_workbook(tmp_path / "boat.xlsx", data_only=True)[SHEET]
    for saved_row, row in zip(as_saved.values, book[SHEET].values, strict=True):
        assert [cell or None for cell in row] == [about(cell or None) for cell in saved_row]


DRAFT = """\
format: 1
id: draft
extends: iso12217-2:2015
coefficients: {STIX_R.A: 35}
rules: {"6.6.2": {quantities: {FDS: {formula: A_GZ / (16 * sqrt(L_H))}}}}
"""
HOSTILE = '=HYPERLINK("x")'


@pytest.fixture(scope="module")
def poked(tmp_path_factory):
    """The recalculated workbooks of a few boats, by the name of what was typed into each."""
    folder = tmp_path_factory.mktemp("poked")
    (folder / "draft.yaml").write_text(DRAFT)
    vents = [{"name": f"{HOSTILE} {number}", "h_D": 1 + number / 100} for number in range(20)]
    boats = {
        "sloop": changed(boat_named("sloop"), {"name": HOSTILE, "openings.0.name": HOSTILE}),
        "motor": boat_named("motor"),
        "brochure": changed(
            boat_named("sloop"),
            {
                "conditions.minimum_operating.h_LP": GONE,
                "conditions.minimum_operating.B_WL": GONE,
                "stated": {"minimum_operating": {"STIX": 33.4}},
            },
        ),
        "vents": changed(boat_named("sloop"), {"openings": vents}),
    }
    typed = {
        "sloop": {
            "area": {"minimum_operating.A_GZ": 48, "L_H": 12.25},
            "empty": {"L_H": None},
            "text": {"B_H": "wide"},
            "out of range": {"B_H": -1},
            "impossible": {"minimum_operating.L_WL": 14},
            "limit": {"STIX_R": 39},
            "flooding": {"loaded_arrival.phi_DH": 65},
        },
        "brochure": {"stated": {}, "stated lower": {"minimum_operating.STIX": 31}},
        "motor": {"crew": {"crew_limit": 12}},
        "vents": {"vents": {}, "longer": {"L_H": 11.5}},
    }
    for name, boat in boats.items():
        written(boat, folder / f"{name}.xlsx", folder / "draft.yaml" if name == "sloop" else None)
        book = only_the_calculator(folder / f"{name}.xlsx")
        for trial, figures in typed[name].items():
            save_with(book, figures, folder / f"{trial} changed.xlsx")
    books = {name.removesuffix(" changed"): book for name, book in recalculate(folder).items()}
    return books | {"formulas": openpyxl.load_workbook(folder / "sloop.xlsx")}


def test_a_draft_gives_its_own_formulas_and_limits(poked):
    assert cell_named(poked["area"], "minimum_operating.FDS").value == about(48 / (16 * 3.5))
    assert cell_named(poked["area"], "STIX_R").value == 35
    assert cell_named(poked["limit"], "route.status").value == "fail"


def test_an_empty_input_is_unknown_and_never_zero(poked):
    for name in ("minimum_operating.FDS", "minimum_operating.STIX", "route.status"):
        assert cell_named(poked["empty"], name).value == "unknown"


@pytest.mark.parametrize(
    ("trial", "warning"), [("text", "not allowed"), ("out of range", "not allowed"), ("impossible", "cannot be true")]
)
def test_a_boat_that_would_be_refused_does_not_pass(poked, trial, warning):
    assert cell_named(poked[trial], "route.status").value == "unknown"
    assert warning in [row[WARNING - 1] for row in poked[trial][SHEET].values]


def test_a_lever_is_read_again_at_an_angle_that_is_changed(poked):
    points = boat_named("sloop")["conditions"]["loaded_arrival"]["gz_curve"]["points"]
    expected = np.interp(65, list(points), list(points.values()))
    assert cell_named(poked["flooding"], "loaded_arrival.GZ_D").value == about(float(expected))


@pytest.mark.parametrize("trial", ["crew", "longer"])
def test_a_plain_figure_that_is_out_of_date_proves_nothing(poked, trial):
    status = cell_named(poked[trial], "route.status")
    assert (status.value, status.parent.cell(status.row, WARNING).value) == ("unknown", "out of date")


def test_a_stated_figure_stands_in_as_an_input(poked):
    assert [cell_named(poked[trial], "route.status").value for trial in ("stated", "stated lower")] == ["pass", "fail"]


def test_a_long_list_stands_while_nothing_is_changed(poked):
    assert cell_named(poked["vents"], "route.status").value == "pass"


def test_only_the_calculator_has_formulas_and_none_holds_a_users_text(poked):
    formulas = [cell for cell in cells(poked["formulas"]) if cell.data_type == "f"]
    assert {cell.parent.title for cell in formulas} == {SHEET}
    assert not [cell.value for cell in formulas if "HYPERLINK" in cell.value]
    assert max(len(cell.value) for cell in formulas) < 8192

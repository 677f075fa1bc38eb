"""A curve with a workbook cell that cannot be trusted is unknown, and what has not changed is not read again."""

import datetime
import json
import shutil

import openpyxl
import pytest
from boats import EXAMPLES, PART_2, changed, example, saved
from openpyxl.styles import Font

import righting
from righting._boat.assessing import inputs_of
from righting._boat.boat import read_boat
from righting._boat.layout import layout_of
from righting._ruleset.loading import load, with_coefficients

ARRIVAL = "loaded_arrival"
CURVE_KEY = f"conditions.{ARRIVAL}.gz_curve"
SOUND_CURVE = EXAMPLES / "sloop" / "loaded-arrival.csv"
SLIPS = {
    "struck out": ("font", Font(strike=True), "is struck out. Delete what no longer holds"),
    "not calculated": ("value", "=1/2", "holds a formula whose value was not saved. Open the workbook"),
    "scaled": ("number_format", "0.0,", "shows another number. Give the cell the format General"),
    "date": ("value", datetime.date(2024, 5, 1), "holds a date"),
}


def workbook(folder, cell="B5", attribute="number_format", value="General"):
    curve = righting.gz(SOUND_CURVE)
    book = openpyxl.Workbook()
    for row in [("heel [deg]", "GZ [m]"), *zip(curve.heel, curve.gz, strict=True)]:
        book.active.append(row)
    setattr(book.active[cell], attribute, value)
    book.save(folder / "curve.xlsx")
    return str(folder / "curve.xlsx")


@pytest.mark.slow
def test_a_sound_workbook_gives_the_category(tmp_path):
    assert righting.assess(changed(example("sloop"), {CURVE_KEY: workbook(tmp_path)})).category == "A"


@pytest.mark.parametrize("cell", ["A5", "B5"])
@pytest.mark.parametrize("slip", SLIPS)
def test_a_point_that_cannot_be_trusted_makes_the_curve_unknown(tmp_path, slip, cell):
    attribute, value, words = SLIPS[slip]
    curve = workbook(tmp_path, cell, attribute, value)
    result = righting.assess(changed(example("sloop"), {CURVE_KEY: curve}))
    assert result.value("phi_V", ARRIVAL) is None
    assert (result.category, result.best_possible) != ("A", "A")
    (note,) = [note for note in result.notes if "the curve is taken as unknown" in note]
    assert CURVE_KEY in note
    assert f"cell {cell} " in note
    assert words in note
    with pytest.raises(righting.InputError, match=f"cell {cell} "):
        righting.gz(curve)


def test_a_curve_at_the_top_does_not_stand_in_for_it(tmp_path):
    curve = workbook(tmp_path, "B5", "font", Font(strike=True))
    result = righting.assess(changed(example("sloop"), {CURVE_KEY: curve, "gz_curve": str(SOUND_CURVE)}))
    assert result.value("phi_V", ARRIVAL) is None


@pytest.mark.slow
def test_its_report_and_record_are_sound(tmp_path, command):
    curve = workbook(tmp_path, "B5", "font", Font(strike=True))
    boat = saved(changed(example("sloop"), {CURVE_KEY: curve}), tmp_path)
    _, output, _ = command("assess", boat, "--json", "--report", tmp_path / "a.md", "--report", tmp_path / "a.json")
    assert json.loads(output)["category"] != "A"
    assert "cell B5 is struck out" in (tmp_path / "a.md").read_text("utf-8")
    assert command("verify", tmp_path / "a.json")[0] == 0


def curve_of(boat):
    return inputs_of(read_boat(boat), load(PART_2)).values["gz_curve", ARRIVAL]


def test_the_same_bytes_give_the_very_same_curve(tmp_path):
    copy = shutil.copy(SOUND_CURVE, tmp_path / "copy.csv")
    boat = changed(example("sloop"), {CURVE_KEY: str(copy)})
    first = curve_of(example("sloop"))
    assert curve_of(boat) is first
    copy.write_text("heel [deg],GZ [m]\n0,0\n10,0.2\n20,0.3\n", "utf-8")
    assert curve_of(boat).at(10) == 0.2


def test_another_column_or_unit_gives_another_curve(tmp_path):
    path = tmp_path / "two.csv"
    path.write_text("heel [deg],light,heavy\n0,0,0\n10,0.2,0.1\n20,0.3,0.2\n", "utf-8")
    for column, unit, lever in [("light", "m", 0.2), ("heavy", "m", 0.1), ("light", "ft", 0.2 * 0.3048)]:
        boat = changed(example("sloop"), {CURVE_KEY: {"file": str(path), "column": column, "unit": unit}})
        assert curve_of(boat).at(10) == pytest.approx(lever)


def test_a_note_names_its_own_file_although_the_bytes_were_read_before(tmp_path):
    for name in ("one.csv", "other.csv"):
        (tmp_path / name).write_text("heel [deg],GZ\n0,0\n10,0.2\n20,0.3\n", "utf-8")
        notes = righting.assess(changed(example("sloop"), {CURVE_KEY: str(tmp_path / name)})).notes
        assert any(note.startswith(f"{tmp_path / name}: ") and "names no unit" in note for note in notes)


def test_a_setting_keeps_the_layout_of_keys():
    book = load(PART_2)
    assert layout_of(with_coefficients(book, {"STIX_R.A": 33}).declared) is layout_of(book.declared)

import csv
import json
import runpy

import openpyxl
import pytest
from boats import EXAMPLES, ROOT
from fleets import rows_of, saved_table, sloops

from righting import fleet
from righting._cli import fleet as fleet_command
from righting._output import fleet_results
from righting._reading.tables import large_text, slices

SYNTHETIC = EXAMPLES / "fleet/synthetic.csv"
NAMES = ["=1+1", "+47", "-x", "@sum", 'Say "no", Ann', "two\nlines", "Ægir"]


@pytest.fixture
def table(tmp_path):
    return saved_table(sloops({}, {"phi_D": 38}, {"declarations.seacocks_comply": None}), tmp_path / "fleet.csv")


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


@pytest.mark.slow
def test_it_writes_a_row_for_each_boat_and_prints_a_summary(command, table, tmp_path):
    status, out, messages = command("fleet", table, "--out", tmp_path / "out.csv", "--symbols", "L_H,phi_DC")
    assert (status, messages) == (0, "")
    first, second, third = read(tmp_path / "out.csv")
    assert list(first)[:4] == ["name", "category", "best_possible", "option"]
    assert (first["category"], first["option"], first["L_H [m]"], first["loaded_arrival.phi_DC [deg]"]) == (
        "A",
        "1",
        "12",
        "none",
    )
    assert (second["governing_clause"], float(second["blocking_margin"])) == ("6.2.3", pytest.approx(-0.05))
    assert (third["category"], third["missing"].split("; ")[0]) == ("", "declarations.seacocks_comply")
    words = [line.split() for line in out.splitlines()]
    assert ["A", "1", "33", "%", "0"] in words
    assert ["C", "6.2.3", "1", "Downflooding", "angle"] in words


@pytest.mark.slow
def test_json_is_the_same_from_python_the_terminal_and_a_file(command, table, tmp_path):
    printed = json.loads(command("fleet", table, "--json", "--declare", "seacocks_comply")[1])
    command("fleet", table, "--declare", "seacocks_comply=yes", "--out", tmp_path / "out.json")
    assert printed == json.loads((tmp_path / "out.json").read_text())
    assert printed == fleet(table, declare={"seacocks_comply": True}).to_json()
    assert printed["categories"][0] == {"category": "A", "best_possible": "A", "count": 2}


@pytest.mark.slow
def test_text_never_becomes_a_formula(tmp_path):
    result = fleet({"name": NAMES, "L_H": [12] * len(NAMES)})
    result.write(tmp_path / "out.csv")
    assert [row["name"] for row in read(tmp_path / "out.csv")] == [*(f"'{name}" for name in NAMES[:4]), *NAMES[4:]]
    result.write(tmp_path / "out.xlsx")
    column = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in column] == [(name, "s") for name in NAMES]


def test_a_bad_row_is_reported_and_the_file_is_still_written(command, tmp_path):
    path = saved_table(sloops({"L_H": -1}, {}), tmp_path / "fleet.csv")
    status, out, messages = command("fleet", path, "--out", tmp_path / "out.csv")
    assert status == 2
    assert "fleet.csv:2: L_H: '-1' is outside the plausible range" in messages
    assert "1 boat not assessed" in out
    assert [(row["category"], bool(row["error"])) for row in read(tmp_path / "out.csv")] == [("", True), ("A", False)]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "says"), [("fleet.csv", "write over the input"), ("out.doc", "End its name with")])
def test_a_wrong_output_is_refused(command, table, name, says):
    before = table.read_bytes()
    status, _, messages = command("fleet", table, "--out", table.with_name(name))
    assert (status, table.read_bytes()) == (2, before)
    assert says in messages


@pytest.mark.slow
def test_explain_takes_a_row_by_number_or_name(command, table):
    by_number = command("explain", table, "6.2.3", "--row", 3)
    assert by_number == command("explain", table, "6.2.3", "--row", "boat 2")
    assert "38 deg" in by_number[1]
    assert "fleet.csv:3" in by_number[1]
    assert "category A" in command("explain", table, "--row", 4, "--declare", "seacocks_comply")[1]
    assert "Did you mean boat" in command("explain", table, "--row", "boat 7")[2]
    assert "--row" in command("explain", table)[2]


@pytest.mark.slow
def test_a_long_run_shows_progress_and_gives_the_same(command, tmp_path, monkeypatch):
    command("fleet", SYNTHETIC, "--out", tmp_path / "whole.csv")
    monkeypatch.setattr(large_text, "PIECE_BYTES", 12_000)
    monkeypatch.setattr(slices, "SLICE_CELLS", 4000)
    monkeypatch.setattr(fleet_results, "_ROWS_AT_ONCE", 70)
    monkeypatch.setattr(fleet_command, "_PROGRESS_SECONDS", 0)
    messages = command("fleet", SYNTHETIC, "--out", tmp_path / "pieces.csv")[2].splitlines()
    assert [message.split()[1:] for message in messages] == [["boats", "assessed"]] * 2
    assert (tmp_path / "pieces.csv").read_bytes() == (tmp_path / "whole.csv").read_bytes()


def test_the_example_is_what_its_generator_writes(tmp_path):
    generator = runpy.run_path(str(SYNTHETIC.with_name("generate.py")))
    generator["write_csv"](generator["synthetic_fleet"](), tmp_path / "again.csv")
    assert read(tmp_path / "again.csv") == read(SYNTHETIC)


@pytest.mark.slow
def test_the_example_agrees_with_a_separate_calculation(tmp_path):
    runpy.run_path(str(ROOT / "benchmarks/plain_loop.py"))["main"](SYNTHETIC, tmp_path / "plain.csv")
    rows = rows_of(fleet(SYNTHETIC))
    assert {row["category"] for row in rows} == {"A", "B", "C", "D", None}
    for row, plain in zip(rows, read(tmp_path / "plain.csv"), strict=True):
        assert (row["category"] or "", row["governing_clause"] or "") == (plain["category"], plain["governing_clause"])
        if row["category"]:
            assert row["governing_margin"] == pytest.approx(float(plain["governing_margin"]), abs=1e-8)


@pytest.mark.slow
def test_a_row_whose_facts_disagree_gets_a_note_that_names_them(command, tmp_path):
    path = saved_table(sloops({}, {"phi_DH": 60}, {}, {"phi_DH": 50}), tmp_path / "fleet.csv")
    _, out, messages = command("fleet", path, "--json")
    first, second, third, fourth = (row["notes"] for row in json.loads(out)["boats"])
    assert (first, third) == (None, None)
    assert "fleet.csv:3 (" in second and "phi_DH" in second and "60 deg" in second
    assert "fleet.csv:5 (" in fourth and "50 deg" in fourth
    assert "for 2 of the boats" in messages


@pytest.mark.slow
def test_a_clause_has_the_title_of_the_boats_own_standard(command):
    out = command("fleet", EXAMPLES / "motor")[1]
    assert ["A", "6.3.2", "1", "Rolling", "in", "beam", "waves", "and", "wind"] in map(str.split, out.splitlines())

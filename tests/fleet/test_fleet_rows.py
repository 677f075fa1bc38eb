"""What a row says, and what is said of it."""

import shutil

import pytest
from agreement import assert_agrees
from boats import DECLARED, EXAMPLES, PART_2, TYPED_SLOOP, changed, example, saved
from fleets import as_columns, as_row, assessed, rows_of, saved_table, sloops
from small_rules import requiring

import righting
from righting import fleet

LIGHT, ARRIVAL = "conditions.minimum_operating.", "conditions.loaded_arrival."


def test_the_least_margin_governs_and_the_worst_failure_blocks():
    on_angle, on_height, lower = assessed(
        {"phi_D": 41}, {"openings.hatch.h_D": 12 / 17}, {"phi_D": 38, f"{LIGHT}phi_V": 94}
    )
    assert (on_angle["governing_clause"], on_angle["governing_margin"]) == ("6.2.3", pytest.approx(1 / 40))
    assert (on_height["governing_clause"], on_height["governing_margin"]) == ("6.2.2.2", 0)
    assert on_height["governing_check"] == "Downflooding height (hatch, Figure 2)"
    assert on_angle["blocked"] is None
    assert (lower["category"], lower["governing_clause"]) == ("C", "6.5.1")
    assert lower["governing_margin"] == pytest.approx(4 / 90)
    assert (lower["blocked"], lower["blocking_clause"]) == ("B", "6.2.3")
    assert lower["blocking_margin"] == pytest.approx(-2 / 40)


def test_the_best_of_alternatives_counts(tmp_path):
    either = "{any_of: [{title: a, check: a > 10}, {title: b, check: b >= 10}, {title: p, check: p}]}"
    rules = requiring(tmp_path, f"all_of: [{{title: c, check: L <= 10}}, {either}]")
    columns = {
        "L": [5, 5, 5, 9, 5, 5],
        "a": [11, 11, 9, 12, 10, 11],
        "b": [12, None, 8, 13, 9, 11],
        "p": [False] * 5 + [True],
    }
    rows = rows_of(fleet(columns, rules))
    assert [(row["governing_check"], row["governing_margin"]) for row in rows] == [
        ("b", 0.2),
        ("a", 0.1),
        (None, None),
        ("c", 0.1),
        (None, None),
        ("c", 0.5),
    ]


def test_a_failure_on_the_limit_and_a_declaration_block(tmp_path):
    rules = requiring(tmp_path, "all_of: [{title: a, check: a > 10}, {title: b, check: b >= 10}, {title: p, check: p}]")
    (tmp_path / "small.yaml").write_text((tmp_path / "small.yaml").read_text().replace("[X]", "[X, Y]"))
    rules = righting.load_rules(tmp_path / "small.yaml")
    rows = rows_of(fleet({"a": [10, 5, 5], "b": [10, 8, 8], "p": [True, None, False]}, rules))
    assert [(row["blocked"], row["blocking_check"], row["blocking_margin"]) for row in rows] == [
        ("Y", "a", 0),
        ("Y", "a", -0.5),
        ("Y", "p", None),
    ]


@pytest.mark.slow
def test_an_empty_cell_is_unknown():
    full, lever, item, no_list = assessed(
        {"openings.vent.h_D": 0.9},
        {"openings.vent.h_D": 0.9, f"{ARRIVAL}GZ_90": None},
        {"openings.vent.h_D": None},
        {"openings": None, "openings.hatch.h_D": "?"},
    )
    assert (full["category"], full["missing"]) == ("A", None)
    for row, key in ((lever, f"{ARRIVAL}GZ_90"), (item, "openings.vent.h_D"), (no_list, "openings")):
        assert (row["category"], row["best_possible"]) == (None, "A")
        assert key in row["missing"].split("; ")


@pytest.mark.slow
def test_none_says_that_there_is_no_such_item():
    changes = [{"openings.vent.h_D": "none"}, {"openings.vent": "no"}, {"openings.vent.h_D": 0.35}]
    changes += [{"openings.vent": "none", "openings.vent.h_D": 0.35}, {"openings": "none"}, {"openings.vent": "maybe"}]
    result = fleet(as_columns(sloops(*changes)))
    rows = rows_of(result)
    assert [row["category"] for row in rows[:3]] == ["A", "A", None]
    assert "openings.vent.h_D: it has a value, but the row says that the boat has no openings.vent" in rows[3]["error"]
    assert "has no openings." in rows[4]["error"]
    assert "Write yes, or none" in rows[5]["error"]
    for row in rows:
        assert_agrees(row, lambda row=row: result.assessment(row["row"]))


@pytest.mark.slow
def test_a_list_that_is_affirmed_but_not_given_is_unknown():
    rows = sloops({"openings.hatch.h_D": None}, {"openings.hatch.h_D": "none"}, {})
    result = fleet(as_columns(rows))
    assert [result.assessment(row)._assessed.run.items("openings", {}) for row in (1, 2, 3)] == [
        ("hatch",),
        None,
        ("hatch",),
    ]
    assert "openings" in rows_of(result)[1]["missing"].split("; ")
    bare = fleet({"recesses": ["yes", "none"]}, PART_2)
    assert [bare.assessment(row)._assessed.run.items("recesses", {}) for row in (1, 2)] == [None, ()]


@pytest.mark.slow
def test_a_ballasted_condition_counts_only_for_the_boats_that_have_it():
    full, half = "loaded_arrival_ballasted.phi_D", "loaded_arrival_ballasted_half.phi_D"
    ballast = {"asymmetric_ballast": True, full: 60}
    result = fleet(
        as_columns(sloops({}, ballast | {half: 10}, ballast, ballast | {"loaded_arrival_ballasted_half.m": "none"}))
    )
    plain, low, unknown, without = rows = rows_of(result)
    assert plain["category"] == "A"
    assert low["best_possible"] not in ("A", "B")
    assert "_half" in unknown["missing"]
    assert "_half" not in without["missing"]
    for row in rows:
        assert_agrees(row, lambda row=row: result.assessment(row["row"]))


def test_a_key_for_every_condition_fills_the_empty_cells_of_one():
    rows = assessed({f"{ARRIVAL}h_LP": 0.9}, {}, symbols=["loaded_arrival.h_LP"])
    assert [row["loaded_arrival.h_LP [m]"] for row in rows] == [0.9, 0.8]


def test_equivalent_headings():
    short = {
        heading.removeprefix("conditions.").removeprefix("declarations.").replace("_operating", " Operating"): column
        for heading, column in as_columns(sloops({}, {"phi_D": 38})).items()
    }
    assert rows_of(fleet(short | {"# designer": ["Ann", 2]})) == assessed({}, {"phi_D": 38})


@pytest.mark.slow
def test_a_bad_row_keeps_its_place_and_stops_no_other(tmp_path):
    changes = [{}, {"L_H": "long", "habitable": "perhaps"}, {f"{LIGHT}m": 9900}, {}, {"L_H": 30}, {}]
    path = saved_table(sloops(*changes), tmp_path / "fleet.csv")
    path.write_text(path.read_text().rstrip() + ",stray\n")
    result = fleet(path)
    rows = rows_of(result)
    assert [(row["row"], row["category"]) for row in rows] == [
        (2, "A"),
        (3, None),
        (4, None),
        (5, "A"),
        (6, None),
        (7, None),
    ]
    assert [problem.where.line for problem in result.problems][:3] == [3, 3, 4]
    assert "'long' is not a number" in rows[1]["error"]
    assert "9900 kg" in rows[2]["error"]
    assert (rows[4]["error"], rows[4]["out_of_scope"][:9]) == (None, "clause 1:")
    assert "more cells" in rows[5]["error"]
    for row in rows:
        assert_agrees(row, lambda row=row: result.assessment(row["row"]))


@pytest.mark.slow
def test_a_declaration_for_the_whole_fleet_yields_to_a_row():
    silent = {f"declarations.{name}": None for name in DECLARED} | {"recesses": None}
    columns = as_columns(sloops(silent, silent | {"declarations.seacocks_comply": "C"}))
    assert [row["category"] for row in rows_of(fleet(columns))] == [None, None]
    result = fleet(columns, declare=DECLARED | {"recesses": "none"})
    assert [row["category"] for row in rows_of(result)] == ["A", "C"]
    assert [result.assessment(row).category for row in (1, 2)] == ["A", "C"]
    for declare, says in (({"seacocks_comply": "mostly"}, "neither yes nor no"), ({"phi_D": 50}, "Give it a column")):
        with pytest.raises(righting.InputError, match=says):
            fleet(columns, declare=declare)


@pytest.mark.slow
def test_rows_name_curve_files(tmp_path):
    shutil.copytree(EXAMPLES / "sloop", tmp_path / "curves")
    row = as_row(example("sloop")) | {f"{LIGHT}gz_curve": "curves/minimum-operating.csv"}
    (tmp_path / "triangle.csv").write_text("heel,GZ\n0,0\n60,2\n110,0\n")
    rows = [row, row | {f"{LIGHT}gz_curve": "triangle.csv"}, row | {f"{LIGHT}gz_curve": "lost.csv"}]
    result = fleet(saved_table(rows, tmp_path / "fleet.csv"), symbols=["minimum_operating.A_GZ"])
    own, triangle, lost = rows_of(result)
    assert (own["category"], triangle["category"]) == ("A", "B")
    assert triangle["minimum_operating.A_GZ [m*deg]"] == pytest.approx(110)
    assert "no such file" in lost["error"]
    with pytest.raises(righting.InputError, match="write over the input"):
        result.write(tmp_path / "triangle.csv")


@pytest.mark.slow
def test_a_folder_of_boat_files(tmp_path):
    saved(TYPED_SLOOP, tmp_path, "b.yaml")
    saved(changed(TYPED_SLOOP, {"name": "silent", "declarations": {}}), tmp_path, "c.yml")
    (tmp_path / "a.yaml").write_text("L_H: [")
    shutil.copytree(EXAMPLES / "dayboat", tmp_path / "d")
    result = fleet(tmp_path, declare=DECLARED)
    rows = rows_of(result)
    assert [(row["name"], row["category"]) for row in rows] == [
        ("a", None),
        ("typed", "A"),
        ("silent", "A"),
        ("Example dayboat", "C"),
    ]
    assert "a.yaml:1" in rows[0]["error"]
    assert rows[1]["governing_margin"] == pytest.approx(assessed({})[0]["governing_margin"])
    assert result.assessment("silent").category == "A"


@pytest.mark.slow
def test_the_sail_test_picks_the_rules_row_by_row():
    result = fleet(as_columns(sloops({}, {"A_S": 0}, {})), settings={"STIX_R.A": 60})
    rows = rows_of(result)
    assert [row["rules"] for row in rows] == [PART_2, "iso12217-1:2015", PART_2]
    assert (rows[0]["category"], rows[0]["provisional"]) == ("B", "yes")
    assert result.assessment(2).rules == "iso12217-1:2015"
    assert assessed({"A_S": 0}, rules=PART_2)[0]["out_of_scope"].startswith("clause 5.2")
    with pytest.raises(righting.InputError, match="no such coefficient"):
        assessed({}, settings={"STIX_X": 1})


def test_what_the_rules_do_not_hold_is_named():
    (row,) = assessed({}, rules="iso12217-2:2013", strict=True)
    assert (row["category"], row["best_possible"]) == (None, "A")
    assert "FDS (6.6.2) is not held" in row["undecided"]


def test_symbols_of_each_kind():
    (row,) = assessed({}, symbols=["E_GZ", "phi_DC", "hull_form", "habitable", "h_D", "B_CB"])
    assert row["minimum_operating.E_GZ [kg*m*deg]"] == 8000 * 62
    assert (row["loaded_arrival.phi_DC [deg]"], row["hull_form"], row["habitable"]) == ("none", "monohull", "yes")
    assert (row["openings.hatch.h_D [m]"], row["B_CB"]) == (1, None)
    with pytest.raises(righting.InputError, match="Did you mean STIX"):
        assessed({}, symbols=["stix"])


def test_a_point_among_decimal_commas_is_refused_where_it_may_group_thousands(tmp_path):
    mass = "conditions.maximum_load.m"
    rows = sloops({mass: "9.350"}, {mass: "23.532"}, {mass: "23.532 kg"}, {"L_H": "12.192"})
    result = fleet(saved_table([row | {"B_H": "3,8"} for row in rows], tmp_path / "fleet.csv", ";"))
    errors = [row["error"] or "" for row in rows_of(result)]
    assert ["the table has decimal commas" in error for error in errors] == [False, True, True, False]
    assert [row["category"] for row in rows_of(result)] == ["A", None, None, "A"]
    with pytest.raises(righting.InputError, match="decimal commas"):
        result.assessment("boat 2")

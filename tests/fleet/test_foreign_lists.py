import json

import pytest
from fleets import saved_table, sloops

from righting import InputError, diff, fleet

RULES = "iso12217-2:2015"
KEYS = {"loa": "L_H", "displacement": "minimum_operating.m [kg]", "lps": "minimum_operating.phi_V"}
FLAGS = [f"--map={heading}={key}" for heading, key in KEYS.items()] + ["--skip-unknown", "--declare=hull_form=monohull"]
# At 4300 kg, Table 5 asks for 130 - 0.002 * 4300 = 121.4 deg in category A, and 130 - 0.005 * 4300 = 108.5 deg in B.
LIST = "name,LOA [ft],genoa,displacement,lps\nAuk,30,29,4300,121.3\nSkua,30,29,4300,121.5\nTern,25,12,4300,\n"


@pytest.fixture
def table(tmp_path):
    (tmp_path / "list.csv").write_text(LIST)
    return tmp_path / "list.csv"


def rated(source, **options):
    options = {"map": KEYS, "skip_unknown": True, "declare": {"hull_form": "monohull"}, **options}
    return fleet(source, RULES, **options)


@pytest.mark.slow
def test_a_mapped_column_keeps_its_own_unit(table):
    columns = rated(table, symbols=["L_H"]).columns
    assert list(columns["L_H [m]"]) == pytest.approx([9.144, 9.144, 7.62])
    assert list(columns["best_possible"]) == ["B", "A", "A"]


@pytest.mark.slow
def test_the_summary_says_what_the_columns_decide_and_what_is_missing(table):
    summary = rated(table).to_json()
    assert summary["best_possible"] == [{"best_possible": "A", "count": 2}, {"best_possible": "B", "count": 1}]
    angle = {c["category"]: (c["pass"], c["fail"]) for c in summary["decided_checks"] if c["clause"] == "6.5.1"}
    assert (angle["A"], angle["B"]) == ((1, 1), (2, 0))
    lacking = {row["key"]: row["count"] for row in summary["missing"]}
    assert (lacking["fully_enclosed"], lacking["conditions.minimum_operating.phi_V"]) == (3, 1)
    assert summary["missing"][-1]["completed"] == 3
    assert summary["unused_columns"] == ["genoa"]


@pytest.mark.slow
def test_the_key_that_completes_a_boat_comes_first(tmp_path):
    unsure = {"declarations.seacocks_comply": None}
    boats = saved_table(sloops(unsure, unsure, {**unsure, "B_H": None}, {}), tmp_path / "fleet.csv")
    first = fleet(boats).to_json()["missing"][0]
    assert first == {"key": "declarations.seacocks_comply", "count": 3, "completed": 2}


@pytest.mark.slow
def test_a_column_of_another_part_is_named():
    summary = fleet({"L_H": [9], "B_C": [2], "# remark": ["x"]}, RULES).to_json()
    assert summary["notes"] == [f"columns not used by {RULES}: B_C"]


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"lpz": "minimum_operating.phi_V"}, "no such column. Did you mean lps"),
        ({"lps": "minimum_operating.phi_W1"}, "unknown key"),
        ({"loa": "L_H [m]"}, "gives it in ft, not in m"),
        ({"loa": "L_H", "genoa": "L_H"}, "the same key"),
        ({"genoa": "name"}, "would each name the boats"),
    ],
)
def test_a_slip_after_map_is_never_passed_over(table, keys, says):
    with pytest.raises(InputError, match=says):
        rated(table, map=keys)


@pytest.mark.slow
def test_every_command_takes_the_flags(command, table):
    assert "--skip-unknown" in command("fleet", table)[2]
    for arguments in (("fleet", table), ("explain", table, "L_H", "--row", "Auk"), ("diff", RULES, RULES, table)):
        status, _, messages = command(*arguments, *FLAGS)
        assert (status, "passed over as unknown: genoa" in messages) == (0, True)


RECORDS = [
    {"name": "Auk", "sizes": {"loa": 9.144, "displacement": 4300}, "lps": 121.3, "polar": [1, 2]},
    {"name": "Tern", "sizes": {"loa": 7.62}, "lps": None},
]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("list.json", json.dumps(RECORDS)),
        ("list.json", json.dumps({"year": 2020, "boats": RECORDS})),
        ("list.jsonl", "\n".join(map(json.dumps, RECORDS))),
    ],
)
def test_json_records(tmp_path, file, text):
    (tmp_path / file).write_text(text)
    columns = rated(tmp_path / file, symbols=["L_H"]).columns
    assert (list(columns["best_possible"]), list(columns["L_H [m]"])) == (["B", "A"], [9.144, 7.62])


@pytest.mark.slow
def test_diff_tells_records_from_a_boat_file(tmp_path):
    (tmp_path / "list.json").write_text(json.dumps(RECORDS))
    comparison = diff(RULES, RULES, tmp_path / "list.json", map=KEYS, skip_unknown=True)
    assert len(comparison.boats) == 2


def test_records_given_for_one_boat_ask_for_a_row(command, tmp_path):
    (tmp_path / "list.json").write_text(json.dumps(RECORDS))
    status, _, messages = command("assess", tmp_path / "list.json")
    assert (status, "--row" in messages) == (2, True)


@pytest.mark.slow
def test_a_record_has_only_its_own_items_and_a_bad_one_stops_no_other(tmp_path):
    records = [
        {"L_H": 9, "openings": [{"name": "vent", "h_D": 0.7}]},
        {"L_H": 9, "openings": [{"name": "hatch", "h_D": 1}]},
        {"L_H": 9, "openings": [{"h_D": 0.1}]},
    ]
    (tmp_path / "list.json").write_text(json.dumps(records).removesuffix("]") + ', {"L_H": 9, "L_H": 10}]')
    columns = fleet(tmp_path / "list.json", RULES).columns
    assert "openings.hatch" not in columns["missing"][0]
    assert "openings.vent" not in columns["missing"][1]
    assert "a name of its own" in columns["error"][2]
    assert "twice" in columns["error"][3]

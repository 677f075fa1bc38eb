import csv
import json

import pytest
from boats import EXAMPLES, GONE, changed, checks, example, paths, saved

import righting

PROPOSAL = "oossanen:proposal"
FOLDER = EXAMPLES / "oossanen"
YACHT = {
    "L_OA": 12.2,
    "L_H": 12,
    "B_H": 3.6,
    "SA": 70,
    **{"m_rig": 120, "m_keel": 3000, "H_M": 15, "H_H": 1.5, "T_K": 1.5, "G_ballast": 1},
    "conditions": {
        "minimum_operating": {
            **{"m": 8200, "GZ_90": 0.5, "phi_V": 126, "AA": 4},
            **{"L_WL": 10, "B_WL": 3, "T_C": 0.5, "F_M": 1.1, "GM_T": 1.5},
        }
    },
}


def admitted(command, tmp_path, rules, column, category):
    """The numbers of the casualties, and of the proven yachts, that reach the category."""
    assert command("fleet", FOLDER / "yachts.csv", "--rules", rules, "--out", tmp_path / "out.csv")[0] == 0
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 48
    names = [row["name"].split() for row in rows if row[column] == category]
    return [{int(number) for kind, number in names if kind == wanted} for wanted in ("casualty", "proven")]


@pytest.mark.parametrize(("rules", "column"), [(FOLDER / "section-6.yaml", "category"), (PROPOSAL, "best_possible")])
def test_section_6_admits_3_casualties_and_26_proven_yachts(command, tmp_path, rules, column):
    assert admitted(command, tmp_path, rules, column, "I") == [{5, 8, 14}, set(range(1, 31)) - {1, 2, 8, 27}]


def test_table_5_admits_3_and_29(command, tmp_path):
    found = admitted(command, tmp_path, FOLDER / "table-5.yaml", "category", "A")
    assert found == [{5, 8, 14}, set(range(1, 31)) - {27}]


def test_a_lever_known_only_to_be_negative_fails_with_no_figure():
    result = righting.assess({"L_OA": 11.1, "m": 12200, "GZ_90_negative": True}, PROPOSAL)
    assert result.best_possible is None
    assert {row.actual for row in checks(result, title="Righting moment at 90 deg")} == {None}


def test_the_papers_worked_speed_loss_factors():
    def factor(ratio, GM):
        boat = {"L_WL": 10, "T_C": 0.2, "B_WL": 0.2 * ratio, "conditions": {"minimum_operating": {"GM_T": GM}}}
        result = righting.assess(boat, PROPOSAL)
        return result.value("FSSL_0"), result.value("FSSL")

    assert factor(15.82, 2.78) == pytest.approx((0.615, 0.7), abs=5e-4)
    assert factor(4, 1.5) == pytest.approx((0.96, 0.96), abs=5e-3)


def test_without_FDA_only_category_iv_is_proved():
    result = righting.assess(YACHT, PROPOSAL)
    assert (result.category, result.best_possible, result.missing) == ("IV", "I", ())
    assert {entry.symbol: entry.evidence for entry in result.provisional}["FDA"] == "unknown"


@pytest.mark.parametrize(
    ("forms", "FSR", "FAA"),
    [({}, 1.2, 0.94), ({"FSR_form": "rorc", "FAA_form": "rorc"}, 1.105, 0.992), ({"FSR_form": "simple"}, 1.1, 0.94)],
)
def test_the_whole_product_in_each_form(forms, FSR, FAA):
    FDL = 0.6 + 0.4 * 0.008 * 85.8 / 0.76
    FSDBL = 0.7 + 0.3 * (0.55 * 2.4**2 + 21.5 * 2.4 + 15) / 70
    FSSL = 1 - (0.085 - 0.138 + 0.0792) / (0.75 + 0.17 - 0.324)
    result = righting.assess(YACHT, PROPOSAL, settings={"FDA": 1, **forms})
    assert result.value("FMDS") == pytest.approx(5 * 11 * FDL * (1.25 * 3 / 3.6) * FSDBL * FSR * FAA * FSSL * 1.2)
    assert result.category == "I"


def test_a_file_written_for_part_2_gives_its_mass():
    sloop = example("sloop")
    mass = righting.assess(sloop).value("m", "minimum_operating")
    result = righting.assess(sloop, PROPOSAL)
    assert (result.value("m"), result.category) == (mass, "IV")


def test_two_hulls_are_out_of_scope():
    assert righting.assess(YACHT | {"hulls": 2}, PROPOSAL).out_of_scope.clause == "1"


def test_a_length_overall_below_that_of_the_hull_is_refused():
    with pytest.raises(righting.InputError, match="longer than the yacht"):
        righting.assess(YACHT | {"L_OA": 7}, PROPOSAL)


def test_a_form_that_the_paper_lacks_is_refused():
    with pytest.raises(righting.InputError, match="rorc"):
        righting.load_rules(PROPOSAL, settings={"FSR_form": "best"})


@pytest.mark.slow
def test_roman_categories_on_the_command_line(command, tmp_path):
    boat = saved(changed(YACHT, {"conditions.minimum_operating.phi_V": 120}), tmp_path)
    common = ("--rules", PROPOSAL, "--set", "FDA=1")
    assert [command("assess", boat, *common, "--require", wanted)[0] for wanted in ("I", "ii", "IV")] == [1, 0, 0]
    assert "123.8" in command("explain", boat, "I", *common)[1]
    assert "proposal" in json.loads(command("assess", boat, *common, "--json")[1])["caveat"]


def test_leaving_out_an_input_never_raises_the_category():
    boat = changed(YACHT, {"conditions.minimum_operating.AA": 0.5, "SA": 200})
    rules = righting.load_rules(PROPOSAL, settings={"FDA": 1})
    assert righting.assess(boat, rules).category == "II"
    assert {righting.assess(changed(boat, {path: GONE}), rules).category for path in paths(boat)} == {"IV", None}

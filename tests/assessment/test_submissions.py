"""Stated figures, the intended route, and the standard's own symbols as keys."""

import json

import pytest
from boats import GONE, TYPED_SLOOP, changed, checks, example, saved
from small_rules import requiring, small_rules

import righting

# The published 12 m example. Its FKR was worked out with 0.0883, where the standard has 0.0833.
PUBLISHED = {
    "hull_form": "monohull",
    "fully_enclosed": True,
    "L_H": 11.98,
    "B_H": 4.1,
    "A_S": 71.1,
    "conditions": {
        "minimum_operating": {
            **{"m": 5165, "L_WL": 10.57, "B_WL": 3.27, "h_CE": 6.87, "h_LP": 0.95, "phi_V": 123, "A_GZ": 75.56},
            **{"GZ_90": 0.58, "phi_DA": 137, "phi_DH": 137, "phi_DC": "none"},
        }
    },
}
F_R = 0.58 * 5165 / (2 * 71.1 * 6.87)
WITHOUT_WATERLINE = changed(TYPED_SLOOP, {"B_WL": GONE})


def stating(boat, **figures):
    return {**boat, "stated": {"minimum_operating": figures}}


def findings(assessment):
    return [(one.symbol, one.agrees, one.origin, one.stands_in) for one in assessment.stated]


def test_the_first_wrong_step_is_named_and_the_computed_figure_is_used():
    result = righting.assess(stating(PUBLISHED, STIX="38.838", FKR="1.146", F_R="3.066"))
    assert findings(result) == [("F_R", True, False, False), ("FKR", False, True, False), ("STIX", False, False, False)]
    assert result.value("FKR", "minimum_operating") == pytest.approx(0.875 + 0.0833 * F_R)
    assert not result.provisional


@pytest.mark.parametrize(
    ("typed", "agrees"),
    [("3", True), ("3.1", True), ("3.10", False), ("3,07", True), ("3.06", False), ("3.067", False)],
)
def test_a_figure_is_compared_to_the_digits_typed(typed, agrees):
    assert righting.assess(stating(PUBLISHED, F_R=typed)).stated[0].agrees is agrees


def test_the_digits_are_those_of_the_unit_typed():
    area = [righting.assess(stating(PUBLISHED, A_GZ=typed)).stated[0] for typed in ("1.32 m*rad", "1.320 m*rad")]
    assert [one.agrees for one in area] == [True, False]  # 75.56 m deg is 1.3188 m rad.


@pytest.mark.slow
def test_a_figure_stands_in_but_never_firmly():
    assert righting.assess(WITHOUT_WATERLINE).category != "A"
    result = righting.assess({**WITHOUT_WATERLINE, "stated": {"STIX": 40}}, category="A")
    assert (result.category, findings(result)) == ("A", [("STIX", None, False, True)])
    assert [one.symbol for one in result.provisional] == ["STIX"]
    assert {one.how for one in result.values if one.symbol == "STIX"} == {"stated"}


def test_a_figure_that_stands_in_lets_the_next_be_checked():
    boat = changed(PUBLISHED, {"conditions.minimum_operating.GZ_90": GONE})
    result = righting.assess(stating(boat, F_R="3.066", FKR="1.146"))
    assert findings(result) == [("F_R", None, False, True), ("FKR", False, True, False)]


def test_a_figure_that_stands_in_keeps_to_its_limits():
    result = righting.assess(stating(WITHOUT_WATERLINE, FBD=1.9))
    assert result.value("FBD", "minimum_operating") == 1.25


@pytest.mark.parametrize(
    ("changes", "strict", "reason"),
    [
        ({"A_S_std": 200}, False, "facts that disagree"),
        ({"conditions.minimum_operating.GZ_max": 0.3}, False, "facts that disagree"),
        ({"stated.minimum_operating.FKR": "1.400"}, False, "stated figure that is wrong"),
        ({}, True, "--strict"),
    ],
)
def test_a_figure_is_withheld_where_it_could_hide_a_fact(changes, strict, reason):
    result = righting.assess(changed(stating(WITHOUT_WATERLINE, STIX=40), changes), strict=strict)
    assert result.value("STIX", "minimum_operating") is None
    assert any("does not stand in" in note and reason in note for note in result.notes)


def test_a_figure_for_every_condition_is_withheld_from_all_or_from_none():
    result = righting.assess({**WITHOUT_WATERLINE, "stated": {"STIX": 40, "minimum_operating": {"FKR": "1.400"}}})
    assert result.value("STIX", "loaded_arrival") is None


def test_of_two_values_for_one_figure_neither_stands_in():
    result = righting.assess({**WITHOUT_WATERLINE, "stated": {"A": {"STIX": 40}, "B": {"STIX": 20}}})
    assert result.value("STIX", "loaded_arrival") is None


def test_a_figure_that_only_other_rules_have_is_passed_over_with_a_note():
    result = righting.assess({"L_H": 9, "A_S": 0, "m_LDC": 4000, "stated": {"STIX": 40}})
    assert result.notes == ("boat: stated.STIX: passed over, as iso12217-1:2015 has no such figure",)


def test_explain_keeps_to_the_intended_route():
    explanation = righting.explain(righting.assess(TYPED_SLOOP, category="B"), "6.6.9")
    assert [step.heading[:22] for step in explanation.steps] == ["category B by option 1"]


@pytest.mark.slow
def test_advice_is_on_the_intended_option_alone():
    result = righting.assess({"hull_form": "monohull", "L_H": 7, "A_S": 25, "m_LDC": 900}, category="D", option=5)
    assert [option.option for option in righting.explain(result).advice.why_not.options] == ["5"]


def test_a_stated_angle_meets_the_same_disagreements_as_a_typed_one():
    boat = changed(PUBLISHED, {"conditions.minimum_operating.phi_V": GONE})
    assert righting.assess(stating(boat, AVS=123)).value("phi_V", "minimum_operating") == 123
    boat = changed(boat, {"conditions.minimum_operating.GZ_90": -0.1})
    assert righting.assess(stating(boat, AVS=123)).value("phi_V", "minimum_operating") is None


def test_a_stated_figure_does_not_reopen_a_route_in_one_boat_or_in_a_fleet(tmp_path):
    quantities = """
    quantities:
      exact: {meaning: exact, formula: 2 * b}
      used: {meaning: used, greatest_of: [{method: exact, then: exact}, {method: estimate, then: a}]}
    """
    rules = requiring(tmp_path, "check: used > 5", quantities)
    assert righting.assess({"a": 1, "stated": {"exact": 9}}, rules).best_possible is None
    fleet = righting.fleet({"a": [1, None], "stated.exact": [9, 9]}, rules)
    assert [row["category"] for row in fleet.to_json()["boats"]] == [None, "X"]


@pytest.mark.slow
def test_a_figure_of_one_category_serves_no_other():
    boat = {"L_H": 9, "A_S": 0, "hull_form": "monohull"}
    unnamed = righting.assess({**boat, "stated": {"loaded_arrival": {"phi_W": 4}}})
    assert not unnamed.stated[0].stands_in
    named = righting.assess({**boat, "stated": {"D": {"loaded_arrival": {"phi_W": 4}}}})
    assert {check.category for check in checks(named, actual=4)} == {"D"}


@pytest.mark.slow
def test_a_row_of_a_fleet_is_judged_as_its_boat_file_is():
    shared = {"hull_form": "monohull", "fully_enclosed": "yes", "L_H": 9.6, "B_H": 3.3, "A_S": 50, "m_MO": 4600}
    rows = {"AVS": [125] * 4, "A_S_std": [None, None, 200, None], "stated.minimum_operating.STIX": [33.4, 25, 25, None]}
    fleet = righting.fleet({**{key: [value] * 4 for key, value in shared.items()}, **rows})
    boats = fleet.to_json()["boats"]
    assert [(boat["best_possible"], bool(boat["provisional"])) for boat in boats[1:]] == [
        ("B", True),
        ("A", False),
        ("A", False),
    ]
    for number, boat in enumerate(boats, start=1):
        alone = fleet.assessment(number)
        assert (boat["best_possible"], bool(boat["provisional"])) == (alone.best_possible, bool(alone.provisional))
        assert ("does not stand in" in str(boat["notes"])) == ("does not stand in" in str(alone.notes)) == (number == 3)


@pytest.mark.slow
def test_a_record_carries_the_stated_figures_and_the_intended_route(tmp_path):
    result = righting.assess(saved(stating(WITHOUT_WATERLINE, STIX=40), tmp_path), category="B", option=1)
    righting.report(result, tmp_path / "record.json", tmp_path / "report.md")
    assert "stands in, unchecked" in (tmp_path / "report.md").read_text("utf-8")
    assert righting.verify(tmp_path / "record.json").verified
    record = json.loads((tmp_path / "record.json").read_text("utf-8"))
    assert record["intended"] == {"category": "B", "option": "1", "status": "unknown"}
    record["stated"][0]["agrees"] = True
    (tmp_path / "record.json").write_text(json.dumps(record), "utf-8")
    assert [difference.key for difference in righting.verify(tmp_path / "record.json").differences] == ["stated"]


@pytest.mark.slow
def test_the_intended_route_chooses_what_is_asked_for_and_not_the_verdict():
    plain = righting.assess(TYPED_SLOOP)
    result = righting.assess({**TYPED_SLOOP, "intended": {"category": "c", "option": 2}}, option=5)
    assert (result.category, result.option, result.checks) == (plain.category, plain.option, plain.checks)
    assert (result.intended.category, result.intended.option, result.intended.status) == ("C", "5", "unknown")
    assert not plain.missing
    assert "wind_stiffness_test.T" in {missing.key for missing in result.missing}


def test_the_signs_and_the_manual_are_those_of_the_intended_route(tmp_path):
    rule = """
    requirements: {r: {title: r, check: a > 0}}
    options: {o: {title: only, categories: [X, Y], requires: [r]}}
    notices: {calm: {kind: manual, title: Calm, when: category == 'Y', text: Stay in calm water.}}
    """
    rules = small_rules(tmp_path, rule)
    assert [len(righting.assess({"a": 1}, rules, category=category).notices) for category in (None, "Y")] == [0, 1]


def test_an_option_for_another_kind_of_boat_fails():
    assert righting.assess(example("catamaran"), option=1).intended.status == "fail"


def test_the_standards_symbols_are_keys():
    result = righting.assess({"L_H": 9.6, "A_S": 50, "m_MO": 4600, "m_LA": "5.2 t", "m_LDC": 5500, "CL": 6, "AVS": 119})
    masses = [result.value("m", name) for name in ("minimum_operating", "loaded_arrival", "maximum_load")]
    assert (masses, result.value("crew_limit"), result.value("phi_V", "loaded_arrival")) == ([4600, 5200, 5500], 6, 119)


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ({"LOA": 10}, "LOA is not L_H"),
        ({"m_LD": 5000}, r"m_LDC: Mass .* \(maximum load\)\..* m_LC: Mass in the light craft"),
        ({"STIX": 33}, "put it under `stated`"),
        ({"CL": 6, "crew_limit": 8}, "also given"),
        ({"m_MO": 4000, "conditions": {"minimum_operating": {"m": 4600}}}, "also given"),
        ({"conditions": {"loaded_arrival": {"m_MO": 4600}}}, "this is m in minimum_operating"),
        ({"stated": {"L_H": 10}}, "this is an input"),
        ({"stated": {"STIK": 10}}, "STIX: Stability index"),
        ({"stated": {"light": {"STIX": 10}}}, "is no condition"),
        ({"stated": {"STIX": "high"}}, "not a number"),
        ({"stated": {"AVS": 120, "phi_V": 121}}, "the same figure"),
        ({"intended": {"category": "E"}}, "Use one of A, B, C, D"),
        ({"intended": "B"}, "this is not a route"),
    ],
)
def test_a_slip_is_refused_with_its_remedy(keys, told):
    with pytest.raises(righting.InputError, match=told):
        righting.assess({"L_H": 9.6, "A_S": 50, **keys})


@pytest.mark.parametrize(
    ("heading", "told"),
    [("LOA [ft]", "LOA is not L_H"), ("STIX", "write stated.STIX"), ("maximum_load.m", "the same key as m_LDC")],
)
def test_a_heading_is_told_the_same(heading, told):
    with pytest.raises(righting.InputError, match=told):
        righting.fleet({"m_LDC": [5000], heading: [30]})

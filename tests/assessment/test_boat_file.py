import json

import pytest
from boats import EXAMPLES, GONE, PART_2, TYPED_SLOOP, changed, checks, example, saved

import righting


def refusal(boat, **changes):
    with pytest.raises(righting.InputError) as error:
        righting.assess(changed(boat, changes) if changes else boat, PART_2)
    return str(error.value)


def test_every_fault_is_reported_with_its_line(tmp_path):
    path = tmp_path / "boat.yaml"
    path.write_text(
        "L_H: 12192\nB_H: 3 kg\nhull_form: monohul\nconditions:\n  minimum_operating:\n    phi_HD: 90\n    m: -5\n"
        "  loaded_arival: {}\nseacocks_comply: true\nopenings: 3\ncrew_limit: 2.5\nA_S: none\n"
    )
    lines = refusal(path).splitlines()
    expected = [
        (1, "L_H", "millimetres"),
        (2, "B_H", "a length"),
        (3, "hull_form", "monohull"),
        (6, "conditions.minimum_operating.phi_HD", "phi_DH"),
        (7, "conditions.minimum_operating.m", "-5"),
        (8, "conditions.loaded_arival", "loaded_arrival"),
        (9, "seacocks_comply", "under declarations"),
        (10, "openings", "list"),
        (11, "crew_limit", "whole number"),
        (12, "A_S", "cannot be none"),
    ]
    for line, (number, key, word) in zip(lines, expected, strict=True):
        assert line.startswith(f"{path}:{number}: {key}: ")
        assert word in line


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"conditions.minimum_operating.m": 9400}, "above the maximum load mass"),
        ({"L_WL": 12.5}, "longer than the hull"),
        ({"format": 2}, "format 2 is not known"),
        ({"openings": [{"name": "a"}, {"name": "a"}]}, "same name"),
        ({"L_H": [12]}, "single value"),
        ({"declarations.seacocks_comply": "E"}, "best category"),
        ({"gz_curve": "nowhere.csv"}, "nowhere.csv"),
    ],
)
def test_bad_boats(changes, words):
    assert words in refusal(TYPED_SLOOP, **changes)


@pytest.mark.parametrize(("typed", "agrees"), [(0.4544, False), (0.45441, True), (0.46359, True), (0.4636, False)])
def test_a_figure_given_twice_must_agree_within_one_per_cent(typed, agrees):
    boat = changed(example("sloop"), {"conditions.minimum_operating.GZ_90": typed})
    assert "\n90,0.459\n" in (EXAMPLES / "sloop" / "minimum-operating.csv").read_text()
    if agrees:
        assert righting.assess(boat).value("GZ_90", "minimum_operating") == 0.459
    else:
        assert "conditions.minimum_operating.GZ_90: it is given as" in refusal(boat)


def test_a_mass_given_directly_must_agree_with_its_items():
    assert "comes to 7200 kg" in refusal(example("sloop"), **{"conditions.minimum_operating.m": 7000})


def test_a_missing_mass_item_is_not_zero():
    assessment = righting.assess(changed(example("sloop"), {"masses.fuel": GONE}))
    assert assessment.category is None
    assert "masses.fuel" in [missing.key for missing in assessment.missing]


@pytest.mark.slow
def test_json_and_yaml_agree(tmp_path):
    (tmp_path / "boat.json").write_text(json.dumps(TYPED_SLOOP))
    assert righting.assess(tmp_path / "boat.json").checks == righting.assess(saved(TYPED_SLOOP, tmp_path)).checks


def test_an_ambiguous_separator_is_read_the_plausible_way_and_noted():
    assessment = righting.assess(
        changed(TYPED_SLOOP, {"L_H": "12,192 m", "conditions.minimum_operating.m": "8,500 kg"})
    )
    assert (assessment.value("L_H"), assessment.value("m", "minimum_operating")) == (12.192, 8500)
    assert len(assessment.notes) == 2


@pytest.mark.slow
def test_a_declaration_may_hold_up_to_a_category_and_carry_a_reference():
    declared = {"value": "B", "reference": "report 7"}
    assessment = righting.assess(changed(TYPED_SLOOP, {"declarations.closing_appliances_comply": declared}))
    assert (assessment.category, assessment.best_possible) == ("B", "B")
    assert checks(assessment, clause="6.2.1.1", category="B")[0].declared
    assert {(v.how, v.reference) for v in assessment.values if v.symbol == "closing_appliances_comply"} == {
        ("declared", "report 7")
    }


@pytest.mark.parametrize(("unit", "factor"), [("N m", 9.806 * 7200), ("kN m", 9.806 * 7.2), ("kg m", 7200)])
def test_a_curve_of_moments_is_divided_by_the_weight(tmp_path, unit, factor):
    levers = [line.split(",") for line in (EXAMPLES / "sloop" / "minimum-operating.csv").read_text().splitlines()[1:]]
    rows = [f"{angle},{float(lever) * factor:.4f}" for angle, lever in levers]
    (tmp_path / "moments.csv").write_text("\n".join([f"heel [deg],righting moment [{unit}]", *rows]))
    boat = changed(example("sloop"), {"conditions.minimum_operating.gz_curve": "moments.csv"})
    assert righting.assess(saved(boat, tmp_path)).value("GZ_90", "minimum_operating") == pytest.approx(0.459, rel=1e-5)


def test_a_curve_that_stops_early_gives_no_vanishing_angle():
    points = {angle: angle / 100 for angle in range(0, 61, 5)}
    assessment = righting.assess(changed(example("sloop"), {"conditions.loaded_arrival.gz_curve": {"points": points}}))
    assert (assessment.category, assessment.value("phi_V", "loaded_arrival")) == (None, None)
    assert "conditions.loaded_arrival.phi_V" in [missing.key for missing in assessment.missing]
    assert any("only 0 to 60 deg" in fault.reason for fault in assessment.faults)


def test_contradictions_come_with_the_other_errors_and_once_for_each_line():
    masses = {"minimum_operating": {"m": 9000}, "maximum_load": {"m": 8000}}
    with pytest.raises(righting.InputError) as error:
        righting.assess({"L_H": 10, "L_WL": 11, "colour": "red", "conditions": masses})
    assert sorted(problem.key.rpartition(".")[2] for problem in error.value.problems) == ["L_WL", "colour", "m"]


def test_a_setting_that_only_lets_a_file_through_is_provisional():
    boat = changed(
        TYPED_SLOOP,
        {"crew_limit": 10, "m_LC": 7800, "conditions.maximum_load.m": 8400, "conditions.loaded_arrival.m": 8300},
    )
    with pytest.raises(righting.InputError):
        righting.assess(boat)
    assert [one.symbol for one in righting.assess(boat, settings={"person_mass": 0}).provisional] == ["person_mass"]


def test_a_curve_cannot_be_none():
    assert "a curve cannot be none" in refusal({"gz_curve": "none"})

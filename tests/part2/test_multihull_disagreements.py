"""Where two facts about a multihull, its buoyancy or its tests disagree, the kinder one does not win."""

import math

import pytest
from boats import GONE, changed
from test_options import CATAMARAN, FORM_STABLE, ROUTES, TRIMARAN, notices

import righting

LIGHT = "conditions.minimum_operating"
ESTIMATES = ("L_WL", "B_WL", "T_C", "VCG", "F_stem", "bow_rake", "L_B")
FLOATS, CAPSIZES = ROUTES["4"][0], ROUTES["7"][0]


def trim_table(shifts, stem_heights):
    rows = enumerate(zip(shifts, stem_heights, strict=True))
    return [{"trim": 4 * step, "LCG_shift": shift, "stem_height": height} for step, (shift, height) in rows]


# By trapezoids, 6900 kg gives 17.7 kN m rad up to 12 deg with the weak shifts, and 31.6 with the strong ones.
WEAK_SHIFTS, STRONG_SHIFTS, STEM = (0, 1, 1.7, 2.2, 2.4), (0, 1.8, 3, 4, 4.4), (1.6, 1.1, 0.55, 0, -0.5)
BY_TABLE = changed(CATAMARAN, {"trim_results": trim_table(STRONG_SHIFTS, STEM)})
# So wide that it is not susceptible to inversion, and needs no means of escape.
STABLE = changed(CATAMARAN, {"B_H": 8.6, "B_CB": 7, "buoyancy": [], "escapes": []})
TANK = {"kind": "air_tank", "volume": 0.3, "test_pressure": 1.25, "pressure_drop": 0.5}
DINGHY = changed(CAPSIZES, {"buoyancy": [TANK] * 3, "crew_limit": 3})


def hatch(sill_height):
    return {"escapes": [{"kind": "hatch", "edge_above_sea": 0.5, "sill_height": sill_height}]}


# A boat, its category, a further fact, and the category that is left.
FACTS = {
    "a rigorous lever below the estimate": (CATAMARAN, "A", {f"{LIGHT}.GZ_max": 1.8}, "B"),
    "a curve below the estimate": (CATAMARAN, "A", {f"{LIGHT}.gz_curve": {"points": {0: 0, 10: 1.8, 70: 0}}}, "B"),
    "a rigorous area below the estimate": (CATAMARAN, "A", {f"{LIGHT}.A_RM_L": 19}, "B"),
    "a rigorous area below the trim table": (BY_TABLE, "A", {f"{LIGHT}.A_RM_L": 19}, "B"),
    "a rigorous moment below the estimate": (CATAMARAN, "A", {f"{LIGHT}.LM_L": 90}, "B"),
    "a trim table below the estimate": (CATAMARAN, "A", {"trim_results": trim_table(WEAK_SHIFTS, STEM)}, "B"),
    "a short table below the estimate": (CATAMARAN, "A", {"trim_results": trim_table((0, 0.3), STEM[:2])}, "B"),
    "a stem that immerses before the table says": (BY_TABLE, "A", {f"{LIGHT}.theta_stem": 8}, "B"),
    "a stem lower than the table says": (BY_TABLE, "A", {f"{LIGHT}.F_stem": 1}, "B"),
    "positions for shifts": (BY_TABLE, "A", {"trim_results": trim_table((5, 6, 6.7, 7.2, 7.4), STEM)}, None),
    "stem heights without their sign": (BY_TABLE, "A", {"trim_results.4.stem_height": 0.5}, None),
    "an area in degrees": (TRIMARAN, "A", {f"{LIGHT}.A_RM_L": 19 * 57.3}, "D"),
    "a lever in feet": (TRIMARAN, "A", {f"{LIGHT}.GZ_max": 8}, None),
    "the overall beam as B_WL": (CATAMARAN, "A", {f"{LIGHT}.B_WL": 6.5}, None),
    "the overall beam as B_CB": (CATAMARAN, "A", {"B_CB": 6.9}, None),
    "susceptible by a rigorous lever": (STABLE, "A", {f"{LIGHT}.GZ_max": 2.45}, "B"),
    "more sail than the plan lists": (STABLE, "A", {"A_S": 125}, "B"),
    "higher sails than the plan lists": (STABLE, "A", {"h_CE_std": 13}, "B"),
    "a hull with too little side": (CATAMARAN, "A", {"windage.0.area": 2.4}, None),
    "an escape hatch at the water": (STABLE, "A", hatch(0.05), None),
    "an escape hatch below half the height": (STABLE, "A", hatch(0.3), "D"),
    "a hull's whole volume as laminate": (
        FLOATS,
        "C",
        {"buoyancy": [{"kind": "structure", "material": "grp_laminate", "volume": 3}]},
        None,
    ),
    "litres as cubic metres": (FLOATS, "C", {"buoyancy.0.volume": 120}, None),
    "an engine, and no word of open chambers": (DINGHY, "C", {"engine_power": 6}, None),
    "an outboard of unknown power": (DINGHY, "C", {"masses.outboard_engine": 30}, None),
    "more crew to right it than it may carry": (DINGHY, "C", {"capsize_test.crew_mass": 400}, None),
}


@pytest.mark.parametrize("name", FACTS)
def test_the_adverse_fact_governs(name):
    boat, earned, fact, left = FACTS[name]
    assert [righting.assess(variant).category for variant in (boat, changed(boat, fact))] == [earned, left]


@pytest.mark.parametrize("boat", [CATAMARAN, TRIMARAN, BY_TABLE, STABLE, FORM_STABLE, FLOATS, DINGHY])
def test_a_sound_file_has_no_disagreement(boat):
    assert righting.assess(boat).notes == ()


@pytest.mark.parametrize(
    "failure",
    [
        {f"{LIGHT}.GZ_max": 1.8, f"{LIGHT}.LM_L": 170, f"{LIGHT}.A_RM_L": 30},
        {f"{LIGHT}.GZ_max": 2.6, f"{LIGHT}.LM_L": 170, f"{LIGHT}.A_RM_L": 19},
        {f"{LIGHT}.GZ_max": 2.6, "trim_results": trim_table(WEAK_SHIFTS, STEM)},
        {f"{LIGHT}.GZ_max": 2.3, "trim_results": trim_table(STRONG_SHIFTS, STEM), "escapes": []},
    ],
)
def test_an_exact_failure_is_final_and_no_estimate_is_asked_for(failure):
    assessment = righting.assess(changed(CATAMARAN, {f"{LIGHT}.{key}": GONE for key in ESTIMATES} | failure))
    assert assessment.best_possible == "B"
    assert not {missing.key.rpartition(".")[2] for missing in assessment.missing} & set(ESTIMATES)


def test_a_boat_that_is_susceptible_by_an_estimate_is_asked_only_for_the_lever():
    assessment = righting.assess(changed(CATAMARAN, {"escapes": []}))
    assert (assessment.category, assessment.best_possible) == ("B", "A")
    assert f"{LIGHT}.LM_L" not in [missing.key for missing in assessment.missing]


def test_the_sign_and_table_F_1_follow_the_rigorous_lever():
    rig = 24 * 1.6 + 4.2 * 10.95 + 1.1 * 4.05 + 0.16 * 4.2 * 9.45
    speed = 1.85 * math.sqrt(9.806 * 6900 * 1.5 / (0.8 * rig + 54 * 10.05 + 31 * 7.45))
    boat = changed(CATAMARAN, {f"{LIGHT}.GZ_max": 1.5})
    assert notices(boat, "sign")["Figure 9 a)"].text == f"Reef sails at {math.floor(speed)} knots apparent wind speed"
    assert notices(boat, "manual")["j) Table F.1, stability data"].table[1][1] == f"{math.floor(10 * speed) / 10} kn"


def test_a_mast_counts_whole_under_either_key():
    slip = changed(CATAMARAN, {"windage.1.area": GONE, "windage.1.mast_area": 4.2})
    assert righting.assess(slip).value("area", item="mast") == 4.2


@pytest.mark.parametrize(("opened", "category"), [(0, None), (1, "C"), (2, "C")])
def test_the_capsize_test_needs_the_chambers_of_table_E_3_open(opened, category):
    boat = changed(DINGHY, {"engine_power": 6, "capsize_test.chambers_opened": opened})
    assert righting.assess(boat).category == category


def test_a_file_without_an_engine_is_told_of_table_E_3():
    assert "Air chambers in the capsize test" in notices(DINGHY, "note")
    assert "Air chambers in the capsize test" not in notices(changed(DINGHY, {"engine_power": 0}), "note")


def test_a_structural_core_need_not_keep_out_water():
    core = {"kind": "structure", "material": "balsa_core", "mass": 190, "water_absorption": 20}
    assert righting.assess(changed(FLOATS, {"buoyancy": [core]})).category == "C"


def test_a_failed_flotation_test_beside_a_passing_calculation_earns_a_warning():
    assessment = righting.assess(changed(FLOATS, {"declarations.flotation_test_passed": False}))
    assert assessment.category == "C"
    assert any("sank in its flotation test" in note for note in assessment.notes)


def test_speeds_from_trials_need_no_sail_areas():
    boat = changed(FORM_STABLE, {"sail_plans": [{"name": "full sail", "standard": True, "v_trial": 20}]})
    assert righting.assess(boat).category == "B"
    assert notices(boat, "manual")["j) Table F.1, stability data"].table[1] == ("full sail", "14 kn", "sailing trials")


def test_the_manual_prints_no_negative_load():
    loads = notices(changed(CATAMARAN, {"masses.in_fixed_tanks": 2400}), "manual")["Load and masses"].details
    assert not any(character.isdigit() for character in loads["Builder's maximum recommended load"])

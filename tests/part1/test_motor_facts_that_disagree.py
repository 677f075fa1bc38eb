"""Where two facts about a motor boat are at odds, the kinder one does not win, and a note says so."""

import pytest
from boats import GONE, changed, checks
from motor_boats import AMENDMENT, COASTER, CRUISER, LAUNCH, PART_1, UNSINKABLE

import righting

LIGHT, ARRIVAL = "conditions.minimum_operating.", "conditions.loaded_arrival."
LC1, LC2 = "conditions.offset_lc1.", "conditions.offset_lc2."

CATAMARAN = changed(
    CRUISER,
    {
        "hull_form": "catamaran",
        "conditions.maximum_load.B_WL": 3.4,
        "recesses": [],
        "openings": CRUISER["openings"][1:],
        "from_standard": {"h_D_1_B": 0.7, "h_D_2_C": 0.7, "h_D_2_D": 0.4},
        "declarations.safe_from_inversion": False,
        "declarations.inverted_buoyancy_complies": True,
        "declarations.escape_complies": True,
    },
)
SHORT = {
    "L_H": 5.4,
    "A_S": 0,
    "hull_form": "monohull",
    "fully_enclosed": True,
    "recesses": [{"name": "cockpit", "kind": "quick_draining"}],
    "claims": {"small_decked_boat": True},
}


def log(*steps, sudden_loss_at="none"):
    """Both runs of the full method, from steps of mass, heel and freeboard margin."""
    readings = [{"mass": mass, "heel": heel, "h_F": h_F} for mass, heel, h_F in steps]
    return [
        {"name": name, "placed_for": name, "sudden_loss_at": sudden_loss_at, "steps": readings}
        for name in ("heel", "freeboard")
    ]


@pytest.mark.parametrize("boat", [CRUISER, LAUNCH, UNSINKABLE, COASTER, CATAMARAN])
def test_sound_boats_earn_no_note(boat):
    result = righting.assess(boat)
    assert result.category is not None
    assert result.notes == ()


@pytest.mark.parametrize(
    ("boat", "changes", "category", "words"),
    [
        (CRUISER, {LC1 + "phi_D": 1.5}, None, "floods at 1.5 deg"),
        (CRUISER, {LC2 + "phi_D": 12}, None, "floods at 12 deg"),
        (CRUISER, {ARRIVAL + "phi_D": 4}, None, "floods at 4 deg"),
        (CRUISER, {"phi_DH": 22}, "C", "main hatch"),
        (CRUISER, {ARRIVAL + "GM_T": 0.5}, None, "slope of the curve"),
        (CRUISER, {"recesses.0.kind": "watertight", "recesses.0.volume": 0.5}, None, "no such recess is listed"),
        (CRUISER, {"escapes": [{"kind": "hatch", "sill_height": 0.15}]}, "C", "an escape hatch is less than"),
        (CRUISER, {LC1 + "m": 15000}, None, "much heavier"),
        (CRUISER, {LC1 + "m": 8000}, None, "too light"),
        (CRUISER, {"B_C": 1.2, "restricted_areas": []}, None, "less than half as wide"),
        (CRUISER, {"offset_tests": log((392, 9, 0.7), (784, 16, 0.6))}, None, "the full method governs"),
        (CRUISER, {"offset_tests": log((392, 3, 0.9), sudden_loss_at=600)}, None, "the full method governs"),
        (CRUISER, {"offset_tests": log((784, 12, 0.4))}, "C", "the full method governs"),
        (CRUISER, {LIGHT + "wind_heel_test": {"moment": 400, "heel": 9}}, "D", "far greater moment"),
        (COASTER, {LIGHT + "wind_heel_test": {"moment": 700, "heel": 11}}, None, "far greater moment"),
        (LAUNCH, {"phi_D": 12}, None, "floods at 12 deg"),
        (LAUNCH, {"A_LV": GONE, LIGHT + "A_LV": 5, ARRIVAL + "A_LV": 9}, None, "other condition"),
        (LAUNCH, {"openings.0.x_D_bow": 0.3}, "D", "not to be at the bow"),
        (UNSINKABLE, {"claims.height_test_exemption": "dry_at_90", "phi_D": 30}, None, "no water at 90 deg"),
        (UNSINKABLE, {"masses.stores": 200, "masses.optional_equipment": 50}, None, "dry mass of stores"),
        (CATAMARAN, {"escapes": [{"kind": "hatch", "edge_above_sea": -1}]}, None, "7.13"),
        (CATAMARAN, {"escapes": [{"kind": "hatch", "edge_above_sea": 0.1}]}, "C", "7.13"),
        (CATAMARAN, {"buoyancy": [{"kind": "compartment", "volume": 12}]}, None, "7.12"),
    ],
)
def test_an_adverse_fact_lowers_the_verdict_and_earns_a_note(boat, changes, category, words):
    result = righting.assess(changed(boat, changes))
    assert result.category == category
    assert any(words in note for note in result.notes), result.notes


def test_the_2009_test_fails_too_if_the_boat_floods_before_the_crew_has_heeled_it():
    result = righting.assess(changed(CRUISER, {LC1 + "phi_D": 1.5}), AMENDMENT)
    assert {row.status for row in checks(result, title="Heeled freeboard margin", condition="offset_lc1")} == {"fail"}


def test_a_log_that_only_stops_short_leaves_the_simplified_method_open():
    result = righting.assess(changed(CRUISER, {"offset_tests": log((392, 3, 0.9))}))
    assert (result.category, result.notes) == ("B", ())


@pytest.mark.slow
@pytest.mark.parametrize(("crew", "required"), [(4, 25), (5, 27.5), (8, 27.5)])
def test_the_downflooding_angle_rests_on_the_heel_at_the_crew_limit(crew, required):
    boat = changed(CRUISER, {"crew_limit": crew, "offset_tests": log((392, 6, 0.85), (784, 12.5, 0.62))})
    rows = checks(righting.assess(boat), title="Downflooding angle", category="B", option="1", method="full")
    assert {row.required for row in rows} == {required}


def test_a_curve_may_stop_once_it_has_shown_enough():
    rising = {"points": {0: 0, 10: 0.2, 20: 0.38, 30: 0.5, 45: 0.58}}
    result = righting.assess(changed(CRUISER, {LIGHT + "gz_curve": rising}))
    assert (result.category, result.missing) == ("B", ())


@pytest.mark.parametrize(
    ("changes", "is_covered"),
    [
        ({}, True),
        ({"claims": GONE}, False),
        ({"fully_enclosed": False}, False),
        ({"recesses.0.kind": "watertight"}, False),
        ({"claims": GONE, "hull_form": "catamaran", "habitable": True}, False),
        *[({"excluded_type": kind}, False) for kind in ("personal_watercraft", "submersible", "hovercraft", "pedalo")],
    ],
)
def test_scope(changes, is_covered):
    result = righting.assess(changed(SHORT, changes))
    assert (result.rules, result.out_of_scope is None) == (PART_1, is_covered)

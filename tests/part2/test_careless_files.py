"""Slips that an honest builder might make must not earn a category, and sound boats must not be refused."""

import pytest
from boats import GONE, PART_2, TYPED_SLOOP, changed, example, paths
from test_options import CATAMARAN, FLOATING, FORM_STABLE, ROUTES, TRIMARAN, notices

import righting

OPEN_BY_TEST, CAPSIZING = ROUTES["5"][0], ROUTES["7"][0]
STIFF_CURVE = {"points": {0: 0, 30: 1.2, 60: 1.2}}
OPEN_BY_CALCULATION = changed(
    OPEN_BY_TEST, {"wind_stiffness_test": GONE, "conditions.one_crew": {"m": 800, "phi_D": 30, "gz_curve": STIFF_CURVE}}
)
BUOYANT = changed(
    TYPED_SLOOP,
    FLOATING | {"buoyancy.0.volume": 12, "phi_DA": 55, "GZ_90_flooded": 0.1, "claims.floats_when_flooded": True},
)
BALLASTED = changed(
    TYPED_SLOOP,
    {"asymmetric_ballast": True, "declarations.ballast_at_its_worst": True}
    | {
        f"conditions.{name}_ballasted": TYPED_SLOOP["conditions"][name] | {"phi_D": 70, "phi_DA": 120, "phi_DH": 115}
        for name in ("minimum_operating", "loaded_arrival")
    },
)
WELL = {"name": "well", "h_D": 0.05, "exclusion": "outboard_well", "tightness_degree": 2}
CASE = {"name": "case", "kind": "centreboard_case", "h_D": 0.2, "on_centreline": True}
EDGE = {"name": "edge", "h_D": 0.1, "exclusion": "quick_draining_recess"}
DRAINING = changed(TYPED_SLOOP, {"openings": [{"h_D": 1}, EDGE], "recesses": [{"kind": "quick_draining"}]})

# A boat, its category, a slip, and the category that is left.
SLIPS = {
    "an open boat without openings": (OPEN_BY_TEST, "C", {"openings": []}, None),
    "only excluded openings": (OPEN_BY_TEST, "C", {"openings.0.exclusion": "non_return_valve"}, None),
    "a flooding angle without an opening": (TYPED_SLOOP, "A", {"openings": []}, None),
    "a cockpit that never fills": (TYPED_SLOOP, "A", {"recesses": [{"kind": "watertight", "volume": 0.5}]}, None),
    "large openings that flood first": (TYPED_SLOOP, "A", {"phi_DA": 35}, "D"),
    "an opening in an unlisted recess": (CATAMARAN, "A", {"recesses": [], "openings.0.recess": "quick_draining"}, "D"),
    "an exclusion for an unlisted recess": (DRAINING, "A", {"recesses": []}, None),
    "a case off the centreline": (
        changed(OPEN_BY_TEST, {"openings": [CASE]}),
        "C",
        {"openings.0.on_centreline": GONE},
        None,
    ),
    "an open boat that never floods": (OPEN_BY_CALCULATION, "C", {"conditions.one_crew.phi_D": "none"}, None),
    "a failed exclusion under option 6": (
        changed(OPEN_BY_CALCULATION, FLOATING | {"openings": GONE}),
        "C",
        {"openings": [WELL]},
        None,
    ),
    "a curve from the top for one crew": (
        OPEN_BY_CALCULATION,
        "C",
        {"conditions.one_crew.gz_curve": GONE, "gz_curve": STIFF_CURVE},
        None,
    ),
    "an angle from the top for ballast": (
        BALLASTED,
        "A",
        {"conditions.loaded_arrival_ballasted.phi_V": GONE, "phi_V": 123},
        None,
    ),
    "the 20 % with unsound buoyancy": (BUOYANT, "A", {"declarations.flotation_elements_comply": False}, "B"),
    "untested foam": (ROUTES["4"][0], "C", {"buoyancy.0.water_absorption": GONE}, None),
    "no technique for the manual": (CAPSIZING, "C", {"capsize_test.technique": GONE}, None),
    "no reefing speed for the sign": (FORM_STABLE, "B", {"GZ_max": GONE}, "C"),
    "windage without a mast": (CATAMARAN, "A", {"windage.1": GONE}, None),
    "a plan without sails": (CATAMARAN, "A", {"sail_plans.0.sails": []}, None),
    "a reefed plan as standard": (changed(CATAMARAN, {"A_S_std": 85}), "A", {"sail_plans.0.sails.0.area": 42}, None),
    "neither GM_T nor a curve on arrival": (
        changed(TYPED_SLOOP, {"VCG_method": "inclining_in_water", "conditions.minimum_operating.GM_T": 1.3})
        | {"GM_T": 1.2},
        "A",
        {"GM_T": GONE},
        None,
    ),
}


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_earns_nothing(name):
    boat, earned, slip, left = SLIPS[name]
    assert [righting.assess(variant).category for variant in (boat, changed(boat, slip))] == [earned, left]


TWO_HATCHES = [{"h_D": 1, "kind": "main_hatch", "phi_D": 80}, {"h_D": 1, "kind": "main_hatch"}]


@pytest.mark.parametrize(
    ("boat", "slip", "said"),
    [
        (TYPED_SLOOP, {"recesses": [{"kind": "other"}]}, "fully_enclosed"),
        (TYPED_SLOOP, {"recesses": [{"kind": "watertight", "volume": 1.254}]}, "fully_enclosed"),
        (TYPED_SLOOP, {"openings": TWO_HATCHES}, "a main hatch immerses sooner"),
        (TYPED_SLOOP, {"openings.0.kind": "hull_hatch", "openings.0.exclusion": "marked_deck_appliance"}, "not fit"),
        (TYPED_SLOOP, {"openings.0.x_D": 9}, "whichever is nearer"),
        (OPEN_BY_CALCULATION, {"A_S_std": 0}, "cannot have 0"),
        (example("sloop"), {"masses.always_aboard": 400}, "masses.stores"),
        (example("dayboat"), {"conditions.maximum_load.m": 1000}, "crew of 4"),
    ],
)
def test_a_file_that_contradicts_itself_is_refused(boat, slip, said):
    with pytest.raises(righting.InputError, match=said):
        righting.assess(changed(boat, slip))


def test_a_waterline_may_pass_a_rounded_hull_length():
    assert righting.assess(changed(TYPED_SLOOP, {"L_WL": 12.004})).category == "A"


def test_an_unmarked_standard_plan_is_missing_and_rules_nothing_out():
    assessment = righting.assess(changed(CATAMARAN, {"sail_plans.0.standard": GONE}))
    assert (assessment.category, assessment.best_possible) == (None, "A")
    assert "sail_plans.full main and jib.standard" in [missing.key for missing in assessment.missing]


def test_a_break_out_panel_gets_its_sign():
    panel = {"escapes.0.kind": "break_out_panel", "declarations.break_out_panels_comply": True}
    sign = notices(changed(CATAMARAN, panel), "sign")["Break-out panel"]
    assert (sign.text, sign.details["capital letters"]) == ("EMERGENCY ESCAPE PANEL \u2013 DO NOT OBSTRUCT", "12 mm")


def test_the_sign_of_figure_8_need_not_be_at_the_helm():
    assert notices(CAPSIZING, "sign")["Figure 8 a)"].details["place"] == "in a prominent position"


def test_a_form_stable_boat_gets_table_F_1():
    # 6.5.2 f): sqrt(9.806 * 8000 * 1 / (2 * 0.75 * 75 * 7.3)) is 9.774 m/s, or 18.998 kn.
    table = notices(FORM_STABLE, "manual")["j) Table F.1, stability data"].table
    assert table[1:] == (("full sail", "18.9 kn", "calculation"),)


NEAR_MISSES = {name: changed(boat, miss) for name, (boat, _, _, miss) in ROUTES.items() if name in "34567"} | {
    "form-stable": changed(FORM_STABLE, {"buoyancy.0.volume": 11}),
    "trimaran": changed(TRIMARAN, {"V_sidehull": 5, "escapes.0.edge_above_sea": 0}),
    "ballasted": changed(BALLASTED, {"conditions.loaded_arrival_ballasted.phi_V": 100}),
    "wet foam": changed(BUOYANT, {"buoyancy.0.water_absorption": 9}),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", NEAR_MISSES)
def test_no_omission_saves_a_near_miss(name):
    boat = NEAR_MISSES[name]
    whole = righting.assess(boat, PART_2).category or "E"
    for path in paths(boat):
        assert (righting.assess(changed(boat, {path: GONE}), PART_2).category or "E") >= whole, path

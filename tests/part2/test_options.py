"""For each option, a boat that earns its category there and one that just misses."""

import math

import pytest
from boats import DECLARED, GONE, PART_2, TYPED_SLOOP, changed, checks, example

import righting

OPEN_BOAT = {
    "hull_form": "monohull",
    "fully_enclosed": False,
    "habitable": False,
    "has_cabin": False,
    "asymmetric_ballast": False,
    "L_H": 6.8,
    "B_H": 2,
    "A_S": 18,
    "conditions": {"maximum_load": {"m": 1020}},
    "declarations": DECLARED | {"water_detectable_from_helm": True, "safety_signs_displayed": True},
}
FLOATING = {
    "buoyancy": [{"kind": "low_density_material", "volume": 1.2001, "water_absorption": 3}],
    "declarations.compartments_comply": True,
    "declarations.flotation_elements_comply": True,
}
KNOCKED_DOWN = {"declarations.knockdown_test_passed": "C"}


def pull_for(wind_speed):
    """Formula 21, solved for T."""
    return (wind_speed**2 * 20 * 4 * math.cos(math.radians(40)) ** 1.3 - 390 * 2) / (13 * 7)


def stiff(wind_speed):
    test = {"T": pull_for(wind_speed), "h": 7, "phi_T": 40}
    sails = {"A_S_std": 20, "h_CE_std": 3.6, "h_LP": 0.4}
    return sails | {"wind_stiffness_test": test, "declarations.manual_gives_reefing_speed": True}


CAPSIZED = FLOATING | {
    "capsize_test": {
        "prepared": True,
        "time_afloat_capsized": 5,
        "crew_mass": 140,
        "attempts": 3,
        "longest_attempt": "300 s",
        "can_be_bailed": True,
        "time_level_with_crew": 5,
        "builder_category": "C",
        "technique": "stand on the board",
        "likelihood": "low",
    }
}
CATAMARAN = example("catamaran")
# So stiff that the bare poles speed is above 70 kn, and BPF is 1.
TRIMARAN = changed(
    CATAMARAN,
    {
        "hull_form": "trimaran",
        "V_sidehull": 12,
        "conditions.minimum_operating": {
            "m": 6900,
            "h_LP": 0.45,
            "GM_T": 17,
            "GZ_max": 2.9001,
            "LM_L": 250,
            "A_RM_L": 40,
            "GM_TT_bow": 9,
            "GM_TT_stern": 9,
        },
    },
)
ROUTES = {
    "1": (
        changed(TYPED_SLOOP, {"conditions.minimum_operating.phi_V": 114.001}),
        "A",
        "B",
        {"conditions.minimum_operating.phi_V": 114},
    ),
    "2": (changed(TYPED_SLOOP, {"phi_D": 35.001}), "C", "D", {"phi_D": 35}),
    "3": (changed(OPEN_BOAT, KNOCKED_DOWN | {"openings": [{"h_D": 0.4}]}), "C", None, {"openings.0.h_D": 0.399}),
    "4": (changed(OPEN_BOAT, KNOCKED_DOWN | FLOATING), "C", None, {"buoyancy.0.volume": 1.2}),
    "5": (changed(OPEN_BOAT, stiff(13.001) | {"openings": [{"h_D": 0.4}]}), "C", "D", stiff(13)),
    "6": (changed(OPEN_BOAT, stiff(11.001) | FLOATING), "C", "D", stiff(11)),
    "7": (changed(OPEN_BOAT, CAPSIZED), "C", None, {"capsize_test.longest_attempt": "301 s"}),
    "8": (CATAMARAN, "A", "B", {"conditions.minimum_operating.GM_TT_stern": 1.1 / 0.1711}),
    "8 trimaran": (TRIMARAN, "A", "B", {"conditions.minimum_operating.GZ_max": 2.9}),
}


@pytest.mark.parametrize("name", ROUTES)
def test_a_boat_earns_its_category_and_another_just_misses(name):
    boat, earned, fallback, miss = ROUTES[name]
    assessment = righting.assess(boat)
    assert (assessment.category, assessment.option, assessment.provisional) == (earned, name[0], ())
    assert righting.assess(changed(boat, miss)).category == fallback


def notices(boat, kind):
    return {notice.title: notice for notice in righting.assess(boat).notices if notice.kind == kind}


@pytest.mark.parametrize(
    ("name", "changes", "signs"),
    [
        ("1", {}, {}),
        ("4", {}, {}),
        ("5", {}, {"Figure 7 b)": "Reef sails before water enters, or boat will flood and may not recover"}),
        # 13.001 m/s is 25.27 kn.
        ("5", {"fully_enclosed": True, "recesses": []}, {"Figure 7 a)": "Reef sails at 25 knots apparent wind speed"}),
        ("7", {}, {"Figure 8 a)": "Risk of capsize!"}),
        ("7", {"has_cabin": True}, {"Figure 8 b)": "Risk of capsize! Persons in cabin may be trapped!"}),
    ],
)
def test_signs_follow_the_option(name, changes, signs):
    assert {title: sign.text for title, sign in notices(changed(ROUTES[name][0], changes), "sign").items()} == signs


def test_a_catamaran_gets_its_signs_and_table_F_1():
    # Formulas G.4, G.3 and G.2 for the standard sail plan; roll governs.
    heel = math.atan(6900 / (254 * 12 * 2.4 * 5.3))
    moment = 9.4 * 6900 * (2.65 * math.cos(heel) - 1.7 * math.sin(heel))
    rig = 24 * 1.6 + 4.2 * 10.95 + 1.1 * 4.05 + 0.16 * 4.2 * 9.45
    speed = 1.85 * math.sqrt(moment / (0.8 * rig + 54 * 10.05 + 31 * 7.45))
    signs = notices(CATAMARAN, "sign")
    assert signs["Figure 9 a)"].text == f"Reef sails at {math.floor(speed)} knots apparent wind speed"
    assert signs["Figure 10"].details["capital letters"] == "4.8 mm"
    table = notices(CATAMARAN, "manual")["j) Table F.1, stability data"].table
    assert table[1] == ("full main and jib", f"{math.floor(10 * speed) / 10} kn", "calculation")
    assert len(table) == 4


FORM_STABLE = changed(
    TYPED_SLOOP,
    FLOATING
    | {
        "buoyancy.0.volume": 11.001,
        "conditions.minimum_operating.phi_V": 92,
        "conditions.loaded_arrival.phi_V": 91,
        "GZ_max": 1,
        "A_S_std": 75,
        "h_CE_std": 6.5,
        "sail_plans": [{"name": "full sail", "standard": True, "sails": [{"area": 75, "height": 6.5}]}],
        "declarations.stability_information_provided": True,
        "declarations.safety_signs_displayed": True,
    },
)


def test_a_form_stable_boat_earns_B_with_its_signs():
    assert righting.assess(FORM_STABLE).category == "B"
    knots = math.floor(math.sqrt(9.806 * 8000 / (1.5 * 75 * 7.3)) * 3600 / 1852)
    assert [sign.text for sign in notices(FORM_STABLE, "sign").values()] == [
        "Risk of capsize!",
        f"Reef sails at {knots} knots apparent wind speed",
    ]
    assert righting.assess(changed(FORM_STABLE, {"buoyancy.0.volume": 11})).category == "C"


@pytest.mark.slow
def test_a_form_stable_boat_that_vanishes_before_90_must_meet_the_recess_limit():
    boat = changed(FORM_STABLE, {"conditions.loaded_arrival.phi_V": 89, "recesses": GONE})
    on_the_limit = changed(boat, {"conditions.loaded_arrival.phi_V": 90})
    for variant, statuses in ((boat, {"unknown", "not_applicable"}), (on_the_limit, {"not_applicable"})):
        assert {check.status for check in checks(righting.assess(variant), clause="6.3.1", category="B")} == statuses


@pytest.mark.slow
def test_asymmetric_ballast_adds_conditions():
    boat = changed(TYPED_SLOOP, {"asymmetric_ballast": True, "declarations.ballast_at_its_worst": True})
    assert "conditions.loaded_arrival_ballasted.phi_V" in [missing.key for missing in righting.assess(boat).missing]
    angles = {"phi_D": 70, "phi_DA": 120, "phi_DH": 115}
    operating, arrival = (boat["conditions"][name] | angles for name in ("minimum_operating", "loaded_arrival"))
    boat["conditions"] |= {"minimum_operating_ballasted": operating, "loaded_arrival_ballasted_full": arrival}
    assert righting.assess(boat).category == "A"
    boat["conditions"]["loaded_arrival_ballasted_half"] = arrival | {"phi_V": 112}
    assert righting.assess(boat).category == "B"


def test_one_method_serves_all_openings():
    # Figure 2 asks 0.706 m. Annex A asks 0.8 m * F_4 = 0.721 m at the periphery, and 0.7 times that in the cockpit.
    low = {"name": "low", "h_D": 0.66, "in_periphery": True, "a": 200000, "recess": "quick_draining"}
    deep = low | {"name": "deep", "h_D": 0.71, "recess": "none"}
    boat = changed(TYPED_SLOOP, {"conditions.maximum_load.m": 13000, "recesses": [{"kind": "quick_draining"}]})
    categories = [righting.assess(changed(boat, {"openings": o})).category for o in ([low], [deep], [low, deep])]
    assert categories == ["A", "A", "D"]


def test_an_alternative_without_inputs_keeps_its_clause_open_but_a_concession_does_not():
    assert righting.assess(changed(TYPED_SLOOP, {"openings.0.h_D": 0.6})).best_possible == "A"
    low_index = changed(TYPED_SLOOP, {"phi_DA": 45})
    assessment = righting.assess(low_index)
    assert (assessment.category, assessment.best_possible, assessment.missing) == ("B", "B", ())


def test_a_claimed_minimum_factor_stands_in_for_missing_inputs():
    boat = changed(TYPED_SLOOP, {"conditions.loaded_arrival.GZ_90": GONE})
    assert righting.assess(boat).category is None
    claimed = righting.assess(changed(boat, {"claims.minimum_FKR": True}))
    assert (claimed.category, claimed.value("FKR", "loaded_arrival")) == ("B", 0.5)
    assert claimed.value("FKR", "minimum_operating") == pytest.approx(0.875 + 0.0833 * 4000 / 910)


@pytest.mark.parametrize(
    ("changes", "clause"), [({"L_H": 30}, "1"), ({"L_H": 5.5, "L_WL": 5}, "1"), ({"A_S": 0}, "5.2")]
)
def test_a_boat_outside_the_scope_gets_no_category(changes, clause):
    assessment = righting.assess(changed(TYPED_SLOOP, changes), PART_2)
    assert (assessment.category, assessment.best_possible, assessment.out_of_scope.clause) == (None, None, clause)


def test_a_method_that_is_not_valid_is_not_used_and_the_trace_says_why():
    (approximate,) = checks(righting.assess(TRIMARAN), clause="7.9", category="A", method="H.2")
    assert approximate.status == "not_applicable"
    assert "'trimaran' == 'catamaran'" in approximate.working


def test_wind_stiffness_by_calculation():
    # With GZ = 0.9 m * sin(heel), the curves cross at 30 deg in a wind of this speed.
    heel = math.radians(30)
    speed = math.sqrt((9.806 * 800 * 0.45 + 294 * 2 * math.cos(heel)) / (0.75 * 80 * math.cos(heel) ** 1.3))
    points = {angle: round(0.9 * math.sin(math.radians(angle)), 6) for angle in range(0, 61, 5)}
    one_crew = {"m": 800, "phi_D": 30, "gz_curve": {"points": points}}
    boat = changed(ROUTES["5"][0], {"wind_stiffness_test": GONE, "conditions.one_crew": one_crew})
    assessment = righting.assess(boat)
    assert 8 < speed < 11
    assert (assessment.category, assessment.value("v_stiffness")) == ("D", pytest.approx(speed, rel=1e-6))

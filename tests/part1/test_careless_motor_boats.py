"""Slips in a boat file that must not earn a category, and curves of awkward shapes."""

import pytest
from boats import GONE, changed, checks
from motor_boats import CRUISER, LAUNCH, PART_1

import righting

LIGHT, LC1 = "conditions.minimum_operating.", "conditions.offset_lc1."


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"openings.0.x_D": 9.4}, "whichever is nearer"),
        ({"openings.0.y_D": 2.7}, "nearer edge"),
        ({"openings.1.x_D_bow": 82}, "from the bow of a hull"),
        ({"openings.1.clear_area": 100000}, "combined area"),
        ({"openings.0.phi_D": 20}, "immerses sooner"),
        ({"recesses.0.kind": "other"}, "said to be fully enclosed"),
        ({"recesses.0.kind": "watertight", "recesses.0.volume": 3}, "said to be fully enclosed"),
        ({"fully_enclosed": False, LIGHT + "phi_DA": "none"}, "floods at some heel"),
        ({"hulls": 2}, "comes to catamaran"),
        ({LIGHT + "h": 0.4}, "centroid"),
        ({"masses.used_on_arrival": 2900}, "less than the light craft"),
        ({"masses.always_aboard": 600}, "masses.stores"),
    ],
)
def test_figures_that_cannot_all_be_true_are_refused(changes, message):
    with pytest.raises(righting.InputError, match=message):
        righting.assess(changed(CRUISER, changes), PART_1)


@pytest.mark.parametrize(("changes", "title"), [({"B_C": 4.1}, "Crew area"), ({LIGHT + "A_LV": 12}, "Windage area")])
def test_odd_but_possible_figures_earn_a_note(changes, title):
    result = righting.assess(changed(CRUISER, changes))
    assert result.category == "B"
    assert [notice.title for notice in result.notices if notice.kind == "note"] == [title]


@pytest.mark.parametrize(("phi_D", "category"), [(25, "B"), (65, None), (GONE, None)])
def test_the_reserve_is_tested_though_phi_DA_is_none(phi_D, category):
    curve = {"points": {0: 0, 10: 0.2, 20: 0.25, 40: 0, 70: -0.3}}
    changes = {LC1 + "phi_DA": "none", LC1 + "phi_D": phi_D, LC1 + "gz_curve": curve}
    assert righting.assess(changed(CRUISER, changes)).category == category


def test_one_wind_test_does_not_serve_both_conditions():
    windy = changed(LAUNCH, {"A_LV": 9, "L_WL": 6, "T_M": 0.3, "phi_DA": 35})
    tested = {"wind_heel_test": {"moment": 200, "heel": 5}}
    assert righting.assess(windy | tested).category is None
    both = {"conditions": {"minimum_operating": tested, "loaded_arrival": tested}}
    assert righting.assess(windy | both).category == "C"


def test_a_curve_that_never_rights_the_boat_fails_without_a_fault():
    result = righting.assess(changed(CRUISER, {LIGHT + "gz_curve": {"points": {0: 0, 10: -0.1, 60: -0.3}}}))
    rows = checks(result, title="Righting lever against waves", condition="minimum_operating", method=None)
    assert ({row.status for row in rows}, result.faults) == ({"fail"}, ())


@pytest.mark.parametrize(
    ("points", "best_possible"),
    [({0: 0, 30: 0.15, 45: 0.6, 60: 0.6}, "C"), ({0: 0, 20: 0.6, 30: 0.15, 45: 0.7, 60: 0.7}, "B")],
)
def test_the_untried_wind_formula_keeps_only_a_curve_with_two_humps_open(points, best_possible):
    result = righting.assess(changed(CRUISER, {LIGHT + "gz_curve": {"points": points}, LIGHT + "h": GONE}))
    assert result.category in ("C", "D")
    assert result.best_possible == best_possible

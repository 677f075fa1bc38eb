"""Of two facts about a monohull that disagree, the kinder earns nothing. Only what can matter is asked for."""

import math

import pytest
from boats import GONE, TYPED_SLOOP, changed, example, saved
from test_careless_files import OPEN_BY_CALCULATION, OPEN_BY_TEST
from test_options import FORM_STABLE, ROUTES

import righting

SLOOP = example("sloop")
KNOCKED_DOWN = ROUTES["3"][0]
CALCULATED_VCG = changed(TYPED_SLOOP, {"VCG_method": "calculation", "GM_T": 1.6, "VCG": 0.5, "T_C": 0.5})
# A cockpit that passes only by the direct calculation: 2.6 * 9000 kg is 23 400 N*m.
SWAMPED = changed(
    FORM_STABLE,
    {
        "L_H": 16,
        "L_WL": 15.5,
        "conditions.loaded_arrival.phi_V": 89,
        "conditions.loaded_arrival.GZ_90": -0.01,
        "recesses": [
            {
                "kind": "quick_draining",
                "F": 1,
                "swamped_filling": 50,
                "swamped_curve": {"points": {0: 0, 50: 23400, 60: 24000}},
            }
        ],
    },
)
GUNWALE = {"kind": "recess_edge", "h_D": 0.4}
DRAIN = {"h_D": 0.05, "exclusion": "recess_drain"}
DRAINED = changed(OPEN_BY_TEST, {"openings": [GUNWALE, DRAIN], "recesses": [{"kind": "quick_draining"}]})

# A boat, its category, an adverse fact, the category that is left, and words from the note.
ADVERSE_FACTS = {
    "a main hatch that floods first": (SLOOP, "A", {"conditions.loaded_arrival.phi_DH": 28}, None, "main hatch"),
    "a curve flatter than GM_T": (
        changed(SLOOP, {"VCG_method": "inclining_in_air"}),
        "A",
        {"VCG_method": "calculation", "conditions.minimum_operating.GM_T": 1.6, "conditions.loaded_arrival.GM_T": 1.6},
        None,
        "slope of the curve",
    ),
    "a curve steeper than GM_T": (SLOOP, "A", {"conditions.loaded_arrival.GM_T": 0.6}, None, "curve is not used"),
    "no lever at 90 deg": (TYPED_SLOOP, "A", {"conditions.loaded_arrival.GZ_90": -0.1}, None, "at 90 deg"),
    "too low a curve for its area": (TYPED_SLOOP, "A", {"GZ_max": 0.3}, None, "cannot enclose"),
    "a crew that is in no condition": (TYPED_SLOOP, "A", {"crew_limit": 30}, None, "crew of 30"),
    "far more sail than A_S": (TYPED_SLOOP, "A", {"A_S_std": 140}, None, "reference sail area"),
    "outer hulls": (TYPED_SLOOP, "A", {"B_CB": 3}, None, "called a monohull"),
    "a large well": (
        changed(TYPED_SLOOP, {"phi_DC": 130}),
        "A",
        {"openings.0.recess": "not_quick_draining", "openings.0.V_R": 3},
        None,
        "called fully enclosed",
    ),
    "a test beyond flooding": (OPEN_BY_TEST, "C", {"openings.0.phi_D": 22}, None, "test must stop"),
    "a test beyond the recess's edge": (OPEN_BY_TEST, "C", {"phi_DC": 22}, None, "test must stop"),
    "a pull in newtons": (OPEN_BY_TEST, "C", {"wind_stiffness_test.T": 950}, None, "not newtons"),
    "a calculation beyond flooding": (
        OPEN_BY_CALCULATION,
        "C",
        {"conditions.minimum_operating.phi_D": 10},
        "D",
        "floods by 11 deg",
    ),
    "a low sheerline": (DRAINED, "C", {"conditions.maximum_load.F_M": 0.05}, None, "freeboard amidships"),
    "a drain from an open boat": (DRAINED, "C", {"recesses.0.kind": "other"}, None, "item b)"),
    "a hatch that is no drain": (DRAINED, "C", {"openings.1.kind": "main_hatch"}, None, "not for an opening of kind"),
    "a knockdown past vanishing": (KNOCKED_DOWN, "C", {"phi_V": 70}, None, "vanishes at 70 deg"),
    "a hatch within the swamped range": (
        changed(SWAMPED, {"GZ_D": 0.9, "phi_D": 45}),
        "B",
        {"conditions.loaded_arrival.phi_DH": 49},
        "D",
        "main hatch alone",
    ),
}


def disagreements(assessment):
    return [note for note in assessment.notes if "(clause " in note]


@pytest.mark.parametrize("name", ADVERSE_FACTS)
def test_the_kinder_fact_earns_nothing(name):
    boat, earned, fact, left, said = ADVERSE_FACTS[name]
    sound, doubtful = righting.assess(boat), righting.assess(changed(boat, fact))
    assert (sound.category, disagreements(sound)) == (earned, [])
    assert doubtful.category == left
    assert any(said in note for note in disagreements(doubtful))


@pytest.mark.parametrize("kind", ["sloop", "dayboat"])
def test_a_starter_has_no_disagreement(kind):
    assert disagreements(righting.assess(example(kind))) == []


def test_the_note_names_both_lines(tmp_path):
    path = saved(changed(TYPED_SLOOP, {"phi_DH": 28}), tmp_path)
    lines = [line.split(":")[0] for line in path.read_text("utf-8").splitlines()]
    (note,) = disagreements(righting.assess(path))
    assert all(f":{lines.index(key) + 1} ({key})" in note for key in ("phi_D", "phi_DH"))


def test_a_corrected_value_never_refuses_the_file():
    # Once the hatch counts, the openings give phi_D as 20 deg, which is not the 70 deg that is typed.
    hatch = {"kind": "hull_hatch", "h_D": 1, "phi_D": 20, "exclusion": "non_return_valve"}
    assessment = righting.assess(changed(TYPED_SLOOP, {"openings": [{"h_D": 1, "phi_D": 70}, hatch]}))
    assert (assessment.category, assessment.value("phi_D", "loaded_arrival")) == (None, 20)


@pytest.mark.parametrize(("height", "category"), [(0.199, "D"), (0.2, "C"), (0.201, "C")])
def test_a_port_in_the_topsides_is_a_hatch_in_the_hull(height, category):
    port = {"h_D": height, "exclusion": "topside_appliance"}
    assert righting.assess(changed(OPEN_BY_TEST, {"L_H": 6.4, "openings": [GUNWALE, port]})).category == category


@pytest.mark.parametrize("step", [1, 2, 5, 10, 15, 30])
@pytest.mark.parametrize("digits", [2, 3])
def test_a_coarse_or_rounded_curve_agrees_with_its_own_GM_T(step, digits):
    # The slope of 0.8 m * sin(1.5 * heel) when upright is 1.2 m.
    points = {heel: round(0.8 * math.sin(1.5 * math.radians(heel)), digits) for heel in range(0, 151, step)}
    condition = {"m": 8000, "GM_T": 1.2, "gz_curve": {"points": points}}
    assert disagreements(righting.assess(changed(TYPED_SLOOP, {"conditions.minimum_operating": condition}))) == []


def test_a_calculated_VCG_is_raised_unless_it_already_is():
    raised = righting.assess(CALCULATED_VCG).value("VCG", "minimum_operating")
    claimed = righting.assess(changed(CALCULATED_VCG, {"claims.VCG_includes_margin": True}))
    assert raised == pytest.approx(0.5 + 0.05 * (1.1 + 0.5))
    assert (claimed.value("VCG", "minimum_operating"), disagreements(claimed)) == (0.5, [])


INCLINED = changed(
    TYPED_SLOOP,
    {"GM_T": 1.2, "F_M": 1.1, "T_C": 0.5, "mass_items": [{"mass": 8000, "z": 0.5, "inclined": True}]},
)


def test_an_inclined_item_shows_how_VCG_was_found():
    assessment = righting.assess(INCLINED)
    assert (assessment.category, assessment.value("VCG", "minimum_operating")) == ("A", 0.5)


def test_a_VCG_with_the_margin_may_stand_beside_an_inclined_item():
    assert righting.assess(changed(INCLINED, {"VCG": 0.58})).value("VCG", "minimum_operating") == 0.58


def test_the_curve_shows_that_GM_T_suits_an_inclining_experiment():
    without = {f"conditions.{name}.GM_T": GONE for name in ("minimum_operating", "loaded_arrival")}
    assert righting.assess(changed(SLOOP, without)).category == "A"


@pytest.mark.parametrize(("moment", "category"), [(23399, "D"), (23400, "B"), (23401, "B")])
def test_a_swamped_curve_may_stop_once_it_has_attained_the_moment(moment, category):
    assessment = righting.assess(changed(SWAMPED, {"recesses.0.swamped_curve.points": {0: 0, 50: moment}}))
    assert (assessment.category, assessment.best_possible) == (category, "B")


@pytest.mark.parametrize("phi_D", [45, GONE])
def test_an_estimate_past_its_range_still_bounds_the_angle(phi_D):
    openings = [{"h_D": 1, "z_D": 1.05, "y_D_centre": 0.3}, {"h_D": 1, "z_D": 1.05, "y_D_centre": 1.05}]
    assert righting.assess(changed(TYPED_SLOOP, {"phi_D": phi_D, "openings": openings})).category == "A"


@pytest.mark.parametrize(
    ("boat", "failed_test", "said"),
    [
        (OPEN_BY_CALCULATION, {"wind_stiffness_test": {"T": 20, "h": 7, "phi_T": 25}}, "the test shows only"),
        (
            changed(KNOCKED_DOWN, {"knockdown": {"phi_masthead": 95, "gz_curve": {"points": {0: 0, 100: 0.2}}}}),
            {"declarations.knockdown_test_passed": False},
            "declared as not passed",
        ),
    ],
)
def test_a_failed_test_beside_a_passing_calculation_earns_a_warning(boat, failed_test, said):
    assessment = righting.assess(changed(boat, failed_test))
    assert assessment.category == "C"
    assert any(said in note for note in disagreements(assessment))

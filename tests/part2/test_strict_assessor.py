"""A slip that stays within its range earns nothing, if the rest of the file shows it up."""

import math

import pytest
from boats import GONE, TYPED_SLOOP, changed, example
from test_careless_files import OPEN_BY_CALCULATION
from test_monohull_disagreements import disagreements
from test_options import ROUTES, TRIMARAN

import righting

LIGHT, ARRIVAL = "conditions.minimum_operating.", "conditions.loaded_arrival."
DAYBOAT, CATAMARAN = example("dayboat"), example("catamaran")
KNOCKED_DOWN, CAPSIZED = ROUTES["3"][0], ROUTES["7"][0]
FALLING = {"points": {0: 0, 10: 0.2, 30: 0.5, 50: 0.55, 70: 0.3, 80: 0.1}}
HULL_AND_KEEL = [DAYBOAT["buoyancy"][0], DAYBOAT["buoyancy"][2]]

SLOOP = changed(example("sloop"), {LIGHT + "GM_T": GONE})
RISING = {0: 0, 20: 0.42, 40: 0.7, 60: 0.75}
CENTRED = {
    f"conditions.{name}_ballasted": example("sloop")["conditions"][name] | {"m": mass}
    for name, mass in (("minimum_operating", 7400), ("loaded_arrival", 8100))
} | {"asymmetric_ballast": True, "declarations.ballast_at_its_worst": True}


def light_curve(points):
    return {LIGHT + "gz_curve": {"points": points}}


def with_opening(**opening):
    return {"openings": [*TYPED_SLOOP["openings"], {"h_D": 0.3} | opening]}


# A sound boat, a slip, the category that is left, and words from the note.
SLIPS = {
    "a loll of 30 deg": (
        SLOOP,
        light_curve({0: 0, 15: -0.02, 30: 0, 45: 0.7, 60: 0.75, 90: 0.46, 125: 0, 150: -0.1}),
        None,
        "does not come back upright",
    ),
    "a short curve closed at 180 deg": (SLOOP, light_curve(RISING | {90: 0.46, 120: 0.04, 180: 0}), None, "145 deg"),
    "a curve without its falling side": (SLOOP, light_curve(RISING | {170: -0.06, 180: 0}), None, "65 deg before"),
    "a capsize at the maximum load": (SLOOP, {"conditions.maximum_load.phi_V": 60}, None, "used stores"),
    "early flooding at the maximum load": (SLOOP, {"conditions.maximum_load.phi_D": 30}, None, "used stores"),
    "a loll at the maximum load": (SLOOP, {"conditions.maximum_load.GM_T": -0.1}, None, "far above that"),
    "a catamaran with no lever on arrival": (CATAMARAN, {ARRIVAL + "GZ_max": 0.5}, None, "over twice its greatest"),
    "ballast that stays on the centreline": (SLOOP, CENTRED, None, "to one side"),
    "a catamaran that floods at 3 deg": (CATAMARAN, {"phi_D": 3}, None, "no listed opening"),
    "phi_V far beyond a short curve": (TYPED_SLOOP, {LIGHT + "gz_curve": FALLING}, None, "fits no more than"),
    "GZ_90 above the end of the curve": (TYPED_SLOOP, {LIGHT + "gz_curve": FALLING}, None, "GZ_90 is given as"),
    "figures beside a curve that GM_T discredits": (
        TYPED_SLOOP,
        {LIGHT + "gz_curve": {"points": {0: 0, 5: 0.1, 10: 0.2, 30: 0.55}}, LIGHT + "GM_T": 0.5},
        None,
        "not used either",
    ),
    "a large area with hardly any GM_T": (TYPED_SLOOP, {"GM_T": 0.1}, None, "far longer levers"),
    "one area in feet": (TYPED_SLOOP, {LIGHT + "A_GZ": 203}, None, "twice the righting energy"),
    "GZ_90 in feet": (TYPED_SLOOP, {LIGHT + "GZ_90": 1.64}, None, "encloses far more"),
    "a low vent in the side": (TYPED_SLOOP, {"openings": [{"h_D": 0.75, "y_D_centre": 1.85}]}, None, "stay dry"),
    "a vent in the side that never floods": (
        TYPED_SLOOP,
        {"openings": [{"h_D": 1, "in_periphery": True}], "phi_D": "none", "phi_DA": "none", "phi_DH": "none"},
        None,
        "stay dry",
    ),
    "a beam in feet": (DAYBOAT, {"B_H": 7.2}, None, "is not 7.2 m wide"),
    "a pull in pounds": (DAYBOAT, {"wind_stiffness_test.T": 194}, None, "can resist"),
    "a lever in feet": (DAYBOAT, {"wind_stiffness_test": {"T": 50, "h": 13.1, "phi_T": 36}}, None, "too low for"),
    "a test that GZ_max belies": (DAYBOAT, {LIGHT + "GZ_max": 0.2}, None, "far more than a righting lever"),
    "a mass in pounds": (OPEN_BY_CALCULATION, {"conditions.one_crew.m": 1760}, None, "no room for the rest"),
    "a one-crew curve above the other": (
        OPEN_BY_CALCULATION,
        {LIGHT + "gz_curve": {"points": {0: 0, 20: 0.2, 60: 0.2}}},
        None,
        "far above that of",
    ),
    "a knockdown without a lever": (KNOCKED_DOWN, {LIGHT + "GZ_90": -0.2}, None, "lever at 90 deg"),
    "a flotation test without buoyancy": (
        DAYBOAT,
        {"buoyancy": HULL_AND_KEEL, "declarations.flotation_test_passed": True},
        None,
        "cannot float",
    ),
    "a capsize test without buoyancy": (CAPSIZED, {"buoyancy": HULL_AND_KEEL}, None, "cannot float"),
    "a lever beyond the lee hull": (CATAMARAN, {LIGHT + "GZ_max": 3.3}, None, "hulls' centres"),
    "VCG from the waterline": (CATAMARAN, {LIGHT + "VCG": 0.5}, None, "below the waterline"),
    "a stem in feet": (CATAMARAN, {LIGHT + "F_stem": 5.2}, None, "twice that amidships"),
    "a longitudinal GM_TT": (CATAMARAN, {LIGHT + "GM_TT_bow": 31}, "C", "trim cannot"),
    "GM_T in feet on arrival": (CATAMARAN, {ARRIVAL + "GM_T": 47.6}, "D", "twice as stiff"),
    "a mast below its sails": (CATAMARAN, {"windage.1.height": 3.2}, None, "too low to carry"),
    "a hull without a front": (CATAMARAN, {"windage.0.frontal_area": 1}, None, "frontal area"),
    "a pipe as large as a hatch": (
        TYPED_SLOOP,
        with_opening(exclusion="non_return_valve", clear_area=1e6),
        None,
        "no discharge",
    ),
    "a deck hatch under water": (
        TYPED_SLOOP,
        with_opening(exclusion="marked_deck_appliance", h_D=-0.1),
        None,
        "short immersion",
    ),
    "a locker as long as the cabin": (
        TYPED_SLOOP,
        with_opening(exclusion="restricted_compartment", flooded_length=9),
        None,
        "can flood a space",
    ),
    "an open boat without a gunwale": (ROUTES["5"][0], {"openings.0.clear_area": 500}, None, "all small"),
    "a knockdown that ends on its side": (
        KNOCKED_DOWN,
        {
            "declarations.knockdown_test_passed": GONE,
            "knockdown": {"phi_masthead": 95, "gz_curve": {"points": {0: 0, 30: 0.2, 60: -0.1, 90: 0.1, 120: 0.1}}},
        },
        None,
        "stays on its side",
    ),
    "a large outboard of little power": (
        DAYBOAT,
        {"masses.outboard_engine": 90, "buoyancy.3.test_pressure": 1.25},
        None,
        "far more power",
    ),
    "an area in pitch beyond the stem's trim": (
        CATAMARAN,
        {LIGHT + "theta_stem": 2, LIGHT + "A_RM_L": 20},
        "D",
        "even a box",
    ),
    "a trim beyond a low stem": (CATAMARAN, {LIGHT + "F_stem": 0.3, LIGHT + "theta_stem": 20}, None, "long before"),
    "both GM_T in feet": (CATAMARAN, {LIGHT + "GM_T": 55.8, ARRIVAL + "GM_T": 47.6}, None, "breadth and spacing"),
    "escape hatches without a cabin": (
        CATAMARAN,
        {"habitable": False, "escapes.0.edge_above_sea": -1, "escapes.1.edge_above_sea": -1},
        "B",
        "not to be habitable",
    ),
}


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_earns_nothing(name):
    boat, slip, left, said = SLIPS[name]
    sound, doubtful = righting.assess(boat), righting.assess(changed(boat, slip))
    assert sound.category not in (None, left)
    assert disagreements(sound) == []
    assert doubtful.category == left
    assert any(said in note for note in disagreements(doubtful))


def test_a_sidehull_in_cubic_feet_is_not_believed():
    result = righting.assess(changed(TRIMARAN, {"V_sidehull": 420}))
    assert any("no room for a sidehull" in note for note in disagreements(result))


def test_figures_may_complete_a_curve_that_stops_at_80_deg():
    # 0.8 m * sin(1.5 * heel) vanishes at 120 deg, has 0.566 m at 90 deg, and encloses 61.1 m deg.
    points = {heel: round(0.8 * math.sin(1.5 * math.radians(heel)), 3) for heel in range(0, 81, 5)}
    condition = {"m": 8000, "GM_T": 1.2, "gz_curve": {"points": points}, "phi_V": 120, "A_GZ": 61.1, "GZ_90": 0.566}
    result = righting.assess(changed(TYPED_SLOOP, {"conditions.minimum_operating": condition}))
    assert (result.category, disagreements(result)) == ("A", [])


def test_levers_rounded_to_a_centimetre_agree_with_GM_T():
    # 0.74 m * sin(5 deg) is 0.0645 m, and twice that heel gives 0.1285 m, less the bend of the curve.
    curve = {"points": {0: 0, 5: 0.06, 10: 0.12, 30: 0.37}}
    boat = changed(TYPED_SLOOP, {LIGHT + "gz_curve": curve, LIGHT + "GM_T": 0.74, LIGHT + "A_GZ": GONE})
    assert disagreements(righting.assess(boat)) == []


@pytest.mark.parametrize("step", [5, 10, 15])
def test_a_coarse_curve_agrees_with_the_GM_T_of_a_shallow_box(step):
    beam, draught, VCG = 4, 0.2, 0.5

    def lever(heel):
        """Wall-sided until the bilge lifts; from then on the immersed section is a triangle."""
        slope = math.tan(heel)
        if slope <= 2 * draught / beam:
            across = beam**2 / (12 * draught) * slope
            up = draught / 2 + across * slope / 2
        else:
            wetted = math.sqrt(2 * beam * draught / slope)
            across, up = beam / 2 - wetted / 3, wetted * slope / 3
        return across * math.cos(heel) + (up - VCG) * math.sin(heel)

    GM_T = draught / 2 + beam**2 / (12 * draught) - VCG
    points = {heel: round(lever(math.radians(heel)), 2) for heel in range(0, 31, step)}
    result = righting.assess(changed(TYPED_SLOOP, {LIGHT + "gz_curve": {"points": points}, LIGHT + "GM_T": GM_T}))
    assert not any("slope of the curve" in note for note in result.notes)
    assert result.value("GM_T", "minimum_operating") == pytest.approx(GM_T)


FLYING_FLOATS = {"points": {0: 0, 10: 1.2, 20: 2.5, 30: 2.3, 90: 0}}
UNUSUAL_BOATS = {
    "a trimaran whose floats fly": (TRIMARAN, {ARRIVAL + "GM_T": 0.3, ARRIVAL + "gz_curve": FLYING_FLOATS}),
    "a cargo that doubles the mass": (TYPED_SLOOP, {ARRIVAL + "m": 24000, "conditions.maximum_load.m": 24500}),
    "a short barge": (ROUTES["5"][0], {"B_H": 4.6}),
    "a crab-claw rig": (CATAMARAN, {"windage.1.height": 5.2}),
}


@pytest.mark.parametrize("name", UNUSUAL_BOATS)
def test_an_unusual_boat_is_not_doubted(name):
    result = righting.assess(changed(*UNUSUAL_BOATS[name]))
    assert disagreements(result) == []
    assert result.category is not None

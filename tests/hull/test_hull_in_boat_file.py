"""The box is 12 m by 4 m by 2 m. At 24,600 kg it draws 0.5 m."""

import copy
import json
import math

import numpy as np
import pytest
import yaml
from shapes import DRAWING, YACHT, bisect, box, cuboid, cut_by_manifold, prism, prism_lever, rectangle, save

import righting
from righting import InputError
from righting._analysis.advice.highest_centre import highest_centres
from righting._api.assessment import findings_of
from righting._boat.assessing import inputs_of
from righting._boat.boat import read_boat
from righting._ruleset.loading import load

LIGHT, ARRIVAL, LOADED = "minimum_operating", "loaded_arrival", "maximum_load"
SECTION = [rectangle((-2, 2), (0, 2))]
PART_1 = "iso12217-1:2015"


@pytest.fixture
def barge(tmp_path):
    def make(hull=(), mesh=None, **keys):
        path = save(tmp_path, *(mesh or [box()]))
        section = {"mesh": str(path), "units": "m", "canoe_bottom": "lowest", **dict(hull)}
        conditions = {LIGHT: {"m": 24600, "VCG": 0.9, "LCG": 6}}
        return {
            "hull_form": "monohull",
            "L_H": 12,
            "B_H": 4,
            "A_S": 150,
            "conditions": conditions,
            "hull": section,
            **keys,
        }

    return make


def values(result, *symbols, condition=LIGHT):
    return [result.value(symbol, condition) for symbol in symbols]


def refusal(boat):
    with pytest.raises(InputError) as error:
        righting.assess(boat)
    return str(error.value)


@pytest.mark.slow
def test_a_box_is_measured_and_the_trace_says_so(barge):
    result = righting.assess(barge())
    symbols = ("L_WL", "B_WL", "T_C", "F_M", "SMA_WP", "h_LP", "GM_T", "GZ_90")
    assert values(result, *symbols) == pytest.approx([12, 4, 0.5, 1.5, 64, 0.25, 0.25 + 64 / 24 - 0.9, 0.1])
    root = bisect(lambda heel: prism_lever(SECTION, 2, (0, 0.9), heel) > 0, 60, 120)
    assert result.value("phi_V", LIGHT) == pytest.approx(root, abs=1e-4)
    how = {value.symbol: value.how for value in result.values if value.condition == LIGHT}
    assert (how["L_WL"], how["gz_curve"], how["VCG"]) == ("computed from the mesh", "computed from the mesh", "given")


@pytest.mark.slow
def test_the_same_mesh_and_loading_give_the_very_same_curve(barge):
    def curve_of(boat):
        return inputs_of(read_boat(boat), load("iso12217-2:2015")).values["gz_curve", LIGHT]

    first = curve_of(barge())
    assert curve_of(barge(A_S=140)) is first
    higher = curve_of(barge(conditions={LIGHT: {"m": 24600, "VCG": 1.0, "LCG": 6}}))
    assert (first.at(90), higher.at(90)) == pytest.approx((0.1, 0), abs=1e-6)


@pytest.mark.slow
def test_a_mesh_that_is_saved_again_is_read_again(barge):
    assert righting.assess(barge()).value("F_M", LIGHT) == pytest.approx(1.5)
    assert righting.assess(barge(mesh=[box(z=(0, 1.8))])).value("F_M", LIGHT) == pytest.approx(1.3)


@pytest.mark.slow
def test_parts_are_added_and_subtracted_and_heights_start_at_the_canoe_body(barge, tmp_path):
    keel = save(tmp_path, box((5, 7), (-0.25, 0.25), (-1.2, 0.2)) * 1000, name="keel.stl")
    well = save(tmp_path, box((5, 7), (-1, 1), (0.3, 3)), name="well.stl")
    hull = {"add": [{"file": str(keel), "units": "mm"}], "subtract": str(well)}
    result = righting.assess(barge(hull, conditions={LIGHT: {"m": 24.4 * 1025, "VCG": 0.9, "LCG": 6}}))
    second_moment = 64 - 2 * 2**3 / 12
    buoyancy = (24 * 0.25 + 1.2 * -0.6 - 0.8 * 0.4) / 24.4
    expected = [0.5, second_moment, (6 * 0.25 + 2.4 * 1.1) / 8.4, buoyancy + second_moment / 24.4 - 0.9]
    assert values(result, "T_C", "SMA_WP", "h_LP", "GM_T") == pytest.approx(expected)


@pytest.mark.slow
def test_a_keel_in_the_main_mesh_is_not_taken_for_the_canoe_body(barge):
    mesh, light = [box(), box((5, 7), (-0.25, 0.25), (-1.2, 0.2))], {LIGHT: {"m": 25.2 * 1025, "VCG": 0.9, "LCG": 6}}
    assert "seems to have a keel" in refusal(barge(mesh=mesh, conditions=light))
    result = righting.assess(barge({"canoe_bottom": 0}, mesh, conditions=light))
    assert values(result, "T_C", "GM_T") == pytest.approx([0.5, (6 - 0.72 + 64) / 25.2 - 0.9])


@pytest.mark.slow
def test_the_sheer_is_found_above_tumblehome_and_below_a_coachroof(barge):
    side = [(2, 0), (2, 1), (1.8, 1.8), (1.2, 1.85), (1.1, 2.9)]
    result = righting.assess(barge(mesh=[prism([*side, *((-y, z) for y, z in reversed(side))])]))
    assert result.value("F_M", LIGHT) == pytest.approx(1.3)


@pytest.mark.slow
def test_a_mass_list_is_raised_by_a_share_of_the_depth(barge):
    items = [{"name": "hull", "mass": 16400, "z": 1, "x": 7}, {"name": "ballast", "mass": 8200, "z": 0.4, "x": 4}]
    result = righting.assess(barge(conditions={LIGHT: {"m": 24600}}, mass_items=items))
    assert values(result, "VCG", "GZ_90") == pytest.approx([0.8 + 0.05 * 2, 0.1])
    typed = barge({"centres_of_gravity": {LIGHT: [6, 0, 0.8]}}, conditions={LIGHT: {"m": 24600}}, mass_items=items)
    assert "VCG" in refusal(typed)
    typed["hull"]["centres_of_gravity"][LIGHT] = [6, 0, 0.895]
    assert values(righting.assess(typed), "VCG", "GZ_90") == pytest.approx([0.9, 0.1])


@pytest.mark.slow
def test_free_surface_counts_once(barge):
    tanks = [{"name": "water", "width": 2, "SMA": 1.23, "density": 1000}]
    boat = barge(conditions={ARRIVAL: {"m": 24600, "VCG": 0.9, "LCG": 6}}, tanks=tanks)
    expected = [0.1 - 0.05, 0.25 + 64 / 24 - 0.9 - 0.05]
    assert values(righting.assess(boat), "GZ_90", "GM_T", condition=ARRIVAL) == pytest.approx(expected)
    assert "does not allow for free surface" in refusal(boat | {"claims": {"curves_allow_for_free_surface": True}})


@pytest.mark.slow
def test_openings_are_taken_on_their_worse_side(barge):
    """Until the bilge lifts, at 14 degrees, the waterline turns about its middle."""
    openings = [
        {"name": "port", "position": [3, 2, 0.8], "clear_area": 100},
        {"name": "starboard", "position": [3, -2, 0.8], "clear_area": 100},
        {"name": "hatch", "kind": "main_hatch", "clear_area": 500000, "position": [[6, 0, 2], [6, 1, 2]]},
        {"name": "dry", "position": [6, 0, 1], "clear_area": 100},
        {"name": "wet", "position": [6, 0, 0.4], "clear_area": 100},
    ]
    result = righting.assess(barge(conditions={}, m=24600, VCG=0.9, LCG=6, openings=openings))
    low = math.degrees(math.atan(0.3 / 2))
    # On its side the box draws 1 m at mid-depth, so the hatch's outer corner reaches the water at just 90 degrees.
    angles = [result.value("phi_D", LIGHT, opening["name"]) for opening in openings]
    assert angles == [pytest.approx(low, abs=1e-4), pytest.approx(low, abs=1e-4), pytest.approx(90), "none", 0]
    assert values(result, "phi_D", "phi_DH", "phi_DA") == pytest.approx([0, 90, 90])
    assert result.value("h_D", item="port") == pytest.approx(0.3)


def test_a_condition_without_a_centre_stays_unknown(barge):
    result = righting.assess(barge(conditions={LIGHT: {"m": 24600, "VCG": 0.9}}, fully_enclosed=True))
    assert values(result, "L_WL", "phi_V") == [None, None]
    assert f"{LIGHT}: nothing is computed from the mesh without a centre of gravity: LCG and VCG" in result.notes[0]


@pytest.mark.slow
def test_ballast_needs_its_own_centre(barge):
    ballasted = f"{LIGHT}_ballasted_half"
    boat = barge(conditions={ballasted: {"m": 24600, "VCG": 0.9, "LCG": 6}}, asymmetric_ballast=True)
    assert righting.assess(boat).value("phi_V", ballasted) is None
    boat["hull"]["centres_of_gravity"] = {ballasted: [6, 0.2, 0.9]}
    root = bisect(lambda heel: prism_lever(SECTION, 2, (0.2, 0.9), heel) > 0, 60, 120)
    result = righting.assess(boat)
    assert result.value("phi_V", ballasted) == pytest.approx(root, abs=1e-4)
    for side, offset in (("starboard", 0.2), ("port", -0.2)):
        peak = max(prism_lever(SECTION, 2, (offset, 0.9), tenths / 10) for tenths in range(900))
        assert result.value("GZ_max", f"{ballasted}, heeled to {side}") == pytest.approx(peak, abs=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize(("typed", "agrees"), [(1.484, False), (1.485, True), (1.515, True), (1.516, False)])
def test_a_typed_figure_must_agree(barge, typed, agrees):
    boat = barge(F_M=typed)
    if agrees:
        assert righting.assess(boat).value("F_M", LIGHT) == pytest.approx(1.5)
    else:
        assert "but the mesh gives 1.5 m" in refusal(boat)
        assert righting.assess(barge({"leave_out": ["F_M"]}, F_M=typed)).value("F_M", LIGHT) == typed


@pytest.mark.slow
def test_a_typed_curve_or_angle_must_agree(barge):
    points = {heel: round(prism_lever(SECTION, 2, (0, 0.9), heel), 3) for heel in range(0, 91, 10)}
    assert righting.assess(barge(gz_curve={"points": points})).value("phi_V", LIGHT) > 90
    assert "at 40 deg" in refusal(barge(gz_curve={"points": points | {40: points[40] + 0.02}}))
    assert "phi_V" in refusal(barge(phi_V=120))
    assert "phi_D" in refusal(barge(openings=[{"position": [3, 2, 0.8], "phi_D": "none"}]))


@pytest.mark.slow
@pytest.mark.parametrize("freeboard", [0.5, 4.0])
def test_a_catamaran_in_pitch(barge, freeboard):
    """It draws 2.5 m, so it is wall-sided up to 22 degrees of trim or until the stem goes under."""
    hulls = [box(y=y, z=(0, 2.5 + freeboard)) for y in ((-3, -2), (2, 3))]
    windage = [{"name": "hulls", "kind": "hull"}, {"name": "mast", "kind": "mast", "area": 3}]
    light = {LIGHT: {"m": 60 * 1025, "VCG": 1.5, "LCG": 6}}
    boat = barge({"windage_only": []}, hulls, hull_form="catamaran", B_H=6, B_CB=5, conditions=light, windage=windage)
    result = righting.assess(boat)
    trim = min(math.atan(freeboard / 6), math.radians(20))
    radius, weight = 2 * 12**3 / 12 / 60, 60 * 1025 * 9.806 / 1000
    height = radius - 0.25
    moment = weight * math.sin(trim) * (height + radius * math.tan(trim) ** 2 / 2)
    area = weight * (height * (1 - math.cos(trim)) + radius * (1 / math.cos(trim) + math.cos(trim) - 2) / 2)
    stiffness = 24 * (2.5**2 + 1 / 12) / math.cos(trim) / 60 - 0.25 - area / weight
    symbols = ("LM_L_rigorous", "A_RM_L_rigorous", "GM_TT_bow", "GM_TT_stern", "B_WL", "L_WL")
    assert values(result, *symbols) == pytest.approx([moment, area, stiffness, stiffness, 2, 12], rel=1e-4)
    seen = [result.value(symbol, item="hulls") for symbol in ("area", "frontal_area", "height")]
    assert seen == pytest.approx([12 * freeboard, 2 * freeboard, freeboard / 2])


@pytest.mark.slow
def test_a_motor_boat(barge, tmp_path):
    awning = save(tmp_path, box((2, 6), (-1, 1), (1.5, 3.5)), name="awning.stl")
    hull = {"windage_only": [str(awning)], "centres_of_gravity": {name: [6, 0, 0.9] for name in (LIGHT, "offset_lc1")}}
    conditions = {name: {"m": 24600} for name in (LIGHT, "offset_lc1")}
    openings = [{"name": "vent", "position": [3, 2, 1.5]}, {"name": "door", "position": [5, 0.5, 2]}]
    keys = {"A_S": 0, "crew_limit": 20, "B_C": 4, "narrow_side_decks": True, "openings": openings}
    result = righting.assess(barge(hull, conditions=conditions, **keys))
    assert result.rules == PART_1
    assert values(result, "A_LV", "h", "T_M") == pytest.approx([24, (18 * 0.75 + 6 * 2.25) / 24 + 0.25, 0.5])
    heel = math.radians(result.value("phi_C", "offset_lc1"))
    assert 3 < math.degrees(heel) < 14
    assert result.value("h_F", "offset_lc1") == pytest.approx(math.cos(heel) - 2 * math.sin(heel))

    del hull["windage_only"], openings[1]["position"]
    result = righting.assess(barge(hull, conditions=conditions, **keys))
    assert (result.value("A_LV", LIGHT), result.value("h_F", "offset_lc1")) == (None, None)


@pytest.mark.slow
def test_the_rules_give_the_density(barge):
    result = righting.assess(barge(), "iso12217-2:2015", settings={"water_density": 1000})
    assert result.value("T_C", LIGHT) == pytest.approx(24.6 / 48)


@pytest.mark.slow
def test_a_trimmed_box(barge):
    result = righting.assess(barge(conditions={LIGHT: {"m": 24600, "VCG": 0.9, "LCG": 5}}))
    solid = cuboid((0, 12), (-2, 2), (0, 2))
    trim = math.radians(bisect(lambda trim: cut_by_manifold(solid, 24, (5, 0, 0.9), 0, trim)[0][0] < 0, -5, 0, 22))
    expected = [12, 0.5 * math.cos(trim) - 6 * math.sin(trim), 1.5 * math.cos(trim)]
    assert values(result, "L_WL", "T_C", "F_M") == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize(
    ("hull", "keys", "words"),
    [
        ({"units": None}, {}, "is not stated"),
        ({"unit": "m"}, {}, "hull.unit: unknown key. Did you mean units?"),
        ({"canoe_bottom": None}, {}, "hull.canoe_bottom: this is needed"),
        ({"canoe_bottom": -1}, {}, "not on the main mesh"),
        ({"mesh": "absent.stl"}, {}, "hull.mesh: absent.stl: there is no such file"),
        ({"mesh": []}, {}, "no file is named"),
        ({"units": "ft"}, {}, "3.658 m long, but L_H is 12 m"),
        ({}, {"B_H": 7}, "4 m wide, but B_H is 7 m"),
        ({"centres_of_gravity": {"minimum_operatin": [6, 0, 1]}}, {}, "unknown condition"),
        ({"centres_of_gravity": {LIGHT: [6, 1]}}, {}, "not a point"),
        ({"centres_of_gravity": [6, 0, 1]}, {}, "must name conditions"),
        ({"centres_of_gravity": {LIGHT: [6, 0, 1]}}, {}, "VCG: it is given as 0.9 m"),
        ({"leave_out": ["L_H"]}, {}, "not measured"),
        ({}, {"conditions": {LIGHT: {"m": 99000, "VCG": 1, "LCG": 6}}}, f"hull, in {LIGHT}: the boat sinks"),
        ({}, {"openings": [{"name": "vent", "position": [30, 0, 2]}]}, "openings.vent.position: x 30.000"),
        ({}, {"recesses": [{"position": [3, 0, 2]}]}, "unknown key"),
        ({}, {"hull": None, "openings": [{"position": [3, 0, 2]}]}, "a position needs a mesh"),
        ({}, {"hull": [1]}, "hull"),
    ],
)
def test_bad_sections_are_refused(barge, hull, keys, words):
    assert words in refusal(barge(hull) | keys)


@pytest.mark.parametrize(("key", "words"), [("add", "does not touch"), ("subtract", "takes nothing")])
def test_a_misplaced_part_is_refused(barge, tmp_path, key, words):
    assert words in refusal(barge({key: [str(save(tmp_path, box(z=(2.5, 3)), name="part.stl"))]}))


@pytest.mark.slow
def test_a_size_that_is_a_little_off_earns_a_note(barge):
    assert righting.assess(barge(L_H=12.5)).notes == ("the main mesh is 12 m long, but L_H is 12.5 m",)


def test_the_example_is_what_its_script_draws():
    for name, triangles in DRAWING["parts"]().items():
        shipped, drawn = (YACHT / f"{name}.stl").read_bytes(), DRAWING["as_stl"](triangles)
        corners = [np.frombuffer(data, "(12,)<f4,<u2", offset=84)["f0"] for data in (shipped, drawn)]
        assert corners[0] == pytest.approx(corners[1], abs=2e-6)


@pytest.mark.slow
def test_the_example_goes_from_mesh_to_category_and_report(tmp_path, command):
    assert command("new", "yacht", tmp_path)[0] == 0
    status, output, _ = command("assess", tmp_path / "boat.yaml", "--json", "--report", tmp_path / "report.html")
    result = json.loads(output)
    assert (status, result["category"], result["missing"], result["notes"]) == (0, "A", [], [])
    assert "computed from the mesh" in (tmp_path / "report.html").read_text("utf-8")


def limits_of(boat, *categories):
    return highest_centres(findings_of(righting.assess(boat)), categories)


@pytest.mark.slow
def test_the_highest_centre_holds_and_a_millimetre_more_does_not(monkeypatch):
    monkeypatch.chdir(YACHT)
    yacht = yaml.safe_load((YACHT / "boat.yaml").read_text("utf-8"))
    (limit,) = limits_of(yacht, "A")
    assert limit.heights[LIGHT] == pytest.approx(0.52 + limit.rise)
    for more, category in ((0, "A"), (0.001, "B")):
        raised = copy.deepcopy(yacht)
        for name, condition in raised["conditions"].items():
            condition["VCG"] = limit.heights[name] + more
        assert righting.assess(raised).category == category


@pytest.mark.slow
def test_no_height_makes_up_for_what_is_missing(barge):
    assert [(limit.rise, limit.heights) for limit in limits_of(barge(), "A", "D")] == [(None, {})] * 2
    assert limits_of(barge({"leave_out": "gz_curve"})) == ()
    assert limits_of(barge(conditions={})) == ()


@pytest.mark.slow
def test_what_is_missing_is_the_centre_and_not_what_the_mesh_would_give(barge):
    openings = [{"name": "hatch", "kind": "main_hatch", "clear_area": 500000, "position": [6, 0, 2]}]
    boat = barge(conditions={LIGHT: {"m": 24600, "VCG": 0.9}}, fully_enclosed=True, openings=openings)
    result = righting.assess(boat)
    keys = [missing.key for missing in result.missing]
    assert [key for key in keys if key.startswith(f"conditions.{LIGHT}.") and key.endswith("CG")] == [
        f"conditions.{LIGHT}.LCG"
    ]
    assert {f"conditions.{ARRIVAL}.{key}" for key in ("m", "LCG", "VCG")} <= set(keys)
    assert not {key.rpartition(".")[2] for key in keys} & {"phi_V", "GZ_90", "L_WL", "phi_D", "phi_DH", "h_D", "F_M"}
    assert {key for route in result.routes for key in route.missing} == set(keys)
    motor = [missing.key for missing in righting.assess(boat | {"A_S": 0, "conditions": {}}, PART_1).missing]
    assert f"hull.centres_of_gravity.{LIGHT}" in motor
    assert f"conditions.{LIGHT}.A_LV" in motor, "without windage_only the mesh gives no windage"


@pytest.mark.slow
def test_a_catamaran_that_goes_end_over_end_keeps_its_curve_up_to_there(barge):
    twins = [box((0, 8), (-3, -2), (0, 1.5)), box((0, 8), (2, 3), (0, 1.5))]
    openings = [{"name": "high", "position": [4, 0, 3]}, {"name": "low", "position": [4, 3, 1.2]}]
    conditions = {LIGHT: {"m": 11000, "VCG": 1.5, "LCG": 3.6}}
    boat = barge(mesh=twins, hull_form="catamaran", L_H=8, B_H=6, conditions=conditions, openings=openings)
    result = righting.assess(boat)
    assert any("goes end over end" in note for note in result.notes)
    assert 1 < result.value("GZ_max", LIGHT) < 2.5
    assert values(result, "phi_V", "GZ_90") == [None, None]
    assert result.value("phi_D", LIGHT, "high") is None, "it is not known never to flood"
    assert 0 < result.value("phi_D", LIGHT, "low") < 15


@pytest.mark.slow
def test_a_hull_floated_in_the_users_water_is_provisional(barge):
    assert not righting.assess(barge()).provisional
    assert [one.symbol for one in righting.assess(barge(), settings={"water_density": 1100}).provisional] == [
        "water_density"
    ]


def test_faults_of_the_hull_section_come_with_the_others(barge):
    message = refusal(barge({"miror": True}, colour="red", openings=3))
    assert all(key in message for key in ("hull.miror", "colour", "openings"))

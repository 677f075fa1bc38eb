"""People and load, drainage, the inclining test, and the values that a motor boat's file may build or supply."""

import pytest
from boats import GONE, changed, example

import righting

CRUISER = example("motor")
DAYBOAT = example("dayboat")


def capacity(boat, what):
    advice = righting.explain(righting.assess(boat), "crew_limit").to_json()["advice"]
    return {limit["category"]: limit for limit in advice["capacity"][what]}


def value(assessment, symbol, condition=None):
    rows = assessment.to_json()["values"]
    return next(row["value"] for row in rows if row["symbol"] == symbol and row["condition"] == condition)


@pytest.mark.slow
def test_the_crew_limit_is_explained_alike_by_its_other_name():
    assessment = righting.assess(DAYBOAT)
    by_letters, by_key = righting.explain(assessment, "CL"), righting.explain(assessment, "crew_limit")
    assert "How many people" in str(by_letters)
    assert (by_letters.steps, by_letters.advice) == (by_key.steps, by_key.advice)


def test_the_vanishing_angle_is_explained_by_its_other_name():
    assert "Angle of vanishing stability" in str(righting.explain(righting.assess(DAYBOAT), "AVS"))


@pytest.mark.slow
def test_the_most_people_pass_when_typed_and_one_more_does_not():
    limits = capacity(DAYBOAT, "people")
    most = int(limits["C"]["most"])
    assert (limits["B"]["most"], limits["C"]["lost_by"]["clause"]) == (None, "6.9.1")

    for people, category in ((most, "C"), (most + 1, None)):
        loaded = {"crew_limit": people, "conditions.maximum_load.m": 1160 + 75 * (people - 4)}
        assert righting.assess(changed(DAYBOAT, loaded)).category == category


@pytest.mark.slow
def test_the_load_is_limited_by_the_height_of_an_opening():
    # 0.02 m to spare, over 11.8 m by 3.9 m of water at 1025 kg/m^3, is 943.4 kg on top of 11400 kg.
    vent = [{"name": "vent", "h_D": 0.72, "at_bow": False}]
    heights = {"h_D_1_B": 0.7}
    low = {f"conditions.offset_lc{number}.h_F": 0.7 for number in (1, 2)}
    limit = capacity(changed(CRUISER, {"openings": vent, "from_standard": heights, **low}), "load")["B"]
    assert (limit["most"], limit["figures"]["m_recommended_load"]) == (12343, 1540 + 943)


@pytest.mark.slow
def test_fewer_people_may_reach_a_category():
    # The log has 588 kg aboard at most, which is six persons of 98 kg.
    log = [
        {"name": aim, "placed_for": aim, "sudden_loss_at": "none", "steps": [{"mass": 588, "heel": 5, "h_F": 0.8}]}
        for aim in ("heel", "freeboard")
    ]
    boat = changed(CRUISER, {"offset_tests": log, "conditions.offset_lc1": GONE, "conditions.offset_lc2": GONE})
    limit = capacity(boat, "people")["B"]
    assert (limit["current"], limit["most"]) == (8, 6)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("facts", "areas"),
    [
        ({}, [0.1801, 0.3201, 0.6001]),
        ({"exemption": "drainage", "drainage_position": "lowest_half", "drainage_area": 0.1}, [0.3201]),
    ],
)
def test_the_drainage_area_that_exempts_a_recess(facts, areas):
    recess = {**CRUISER["recesses"][0], "l": 5, "b": 3.5, "volume": 2, **facts}
    option = righting.explain(righting.assess(changed(CRUISER, {"recesses": [recess]})), "B").advice.why_not.options[0]
    assert [found.value for found in option.concessions if found.key.endswith("drainage_area")] == areas

    drained = {"exemption": "drainage", "drainage_position": "lowest_half", "drainage_qualifies": True}
    for area, is_exempt in ((0.3201, True), (0.32, False)):
        boat = changed(CRUISER, {"recesses": [{**recess, **drained, "drainage_area": area}]})
        assert (righting.assess(boat).category == "B") is is_exempt


@pytest.mark.parametrize("boat", [DAYBOAT, CRUISER], ids=["sail", "motor"])
def test_an_inclining_test_gives_GM_and_changes_no_verdict(boat):
    shifts = [{"mass": "120 kg", "distance": "3.2 m", "deflection": "85 mm"}]
    inclined = righting.assess(
        {**boat, "inclining_test": {"boat_mass": 4600, "pendulum": 2}, "inclining_shifts": shifts}
    )
    assert any("textbook" in notice.text and "GM of 1.964" in notice.text for notice in inclined.notices)
    assert inclined.category == righting.assess(boat).category


@pytest.mark.slow
def test_the_masses_of_the_offset_load_test_are_built():
    built = righting.assess(changed(CRUISER, {"conditions.offset_lc1.m": GONE}))
    assert value(built, "m", "offset_lc1") == pytest.approx(11400 + 8 * 10 - 1210 * 45 / 95)
    assert (value(built, "m", "offset_lc2"), built.category) == (10950, "B")


@pytest.mark.parametrize(("margin", "category"), [(0.719, "B"), (0.72, "C")])
def test_the_heeled_freeboard_margin_can_come_from_the_users_copy(margin, category):
    assert righting.assess(changed(CRUISER, {"from_standard": {"h_F_1_B": margin}})).category == category


@pytest.mark.parametrize("boat", [DAYBOAT, CRUISER], ids=["sail", "motor"])
def test_an_inflatable_is_referred(boat):
    assert "ISO 6185" in righting.assess({**boat, "excluded_type": "inflatable"}).out_of_scope.reason

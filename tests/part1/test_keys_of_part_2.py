"""A motor boat's file may hold keys of Part 2. Where they belie its own figures, it earns nothing by those."""

import pytest
from boats import changed
from motor_boats import CRUISER, LAUNCH, PART_1

import righting

MOTOR_SAILER = changed(CRUISER, {"A_S": 20, "declarations.motor_sailer_complies": True})
FULL_SAIL = {"name": "full", "standard": True, "sails": [{"name": "main", "area": 60, "height": 6}]}

# A sound boat, its category, a further fact, and words from the note.
FACTS = {
    "the sails of a sailing boat": (MOTOR_SAILER, "B", {"A_S_std": 80}, "standard sail area"),
    "a centre of sail without sails": (CRUISER, "B", {"h_CE": 6}, "centre of the sails"),
    "a monohull with outer hulls": (CRUISER, "B", {"B_CB": 3}, "outer hulls"),
    "closures that leak": (CRUISER, "B", {"declarations.closures_watertight": False}, "not watertight"),
    "an incomplete deck": (CRUISER, "B", {"declarations.decked_but_for_recesses": False}, "incomplete"),
    "an opening lower than its h_D": (CRUISER, "B", {"openings.1.z_D": 0.3}, "z_D puts"),
    "a test beyond the vanishing angle": (LAUNCH, "C", {"phi_V": 12}, "no righting moment left"),
    "a sail plan without sails": (CRUISER, "B", {"sail_plans": [FULL_SAIL]}, "lists a sail"),
    "the sail plan of a sailing boat": (MOTOR_SAILER, "B", {"sail_plans": [FULL_SAIL]}, "far more sail"),
    "an open drain under water": (CRUISER, "B", {"drains": [{"height": -0.05}]}, "does not rise above"),
    "a log of a boat that lolls": (LAUNCH, "C", {"GM_T": -0.2}, "falls over to one side"),
    "a capsize at the maximum load": (CRUISER, "B", {"conditions.maximum_load.phi_V": 25}, "crew high up"),
    "a curve of LC1 against its GM_T": (CRUISER, "B", {"conditions.offset_lc1.GM_T": -0.1}, "slope of the curve"),
}


@pytest.mark.parametrize("name", FACTS)
def test_the_kinder_fact_earns_nothing(name):
    boat, earned, fact, said = FACTS[name]
    assert righting.assess(boat, rules=PART_1).category == earned
    doubtful = righting.assess(changed(boat, fact), rules=PART_1)
    assert doubtful.category is None
    assert any(said in note for note in doubtful.notes)


def test_a_corrected_windage_area_earns_a_note():
    notes = righting.assess(changed(LAUNCH, {"A_LV": 1})).notes
    assert any("less than the side of the hull" in note for note in notes)


@pytest.mark.parametrize(("area", "height", "earned"), [(26, 1.3, "B"), (45, 2.3, "C")])
def test_listed_windage_counts(area, height, earned):
    boat = changed(CRUISER, {"windage": [{"name": "hull", "kind": "hull", "area": area, "height": height}]})
    assert righting.assess(boat, rules=PART_1).category == earned

"""A motor boat's file may hold keys of Part 2. Where they belie its own figures, it earns nothing by those."""

import pytest
from boats import changed
from motor_boats import CRUISER, LAUNCH, PART_1

import righting

MOTOR_SAILER = changed(CRUISER, {"A_S": 20, "declarations.motor_sailer_complies": True})

# A sound boat, its category, a further fact, and words from the note.
FACTS = {
    "the sails of a sailing boat": (MOTOR_SAILER, "B", {"A_S_std": 80}, "standard sail area"),
    "a centre of sail without sails": (CRUISER, "B", {"h_CE": 6}, "centre of the sails"),
    "a monohull with outer hulls": (CRUISER, "B", {"B_CB": 3}, "outer hulls"),
    "closures that leak": (CRUISER, "B", {"declarations.closures_watertight": False}, "not watertight"),
    "an incomplete deck": (CRUISER, "B", {"declarations.decked_but_for_recesses": False}, "incomplete"),
    "an opening lower than its h_D": (CRUISER, "B", {"openings.1.z_D": 0.3}, "z_D puts"),
    "a test beyond the vanishing angle": (LAUNCH, "C", {"phi_V": 12}, "no righting moment left"),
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

"""A slip that stays within its range earns a motor boat nothing, if the rest of the file shows it up."""

import pytest
from boats import changed
from motor_boats import CRUISER, LAUNCH, UNSINKABLE

import righting

LIGHT = "conditions.minimum_operating."
IN_FEET = {"points": {0: 0, 10: 0.65, 20: 1.15, 30: 1.3, 50: 1, 60: 0.7}}


@pytest.mark.parametrize(
    ("boat", "slip", "words"),
    [
        (CRUISER, {"conditions.offset_lc1.h_F": 2.5}, "more than the lowest opening"),
        (CRUISER, {"conditions.offset_lc1.phi_D": 16}, "floods at 16 deg"),
        (CRUISER, {LIGHT + "gz_curve": IN_FEET}, "twice the righting moment"),
        (CRUISER, {"openings.1.clear_area": 90000, LIGHT + "phi_DA": 100}, "stay dry"),
        (LAUNCH, {"offset_tests.0.steps.1.h_F": 2}, "more than the lowest opening"),
        (LAUNCH, {"offset_tests.0.steps.1.h_F": 0.6}, "well above that at a lighter step"),
        (LAUNCH, {"offset_tests.0.steps.1.heel": 2}, "well under its heel at a lighter step"),
        (LAUNCH, {"openings.0.clear_area": 500, "openings.1.clear_area": 500}, "all small"),
        (UNSINKABLE, {"masses.stores": 1500}, "dry mass of stores"),
        (
            UNSINKABLE,
            {
                "claims.height_test_exemption": "dry_at_90",
                "openings.0.kind": "recess_edge",
                "openings.0.in_periphery": True,
            },
            "open gunwale",
        ),
    ],
)
def test_a_slip_lowers_the_verdict_and_earns_a_note(boat, slip, words):
    result = righting.assess(changed(boat, slip))
    assert not result.meets(righting.assess(boat).category)
    assert any(words in note for note in result.notes), result.notes


def test_a_downflooding_angle_far_above_the_other_gives_way():
    result = righting.assess(changed(CRUISER, {LIGHT + "phi_DA": 120}))
    assert result.value("phi_DA", "minimum_operating") == 50

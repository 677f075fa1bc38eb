"""Non-sailing boats that reach a category by each kind of route."""

from boats import GONE, changed, example

PART_1, AMENDMENT = "iso12217-1:2015", "iso12217-1:2009"
CRUISER = example("motor")

# An open boat, tested afloat, whose owner has read the heights from a copy of the standard.
LAUNCH = {
    "name": "launch",
    "hull_form": "monohull",
    "fully_enclosed": False,
    "partially_protected": False,
    "crew_limit": 6,
    "L_H": 6.4,
    "B_H": 2.3,
    "A_S": 0,
    "A_LV": 5,
    "F_M": 0.7,
    "tanks": [],
    "restricted_areas": [],
    "recesses": [{"name": "cockpit", "x_aft": 6.2}],
    "openings": [{"name": "gunwale", "h_D": 0.62, "at_bow": False}, {"name": "stem", "h_D": 0.7, "at_bow": True}],
    "from_standard": {"h_D_6_C": 0.6, "h_D_6_D": 0.4},
    "offset_tests": [
        {
            "name": name,
            "placed_for": name,
            "sudden_loss_at": "none",
            "steps": [{"mass": 294, "heel": 8, "h_F": 0.45}, {"mass": 588, "heel": heel, "h_F": h_F}],
        }
        for name, heel, h_F in (("heel", 17, 0.31), ("freeboard", 15, 0.29))
    ],
    "declarations": CRUISER["declarations"],
}

# The same hull with lower sides and flotation, which spares it the height test.
UNSINKABLE = changed(
    LAUNCH,
    {
        "openings.0.h_D": 0.25,
        "offset_tests.0.steps.1.h_F": 0.14,
        "offset_tests.1.steps.1.h_F": 0.12,
        "from_standard": {"d": 1.2, "load_test_C": 200},
        "flotation_test": {"gunwale_load": 44, "heel": 30, "load": 200, "extra_load": 460},
        "masses": {"dry_stores_and_equipment": 100},
        "claims": {"height_test_exemption": "extra_load"},
        "declarations.flotation_test_prepared": True,
        "declarations.flotation_elements_comply": True,
        "declarations.floats_level_swamped": True,
    },
)

# Too low for category B, and with enough windage for 6.4.
COASTER = changed(
    CRUISER, {"conditions.offset_lc2.h_F": 0.55, "conditions.minimum_operating.h": GONE, "partially_protected": False}
)

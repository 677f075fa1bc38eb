"""The standard's own summary tables, replayed against the rules."""

import pytest
from boats import TYPED_SLOOP, changed, checks, example

import righting

TABLE_B_1 = zip(
    [*(step / 20 for step in range(2, 25)), 1.3, 1.4, 1.5, 1.6, 1.7],
    [
        *(5.7, 8.5, 11.3, 14.0, 16.7, 19.3, 21.8, 24.2, 26.6, 28.8, 31.0, 33.0, 35.0, 36.9),
        *(38.7, 40.4, 42.0, 43.5, 45.0, 46.4, 47.7, 49.0, 50.2, 52.4, 54.5, 56.3, 58.0, 59.5),
    ],
    strict=True,
)


@pytest.mark.parametrize(("ratio", "angle"), list(TABLE_B_1))
def test_table_B_1(ratio, angle):
    boat = {"hull_form": "monohull", "openings": [{"name": "vent", "z_D": 2 * ratio, "y_D_centre": 2}]}
    assert round(righting.assess(boat).value("phi_D", "loaded_arrival"), 1) == angle


def demands(boat, option, category):
    """Each clause that applies, with the operators and required figures of its comparisons."""
    found = {}
    for check in checks(righting.assess(boat), option=option, category=category):
        if check.status != "not_applicable" and check.clause[0] in "67":
            levels = 3 if check.clause.startswith(("6.2", "6.5")) else 2
            figures = found.setdefault(".".join(check.clause.split(".")[:levels]), set())
            if check.operator and isinstance(check.required, float):
                figures.add((check.operator, round(check.required, 6)))
    return found


def height(floor, cap, length):
    return {(">=", round(min(max(length / 17, floor), cap), 6))}


LIMITS = {"A": (0.5, 1.41), "B": (0.4, 1.41), "C": (0.3, 0.75), "D": (0.2, 0.4)}
RECESS = [{"F_A": 0.6, "F_S": 0.6, "F_F": 0.6}]
MONOHULL = changed(TYPED_SLOOP, {"recesses": RECESS, "conditions.loaded_arrival.m": 8000})
FLOATS = {(">", 11.0)}
CAPSIZE = {(">=", 5), ("<=", 5), ("<=", 3)}
TABLE_I_1 = {
    ("1", "A"): {"6.2.3": {(">", 40)}, "6.4": {(">", 172000)}, "6.5.1": {(">", 114)}, "6.6": {(">", 32)}},
    ("1", "B"): {
        "6.2.3": {(">", 40)},
        "6.4": {(">", 57000)},
        "6.5.1": {(">", 95)},
        "6.5.2": {(">", 90), (">", 11.0)},
        "6.6": {(">", 23)},
    },
    ("2", "C"): {"6.2.3": {(">", 35)}, "6.5.1": {(">", 90)}, "6.6": {(">", 14)}},
    ("2", "D"): {"6.2.3": {(">", 30)}, "6.5.1": {(">", 75)}, "6.6": {(">", 5)}},
    ("3", "C"): {"6.7": {(">", 0)}},
    ("3", "D"): {"6.7": {(">", 0)}},
    ("4", "C"): {"6.7": {(">", 0)}, "6.9": FLOATS},
    ("4", "D"): {"6.7": {(">", 0)}, "6.9": FLOATS},
    ("5", "C"): {"6.3": {("<=", 1200 * 0.6 / 12), (">=", 2.1 * 8000)}, "6.8": {(">", 13), ("<", 45)}},
    ("5", "D"): {"6.8": {(">", 8), ("<", 45)}},
    ("6", "C"): {"6.3": {("<=", 60), (">=", 2.1 * 8000)}, "6.8": {(">", 11), ("<", 45)}, "6.9": FLOATS},
    ("6", "D"): {"6.8": {(">", 6), ("<", 45)}, "6.9": FLOATS},
    ("7", "C"): {"6.10": CAPSIZE},
    ("7", "D"): {"6.10": CAPSIZE},
}


@pytest.mark.parametrize(("option", "category"), TABLE_I_1)
def test_table_I_1(option, category):
    expected = TABLE_I_1[option, category] | {"6.11": set()}
    expected |= {"6.2.1": set()} if option != "7" else {}
    expected |= {"6.2.2": height(*LIMITS[category], 12)} if option in "1235" else {}
    assert demands(changed(MONOHULL, {"fully_enclosed": option in "1256"}), option, category) == expected


@pytest.mark.parametrize(("enclosed", "options"), [(True, "1256"), (False, "34567")])
def test_table_I_1_decking(enclosed, options):
    assert {route.option for route in righting.assess(changed(MONOHULL, {"fully_enclosed": enclosed})).routes} == set(
        options
    )


@pytest.mark.parametrize("category", LIMITS)
@pytest.mark.parametrize("length", [3, 6, 7, 24])
def test_tables_I_1_and_I_2_heights(category, length):
    boat = {"hull_form": "catamaran", "habitable": True, "L_H": length, "B_CB": 5, "openings": [{"h_D": 1}]}
    assert demands(boat, "8", category)["6.2.2"] == height(*LIMITS[category], length)


TABLE_I_2 = {
    "A": {"recess": 250, "catamaran": 1.85, "trimaran": 2.9, "area": 20, "diagonal": 1.1 * 6900},
    "B": {"recess": 550, "catamaran": 1.3, "trimaran": 2.2, "area": 7, "diagonal": 1500},
    "C": {"recess": 1200, "catamaran": 0.7, "trimaran": 1.5, "area": 2},
    "D": {},
}


@pytest.mark.parametrize("form", ["catamaran", "trimaran"])
@pytest.mark.parametrize("category", TABLE_I_2)
def test_table_I_2(form, category):
    # The bare poles speed in roll is 1.85 * sqrt(9.806 * 6900 * 2.5 / (0.8 * 500)), and the boat is susceptible.
    windage = [{"kind": "hull", "area": 100, "frontal_area": 2, "height": 4.55}]
    rigorous = {"conditions.minimum_operating.GZ_max": 2.5, "conditions.minimum_operating.A_RM_L": 9}
    plan = {"sail_plans.0.sails.0.area": 300, "conditions.minimum_operating.LM_L": 250}
    boat = changed(example("catamaran"), {"hull_form": form, "windage": windage, "recesses": RECESS} | rigorous | plan)
    factor = (1.85 * (9.806 * 6900 * 2.5 / 400) ** 0.5 / 70) ** 0.4
    found, row = demands(boat, "8", category), TABLE_I_2[category]
    assert {"6.2.1", "6.2.2", "6.11", "7.5", "7.6", "7.13"} <= set(found)
    assert found["7.12"] == {(">", round(8900 / 850, 6))}
    assert ("7.1" in found) == (category in "AB")
    assert found.get("7.8") == ({(">", round(row[form] / factor, 6))} if row else None)
    assert found.get("7.9") == ({(">", round(row["area"] / factor, 6))} if row else None)
    assert found.get("7.10") == ({(">", round(row["diagonal"], 6))} if "diagonal" in row else None)
    assert ("<=", round(row["recess"] * 0.6 / 12.4, 6)) in found["6.3"] if row else "6.3" not in found

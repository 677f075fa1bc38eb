import math

import numpy as np
import pytest
from boats import GONE, PART_2, changed, checks, paths
from motor_boats import AMENDMENT, COASTER, CRUISER, LAUNCH, PART_1, UNSINKABLE

import righting
from righting._boat.layout import shipped_layout
from righting._ruleset.loading import load


def evidence(assessment):
    return {entry.symbol: entry.evidence for entry in assessment.provisional}


def points(boat, condition):
    return np.loadtxt(boat["conditions"][condition]["gz_curve"], delimiter=",", skiprows=1).T


@pytest.mark.slow
def test_new_motor_gives_a_proved_and_provisional_category(command, tmp_path):
    assert command("new", "motor", tmp_path)[0] == 0
    result = righting.assess(tmp_path / "boat.yaml")
    assert (result.rules, result.category, result.best_possible, result.option) == (PART_1, "B", "B", "1")
    assert evidence(result)["v_W"] == "secondary"
    assert (result.missing, result.faults, result.notes) == ((), (), ())
    assert [sign.text for sign in result.notices if sign.kind == "sign"] == [
        "No access: wheelhouse top",
        "Limited access: flybridge, persons at most 4",
    ]


@pytest.mark.parametrize(
    ("boat", "category", "option"), [(LAUNCH, "C", "6"), (UNSINKABLE, "C", "4"), (COASTER, "C", "2")]
)
def test_other_routes(boat, category, option):
    result = righting.assess(boat)
    assert (result.rules, result.category, result.option, result.faults) == (PART_1, category, option, ())


def test_an_open_boat_with_flotation_reaches_b_by_option_3():
    swamped = {key: value for key, value in UNSINKABLE.items() if key in ("flotation_test", "declarations")}
    changes = {
        "fully_enclosed": False,
        "from_standard": {"d": 1, "load_test_B": 200},
        "flotation_test.gunwale_load": 48,
    }
    boat = changed(CRUISER | swamped, changes | {"openings.0.at_bow": False, "openings.1.at_bow": False})
    result = righting.assess(boat)
    assert (result.category, result.option) == ("B", "3")


def test_a_partially_protected_boat_needs_the_height_of_its_own_option():
    boat = changed(LAUNCH, {"partially_protected": True, "from_standard": {"h_D_2_C": 0.3}})
    result = righting.assess(boat)
    assert result.category is None
    assert "Figure 3" in next(m.meaning for m in result.missing if m.key == "from_standard.h_D_5_C")
    assert righting.assess(changed(boat, {"from_standard.h_D_5_C": 0.5})).option == "5"


@pytest.mark.slow
@pytest.mark.parametrize(("category", "speed", "base"), [("A", 28, 25), ("B", 21, 20)])
def test_rolling_against_a_plain_sum_of_strips(category, speed, base):
    mass, area = 8300 + 350 + 150 + 160 + 40, 26.5
    heel, lever = points(CRUISER, "minimum_operating")
    phi = np.arange(-40, 50, 0.001)
    moment = np.sign(phi) * np.interp(abs(phi), heel, lever) * 9.806 * mass
    expected = []
    for wind in sorted([0.53 * area * 1.65 * speed**2, 0.30 * area * (area / 10.4 + 0.62) * speed**2]):
        steady = phi[np.argmax(moment >= wind)]
        rolled = (phi >= steady - base - 20 * 1025 / mass) & (phi < steady)
        expected.append((moment - wind)[moment >= wind].sum() / (wind - moment)[rolled].sum())
    rows = checks(
        righting.assess(CRUISER), clause="6.3.2", category=category, option="1", condition="minimum_operating"
    )
    assert [row.actual for row in rows] == pytest.approx(expected, rel=3e-4)


@pytest.mark.slow
def test_heel_in_the_wind_and_with_the_crew_offset():
    result = righting.assess(COASTER)
    heel, lever = points(COASTER, "minimum_operating")
    wind = 0.30 * 26.5 * (26.5 / 10.4 + 0.62) * 17**2 / (9.806 * 9000)
    (row,) = checks(result, clause="6.4.3", category="C", option="2", condition="minimum_operating", method="curve")
    assert row.actual == pytest.approx(np.interp(wind, lever[:5], heel[:5]))
    assert row.required == pytest.approx(0.7 * (11.5 + 12.2**3 / 520))
    phi = result.value("phi_C", "offset_lc1")
    righting_moment = np.interp(phi, *points(COASTER, "offset_lc1")) * 9.806 * 10950
    assert righting_moment == pytest.approx(961 * 8 * (3.5 / 2 - 0.2) * math.cos(math.radians(phi)), rel=1e-6)


@pytest.mark.parametrize(("unit", "factor"), [("N*m", 9.806 * 10950), ("kg*m", 10950)])
def test_a_curve_of_moments_gives_the_same_heel(unit, factor):
    curve = {"unit": unit, "points": {float(a): float(gz * factor) for a, gz in points(CRUISER, "offset_lc1").T}}
    as_moments = righting.assess(changed(CRUISER, {"conditions.offset_lc1.gz_curve": curve}))
    assert as_moments.value("phi_C", "offset_lc1") == pytest.approx(
        righting.assess(CRUISER).value("phi_C", "offset_lc1")
    )


def test_a_wide_tank_needs_its_free_surface_allowed_for():
    result = righting.assess(changed(CRUISER, {"claims": GONE}))
    assert result.category is None
    assert "tanks.fuel.SMA" in [missing.key for missing in result.missing]


def test_the_untried_wind_formula_keeps_rolling_open():
    roomy = changed(CRUISER, {"conditions.offset_lc1.h_F": 1.1, "conditions.offset_lc2.h_F": 1.1, "recesses.0.b": 1.5})
    assert righting.assess(roomy).best_possible == "B"
    result = righting.assess(
        changed(roomy, {f"conditions.{c}.h": GONE for c in ("minimum_operating", "loaded_arrival")})
    )
    assert (result.category, result.best_possible) == ("B", "A")
    assert {m.key for m in result.missing} == {"conditions.minimum_operating.h", "conditions.loaded_arrival.h"}


def test_a_verdict_shows_that_it_rests_on_the_users_figure_and_on_no_other():
    found = evidence(righting.assess(LAUNCH))
    assert found["h_D_6_C"] == "user"
    assert not {"h_D_6_D", "h_D_5_C", "h_D_3_B"} & set(found)


def test_strict_rules_prove_nothing_but_keep_what_the_worksheets_give():
    result = righting.assess(CRUISER, strict=True)
    assert result.category is None
    status = {row.title: row.status for row in checks(result, category="B", option="1", condition="offset_lc1")}
    assert status["Heel with the crew to one side"] == "pass"
    assert status["Heeled freeboard margin"] == "unknown"
    assert {row.status for row in checks(result, clause="6.3.2")} == {"unknown"}


def test_what_is_not_read_in_the_worksheets_says_so():
    symbols = load(PART_1).symbols
    expected = {
        "secondary": ["v_W", "downflooding_height_floor", "downflooding_height_cap"],
        "inferred": ["RM_30_R", "GZ_30_R", "h_F_R", "M_W", "A_1", "A_2", "m_least_crew"],
        "unknown": ["h_D_1_A", "h_D_least_6_C", "load_test_C", "swamped_margin_A", "motor_sailer_complies"],
        "text": ["phi_O_R", "M_C", "M_W2", "early_peak_moment", "recess_sma_coefficient"],
    }
    assert {level: [symbols[key].evidence for key in keys] for level, keys in expected.items()} == {
        level: [level] * len(keys) for level, keys in expected.items()
    }
    assert [symbol.key for symbol in symbols.values() if symbol.evidence != "text" and not symbol.source] == []
    assert load(AMENDMENT).symbols["h_F_R"].evidence == "text"


def test_a_sailing_boat_is_out_of_scope():
    assert righting.assess(changed(CRUISER, {"A_S": 60}), PART_1).out_of_scope.clause == "3.1.2"


@pytest.mark.parametrize("rules", [PART_1, AMENDMENT, "oossanen:proposal"])
def test_part_2_accepts_whatever_another_set_accepts_for_the_same_key(rules):
    def specs(name):
        inputs = shipped_layout(name)[0].inputs.values()
        return {(spec.symbol.lists, spec.group, spec.file_key): spec for spec in inputs}

    def form(spec):
        symbol = spec.symbol
        return symbol.kind, symbol.unit, symbol.choices, symbol.or_none, spec.plausible, spec.varies_by

    own, first = specs(rules), specs(PART_2)
    assert [key for key in own.keys() & first.keys() if form(own[key]) != form(first[key])] == []


def rank(category):
    return "ABCD".index(category) if category else 4


# Boats that just miss a category, where a missing input taken as zero or as a pass would show.
NEAR_MISSES = {
    "cruiser": CRUISER,
    "low stem": changed(LAUNCH, {"openings.1.h_D": 0.68}),
    "tender": changed(LAUNCH, {"offset_tests.0.sudden_loss_at": 588}),
    "bow well": changed(LAUNCH, {"recesses.0": {"x_aft": 2, "volume": 0.5, "kind": "watertight"}}),
    "light load": changed(UNSINKABLE, {"flotation_test.extra_load": 459}),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", NEAR_MISSES)
def test_leaving_out_an_input_never_raises_the_category_nor_rules_it_out(name):
    whole = righting.assess(NEAR_MISSES[name], PART_1)
    assert rank(whole.category) > (0 if name == "cruiser" else 2)
    for path in paths(NEAR_MISSES[name]):
        partial = righting.assess(changed(NEAR_MISSES[name], {path: GONE}), PART_1)
        assert rank(partial.category) >= rank(whole.category), path
        assert rank(partial.best_possible) <= rank(whole.category), path


def swamped_cruiser(points, margin):
    """The cruiser with a recess that only the direct calculation of 6.5.3 can pass."""
    recess = {"name": "cockpit", "kind": "quick_draining", "F": 1.1, "swamped_filling": 40}
    changes = {
        "recesses": [recess | {"swamped_curve": {"points": points}}],
        "conditions.loaded_arrival.phi_D": 50,
        "from_standard": {"swamped_margin_B": margin},
    }
    return righting.assess(changed(CRUISER, changes))


@pytest.mark.slow
def test_a_swamped_curve_may_stop_once_it_has_attained_the_margin():
    def statuses(margin):
        result = swamped_cruiser({0: 0, 30: 40000}, margin)
        return {
            c.status for c in result.checks if c.category == "B" and c.title.startswith("Margin of righting moment")
        }

    assert "pass" in statuses(100)
    # The rest of the curve might still attain a greater margin.
    assert statuses(40000) == {"unknown", "not_applicable"}


@pytest.mark.slow
def test_values_that_hold_for_every_option_or_category_are_listed_once():
    values = swamped_cruiser({0: 0, 40: 40000, 80: 0}, 100).values
    assert {value.option for value in values if value.symbol == "phi_D_R"} == {None}
    assert [(value.category, value.value) for value in values if value.symbol == "RM_swamped"] == [(None, 40000)]

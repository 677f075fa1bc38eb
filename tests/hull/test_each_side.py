"""A boat that differs between port and starboard is judged on the real curve to each side."""

import numpy as np
import pytest
from boats import GONE, TYPED_SLOOP, changed, checks, example

import righting

HEELS = np.arange(0, 181, 5.0)
CENTRAL = 0.75 * np.sin(np.radians(HEELS)) ** 2 * np.cos(np.radians(HEELS * 0.72)) + 0.35 * np.sin(
    np.radians(HEELS * 1.44)
)
LIGHT, ARRIVAL = "minimum_operating", "loaded_arrival"
ANGLES = {"phi_D": 70, "phi_DA": 120, "phi_DH": 115}


def with_weight_to_leeward(offset):
    return CENTRAL - offset * np.cos(np.radians(HEELS))


def points(levers, last=180):
    return {"points": {float(heel): float(lever) for heel, lever in zip(HEELS, levers, strict=True) if heel <= last}}


def typed(levers):
    """The figures of one real curve, worked out here."""
    after = next((i for i in range(10, len(HEELS)) if levers[i] <= 0), None)
    phi_v = 180.0 if after is None else float(np.interp(0, levers[[after, after - 1]], HEELS[[after, after - 1]]))
    heels = np.append(HEELS[phi_v > HEELS], phi_v)
    area = np.trapezoid(np.interp(heels, HEELS, levers), heels)
    return {"phi_V": phi_v, "A_GZ": float(area), "GZ_90": float(np.interp(90, HEELS, levers))}


def ballasted(**variants):
    boat = changed(TYPED_SLOOP, {"asymmetric_ballast": True, "declarations.ballast_at_its_worst": True})
    for name in (LIGHT, ARRIVAL):
        for suffix, keys in variants.items():
            boat["conditions"][f"{name}_ballasted_{suffix}"] = {"m": boat["conditions"][name]["m"], **ANGLES, **keys}
    return boat


def two_columns(path, starboard, port):
    rows = [f"{heel},{one},{other}" for heel, one, other in zip(HEELS, starboard, port, strict=True)]
    path.write_text("\n".join(["heel [deg],GZ stbd [m],GZ port [m]", *rows]))
    return str(path)


@pytest.mark.slow
@pytest.mark.parametrize("offset", [0.15, -0.15, 0.3])
def test_one_ballasted_curve_equals_both_positions_typed(offset):
    leeward, windward = with_weight_to_leeward(offset), with_weight_to_leeward(-offset)
    result = righting.assess(ballasted(full={"gz_curve": points(leeward)}))
    apart = righting.assess(ballasted(starboard=typed(leeward), port=typed(windward)))
    assert result.category == apart.category is not None
    for symbol in ("STIX", "phi_V", "A_GZ"):
        each = {side: apart.value(symbol, f"{ARRIVAL}_ballasted_{side}") for side in ("starboard", "port")}
        for side, expected in each.items():
            assert result.value(symbol, f"{ARRIVAL}_ballasted_full, heeled to {side}") == pytest.approx(expected)
        assert result.value(symbol, f"{ARRIVAL}_ballasted_full") == pytest.approx(min(each.values()))
        (listed,) = (v for v in result.values if (v.symbol, v.condition) == (symbol, f"{ARRIVAL}_ballasted_full"))
        assert listed.value == pytest.approx(min(each.values()))


@pytest.mark.slow
def test_the_manual_prints_the_figures_that_governed():
    result = righting.assess(ballasted(half={"phi_V": 118.5, "A_GZ": 70, "GZ_90": 0.5}))
    (notice,) = (notice for notice in result.to_json()["notices"] if notice["title"] == "e) Stability index")
    assert str(notice).count("118.5 deg") == 2


def test_a_table_may_stop_once_the_worse_side_has_vanished():
    result = righting.assess(ballasted(full={"gz_curve": points(with_weight_to_leeward(0.05), last=125)}))
    assert result.category == "A"
    assert any("taken to vanish there" in note for note in result.notes)


def test_a_typed_figure_may_be_that_of_either_side():
    levers = with_weight_to_leeward(0.15)
    boat = ballasted(full={"gz_curve": points(levers), "A_GZ": typed(levers)["A_GZ"]})
    assert righting.assess(boat).category is not None


def test_what_a_side_lacks_is_asked_for_under_its_condition():
    boat = ballasted(full={"gz_curve": points(with_weight_to_leeward(0.05))})
    result = righting.assess(changed(boat, {f"conditions.{ARRIVAL}_ballasted_full.m": GONE}))
    keys = [missing.key for missing in result.missing]
    assert f"conditions.{ARRIVAL}_ballasted_full.m" in keys
    assert not any("heeled" in key for key in keys)


def test_a_side_keeps_the_rules_of_its_condition():
    """Tanks are empty in the minimum operating condition, so its curve takes no correction."""
    tanks = [{"name": "fuel", "width": 3, "SMA": 1, "density": 1000}]
    curve = points(with_weight_to_leeward(0.05))
    boat = changed(TYPED_SLOOP, {"tanks": tanks, f"conditions.{LIGHT}": {"m": 8000, "gz_curve": curve}})
    assert righting.assess(boat).value("GZ_90", f"{LIGHT}, heeled to port") == pytest.approx(CENTRAL[18])


@pytest.mark.slow
@pytest.mark.parametrize("weak_side", ["starboard", "port"])
def test_a_late_peak_on_one_side_does_not_hide_an_early_one_on_the_other(tmp_path, weak_side):
    """A peak at 15 deg needs 6 / 15 = 0.4 m. The lesser lever at each heel peaks after 30 deg, and would pass."""
    weak = np.interp(HEELS, [0, 15, 50, 90, 180], [0, 0.39, 0.36, 0, -0.1])
    sound = np.interp(HEELS, [0, 45, 90, 180], [0, 0.5, 0, -0.1])
    sides = (weak, sound) if weak_side == "starboard" else (sound, weak)
    boat = changed(example("motor"), {f"conditions.{LIGHT}.gz_curve": two_columns(tmp_path / "gz.csv", *sides)})
    failed = checks(righting.assess(boat), title="Righting lever against waves", status="fail", category="B")
    assert {(check.condition, check.required) for check in failed} == {(f"{LIGHT}, heeled to {weak_side}", 0.4)}


@pytest.mark.slow
def test_a_fleet_judges_each_boat_as_it_is_judged_alone(tmp_path):
    offsets = (0, 0.05, 0.3, -0.3)
    files = [
        two_columns(tmp_path / f"{number}.csv", with_weight_to_leeward(offset), with_weight_to_leeward(-offset))
        for number, offset in enumerate(offsets)
    ]
    boat = changed(TYPED_SLOOP, {f"conditions.{LIGHT}": {"m": 8000}})
    row = {key: value for key, value in boat.items() if not isinstance(value, dict | list)}
    row |= {f"{name}.{key}": value for name, keys in boat["conditions"].items() for key, value in keys.items()}
    row |= {f"declarations.{key}": True for key in boat["declarations"]} | {"openings.hatch.h_D": 1, "recesses": "none"}
    table = {key: [value] * len(files) for key, value in row.items()} | {f"{LIGHT}.gz_curve": files}
    rows = righting.fleet(table, symbols=[f"{LIGHT}.STIX"]).to_json()["boats"]
    for row, file in zip(rows, files, strict=True):
        alone = righting.assess(changed(boat, {f"conditions.{LIGHT}.gz_curve": file}))
        assert row["category"] == alone.category is not None
        assert row[f"{LIGHT}.STIX"] == pytest.approx(alone.value("STIX", LIGHT))
    assert "heeled" not in rows[0]["governing_check"]


def test_gz_gives_real_figures_and_a_table_that_keeps_both_sides(tmp_path):
    sides = {"starboard": with_weight_to_leeward(0.2), "port": 1.1 * CENTRAL + 0.2 * np.cos(np.radians(HEELS))}
    curve = righting.gz(two_columns(tmp_path / "gz.csv", *sides.values()))
    for key in ("phi_V", "A_GZ", "GZ_90"):
        assert curve.figures[key] == pytest.approx(min(typed(levers)[key] for levers in sides.values()))
    (tmp_path / "again.csv").write_text(curve.to_csv())
    again = righting.gz(tmp_path / "again.csv")
    for name, levers in sides.items():
        assert again.sides[name].gz == pytest.approx(levers, abs=1e-6)

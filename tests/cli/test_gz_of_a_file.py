import json

import pytest

# A triangle 0.6 m high at 60 deg, which comes back through zero at 120 deg.
LEVERS = {angle: 0.6 - abs(angle - 60) / 100 for angle in range(0, 141, 5)}


def table(tmp_path, header, factor=1.0, last=140):
    rows = [f"{angle};{lever * factor:.4f}".replace(".", ",") for angle, lever in LEVERS.items() if angle <= last]
    (tmp_path / "curve.csv").write_text("\n".join([header, *rows]), "utf-8")
    return tmp_path / "curve.csv"


@pytest.mark.parametrize(
    ("header", "factor", "flags"),
    [
        ("Heel (°);GZ (m)", 1, []),
        ("Heel [deg];Righting moment [kN m]", 9.806 * 6.5, ["--mass", "6,5 t"]),
        ("Heel [deg];mine", 1 / 0.3048, ["--column", "mine", "--unit", "ft"]),
    ],
)
def test_the_figures_of_a_curve(command, tmp_path, header, factor, flags):
    result = json.loads(command("gz", table(tmp_path, header, factor), "--json", *flags)[1])
    expected = {"phi_V": 120, "A_GZ": 36, "GZ_90": 0.3, "GZ_max": 0.6}
    assert {key: result[key] for key in expected} == pytest.approx(expected, rel=1e-4)
    assert result["curve"][12] == pytest.approx({"heel": 60, "gz": 0.6}, rel=1e-4)


def test_moments_need_a_plausible_mass(command, tmp_path):
    curve = table(tmp_path, "Heel [deg];RM [kg m]", 6500)
    for flags in ([], ["--mass", "-3"]):
        status, _, messages = command("gz", curve, *flags)
        assert status == 2
        assert "--mass" in messages


def test_the_screen_shows_what_was_read_and_a_plot(command, tmp_path):
    status, output, messages = command("gz", table(tmp_path, "Heel [deg];GZ [m]", last=80))
    assert status == 0
    assert "GZ [m]" in output
    assert "phi_V   unknown" in output
    assert output.count("*") >= 61
    assert messages.startswith("note:")

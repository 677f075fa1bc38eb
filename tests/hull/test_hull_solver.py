import math

import numpy as np
import pytest
from shapes import (
    DENSITY,
    bisect,
    box,
    cuboid,
    cut_by_manifold,
    hull_of,
    prism,
    prism_lever,
    rectangle,
    save,
    triangles_of,
)

from righting import InputError, gz

TENTH_OF_A_MILLIMETRE = 1e-4
BOX = [rectangle((-2, 2), (0, 2))]
TWINS = [rectangle((-3, -2), (0, 1.5)), rectangle((2, 3), (0, 1.5))]


def curve_of(folder, sections, area, centre):
    mesh = save(folder, *map(prism, sections))
    return gz(mesh, mass=12 * area * DENSITY, cog=(6, *centre), mesh_units="m")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sections", "area"), [(BOX, 0.08), (BOX, 2), (BOX, 4), (BOX, 6), (BOX, 7.6), (TWINS, 0.6), (TWINS, 1), (TWINS, 2)]
)
def test_boxes_and_catamarans_agree_with_exact_geometry(tmp_path, sections, area):
    curve = curve_of(tmp_path, sections, area, (0, 0.9))
    assert curve.heel == tuple(range(181))
    assert curve.gz == pytest.approx([prism_lever(sections, area, (0, 0.9), heel) for heel in range(181)], abs=1e-6)
    assert curve.trim == pytest.approx([0] * 181, abs=1e-4)
    assert not curve.notes


@pytest.mark.slow
def test_a_cylinder_rights_itself_as_a_sine(tmp_path):
    circle = [(math.cos(angle), math.sin(angle)) for angle in np.radians(np.arange(0, 360, 0.5))]
    curve = curve_of(tmp_path, [circle], 1.0, (0, -0.3))
    assert curve.gz == pytest.approx(0.3 * np.sin(np.radians(curve.heel)), abs=TENTH_OF_A_MILLIMETRE)
    assert curve.figures["phi_V"] == 180


@pytest.mark.slow
def test_the_vanishing_angle_is_a_root_and_the_peak_is_found_between_degrees(tmp_path):
    def lever(heel):
        return prism_lever(TWINS, 0.6, (0, 0.9), heel)

    figures = curve_of(tmp_path, TWINS, 0.6, (0, 0.9)).figures
    assert figures["phi_V"] == pytest.approx(bisect(lambda heel: lever(heel) > 0, 60, 120), abs=1e-4)
    assert figures["GZ_max"] == pytest.approx(max(map(lever, np.arange(6, 9, 0.01))), abs=TENTH_OF_A_MILLIMETRE)


@pytest.mark.slow
def test_a_hull_that_trims_agrees_with_cuts_by_manifold(tmp_path):
    stern = [(0, y, z) for y, z in ((-1.6, 1.2), (1.6, 1.2), (-1.2, 0.3), (1.2, 0.3))]
    middle = [(5, y, z) for y, z in ((-1.8, 1.3), (1.8, 1.3), (-1.2, -0.2), (1.2, -0.2), (0, -0.5))]
    solid = hull_of([*stern, *middle, (11, 0, 1.6), (10, 0, -0.1)]) + cuboid((3, 7), (-0.9, 0.9), (1, 1.9))
    centre = (4.6, 0, 0.2)
    curve = gz(save(tmp_path, triangles_of(solid)), mass=8 * DENSITY, cog=centre, mesh_units="m")
    assert np.ptp(curve.trim) > 2
    for heel in range(0, 181, 6):
        buoyancy, _ = cut_by_manifold(solid, 8, centre, heel, curve.trim[heel])
        assert buoyancy[:2] == pytest.approx([0, -curve.gz[heel]], abs=1e-5)


@pytest.mark.slow
@pytest.mark.parametrize("offset", [0.1, -0.1])
def test_a_list_is_reported_and_the_worse_side_governs(tmp_path, offset):
    curve = curve_of(tmp_path, BOX, 2, (offset, 0.9))
    exact = [prism_lever(BOX, 2, (0, 0.9), heel) - abs(offset * math.cos(math.radians(heel))) for heel in range(181)]
    assert curve.gz == pytest.approx(exact, abs=1e-6)
    angle = bisect(lambda heel: prism_lever(BOX, 2, (-0.1, 0.9), heel) < 0, 0, 20)
    assert f"the boat lists {angle:.1f} deg to {'port' if offset > 0 else 'starboard'}" in curve.notes


@pytest.mark.slow
def test_a_lopsided_hull_is_heeled_both_ways(tmp_path):
    lopsided = [[(-2, 0), (2, 0), (2, 1.2), (-2, 2)]]
    curve = curve_of(tmp_path, lopsided, 2, (0, 0.9))
    exact = [min(side * prism_lever(lopsided, 2, (0, 0.9), side * heel) for side in (1, -1)) for heel in range(181)]
    assert curve.gz == pytest.approx(exact, abs=1e-6)
    assert any("the worse side governs" in note for note in curve.notes)
    for name, sign in (("starboard", 1), ("port", -1)):
        exact = [sign * prism_lever(lopsided, 2, (0, 0.9), sign * heel) for heel in range(181)]
        assert curve.sides[name].gz == pytest.approx(exact, abs=1e-6)


@pytest.mark.slow
def test_loll_follows_the_wall_sided_formula(tmp_path):
    # At a draught of 1 m, KB is 0.5 m and BM is 4/3 m; GM is to be -0.05 m.
    curve = curve_of(tmp_path, BOX, 4, (0, 0.5 + 4 / 3 + 0.05))
    loll = math.degrees(math.atan(math.sqrt(2 * 0.05 / (4 / 3))))
    assert curve.notes == (f"the boat is unstable upright, and lolls to {loll:.1f} deg",)
    assert curve.upright["metacentric_height"] == pytest.approx(-0.05)
    assert curve.figures["phi_V"] > loll + 5


def test_a_boat_with_no_stability_vanishes_upright(tmp_path):
    curve = curve_of(tmp_path, BOX, 4, (0, 4))
    assert curve.figures["phi_V"] == 0
    assert any("no stability" in note for note in curve.notes)


@pytest.mark.slow
def test_of_two_equilibria_the_worse_is_taken(tmp_path):
    """Upside down, this catamaran sits on its deckhouse, with either its bows or its sterns in the water."""
    hulls = cuboid((0, 12), (-3, -2), (0, 1.5)) + cuboid((0, 12), (2, 3), (0, 1.5))
    solid = hulls + cuboid((4.6, 7), (-2.5, 2.5), (1, 3.6)) + cuboid((0, 3), (-2.5, 2.5), (1, 1.5))
    centre = (5.75, 0, 0.9)
    curve = gz(save(tmp_path, triangles_of(solid)), mass=6 * DENSITY, cog=centre, mesh_units="m")
    assert any("two equilibria" in note for note in curve.notes)

    def buoyancy(trim):
        return cut_by_manifold(solid, 6, centre, 175, trim)[0]

    stable = [trim for trim in range(-30, 30, 3) if buoyancy(trim)[0] < 0 <= buoyancy(trim + 3)[0]]
    levers = [-buoyancy(bisect(lambda trim: buoyancy(trim)[0] < 0, low, low + 3, 18))[1] for low in stable]
    assert len(levers) == 2
    assert abs(levers[0] - levers[1]) > 0.005
    assert curve.gz[175] == pytest.approx(min(levers), abs=TENTH_OF_A_MILLIMETRE)


@pytest.mark.parametrize(
    ("mass", "centre", "words"),
    [
        (96 * DENSITY, (6, 0, 1), "sinks"),
        (24600, (13, 0, 1), "outside the hull"),
        (24600, (6, 0, 90), "outside the hull"),
        (90000, (11.9, 0, 1.5), "no equilibrium"),
    ],
)
def test_no_equilibrium_is_an_error(tmp_path, mass, centre, words):
    with pytest.raises(InputError, match=words):
        gz(save(tmp_path, box()), mass=mass, cog=centre, mesh_units="m")


@pytest.mark.slow
def test_a_half_hull_that_is_not_mirrored_gets_a_hint(tmp_path):
    curve = gz(save(tmp_path, box(y=(0, 2))), mass=24600, cog=(6, 0, 0.9), mesh_units="m")
    assert "a half hull needs --mirror" in curve.notes[0]

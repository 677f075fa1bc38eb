"""A box of 12 m by 4 m by 2 m without a deck, at a draught of 1 m. Its sheer goes under at atan(1 / 2)."""

import math

import pytest
from shapes import box, cuboid, save, triangles_of

import righting

pytestmark = pytest.mark.slow

SHEER_ANGLE = math.degrees(math.atan(0.5))
CONDITIONS = ("minimum_operating", "loaded_arrival", "maximum_load")


def assessed(folder, lines, mesh=None, conditions=CONDITIONS, **options):
    save(folder, box()[(box()[..., 2] < 2).any(axis=1)] if mesh is None else mesh)
    centres = ", ".join(f"{name}: [6, 0, 0.9]" for name in conditions)
    masses = ", ".join(f"{name}: {{m: 49200}}" for name in conditions)
    (folder / "boat.yaml").write_text(
        f"L_H: 12\nB_H: 4\nconditions: {{{masses}}}\n{lines}\n"
        f"hull: {{mesh: hull.stl, units: m, close: true, canoe_bottom: lowest, centres_of_gravity: {{{centres}}}}}\n"
    )
    return righting.assess(folder / "boat.yaml", **options)


def angle_of(assessment):
    return assessment.value("phi_D", condition="minimum_operating")


@pytest.mark.parametrize("decking", ["", "fully_enclosed: false"])
def test_the_sheer_is_an_opening_unless_the_boat_is_decked(tmp_path, decking):
    assessment = assessed(tmp_path, f"openings: []\n{decking}")
    assert angle_of(assessment) == pytest.approx(SHEER_ANGLE, abs=1e-3)
    assert any("opening `sheer`" in note for note in assessment.notes)


def test_a_decked_boat_floods_only_at_its_own_openings(tmp_path):
    assessment = assessed(tmp_path, "fully_enclosed: true\nopenings: [{name: vent, position: [6, 0, 2]}]")
    assert angle_of(assessment) == pytest.approx(90, abs=1e-3)
    assert "closed with made-up faces" in str(assessment.to_json())


def test_the_sheer_does_not_pass_for_the_whole_list_of_openings(tmp_path):
    assert angle_of(assessed(tmp_path, "")) is None


def test_a_typed_angle_cannot_hide_the_sheer(tmp_path):
    with pytest.raises(righting.InputError, match=r"given as 60.*mesh gives 26\.5"):
        assessed(tmp_path, "phi_D: 60", conditions=["offset_lc1"], rules="iso12217-1:2009")


def test_a_skin_gives_a_boat_file_no_figures(tmp_path):
    skin = triangles_of(cuboid((0, 12), (-2, 2), (0, 2)) - cuboid((0.1, 11.9), (-1.9, 1.9), (0.1, 3)))
    assessment = assessed(tmp_path, "", skin)
    assert assessment.value("phi_V", condition="minimum_operating") is None
    assert any("skin of an open boat" in note for note in assessment.notes)


def test_what_is_left_out_never_lessens_the_windage_or_a_recess(tmp_path):
    screen = [[[2, 0, 2.5], [6, 0, 2.5], [6, 0, 4]]]
    save(tmp_path, box((1, 3), (-1, 1), (1.5, 3)), screen, name="part.stl")
    assessed(tmp_path, "")
    path = tmp_path / "boat.yaml"
    text = path.read_text()
    path.write_text(text.replace("units: m", "units: m, windage_only: part.stl"))
    assert any("no windage is measured" in note for note in righting.assess(path).notes)
    path.write_text(text.replace("units: m", "units: m, subtract: part.stl"))
    with pytest.raises(righting.InputError, match="too little would flood"):
        righting.assess(path)


def test_the_report_draws_the_hull(tmp_path):
    righting.report(assessed(tmp_path, "openings: []"), tmp_path / "a.html")
    assert "with: waterline, centre of gravity, opening, made up" in (tmp_path / "a.html").read_text()

"""A damaged hull gives the curve of the sound one, or is refused."""

import itertools

import numpy as np
import pytest
import trimesh
from shapes import DRAWING, box, cuboid, prism, prism_lever, rectangle, save, triangles_of

from righting import InputError, gz
from righting._base.errors import Unreadable
from righting._hydrostatics.mesh_files import MeshFrame, read_solid
from righting._hydrostatics.stability import Stability

SECTION = rectangle((-2, 2), (0, 2))


def curve_of(folder, *parts, **flags):
    return gz(save(folder, *parts), **{"mass": 24600, "cog": (6, 0, 0.9), "mesh_units": "m", **flags})


def assert_levers(curve, sections):
    for heel in (10, 50, 130):
        assert curve.gz[heel] == pytest.approx(prism_lever(sections, 2, (0, 0.9), heel), abs=1e-4)


def without(triangles, axis, value):
    return triangles[(triangles[..., axis] != value).any(axis=1)]


def strip(one, other):
    return np.concatenate([np.stack([one[:-1], one[1:], other[1:]], 1), np.stack([one[:-1], other[1:], other[:-1]], 1)])


def fan(ring):
    return np.stack([np.broadcast_to(ring.mean(axis=0), ring.shape), ring, np.roll(ring, -1, axis=0)], 1)


def tube(x, z, radius):
    turns = np.arange(9) % 8 * np.pi / 4
    rings = [np.column_stack([x + radius * np.cos(turns), radius * np.sin(turns), np.full(9, level)]) for level in z]
    return strip(*rings)


SKIN = triangles_of(cuboid((0, 12), (-2, 2), (0, 2)) - cuboid((0.1, 11.9), (-1.9, 1.9), (0.1, 3)))
NO_TRANSOM = triangles_of(cuboid((0, 12), (-2, 2), (0, 2)) - cuboid((-1, 11.9), (-1.9, 1.9), (0.1, 3)))
UNDER_SIDE_DECKS = triangles_of(
    cuboid((0, 12), (-2, 2), (0, 2)) - cuboid((0.1, 11.9), (-1.9, 1.9), (0.1, 1.9)) - cuboid((2, 5), (-1, 1), (1, 3))
)
CATAMARAN = [rectangle((-3, -2), (0, 2)), rectangle((2, 3), (0, 2))]


@pytest.mark.parametrize("skin", [SKIN, NO_TRANSOM, UNDER_SIDE_DECKS])
def test_an_open_boat_drawn_as_its_skin_is_refused(tmp_path, skin):
    with pytest.raises(InputError, match=r"skin of an open boat.*only the outer surface.*--close"):
        curve_of(tmp_path, skin, mass=2000)


@pytest.mark.slow
def test_a_cockpit_is_no_skin(tmp_path):
    hull = cuboid((0, 12), (-2, 2), (0, 2)) - cuboid((1, 6), (-1.5, 1.5), (0.8, 3))
    assert curve_of(tmp_path, triangles_of(hull)).gz[2] == pytest.approx(prism_lever([SECTION], 2, (0, 0.9), 2))


@pytest.mark.slow
def test_a_hull_with_z_down_earns_warnings(tmp_path):
    hull = prism([(0, 0), (2, 0.8), (2, 2), (-2, 2), (-2, 0.8)]) * [1, 1, -1]
    notes = " ".join(curve_of(tmp_path, hull).notes)
    assert "looks upside down" in notes
    assert "lies above the whole mesh" in notes
    assert "--up" not in " ".join(curve_of(tmp_path, hull, up="-z").notes)


@pytest.mark.slow
def test_what_is_left_out_is_named_with_its_size_and_place(tmp_path):
    sail = np.array([[[2, 0, 3], [6, 0, 3], [6, 0, 13]]], float)
    curve = curve_of(tmp_path, box(), sail, sail[:, ::-1], tube(7, (0.1, 15), 0.12))
    assert_levers(curve, [SECTION])
    notes = " ".join(curve.notes)
    assert "a loose sheet of 20 m^2, between x 2.000, y 0.000, z 3.000 m and x 6.000, y 0.000, z 13.000 m" in notes
    assert "an open tube of 10.9 m^2" in notes


@pytest.mark.slow
def test_both_hulls_of_a_catamaran_are_kept_and_each_is_closed_by_itself(tmp_path):
    port, starboard = (prism(section) for section in CATAMARAN)
    with pytest.raises(InputError, match="--close"):
        curve_of(tmp_path, port, without(starboard, 2, 2))
    curve = curve_of(tmp_path, without(port, 2, 2), without(starboard, 2, 2), close=True)
    assert curve.gz[10] == pytest.approx(prism_lever(CATAMARAN, 2, (0, 0.9), 10))
    assert curve.gz == pytest.approx(curve_of(tmp_path, port, starboard).gz)


def test_no_buoyancy_is_made_up_between_two_hulls(tmp_path):
    hulls = cuboid((0, 12), (-3, 3), (0, 2)) - cuboid((-1, 13), (-2, 2), (-1, 1.5))
    with pytest.raises(InputError, match="open water"):
        curve_of(tmp_path, without(without(triangles_of(hulls), 2, 2), 0, 0), close=True)


def test_an_open_hull_is_not_left_out_for_its_closed_keel(tmp_path):
    with pytest.raises(InputError, match="--close"):
        curve_of(tmp_path, without(box(), 2, 2), box((4, 8), (-0.2, 0.2), (-2, 0.1)), mass=1000)


@pytest.mark.slow
def test_a_bulwark_is_left_out_and_not_decked_over(tmp_path):
    rim = np.array([(0, -2, 2), (12, -2, 2), (12, 2, 2), (0, 2, 2), (0, -2, 2)], float)
    assert_levers(curve_of(tmp_path, box(), strip(rim, rim + np.array([0, 0, 0.4])), close=True), [SECTION])


def test_a_hull_is_not_decked_over_above_its_own_loose_deck(tmp_path):
    deck = fan(np.array([(0, -2, 1.7), (12, -2, 1.7), (12, 2, 1.7), (0, 2, 1.7)]))
    with pytest.raises(InputError, match="seems to be a deck"):
        curve_of(tmp_path, without(box(), 2, 2), deck, close=True)


@pytest.mark.parametrize(
    ("mesh", "remedy"),
    [(without(box(), 1, 2), "Draw the missing"), (without(without(box(y=(0, 2)), 1, 0), 2, 2), "--mirror")],
)
def test_what_cannot_be_closed_has_its_own_remedy(tmp_path, mesh, remedy):
    with pytest.raises(InputError, match=remedy):
        curve_of(tmp_path, mesh, close=True)


@pytest.mark.slow
def test_the_closure_is_told_with_the_heel_at_which_it_matters(tmp_path):
    notes = " ".join(curve_of(tmp_path, without(box(), 2, 2), mass=49200, close=True).notes)
    assert "a deck of 48 m^2" in notes
    assert "goes under at 26.6 deg" in notes  # The freeboard is half the half-beam.


@pytest.mark.slow
def test_a_notch_in_the_transom_is_part_of_the_sheer(tmp_path):
    outline = [(-2, 0), (2, 0), (2, 2), (1, 2), (1, 1.5), (-1, 1.5), (-1, 2), (-2, 2)]
    transom = fan(np.array([(0, *point) for point in outline], float))
    transom[:, 0] = (0, 0, 0.5)
    notes = " ".join(curve_of(tmp_path, without(without(box(), 2, 2), 0, 0), transom, mass=59040, close=True).notes)
    assert "goes under at 16.7 deg" in notes  # Its corner is 0.3 m above the water, and 1 m to the side.


class GeneratedHull:
    """A round-bilged hull with sheer and a transom, in patches. `rings` holds its sections, from sheer to sheer."""

    def __init__(self, chance):
        self.chance = chance
        self.length = chance.uniform(6, 14)
        self.beam = self.length * chance.uniform(0.25, 0.38)
        self.depth = self.length * chance.uniform(0.11, 0.16)
        self.fullness = chance.uniform(0.5, 1)
        self.stations = np.linspace(0, 1, chance.integers(16, 26))
        self.turns = np.linspace(-np.pi / 2, np.pi / 2, 2 * chance.integers(6, 10) + 1)
        self.rings = self.grid(self.stations, self.turns)
        self.skin = self.panels(self.rings)
        self.deck = strip(self.rings[:, 0], self.rings[:, -1])
        self.transom = fan(self.rings[0])

    def grid(self, stations, turns):
        along, turn = np.meshgrid(stations, turns, indexing="ij")
        half_beam = self.beam / 2 * (1 - along**2.5) * (0.8 + 0.5 * along)
        sheer = self.depth * (1 + 0.5 * (along - 0.3) ** 2)
        keel = self.depth * 1.5 * (along - 0.45) ** 2
        z = sheer - (sheer - keel) * np.cos(turn).round(12) ** self.fullness
        return np.stack([self.length * along, half_beam * np.sin(turn).round(12), z], axis=2)

    def panels(self, rings):
        return np.concatenate([strip(one, other) for one, other in itertools.pairwise(rings)])

    def damaged(self, faults):
        chance = self.chance
        skin, deck, transom, extras = self.skin, self.deck, self.transom, []
        cut = chance.integers(4, len(self.rings) - 4)
        if "unmatched" in faults:
            # The fore part is split more finely, and its new corners stand a little off the seam.
            fore = self.panels(self.rings[cut:])
            points, faces = trimesh.remesh.subdivide(fore.reshape(-1, 3), np.arange(fore.size // 3).reshape(-1, 3))
            points[:, 0] += 1e-4 * self.length * chance.random()
            skin = np.concatenate([self.panels(self.rings[: cut + 1]), points[faces]])
        if "gap" in faults:
            deck = deck + np.array([0, 0, 1e-4 * self.length * chance.random()])
            transom = transom - np.array([1e-4 * self.length * chance.random(), 0, 0])
        if "holes" in faults:
            skin = np.delete(skin, chance.integers(len(skin), size=3), axis=0)
        if "wall" in faults:
            extras.append(fan(self.rings[chance.integers(1, cut)]))
        if "rig" in faults:
            sail = np.array([[[0.1, 0, 0.25], [0.5, 0, 0.25], [0.5, 0.05, 1.2]]]) * self.length
            extras += [sail, tube(0.55 * self.length, (0.3 * self.depth, 1.3 * self.length), 0.01 * self.length)]
        parts = {"skin": skin, "deck": deck, "transom": transom}
        mesh = np.concatenate([part for name, part in parts.items() if name not in faults] + extras)
        is_turned = chance.random(len(mesh)) < 0.2
        return chance.permutation(np.where(is_turned[:, None, None], mesh[:, ::-1], mesh))

    def levers(self, triangles, close=False):
        solid, _ = read_solid(DRAWING["as_stl"](triangles), "hull.stl", MeshFrame(1.0, close=close))
        mass = 100 * self.length * self.beam * self.depth
        centre = np.array([0.42 * self.length, 0, 0.4 * self.depth])
        floating = Stability(solid, mass, 1025, centre).floating
        attitudes = [floating.free(0)]
        for heel in range(15, 180, 15):
            attitudes.append(floating.free(heel, attitudes[-1]))
        return np.array([attitude.lever for attitude in attitudes])


FAULTS = ["deck", "transom", "gap", "unmatched", "holes", "wall", "rig"]


def error_or_refusal(seed, faults=None):
    chance = np.random.default_rng(seed)
    hull = GeneratedHull(chance)
    faults = faults or [fault for fault in FAULTS if chance.random() < 0.4]
    try:
        mended = hull.levers(hull.damaged(faults), close="deck" in faults or "transom" in faults)
    except Unreadable as refusal:
        return refusal
    return np.abs(mended - hull.levers(np.concatenate([hull.skin, hull.deck, hull.transom]))).max()


@pytest.mark.parametrize("fault", FAULTS)
def test_each_fault_by_itself_is_mended(fault):
    assert error_or_refusal(1, [fault]) < 0.005


def test_triangles_whose_corners_were_each_rounded_apart_are_sewn():
    chance = np.random.default_rng(2)
    hull = GeneratedHull(chance)
    sound = np.concatenate([hull.skin, hull.deck, hull.transom])
    assert hull.levers(sound + chance.normal(0, 1e-4, sound.shape)) == pytest.approx(hull.levers(sound), abs=0.001)


def test_a_wide_hole_in_the_bottom_is_not_closed_flat():
    hull = GeneratedHull(np.random.default_rng(2))
    sides = [hull.panels(hull.rings[5:9, :4]), hull.panels(hull.rings[5:9, -4:])]
    mesh = np.concatenate([hull.panels(hull.rings[:6]), *sides, hull.panels(hull.rings[8:])])
    with pytest.raises(Unreadable, match="the bottom has a hole"):
        hull.levers(mesh, close=True)


@pytest.mark.slow
def test_any_damage_gives_the_original_curve_or_a_refusal():
    outcomes = [error_or_refusal(seed) for seed in range(20)]
    errors = [outcome for outcome in outcomes if not isinstance(outcome, Unreadable)]
    assert max(errors) < 0.005
    assert len(errors) >= 17

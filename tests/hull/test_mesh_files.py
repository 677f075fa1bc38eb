import json
import sys

import numpy as np
import pytest
import trimesh
from shapes import DRAWING, ascii_stl, box, prism, prism_lever, rectangle, save

from righting import InputError, gz

BOX_AT_30 = prism_lever([rectangle((-2, 2), (0, 2))], 2, (0, 0.9), 30)
FLAGS = ("--mass", "24.6 t", "--cog", "6,0,0.9", "--mesh-units", "m")


def flags_with(flag, value):
    flags = list(FLAGS)
    flags[flags.index(flag) + 1] = value
    return flags


def curve_of(path, **flags):
    return gz(path, **{"mass": 24600, "cog": (6, 0, 0.9), "mesh_units": "m", **flags})


def assert_is_the_box(curve):
    assert curve.gz[30] == pytest.approx(BOX_AT_30, abs=1e-5)


def without_face(triangles, axis, value):
    return triangles[(triangles[..., axis] != value).any(axis=1)]


@pytest.mark.parametrize(
    ("name", "options"), [("a.STL", {}), ("a.obj", {}), ("a.ply", {}), ("a.ply", {"encoding": "ascii"})]
)
def test_each_format_is_read(tmp_path, name, options):
    trimesh.Trimesh(box().reshape(-1, 3), np.arange(36).reshape(-1, 3)).export(tmp_path / name, **options)
    assert_is_the_box(curve_of(tmp_path / name))


@pytest.mark.slow
def test_an_obj_may_have_quadrilaterals_groups_and_absent_materials(tmp_path):
    corners = "".join(f"v {x} {y} {z}\n" for x in (0, 12) for y in (-2, 2) for z in (0, 2))
    faces = "o côté\nusemtl a\nf 1 2 4 3\nf 5 7 8 6\nf 1 5 6 2\no deck\nusemtl b\nf 3 4 8 7\nf 1 3 7 5\nf 2 6 8 4\n"
    (tmp_path / "a.obj").write_text(f"mtllib absent.mtl\n{corners}{faces}", "cp1252")
    assert_is_the_box(curve_of(tmp_path / "a.obj"))


@pytest.mark.slow
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_text_from_windows_is_read(tmp_path, encoding):
    (tmp_path / "a.stl").write_text(ascii_stl(box()), encoding, newline="\r\n")
    assert_is_the_box(curve_of(tmp_path / "a.stl"))


def test_units_scale_and_axes(tmp_path):
    x, y, z = np.moveaxis(box(), 2, 0) / 0.0254 / 4
    path = save(tmp_path, np.stack([-y, z, -x], axis=2))
    curve = curve_of(path, mesh_units="in", scale=4, forward="-z", up="y")
    assert_is_the_box(curve)
    assert not curve.notes


@pytest.mark.parametrize("half", [box(y=(0, 2)), box(y=(-2, 0)), without_face(box(y=(1e-5, 2)), 1, 1e-5)])
def test_a_half_hull_is_mirrored(tmp_path, half):
    assert_is_the_box(curve_of(save(tmp_path, half), mirror=True))


@pytest.mark.parametrize(("turned", "words"), [(range(12), "every face was inverted"), ([0, 5, 7], "3 of 12 faces")])
def test_inverted_faces_are_mended_and_reported(tmp_path, turned, words):
    triangles = box()
    triangles[turned] = triangles[turned, ::-1]
    curve = curve_of(save(tmp_path, triangles))
    assert_is_the_box(curve)
    assert words in curve.notes[0]


@pytest.mark.slow
def test_faces_in_any_order_and_winding_with_rounded_corners(tmp_path):
    chance = np.random.default_rng(1)
    for _ in range(5):
        triangles = chance.permuted(chance.permutation(np.arange(36).reshape(12, 3)), axis=1)
        assert_is_the_box(
            curve_of(save(tmp_path, box().reshape(-1, 3)[triangles] + chance.normal(0, 3e-7, (12, 3, 3))))
        )


@pytest.mark.parametrize(
    "parts",
    [
        (box(x=(0, 7)), box(x=(5, 12))),
        (box(x=(0, 7)), box(x=(5, 12))[:, ::-1]),
        (box(x=(0, 6)), box(x=(6, 12))),
        (box(y=(0, 2)), box(y=(0, 2))[:, ::-1] * [1, -1, 1]),
    ],
)
def test_shells_that_overlap_or_touch_count_once(tmp_path, parts):
    assert_is_the_box(curve_of(save(tmp_path, *parts)))


def looped():
    """One shell, whose section runs twice round its middle."""
    star = [(2 * np.cos(turn), 1 + 2 * np.sin(turn)) for turn in np.arange(6) * 4 * np.pi / 5]
    rings = np.array([[(x, *point) for point in star] for x in (0, 12)])
    ends = [np.full((1, 6, 3), [x, 0, 1.0]) for x in (0, 12)]
    return DRAWING["skin"](np.concatenate([ends[0], rings, ends[1]]))


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        (
            [without_face(box(), 2, 2)],
            "open: 4 edges .* between x 0.000, y -2.000, z 2.000 m and x 12.000, y 2.000, z 2",
        ),
        ([without_face(box(y=(0, 2)), 1, 0)], "open along the centreline: mirror it"),
        ([box(), box()], "doubled: 12 faces are repeated, between x 0.000"),
        ([box(), box()[:, ::-1]], "doubled"),
        ([box(), box(z=(-1, -0.5)), box(z=(-1, -0.5))[:, ::-1]], "doubled.* z -1.000"),
        ([box(), box()[:1]], "doubled: 1 faces"),
        ([box(), box((0.01, 11.99), (-1.99, 1.99), (0.01, 1.99))[:, ::-1]], "doubled: one between x 0.010"),
        ([box(), box() + 0.002], "doubled"),
        ([box(), prism(rectangle((-2, 2), (0, 2)))], "doubled"),
        ([looped()], "passes through itself at z"),
        ([box() * 1000], "12000 m across"),
        ([box() * [1, 1, np.nan]], "finite|damaged"),
        ([box() * 0], "0 m across"),
    ],
)
def test_a_faulty_mesh_is_refused_with_the_place(tmp_path, parts, words):
    with pytest.raises(InputError, match=words):
        curve_of(save(tmp_path, *parts))


@pytest.mark.parametrize("name", ["a.stl", "a.obj", "a.ply"])
@pytest.mark.parametrize(
    "data", [b"", b"hello\n", bytes(range(256)), DRAWING["as_stl"](box())[:-7], b"v 0 0 0\nf 1 2 3\n"]
)
def test_a_damaged_file_is_refused(tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(InputError, match=r"damaged|no triangles"):
        curve_of(tmp_path / name)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (FLAGS[:4], "--mesh-units: a mesh needs this"),
        (flags_with("--cog", "6,0"), "not three"),
        (flags_with("--cog", "-6,0,1"), "outside the hull"),
        (flags_with("--cog", "6,0,nan"), "not a number"),
        (flags_with("--mesh-units", "kg"), "a length is needed"),
        ((*FLAGS, "--scale", "-1"), "--scale"),
        ((*FLAGS, "--forward", "-z"), "two different axes"),
        ((*FLAGS, "--mirror"), "both sides of the centreline"),
        ((*FLAGS, "--column", "2"), "only for a table"),
        ((*FLAGS, "--plot", "a.gif"), ".svg"),
    ],
)
def test_bad_flags_are_refused(tmp_path, command, flags, words):
    status, output, messages = command("gz", save(tmp_path, box()), *flags)
    assert (status, output) == (2, "")
    assert words in messages


@pytest.mark.slow
def test_text_json_csv_and_plots(tmp_path, command):
    mesh = save(tmp_path, box())
    result = json.loads(command("gz", mesh, *FLAGS, "--json", "--plot", tmp_path / "a.svg")[1])
    assert result["curve"][30] == pytest.approx({"heel": 30, "gz": BOX_AT_30, "trim": 0})
    assert result["upright"]["draught"] == pytest.approx(0.5)
    assert (tmp_path / "a.svg").read_text().startswith("<svg")
    assert f"{BOX_AT_30:.4f}" in command("gz", mesh, *FLAGS, "--plot", tmp_path / "a.html")[1]
    assert f"{BOX_AT_30:.4f}" in (tmp_path / "a.html").read_text()
    (tmp_path / "a.csv").write_text(command("gz", mesh, *FLAGS, "--csv")[1])
    assert_is_the_box(gz(tmp_path / "a.csv"))
    assert "only for a mesh" in command("gz", tmp_path / "a.csv", *FLAGS)[2]


@pytest.mark.slow
def test_fresh_water(tmp_path):
    assert_is_the_box(curve_of(save(tmp_path, box()), mass=24000, density=1000))


@pytest.mark.parametrize("library", ["trimesh", "manifold3d"])
def test_the_extra_is_named_if_it_is_absent(tmp_path, monkeypatch, library):
    mesh = save(tmp_path, box())
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(InputError, match=r"righting\[hull\]"):
        curve_of(mesh)

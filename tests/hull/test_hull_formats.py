import gzip
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
import trimesh
from shapes import DRAWING, box, prism_lever, rectangle

from righting import InputError, gz
from righting._base import progress
from righting._hydrostatics import mesh_files

BOX_AT_30 = prism_lever([rectangle((-2, 2), (0, 2))], 2, (0, 0.9), 30)
CORNERS = [f"{x} {y} {z}" for x in (0, 12) for y in (-2, 2) for z in (0, 2)]
QUADS = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
STEP = Path(__file__).with_name("box.step")  # 6 m by 2 m by 1 m, in millimetres


def curve_of(path, data=None, **flags):
    if data is not None:
        path.write_bytes(data.encode() if isinstance(data, str) else data)
    return gz(path, **{"mass": 24600, "cog": (6, 0, 0.9), **flags})


def mesh_of(triangles):
    return trimesh.Trimesh(triangles.reshape(-1, 3), np.arange(36).reshape(-1, 3))


def obj_with_tabs_and_negative_numbers():
    faces = ["".join(f"v\t{CORNERS[corner]}\n" for corner in quad) + "f\t-4\t-3 \\\n-2\t-1\n" for quad in QUADS]
    return "".join(f"o side{number}\n{face}" for number, face in enumerate(faces))


def ply_with_a_latin_comment():
    return mesh_of(box()).export(file_type="ply").replace(b"comment", b"comment c\xf4t\xe9", 1)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "make"),
    [
        ("a.obj", obj_with_tabs_and_negative_numbers),
        ("a.ply", ply_with_a_latin_comment),
        ("a.stl", lambda: DRAWING["as_stl"](box()) + b"\0\0end"),
        ("a.STL.gz", lambda: gzip.compress(DRAWING["as_stl"](box()))),
    ],
)
def test_files_as_programs_write_them(tmp_path, name, make):
    assert curve_of(tmp_path / name, make(), mesh_units="m").gz[30] == pytest.approx(BOX_AT_30)


@pytest.mark.slow
def test_a_glb_is_in_metres_with_y_up_and_places_its_objects(tmp_path):
    scene = trimesh.Scene()
    scene.add_geometry(mesh_of(box() / 2), transform=[[2, 0, 0, 0], [0, 0, 2, 0], [0, -2, 0, 0], [0, 0, 0, 1]])
    assert curve_of(tmp_path / "a.glb", scene.export(file_type="glb")).gz[30] == pytest.approx(BOX_AT_30)


@pytest.mark.slow
def test_a_3mf_states_its_unit(tmp_path):
    path = tmp_path / "a.3mf"
    assert curve_of(path, mesh_of(box() * 1000).export(file_type="3mf")).gz[30] == pytest.approx(BOX_AT_30)
    with pytest.raises(InputError, match="states its own unit, mm"):
        curve_of(path, mesh_units="m")


@pytest.mark.slow
def test_step_is_read_in_the_unit_that_it_states(tmp_path):
    in_centimetres = STEP.read_text().replace(".MILLI.", ".CENTI.")
    curve = curve_of(tmp_path / "a.stp", in_centimetres, scale=0.2, mesh_units="cm")
    assert curve.gz[30] == pytest.approx(BOX_AT_30, abs=1e-5)


def test_a_conversion_past_the_limit_is_refused(monkeypatch):
    def too_slow(command, timeout, **_):
        raise subprocess.TimeoutExpired(command, timeout)

    monkeypatch.setattr(subprocess, "run", too_slow)
    with pytest.raises(InputError, match="limit of 120 s"):
        curve_of(STEP)


def test_the_cad_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "cascadio", None)
    with pytest.raises(InputError, match=r"righting\[cad\]"):
        curve_of(STEP)


@pytest.mark.slow
def test_slow_reading_shows_progress(tmp_path, command, monkeypatch):
    read = mesh_files.read_content
    monkeypatch.setattr(progress, "SECONDS_BETWEEN_LINES", 0.01)
    monkeypatch.setattr(mesh_files, "read_content", lambda *given: time.sleep(0.1) or read(*given))
    (tmp_path / "a.stl").write_bytes(b"")
    assert "s so far" in command("gz", tmp_path / "a.stl", "--mass", "100", "--cog", "0,0,0", "--mesh-units", "m")[2]


@pytest.mark.parametrize(("name", "words"), [("a.3dm", "Rhino 3DM"), ("a.wrl", "VRML")])
def test_another_format_is_named(name, words):
    with pytest.raises(InputError, match=f"{words}.*Export the hull as STL"):
        gz(name)


@pytest.mark.parametrize("name", ["a.glb", "a.3mf", "a.stl.gz", pytest.param("a.igs", marks=pytest.mark.slow)])
def test_a_damaged_file_is_refused(tmp_path, name):
    with pytest.raises(InputError, match="damaged"):
        curve_of(tmp_path / name, "hello", mesh_units="m")


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["obj", "ply"])
def test_a_warped_quad_is_noted(tmp_path, suffix):
    corners = [*CORNERS[:-1], "12 2 2.3"]
    if suffix == "obj":
        lines = [f"v {corner}" for corner in corners] + ["f " + " ".join(str(n + 1) for n in quad) for quad in QUADS]
    else:
        lines = ["ply", "format ascii 1.0", "element vertex 8", *(f"property float {axis}" for axis in "xyz")]
        lines += ["element face 6", "property list uchar int vertex_indices", "end_header", *corners]
        lines += ["4 " + " ".join(map(str, quad)) for quad in QUADS]
    note = curve_of(tmp_path / f"a.{suffix}", "\n".join(lines) + "\n", mesh_units="m").notes[0]
    assert "1 warped quad" in note
    assert "2.4 m^3" in note  # A sixth of 12 m by 4 m by 0.3 m.


CHINE = """station,0,6,12
sheer height,2,2,2
chine height,0.4,0.4,0.4
keel height,0,0,0
sheer half-breadth,2,2,2
chine half-breadth,1.5,1.5,1.5
WL 1 half-breadth,1.9,1.9,1.9
"""
CHINE_SECTION = [(0, 0), (1.5, 0.4), (1.9, 1), (2, 2), (-2, 2), (-1.9, 1), (-1.5, 0.4)]
IN_FEET = """Station;0;1;2
Distance;0-0-0;20-0-0;40-0-0
Heights above base
Sheer;6-6-4+;6-6-4+;6-6-4+
Chine;0-0-0;0-0-0;0-0-0
Half-breadths
Sheer;6-3-0;6-3-0;6-3-0
Chine;6-3-0;6-3-0;6-3-0
"""


@pytest.mark.slow
def test_offsets_of_sheer_chine_keel_and_waterline(tmp_path):
    curve = curve_of(tmp_path / "a.csv", CHINE, mesh_units="m", close=True)
    for heel in (20, 70, 150):
        assert curve.gz[heel] == pytest.approx(prism_lever([CHINE_SECTION], 2, (0, 0.9), heel))


@pytest.mark.slow
def test_offsets_in_feet_inches_and_eighths_in_a_workbook(tmp_path):
    import openpyxl

    workbook = openpyxl.Workbook()
    for line in IN_FEET.splitlines():
        workbook.active.append([None, *line.split(";")])
    workbook.save(tmp_path / "a.xlsx")
    curve = curve_of(tmp_path / "a.xlsx", cog=(6.096, 0, 0.9), close=True)
    section = rectangle((-75 * 0.0254, 75 * 0.0254), (0, 78.5625 * 0.0254))
    assert curve.gz[60] == pytest.approx(prism_lever([section], 24 / 12.192, (0, 0.9), 60))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("0,6,12", "0,12,6", "a.csv:1.*not in order"),
        ("chine height,0.4,0.4,0.4\n", "", "chine.*no height"),
        ("chine half-breadth,1.5,1.5,1.5\n", "", "chine.*no half-breadths"),
        ("1.5,1.5,1.5", "1.5,,1.5", "column 3 has only one"),
        ("1.5,1.5,1.5", "1.5,x,1.5", "a.csv:6.*not a number"),
        ("1.5,1.5,1.5", "1.5,4-13-0,1.5", "inches below 12"),
        ("1.5,1.5,1.5", "1.5,-1.5,1.5", "negative"),
        ("keel height", "keel", "not said what this row gives"),
        ("WL 1", "WL 3", "above the sheer"),
        ("", "", "--close"),
    ],
)
def test_a_fault_in_offsets_is_named(tmp_path, old, new, words):
    with pytest.raises(InputError, match=words):
        curve_of(tmp_path / "a.csv", CHINE.replace(old, new), mesh_units="m")

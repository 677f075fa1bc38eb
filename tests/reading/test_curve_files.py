"""Every file here holds GZ = 0.6 sin(1.5 heel), to three decimals, unless the test says otherwise."""

import math
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from righting._base.errors import InputError
from righting._reading.curves import parse_curve, read_curve

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

ANGLES = range(0, 181, 10)
HEADER = "heel [deg],GZ [m]"


def gz(angle):
    return round(0.6 * math.sin(math.radians(1.5 * angle)), 3) + 0.0


def table(header=HEADER, row=lambda a: f"{a},{gz(a)}", angles=ANGLES):
    return "\n".join([header, *map(row, angles)]) + "\n"


def across(label, value, between="\t"):
    return between.join([label, *(str(value(a)) for a in ANGLES)]) + "\n"


def read(text, **flags):
    return parse_curve(text.encode(), "f", **flags)


def lettered(a):
    return f"{abs(a)}{'p' if a < 0 else 's' if a else ''}"


def aligned(a):
    return f"{a:8.1f}{0.2:8.2f}{gz(a):12.3f}"


FORMS = {
    "plain": table(),
    "descending": table(angles=ANGLES[::-1]),
    "negative angles": table(angles=range(-30, 181, 10)),
    "port after starboard": table(angles=[*ANGLES, 0, -10, -20]),
    "side letters": table(row=lambda a: f"{lettered(a)},{gz(a)}", angles=range(-30, 181, 10)),
    "side column": table(
        "heel [deg],side,GZ [m]", lambda a: f"{abs(a)},{'P' if a < 0 else 'S'},{gz(a)}", range(-30, 181, 10)
    ),
    "port positive": table(row=lambda a: f"{lettered(a)},{gz(abs(a))}", angles=range(-180, 181, 10)),
    "port alone": table(angles=range(-180, 1, 10)),
    "european": table("Courbe;\n;\nGîte (°);Bras de levier (m)", lambda a: f"{a};{gz(a):.3f}".replace(".", ",")),
    "quoted commas": table(row=lambda a: f'{a},"{gz(a)}"'.replace(".", ",")),
    "typographic minus": table().replace("-", "−"),
    "units in cells": table("Heel,GZ", lambda a: f"{a}°,{gz(a)} m"),
    "units row": table("Heel,Righting arm\ndeg,cm", lambda a: f"{a},{gz(a) * 100:.1f}"),
    "snake case": table("heel_deg,gz_mm", lambda a: f"{a},{gz(a) * 1000:.0f}"),
    "shouting": table("  HEEL  ( DEG ) , GZ IN M "),
    "feet": table("Angle of heel,GZ (ft)", lambda a: f"{a},{gz(a) / 0.3048}"),
    "radians": table("phi [rad],GZ/m", lambda a: f"{math.radians(a)},{gz(a)}"),
    "swapped": table("GZ [m],heel [deg]", lambda a: f"{gz(a)},{a}"),
    "other columns": table(
        "n,Trim angle,Heel,KN (m),Heeling arm (m),GZ (m),GZ area (m rad),RM (t m)", lambda a: f"1,2,{a},3,4,{gz(a)},5,6"
    ),
    "other tables": "Mass,6500\nItem,kg\nhull,900\n\n" + table() + "Max GZ,0.6\n\nDraft,Mass\n0.4,5000\n0.5,6000\n",
    "title with a comma": "GZ curve, maximum load\n" + table(),
    "mass in the heading": table("heel,GZ at 6.5 t [m]"),
    "no-break spaces": table("    Heel    Trim      GZ (m)", aligned).replace(" ", "\u00a0"),
    "unheaded first column": table("        Heel    Trim      GZ (m)   Remarks", lambda a: f"{a // 10:4}{aligned(a)}"),
    "empty rows": table().replace("\n", "\n,\n\n"),
    "remarks": table().replace("\n60,0.6", "\n#55,9\n60,0.6,peak") + "1) free to trim\n",
    "pages": table(angles=ANGLES[:9]) + "\fSloop\n" + table(angles=ANGLES[9:]),
    "markdown": table("| Heel | GZ (m) |\n|---|--:|", lambda a: f"| {a} | {gz(a)} |"),
    "commented header": table("# heel GZ[m]", lambda a: f"{a:.6e} {gz(a):.6e}"),
    "single spaces": table("Heel angle (deg) Righting arm m", lambda a: f"{a} {gz(a)}"),
    "aligned": table(
        "Sloop 40, loaded\n\n    Heel    Trim    Righting\n   angle" + " " * 16 + "arm\n     deg     deg           m",
        aligned,
    ),
    "aligned commas": table("    Heel    Trim      GZ (m)\n" + "-" * 28, aligned).replace(".", ",")
    + "Max 0,6 at 60 deg",
    "across": "Mass t\t6.5\n" + across("Heel deg", int) + across("Trim deg", lambda a: 1) + across("GZ m", gz),
    "across with units": across("GZ;m", gz, ";") + across("Heel;deg", int, ";"),
    "across aligned": across("Heel to starboard deg", int, " ") + across("GZ (m)", gz, " "),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_curve(form):
    curve = read(FORMS[form]).curve
    assert curve.unit == "m"
    assert curve.x == pytest.approx(range(-180, 181, 10))
    assert curve.y == pytest.approx([gz(a) for a in range(-180, 181, 10)])


def test_what_was_read_is_told(tmp_path):
    (tmp_path / "f").write_bytes(("Sloop\n" + FORMS["feet"]).encode("utf-16"))
    found = read_curve(tmp_path / "f")
    assert (found.where.line, found.header, found.column) == (2, ("Angle of heel", "GZ (ft)"), "GZ (ft)")
    assert (found.unit, found.points, found.notes) == ("ft", 19, ())


@pytest.mark.parametrize(
    ("heading", "unit", "scale"),
    [
        ("Righting moment [t m]", "kg*m", 1000),
        ("RM kN.m", "N*m", 1000),
        ("rm (knm)", "N*m", 1000),
        ("RM (ft-lb)", "kg*m", 0.3048 * 0.45359237),
    ],
)
def test_moments(heading, unit, scale):
    curve = read(table(f"heel,{heading}", lambda a: f"{a},{gz(a) * 50:.2f}")).curve
    assert (curve.unit, curve.at(60)) == (unit, pytest.approx(30 * scale))


@pytest.mark.parametrize("separator", ".,")
def test_thousands_in_moments_are_told_by_their_neighbours(separator):
    found = read("heel;RM [kg m]\n0;0\n5;793\n10;1_566\n".replace("_", separator))
    assert found.curve.at(10) == 1566
    assert "read as 1566" in found.notes[0]


TWO = table("heel,GZ light [m],GZ loaded [m]", lambda a: f"{a},9,{gz(a)}")


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        (TWO, {"column": "gz  LOADED[m]"}),
        (TWO, {"column": "GZ loaded"}),
        (TWO, {"column": "3"}),
        (table("heel,y"), {"column": "y", "unit": "m"}),
        (table(""), {"unit": "m"}),
        (table("heel,GZ", lambda a: f"{a},{gz(a) / 0.3048}"), {"unit": "ft"}),
    ],
    ids=range(6),
)
def test_flags_choose_what_the_header_does_not(text, flags):
    assert read(text, **flags).curve.at(60) == pytest.approx(0.6)


REFUSED = {
    "KN values": (table("Heel,KN [m]"), {}),
    "f:1: KN: the column holds KN": (table("Heel,KN"), {"column": "2", "unit": "m"}),
    "speaks of KN": (table("Cross curves\nHeel,Lever [m]"), {}),
    "a residual curve": (table("Heel,Residual GZ [m]"), {}),
    "Residual GZ m": (table(",Residual\nHeel,GZ\ndeg,m"), {}),
    "speaks of a residual": (table("Residual righting arms\nHeel,Righting arm [m]"), {}),
    "no column is headed as the righting": (table("Heel,Heeling arm [m]"), {}),
    "no column is headed as the heel": (table("Trim,GZ [m]"), {}),
    "more than one column": (TWO, {}),
    "no column of values called": (TWO, {"column": "RM"}),
    "second curve": (table() + table(), {}),
    "no heading": (table(""), {}),
    "no table": ("", {}),
    "two points": (table(angles=[0]), {}),
    "millimetres": (table(row=lambda a: f"{a},{gz(a) * 1000:.0f}"), {}),
    "radians": (table(row=lambda a: f"{math.radians(a):.3f},{gz(a)}"), {}),
    "beyond upside down": (table(angles=range(0, 361, 10)), {}),
    "no known unit": (table("heel,GZ (yd)"), {}),
    "names no known unit": (table("heel,RM"), {}),
    "speaks of feet": (table("Lengths in feet\nheel,GZ"), {}),
    "both 'm' and 'ft'": (table(), {"unit": "ft"}),
    "scale": (table("heel,GZ x 10 [m]"), {}),
    "cannot be in": (table("heel,GZ [kg m]"), {}),
    "f:3: the row has 3 cells": (table().replace(".", ",").replace("0,0,0", "0,0", 1), {}),
    "f:8: the row has 2 cells": (table("Heel  GZ  Trim", lambda a: f"{a}  {gz(a) if a != 60 else ''}  1"), {}),
    "f:8: GZ .m.: a value is missing": (table().replace("60,0.6", "60,"), {}),
    "f:8: GZ .m.: '#N/A'": (table().replace("60,0.6", "60,#N/A"), {}),
    "f:8: heel .deg.: '6O'": (table().replace("60,0.6", "6O,0.6"), {}),
    "f:8: the curve is broken off": (table().replace("60,0.6", "n/a,n/a"), {}),
    "f:8: .*out of line": (table().replace("60,0.6", "60,6"), {}),
    "out of order": (table().replace("60,0.6", "6,0.6"), {}),
    "line 7 and line 8": (table().replace("60,0.6", "50,0.6"), {}),
    "18 values for 19": (across("Heel", int, " ") + across("GZ m", gz, " ").replace(" 0.6 ", " "), {}),
    "which sign": (table(row=lambda a: f"{a},{-gz(a)}"), {}),
    "only starts at 60": (table(angles=ANGLES[6:]), {}),
    "could be 15.66 or 15660": ("heel;RM [kg m]\n0;0\n10;15,660\n", {}),
}


@pytest.mark.parametrize("says", REFUSED)
def test_refusals_name_the_cause(says):
    text, flags = REFUSED[says]
    with pytest.raises(InputError, match=says):
        read(text, **flags)


@pytest.mark.parametrize(
    ("text", "says", "vanishing"),
    [
        (table("heel,GZ"), "taken as metres", 120),
        (table(angles=range(0, 181, 30)), "coarse", 120),
        (table(angles=ANGLES[1:]), "starts at 10", 120),
        (table(angles=ANGLES[:7]), "stops at 60", math.nan),
        (table().replace("\n10,0.155", "\n10,-0.3"), "loll: it is negative up to 15.0", 120),
        (table(row=lambda a: f"{a},{-a / 200}"), "nowhere positive", 0),
    ],
    ids=range(6),
)
def test_notes(text, says, vanishing):
    found = read(text)
    (note,) = found.notes
    assert says in note
    assert found.curve.vanishing() == pytest.approx(vanishing, nan_ok=True)


def listed(offset):
    return lambda a: f"{a},{gz(a) + offset * math.cos(math.radians(a))}"


@pytest.mark.parametrize("offset", [0.05, -0.05])
@pytest.mark.parametrize("start", [0, -180])
def test_with_weight_off_the_centreline_the_worse_side_governs(offset, start):
    found = read(table(row=listed(offset), angles=range(start, 181, 10)))
    angles = np.arange(-180, 181, 10)
    assert found.curve.along(angles) == pytest.approx([gz(a) - 0.05 * abs(math.cos(math.radians(a))) for a in angles])
    assert "worse side governs" in found.notes[0]


def test_a_column_for_each_side():
    curve = read("heel,GZ port [m],GZ stbd [m]\n0,0,0\n10,0.1,0.3\n20,0.5,0.3").curve
    assert curve.x == pytest.approx([-20, -15, -10, 0, 10, 15, 20])
    assert curve.y == pytest.approx([-0.5, -0.3, -0.3, 0, 0.1, 0.3, 0.3])


@pytest.mark.parametrize("offset", [0.05, -0.05])
def test_a_short_side_goes_on_as_the_other_implies(offset):
    _, port = read(table(row=listed(offset), angles=range(-30, 181, 10))).curve.sides
    assert port.along(np.array(ANGLES)) == pytest.approx([gz(a) - offset * math.cos(math.radians(a)) for a in ANGLES])


@pytest.mark.parametrize("factor", [0.8, 1.2])
def test_one_side_does_not_stand_in_for_another_that_differs(factor):
    found = read(table(row=lambda a: f"{a},{gz(a) * (factor if a < 0 else 1)}", angles=range(-30, 181, 10)))
    assert [side.x[-1] for side in found.curve.sides] == [180, 30]
    assert any("port is given only to 30 deg" in note for note in found.notes)


@pytest.mark.slow
@seeded
@given(
    st.lists(st.integers(7, 180), min_size=3, max_size=12, unique=True).map(sorted),
    st.sampled_from([";", "\t", "   ", " ", "|"]),
    st.sampled_from(".,"),
    st.integers(2, 4),
    st.booleans(),
    st.sampled_from(["", "Sloop 40, rev. 2\n\n"]),
)
def test_any_layout_reads_back(angles, delimiter, decimal, places, transposed, title):
    levers = [0, *(f"{0.3 + a / 500:.{places}f}" for a in angles)]
    rows = [("Heel", "GZ [m]"), *zip([0, *angles], levers, strict=True)]
    lines = [delimiter.join(map(str, row)) for row in (zip(*rows, strict=True) if transposed else rows)]
    curve = read(title + "\n".join(lines).replace(".", decimal)).curve
    assert list(curve.y[curve.x >= 0]) == [float(lever) for lever in levers]
    assert list(curve.x[curve.x > 0]) == angles


@pytest.mark.slow
@seeded
@given(
    st.sampled_from(list(FORMS.values())),
    st.lists(
        st.tuples(st.integers(0, 400), st.integers(0, 30), st.text('019.,;-e \t\n"#p(°m', max_size=3)), max_size=4
    ),
)
def test_a_damaged_file_gives_a_sound_curve_or_a_refusal(text, edits):
    for start, length, new in edits:
        text = text[:start] + new + text[start + length :]
    with suppress(InputError):
        curve = read(text).curve
        assert np.isfinite(curve.y).all()
        assert (np.diff(curve.x) > 0).all()
        assert curve.x[0] == -curve.x[-1]


@pytest.mark.parametrize(("above", "below"), [("", "Note: GZ in ft\n"), ("Units: feet\n" + "remark\n" * 20, "")])
def test_levers_without_a_unit_are_not_taken_as_metres_if_any_line_names_another(above, below):
    with pytest.raises(InputError, match="the file speaks of f"):
        read(above + table("Heel,GZ") + below)
    assert read(above + table() + below).curve.at(60) == 0.6


def test_sides_in_brackets():
    text = "Heel\tGZ (m)\n20° (PS)\t-0.3\n10° (PS)\t-0.2\n0° (CL)\t0\n10° (SB)\t0.2\n20° (SB)\t0.3"
    assert parse_curve(text.encode(), "f").curve.at(20) == 0.3


def test_a_column_of_levers_that_is_headed_like_angles_can_be_named():
    read = parse_curve(b"Heel,in Trim,in Heel\n0,0,0\n10,0,0.2\n20,0,0.3", "f", "in Heel", "m")
    assert read.curve.at(20) == 0.3

"""A curve saved as JSON, in each shape that programs give it."""

import json

import pytest

from righting import InputError
from righting._reading.curves import parse_curve

HEEL, GZ = [0, 10, 20, 30], [0, 1.125, 0.5, -0.5]
PAIRS = list(zip(HEEL, GZ, strict=True))
RECORDS = [{"heel": x, "GZ": y} for x, y in PAIRS]


def read(data, indent=None, **flags):
    return parse_curve(json.dumps(data, indent=indent).encode(), "curve.json", **flags)


@pytest.mark.parametrize("indent", [None, 2])
@pytest.mark.parametrize(
    ("data", "flags"),
    [
        ({"Heel": HEEL, "GZ [m]": GZ}, {}),
        (RECORDS, {}),
        ([["heel", "GZ"], *PAIRS], {}),
        ({"name": "Gull", "mass": 6500, "curve": {"points": RECORDS}}, {}),
        ({"columns": ["heel", "GZ"], "index": [0, 1, 2, 3], "data": PAIRS}, {}),
        ({"heel": dict(enumerate(HEEL)), "GZ": dict(enumerate(GZ))}, {}),
        (PAIRS, {"unit": "m"}),
        (dict(PAIRS), {"unit": "m"}),
    ],
)
def test_each_shape_gives_the_same_curve(data, flags, indent):
    curve = read(data, indent, **flags).curve
    assert [curve.at(x) for x in HEEL] == GZ


def test_units_may_stand_beside_the_columns():
    assert read({"units": {"GZ": "ft"}, "heel": HEEL, "GZ": GZ}).curve.at(20) == 0.1524


@pytest.mark.parametrize(
    ("data", "says"),
    [
        ({"heel": HEEL, "GZ": GZ[1:]}, "it has 3 values, but heel has 4"),
        ({"heel": HEEL, "GZ": [0, None, 0.5, 0.1]}, "a value is missing"),
        ({"unit": "ft", "points": RECORDS}, "the file speaks of ft"),
        ({"gz_unit": "in", "heel": HEEL, "GZ": GZ}, "names no unit"),
        ({"heel": {"unit": "deg", "values": HEEL}}, "no table"),
        ({"heel": HEEL, "KN": GZ}, "KN"),
        ({"light": RECORDS, "loaded": RECORDS}, "a second curve"),
        (PAIRS, "--unit"),
        ([], "no table"),
    ],
)
def test_refusals(data, says):
    with pytest.raises(InputError, match=says):
        read(data)

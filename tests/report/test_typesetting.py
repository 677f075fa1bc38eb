"""A typeset formula must say what the rule says, and a plot must put things where they belong."""

import math
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from boats import TYPED_SLOOP
from hypothesis import given
from hypothesis import strategies as st

import righting
from righting._base.curve import Curve
from righting._language.expressions import Arithmetic, Constant, Negative, Reference
from righting._language.functions import Call
from righting._language.values import Kind
from righting._output import maths, plots
from righting._output.pages.report.advice import firmness_section

SVG = "{http://www.w3.org/2000/svg}"
LEAVES = st.sampled_from(
    [Constant(text, float(text)) for text in ("2.0", "3.5", "-1.25", "0.7", "1234567.891011121314")]
)
FORMULAS = st.recursive(
    LEAVES,
    lambda inner: st.one_of(
        st.builds(Arithmetic, st.sampled_from(["+", "-", "*", "/", "/", "**"]), inner, inner),
        st.builds(Negative, inner),
        st.builds(lambda part: Call("sqrt", (Call("Abs", (part,)),)), inner),
    ),
    max_leaves=12,
)


def as_read(row):
    """What a reader takes the boxes to mean. Only stacking groups, and the brackets that are drawn."""
    shapes = {"fraction": "(({})/({}))", "power": "{}**({})", "root": "sqrt({})", "brackets": "({})", "marked": "{}"}
    return "".join(
        shapes[box.kind].format(*map(as_read, box.rows)) if box.rows else box.text.replace("−", "-").replace("×", "*")
        for box in row
    )


@pytest.mark.slow
@given(FORMULAS, st.booleans())
def test_no_bracket_is_lost(node, marked):
    value = node.evaluate(None, {})
    row = maths.formula(node, marked=lambda part: marked and isinstance(part, Arithmetic) and part.sign == "+").row
    if math.isfinite(value):
        assert eval(as_read(row), {"sqrt": math.sqrt}) == pytest.approx(value, nan_ok=True)


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("phi_V_R", ("φ", "V,R")),
        ("GZ_90", ("GZ", "90")),
        ("m_small_boats", ("m", "small boats")),
        ("is_open", ("is open", "")),
    ],
)
def test_names_become_symbols(name, parts):
    assert maths.name_parts(name) == parts


def test_a_changed_part_is_marked_and_a_symbol_is_linked():
    changed = Constant("3.3", 3.3)
    node = Arithmetic("*", changed, Reference("B_H", "B_H", Kind.NUMBER))
    first, _, last = maths.formula(node, lambda symbol: symbol.key, lambda part: part is changed).row
    assert (first.kind, first.rows[0][0].text, last.target) == ("marked", "3.3", "B_H")


def points(element):
    return [tuple(map(float, pair.split(","))) for pair in element.get("points").split()]


def test_a_mark_and_an_area_stand_where_the_curve_says():
    curve = Curve(np.array([0.0, 60, 120, 180]), np.array([0.0, 1, 0, -1]))
    drawing = plots.curve_plot(
        [plots.PlottedCurve("GZ", curve)], "heel", "lever", [plots.Mark("phi_V", 120)], [plots.Area("A", curve, 0, 120)]
    )
    root = ElementTree.fromstring(drawing.svg)
    line = next(points(e) for e in root.iter(f"{SVG}polyline") if e.get("stroke-width") == "2")
    mark = next(points(e) for e in root.iter(f"{SVG}polyline") if e.get("stroke-dasharray") == "3 2")
    area = points(next(root.iter(f"{SVG}polygon")))
    assert mark[0][0] == line[2][0]
    assert set(area) == {*line[:3], (line[1][0], line[0][1])}
    assert line[1][1] < line[0][1] == line[2][1] < line[3][1]


def test_flat_data_can_be_plotted():
    flat = Curve(np.array([0.0, 10]), np.zeros(2))
    assert "nan" not in plots.curve_plot([plots.PlottedCurve("GZ", flat)], "x", "y").svg
    assert "nan" not in plots.bar_plot([plots.Bar("on the limit", 0.0, "0 %")], "margin").svg


def test_a_plot_is_also_drawn_in_characters():
    # Fourteen rows of 0.1, and a column for each degree.
    ramp = Curve(np.array([0.0, 14, 60]), np.array([0.0, 1.4, 1.4]))
    sketch = plots.curve_plot([plots.PlottedCurve("GZ", ramp)], "x", "y", [plots.Mark("flooding", 30)]).sketch
    assert [row.index("*") - row.index("|") - 1 for row in sketch[:15]] == list(range(14, -1, -1))
    assert (sketch[16].index("a") - sketch[0].index("|") - 1, sketch[-1]) == (30, "a: flooding")
    bars = [plots.Bar("short", -50, "-50"), plots.Bar("long", 900, "900")]
    assert [row.split()[0] for row in plots.bar_plot(bars, "x", reach=100).sketch] == [
        "#" * 10 + "|",
        "|" + "#" * 19 + ">",
    ]


@pytest.mark.slow
def test_a_leeway_that_only_leaves_a_check_undecided_is_not_said_to_fail_it():
    firm = righting.explain(righting.assess(TYPED_SLOOP)).advice.firmness
    leeway = replace(firm.leeways[0], lost_by=replace(firm.leeways[0].lost_by, status="unknown"))
    section = firmness_section(replace(firm, leeways=(leeway,)))
    assert section.blocks[0].rows[0][-1].endswith("is undecided")

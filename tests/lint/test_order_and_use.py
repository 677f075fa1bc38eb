import pytest
from checked_rules import cases, defining_y, draft, found, written

from righting import check_rules

OPTION = "options: {o: {title: only, categories: [X, Y], requires: [r]}}"


@pytest.mark.parametrize(
    ("low", "high", "levels"),
    [("1", "2", []), ("2", "2", []), ("2.001", "2", ["fault"]), ("b", "999", ["fault"]), ("b", "b + 1", ["undecided"])],
)
def test_the_order_of_limits(tmp_path, low, high, levels):
    path = defining_y(tmp_path, f"formula: a, at_least: {low}, at_most: {high}")
    assert [finding.level for finding in found(path, "limits")] == levels


@pytest.mark.slow
def test_limits_from_tables_are_compared_in_each_category():
    check = check_rules("iso12217-2:2015", settings={"downflooding_height_floor.D": 0.41})
    texts = {finding.text for finding in check.findings if finding.kind == "limits"}
    assert texts == {"its lower limit, 0.41 m, is above its upper limit, 0.4 m for category D"}


@pytest.mark.parametrize(
    ("check", "for_x", "levels"),
    [
        ("a > k", 2.001, []),
        ("a > k", 2, []),
        ("a > k", 1.999, ["fault"]),
        ("k <= a", 1, ["fault"]),
        ("a < k", 1, []),
        ("a < k", 3, ["fault"]),
        ("not a < k", 1, ["fault"]),
        ("a * k > 1", 3, ["fault"]),
        ("a > k * Abs(b)", 3, ["undecided"]),
        ("a > k", "unknown", ["undecided"]),
        ("Any(i.size > k for i in parts)", 1, ["undecided"]),
    ],
)
def test_a_better_category_asks_no_less(tmp_path, check, for_x, levels):
    rule = f"""
    coefficients: {{k: {{meaning: k, by: category, values: {{X: {for_x}, Y: 2}}}}}}
    requirements: {{r: {{title: r, unit: "", check: "{check}"}}}}
    {OPTION}
    """
    assert [finding.level for finding in found(written(tmp_path, rule), "category_order")] == levels


@pytest.mark.slow
@pytest.mark.parametrize(
    ("setting", "value", "clause"),
    [("STIX_R.B", 13, "6.6.9"), ("v_W_R.6.C", 5, "6.8"), ("inversion_wind_speed.B", 26, "7.11.2")],
)
def test_categories_are_compared_across_and_within_options(setting, value, clause):
    findings = check_rules("iso12217-2:2015", settings={setting: value}).findings
    assert {(f.kind, f.clause) for f in findings if f.level == "fault"} == {("category_order", clause)}


@pytest.mark.slow
def test_categories_that_cross_only_for_some_boats():
    findings = check_rules("iso12217-2:2015", settings={"vanishing_angle_per_kg.A": 0.006}).findings
    (fault,) = (finding for finding in findings if finding.level == "fault")
    m = dict(fault.counter_example)["m"]
    assert max(130 - 0.006 * m, 100) < max(130 - 0.005 * m, 95)


def test_what_is_unused(tmp_path):
    rule = f"""
    coefficients: {{k: {{meaning: k, value: 1}}, shown: {{meaning: shown, value: 1}}}}
    quantities: {{head: {{meaning: head, formula: tail}}, tail: {{meaning: tail, formula: b}}}}
    requirements: {{r: {{title: r, check: a > 0}}, forgotten: {{title: forgotten, check: p}}}}
    notices: {{n: {{kind: note, title: n, text: "It is {{shown}}."}}}}
    {OPTION}
    """
    unused = {finding.symbol: finding.level for finding in found(written(tmp_path, rule), "unused")}
    inputs = dict.fromkeys(["L", "w", "phi", "q", "size", "lever"], "warning")
    assert unused == {"forgotten": "fault", "k": "warning", "head": "note", **inputs}


def test_a_draft_may_drop_a_requirement(tmp_path):
    written(tmp_path, f"requirements: {{r: {{title: r, all_of: [s]}}, s: {{title: s, check: p}}}}\n{OPTION}")
    path = draft(tmp_path, 'rules: {"2": {requirements: {r: {check: q}}}}', "small.yaml")
    assert [f.level for f in found(path, "unused") if f.symbol == "s"] == ["warning"]


@pytest.mark.parametrize("whens", [("a < 2", "a < 1", "a >= 2"), ("a > 2 and a < 1", "true"), ("L > 100", "true")])
def test_a_case_that_can_never_be_taken(tmp_path, whens):
    (finding,) = found(defining_y(tmp_path, cases(*whens, key="first_of")), "unreachable")
    assert finding.level == "fault"


@pytest.mark.parametrize(
    ("when", "levels"),
    [("a > 5", []), ("a > 5 and a < 3", ["fault"]), ("false", ["warning"]), ("category == 'Y'", ["warning"])],
)
def test_a_requirement_that_never_applies(tmp_path, when, levels):
    rule = f"""
    requirements: {{r: {{title: r, when: {when}, check: p}}, s: {{title: s, check: q}}}}
    options: {{o: {{title: o, categories: [X], requires: [r]}}, u: {{title: u, categories: [Y], requires: [s]}}}}
    """
    assert [finding.level for finding in found(written(tmp_path, rule), "unreachable")] == levels


def test_a_category_without_an_option(tmp_path):
    rule = "requirements: {r: {title: r, check: p}}\n" + OPTION.replace("X, Y", "X")
    assert [finding.symbol for finding in found(written(tmp_path, rule), "unreachable")] == ["Y"]


def test_the_other_entries_of_a_switch_are_no_finding(tmp_path):
    switch = "form: {meaning: form, choices: [old, new], formula: \"'new'\"}"
    assert found(defining_y(tmp_path, "by: form, values: {old: a, new: b}", others=switch), "unreachable") == []


def test_required_values_from_the_boat_file_have_no_order(tmp_path):
    rule = f"""
    quantities: {{k: {{meaning: k, by: category, values: {{X: a, Y: b}}}}}}
    requirements: {{r: {{title: r, check: k < 5}}}}
    {OPTION}
    """
    assert [finding.level for finding in found(written(tmp_path, rule), "category_order")] == ["undecided"]

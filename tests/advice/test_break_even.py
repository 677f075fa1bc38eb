import json

import pytest
from boats import EXAMPLES, TYPED_SLOOP, changed, example
from small_rules import requiring

import righting
from righting._output.pages.advice.break_even import break_even_lines

OLD = "iso12217-2:2013"
UNKNOWN = "coefficients: {k: {meaning: k, value: unknown, source: lost}, j: {meaning: j, value: unknown, source: lost}}"


def found_for(tmp_path, requirement, **boat):
    assessment = righting.assess(boat, requiring(tmp_path, requirement, UNKNOWN))
    return next(found for found in assessment.break_even if found.symbol == "k")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("requirement", "at_least", "at_most"),
    [
        ("check: k <= 500 / a", None, 250),
        ("check: k < 500 / a", None, 249.9),
        ("check: k > 0.25 / a", 0.1251, None),
        ("check: 3 * k <= a", None, 0.6666),
        ("all_of: [{check: k >= a}, {check: k <= 10 * a}]", 2, 20),
    ],
)
def test_the_break_even_is_on_the_safe_side(tmp_path, requirement, at_least, at_most):
    found = found_for(tmp_path, requirement, a=2)
    assert (found.matters, found.at_least, found.at_most) == (True, at_least, at_most)
    assert (found.category, found.options, found.status, found.status_beyond) == ("X", ("o",), "pass", "fail")


@pytest.mark.parametrize(
    ("requirement", "matters", "status", "words"),
    [
        ("any_of: [{check: a > 1}, {check: k < a}]", False, None, "another method meets"),
        ("all_of: [{check: a > 3}, {check: k < a}]", False, None, "fails anyway"),
        ("check: a > 1", False, None, "no check of this boat needs it"),
        ("check: k > 0", True, "pass", "for any positive k"),
        ("check: k < 0", True, "fail", "fails whatever k is"),
        ("check: k < b", True, None, "without b"),
        ("check: k * j < a", True, None, "without j"),
        ("all_of: [{check: k <= a}, {check: p}]", True, "unknown", "at most 2. The option then still waits"),
        ("any_of: [{check: k <= a}, {check: j <= a}]", True, "pass", "another method would have to pass"),
    ],
)
def test_what_is_said_where_there_is_more_to_it(tmp_path, requirement, matters, status, words):
    found = found_for(tmp_path, requirement, a=2)
    assert (found.matters, found.status) == (matters, status)
    assert words in found.text


@pytest.mark.slow
def test_the_2013_coefficient_of_a_catamaran():
    # 7.10 needs k * m * GM_TT above a limit, at the less stiff of the two trims.
    boat = example("catamaran")
    assessment = righting.assess(boat, OLD)
    row = next(c for c in assessment.checks if (c.clause, c.category) == ("7.10", "A"))
    exact = row.required / assessment.value("m", row.condition) / assessment.value("GM_TT_stern", row.condition)
    found = assessment.break_even[0]
    assert (found.symbol, found.category, found.at_most) == ("trimmed_moment_coefficient", "A", None)
    assert exact < found.at_least <= exact + 0.0001
    typed = [righting.assess(boat, OLD, settings={found.symbol: k}) for k in (found.at_least, found.at_least - 0.0001)]
    assert [one.category for one in typed] == ["A", "B"]


def test_the_2013_coefficients_cannot_matter_to_a_sloop():
    assert [found.matters for found in righting.assess(TYPED_SLOOP, OLD).break_even] == [False] * 3


def test_rules_that_hold_every_value_and_boats_out_of_scope_have_none():
    assert righting.assess(TYPED_SLOOP).break_even == ()
    assert righting.assess(changed(TYPED_SLOOP, {"L_H": 30}), OLD).break_even == ()


@pytest.mark.slow
def test_assess_and_explain_show_it(command):
    boat, sentence = EXAMPLES / "catamaran" / "boat.yaml", "passes if trimmed_moment_coefficient is at least"
    for arguments in (["assess", boat], ["explain", boat, "A"], ["explain", boat, "7.10"]):
        assert sentence in command(*arguments, "--rules", OLD)[1]
    assert sentence in json.loads(command("assess", boat, "--rules", OLD, "--json")[1])["break_even"][0]["text"]


def test_a_coefficient_behind_a_missing_list_may_yet_matter(tmp_path):
    found = found_for(tmp_path, "for_each: parts, check: size < k", a=2)
    assert found.matters
    assert "once the boat file gives parts" in found.text


def test_a_method_that_was_passed_over_for_its_coefficient_still_has_a_break_even(tmp_path):
    best = "quantities: {best: {meaning: best, greatest_of: [{method: x, then: a}, {method: y, then: k * a}]}}"
    found = righting.assess({"a": 2}, requiring(tmp_path, "check: best >= 5", f"{UNKNOWN}\n{best}")).break_even[0]
    assert (found.symbol, found.matters, found.at_least) == ("k", True, 2.5)


def test_a_coefficient_that_decides_whether_a_check_applies_matters(tmp_path):
    assert found_for(tmp_path, "when: a > k, check: b > 1", a=2, b=0).at_least == 2
    assert found_for(tmp_path, "all_of: [{check: p}, {when: a > k, check: b > 1}]", a=2, b=0).matters


def test_a_coefficient_in_a_test_of_scope_matters(tmp_path):
    scope = "scope: {s: {title: s, check: a <= k, otherwise: too big}}"
    found = righting.assess({"a": 2}, requiring(tmp_path, "check: a > 1", f"{UNKNOWN}\n{scope}")).break_even[0]
    assert (found.symbol, found.at_least, found.status) == ("k", 2, "pass")


@pytest.mark.slow
def test_the_screen_stays_short_under_strict_rules():
    found = righting.assess(EXAMPLES / "motor" / "boat.yaml", strict=True).break_even
    lines = break_even_lines(found)
    assert len(lines) < len(found) / 3
    assert all(any(one.symbol in line for line in lines) for one in found)

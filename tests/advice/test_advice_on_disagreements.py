"""Advice honours the rules' disagreements, as assessing the changed boat file would."""

import pytest
from small_rules import requiring

import righting

CURVE = {"points": {0: 0, 30: 1, 60: 2}}
TOP = "quantities: {top: {meaning: top, unit: m, formula: 'peak(lever, 0, 60)'}}"


def disagreement(about, when, effect):
    return f"disagreements: {{d: {{about: {about}, when: {when}, {effect}, text: at odds, remedy: Mend it.}}}}"


def advice(tmp_path, requirement, more, **boat):
    return righting.explain(righting.assess(boat, requiring(tmp_path, requirement, more)), "X").advice


def test_a_moved_input_is_corrected(tmp_path):
    more = disagreement("a", "a > b", "at_most: b")
    (option,) = advice(tmp_path, "check: a >= 5", more, a=1, b=3).why_not.options
    assert (option.shortfalls[0].changes, option.alone) == ((), ())


@pytest.mark.parametrize(("cap", "offered"), [(2.9, []), (3, [3]), (3.1, [3])])
def test_a_figure_from_a_curve_is_corrected(tmp_path, cap, offered):
    more = f"{TOP}\n{disagreement('top', 'top > L', 'at_most: L')}"
    (option,) = advice(tmp_path, "check: top >= 3", more, lever=CURVE, L=cap).why_not.options
    assert [change.value for change in option.shortfalls[0].changes] == offered


@pytest.mark.parametrize(("b", "is_clean"), [(4.9, False), (5, True), (5.1, True)])
def test_a_change_that_makes_facts_disagree_is_no_clean_remedy(tmp_path, b, is_clean):
    more = disagreement("b", "a > b", "then: unknown")
    (option,) = advice(tmp_path, "check: a >= 5", more, a=1, b=b).why_not.options
    (change,) = option.shortfalls[0].changes
    assert (change.value, change.contradicts) == (5, () if is_clean else ("at odds (clause 2)",))
    assert bool(option.alone) is is_clean


def test_facts_that_disagree_already_are_not_held_against_a_change(tmp_path):
    more = disagreement("b", "a > b", "then: unknown")
    (option,) = advice(tmp_path, "check: a >= 5", more, a=1, b=0).why_not.options
    assert [change.value for change in option.alone] == [5]


def test_a_limit_counts_if_a_correction_fails_the_check(tmp_path):
    more = disagreement("a", "a > 12", "at_most: 0")
    (leeway,) = advice(tmp_path, "check: a >= 1", more, a=10).firmness.leeways
    assert (leeway.key, leeway.limit, leeway.lost_by.status) == ("a", 12, "fail")


def test_a_limit_does_not_count_if_the_facts_only_disagree_beyond_it(tmp_path):
    more = disagreement("a", "a > 11", "then: unknown")
    (leeway,) = advice(tmp_path, "check: a >= 7", more, a=10).firmness.leeways
    assert leeway.limit == 7

"""Advice makes a check pass. It does not merely make it cease to apply."""

import pytest
from boats import saved
from small_rules import requiring

import righting


def why_not(assessment, category):
    return righting.explain(assessment, category).advice.why_not


def option_of(tmp_path, requirement, **boat):
    return why_not(righting.assess(boat, requiring(tmp_path, requirement)), "X").options[0]


def values_of(changes):
    return {change.key: change.value for change in changes}


@pytest.mark.slow
def test_a_negative_metacentric_height_is_no_remedy(tmp_path):
    cockpit = {"name": "cockpit", "kind": "quick_draining", "SMA": 9, "F_A": 1, "F_S": 1, "F_F": 1}
    conditions = {"loaded_arrival": {"m": 5000, "GM_T": 1.2}, "maximum_load": {"m": 5500}}
    boat = {"hull_form": "monohull", "fully_enclosed": True, "L_H": 10, "B_H": 3.2, "A_S": 0}
    path = saved({**boat, "conditions": conditions, "recesses": [cockpit]}, tmp_path)
    option = why_not(righting.assess(path), "B").options[0]
    # 102500 * 9 / (5000 * GM_T) <= 550 * 1 / 10 from GM_T = 3.3545.
    assert values_of(option.shortfalls[0].changes)["conditions.loaded_arrival.GM_T"] == 3.355


def test_the_nearer_figure_is_passed_over_if_the_check_ends_there(tmp_path):
    option = option_of(tmp_path, "when: a > 0, check: 100 / a <= b", a=1, b=2)
    assert values_of(option.shortfalls[0].changes) == values_of(option.alone) == {"a": 50, "b": 100}


def test_leaving_a_clause_is_no_remedy(tmp_path):
    option = option_of(tmp_path, "when: a > 5, check: a >= 2000", a=6)
    assert (option.shortfalls[0].changes, option.alone, option.together) == ((), (), ())


def test_nor_is_leaving_one_clause_while_passing_another(tmp_path):
    option = option_of(
        tmp_path, "all_of: [{title: s, check: a <= 4}, {title: t, when: a > 5, check: b >= 3}]", a=6, b=1
    )
    assert option.alone == ()
    assert values_of(option.together) == {"b": 3, "a": 4}


def test_a_check_that_may_not_apply_still_gets_advice(tmp_path):
    option = option_of(tmp_path, "when: p, check: a >= 7", a=6)
    assert values_of(option.shortfalls[0].changes) == {"a": 7}


@pytest.mark.slow
def test_an_exemption_is_not_told_as_a_pass():
    cockpit = {"name": "cockpit", "kind": "quick_draining", "SMA": 9, "F_A": 1, "F_S": 1, "F_F": 1}
    boat = {"hull_form": "monohull", "fully_enclosed": True, "L_H": 10, "B_H": 3.2, "A_S": 0, "recesses": [cockpit]}
    option = why_not(
        righting.assess({**boat, "conditions": {"loaded_arrival": {"m": 5000, "GM_T": 1.2}}}), "B"
    ).options[0]
    texts = [concession.text for concession in option.concessions if concession.value == "shallow"]
    assert "may exempt it from Loss of metacentric height" in texts[0]

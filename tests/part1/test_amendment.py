import json

import pytest
from boats import changed, checks
from motor_boats import AMENDMENT, CRUISER, LAUNCH, PART_1

import righting

# The figure for 8 m is garbled in the copy that was read; 19.4 is what the formula gives.
TABLE_3 = {6: 22.7, 7: 20.9, 8: 19.4, 9: 18.0, 10: 16.8, 12: 14.8, 15: 12.9, 18: 11.9, 21: 11.6, 24: 11.5}


@pytest.mark.parametrize("rules", [AMENDMENT, PART_1])
@pytest.mark.parametrize(("length", "heel"), TABLE_3.items())
def test_table_3(rules, length, heel):
    assert round(righting.assess({"L_H": length}, rules).value("phi_O_R"), 1) == heel


@pytest.mark.parametrize("boat", [CRUISER, LAUNCH])
def test_it_gives_no_category_even_when_the_test_is_met(boat):
    result = righting.assess(boat, AMENDMENT)
    assert result.category is None
    assert "Partial" in result.to_json()["caveat"]
    route = next(route for route in result.routes if (route.category, route.option) == ("C", "6"))
    assert (route.missing, route.not_held) == ((), ("other_clauses",))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("h_F", "in_2009", "in_2015"), [(0.5654, "fail", "fail"), (0.5655, "pass", "fail"), (0.5656, "pass", "pass")]
)
def test_only_2009_accepts_a_freeboard_on_the_limit(h_F, in_2009, in_2015):
    boat = changed(CRUISER, {"conditions.offset_lc1.h_F": h_F})
    where = {"title": "Heeled freeboard margin", "category": "B", "option": "1", "condition": "offset_lc1"}
    assert [checks(righting.assess(boat, rules), **where)[0].status for rules in (AMENDMENT, PART_1)] == [
        in_2009,
        in_2015,
    ]


@pytest.mark.parametrize(
    ("obvious", "last_step", "crew"),
    [
        (True, {"heel": 20, "h_F": 0.2}, 7),  # 595 / 85
        (False, {"heel": 20, "h_F": 0.2}, 6),  # 595 / 98
        (True, {"heel": 23, "h_F": 0.3}, 6),
        (True, {"heel": 23, "h_F": 0.2}, 6),
    ],
)
def test_the_crew_limit_follows_from_what_ends_the_test(obvious, last_step, crew):
    steps = [{"mass": 595, "heel": 17, "h_F": 0.3}, {"mass": 680, **last_step}]
    changes = {"offset_tests.0.steps": steps, "offset_tests.1.steps": steps[:1], "claims.downflooding_obvious": obvious}
    (row,) = checks(righting.assess(changed(LAUNCH, changes), AMENDMENT), method="full", category="C", option="6")
    assert row.actual == crew


@pytest.mark.slow
def test_the_diff_names_only_what_both_texts_show(command):
    status, out, _ = command("diff", AMENDMENT, PART_1, "--json")
    changes = json.loads(out)["changes"]
    assert status == 0
    assert {change["clause"] for change in changes} == {"5.4", "6.1.3", "6.2.3", "B.3.2.5", "B.3.3"}
    in_options = {part["new"] for change in changes if change["clause"] == "5.4" for part in change["parts"]}
    assert in_options == {"downflooding_angle"}
    assert all(change["old"] and change["new"] for change in changes)

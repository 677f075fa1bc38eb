import pytest
from small_rules import requiring, small_rules

import righting


def outcome(rules, **boat):
    assessment = righting.assess(boat, rules)
    return assessment.routes[0].status, [missing.key for missing in assessment.missing]


@pytest.mark.parametrize(
    ("boat", "both", "either"),
    [
        ({"p": True, "q": True}, ("pass", []), ("pass", [])),
        ({"p": True, "q": False}, ("fail", []), ("pass", [])),
        ({"p": False, "q": False}, ("fail", []), ("fail", [])),
        ({"p": True}, ("unknown", ["q"]), ("pass", [])),
        ({"q": False}, ("fail", []), ("unknown", ["p"])),
        ({}, ("unknown", ["p", "q"]), ("unknown", ["p", "q"])),
    ],
)
def test_logic_is_three_valued(tmp_path, boat, both, either):
    assert outcome(requiring(tmp_path, "all_of: [{check: p}, {check: q}]"), **boat) == both
    assert outcome(requiring(tmp_path, "any_of: [{check: p}, {check: q}]"), **boat) == either


def test_a_requirement_that_does_not_apply_holds_but_an_invalid_method_does_not(tmp_path):
    applies = requiring(tmp_path, "when: p, check: q")
    assert outcome(applies, p=False) == ("pass", [])
    assert outcome(applies, q=True) == ("pass", [])
    assert outcome(applies, q=False) == ("unknown", ["p"])
    valid = requiring(tmp_path, "only_if: p, check: q")
    assert outcome(valid, p=False, q=True) == ("fail", [])
    assert [check.status for check in righting.assess({"p": False}, valid).checks] == ["not_applicable"]


def test_an_absent_list_is_unknown_and_an_empty_one_is_not(tmp_path):
    rules = requiring(tmp_path, "for_each: parts, check: size > 0")
    assert outcome(rules) == ("unknown", ["parts"])
    assert outcome(rules, parts=[]) == outcome(rules, parts="none") == ("pass", [])
    assert outcome(rules, parts=[{"size": 1}, {"name": "x"}]) == ("unknown", ["parts.x.size"])
    assert outcome(rules, parts=[{"size": 0}, {}]) == ("fail", [])


def test_a_key_at_the_top_holds_for_conditions_without_their_own(tmp_path):
    rules = requiring(tmp_path, "in_conditions: [light, heavy], check: w < 10")
    assert outcome(rules, w=5) == ("pass", [])
    assert outcome(rules, w=5, conditions={"heavy": {"w": 11}}) == ("fail", [])
    assert outcome(rules, conditions={"heavy": {"w": 9}}) == ("unknown", ["conditions.light.w"])


def test_only_the_case_that_can_be_taken_is_asked_for(tmp_path):
    rules = requiring(tmp_path, "check: x > 0", "quantities: {x: {first_of: [{when: p, then: a}, {otherwise: b}]}}")
    assert outcome(rules, p=True) == ("unknown", ["a"])
    assert outcome(rules, p=False) == ("unknown", ["b"])
    assert outcome(rules, a=1) == ("unknown", ["b", "p"])


@pytest.mark.parametrize(
    ("formula", "parts", "expected"),
    [
        ("Sum(i.size for i in parts)", [1, 2, 4], 7),
        ("Sum(i.size for i in parts)", [], 0),
        ("Sum(i.size for i in parts)", [1, None], None),
        ("Sum(i.size for i in parts if i.size > 1)", [1, 2, 4], 6),
        ("Sum(1 for i in parts if i.size > 1)", [2, None], None),
        ("Max(i.size for i in parts)", [-3, -2], -2),
        ("Max(i.size for i in parts)", [], None),
        ("Min(i.size for i in parts)", [], "none"),
        ("Sum(Sum(i.size * j.size for j in parts) for i in parts)", [1, 2], 9),
        ("area(curve((i.size, i.size) for i in parts), 0, 4)", [4, 0, 2], 8),
        ("at(curve((i.size, i.size) for i in parts), 5)", [4, 0], None),
    ],
)
def test_loops(tmp_path, formula, parts, expected):
    rules = small_rules(tmp_path, f"quantities: {{x: {{formula: '{formula}', or_none: true, empirical: true}}}}")
    assert righting.assess({"parts": [{"size": size} for size in parts]}, rules).value("x") == expected


@pytest.mark.parametrize(
    ("definition", "boat", "reason", "working"),
    [
        ("formula: a / (b - 2)", {"a": 1, "b": 2}, "division by zero", "1 / (2 - 2)"),
        ("formula: sqrt(a)", {"a": -4}, "root of a negative number", "sqrt(-4)"),
        ("formula: a**0.5", {"a": -4}, "root of a negative number", "(-4)**0.5"),
        ("formula: (a**100)**100", {"a": 999}, "too large", "999"),
        ("formula: phi / 90, empirical: true", {"phi": "none"}, "where there is none", "none"),
        ("cases: [{when: a > 0, then: 1}, {when: a > 1, then: 1}]", {"a": 2}, "two cases hold", "2 > 1"),
        ("cases: [{when: a > 0, then: 1}]", {"a": 0}, "no case holds", "0 > 0"),
    ],
)
def test_a_fault_is_reported_and_never_clamped(tmp_path, definition, boat, reason, working):
    quantity = f"quantities: {{x: {{{definition}, at_least: 0.5, at_most: 1.5}}}}"
    assessment = righting.assess(boat, requiring(tmp_path, "check: x > 0", quantity))
    (fault,) = assessment.faults
    assert (assessment.category, assessment.value("x"), assessment.missing) == (None, None, ())
    assert (fault.clause, fault.symbol) == ("2", "x")
    assert reason in fault.reason
    assert working in fault.working


def test_a_fault_in_a_case_not_taken_is_none(tmp_path):
    quantity = "quantities: {x: {first_of: [{when: a < 0, then: 1}, {otherwise: sqrt(a)}]}}"
    assessment = righting.assess({"a": -1}, requiring(tmp_path, "check: x > 0", quantity))
    assert (assessment.category, assessment.faults) == ("X", ())


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("vanishing(lever)", 100),
        ("at(lever, -25)", -0.5),
        ("area(lever, 0, 100)", 50),
        ("area(lever, -50, 0)", -25),
        ("peak(lever, 0, 25)", 0.5),
        ("peak_angle(lever, 0, 120)", 50),
        ("at(lever, 121)", None),
        ("rise(curve(at(lever, t) - 0.5 for t in lever), 0, 120)", 25),
        ("fall(curve(at(lever, t) - 0.5 for t in lever), 25, 120)", 75),
        ("rise(curve(at(lever, t) - 2 for t in lever), 0, 120)", "none"),
        ("rise(curve(at(lever, t) - 2 for t in lever), 0, 130)", None),
        ("rise(curve(2 * sin(t) - 1 for t in lever), 0, 120)", 30),
    ],
)
def test_curves(tmp_path, formula, expected):
    rules = small_rules(tmp_path, f"quantities: {{x: {{formula: '{formula}', or_none: true, empirical: true}}}}")
    points = {angle: 1 - abs(angle - 50) / 50 for angle in range(0, 121, 10)}
    assert righting.assess({"lever": {"points": points}}, rules).value("x") == pytest.approx(expected)


def test_a_clause_can_keep_its_own_symbol(tmp_path):
    rules = small_rules(tmp_path, "quantities: {a: {formula: 7, local: true}, x: {formula: 2 * a}}")
    assert righting.assess({"a": 1}, rules).value("x") == 14

import operator

import pytest
from checked_rules import cases, defining_y, found, written
from hypothesis import given, settings
from hypothesis import strategies as st

KINDS = ("gap", "overlap")


@pytest.mark.parametrize(
    "whens",
    [
        ("a < 1.5", "a >= 1.5"),
        ("2 * a < 3", "1.5 <= a"),
        ("-a > -1.5", "a / 3 >= 0.5"),
        ("a <= 1", "1 < a <= 2", "a > 2"),
        ("a < b", "b - a <= 0"),
        ("a * b**2 < 7", "not a * b**2 < 7"),
        ("p and a > 0", "p and a <= 0", "not p"),
        ("L >= 0 and L < 5", "L >= 5 and L <= 100"),
        ("category == 'X'", "category == 'Y'"),
        ("Sum(i.size for i in parts) < 1", "Sum(i.size for i in parts) >= 1"),
    ],
)
def test_sound_cases_are_proved(tmp_path, whens):
    assert found(defining_y(tmp_path, cases(*whens)), *KINDS) == []


@pytest.mark.parametrize(
    ("whens", "kind", "shows"),
    [
        (("a < 1.5", "a > 1.5"), "gap", lambda a: a == pytest.approx(1.5)),
        (("a < 0", "a > 0"), "gap", lambda a: a == 0),
        (("a <= 1.45", "a >= 1.451"), "gap", lambda a: 1.45 < a < 1.451),
        (("a <= 1.5", "a >= 1.5"), "overlap", lambda a: a == pytest.approx(1.5)),
        (("a < 1.451", "a > 1.45"), "overlap", lambda a: 1.45 < a < 1.451),
        (("a * b < 7", "a * b > 7"), "gap", lambda a, b: a * b == pytest.approx(7)),
        (("p and a > 0", "not p"), "gap", lambda p, a: p and a <= 0),
        (("phi < 90", "phi >= 90 and phi <= 180"), "gap", lambda phi: phi == "none"),
        (("category == 'X'",), "gap", lambda category: category == "Y"),
    ],
)
def test_a_fault_comes_with_a_counter_example(tmp_path, whens, kind, shows):
    (finding,) = found(defining_y(tmp_path, cases(*whens)), *KINDS)
    assert (finding.level, finding.kind, finding.symbol) == ("fault", kind, "y")
    assert shows(**dict(finding.counter_example))


SIGNS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
bounds = st.tuples(st.sampled_from(list(SIGNS)), st.integers(0, 3))


@pytest.mark.slow
@settings(max_examples=40)
@given(st.lists(st.lists(bounds, min_size=1, max_size=2), min_size=2, max_size=3))
def test_findings_agree_with_trying_every_stretch(tmp_path, intervals):
    whens = [" and ".join(f"a {sign} {edge}" for sign, edge in interval) for interval in intervals]

    def holding(a):
        return sum(all(SIGNS[sign](a, edge) for sign, edge in interval) for interval in intervals)

    counts = [holding(half / 2) for half in range(-1, 8)]
    findings = found(defining_y(tmp_path, cases(*whens)), *KINDS)
    expected = {kind for kind, exists in zip(KINDS, (min(counts) == 0, max(counts) > 1), strict=True) if exists}
    assert {finding.kind for finding in findings} == expected
    for finding in findings:
        count = holding(dict(finding.counter_example)["a"])
        assert count == 0 if finding.kind == "gap" else count > 1


def test_ordered_cases_may_overlap(tmp_path):
    assert found(defining_y(tmp_path, cases("a < 2", "a > 1", key="first_of")), *KINDS) == []


@pytest.mark.slow
def test_a_coefficient_is_taken_at_its_value(tmp_path):
    more = "coefficients: {edge: {meaning: edge, value: %s}}"
    assert found(defining_y(tmp_path, cases("a < edge", "a >= 2"), more % 2), *KINDS) == []
    assert [f.kind for f in found(defining_y(tmp_path, cases("a < edge", "a >= 2"), more % 1.9), *KINDS)] == ["gap"]


def test_nothing_lies_between_two_counts(tmp_path):
    more = "inputs: {n: {meaning: n, type: count, range: [0, 200]}}"
    assert found(defining_y(tmp_path, cases("n <= 4", "n >= 5"), more), *KINDS, "jump") == []
    (gap,) = found(defining_y(tmp_path, cases("n <= 150", "n >= 152"), more), *KINDS)
    assert gap.counter_example == (("n", 151),)


@pytest.mark.parametrize(
    ("whens", "more", "others"),
    [
        (("a < 1", "z >= 2"), "", "z: {meaning: z, formula: 2 * a}"),
        (("z >= 0",), "", "z: {meaning: z, formula: a**2}"),
        (("L <= 24",), "scope: {s: {title: s, check: L <= 24, otherwise: too long}}", ""),
        (("a < edge", "a >= 2"), "coefficients: {edge: {meaning: edge, value: unknown}}", ""),
    ],
)
def test_what_no_boat_confirms_is_undecided(tmp_path, whens, more, others):
    findings = found(defining_y(tmp_path, cases(*whens), more, others), *KINDS)
    assert {finding.level for finding in findings} == {"undecided"}


@pytest.mark.parametrize(("guard", "faults"), [("category == 'X'", []), ("p", [{"category": "Y"}])])
def test_a_table_must_hold_what_is_asked_of_it(tmp_path, guard, faults):
    rule = f"""
    coefficients: {{least: {{meaning: least, by: category, values: {{X: 1}}}}}}
    requirements: {{r: {{title: r, when: {guard}, check: a > least}}}}
    options: {{o: {{title: only, categories: [X, Y], requires: [r]}}}}
    """
    assert [dict(finding.counter_example) for finding in found(written(tmp_path, rule), "gap")] == faults


@pytest.mark.slow
def test_too_many_combinations_are_undecided(tmp_path):
    many = " and ".join(f"a**{power} * b > 1" for power in range(1, 20))
    findings = found(defining_y(tmp_path, cases(many, f"not ({many})")), *KINDS)
    assert {finding.level for finding in findings} == {"undecided"}


def test_a_default_proves_nothing_about_an_input_that_can_be_corrected(tmp_path):
    rule = f"""
    inputs: {{d: {{meaning: d, range: [0, 9], default: 4}}}}
    quantities: {{y: {{meaning: y, {cases("a < 1", "a > 1")}}}}}
    disagreements: {{high: {{about: d, when: d > 5 and y > 0, at_most: 5, text: high, remedy: Mend it.}}}}
    """
    # Only a boat that states a `d` above the default asks for `y`.
    assert [finding.level for finding in found(written(tmp_path, rule), "gap")] == ["fault"]


def test_a_fault_is_confirmed_through_a_table_by_condition(tmp_path):
    rule = f"""
    quantities:
      y: {{meaning: y, {cases("a < 1", "a > 1")}}}
      z: {{meaning: z, by: condition, values: {{light: 1, heavy: y}}}}
    requirements: {{r: {{title: r, in_conditions: %s, check: z > 0}}}}
    options: {{o: {{title: only, categories: [X], requires: [r]}}}}
    """
    assert [finding.level for finding in found(written(tmp_path, rule % "heavy"), "gap")] == ["fault"]
    assert found(written(tmp_path, rule % "light"), "gap") == []

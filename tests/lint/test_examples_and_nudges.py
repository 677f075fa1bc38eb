import pytest
from checked_rules import defining_y, draft, found, written

from righting import check_rules
from righting._ruleset import catalogue

CURVE = "quantities: {twice: {meaning: twice, type: curve, unit: m, formula: 'curve(2 * at(lever, x) for x in lever)'}}"


@pytest.mark.slow
@pytest.mark.parametrize("name", catalogue.shipped())
def test_a_shipped_set_has_no_fault_and_its_examples_pin_its_numbers(name):
    check = check_rules(name, nudge=True)
    assert [finding for finding in check.findings if finding.level == "fault"] == []
    assert check.nudges.share >= 0.95


def loose(path, **options):
    nudges = check_rules(path, nudge=True, **options).nudges
    return nudges.numbers, [(number.formula, *number.unnoticed) for number in nudges.loose]


@pytest.mark.slow
def test_each_number_must_be_noticed_both_ways(tmp_path):
    definition = "first_of: [{when: a >= 10, then: 2 * a}, {otherwise: 3}], at_most: 50"
    examples = "examples: [{given: {a: 10}, expect: {y: 20, r: pass}}%s]"
    unpinned = [("a >= [10]", "down"), ("[3]", "up", "down"), ("[50]", "up", "down"), ("y > [0]", "up", "down")]
    assert loose(defining_y(tmp_path, definition, examples % "")) == (5, unpinned)
    more = ", {given: {a: 9.995}, expect: {y: 3}}, {given: {a: 30}, expect: {y: 50}}"
    more += ", {given: {y: 0}, expect: {r: fail}}, {given: {y: 0.0005}, expect: {r: pass}}"
    assert loose(defining_y(tmp_path, definition, examples % more)) == (5, [])


def test_cells_and_defaults_count_and_a_failing_example_notices_nothing(tmp_path):
    rule = """
    inputs: {d: {meaning: d, range: [0, 9], default: 4}}
    coefficients: {k: {meaning: k, by: category, values: {X: 1, Y: 2}}}
    examples: [{expect: {k: 1}}, {at: {category: Y}, expect: {k: 7}}]
    """
    assert loose(written(tmp_path, rule)) == (3, [("default: [4]", "up", "down"), ("Y: [2]", "up", "down")])


def test_what_a_disagreement_corrects_a_value_to_counts(tmp_path):
    rule = "disagreements: {too_high: {about: a, when: a > b, at_most: 2 * b, text: too high, remedy: Mend it.}}"
    assert loose(written(tmp_path, rule)) == (1, [("[2] * b", "up", "down")])


@pytest.mark.slow
def test_nudging_can_be_narrowed_to_a_clause():
    # 15.81 and the two limits.
    assert loose("iso12217-2:2015", clause="6.6.2") == (3, [])


@pytest.mark.parametrize(
    ("example", "told"),
    [
        ("{given: {a: 1}, expect: {y: 2}}", "y is 1 (expected: 2)"),
        ("{at: {category: Z}, expect: {y: 1}}", "Use X, Y."),
        ("{at: {condition: medium}, expect: {y: 1}}", "Use light, heavy."),
        ("{at: {categroy: X}, expect: {y: 1}}", "category"),
        ("{at: {parts: mast}, given: {parts: [{name: keel}]}, expect: {size: 1}}", "Use keel."),
        ("{given: {c: 1}, expect: {y: 1}}", "unknown symbol c"),
        ("{given: {heavy.a: 1}, expect: {y: 1}}", "a does not vary by condition"),
        ("{given: {parts: [{name: n}, {name: n}]}, expect: {y: 1}}", "same name"),
        ("{given: {lever: {0: 0, 0.0: 1}}, expect: {y: 1}}", "two points at one angle"),
        ("{given: {lever: 3}, expect: {y: 1}}", "no value of lever"),
        ("{given: {L: 3 kg}, expect: {y: 1}}", "cannot be run"),
        ("{given: {a: 1}, expect: {}}", "expect"),
    ],
)
def test_an_example_that_fails_or_cannot_be_run_is_a_fault(tmp_path, example, told):
    findings = check_rules(defining_y(tmp_path, "formula: a", f"examples: [{example}]")).findings
    (fault,) = (finding for finding in findings if finding.level == "fault")
    assert told in f"{fault.symbol} {fault.text}"


@pytest.mark.parametrize(
    ("points", "texts"),
    [
        ("{0: 0, 20: 0.6667, 60: 2}", []),
        ("{0: 0, 30: 1.1}", ["twice at 30 deg is 1 (expected: 1.1)"]),
        ("{61: 2}", ["twice at 61 deg is unknown (expected: 2)"]),
        ("unknown", ["twice is a curve to 60 deg (expected: unknown)"]),
    ],
)
def test_a_curve_is_compared_at_the_points_expected(tmp_path, points, texts):
    path = written(tmp_path, f"{CURVE}\nexamples: [{{given: {{lever: {{0: 0, 60: 1}}}}, expect: {{twice: {points}}}}}]")
    assert [finding.text for finding in found(path, "example")] == texts


@pytest.mark.parametrize(
    ("edit", "levels"),
    [
        ("quantities: {y: {formula: 2 * z}}", ["changed"]),
        ("quantities: {y: {formula: a}, z: remove}", ["changed"]),
        ("examples: [{given: {z: 1}, expect: {y: 2}}]", ["fault"]),
    ],
)
def test_inherited_examples_that_an_edit_changes_are_no_faults(tmp_path, edit, levels):
    defining_y(tmp_path, "formula: z", "examples: [{given: {z: 1}, expect: {y: 1}}]", "z: {meaning: z, formula: b}")
    path = draft(tmp_path, f'rules: {{"2": {{{edit}}}}}', "small.yaml")
    assert [finding.level for finding in found(path, "example")] == levels


def test_an_example_that_failed_in_the_base_stays_a_fault(tmp_path):
    defining_y(tmp_path, "formula: a", "examples: [{given: {a: 1}, expect: {y: 2}}]")
    assert [finding.level for finding in found(draft(tmp_path, "", "small.yaml"), "example")] == ["fault"]


def test_an_example_that_the_base_changed_is_no_fault_of_the_next_draft(tmp_path):
    defining_y(tmp_path, "formula: a", "examples: [{given: {a: 1}, expect: {y: 1}}]")
    draft(tmp_path, 'rules: {"2": {quantities: {y: {formula: 2 * a}}}}', "small.yaml")
    (finding,) = found(draft(tmp_path, "", "draft.yaml", "second"), "example")
    assert (finding.level, finding.inherited) == ("changed", True)

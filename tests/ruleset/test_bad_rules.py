"""A bad rule set is refused at load, with file, line and clause."""

import pytest
from small_rules import FIRST_LINE, small_rules

import righting


@pytest.mark.parametrize(
    ("section", "entry", "words"),
    [
        ("quantities", "x: {formula: 2 * phii}", ["unknown symbol phii", "Did you mean phi"]),
        ("quantities", "x: {formula: 2 * size}", ["unknown symbol size", "for_each: parts"]),
        ("quantities", "x: {formula: L + w, unit: m}", ["mismatched dimensions", "m and kg"]),
        ("quantities", "x: {formula: L * L, unit: m}", ["m^2", "must be in m"]),
        ("quantities", "x: {formula: L, unit: mm}", ["must be in mm"]),
        ("quantities", "x: {formula: cos(a)}", ["must be in deg"]),
        ("quantities", "x: {formula: phi}", ["is in deg"]),
        ("quantities", "x: {formula: L**a}", ["not a fixed number"]),
        ("quantities", "x: {formula: a, at_most: L}", ["L is in m"]),
        ("quantities", "x: {formula: a, unit: furlongs}", ["furlongs"]),
        ("quantities", "x: {formula: a > 1}", ["must be a number"]),
        ("quantities", "x: {formula: eval(a)}", ["unknown function eval"]),
        ("quantities", "x: {formula: a, at_mots: 1}", ["unknown key at_mots", "at_most"]),
        ("quantities", "x: {meaning: nothing}", ["defined by nothing"]),
        ("quantities", "x: {first_of: [{otherwise: 1}, {when: p, then: 2}]}", ["Only the last"]),
        ("quantities", "x: {first_of: [{when: p}]}", ["`when` with `then`"]),
        ("quantities", "x: {by: category, values: {Z: 1}}", ["never Z"]),
        ("quantities", "x: {formula: lite.w, unit: kg}", ["unknown condition lite", "light"]),
        ("quantities", "a: {formula: 1}", ["also declared at"]),
        ("quantities", "category: {formula: 1}", ["cannot be a name"]),
        ("coefficients", "c: {meaning: c, value: .nan}", ["not a number"]),
        ("coefficients", "c: {meaning: c, value: 2 kg, unit: m}", ["a length is needed"]),
        ("inputs", "y: {meaning: y}", ["plausible range"]),
        ("requirements", "r: {title: r, check: L > w}", ["mismatched dimensions"]),
        ("requirements", "r: {title: r, check: category == 'Z'}", ["can never match"]),
        ("requirements", "r: {title: r, any_of: [{when: p, check: q}]}", ["only_if"]),
        ("requirements", "r: {title: r, all_of: []}", []),
        ("requirements", "r: {title: r, use: p}", ["not a requirement"]),
        ("scope", "s: {title: s, otherwise: s, check: w > 1}", ["varies by condition"]),
        ("options", "o: {title: o, categories: [Z], requires: [r]}", ["unknown category Z"]),
        ("notices", "n: {kind: note, title: n, text: '{a + 1}'}", ["not a symbol"]),
    ],
)
def test_refused_with_file_line_and_clause(tmp_path, section, entry, words):
    with pytest.raises(righting.InputError) as refusal:
        small_rules(tmp_path, f"{section}:\n  {entry}")
    for word in [f"small.yaml:{FIRST_LINE + 1}: clause 2", *words]:
        assert word in str(refusal.value)


def test_a_cycle_shows_each_edge(tmp_path):
    with pytest.raises(righting.InputError) as refusal:
        small_rules(tmp_path, "quantities:\n  x: {formula: y}\n  y: {formula: z + 1, clause: '2.1'}\n  z: {formula: x}")
    message = str(refusal.value)
    assert f":{FIRST_LINE + 1}: clause 2, x: uses y (clause 2.1)" in message
    assert f":{FIRST_LINE + 2}: clause 2.1, y: uses z (clause 2)" in message
    assert f":{FIRST_LINE + 3}: clause 2, z: uses x (clause 2)" in message
    assert "cycle" in message


def test_a_repeated_key_is_refused(tmp_path):
    with pytest.raises(righting.InputError, match=rf"small.yaml:{FIRST_LINE + 2}.*x"):
        small_rules(tmp_path, "quantities:\n  x: {formula: 1}\n  x: {formula: 2}")


def test_every_bad_formula_is_named_in_one_run(tmp_path):
    with pytest.raises(righting.InputError) as refusal:
        small_rules(tmp_path, "quantities:\n  x: {formula: one}\n  y: {formula: two}")
    assert len(refusal.value.problems) == 2


def test_a_set_that_passed_is_checked_again_once_edited(tmp_path):
    small_rules(tmp_path, "quantities: {x: {formula: L, unit: m}}")
    with pytest.raises(righting.InputError, match="must be in kg"):
        small_rules(tmp_path, "quantities: {x: {formula: L, unit: kg}}")


def test_a_chain_too_deep_to_evaluate_is_refused(tmp_path):
    chain = "\n".join(f"  x{n + 1}: {{formula: x{n} + 1}}" for n in range(300))
    with pytest.raises(righting.InputError, match="deep"):
        small_rules(tmp_path, f"quantities:\n  x0: {{formula: a}}\n{chain}")

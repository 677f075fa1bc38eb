"""Two facts about one thing: the adverse one governs, and a note names both lines."""

import pytest
from small_rules import requiring

import righting

A_AT_MOST_B = """
disagreements:
  lower: {about: a, when: b < a, at_most: b, text: "b is {b} and a is {a}", remedy: Mend one.}
"""


def rules_with(folder, entry, check="check: a >= 5"):
    return requiring(folder, check, f"disagreements:\n  odd: {{{entry}, text: they differ, remedy: Mend one.}}")


@pytest.mark.parametrize(("b", "a", "category"), [(3, 3, None), (5, 5, "X"), (7, 7, "X"), (8, 7, "X"), (None, 7, "X")])
def test_the_adverse_figure_governs(tmp_path, b, a, category):
    result = righting.assess({"a": 7, "b": b}, requiring(tmp_path, "check: a >= 5", A_AT_MOST_B))
    assert (result.value("a"), result.category, len(result.notes)) == (a, category, int(a < 7))
    assert not result.missing


def test_the_note_names_both_lines_and_the_figures_as_typed(tmp_path):
    boat = tmp_path / "boat.yaml"
    boat.write_text("a: 7\nL: 1\nb: 3\n")
    result = righting.assess(boat, requiring(tmp_path, "check: a >= 5", A_AT_MOST_B))
    assert result.notes == (f"{boat}:1 (a), boat.yaml:3 (b): b is 3 and a is 7 (clause 2). Mend one.",)
    assert "another fact disagrees" in str(righting.explain(result, "a"))


def test_a_doubted_value_decides_nothing(tmp_path):
    result = righting.assess({"a": 7, "p": True}, rules_with(tmp_path, "about: a, when: p and given(a), then: unknown"))
    assert (result.category, result.best_possible, result.missing) == (None, "X", ())
    assert "disagree" in result.faults[0].reason


def test_a_figure_outranks_a_declaration(tmp_path):
    rules = rules_with(tmp_path, "about: p, when: p and a < 0, then: false", "check: p")
    assert righting.assess({"a": -1, "p": True}, rules).best_possible is None
    assert righting.assess({"a": 0, "p": True}, rules).category == "X"


def test_items_and_conditions_are_corrected_one_by_one(tmp_path):
    by_item = rules_with(tmp_path, "about: size, for_each: parts, when: size > a, at_most: a")
    result = righting.assess({"a": 5, "parts": [{"name": "x", "size": 9}, {"name": "y", "size": 2}]}, by_item)
    assert [result.value("size", item=name) for name in "xy"] == [5, 2]
    by_condition = rules_with(tmp_path, "about: w, when: condition == 'heavy' and w < light.w, at_least: light.w")
    result = righting.assess({"conditions": {"light": {"w": 9}, "heavy": {"w": 4}}}, by_condition)
    assert [result.value("w", name) for name in ("light", "heavy")] == [9, 9]


def test_without_a_subject_it_only_warns(tmp_path):
    result = righting.assess({"a": 7, "p": False}, rules_with(tmp_path, "when: not p and a >= 5"))
    assert result.category == "X"
    assert "they differ" in result.notes[0]


def test_a_fleet_is_corrected_boat_by_boat(tmp_path):
    rules = requiring(tmp_path, "check: a >= 5", A_AT_MOST_B)
    boats = righting.fleet({"name": ["1", "2", "3"], "a": [7, 7, 7], "b": [3, 6, None]}, rules).to_json()["boats"]
    assert [boat["category"] for boat in boats] == [None, "X", "X"]


def test_it_goes_with_a_symbol_that_a_draft_removes(tmp_path):
    requiring(tmp_path, "check: a >= 5", A_AT_MOST_B)
    draft = tmp_path / "draft.yaml"
    draft.write_text('format: 1\nid: draft\nextends: small.yaml\nrules: {"1": {inputs: {b: remove}}}\n')
    assert righting.assess({"a": 7}, draft).category == "X"


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("about: a, when: p", "must say what becomes of a"),
        ("about: r, when: p, then: false", "not an input or a quantity"),
        ("about: p, when: q, at_most: 1", "only with a number"),
        ("about: a, when: p, at_most: L", "must be in"),
    ],
)
def test_a_bad_entry_is_refused(tmp_path, entry, message):
    with pytest.raises(righting.InputError, match=message):
        rules_with(tmp_path, entry)

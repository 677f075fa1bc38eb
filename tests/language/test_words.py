"""The words of the language, labels, and conditions as sentences."""

import pytest

import righting
from righting._api.rule_sets import book_of
from righting._language.printer import to_text
from righting._output.document import plain
from righting._output.sentences import sentence

RULES = """
format: 1
id: words
title: Words
rules:
  "1":
    title: Words
    categories: {{A: Any}}
    lists: {{sails: {{meaning: Sails}}}}
    inputs:
      phi_D: {{meaning: "Angle of flooding, at the worst opening", unit: deg, range: [0, 180], or_none: true}}
      decked: {{meaning: The boat is decked, type: truth}}
      dry: {{meaning: The boat is tight and has a pump, type: truth}}
      rig: {{meaning: The rig, choices: [sloop, gaff_cutter], labels: {{{labelled}: b)}}}}
      height: {{for_each: sails, meaning: Height of the sail, unit: m, range: [0, 50]}}
    quantities:
      test: {{meaning: It holds, type: truth, formula: "{formula}"}}
    requirements:
      holds: {{title: It holds, check: test}}
    options:
      "1": {{title: Only, categories: [A], requires: [holds]}}
"""
ANGLE = "angle of flooding (phi_D, at the worst opening)"


@pytest.fixture
def rules_with(tmp_path):
    def load(formula, labelled="gaff_cutter"):
        path = tmp_path / "rules.yaml"
        path.write_text(RULES.format(formula=formula, labelled=labelled), "utf-8")
        return righting.load_rules(path)

    return load


@pytest.mark.parametrize(
    ("formula", "boat", "status"),
    [
        ("known(phi_D)", "phi_D: none", "pass"),
        ("known(phi_D)", "decked: true", "unknown"),
        ("known(rig)", "rig: sloop", "pass"),
        ("known(decked)", "decked: false", "pass"),
        ("known(decked)", "rig: sloop", "unknown"),
        ("exists(phi_D)", "phi_D: 40", "pass"),
        ("exists(phi_D)", "phi_D: none", "fail"),
        ("not exists(phi_D)", "phi_D: none", "pass"),
        ("not exists(phi_D)", "decked: true", "unknown"),
        ("Count(sails) > 0", "sails: []", "fail"),
        ("Count(sails) > 0", "decked: true", "unknown"),
        ("Count(sails) == 2", "sails: [{name: main}, {name: jib}]", "pass"),
        ("Count(s for s in sails if s.height > 5) == 1", "sails: [{height: 6}, {height: 5}]", "pass"),
        ("Count(s for s in sails if s.height > 5) == 1", "sails: [{height: 6}, {name: jib}]", "unknown"),
    ],
)
def test_each_word_means_what_it_says(rules_with, tmp_path, formula, boat, status):
    rules = rules_with(formula)
    (tmp_path / "boat.yaml").write_text(boat, "utf-8")
    assert [check.status for check in righting.assess(tmp_path / "boat.yaml", rules).checks] == [status]
    assert to_text(book_of(rules).definitions["test"]) == formula


@pytest.mark.parametrize(
    ("old", "new"),
    [("phi_D == phi_D", "known(phi_D)"), ("phi_D != none", "exists(phi_D)"), ("phi_D == none", "not exists(phi_D)")],
)
def test_the_long_forms_are_the_same_rule(rules_with, old, new):
    assert book_of(rules_with(old)).definitions["test"] == book_of(rules_with(new)).definitions["test"]


@pytest.mark.parametrize("formula", ["known(phi_D + 1)", "exists(rig)", "Count(s.height for s in sails) > 0"])
def test_a_misused_word_is_refused(rules_with, formula):
    with pytest.raises(righting.InputError, match=r"rules\.yaml"):
        rules_with(formula)


def test_a_label_must_be_that_of_a_choice(rules_with):
    with pytest.raises(righting.InputError, match="gaff_cuter has a label"):
        rules_with("decked", labelled="gaff_cuter")


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("not decked", "The boat is not decked."),
        ("not dry", "It is not so that “the boat is tight and has a pump”."),
        ("30 < phi_D <= 40", f"The {ANGLE} is more than 30 deg and is at most 40 deg."),
        ("not (decked and phi_D < 40)", f"The boat is not decked, or the {ANGLE} is at least 40 deg."),
        ("rig == 'gaff_cutter'", "The rig is “b) gaff cutter”."),
        (
            "decked and (Count(sails) == 0 or not exists(phi_D))",
            f"The boat is decked, and (there are no sails, or the {ANGLE} does not exist).",
        ),
        ("not Any(s.height > 5 for s in sails)", "For none of the sails: the height of the sail is more than 5 m."),
    ],
)
def test_a_condition_is_a_sentence(rules_with, formula, words):
    book = book_of(rules_with(formula))
    assert plain(sentence(book, book.definitions["test"])) == words

"""A disagreement and the symbol that it is about hold each other's formulas. A change to one is still one change."""

import pytest
from boats import PART_2, changed
from drafting import SLOOP, draft, table

from righting import diff

# Categories A and B need a flooding angle of 40 degrees. The disagreement lowers it from 50 to the vent's 35.
RULE = """
    rules:
      "6.12":
        title: Vents
        inputs: {{vent_angle: {{meaning: Heel at which a vent immerses, unit: deg, range: [0, 180]}}}}
        quantities:
          vent_floods: {{meaning: Heel at which it floods, unit: deg, formula: {helper}}}
          flooding: {{meaning: Flooding angle, unit: deg, formula: {subject}}}
        requirements: {{dry: {{title: Dry, when: "category in ('A', 'B')", check: flooding >= 40}}}}
        {disagreement}
      "6.1": {{options: {{"1": {{requires: {{add: dry}}}}}}}}
"""
BOAT = changed(SLOOP, {"vent_angle": 35})
PARTS = {
    "helper": "vent_angle",
    "subject": "50",
    "when": "vent_floods < flooding",
    "effect": "at_most: vent_floods",
    "remedy": "Mend it.",
}
DISAGREEMENT = (
    "disagreements: {{vent_is_lower: {{about: flooding, when: {when}, {effect}, text: a vent, remedy: {remedy}}}}}"
)


def rules(folder, name, **edits):
    parts = PARTS | edits
    disagreement = DISAGREEMENT.format(**parts) if parts["when"] else ""
    return draft(folder, RULE.format(disagreement=disagreement, **parts), name)


def named(listed):
    return [each.symbol for each in listed]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("edit", "symbol", "parts"),
    [
        ({"when": "vent_floods + 20 < flooding"}, "vent_is_lower", ["when"]),
        ({"effect": "at_most: vent_floods + 5"}, "vent_is_lower", ["at most"]),
        ({"effect": "at_least: vent_floods"}, "vent_is_lower", ["at most", "at least"]),
        ({"when": None}, "vent_is_lower", ["about", "when", "at most"]),
        ({"helper": "vent_angle + 5"}, "vent_floods", [""]),
    ],
)
def test_an_edit_is_listed_once_and_is_the_cause(tmp_path, edit, symbol, parts):
    strict, kind = rules(tmp_path, "strict.yaml"), rules(tmp_path, "kind.yaml", **edit)
    for old, new, categories in ((strict, kind, ("C", "A")), (kind, strict, ("A", "C"))):
        found = diff(old, new, [BOAT, table(tmp_path, [BOAT, BOAT])])
        assert named(found.changes) == [symbol]
        assert sorted(part.part for part in found.changes[0].parts) == sorted(parts)
        assert not (found.equivalent or found.editorial or found.not_compared)
        for boat in found.boats:
            assert (boat.old.category, boat.new.category) == categories
            assert [(cause.symbol, cause.alone) for cause in boat.causes] == [(symbol, True)]
        flooding = next(value for value in found.boats[0].values if value.symbol == "flooding")
        assert named(flooding.causes) == [symbol]
        heading = {"vent_floods": "“Heel at which it floods”"}.get(symbol, symbol)
        assert f"by 6.12 {heading}." in str(diff(old, new, BOAT))


@pytest.mark.slow
def test_a_change_to_the_corrected_symbol_is_no_change_to_the_disagreement(tmp_path):
    # At 50 the vent is not 20 degrees lower, so 50 stands. At 60 it is, so the angle falls to the vent's 35.
    when = "vent_floods + 20 < flooding"
    found = diff(rules(tmp_path, "old.yaml", when=when), rules(tmp_path, "new.yaml", when=when, subject="60"), BOAT)
    boat = found.boats[0]
    assert (named(found.changes), named(boat.causes)) == (["flooding"], ["flooding"])
    assert (boat.old.category, boat.new.category) == ("A", "C")


@pytest.mark.slow
def test_a_disagreement_can_be_rewritten_or_reworded(tmp_path):
    old = rules(tmp_path, "old.yaml")
    rewritten = diff(old, rules(tmp_path, "new.yaml", when="flooding > vent_floods"))
    assert (rewritten.changes, named(rewritten.equivalent)) == ((), ["vent_is_lower"])
    reworded = diff(old, rules(tmp_path, "new.yaml", remedy="Raise the vent."))
    assert (reworded.changes, named(reworded.editorial)) == ((), ["vent_is_lower"])


@pytest.mark.slow
def test_a_quantity_that_only_disagreements_use_is_no_change_between_editions():
    found = diff("iso12217-1:2009", "iso12217-1:2015")
    assert "phi_floods_loaded" not in named(found.changes)
    (remark,) = [remark for remark in found.not_compared if remark.symbol == "phi_floods_loaded"]
    assert "facts of a boat file that disagree" in remark.text


@pytest.mark.slow
def test_the_disagreements_of_two_standards_can_be_printed():
    assert "technical changes" in str(diff("iso12217-1:2015", PART_2))

import textwrap

import pytest

import righting
from righting._ruleset.loading import load

LENDER = """\
format: 1
id: lender
rules:
  "4.1":
    title: Lent
    for_each: parts
    lists: {parts: {meaning: parts}}
    inputs:
      size: {meaning: size, range: [0, 10], clause: "4.1.1"}
    quantities:
      double: {meaning: double, first_of: [{otherwise: 2 * size, equation: "7"}], at_most: 5, reading: Capped.}
      triple: {meaning: triple, formula: 3 * size}
    examples:
      - {given: {size: 1}, expect: {double: 2}}
"""


def borrower(folder, rule):
    (folder / "lender.yaml").write_text(LENDER)
    head = 'format: 1\nid: borrower\nrules:\n  "9":\n'
    (folder / "borrower.yaml").write_text(head + textwrap.indent(textwrap.dedent(rule), "    "))
    return str(folder / "borrower.yaml")


def test_a_whole_rule_comes_with_its_examples_and_without_its_numbers(tmp_path):
    book = load(borrower(tmp_path, 'based_on: {rules: lender.yaml, clause: "4.1"}'))
    assert {symbol.clause for symbol in book.symbols.values()} == {"9"}
    assert "equation" not in book.symbols["parts.double"].entry["first_of"][0]
    assert book.symbols["parts.double"].readings == ("As in lender: Capped.",)
    assert len(book.sources.rules["9"]["examples"]) == 1


def test_entries_of_several_rules_keep_their_lists_and_can_be_changed(tmp_path):
    rule = """
        title: Mixed
        for_each: condition
        based_on:
          - {rules: lender.yaml, clause: "4.1", only: [parts, size, double]}
          - {rules: "iso12217-2:2015", clause: "3.4", only: [L_H]}
        quantities:
          double: {at_most: remove}
    """
    path = borrower(tmp_path, rule)
    book = load(path)
    assert {key: book.axes[key] for key in book.symbols} == {
        "parts.size": ("parts",),
        "parts.double": ("parts",),
        "L_H": (),
    }
    assert righting.assess({"parts": [{"name": "a", "size": 4}]}, path).value("double", item="a") == 8
    assert {symbol.evidence for symbol in book.symbols.values()} == {"user"}


def test_a_lenders_doubt_carries_over_and_its_own_rules_stay_as_they_are():
    assert load("iso12217-1:2015").symbols["longest_hull"].evidence == "inferred"
    assert load("iso12217-2:2015").symbols["longest_hull"].evidence == "text"


@pytest.mark.parametrize(
    ("based_on", "message"),
    [
        ('{rules: lender.yaml, clause: "4.1", only: [doubel]}', "has no doubel.*double"),
        ('{rules: lender.yaml, clause: "4.2"}', "lender has no rule 4.2"),
        ('{rules: absent.yaml, clause: "1"}', "no such rule set"),
        ('{rules: borrower.yaml, clause: "9"}', "in a circle"),
        ("lender.yaml", "does not name a rule set"),
        ("[]", "based_on"),
    ],
)
def test_a_bad_loan_is_refused(tmp_path, based_on, message):
    with pytest.raises(righting.InputError, match=message):
        load(borrower(tmp_path, f"title: Bad\nbased_on: {based_on}"))


def test_a_condition_cannot_own_an_input_that_it_lacks(tmp_path):
    with pytest.raises(righting.InputError, match="mass is not an input that varies by condition"):
        load(borrower(tmp_path, "title: Bad\nconditions: {light: {meaning: light, own_inputs: [mass]}}"))


def test_loops_lie_at_most_two_deep(tmp_path):
    rule = """
        based_on: {rules: lender.yaml, clause: "4.1"}
        quantities:
          triple: {formula: Sum(Sum(Sum(a.size for a in parts) for b in parts) for c in parts)}
    """
    with pytest.raises(righting.InputError, match="more than 2 loops"):
        load(borrower(tmp_path, rule))

"""Drafts that remove or restate a rule whose values other rules have come to use."""

import pytest

import righting
from righting._ruleset.loading import load

PART_1 = "iso12217-1:2015"


def draft(folder, rules):
    path = folder / "draft.yaml"
    path.write_text(f"format: 1\nid: draft\nextends: {PART_1}\nrules: {rules}\n", "utf-8")
    return str(path)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("clause", "kept"),
    [
        ("6.1.3", "offset_tests.m_crew_step"),
        ("6.3.3", "late_peak"),
        ("6.6", "must_survive_inversion"),
        ("6.8", "flotation_elements_comply"),
    ],
)
def test_a_value_that_other_rules_use_outlives_its_rule(tmp_path, clause, kept):
    base, book = load(PART_1), load(draft(tmp_path, f'{{"{clause}": remove}}'))
    assert clause not in book.rules
    assert book.symbols[kept].clause == base.symbols[kept].clause
    assert book.axes[kept] == base.axes[kept]
    survivors = [symbol for key, symbol in base.symbols.items() if symbol.rule == clause and key in book.symbols]
    assert {symbol.key for symbol in survivors} <= base.dependencies.underlying([kept])


@pytest.mark.slow
def test_removing_that_value_by_name_is_refused(tmp_path):
    with pytest.raises(righting.InputError, match="late_peak: it is removed, but curve_shows_enough in clause"):
        load(draft(tmp_path, '{"6.3.3": {coefficients: {late_peak: remove}}}'))


@pytest.mark.slow
def test_a_draft_may_borrow_once_where_its_base_borrows_twice(tmp_path):
    loan = '{rules: "iso12217-2:2015", clause: "6.2.1", only: [seacocks_comply]}'
    book = load(draft(tmp_path, f'{{"6.1.1": {{based_on: {loan}}}}}'))
    assert book.symbols["seacocks_comply"].evidence == "user"

"""An edit is applied and listed, or refused. It is never lost without a word."""

import pytest
from boats import PART_2
from drafting import SLOOP, draft, refusal, stix

import righting


def fds(definition):
    return f'rules: {{"6.6.2": {{quantities: {{FDS: {definition}}}}}}}'


def test_a_misspelt_key_is_refused_in_a_draft_that_another_extends(tmp_path):
    draft(tmp_path, "coeficients: {STIX_R: {A: 50}}", "middle.yaml")
    assert "middle.yaml:4: unknown key coeficients" in refusal(draft(tmp_path, "", extends="middle.yaml"))


@pytest.mark.parametrize(
    ("body", "said"),
    [
        (fds("{by: category, values: {A: {formula: 1, at_mots: 0.6}}}"), "values.A: unknown key at_mots"),
        (fds("{by: [option, category], values: {1: {A: {cases: [{when: L_H > 1}]}}}}"), "1.A.cases.1: this is not"),
        (fds("FDS = A_GZ / 50"), "Leave out the name"),
        ("coefficients: {STIX_R: {A: 35}, STIX_R.A: 20}", "STIX_R.A: it is also set at"),
        ('coefficients: {g: 9.8}\nrules: {"3.6.8": {coefficients: {g: {value: 9.81}}}}', "g: it is also set at"),
        ('rules: {"6.1": {options: {"1": {requires: []}}}}', "it is empty"),
    ],
)
def test_slips_in_a_draft_are_refused(tmp_path, body, said):
    message = refusal(draft(tmp_path, body))
    assert said in message and "draft.yaml:4" in message


@pytest.mark.slow
def test_different_cells_may_be_set_in_different_ways(tmp_path):
    (change,) = righting.diff(PART_2, draft(tmp_path, "coefficients: {STIX_R: {A: 35}, STIX_R.B: 20}")).changes
    assert [part.new for part in change.parts] == ["35", "20"]


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("STIX_R.meaning", 3, "category is never meaning"),
        ("g.unit", "kg", "not a table"),
        ("g", 0, "above 0"),
        ("STIX_R.A.B", 3, "goes by category only"),
        *(("STIX_R.A", value, "not a number") for value in (None, True, [1], 10**400)),
    ],
    ids=lambda part: str(part)[:20],
)
def test_a_setting_is_one_number_for_one_cell(name, value, said):
    assert said in refusal(PART_2, settings={name: value})


@pytest.mark.slow
def test_a_change_to_the_inputs_that_a_condition_must_state_is_listed(tmp_path):
    body = 'rules: {"6.8": {conditions: {one_crew: {own_inputs: {m: remove}}}}}'
    (change,) = righting.diff(PART_2, draft(tmp_path, body)).changes
    assert change.old.endswith("LCG, VCG, gz_curve, m") and change.new.endswith("LCG, VCG, gz_curve")


@pytest.mark.slow
def test_a_change_to_what_an_input_is_derived_from_is_listed(tmp_path):
    (change,) = righting.diff(PART_2, draft(tmp_path, 'rules: {"3.5": {inputs: {m: {from: {1: remove}}}}}')).changes
    assert [part.part for part in change.parts] == ["derived from"]


@pytest.mark.slow
def test_a_draft_cannot_hide_a_removal_by_calling_itself_partial(tmp_path):
    found = righting.diff(PART_2, draft(tmp_path, 'partial: true\nrules: {"6.4": remove}'))
    assert ("righting_energy", "removed") in [(change.symbol, change.change) for change in found.changes]


@pytest.mark.slow
def test_a_flip_is_exact_however_wide_the_sweep():
    (flip,) = righting.diff(PART_2, PART_2, SLOOP, sweep=("STIX_R.A", 0, 1e15), steps=1).sweep.flips
    assert flip.value == pytest.approx(min(stix(SLOOP, c) for c in ("minimum_operating", "loaded_arrival")))


@pytest.mark.slow
def test_borrowing_that_branches_at_each_step_is_refused_early(tmp_path):
    for step in range(15):
        loans = ", ".join(f'{{rules: {way}{step + 1}.yaml, clause: "1"}}' for way in ("", "./"))
        (tmp_path / f"{step}.yaml").write_text(f'format: 1\nid: x\nrules: {{"1": {{based_on: [{loans}]}}}}')
    (tmp_path / "15.yaml").write_text('format: 1\nid: x\nrules: {"1": {title: Last}}')
    assert "more than 100 rule sets" in refusal(tmp_path / "0.yaml")

"""An assessment starts from the one before it. Whatever came before, the answer must be that of a fresh start."""

import random

import pytest
from boats import GONE, TYPED_SLOOP, changed

import righting

EDITS = [
    ({"L_H": 12.5}, {}),
    ({"phi_DH": 28}, {}),
    ({"phi_D": 35}, {}),
    ({"phi_D": GONE}, {}),
    ({"L_WL": 30}, {}),
    ({"conditions.loaded_arrival.GZ_90": GONE}, {}),
    ({"conditions.loaded_arrival.phi_V": 100}, {}),
    ({"openings": [{"name": "vent", "h_D": 0.2}]}, {}),
    ({"declarations.seacocks_comply": False}, {}),
    ({}, {"settings": {"STIX_R.A": 60}}),
    ({}, {"settings": {"person_mass": 400}}),
    ({}, {"rules": "iso12217-2:2013"}),
    ({}, {"rules": "iso12217-2:2013", "strict": True}),
    ({}, {}),
]
UNRELATED = {"L_H": 9, "recesses": [{"name": "unlike any other"}]}


def answer(edit):
    keys, options = edit
    try:
        result = righting.assess(changed(TYPED_SLOOP, keys), **options)
    except righting.InputError as error:
        return str(error)
    return result.category, result.best_possible, result.routes, result.notes, result.value("STIX", "loaded_arrival")


@pytest.fixture(scope="module")
def fresh_answers():
    answers = []
    for edit in EDITS:
        righting.assess(UNRELATED)
        answers.append(answer(edit))
    return answers


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_the_edits_changes_no_answer(fresh_answers, seed):
    assert len(set(map(str, fresh_answers))) > 10
    for position in random.Random(seed).sample(range(len(EDITS)), len(EDITS)):
        assert answer(EDITS[position]) == fresh_answers[position], EDITS[position]

import pytest
from boats import EXAMPLES, GONE, TYPED_SLOOP, changed

import righting
from righting._api.assessment import findings_of

SLOOP = EXAMPLES / "sloop" / "boat.yaml"


def value(assessment, symbol, condition="minimum_operating"):
    return next(v for v in assessment.values if v.symbol == symbol and v.condition in (condition, None))


def test_a_value_records_its_clause_case_formula_and_numbers():
    # F_R = 0.5 * 8000 / (2 * 70 * 6.5) = 4.3956
    fkr = value(righting.assess(TYPED_SLOOP), "FKR")
    assert fkr.clause == "6.6.4"
    assert fkr.working == (
        "case not taken: phi_V < 90 (126 < 90)",
        "case taken: F_R >= 1.5 (4.3956 >= 1.5)",
        "FKR = 0.875 + 0.0833 * F_R = 0.875 + 0.0833 * 4.3956 = 1.2412",
    )
    assert "0.0883" in fkr.readings[0]


def test_a_limit_that_bit_is_recorded():
    assert value(righting.assess(TYPED_SLOOP), "FDF_1").working == (
        "FDF_1 = phi_DF / 90 = 115 / 90 = 1.2778   [formula 19]",
        "lowered to its upper limit: 1.25",
    )


@pytest.mark.slow
def test_an_input_records_its_file_and_line():
    length = value(righting.assess(SLOOP), "L_H")
    assert (length.how, length.file) == ("given", str(SLOOP))
    assert SLOOP.read_text().splitlines()[length.line - 1].startswith("L_H:")


@pytest.mark.slow
def test_values_do_not_depend_on_what_was_asked_before():
    asked = righting.assess(SLOOP)
    asked.value("V_B_R"), str(righting.explain(asked, "G.2"))
    assert asked.values == righting.assess(SLOOP).values


@pytest.mark.slow
def test_a_symbol_is_explained_down_to_its_inputs():
    text = str(righting.explain(righting.assess(SLOOP), "STIX"))
    assert "L_BS = (2 * L_WL + L_H) / 3 = (2 * 10.2 + 11.4) / 3 = 10.6" in text
    assert f"L_H = 11.4 m   given at {SLOOP}:12" in text
    assert "STIX [loaded arrival]" in text
    assert "minimum-operating.csv" in text


@pytest.mark.slow
def test_a_clause_and_a_category_are_explained():
    assessment = righting.assess(changed(TYPED_SLOOP, {"phi_D": 39.999999}))
    assert "needs phi_D > phi_D_R [39.999999 > 40]" in str(righting.explain(assessment, "6.2.3"))
    assert [righting.explain(assessment, category).status for category in "ABC"] == ["fail", "fail", "pass"]
    assert "pass, as declared" in str(righting.explain(assessment))


def test_a_missing_input_is_named_in_the_tree():
    assessment = righting.assess(changed(TYPED_SLOOP, {"conditions.loaded_arrival.GZ_90": GONE}))
    assert "conditions.loaded_arrival.GZ_90 is not given" in str(righting.explain(assessment, "FKR"))


def test_a_step_that_changes_nothing_is_folded():
    text = str(righting.explain(righting.assess(SLOOP), "phi_V"))
    assert "phi_V = vanishing angle of GZ = 124.04 deg" in text
    assert "phi_V0" not in text


def test_a_step_that_changes_the_value_is_not_folded():
    text = str(righting.explain(righting.assess(changed(TYPED_SLOOP, {"phi_DC": 100})), "phi_V"))
    assert "lowered to its upper limit: phi_V = phi_V_limit = 100 deg" in text


def test_in_brief_only_the_steps_that_decide_are_given():
    assessment = righting.assess(changed(TYPED_SLOOP, {"conditions.loaded_arrival.GZ_90": GONE}))
    brief = str(righting.explain(assessment, "STIX", brief=True))
    assert "FKR = 0.875 + 0.0833 * F_R" in brief
    assert "conditions.loaded_arrival.GZ_90 is not given" in brief
    assert "L_H = 11" not in brief and "--all" in brief
    assert "--all" not in str(righting.explain(assessment, "STIX"))


def test_a_susceptible_multihull_is_shown_both_ratios():
    # Table 8 asks a lever of 1.85 m, and Table 9 an area of 20 kN m rad.
    assessment = righting.assess(EXAMPLES / "catamaran" / "boat.yaml")
    text = str(righting.explain(assessment, "7.11", brief=True))
    assert f"lever ratio [category A] = {149900 / (9.806 * 6900) / 1.85:.4f}" in text
    assert "moment area ratio [category A] = 2.146" in text


def test_an_unknown_subject_gets_near_matches():
    with pytest.raises(righting.InputError, match="Did you mean STIX"):
        righting.explain(righting.assess(SLOOP), "stix")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*/boat.yaml")), ids=lambda path: path.parent.name)
@pytest.mark.slow
def test_every_clause_and_symbol_can_be_explained(path):
    assessment = righting.assess(path)
    book = findings_of(assessment).book
    symbols = [s for s in book.symbols.values() if s.role in ("inputs", "coefficients", "quantities")]
    for subject in {*(s.name for s in symbols), *(s.clause for s in symbols), *book.declared.categories}:
        assert subject in str(righting.explain(assessment, subject))

"""One symbol from named inputs."""

import math
import random

import numpy as np
import pytest
from boats import EXAMPLES

import righting

FIGURES = {
    **{"L_H": 11.0, "B_H": 3.6, "A_S": 70.0, "L_WL": 10.0, "B_WL": 3.1, "h_CE": 6.5, "h_LP": 0.8, "m": 8000.0},
    **{"phi_V": 126.0, "A_GZ": 55.0, "GZ_90": 0.5, "GZ_D": 0.3, "phi_DC": 180.0, "phi_DH": 115.0, "phi_DA": 120.0},
}


def stix_by_hand():
    length = (2 * 10 + 11) / 3
    beam = 3.3 * 3.6 / (0.03 * 8000) ** (1 / 3)
    assert 1.45 < beam < 2.2
    factors = [
        55 / (15.81 * math.sqrt(11)),
        126 / (125 - 8000 / 1600),
        0.875 + 0.0833 * 0.5 * 8000 / (2 * 70 * 6.5),
        math.sqrt(0.6 + 15 * 8000 * (length / 11) ** 0.2 / (length**3 * (333 - 8 * length))),
        1.118 * math.sqrt(3.1 / 3.6),
        1.25,
    ]
    return (7 + 2.25 * length) * math.sqrt(math.prod(factors))


def test_one_boat_gets_its_value_and_its_working():
    result = righting.calculate("STIX", FIGURES)
    assert result.value == pytest.approx(stix_by_hand())
    steps = {step.symbol: step for step in result.working()}
    assert result.working()[-1].symbol == "STIX"
    assert steps["FDF_1"].working[-1] == "lowered to its upper limit: 1.25"
    assert (steps["L_H"].how, steps["FIR"].clause) == ("given", "6.6.3")
    assert result.notes() == ()


def test_arrays_and_scalars_mix():
    result = righting.calculate("FIR", {"m": np.array([8000, 48000, math.nan, 16000]), "phi_V": 120, "phi_DC": "none"})
    assert result.value == pytest.approx([1, 1.2, math.nan, 120 / 115], nan_ok=True)
    assert result.working(1)[-1].working[-1] == "FIR = phi_V / 100 = 120 / 100 = 1.2   [formula 7]"
    with pytest.raises(righting.InputError, match="Give 0 to 3"):
        result.working()


@pytest.mark.slow
def test_more_boats_than_fit_a_block_keep_their_order_and_their_inputs():
    lengths = np.linspace(6, 24, 120_001)
    before = lengths.copy()
    assert righting.calculate("L_BS", {"L_H": lengths, "L_WL": 6.0}).value == pytest.approx((12 + lengths) / 3)
    assert (lengths == before).all()


def test_a_missing_input_gives_no_value():
    assert righting.calculate("STIX", {key: value for key, value in FIGURES.items() if key != "A_GZ"}).value is None


def test_whatever_a_boat_file_takes_is_read_as_there():
    curve = {"points": {0: 0, 60: 0.6, 150: -0.3, 180: 0}}
    assert righting.calculate("A_GZ", {"gz_curve": curve, "phi_DC": "none"}).value == pytest.approx(36)
    assert righting.calculate("L_BS", {"L_H": "40 ft", "L_WL": ["30 ft", 10, None]}).value == pytest.approx(
        [(2 * 9.144 + 12.192) / 3, (20 + 12.192) / 3, math.nan], nan_ok=True
    )
    claimed = righting.calculate("FDS", {"claims": {"minimum_FDS": True}})
    assert claimed.value == 0.5


def test_figures_are_of_one_condition():
    assert righting.calculate("V_D", {"m": 10250}).value is None
    assert righting.calculate("V_D", {"m": 10250}, condition="maximum_load").value == pytest.approx(10)
    assert righting.calculate("V_D", {"m": "10.25 t"}).value is None


@pytest.mark.slow
def test_rules_settings_and_categories_can_be_chosen():
    assert righting.calculate("STIX_R", {}, category="B").value == 23
    assert righting.calculate("STIX_R", {}, category="A", settings={"STIX_R.A": 35}).value == 35
    old = righting.calculate("FDS", FIGURES, "iso12217-2:2013").value
    assert old == pytest.approx((55 / (15.81 * math.sqrt(11))) ** 0.3)
    draft = righting.calculate("STIX_R", {}, EXAMPLES / "drafts" / "stricter-A.yaml", category="A")
    assert draft.value > 32


@pytest.mark.parametrize("length", [1, 150, np.array([1.0, 150.0])])
def test_the_ends_of_a_range_are_plausible(length):
    assert np.all(righting.calculate("L_H", {"L_H": length}).value == length)


@pytest.mark.parametrize(
    ("symbol", "inputs", "message"),
    [
        ("L_BS", {"L_H": 0.999}, "L_H: '0.999' is outside"),
        ("L_BS", {"L_H": 150.001}, "L_H: '150.001' is outside"),
        ("L_BS", {"L_H": [10, math.nan, 150.001]}, "at position 2"),
        ("L_BS", {"L_H": math.inf}, "L_H"),
        ("L_BS", {"L_H": True}, "L_H"),
        ("L_BS", {"crew_limit": [2, 2.5]}, "whole number"),
        ("L_BS", {"L_H": [10, 11], "L_WL": [9]}, "differ in length"),
        ("L_BS", {"L_HH": 10}, "Did you mean L_H"),
        ("stix", {}, "Did you mean STIX"),
        ("STIX_R", {}, "depends on the category"),
    ],
)
def test_bad_input_is_refused(symbol, inputs, message):
    with pytest.raises(righting.InputError, match=message):
        righting.calculate(symbol, inputs)


def test_the_kinder_of_two_facts_does_not_win():
    result = righting.calculate("phi_D", {"phi_D": 74, "phi_DH": 28})
    assert result.value == 28
    assert "main hatch" in result.notes()[0]


@pytest.mark.slow
@pytest.mark.parametrize("rules", ["iso12217-2:2015", "iso12217-1:2015"])
def test_plain_numbers_give_what_the_same_keys_give_as_text(rules):
    """Only plain numbers take the quick way, which leaves out the disagreements that cannot hold."""
    chance = random.Random(5)
    book = righting.load_rules(rules)._book
    specs = [s for s in book.declared.inputs.values() if s.plausible and not (s.symbol.lists or s.group or s.whole)]
    subjects = [
        key for key in book.corrected_by if not book.symbols[key].lists and book.symbols[key].kind.value != "curve"
    ]
    corrected = 0
    for _ in range(6):
        chosen = chance.sample(specs, len(specs) * 2 // 3)
        figures = {s.file_key: round(chance.uniform(*s.plausible) * 0.3 + s.plausible[0] * 0.7, 4) for s in chosen}
        place = {"category": "C", "option": "2", "condition": chance.choice(list(book.declared.conditions))}
        for key in subjects:
            quick = righting.calculate(key, figures, rules, **place)
            assert quick.value == righting.calculate(key, {**figures, "name": "as a file"}, rules, **place).value, key
            corrected += bool(quick.notes())
    assert corrected > 5

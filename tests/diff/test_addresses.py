"""Any number of a rule set, by its address."""

import json
import math
from collections import defaultdict
from itertools import zip_longest

import pytest
from boats import PART_2
from drafting import SLOOP, draft, refusal, stix, with_area

import righting
from righting._api.rule_sets import book_of, shipped_ids
from righting._cli import main

F_R_OF_ONE = {"GZ_90": 0.25, "m": 2000, "A_S": 50, "h_CE": 5}
FDS_INPUTS = {"A_GZ": 60, "L_H": 16}
THREE_OPTIONS = """\
format: 1
id: small
rules:
  "6.1":
    title: Options
    categories: {A: Best, B: Worse}
    inputs: {x: {meaning: X, range: [0, 100]}}
    requirements: {enough: {title: Enough, check: x > 1}}
    options:
      "1": {title: First, categories: [A, B], requires: [enough]}
      "2": {title: Second, categories: [A], requires: [enough]}
      "3": {title: Third, categories: [B], open_to: x < 4, requires: [enough]}
"""


def value(symbol, inputs, rules=PART_2, **settings):
    return righting.calculate(symbol, inputs, righting.load_rules(rules, settings=settings)).value


def listed(capsys, *words):
    assert main(["rules", "numbers", *words, "--json"]) == 0
    return json.loads(capsys.readouterr().out)["numbers"]


@pytest.mark.slow
@pytest.mark.parametrize("rules", shipped_ids())
def test_every_address_can_be_set_and_diff_finds_just_that_change(rules, capsys):
    numbers = listed(capsys, "--rules", rules)
    assert len({number["name"] for number in numbers}) == len(numbers) > 50
    by_symbol = defaultdict(list)
    for number, found in zip(numbers, book_of(rules).numbers, strict=True):
        by_symbol[found.owner].append({**number, "symbol": found.owner.spellings[0]})

    # `diff` lists each symbol apart, so one comparison serves for one number of every symbol.
    for turn in zip_longest(*by_symbol.values()):
        chosen = [number for number in turn if number]
        settings = {number["name"]: (number["value"] or 0) + 0.0078125 for number in chosen}
        changed = righting.load_rules(rules, settings=settings)
        expected = [settings.get(number["name"], number["value"]) for number in numbers]
        assert [number.value for number in book_of(changed).numbers] == expected

        comparison = righting.diff(rules, changed)
        found = sorted(change.symbol for change in comparison.changes)
        assert found == sorted(number["symbol"] for number in chosen)
        assert [change.symbol for change in comparison.changes if len(change.parts) != 1] == []
        assert {change.new_evidence for change in comparison.changes} == {"user"}
        assert not (comparison.equivalent or comparison.editorial or comparison.not_calculable)
        assert not comparison.not_compared


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"FDS@15.81": 16}, 60 / 64),
        ({"FDS@15,81": "12,5"}, 60 / 50),
        ({"FDS@15.810": "50/4"}, 60 / 50),
        ({"FDS.at_most": 0.75}, 0.75),
        ({"FDS@1.5": 0.75}, 0.75),
        ({"6.6.2:FDS@15.81": -1, "FDS.at_least": -100}, -15),
    ],
)
def test_a_number_takes_its_new_value(settings, expected):
    assert value("FDS", FDS_INPUTS, **settings) == pytest.approx(expected)


@pytest.mark.slow
def test_settings_do_not_shift_each_others_addresses():
    both = {"FKR@0.5#1": 0.6, "FKR@0.5#2": 0.7, "FKR@0.333": 0.5}
    in_turn = righting.load_rules(PART_2)
    for name, number in both.items():
        in_turn = righting.load_rules(in_turn, settings={name: number})
    for rules in (in_turn, righting.load_rules(PART_2, settings=both)):
        assert value("FKR", {**F_R_OF_ONE, "phi_V": 80}, rules) == 0.6
        assert value("FKR", {**F_R_OF_ONE, "phi_V": 100}, rules) == pytest.approx(0.7 + 0.5)


@pytest.mark.parametrize(
    ("settings", "told"),
    [
        ({"FDS@15.8": 16}, "It has FDS@15.81, FDS.at_least, FDS.at_most"),
        ({"FKR@0.5": 1}, "FKR@0.5#2 in `case 3, then: [0.5] + 0.333 * F_R`"),
        ({"FKR@0.5#0": 1}, "has no such number"),
        ({"FSD@15.81": 1}, "Did you mean FDS"),
        ({"F_R@2": 1}, "6.6.4:F_R"),
        ({"FDS@15.81": "L_H"}, "is not a number"),
        ({"FDS@15.81": "16 kg"}, "kg"),
        ({"FDS@15.81": "1/0"}, "divides by zero"),
        ({"FDS@1.5": 1, "FDS.at_most": 2}, "set twice"),
    ],
)
def test_a_wrong_address_or_value_is_refused(settings, told):
    assert told in refusal(PART_2, settings=settings)


def test_a_coefficient_may_be_a_fraction():
    rules = righting.load_rules(PART_2, settings={"vanishing_angle_per_kg.A": "1/400"})
    assert righting.calculate("phi_V_R", {"m": 4000}, rules, category="A").value == pytest.approx(130 - 10)


@pytest.mark.slow
def test_a_record_with_addresses_verifies(tmp_path):
    assessment = righting.assess(SLOOP, settings={"FKR@0.5#1": 0.6, "FKR@0.5#2": 0.7, "FDS@15.81": "33/2"})
    righting.report(assessment, tmp_path / "record.json")
    assert righting.verify(tmp_path / "record.json").verified


@pytest.mark.slow
def test_a_number_in_a_formula_can_be_swept():
    boat = with_area(60)
    sweep = righting.diff(PART_2, PART_2, boat, sweep=("FDS@15.81", 15, 30), steps=5).sweep
    # STIX goes as the root of FDS, and FDS as one over the number.
    least = min(stix(boat, condition) for condition in ("minimum_operating", "loaded_arrival"))
    assert (sweep.old, sweep.clause) == (15.81, "6.6.2")
    assert sweep.flips[0].value == pytest.approx(15.81 * (least / 32) ** 2)


def test_a_draft_whose_base_has_changed_is_refused(tmp_path):
    draft(tmp_path, "coefficients: {FDS@15.81: 16}", "base.yaml")
    told = refusal(draft(tmp_path, "coefficients: {FDS@15.81: 17}", extends="base.yaml"))
    assert "draft.yaml:4" in told
    assert "It has FDS@16" in told


def test_a_draft_cannot_both_rewrite_a_formula_and_address_it(tmp_path):
    body = 'coefficients: {FDS@15.81: 16}\nrules: {"6.6.2": {quantities: {FDS: {formula: A_GZ / 15.81}}}}'
    assert "also changes" in refusal(draft(tmp_path, body))


def test_a_draft_can_set_an_exponent(tmp_path):
    rule = '{title: T, quantities: {square: {meaning: M, unit: m^2, formula: "L_H**2"}}}'
    draft(tmp_path, f'rules: {{"9": {rule}}}', "base.yaml")
    cubed = draft(tmp_path, "coefficients: {square@2: 5/2}", extends="base.yaml")
    assert value("square", {"L_H": 9}, cubed) == pytest.approx(math.pow(3, 5))


def test_a_draft_names_a_case_by_its_label(tmp_path):
    cases = '[{label: "a)", when: L_H < 9, then: 1}, {label: "b) 1)", otherwise: 2}]'
    draft(tmp_path, f'rules: {{"9": {{title: T, quantities: {{step: {{meaning: M, cases: {cases}}}}}}}}}', "base.yaml")

    def edited(change):
        return draft(tmp_path, f'rules: {{"9": {{quantities: {{step: {{cases: {change}}}}}}}}}', extends="base.yaml")

    both = righting.load_rules(edited('{a: {then: 5}, "b) 1)": {otherwise: 6}}'))
    assert [value("step", {"L_H": length}, both) for length in (8, 9)] == [5, 6]
    assert "Its labels are a), b) 1)" in refusal(edited("{c: {then: 5}}"))
    assert "the same item" in refusal(edited("{a: {then: 5}, 1: {then: 6}}"))


@pytest.mark.slow
def test_a_draft_renumbers_clauses(tmp_path):
    swapped = draft(tmp_path, 'rules: {"6.4": {clause: "6.5"}, "6.5": {clause: "6.4"}}')
    comparison = righting.diff(PART_2, swapped)
    assert not comparison.changes
    assert comparison.editorial
    cited = {(check.clause, check.title) for check in righting.assess(SLOOP, swapped).checks}
    assert {("6.5", "Righting energy"), ("6.4.1", "Angle of vanishing stability")} <= cited
    assert "there is a rule 6.5 already" in refusal(draft(tmp_path, 'rules: {"6.4": {clause: "6.5"}}'))


def new_requirement(folder, requirement, *options, extends=PART_2):
    required = ", ".join(f'"{option}": {{requires: {{add: extra}}}}' for option in options)
    body = f"""\
    rules:
      "6.12":
        title: Extra
        requirements:
          extra: {{title: Extra, {requirement}}}
      "6.1": {{options: {{{required}}}}}"""
    return draft(folder, body, extends=extends)


def test_an_error_names_the_drafts_own_line(tmp_path):
    told = refusal(new_requirement(tmp_path, "check: GZ_90 > 0.2", 1, 2))
    assert told.startswith(f"{tmp_path / 'draft.yaml'}:8: clause 6.12, extra: GZ_90 differs between loading conditions")
    far_away = refusal(draft(tmp_path, 'rules:\n  "6.6.4":\n    inputs:\n      GZ_90:\n        unit: mm'))
    assert all(line.startswith(f"{tmp_path / 'draft.yaml'}:8: ") for line in far_away.splitlines())


@pytest.mark.slow
def test_a_requirement_that_a_boat_can_avoid_earns_a_warning(tmp_path):
    (tmp_path / "base.yaml").write_text(THREE_OPTIONS, "utf-8")

    def warnings(when, *options):
        body = new_requirement(tmp_path, f"when: {when}, check: x > 9", *options, extends="base.yaml")
        return [finding.text for finding in righting.check_rules(body).findings if finding.kind == "avoidable"]

    assert warnings("true", 1) == ["a boat can avoid it, and still get category A or B, by option 2 or 3"]
    assert warnings("category == 'A'", 1) == ["a boat can avoid it, and still get category A, by option 2"]
    assert warnings("category == 'A'", 1, 2) == []
    assert warnings("x > 5", 1, 2) == []


def test_python_lists_the_numbers_of_a_clause():
    values = {number["name"]: number["value"] for number in righting.rule_numbers("6.6.2")}
    assert (values["FDS@15.81"], values["FDS.at_most"]) == (15.81, 1.5)

import pytest
from boats import EXAMPLES, PART_2, changed, checks, example
from drafting import OLD, SLOOP, draft, refusal, stix

import righting


def marks(result):
    return {(found.clause, found.symbol, found.evidence) for found in result.provisional}


def test_2013_raises_FDS_to_a_power_and_says_that_it_is_inferred():
    result = righting.assess(SLOOP, OLD)
    assert result.value("FDS", "loaded_arrival") == pytest.approx((58 / (15.81 * 12**0.5)) ** 0.3)
    assert result.value("STIX", "loaded_arrival") == pytest.approx(stix(SLOOP, "loaded_arrival", 0.3))
    assert marks(result) == {("6.6.2", "FDS", "inferred")}
    assert not righting.assess(SLOOP, PART_2).provisional


def test_strict_takes_what_is_inferred_as_unknown_but_keeps_what_the_user_sets():
    result = righting.assess(SLOOP, OLD, strict=True)
    assert (result.category, result.best_possible, result.value("FDS", "loaded_arrival")) == (None, "A", None)
    assert righting.assess(SLOOP, PART_2, strict=True, settings={"STIX_R.A": 33}).category == "A"


@pytest.mark.slow
def test_an_unknown_coefficient_proves_nothing_until_its_owner_types_it_in(tmp_path):
    shipped, boat = EXAMPLES / "drafts" / "2013-coefficients.yaml", example("catamaran")
    for rules in (OLD, shipped):
        result = righting.assess(boat, rules)
        assert (result.category, result.best_possible) == ("C", "A")
        assert ("H.3.2", "trimmed_moment_coefficient", "unknown") in marks(result)
    text = shipped.read_text("utf-8").replace("moment_coefficient: unknown", "moment_coefficient: 0,17")
    (tmp_path / "mine.yaml").write_text(
        text.replace("# rules:", "rules:")
        .replace('#   "', '  "')
        .replace("#     q", "    q")
        .replace("#       G", "      G"),
        "utf-8",
    )
    result = righting.assess(boat, tmp_path / "mine.yaml")
    assert result.category == "A"
    assert ("H.3.2", "trimmed_moment_coefficient", "user") in marks(result)


@pytest.mark.parametrize(
    ("body", "symbol", "expected"),
    [
        ('rules: {"6.6.2": {quantities: {FDS: {formula: A_GZ / 50}}}}', "FDS", 1.16),
        ('rules: {"6.6.2": {quantities: {FDS: A_GZ / 50}}}', "FDS", 1.16),
        ('rules: {"6.6.2": {quantities: {FDS: {at_most: 1.01}}}}', "FDS", 1.01),
        ('rules: {"6.6.2": {quantities: {FDS: {formula: A_GZ, at_most: remove}}}}', "FDS", 58),
        ('rules: {"6.6.4": {quantities: {FKR: {formula: 1.2}}}}', "FKR", 1.2),
        ('rules: {"6.6.4": {quantities: {FKR: {first_of: {2: {then: 1.3}}}}}}', "FKR", 1.3),
        ('rules: {"6.6.4": {quantities: {FKR: {first_of: {1: {when: phi_V < 124}}}}}}', "FKR", 0.5),
        ('rules: {"6.6.4": {quantities: {FKR: {first_of: {2: remove, add: {otherwise: 0.7}}}}}}', "FKR", 0.7),
    ],
)
def test_a_draft_changes_a_formula_a_limit_or_a_case_and_is_marked(tmp_path, body, symbol, expected):
    result = righting.assess(SLOOP, draft(tmp_path, body))
    assert result.value(symbol, "loaded_arrival") == pytest.approx(expected)
    assert [(found.symbol, found.evidence) for found in result.provisional] == [(symbol, "user")]


@pytest.mark.parametrize(
    "body",
    [
        "coefficients: {STIX_R: {A: 60}}",
        "coefficients: {STIX_R.A: 60}",
        "coefficients: {STIX_R: {values: {A: 60}, evidence: text, source: the standard}}",
        'rules: {"6.6.9": {evidence: text, coefficients: {STIX_R: {A: 60}}}}',
    ],
)
def test_one_cell_changes_and_cannot_claim_to_be_the_text(tmp_path, body):
    result = righting.assess(SLOOP, draft(tmp_path, f"evidence: text\n{body}"))
    required = {check.category: check.required for check in checks(result, clause="6.6.9", option="1")}
    assert (result.category, required) == ("B", {"A": 60, "B": 23})
    assert marks(result) == {("6.6.9", "STIX_R", "user")}


WEAK = changed(SLOOP, {"conditions.minimum_operating.m": 4000, "conditions.minimum_operating.A_GZ": 42})


@pytest.mark.slow
@pytest.mark.parametrize(
    "body",
    [
        'rules: {"6.4": remove}',
        'rules: {"6.4": {requirements: {righting_energy: remove}}}',
        'rules: {"6.4": {requirements: {righting_energy: {when: L_H > 15}}}}',
        'rules: {"6.1": {options: {"1": {requires: {righting_energy: remove}}}}}',
    ],
)
def test_a_rule_can_be_removed_or_made_not_to_apply(tmp_path, body):
    def energy(result):
        return {check.status for check in checks(result, clause="6.4", category="A")}

    assert energy(righting.assess(WEAK, PART_2)) == {"fail"}  # 4000 * 42 is below 172 000
    result = righting.assess(WEAK, draft(tmp_path, body))
    assert energy(result) <= {"not_applicable"}
    assert {found.evidence for found in result.provisional} == {"user"}


@pytest.mark.slow
def test_a_requirement_that_moves_to_another_clause_is_still_required(tmp_path):
    body = """
        rules:
          "6.4": remove
          "6.12": {title: Energy, requirements: {righting_energy: {title: Energy, check: L_H > 13}}}
    """
    assert righting.assess(SLOOP, draft(tmp_path, body)).category == "C"


@pytest.mark.slow
def test_a_draft_adds_a_rule_with_an_input_of_its_own(tmp_path):
    body = """
        rules:
          "6.12":
            title: Keel
            inputs: {keel_bolts: {meaning: Keel bolts, type: count, range: [0, 99]}}
            requirements: {keel: {title: Keel bolts, check: keel_bolts >= 8}}
          "6.1": {options: {"1": {requires: {add: keel}}}}
    """
    rules = righting.load_rules(draft(tmp_path, body))
    assert [righting.assess(changed(SLOOP, {"keel_bolts": n}), rules).category for n in (7, 8, 9)] == ["C", "A", "A"]
    assert [key.key for key in righting.assess(SLOOP, rules).missing] == ["keel_bolts"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "body",
    [
        'rules: {"6.1": {options: {"1": {categories: [B]}}}}',
        'rules: {"6.1": {options: {"7": {categories: [D]}}}}',
        'rules: {"6.1": {options: {"1": {open_to: false}}}}',
        'rules: {"6.1": {condition_sets: {assessed: [minimum_operating]}}}',
        'rules: {"9": {categories: {D: Ponds}}}',
        'rules: {"6.6.4": {inputs: {GZ_90: {unit: m, range: [-99, 99]}}}}',
        'rules: {"6.6.1": {inputs: {minimum_FDS: {default: remove}}}}',
        'rules: {"6.3.1": {contradictions: {recess_ends_swapped: {when: false}}}}',
        'rules: {"6.13": {title: More, conditions: {loaded_arrival_ballasted_half: {meaning: Half}}}}',
        "coefficients: {g: 9.81}",
    ],
)
def test_a_change_that_acts_outside_the_route_is_marked_too(tmp_path, body):
    assert {found.evidence for found in righting.assess(SLOOP, draft(tmp_path, body)).provisional} == {"user"}


def test_a_change_that_alters_only_a_sign_is_marked():
    boat, setting = example("catamaran"), {"sign_height[to 1.2 m]": 25}
    plain, altered = righting.assess(boat, PART_2), righting.assess(boat, PART_2, settings=setting)
    assert altered.notices != plain.notices
    assert marks(altered) == {("8", "sign_height", "user")}


@pytest.mark.slow
def test_a_change_that_the_verdict_does_not_rest_on_is_named_but_not_provisional(command):
    status, out, _ = command("assess", EXAMPLES / "sloop" / "boat.yaml", "--set", "trimmed_moment_coefficient=0.2")
    assert (status, "provisional" in out, "trimmed_moment_coefficient = 0.2" in out) == (0, False, True)


@pytest.mark.slow
def test_a_draft_cannot_pass_for_a_shipped_set_or_drop_its_caveat(tmp_path):
    path = tmp_path / "fake.yaml"
    path.write_text(f'format: 1\nid: "{OLD}"\nextends: {OLD}\ncaveat: ""\n', "utf-8")
    result = righting.assess(SLOOP, path).to_json()
    assert result["rules"] != OLD
    assert "not held" in result["caveat"]


@pytest.mark.slow
def test_running_A_then_B_then_A_gives_the_same_twice(tmp_path):
    body = 'coefficients: {STIX_R.A: 60}\nrules: {"6.4": remove, "6.6.4": {quantities: {FKR: {first_of: {3: remove}}}}}'
    rules = righting.load_rules(PART_2)
    first = righting.assess(SLOOP, rules).to_json()
    assert righting.assess(SLOOP, draft(tmp_path, body)).category == "B"
    assert righting.assess(SLOOP, rules, settings={"STIX_R.A": 60}, strict=True).category == "B"
    assert righting.assess(SLOOP, OLD).to_json() != first
    assert righting.assess(SLOOP, rules).to_json() == first
    assert righting.assess(SLOOP, draft(tmp_path, "", "empty.yaml")).to_json() == first | {"rules": "empty"}


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-be", "\n"), ("cp1252", "\r")]
)
def test_a_draft_is_read_as_people_save_it(tmp_path, encoding, line_end):
    text = f"format: 1\nid: Entwurf für A\nextends: {PART_2}\n"
    text += "coefficients:\n  STIX_R:\n    A: 32,5\n  E_GZ_R:\n    A: 180 000\n"
    (tmp_path / "saved.yaml").write_bytes(text.replace("\n", line_end).encode(encoding))
    result = righting.assess(SLOOP, tmp_path / "saved.yaml")
    assert result.rules == "Entwurf für A"
    assert [checks(result, clause=clause, category="A")[0].required for clause in ("6.6.9", "6.4")] == [32.5, 180000]


@pytest.mark.slow
def test_drafts_extend_each_other_and_the_last_wins(tmp_path):
    (tmp_path / "below").mkdir()
    draft(tmp_path / "below", 'coefficients: {STIX_R: {A: 60, B: 55}}\nrules: {"6.4": remove}', "first.yaml")
    result = righting.assess(SLOOP, draft(tmp_path, "coefficients: {STIX_R.B: 24}", extends="below/first.yaml"))
    assert result.category == "B"
    assert marks(result) == {("6.6.9", "STIX_R", "user"), ("6.4", "", "user"), ("6.1.1", "1", "user")}


def test_a_circle_and_an_endless_chain_are_refused(tmp_path):
    draft(tmp_path, "", "a.yaml", extends="b.yaml")
    assert "circle" in refusal(draft(tmp_path, "", "b.yaml", extends="a.yaml"))
    assert "circle" in refusal(draft(tmp_path, "", "self.yaml", extends="./self.yaml"))
    for link in range(25):
        last = draft(tmp_path, "", f"{link}.yaml", extends=f"{link - 1}.yaml" if link else PART_2)
    assert "20 deep" in refusal(last)


@pytest.mark.parametrize(
    ("body", "says"),
    [
        ('rules: {"6.6.2": remove}', ["draft.yaml:4: FDS: it is removed, but STIX in clause 6.6.9", "redefine STIX"]),
        ('rules: {"6.1": {options: {"1": remove}}}', ["draft.yaml:4: option 1", "open_to: false"]),
        ('rules: {"6.6": remove}', ["one by one: 6.6.1, 6.6.2"]),
        ('rules: {"6.3.2.3": {coefficients: {recess_sma_coefficient: 1}}}', ["part of rule 6.3.2"]),
        ('rules: {"6.6.2": {quantities: {FDs: {formula: 1}}}}', ["draft.yaml:4: FDs", "Did you mean FDS"]),
        ('rules: {"6.6.3": {quantities: {FDS: {formula: 1}}}}', ["It is in rule 6.6.2"]),
        ('rules: {"6.6.2": {quantities: {FDS: {at_mots: 1}}}}', ["Did you mean at_most"]),
        ('rules: {"6.6.2": {quantities: }}', ["quantities: nothing is given"]),
        ('rules: {"6.6.2": {quantities: {FDS: "0,5 * A_GZ"}}}', ["draft.yaml:4", "point"]),
        ('rules: {"6.6.4": {quantities: {FKR: {first_of: {4: {then: 1}}}}}}', ["from 1 to 3"]),
        ('rules: {"6.1": {options: {"1": {requires: {righting_enrgy: remove}}}}}', ["Did you mean righting_energy"]),
        ("coefficients: {FDS: 1}", ["It is a formula", '"6.6.2"']),
        ("coefficients: {L_H: 1}", ["boat file"]),
        ("coefficients: {STIX_R: 30}", ["STIX_R.A"]),
        ("coefficients: {STIX_R.E: 30}", ["never E"]),
        ("coefficients: {person_mass.A: 30}", ["not a table"]),
        ("coefficients:\n  person_mass:", ["draft.yaml:5", "no value"]),
        ("coefficients:\n  E_GZ_R.A: 180,000", ["could be 180", "180000"]),
        ("coefficients: {person_mass: 75 m}", ["draft.yaml:4", "kg"]),
        ("coeficients: {person_mass: 80}", ["Did you mean coefficients"]),
    ],
)
def test_a_slip_in_a_draft_is_refused_with_its_remedy(tmp_path, body, says):
    message = refusal(draft(tmp_path, body))
    assert [words for words in says if words not in message] == []


def test_an_option_cannot_be_left_requiring_nothing(tmp_path):
    body = 'rules: {"6.4": remove, "6.1": {options: {"1": {requires: [righting_energy]}}}}'
    assert "option 1: it would require nothing" in refusal(draft(tmp_path, body))


@pytest.mark.parametrize("value", ["nan", "inf", "1e999", "remove", "L_H", "true", "1 + 1", float("nan")])
def test_a_setting_must_be_a_number(value):
    assert "--set" in refusal(PART_2, settings={"person_mass": value})

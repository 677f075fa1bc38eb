import json

import pytest
from boats import PART_2
from drafting import OLD, draft

from righting import diff
from righting._ruleset import catalogue


def parts(comparison):
    return [(c.clause, c.symbol, p.part, p.old, p.new) for c in comparison.changes for p in c.parts]


def test_2013_differs_as_the_foreword_says():
    found = diff(OLD, PART_2)
    assert [(c.clause, c.old_evidence, c.new_evidence) for c in found.changes] == [
        ("6.3.1", "inferred", "text"),
        ("6.3.2.3", "unknown", "text"),
        ("6.3.2.4", "unknown", "text"),
        ("6.6.2", "inferred", "text"),
        ("H.3.2", "unknown", "text"),
    ]
    assert [(c.old, c.new) for c in found.changes if c.old == "unknown"] == [
        ("unknown", n) for n in ("245", "270", "0.1711")
    ]
    assert [remark.clause for remark in found.not_calculable] == ["3.1.1", "3.5.5", "3.5.6", "3.6.11", "9.2"]
    assert {"6.6.7", "6.6.8", "J", "K"} <= {remark.clause for remark in found.editorial}
    assert not (found.equivalent or found.not_compared)
    reach = found.changes[3].reaches
    assert (reach.quantities, [check.clause for check in reach.checks]) == (("STIX", "STIX_MO", "STIX_LA"), ["6.6.9"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new"), [(OLD, PART_2), ("iso12217-1:2009", "iso12217-1:2015"), (OLD, "oossanen:proposal")]
)
def test_the_other_direction_is_the_mirror_image(old, new, tmp_path):
    there, back = diff(old, new), diff(new, old)
    assert there.changes
    assert {(c.key, c.old, c.new) for c in there.changes} == {(c.key, c.new, c.old) for c in back.changes}
    assert len(there.not_compared) == len(back.not_compared)
    there.report(tmp_path / "out.html")
    assert f"{len(there.changes)} technical changes" in (tmp_path / "out.html").read_text("utf-8")


@pytest.mark.parametrize("rules", catalogue.shipped())
def test_a_set_does_not_differ_from_itself(rules):
    found = diff(rules, rules).to_json()
    assert not any(found[key] for key in ("changes", "equivalent", "not_calculable", "editorial", "not_compared"))


@pytest.mark.slow
def test_the_wording_of_an_edition_shows_only_between_editions_on_either_side_of_it(tmp_path):
    mine = draft(tmp_path, "coefficients: {recess_sma_coefficient: 250}", extends=OLD)
    assert (parts(diff(OLD, mine)), diff(OLD, mine).not_calculable) == (
        [("6.3.2.3", "recess_sma_coefficient", "", "unknown", "250")],
        (),
    )
    assert len(diff(mine, PART_2).not_calculable) == 5
    assert "3.5.5" not in [remark.clause for remark in diff(OLD, "iso12217-1:2015").not_calculable]


@pytest.mark.slow
def test_what_a_partial_set_lacks_is_not_called_a_change():
    found = diff("iso12217-1:2009", "iso12217-1:2015")
    assert {change.change for change in found.changes} == {"changed"}
    assert {change.clause for change in found.changes} == {"5.4", "6.1.3", "6.2.3", "B.3.2.5", "B.3.3"}
    # The amendment deletes this test, so its return is a real change.
    assert {part[3:] for part in parts(found) if part[0] == "5.4"} == {(None, "downflooding_angle")}
    assert ("6.2.3", "offset_simplified", "check", "phi_C <= phi_O_R", "phi_C < phi_O_R") in parts(found)
    assert {"rolling", "recess_size", "h_F_R"} <= {remark.symbol for remark in found.not_compared}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("coefficients: {STIX_R.B: 24}", [("6.6.9", "STIX_R", "category B", "23", "24")]),
        ("coefficients: {v_W_R.6.D: 7}", [("6.8.4.1", "v_W_R", "option 6, category D", "6", "7")]),
        ("coefficients: {E_GZ_R.C: 9}", [("6.4", "E_GZ_R", "category C", None, "9")]),
        ('rules: {"6.6.2": {quantities: {FDS: {at_most: 1.4}}}}', [("6.6.2", "FDS", "at most", "1.5", "1.4")]),
        (
            'rules: {"6.6.4": {quantities: {FKR: {first_of: {2: {then: 0.875 + 0.0883 * F_R}}}}}}',
            [("6.6.4", "FKR", "case 2", "0.875 + 0.0833 * F_R", "0.875 + 0.0883 * F_R")],
        ),
        (
            'rules: {"6.4": {requirements: {righting_energy: {check: E_GZ >= E_GZ_R, when: L_H > 8}}}}',
            [
                ("6.4", "righting_energy", "check", "E_GZ > E_GZ_R", "E_GZ >= E_GZ_R"),
                ("6.4", "righting_energy", "applies when", None, "L_H > 8"),
            ],
        ),
        ('rules: {"6.1": {options: {"1": {categories: [B]}}}}', [("6.1.1", "option 1", "categories", "A, B", "B")]),
        (
            'rules: {"6.6.4": {inputs: {GZ_90: {range: [-9, 9]}}}}',
            [("6.6.4", "GZ_90", "allowed", "-15 to 15 m", "-9 to 9 m")],
        ),
        ('rules: {"9": {categories: {E: Ponds}}}', [("9", "the categories", "", "A, B, C, D", "A, B, C, D, E")]),
    ],
)
def test_a_change_is_shown_down_to_the_number(tmp_path, body, expected):
    assert parts(diff(PART_2, draft(tmp_path, body))) == expected


@pytest.mark.slow
def test_a_removed_rule_is_listed_with_the_option_that_required_it(tmp_path):
    mine = draft(tmp_path, 'rules: {"6.4": remove}')
    for found, how in ((diff(PART_2, mine), "removed"), (diff(mine, PART_2), "added")):
        assert [(c.clause, c.symbol, c.change) for c in found.changes] == [
            ("6.1.1", "option 1", "changed"),
            *(("6.4", name, how) for name in ("E_GZ_R", "E_GZ", "righting_energy")),
        ]


@pytest.mark.slow
def test_rewritings_and_wording_are_listed_apart(tmp_path):
    body = """
        reworded: [{clause: "3.5.5", text: Clearer, evidence: text}]
        coefficients: {STIX_R.A: 32, person_mass: 75.0}
        rules:
          "6.1": {options: {"7": {requires: [water_removal, procedure, capsize_recovery, ballasted_stability]}}}
          "6.6.2":
            title: Factor of dynamic stability
            coefficients: {k: {meaning: Divisor, value: 15.81}}
            quantities: {FDS: A_GZ / k / L_H**0.5}
          "6.6.3":
            quantities:
              FIR: {cases: [{when: 40000 <= m, then: 0.01 * phi_V}, {when: m < 40000, then: phi_V / (125 - m / 1600)}]}
          "6.6.9":
            quantities: {STIX: (7 + 9 / 4 * L_BS) * sqrt(FDS * FIR) * sqrt(FDF * FKR * FDL * FBD * FWM)}
          "9": {categories: {D: Ponds}}
    """
    found = diff(PART_2, draft(tmp_path, body))
    assert found.changes == ()
    assert [change.symbol for change in found.equivalent] == ["person_mass", "option 7", "FDS", "k", "FIR", "STIX"]
    assert [(remark.clause, remark.evidence) for remark in found.not_calculable] == [("3.5.5", "user"), ("9", None)]
    assert 'becomes "Factor of dynamic stability"' in found.editorial[0].text


def test_the_order_of_cases_matters_where_the_first_one_wins(tmp_path):
    cases = "[{when: F_R >= 1.5, then: 0.875 + 0.0833 * F_R}, "
    cases += "{when: F_R < 1.5, then: 0.5 + 0.333 * F_R}, {when: phi_V < 90, then: 0.5}]"
    found = diff(PART_2, draft(tmp_path, f'rules: {{"6.6.4": {{quantities: {{FKR: {{first_of: {cases}}}}}}}}}'))
    assert [change.symbol for change in found.changes] == ["FKR"]


def test_the_command_takes_settings_for_the_new_side(command):
    status, out, _ = command("diff", PART_2, PART_2, "--set", "STIX_R.A=33,5", "--json")
    found = json.loads(out)
    assert (status, found["format"], found["new"]["settings"]) == (0, 1, {"STIX_R.A": "33,5"})
    assert found["changes"][0]["parts"] == [{"part": "category A", "old": "32", "new": "33.5"}]
    assert found["changes"][0]["new_evidence"] == "user"

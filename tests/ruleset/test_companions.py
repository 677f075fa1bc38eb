"""`hull`, `advice` and `presentation` as parts of a rule set."""

import json
import re
import shutil
import textwrap

import pytest
from boats import PART_2, ROOT, TYPED_SLOOP

import righting
from righting._boat.hull.measures import MEASURES
from righting._ruleset import catalogue
from righting._ruleset.loading import load, with_coefficients

COMPANION_FILES = ("hull.yaml", "advice.yaml", "presentation.yaml")

# A box of 12 m by 4 m by 2 m, which draws 0.5 m at 24,600 kg.
BOX = "".join(f"v {x} {y} {z}\n" for x in (0, 12) for y in (-2, 2) for z in (0, 2)) + (
    "f 1 2 4 3\nf 5 7 8 6\nf 1 5 6 2\nf 3 4 8 7\nf 1 3 7 5\nf 2 6 8 4\n"
)


@pytest.fixture
def barge(tmp_path):
    (tmp_path / "box.obj").write_text(BOX)
    return {
        "hull_form": "monohull",
        "L_H": 12,
        "B_H": 4,
        "A_S": 150,
        "conditions": {"minimum_operating": {"m": 24600, "VCG": 0.9, "LCG": 6}},
        "hull": {"mesh": str(tmp_path / "box.obj"), "units": "m", "canoe_bottom": "lowest"},
    }


def draft(folder, body, extends=PART_2, name="draft"):
    path = folder / f"{name}.yaml"
    path.write_text(f"format: 1\nid: {name}\nextends: {extends}\n{textwrap.dedent(body).strip()}\n", "utf-8")
    return str(path)


def copy_of(folder, rules=PART_2, new_id="mine", without=(), renamed=None):
    copy = shutil.copytree(
        ROOT / "rules" / rules.replace(":", "/"), folder / "copy", ignore=shutil.ignore_patterns(*without)
    )
    for file in copy.glob("*.yaml"):
        text = file.read_text("utf-8").replace(f"\nid: {rules}\n", f"\nid: {new_id}\n")
        if renamed and file.name not in COMPANION_FILES:
            text = re.sub(rf"\b{renamed}\b", f"{renamed}_new", text)
        file.write_text(text, "utf-8")
    return str(copy)


def refusal(rules):
    with pytest.raises(righting.InputError) as error:
        righting.load_rules(rules)
    return str(error.value)


def titles(book):
    return [sheet.title for sheet in book.presentation.worksheets]


def test_the_schema_lists_the_measurements_that_the_geometry_offers():
    schema = json.loads((ROOT / "rules/rule.schema.json").read_text("utf-8"))
    assert sorted(schema["$defs"]["measurement"]["enum"]) == sorted(MEASURES)


@pytest.mark.slow
@pytest.mark.parametrize("rules", catalogue.shipped())
def test_a_shipped_set_names_only_what_it_has(rules):
    book = load(rules)
    assert book.sources.notes == ()
    assert book.hull.measured
    assert book.presentation.curves


def test_a_change_that_leaves_them_alone_does_not_read_them_again(tmp_path):
    base = load(PART_2)
    for book in (with_coefficients(base, {"STIX_R.A": 33}), load(draft(tmp_path, "coefficients: {STIX_R.A: 33}"))):
        assert book.hull is base.hull
        assert book.advice is base.advice
        assert book.presentation is base.presentation


def test_a_draft_changes_a_worksheet_and_stays_firm(tmp_path):
    rules = draft(tmp_path, 'presentation: {worksheets: {"7": {title: STIX}, "8": remove}}')
    assert titles(load(rules))[5:8] == ["Righting energy and vanishing angle", "STIX", "Wind stiffness"]
    assert righting.assess(TYPED_SLOOP, rules).provisional == ()


@pytest.mark.slow
def test_a_change_to_the_hull_is_followed_and_makes_verdicts_provisional(tmp_path, barge):
    result = righting.assess(barge, draft(tmp_path, "hull: {measured: {F_M: remove}}"))
    assert result.value("T_C", "minimum_operating") == pytest.approx(0.5)
    assert result.value("F_M", "minimum_operating") is None
    assert ("hull", "user") in [(one.clause, one.evidence) for one in result.provisional]


def test_restating_the_hull_changes_nothing(tmp_path):
    assert righting.assess(TYPED_SLOOP, draft(tmp_path, "hull: {mass: m}")).provisional == ()


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("advice: {empty_mass: {input: m_ECC}}", r"advice: .* no input that is a number called m_ECC\. Did you mean"),
        ("advice: {concessions: {groups: [claim]}}", "no group of a boat file called claim"),
        ("hull: {mass: gz_curve}", "no number for the whole boat called gz_curve"),
        ("hull: {measured: {L_WLL: waterline_length}}", "no key of a boat file called L_WLL"),
        ("hull: {measured: {L_WL: length}}", r'hull\.measured\.L_WL: found "length"\. Use one of'),
        ("hull: {measured: {GM_T: {in: [light]}}}", "no loading condition called light"),
        ("hull: {measured: {openings.phi_D: {all_of: holes}}}", "no list called holes"),
        ("hull: {densty: m}", "unknown key densty. Did you mean density"),
        ("hull: 3", "hull: it has no keys"),
        ("presentation: {omitted: {add: STIXX}}", "no symbol called STIXX"),
        ("presentation: {curves: {1: {lines: {Twice: 2 * GZZ}}}}", "presentation: unknown symbol GZZ"),
        ("presentation: {curves: {1: {lines: {GZ: remove}}}}", "it is empty"),
    ],
)
def test_a_fault_in_a_sets_own_files_is_refused_with_its_line(tmp_path, line, message):
    assert re.search(rf"draft\.yaml:4: .*{message}", refusal(draft(tmp_path, line)))


@pytest.mark.parametrize(
    ("feed", "message"),
    [
        ("L_WL: waterplane_second_moment", "does not fit the unit"),
        ("L_WL: righting_curve", "another type of value"),
        ("L_WL: height_of_points", "Name their list"),
        ("L_WL: {measure: waterline_length, all_of: openings}", "Take out `all_of`"),
    ],
)
def test_a_measurement_that_cannot_give_its_key_is_refused(tmp_path, barge, feed, message):
    with pytest.raises(righting.InputError, match=rf"draft\.yaml:4: hull\.measured\.L_WL: .*{message}"):
        righting.assess(barge, draft(tmp_path, f"hull: {{measured: {{{feed}}}}}"))


@pytest.mark.slow
def test_an_inherited_name_that_a_draft_removes_is_passed_over_with_a_note(tmp_path):
    rules = draft(tmp_path, 'rules: {"6.4": remove}')
    (note,) = (note for note in righting.assess(TYPED_SLOOP, rules).notes if "draft.yaml" in note)
    assert "Reports are laid out without E_GZ and E_GZ_R" in note
    assert load(rules).presentation.worksheets[5].figures == ("m", "A_GZ", "phi_V_R", "phi_V")


@pytest.mark.slow
def test_a_copy_under_a_new_id_keeps_its_worksheets(tmp_path):
    assert titles(load(copy_of(tmp_path))) == titles(load(PART_2))


@pytest.mark.slow
def test_renaming_the_empty_mass_in_a_copy_is_refused_where_advice_names_it(tmp_path):
    assert re.search(r"advice\.yaml:\d+: advice: .* called m_EC\.", refusal(copy_of(tmp_path, renamed="m_EC")))


@pytest.mark.slow
def test_renaming_it_in_a_folder_without_advice_gives_a_note(tmp_path):
    (note,) = load(copy_of(tmp_path, without=COMPANION_FILES, renamed="m_EC")).sources.notes
    assert "Advice and its warnings go without m_EC" in note


@pytest.mark.slow
@pytest.mark.parametrize("keeps_its_id", [True, False])
@pytest.mark.parametrize("rules", catalogue.shipped())
def test_a_folder_without_them_adopts_those_of_its_original(tmp_path, rules, keeps_its_id):
    original = load(rules)
    book = load(copy_of(tmp_path, rules, rules if keeps_its_id else "mine", without=COMPANION_FILES))
    assert set(original.hull.measured) <= set(book.hull.measured)
    assert book.advice == original.advice
    assert book.presentation == original.presentation
    assert book.sources.notes == ()
    assert "hull" not in [alteration.clause for alteration in book.sources.alterations]


@pytest.mark.slow
def test_a_folder_without_them_measures_a_mesh(tmp_path, barge):
    result = righting.assess(barge, copy_of(tmp_path, without=COMPANION_FILES))
    assert result.value("F_M", "minimum_operating") == pytest.approx(1.5)


@pytest.mark.slow
def test_a_small_set_of_its_own_adopts_the_measurements_but_no_worksheets(tmp_path):
    (tmp_path / "own.yaml").write_text(
        textwrap.dedent("""
        format: 1
        id: own
        rules:
          "1":
            title: Figures of both parts of the standard
            inputs:
              T_C: {meaning: Draught of the canoe body, unit: m, range: [0, 9]}
              A_LV: {meaning: Windage area, unit: m^2, range: [0, 900]}
        """)
    )
    book = load(str(tmp_path / "own.yaml"))
    assert {feed.key: feed.measure for feed in book.hull.measured} == {"T_C": "canoe_draught", "A_LV": "windage_area"}
    assert titles(book) == []
    assert book.sources.notes == ()


@pytest.mark.parametrize(
    ("manifest", "file", "message"),
    [
        ("", "hull: {mass: m}\ndensity: water_density", r"hull\.yaml:2: density: .*indent it"),
        ("hull: {mass: m}", "hull: {mass: m}", r"hull\.yaml:1: hull: it is also given at .*ruleset\.yaml:4"),
    ],
)
def test_a_file_of_its_own_holds_just_that_key_and_only_once(tmp_path, manifest, file, message):
    draft(tmp_path, manifest, name="ruleset")
    (tmp_path / "hull.yaml").write_text(file)
    assert re.search(message, refusal(tmp_path))

"""What the report of an assessment says, whatever its format."""

import math
import re
import shutil
import textwrap
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest
from boats import EXAMPLES, GONE, ROOT, TYPED_SLOOP, changed, example, saved

import righting
from righting._api.assessment import findings_of
from righting._language.mechanisms import limits
from righting._output.document import Drawing, Section, anchors_of
from righting._output.maths import Box
from righting._output.pages.report import advice
from righting._output.pages.report import document as assessment_report
from righting._output.renderers import as_markdown
from righting._ruleset.loading import load

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def quickly(monkeypatch):
    """Without the solving, which takes most of the time."""
    monkeypatch.setattr(advice, "firmness_record", lambda assessment: None)
    monkeypatch.setattr(advice, "why_not_record", lambda assessment, category: None)


def document(boat, rules=None, **flags):
    return assessment_report.document_of(findings_of(righting.assess(boat, rules, **flags)))


def text(boat, rules=None, **flags):
    """The words of the Markdown, without its markup."""
    markdown = as_markdown.render(document(boat, rules, **flags))
    return re.sub(r"<a id[^>]*></a>|\]\(#[^)]*\)|(?<!\\)\[|\\|`|\*\*(?![\d(]*\.?\d*[)`])", "", markdown).replace(
        "\xa0", " "
    )


def first_page(*arguments, **flags):
    return text(*arguments, **flags).split("\n## ")[0]


def found(part, kind):
    if isinstance(part, kind):
        yield part
    for inner in part if isinstance(part, list | tuple) else getattr(part, "__dict__", {}).values():
        yield from found(inner, kind)


@pytest.mark.slow
def test_the_first_page_says_what_governs_and_what_is_declared(quickly):
    page = first_page(changed(TYPED_SLOOP, {"conditions.loaded_arrival.phi_V": 113.12}))
    # 6.5.1 asks for more than 130 - 9000 / 500 = 112 deg.
    assert "> Category A" in page
    assert "6.5.1 Angle of vanishing stability, loaded arrival: phi_V > phi_V_R 113.12 > 112], by 1.0 %" in page
    assert "Seacocks (6.2.1.3)" in page


@pytest.mark.slow
def test_a_missing_input_is_named_and_no_category_is_claimed(quickly):
    whole = text(changed(TYPED_SLOOP, {"conditions.loaded_arrival.GZ_90": GONE}))
    assert "> No category is proved" in whole
    assert "| Missing | “Righting lever at 90 deg of heel” GZ_90 (loaded arrival) |" in whole
    assert "conditions.loaded_arrival.GZ_90" in whole.split("Keys that could still improve the verdict")[1]
    assert "Stability index (loaded arrival) | unknown | > 32 |" in whole
    assert "6.6.9 Stability index +" not in whole
    assert "Owner's manual\n" not in whole


@pytest.mark.slow
def test_why_not_gives_the_shortfall_and_what_would_pass():
    whole = text(changed(TYPED_SLOOP, {"conditions.loaded_arrival.phi_V": 110}))
    assert "| What blocks A | 6.5.1 Angle of vanishing stability, loaded arrival: 110" in whole
    assert re.search(r"\| 110 \| > 112 \| −2 \| “Angle [^|]*” phi_V0? \(loaded arrival\) at least 112\.\d", whole)
    assert "## How firm B is" in whole and "held fixed" in whole


@pytest.mark.slow
def test_a_category_that_the_tolerance_on_mass_can_undo_is_flagged_first():
    boat = changed(TYPED_SLOOP, {"m_EC": 7000, "mass_tolerance": 5, "conditions.loaded_arrival.phi_V": 112.1})
    assert "Warning, clause 5.4" in first_page(boat)


@pytest.mark.slow
def test_settings_and_claims_are_on_the_first_page(quickly):
    boat = changed(TYPED_SLOOP, {"claims.curve_allows_for_recesses": True})
    page = first_page(boat, settings={"STIX_R.A": 30})
    assert "Category A (provisional)" in page and "STIX_R.A = 30" in page
    assert "| Claimed | “The curves allow in full for the flooding of recesses" in page


def test_a_boat_out_of_scope_gets_the_clause_and_no_options():
    whole = text(changed(TYPED_SLOOP, {"L_H": 25}))
    assert "Outside the scope" in whole and "25 <= 24" in whole
    assert "## Options" not in whole


@pytest.mark.slow
def test_a_limit_that_bites_is_shown(quickly):
    # FDF is 115 / 90 before its limit of 1.25.
    assert "= 115 / 90 = 1.2778\n\nlowered to its upper limit: FDF = 1.25" in text(TYPED_SLOOP)


@pytest.mark.slow
def test_a_new_rule_needs_no_template(quickly, tmp_path):
    (tmp_path / "draft.yaml").write_text(
        """
format: 1
id: draft
extends: iso12217-2:2015
rules:
  "6.12":
    title: Slenderness
    quantities: {R_S: {meaning: Length over beam, formula: L_H / B_H}}
    requirements: {slender: {title: Slender enough, check: R_S > 3}}
  "6.1": {options: {"1": {requires: {add: slender}}}}
"""
    )
    whole = text(TYPED_SLOOP, tmp_path / "draft.yaml")
    assert "R_S = L_H / B_H = 12 / 3.8 = 3.1579" in whole
    assert "Length over beam | R_S | 3.1579" in whole.split("Other figures and checks")[1]
    assert "Worksheet 7: Stability index" in whole


@pytest.mark.parametrize("kind", ["sloop", "catamaran", "dayboat", "motor"])
@pytest.mark.slow
def test_each_symbol_that_is_known_links_to_its_working_or_its_input(quickly, kind):
    assessment = findings_of(righting.assess(EXAMPLES / kind / "boat.yaml"))
    report = assessment_report.document_of(assessment)
    targets = {box.target for box in found(report, Box) if box.target.startswith("value")}
    dead = [tuple(target.split("\n")[1:]) for target in targets - set(anchors_of(report))]
    run = assessment.run
    assert len(targets) > 10
    assert [slot for slot in dead if assessment.trace.step(slot).how not in ("missing", "default")] == []
    assert run.inputs.origins.keys().isdisjoint(dead)


def drawings(report):
    return {str(drawing.caption): drawing for drawing in found(report, Drawing)}


@pytest.mark.slow
def test_the_plots_of_a_sloop(quickly):
    plots = drawings(document(example("sloop")))
    levers = plots["Righting levers, loaded arrival"].description
    assert all(mark in levers for mark in ("phi_D 71°", "phi_DA 115°", "phi_DH 109°", "phi_V 121.", "A_GZ"))
    assert sum(caption.startswith("Factors of STIX") for caption in plots) == 2
    assert "Margins" in plots


@pytest.mark.slow
def test_the_wind_stiffness_plot_has_the_heeling_curve(quickly):
    curve = {"points": {angle: 0.9 * math.sin(math.radians(2 * angle)) for angle in range(0, 91, 10)}}
    one_crew = {"m": 8000, "gz_curve": curve}
    declared = {"declarations.manual_gives_reefing_speed": True, "declarations.safety_signs_displayed": True}
    boat = changed(TYPED_SLOOP, {"conditions.one_crew": one_crew, "A_S_std": 70, "h_CE_std": 6.5, **declared})
    boat = changed(boat, {"fully_enclosed": False, "declarations.water_detectable_from_helm": True})
    assert "Righting, with crew; Wind; Heel " in drawings(document(boat))["Wind stiffness"].description


@pytest.mark.slow
def test_a_motor_boat_has_both_areas_and_the_caveat(quickly):
    boat = EXAMPLES / "motor" / "boat.yaml"
    rolling = [d for caption, d in drawings(document(boat)).items() if caption.startswith("Wind and waves")]
    assert rolling and all("A_1" in plot.description and "A_2" in plot.description for plot in rolling)
    assert load("iso12217-1:2015").sources.caveat in first_page(boat)


@pytest.mark.slow
def test_the_proposal_says_that_it_is_no_standard(quickly):
    assert "A proposal, never a standard" in first_page(example("sloop"), "oossanen:proposal")


@pytest.mark.parametrize(("distance", "height", "capitals"), [(0.6, 20, 2.4), (1.8, 30, 7.2), (3, 50, 12)])
@pytest.mark.slow
def test_signs_are_drawn_to_table_10(quickly, distance, height, capitals):
    report = document(changed(example("catamaran"), {"viewing_distance": distance}))
    signs = [drawing for drawing in found(report, Drawing) if drawing.true_size]
    assert len(signs) == 2 and "Owner's manual" in [section.title for section in found(report, Section)]
    for sign in signs:
        root = ElementTree.fromstring(sign.svg)
        assert root.get("width") == root.get("viewBox").split()[2] + "mm"
        assert float(root.get("viewBox").split()[2]) <= 176
        triangle = root.find(f"{SVG}polygon")
        heights = [float(point.split(",")[1]) for point in triangle.get("points").split()]
        assert max(heights) - min(heights) + float(triangle.get("stroke-width")) == pytest.approx(height, abs=0.02)
        # Arial's capitals are 0.716 of its size.
        assert capitals <= 0.716 * float(root.find(f"{SVG}text").get("font-size")) <= 1.1 * capitals


@pytest.mark.slow
def test_no_word_of_a_sign_is_broken(quickly):
    boat = changed(example("motor"), {"restricted_areas": [{"name": "wheelhouse top", "persons": 0}]})
    (sign,) = [drawing for drawing in found(document(boat), Drawing) if drawing.true_size]
    lines = ["".join(line.itertext()) for line in ElementTree.fromstring(sign.svg).iter(f"{SVG}text")]
    assert " ".join(lines).split() == ["No", "access:", "wheelhouse", "top", "50", "mm"]


@pytest.mark.slow
def test_a_sign_with_another_symbol_gets_no_triangle(quickly):
    boat = changed(example("motor"), {"restricted_areas": [{"name": "roof", "persons": 0}]})
    (sign,) = [drawing for drawing in found(document(boat), Drawing) if drawing.true_size]
    assert "No access: roof" in sign.description and "polygon" not in sign.svg


def draft(folder, rules):
    (folder / "draft.yaml").write_text(f"format: 1\nid: draft\nextends: iso12217-2:2015\n{textwrap.dedent(rules)}")
    return folder / "draft.yaml"


def with_requirement(folder, definition):
    """A draft whose options 1 and 2 also ask that X be positive."""
    return draft(
        folder,
        f"""
        rules:
          "6.12":
            title: Trial
            quantities: {{X: {{meaning: Trial figure, {definition}}}}}
            requirements: {{trial: {{title: Trial, check: X > 0}}}}
          "6.1": {{options: {{"1": {{requires: {{add: trial}}}}, "2": {{requires: {{add: trial}}}}}}}}
        """,
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes", [{}, {"phi_D": 38}, {"conditions.loaded_arrival.phi_V": 110}, {"phi_D": 39.9, "phi_V": 96}]
)
def test_a_report_and_a_fleet_name_the_same_checks(quickly, tmp_path, changes):
    boat = saved(changed(TYPED_SLOOP, changes), tmp_path)
    (row,) = righting.fleet(tmp_path).to_json()["boats"]
    page = first_page(boat)
    clause, margin = re.search(r"\| Closest margin \| (\S+) .* by (\S+) % \|", page).groups()
    assert clause == row["governing_clause"]
    assert float(margin) == pytest.approx(100 * row["governing_margin"], abs=0.05)
    assert re.findall(r"\| What blocks \w \| (\S+) ", page) == list(filter(None, [row["blocking_clause"]]))


@pytest.mark.slow
def test_facts_that_disagree_are_on_the_first_page_and_in_the_working(quickly, tmp_path):
    boat = saved(changed(TYPED_SLOOP, {"phi_D": 74, "phi_DH": 28}), tmp_path)
    whole = text(boat)
    banner = whole.split("| Missing |")[0].split("> Facts that disagree")[1]
    assert "phi_D is 74 deg" in banner and "28 deg" in banner
    assert "as stated: phi_D = 74 deg\n\ncorrected, since another fact disagrees: phi_D = phi_DH = 28 deg" in whole
    assert str(tmp_path) not in whole


FAR_IS_UNKNOWN = "it is not known whether the distance from which the signs will be read is more than 1 m"


@pytest.mark.slow
def test_the_working_names_a_case_that_has_a_rival(quickly, tmp_path):
    rules = with_requirement(tmp_path, "first_of: [{when: viewing_distance > 1, then: 1}, {when: L_H > 6, then: 2}]")
    assert f"X = unknown; case holds, but another may too, as {FAR_IS_UNKNOWN}, and L_H > 6" in text(TYPED_SLOOP, rules)


@pytest.mark.slow
def test_the_working_names_the_methods_that_are_passed_over(quickly, tmp_path):
    methods = [
        "{method: short, only_if: L_H < 6, then: 5}",
        "{method: far, only_if: viewing_distance > 1, then: 4}",
        "{method: plain, then: 3}",
    ]
    whole = text(TYPED_SLOOP, with_requirement(tmp_path, f"greatest_of: [{', '.join(methods)}]"))
    assert "method not valid: short, as L_H >= 6" in whole
    assert f"method not known to be valid: far, as {FAR_IS_UNKNOWN}" in whole
    assert "X = 3; method plain" in whole


@pytest.mark.slow
def test_the_working_shows_an_act_that_it_has_never_heard_of(quickly, monkeypatch):
    monkeypatch.setattr(limits, "Act", SimpleNamespace(RAISED="lifted", LOWERED="trimmed by a new mechanism"))
    assert "= 115 / 90 = 1.2778\n\ntrimmed by a new mechanism: FDF = 1.25" in text(TYPED_SLOOP)


def sign_heights(report):
    """That of each warning triangle."""
    heights = []
    for sign in (drawing for drawing in found(report, Drawing) if drawing.true_size):
        triangle = ElementTree.fromstring(sign.svg).find(f"{SVG}polygon")
        levels = [float(point.split(",")[1]) for point in triangle.get("points").split()]
        heights.append(round(max(levels) - min(levels) + float(triangle.get("stroke-width"))))
    return heights


@pytest.mark.slow
def test_a_draft_names_the_size_of_its_signs_in_any_words(quickly, tmp_path):
    rules = """
        rules:
          "8":
            coefficients: {hauteur: {meaning: Hauteur, unit: mm, value: 35}}
            notices:
              multihull_capsize_sign: {details: {hauteur: "{hauteur}"}}
        presentation: {signs: {height: hauteur}}
        """
    assert sign_heights(document(example("catamaran"), draft(tmp_path, rules))) == [35]


def test_the_size_of_a_sign_must_be_in_millimetres(tmp_path):
    with pytest.raises(righting.InputError, match="no length in mm called L_H"):
        righting.load_rules(draft(tmp_path, "presentation: {signs: {height: L_H}}"))


@pytest.mark.slow
def test_a_copy_of_the_rules_without_a_presentation_still_draws_its_signs(quickly, tmp_path):
    copy = tmp_path / "copy"
    own_files = shutil.ignore_patterns("presentation.yaml", "hull.yaml", "advice.yaml")
    shutil.copytree(ROOT / "rules" / "iso12217-2" / "2015", copy, ignore=own_files)
    boat = changed(example("catamaran"), {"viewing_distance": 1.8})
    assert sign_heights(document(boat, copy / "ruleset.yaml")) == [30, 30]

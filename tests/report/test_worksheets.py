"""The lines of the standard's worksheets, and the report's freedom from our own names."""

import math
import re

import openpyxl
import pytest
import yaml
from boats import EXAMPLES, GONE, TYPED_SLOOP, changed

import righting
from righting._analysis.contents import coverage_of
from righting._api.assessment import findings_of
from righting._cli import main
from righting._output.document import Section, Table, plain
from righting._output.pages.report.document import document_of
from righting._ruleset.loading import load
from righting._ruleset.worksheet_reading import formula_of_line, formulas_in, symbols_named_in

SLOOP = EXAMPLES / "sloop" / "boat.yaml"
DAYBOAT = EXAMPLES / "dayboat" / "boat.yaml"
FACTORS = ["FDS", "FIR", "FKR", "FDL", "FBD", "FWM"]

pytestmark = pytest.mark.slow


def sheets_of(assessment):
    """For each worksheet by its number, the rows of its tables as text."""
    document = document_of(findings_of(assessment), working=False)
    (worksheets,) = (block for block in document.blocks if isinstance(block, Section) and block.anchor == "worksheets")
    return {
        plain(sheet.title).split(":")[0].removeprefix("Worksheet "): [
            [plain(cell).replace("\xa0", " ") for cell in row]
            for table in sheet.blocks
            if isinstance(table, Table)
            for row in table.rows
        ]
        for sheet in worksheets.blocks
    }


def row(rows, start, column=0):
    return next(cells for cells in rows if cells[column].startswith(start))


def draft(tmp_path, text):
    path = tmp_path / "draft.yaml"
    path.write_text(f"format: 1\nid: draft\nextends: iso12217-2:2015\n{text}\n")
    return path


@pytest.fixture(scope="module")
def sloop():
    return sheets_of(righting.assess(SLOOP))


@pytest.fixture(scope="module")
def dayboat():
    return sheets_of(righting.assess(DAYBOAT))


@pytest.mark.parametrize("rules", ["iso12217-2:2015", "iso12217-2:2013", "iso12217-1:2015"])
def test_the_rules_can_answer_every_shipped_line(rules):
    book = load(rules)
    for part in (part for sheet in book.presentation.worksheets for part in sheet.parts):
        assert set(symbols_named_in(part)) <= set(book.symbols)
        for formula, within in formulas_in(part, book.declared):
            assert formula_of_line(book.declared, formula, within)


def test_the_factors_stand_as_calculated_and_as_limited_and_then_their_product(sloop):
    labels = [cells[0].split(" (")[0] for cells in sloop["7"] if " as " in cells[0]]
    assert labels == [f"{name} as {stage}" for name in [*FACTORS, "FDF"] for stage in ("calculated", "limited")]
    finals = [float(row(sloop["7"], f"{name} as limited")[2]) for name in FACTORS] + [112 / 90]
    assert float(row(sloop["7"], "Product")[2]) == pytest.approx(math.prod(finals), rel=1e-3)


def test_a_limit_that_bites_follows_a_setting_and_so_does_the_category(tmp_path):
    rules = draft(
        tmp_path,
        'rules: {"6.6.8": {quantities: {FDF_1: {at_most: 1.1}}}}\ncoefficients: {STIX_R.A: 37}',
    )
    sheet = sheets_of(righting.assess(SLOOP, rules))["7"]
    assert row(sheet, "FDF as calculated")[2:4] == ["1.2444", "1.2111"]  # 112 / 90 and 109 / 90
    assert row(sheet, "FDF as limited")[:4] == ["FDF as limited (at least 0.5, at most 1.1)", "FDF_1", "1.1", "1.1"]
    # 39.8 and 38.4 fall by the root of 1.1 over the factor, to 37.4 and 36.6.
    assert row(sheet, "Category that STIX allows")[2:4] == ["A", "B"]
    assert row(sheet, "Category that STIX allows in every")[2] == "B"


def test_a_limit_within_a_rule_is_shown(sloop):
    assert float(row(sloop["3"], "Greatest combined area")[2]) == pytest.approx(50 * 11.4**2)


def test_the_summary_has_the_worst_check_and_marks_what_the_option_does_not_ask(sloop):
    assert row(sloop["16"], "Downflooding angle", 1)[2:] == ["> 40", "71", "deg", "pass"]
    assert row(sloop["16"], "Knockdown", 1)[-1] == "not applicable"
    assert row(sloop["16"], "Design category given")[2] == "Category A"


def test_the_summary_of_a_failed_route_shows_the_failure(tmp_path):
    rules = draft(tmp_path, "coefficients: {STIX_R.A: 39}")
    summary = sheets_of(righting.assess(SLOOP, rules, category="A"))["16"]
    assert row(summary, "Stability index", 1)[-1] == "fail"
    assert row(summary, "Angle of vanishing", 1)[-1] == "pass"
    assert row(summary, "Design category given")[2] == "Category B (provisional)"


def test_a_line_that_a_draft_adds_is_checked_when_it_is_loaded(tmp_path):
    rules = draft(tmp_path, 'presentation: {worksheets: {"7": {parts: {add: [{lines: [STIKS]}]}}}}')
    with pytest.raises(righting.InputError, match=r"draft\.yaml:4.*STIKS"):
        righting.assess(SLOOP, rules)


@pytest.mark.parametrize(("kind", "summary"), [("motor", "12"), ("dayboat", "16"), ("catamaran", "16")])
def test_only_the_list_of_inputs_has_our_own_names(tmp_path, kind, summary):
    path = tmp_path / "report.md"
    assert main(["assess", str(EXAMPLES / kind / "boat.yaml"), "--report", str(path), "--no-working"]) == 0
    text = re.sub(r"\]\(#[^)]*\)|<a [^>]*>|\\", "", path.read_text("utf-8"))
    report, inputs = text.split("## </a>Inputs")
    assert f"Worksheet {summary}: Summary" in report
    assert "Working" not in report
    assert re.findall(r"\b(?!phi|theta)[a-z]{3,}_\w+|[A-Za-z]_(?!max)[a-z]{3}\w*|conditions\.\w+", report) == []
    assert "crew_limit" in inputs


def test_leaving_off_the_working_needs_a_report(capsys):
    assert main(["assess", str(SLOOP), "--no-working"]) == 2
    assert "--report" in capsys.readouterr().err


def test_a_workbook_has_the_lines_on_a_sheet_of_their_own(tmp_path):
    righting.report(righting.assess(SLOOP), tmp_path / "report.xlsx", working=False)
    book = openpyxl.load_workbook(tmp_path / "report.xlsx")
    rows = {cells[0]: cells[2] for cells in book["Worksheets line by line"].iter_rows(values_only=True)}
    assert rows["FDF as calculated"] == pytest.approx(112 / 90, rel=1e-14)
    assert "Working" not in book.sheetnames


def test_a_stated_figure_that_stands_in_is_marked():
    boat = changed(TYPED_SLOOP, {"conditions.loaded_arrival.GZ_90": GONE, "stated": {"loaded_arrival": {"STIX": 33.4}}})
    assert row(sheets_of(righting.assess(boat))["7"], "Stability index")[3] == "33.4 (stated)"


def test_a_note_on_a_stated_figure_names_it_by_its_symbol(tmp_path):
    boat = changed(TYPED_SLOOP, {"stated": {"loaded_arrival": {"FKR": 0.6}}})
    righting.report(righting.assess(boat), tmp_path / "report.md", working=False)
    assert "`FKR` (loaded arrival): it is stated as 0.6" in (tmp_path / "report.md").read_text("utf-8")


def test_the_working_is_an_appendix_whose_fractional_powers_are_bracketed(tmp_path):
    righting.report(righting.assess(TYPED_SLOOP), tmp_path / "report.md")
    report, appendix = (tmp_path / "report.md").read_text("utf-8").split("Working (appendix)")
    assert "Worksheet 16" in report
    assert "m_LDC^(2/3)" in appendix


def test_the_advice_on_the_screen_gives_the_key_and_its_meaning():
    explanation = righting.explain(righting.assess(DAYBOAT), "C", brief=True)
    text = " ".join(str(explanation).split())
    assert "wind_stiffness_test.T may fall" in text
    assert "T is “Tension in the line”" in text
    assert all("“" not in leeway["text"] for leeway in explanation.to_json()["advice"]["firmness"]["leeways"])


def test_only_a_boat_with_a_reefed_plan_has_a_column_for_it(dayboat):
    assert row(dayboat["9"], "Tension")[2:-2] == ["88"]
    reefed = changed(yaml.safe_load(DAYBOAT.read_text("utf-8")), {"A_S_reefed": 13})
    assert row(sheets_of(righting.assess(reefed))["9"], "Profile area")[2:-2] == ["18.5", "13"]


def test_foam_shows_only_its_volume_and_the_pressure_checks_differ_in_name(dayboat):
    assert row(dayboat["10"], "foam")[2:4] == ["0.7", "m³"]
    assert row(dayboat["10"], "Pressure test (bow tank, basic", 1)[2] == "2.5"
    assert row(dayboat["10"], "Drop in the pressure test", 1)[2] == "0.4"


def test_a_method_is_not_used_only_where_another_meets_the_requirement(monkeypatch):
    monkeypatch.chdir(EXAMPLES / "motor")
    motor = yaml.safe_load((EXAMPLES / "motor" / "boat.yaml").read_text("utf-8"))
    sheets = sheets_of(righting.assess(motor))
    assert row(sheets["3"], "Basic height")[2] == "not used"
    assert row(sheets["8"], "Margin required")[2] == "not used"
    assert not any("unknown" in cells for cells in sheets["3"] + sheets["8"])
    del motor["recesses"][0]["b"]
    assert row(sheets_of(righting.assess(motor))["8"], "Margin required")[2] == "unknown"


def test_diagonal_stability_says_that_its_unit_is_not_that_of_the_annex():
    sheet = sheets_of(righting.assess(EXAMPLES / "catamaran" / "boat.yaml"))["14"]
    assert "kg·m" in row(sheet, "These moments are in N·m")[0]


def test_a_renumbered_rule_keeps_its_worksheet_and_its_place_in_the_outline(tmp_path):
    rules = draft(tmp_path, 'rules: {"6.8": {clause: "6.18"}}')
    sheet = sheets_of(righting.assess(DAYBOAT, rules))["9"]
    assert row(sheet, "Category that wind stiffness allows")[-1] == "6.18"
    assert row(sheet, "Wind stiffness (test)", 1)[0] == "6.18.4.1"
    before = [one.title for one in coverage_of(load("iso12217-2:2015")) if one.clause.startswith("6.8.4")]
    after = [one.title for one in coverage_of(load(str(rules))) if one.clause.startswith("6.18.4")]
    assert after == before != []

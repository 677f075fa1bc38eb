"""The comparison as a paper: the redline, the boats that move, and what the fleet does not show."""

import zipfile
from pathlib import Path

import pytest
from lxml import etree

import righting

EXAMPLES = Path(__file__).parents[2] / "examples"
SLOOP = EXAMPLES / "sloop" / "boat.yaml"
OLD, NEW = "iso12217-2:2013", "iso12217-2:2015"
NAMES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}
pytestmark = pytest.mark.slow


def draft(folder, rules):
    path = folder / "draft.yaml"
    path.write_text(f"format: 1\nid: draft\nextends: {NEW}\nrules: {rules}\n", "utf-8")
    return path


def idle_clauses(comparison):
    return [change["clause"] for change in comparison.to_json()["not_exercised"]]


def test_word_has_tracked_equations_the_reason_and_the_cover(tmp_path):
    rules = '{"6.6.2": {quantities: {FDS: {formula: A_GZ / (16.5 * sqrt(L_H)), source: "Rounder <b>"}}}}'
    comparison = righting.diff(NEW, draft(tmp_path, rules))
    comparison.report(tmp_path / "paper.docx", title="Proposal", author="The editor", number="N 7", decimal_comma=True)
    page = etree.fromstring(zipfile.ZipFile(tmp_path / "paper.docx").read("word/document.xml"))

    def texts(path):
        return page.xpath(path, namespaces=NAMES)

    assert "15,81" in texts("//w:del/m:oMath//m:den//m:t/text()")
    assert "16,5" in texts("//w:ins/m:oMath//m:den//m:t/text()")
    assert set(texts("//w:ins/@w:author")) == {"The editor"}
    assert {"Proposal", "N 7", "6.6.2", "Rounder <b>", "6.6.2 Dynamic stability factor (FDS)"} <= set(
        texts("//w:t/text()")
    )


def test_a_fleet_without_recesses_or_multihulls_exercises_only_the_stability_index():
    comparison = righting.diff(OLD, NEW, EXAMPLES / "fleet" / "synthetic.csv")
    assert idle_clauses(comparison) == ["6.3.1", "6.3.2.3", "6.3.2.4", "H.3.2"]
    assert "synthetic.csv" in str(comparison)


def test_the_mixed_fleet_exercises_every_change():
    comparison = righting.diff(OLD, NEW, EXAMPLES / "fleet" / "mixed.csv")
    assert (len(comparison.changes), idle_clauses(comparison), comparison.problems) == (5, [], ())


def test_a_limit_that_no_boat_reaches_is_not_exercised_by_another_change_to_the_same_check():
    comparison = righting.diff(NEW, NEW, SLOOP, settings={"FDS.at_most": 1.4, "STIX_R.A": 33})
    assert idle_clauses(comparison) == ["6.6.2"]


def test_a_boat_that_moves_is_shown_with_its_limits_and_plotted(tmp_path):
    comparison = righting.diff(NEW, NEW, [SLOOP, SLOOP], settings={"STIX_R.A": 45})
    row = str(comparison).partition("What kind of boat moves")[2].partition("Example sloop")[2].splitlines()[0]
    assert row.split()[-2:] == ["32", "45"]
    comparison.report(tmp_path / "paper.html")
    assert "limit, old; limit, new" in (tmp_path / "paper.html").read_text("utf-8")


def test_a_sweep_is_the_headline():
    text = str(righting.diff(NEW, NEW, SLOOP, sweep=("STIX_R.A", 30, 45), steps=2))
    assert text.startswith("STIX_R.A from 30 to 45 changes the category of 1 of 1 boat\n")


def test_the_caveat_on_the_coefficients_goes_once_all_are_typed():
    typed = {"recess_sma_coefficient": 240, "recess_dimension_coefficient": 260}
    assert "Three coefficients" in righting.diff(NEW, OLD, settings=typed).to_json()["new"]["caveat"]
    caveat = righting.diff(NEW, OLD, settings=typed | {"trimmed_moment_coefficient": 0.17}).to_json()["new"]["caveat"]
    assert "coefficients" not in caveat
    assert "3.5.5" in caveat


def test_an_option_that_loses_a_requirement_is_the_users(tmp_path):
    comparison = righting.diff(NEW, draft(tmp_path, '{"6.3.1": {requirements: {recess_size: remove}}}'))
    assert {change.new_evidence for change in comparison.changes if change.symbol.startswith("option")} == {"user"}

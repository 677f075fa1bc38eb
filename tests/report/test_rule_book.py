"""The rule book and its diagrams, read back as an editor would get them."""

import json
import re
import zipfile
from xml.etree import ElementTree

import pytest
from reading_reports import Page, pdf_pages

import righting

RULES = """
format: 1
id: small
title: A small <b>standard</b>
rules:
  "1":
    title: Particulars
    categories: {A: Ocean, B: Offshore}
    inputs:
      L_H: {meaning: Length of hull, unit: m, range: [1, 30]}
      B_H: {meaning: Beam of hull, unit: m, range: [1, 30]}
      decked: {meaning: The boat is decked, type: truth}
    quantities:
      B_most: {meaning: Greatest plausible beam, unit: m, formula: 0.77 * L_H}
    disagreements:
      too_wide: {about: B_H, when: B_H > B_most, then: unknown, text: "a beam of {B_H} is too wide", remedy: Mend it.}
  "10":
    title: Options
    options:
      "1": {title: by slenderness, categories: [A, B], requires: [slender]}
      "2": {title: by deck, categories: [B], requires: [has_deck]}
    requirements:
      has_deck: {title: Deck, all_of: [{clause: "2", check: decked}]}
  "2":
    title: Slenderness
    coefficients:
      S_R: {meaning: "Required slenderness, Table 7", by: category, values: {A: 3.25, B: 2.75}}
    quantities:
      S:
        meaning: Slenderness
        first_of:
          - {label: a), when: decked, then: L_H / B_H, equation: "4"}
          - {label: b), otherwise: 0.85 * L_H / B_H}
        at_most: 6.5
        reading: The <script>deck</script> must be whole.
    requirements:
      slender:
        title: Slender hull
        any_of: [{check: S > S_R}, {all_of: [{check: decked}, {check: L_H > 12.5}]}]
    examples:
      - {given: {L_H: 12, B_H: 3, decked: true}, expect: {S: 4}}
      - {at: {category: A}, expect: {S_R: 3.25}}
"""
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def small(tmp_path):
    path = tmp_path / "small.yaml"
    path.write_text(RULES)
    return path


def written(rules, path):
    righting.rule_book(path, rules)
    return path.read_text("utf-8")


def stand_in_order(text, *phrases):
    return re.search(".*".join(map(re.escape, phrases)), text, re.DOTALL)


@pytest.mark.slow
def test_the_clauses_come_in_order_and_the_cross_checks_after_them(small, tmp_path):
    book = written(small, tmp_path / "book.md")
    clauses, ours = book.split("Our cross-checks\n")
    assert stand_in_order(clauses, "1 Particulars", "2 Slenderness", "10 Options")
    for phrase in ("is too wide", "0.77"):
        assert phrase in ours and phrase not in clauses
    assert "Our cross-checks can overrule it" in clauses


def test_an_entry_has_its_cases_labels_limit_and_reading(small, tmp_path):
    book = written(small, tmp_path / "book.md")
    first_case = ("a)", "the boat is decked", "L_H / B_H", "(4)")
    assert stand_in_order(book, *first_case, "b)", "otherwise", "0.85 * L_H / B_H", "not more than `6.5`", "be whole")
    assert "| Category | A | B |" in book
    assert "| `3.25` | `2.75` |" in book


def test_requirements_within_requirements_are_indented(small, tmp_path):
    book = written(small, tmp_path / "book.md")
    either = r"least one of these is required:\s+- .*more than.*\s+"
    assert re.search(either + r"- all of these are required:\n\n  - .*decked.*\n\n  - .*12\.5", book)


def test_options_stand_side_by_side_and_a_clause_points_to_its_checks_elsewhere(small, tmp_path):
    book = written(small, tmp_path / "book.md")
    assert stand_in_order(book, "| Categories | A, B | B |", "(2) | yes | – |", "(10) | – | yes |")
    assert stand_in_order(book, "2 Slenderness", "See also: [Deck]", "10 Options")


@pytest.mark.slow
def test_users_text_stays_text(small, tmp_path):
    page = Page(written(small, tmp_path / "book.html"))
    assert not {"script", "b"} & set(page.tags)
    assert "<script>deck</script>" in page.text


def test_a_setting_is_named_first_and_a_stale_example_is_marked(small, tmp_path, command):
    path = tmp_path / "book.md"
    status, output, _ = command("rules", "book", small, "--set", "S_R.A=3.5", "--out", path, "--json")
    assert (status, json.loads(output)["file"]) == (0, str(path))
    assert stand_in_order(path.read_text("utf-8"), "S_R.A = 3.5", "1 Particulars", "= 3.25 ✗ now 3.5")


@pytest.mark.slow
def test_a_draft_opens_with_its_changes_and_keeps_the_outline_of_its_base(tmp_path):
    draft = tmp_path / "draft.yaml"
    draft.write_text(
        "{format: 1, id: draft, extends: 'oossanen:proposal',"
        " reworded: [{clause: '4', evidence: user, text: Masses are in tonnes.}],"
        " rules: {'99': {title: New, coefficients: {k_9: {meaning: New factor, value: 1.75}}}}}"
    )
    book = written(draft, tmp_path / "book.md")
    assert stand_in_order(
        book, "not a published standard", "Changed or added", "k_9", "in tonnes", "Coverage", "99 New"
    )


@pytest.mark.slow
@pytest.mark.parametrize("rules", ["iso12217-2:2013", "iso12217-1:2009", "oossanen:proposal"])
def test_every_symbol_of_a_shipped_set_has_its_place(rules, tmp_path):
    book = written(rules, tmp_path / "book.md")
    places = re.findall(r'<a id="(symbol-[^"]+)">', book)
    assert len(set(places)) == len(places) == len(righting.load_rules(rules)._book.symbols)


@pytest.mark.slow
def test_the_pdf_has_the_clauses(small, tmp_path):
    righting.rule_book(tmp_path / "book.pdf", small)
    text = " ".join(pdf_pages((tmp_path / "book.pdf").read_bytes()))
    assert stand_in_order(text, "2 Slenderness", "all of these", "Diagrams", "Our cross-checks")


@pytest.mark.slow
def test_the_word_file_has_equations_and_every_link_has_its_bookmark(small, tmp_path):
    righting.rule_book(tmp_path / "book.docx", small)
    with zipfile.ZipFile(tmp_path / "book.docx") as archive:
        body = archive.read("word/document.xml").decode()
    links = set(re.findall(r'w:anchor="([^"]+)"', body))
    assert links and links <= set(re.findall(r'<w:bookmarkStart [^>]*w:name="([^"]+)"', body))
    assert "<m:f>" in body


def test_the_graph_of_a_symbol_has_what_it_rests_on_and_what_uses_it(small, tmp_path):
    arrows = righting.rule_graph("S", tmp_path / "graph.svg", small)
    assert set(arrows) == {("L_H", "S"), ("B_H", "S"), ("decked", "S"), ("S", "slender")}
    assert "Beam of hull" in "".join(ElementTree.parse(tmp_path / "graph.svg").getroot().itertext()).replace(
        "\xa0", " "
    )


def test_a_cross_check_is_drawn_when_it_is_named(small, tmp_path):
    arrows = righting.rule_graph("too_wide", tmp_path / "graph.html", small)
    assert {("B_most", "disagreements too_wide"), ("L_H", "B_most")} <= set(arrows)


@pytest.mark.slow
@pytest.mark.parametrize("subject", ["STIX", "6", "L_H", "m_L"])
def test_each_diagram_fits_a_page(subject, tmp_path):
    righting.rule_graph(subject, tmp_path / "graph.html")
    sizes = re.findall(r'viewBox="0 0 ([\d.]+) ([\d.]+)"', (tmp_path / "graph.html").read_text("utf-8"))
    assert sizes
    # The room between the margins of A4, in pixels.
    assert all(float(width) < 660 and float(height) < 940 for width, height in sizes)


@pytest.mark.slow
def test_the_graph_of_stix_has_the_factors_of_formula_20(tmp_path, command):
    _, output, _ = command("rules", "graph", "STIX", "--out", tmp_path / "graph.svg", "--json")
    arrows = json.loads(output)["arrows"]
    factors = {arrow["from"] for arrow in arrows if arrow["to"] == "STIX"}
    assert factors == {"L_BS", "FDS", "FIR", "FKR", "FDL", "FBD", "FWM", "FDF"}
    assert {"from": "GZ_90", "to": "F_R"} in arrows


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["book", "--out", "book.xlsx"], "End the name in one of"),
        (["book", "--out", "book.svg"], "cannot be written as .svg"),
        (["graph", "STIKS", "--out", "graph.svg"], "STIX"),
        (["show", "Table 99"], "It holds Table 2, 3, 4, 5"),
    ],
)
def test_refusals(arguments, message, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, _, errors = command("rules", *arguments)
    assert (status, list(tmp_path.iterdir())) == (2, [])
    assert message in errors


@pytest.mark.parametrize(
    ("subject", "names"),
    [
        ("Table 5", {"vanishing_angle_base", "vanishing_angle_per_kg", "vanishing_angle_floor"}),
        ("table 6", {"STIX_R"}),
        ("formula 8", {"F_R"}),
        ("Formula (20)", {"STIX"}),
        ("eq. a.6", {"F_4"}),
    ],
)
def test_show_finds_tables_and_formulas(subject, names, command):
    _, output, _ = command("rules", "show", subject, "--json")
    assert {symbol["name"] for clause in json.loads(output)["clauses"] for symbol in clause["symbols"]} == names

import re
import shlex
import shutil
from html.parser import HTMLParser

import pytest
from boats import EXAMPLES, PART_2, ROOT, changed, saved
from drafting import OLD, SLOOP, draft, stix, table, with_area

import righting
from righting import diff
from righting._base.errors import Where
from righting._language.printer import to_text
from righting._output.pages.comparison.rules import parts_to_mark
from righting._reading.nodes import Text
from righting._ruleset.loading import load
from righting._ruleset.names import Scope

DOCS = ROOT / "spec_docs"
NAME = "=1+1 <script>alert(1)</script> #panic() *b* | x"
BOATS = "examples/fleet/mixed.csv"
GENERATE = f"righting diff {OLD} {PART_2} {BOATS} --report spec_docs/2013-to-2015.md"


@pytest.fixture(scope="module")
def comparison(tmp_path_factory):
    boats = [with_area(30, NAME), table(tmp_path_factory.mktemp("fleet"), [with_area(28), SLOOP])]
    return diff(OLD, PART_2, boats, sweep=("STIX_R.A", 28, 44), steps=2)


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.text, self.attributes = [], "", {}
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes.update(attributes)

    def handle_data(self, data):
        self.text += data


@pytest.mark.slow
def test_the_page_stands_alone_with_formulas_and_plots(comparison, tmp_path):
    comparison.report(tmp_path / "out.html")
    text = (tmp_path / "out.html").read_text("utf-8")
    page = Page(text)
    assert NAME in page.text
    assert "<script>alert" not in text
    assert "src" not in page.attributes
    assert not re.search(r'href="[^#d]', text)
    assert {"mfrac", "msqrt", "msup"} <= set(page.tags)
    assert page.tags.count("svg") == 5  # FDS, the fleet, the boats that move, the boat's values and the sweep


@pytest.mark.parametrize(
    ("old", "new", "marks"),
    [
        ("(A_GZ / 50)**0.3", "A_GZ / 50", (["0.3"], [])),
        ("0.875 + 0.0833 * A_GZ", "0.875 + 0.0883 * A_GZ", (["0.0833"], ["0.0883"])),
        ("2 * (A_GZ + 1)", "2 * (A_GZ - 1)", (["A_GZ + 1"], ["A_GZ - 1"])),
        ("A_GZ / 2", "A_GZ / 2 + L_H / 2", ([], ["L_H", "2"])),
    ],
)
def test_just_what_changed_is_marked(old, new, marks):
    book = load(PART_2)
    scope = Scope(book.declared, book.symbols["FDS"], ())
    formulas = [scope.formula(Text(text, Where("test")), None) for text in (old, new)]
    assert tuple([to_text(part) for part in parts_to_mark(*pair)] for pair in (formulas, formulas[::-1])) == marks


@pytest.mark.slow
def test_the_workbook_has_numbers_as_numbers_and_names_as_text(comparison, tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    comparison.report(tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert {"Changes", "Fleet", "Boats", "Sweep"} <= set(book.sheetnames)
    flips = [row for row in book["Sweep"].iter_rows() if row[1].value == NAME]
    assert [(row[0].value, row[1].data_type) for row in flips] == [
        (pytest.approx(stix(with_area(30), "loaded_arrival")), "s")
    ]


@pytest.mark.slow
def test_the_pdf_tells_the_same(comparison, tmp_path):
    pytest.importorskip("typst")
    pypdf = pytest.importorskip("pypdf")
    comparison.report(tmp_path / "out.pdf")
    text = " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "out.pdf").pages).split())
    assert [words for words in ("5 technical changes", "#panic()", "Where boats flip") if words not in text] == []


@pytest.mark.slow
def test_a_report_is_never_written_over_an_input(tmp_path, command):
    rules = draft(tmp_path, "", "draft.md")
    status, _, err = command("diff", PART_2, rules, "--report", rules)
    assert (status, "write over" in err, rules.read_text("utf-8").startswith("format")) == (2, True, True)


@pytest.mark.slow
def test_boats_may_follow_a_flag_and_come_as_a_folder(tmp_path, command):
    saved(changed(with_area(30), {"declarations.seacocks_comply": "unknown"}), tmp_path)
    status, out, _ = command("diff", OLD, PART_2, "--declare", "seacocks_comply", tmp_path)
    assert (status, "area 30 goes from A to B, by 6.6.2 FDS." in out) == (0, True)


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    (tmp_path / "spec_docs").mkdir()
    monkeypatch.chdir(tmp_path)
    return tmp_path


def blocks(page):
    return re.findall(r"```(\w+)\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


@pytest.mark.slow
def test_the_walk_through_runs_as_it_is_written(clone, command):
    out = ""
    for kind, text in blocks("walk-through.md"):
        if kind == "sh":
            status, out, _ = command(*shlex.split(text)[1:])
            assert status == 0
        elif kind == "yaml":
            (clone / "draft.yaml").write_text(text, "utf-8")
        else:
            assert [line for line in text.splitlines() if " ".join(line.split()) not in " ".join(out.split())] == []
    sections = re.findall(r"^\| ([^|]+) \|", (DOCS / "walk-through.md").read_text("utf-8"), re.MULTILINE)[2:]
    assert [title for title in sections if title not in Page((clone / "draft.html").read_text("utf-8")).text] == []


@pytest.mark.slow
def test_the_comparison_of_2013_with_2015_is_current(clone, command):
    assert command(*shlex.split(GENERATE)[1:])[0] == 0
    written, kept = ((folder / "spec_docs" / "2013-to-2015.md").read_text("utf-8") for folder in (clone, ROOT))
    assert written == kept, f"Run: {GENERATE}"


@pytest.mark.slow
def test_the_drafts_of_the_manual_and_of_the_examples_do_what_they_say(tmp_path):
    (tmp_path / "draft.yaml").write_text(dict(blocks("editions.md"))["yaml"], "utf-8")
    for rules, clauses in (
        (tmp_path / "draft.yaml", {"6.1.1", "6.3.2.3", "6.4", "6.6.2", "6.6.3", "6.6.4", "6.6.9", "6.12"}),
        (EXAMPLES / "drafts" / "stricter-A.yaml", {"6.1.1", "6.6.2", "6.6.9", "6.12"}),
    ):
        assert {change.clause for change in diff(PART_2, rules).changes} == clauses


@pytest.mark.slow
def test_a_change_that_acts_through_the_reading_of_a_file_is_found(tmp_path):
    # A moment in kg*m is read as N*m by the rules' own gravity, where the graph cannot see it.
    body = """
        rules:
          "6.12":
            title: Keel
            inputs: {keel_moment: {meaning: Moment that the keel bears, unit: N*m, range: [0, 99999]}}
            requirements: {keel: {title: Keel, check: keel_moment >= 9800}}
          "6.1": {options: {"1": {requires: {add: keel}}}}
    """
    rules = righting.load_rules(draft(tmp_path, body))
    found = diff(rules, rules, changed(SLOOP, {"keel_moment": "1000 kg*m"}), settings={"g": 9.7, "STIX_R.A": 33}).boats[
        0
    ]
    assert (found.old.category, found.new.category, [cause.symbol for cause in found.causes]) == ("A", "C", ["g"])

"""`assess --report`: each format, read back."""

import re
import shutil
import sys

import pytest
from boats import EXAMPLES, TYPED_SLOOP, changed, saved
from markdown_it import MarkdownIt
from reading_reports import Page, cells, pdf_pages, workbook

import righting
from righting._api.reports import report

FORMATS = ("html", "md", "pdf", "xlsx")
MARKUP = '=1+1 <script>x</script> #read("f") $a$ *b* [c](d) `e` | &lt; {{7*7}}'


def written(assessment, folder):
    report(assessment, *(folder / f"report.{kind}" for kind in FORMATS))
    return {kind: (folder / f"report.{kind}").read_bytes() for kind in FORMATS}


@pytest.fixture(scope="module")
def sloop(tmp_path_factory):
    return written(righting.assess(EXAMPLES / "sloop" / "boat.yaml"), tmp_path_factory.mktemp("sloop"))


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    reference = {"value": True, "reference": MARKUP}
    changes = {"name": MARKUP, "openings.0.name": MARKUP + "</style>\x07", "declarations.seacocks_comply": reference}
    return written(righting.assess(changed(TYPED_SLOOP, changes)), tmp_path_factory.mktemp("hostile"))


@pytest.mark.slow
def test_the_html_is_one_file_whose_links_all_land(sloop):
    page = Page(sloop["html"].decode())
    assert len(page.ids) == len(set(page.ids))
    assert {link for link in page.links if link[1:] not in page.ids} == {"data:,"}
    assert not {"script", "img", "iframe"} & set(page.tags)
    assert page.tags.count("mfrac") > 20


@pytest.mark.slow
def test_every_pdf_page_has_its_number_and_the_boat(sloop):
    pages = pdf_pages(sloop["pdf"])
    for number, text in enumerate(pages, start=1):
        assert f"{number} / {len(pages)}" in text
        assert "Example sloop · iso12217-2:2015 · Category A" in text
    assert "Category A" in pages[0][:200]
    assert any("Assessed by" in text and "righting " + righting.__version__ in text for text in pages)


@pytest.mark.slow
def test_the_workbook_has_a_sheet_for_each_worksheet_with_unrounded_numbers(sloop):
    book = workbook(sloop["xlsx"])
    # Worksheet 2 of Annex J lists these for option 1. Annex A, on sheet 4, is not used.
    assert [name.split()[0] for name in book.sheetnames if name[0].isdigit()] == ["1", "2", "3", "5", "6", "7", "15"]
    rows = {row[1]: row[2:4] for row in book["7 Stability index"].iter_rows(values_only=True)}
    assert rows["L_BS"] == pytest.approx(((2 * 10.2 + 11.4) / 3, (2 * 10.3 + 11.4) / 3), rel=1e-14)
    required = next(row[3] for row in book["7 Stability index"].iter_rows() if row[0].value == "6.6.9")
    assert required.value == 32 and required.number_format.startswith('">')
    factors = ["FDS", "FIR", "FKR", "FDL", "FBD", "FWM", "FDF", "STIX"]
    assert [name for name in rows if name in factors] == factors


@pytest.mark.slow
def test_markdown_gives_symbols_then_numbers_then_the_result(sloop):
    assert "`L_BS` `= (2 * L_WL + L_H) / 3` `= (2 * 10.2 + 11.4) / 3` =" in sloop["md"].decode().replace("\xa0", " ")


@pytest.mark.slow
def test_markdown_holds_the_plots_as_code(sloop):
    blocks = [token.content for token in MarkdownIt().parse(sloop["md"].decode()) if token.type == "code_block"]
    assert ["* GZ" in block for block in blocks] == [False, True, True, False, False]


@pytest.mark.slow
def test_no_report_names_a_folder(sloop):
    assert str(EXAMPLES) not in sloop["html"].decode() + sloop["md"].decode()


@pytest.mark.slow
def test_markup_stays_text_in_html(hostile):
    page = Page(hostile["html"].decode())
    assert "script" not in page.tags
    assert hostile["html"].count(b"</style>") == 1
    assert page.text.count(MARKUP) > 5


@pytest.mark.slow
def test_markup_stays_text_in_markdown(hostile):
    page = Page(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(hostile["md"].decode()))
    assert page.text.startswith(MARKUP)
    assert "script" not in page.tags and "d" not in page.links
    # The last line has the name cut short.
    assert page.text.count(MARKUP) == page.text.count("=1+1") - 1


@pytest.mark.slow
def test_markup_stays_text_in_pdf(hostile):
    assert re.sub(r"\s", "", pdf_pages(hostile["pdf"])[0]).startswith(MARKUP.replace(" ", ""))


@pytest.mark.slow
def test_markup_stays_text_in_a_workbook(hostile):
    found = cells(workbook(hostile["xlsx"]))
    assert found[0].value == MARKUP
    assert {cell.data_type for cell in found if cell.parent.title != "Calculator"} == {"s", "n"}


@pytest.mark.parametrize("name", ["report.odt", "report"])
def test_an_unknown_format_is_refused_before_anything_is_written(command, tmp_path, name):
    boat = EXAMPLES / "dayboat" / "boat.yaml"
    status, out, err = command("assess", boat, "--report", tmp_path / "a.json", "--report", tmp_path / name)
    assert (status, out, list(tmp_path.iterdir())) == (2, "", [])
    assert ".html, .md, .pdf, .docx, .xlsx, .json" in err


def test_an_absent_extra_is_named(command, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    status, _, err = command("assess", EXAMPLES / "dayboat" / "boat.yaml", "--report", tmp_path / "a.pdf")
    assert status == 2 and 'pip install "righting[pdf]"' in err


@pytest.mark.parametrize("victim", ["boat.json", "curve.md", "draft.json"])
@pytest.mark.slow
def test_no_input_is_written_over(command, tmp_path, victim):
    shutil.copy(EXAMPLES / "sloop" / "loaded-arrival.csv", tmp_path / "curve.md")
    (tmp_path / "draft.json").write_text('{"format": 1, "id": "draft", "extends": "iso12217-2:2015"}')
    boat = saved({"L_H": 10, "conditions": {"loaded_arrival": {"gz_curve": "curve.md"}}}, tmp_path, "boat.json")
    before = (tmp_path / victim).read_bytes()
    status, _, err = command("assess", boat, "--rules", tmp_path / "draft.json", "--report", tmp_path / victim)
    assert status == 2 and "write over the input" in err
    assert (tmp_path / victim).read_bytes() == before


@pytest.mark.slow
def test_a_report_leaves_standard_output_and_the_exit_status_alone(command, tmp_path):
    plain = ("assess", EXAMPLES / "dayboat" / "boat.yaml", "--json", "--require", "A")
    assert command(*plain, "--report", tmp_path / "A.MD")[:2] == command(*plain)[:2]
    assert "Category C" in (tmp_path / "A.MD").read_text("utf-8")


@pytest.mark.parametrize("name", ["folder.html", "nowhere/report.html"])
def test_no_report_is_written_if_another_has_no_place(command, tmp_path, name):
    (tmp_path / "folder.html").mkdir()
    status, _, err = command(
        "assess", EXAMPLES / "dayboat" / "boat.yaml", "--report", tmp_path / "first.md", "--report", tmp_path / name
    )
    assert (status, (tmp_path / "first.md").exists()) == (2, False)
    assert "folder" in err

"""How a document is laid out on the terminal."""

from righting._output.document import Banner, Paragraph, Section, Status, Table, Tree, screen
from righting._output.renderers.terminal import render


def test_sections_are_set_apart_and_indented_but_entries_follow_on():
    entries = [Section("one", [Paragraph("detail")], minor=True), Section("two", [], minor=True)]
    page = screen([Banner("Verdict", ["meaning"]), Section("Notes", entries), Paragraph("hint", "quiet")])
    assert render(page) == "Verdict\nmeaning\n\nNotes\n  one\n    detail\n  two\n\nhint\n"


def test_figures_are_aligned_and_an_empty_table_is_left_out():
    table = Table((), [("a", "1.5"), ("bb", "10.5")], right=[1])
    assert render(screen([table, Table(("Head",), [])])) == "a    1.5\nbb  10.5\n"


def test_a_tree_keeps_its_branches_and_never_wraps_a_calculation():
    long = "x = " + " + ".join("1" * 50)
    tree = Tree("root", branches=[Tree("first", [long], [Tree("leaf")]), Tree("last")])
    assert render(screen([tree])).splitlines() == ["root", "+- first", f"|  |   {long}", "|  `- leaf", "`- last"]


def test_only_a_status_is_coloured_and_not_a_name_that_reads_like_one(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    page = screen([Table((), [("pass", Status("pass", "pass"))])])
    assert render(page, colour=True) == "pass  \x1b[32mpass\x1b[0m\n"

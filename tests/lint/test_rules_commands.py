import json
import re

import pytest
from checked_rules import defining_y, draft
from small_rules import FIRST_LINE

from righting._language.mechanism import definition_lines
from righting._ruleset import catalogue
from righting._ruleset.loading import load


@pytest.mark.slow
def test_without_an_argument_every_shipped_set_is_checked(command):
    status, output, _ = command("rules", "check", "--json")
    result = json.loads(output)
    assert (status, result["passed"]) == (0, True)
    assert [check["rules"] for check in result["rule_sets"]] == list(catalogue.shipped())


@pytest.mark.slow
def test_a_changed_coefficient_passes_and_lists_its_examples(command, tmp_path):
    status, output, _ = command("rules", "check", draft(tmp_path, "coefficients: {STIX_R: {A: 33}}"))
    assert status == 0
    assert "Inherited examples that the edit changes\n  6.6.9 example" in output
    assert "FKR" not in output


@pytest.mark.slow
def test_a_fault_is_shown_with_its_place(command, tmp_path):
    path = defining_y(tmp_path, "cases: [{when: a < 1, then: 1}, {when: a > 1, then: 1}]")
    status, output, _ = command("rules", "check", "--rules", path)
    assert (status, "small: 1 fault" in output, "at a = 1: no case holds." in output) == (1, True, True)
    finding = json.loads(command("rules", "check", path, "--json")[1])["rule_sets"][0]["findings"][0]
    assert (finding["file"], finding["line"], finding["counter_example"]) == (str(path), FIRST_LINE + 1, {"a": 1})


@pytest.mark.parametrize(
    ("definition", "told"),
    [
        ("formula: c", "unknown symbol c"),
        ("formula: y", "cycle"),
        ("formula: L + w", "kg"),
        ("fromula: a", "fromula"),
        ("formula: [", "small.yaml"),
    ],
)
def test_rules_that_do_not_load_are_findings(command, tmp_path, definition, told):
    status, output, messages = command("rules", "check", defining_y(tmp_path, definition), "--json")
    findings = json.loads(output)["rule_sets"][0]["findings"]
    assert (status, messages, {finding["kind"] for finding in findings}) == (1, "", {"load"})
    assert told in json.dumps(findings)


@pytest.mark.parametrize(
    "arguments",
    [
        ["absent.yaml"],
        ["."],
        [""],
        ["iso12217-2:2015", "--clause", "99"],
        ["--set", "absent=1"],
        ["iso12217-2:2015", "--rules", "iso12217-2:2013"],
    ],
)
def test_bad_input(command, tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    status, output, messages = command("rules", "check", *arguments)
    assert (status, output, messages[:6]) == (2, "", "error:")


@pytest.mark.parametrize("arguments", [["list"], ["show", "6.6.2"]])
def test_the_rule_set_may_stand_without_its_flag(command, arguments):
    plain = command("rules", *arguments, "iso12217-2:2013", "--json")
    assert plain == command("rules", *arguments, "--rules", "iso12217-2:2013", "--json")
    assert json.loads(plain[1])["rules"] == "iso12217-2:2013"


def printed(book):
    return {key: definition_lines(definition) for key, definition in book.definitions.items()}


@pytest.mark.slow
@pytest.mark.parametrize("base", catalogue.shipped())
def test_a_new_draft_changes_nothing_even_with_every_line_uncommented(command, tmp_path, base):
    path = tmp_path / "my: draft #1.yaml"
    assert command("rules", "new", path, "--rules", base)[0] == 0
    assert (load(str(path)).id, load(str(path)).definitions) == ("my: draft #1", load(base).definitions)
    path.write_text(re.sub(r"(?m)^  # ", "  ", path.read_text("utf-8")), "utf-8")
    assert printed(load(str(path))) == printed(load(base))
    assert "user" in {symbol.evidence for symbol in load(str(path)).symbols.values()}


def test_a_new_draft_finds_its_base_from_its_own_folder(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "below").mkdir()
    assert command("rules", "new")[0] == command("rules", "new", "below/next.yaml", "--rules", "draft.yaml")[0] == 0
    assert load("below/next.yaml").sources.base.id == "draft"


def test_a_new_draft_never_replaces_a_file(command, tmp_path):
    (path := tmp_path / "draft.yaml").write_text("mine")
    status, _, messages = command("rules", "new", path)
    assert (status, path.read_text(), "the file exists" in messages) == (2, "mine", True)


@pytest.mark.parametrize(
    "formula",
    [
        "((((9 * a)**99)**99)**99)**99",
        "a * 9**(9**(9**9))",
        "1e-999999999 * a",
        "(1234567.891234567 * a)**0.123456789123",
        "(a + b + 1.1)**99 / 0",
    ],
)
def test_the_algebra_ends_on_huge_numbers(command, tmp_path, formula):
    whens = f"empirical: true, cases: [{{when: {formula} < 1, then: 1}}, {{when: {formula} >= 1, then: 1}}]"
    assert command("rules", "check", defining_y(tmp_path, whens))[0] in (0, 1)

"""A shipped folder that is copied and edited in place."""

import shutil

import pytest
from boats import PART_2, ROOT, TYPED_SLOOP

import righting

pytestmark = pytest.mark.slow  # A copy is checked in full.


def copy_of(folder, rules=PART_2, file=None, old="", new=""):
    copy = shutil.copytree(ROOT / "rules" / rules.replace(":", "/"), folder / "copy")
    if file:
        text = (copy / file).read_text("utf-8")
        assert old in text
        (copy / file).write_text(text.replace(old, new, 1), "utf-8")
    return copy


def provisional(rules, **more):
    return [(one.symbol, one.evidence) for one in righting.assess(TYPED_SLOOP, rules, **more).provisional]


def test_only_the_edited_number_is_the_users(tmp_path):
    copy = copy_of(tmp_path, file="6.6.4.yaml", old="0.875 + 0.0833", new="0.875 + 0.0883")
    assert provisional(copy) == [("FKR", "user")]
    found = righting.diff(PART_2, copy)
    assert [(part.old, part.new) for change in found.changes for part in change.parts] == [
        ("0.875 + 0.0833 * F_R", "0.875 + 0.0883 * F_R")
    ]
    assert found.equivalent == found.editorial == found.not_calculable == found.not_compared == ()
    check = righting.check_rules(copy, clause="6.6.4")
    (jump,) = (finding for finding in check.findings if (finding.kind, finding.level) == ("jump", "fault"))
    assert jump.size == pytest.approx(0.875 + 0.0883 * 1.5 - (0.5 + 0.333 * 1.5))
    assert (check.base, jump.file) == (PART_2, str(copy / "6.6.4.yaml"))


def test_an_untouched_copy_keeps_its_evidence_but_not_its_name(tmp_path):
    result = righting.assess(TYPED_SLOOP, copy_of(tmp_path))
    assert (result.rules, result.category, result.provisional) == (f"{PART_2} (edited)", "A", ())


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("6.1.yaml", "[minimum_operating, loaded_arrival, ", "[minimum_operating, "),
        ("6.1.yaml", "righting_energy, ", ""),
        ("6.8.yaml", "own_inputs: [m, ", "own_inputs: ["),
    ],
)
def test_an_edit_outside_any_formula_is_marked_and_listed(tmp_path, file, old, new):
    copy = copy_of(tmp_path, file=file, old=old, new=new)
    assert [evidence for _, evidence in provisional(copy)] == ["user"]
    assert righting.diff(PART_2, copy).changes


def test_a_removed_test_of_scope_is_marked(tmp_path):
    copy = copy_of(tmp_path)
    text = (copy / "1.yaml").read_text("utf-8")
    (copy / "1.yaml").write_text(text.replace("\nscope:", "\nrequirements:").replace("otherwise:", "source:"), "utf-8")
    assert {evidence for _, evidence in provisional(copy)} == {"user"}


def test_a_copy_cannot_raise_its_evidence_or_escape_strict(tmp_path):
    old = "iso12217-2:2013"
    copy = copy_of(tmp_path, old, "ruleset.yaml", "evidence: inferred", "evidence: text")
    assert ("FDS", "inferred") in provisional(copy)
    assert righting.assess(TYPED_SLOOP, copy, strict=True).value("FDS", "loaded_arrival") is None
    assert righting.diff(old, copy).not_calculable == ()
    assert len(righting.diff(copy, PART_2).not_calculable) == len(righting.diff(old, PART_2).not_calculable)


def test_yml_files_count_and_hidden_ones_do_not(tmp_path):
    copy = copy_of(tmp_path)
    (copy / "6.6.4.yaml").rename(copy / "6.6.4.yml")
    (copy / "._6.6.4.yaml").write_bytes(b"\x00\x05\x16\x07")
    assert righting.diff(PART_2, copy).changes == ()


def test_one_rule_is_not_taken_for_a_set():
    with pytest.raises(righting.InputError, match=r"6.6.4.yaml:1: clause: this is one rule.*Name the folder"):
        righting.load_rules(ROOT / "rules/iso12217-2/2015/6.6.4.yaml")


def test_a_cache_that_cannot_be_written_stops_nothing(tmp_path, monkeypatch):
    (tmp_path / "file").write_text("")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "file"))
    assert righting.assess(TYPED_SLOOP, copy_of(tmp_path)).category == "A"

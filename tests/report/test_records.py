"""The JSON record, and `righting verify`."""

import base64
import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from boats import EXAMPLES, PART_2, ROOT, TYPED_SLOOP

import righting
from righting import report, verify
from righting._analysis.records import record, replay
from righting._ruleset import sources
from righting._ruleset.loading import load, with_coefficients


@pytest.fixture(autouse=True)
def checked_once(monkeypatch):
    """Only the test that runs the real command pays for checking the shipped rules afresh."""
    afresh = replay.compile_rules
    monkeypatch.setattr(replay, "compile_rules", lambda s, recall: load(s.id) if s.id == PART_2 else afresh(s, True))


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    path = tmp_path_factory.mktemp("written") / "record.json"
    report(righting.assess(EXAMPLES / "sloop" / "boat.yaml"), path)
    return path.read_text()


@pytest.fixture
def check(written, tmp_path):
    """Verifies the sloop's record after an edit. A forger also mends the digests."""

    def run(edit, forge=False):
        data = json.loads(written)
        edit(data)
        if forge:
            data["record"]["inputs_sha256"] = record.digest_of(data["record"]["inputs"])
            data["record"]["sha256"] = record.seal_of(data)
        (tmp_path / "record.json").write_text(json.dumps(data))
        return verify(tmp_path / "record.json")

    return run


def lengthen(data):
    boat = data["record"]["inputs"]["boat"]
    boat["text"] = boat["text"].replace("L_H: 11.4 m", "L_H: 11.5 m")


def in_a_process(*arguments, folder, **variables):
    command = [sys.executable, "-m", "righting", *map(str, arguments)]
    return subprocess.run(command, cwd=folder, env={**os.environ, **variables}, capture_output=True, text=True)


@pytest.mark.slow
def test_a_record_is_the_json_of_assess_and_the_inputs(written):
    data = json.loads(written)
    assert data.keys() - {"record"} == righting.assess(EXAMPLES / "sloop" / "boat.yaml").to_json().keys()
    files = [data["record"]["inputs"]["boat"], *data["record"]["inputs"]["attachments"]]
    assert {file["name"]: file["text"].encode() for file in files} == {
        path.name: path.read_bytes() for path in (EXAMPLES / "sloop").iterdir()
    }
    assert data["record"]["version"] == righting.__version__


@pytest.mark.slow
def test_the_same_input_gives_the_same_bytes_anywhere(written, tmp_path):
    shutil.copytree(EXAMPLES / "sloop", tmp_path / "other place")
    in_a_process("assess", "other place/boat.yaml", "--report", "r.json", folder=tmp_path, PYTHONHASHSEED="7")
    assert (tmp_path / "r.json").read_bytes() == written.encode()


@pytest.mark.slow
def test_verify_needs_only_the_record_and_writes_nothing(written, tmp_path):
    (tmp_path / "r.json").write_text(written)
    (tmp_path / "boat.yaml").write_text("not: this one")
    done = in_a_process("verify", "r.json", folder=tmp_path, XDG_CACHE_HOME=str(tmp_path / "cache"))
    assert (done.returncode, done.stdout.splitlines()[0], done.stderr) == (0, "Verified", "")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["boat.yaml", "r.json"]


@pytest.mark.slow
def test_drafts_settings_and_binary_files_travel_with_it(tmp_path):
    folder = tmp_path / "work"
    shutil.copytree(EXAMPLES / "sloop", folder)
    curve = folder / "loaded-arrival.csv"
    curve.write_bytes(curve.read_text().encode("utf-16"))
    (folder / "base.yaml").write_text(f"format: 1\nid: base\nextends: {PART_2}\ncoefficients: {{E_GZ_R.A: 500000}}")
    (folder / "draft").mkdir()
    (folder / "draft" / "ruleset.yaml").write_text("format: 1\nid: draft\nextends: ../base.yaml")
    (folder / "draft" / "6.6.9.yaml").write_text('clause: "6.6.9"\ntitle: Another name')
    settings = {"STIX_R.B": 24.5, "STIX_R.C": "15"}
    report(righting.assess(folder / "boat.yaml", folder / "draft", settings=settings, strict=True), tmp_path / "r.json")
    text = (tmp_path / "r.json").read_text()
    assert base64.b64encode(curve.read_bytes()).decode() in text and str(tmp_path) not in text
    shutil.rmtree(folder)
    found = verify(tmp_path / "r.json")
    assert (found.verified, found.rules, found.category) == (True, "draft", "B")


@pytest.mark.slow
def test_a_boat_from_python_has_a_record_too(tmp_path):
    report(righting.assess(TYPED_SLOOP), tmp_path / "r.json")
    assert verify(tmp_path / "r.json").verified


@pytest.mark.slow
def test_laying_it_out_afresh_changes_nothing(written, tmp_path):
    data = json.loads(written, parse_float=lambda text: int(float(text)) if text.endswith(".0") else float(text))
    (tmp_path / "r.json").write_text(json.dumps(data, sort_keys=True, ensure_ascii=False), "utf-8-sig")
    assert verify(tmp_path / "r.json").verified


@pytest.mark.slow
@pytest.mark.parametrize("forge", [False, True])
def test_a_changed_result_is_named(check, forge):
    found = check(lambda data: data.update(category="B"), forge)
    assert (found.verified, found.inputs_changed, found.rules_changed) == (False, False, False)
    assert found.record_changed is not forge
    assert [(one.key, one.recorded, one.recomputed) for one in found.differences] == [("category", "B", "A")]


@pytest.mark.slow
@pytest.mark.parametrize("forge", [False, True])
def test_a_changed_input_is_found(check, forge):
    found = check(lengthen, forge)
    assert (found.verified, found.record_changed, found.inputs_changed) == (False, not forge, not forge)
    first = found.differences[0]
    assert (first.key, first.recorded, first.recomputed) == ("values[L_H].value", 11.4, 11.5)


@pytest.mark.slow
def test_a_dropped_check_and_a_changed_word_are_found(check):
    assert check(lambda data: data["checks"].pop(), forge=True).differences[0].recorded == "absent"
    assert check(lambda data: data["notices"][0].update(text="x"), forge=True).differences[0].key.endswith(".text")
    assert check(lambda data: data.update(notes=["approved"])).record_changed


def later_rules(monkeypatch, settings):
    """As if a later release shipped other rule files."""
    shipped = sources.read_sources(PART_2)
    monkeypatch.setattr(record, "read_sources", lambda name: replace(shipped, contents={Path("a.yaml"): b"other"}))
    book = with_coefficients(load(PART_2), settings)
    monkeypatch.setattr(replay, "compile_rules", lambda *_, **__: replace(book, sources=shipped))


@pytest.mark.slow
def test_changed_rules_are_told_from_a_changed_record(check, monkeypatch, command, tmp_path):
    later_rules(monkeypatch, {"STIX_R.A": 39})
    found = check(lambda data: None)
    assert (found.verified, found.record_changed, found.rules_changed, found.category) == (False, False, True, "B")
    status, out, _ = command("verify", tmp_path / "record.json")
    assert status == 1 and "The rules have changed" in out and "The record is as it was written" in out
    assert "values[STIX_R, category A].value" in out
    assert json.loads(command("verify", tmp_path / "record.json", "--json")[1])["rules_changed"] is True


@pytest.mark.slow
def test_a_later_release_that_gives_the_same_results_verifies_it(check, monkeypatch):
    def as_once_written(data):
        data["record"]["version"] = "0.0.1"
        data["values"][0]["meaning"] = "older words"
        del data["values"][1], data["faults"]

    later_rules(monkeypatch, {})
    found = check(as_once_written, forge=True)
    assert (found.verified, found.rules_changed, found.recorded_version) == (True, True, "0.0.1")


def test_a_record_of_format_1_still_opens():
    """Never write this file again: it stands for the records that people keep. Its boat has R = 7 / 2."""
    found = verify(Path(__file__).parent / "format-1.json")
    assert (found.verified, found.category) == (True, "X")


@pytest.mark.slow
def test_a_path_in_a_record_is_never_opened(check, tmp_path):
    curve, draft = EXAMPLES / "sloop" / "loaded-arrival.csv", tmp_path / "draft.yaml"
    draft.write_text(f"format: 1\nid: draft\nextends: {PART_2}")

    def name_a_curve(data):
        boat = data["record"]["inputs"]["boat"]
        boat["text"] = boat["text"].replace("loaded-arrival.csv", str(curve))

    def use(rules):
        return lambda data: data["record"]["inputs"].update(rules=rules)

    extending = {"files": [{"name": "d.yaml", "text": f"format: 1\nid: d\nextends: {draft}"}], "named": {}}
    assert "does not hold this file" in check(name_a_curve, forge=True).refusals[0]
    assert "does not hold this file" in check(use(extending), forge=True).refusals[0]
    assert "no such rule set" in check(use(str(draft)), forge=True).refusals[0]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda text: text[:5000], "cut short"),
        (lambda text: "", "not JSON"),
        (lambda text: "[]", "holds no inputs"),
        (lambda text: "[" * 100_000, "nested too deeply"),
        (lambda text: text.replace('"record"', '"other"'), "holds no inputs"),
        (lambda text: text.replace('"record": {\n  "format": 1', '"record": {"format": 2'), "later release"),
        (lambda text: text.replace('"attachments"', '"other"'), "'attachments' is a required"),
        (lambda text: text.replace('"category": "A"', '"category": "B", "category": "A"', 1), "given twice"),
    ],
)
def test_what_is_no_record_is_bad_input(command, written, tmp_path, edit, message):
    (tmp_path / "r.json").write_text(edit(written))
    status, out, err = command("verify", tmp_path / "r.json")
    assert (status, out) == (2, "") and message in err


@pytest.mark.slow
@pytest.mark.parametrize("junk", [None, [1], {"a": 1}, [{"value": float("nan"), "symbol": [1]}], 10**400])
def test_junk_among_the_results_is_a_difference(check, junk):
    found = check(lambda data: data.update(values=junk, checks=junk))
    assert not found.verified and json.dumps(found.to_json(), allow_nan=False)


def of_another_build(edit):
    """The version number is the same, as in a record from before `code_sha256`."""

    def run(data):
        del data["record"]["code_sha256"]
        edit(data)

    return run


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("provisional", [{"clause": "6.4", "symbol": "E", "evidence": "inferred", "source": ""}]),
        ("caveat", "A proposal."),
        ("strict", True),
        ("settings", {"STIX_R.A": "40"}),
        ("out_of_scope", {"clause": "1", "reason": "Too short."}),
    ],
)
@pytest.mark.slow
def test_every_part_of_the_verdict_is_compared_under_another_build(check, key, value):
    found = check(of_another_build(lambda data: data.update({key: value})), forge=True)
    assert (found.verified, found.code_changed, [one.key for one in found.differences]) == (False, True, [key])


@pytest.mark.slow
def test_what_a_later_build_adds_is_no_difference_wherever_it_stands(check):
    def thin_out(data):
        for key in ("checks", "values", "notices"):
            data[key] = data[key][1::2]

    assert check(of_another_build(thin_out), forge=True).verified
    assert not check(thin_out, forge=True).verified


@pytest.mark.slow
def test_a_route_may_follow_a_new_check_but_not_change_alone(check):
    def reopen(data, without_checks):
        route = next(route for route in data["routes"] if route["status"] != "pass")
        route["status"] = "pass"
        if without_checks:
            data["checks"] = [row for row in data["checks"] if row["option"] != route["option"]]

    assert check(of_another_build(lambda data: reopen(data, True)), forge=True).verified
    assert check(lambda data: reopen(data, True), forge=True).differences[0].key.startswith("routes[")


@pytest.mark.slow
def test_a_recorded_check_must_come_out_again_under_another_build(check):
    def passed(data):
        return next(row for row in data["checks"] if row["status"] == "pass" and row["margin"])

    changed = check(of_another_build(lambda data: passed(data).update(actual=999)), forge=True)
    invented = check(of_another_build(lambda data: data["checks"].append({**passed(data), "clause": "9"})), forge=True)
    assert [one.recorded for one in changed.differences] == [999]
    assert [one.recomputed for one in invented.differences] == ["absent"]


@pytest.mark.slow
def test_a_provisional_verdict_stays_so_and_may_gain_reasons(command, tmp_path):
    path = tmp_path / "r.json"
    report(righting.assess(EXAMPLES / "motor" / "boat.yaml"), path)
    status, out, _ = command("verify", path)
    assert status == 0 and "(provisional)" in out
    data = json.loads(path.read_text())
    data["record"]["version"] = "0.0.1"
    for reasons, verified in ((1, True), (0, False)):
        del data["provisional"][reasons:]
        data["record"]["sha256"] = record.seal_of(data)
        path.write_text(json.dumps(data))
        assert verify(path).verified is verified


@pytest.mark.slow
@pytest.mark.parametrize("was_shipped_so", [True, False])
def test_a_copy_of_earlier_shipped_rules_verifies_and_is_shown_as_provisional(tmp_path, was_shipped_so):
    shutil.copytree(ROOT / "rules" / "iso12217-2" / "2015", tmp_path / "copy")
    rule = tmp_path / "copy" / "6.4.yaml"
    rule.write_text(rule.read_text("utf-8").replace("172000", "171000"), "utf-8")
    report(righting.assess(EXAMPLES / "sloop" / "boat.yaml", tmp_path / "copy"), tmp_path / "r.json")
    data = json.loads((tmp_path / "r.json").read_text())
    data["provisional"] = []
    earlier = record.own_files_digest(sources.read_sources(str(tmp_path / "copy")))
    data["record"]["rules_sha256"][PART_2] = earlier if was_shipped_so else "another"
    data["record"]["sha256"] = record.seal_of(data)
    (tmp_path / "r.json").write_text(json.dumps(data))
    found = verify(tmp_path / "r.json")
    assert found.verified is was_shipped_so and "(provisional)" in found.verdict

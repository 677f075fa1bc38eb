"""The worked example of CONTRIBUTING.md, added to a copy of the package just as that page says."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest
from boats import ROOT

from righting._language.registry import keys_of_mechanisms

GUIDE = (ROOT / "CONTRIBUTING.md").read_text("utf-8")
RULES = """\
format: 1
id: trial
rules:
  "1":
    title: Trial
    categories: {X: the only one}
    inputs:
      a: {meaning: a, unit: m, range: [0, 100]}
      b: {meaning: b, unit: m, range: [0, 100]}
      w: {meaning: w, unit: kg, range: [0, 100]}
    quantities:
      mean: {meaning: mean, unit: m, mean_of: [a, 2 * b], at_most: 50}
    requirements:
      long: {title: Long enough, check: mean >= 10}
    options:
      o: {title: only, categories: [X], requires: [long]}
"""
SCRIPT = """
import json, righting
short = righting.assess({"a": 4, "b": 6}, "trial.yaml")
righting.report(short, "report.md")
try:
    righting.load_rules("bad.yaml")
except righting.InputError as error:
    refusal = str(error)
print(json.dumps({
    "value": short.value("mean"),
    "explained": str(righting.explain(short, "X")),
    "missing": [one.key for one in righting.assess({"a": 4}, "trial.yaml").missing],
    "fleet": list(righting.fleet({"a": [4, 8], "b": [6, 6]}, "trial.yaml").columns["category"]),
    "diff": json.dumps(righting.diff("trial.yaml", "draft.yaml", {"a": 4, "b": 6}).to_json()),
    "check": righting.check_rules("trial.yaml").to_json(),
    "refusal": refusal,
}))
"""


def block(language):
    return re.search(rf"```{language}\n(.*?)```", GUIDE, re.DOTALL)[1]


def test_the_schema_offers_just_the_keys_that_the_mechanisms_read():
    schema = json.loads((ROOT / "rules/rule.schema.json").read_text("utf-8"))
    assert set(schema["$defs"]["definition"]["properties"]) == {
        "formula",
        "empirical",
        "equation",
        *keys_of_mechanisms(),
    }


@pytest.mark.slow
def test_one_file_and_a_schema_entry_make_a_mechanism(tmp_path):
    package = tmp_path / "righting"
    shutil.copytree(ROOT / "engine", package)
    for folder in ("rules", "units"):
        shutil.copytree(ROOT / folder, package / folder)
    (package / "_language/mechanisms/means.py").write_text(block("python"), "utf-8")
    schema = json.loads((package / "rules/rule.schema.json").read_text("utf-8"))
    schema["$defs"]["definition"]["properties"] |= json.loads(f"{{{block('json')}}}")
    (package / "rules/rule.schema.json").write_text(json.dumps(schema), "utf-8")
    (tmp_path / "trial.yaml").write_text(RULES)
    (tmp_path / "bad.yaml").write_text(RULES.replace("2 * b", "w"))
    edit = 'rules: {"1": {quantities: {mean: {mean_of: {2: 3 * b}}}}}'
    (tmp_path / "draft.yaml").write_text(f"format: 1\nid: draft\nextends: trial.yaml\n{edit}\n")

    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", SCRIPT], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    found = json.loads(done.stdout)
    assert found["value"] == (4 + 2 * 6) / 2
    assert "mean, term 2: 2 * b = 2 * 6" in found["explained"]
    assert "a at least 8 m" in found["explained"]
    assert found["missing"] == ["b"]
    assert found["fleet"] == [None, "X"]
    assert '"part": "term 2", "old": "2 * b", "new": "3 * b"' in found["diff"]
    assert not [finding for finding in found["check"]["findings"] if finding["level"] == "fault"]
    assert "w is in kg, but must be in m" in found["refusal"]
    assert "mean, term 2: `2 * b` = `2 * 6`" in (tmp_path / "report.md").read_text("utf-8")

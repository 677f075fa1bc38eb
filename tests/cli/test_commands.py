import json
import os
import re
import subprocess
import sys

import pytest
from boats import EXAMPLES, GONE, ROOT, TYPED_SLOOP, changed, saved

import righting

SLOOP = EXAMPLES / "sloop" / "boat.yaml"


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "category"), [("sloop", "A"), ("dayboat", "C"), ("catamaran", "A")])
def test_new_gives_a_boat_with_a_proved_category(command, tmp_path, kind, category):
    assert command("new", kind, tmp_path / "mine")[0] == 0
    status, output, messages = command("assess", tmp_path / "mine" / "boat.yaml", "--require", category)
    assert (status, messages) == (0, "")
    assert f"category {category}, by option" in output.splitlines()[0]
    assert "\x1b" not in output


def test_new_writes_over_nothing(command, tmp_path):
    (tmp_path / "boat.yaml").write_text("mine")
    status, _, messages = command("new", "sloop", tmp_path)
    assert (status, os.listdir(tmp_path), (tmp_path / "boat.yaml").read_text()) == (2, ["boat.yaml"], "mine")
    assert "exists" in messages


@pytest.mark.parametrize(("required", "status"), [("A", 1), ("B", 1), ("C", 0), ("d", 0), ("E", 2)])
def test_require(command, tmp_path, required, status):
    assert command("assess", saved(changed(TYPED_SLOOP, {"phi_D": 38}), tmp_path), "--require", required)[0] == status


@pytest.mark.slow
def test_the_screen_shows_what_blocks_and_what_is_missing(command, tmp_path):
    boat = changed(TYPED_SLOOP, {"phi_D": 39.99999, "conditions.loaded_arrival.GZ_90": GONE})
    _, output, _ = command("assess", saved(boat, tmp_path))
    assert output.startswith("typed: no category is proved; C is the best possible")
    assert re.search(r"What blocks category B by option 1\n.*\n +6\.2\.3 .* > 40 +39\.99999 +-1e-05 +deg +fail", output)
    assert re.search(r"Missing for C or D by option 2 .*\n +conditions\.loaded_arrival\.GZ_90", output)


@pytest.mark.slow
def test_json_holds_the_promised_keys(command):
    result = json.loads(command("assess", SLOOP, "--json")[1])
    assert result == righting.assess(SLOOP).to_json()
    assert {"format", "rules", "category", "best_possible", "option", "provisional", "missing"} <= set(result)
    assert {"symbol", "clause", "condition", "item", "value", "unit"} <= set(result["values"][0])
    promised = {"clause", "option", "category", "condition", "item", "method", "status", "actual", "required", "unit"}
    assert promised <= set(result["checks"][0])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["explain", SLOOP, "STIX"], "FDS * FIR"),
        (["explain", SLOOP, "6.4"], "172000"),
        pytest.param(["explain", SLOOP, "A"], "category A is proved", marks=pytest.mark.slow),
        pytest.param(["assess", SLOOP, "--all"], "Load and masses", marks=pytest.mark.slow),
        (["rules", "list"], "Knockdown recovery factor"),
        (["rules", "list", "--inputs"], "conditions.*.GZ_90"),
        (["rules", "show", "6.6.4"], "0.875 + 0.0833 * F_R"),
        (["rules", "show", "6.10"], "attempts <= 3"),
        (["rules", "show", "9.2"], "Beaufort"),
        (["rules", "show", "6"], "STIX > STIX_R"),
    ],
)
def test_text_and_json(command, arguments, words):
    assert words in command(*arguments)[1]
    status, output, _ = command(*arguments, "--json")
    assert (status, json.loads(output)["format"]) == (0, 1)
    assert words in output


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["assess", "nowhere.yaml"], "nowhere.yaml"),
        (["assess", SLOOP, "--rules", "iso12217-2:2016"], "iso12217-2:2015"),
        (["assess", SLOOP, "--set", "recess_sma_coeficient=1"], "recess_sma_coefficient"),
        (["assess", SLOOP, "--set", "STIX_R"], "NAME=VALUE"),
        (["assess", SLOOP, "--set", "STIX_R=3"], "STIX_R.A"),
        (["rules", "show", "6.66"], "no such clause"),
        (["new", "barge", "here"], "sloop"),
    ],
)
def test_bad_input_exits_with_2(command, arguments, words):
    status, output, messages = command(*arguments)
    assert (status, output) == (2, "")
    assert words in messages


def test_a_name_is_neither_markup_nor_a_control_code(command, tmp_path):
    _, output, _ = command("assess", saved(changed(TYPED_SLOOP, {"name": "[bold]x[/] \x1b[2J"}), tmp_path))
    assert output.startswith("[bold]x[/] \ufffd[2J: category A")


@pytest.mark.slow
def test_output_survives_an_ascii_console_and_a_closed_pipe(tmp_path):
    arguments = [sys.executable, "-m", "righting", "assess", saved(changed(TYPED_SLOOP, {"name": "Ærø"}), tmp_path)]
    done = subprocess.run(arguments, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr, done.stdout[:21]) == (0, b"", rb"\xc6r\xf8: category A")
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*arguments, "--json"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


def test_the_python_example_in_the_readme_prints_what_it_says(capsys, monkeypatch):
    code = re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)[1]
    monkeypatch.chdir(ROOT)
    exec(code, {})
    promised = re.findall(r"  # (.*)", code)
    assert capsys.readouterr().out.splitlines()[: len(promised)] == promised
